"""TMS 402: reinforced concrete masonry that bends out of its plane."""

from enum import Enum

from footdoc.symbolic.equation import STATICS, Equation
from footdoc.units.kinds import AREA, FORCE, INERTIA, LENGTH, MOMENT, NUMBER, STRESS
from footdoc.units.table import PSF

EDITIONS = ("TMS 402-13", "TMS 402-16", "TMS 402-22")
JOINT = 0.375
"""By which a block's actual thickness is less than its nominal one."""
_WEIGHTS = {6: (63, 52, 46), 8: (84, 66, 61), 10: (104, 86, 78), 12: (133, 103, 94)}
"""Of normalweight block in psf, by nominal thickness: grouted solid, at 16 in and at 24 in."""


class Provision(Enum):
    """A provision, then its number in each of `EDITIONS`. A ? is unconfirmed, and a - is unknown and is not printed."""

    MODULUS = "Modulus of masonry", "4.2.2? 4.2.2 4.2.2"
    WIDTH = "Effective width for each bar", "5.1.2? 5.1.2? -"
    STEEL_STRESS = "Allowable stress in bars", "8.3.3.1? 8.3.3.1? 8.3.3.1"
    FLEXURAL_STRESS = "Allowable compression in flexure", "8.3.4.2.2? 8.3.4.2.2? 8.3.4.2.2"
    AXIAL_STRESS = "Allowable axial load", "8.3.4.2.1? 8.3.4.2.1? 8.3.4.2.1"
    SHEAR_STRESS = "Allowable shear", "8.3.5.1? 8.3.5.1? 8.3.5.1"
    PHI = "Strength reduction in masonry", "9.1.4? 9.1.4 9.1.4"
    FLEXURE = "Flexural strength of masonry", "9.3.2? 9.3.2 9.3.2?"
    MAXIMUM_STEEL = "Maximum reinforcement in masonry", "9.3.3.5? 9.3.3.2 -"
    SHEAR = "Shear strength of masonry", "9.3.4.1.2? 9.3.4.1.2 -"
    OUT_OF_PLANE = "Axial load and slenderness in masonry", "9.3.5? 9.3.5 -"
    LAP = "Development and laps in masonry", "- 6.1.6.1.1 6.1.7.1.2.1"
    PLACING = "Size, grade and cover of bars in masonry", "- - -"


def adopted(building: str | None, concrete_year: int) -> str | None:
    """The edition that goes with an IBC or, failing that, with an ACI 318."""
    if not building:
        return EDITIONS[1] if concrete_year >= 2014 else None
    return (None, *EDITIONS)[sum(building >= f"IBC {year}" for year in (2015, 2018, 2024))]


def cite(provision: Provision, edition: str | None) -> str:
    number = provision.value[1].split()[EDITIONS.index(edition)] if edition else "-"
    return f"{edition or 'TMS 402'} {number.strip('?-')}".strip()


def unit_weight(thickness: float, grout: float | None) -> float:
    """From the nearest size of block. The grout's share falls in proportion to the number of cells that are filled."""
    nominal = min(_WEIGHTS, key=lambda each: abs(each - JOINT - thickness))
    solid, at_16, at_24 = _WEIGHTS[nominal]
    cells = 48 / max(grout or 8, 8)
    weight = at_16 + (cells - 3) * ((solid - at_16) / 3 if cells > 3 else at_16 - at_24)
    return weight * PSF / (nominal - JOINT)


def face_shell(thickness: float) -> float:
    return 1.0 if thickness < 6.5 else 1.25


_F_M = {"f_m": STRESS}
EFFECTIVE_WIDTH = Equation(
    "b_e = b*min(6*(t + 0.375*inch), 72*inch)/s",
    LENGTH,
    "Width that acts with the bars",
    Provision.WIDTH,
    si="b*min(6*(t + 9.525*mm), 1829*mm)/s",
)
STIFFNESS = 900
"""The modulus of concrete masonry, over its strength."""
MODULAR_RATIO = Equation(f"n = E_s/({STIFFNESS}*f_m)", NUMBER, "Modular ratio", Provision.MODULUS)
STEEL_INDEX = Equation("ρn = n*A_s/(b*d)", NUMBER, "Transformed steel ratio", STATICS)
NEUTRAL_AXIS = Equation("kd = d*(sqrt(2*r + r**2) - r)", LENGTH, "Neutral axis, cracked", STATICS)
CRACKED = Equation("I_cr = b*c**3/3 + n*A_s*(d - c)**2", INERTIA, "Cracked moment of inertia", STATICS)
SHELL_AXIS = Equation(
    "kd = (n*A_s*d + b*t**2/2)/(n*A_s + b*t)", LENGTH, "Neutral axis, on the face shell alone", STATICS
)
SHELL_CRACKED = Equation(
    "I_cr = b*t**3/12 + b*t*(c - t/2)**2 + n*A_s*(d - c)**2", INERTIA, "Cracked moment of inertia", STATICS
)
FLEXURAL_STRESS = Equation("F_b = 0.45*f_m", STRESS, "Allowable compression", Provision.FLEXURAL_STRESS)
LESS_AXIAL = Equation("F_b′ = max(F_b - P/A_n, 0.01*F_b)", STRESS, "Less the axial stress", Provision.FLEXURAL_STRESS)
ALLOWABLE_MOMENT = Equation(
    "M_a = min(F_s*I_cr/(n*(d - c)), F_b*I_cr/c)",
    MOMENT,
    "Allowable moment, by the bars or the masonry",
    Provision.FLEXURAL_STRESS,
)

