"""Shear and moment along x by exact statics. Each column's load acts at its center, and x is from the first end."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.strip import Face
from footdoc.checks.stability.base import LoadedColumn
from footdoc.checks.stability.pressure import net_load
from footdoc.mechanics.roots import crossing
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation, Value
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, MOMENT, SPAN

TENSION = Equation("N_u = min(H_1, H_2)", FORCE, "Axial tension, from the thrusts that cancel", STATICS)

_SAMPLES = 6


@dataclass(frozen=True, eq=False)
class Station:
    """A place along the beam, as the terms that add up to its x."""

    title: str
    terms: tuple[Product, ...]

    def x(self, trace: Trace) -> float:
        if len(self.terms) == 1 and len(self.terms[0]) == 2:
            return self.terms[0][1]
        return trace.total("x_s", SPAN, self.title, self.terms, GEOMETRY)


Zone = tuple[Station, Station]
"""A length with no column in it."""
START = Station("The first end", ((1, Value(0, kind=SPAN)),))


@dataclass(frozen=True, eq=False)
class ColumnOnBeam:
    """A column at `x`. `size` is the distance between its critical sections."""

    column: LoadedColumn
    x: float
    size: float

    @property
    def name(self) -> str:
        return self.column.name

    def face(self, sign: int, beyond: float | None = None) -> Station:
        where = f"the {'+' if sign > 0 else '−'}x face of {self.name}"
        terms = ((1, self.x), (sign, Value(0.5), self.size), *([(sign, beyond)] if beyond else []))
        return Station(f"At d from {where}" if beyond else f"At {where}", terms)


Spread = Callable[[Trace, LoadCombination, int, float, int], list[Product]]
"""The terms of the net upward soil force (order 0), or its moment (1), between one end (-1 or 1) and a section at x."""


@dataclass(frozen=True, eq=False)
class Beam:
    length: float
    columns: tuple[ColumnOnBeam, ...]
    spread: Spread

    @property
    def zones(self) -> list[Zone]:
        """The two overhangs, and the clear spans between them."""
        faces = [on_beam.face(sign) for on_beam in self.columns for sign in (-1, 1)]
        stations = [START, *faces, Station("The far end", ((1, self.length),))]
        return list(zip(stations[::2], stations[1::2], strict=True))

    def column_moment(self, trace: Trace, combination: LoadCombination, on_beam: ColumnOnBeam) -> float:
        """A column's moment at the bottom of the footing, where friction takes the shear."""

        def work() -> float:
            terms = on_beam.column.loads.applied(trace, combination).turning("x", on_beam.column.lever)
            return trace.total(
                combination.symbol(f"M_{on_beam.name}"), MOMENT, f"Moment from {on_beam.name}, toward +x", terms
            )

        return trace.once((on_beam, combination), work)

    def _end(self, x: float) -> int:
        """The part with fewer columns, which takes the fewer steps."""
        before = 2 * sum(on_beam.x < x for on_beam in self.columns) - len(self.columns)
        return -1 if (before, 2 * x) < (0, self.length) else 1

    def effect(self, trace: Trace, combination: LoadCombination, x: float, order: int, end: int = 0) -> float:
        """The net upward force on the part toward one end (order 0), or the positive moment (1)."""
        end = end or self._end(x)
        terms = self.spread(trace, combination, end, x, order)
        for on_beam in (each for each in self.columns if (each.x - x) * end > 0):
            load = net_load(trace, on_beam.column, combination)
            if order:
                arm = trace.total(
                    f"a_{on_beam.name}", SPAN, f"Arm of {on_beam.name}", [(end, on_beam.x), (-end, x)][::end], GEOMETRY
                )
                terms += [(-1, load, arm), (-end, self.column_moment(trace, combination, on_beam))]
            else:
                terms.append((-1, load))
        part = f"from the {'first' if end < 0 else 'far'} end"
        return (
            trace.total("M_u", MOMENT, f"Moment, {part}", terms)
            if order
            else trace.total("V_u", FORCE, f"Shear, {part}", terms)
        )

    def tension(self, trace: Trace, combination: LoadCombination, x: float) -> float:
        """Where the columns on both sides of a section thrust away from it, the lesser thrust passes through it."""

        def outward(on: Trace, end: int) -> float:
            loads = [each.column.loads for each in self.columns if (each.x - x) * end > 0]
            terms = [(end, each.component(on, combination, "Vx")) for each in loads]
            symbol, side = ("H_1", "first") if end < 0 else ("H_2", "far")
            return on.total(symbol, FORCE, f"Thrust toward the {side} end", terms)

        if not self.has_thrust or any(outward(trace.quiet, end) <= 0 for end in (-1, 1)):
            return ZERO
        return trace.solve(TENSION, H_1=outward(trace, -1), H_2=outward(trace, 1))

    @cached_property
    def has_thrust(self) -> bool:
        return sum(on_beam.column.loads.has("Vx") for on_beam in self.columns) > 1

    def shear(self, quiet: Trace, combination: LoadCombination, x: float) -> float:
        """The shear at x, with the sign that makes it the slope of the moment."""
        return -self._end(x) * self.effect(quiet, combination, x, 0)

    def moment(self, quiet: Trace, combination: LoadCombination, x: float) -> float:
        return self.effect(quiet, combination, x, 1)

    def scale(self, quiet: Trace, combination: LoadCombination) -> float:
        """A force of the order of those that act."""

        def work() -> float:
            loads = (abs(net_load(quiet, each.column, combination)) for each in self.columns)
            return (
                sum(loads)
                + sum(abs(self.column_moment(quiet, combination, each)) for each in self.columns) / self.length
                + 1
            )

        return quiet.once((self, combination, "scale"), work)

    def face(self, quiet: Trace, combination: LoadCombination, x: float) -> Face | None:
        """The face in tension, or None if the moment is no more than round-off."""
        moment = self.moment(quiet, combination, x)
        return (
            None
            if abs(moment) <= 1e-9 * self.scale(quiet, combination) * self.length
            else Face.BOTTOM
            if moment > 0
            else Face.TOP
        )

    def zeros(self, quiet: Trace, combination: LoadCombination, zone: Zone) -> Sequence[float]:
        """Where the shear changes sign within a zone."""

        def work() -> list[float]:
            low, high = (station.x(quiet) for station in zone)
            if high - low < 1e-6:
                return []
            inset, small = 1e-4 * (high - low), 1e-9 * self.scale(quiet, combination)
            xs = [low + inset, *(low + (high - low) * step / _SAMPLES for step in range(1, _SAMPLES)), high - inset]
            signed = [(x, shear) for x in xs if abs(shear := self.shear(quiet, combination, x)) > small]
            changes = [(a, b) for (a, first), (b, second) in pairwise(signed) if first * second < 0]
            return [crossing(lambda x: self.shear(quiet, combination, x), a, b) for a, b in changes]

        return quiet.once((self, combination, *(station.x(quiet) for station in zone)), work)
