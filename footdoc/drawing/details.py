"""What any plan or section needs worked out, whether it goes in a report or in a CAD file."""

from footdoc.drawing.geometry import Drawing, DrawnBars, DrawnColumn, Outline, Segment, Shape
from footdoc.mechanics.polygon import Point

_HOOK_TAIL = 12
"""In bar diameters."""


def dimension_stops(outline: Outline, index: int) -> list[float]:
    """From edge to edge: by the faces of one support, or the centers of several."""
    low, high = outline.bounds[index]
    if len(outline.columns) != 1:
        return [low, *(drawn_column.center[index] for drawn_column in outline.columns), high]
    (first,) = outline.columns
    half = (first.plate or first.size)[index] / 2
    return [low, first.center[index] - half, first.center[index] + half, high]


def pile_rows(outline: Outline, index: int) -> list[float]:
    return sorted({round(pile.center[index], 3) for pile in outline.piles})


def edge_at(outline: Outline, x: float) -> list[float]:
    """The y of the two corners at one end of the plan."""
    ys = [y for shape in outline.shapes for at, y in shape if abs(at - x) < 1e-6]
    return [min(ys), max(ys)]


def profile(bar_set: DrawnBars) -> Shape:
    """A bar that runs along x, with its hooks, as (x, height)."""
    (start, _), (end, _) = bar_set.lines[0]
    rise = bar_set.level + (-1 if bar_set.top else 1) * (bar_set.hook_height - bar_set.bar.diameter)
    back = min(6 * bar_set.bar.diameter, (end - start) / 4)
    tails = [[(x, rise), (x + sign * back, rise)][: bar_set.hook // 90] for x, sign in ((start, 1), (end, -1))]
    return (*reversed(tails[0]), (start, bar_set.level), (end, bar_set.level), *tails[1])


def is_cut(bar_set: DrawnBars) -> bool:
    """Whether the bars cross the section, and so show as dots."""
    return bar_set.lines[0][0][0] == bar_set.lines[0][1][0]


def named_bar(bar_set: DrawnBars, place: int, *, on_left: bool = False) -> tuple[Segment, Point]:
    """The one bar that stands for its set in plan, and the point on it that its label leads to."""
    lines = sorted(bar_set.lines, reverse=not on_left)
    if is_cut(bar_set):
        line, share = lines[min(1 + bar_set.top, len(lines) - 1)], (0.35, 0.47, 0.59, 0.7)[place % 4]
    else:
        lines.sort(key=lambda each: each[0][1], reverse=bar_set.top)
        line, share = lines[min(1 + place % 2, len(lines) // 3)], 0.04 if on_left else 0.96
    (x0, y0), (x1, y1) = line
    return line, (x0 + share * (x1 - x0), y0 + share * (y1 - y0))


def dowel_feet(view: Drawing, column: DrawnColumn, bottom: float | None = None) -> list[Segment]:
    """The hook at the bottom of each dowel, from its bend to its tip. It turns outward if there is room."""
    if bottom is None:
        bottom = max((each.level + each.bar.diameter for each in view.bars if not each.top), default=3.0)
    (low, high), tail, feet = view.outline.bounds[0], _HOOK_TAIL * column.dowel_diameter, []
    for x in column.dowels:
        outward = x + (tail if x >= column.center[0] else -tail)
        tip = outward if low + 2 < outward < high - 2 else 2 * x - outward
        feet.append(((x, bottom), (min(max(tip, low + 2), high - 2), bottom)))
    return feet
