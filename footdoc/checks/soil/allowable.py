"""The allowable bearing pressure."""

from footdoc.codes.combinations import Combination
from footdoc.codes.ibc import Section
from footdoc.inputs.soil import Soil
from footdoc.symbolic.equation import Equation
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import GRADIENT, PRESSURE, SPAN, Kind

REPORT = "Geotechnical report"
RISE = Equation("Δq = k*max(x - x_0, 0*ft)", PRESSURE, "Increase", REPORT, si="k*max(x - x_0, 0*m)")
CAPPED = Equation("q_a = min(q, q_cap)", PRESSURE, "Allowable pressure, at this size", REPORT)
SCALED = Equation("q_a,c = q_a*q_case/q_basic", PRESSURE, "Allowable pressure for these loads", REPORT)


def soil_value(trace: Trace, soil: Soil, key: str, symbol: str, kind: Kind, title: str) -> float:
    """A value of the soil, marked if it is presumptive."""
    if key in soil.presumed:
        return trace.given(symbol, soil.presumed[key], kind, f"{title}, presumptive", Section.PRESUMPTIVE)
    return trace.given(symbol, getattr(soil, key), kind, title)


def allowable(trace: Trace, soil: Soil, combination: Combination, depth: float, width: float) -> float:
    title, special = f"Allowable {soil.basis} pressure", None
    if combination.dead_only and soil.allowable_bearing_dead:
        special = soil.allowable_bearing_dead, f"{title}, dead load alone"
    elif combination.transient and soil.allowable_bearing_transient:
        special = soil.allowable_bearing_transient, f"{title}, with wind or earthquake"
    if not soil.rises:
        if special:
            return trace.given("q_a", special[0], PRESSURE, special[1])
        return soil_value(trace, soil, "allowable_bearing", "q_a", PRESSURE, title)
    basic = soil_value(trace, soil, "allowable_bearing", "q_basic", PRESSURE, f"{title}, basic")
    terms: list[Product] = [(1, basic)]
    for name, size in (("depth", depth), ("width", width)):
        if increase := getattr(soil, f"increase_per_{name}"):
            k = trace.given(f"k_{name}", increase.of(basic), GRADIENT, f"Increase with {name}")
            start = trace.given(
                f"{name[0]}_0", getattr(soil, f"minimum_{name}"), SPAN, f"The {name} from which it counts"
            )
            terms.append((1, trace.solve(RISE, f"Δq_{name}", f"Increase for {name}", k=k, x=size, x_0=start)))
    cap = trace.given("q_cap", soil.maximum_bearing or 0, PRESSURE, "Maximum allowable pressure")
    value = trace.solve(CAPPED, q=trace.total("q_sum", PRESSURE, "With the increases", terms, REPORT), q_cap=cap)
    if not special:
        return value
    return trace.solve(SCALED, q_a=value, q_case=trace.given("q_case", special[0], PRESSURE, special[1]), q_basic=basic)
