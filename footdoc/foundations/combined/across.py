"""A combined footing across its width: the beam under each column, and the whole length as one cantilever."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.strip import FACES, Face, Layer, mat_keys
from footdoc.checks.slab.on_soil import OnSoil, on_soil
from footdoc.checks.slab.slab import Axis, Slab, overhangs, sides_of
from footdoc.checks.stability.base import Base, directions
from footdoc.checks.stability.pressure import base_moment, distribute, net_load, pressure
from footdoc.drawing.geometry import Outline, box
from footdoc.foundations.combined.layout import Layout, TransverseBeam
from footdoc.symbolic.equation import GEOMETRY, ZERO, Value
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.kinds import AREA, LENGTH, SPAN


def under_column(layout: Layout, transverse: TransverseBeam) -> Slab:
    """The transverse beam under a column, which carries its load spread over the footing's width."""
    axis, column = transverse.across, replace(transverse.line.column, at={})
    plan = axis.breadth, axis.span
    outline = Outline((box(plan),), ())
    band = replace(
        layout.base,
        outline=outline,
        plan=plan,
        directions=directions(plan),
        columns=(column,),
        taper=None,
        suffix=column.name,
    )
    return Slab(layout.member, outline, (axis,), (column,), partial(_spread_out, band))


def _spread_out(band: Base, trace: Trace, combination: LoadCombination) -> OnSoil:
    def work() -> OnSoil:
        y = band.directions[1]
        load, moment = net_load(trace, band.columns[0], combination), base_moment(trace, band, combination, y)
        return OnSoil(distribute(trace, band, load, {y: moment}, ZERO, linear=True))

    return trace.once((band, combination), work)


def whole_length(trace: Trace, layout: Layout) -> Slab:
    """Cut beside the narrowest column, with the minimum depth, and every bar that runs across."""
    base, transverse_beams = layout.base, layout.transverse_beams
    layers = {}
    for face in FACES:
        own = [transverse.across.layers[face] for transverse in transverse_beams if face in transverse.across.layers]
        if own:
            bar_groups = [*(layer.bar_groups[0] for layer in own), *filter(None, [layout.between.get(face)])]
            steel = trace.total(
                f"A_s,y{'t' * (face == 'top')}",
                AREA,
                f"All {face} bars across",
                [(1, group.steel) for group in bar_groups],
                GEOMETRY,
            )
            layers[face] = Layer(face, tuple(bar_groups), steel, min(layer.depth for layer in own))
    support, cut = min(transverse.across.support for transverse in transverse_beams), None
    if base.taper:
        narrow, wide = sorted(base.taper.widths.values())
        share = (wide - support - 2 * layers[Face.BOTTOM].depth) / (wide - narrow)
        cut = trace.given(
            "L_cut", base.plan[0] * min(max(share, 0.05), 1), SPAN, "Length of the trapezoid at d from it"
        )
    sides = sides_of("y", overhangs(trace, "y", base.plan[1], support, ZERO))
    axis = replace(
        transverse_beams[0].across,
        suffix="",
        breadth=base.plan[0],
        narrowest=cut,
        layers=layers,
        span=base.plan[1],
        support=support,
        sides=sides,
        keys=mat_keys("y"),
        shear_keys=(
            *(key for transverse in transverse_beams for key in transverse.across.keys.values()),
            *mat_keys("y").values(),
        ),
    )
    return Slab(
        layout.member,
        base.outline,
        (replace(axis, faces={Face.BOTTOM: "bottom"}),),
        base.columns,
        partial(on_soil, base),
    )


def lifting_across(quiet: Trace, base: Base, strength: Sequence[LoadCombination]) -> list[LoadCombination]:
    """The combinations under which the straight-line pressure on each column's beam would understate its moment."""

    def lifts(combination: LoadCombination) -> bool:
        with suppress(Unsolvable):
            return any(along.name == "y" for along in pressure(quiet, base, combination).lifted)
        return False

    return list(filter(lifts, strength))


def loaded_areas(trace: Trace, layout: Layout) -> Iterator[Slab]:
    """Each column for punching, then each row of columns whose sections overlap."""
    transverse_beams, stated = layout.transverse_beams, layout.footing.effective_depth.punching
    depth = stated or layout.along.layers[Face.BOTTOM].depth
    groups = [[transverse_beams[0]]]
    for transverse in transverse_beams[1:]:
        before = groups[-1][-1].line
        close = transverse.line.x - before.x - (transverse.line.size + before.size) / 2 < depth
        groups += [] if close else [[]]
        groups[-1].append(transverse)
    for group in (*([transverse] for transverse in transverse_beams), *(each for each in groups if len(each) > 1)):
        name = "+".join(transverse.line.name for transverse in group)
        columns = tuple(transverse.line.column for transverse in group)
        across = max((transverse.across for transverse in group), key=lambda axis: axis.support)
        axes = _along(trace, layout, group, name), across
        yield Slab(layout.member, layout.base.outline, axes, columns, partial(on_soil, layout.base), stated, name)


def _along(trace: Trace, layout: Layout, group: Sequence[TransverseBeam], name: str) -> Axis:
    first, last = group[0].line, group[-1].line
    low, high = first.face(-1).terms, last.face(1).terms
    size, offset = first.size, first.column.at["x"]
    if first is not last:
        size = trace.total(f"c_x{name}", LENGTH, f"Over the columns {name}", [*high, *_negated(low)], GEOMETRY)
        terms = [*low, (1, Value(0.5), size), (-1, layout.centroid)]
        offset = trace.total(f"e_x{name}", SPAN, "Their middle, from the centroid", terms, GEOMETRY)
    lengths = {
        -1: trace.total(f"ℓ_x{name}−", SPAN, f"From {name} to the first end", low, GEOMETRY),
        1: trace.total(
            f"ℓ_x{name}+", SPAN, f"From {name} to the far end", [(1, layout.along.span), *_negated(high)], GEOMETRY
        ),
    }
    return replace(layout.along, support=size, offset=offset, sides=sides_of("x", lengths))


def _negated(terms: Sequence[Product]) -> list[Product]:
    return [(-sign, *factors) for sign, *factors in terms]
