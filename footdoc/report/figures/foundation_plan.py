"""The foundation plan, to scale: one view with the marks, and one colored by the governing ratio."""

import math
from collections.abc import Sequence

from markupsafe import Markup

from footdoc.plan.placing import Placed, bounds_of
from footdoc.plan.ratios import COLORS, Rated
from footdoc.report.figures.canvas import CONCRETE, FAINT, INK, TEXT, Canvas, Frame, text_width
from footdoc.units.display import format_quantity
from footdoc.units.kinds import SPAN, System
from footdoc.units.table import FOOT, METER

_WIDTH, _HALF_PAGE, _PAGE, _MARGIN, _FOOT_ROOM = 500.0, 290.0, 600.0, 16.0, 30.0
_SMALLEST_TEXT = 3.5


def views(footings: Sequence[Rated], system: System) -> tuple[Markup, Markup]:
    """Both share a page if the lettering stays full size."""
    plan = [each.footing for each in footings]
    (left, right), (low, high) = bounds_of(shape for each in plan for shape in each.shapes)
    longest = max(text_width(each.mark) for each in plan)
    room = _nearest(plan)
    for most in (_HALF_PAGE, _PAGE):
        scale = min((_WIDTH - 2 * _MARGIN) / (right - left), (most - 2 * _MARGIN - _FOOT_ROOM) / (high - low), 0.75)
        if (size := min(TEXT, TEXT * room * scale / max(longest + 4, 3.4 * TEXT))) == TEXT:
            break
    frame = Frame((_WIDTH / 2 - (left + right) / 2 * scale, _MARGIN + high * scale), scale)
    marks, ratios = (Canvas(_WIDTH, (high - low) * scale + 2 * _MARGIN + _FOOT_ROOM) for _ in range(2))
    for footing, _, band in footings:
        for shape in footing.shapes:
            marks.shape(map(frame, shape), CONCRETE, weight=0.5)
            ratios.shape(map(frame, shape), COLORS[band], weight=1.2 if band == "NG" else 0.5)
        for shape in footing.columns:
            marks.shape(map(frame, shape), INK, weight=0.2)
    for footing, words, _ in footings if size >= _SMALLEST_TEXT else ():
        x, (bottom, top) = frame.x(sum(footing.bounds[0]) / 2), map(frame.y, footing.bounds[1])
        marks.text((x, top - 0.3 * size), footing.mark, size=round(size, 1))
        marks.text((x, bottom + 0.9 * size), ", ".join(footing.supports), size=round(0.8 * size, 1))
        ratios.text((x, top - 0.3 * size), words, size=round(size, 1))
    _scale_and_axes(marks, scale, system)
    _legend(ratios, {each.band for each in footings})
    return marks.svg(), ratios.svg()


def _nearest(plan: Sequence[Placed]) -> float:
    """The usual distance from a footing to its nearest neighbor, from a sample of them."""
    centers = [(sum(each.bounds[0]) / 2, sum(each.bounds[1]) / 2) for each in plan]
    sample = centers[:: len(centers) // 50 + 1]
    gaps = sorted(min((math.dist(one, other) for other in centers if other != one), default=math.inf) for one in sample)
    return gaps[len(gaps) // 2]


def _scale_and_axes(canvas: Canvas, scale: float, system: System) -> None:
    unit, y = FOOT if system == "US" else METER, canvas.height - 6
    lengths = (step * 10**power * unit for power in range(-1, 9) for step in (1, 2, 5))
    length = next(each for each in lengths if each * scale > 50)
    ends = _WIDTH - _MARGIN - length * scale, _WIDTH - _MARGIN
    canvas.lines([[(ends[0], y), (ends[1], y)], *([(x, y - 3), (x, y + 3)] for x in ends)])
    canvas.text((sum(ends) / 2, y - 3), format_quantity(length, SPAN, system))
    for name, (x, up) in {"x": (20, 0), "y": (0, 20)}.items():
        canvas.arrow([(_MARGIN, y), (_MARGIN + x, y - up)])
        canvas.text((_MARGIN + x + 5, y - up + 3), name)


def _legend(canvas: Canvas, used: set[str]) -> None:
    x, y = _MARGIN, canvas.height - 6
    for band, color in COLORS.items():
        if band in used or band[-1].isdigit():
            canvas.shape([(x, y), (x + 12, y), (x + 12, y - 8), (x, y - 8)], color, FAINT, 0.4)
            canvas.text((x + 15, y - 1.5), band, "start")
            x += 28 + text_width(band)
