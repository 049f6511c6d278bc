"""Minimum reinforcement, spacing, cover and depth."""

from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.flexure import Section
from footdoc.codes.aci318.materials import ROUNDED, Materials, length, stress
from footdoc.codes.bars import Bar
from footdoc.symbolic.equation import Equation, Value
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA, LENGTH, NUMBER, STRESS

SLAB_RATIO = Equation(
    "ρ_min = max(0.0018*(60000*psi)/f_y, 0.0014)",
    NUMBER,
    "Minimum reinforcement ratio for this grade",
    Clause.SLAB_MINIMUM,
    si="max(0.0018*(420*MPa)/f_y, 0.0014)",
)
SLAB_MINIMUM = Equation("A_s,min = rho*b*h", AREA, "Minimum reinforcement, slab", Clause.SLAB_MINIMUM)
BEAM_MINIMUM = Equation(
    "A_s,beam = max(3*sqrt(f_c), 200*psi)*b*d/f_y",
    AREA,
    "Minimum reinforcement, beam",
    Clause.BEAM_MINIMUM,
    si="max(0.25*sqrt(f_c), 1.4*MPa)*b*d/f_y",
    empirical={"f_c": STRESS},
)
GREATER_MINIMUM = Equation("A_s,min = max(A_slab, A_beam)", AREA, "Minimum reinforcement", Clause.BEAM_MINIMUM)
BAND_SHARE = Equation("γ_s = 2/(long/short + 1)", NUMBER, "Share of the steel in the central band", Clause.BAND)
BAND_STEEL = Equation("A_band,req = gamma_s*max(A_req, A_min)", AREA, "Steel needed in the band", Clause.BAND)
PUNCHING_TRIGGER = Equation(
    "v_lim = phi*2*lam_s*lam*root",
    STRESS,
    "Stress that calls for more steel",
    Clause.PUNCHING_STEEL,
    si="phi*0.17*lam_s*lam*root",
)
PUNCHING_MINIMUM = Equation(
    "A_s,min = 5*v_uv*b_slab*b_o/(phi*alpha_s*f_y)",
    AREA,
    "Minimum reinforcement under the column",
    Clause.PUNCHING_STEEL,
)
MAXIMUM_SPACING = {
    clause: Equation("s_max = min(k*h, 18*inch)", LENGTH, "Maximum spacing", clause, si="min(k*h, 450*mm)")
    for clause in (Clause.TWO_WAY_SPACING, Clause.ONE_WAY_SPACING, Clause.SHRINKAGE_SPACING, Clause.WALL_SPACING)
}
SHRINKAGE = Equation("A_s,min = rho*b*h", AREA, "Shrinkage and temperature steel", Clause.SHRINKAGE)
WALL_STEEL = Equation("A_min = rho*A_g", AREA, "Minimum vertical reinforcement of the wall", Clause.WALL_DOWELS)
SERVICE_STRESS = Equation("f_s = 2/3*f_y", STRESS, "Stress in service", Clause.CRACK_SPACING)
CRACK_SPACING = Equation(
    "s_max = min(15*inch*(40000*psi)/f_s - 2.5*c, 12*inch*(40000*psi)/f_s)",
    LENGTH,
    "Maximum spacing",
    Clause.CRACK_SPACING,
    si="min(380*mm*(280*MPa)/f_s - 2.5*c, 300*mm*(280*MPa)/f_s)",
)
MINIMUM_CLEAR = Equation(
    "s_min = max(1*inch, d_b, 4/3*d_agg)",
    LENGTH,
    "Minimum clear spacing",
    Clause.CLEAR_SPACING,
    si="max(25*mm, d_b, 4/3*d_agg)",
)
CLEAR_IN_COLUMN = Equation(
    "s_min = max(1.5*inch, 1.5*d_b, 4/3*d_agg)",
    LENGTH,
    "Minimum clear spacing in a column",
    Clause.COLUMN_BAR_SPACING,
    si="max(40*mm, 1.5*d_b, 4/3*d_agg)",
)


