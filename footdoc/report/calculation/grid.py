"""Setting entries on a grid of 24 columns: short steps two to a line, and a figure beside the steps that it shows."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import takewhile
from operator import ge

from markupsafe import Markup, escape

from footdoc.report.calculation.breaking import broken, sides_of, width_of
from footdoc.report.calculation.condensing import Entry, Listing, Quantity
from footdoc.report.calculation.sections import ranges
from footdoc.report.figures import draw
from footdoc.report.figures.canvas import BESIDE
from footdoc.symbolic.equation import GEOMETRY, STATICS
from footdoc.symbolic.items import Branch, Figure, Given, Note, Step, Table, Term
from footdoc.symbolic.typeset import HTML, INLINE, NO_BREAK
from footdoc.units.kinds import System

COLUMNS, TITLE, CLAUSE, FIGURE = 24, 6, 4, 7
_COLUMN, _PADDING, _LINE = 21.9, 5.0, 10.0
"""In points, on A4, the narrower paper."""
TITLE_SIZE, _CLAUSE_SIZE = 7.4, 6.3
_SECOND_STOPS = 13, 15, 17, 11, 12, 14, 16, 18, 10, 9, 8
"""The columns at which the second step on a line may start."""
EN = "\u2002"

Numbers = Mapping[int, int]
"""By the place of a step in the trace, the number that it is printed under."""


@dataclass(frozen=True)
class Cell:
    """`style` is title, math, clause, note, figure, spare or table. A table's `content` is the `Table` itself."""

    style: str
    content: object
    span: int = 1
    rows: int = 1


@dataclass
class Band:
    """Rows of cells. Those with a figure beside them are kept `together` on one page."""

    rows: list[list[Cell]] = field(default_factory=list)
    together: bool = False


def room(columns: int) -> float:
    return columns * _COLUMN - _PADDING


def text_width(text: str, size: float = TITLE_SIZE) -> float:
    return width_of(str(escape(text)), size)


def term_of(each: Quantity | Term) -> Term:
    if isinstance(each, Term):
        return each
    return Term(each.symbol, each.result if isinstance(each, Step) else each.value, each.place)


def term_html(each: Quantity | Term) -> str:
    term = term_of(each)
    return f"{HTML.symbol(term.symbol)}{NO_BREAK}={NO_BREAK}" * bool(term.symbol) + HTML.line(term.value)


def like(models: Iterable[int], numbers: Numbers) -> str:
    """A reference to the steps that show the formulas."""
    own = [numbers[place] for place in models if place in numbers]
    words = ranges(own)
    return words and f"As in {words if len(words) < 20 else ranges(range(min(own), max(own) + 1))}"


@dataclass(frozen=True)
class _Line:
    """An entry that has a title, some arithmetic and a clause. It is best broken between its `sides`."""

    title: str
    sides: Sequence[str]
    clause: str
    is_value: bool = False

    @cached_property
    def width(self) -> float:
        """On one line, without its title and its clause."""
        return width_of(" ".join(self.sides))

    @cached_property
    def title_width(self) -> float:
        return text_width(self.title + EN) if self.title else 0.0

    @cached_property
    def clause_width(self) -> float:
        return text_width(f" {EN}{self.clause}", _CLAUSE_SIZE) if self.clause else 0.0

    @property
    def cite(self) -> str:
        """The clause, for a place that has no column of clauses."""
        return f" <cite>{EN}{escape(self.clause.replace(' ', NO_BREAK))}</cite>" * bool(self.clause)

    def math(self, columns: int, *, run_in: bool = False, cited: bool = False) -> Cell:
        """A title that is `run_in` stands in the same cell, as does a clause that is `cited`."""
        lines = broken(self.sides, room(columns), self.title_width * run_in)
        title = f"<small>{escape(self.title)}{EN}</small>" * (run_in and bool(self.title))
        return Cell("math", Markup(title + "\n".join(lines) + self.cite * cited), columns)

    def alone(self) -> list[Cell]:
        """In the usual columns, unless it takes fewer lines across the width of the title too."""
        span, cells = COLUMNS - CLAUSE * bool(self.clause), [Cell("clause", self.clause, CLAUSE)] * bool(self.clause)
        usual = self.math(span - TITLE)
        height = max(_height(usual), math.ceil(self.title_width / (room(TITLE) + 5)))
        if height > 1 and self.title_width + self.width + self.clause_width <= room(COLUMNS) and self.clause:
            span = COLUMNS - math.ceil((self.clause_width + 1) / _COLUMN)
            cells = [replace(cells[0], span=COLUMNS - span)]
        if height > 1 and _height(wide := self.math(span, run_in=True)) < height:
            return [wide, *cells]
        return [Cell("title", self.title, TITLE), usual, *[Cell("clause", self.clause, CLAUSE)] * bool(self.clause)]


