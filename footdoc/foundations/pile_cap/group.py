"""A group of piles under a rigid cap, and each pile's reaction."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from footdoc.advice import Advised
from footdoc.checks.loading import LoadCombination
from footdoc.checks.stability.base import Base
from footdoc.checks.stability.pressure import base_moment, even_weight, vertical_load
from footdoc.foundations.pile_cap.model import Piles
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation, Value
from footdoc.symbolic.items import Table, Term
from footdoc.symbolic.rounding import printed
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.display import format_quantity
from footdoc.units.kinds import FORCE, LINE_FORCE, MOMENT, PLAN_AREA, SPAN, Kind, System

MEAN = Equation("R_0 = N/n", FORCE, "Mean reaction", STATICS)
SLOPE = Equation("k = M/I", LINE_FORCE, "Reaction per distance", STATICS)
COUPLED_SLOPE = Equation("k = (M_1*I_2 - M_2*I_xy)/(I_1*I_2 - I_xy**2)", LINE_FORCE, "Reaction per distance", STATICS)
ROW_SLOPE = Equation(
    "k = (M_1*I_1 + M_2*I_xy)/(I_1 + I_2)**2", LINE_FORCE, "Reaction per distance, in one row", STATICS
)


@dataclass(frozen=True, eq=False)
class Pile:
    """One pile. `at` is from the cap's center, and `arm` from the group's centroid."""

    number: int
    at: tuple[float, float]
    arm: tuple[float, float]


@dataclass(frozen=True, eq=False)
class PileLayout:
    """The piles in one position, as drawn or mislocated.

    `inertia` holds the sums of the arms' squares along x and y, and `product` that of their products.
    """

    piles: tuple[Pile, ...]
    centroid: tuple[float, float]
    inertia: tuple[float, float]
    product: float

    @property
    def in_a_row(self) -> bool:
        return self.inertia[0] * self.inertia[1] - self.product**2 <= 1e-8 * sum(self.inertia) ** 2

    @property
    def breadth(self) -> float:
        """How far the piles' centers spread across the line that fits them best."""
        angle = math.atan2(2 * self.product, self.inertia[0] - self.inertia[1]) / 2
        across = [pile.arm[1] * math.cos(angle) - pile.arm[0] * math.sin(angle) for pile in self.piles]
        return max(across) - min(across)


@dataclass(frozen=True, eq=False)
class Reactions:
    """The piles' reactions under one combination.

    `forces` are positive in compression. `weight` is the factored pressure from above.
    """

    pile_layout: PileLayout
    mean: float
    slopes: tuple[float, float]
    forces: dict[Pile, float]
    weight: float

    def of(self, trace: Trace, pile: Pile) -> float:
        """One reaction, with its working."""
        terms = [(1, self.mean), *((1, slope, arm) for slope, arm in zip(self.slopes, pile.arm, strict=True))]
        return trace.total(f"R_{pile.number}", FORCE, f"Reaction of pile {pile.number}", terms)


