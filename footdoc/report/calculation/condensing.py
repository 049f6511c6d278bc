"""Choosing what the `standard` level prints of a trace.

The governing case of each kind of check is worked, and so is every NG. Any other step is shown by its result alone,
provided that the same formula is worked somewhere on the foundation's sheets. So no number lacks a formula.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from footdoc.checks.calculation import Calculation
from footdoc.drawing.figures import shows_reactions
from footdoc.report.calculation.sections import Section, sections_of
from footdoc.symbolic.checks import Checked
from footdoc.symbolic.items import (
    PARTS,
    Branch,
    Figure,
    Given,
    Heading,
    Item,
    MomentTable,
    Note,
    Status,
    Step,
    Subject,
    Table,
    Term,
    Verdict,
)

Quantity = Step | Given
DETAILING = "Detailing"
_SHORT, _LONG = 10, 24
"""In symbols and operators. A short step takes no more room worked than listed, and a long one takes several lines."""
_SIDES = re.compile(r"[+−]?\b(\w|\d+)\b")
"""In a title, the name of an axis, a side, a column or a row."""


@dataclass(eq=False)
class Listing:
    """Quantities that are shown by their values alone. `models` are the places of the steps that they are like."""

    title: str
    members: list[Quantity | Term] = field(default_factory=list)
    models: set[int] = field(default_factory=set)
    remarks: list[str] = field(default_factory=list)


Entry = Item | Listing


@dataclass(eq=False)
class Case:
    """One check. `uses` are the places of what it takes from earlier checks.

    A twin has a `row` of the quantities that are like those of the governing case, and its `entries` are only what
    must stand before that row. A detailing rule has them too, but prints only the required and the provided.
    """

    heading: Heading
    verdict: Verdict
    entries: list[Entry]
    uses: set[int] = field(default_factory=set)
    row: Listing | None = None
    maximum: bool = False


@dataclass
class Topic:
    """`kinds` hold the cases of each kind of check, the worst first."""

    title: str
    data: list[Entry] = field(default_factory=list)
    kinds: list[list[Case]] = field(default_factory=list)


def condensed(calculation: Calculation) -> list[Topic]:
    return _Condenser(calculation).topics()


def _is_geometry(item: Item) -> bool:
    """Whether it only adds up dimensions, as the length available to a bar does."""
    return isinstance(item, Step) and all(node.op in ("symbol", "number", "add", "neg") for node in item.formula.walk())


def _size(step: Step) -> int:
    return sum(1 for _ in step.formula.walk())


def _is_trivial(step: Step) -> bool:
    """Whether it only restates a value, or drops its sign."""
    return all(node.op in ("symbol", "neg", "abs") for node in step.formula.walk())


class _Condenser:
    def __init__(self, calculation: Calculation) -> None:
        self._items = calculation.items
        self._checked = {each.check.name: each for each in calculation.checks}
        self._sections = [each for each in sections_of(self._items) if self._is_printed(each)]
        self._shown = {item.place for item in self._items if isinstance(item, Figure) and shows_reactions(item.view)}
        """The places of what is printed already. The summary page has the figure of the governing reactions."""
        self._said: set[object] = set()
        self._models: dict[tuple[str, str], int] = {}
        """By pattern and rule, the place of the step that works it."""
        checks = [each for each in self._sections if each.heading.check]
        self._needs = {each: self._closure(each) for each in checks}
        kinds: dict[object, list[Section]] = {}
        for each in sorted(checks, key=self._rank):
            kinds.setdefault(self._kind(each), []).append(each)
        self._leaders = {each: own[0] for own in kinds.values() for each in own}
        self._failed = {item.place for each in checks if each.verdict.status is Status.NG for item in self._needs[each]}
        self._reserved: set[int] = set()
        for leader in (each for each in checks if self._leaders[each] is each):
            if self._is_rule(leader):
                self._reserved.update(place for place in _sources(leader.verdict) if not self._items[place].subject)
                continue
            steps = [item for item in self._needs[leader] if isinstance(item, Step) and not item.subject]
            self._reserved.update(step.place for step in steps)
            self._learn(steps)

    def topics(self) -> list[Topic]:
        """A topic that has checks leaves its values to the first check that needs them."""
        needed = {item.place for own in self._needs.values() for item in own}
        checked = {self._check(each).topic for each in self._needs}
        topics: list[Topic] = []
        for _, run in groupby(self._sections, lambda each: self._check(each).topic if each.heading.check else each):
            own = list(run)
            if own[0].heading.check:
                topics[-1].kinds += self._kinds([each for each in own if not self._is_rule(each)])
                continue
            title, items = own[0].heading.text, own[0].items
            wanted = set() if title in checked else needed | {item.place for item in items if item.subject}
            data = [item for item in items if item.place in wanted or isinstance(item, Note | Table | Figure)]
            data.sort(key=lambda item: not isinstance(item, Given) or bool(item.subject))
            topics.append(Topic(title, self._entries(data, worked=True, in_turn=True)))
        rules = [each for each in self._needs if self._is_rule(each)]
        topics.append(Topic(DETAILING, [], self._kinds(rules)))
        return [each for each in topics if each.data or each.kinds]

    def _check(self, section: Section) -> Checked:
        return self._checked[section.heading.check]

    def _is_rule(self, section: Section) -> bool:
        return self._check(section).check.detailing

    def _kind(self, section: Section) -> tuple[str, bool]:
        return section.heading.check.partition(".")[0], self._is_rule(section)

    def _rank(self, section: Section) -> tuple[bool, float]:
        """The highest ratio comes first, and a check that compares nothing comes last."""
        outcome = self._check(section).outcome
        return outcome.ratio is None, -round(outcome.ratio or 0, 9)

    def _is_printed(self, section: Section) -> bool:
        """A check with no figures to give is left to the summary page, which has its reason."""
        if not section.heading.check:
            return True
        outcome = self._check(section).outcome
        tabled = any(isinstance(item, Table) and not item.subject for item in section.items)
        return not outcome.idle and (outcome.demand is not None or outcome.status is Status.NG or tabled)

    def _closure(self, section: Section) -> list[Item]:
        """All that a check uses, each item after those that it is computed from.

        A step that two combinations share is given to the one that this check is under.
        """
        found: dict[int, Item] = {}

        def add(item: Item) -> None:
            if item.place not in found:
                for place in _sources(item):
                    add(self._items[place])
                if item.subject and item.subject.pattern != PARTS and section.heading.combination:
                    item = replace(item, subject=item.subject._replace(title=section.heading.combination))
                found[item.place] = item

        for item in section.used:
            add(item)
        return [item for item in found.values() if not isinstance(item, Verdict)]

    def _kinds(self, sections: Sequence[Section]) -> list[list[Case]]:
        kinds: dict[object, list[Section]] = {self._kind(each): [] for each in sections}
        for each in sorted(sections, key=lambda section: self._leaders[section] is not section):
            kinds[self._kind(each)].append(each)
        cases = ([self._case(each) for each in own] for own in kinds.values())
        return [sorted(own, key=lambda case: bool(case.row and not case.entries)) for own in cases]

    def _case(self, section: Section) -> Case:
        needs, verdict = self._needs[section], section.verdict
        fresh = [item for item in needs if item.place not in self._shown]
        fresh = [item for place, item in enumerate(fresh) if not (isinstance(item, Branch) and item in fresh[:place])]
        uses = {place for item in [*fresh, verdict] for place in _sources(item)} & self._shown
        case = Case(section.heading, verdict, [], uses, maximum=self._check(section).outcome.maximum)
        if self._leaders[section] is section or verdict.status is Status.NG or not verdict.ratio:
            case.entries = self._entries(_constants_first(fresh), worked=not self._is_rule(section))
            return case
        fresh = [item for item in fresh if not self._is_redundant(item, self._leaders[section])]
        is_rule = self._is_rule(section)
        own = (item for item in fresh if not (item.subject or (is_rule and _is_geometry(item))))
        if any(map(self._is_new, own)):
            fresh.sort(key=lambda item: not isinstance(item, Note))
            case.entries = self._entries(_constants_first(fresh), worked=False)
            return case
        quantities = [item for item in fresh if not item.subject and isinstance(item, Quantity)]
        case.row = Listing(section.heading.text, list(quantities), self._models_of(quantities))
        if is_rule:
            case.row.members[:0] = [item for item in fresh if item.subject and isinstance(item, Quantity)]
        else:
            case.entries = self._entries([item for item in fresh if item.subject], worked=False)
            self._shown |= {item.place for item in quantities} - self._reserved - self._failed
        return case

    def _is_redundant(self, item: Item, leader: Section) -> bool:
        """Whether a twin can do without it, since the governing case shows or says the same."""
        if item.subject or isinstance(item, Quantity):
            return False
        if isinstance(item, Branch):
            return any(isinstance(each, Branch) and each.outcome == item.outcome for each in self._needs[leader])
        return isinstance(item, Figure | MomentTable) or item in self._needs[leader]

    def _is_new(self, item: Item) -> bool:
        if not isinstance(item, Step):
            return not isinstance(item, Given)
        pattern = item.subject.pattern if item.subject else ""
        return not _is_trivial(item) and any((pattern, rule) not in self._models for rule in item.rules)

    def _learn(self, entries: Iterable[Entry]) -> None:
        for step in (each for each in entries if isinstance(each, Step)):
            for rule in step.rules:
                self._models.setdefault((step.subject.pattern if step.subject else "", rule), step.place)

    def _learn_long(self, items: Iterable[Item], pattern: str) -> None:
        """A long sum is worked once, though the short steps are worked for both service and factored loads."""
        known = {rule: place for (_, rule), place in self._models.items()}
        for step in (item for item in items if isinstance(item, Step) and _size(item) > _LONG):
            self._models |= {(pattern, rule): known[rule] for rule in step.rules if rule in known}

    def _models_of(self, quantities: Iterable[Quantity]) -> set[int]:
        keys = (
            (each.subject.pattern if each.subject else "", rule)
            for each in quantities
            if isinstance(each, Step)
            for rule in each.rules
        )
        return {self._models[key] for key in keys if key in self._models}

    def _entries(self, items: Sequence[Item], *, worked: bool, in_turn: bool = False) -> list[Entry]:
        """Print these. With `in_turn`, one subject's steps are the model for the next one's."""
        entries: list[Entry] = []
        seen: dict[tuple[str, str], int] = {}
        for subject, run in groupby(items, lambda item: item.subject):
            own = list(run)
            entries += _without_twins(self._like(own, subject) if subject or not worked else own, self._failed, seen)
            if in_turn:
                self._learn(entries)
        self._shown.update(item.place for item in items)
        self._learn(entries)
        return entries

    def _like(self, items: Sequence[Item], subject: Subject | None) -> Iterator[Entry]:
        """A run of items, with those that follow a known pattern gathered into listings."""
        pattern = subject.pattern if subject else ""
        is_first = bool(subject) and pattern != PARTS and not any(key[0] == pattern for key in self._models)
        if is_first:
            self._learn_long(items, pattern)
        listing: Listing | None = None
        for item in items:
            is_model = is_first and (not isinstance(item, Step) or _size(item) <= _LONG or self._is_new(item))
            in_full = is_model or (item.place in self._failed and not isinstance(item, Given))
            if subject and isinstance(item, Note | Table) and not (isinstance(item, Table) and item.terms):
                words = item.text if isinstance(item, Note) else item.caption
                if words in self._said and not in_full:
                    continue
                self._said.add(words)
            members = self._members(item, subject, in_full=in_full)
            if listing and isinstance(item, Branch) and subject and not in_full:
                listing.remarks.append(item.outcome)
            elif members:
                listing = listing or Listing(subject.title if subject else "")
                listing.members += members
                listing.models |= self._models_of(each for each in members if isinstance(each, Step))
            else:
                yield from [_unless_short(listing), item] if listing else [item]
                listing = None
        if listing:
            yield _unless_short(listing)

    def _members(self, item: Item, subject: Subject | None, *, in_full: bool) -> Sequence[Quantity | Term]:
        """The values that stand for an item in a listing. There are none if it must be printed as it is."""
        if isinstance(item, Table):
            return item.terms
        if isinstance(item, Step):
            return () if in_full or item.place in self._reserved or self._is_new(item) else [item]
        if not isinstance(item, Given):
            return ()
        known = (item.title, item.found) in self._said or (subject and not item.found)
        self._said.add((item.title, item.found))
        return [item] if known and not in_full else ()


def _unless_short(listing: Listing) -> Entry:
    """One step that takes a line either way is worked."""
    first, *others = listing.members
    if others or listing.title or isinstance(first, Term):
        return listing
    return listing if isinstance(first, Step) and _size(first) > _SHORT else first


def _constants_first(items: Sequence[Item]) -> list[Item]:
    """Inputs and the code's constants stand together, unless a symbol has two meanings in the one check."""
    meanings = Counter(item.symbol for item in items if isinstance(item, Quantity))

    def is_constant(item: Item) -> bool:
        return isinstance(item, Given) and not (item.found or item.subject) and meanings[item.symbol] == 1

    return sorted(items, key=lambda item: not is_constant(item))


