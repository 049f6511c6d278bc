"""Running a check for every combination, and printing the one that governs.

A check is one function. It runs on the quiet trace for each combination, then on the recording trace for the worst.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Protocol, TypeVar

from footdoc.advice import finding
from footdoc.symbolic import rounding
from footdoc.symbolic.checks import Check, Checked, Extras, Outcome, Rank, by_others, lacks_input
from footdoc.symbolic.equation import Source
from footdoc.symbolic.items import Heading, Status, Verdict
from footdoc.symbolic.recorder import Recorder
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.display import format_number, format_ratio
from footdoc.work import report_progress


class Named(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def support(self) -> str: ...
    @property
    def remarks(self) -> Iterable[tuple[str, Source]]: ...


C = TypeVar("C", bound=Named)
V = TypeVar("V")
Handover = Callable[[Trace], tuple[str, Extras]]
"""Gives the loads that another designer needs, in words and as values."""


@dataclass(eq=False)
class Alternative:
    """Another way for a foundation to pass. Where it holds, a failure that it covers is N/A, for this `reason`."""

    reason: str
    covers: Callable[[Check, Any, Any], bool]
    """Given a check, its combination or None, and its place, whether the alternative stands in for it."""
    test: Callable[[], bool]
    used: bool = False

    @cached_property
    def holds(self) -> bool:
        return self.test()


_MANY = 200
"""A check of more combinations than this reports its progress."""
_Tried = tuple[Outcome, Any, Any]
"""An outcome, with its combination or None, and its place."""


class Checklist:
    """The checks of one foundation, in the order in which they are printed.

    `notes` hold, by the name of a check or the start of its name, where another designer takes it over.
    """

    route: str | None = None
    """None, unless sizing is trying a design. Then it names the way in which that design is meant to pass."""

    def __init__(self, trace: Trace, notes: Mapping[str, str] | None = None) -> None:
        self.trace, self.notes = trace, notes or {}
        self.done: list[Checked] = []
        self._alternatives: tuple[Alternative, ...] = ()
        self._topic = ""
        self._handover: Handover | None = None
        self._rename: Callable[[Check], Check] | None = None

    def narrowed(self, combinations: list[C]) -> list[C]:
        """The combinations to try. Sizing tries only those that it has seen govern."""
        return combinations

    def topic(self, text: str) -> None:
        if not self._rename:
            self._topic = text
            self.trace.show(lambda: Heading(text, 1))

    @contextmanager
    def renaming(self, rename: Callable[[Check], Check]) -> Iterator[None]:
        """Run checks again under other names, all within the current topic."""
        self._rename = rename
        try:
            yield
        finally:
            self._rename = None

    @contextmanager
    def allowing(self, *alternatives: Alternative) -> Iterator[None]:
        """Let these excuse the checks that are run inside. The first that holds is taken."""
        outer, self._alternatives = self._alternatives, (*self._alternatives, *alternatives)
        try:
            yield
        finally:
            self._alternatives = outer

    @contextmanager
    def handing_over(self, loads: Handover) -> Iterator[None]:
        """Print these loads with each check inside that is left to another designer."""
        outer, self._handover = self._handover, loads
        try:
            yield
        finally:
            self._handover = outer

    def passes(self, run: Callable[["Checklist"], None]) -> bool:
        """Whether some checks, tried quietly and apart from these, leave nothing NG or NOT CHECKED."""
        try:
            run(trial := Checklist(self.trace.quiet))
        except Unsolvable:
            return False
        return all(each.outcome.status in (Status.OK, Status.NOT_APPLICABLE) for each in trial.done)

    def run(self, check: Check, work: Callable[[Trace], Outcome]) -> None:
        """A check that no combination affects."""
        self.run_at(check, (None,), lambda trace, _: work(trace))

    def run_at(self, check: Check, places: Sequence[V], work: Callable[[Trace, V], Outcome]) -> None:
        """The same, at the worst of several places, such as each set of bars. With no places there is no check."""
        if places:
            self._run(check, (None,), places, lambda trace, _, place: work(trace, place))

    def run_each(self, check: Check, combinations: Sequence[C], work: Callable[[Trace, C], Outcome]) -> None:
        self.run_each_at(check, combinations, (None,), lambda trace, combination, _: work(trace, combination))

    def run_each_at(
        self,
        check: Check,
        combinations: Sequence[C],
        places: Sequence[V],
        work: Callable[[Trace, C, V], Outcome],
        *,
        only_if_worse: bool | Outcome = False,
    ) -> None:
        """A check under every combination at each of several places, such as the two faces of a column.

        With `only_if_worse` it supplements that outcome, or the check before it, and is dropped unless it is worse.
        """
        if combinations and places:
            other = self.done[-1].outcome if only_if_worse is True else only_if_worse or None
            self._run(check, combinations, places, work, other)
        elif not only_if_worse:
            self._run(
                check, (None,), (None,), lambda *_: lacks_input("No combination holds a load on this foundation.")
            )

    def _run(
        self,
        check: Check,
        combinations: Sequence[Any],
        places: Sequence[Any],
        work: Callable[[Trace, Any, Any], Outcome],
        other: Outcome | None = None,
    ) -> None:
        quiet, check = self.trace.quiet, self._rename(check) if self._rename else check
        if self.notes and (note := self._note_for(check)):
            work = partial(self._delegated, note, work)
        tried = [(_attempt(work, quiet, each, place), each, place) for each in combinations for place in places]
        ranks = [each[0].rank for each in tried]
        if self._alternatives and tried[ranks.index(max(ranks))][0].status is Status.NG:
            tried = [self._excused(check, *each) if each[0].status is Status.NG else each for each in tried]
            ranks = [each[0].rank for each in tried]
        outcome, combination, place = tried[ranks.index(max(ranks))]
        if len(combinations) > _MANY:
            report_progress(f"{check.title}, {len(combinations):,} combinations")
        if other and outcome.rank[:2] <= other.rank[:2]:
            return
        named = combination is not None and (outcome.status is not Status.NOT_APPLICABLE or outcome.excused)
        clause, name = self.trace.cite(check.source), combination.name if named else None
        every: dict[str, Outcome] = {}
        if isinstance(self.trace, Recorder):
            every = _worst_by(tried, ranks, "name") if combination else {}
            _print(self.trace, check, (outcome, combination, place), work)
        by_support = combination and combination.support and self.route is None
        supports = _worst_by(tried, ranks, "support") if by_support else {}
        self.done.append(Checked(check, clause, outcome, name, every, supports, self._topic, combination))

    def _note_for(self, check: Check) -> str:
        names = (name for name in self.notes if f"{check.name}.".startswith(f"{name}."))
        return self.notes.get(max(names, key=len, default=""), "")

    def _delegated(self, note: str, work: Callable[..., Outcome], trace: Trace, *where: object) -> Outcome:
        outcome = work(trace, *where)
        if outcome.status is not Status.NOT_CHECKED or outcome.firm:
            return outcome
        loads, values = self._handover(trace) if self._handover else ("", {})
        return by_others(note, loads, outcome.demand, values)

    def _excused(self, check: Check, failure: Outcome, combination: object, place: object) -> _Tried:
        for each in self._alternatives:
            if each.covers(check, combination, place) and each.holds:
                each.used = True
                failure = replace(failure, status=Status.NOT_APPLICABLE, ratio=None, reason=each.reason, excused=True)
                break
        return failure, combination, place


def _attempt(work: Callable[..., Outcome], *arguments: object) -> Outcome:
    try:
        return work(*arguments)
    except Unsolvable as error:
        return Outcome(Status.NG, reason=error.args[0])


def _worst_by(tried: Sequence[_Tried], ranks: Sequence[Rank], attribute: str) -> dict[str, Outcome]:
    """The worst outcome for each value of one attribute of the combinations."""
    worst: dict[str, int] = {}
    for place, (_, combination, _) in enumerate(tried):
        if ranks[place] > ranks[worst.setdefault(key := getattr(combination, attribute), place)]:
            worst[key] = place
    return {key: tried[place][0] for key, place in worst.items()}


def _print(trace: Recorder, check: Check, worst: _Tried, work: Callable[..., Outcome]) -> None:
    outcome, combination, place = worst
    if outcome.status is Status.NOT_APPLICABLE or (outcome.idle and not (trace.exhaustive or check.always)):
        return
    trace.show(lambda: Heading(check.title, 2, check.name, combination.name if combination else ""))
    for remark in combination.remarks if combination else ():
        trace.note(*remark)
    shown = _attempt(work, trace, combination, place)
    if shown.rank != outcome.rank:
        raise AssertionError(f"{check.name}: the printed run differs from the one that was ranked")
    trace.items.append(_verdict(trace, check, shown))


def _verdict(trace: Recorder, check: Check, outcome: Outcome) -> Verdict:
    demand = capacity = None
    if outcome.demand is not None and outcome.capacity is not None:
        holds = outcome.status is Status.OK
        sides = rounding.compared(outcome.demand, outcome.capacity, check.kind, trace.system, holds, outcome.factor)
        demand = trace.term(outcome.demand, sides[0])
        capacity = trace.term(outcome.capacity, sides[1])
    elif outcome.demand is not None:
        demand = trace.term(outcome.demand, rounding.printed(outcome.demand, check.kind, trace.system))
    factor = "" if outcome.factor == 1 else format_number(outcome.factor, 12)
    ratio, clause = "" if outcome.ratio is None else format_ratio(outcome.ratio), trace.cite(check.source)
    reason = finding(outcome.reason)
    return Verdict(check.name, check.title, clause, outcome.status, demand, capacity, factor, ratio, reason)
