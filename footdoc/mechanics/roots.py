"""The root, or the peak, of a function of one variable."""

from collections.abc import Callable


def crossing(
    function: Callable[[float], float], low: float, high: float, ends: tuple[float, float] | None = None
) -> float:
    """Where a continuous function that has opposite signs at `low` and `high` is zero (Anderson and Björck).

    `ends` are its values there, if they are known.
    """
    at_low, at_high = ends or (function(low), function(high))
    tolerance = 1e-12 * (abs(at_low) + abs(at_high))
    for _ in range(200):
        if abs(at_high) <= tolerance:
            break
        middle = high - at_high * (high - low) / (at_high - at_low)
        at_middle = function(middle)
        if (at_middle < 0) == (at_high < 0):
            at_low *= shrink if (shrink := 1 - at_middle / at_high) > 0 else 0.5
        else:
            low, at_low = high, at_high
        high, at_high = middle, at_middle
    return high


def maximum(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a function with one peak between two bounds is greatest, to about a thousandth of their distance."""
    golden = (5**0.5 - 1) / 2
    left, right = high - golden * (high - low), low + golden * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(13):
        if at_left < at_right:
            low, left, at_left = left, right, at_right
            at_right = function(right := low + golden * (high - low))
        else:
            high, right, at_right = right, left, at_left
            at_left = function(left := high - golden * (high - low))
    return left if at_left > at_right else right
