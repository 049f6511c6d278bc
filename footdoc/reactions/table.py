"""From a grid of cells to rows of reactions, in pounds and inches and in the table's own axes."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from footdoc.advice import Advised
from footdoc.errors import InputError, refuse
from footdoc.inputs.fields import listed, printable, shown
from footdoc.reactions.grids import Cell, Grid, grids
from footdoc.reactions.settings import Settings, Up
from footdoc.units.kinds import FORCE, MOMENT, Kind
from footdoc.units.parse import parse_quantity, tidy

COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
_HEADINGS = {
    "support": ("joint", "label", "jointlabel", "point", "node", "support", "uniquename"),
    "case": ("outputcase", "loadcasecombo", "loadcase", "load", "case", "lc"),
    "kind": ("casetype",),
    "title": ("casetitle",),
    "step": ("steptype",),
    "number": ("stepnumber", "stepnum"),
    **{f"F{axis}": (f"f{axis}", f"f{n}", f"force{axis}") for n, axis in enumerate("xyz", 1)},
    **{f"M{axis}": (f"m{axis}", f"m{n}", f"mom{axis}", f"moment{axis}") for n, axis in enumerate("xyz", 1)},
}
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.*)[)\]]")
_OTHER_FORCES = dict.fromkeys(("tonf", "tf", "mton"), "9.80665 kN") | dict.fromkeys(("kgf", "kg"), "9.80665 N")
_OTHER_FORCES |= {"dan": "10 N"}
_EXTREME = re.compile(r"(max|min)[fm][xyz]")


@dataclass(frozen=True)
class Row:
    """One support's reactions under one case.

    `kind` and `step` are the analysis program's words for the case, in small letters.
    """

    line: int
    support: str
    case: str
    kind: str
    step: str
    values: tuple[float, ...]
    unsigned: bool
    title: str = ""


@dataclass(frozen=True)
class Layout:
    """What a table's headings tell about it.

    `up` is the vertical axis, if the headings say. `unread` are the headings of the columns that are not used.
    """

    up: Up | None
    staad: bool
    present: tuple[str, ...]
    unread: tuple[str, ...]

    def notices(self, up: Up) -> list[str]:
        twist = f"M{up}"
        if not (missing := [name for name in COMPONENTS if name not in (*self.present, twist)]):
            return []
        advice = f"The columns {listed(self.unread)} are not read; name any load among them in reactions.columns."
        return [
            Advised(
                f"No column is known as {listed(missing, 'or')}, so that is taken as zero.", advice * bool(self.unread)
            )
        ]


def squeezed(cell: Cell) -> str:
    return re.sub(r"[\s/_-]", "", _text(cell).casefold())


def _text(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(printable(cell).split())


def _size(unit: str, kind: Kind) -> float | None:
    """A unit's size in pounds and inches, or None if it is no unit of this kind."""
    first, rest = re.split(r"(?=[-*·. ])|$", re.sub("[¯⁻−–]", "-", unit), maxsplit=1)
    with suppress(ValueError):
        return parse_quantity(_OTHER_FORCES.get(first.lower(), f"1 {first}") + rest, kind)
    return None


def _split(cell: Cell) -> tuple[str, str]:
    """A heading, and any unit in it. One with no brackets counts only if it is a force or a moment."""
    text = _text(cell)
    if match := _WITH_UNIT.fullmatch(text[:200]):
        return match[1], match[2]
    for gap in re.finditer(r",? |[,_](?=\w)", text if len(text) < 40 else ""):
        if (unit := text[gap.end() :])[:1].isalpha() and (_size(unit, FORCE) or _size(unit, MOMENT)):
            return text[: gap.start()], unit
    return text, ""


