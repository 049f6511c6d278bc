"""A pier's embedment against lateral load, by the IBC's formulas for posts."""

from functools import partial

from footdoc.advice import Advised
from footdoc.checks.loading import LoadCombination, LoadCombinations
from footdoc.checks.soil.allowable import soil_value
from footdoc.codes.ibc import Section
from footdoc.foundations.pier.member import RIGID_WIDTHS, Lateral, Shaft
from footdoc.mechanics.roots import crossing
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import (
    Check,
    Outcome,
    at_most,
    compare,
    lacks_input,
    not_applicable,
    not_checked,
    to_provide,
)
from footdoc.symbolic.dependence import ON_PLAN
from footdoc.symbolic.equation import GEOMETRY, STATICS, Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import FLUID_PRESSURE, FORCE, LENGTH, NUMBER, PRESSURE, SPAN

DIAGONAL = Equation("b = 1.414214*D", LENGTH, "Diagonal of the square", GEOMETRY)
DOUBLED = Equation("γ_p,2 = 2*g", FLUID_PRESSURE, "Doubled, for an isolated pole", Section.ISOLATED_POLE)
SUBMERGED = Equation(
    "γ′_p = g*(1 - gamma_w*(d - z_w)/(gamma*d))", FLUID_PRESSURE, "Less buoyancy, as at the bottom", STATICS
)
AT_THIRD = Equation("S_1 = g*min(d, d_max)/3", PRESSURE, "Lateral bearing at a third of the depth", Section.POST)
AT_BOTTOM = Equation("S_3 = g*min(d, d_max)", PRESSURE, "Lateral bearing at the bottom", Section.CONSTRAINED_POST)
HEIGHT = Equation("h = M/P", SPAN, "Height of the resultant", STATICS)
FACTOR = Equation("A = 2.34*P/(S*b)", SPAN, "Embedment factor", Section.POST)
FREE = Equation("d_req = 0.5*A*(1 + sqrt(1 + 4.36*h/A))", SPAN, "Required embedment", Section.POST)
FREE_MOMENT = Equation("d_req = 0.5*sqrt(4.36*2.34*M/(S*b))", SPAN, "Required embedment, with no shear", Section.POST)
HELD = Equation("d_req = sqrt(4.25*M/(S*b))", SPAN, "Required embedment", Section.CONSTRAINED_POST)
RIGID_DEPTH = Equation("d_rigid = 6*D", SPAN, "Deepest rigid shaft", Section.RIGID_SHAFT)
EXPOSED = Check("exposed_shaft", "Loads on the shaft above grade", STATICS, NUMBER, depends=ON_PLAN)
_EXPOSED = Advised(
    "No wind or earthquake is applied to the shaft above grade.", "Give it as a shear, in loads.W or loads.E."
)
_DEEPEST = 144.0
_NO_BEARING = Advised(
    "The allowable lateral bearing is not given.", "Give soil.passive_pressure, as in 200 psf/ft, or soil.class."
)
_SLENDER = "The shaft is over six widths deep, and too slender to be taken as rigid."


def check(checks: Checklist, shaft: Shaft, tried: LoadCombinations) -> None:
    pier, service = shaft.given, [each.unreduced for each in tried.service]
    if pier.stands_tall and not pier.has_wind_or_earthquake:
        checks.run(EXPOSED, lambda _: not_checked(_EXPOSED))
    clause = Section.CONSTRAINED_POST if pier.constrained else Section.POST
    each = Check("lateral_embedment", "Embedment for lateral load", clause, SPAN, depends=ON_PLAN)
    if not shaft.is_pushed:
        checks.run(each, lambda _: not_applicable("No shear or moment acts on it."))
        return
    if not pier.soil.value("passive_pressure"):
        checks.run(each, lambda _: lacks_input(_NO_BEARING))
        return
    checks.run_each(each, service, partial(_embedment, shaft))
    if not pier.embedded_post:
        depends = ON_PLAN._replace(must_be_checked=True)
        rigid = Check("rigid_shaft", "Shaft taken as rigid", Section.RIGID_SHAFT, SPAN, True, depends=depends)
        checks.run(rigid, partial(_rigid, shaft, service))
    if pier.constrained:
        slab = Check("slab_force", "Factored force on the slab", STATICS, FORCE, True, depends=ON_PLAN)
        checks.run_each(slab, tried.strength, partial(_on_slab, shaft))


