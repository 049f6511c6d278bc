"""From the lines under a table's headings to rows of reactions, in pounds and inches and in the table's own axes."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from footdoc.errors import InputError, refuse
from footdoc.inputs.fields import listed, shown
from footdoc.reactions.cells import (
    Cell,
    at,
    has_decimal_comma,
    is_blank,
    number_in,
    size_of,
    split_unit,
    squeezed,
    text_of,
)
from footdoc.reactions.headings import COMPONENTS, Columns
from footdoc.reactions.settings import Settings
from footdoc.reactions.sheets import UNREADABLE, Found
from footdoc.units.kinds import FORCE, LINE_FORCE, MOMENT, PER_LENGTH

_EXTREME = re.compile(r"(max|min)[fm][xyz]")
_TOTAL = re.compile(
    r"(grand ?|sub-?)?(totals?|sums?|summation|σ|∑)\b.*|cog\b.*|(max|min)(imum)?[.:]?|average|check val.*|precision"
    r"|.+ total",
    re.I,
)
_UNITS_LABEL = re.compile(r"[(\[]?units?[)\]:]?", re.I)
_BOUND = re.compile(r"(.+?)(?: (Max|Min)| ?\((max|min)\))")
_ROBOT = re.compile(r"([^/]+?) ?/ ?(.+?)((?: ?\((?:C|CQC|SRSS)\))*)")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d+-[A-Z][a-z]{2}$|[A-Z][a-z]{2}-\d+$|\d+/\d+/\d{4}")


@dataclass(slots=True)
class Row:
    """One support's reactions under one case.

    `kind` and `step` are the analysis program's words for the case, in small letters. The `blank` values are zero.
    """

    line: int
    support: str
    case: str
    kind: str
    step: str
    values: tuple[float, ...]
    title: str = ""
    blank: tuple[str, ...] = ()
    per_length: bool = False


def at_lines(lines: Sequence[int]) -> str:
    own = list(dict.fromkeys(lines))
    return f"line{'s' * (len(own) > 1)} {listed([*map(str, own[:4]), *[f'{len(own) - 4:,} more'] * (len(own) > 4)])}"


class Numbers:
    """Reads the numbers in some columns of a table, with the decimal mark that those columns use."""

    def __init__(self, path: Path, settings: Settings, found: Found[Columns], keys: Sequence[str]) -> None:
        self._path, self._decimal, self._found = path, settings.decimal, found
        self._places = [found.columns[key] for key in keys]

    @cached_property
    def _comma(self) -> bool:
        if self._decimal:
            return self._decimal == ","
        try:
            return has_decimal_comma(at(cells, place) for _, cells in self._found.lines() for place in self._places)
        except ValueError as question:
            raise refuse(self._path, str(question)) from None

    def read(self, line: int, name: str, cell: Cell) -> float:
        value = cell if isinstance(cell, float) else number_in(cell, comma=("," in cell or "." in cell) and self._comma)
        if not abs(value) < 1e15:
            raise refuse(self._path, f"{shown(text_of(cell))} is not a number. Write one, or 0.", name, line)
        return value


class RowReader:
    """One pass over a table.

    Afterward `units` are those last in force, `every_unit` all that were, `firsts` hold each support's first
    line, and `passed` the lines that were passed over, by what they are.
    """

    def __init__(self, path: Path, settings: Settings, found: Found[Columns], *, staad: bool) -> None:
        self._path, self._settings, self._found, self._staad = path, settings, found, staad
        self._columns, self._present = found.columns, [name for name in COMPONENTS if name in found.columns]
        self._numbers = Numbers(path, settings, found, self._present)
        self._scales: list[float] = []
        self._per_length = False
        self._width = max(place for place, cell in enumerate(found.headings) if text_of(cell)) + 1
        self._repeats = {"support": staad, "case": False}
        self._sums: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        self._last: Row | None = None
        self._at_support: set[tuple[str, str]] = set()
        self.units = {key: split_unit(at(found.headings, place))[1] for key, place in found.columns.items()}
        self.firsts: dict[str, tuple[int, list[Cell]]] = {}
        self.passed: dict[str, list[int]] = defaultdict(list)
        self.every_unit: dict[str, None] = {}
        self.titles: dict[str, str] = {}

    def _text(self, cells: list[Cell], key: str) -> str:
        return text_of(at(cells, self._columns.get(key)))

    def rows(self) -> Iterator[Row]:
        places, in_sums = [self._columns[name] for name in self._present], False
        for line, cells in self._found.lines():
            own, support, case = [at(cells, place) for place in places], self._support(cells), self._text(cells, "case")
            if cells == [UNREADABLE]:
                raise self._fault(line, "a quotation mark before here is never closed. Remove it.")
            if self._is_heading(cells, support):
                in_sums = False
            elif not any(cells) or self._is_remark(line, cells, own, support, case):
                in_sums |= support.lower().startswith("summation")
            elif _is_total(support) or (in_sums and not support):
                self.passed["Totals"].append(line)
            elif row := self._row(line, cells, own, support, case):
                in_sums = False
                yield row

    def _support(self, cells: list[Cell]) -> str:
        first, second = self._text(cells, "support"), self._text(cells, "second")
        if second and not first and self._last:
            first = self._text(self.firsts[self._last.support][1], "support") or self._last.support.rpartition("-")[0]
        return f"{first}-{second}" if first and second else first

    def _is_heading(self, cells: list[Cell], support: str) -> bool:
        """Whether it repeats the headings, or the row of Horizontal and Vertical over them, as on a new page.

        Any units in it are taken up.
        """
        if cells == self._found.above and "vertical" in map(squeezed, cells):
            return True
        headings = self._found.headings
        if not (
            support and isinstance(first := at(cells, self._columns[self._present[0]]), str) and first[:1].isalpha()
        ):
            return False
        own = {key: split_unit(at(cells, place)) for key, place in self._columns.items()}
        if any(squeezed(own[key][0]) != squeezed(split_unit(headings[self._columns[key]])[0]) for key in self._present):
            return False
        self.units |= {key: unit for key, (_, unit) in own.items() if unit}
        self._scales = []
        return True

    def _is_remark(self, line: int, cells: list[Cell], own: list[Cell], support: str, case: str) -> bool:
        """Whether it holds units, a rule of dashes or words alone. Any units are taken up."""
        if match := support[:5] == "Case " and case == support and re.fullmatch(r"Case (\d+).*", support):
            self.titles[match[1]] = text_of(
                at(cells, self._columns["support"] + 1)
            )  # Robot names its cases at the foot
            return True
        if support and case and not (is_blank(support) or support.lower() == "text" or _UNITS_LABEL.fullmatch(support)):
            return self._columns["case"] == self._columns["support"] and not any(own)
        if any(re.search(r"\d", text_of(each)) for each in own) and (case or not all(map(_is_words, own))):
            return False
        if all(map(is_blank, own)) or not any(_is_unit(text_of(each).strip("()[]")) for each in own):
            if all(map(is_blank, cells)):
                self.passed["Dashes"] += [line] * any(map(text_of, cells))
            elif case and not support and not is_blank(case) and self._last and self._repeats["support"]:
                return False
            elif not (is_blank(support) or support.lower() == "text") or self._last:
                self.passed["Notes"].append(line)
            if self._last or all(map(is_blank, own)):
                return True
        stated = {key: text_of(at(cells, place)).strip("()[]") for key, place in self._columns.items()}
        self.units |= {key: unit for key, unit in stated.items() if not is_blank(unit)}
        self._scales = []
        return True

    def _row(self, line: int, cells: list[Cell], own: list[Cell], support: str, case: str) -> Row | None:
        if self._staad and _EXTREME.fullmatch(squeezed(cells[0])):
            raise self._fault(line, "this is STAAD's summary, which holds only extremes. Copy the All tab instead.")
        if len(cells) > self._width and any(map(text_of, cells[self._width :])):
            self._pass_over_note(line, cells)
        kind = squeezed(self._text(cells, "kind"))
        if support and self._columns["case"] == self._columns["support"]:
            support, case, kind = self._parted(line, support)
        step = f"{self._text(cells, 'step')} {self._text(cells, 'number')}"
        row = Row(line, support, case, kind, _step(step), (), self._text(cells, "title"))
        row.values, row.blank = self._values(line, own)
        row.per_length = self._per_length
        if not row.step:
            row.case, row.step = _bounded(case)
        if not (support and case) and not self._completed(row):
            self.passed["Totals"].append(line)
            return None
        if len(row.support) > 40:
            raise self._fault(line, "a support's name has at most 40 characters. Shorten it, or remove the row.")
        if not self._last or self._last.support != row.support:
            self._at_support = set()
            self.firsts.setdefault(row.support, (line, cells))
        self._at_support.add((row.case, row.step))
        self._sums[row.case][0] += row.values[1]
        self._sums[row.case][1] += row.values[2]
        self._last = row
        return row

    def _pass_over_note(self, line: int, cells: list[Cell]) -> None:
        """A number just past the last column of a CSV may have been pushed there by a comma within a cell."""
        extra = text_of(at(cells, len(self._found.headings)))
        if self._found.sheet.commas and not math.isnan(number_in(extra, comma=False)):
            raise self._fault(line, "this row has more cells than there are headings. Quote any that hold a comma.")
        self.passed["Notes"].append(line)

    def _parted(self, line: int, cell: str) -> tuple[str, str, str]:
        """Robot's node and case, and the kind of the case."""
        if _DATE.match(cell):
            raise self._fault(line, "a spreadsheet has turned the node and case into a date. Use Robot's own file.")
        if not (match := _ROBOT.fullmatch(cell)):
            raise self._fault(line, f"{shown(cell)} is not a node and a case, as in 3/ 1. Remove the row.")
        kind = "combination" if "(C)" in match[3] else "spectrum" * bool(match[3])
        return text_of(match[1]), text_of(match[2]), kind

    def _completed(self, row: Row) -> bool:
        """Give it the support or the case of the row above, if the table names each once. False for a total."""
        last, self._repeats["support"] = (
            self._last,
            self._repeats["support"] or (bool(row.case) and len(self.firsts) == 1),
        )
        self._repeats["case"] |= bool(row.support) and len(self._sums) == 1
        if last and row.case and self._repeats["support"] and (row.case, row.step) not in self._at_support:
            row.support = last.support
            return True
        if last and row.support and self._repeats["case"]:
            row.case, row.kind, row.title = last.case, row.kind or last.kind, row.title or last.title
            return True
        if last and not row.support:
            whole = [sum(each) for each in zip(*self._sums.values(), strict=True)]
            for sums in [self._sums.get(row.case, whole)] if row.case else [whole, self._sums[last.case]]:
                if math.dist(sums, row.values[1:3]) <= 0.005 * math.hypot(*sums) + 0.02 * self._scales[0]:
                    return False
        if last and row.case and self._repeats["support"]:
            row.support = last.support
            return True
        raise self._fault(row.line, "this row lacks its support or its load case. Fill it in, or remove the row.")

    def _values(self, line: int, own: list[Cell]) -> tuple[tuple[float, ...], tuple[str, ...]]:
        if not self._scales:
            first = self._present[0]
            self._per_length = any(size_of(each, LINE_FORCE) for each in (self.units[first], self._settings.force_unit))
            self._scales = [self._scale(name) for name in self._present]
        found, blank = dict.fromkeys(COMPONENTS, 0.0), []
        for name, cell, scale in zip(self._present, own, self._scales, strict=True):
            if isinstance(cell, str) and not cell[-1:].isdigit() and is_blank(cell):
                blank.append(name)
            else:
                found[name] = self._numbers.read(line, name, cell) * scale or 0.0
        return tuple(found.values()), tuple(blank)

    def _scale(self, name: str) -> float:
        key, kind = ("force_unit", FORCE) if name[0] == "F" else ("moment_unit", MOMENT)
        kind, in_file = PER_LENGTH[kind] if self._per_length else kind, self.units[name]
        scales = [size for unit in (in_file, getattr(self._settings, key)) if (size := size_of(unit, kind))]
        if not scales:
            fault = f"{shown(in_file)} is not a unit of {name} that footdoc knows" if in_file else f"{name} has no unit"
            fault += ", per length as the forces are" * self._per_length
            raise refuse(self._path, f'{fault}. Give one, as in {key} = "{kind.unit("US")}".', f"reactions.{key}")
        self.every_unit[in_file or getattr(self._settings, key)] = None
        is_other = in_file and not size_of(in_file, kind) and _is_unit(in_file)
        if is_other or not math.isclose(scales[0], scales[-1], rel_tol=1e-6):
            raise refuse(self._path, f"the file gives {name} in {in_file}. Remove this key.", f"reactions.{key}")
        return scales[0]

    def _fault(self, line: int, message: str) -> InputError:
        return refuse(self._path, message, line=line)


@lru_cache(maxsize=4096)
def _is_total(support: str) -> bool:
    return bool(_TOTAL.fullmatch(support))


@lru_cache(maxsize=4096)
def _step(words: str) -> str:
    return words.strip().lower()


@lru_cache(maxsize=4096)
def _bounded(case: str) -> tuple[str, str]:
    """A case and its step, where the name ends in Max or Min."""
    return (match[1], (match[2] or match[3]).lower()) if (match := _BOUND.fullmatch(case)) else (case, "")


def _is_unit(text: str) -> bool:
    return any(size_of(text, kind) for kind in (FORCE, MOMENT, LINE_FORCE))


def _is_words(cell: Cell) -> bool:
    return isinstance(cell, str) and (not cell.strip() or bool(re.search(r"[A-Za-z]{3}", cell)))
