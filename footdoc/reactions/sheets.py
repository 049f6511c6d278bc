"""A file as sheets: a workbook's, the tables in a program's text, or one for each separator that a text might use."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Generic, TypeVar

from footdoc.errors import refuse
from footdoc.files import decoded, read_bytes
from footdoc.reactions import csi_text, staad, workbook
from footdoc.reactions.cells import Cell, Line, Sheet, title_in
from footdoc.reactions.settings import MAX_BYTES, MAX_ROWS, TOO_LONG

T = TypeVar("T")
UNREADABLE = "\x00"
"""Stands for the rest of a text in which a quotation mark is never closed."""
_HEAD = 300
"""The rows in which headings are looked for first."""


@dataclass(frozen=True)
class Found(Generic[T]):
    """A table's `columns`, and the `place` of its headings among its sheet's rows. `title` is any above them."""

    sheet: Sheet
    place: int
    columns: T
    headings: list[Cell]
    above: list[Cell]
    title: str

    def lines(self) -> Iterator[Line]:
        """Those under the headings, as far as the title of another table."""
        for line in islice(self.sheet.lines(), self.place + 1, None):
            if not (title := title_in(line[1])):
                yield line
            elif self.title and title != self.title:
                return


def sheets_of(path: Path, notices: list[str]) -> list[Sheet]:
    """No sheet is read until its lines are asked for."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(b"PK\x03\x04"):
        found = workbook.sheets(path, data)
        if len(found) > 1 or any(any(cells[1:]) for each in found for _, cells in islice(each.lines(), _HEAD)):
            return found
        text = "\n".join(str(cells[0]) if cells else "" for each in found for _, cells in each.lines())
        return _in_text(path, text, notices)  # it was pasted into one column
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refuse(path, "this is an old or protected Excel file. Save it as .xlsx or .csv, with no password.")
    if b"STAAD" in data[:20_000] or b"SUPPORT" in data:  # STAAD's output holds bytes that no other text file would
        text = data.decode("utf-8-sig", "replace")
        if staad.is_output(text):
            return staad.sheets(path, text.replace("\r\n", "\n").replace("\r", "\n"), notices)
    return _in_text(path, decoded(path, data), notices)


def _in_text(path: Path, text: str, notices: list[str]) -> list[Sheet]:
    if staad.is_output(text):
        return staad.sheets(path, text, notices)
    lines = text.split("\n")
    if re.search(r'^" *TABLE: +""', text[:20_000], re.M):  # a spreadsheet quoted each whole line
        lines = [",".join(cells).rstrip(",") for _, cells in _separated(lines, ",")]  # type: ignore[arg-type]
    if tables := csi_text.sheets(path, lines):
        return tables
    if len(lines) > MAX_ROWS + _HEAD:
        raise refuse(path, TOO_LONG)
    found = [Sheet("", partial(_separated, lines, each), commas=each == ",") for each in "\t;,|" if each in text]
    return [*found, Sheet("", partial(csi_text.aligned, lines, 1))]


def _separated(lines: Sequence[str], separator: str) -> Iterator[Line]:
    rows = csv.reader((f"{each}\n" for each in lines), delimiter=separator, skipinitialspace=True)
    try:
        for row in rows:
            yield rows.line_num, row  # type: ignore[misc]
    except csv.Error:
        yield rows.line_num, [UNREADABLE]


def find(sheets: Sequence[Sheet], recognize: Callable[[list[Cell], list[Cell], str], T | None]) -> list[Found[T]]:
    """Each sheet's first table that `recognize` knows, from its headings, the row above them and its title."""
    for most in (_HEAD, None):
        if found := [each for sheet in sheets if (each := _first(sheet, recognize, most))]:
            return found
    return []


def _first(
    sheet: Sheet, recognize: Callable[[list[Cell], list[Cell], str], T | None], most: int | None
) -> Found[T] | None:
    above, title = list[Cell](), ""
    for place, (_, cells) in enumerate(islice(sheet.lines(), most)):
        title = title_in(cells) or title
        if len(cells) > 2 and (columns := recognize(cells, above, title or sheet.title)):
            return Found(sheet, place, columns, cells, above, title)
        above = cells if any(cells) else above
    return None


def named(path: Path, sheets: Sequence[Sheet], title: str, key: str) -> list[Sheet]:
    """A text's tables may have no titles, and then any may be meant."""
    own = [each for each in sheets if each.title.strip().casefold() in (title.casefold(), "")]
    if not own:
        raise refuse(
            path, f'it has no sheet "{title}". Its sheets are {", ".join(each.title for each in sheets)}.', key
        )
    return own
