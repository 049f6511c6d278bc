"""The rules for a slab's bars that depend on its overhangs: the central band, and development."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from footdoc.advice import Advised
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import anchorage, flexure
from footdoc.checks.members.reinforcement import TensionFaces, minimum_steel
from footdoc.checks.members.strip import Face, Layer
from footdoc.checks.slab.bending import demand_at
from footdoc.checks.slab.slab import Axis, Side, Slab
from footdoc.codes.aci318 import detailing
from footdoc.codes.aci318 import flexure as flexure_rules
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable
from footdoc.symbolic.equation import GEOMETRY, Equation
from footdoc.symbolic.items import Status
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.kinds import AREA, SPAN

SHARE_IN_BAND = Equation("A_band = A_s*band/B", AREA, "Evenly spaced steel in the band", GEOMETRY)


def _across_one_row(slab: Slab, axis: Axis) -> bool:
    """Whether the piles stand in one row under the column, so that none puts a positive moment across the cap."""
    rows = {round(pile.center[axis.index], 6) for pile in slab.outline.piles}
    return len(rows) == 1 and abs(rows.pop() - axis.offset) < axis.support / 2


def check_band(checks: Checklist, slab: Slab, strength: Sequence[LoadCombination]) -> None:
    for axis in slab.axes:
        if axis.span < axis.breadth * (1 - 1e-9) and not _across_one_row(slab, axis):
            band = Check(
                f"band_steel.{axis.name}",
                f"Central band, {axis.name} bars",
                Clause.BAND,
                AREA,
                detailing=True,
                depends=axis.on_area(Face.BOTTOM),
            )
            checks.run_each_at(band, strength, axis.sides, partial(_band, slab, axis))


def _band(slab: Slab, axis: Axis, trace: Trace, combination: LoadCombination, side: Side) -> Outcome:
    layer = axis.layers[Face.BOTTOM]
    moment = demand_at(trace, slab.react(trace, combination), axis, Face.BOTTOM, side, side.overhang)
    for_strength = flexure_rules.steel_required(trace, axis.materials, axis.section(layer), moment)
    if for_strength is None:
        raise Unsolvable(
            Advised("No tension-controlled section of this depth carries the moment.", "Make the footing thicker.")
        )
    share = trace.solve(detailing.BAND_SHARE, long=axis.breadth, short=axis.span)
    required = trace.solve(
        detailing.BAND_STEEL, gamma_s=share, A_req=for_strength, A_min=minimum_steel(trace, axis, layer)
    )
    if len(layer.bar_groups) > 1:
        return compare(required, layer.bar_groups[0].steel)
    return compare(required, trace.solve(SHARE_IN_BAND, A_s=layer.steel, band=axis.span, B=axis.breadth))


def check_development(
    checks: Checklist, slab: Slab, strength: Sequence[LoadCombination], tension_faces: TensionFaces
) -> None:
    for axis in slab.axes:
        for face in axis.faces:
            if face == Face.BOTTOM and _across_one_row(slab, axis):
                anchorage.skip(checks, axis, face, in_tension=False)
            elif face in axis.layers and (axis, face) in tension_faces:
                work = partial(_developed, slab, strength, axis, axis.layers[face])
                checks.run_at(anchorage.check_of(axis, face), axis.sides, work)
            else:
                anchorage.skip(checks, axis, face, in_tension=(axis, face) in tension_faces)


def _developed(
    slab: Slab, strength: Sequence[LoadCombination], axis: Axis, layer: Layer, trace: Trace, side: Side
) -> Outcome:
    """A stub of an overhang beside an off-center support needs no bars if plain concrete can carry it."""
    cover, other = axis.member.covers[Face.BOTTOM], axis.toward(-side.sign)
    terms: list[Product] = [(1, side.overhang), (-1, cover)]
    title = f"Length available on the {side.name} side"
    if max(side.overhang, other.overhang) <= cover * (1 + 1e-9):
        return not_applicable("The footing does not project beyond its cover this way, so the bars carry no moment.")
    moment = partial(_maximum_moment, slab, strength, axis, layer.face, side) if strength else None
    short = anchorage.against(trace.quiet, axis, layer, title, terms, moment).status is Status.NG
    if short and side.overhang < other.overhang / 2 and _uncracked(trace.quiet, slab, strength, axis, side):
        trace.note(
            f"Plain concrete carries the short {side.name} side, so the bars are developed from the opposite section."
        )
        terms.insert(0, (1, axis.support))
        moment = partial(_maximum_moment, slab, strength, axis, layer.face, other)
    return anchorage.against(trace, axis, layer, title, terms, moment)


def _maximum_moment(
    slab: Slab, strength: Sequence[LoadCombination], axis: Axis, face: Face, side: Side, trace: Trace
) -> float:
    """The maximum moment that puts one face of an overhang in tension, under any combination."""
    quiet = trace.quiet

    def find() -> tuple[float, LoadCombination, float]:
        reactions = {each: slab.react(quiet, each) for each in strength}
        found = (
            (demand_at(quiet, reaction, axis, face, side, at), each, at)
            for each, reaction in reactions.items()
            for at in (side.overhang, *reaction.moment_peaks(axis, side))
        )
        return max(found, key=lambda one: one[0])

    moment, combination, at = quiet.once((slab, axis, face, side), find)
    if trace is quiet:
        return moment
    trace.note(f"The maximum moment occurs under {combination.name}.")
    at = at if at is side.overhang else trace.found("ℓ_0", at, SPAN, "From the edge to zero shear")
    return demand_at(trace, slab.react(trace, combination), axis, face, side, at)


def _uncracked(quiet: Trace, slab: Slab, strength: Sequence[LoadCombination], axis: Axis, side: Side) -> bool:
    with suppress(Unsolvable):
        moments = (slab.react(quiet, each).moment(quiet, axis, side, side.overhang) for each in strength)
        return max(map(abs, moments), default=0) <= flexure.plain_strength(quiet, axis)
    return False
