"""The foundation plan in a DXF: with its marks, and again colored by the governing ratio."""

from collections.abc import Sequence

from ezdxf.enums import TextEntityAlignment as Align

from footdoc.drawing.geometry import box
from footdoc.exports.dxf.sheet import TEXT, Sheet
from footdoc.mechanics.polygon import Point
from footdoc.plan.placing import Placed, bounds_of
from footdoc.plan.ratios import COLORS, Rated

_TEXT, _GAP = 3 * TEXT, 120.0
"""The lettering plots 3/32 in high at 1/8" = 1'-0"."""


def draw(sheet: Sheet, footings: Sequence[Rated], corner: Point) -> None:
    """The two views stand side by side, above and to the right of a corner. A cross marks the model's origin."""
    (left, right), (low, high) = bounds_of(shape for each in footings for shape in each.footing.shapes)
    sheet.origin = corner[0] - left, corner[1] + _GAP - low
    sheet.text("FOUNDATION PLAN", (left, low - 5 * _TEXT), 1.5 * _TEXT, layer="PLAN-TEXT")
    if left - _GAP < 0 < right + _GAP and low - _GAP < 0 < high + _GAP:
        for x, y in ((_TEXT, 0.0), (0.0, _TEXT)):
            sheet.line([(-x, -y), (x, y)], "DIMS")
    for footing, _, _ in footings:
        _outline(sheet, footing, footing.mark, "PLAN", "PLAN-TEXT")
        for shape in footing.columns:
            sheet.line(shape, "PLAN-COLUMN", closed=True)
        below = sum(footing.bounds[0]) / 2, footing.bounds[1][0] - 1.3 * _TEXT
        sheet.text(", ".join(footing.supports), below, 0.8 * _TEXT, Align.CENTER, "PLAN-SUPPORT")
    sheet.origin = sheet.origin[0] + max(right - left, 30 * _TEXT) + 2 * _GAP, sheet.origin[1]
    sheet.text("GOVERNING RATIOS", (left, low - 5 * _TEXT), 1.5 * _TEXT, layer="RATIO")
    for footing, words, band in footings:
        for shape in footing.shapes:
            sheet.fill(shape, COLORS[band], "RATIO")
        _outline(sheet, footing, words, "RATIO", "RATIO")
    for place, (band, color) in enumerate(COLORS.items()):
        x, y = left + 12 * _TEXT * place, low - 8 * _TEXT
        sheet.fill(box((_TEXT, _TEXT), (x + _TEXT / 2, y + _TEXT / 2)), color, "RATIO")
        sheet.text(band, (x + 1.5 * _TEXT, y), _TEXT, layer="RATIO")
    sheet.origin = 0, 0


def _outline(sheet: Sheet, footing: Placed, words: str, layer: str, text_layer: str) -> None:
    (left, right), (low, high) = footing.bounds
    if footing.is_round:
        sheet.circle(((left + right) / 2, (low + high) / 2), right - left, layer)
    for shape in () if footing.is_round else footing.shapes:
        sheet.line(shape, layer, closed=True)
    if words:
        sheet.text(words, ((left + right) / 2, high + 0.4 * _TEXT), _TEXT, Align.CENTER, text_layer)
