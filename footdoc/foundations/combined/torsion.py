"""Torsion in a combined footing, which spreads each column's moment across the width along its whole length."""

from collections.abc import Sequence
from functools import partial

from footdoc.checks.beam.statics import Station
from footdoc.checks.loading import LoadCombination
from footdoc.checks.slab.on_soil import on_soil
from footdoc.codes.aci318 import shear, torsion
from footdoc.codes.aci318.clauses import Clause
from footdoc.foundations.combined.layout import Layout
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_checked
from footdoc.symbolic.dependence import Dependence
from footdoc.symbolic.equation import STATICS, Equation
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import MOMENT

TORSION = Check(
    "torsion", "Torsion", Clause.THRESHOLD_TORSION, MOMENT, detailing=True, depends=Dependence(must_be_checked=True)
)
SIZE = Equation("T_u,abs = abs(T)", MOMENT, "Magnitude of the torsion", STATICS)


def check(checks: Checklist, layout: Layout, strength: Sequence[LoadCombination]) -> None:
    if any(column.loads.has(component) for column in layout.base.columns for component in ("Vy", "Mx")):
        faces = [transverse.line.face(sign) for transverse in layout.transverse_beams for sign in (-1, 1)]
        checks.run_each_at(TORSION, strength, faces, partial(_at_face, layout))


def _at_face(layout: Layout, trace: Trace, combination: LoadCombination, face: Station) -> Outcome:
    x, materials = face.x(trace), layout.member.materials
    demand = _torsion(trace, layout, combination, x)
    section = {
        "lam": materials.lam,
        "root": materials.root,
        "b": layout.width_at(trace, x),
        "h": layout.member.thickness,
    }
    phi = shear.phi(trace, materials, combination.special)
    threshold = trace.solve(torsion.THRESHOLD, phi=phi, **section)
    if demand <= threshold:
        return compare(demand, threshold)
    cracking = trace.solve(torsion.CRACKING, phi=phi, **section)
    if trace.at_most(demand, cracking, "the section does not crack", "the section cracks", Clause.CRACKING_TORSION):
        reason = "The torsion is over the threshold for a beam, but too small to crack the footing."
        return not_checked(reason, demand, advisory=True)
    return not_checked("The torsion cracks the footing. Design closed stirrups for it, or thicken the footing.", demand)


def _torsion(trace: Trace, layout: Layout, combination: LoadCombination, x: float) -> float:
    """The torsion at x, by statics on the part between the first end and that section."""
    (start, _), across = layout.base.outline.bounds
    soil = on_soil(layout.base, trace, combination).net([(start, start + x), across]).y
    terms: list[Product] = []
    for line in (transverse.line for transverse in layout.transverse_beams if transverse.line.x < x):
        terms += line.column.loads.applied(trace, combination).turning("y", line.column.lever)
    if abs(soil) > 1e-3:
        terms.append((-1, trace.found("T_q", soil, MOMENT, "Moment about x of the soil pressure up to the section")))
    found = trace.total("T_u", MOMENT, "Torsion", terms)
    return trace.solve(SIZE, T=found) if found < 0 else found
