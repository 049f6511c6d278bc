"""The calculation at the `standard` level, as the template prints it and as the audit reads it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from markupsafe import Markup

from footdoc.checks.calculation import Calculation
from footdoc.report import record
from footdoc.report.calculation import grid
from footdoc.report.calculation.breaking import width_of
from footdoc.report.calculation.condensing import DETAILING, Case, Entry, Listing, Topic, condensed
from footdoc.report.calculation.grid import Band, Grid, term_html, term_of
from footdoc.report.calculation.sections import ranges
from footdoc.symbolic.equation import GEOMETRY
from footdoc.symbolic.items import Branch, Given, Heading, MomentTable, Note, Step, Term, Verdict
from footdoc.symbolic.typeset import HTML, NO_BREAK

Column = tuple[str, int]
"""A symbol, and how often it came before in the row."""
_SIDES = ("Demand", 0), ("Capacity", 0)
_VALUE_SIZE = 7.8
_REQUIRED = 11
"""The columns of the grid that a detailing rule's requirement may take."""
_WIDTH, _GAP, _RESULT = grid.room(grid.COLUMNS), 7.0, 44.0
"""In points: a table of twins, the space between its columns, and its ratio and status."""


@dataclass(frozen=True)
class Worked:
    """One check with its steps. `source` is the clause of its combination. `limit` names a capacity that is given."""

    heading: Heading
    source: str
    uses: str
    bands: list[Band]
    verdict: Verdict
    limit: str


@dataclass(frozen=True)
class Twins:
    """Checks that are like one that is worked. Each row has a number, a heading, its values and a verdict.

    `bands` hold the loads of any combination that is new. `widths` are those of the symbols' columns.
    """

    bands: list[Band]
    like: str
    symbols: list[Markup]
    widths: list[int]
    rows: list[tuple[int, Heading, list[Markup], Verdict]]


@dataclass(frozen=True)
class Rule:
    """One row of the table of detailing rules, and any steps under it."""

    heading: Heading
    required: Markup
    provided: Markup
    verdict: Verdict
    working: Markup


@dataclass
class PrintedTopic:
    """Each of `checks` is the name of its class, and a `Worked`, `Twins` or `Rule`."""

    title: str
    bands: list[Band]
    checks: list[tuple[str, Worked | Twins | Rule]] = field(default_factory=list)


