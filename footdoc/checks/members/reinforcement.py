"""The amount and the placing of bars: strain limit, minimum steel, spacing, cover, depth and the fit of hooks."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from functools import partial

from footdoc.checks.members import flexure
from footdoc.checks.members.strip import FACES, BarGroup, Face, Layer, Strip
from footdoc.codes.aci318 import detailing, development
from footdoc.codes.aci318 import flexure as flexure_rules
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, at_most, compare, not_applicable
from footdoc.symbolic.dependence import BarRule, Dependence
from footdoc.symbolic.equation import GEOMETRY, Equation, Value
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import AREA, LENGTH, NUMBER

STRAIN = Check("strain_limit", "Net tensile strain", Clause.STRAIN_LIMIT, NUMBER, detailing=True)
MINIMUM_SPACING = Check(
    "minimum_spacing",
    "Minimum clear spacing",
    Clause.CLEAR_SPACING,
    LENGTH,
    detailing=True,
    depends=Dependence(rule=BarRule.CLEAR_SPACING),
)
MINIMUM_DEPTH = Check("minimum_depth", "Minimum effective depth", Clause.MINIMUM_DEPTH, LENGTH, detailing=True)
HOOK_FIT = Check(
    "hook_fit",
    "Hook height within the thickness",
    Clause.HOOK_SHAPE,
    LENGTH,
    detailing=True,
    depends=Dependence(rule=BarRule.HOOK_FIT),
)

Place = tuple[Strip, Layer]
TensionFaces = Container[tuple[Strip, Face]]
"""The faces that bending puts in tension."""


def places(strips: Sequence[Strip]) -> list[Place]:
    return [(strip, layer) for strip in strips for layer in strip.layers.values()]


def check_amount(checks: Checklist, strips: Sequence[Strip], tension_faces: TensionFaces) -> None:
    checks.run_at(STRAIN, [place for place in places(strips) if (place[0], place[1].face) in tension_faces], _strain)
    for strip in strips:
        clause = Clause.BEAM_MINIMUM if _as_beam(strip) else Clause.SLAB_MINIMUM
        for face in strip.faces:
            depends = strip.on_area(face, BarRule.MINIMUM_AREA)
            each = strip.check(
                "minimum_steel", "Minimum reinforcement", clause, AREA, face, detailing=True, depends=depends
            )
            checks.run(each, partial(_minimum, strip, face, (strip, face) in tension_faces))


def check_placing(checks: Checklist, strips: Sequence[Strip], others: Mapping[Face, BarGroup] | None = None) -> None:
    """Check spacing, cover, depth and the fit of hooks.

    `others` hold, by face, bars in the first strip's member that carry no moment.
    """
    layers = places(strips)
    bar_groups = [(strip, group) for strip, layer in layers for group in layer.bar_groups]
    widest = Check(
        "maximum_spacing",
        "Maximum bar spacing",
        strips[0].spacing_rule,
        LENGTH,
        detailing=True,
        depends=Dependence(rule=BarRule.MAXIMUM_SPACING),
    )
    checks.run_at(widest, bar_groups, _maximum_spacing)
    checks.run_at(
        MINIMUM_SPACING, [*bar_groups, *((strips[0], group) for group in (others or {}).values())], _minimum_spacing
    )
    check_cover(checks, strips, others or {})
    on_soil = [place for place in layers if place[1].face == Face.BOTTOM and not (place[0].upright or place[0].is_beam)]
    if on_soil:
        shallowest, _ = min(on_soil, key=lambda place: place[1].depth)
        depends = Dependence(monotonic=True, deeper_bars=(shallowest.keys[Face.BOTTOM],))
        checks.run_at(replace(MINIMUM_DEPTH, depends=depends), on_soil, _depth)
    checks.run_at(HOOK_FIT, [place for place in layers if place[1].hook], _hook_fits)


def check_cover(checks: Checklist, strips: Sequence[Strip], others: Mapping[Face, BarGroup]) -> None:
    first = strips[0]
    outermost = [(first, Layer(face, (group,), 0, 0)) for face, group in others.items() if face not in first.layers]
    for side in (*FACES, "back", "front"):
        own = [place for place in (*places(strips), *outermost) if place[0].side(place[1].face) == side]
        depends = Dependence(rule=BarRule.COVER)
        each = Check(f"cover.{side}", f"Cover, {side}", Clause.COVER, LENGTH, detailing=True, depends=depends)
        checks.run_at(each, own, _cover)


def _strain(trace: Trace, place: Place) -> Outcome:
    strip, layer = place
    strain = flexure.strength(trace, strip, layer, strip.narrowest).strain
    return compare(flexure_rules.minimum_strain(trace, strip.materials), strain, lacking="The bars are not in tension.")


def _as_beam(strip: Strip) -> bool:
    return strip.is_beam or strip.member.settings.method.minimum_steel == "beam"


def minimum_steel(trace: Trace, strip: Strip, layer: Layer) -> float:
    return detailing.minimum_steel(
        trace, strip.materials, strip.section(layer), strip.member.thickness, _as_beam(strip)
    )


def _minimum(strip: Strip, face: Face, needed: bool, trace: Trace) -> Outcome:
    if not needed:
        return not_applicable(strip.never_in_tension(face))
    return against_minimum(trace, strip, face)


def against_minimum(trace: Trace, strip: Strip, face: Face) -> Outcome:
    if layer := strip.layers.get(face):
        return compare(minimum_steel(trace, strip, layer), layer.steel)
    required = detailing.slab_minimum(trace, strip.materials, strip.breadth, strip.member.thickness)
    return compare(required, trace.given("A_s", 0.0, AREA, "There are no such bars"), lacking=strip.lacking(face))


def _maximum_spacing(trace: Trace, place: tuple[Strip, BarGroup]) -> Outcome:
    strip, group = place
    return at_most(
        group.spacing, detailing.maximum_spacing(trace, strip.materials, strip.spacing_rule, strip.member.thickness)
    )


def _minimum_spacing(trace: Trace, place: tuple[Strip, BarGroup]) -> Outcome:
    strip, group = place
    return clear_spacing(trace, strip.member.settings.concrete.aggregate_size, group.diameter, group.closest)


def clear_spacing(
    trace: Trace, aggregate: float, diameter: float, spacing: float, rule: Equation = detailing.MINIMUM_CLEAR
) -> Outcome:
    aggregate = trace.given("d_agg", aggregate, LENGTH, "Maximum aggregate size")
    least = trace.solve(rule, d_b=diameter, d_agg=aggregate)
    clear = trace.total("s_clear", LENGTH, "Clear spacing", [(1, spacing), (-1, diameter)], GEOMETRY)
    return compare(least, clear, lacking="The bars touch.")


def _cover(trace: Trace, place: Place) -> Outcome:
    strip, layer = place
    diameter, cover = layer.thickest.diameter, strip.member.covers[layer.face]
    terms: list[Product] = [
        (1, strip.member.thickness),
        (-1, layer.lift),
        (-1, layer.depth),
        (-1, Value(0.5), diameter),
    ]
    if layer.stated and trace.quiet.total("", LENGTH, "", terms) < cover - 1e-9:
        cover = trace.total("c_eff", LENGTH, "Cover that the given depth leaves", terms, GEOMETRY)
    formed = layer.face == Face.TOP or strip.upright
    required = detailing.cover_exposed(trace, diameter) if formed else detailing.cover_against_soil(trace)
    return compare(required, cover, lacking="The given effective depth leaves no cover.")


def _depth(trace: Trace, place: Place) -> Outcome:
    strip, layer = place
    depth = layer.depth
    if strip.materials.year < 2014:
        terms = [(1, depth), (-1, Value(0.5), layer.thickest.diameter)]
        depth = trace.total("d_above", LENGTH, "Depth above the bottom bars", terms, Clause.MINIMUM_DEPTH)
    return compare(detailing.minimum_depth(trace, on_piles=bool(layer.lift)), depth)


def _hook_fits(trace: Trace, place: Place) -> Outcome:
    (strip, layer), group = place, place[1].thickest
    height = development.hook_height(trace, group.bar, group.diameter, layer.hook)
    taken = (*strip.member.covers.values(), layer.beneath, layer.lift)
    terms = [(1, strip.member.thickness), *((-1, each) for each in taken)]
    room = trace.total("h_avail", LENGTH, "Height between the covers", terms, Clause.COVER)
    return compare(height, room, lacking="The covers leave no room.")
