"""Flexure in a slab's overhangs, at the bottom and the top."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import flexure
from footdoc.checks.members.strip import Face, Strip
from footdoc.checks.slab.one_way import critical_overhang
from footdoc.checks.slab.slab import Axis, Reaction, Side, Slab, in_tension
from footdoc.drawing.figures import Curve, Diagrams
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Outcome, compare, not_applicable
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import SPAN

_STEPS = 36


def check(checks: Checklist, slab: Slab, strength: Sequence[LoadCombination], *, draw: bool = True) -> None:
    for axis in slab.axes:
        for face in axis.faces:
            each = flexure.check_of(axis, face)
            checks.run_each_at(each, strength, axis.sides, partial(_at_face, slab, axis, face, draw))
            work = partial(_farther_out, slab, axis, face)
            checks.run_each_at(
                each.variant("overhang", "in the overhang"), strength, axis.sides, work, only_if_worse=True
            )


def tension_faces(quiet: Trace, slab: Slab, strength: Sequence[LoadCombination]) -> set[tuple[Strip, Face]]:
    """The bottom always counts. The top does where it is in tension at the support, or beyond plain concrete's help."""

    def needs_top_bars(axis: Axis, side: Side, combination: LoadCombination) -> bool:
        with suppress(Unsolvable):
            reaction = slab.react(quiet, combination)
            if in_tension(
                reaction, axis.span, reaction.moment(quiet, axis, side, side.overhang)
            ) == Face.TOP and not _hangs(quiet, slab, reaction, axis, side):
                return True
            peak = _peak(quiet, reaction, axis, side, Face.TOP)
            return peak is not None and not _plain_is_enough(quiet, reaction, axis, side, peak)
        return False

    tops = [
        axis for axis in slab.axes if any(needs_top_bars(axis, side, each) for side in axis.sides for each in strength)
    ]
    return {(axis, Face.BOTTOM) for axis in slab.axes} | {(axis, Face.TOP) for axis in tops}


def demand_at(trace: Trace, reaction: Reaction, axis: Axis, face: Face, side: Side, overhang: float) -> float:
    """The moment that stretches one face."""
    moment = reaction.moment(trace.quiet, axis, side, overhang)
    if in_tension(reaction, axis.span, moment) != face:
        return flexure.unloaded(trace, axis, face)
    return flexure.size(trace, moment if trace is trace.quiet else reaction.moment(trace, axis, side, overhang))


def _at_face(
    slab: Slab, axis: Axis, face: Face, draw: bool, trace: Trace, combination: LoadCombination, side: Side
) -> Outcome:
    reaction = slab.react(trace, combination)
    demand = demand_at(trace, reaction, axis, face, side, side.overhang)
    if demand and face == Face.TOP and face not in axis.layers and _hangs(trace.quiet, slab, reaction, axis, side):
        return _as_plain(trace, axis, demand)
    if draw and face == Face.BOTTOM:
        trace.show(lambda: _diagrams(trace.quiet, slab, combination, axis))
    return flexure.against(trace, axis, face, demand, axis.narrowest)


def _diagrams(quiet: Trace, slab: Slab, combination: LoadCombination, axis: Axis) -> Figure:
    reaction = slab.react(quiet, combination)
    curves: tuple[list[Curve], list[Curve]] = [], []
    for side in axis.sides:
        edge, lengths = (
            side.sign * axis.span / 2,
            [side.overhang * step / _STEPS for step in range(_STEPS + 1)],
        )
        cuts = critical_overhang(quiet, slab, combination, axis, side), side.overhang
        for own, effect, cut in zip(curves, (reaction.shear, reaction.moment), cuts, strict=True):
            *points, section = (
                (edge - side.sign * overhang, effect(quiet, axis, side, overhang)) for overhang in (*lengths, cut)
            )
            own.append(Curve(tuple(points), section))
    support = axis.offset - axis.support / 2, axis.offset + axis.support / 2
    caption = f"Along {axis.name}; critical sections dashed"
    return Figure(caption, Diagrams(axis.name, axis.span, support, tuple(curves[0]), tuple(curves[1])))


def _peak(quiet: Trace, reaction: Reaction, axis: Axis, side: Side, face: Face) -> float | None:
    moments = {overhang: reaction.moment(quiet, axis, side, overhang) for overhang in reaction.moment_peaks(axis, side)}
    own = [overhang for overhang, moment in moments.items() if in_tension(reaction, axis.span, moment) == face]
    return max(own, key=lambda overhang: abs(moments[overhang]), default=None)


def _plain_is_enough(quiet: Trace, reaction: Reaction, axis: Axis, side: Side, overhang: float) -> bool:
    """In full bearing a small negative moment can arise near the edge. It needs no bars if the slab cannot crack."""
    return not reaction.lifts and -reaction.moment(quiet, axis, side, overhang) <= flexure.plain_strength(quiet, axis)


def _hangs(quiet: Trace, slab: Slab, reaction: Reaction, axis: Axis, side: Side) -> bool:
    """Whether this is a cap's overhang beside a row of piles, whose own weight plain concrete can carry."""
    return bool(slab.outline.piles) and _plain_is_enough(quiet, reaction, axis, side, side.overhang)


def _as_plain(trace: Trace, axis: Axis, demand: float) -> Outcome:
    trace.note("Nothing lifts and the top has no bars, so the section counts as plain concrete.")
    return compare(demand, flexure.plain_strength(trace, axis))


def _farther_out(slab: Slab, axis: Axis, face: Face, trace: Trace, combination: LoadCombination, side: Side) -> Outcome:
    reaction = slab.react(trace, combination)
    if (peak := _peak(trace.quiet, reaction, axis, side, face)) is None:
        return not_applicable("The maximum moment is at the support.")
    overhang = trace.found("ℓ_0", peak, SPAN, "From the edge to zero shear")
    demand = demand_at(trace, reaction, axis, face, side, overhang)
    if not axis.is_plain and face not in axis.layers and _plain_is_enough(trace.quiet, reaction, axis, side, overhang):
        return _as_plain(trace, axis, demand)
    return flexure.against(trace, axis, face, demand, axis.narrowest)
