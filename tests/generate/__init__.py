"""Seeded programs in every language, the paths on which each must print the same, and a reducer."""