def _gradient(trace: Trace, shaft: Shaft, combination: LoadCombination) -> float:
    soil = shaft.given.soil
    found = soil_value(trace, soil, "passive_pressure", "γ_p", FLUID_PRESSURE, "Lateral bearing")
    if shaft.given.isolated:
        found = trace.solve(DOUBLED, g=found)
    if (water := shaft.water) and combination.wet:
        weights = {"gamma": shaft.soil_weight(trace), "gamma_w": water.unit_weight}
        found = trace.solve(SUBMERGED, g=found, d=shaft.depth, z_w=water.depth, **weights)
    return found


def _needed(trace: Trace, shaft: Shaft, acting: Lateral, gradient: float, breadth: float, depth: float) -> float:
    """The embedment that the pressure at this depth would need."""
    limit = trace.given("d_max", _DEEPEST, SPAN, "Deepest soil that adds pressure", Section.POST)
    pressure = trace.solve(AT_BOTTOM if shaft.given.constrained else AT_THIRD, g=gradient, d=depth, d_max=limit)
    if shaft.given.constrained or not acting.shear:
        return trace.solve(HELD if shaft.given.constrained else FREE_MOMENT, M=acting.moment, S=pressure, b=breadth)
    height = trace.solve(HEIGHT, M=acting.moment, P=acting.shear)
    return trace.solve(FREE, A=trace.solve(FACTOR, P=acting.shear, S=pressure, b=breadth), h=height)


def _required(trace: Trace, shaft: Shaft, combination: LoadCombination) -> float:
    """Below any soil that is ignored."""
    acting = shaft.lateral(trace, combination)
    if not (acting.moment or (acting.shear and not shaft.given.constrained)):
        return trace.given("d_req", 0.0, SPAN, "Nothing turns it")
    breadth = shaft.size if shaft.top.is_round else trace.solve(DIAGONAL, D=shaft.size)
    needed = partial(
        _needed, shaft=shaft, acting=acting, gradient=_gradient(trace, shaft, combination), breadth=breadth
    )
    if (depth := needed(trace.quiet, depth=_DEEPEST)) < _DEEPEST:
        depth = crossing(lambda at: at - needed(trace.quiet, depth=at), depth, _DEEPEST)
    return needed(trace, depth=trace.found("d_t", depth, SPAN, "Trial embedment, which the formula returns"))


def _embedment(shaft: Shaft, trace: Trace, combination: LoadCombination) -> Outcome:
    required = _required(trace, shaft, combination)
    if required and shaft.ignored:
        required = trace.total("D_req", SPAN, "Required depth", [(1, shaft.ignored), (1, required)])
    return compare(required, shaft.depth)


def _rigid(shaft: Shaft, service: list[LoadCombination], trace: Trace) -> Outcome:
    deepest = RIGID_WIDTHS * shaft.size + 1e-6
    if shaft.depth <= deepest:
        return at_most(shaft.depth, trace.solve(RIGID_DEPTH, D=shaft.size))
    if max((_embedment(shaft, trace.quiet, each).demand or 0.0 for each in service), default=0.0) <= deepest:
        return not_checked(f"{_SLENDER} Its top six widths are enough for the lateral load.", advisory=True)
    advice = "Widen it, or name a flexible-pile analysis in by_others.rigid_shaft."
    return not_checked(Advised(f"{_SLENDER} It needs an analysis as a flexible pile.", advice))


def _on_slab(shaft: Shaft, trace: Trace, combination: LoadCombination) -> Outcome:
    acting = shaft.lateral(trace, combination)
    terms = [(1, acting.shear), (1, shaft.soil_force(trace, acting.moment))]
    force = trace.total("F_u", FORCE, "Force on the slab", terms)
    return to_provide(force, "The slab must take this force. The slab itself is not checked.")
