"""One-way shear in a slab's overhangs."""

from collections.abc import Sequence
from functools import partial

from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import shear
from footdoc.checks.members.strip import Face, Strip
from footdoc.checks.slab.slab import Axis, Side, Slab, in_tension
from footdoc.checks.slab.yielding import yields_first
from footdoc.checks.stability.pressure import net_load
from footdoc.codes.aci318 import plain
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Outcome, not_applicable
from footdoc.symbolic.equation import Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import FORCE, SPAN

AT_D, AT_H = (
    Equation("ℓ_v = max(l - d, 0*ft)", SPAN, "Length outside the section", clause, si="max(l - d, 0*m)")
    for clause in (Clause.SHEAR_SECTION, Clause.PLAIN_SECTION)
)


def check(checks: Checklist, slab: Slab, strength: Sequence[LoadCombination]) -> None:
    for axis in slab.axes:
        each = shear.check_of(axis)
        checks.run_each_at(each, strength, axis.sides, partial(_at_section, slab, axis))
        farther_out = each.variant("overhang", "in the overhang")
        checks.run_each_at(farther_out, strength, axis.sides, partial(_farther_out, slab, axis), only_if_worse=True)


def critical_overhang(trace: Trace, slab: Slab, combination: LoadCombination, axis: Axis, side: Side) -> float:
    """The distance from the edge to the critical section."""
    if any(net_load(trace.quiet, column, combination) < 0 for column in slab.columns):
        trace.note("The support is in tension, so shear is taken at its face.", Clause.SHEAR_AT_D)
        return side.shear_overhang
    return outside_section(trace, axis, side.shear_overhang)


def outside_section(trace: Trace, strip: Strip, overhang: float) -> float:
    """The part of an overhang that lies beyond d or, in plain concrete, beyond the design thickness."""
    if strip.is_plain:
        return trace.solve(AT_H, l=overhang, d=trace.solve(plain.DEPTH, h=strip.member.thickness))
    return trace.solve(AT_D, l=overhang, d=shear.depth_of(strip))


def _at_section(slab: Slab, axis: Axis, trace: Trace, combination: LoadCombination, side: Side) -> Outcome:
    slab.react(trace, combination)
    return _shear(trace, slab, combination, axis, side, critical_overhang(trace, slab, combination, axis, side))


def _farther_out(slab: Slab, axis: Axis, trace: Trace, combination: LoadCombination, side: Side) -> Outcome:
    """Where the net load changes sign, the shear peaks outside the critical section."""
    quiet = trace.quiet
    peaks = slab.react(trace, combination).shear_peaks(
        axis, side, critical_overhang(quiet, slab, combination, axis, side)
    )
    if not peaks:
        return not_applicable("The shear grows steadily toward the support.")
    peak = max(peaks, key=lambda overhang: _shear(quiet, slab, combination, axis, side, overhang).rank)
    return _shear(trace, slab, combination, axis, side, trace.found("ℓ_0", peak, SPAN, "From the edge to the peak"))


def _shear(trace: Trace, slab: Slab, combination: LoadCombination, axis: Axis, side: Side, overhang: float) -> Outcome:
    reaction = slab.react(trace, combination)
    force = reaction.shear(trace, axis, side, overhang)
    face = in_tension(reaction, axis.span, reaction.moment(trace.quiet, axis, side, overhang)) or Face.BOTTOM
    waiver = partial(yields_first, trace, slab, combination, [(axis, side)], FORCE)
    return shear.against(trace, axis, force, face, combination.special, breadth=axis.narrowest, yields_first=waiver)
