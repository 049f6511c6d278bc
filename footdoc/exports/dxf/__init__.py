"""A DXF, full size: any plan, the schedule, and a detail of each foundation from the geometry that the report draws."""

import io
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import accumulate

from footdoc.exports import schedule
from footdoc.exports.dxf import bases, plan, views
from footdoc.exports.dxf.sheet import TEXT, Sheet, text_width
from footdoc.exports.entries import Detail
from footdoc.exports.schedule import Schedule
from footdoc.mechanics.polygon import Point
from footdoc.plan.ratios import Rated
from footdoc.units.kinds import System

_ROW_WIDTH, _GAP, _LINE = 1100.0, 24.0, 1.8 * TEXT
"""In inches. At the scale of the lettering, a row of details fits a sheet 42 in wide."""
_CHANGING = (
    (r"(\n  9\n\$TDU?(?:CREATE|UPDATE)\n 40\n).*", "2451545.0"),
    (r"(\n  9\n\$(?:FINGERPRINT|VERSION)GUID\n  2\n).*", "{00000000-0000-0000-0000-000000000000}"),
    (r"(\nDictionaryVariables\n280\n0\n  1\n).* @ .*", "0.0 @ 2000-01-01T00:00:00.000000+00:00"),
)
"""What precedes each such value in the file, and what it becomes."""


def drawings(
    details: Sequence[Detail], system: System, info: Mapping[str, str], footings: Sequence[Rated] = ()
) -> bytes:
    sheet = Sheet(system)
    if footings:
        plan.draw(sheet, footings, (0.0, _GAP))
    x, y, tallest = 0.0, _table(sheet, schedule.schedule_of(details, system, info)) - _GAP, 0.0
    for draw in (view for each in details for view in _views(sheet, each)):
        width, height = draw((x, y))
        x, tallest = x + width + _GAP, max(tallest, height)
        if x > _ROW_WIDTH - _GAP - width:
            x, y, tallest = 0.0, y - tallest - _GAP, 0.0
    sheet.frame()
    for name in sorted(sheet.document.entitydb.dxf_types_in_use()):  # or the library lists them in no fixed order
        sheet.document.classes.add_class(name)
    stream = io.StringIO()
    sheet.document.write(stream)
    return _without_clock(stream.getvalue()).encode()


def _views(sheet: Sheet, detail: Detail) -> Iterator[Callable[[Point], Point]]:
    """Each draws from a corner, and returns its size."""
    yield partial(views.draw, sheet, detail)
    for column in [detail.drawing.pier_top] if detail.drawing.pier_top else detail.drawing.outline.columns:
        if column.cage or (column.steel and column.steel.rods):
            left, right = detail.drawing.outline.bounds[0]
            yield partial(bases.draw, sheet, detail.mark, column, (left - column.center[0], right - column.center[0]))


def _table(sheet: Sheet, table: Schedule) -> float:
    """Draw the schedule down from the origin, and return the y at which it ends."""
    rows = [[cell.split("\n") for cell in row] for row in (schedule.HEADINGS, *table.rows)]
    widths = (
        max(text_width(line) for cell in column for line in cell) + 2 * TEXT for column in zip(*rows, strict=True)
    )
    xs = list(accumulate(widths, initial=0.0))
    ys = list(accumulate((-_LINE * max(map(len, row)) - TEXT for row in rows), initial=0.0))
    sheet.text(schedule.TITLE.upper(), (0, 2 * _LINE), 1.5 * TEXT, layer="SCHEDULE")
    sheet.text("    ".join(table.job), (0, 0.7 * _LINE), layer="SCHEDULE")
    for x in xs:
        sheet.line([(x, 0), (x, ys[-1])], "SCHEDULE")
    for y in ys:
        sheet.line([(0, y), (xs[-1], y)], "SCHEDULE")
    for y, row in zip(ys, rows, strict=False):
        for x, cell in zip(xs, row, strict=False):
            for number, line in enumerate(cell, 1):
                sheet.text(line, (x + TEXT, y - number * _LINE), layer="SCHEDULE")
    for number, note in enumerate(table.notes, 1):
        sheet.text(note, (0, ys[-1] - TEXT - number * _LINE), layer="SCHEDULE")
    return ys[-1] - TEXT - len(table.notes) * _LINE


def _without_clock(text: str) -> str:
    """Fix the dates and the random identifiers that ezdxf writes, so that the same project gives the same bytes."""
    for pattern, fixed in _CHANGING:
        text = re.sub(pattern, rf"\g<1>{fixed}", text)
    return text