class Standard:
    def __init__(self, calculation: Calculation) -> None:
        topics = condensed(calculation)
        for case in (case for topic in topics if topic.title != DETAILING for own in topic.kinds for case in own):
            if case.row and not _fits([case]):
                case.entries += [replace(case.row, title="")] * bool(case.row.members)
                case.row = None
        self._numbers: dict[int, int] = {}
        self._listings: dict[Listing, int] = {}
        self.starts: dict[str, int] = {}
        """By check, the number of its first step."""
        self._number(topics)
        data = [each for topic in topics for each in topic.data]
        self._data = {
            self._listings[each] if isinstance(each, Listing) else self._numbers.get(each.place) for each in data
        }
        self._grid = Grid(calculation.system, self._numbers, self._listings)
        self.lines: list[record.Line] = []
        self.topics = list(map(self._topic, topics))

    def _number(self, topics: Sequence[Topic]) -> None:
        """Number what is printed, in order. The steps that a table of moments adds up go without."""
        numbers = count(1)

        def number(entries: Sequence[Entry]) -> list[int]:
            given = []
            for entry in (each for each in _without_sums(entries) if isinstance(each, Step | Listing)):
                given.append(next(numbers))
                if isinstance(entry, Listing):
                    self._listings[entry] = given[-1]
                    own = (each.place for each in entry.members if not isinstance(each, Term))
                    self._numbers |= {place: given[-1] for place in own if place not in self._numbers}
                else:
                    self._numbers[entry.place] = given[-1]
            return given

        for topic in (each for each in topics if each.title != DETAILING):
            number(topic.data)
            for cases in (cases for own in topic.kinds for cases in _groups(own)):
                found = {case.heading.check: number(case.entries) for case in cases}
                found |= {case.heading.check: number([case.row]) for case in cases if case.row}
                self.starts |= {check: own[0] for check, own in found.items() if own}

    def _topic(self, topic: Topic) -> PrintedTopic:
        printed = PrintedTopic(topic.title, self._bands(topic.data))
        for own in topic.kinds:
            if topic.title == DETAILING:
                printed.checks += [("Rule", self._rule(case)) for case in own if not case.row]
                self.lines += [record.Values(tuple(case.row.members), printed=False) for case in own if case.row]
                continue
            for cases in _groups(own):
                printed.checks += [("Twins", self._twins(cases)) if cases[0].row else ("Worked", self._worked(*cases))]
        return printed

    def _bands(self, entries: Sequence[Entry], cited: str = "") -> list[Band]:
        shown = list(_without_sums(entries))
        for entry in shown:
            if isinstance(entry, MomentTable):
                steps = tuple(each for each in entries if isinstance(each, Step) and each not in shown)
                self.lines += [record.Moments(each, steps) for each in entry.sums]
            else:
                self.lines.append(_recorded(entry, self._numbers[entry.place] if isinstance(entry, Step) else 0))
        return self._grid.bands(shown, cited)

    def _worked(self, case: Case) -> Worked:
        steps = (step for each in case.entries for step in (each.members if isinstance(each, Listing) else [each]))
        loads = (each for each in steps if isinstance(each, Step) and each.subject)
        source = next((each.clause for each in loads if each.clause[-1:] == ")"), "")
        uses = {self._numbers[place] for place in case.uses if place in self._numbers} - self._data
        origin = case.verdict.capacity and case.verdict.capacity.origin
        limit = next((each for each in case.entries if isinstance(each, Given) and each.place == origin), None)
        limit = limit if limit and limit.clause in ("", case.verdict.clause) and not limit.found else None
        bands = self._bands([each for each in case.entries if each is not limit], source)
        self.lines.append(case.verdict)
        return Worked(case.heading, source, ranges(uses), bands, case.verdict, limit.title if limit else "")

    def _twins(self, cases: Sequence[Case]) -> Twins:
        bands = self._bands([entry for case in cases for entry in case.entries])
        widths, rows, every = _widths(cases), [], [_cells(case) for case in cases]
        for case, cells in zip(cases, every, strict=True):
            assert case.row
            values = [Markup(_value(case, column)) for column in widths]
            rows.append((self._listings[case.row], case.heading, values, case.verdict))
            terms = tuple(cells[column] for column in widths if column in cells and column not in _SIDES)
            self.lines.append(record.Tabled(case.heading.combination, terms, tuple(case.row.members), case.verdict))
        models = {place for case in cases if case.row for place in case.row.models}
        symbols = [{cells[column].symbol for cells in every if column in cells} for column in widths]
        heads = [
            Markup(HTML.symbol(min(own)) if len(own) == 1 and all(own) else column[0])
            for column, own in zip(widths, symbols, strict=True)
        ]
        return Twins(bands, grid.like(models, self._numbers), heads, list(widths.values()), rows)

    def _rule(self, case: Case) -> Rule:
        """A short working stands in the column of what is required, and a long one under the row."""
        verdict = case.verdict
        limit, provided = (verdict.demand, verdict.capacity)[:: -1 if case.maximum else 1]
        own = {term.origin for term in (limit, provided) if term}
        entries = [each for each in case.entries if not (isinstance(each, Given) and each.place in own)]
        entries = entries if any(isinstance(each, Step | Listing | Note) for each in entries) else []
        cells = [Markup(term_html(term) if term else "") for term in (limit, provided)]
        if short := _requirement(entries, limit):
            html = Markup(f";{grid.EN} ").join(
                self._grid.paragraph([each], grid.COLUMNS, titled=False) for each in short
            )
            if width_of(html) <= grid.room(_REQUIRED):
                others = (
                    each.members if isinstance(each, Listing) else [each] for each in entries if each not in short
                )
                unprinted = tuple(each for own in others for each in own if isinstance(each, Step | Given))
                self.lines += [
                    record.Rule(verdict, case.maximum, tuple(short)),
                    record.Values(unprinted, printed=False),
                ]
                return Rule(case.heading, html, cells[1], verdict, Markup())
        self.lines += [record.Rule(verdict, case.maximum), *map(_recorded, entries)]
        return Rule(case.heading, cells[0], cells[1], verdict, self._grid.paragraph(entries, grid.COLUMNS - 1))


