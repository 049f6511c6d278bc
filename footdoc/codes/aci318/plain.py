"""Plain concrete cast against soil."""

from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import Materials, length
from footdoc.symbolic.equation import Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import FORCE, LENGTH, MOMENT, NUMBER, STRESS

DEPTH = Equation("h_d = h - 2*inch", LENGTH, "Design thickness, plain concrete", Clause.PLAIN_DEPTH, si="h - 50*mm")
FLEXURE = Equation(
    "φM_n = phi*5*lam*root*(b*h**2/6)",
    MOMENT,
    "Moment strength of plain concrete",
    Clause.PLAIN_FLEXURE,
    si="phi*0.42*lam*root*(b*h**2/6)",
)
ONE_WAY = Equation(
    "φV_n = phi*(4/3)*lam*root*b*h",
    FORCE,
    "Shear strength of plain concrete",
    Clause.PLAIN_SHEAR,
    si="phi*0.11*lam*root*b*h",
)
TWO_WAY = Equation(
    "φv_n = phi*min(1 + 2/beta, 2)*(4/3)*lam*root",
    STRESS,
    "Two-way strength of plain concrete",
    Clause.PLAIN_SHEAR,
    si="phi*min(1 + 2/beta, 2)*0.11*lam*root",
)


def phi(trace: Trace, materials: Materials) -> float:
    value = 0.55 if materials.year == 2005 else 0.6
    return trace.given("φ_p", value, NUMBER, "Reduction factor for plain concrete", Clause.PHI_PLAIN)


def strength(trace: Trace, equation: Equation, materials: Materials, width: float, thickness: float) -> float:
    """The design strength by `FLEXURE` or `ONE_WAY`."""
    factor, h = phi(trace, materials), trace.solve(DEPTH, h=thickness)
    return trace.solve(equation, phi=factor, lam=materials.lam, root=materials.root, b=width, h=h)


def minimum_thickness(trace: Trace) -> float:
    return trace.given("h_min", length(trace, 8, 200), LENGTH, "Minimum thickness", Clause.PLAIN_THICKNESS)
