"""Each footing of the plan with its governing ratio, and the color that stands for it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from footdoc.checks.results import FoundationResult
from footdoc.plan.clashes import OVERLAP, Clash
from footdoc.plan.placing import Placed
from footdoc.symbolic.items import Status
from footdoc.units.display import format_ratio

COLORS = {
    "Up to 0.50": "#eef4fb",
    "0.50 to 0.75": "#c6dbef",
    "0.75 to 0.90": "#8fbfe0",
    "0.90 to 1.00": "#fdd98a",
    "NG": "#f08a7a",
    "Not checked": "#cccccc",
}
_LIMITS = (0.5, 0.75, 0.9)


class Rated(NamedTuple):
    """`band` is a key of `COLORS`."""

    footing: Placed
    words: str
    band: str


def rated(
    plan: Sequence[Placed], results: Mapping[str, FoundationResult], clashes: Mapping[str, Clash]
) -> Iterator[Rated]:
    """A footing has its own support's ratio. A failure that no load affects is that of every footing of the mark."""
    for each in plan:
        found, clash = results[each.mark], clashes.get(each.mark)
        checks = {name: check for name, check in found.checks.items() if name != OVERLAP.name}
        if own := found.supports.get(each.supports[0]):
            ratio, statuses = own.ratio, {own.status, *(one.status for one in checks.values() if not one.combination)}
        else:
            ratio = found.checks[found.governing].ratio
            statuses = {one.status for one in checks.values()}
        words = "" if ratio is None else format_ratio(ratio)
        if Status.NG in statuses or (clash and each.supports[0] in clash.overlapping):
            yield Rated(each, words if ratio and ratio > 1 else "NG", "NG")
        elif found.status is Status.NOT_CHECKED or (own and own.status is Status.NOT_CHECKED):
            yield Rated(each, words, "Not checked")
        else:
            yield Rated(each, words, list(COLORS)[sum((ratio or 0) > limit for limit in _LIMITS)])
