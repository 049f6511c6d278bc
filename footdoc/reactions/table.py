"""Finding the table of reactions in a file, and reading it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from footdoc.advice import Advised
from footdoc.errors import refuse
from footdoc.inputs.fields import listed, shown
from footdoc.reactions import headings, wide
from footdoc.reactions.cells import Cell, Sheet, squeezed
from footdoc.reactions.headings import Columns, Layout
from footdoc.reactions.rows import Row, RowReader, at_lines
from footdoc.reactions.settings import Settings
from footdoc.reactions.sheets import Found, find, named, sheets_of

_USUAL_TITLE = "jointreactions"
_BY_PROGRAM = {
    "RISA-3D": Advised(
        "", "RISA gives reactions by load combination. Any that is mapped in cases must hold one load, unfactored."
    ),
    wide.PROGRAM: Advised(
        "The table's horizontal forces are taken along x, with one positive direction for all columns.",
        "Check that, and the signs, against the manufacturer's sketch.",
    ),
}


@dataclass(frozen=True)
class Table:
    """The reactions in a file. `sheets` are all of the file's, and `reader` knows what else the table held."""

    rows: list[Row]
    layout: Layout
    found: Found[Columns]
    reader: RowReader
    sheets: Sequence[Sheet]


def read(path: Path, settings: Settings, notices: list[str]) -> Table:
    sheets = sheets_of(path, notices)
    found = _table_in(path, sheets, settings, notices)
    if sum(squeezed(each) == "lc" for each in found.headings) > 1:
        raise refuse(path, "this is RISA's envelope, whose forces do not act together. Export a batch solution.")
    layout = headings.layout_of(found.columns, found.headings, found.above, found.sheet.program)
    reader = RowReader(path, settings, found, staad=layout.program.startswith("STAAD"))
    if not (rows := list(reader.rows())):
        raise refuse(path, "the table has headings but no reactions. Export it again.")
    for row in rows if reader.titles else ():
        row.title = reader.titles.get(row.case, "")
    notices += [_BY_PROGRAM[layout.program]] if layout.program in _BY_PROGRAM else []
    notices += [
        Advised("", f"{what} in the table of reactions are passed over, at {at_lines(lines)}.")
        for what, lines in reader.passed.items()
        if lines
    ]
    return Table(rows, layout, found, reader, sheets)


def _table_in(path: Path, sheets: Sequence[Sheet], settings: Settings, notices: list[str]) -> Found[Columns]:
    """A sheet that is named for reactions is tried first, so that the others need not be opened."""

    def recognize(cells: list[Cell], _: list[Cell], title: str) -> Columns:
        is_other = re.match("element|assembled", title, re.I) and not settings.sheet
        return {} if is_other else headings.columns_of(cells, settings)

    sheets = named(path, sheets, settings.sheet, "reactions.sheet") if settings.sheet else sheets
    likely = [each for each in sheets if "reac" in each.title.lower()]
    usual = [each for each in likely if squeezed(each.title) == _USUAL_TITLE]
    tables = find(usual, recognize) or find(likely, recognize) or find(sheets, recognize)
    tables = tables or find([wide.lengthwise(path, each) for each in find(sheets, wide.recognize)], _by_default)
    if not tables:
        raise refuse(
            path,
            "no row names a support, a load case and the forces. Export the table with its headings, or name them, "
            'as in reactions.columns = { support = "Node", case = "LC", Fz = "Vertical" }. If its cases are '
            "across the top, head their columns as in Dead V and Dead H.",
        )
    if len(titles := {each.sheet.title: None for each in tables}) > 1:
        message = f"more than one sheet looks like reactions: {listed(map(shown, titles))}. Name the one to read."
        raise refuse(path, message, "reactions.sheet")
    table = max(tables, key=lambda each: len(each.columns))
    if others := [shown(each.title) for each in likely if each is not table.sheet and each.title != table.sheet.title]:
        notices.append(Advised("", f"The sheet {shown(table.sheet.title)} is read, and not {listed(others, 'or')}."))
    return table


def _by_default(cells: list[Cell], *_: object) -> Columns:
    return headings.columns_of(cells, Settings(file="any"))
