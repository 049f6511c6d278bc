"""Shear and moment diagrams."""

from collections.abc import Sequence

from footdoc.drawing.figures import BeamCurve, BeamDiagrams, Curve, Diagrams
from footdoc.mechanics.polygon import Point, rectangle
from footdoc.report.figures.canvas import ACCENT, BESIDE, CONCRETE, DASHED, FAINT, INK, SOIL, Canvas, text_width
from footdoc.units.display import format_quantity
from footdoc.units.kinds import FORCE, MOMENT, SPAN, Kind, System

_HEIGHT = 22
"""Of one diagram of an overhang."""


def diagrams(view: Diagrams, system: System) -> Canvas:
    canvas = Canvas(BESIDE, 2 * (_HEIGHT + 13))
    _chart(canvas, view, view.shear, 2, "V", FORCE, system)
    _chart(canvas, view, view.moment, _HEIGHT + 15, "M", MOMENT, system)
    return canvas


def _chart(
    canvas: Canvas, view: Diagrams, curves: Sequence[Curve], top: float, title: str, kind: Kind, system: System
) -> None:
    values = [0.0, *(value for curve in curves for _, value in curve.points)]
    scale, left, right, bottom = _HEIGHT / (max(values) - min(values) or 1), 12, BESIDE - 2, top + _HEIGHT

    def x(along: float) -> float:
        return left + (along / view.span + 0.5) * (right - left)

    def y(value: float) -> float:
        return bottom - (value - min(values)) * scale

    canvas.shape(rectangle((x(view.support[0]), x(view.support[1])), (top - 1, bottom + 1)), CONCRETE, "none")
    for curve, (edge, anchor) in zip(curves, ((right, "end"), (left, "start")), strict=True):
        points = [(x(along), y(value)) for along, value in curve.points]
        canvas.shape([(points[0][0], y(0)), *points, (points[-1][0], y(0))], SOIL, ACCENT)
        canvas.text((edge, bottom + 8), format_quantity(curve.section[1], kind, system), anchor)
    canvas.lines(
        [[(x(each.section[0]), top - 1), (x(each.section[0]), bottom + 1)] for each in curves], INK, 0.5, DASHED
    )
    canvas.dots([(x(each.section[0]), y(each.section[1])) for each in curves], 3)
    canvas.text((0, top + _HEIGHT / 2 + 2), title, "start")


def beam(view: BeamDiagrams, system: System) -> Canvas:
    canvas = Canvas(520, 82)
    _beam_chart(canvas, view, view.shear, 0, "Shear", FORCE, system)
    _beam_chart(canvas, view, view.moment, 266, "Moment (positive with the bottom in tension)", MOMENT, system)
    return canvas


def _beam_chart(
    canvas: Canvas, view: BeamDiagrams, curve: BeamCurve, left: float, title: str, kind: Kind, system: System
) -> None:
    values = [0.0, *(value for _, *pair in curve.envelope for value in pair), *(value for _, value in curve.points)]
    scale, bottom = 48 / (max(values) - min(values) or 1), 70

    def at(along: float, value: float) -> Point:
        return left + 4 + 246 * along / view.length, bottom - (value - min(values)) * scale

    for _, start, end in view.columns:
        canvas.shape(rectangle((at(start, 0)[0], at(end, 0)[0]), (20, bottom + 2)), CONCRETE, "none")
    canvas.shape([at(0, 0), *(at(*point) for point in curve.points), at(view.length, 0)], SOIL, ACCENT)
    canvas.lines([[at(each[0], each[side]) for each in curve.envelope] for side in (1, 2)], FAINT, 0.5, DASHED)
    canvas.lines([[at(0, 0), at(view.length, 0)]])
    labels = [(at(along, value), format_quantity(value, kind, system), value > 0) for along, value in curve.marks]
    if kind is FORCE:
        labels[:0] = [(at(along, 0), f"0 at {format_quantity(along, SPAN, system)}", False) for along in view.zeros]
    taken: list[tuple[float, float, float]] = []
    for (x, y), text, above in labels:
        half = text_width(text) / 2
        middle, line = max(left + half, min(x, left + 254 - half)), y + (-3.5 if above else 9)
        if not any(abs(middle - other) < half + reach and abs(line - level) < 8 for other, level, reach in taken):
            taken.append((middle, line, half))
            canvas.circle((x, y), 1.5, INK)
            canvas.text((middle, line), text)
    names = ", ".join(name for name, _, _ in view.columns)
    canvas.text((left + 4, 8), title if left else f"{title}, with columns {names} shaded"[:70], "start")