BALANCED = Equation("c_b = d*0.0025/(0.0025 + k*e_y)", LENGTH, "Deepest neutral axis", Provision.FLEXURE)
USABLE_STEEL = Equation("A_s,e = 0.8*f_m*b*a/f_y", AREA, "Steel that the masonry can yield", Provision.FLEXURE)
DEEPEST_BLOCK = Equation("a_b = 0.8*c", LENGTH, "Deepest stress block", Provision.FLEXURE)
BLOCK = Equation("a = A_s*f_y/(0.8*f_m*b)", LENGTH, "Depth of the stress block", Provision.FLEXURE)
STRAIN = Equation("ε_t = 0.0025*(0.8*d - a)/a", NUMBER, "Strain in the bars", Provision.FLEXURE)
PHI_22 = Equation("φ = min(max(0.65 + 0.25*(e_t - e_y)/0.003, 0.65), 0.9)", NUMBER, "Reduction factor", Provision.PHI)
MOMENT_STRENGTH = Equation("φM_n = phi*A_s*f_y*(d - a/2)", MOMENT, "Design moment strength", Provision.FLEXURE)
MAXIMUM_STEEL = Equation(
    "A_s,max = max(0.64*f_m*b*c - P, 0.01*f_m*b*c)/f_y", AREA, "Maximum reinforcement", Provision.MAXIMUM_STEEL
)
BUCKLING = Equation("P_e = 9.87*900*f_m*I_cr/(k*H)**2", FORCE, "Buckling load, cracked", Provision.OUT_OF_PLANE)
MAGNIFIED = Equation("M_c = M/(1 - P/P_e)", MOMENT, "Magnified moment", Provision.OUT_OF_PLANE)

SHEAR_AREA = Equation("A_nv = b*d", AREA, "Area in shear", STATICS)
GROUTED_SHEAR_AREA = Equation(
    "A_nv = b*d*(8*inch)/s", AREA, "Area in shear, at the grouted cells", STATICS, si="b*d*(203.2*mm)/s"
)
ALLOWABLE_SHEAR = Equation(
    "V_a = 1.125*sqrt(f_m)*A", FORCE, "Allowable shear", Provision.SHEAR_STRESS, si="0.0934*sqrt(f_m)*A", empirical=_F_M
)
SHEAR_STRENGTH = Equation(
    "φV_n = 0.8*2.25*sqrt(f_m)*A",
    FORCE,
    "Design shear strength",
    Provision.SHEAR,
    si="0.8*0.1868*sqrt(f_m)*A",
    empirical=_F_M,
)

SOLID_AREA = Equation("A_n = b*t", AREA, "Net area", STATICS)
GROUTED_AREA = Equation(
    "A_n = b*(2*t_f + (t - 2*t_f)*(8*inch)/s)", AREA, "Net area", STATICS, si="b*(2*t_f + (t - 2*t_f)*(203.2*mm)/s)"
)
SLENDERNESS = Equation("h/r = k*H/(0.2887*t)", NUMBER, "Slenderness, as if solid", STATICS)
STOCKY = Equation("R = 1 - (x/140)**2", NUMBER, "Reduction for slenderness", Provision.AXIAL_STRESS)
SLENDER = Equation("R = (70/x)**2", NUMBER, "Reduction for slenderness", Provision.AXIAL_STRESS)
ALLOWABLE_AXIAL = Equation("P_a = k*f_m*A*R", FORCE, "Allowable axial load", Provision.AXIAL_STRESS)
AXIAL_STRENGTH = Equation(
    "φP_n = f_m*A*min(0.9*0.8*0.8*R, k)", FORCE, "Axial strength, within its limit", Provision.OUT_OF_PLANE
)

CONFINEMENT = Equation("K = min(c, s - d_b, 9*d_b)", LENGTH, "Cover or clear spacing", Provision.LAP)
LAP = Equation(
    "ℓ_d = max(k*0.13*d_b**2*f_y*g/(K*sqrt(f_m)), 12*inch)",
    LENGTH,
    "Development and lap",
    Provision.LAP,
    si="max(k*1.566*d_b**2*f_y*g/(K*sqrt(f_m)), 305*mm)",
    empirical=_F_M,
)
