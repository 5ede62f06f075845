"""Arithmetic as every language does it."""


def wrap(number: int) -> int:
    return (number + 2**31) % 2**32 - 2**31


def truncated_quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)
