"""The workbook: a schedule that is ready to print, and a takeoff of quantities."""

import datetime
import io
import math
import re
import zipfile
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from footdoc.checks import quantities
from footdoc.exports import schedule
from footdoc.exports.entries import Entry
from footdoc.units.kinds import System

_STAMP = datetime.datetime(2000, 1, 1)
"""In place of the clock, so that the same project gives the same file."""
_HEADER, _WIDEST, _LINE = 4, 42, 15
"""The row of the headings, the widest column in characters, and the height of a line in points."""
_RULED = Border(left=Side("thin"), right=Side("thin"), top=Side("thin"), bottom=Side("thin"))


class _Formula(NamedTuple):
    """Its `value` is stored too, for viewers that do not calculate."""

    text: str
    value: float


def workbook(entries: Sequence[Entry], system: System, info: Mapping[str, str]) -> bytes:
    table = schedule.schedule_of([each.detail for each in entries], system, info)
    book, takeoff = Workbook(), _takeoff(entries, system)
    book.worksheets[0].title = "Schedule"
    _fill(book.worksheets[0], (schedule.TITLE, *table.job), [schedule.HEADINGS, *table.rows], table.notes, system)
    note = "Walls, pedestals, dowels, laps and waste are not included. The totals leave out continuous foundations."
    _fill(book.create_sheet("Takeoff"), ("Foundation takeoff", *table.job), takeoff, [note], system)
    book.properties.creator, book.properties.created, book.properties.modified = "footdoc", _STAMP, _STAMP
    values = {cell.text.encode(): cell.value for row in takeoff for cell in row if isinstance(cell, _Formula)}
    draft, packed = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            data = re.sub(
                rb"<f>([^<]*)</f><v ?(/>|></v>)",
                lambda found: b"<f>%s</f><v>%r</v>" % (found[1], values[found[1]]),
                source.read(name),
            )
            target.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _takeoff(entries: Sequence[Entry], system: System) -> list[Sequence[object]]:
    volume, weight = quantities.CONCRETE_UNIT[system][0], quantities.STEEL_UNIT[system][0]
    amounts = [f"Concrete ({volume})", f"Steel ({weight})", f"All concrete ({volume})", f"All steel ({weight})"]
    rows: list[Sequence[object]] = [
        ["Mark", "Type", "Size", "Supports", "Per", "Number", "Piles", *amounts, "Governing check", "Ratio", "Status"]
    ]
    for row, each in enumerate(entries, _HEADER + 1):
        per = "each" if each.count else "ft" if system == "US" else "m"
        own = {"H": each.concrete, "I": each.steel}
        totals = [each.count and _Formula(f"F{row}*{column}{row}", each.count * own[column]) for column in own]
        names = [each.mark, each.detail.title, each.size, ", ".join(each.supports), per]
        rows.append(
            [*names, each.count, each.piles or None, *own.values(), *totals, each.governing, each.ratio, each.status]
        )
    sums = [
        _Formula(
            f"SUM({column}{_HEADER + 1}:{column}{_HEADER + len(entries)})",
            math.fsum(getattr(each, key) * (each.count or 0) for each in entries),
        )
        for column, key in (("J", "concrete"), ("K", "steel"))
    ]
    return [*rows, ["Total", *[None] * 8, *sums, *[None] * 3]]


def _fill(
    sheet: Worksheet, titles: Sequence[str], rows: Sequence[Sequence[object]], notes: Sequence[str], system: System
) -> None:
    """A ruled table under its titles, one page wide, with the headings on every page."""
    texts = [[each if isinstance(each, str) else "0,000.00" for each in row] for row in rows]
    widths = [
        min(max(len(line) for text in column for line in text.split("\n")) + 3, _WIDEST)
        for column in zip(*texts, strict=True)
    ]
    for number, title in enumerate(titles, 1):
        _put(sheet, number, 1, title).font = Font(bold=number < 3, size=14 if number == 1 else 11)
    for number, (row, own) in enumerate(zip(rows, texts, strict=True), _HEADER):
        for place, value in enumerate(row, 1):
            cell = _put(sheet, number, place, value)
            cell.border, cell.font = _RULED, Font(bold=number == _HEADER or place == 1)
            cell.alignment = Alignment("left" if widths[place - 1] > 16 else "center", "center", wrap_text=True)
            if number == _HEADER:
                cell.fill = PatternFill("solid", fgColor="D9D9D9")
        lines = max(
            sum(math.ceil((len(line) + 2) / width) for line in text.split("\n"))
            for text, width in zip(own, widths, strict=True)
        )
        sheet.row_dimensions[number].height = min(_LINE * lines + 4, 409)
    for number, note in enumerate(notes, _HEADER + len(rows) + 1):
        _put(sheet, number, 1, note)
    for place, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(place)].width = width
    sheet.freeze_panes, sheet.print_title_rows = f"B{_HEADER + 1}", f"1:{_HEADER}"
    sheet.print_area = f"A1:{get_column_letter(len(widths))}{sheet.max_row}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 1 if system == "US" else 9
    sheet.sheet_properties.pageSetUpPr, sheet.page_setup.fitToHeight = PageSetupProperties(fitToPage=True), 0
    sheet.page_margins.left = sheet.page_margins.right = 0.5
    sheet.sheet_view.showGridLines = False


def _put(sheet: Worksheet, row: int, column: int, value: object) -> Cell:
    cell = sheet.cell(row, column, f"={value.text}" if isinstance(value, _Formula) else value)  # type: ignore[call-overload]
    assert isinstance(cell, Cell)
    if isinstance(value, str):
        cell.data_type, cell.number_format = "s", "@"  # a mark such as =A1 is no formula
    elif isinstance(value, float | _Formula):
        cell.number_format = "#,##0.00"
    return cell