def _without_twins(entries: Iterable[Entry], failed: set[int], seen: dict[tuple[str, str], int]) -> list[Entry]:
    """Within one check, list each run of steps that repeat earlier ones for another direction, side or column."""

    def models(entry: Entry) -> set[int]:
        if not isinstance(entry, Quantity) or entry.place in failed:
            return set()
        keys = [(_SIDES.sub("", entry.title), rule) for rule in (entry.rules if isinstance(entry, Step) else [""])]
        places = {seen.setdefault(key, entry.place) for key in keys}
        return set() if entry.place in places else places

    found: list[Entry] = []
    for is_like, run in groupby(((each, models(each)) for each in entries), lambda pair: bool(pair[1])):
        own, places = zip(*run, strict=True)
        steps = [each for each in own if isinstance(each, Step)]
        if is_like and sum(map(_size, steps)) > _SHORT:
            found.append(Listing(own[0].title if len(own) == 1 else "", list(own), set().union(*places)))
        else:
            found += own
    return found


def _sources(item: Item) -> Iterator[int]:
    """The places of the items that this one takes its figures from."""
    places: Iterable[int | None] = ()
    if isinstance(item, Step):
        places = item.operands
    elif isinstance(item, Branch):
        places = item.left.origin, item.right.origin
    elif isinstance(item, Verdict):
        places = (term.origin for term in (item.demand, item.capacity) if term)
    return (place for place in places if place is not None)
