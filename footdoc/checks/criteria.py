"""Rows of the design criteria that several types of foundation share."""

from collections.abc import Iterator

from footdoc.inputs.foundation import Foundation
from footdoc.units.display import format_number

Criterion = tuple[str, str]
"""A label, and its value for one foundation."""


def safety_factors(foundation: Foundation) -> Iterator[Criterion]:
    method = foundation.method
    factors = {
        "sliding": method.sliding_factor,
        "overturning": method.overturning_factor,
        "uplift": method.uplift_factor,
    }
    yield "Factors of safety", ", ".join(f"{format_number(value)} {name}" for name, value in factors.items())


def on_soil(foundation: Foundation) -> Iterator[Criterion]:
    """The rows of a footing that ASCE 7's combinations hold stable."""
    method = foundation.method
    yield from safety_factors(foundation)
    unstacked = (
        "Sliding and overturning take 1.0, since the reduced dead load is the margin. A project-specific "
        "combination takes the factor times its factor on D, and at least 1.0 (common practice)"
    )
    yield "Where D is reduced, as in 0.6D", "The factors of safety still apply" if method.stacked_factors else unstacked
    limited = "A stable footing is designed for the most W or E that its weight can hold (common practice)"
    yield "Factored rocking or uplift", limited if method.limit_by_weight else "No equilibrium is NG"


def plain_concrete(foundation: Foundation) -> Criterion:
    fallback = "A footing, or its top, may pass without its bars where ACI 318 allows plain concrete"
    return "Plain concrete", fallback if foundation.method.plain_fallback else "Only in a footing that has no bars"


def under_one_support(foundation: Foundation) -> Iterator[Criterion]:
    yield from on_soil(foundation)
    yield plain_concrete(foundation)


def under_several_columns(foundation: Foundation) -> Iterator[Criterion]:
    patterned = foundation.method.pattern_live
    yield "Live load", "On all columns, and on alternate ones" if patterned else "On all columns together"
    yield from on_soil(foundation)
