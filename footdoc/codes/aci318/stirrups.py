"""One-way shear strength with stirrups, and what a beam may carry without them."""

from footdoc.codes.aci318 import shear
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.flexure import Section
from footdoc.codes.aci318.joint import usable_yield
from footdoc.codes.aci318.materials import Materials
from footdoc.symbolic.equation import Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA, FORCE, LENGTH, STRESS

_SHARE = "Shear strength of the stirrups"
STEEL = {
    True: Equation(
        "V_s = min(A_v*f_y*d/s, 8*root*b*d)", FORCE, _SHARE, Clause.STIRRUPS, si="min(A_v*f_y*d/s, 0.66*root*b*d)"
    ),
    False: Equation(
        "V_s = min(A_v*f_y*d/s, 4*root*b*d)", FORCE, _SHARE, Clause.STIRRUPS, si="min(A_v*f_y*d/s, 0.33*root*b*d)"
    ),
}
TOGETHER = Equation("V_n = V_c + V_s", FORCE, "Nominal shear strength", Clause.STIRRUPS)
MINIMUM = Equation(
    "A_v,min = max(0.75*sqrt(f_c), 50*psi)*b*s/f_y",
    AREA,
    "Minimum area of stirrups",
    Clause.MINIMUM_STIRRUPS,
    si="max(0.062*sqrt(f_c), 0.35*MPa)*b*s/f_y",
    empirical={"f_c": STRESS},
)
ALONG = Equation(
    "s_max = min(d/2, 24*inch)", LENGTH, "Maximum spacing, along", Clause.STIRRUP_SPACING, si="min(d/2, 600*mm)"
)
ACROSS = Equation(
    "s_w,max = min(d, 24*inch)", LENGTH, "Maximum spacing, across", Clause.STIRRUP_SPACING, si="min(d, 600*mm)"
)
_BARE = "Most for a beam with no stirrups"
HALF = Equation("V_n = 0.5*V_c", FORCE, _BARE, Clause.STIRRUPS_NEEDED)
THRESHOLD = Equation(
    "V_n = min(V_c, lam*root*b*d)", FORCE, _BARE, Clause.STIRRUPS_NEEDED, si="min(V_c, 0.083*lam*root*b*d)"
)


def _yield(trace: Trace, materials: Materials) -> float:
    return usable_yield(trace, materials, 60, 420, "in stirrups")


def minimum_area(trace: Trace, materials: Materials, width: float, spacing: float) -> float:
    return trace.solve(MINIMUM, f_c=materials.f_c, b=width, s=spacing, f_y=_yield(trace, materials))


def strength(
    trace: Trace,
    materials: Materials,
    section: Section,
    area: float,
    spacing: float,
    tension: shear.Tension | None,
    *,
    close: bool,
) -> float:
    """Vn with at least the minimum stirrups. Vs has a lower cap unless they are `close`: at half the maximum gap."""
    sizes = {"root": materials.root, "b": section.width, "d": section.depth}
    concrete = trace.solve(shear.ONE_WAY, lam=materials.lam, **sizes)
    concrete = shear.with_tension(trace, materials, section, concrete, tension)
    steel = trace.solve(STEEL[close], A_v=area, f_y=_yield(trace, materials), s=spacing, **sizes)
    return trace.solve(TOGETHER, V_c=concrete, V_s=steel)


def without(trace: Trace, materials: Materials, section: Section, concrete: float) -> float:
    if materials.year < 2019:
        return trace.solve(HALF, V_c=concrete)
    return trace.solve(
        THRESHOLD, V_c=concrete, lam=materials.lam, root=materials.root, b=section.width, d=section.depth
    )