def _columns(cells: list[Cell], settings: Settings) -> dict[str, int]:
    whole, bare = [squeezed(cell) for cell in cells], [squeezed(_split(cell)[0]) for cell in cells]
    mapped, found = {key: squeezed(name) for key, name in settings.columns if name}, {}
    for key, usual in _HEADINGS.items():
        names = (mapped[key],) if key in mapped else [name for name in usual if name not in mapped.values()]
        places = [headings.index(name) for name in names for headings in (whole, bare) if name in headings]
        if key == "case":  # "Load kip" is a force
            places = [at for at in places if key in mapped or not _size(_split(cells[at])[1], FORCE)]
        if places:
            found[key] = places[0]
    needed = {"support", "case", *mapped}
    return found if needed <= set(found) and {"Fy", "Fz"} & set(found) else {}


def read(path: Path, settings: Settings, notices: list[str]) -> tuple[list[Row], Layout]:
    tables = []
    for grid in grids(path, settings.sheet, notices):
        for place, (_, cells) in enumerate(grid):
            if len(cells) > 2 and (columns := _columns(cells, settings)):
                tables.append(_Table(path, settings, columns, grid[place:], grid[place - 1][1] if place else []))
                break
    if not tables:
        raise refuse(
            path,
            "no row names a support, a load case and the forces. Export the table with its headings, or name them, "
            'as in reactions.columns = { support = "Node", case = "LC", Fz = "Vertical" }.',
        )
    if len(tables) > 1 and path.suffix.lower().startswith(".xls"):
        raise refuse(path, "more than one sheet looks like reactions. Name the one to read.", "reactions.sheet")
    table = max(tables, key=lambda each: len(each.columns))
    rows = list(table.rows())
    if not rows:
        raise refuse(path, "the table has headings but no reactions. Export it again.")
    return rows, table.layout()