def slab_ratio(trace: Trace, materials: Materials, clause: Clause = Clause.SLAB_MINIMUM) -> float:
    grade_60 = stress(trace, 60, 420)
    if materials.year >= 2019 or 1 / ROUNDED <= materials.f_y / grade_60 <= ROUNDED:
        return trace.given("ρ_min", 0.0018, NUMBER, "Minimum reinforcement ratio", clause)
    if materials.f_y < grade_60:
        return trace.given("ρ_min", 0.002, NUMBER, "Minimum reinforcement ratio for this grade", clause)
    return trace.solve(SLAB_RATIO, f_y=materials.f_y)


def slab_minimum(trace: Trace, materials: Materials, width: float, thickness: float, symbol: str = "") -> float:
    return trace.solve(SLAB_MINIMUM, symbol, rho=slab_ratio(trace, materials), b=width, h=thickness)


def shrinkage_steel(trace: Trace, materials: Materials, width: float, thickness: float) -> float:
    return trace.solve(SHRINKAGE, rho=slab_ratio(trace, materials, Clause.SHRINKAGE), b=width, h=thickness)


def wall_ratio(trace: Trace, materials: Materials, bar: Bar | None, *, vertical: bool) -> float:
    """Small bars of Grade 60 (420) or more may be fewer. With the bar unknown, the higher ratio is taken."""
    small = bool(bar and bar.diameter <= 0.63 and materials.f_y * ROUNDED >= stress(trace, 60, 420))
    value = ((0.0025, 0.002), (0.0015, 0.0012))[vertical][small]
    return trace.given("ρ_wall", value, NUMBER, "Minimum ratio, for this bar and grade", Clause.WALL_MINIMUM)


def maximum_spacing(trace: Trace, materials: Materials, clause: Clause, thickness: float) -> float:
    """The maximum spacing of bars. `clause` is one of those in `MAXIMUM_SPACING`."""
    two_way = clause is Clause.TWO_WAY_SPACING and materials.year >= 2014
    times = 5 if clause is Clause.SHRINKAGE_SPACING else 2 if two_way else 3
    return trace.solve(MAXIMUM_SPACING[clause], k=Value(times), h=thickness)


def minimum_steel(trace: Trace, materials: Materials, section: Section, thickness: float, as_beam: bool) -> float:
    slab = slab_minimum(trace, materials, section.width, thickness, "A_s,slab" if as_beam else "")
    if not as_beam:
        return slab
    f_y, cap = materials.f_y, stress(trace, 80, 550)
    if f_y > cap:
        f_y = trace.given("f_y,lim", cap, STRESS, "Maximum fy in the beam minimum", Clause.BEAM_MINIMUM)
    beam = trace.solve(BEAM_MINIMUM, f_c=materials.f_c, f_y=f_y, b=section.width, d=section.depth)
    return trace.solve(GREATER_MINIMUM, A_slab=slab, A_beam=beam)


def crack_spacing(trace: Trace, materials: Materials, cover: float) -> float:
    return trace.solve(CRACK_SPACING, f_s=trace.solve(SERVICE_STRESS, f_y=materials.f_y), c=cover)


def cover_against_soil(trace: Trace) -> float:
    return trace.given("c_min", length(trace, 3, 75), LENGTH, "Minimum cover, cast against ground", Clause.COVER)


def cover_exposed(trace: Trace, diameter: float) -> float:
    value = length(trace, 1.5, 40) if diameter <= 0.63 else length(trace, 2, 50)
    return trace.given("c_min", value, LENGTH, "Minimum cover, exposed to ground, for this bar size", Clause.COVER)


def minimum_depth(trace: Trace, *, on_piles: bool) -> float:
    if on_piles:
        return trace.given(
            "d_min", length(trace, 12, 300), LENGTH, "Minimum effective depth on piles", Clause.MINIMUM_CAP_DEPTH
        )
    return trace.given("d_min", length(trace, 6, 150), LENGTH, "Minimum effective depth on soil", Clause.MINIMUM_DEPTH)
