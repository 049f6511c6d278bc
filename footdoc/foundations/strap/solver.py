"""A strap footing: two pads, tied by a beam that does not bear."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from footdoc.advice import Advised
from footdoc.checks import loading
from footdoc.checks.beam import checks as beam_checks
from footdoc.checks.beam.checks import BeamSegment
from footdoc.checks.beam.statics import START, Station
from footdoc.checks.calculation import Calculation, sizes_of
from footdoc.checks.loading import LoadCombination, LoadCombinations
from footdoc.checks.members import given_depth, reinforcement, shear
from footdoc.checks.members.strip import Face, Layer, Strip
from footdoc.checks.slab import bending, isolated, one_way, punching, steel
from footdoc.checks.slab.on_soil import OnSoil
from footdoc.checks.slab.slab import Slab
from footdoc.checks.soil import embedment
from footdoc.checks.stability import bearing, overturning, restraint, sliding, weight_limit
from footdoc.codes.aci318 import detailing
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import length
from footdoc.foundations.strap import lateral
from footdoc.foundations.strap.drawing import describe
from footdoc.foundations.strap.layout import Layout, Pad, introduce
from footdoc.foundations.strap.model import Strap
from footdoc.foundations.strap.reactions import Reactions
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Outcome, at_most, not_applicable, not_checked
from footdoc.symbolic.dependence import BarRule, Dependence
from footdoc.symbolic.equation import GEOMETRY
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import FORCE, LENGTH, SPAN


def solve(checks: Checklist, footing: Strap) -> Calculation:
    checks.topic("Data")
    layout = introduce(checks.trace, footing)
    reactions, base = Reactions(layout), layout.base
    patterns = [(pad.name,) for pad in layout.pads] if footing.method.pattern_live else []
    tried = loading.start(checks, footing, footing.cases, patterns=patterns, water=bool(base.ground.water))
    _check_soil(checks, layout, reactions, tried)
    strength = weight_limit.limited(
        checks, footing, tried.strength, reactions.on_pads, [pad.name for pad in layout.pads]
    )
    strap = _strap_segment(layout, reactions)
    checks.topic("Strap")
    beam_checks.check_flexure(checks, strap, strength, draw=Face.TOP)
    gap = strap.zones[Face.BOTTOM][0]
    checks.run_each_at(shear.check_of(layout.strap), strength, gap, partial(beam_checks.shear_at, strap))
    shear.check_stirrups(checks, layout.strap)
    lateral.check(checks, reactions, [each.unreduced for each in tried.service])
    segments, slabs = [strap], []
    for pad in layout.pads:
        checks.topic(f"Pad {pad.name}")
        segments.append(_pad_segment(reactions, pad))
        slabs.append(_check_pad(checks, reactions, pad, segments[-1], strap, strength))
    _check_bars(checks, layout, segments, slabs, strength)
    for pad in layout.pads:
        isolated.check_column_base(checks, pad.layout, pad.axes, pad.line.column, tried.strength)
    restraint.check_bars(checks, base, layout.strap.member.materials, tried)
    geometry = {"length": (base.plan[0], SPAN), "depth": (footing.base_depth, SPAN)}
    geometry |= {"strap.width": (footing.strap.width, LENGTH), "strap.thickness": (footing.strap.thickness, LENGTH)}
    for pad in layout.pads:
        geometry |= {
            f"{key}.{pad.name}": size for key, size in sizes_of(pad.given.pad, "length", "width", "thickness").items()
        }
    return Calculation(footing, checks, geometry, partial(describe, checks.trace.quiet, layout))


def _check_soil(checks: Checklist, layout: Layout, reactions: Reactions, tried: LoadCombinations) -> None:
    (outer, inner), footing, service = layout.pads, layout.footing, tried.service
    for pad in layout.pads:
        bearing.check(checks, bearing.BEARING.at(pad.name), service, partial(reactions.pressure, pad))
    sliding.check(checks, layout.base, tried, footing.restraint)
    overturning.check(checks, layout.base, service)
    alone = [
        replace(each, live_on=(outer.name,)) for each in service if each.basic.may_be_patterned and not each.live_on
    ]
    patterned = [*service, *([] if footing.method.pattern_live else alone)]
    checks.run_each(overturning.UPLIFT.at(inner.name), patterned, reactions.uplift)
    for pad in layout.pads:
        bearing.check_settlement(checks, pad.base, service, partial(reactions.pressure, pad))
    width = min(pad.base.width for pad in layout.pads)
    embedment.check(checks, footing.soil, layout.base.ground.depth, width, depth_given=footing.depth is not None)


def _strap_segment(layout: Layout, reactions: Reactions) -> BeamSegment:
    """The strap takes all negative moment between the columns, and any positive moment between the pads."""
    (outer, inner), beam = layout.pads, reactions.beam
    zones = {Face.TOP: [beam.zones[1]], Face.BOTTOM: [(outer.zone[1], inner.zone[0])]}
    return BeamSegment(beam, layout.strap, dict(zones), (START, Station("The strap's end", ((1, layout.strap_end),))))


def _pad_segment(reactions: Reactions, pad: Pad) -> BeamSegment:
    """A pad's own x bars take the positive moment over it, and any negative moment in its free overhang."""
    low, high = pad.zone
    zones = [(low, pad.line.face(-1)), (pad.line.face(1), high)]
    free = zones[pad is reactions.layout.pads[1]]
    return BeamSegment(reactions.beam, pad.axes[0], {Face.BOTTOM: zones, Face.TOP: [free]}, pad.zone)


