"""Soil bearing and settlement under service loads."""

import math
from collections.abc import Callable, Sequence

from footdoc.checks.loading import LoadCombination
from footdoc.checks.soil import settlement
from footdoc.checks.soil.allowable import allowable
from footdoc.checks.stability.base import Base
from footdoc.checks.stability.pressure import Pressure
from footdoc.codes.aci318.clauses import Clause
from footdoc.drawing.figures import SoilPressure
from footdoc.mechanics.polygon import clip, moments
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare
from footdoc.symbolic.dependence import ON_AREA
from footdoc.symbolic.equation import STATICS, Equation
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Trace
from footdoc.units.display import format_quantity
from footdoc.units.kinds import FORCE, NUMBER, PRESSURE, SPAN, System

BEARING = Check("bearing", "Soil bearing", Clause.BASE_AREA, PRESSURE, depends=ON_AREA)
NET = Equation("q_net = q - gamma*D_f", PRESSURE, "Net pressure", STATICS)
NET_IN_WATER = Equation("q_net = q - gamma*D_f + gamma_w*(D_f - z_w)", PRESSURE, "Net pressure", STATICS)

Solver = Callable[[Trace, LoadCombination], Pressure]


def check(checks: Checklist, each: Check, service: Sequence[LoadCombination], solve: Solver) -> None:
    checks.run_each(each, service, lambda trace, combination: _bearing(trace, solve(trace, combination), combination))


def check_settlement(checks: Checklist, base: Base, service: Sequence[LoadCombination], solve: Solver) -> None:
    def mean(trace: Trace, combination: LoadCombination) -> float:
        gross = solve(trace, combination).mean
        return _net(trace, base, combination, gross) if base.ground.unit_weight else gross

    sides = (base.plan[0], None) if base.outline.continuous else (min(base.plan[::-1]), max(base.plan))
    settlement.check(checks, base.settings.soil, service, sides, mean, base.suffix)


def _bearing(trace: Trace, found: Pressure, combination: LoadCombination) -> Outcome:
    base, gross = found.base, found.peak if found.lifted else found.mean
    if found.tilt and not found.lifted:
        gross = trace.total("q_max", PRESSURE, "Maximum soil pressure", found.corner(1))
    fraction = found.area / moments(base.outline.shapes[0]).area if found.lifted else 1.0
    trace.show(lambda: Figure(_caption(found, combination, fraction, trace.system), _view(found)))
    values = {
        "vertical_load": (found.vertical, FORCE),
        "gross_pressure": (gross, PRESSURE),
        "minimum_pressure": (found.minimum, PRESSURE),
        "contact_fraction": (fraction, NUMBER),
    }
    soil = base.settings.soil
    demand = _net(trace, base, combination, gross) if soil.basis == "net" else gross
    return compare(demand, allowable(trace, soil, combination.basic, base.ground.depth, base.width), values=values)


def _net(trace: Trace, base: Base, combination: LoadCombination, gross: float) -> float:
    if not base.settings.method.self_weight:
        trace.note("With the weights left out the pressure is already net, so the overburden is not deducted.")
        return gross
    ground = base.ground
    operands = {"q": gross, "gamma": ground.unit_weight, "D_f": ground.depth}
    if combination.wet and ground.water:
        return trace.solve(NET_IN_WATER, gamma_w=ground.water.unit_weight, z_w=ground.water.depth, **operands)
    return trace.solve(NET, **operands)


def _caption(found: Pressure, combination: LoadCombination, fraction: float, system: System) -> str:
    offsets = [
        f"{format_quantity(at, SPAN, system, 3)} in {name}" for name, at in zip("xy", found.center, strict=True) if at
    ]
    where = f"; eccentricity {', '.join(offsets)}" if offsets else ""
    share = math.floor(1000 * fraction + 1e-6) / 10
    return f"Gross soil pressure under {combination.name}. {share:g}% in bearing{where}"


def _view(found: Pressure) -> SoilPressure:
    shape = found.base.outline.shapes[0]
    contact = clip(shape, found.plane) if found.lifted else shape
    zero = [point for point in contact if found.plane.at(point) <= 1e-9 * found.peak] if found.lifted else []
    line = (zero[0], zero[-1]) if zero else None
    return SoilPressure(found.base.outline, found.plane, tuple(contact), line, found.center)
