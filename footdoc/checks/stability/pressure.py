"""The soil pressure under one combination: planar, never tensile, with any partial bearing."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import product

from footdoc.checks.loading import LoadCombination
from footdoc.checks.stability import proof
from footdoc.checks.stability.base import Base, Direction, LoadedColumn
from footdoc.mechanics.contact import contact_plane
from footdoc.mechanics.polygon import Plane, Point, clip, contains, moments
from footdoc.symbolic.equation import STATICS, ZERO, Equation, Value
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.kinds import FORCE, GRADIENT, MOMENT, PRESSURE, SPAN

MEAN = Equation("q_0 = N/(L*B)", PRESSURE, "Mean soil pressure", STATICS)
OVER_AREA = Equation("q_0 = N/A", PRESSURE, "Mean soil pressure", STATICS)
TILT = Equation("Δq = 6*M/(B*L**2)", PRESSURE, "Pressure from the moment", STATICS)
SLOPE = Equation("g = M/I", GRADIENT, "Slope of the pressure", STATICS)
ECCENTRICITY = Equation("e = M/N", SPAN, "Eccentricity", STATICS)
CONTACT = Equation("L_c = 3*(L/2 - abs(e))", SPAN, "Bearing length", STATICS)
TRIANGLE_PEAK = Equation("q_max = 2*N/(B*L_c)", PRESSURE, "Maximum soil pressure", STATICS)


@dataclass(frozen=True, eq=False)
class Pressure:
    """The soil pressure under one combination.

    `vertical` is the total load, and `weight` the uniform pressure from above.

    `tilt` holds, for each direction with a moment, the pressure that it adds at the + edge were the whole base to bear;
    under a trapezoid it holds the slope. `lifted` lists the directions along which the base lifts. Only then is `peak`
    set, and where a closed form serves, `contact` is the length that bears.
    """

    base: Base
    vertical: float
    weight: float
    mean: float
    tilt: Mapping[str, float]
    minimum: float
    plane: Plane
    center: Point
    lifted: tuple[Direction, ...] = ()
    peak: float = ZERO
    contact: float = ZERO

    @property
    def area(self) -> float:
        """The area that bears."""
        shape = self.base.outline.shapes[0]
        return moments(clip(shape, self.plane) if self.lifted else shape).area

    def corner(self, sign: int) -> list[Product]:
        """The terms of the greatest (1) or least (-1) pressure under full contact."""
        if self.base.taper:
            return _corner(self.base, sign, self.mean, self.tilt)
        return [(1, self.mean), *((sign if tilt > 0 else -sign, tilt) for tilt in self.tilt.values())]


def _corner(base: Base, sign: int, level: float, slopes: Mapping[str, float]) -> list[Product]:
    """The terms of a plane at the corner where it is greatest (1) or least (-1)."""
    half, edges = Value(0.5), base.directions[0].edges

    def at(x: int, y: int) -> list[Product]:
        along = (edges[x],) if edges else (half, base.plan[0])
        width = base.taper.widths[x] if base.taper else base.plan[1]
        return [(1, level), (x, slopes.get("x", ZERO), *along), (y, slopes.get("y", ZERO), half, width)]

    corners = (at(x, y) for x, y in product((1, -1), repeat=2))
    return max(corners, key=lambda terms: sign * sum(map(math.prod, terms)))


def net_load(trace: Trace, column: LoadedColumn, combination: LoadCombination) -> float:
    """A support's load with the weight that it adds."""

    def work() -> float:
        load = column.loads.applied(trace, combination).axial
        if not column.weight:
            return load
        title = f"Net load at {column.name or 'the support'}"
        return trace.under(combination).total(
            combination.symbol(f"P_n{column.name}"), FORCE, title, [(1, load), (1, combination.dead, column.weight)]
        )

    return trace.once((column, combination), work)


def vertical_load(trace: Trace, base: Base, combination: LoadCombination) -> float:
    def work() -> float:
        terms: list[Product] = [(1, net_load(trace, column, combination)) for column in base.columns]
        terms += filter(math.prod, base.spread_weight(combination))
        return (
            terms[0][1]
            if len(terms) == 1
            else trace.under(combination).total(combination.symbol("N"), FORCE, "Total vertical load", terms)
        )

    return trace.once((base, combination, "vertical"), work)


def base_moment(trace: Trace, base: Base, combination: LoadCombination, along: Direction) -> float:
    """About the centroid, at the bottom of the footing."""
    terms: list[Product] = []
    for column in base.columns:
        terms += column.loads.applied(trace, combination).turning(along.name, column.lever)
        if arm := column.at.get(along.name):
            terms.append((1, net_load(trace, column, combination), arm))
    symbol = combination.symbol(f"M_{along.symbol}{base.suffix}")
    return trace.under(combination).total(symbol, MOMENT, f"Base moment, toward +{along.name}", terms)


