"""What resists sliding: friction or cohesion under the base, and passive pressure on a face."""

from collections.abc import Callable
from dataclasses import dataclass

from footdoc.checks.soil.allowable import soil_value
from footdoc.codes import ibc
from footdoc.codes.ibc import Section
from footdoc.inputs.soil import Soil
from footdoc.symbolic.equation import STATICS, ZERO, Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import FLUID_PRESSURE, FORCE, NUMBER, PRESSURE, SPAN, UNIT_WEIGHT
from footdoc.units.parse import parse_quantity

FRICTION = Equation("F_f = mu*N", FORCE, "Friction", STATICS)
PRESUMED_FRICTION = Equation("F_f = mu*min(N, N_D)", FORCE, "Friction, on dead load at most", Section.PRESUMPTIVE)
COHESION = Equation("F_c = min(c*A, min(N, N_D)/2)", FORCE, "Cohesion, within its limit", Section.COHESION)
GRADIENT = Equation("γ_p = K_p*gamma", FLUID_PRESSURE, "Passive pressure per depth", STATICS)
AT_DEPTH = Equation("p = g*z", PRESSURE, "Passive pressure", STATICS)
AT_CAPPED_DEPTH = Equation("p = g*min(z, z_max)", PRESSURE, "Passive pressure", Section.LATERAL_BEARING)
SUBMERGED = Equation(
    "p = p_dry*(1 - gamma_w*(z - z_w)/(gamma*z))", PRESSURE, "Passive pressure, less buoyancy", STATICS
)
PASSIVE = Equation("F_p = (p_1 + p_2)/2*h*b", FORCE, "Passive force", STATICS)
PASSIVE_FROM_GRADE = Equation("F_p = p*h*b/2", FORCE, "Passive force", STATICS)
_WATER = {"US": "62.4 pcf", "SI": "9.81 kN/m^3"}


@dataclass(frozen=True)
class Water:
    """The water table, `depth` below grade."""

    depth: float
    unit_weight: float


def water_table(trace: Trace, soil: Soil, base: float) -> Water | None:
    """The water, if it rises above a base at this depth."""
    if soil.water_table is None or soil.water_table >= base - 1e-6:
        return None
    return Water(trace.given("z_w", soil.water_table, SPAN, "Depth to the highest water table"), water_weight(trace))


def water_weight(trace: Trace) -> float:
    return trace.given("γ_w", parse_quantity(_WATER[trace.system], UNIT_WEIGHT), UNIT_WEIGHT, "Unit weight of water")


def grips(soil: Soil) -> bool:
    """Whether anything is known of the base's resistance."""
    return soil.value("friction") is not None or soil.value("cohesion") is not None


def on_base(
    trace: Trace, soil: Soil, vertical: float, dead: Callable[[], float], contact: Callable[[], float]
) -> float:
    """The friction and cohesion under a base.

    `dead` and `contact` work out the dead load and the area that bears, where they are needed.
    """
    if vertical <= 0:
        trace.note("The vertical load is not downward, so the base does not grip.")
        return ZERO
    friction = cohesion = ZERO
    if soil.value("friction"):
        mu = soil_value(trace, soil, "friction", "μ", NUMBER, "Friction on the soil")
        if "friction" not in soil.presumed:
            friction = trace.solve(FRICTION, mu=mu, N=vertical)
        elif (N_D := dead()) > 0:
            friction = trace.solve(PRESUMED_FRICTION, mu=mu, N=vertical, N_D=N_D)
    if soil.value("cohesion") and (N_D := dead()) > 0:
        c = soil_value(trace, soil, "cohesion", "c_soil", PRESSURE, "Cohesion")
        cohesion = trace.solve(COHESION, c=c, A=contact(), N=vertical, N_D=N_D)
    if friction and cohesion:
        return trace.total("F_b", FORCE, "Resistance under the base", [(1, friction), (1, cohesion)])
    return friction or cohesion


def passive(
    trace: Trace,
    soil: Soil,
    unit_weight: float,
    water: Water | None,
    bottom: float,
    height: float,
    breadth: float,
) -> float:
    """The passive force on a face of this height whose foot is `bottom` below grade.

    A straight line is drawn between the pressures at its top and foot, which is safe where the true line bends.
    """
    if soil.passive_coefficient:
        K_p = trace.given("K_p", soil.passive_coefficient, NUMBER, "Coefficient of passive pressure")
        gradient = trace.solve(GRADIENT, K_p=K_p, gamma=unit_weight)
    elif soil.value("passive_pressure"):
        gradient = soil_value(trace, soil, "passive_pressure", "γ_p", FLUID_PRESSURE, "Lateral bearing")
    else:
        return ZERO

    def at(z: float, place: str) -> float:
        names = f"p_{place}", f"Passive pressure at the {place}"
        if "passive_pressure" in soil.presumed and z > ibc.DEEPEST_INCREASE:
            z_max = trace.given("z_max", ibc.DEEPEST_INCREASE, SPAN, "Depth to which it grows", Section.LATERAL_BEARING)
            pressure = trace.solve(AT_CAPPED_DEPTH, *names, g=gradient, z=z, z_max=z_max)
        else:
            pressure = trace.solve(AT_DEPTH, *names, g=gradient, z=z)
        if not water or z <= water.depth:
            return pressure
        weights = {"gamma": unit_weight, "gamma_w": water.unit_weight}
        return trace.solve(SUBMERGED, f"p′_{place}", p_dry=pressure, z=z, z_w=water.depth, **weights)

    if bottom - height < 1e-6:
        return trace.solve(PASSIVE_FROM_GRADE, p=at(bottom, "bottom"), h=height, b=breadth)
    top = trace.total("z_top", SPAN, "Depth to the top of the face", [(1, bottom), (-1, height)])
    return trace.solve(PASSIVE, p_1=at(top, "top"), p_2=at(bottom, "bottom"), h=height, b=breadth)
