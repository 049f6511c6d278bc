"""Footings that overlap, and those whose columns are not where their supports are."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from footdoc.advice import Advised
from footdoc.drawing.geometry import Shape
from footdoc.inputs.fields import listed
from footdoc.plan.placing import Placed
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, not_checked
from footdoc.symbolic.equation import GEOMETRY
from footdoc.symbolic.items import Status
from footdoc.units.display import format_size
from footdoc.units.kinds import NUMBER, System

OVERLAP = Check("overlap", "Clear of other footings", GEOMETRY, NUMBER)
POSITION = Check("column_position", "Columns at their supports", GEOMETRY, NUMBER)
_TOUCHING, _MAX_MISS, _MAX_NAMED = 0.05, 6.0, 4


@dataclass(frozen=True)
class Clash:
    """What the plan shows to be wrong with one mark. `overlapping` are the supports of its footings that overlap."""

    overlapping: tuple[str, ...]
    overlap: str
    position: str


def clashes_of(plan: Sequence[Placed], system: System) -> dict[str, Clash]:
    pairs: dict[str, list[tuple[Placed, Placed, float]]] = defaultdict(list)
    for one, other, depth in _overlapping(plan):
        pairs[one.mark].append((one, other, depth))
        pairs[other.mark].append((other, one, depth))
    misses = {each.mark: each.miss for each in plan if each.miss > _MAX_MISS}
    return {
        mark: Clash(
            tuple({name: None for one, _, _ in pairs[mark] for name in one.supports}),
            _overlap_words(pairs[mark], system),
            _position_words(misses[mark], system) if mark in misses else "",
        )
        for mark in [*pairs, *misses]
    }


def check(checks: Checklist, clash: Clash) -> None:
    checks.topic("Foundation plan")
    if clash.overlap:
        checks.run(OVERLAP, lambda _: Outcome(Status.NG, reason=clash.overlap))
    if clash.position:
        checks.run(POSITION, lambda _: not_checked(clash.position))


def _overlap_words(pairs: Sequence[tuple[Placed, Placed, float]], system: System) -> str:
    once = [
        (one, other, depth) for one, other, depth in pairs if one.mark != other.mark or one.supports < other.supports
    ]
    words = [
        f"At support {listed(one.supports)} it overlaps {other.mark}, at {listed(other.supports)}, "
        f"by {format_size([depth], system)}."
        for one, other, depth in sorted(once, key=lambda pair: -pair[2])[:_MAX_NAMED]
    ]
    words += [f"There are {len(once) - _MAX_NAMED:,} more overlaps."] * (len(once) > _MAX_NAMED)
    return (
        Advised(" ".join(words), "Put those columns on a combined footing, or change the footings' shapes.")
        if once
        else ""
    )


def _position_words(miss: float, system: System) -> str:
    finding = f"A column stands {format_size([miss], system)} from its support's coordinates."
    return Advised(finding, "Check each column's x and its support.")


def _overlapping(plan: Sequence[Placed]) -> Iterator[tuple[Placed, Placed, float]]:
    """Two marks that serve one support are alternatives, and never both built."""
    across = sorted(plan, key=lambda each: each.bounds[0][0])
    for place, one in enumerate(across):
        (_, right), (low, high) = one.bounds
        for other in (across[later] for later in range(place + 1, len(across))):
            if other.bounds[0][0] >= right:
                break
            if other.bounds[1][0] < high and low < other.bounds[1][1] and set(one.supports).isdisjoint(other.supports):
                depth = max(_penetration(*pair) for pair in product(one.shapes, other.shapes))
                if depth > _TOUCHING:
                    yield one, other, depth


def _penetration(one: Shape, other: Shape) -> float:
    """The least that one convex shape must move to clear another. It is negative if they are clear."""
    least = math.inf
    for shape in (one, other):
        for (x0, y0), (x1, y1) in zip(shape, (*shape[1:], shape[0]), strict=True):
            if side := math.hypot(x1 - x0, y1 - y0):
                first, second = ([(x * (y1 - y0) - y * (x1 - x0)) / side for x, y in each] for each in (one, other))
                least = min(least, max(first) - min(second), max(second) - min(first))
    return least
