"""The strip of a continuous foundation that is calculated, and the bars in its base."""

from collections.abc import Iterator

from footdoc.checks.drafting import drawn, lines, spaced
from footdoc.checks.members import bars
from footdoc.checks.members.strip import FACES, BarGroup, ConcreteMember, Face, Layer, Strip
from footdoc.drawing.geometry import DrawnBars
from footdoc.inputs.continuous import STRIP, Continuous
from footdoc.symbolic.trace import Trace
from footdoc.units.display import format_quantity
from footdoc.units.kinds import SPAN


def strip_of(trace: Trace) -> float:
    length = STRIP[trace.system]
    trace.note(f"Forces, moments and bars across are for a strip {format_quantity(length, SPAN, trace.system)} long.")
    return trace.given("b", length, SPAN, "Length of the strip")


def continuous_bars(
    trace: Trace, footing: Continuous, member: ConcreteMember, plan: tuple[float, float]
) -> tuple[dict[Face, Layer], dict[Face, BarGroup]]:
    """Put a wall footing's bars in the trace: by face, those across the wall and those along it."""
    across, along, cover = {}, {}, member.covers[Face.BOTTOM]
    for face, mat, hooks in zip(
        FACES, (footing.bars, footing.top_bars), (footing.hooks, footing.top_hooks), strict=True
    ):
        if mat.x:
            names, stated = bars.named("x", face), footing.effective_depth.x if face == Face.BOTTOM else None
            group = bars.Bars(trace, mat.x, *names, None).within(plan[1])
            across[face] = bars.layer(trace, member, names, face, [group], hook=hooks.x, stated=stated)
        if mat.y:
            room = None if mat.y.spacing else plan[0] - 2 * cover
            along[face] = bars.Bars(trace, mat.y, *bars.named("y", face), room).across(plan[0], cover)
    return across, along


def drawn_bars(
    quiet: Trace, footing: Continuous, strip: Strip, along: dict[Face, BarGroup], width: float
) -> Iterator[DrawnBars]:
    """The bars to draw in a base centered on x = 0.

    Those across it are drawn once, and their label gives their spacing.
    """
    overhang, half = width / 2 - strip.member.covers[Face.BOTTOM], strip.breadth / 2
    for face, mat in zip(FACES, (footing.bars, footing.top_bars), strict=True):
        if mat.x:
            layer = strip.layers[face]
            plan = lines("x", (-overhang, overhang), [0.0])
            group = drawn(quiet, strip, layer, layer.bar_groups[0], mat.x, f"{face} transverse", plan)
            yield group.repeated(strip.breadth / layer.bar_groups[0].spacing)
        if mat.y:
            own = Layer(face, (along[face],), 0, 0, beneath=mat.x.bar.diameter if mat.x else 0.0)
            plan = lines("y", (-half, half), spaced(mat.y.number_across(2 * overhang), along[face].spacing))
            yield drawn(quiet, strip, own, along[face], mat.y, f"{face} continuous", plan)