def _check_pad(
    checks: Checklist,
    reactions: Reactions,
    pad: Pad,
    along: BeamSegment,
    strap: BeamSegment,
    strength: Sequence[LoadCombination],
) -> Slab:
    inward = 1 if pad is reactions.layout.pads[0] else -1

    def along_x(trace: Trace, combination: LoadCombination, sign: int) -> Outcome:
        """Check shear along x. On the strap's side, the stronger of the pad and the strap carries it."""
        quiet, options = trace.quiet, []
        for segment in (along, strap)[: 1 + (sign == inward)]:
            station = beam_checks.critical(
                quiet, combination, pad.line, sign, shear.depth_of(segment.strip), pad.zone[sign > 0]
            )
            options.append((beam_checks.shear_at(segment, quiet, combination, station).rank, segment, station))
        _, segment, station = min(options, key=lambda option: option[0])
        if segment is strap:
            trace.note("The strap is stronger here than the pad, and is taken to carry the shear alone.")
        return beam_checks.shear_at(segment, trace, combination, station)

    def react(trace: Trace, combination: LoadCombination) -> OnSoil:
        return OnSoil(reactions.pressure(pad, trace, combination))

    slab = Slab(
        pad.layout.member,
        pad.base.outline,
        pad.axes,
        pad.base.columns,
        react,
        pad.given.pad.effective_depth.punching,
        pad.name,
        beam="strap" if inward > 0 else "",
    )
    across = replace(slab, axes=pad.axes[1:])
    checks.run_each_at(shear.check_of(along.strip), strength, (-1, 1), along_x)
    one_way.check(checks, across, strength)
    punching.check(checks, slab, strength, isolated=False)
    beam_checks.check_flexure(checks, along, strength)
    bending.check(checks, across, strength, draw=False)
    return across


def _check_bars(
    checks: Checklist,
    layout: Layout,
    segments: Sequence[BeamSegment],
    slabs: Sequence[Slab],
    strength: Sequence[LoadCombination],
) -> None:
    checks.topic("Reinforcement")
    quiet, strap = checks.trace.quiet, layout.strap
    in_tension = set().union(*(beam_checks.tension_faces(quiet, segment, strength) for segment in segments))
    tension_faces = in_tension.union(*(bending.tension_faces(quiet, slab, strength) for slab in slabs))
    strips = [*(axis for pad in layout.pads for axis in pad.axes), strap]
    reinforcement.check_amount(checks, strips, tension_faces | {(pad.axes[0], Face.BOTTOM) for pad in layout.pads})
    reinforcement.check_placing(checks, strips)
    given_depth.check(checks, strips, [(pad.given.pad.effective_depth.punching, pad.axes) for pad in layout.pads])
    spacing = Dependence(rule=BarRule.MAXIMUM_SPACING)
    cracking = strap.check(
        "crack_spacing", "Spacing for crack control", Clause.CRACK_SPACING, LENGTH, detailing=True, depends=spacing
    )
    checks.run_at(
        cracking,
        [layer for face, layer in strap.layers.items() if (strap, face) in tension_faces],
        partial(_cracking, strap),
    )
    spacing = spacing._replace(more_steel=(("strap", "skin_bars"),))
    skin = strap.check("skin_bars", "Skin bars", Clause.SKIN, LENGTH, detailing=True, depends=spacing)
    checks.run(skin, partial(_skin, layout))
    outer, inner = (pad.line for pad in layout.pads)
    if inner.x - outer.x - (inner.size + outer.size) / 2 <= 4 * strap.member.thickness:
        reason = "The strap's clear span is at most four times its depth. Check it as a deep beam too."
        checks.run(
            strap.check("deep_beam", "Deep-beam rules", Clause.DEEP_BEAM, FORCE),
            lambda _: not_checked(reason, advisory=True),
        )
    for segment in segments:
        beam_checks.check_development(checks, segment, strength, tension_faces)
    for slab in slabs:
        steel.check_development(checks, slab, strength, tension_faces)


def _cracking(strap: Strip, trace: Trace, layer: Layer) -> Outcome:
    cover = trace.total(
        "c_bar", LENGTH, "Cover to the bars", [(1, strap.member.covers[layer.face]), (1, layer.beneath)], GEOMETRY
    )
    return at_most(
        layer.bar_groups[0].spacing,
        detailing.crack_spacing(trace, strap.materials, cover),
        lacking="The cover is too thick.",
    )


def _skin(layout: Layout, trace: Trace) -> Outcome:
    strap, given = layout.strap, layout.footing.strap.skin_bars
    if strap.member.thickness <= length(trace, 36, 900) + 1e-6:
        return not_applicable("The strap is too shallow to need them.")
    terms = [(1, strap.member.covers[Face.BOTTOM]), *([(1, strap.stirrups.diameter)] if strap.stirrups else [])]
    limit = detailing.crack_spacing(
        trace, strap.materials, trace.total("c_bar", LENGTH, "Cover to the bars", terms, GEOMETRY)
    )
    if not given:
        return not_checked(
            Advised("A strap this deep needs skin bars at this spacing or less.", "Give strap.skin_bars."),
            limit,
            advisory=True,
        )
    spacing = trace.given("s_skin", given.spacing or 0, LENGTH, f"Skin bars, {given.label(trace.system)}")
    return at_most(spacing, limit, lacking="The cover is too thick.")
