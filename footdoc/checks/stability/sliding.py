"""Sliding under service loads: along each axis, both ways together, and with twist in plan."""

import math
from collections.abc import Sequence
from functools import partial

from footdoc.advice import Advised
from footdoc.checks.loading import LoadCombination, LoadCombinations
from footdoc.checks.soil import resistance
from footdoc.checks.stability import restraint
from footdoc.checks.stability.base import Base, Direction
from footdoc.checks.stability.overturning import required_factor, stable
from footdoc.checks.stability.pressure import pressure, vertical_load
from footdoc.inputs.restraint import Restraint
from footdoc.inputs.soil import Soil
from footdoc.mechanics import twist
from footdoc.mechanics.polygon import Point
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, lacks_input
from footdoc.symbolic.dependence import ON_AREA
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation
from footdoc.symbolic.items import Status
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, MOMENT, NUMBER, PLAN_AREA, SPAN

ON_RESISTANCE = ON_AREA._replace(part=None)
"""Every part that touches the soil resists sliding."""

BOTH_WAYS = Check("sliding.resultant", "Sliding, resultant shear", STATICS, FORCE, depends=ON_RESISTANCE)
WITH_TWIST = Check("sliding.twist", "Sliding, with twist in plan", STATICS, FORCE, depends=ON_RESISTANCE)

SIZE = Equation("H = abs(V)", FORCE, "Driving force", STATICS)
RESULTANT = Equation("H = sqrt(V_x**2 + V_y**2)", FORCE, "Resultant shear", STATICS)
CONTACT = Equation("A_con = L*B", PLAN_AREA, "Area in contact", GEOMETRY)
TWIST_FACTOR = Equation("k_t = H*r_m/abs(T)", NUMBER, "Fraction of the resistance that twist leaves", STATICS)
TWIST_ALONE = Equation("H = abs(T)/r_m", FORCE, "Friction force that the twist needs", STATICS)
_CONCENTRIC = 1e-3
"""Shear that misses the centroid by less than this fraction of the footing's length loses under 0.01% to twist."""


def check(checks: Checklist, base: Base, tried: LoadCombinations, held: Restraint) -> None:
    """Check sliding, which takes no reduction for seismic overturning."""
    quiet, several = checks.trace.quiet, len(base.columns) > 1
    service = [each.unreduced for each in tried.service]
    for along in base.directions:
        if restraint.check(checks, base, along.name, held, tried):
            continue
        each = Check(
            f"sliding.{along.name}",
            f"Sliding along {along.name}",
            STATICS,
            FORCE,
            always=several and not along.index,
            depends=ON_RESISTANCE,
        )
        checks.run_each(each, service, partial(_sliding, base, (along,)))
    if both := [each for each in service if all(shear_on(quiet, base, each, name) for name in "xy")]:
        checks.run_each(BOTH_WAYS, both, partial(_sliding, base, base.directions))
    off_center = any(any(column.at.values()) for column in base.columns) and not base.outline.continuous
    if twisted := [each for each in service if off_center and _eccentric_load(quiet, base, each)]:
        checks.run_each(WITH_TWIST, twisted, partial(_sliding_with_twist, base))


def slides(
    trace: Trace, soil: Soil, driving: float, friction: float, passive: float, factor: float, fraction: float = ZERO
) -> Outcome:
    """Compare a lateral force with the resistance to sliding.

    `fraction` is the part of the resistance that twist leaves, if there is any twist.
    """
    whole = friction or passive
    if bool(friction) == bool(passive):
        whole = trace.total("F_r", FORCE, "Resistance to sliding", [(1, friction), (1, passive)])
    if fraction and whole:
        whole = trace.total("F_r,t", FORCE, "Resistance, with the twist", [(1, fraction, whole)])
    values = {"friction": (friction, FORCE), "passive": (passive, FORCE)}
    values |= {"twist_factor": (fraction, NUMBER)} if fraction else {}
    outcome = stable(trace, driving, whole, factor, "Nothing resists the shear.", values)
    if not resistance.grips(soil) and outcome.status is Status.NG:
        return lacks_input(
            Advised("There is shear, but no coefficient of friction is stated.", "Give soil.friction."), driving
        )
    return outcome


def shear_on(trace: Trace, base: Base, combination: LoadCombination, name: str) -> float:
    shears = [column.loads.component(trace, combination, f"V{name}") for column in base.columns]
    if len(shears) == 1:
        return shears[0]
    return trace.total(f"V_{name}", FORCE, f"Total shear along {name}", [(1, each) for each in shears])


def _sliding(base: Base, ways: Sequence[Direction], trace: Trace, combination: LoadCombination) -> Outcome:
    driving = _driving(trace, base, combination, ways)
    friction, passive = resisting(trace, base, combination, ways)
    factor = required_factor(trace, base.settings.method, base.settings.method.sliding_factor, combination)
    return slides(trace, base.settings.soil, driving, friction, passive, factor)