def _height(cell: Cell) -> int:
    return str(cell.content).count("\n") + 1


class Grid:
    def __init__(self, system: System, numbers: Numbers, listings: Mapping[Listing, int]) -> None:
        self._system, self._numbers, self._listings = system, numbers, listings

    def bands(self, entries: Sequence[Entry], cited: str = "") -> list[Band]:
        """`cited` is a clause that the heading gives, and that the steps need not repeat."""
        waiting, bands = [self._line(each, cited) for each in entries], []
        while (place := next((n for n, each in enumerate(waiting) if isinstance(each, Figure)), None)) is not None:
            figure = waiting.pop(place)
            assert isinstance(figure, Figure)
            canvas = draw(figure.view, self._system)
            content = canvas.svg() + Markup("<p>{}</p>").format(figure.caption)
            if canvas.width > BESIDE:
                start, end, band = place, place, Band([[Cell("figure", content, COLUMNS)]])
            else:
                height = canvas.height + 8 * math.ceil(text_width(figure.caption) / BESIDE)
                start, end, band = _beside(waiting, content, height)
            bands += [Band(list(_rows(waiting[:start]))), band]
            waiting = waiting[end:]
        return [band for band in (*bands, Band(list(_rows(waiting)))) if band.rows]

    def paragraph(self, entries: Iterable[Entry], columns: int, *, titled: bool = True) -> Markup:
        """Steps run together without their titles, as the working of a detailing rule. Constants may be `titled`."""
        sides: list[str] = []
        for entry in entries:
            if isinstance(entry, Note):
                words = f"{entry.text} ({entry.clause})" if entry.clause else entry.text
                own = [f"<small>{escape(words)}</small>"]
            elif isinstance(entry, Given):
                own = [term_html(entry) + f"{NO_BREAK}<small>({escape(entry.title)})</small>" * titled]
            elif isinstance(entry, Step | Branch | Listing):
                own = self._sides(entry)
            else:
                continue
            sides += [*own[:-1], own[-1] + f";{EN}" * (not isinstance(entry, Note))]
        return Markup("\n".join(broken(sides, room(columns))).removesuffix(f";{EN}"))

    def _sides(self, entry: Step | Branch | Listing) -> list[str]:
        if isinstance(entry, Step):
            return sides_of(entry, INLINE)
        if isinstance(entry, Branch):
            return [
                f"{term_html(entry.left)} {escape(entry.relation)} {term_html(entry.right)}:",
                escape(entry.outcome),
            ]
        remarks = [f"({escape(', '.join(dict.fromkeys(entry.remarks)))})"] * bool(entry.remarks)
        *values, last = *map(term_html, entry.members), *remarks
        return [*(each + EN for each in values), last]

    def _line(self, entry: Entry, cited: str) -> _Line | Entry:
        def clause(text: str) -> str:
            return "" if text in (STATICS, GEOMETRY, cited) else text

        match entry:
            case Step():
                return _Line(f"{self._numbers[entry.place]}{EN}{entry.title}", self._sides(entry), clause(entry.clause))
            case Given():
                source = "Found numerically" if entry.found else clause(entry.clause)
                return _Line(entry.title, [term_html(entry)], source, is_value=True)
            case Branch():
                return _Line("", self._sides(entry), clause(entry.clause))
            case Listing():
                title = f"{self._listings[entry]}{EN}{entry.title or 'Likewise'}"
                return _Line(title, self._sides(entry), like(entry.models, self._numbers))
        return entry