def _requirement(entries: Sequence[Entry], limit: Term | None) -> list[Step | Given]:
    """The one step that gives a rule's limit, after the constants in it, if all else is only geometry."""
    steps = [each for each in entries if isinstance(each, Step) and each.clause != GEOMETRY]
    if len(steps) != 1 or not limit or (steps[0].place, steps[0].result) != (limit.origin, limit.value):
        return []
    if any(isinstance(each, Note | Branch) for each in entries):
        return []
    values = (own for each in entries for own in (each.members if isinstance(each, Listing) else [each]))
    return [*(each for each in values if isinstance(each, Given) and each.place in steps[0].operands), steps[0]]


def _recorded(entry: Entry, number: int = 0) -> record.Line:
    """A step with no number is printed without its title too."""
    if isinstance(entry, Listing):
        return record.Values(tuple(entry.members))
    return replace(entry, number=number) if isinstance(entry, Step) else entry


def _without_sums(entries: Sequence[Entry]) -> Iterator[Entry]:
    tabled = {own.total.origin for each in entries if isinstance(each, MomentTable) for own in each.sums}
    return (each for each in entries if isinstance(each, Listing) or each.place not in tabled)


def _cells(case: Case) -> dict[Column, Term]:
    """A twin's values. The demand and the capacity come last."""
    assert case.row and case.verdict.demand and case.verdict.capacity
    sides = case.verdict.demand, case.verdict.capacity
    terms = [term for term in map(term_of, case.row.members) if term.origin not in (side.origin for side in sides)]
    cells: dict[Column, Term] = {}
    for term in terms:
        cells[term.symbol, sum(symbol == term.symbol for symbol, _ in cells)] = term
    return cells | dict(zip(_SIDES, sides, strict=True))


def _value(case: Case, column: Column) -> str:
    factor = f"{case.verdict.factor}{NO_BREAK}×{NO_BREAK}" * bool(case.verdict.factor and column == _SIDES[0])
    return factor + HTML.line(term.value) if (term := _cells(case).get(column)) else ""


def _widths(cases: Sequence[Case]) -> dict[Column, int]:
    widths: dict[Column, int] = {}
    for case in cases:
        for column in _cells(case):
            widest = max(width_of(HTML.symbol(column[0])), width_of(_value(case, column), _VALUE_SIZE))
            widths[column] = max(widths.get(column, 0), round(widest + _GAP))
    return dict(sorted(widths.items(), key=lambda entry: entry[0] in _SIDES))


def _fits(cases: Sequence[Case]) -> bool:
    """Whether these make one table, in which no more than a third of the cells are empty."""
    widths, filled = _widths(cases), sum(len(_cells(case)) for case in cases)
    titles = max(max(map(grid.text_width, (case.heading.text, case.heading.combination))) for case in cases)
    return min(titles, 120) + 14 + _GAP + sum(widths.values()) + _RESULT <= _WIDTH and 3 * filled >= 2 * len(
        widths
    ) * len(cases)


def _groups(cases: Sequence[Case]) -> list[list[Case]]:
    """Each case that is worked stands alone, and twins that fit in one table stand together."""
    groups: list[list[Case]] = []
    for case in cases:
        if case.row and groups and groups[-1][0].row and _fits([*groups[-1], case]):
            groups[-1].append(case)
        else:
            groups.append([case])
    return groups