def pressure(trace: Trace, base: Base, combination: LoadCombination) -> Pressure:
    def work() -> Pressure:
        vertical = vertical_load(trace, base, combination)
        turning = {along: base_moment(trace, base, combination, along) for along in base.directions}
        return distribute(trace.under(combination), base, vertical, turning, even_weight(trace, base, combination))

    return trace.once((base, combination, "pressure"), work)


def even_weight(trace: Trace, base: Base, combination: LoadCombination) -> float:
    """The factored pressure from above."""
    terms = base.spread_weight(combination)
    if not (combination.factored and any(map(math.prod, terms))):
        return ZERO
    trace = trace.under(combination)
    total = trace.total(f"W_u{base.suffix}", FORCE, "Factored distributed weight", terms)
    return _over_plan(trace, base, total, f"w_u{base.suffix}", "Factored weight pressure")


def _over_plan(trace: Trace, base: Base, force: float, symbol: str, title: str = "") -> float:
    if base.taper:
        return trace.solve(OVER_AREA, symbol, title, N=force, A=base.taper.area)
    return trace.solve(MEAN, symbol, title, N=force, L=base.plan[0], B=base.plan[1])


def distribute(
    trace: Trace,
    base: Base,
    vertical: float,
    moments: Mapping[Direction, float],
    weight: float,
    *,
    linear: bool = False,
) -> Pressure:
    """The pressure that balances a load and its moments. If `linear`, it may be negative."""
    turning = {along: moment for along, moment in moments.items() if moment}
    if not linear and (vertical < 0 or (vertical == 0 and turning)):
        raise Unsolvable("No equilibrium: the footing lifts off, as the total vertical load is not downward.")
    mean = _over_plan(trace, base, vertical, f"q_0{base.suffix}")
    tilt, slopes, center = {}, [0.0, 0.0], [0.0, 0.0]
    for along, moment in turning.items():
        name, center[along.index] = along.name, moment / (vertical or math.inf)
        if base.taper:
            slopes[along.index] = tilt[name] = trace.solve(SLOPE, f"g_{name}", M=moment, I=base.taper.inertia[name])
        else:
            title = f"Pressure from moment, +{name} edge"
            tilt[name] = trace.solve(TILT, f"Δq_{name}{base.suffix}", title, M=moment, L=along.span, B=along.breadth)
            slopes[along.index] = 2 * tilt[name] / along.span
    found = Pressure(base, vertical, weight, mean, tilt, mean, Plane(mean, *slopes), (center[0], center[1]))
    if linear or not turning:
        return found
    least = trace.total("q_min", PRESSURE, "Minimum soil pressure", found.corner(-1))
    if trace.at_most(Value(0, kind=PRESSURE), least, "full bearing", "partial bearing", STATICS):
        return replace(found, minimum=least)
    return _lifted(trace, replace(found, minimum=0.0, lifted=tuple(turning)), turning)


def _lifted(trace: Trace, found: Pressure, turning: Mapping[Direction, float]) -> Pressure:
    for along, moment in turning.items():
        e = trace.solve(ECCENTRICITY, f"e_{along.name}", f"Eccentricity along {along.name}", M=moment, N=found.vertical)
    if not contains(found.base.outline.shapes[0], found.center):
        raise Unsolvable("No equilibrium: the resultant falls outside the base, so the footing overturns.")
    if len(turning) > 1 or found.base.taper:
        return _found_numerically(trace, found)
    contact = trace.solve(CONTACT, L=along.span, e=e)
    peak = trace.solve(TRIANGLE_PEAK, N=found.vertical, B=along.breadth, L_c=contact)
    slopes = [0.0, 0.0]
    slopes[along.index] = math.copysign(peak / contact, e)
    return replace(found, plane=Plane(peak * (1 - along.span / 2 / contact), *slopes), peak=peak, contact=contact)


def _found_numerically(trace: Trace, found: Pressure) -> Pressure:
    base = found.base
    plane = contact_plane(base.outline.shapes[0], found.vertical, found.center)
    plane = Plane(
        plane.level, *(slope * (name in found.tilt or name == "x") for name, slope in zip("xy", plane[1:], strict=True))
    )
    trace.note(
        "The pressure plane is found numerically, with no tension in the soil. The sums below confirm equilibrium."
    )
    level = trace.found("q_c", plane.level, PRESSURE, "Pressure plane at the centroid")
    slopes = {
        name: trace.found(f"g_c{name}", slope, GRADIENT, f"Pressure gradient along {name}")
        for name, slope in zip("xy", plane[1:], strict=True)
    }
    if trace is not trace.quiet:
        proof.equilibrium(trace, base, plane)
    peak = trace.total("q_max", PRESSURE, "Maximum soil pressure", _corner(base, 1, level, slopes))
    return replace(found, plane=plane, peak=peak)