def _beside(entries: Sequence[_Line | Entry], content: Markup, height: float) -> tuple[int, int, Band]:
    """The run of lines that loses least by standing beside a figure, and is about as tall."""
    span = COLUMNS - FIGURE

    def cells(line: _Line) -> list[Cell]:
        if line.title_width <= room(TITLE) and line.width + line.clause_width <= room(span - TITLE):
            return [Cell("title", line.title, TITLE), line.math(span - TITLE, cited=True)]
        return [line.math(span, run_in=True, cited=True)]

    def lines(line: _Line) -> int:
        return math.ceil((line.title_width + line.width + line.clause_width) / room(span))

    @cache
    def on_row(place: int, end: int) -> int:
        return _row(entries[place:end])[1]

    def rows_between(start: int, end: int) -> int:
        return 0 if start >= end else 1 + rows_between(start + on_row(start, min(start + 3, end)), end)

    runs = [(math.ceil(height / _LINE), 0, 0)]
    for start in range(len(entries)):
        taken = 0
        for end, line in enumerate(entries[start:], start + 1):
            if not isinstance(line, _Line) or taken >= height / _LINE:
                break
            taken += lines(line)
            runs.append((max(taken, math.ceil(height / _LINE)) - rows_between(start, end), start, end))
    _, start, end = min(runs)
    rows = [cells(line) for line in entries[start:end] if isinstance(line, _Line)]
    rows.append([Cell("spare", "", span)])  # which takes up any height that is left
    rows[0].append(Cell("figure", content, FIGURE, len(rows)))
    return start, end, Band(rows, together=True)


def _rows(entries: Sequence[_Line | Entry]) -> Iterator[list[Cell]]:
    place = 0
    while place < len(entries):
        cells, count = _row(entries[place : place + 3])
        place += count
        if cells:
            yield cells


def _row(entries: Sequence[_Line | Entry]) -> tuple[list[Cell], int]:
    """The row that starts with the first of up to three entries, and how many of them it holds."""
    entry = entries[0]
    if isinstance(entry, Note):
        cells = [Cell("note", entry.text, COLUMNS - CLAUSE), Cell("clause", entry.clause, CLAUSE)]
        return cells if entry.clause else [replace(cells[0], span=COLUMNS)], 1
    if isinstance(entry, Table):
        return [Cell("table", entry, COLUMNS)], 1
    if isinstance(entry, _Line):
        cells = _values(entries) or _pair(entry, *entries[1:2]) or entry.alone()
        return cells, sum(cell.style == "math" for cell in cells)
    return [], 1


def _values(entries: Sequence[_Line | Entry]) -> list[Cell]:
    """Two or three given values on one line, each after its meaning."""
    lines = list(takewhile(lambda line: isinstance(line, _Line) and line.is_value, entries))
    spans = [_span(line) for line in lines if isinstance(line, _Line)]
    for each in ([8, 8, 8], spans, [12, 12], spans[:2]):
        if 1 < len(each) <= len(spans) and sum(each) <= COLUMNS and all(map(ge, each, spans)):
            each = [*each[:-1], COLUMNS - sum(each[:-1])]
            own = (line for line in lines if isinstance(line, _Line))
            return [line.math(span, run_in=True, cited=True) for line, span in zip(own, each, strict=False)]
    return []


def _span(line: _Line) -> int:
    """The columns that it needs, on one line with its title and its clause."""
    return math.ceil((line.title_width + line.width + line.clause_width + _PADDING) / _COLUMN)


def _pair(first: _Line, second: _Line | Entry | None = None) -> list[Cell]:
    if not isinstance(second, _Line):
        return []
    stops = [stop for stop in _SECOND_STOPS if _span(first) <= stop <= COLUMNS - _span(second)]
    for stop in stops:
        if first.title_width <= room(TITLE) and first.width + first.clause_width <= room(stop - TITLE):
            left = [Cell("title", first.title, TITLE), first.math(stop - TITLE, cited=True)]
            return [*left, second.math(COLUMNS - stop, run_in=True, cited=True)]
    spans = (stops[0], COLUMNS - stops[0]) if stops else ()
    return [line.math(span, run_in=True, cited=True) for line, span in zip((first, second), spans, strict=False)]