@dataclass(frozen=True, eq=False)
class PileGroup:
    """The piles under a cap. `size` and `count` have been introduced in the trace."""

    given: Piles
    base: Base
    size: float
    count: float

    def pile_layout(self, trace: Trace, shift: tuple[str, int] | None = None) -> PileLayout:
        return trace.once((self, shift), lambda: self._group(trace, shift))

    def _group(self, trace: Trace, shift: tuple[str, int] | None) -> PileLayout:
        moved = [self.given.mislocation * shift[1] * (shift[0] == axis) if shift else 0 for axis in "xy"]
        points = [(x + moved[0], y + moved[1]) for x, y in self.given.positions]
        center = [round(math.fsum(point[index] for point in points) / len(points), 9) for index in (0, 1)]
        piles = tuple(
            Pile(
                n,
                (Value(x, f"x_{n}", SPAN), Value(y, f"y_{n}", SPAN)),
                (Value(round(x - center[0], 9), f"u_{n}", SPAN), Value(round(y - center[1], 9), f"v_{n}", SPAN)),
            )
            for n, (x, y) in enumerate(points, 1)
        )
        caption = "Piles: x and y from the cap's center, u and v from the group's centroid"
        places: dict[Pile, tuple[float, ...]] = {pile: (*pile.at, *pile.arm) for pile in piles}
        names: tuple[str, ...] = ("x", "y", "u", "v")
        if not any(center):
            caption, names = "Piles, from the cap's center, which is the group's centroid", ("x = u", "y = v")
            places = {pile: pile.at for pile in piles}
        trace.show(lambda: _table(caption + ", mislocated" * bool(shift), names, places, SPAN, trace.system))
        x, y = (
            trace.given(f"{axis}_g", at, SPAN, "Centroid of the group", GEOMETRY) if at else ZERO
            for axis, at in zip("xy", center, strict=True)
        )
        I_x, I_y = (_squares(trace, piles, index) for index in (0, 1))
        cross = [(1, *pile.arm) for pile in piles]
        product = (
            trace.total("Σuv", PLAN_AREA, "Sum of products", cross, GEOMETRY)
            if abs(sum(map(math.prod, cross))) > 1e-7 * (I_x + I_y)
            else ZERO
        )
        return PileLayout(piles, (x, y), (I_x, I_y), product)

    def reactions(self, trace: Trace, combination: LoadCombination) -> Reactions:
        return trace.once((self, combination), lambda: self._reactions(trace, combination))

    def pulls(self, quiet: Trace, combination: LoadCombination) -> bool:
        """Whether any pile is in tension. Where there is no equilibrium, other checks say so."""
        with suppress(Unsolvable):
            forces = self.reactions(quiet, combination).forces.values()
            return min(forces) < -1e-9 * max(map(abs, forces))
        return False

    def _reactions(self, trace: Trace, combination: LoadCombination) -> Reactions:
        pile_layout, vertical = self.pile_layout(trace, combination.shift), vertical_load(trace, self.base, combination)
        trace, moments = trace.under(combination), []
        for along in self.base.directions:
            moment = base_moment(trace, self.base, combination, along)
            if offset := pile_layout.centroid[along.index]:
                title = f"About the group's centroid, {along.name}"
                moment = trace.total(
                    combination.symbol(f"M_g{along.name}"), MOMENT, title, [(1, moment), (-1, vertical, offset)]
                )
            moments.append(moment)
        mean, slopes = trace.solve(MEAN, N=vertical, n=self.count), self._slopes(trace, pile_layout, moments, vertical)
        found = Reactions(pile_layout, mean, slopes, {}, even_weight(trace, self.base, combination))
        for pile in pile_layout.piles:
            found.forces[pile] = Value(found.of(trace.quiet, pile), f"R_{pile.number}", FORCE)
        caption = f"Reactions under {combination.name}, each the mean" + " plus k times its arms" * any(slopes)
        trace.show(lambda: _reaction_table(caption, found.forces, trace.system))
        return found

    def _slopes(
        self, trace: Trace, pile_layout: PileLayout, moments: Sequence[float], vertical: float
    ) -> tuple[float, float]:
        slopes = []
        for index, axis in enumerate("xy"):
            own = {
                "M_1": moments[index],
                "M_2": moments[1 - index],
                "I_1": pile_layout.inertia[index],
                "I_2": pile_layout.inertia[1 - index],
            }
            if pile_layout.product and any(moments):
                slopes.append(
                    trace.solve(
                        ROW_SLOPE if pile_layout.in_a_row else COUPLED_SLOPE,
                        f"k_{axis}",
                        I_xy=pile_layout.product,
                        **own,
                    )
                )
            else:
                slopes.append(
                    trace.solve(SLOPE, f"k_{axis}", M=own["M_1"], I=own["I_1"]) if own["M_1"] and own["I_1"] else ZERO
                )
        left = [
            moments[index] - slopes[index] * pile_layout.inertia[index] - slopes[1 - index] * pile_layout.product
            for index in (0, 1)
        ]
        if pile_layout.in_a_row and math.hypot(*left) > 0.01 * abs(vertical) + 1e-4 * math.hypot(*moments):
            if not self.given.braced:
                raise Unsolvable(
                    Advised(
                        "The piles stand in one row, which cannot resist the moment about it.",
                        "Add piles off the row, or brace the cap with grade beams and set piles.braced.",
                    )
                )
            trace.note("The moment about the row of piles is left to the bracing.")
        return slopes[0], slopes[1]


def _squares(trace: Trace, piles: Sequence[Pile], index: int) -> float:
    """Piles at one distance are counted together."""
    rows: dict[float, list[float]] = {}
    for pile in piles:
        rows.setdefault(round(abs(pile.arm[index]), 7), []).append(pile.arm[index])
    terms: list[Product] = [(1, Value(len(arms)), arms[-1], arms[-1]) for arms in rows.values()]
    return trace.total(f"Σ{'uv'[index]}²", PLAN_AREA, f"Sum of squares, along {'xy'[index]}", terms, GEOMETRY)


def _reaction_table(caption: str, forces: dict[Pile, float], system: System) -> Table:
    terms = tuple(Term(f"R_{pile.number}", printed(force, FORCE, system)) for pile, force in forces.items())
    if len(terms) > 1 and len({term.value for term in terms}) == 1:
        terms = (replace(terms[0], symbol=f"R_1–{len(terms)}"),)
    table = _table(caption, ("R",), {pile: (force,) for pile, force in forces.items()}, FORCE, system)
    return replace(table, terms=terms)


def _table(
    caption: str, names: tuple[str, ...], values: dict[Pile, tuple[float, ...]], kind: Kind, system: System
) -> Table:
    """Several piles to a row, to save the page."""
    cells = [(str(pile.number), *(format_quantity(each, kind, system) for each in own)) for pile, own in values.items()]
    across = min(len(cells), (15 if len(names) == 2 else 10) // (len(names) + 1))
    cells += [("",) * len(cells[0])] * (-len(cells) % across)
    rows = tuple(sum(cells[start : start + across], ()) for start in range(0, len(cells), across))
    return Table(caption, ("Pile", *names) * across, rows)
