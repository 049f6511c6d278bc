"""One-way and two-way shear strength of concrete with no stirrups."""

from collections.abc import Callable
from typing import NamedTuple

from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.flexure import Section
from footdoc.codes.aci318.materials import Materials
from footdoc.symbolic.equation import Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import FORCE, NUMBER, STRESS

_ONE_WAY = "Concrete shear strength"
ONE_WAY = Equation("V_c = 2*lam*root*b*d", FORCE, _ONE_WAY, Clause.ONE_WAY_SHEAR, si="0.17*lam*root*b*d")
STEEL_RATIO = Equation("ρ_w = A_s/(b*d)", NUMBER, "Tension reinforcement ratio", Clause.ONE_WAY_SHEAR)
ONE_WAY_BY_STEEL = Equation(
    "V_c = min(8*lam_s*rho_w**(1/3), 5)*lam*root*b*d",
    FORCE,
    _ONE_WAY,
    Clause.ONE_WAY_SHEAR,
    si="min(0.66*lam_s*rho_w**(1/3), 0.42)*lam*root*b*d",
)
_LOWERED = "Reduced for axial tension"
WITH_TENSION = Equation(
    "V_c,t = V_c*max(1 - N_u/(500*psi*b*h), 0)",
    FORCE,
    _LOWERED,
    Clause.SHEAR_WITH_TENSION,
    si="V_c*max(1 - N_u/(3.5*MPa*b*h), 0)",
)
WITH_TENSION_19 = Equation("V_c,t = V_c - min(N_u/(6*b*h)*b*d, V_c)", FORCE, _LOWERED, Clause.SHEAR_WITH_TENSION)
DESIGN = Equation("φV_n = phi*V_n", FORCE, "Design shear strength", Clause.PHI)
ASPECT = Equation("β = max(c_1/c_2, c_2/c_1)", NUMBER, "Aspect ratio of the column", Clause.PUNCHING)
TWO_WAY = {
    sized: Equation(
        f"v_c = min(4, 2 + 4/beta, 2 + alpha_s*d/b_o)*{factors}*root",
        STRESS,
        "Two-way shear strength",
        Clause.PUNCHING,
        si=f"min(0.33, 0.17*(1 + 2/beta), 0.083*(2 + alpha_s*d/b_o))*{factors}*root",
    )
    for sized, factors in ((False, "lam"), (True, "lam_s*lam"))
}
SIZE_FACTOR = Equation(
    "λ_s = min(sqrt(2/(1 + d/(10*inch))), 1)",
    NUMBER,
    "Size effect",
    Clause.SIZE_FACTOR,
    si="min(sqrt(2/(1 + 0.004*per_mm*d)), 1)",
)
DESIGN_STRESS = Equation("φv_c = phi*v_c", STRESS, "Design shear stress", Clause.PHI)
GAMMA_V = Equation("γ_v = 1 - 1/(1 + 2/3*sqrt(b_1/b_2))", NUMBER, "Moment fraction by shear", Clause.GAMMA_V)
_POSITIONS = {4: (40, "interior"), 3: (30, "edge"), 2: (20, "corner")}


class Tension(NamedTuple):
    """A factored axial tension on a section of this thickness."""

    force: float
    thickness: float


def with_tension(trace: Trace, materials: Materials, section: Section, V_c: float, tension: Tension | None) -> float:
    if not tension:
        return V_c
    operands = {"V_c": V_c, "N_u": tension.force, "b": section.width, "h": tension.thickness}
    if materials.year < 2019:
        return trace.solve(WITH_TENSION, **operands)
    return trace.solve(WITH_TENSION_19, d=section.depth, **operands)


def one_way(trace: Trace, materials: Materials, section: Section, *, size_effect: bool) -> float:
    """Vc with no stirrups. 318-19 drops the `size_effect` for a shallow footing."""
    shared = {"lam": materials.lam, "root": materials.root, "b": section.width, "d": section.depth}
    if materials.year < 2019:
        return trace.solve(ONE_WAY, **shared)
    lam_s = size_factor(trace, section.depth, size_effect)
    rho_w = trace.solve(STEEL_RATIO, A_s=section.steel, b=section.width, d=section.depth)
    return trace.solve(ONE_WAY_BY_STEEL, lam_s=lam_s, rho_w=rho_w, **shared)


def size_factor(trace: Trace, depth: float, applies: bool) -> float:
    if applies:
        return trace.solve(SIZE_FACTOR, d=depth)
    return trace.given("λ_s", 1, NUMBER, "No size effect in a shallow footing", Clause.SIZE_EFFECT)


def aspect(trace: Trace, c_1: float, c_2: float) -> float:
    if c_1 == c_2:
        return trace.given("β", 1, NUMBER, "The loaded area is square", Clause.PUNCHING)
    return trace.solve(ASPECT, c_1=c_1, c_2=c_2)


def position_factor(trace: Trace, sides: int) -> float:
    value, position = _POSITIONS[sides]
    return trace.given("α_s", value, NUMBER, f"Section of {sides} sides ({position})", Clause.PUNCHING)


def two_way(
    trace: Trace, materials: Materials, beta: float, sides: int, b_o: float, d: float, size_effect: bool
) -> float:
    """vc with no shear reinforcement."""
    operands = {"beta": beta, "d": d, "b_o": b_o, "lam": materials.lam, "root": materials.root}
    operands |= {"lam_s": size_factor(trace, d, size_effect)} if materials.year >= 2019 else {}
    return trace.solve(TWO_WAY[materials.year >= 2019], alpha_s=position_factor(trace, sides), **operands)


def phi(trace: Trace, materials: Materials, special: bool, yields_first: Callable[[], bool] = lambda: False) -> float:
    """The strength reduction factor for shear. `special` is true under E from a special seismic system.

    Before 318-19 the lower factor is waived for a member that reaches Mn before Vn, which `yields_first` decides.
    """
    if special and (materials.year >= 2019 or not yields_first()):
        return trace.given("φ_v", 0.6, NUMBER, "Factor for shear, special seismic system", Clause.PHI_SEISMIC)
    return trace.given("φ_v", 0.75, NUMBER, "Strength reduction, shear", Clause.PHI_SHEAR)