def _driving(trace: Trace, base: Base, combination: LoadCombination, ways: Sequence[Direction]) -> float:
    shears = [shear_on(trace, base, combination, along.name) for along in ways]
    if len(shears) > 1:
        return trace.solve(RESULTANT, V_x=shears[0], V_y=shears[1])
    return trace.solve(SIZE, V=shears[0]) if shears[0] < 0 else shears[0]


def resisting(
    trace: Trace, base: Base, combination: LoadCombination, ways: Sequence[Direction], vertical: float | None = None
) -> tuple[float, float]:
    """The friction under the base, and the passive force on the narrowest face that these directions press.

    `vertical` is the load on the soil, if the base is part of a larger footing.
    """
    soil, ground, friction = base.settings.soil, base.ground, ZERO
    if soil.value("friction") or soil.value("cohesion"):
        dead, contact = partial(_dead_load, trace, base, combination), partial(_contact, trace, base, combination)
        vertical = vertical_load(trace, base, combination) if vertical is None else vertical
        friction = resistance.on_base(trace, soil, vertical, dead, contact)
    water, breadth = ground.water if combination.wet else None, min(along.breadth for along in ways)
    return friction, resistance.passive(trace, soil, ground.unit_weight, water, ground.depth, base.thickness, breadth)


def _dead_load(trace: Trace, base: Base, combination: LoadCombination) -> float:
    terms: list[Product] = []
    for column in base.columns:
        terms += column.loads.dead(combination)
        terms.append((1, combination.dead, column.weight))
    terms += [(1, combination.dead, area_load.dead) for area_load in base.area_loads]
    return trace.total("N_D", FORCE, "Dead load on the soil", terms)


def _contact(trace: Trace, base: Base, combination: LoadCombination) -> float:
    if base.bears_on:
        return base.bears_on
    found = pressure(trace, base, combination)
    if found.lifted and not found.contact:
        return trace.found("A_con", found.area, PLAN_AREA, "Area in contact")
    if base.taper:
        return base.taper.area
    length, breadth = (found.contact, found.lifted[0].breadth) if found.lifted else base.plan
    return trace.solve(CONTACT, L=length, B=breadth)


def _twist_about(trace: Trace, base: Base, combination: LoadCombination, point: Point) -> float:
    """The counterclockwise moment of the columns' shears about a point in plan."""
    terms: list[Product] = []
    for column in base.columns:
        V_x, V_y = (column.loads.component(trace, combination, name) for name in ("Vx", "Vy"))
        x, y = (column.at.get(axis, ZERO) for axis in "xy")
        terms += [(1, V_y, x), (-1, V_y, point[0]), (-1, V_x, y), (1, V_x, point[1])]
    return trace.total("T_p", MOMENT, "Moment of the shear about the pivot", terms)


def _eccentric_load(quiet: Trace, base: Base, combination: LoadCombination) -> tuple[Point, float] | None:
    """The shear and its moment about the centroid, scaled to a unit size. None if there is no twist to speak of."""
    moment = _twist_about(quiet, base, combination, twist.centroid(base.pads or base.outline.shapes))
    V_x, V_y = (shear_on(quiet, base, combination, name) for name in "xy")
    size = math.hypot(V_x, V_y)
    if abs(moment) <= _CONCENTRIC * max(base.plan) * size + 1e-3:
        return None
    size = size or abs(moment)
    return (round(V_x / size, 12), round(V_y / size, 12)), round(moment / size, 9)


def _sliding_with_twist(base: Base, trace: Trace, combination: LoadCombination) -> Outcome:
    load = _eccentric_load(trace.quiet, base, combination)
    assert load
    pivot = twist.pivot(base.pads or base.outline.shapes, *load)
    trace.note(
        "The shear misses the centroid of the base, so the footing turns as it slides. With the friction spread "
        "evenly, it turns about the pivot that gives the least resistance."
    )
    x, y = (
        trace.found(f"{axis}_pv", at, SPAN, f"Pivot, along {axis} from the footing's center")
        if abs(at) > 1e-4
        else ZERO
        for axis, at in zip("xy", pivot.at, strict=True)
    )
    r_m = trace.found("r_m", pivot.mean_distance, SPAN, "Mean distance of the base from the pivot")
    moment = _twist_about(trace, base, combination, (x, y))
    if ways := [along for along in base.directions if load[0][along.index]]:
        driving = _driving(trace, base, combination, ways)
        fraction = trace.solve(TWIST_FACTOR, H=driving, r_m=r_m, T=moment)
    else:  # the shears cancel, and leave a couple
        ways, driving, fraction = [base.directions[1]], trace.solve(TWIST_ALONE, T=moment, r_m=r_m), ZERO
    friction, passive = resisting(trace, base, combination, ways)
    factor = required_factor(trace, base.settings.method, base.settings.method.sliding_factor, combination)
    return slides(trace, base.settings.soil, driving, friction, passive, factor, fraction)
