"""Soil pressure: its profile under a base that tilts one way, and its solid under one that tilts both ways."""

from footdoc.drawing.figures import SoilPressure
from footdoc.mechanics.polygon import Point, rectangle
from footdoc.report.figures.canvas import ACCENT, BESIDE, CONCRETE, DASHED, FAINT, INK, SOIL, Canvas
from footdoc.units.display import format_dimension, format_quantity
from footdoc.units.kinds import PRESSURE, System

_DEPTH = 26
"""On the page, of the maximum pressure."""


def soil_pressure(view: SoilPressure, system: System) -> Canvas:
    return _solid(view, system) if all(view.plane[1:]) else _profile(view, int(bool(view.plane[2])), system)


def _label(view: SoilPressure, point: Point, system: System) -> str:
    return format_quantity(max(view.plane.at(point), 0.0), PRESSURE, system)


def _solid(view: SoilPressure, system: System) -> Canvas:
    """In oblique projection, with x to the right and y going back."""
    canvas, corners = Canvas(BESIDE, 76), view.outline.shapes[0]
    (x_low, x_high), (y_low, y_high) = view.outline.bounds
    scale = _DEPTH / (max(map(view.plane.at, corners)) or 1)

    def at(point: Point, pressure: float = 0.0) -> Point:
        back = (point[1] - y_low) / (y_high - y_low)
        return 22 + 78 * (point[0] - x_low) / (x_high - x_low) + 26 * back, 38 - 26 * back + max(pressure, 0) * scale

    under = [at(point, view.plane.at(point)) for point in view.contact]
    canvas.shape(under, SOIL, ACCENT)
    canvas.lines(zip(map(at, view.contact), under, strict=True), ACCENT)
    canvas.shape(map(at, corners), "none", INK, 0.9)
    if view.zero_line:
        canvas.lines([[at(point) for point in view.zero_line]], INK, 0.8, DASHED)
    for corner in corners:
        is_right, is_back = corner[0] > (x_low + x_high) / 2, corner[1] > (y_low + y_high) / 2
        x, y = at(corner, 0 if is_back else view.plane.at(corner))
        canvas.text((x + 6 * is_right, y - 3 if is_back else y + 9), _label(view, corner, system))
    canvas.arrow([(2, 26), (14, 26)], FAINT, 0.5)
    canvas.arrow([(2, 26), (11, 17)], FAINT, 0.5)
    canvas.text((16, 28), "x", "start")
    canvas.text((13, 16), "y", "start")
    return canvas


def _profile(view: SoilPressure, index: int, system: System) -> Canvas:
    canvas, name, corners = Canvas(BESIDE, 56), "xy"[index], view.outline.shapes[0]
    left, width, top = 12, BESIDE - 24, 16
    ends = min(corners, key=lambda each: each[index]), max(corners, key=lambda each: each[index])
    low, high = map(view.plane.at, ends)
    stops = [(0.0, low), (1.0, high)]
    if low * high < 0:
        stops.insert(1, (low / (low - high), 0.0))
    scale = _DEPTH / (max(low, high) or 1)
    under = [(left + share * width, top + max(value, 0) * scale) for share, value in stops]
    canvas.shape([(left, top), *under, (left + width, top)], SOIL, ACCENT)
    canvas.shape(rectangle((left, left + width), (top - 5, top)), CONCRETE)
    for x, end, anchor, sign in zip((left, left + width), ends, ("start", "end"), "−+", strict=True):
        canvas.text((x, top + _DEPTH + 9), _label(view, end, system), anchor)
        canvas.text((x, top - 8), sign + name, anchor)
    if low * high < 0:
        bearing = format_dimension((ends[1][index] - ends[0][index]) * max(low, high) / abs(high - low), system)
        canvas.text((BESIDE / 2, top - 8), f"{bearing}{' mm' if system == 'SI' else ''} in bearing")
    return canvas
