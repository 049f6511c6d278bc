"""The sum of one case over all supports, for comparing with the analysis model."""

from collections.abc import Sequence

from footdoc.reactions.rows import Row
from footdoc.reactions.settings import Settings

Total = tuple[float, float, float] | None
"""P, Vx and Vy on the foundations. An envelope, a spectrum, a case with steps and line reactions have no such sum."""


def totals_of(rows: Sequence[Row], settings: Settings) -> Total:
    """The rows have z up."""
    by_support: dict[str, tuple[float, ...]] = {}
    for row in (each for each in rows if not each.per_length):
        if by_support.setdefault(row.support, row.values) != row.values or "spec" in row.kind:
            return None
    if not by_support or {row.step for row in rows} in ({"max"}, {"min"}):
        return None
    sign = -1 if settings.signs == "reactions" else 1
    x, y, z = (round(sign * sum(each[place] for each in by_support.values()), 6) for place in range(3))
    return -z or 0.0, x or 0.0, y or 0.0
