"""One-dimensional searches. SciPy has them, but importing it would take longer than a whole check."""

from __future__ import annotations

import math
from collections.abc import Callable


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """By the Illinois method. The function must change sign between the two ends."""
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise ValueError("no root in range")
    for _ in range(100):
        if at_high == 0 or abs(high - low) <= 1e-10 * abs(high):
            break
        guess = high - at_high * (high - low) / (at_high - at_low)
        value = function(guess)
        if abs(guess - high) <= 1e-11 * abs(guess):
            return guess
        low, at_low = (high, at_high) if value * at_high < 0 else (low, at_low / 2)
        high, at_high = guess, value
    return high


def find_peak(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """Where a function with one peak is greatest, by golden sections."""
    share = (math.sqrt(5) - 1) / 2
    left, right = high - share * (high - low), low + share * (high - low)
    at_left, at_right = function(left), function(right)
    while high - low > tolerance:
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            at_left = function(left := high - share * (high - low))
        else:
            low, left, at_left = left, right, at_right
            at_right = function(right := low + share * (high - low))
    return (low + high) / 2
