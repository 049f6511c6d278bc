"""Tied columns and pedestals: axial limits, slenderness, shear and ties."""

from footdoc.advice import Advised
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import Materials
from footdoc.symbolic.equation import Equation, Value
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from footdoc.units.table import PCF

MAXIMUM_MAGNIFIER = 1.4

MINIMUM_STEEL = Equation("A_st,min = 0.01*A_g/2", AREA, "Minimum, on half of the section", Clause.REDUCED_AREA)
MAXIMUM_STEEL = Equation("A_st,max = 0.08*A_g", AREA, "Maximum reinforcement", Clause.COLUMN_STEEL)
EFFECTIVE_SHARE = Equation(
    "k_e = max(A_st/(0.01*A_g), 0.5)", NUMBER, "Share of the concrete counted, under 1% steel", Clause.REDUCED_AREA
)
EFFECTIVE_STRENGTH = Equation("f′_c,e = k*f_c", STRESS, "Strength over the whole section", Clause.REDUCED_AREA)
AXIAL = Equation(
    "φP_n,max = 0.65*0.80*(0.85*f_c*(A_g - A_st) + f_y*A_st)", FORCE, "Maximum axial strength", Clause.COLUMN_AXIAL
)
TENSION = Equation("φP_nt = 0.9*f_y*A_st", FORCE, "Strength in tension", Clause.COLUMN_TENSION)

SLENDERNESS = Equation("kℓ/r = 2*h/(k*b)", NUMBER, "Slenderness, as a cantilever", Clause.SLENDERNESS)
MODULUS = Equation(
    "E_c = 57000*k*sqrt(f_c)",
    STRESS,
    "Modulus of the concrete",
    Clause.CONCRETE_MODULUS,
    si="4700*k*sqrt(f_c)",
    empirical={"f_c": STRESS},
)
BUCKLING = Equation("P_c = 9.87*0.2*E_c*I_g/(2*h)**2", FORCE, "Buckling load, all sustained", Clause.MAGNIFIER)
MAGNIFIER = Equation("δ = 1/(1 - P/(0.75*P_c))", NUMBER, "Moment magnifier", Clause.MAGNIFIER)
MAGNIFIED = Equation(
    "M_c = delta*max(abs(M), P*(0.6*inch + 0.03*b))",
    MOMENT,
    "Magnified moment",
    Clause.MAGNIFIER,
    si="delta*max(abs(M), P*(15*mm + 0.03*b))",
)

_COMPRESSED = "Raised for axial compression"
WITH_COMPRESSION = Equation(
    "V_c,N = V_c*(1 + N_u/(2000*psi*A_g))",
    FORCE,
    _COMPRESSED,
    Clause.SHEAR_WITH_COMPRESSION,
    si="V_c*(1 + N_u/(14*MPa*A_g))",
)
WITH_COMPRESSION_19 = Equation(
    "V_c,N = min(V_c + min(N_u/(6*A_g), 0.05*f_c)*b*d, 5*lam*root*b*d)",
    FORCE,
    _COMPRESSED,
    Clause.SHEAR_WITH_COMPRESSION,
    si="min(V_c + min(N_u/(6*A_g), 0.05*f_c)*b*d, 0.42*lam*root*b*d)",
)
_LOWERED = "Reduced for axial tension"
WITH_TENSION = Equation(
    "V_c,N = V_c*max(1 - N_u/(500*psi*A_g), 0)",
    FORCE,
    _LOWERED,
    Clause.SHEAR_WITH_TENSION,
    si="V_c*max(1 - N_u/(3.5*MPa*A_g), 0)",
)
WITH_TENSION_19 = Equation("V_c,N = V_c - min(N_u/(6*A_g)*b*d, V_c)", FORCE, _LOWERED, Clause.SHEAR_WITH_TENSION)
WITHOUT_SHEAR_STEEL = Equation(
    "V_n = 0.5*V_c", FORCE, "Limit, as the ties do not count for shear", Clause.COLUMN_SHEAR_STEEL
)
BOTH_WAYS = Equation(
    "φV_n,xy = 1.5*V/(abs(V_x)/R_x + abs(V_y)/R_y)", FORCE, "Strength with shear both ways", Clause.BIAXIAL_SHEAR
)
TIE_SPACING = Equation("s_max = min(16*d_b, 48*d_t, b)", LENGTH, "Maximum spacing of ties", Clause.TIE_SPACING)


def modulus(trace: Trace, materials: Materials) -> float:
    share = min(1.0, (materials.unit_weight / (145 * PCF)) ** 1.5) if materials.lightweight else 1.0
    return trace.solve(MODULUS, k=Value(round(share, 3)), f_c=materials.f_c)


def magnifier(trace: Trace, load: float, critical: float, advice: str) -> float:
    """`advice` is for a member that is too slender."""
    if load > 0.75 * critical * (1 - 1 / MAXIMUM_MAGNIFIER):
        raise Unsolvable(Advised("It is so slender that its moments grow by over 40%.", advice))
    return trace.solve(MAGNIFIER, P=load, P_c=critical)
