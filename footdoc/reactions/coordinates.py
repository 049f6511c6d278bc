"""Where the supports stand: from the table of reactions itself, or from a table of coordinates."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from footdoc.advice import Advised
from footdoc.errors import InputError, refuse
from footdoc.files import inside
from footdoc.inputs.fields import shown
from footdoc.mechanics.polygon import Point
from footdoc.reactions.cells import Cell, Line, Sheet, at, is_blank, size_of, split_unit, squeezed, text_of
from footdoc.reactions.headings import POSITIONS, SUPPORT, Columns, place_of, support_columns
from footdoc.reactions.mapping import some
from footdoc.reactions.rows import Numbers
from footdoc.reactions.settings import Settings, Up
from footdoc.reactions.sheets import Found, find, named, sheets_of
from footdoc.reactions.table import Table
from footdoc.units.kinds import LENGTH

_KEY, _FARTHEST = "reactions.coordinates", 1e9
_NAMES = (*(each for each in SUPPORT if each != "uniquename"), "objectlabel", "name", "mark", "grid", "id")
_UNIQUE = ("uniquename", "objectname", "elementname")


def file_of(folder: Path, settings: Settings) -> Path | None:
    """The file that `coordinates` names, if it names a file and not a sheet."""
    path = inside(folder, settings.coordinates) if settings.coordinates else None
    return path if path and path.is_file() else None


def read(path: Path, folder: Path, table: Table, settings: Settings, up: Up, notices: list[str]) -> dict[str, Point]:
    """In plan, by support. With y up, the file's -z is the plan's y."""
    axes, supports = ("x", "z" if up == "y" else "y"), table.reader.firsts
    if settings.coordinates:
        own = file_of(folder, settings)
        path, found = own or path, _table_in(own or path, bool(own), table, settings)
        if missing := [axis for axis in axes if axis not in found.columns]:
            raise refuse(path, f"the coordinates have no {missing[0].upper()}, and {up} is up. Add that column.", _KEY)
        units, lines = _units(found), _matched(path, found, table)
    elif set(axes) <= set(table.found.columns):
        found, units, lines = table.found, table.reader.units, iter(supports.items())
    else:
        return {}
    scales = [size_of(units[axis] or settings.length_unit, LENGTH) for axis in axes]
    if not (scales[0] and scales[1]):
        advice = 'Give it, as in length_unit = "ft".'
        if settings.coordinates or settings.length_unit:
            raise refuse(path, f"the coordinates have no unit that footdoc knows. {advice}", "reactions.length_unit")
        notices.append(Advised("The supports' coordinates have no unit, so there is no foundation plan.", advice))
        return {}
    numbers, positions = Numbers(path, settings, found, axes), dict[str, Point]()
    for name, (line, cells) in lines:
        pair = [at(cells, found.columns[axis]) for axis in axes]
        if any(map(is_blank, pair)):
            continue
        x, y = (numbers.read(line, axis.upper(), cell) for axis, cell in zip(axes, pair, strict=True))
        point = x * scales[0], y * scales[1] * (-1 if up == "y" else 1) + 0.0
        if math.hypot(*point) > _FARTHEST:
            raise refuse(path, f"support {name} is too far from the origin. Check the units.", line=line)
        if math.dist(positions.setdefault(name, point), point) > 0.5:
            raise refuse(path, f"support {name} has a second position. Keep one.", line=line)
    if lacking := [name for name in supports if name not in positions]:
        if settings.coordinates and not positions:
            raise refuse(
                path, f"the coordinates name none of the supports, such as {some(lacking[:3])}. Check both.", _KEY
            )
        notices.append(f"Support {some(lacking)} has no coordinates, and is neither drawn nor checked for overlap.")
    return positions


def columns_of(cells: list[Cell], settings: Settings) -> Columns:
    found = support_columns(cells, settings)
    if "support" in found and squeezed(cells[found["support"]]) in _UNIQUE:
        found = {}
    for key, names in ({"support": _NAMES, "unique": _UNIQUE} | POSITIONS).items():
        if places := place_of(cells, names):
            found.setdefault(key, places[0])
    return found if {"support", "unique"} & set(found) and "x" in found and {"y", "z"} & set(found) else {}


def likely(sheets: Iterable[Sheet]) -> list[Sheet]:
    """Those whose titles promise coordinates."""
    words = ("coord", "pointobjectconn", "objectsandelementsjoint", "objectselementsjoint")
    return [
        each
        for each in sheets
        if any(word in squeezed(each.title) for word in words) and "system" not in each.title.lower()
    ]


def sheet_with(table: Table) -> str:
    """The title of a sheet of the same file that has the supports' coordinates, if there is one."""
    settings = Settings(file="any")
    for found in find(likely(table.sheets), lambda cells, *_: columns_of(cells, settings)):
        with suppress(InputError):
            if next(_matched(Path(), found, table), None):
                return found.sheet.title
    return ""


def _table_in(path: Path, is_own_file: bool, table: Table, settings: Settings) -> Found[Columns]:
    if is_own_file:
        sheets = likely(every := sheets_of(path, [])) or every
    elif Path(settings.coordinates).suffix.lower() in (".csv", ".txt", ".tsv", ".xlsx", ".s2k", ".anl"):
        message = f"there is no file {shown(settings.coordinates)} in the project's folder. Copy it there."
        raise refuse(path, message, _KEY)
    else:
        sheets = named(path, table.sheets, settings.coordinates, _KEY)
    if not (found := find(sheets, lambda cells, *_: columns_of(cells, settings))):
        raise refuse(path, "no row names a support and its X and Y. Head the columns Joint, X (ft) and Y (ft).", _KEY)
    return max(found, key=lambda each: len(each.columns))


def _units(found: Found[Columns]) -> dict[str, str]:
    """From the headings, or from the row under them."""
    first = next((cells for _, cells in found.lines() if any(cells)), [])
    below = {key: text_of(at(first, place)).strip("()[]") for key, place in found.columns.items()}
    own = {key: split_unit(found.headings[place])[1] for key, place in found.columns.items()}
    return {key: own[key] or below[key] * below[key].isalpha() for key in own}


def _matched(path: Path, found: Found[Columns], table: Table) -> Iterator[tuple[str, Line]]:
    """ETABS gives a joint a label and a unique name, and one joint's label may be another's name."""
    theirs, ours, firsts = found.columns, table.found.columns, table.reader.firsts
    names, keys = {name: name for name in firsts}, ["support", "second"]
    if "unique" in theirs and "unique" in ours:
        names, keys = {text_of(at(cells, ours["unique"])): name for name, (_, cells) in firsts.items()}, ["unique"]
    elif "support" not in theirs:
        raise refuse(
            path, "the coordinates give unique names, and the reactions labels. Export both with the same.", _KEY
        )
    for line, cells in found.lines():
        if name := names.get("-".join(text_of(at(cells, theirs[key])) for key in keys if key in theirs)):
            yield name, (line, cells)
