"""A singly reinforced rectangular section in bending."""

from dataclasses import dataclass

from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import Materials
from footdoc.symbolic.equation import Equation, Value
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import AREA, LENGTH, MOMENT, NUMBER, STRESS

BLOCK = Equation("a = A_s*f_s/(0.85*f_c*b)", LENGTH, "Depth of the stress block", Clause.STRESS_BLOCK)
STRAIN = Equation("ε_t = 0.003*(beta_1*d/a - 1)", NUMBER, "Net tensile strain", Clause.STRAIN)
BALANCED_STEEL = Equation(
    "A_sb = 0.85*f_c*b*beta_1*d/f_y*(0.003/(0.003 + e_ty))", AREA, "Steel at balanced strain", Clause.STRAIN
)
ELASTIC_STRESS = Equation(
    "f_s = 0.003*E_s/2*(sqrt(1 + 4*0.85*f_c*b*beta_1*d/(0.003*E_s*A_s)) - 1)",
    STRESS,
    "Stress in bars that do not yield",
    Clause.STRAIN,
)
TENSION_CONTROLLED = Equation("ε_tc = e_ty + 0.003", NUMBER, "Tension-controlled strain", Clause.PHI_FLEXURE)
PHI_TRANSITION = Equation(
    "φ = max(0.65, 0.65 + 0.25*(e_t - e_ty)/(e_tc - e_ty))", NUMBER, "Strength reduction factor", Clause.PHI_FLEXURE
)
NOMINAL = Equation("M_n = A_s*f_s*(d - a/2)", MOMENT, "Nominal moment strength", Clause.FLEXURE)
DESIGN = Equation("φM_n = phi*M_n", MOMENT, "Design moment strength", Clause.FLEXURE)
REQUIRED = Equation(
    "A_s,req = 0.85*f_c*b/f_y*(d - sqrt(d**2 - 2*M_u/(0.9*0.85*f_c*b)))",
    AREA,
    "Reinforcement required",
    Clause.FLEXURE,
)


@dataclass(frozen=True)
class Section:
    width: float
    depth: float
    steel: float


@dataclass(frozen=True)
class Strength:
    strain: float
    nominal: float
    design: float


def strength(trace: Trace, materials: Materials, section: Section) -> Strength:
    b, d, A_s = section.width, section.depth, section.steel
    concrete = {"f_c": materials.f_c, "b": b, "beta_1": materials.beta_1, "d": d}
    f_s = materials.f_y
    if A_s > trace.quiet.solve(BALANCED_STEEL, f_y=f_s, e_ty=materials.yield_strain, **concrete):
        trace.note("The section is over-reinforced, so its bars do not yield.")
        f_s = trace.solve(ELASTIC_STRESS, E_s=materials.E_s, A_s=A_s, **concrete)
    a = trace.solve(BLOCK, A_s=A_s, f_s=f_s, f_c=materials.f_c, b=b)
    strain = trace.solve(STRAIN, beta_1=materials.beta_1, d=d, a=a)
    factor = phi(trace, materials, strain)
    M_n = trace.solve(NOMINAL, A_s=A_s, f_s=f_s, d=d, a=a)
    return Strength(strain, M_n, trace.solve(DESIGN, phi=factor, M_n=M_n))


def phi(trace: Trace, materials: Materials, strain: float) -> float:
    limit = _tension_controlled(trace, materials)
    if trace.at_most(limit, strain, "tension-controlled, so φ = 0.9", "not tension-controlled", Clause.PHI_FLEXURE):
        return Value(0.9, "φ")
    return trace.solve(PHI_TRANSITION, e_t=strain, e_ty=materials.yield_strain, e_tc=limit)


def minimum_strain(trace: Trace, materials: Materials) -> float:
    if materials.year >= 2019:
        return _tension_controlled(trace, materials)
    return trace.given("ε_min", 0.004, NUMBER, "Minimum net tensile strain", Clause.STRAIN_LIMIT)


def steel_required(trace: Trace, materials: Materials, section: Section, M_u: float) -> float | None:
    """The steel that carries `M_u` with φ = 0.9, or None if no tension-controlled section of this size does."""
    quiet, f_c, f_y = trace.quiet, materials.f_c, materials.f_y
    operands = {"f_c": f_c, "f_y": f_y, "b": section.width, "d": section.depth, "M_u": M_u}
    try:
        block = quiet.solve(BLOCK, A_s=quiet.solve(REQUIRED, **operands), f_s=f_y, f_c=f_c, b=section.width)
    except Unsolvable:
        return None
    limit = _tension_controlled(quiet, materials)
    if block > 0 and quiet.solve(STRAIN, beta_1=materials.beta_1, d=section.depth, a=block) < limit:
        return None
    return trace.solve(REQUIRED, **operands)


def _tension_controlled(trace: Trace, materials: Materials) -> float:
    if materials.year >= 2019:
        return trace.solve(TENSION_CONTROLLED, e_ty=materials.yield_strain)
    return trace.given("ε_tc", 0.005, NUMBER, "Tension-controlled strain", Clause.PHI_FLEXURE)
