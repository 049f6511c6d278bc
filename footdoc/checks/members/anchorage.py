"""The development of a strip's bars, straight or hooked."""

import math
from collections.abc import Callable, Sequence

from footdoc.checks.members.strip import BarGroup, Face, Layer, Strip
from footdoc.codes.aci318 import development, flexure
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable
from footdoc.symbolic.dependence import Dependence, Dimension
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.kinds import LENGTH

Moment = Callable[[Trace], float]
"""Works out the maximum moment that some bars resist."""


def check_of(strip: Strip, face: Face, dimension: Dimension = Dimension.PLAN) -> Check:
    """The check of development for one face's bars. `dimension` is the one that gives the bars more length."""
    layer, simplified = strip.layers.get(face), strip.member.settings.method.development == "simplified"
    straight = Clause.SIMPLIFIED_DEVELOPMENT if simplified else Clause.GENERAL_DEVELOPMENT
    clause = Clause.HOOK if layer and layer.hook else straight
    depends = Dependence(dimension, smaller_bars=(strip.keys[face],))
    return strip.check("development", "Development", clause, LENGTH, face, detailing=True, depends=depends)


def skip(checks: Checklist, strip: Strip, face: Face, *, in_tension: bool) -> None:
    reason = f"There are no {strip.side(face)} bars." if in_tension else strip.never_in_tension(face)
    checks.run(check_of(strip, face), lambda _: not_applicable(reason))


def placement(strip: Strip, layer: Layer, group: BarGroup) -> development.Placement:
    covers = strip.member.covers
    below = (
        layer.depth - group.diameter / 2 if layer.face == Face.TOP else covers[Face.BOTTOM] + layer.beneath + layer.lift
    )
    side_cover = math.inf if strip.continuous else covers[Face.BOTTOM]
    cover = min(covers[Face.BOTTOM], covers[layer.face])
    return development.Placement(
        group.bar, group.diameter, group.closest, cover, side_cover, 0 if strip.upright else below
    )


def required(trace: Trace, strip: Strip, layer: Layer) -> float:
    """The length that the layer's worst run needs."""

    def of(on: Trace, group: BarGroup) -> float:
        at = placement(strip, layer, group)
        if layer.hook:
            return development.hooked(
                on, strip.materials, at, strip.member.covers[Face.BOTTOM] if layer.hook == 90 else None
            )
        return development.straight(on, strip.materials, at, strip.member.settings.method.development == "simplified")

    return trace.once(
        (layer, "length"), lambda: of(trace, max(layer.bar_groups, key=lambda group: of(trace.quiet, group)))
    )


def with_credit(trace: Trace, strip: Strip, layer: Layer, moment: Moment, breadth: float | None = None) -> float:
    """The same, less any credit for steel beyond what the moment needs."""
    length, section = required(trace, strip, layer), strip.section(layer, breadth)
    if not strip.member.settings.credits_mats or (layer.hook and strip.materials.year >= 2019):
        return length
    try:
        needed = flexure.steel_required(trace.quiet, strip.materials, section, moment(trace.quiet))
    except Unsolvable:
        return length
    if needed is None or needed >= layer.steel:
        return length
    if trace is not trace.quiet:
        needed = flexure.steel_required(trace, strip.materials, section, moment(trace))
        assert needed is not None
    operands = {"l": length, "A_req": needed, "A_s": layer.steel}
    if layer.hook:
        return trace.solve(development.EXCESS_AT_HOOK, d_b=layer.thickest.diameter, **operands)
    return trace.solve(development.EXCESS, **operands)


def against(
    trace: Trace, strip: Strip, layer: Layer, title: str, terms: Sequence[Product], moment: Moment | None = None
) -> Outcome:
    """Compare a layer's development length with the length available, which `terms` add up to.

    Without a `moment` the bars must develop fy.
    """
    needed = with_credit(trace, strip, layer, moment) if moment else required(trace, strip, layer)
    return compare(needed, trace.total("ℓ_avail", LENGTH, title, terms, Clause.DEVELOPMENT_SECTION))
