"""Piles as a slab's reaction. A pile that straddles a section for shear counts in proportion."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from footdoc.checks.loading import LoadCombination
from footdoc.checks.slab.slab import Axis, Region, Side
from footdoc.codes.aci318.clauses import Clause
from footdoc.foundations.pile_cap.group import Pile, PileGroup, Reactions
from footdoc.symbolic.equation import GEOMETRY, Equation, Value
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, LENGTH, MOMENT, NUMBER, SPAN

SHARE = Equation("f = 0.5 + e/d_p", NUMBER, "Share of it that counts", Clause.PILE_SHARE)
_HALF = Value(0.5)


def share(trace: Trace, pile: Pile, distance: float, size: float, where: str) -> list[Product]:
    """The factors of the part of a pile that counts, whose center is `distance` to that side of a section."""
    if distance <= -size / 2 + 1e-9:
        return []
    if distance >= size / 2 - 1e-9:
        return [(1,)]
    e = trace.given("e_p", round(distance, 9), LENGTH, f"A pile's center, {where} the section", GEOMETRY)
    return [(1, trace.solve(SHARE, f"f_{pile.number}", f"Fraction of pile {pile.number}", e=e, d_p=size))]


@dataclass(frozen=True)
class OnPiles:
    pile_group: PileGroup
    found: Reactions

    @property
    def lifts(self) -> bool:
        return min(self.found.forces.values()) < -1e-9 * self.scale

    @property
    def scale(self) -> float:
        return sum(map(abs, self.found.forces.values())) + abs(self.found.weight) * math.prod(self.pile_group.base.plan)

    def _from_edge(self, axis: Axis, side: Side) -> dict[Pile, float]:
        return {pile: axis.span / 2 - side.sign * pile.at[axis.index] for pile in self.found.forces}

    def _counted(self, trace: Trace, distances: Iterable[tuple[Pile, float]], where: str) -> list[tuple[Pile, Product]]:
        """Piles at one distance share a factor."""
        shares: dict[float, list[Product]] = {}
        counted = []
        for pile, distance in distances:
            if (key := round(distance, 7)) not in shares:
                shares[key] = share(trace, pile, distance, self.pile_group.size, where)
            counted += [(pile, (*factors, self.found.forces[pile])) for factors in shares[key]]
        return counted

    def shear(self, trace: Trace, axis: Axis, side: Side, overhang: float) -> float:
        outside = ((pile, overhang - distance) for pile, distance in self._from_edge(axis, side).items())
        terms = [term for _, term in self._counted(trace, outside, "outside")]
        return trace.total(
            "V_u", FORCE, f"Shear on the {side.name} side", [*terms, (-1, self.found.weight, axis.breadth, overhang)]
        )

    def moment(self, trace: Trace, axis: Axis, side: Side, overhang: float) -> float:
        arms: dict[float, float] = {}
        terms: list[Product] = []
        for pile, distance in self._from_edge(axis, side).items():
            if distance < overhang - 1e-9:
                if (key := round(distance, 7)) not in arms:
                    parts = [(1, overhang), (side.sign, pile.at[axis.index]), (-1, _HALF, axis.span)]
                    arms[key] = trace.total(
                        f"a_{pile.number}", SPAN, f"Moment arm, row of pile {pile.number}", parts, GEOMETRY
                    )
                terms.append((1, self.found.forces[pile], arms[key]))
        terms.append((-1, _HALF, self.found.weight, axis.breadth, overhang, overhang))
        return trace.total("M_u", MOMENT, f"Moment, {side.name} side", terms)

    def shear_peaks(self, axis: Axis, side: Side, limit: float) -> Sequence[float]:
        """Where the shear may peak: just inside any row, if piles are in tension as well as compression."""
        past = {round(distance + self.pile_group.size / 2, 7) for distance in self._from_edge(axis, side).values()}
        return sorted(overhang for overhang in past if overhang < limit) if self.lifts else ()

    def moment_peaks(self, axis: Axis, side: Side) -> Sequence[float]:
        rows = {round(distance, 7) for distance in self._from_edge(axis, side).values()}
        return sorted(overhang for overhang in rows if overhang < side.overhang)

    def _within(self, trace: Trace, region: Region) -> list[tuple[Pile, Product]]:
        """A side of the region that lies on the cap's edge cuts no pile."""

        def depth(pile: Pile) -> float:
            return min(
                sign * (bound - pile.at[axis.index])
                for axis in region.axes
                for sign, bound in zip((-1, 1), region.bounds(axis), strict=True)
                if abs(bound) < axis.span / 2 - 1e-6
            )

        return self._counted(trace, ((pile, depth(pile)) for pile in self.found.forces), "inside")

    def inside(self, trace: Trace, region: Region) -> float:
        terms = [*(term for _, term in self._within(trace, region)), (-1, self.found.weight, *region.sizes)]
        return trace.total("R_o", FORCE, "Net upward force inside", terms)

    def inside_moment(self, trace: Trace, region: Region, axis: Axis) -> float:
        middle, terms = sum(region.bounds(axis)) / 2, []
        for pile, term in self._within(trace, region):
            terms.append((*term, Value(round(pile.at[axis.index] - middle, 9), kind=SPAN)))
        return trace.total(f"M_o{axis.name}", MOMENT, f"Moment of the piles inside, {axis.name}", terms)


def on_piles(pile_group: PileGroup, trace: Trace, combination: LoadCombination) -> OnPiles:
    return OnPiles(pile_group, pile_group.reactions(trace, combination))
