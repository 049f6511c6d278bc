"""Immediate settlement: elastic, or scaled from a plate-load test."""

from collections.abc import Callable, Sequence
from functools import partial

from footdoc.advice import Advised
from footdoc.checks.loading import LoadCombination
from footdoc.inputs.soil import PlateTest, Soil
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, lacks_input, not_evaluated
from footdoc.symbolic.dependence import ON_PLAN
from footdoc.symbolic.equation import GEOMETRY, Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import LENGTH, NUMBER, PRESSURE, SPAN

ELASTICITY, PLATE_TEST = "Elastic half-space", "Plate-load test"
ASPECT = Equation("m_s = L/B", NUMBER, "Aspect ratio", GEOMETRY)
SHAPE = Equation(
    "I = 0.6366*(ln(r + sqrt(1 + r**2)) + r*ln((1 + sqrt(1 + r**2))/r))",
    NUMBER,
    "Shape factor, at the center",
    ELASTICITY,
)
ELASTIC = Equation("δ = q*B*(1 - nu**2)*I/E", LENGTH, "Elastic settlement", ELASTICITY)
SHAPE_RATIO = Equation("I_r = I/1.122", NUMBER, "Shape factor relative to a square", ELASTICITY)
SCALED = {
    "cohesive": Equation("δ = s_p*(q/q_p)*(B/B_p)*I_r", LENGTH, "Settlement, cohesive soil", PLATE_TEST),
    "granular": Equation("δ = s_p*(q/q_p)*(2*B/(B + B_p))**2*I_r", LENGTH, "Settlement, granular soil", PLATE_TEST),
}
ELASTIC_METHOD = (
    "Immediate settlement at the center of a uniform load on deep, uniform, elastic soil. It excludes consolidation, "
    "creep, tilt and nearby footings, and takes no credit for depth or rigidity"
)
PLATE_METHOD = (
    "Scaled by Terzaghi and Peck's rule, in proportion to pressure. A plate loads only the soil within about two of "
    "its widths, and shows no consolidation or creep"
)
UNKNOWN = Advised(
    "Settlement is not evaluated; see the geotechnical report.",
    "Give soil.modulus and soil.poisson, or soil.plate_test, with soil.allowable_settlement.",
)
CONTINUOUS = 10
"""A strip would settle without limit in this theory, so a wall footing is taken as this many widths long."""

MeanPressure = Callable[[Trace, LoadCombination], float]


def check(
    checks: Checklist,
    soil: Soil,
    service: Sequence[LoadCombination],
    sides: tuple[float, float | None],
    pressure: MeanPressure,
    suffix: str = "",
) -> None:
    """Check elastic settlement. `sides` are the short side and the long, which is None for a continuous footing."""
    name, title = "settlement" + (suffix and f".{suffix}"), "Settlement" + (suffix and f" of {suffix}")
    methods = [*[None] * bool(soil.modulus), *filter(None, [soil.plate_test])]
    each = Check(
        name,
        title,
        PLATE_TEST if soil.plate_test and not soil.modulus else ELASTICITY,
        LENGTH,
        depends=ON_PLAN._replace(part=suffix),
    )
    lasting = [combination for combination in service if not combination.basic.transient]
    if methods:
        checks.run_each_at(each, lasting or service, methods, partial(_settles, soil, sides, pressure))
    else:
        checks.run(each, lambda _: not_evaluated(UNKNOWN))


def _settles(
    soil: Soil,
    sides: tuple[float, float | None],
    pressure: MeanPressure,
    trace: Trace,
    combination: LoadCombination,
    plate: PlateTest | None,
) -> Outcome:
    (width, length), q = sides, pressure(trace, combination)
    if q < 0:
        q = trace.given("q", 0.0, PRESSURE, "The soil is not loaded beyond its overburden")
    if length:
        aspect = trace.solve(ASPECT, L=length, B=width)
    else:
        aspect = trace.given("m_s", CONTINUOUS, NUMBER, "Length over width, taken for a wall")
    shape = trace.solve(SHAPE, r=aspect)
    found = _scaled(trace, plate, q, width, shape) if plate else _elastic(trace, soil, q, width, shape)
    if found is None:
        return lacks_input(
            Advised("The plate was tested at a lower pressure than this.", "Give a test at this pressure or more.")
        )
    if soil.allowable_settlement is None:
        return lacks_input(
            Advised("No allowable settlement is stated.", "Give soil.allowable_settlement."), found, advisory=True
        )
    return compare(found, trace.given("δ_a", soil.allowable_settlement, LENGTH, "Allowable settlement"))


def _elastic(trace: Trace, soil: Soil, q: float, width: float, shape: float) -> float:
    modulus = trace.given("E_soil", soil.modulus or 0, PRESSURE, "Modulus of the soil")
    nu = trace.given("ν", soil.poisson or 0, NUMBER, "Poisson's ratio")
    return trace.solve(ELASTIC, q=q, B=width, nu=nu, I=shape, E=modulus)


def _scaled(trace: Trace, plate: PlateTest, q: float, width: float, shape: float) -> float | None:
    q_p = trace.given("q_p", plate.pressure, PRESSURE, "Pressure on the plate")
    if not trace.at_most(q, q_p, "within the test", "beyond the test", PLATE_TEST):
        return None
    B_p = trace.given("B_p", plate.width, SPAN, "Width of the plate")
    s_p = trace.given("δ_p", plate.settlement, LENGTH, "Settlement of the plate")
    ratio = trace.solve(SHAPE_RATIO, I=shape)
    return trace.solve(SCALED[plate.soil], s_p=s_p, q=q, q_p=q_p, B=width, B_p=B_p, I_r=ratio)
