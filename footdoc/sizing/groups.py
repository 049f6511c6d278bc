"""Sorting supports into a few marks, at low cost."""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from footdoc.checks.loading import Origin
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.loads import Support
from footdoc.sizing.sizer import governing, size, weight
from footdoc.sizing.space import Sizable
from footdoc.sizing.trials import TrialRunner
from footdoc.sizing.values import changed
from footdoc.symbolic.dependence import KeyPath
from footdoc.units.kinds import System
from footdoc.work import mapped

Groups = list[list[Support]]
_SAMPLES, _SAMPLES_PER_MARK, _PER_SAMPLE = 6, 1.5, 20
"""The supports that are sized alone: at least so many, so many for each mark, and one in so many."""


@dataclass
class Pool:
    """Supports that could share a mark, since their foundations are typed alike."""

    kind: Sizable[Any]
    marks: list[str]
    template: Foundation
    paths: Sequence[KeyPath]
    supports: list[Support]

    def under(self, supports: Sequence[Support]) -> Foundation:
        return changed(self.template, {("supports",): tuple(supports)})

    def costs(self, samples: int, system: System) -> list[float]:
        """For each support, the cost of the cheapest design that it passes, among those of a sample of them.

        The sample runs from the lightest support to the heaviest. A support that passes none joins it.
        """
        loads = [weight(each) for each in self.supports]
        order = sorted(range(len(loads)), key=loads.__getitem__)
        waiting, found = _spread(order, samples), dict[int, float]()
        designs: list[_Sample] = []
        while waiting:
            work = partial(_sample, self.kind, self.paths, system)
            sized = mapped(work, [self.under([self.supports[place]]) for place in waiting], "Sizing the supports")
            found |= {place: each.cost for place, each in zip(waiting, sized, strict=True)}
            fitting = {each.cost: each for each in [*designs, *sized] if each.fits}
            designs = [fitting[cost] for cost in sorted(fitting)]
            left = [place for place in order if place not in found]
            matching = partial(_cheapest, self.kind, designs, system)
            costs = mapped(matching, [self.supports[place] for place in left], "Grouping the supports")
            found |= {place: cost for place, cost in zip(left, costs, strict=True) if cost is not None}
            waiting, samples = _spread([place for place in left if place not in found], samples), 2 * samples
        return [found[place] for place in range(len(loads))]


class _Sample(NamedTuple):
    """The design for one support, whose gravity load is `load`, and the combinations that govern it."""

    cost: float
    load: float
    foundation: Foundation
    fits: bool
    critical: frozenset[tuple[bool, str]]


def _sample(kind: Sizable[Any], paths: Sequence[KeyPath], system: System, alone: Foundation) -> _Sample:
    design = size(kind, alone, paths, system, prove=False)
    critical = frozenset((each.factored, each.name) for each in governing(design.calculation.checks))
    bare = changed(design.foundation, {("supports",): ()})
    return _Sample(design.sizing.cost, weight(*alone.served), bare, not design.sizing.blocked, critical)


class _AtAnySupport(NamedTuple):
    names: Container[tuple[bool, str]]

    def __contains__(self, origin: object) -> bool:
        return isinstance(origin, Origin) and (origin.factored, origin.name) in self.names


def _spread(places: Sequence[int], count: int) -> list[int]:
    """So many of them, evenly spaced and ending with the last."""
    return sorted({places[math.ceil(len(places) * n / count) - 1] for n in range(1, count + 1) if places})


def _cheapest(kind: Sizable[Any], designs: Sequence[_Sample], system: System, support: Support) -> float | None:
    """Starting from the design for a load like its own, go down while it passes, or up until it does.

    Only the combinations that govern some design are tried. That is enough to sort by, and each mark is then sized
    under all.
    """
    runner = TrialRunner(kind.solve, system, (), _AtAnySupport({name for each in designs for name in each.critical}))

    def passes(place: int) -> bool:
        return runner.passes(changed(designs[place].foundation, {("supports",): (support,)}))

    load = weight(support)
    start = next((place for place, each in enumerate(designs) if each.load >= load), max(len(designs) - 1, 0))
    best = next(filter(passes, range(start, len(designs))), None)
    if best == start:
        while best and passes(best - 1):
            best -= 1
    return None if best is None else designs[best].cost


def cuts(costs: Sequence[float], most: int) -> list[tuple[float, list[int]]]:
    """The best ways to split rising costs into 1 to `most` groups, in which each member costs as much as the dearest.

    Each is its total cost, and where each group ends.
    """
    ends = [end for end in range(1, len(costs) + 1) if end == len(costs) or costs[end] > costs[end - 1]]
    best = {0: (0.0, list[int]())}
    found = []
    for _ in range(min(most, len(costs))):
        best = {0: best[0]} | {
            end: min(
                (
                    (cost + (end - start) * costs[end - 1], [*own, end])
                    for start, (cost, own) in best.items()
                    if start < end
                ),
                key=lambda entry: (round(entry[0], 6), len(entry[1])),
            )
            for end in ends
        }
        found.append(best[len(costs)])
    return found


def sort(pools: Sequence[Pool], most: int, system: System) -> list[Groups]:
    """Each pool's groups, the cheapest first. There must be no more pools than `most`."""
    orders, options = [], []
    for pool in pools:
        costs = pool.costs(max(round(_SAMPLES_PER_MARK * most), _SAMPLES, len(pool.supports) // _PER_SAMPLE), system)
        orders.append(sorted(range(len(costs)), key=costs.__getitem__))
        options.append(cuts(sorted(costs), most))
    shares: dict[int, tuple[float, list[list[int]]]] = {0: (0.0, [])}
    for own in options:
        before, shares = shares, {}
        for used, (total, chosen) in before.items():
            for count, (cost, ends) in enumerate(own[: most - used], used + 1):
                shares[count] = min(shares.get(count, (math.inf, [])), (total + cost, [*chosen, ends]))
    return [
        [[pool.supports[place] for place in sorted(order[start:end])] for start, end in pairwise([0, *ends])]
        for pool, order, ends in zip(pools, orders, min(shares.values())[1], strict=True)
    ]
