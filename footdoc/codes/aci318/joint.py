"""Load transfer where a column or wall meets a footing: bearing, dowels and shear friction."""

from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import Materials, stress
from footdoc.symbolic.equation import Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA, FORCE, NUMBER, STRESS

CONFINEMENT = Equation("k_b = min(sqrt(A_2/A_1), 2)", NUMBER, "Confinement factor", Clause.BEARING)
ON_SUPPORT = Equation("φB_n,f = phi*k_b*0.85*f_c*A_1", FORCE, "Bearing strength of the footing", Clause.BEARING)
ON_MEMBER = Equation("φB_n,c = phi*0.85*f_c*A_1", FORCE, "Bearing strength of the member", Clause.BEARING)
WEAKER = Equation("φB_n = min(B_f, B_c)", FORCE, "Governing bearing strength", Clause.BEARING)
WITH_DOWELS = Equation("φB_n,d = B_n + phi*A_s*f_y", FORCE, "Bearing strength with the dowels", Clause.DOWEL_FORCE)
MINIMUM_DOWELS = Equation("A_min = 0.005*A_g", AREA, "Minimum dowel area", Clause.DOWEL_MINIMUM)
DOWELS_IN_COMPRESSION = Equation(
    "A_req = max(A_min, (P_u - B_n)/(phi*f_y))", AREA, "Dowel area, with compression beyond bearing", Clause.DOWEL_FORCE
)
DOWELS_IN_TENSION = Equation(
    "A_req = max(A_min, -P_u/(0.9*f_y))", AREA, "Dowel area, with the net tension", Clause.DOWEL_FORCE
)
BEYOND_BEARING = Equation(
    "A_s,req = (P_u - min(B_n, P_u))/(phi*f_y)", AREA, "Dowels for the compression beyond bearing", Clause.DOWEL_FORCE
)
FOR_UPLIFT = Equation("A_s,req = -P_u/(0.9*f_y)", AREA, "Dowels for the uplift", Clause.DOWEL_FORCE)
LEFT_FOR_FRICTION = Equation(
    "A_vf = A_s - min(-P_u/(0.9*f_y), A_s)", AREA, "Dowel area left after the net tension", Clause.SHEAR_FRICTION
)
MU = Equation("μ = k*lam", NUMBER, "Coefficient of friction at the interface", Clause.FRICTION_COEFFICIENT)
_LIMIT = "Maximum shear friction"
FRICTION_LIMIT = Equation(
    "V_max = min(0.2*f_c, 800*psi)*A_c", FORCE, _LIMIT, Clause.FRICTION_LIMIT, si="min(0.2*f_c, 5.5*MPa)*A_c"
)
ROUGH_FRICTION_LIMIT = Equation(
    "V_max = min(0.2*f_c, 480*psi + 0.08*f_c, 1600*psi)*A_c",
    FORCE,
    _LIMIT,
    Clause.FRICTION_LIMIT,
    si="min(0.2*f_c, 3.3*MPa + 0.08*f_c, 11*MPa)*A_c",
)
FRICTION = Equation("V_n = min(mu*A_vf*f_y, V_max)", FORCE, "Shear friction strength", Clause.SHEAR_FRICTION)


def phi_bearing(trace: Trace) -> float:
    return trace.given("φ_b", 0.65, NUMBER, "Reduction factor for bearing", Clause.PHI_BEARING)


def usable_yield(trace: Trace, materials: Materials, ksi: float, megapascals: float, use: str) -> float:
    """fy, or the limit that the code puts on it for one use."""
    limit = stress(trace, ksi, megapascals)
    if materials.f_y <= limit * (1 + 1e-9):
        return materials.f_y
    return trace.given("f_y,lim", limit, STRESS, f"Maximum fy {use}", Clause.MATERIALS)


def compression_yield(trace: Trace, materials: Materials) -> float:
    return usable_yield(trace, materials, 80, 550, "in compression")


def shear_friction(trace: Trace, materials: Materials, steel: float, f_c: float, area: float, rough: bool) -> float:
    """Vn across a joint. `f_c` is that of the weaker concrete."""
    surface = (1.0, "Interface roughened") if rough else (0.6, "Interface not roughened")
    k = trace.given("k_μ", surface[0], NUMBER, surface[1], Clause.FRICTION_COEFFICIENT)
    mu = trace.solve(MU, k=k, lam=materials.lam)
    f_y = usable_yield(trace, materials, 60, 420, "in shear friction")
    higher = rough and not materials.lightweight and materials.year > 2005
    limit = trace.solve(ROUGH_FRICTION_LIMIT if higher else FRICTION_LIMIT, f_c=f_c, A_c=area)
    return trace.solve(FRICTION, mu=mu, A_vf=steel, f_y=f_y, V_max=limit)
