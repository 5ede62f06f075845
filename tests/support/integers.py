"""Arithmetic as every language does it."""


def wrap(number: int) -> int:
    return (number + 2**31) % 2**32 - 2**31