class _Table:
    """A table whose headings have been found. `grid` starts at the headings, and `above` is the row over them."""

    def __init__(self, path: Path, settings: Settings, columns: dict[str, int], grid: Grid, above: list[Cell]) -> None:
        self.path, self.settings, self.columns = path, settings, columns
        self.above, self.headings, self.grid = above, grid[0][1], grid[1:]
        self.present = [name for name in COMPONENTS if name in columns]
        self.staad = _text(self.cell(self.headings, "case")).upper() == "L/C"

    def layout(self) -> Layout:
        unread = (
            shown(_text(cell)) for at, cell in enumerate(self.headings) if cell and at not in self.columns.values()
        )
        return Layout(self._up(), self.staad, tuple(self.present), tuple(unread))

    def _up(self) -> Up | None:
        """The vertical axis, told by the word Vertical in or over a heading, or by headings that only one program
        writes.
        """
        axes: tuple[Up, ...] = ("y", "z")
        for axis in axes:
            if any(squeezed(self.cell(row, f"F{axis}")).startswith("vert") for row in (self.above, self.headings)):
                return axis
        if "FORCE-Y" in self.headings:
            return "y"
        from_csi = squeezed(self.cell(self.headings, "case")) in ("outputcase", "loadcasecombo")
        no_other = "Fy" not in self.columns and sum(map(bool, self.headings)) == len(self.columns)
        return "z" if from_csi or no_other else None

    def cell(self, cells: list[Cell], key: str) -> Cell:
        place = self.columns.get(key, len(cells))
        return cells[place] if place < len(cells) else ""

    def rows(self) -> Iterator[Row]:
        units = {name: _split(self.cell(self.headings, name))[1] for name in self.present}
        comma, scales, last = self._decimal_comma(), None, ""
        for line, cells in self.grid:
            own = {name: self.cell(cells, name) for name in self.present}
            support, case = (_text(self.cell(cells, key)) for key in ("support", "case"))
            if self._is_heading(cells) or not (case or any(own.values())):
                continue
            if support.lower() in ("", "text") and not any(re.search(r"\d", _text(each)) for each in own.values()):
                units, scales = {name: _text(each).strip("()[]") for name, each in own.items()}, None
                continue
            if self.staad and _EXTREME.fullmatch(squeezed(cells[0])):
                raise self.fault(line, "this is STAAD's summary, which holds only extremes. Copy the All tab instead.")
            support = last = support or last * self.staad  # STAAD names a node on its first row alone
            if not (support and case) or len(support) > 40:
                raise self.fault(line, "this row lacks its support or its load case. Fill it in, or remove the row.")
            if any(map(_text, cells[len(self.headings) :])):
                raise self.fault(line, "this row has more cells than there are headings. Quote any that hold a comma.")
            scales = scales or {name: self._scale(name, units[name]) for name in self.present}
            found = {name: self._number(line, name, each, comma) * scales[name] for name, each in own.items()}
            step = " ".join(_text(self.cell(cells, key)) for key in ("step", "number")).strip().lower()
            if not step and (bound := re.fullmatch(r"(.+) (Max|Min)", case)):
                case, step = bound[1], bound[2].lower()
            values, unsigned = tuple(found.get(name, 0.0) for name in COMPONENTS), min(found.values()) >= 0
            kind, title = squeezed(self.cell(cells, "kind")), _text(self.cell(cells, "title"))
            yield Row(line, support, case, kind, step, values, unsigned, title)

    def _is_heading(self, cells: list[Cell]) -> bool:
        """Whether it repeats the headings, or the row of Horizontal and Vertical over them, as on a new page."""
        if cells == self.above and "vertical" in map(squeezed, cells):
            return True
        pairs = zip(cells, self.headings, strict=True)
        return len(cells) == len(self.headings) and all(squeezed(one) == squeezed(other) for one, other in pairs)

    def fault(self, line: int, message: str, key: str = "") -> InputError:
        return refuse(self.path, message, key, line)

    def _decimal_comma(self) -> bool:
        """A lone mark before three digits may be either; any other number in the table settles it."""
        if self.settings.decimal:
            return self.settings.decimal == ","
        cells = [self.cell(cells, name) for _, cells in self.grid for name in self.present]
        texts = [each.strip() for each in cells if isinstance(each, str)]
        unsure = [each for each in texts if re.fullmatch(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}", each)]
        marks = {match[1] for each in set(texts) - set(unsure) if (match := re.search(r"([.,])\d+([eE].*)?$", each))}
        if unsure and not marks:
            message = f'{unsure[0]} could be read two ways. Set reactions.decimal to "." or ",".'
            raise refuse(self.path, message)
        return marks == {","}

    def _number(self, line: int, name: str, cell: Cell, comma: bool) -> float:
        value = cell
        if isinstance(value, str):
            text = re.sub(r"^\((.*)\)$", r"-\1", tidy(value[:60]).replace("−", "-"))
            text = text.translate(str.maketrans(",.", ".,")) if comma else text
            plain = re.fullmatch(r"[-+]?(\d{1,3}([, ']\d{3})+|\d*)(\.\d*)?([eE][-+]?\d+)?", text)
            value = math.nan
            with suppress(ValueError):
                value = float(re.sub("[, ']", "", text)) if plain else math.nan
        if not abs(value) < 1e15:
            raise self.fault(line, f"{shown(_text(cell))} is not a number. Write one, or 0.", name)
        return value

    def _scale(self, name: str, in_file: str) -> float:
        key, kind = ("force_unit", FORCE) if name[0] == "F" else ("moment_unit", MOMENT)
        scales = [size for unit in (in_file, getattr(self.settings, key)) if (size := _size(unit, kind))]
        if not scales:
            fault = f"{shown(in_file)} is not a unit of {name} that footdoc knows" if in_file else f"{name} has no unit"
            raise refuse(self.path, f'{fault}. Give one, as in {key} = "{kind.unit("US")}".', f"reactions.{key}")
        if not math.isclose(scales[0], scales[-1], rel_tol=1e-6):
            raise refuse(self.path, f"the file gives {name} in {in_file}. Remove this key.", f"reactions.{key}")
        return scales[0]
