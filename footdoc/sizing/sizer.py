"""Sizing one foundation, and saying what drove each value."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from footdoc.advice import Advised
from footdoc.checks.calculation import Choice, Sizing
from footdoc.checks.running import calculate
from footdoc.inputs.fields import listed
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.keys import Auto, key_at
from footdoc.inputs.loads import Support
from footdoc.inputs.supports import UnderColumn
from footdoc.sizing.search import Cell, Search, moved
from footdoc.sizing.space import DesignSpace, Sizable
from footdoc.sizing.trials import Rejected
from footdoc.sizing.values import Values, changed, typed, value_at
from footdoc.symbolic.dependence import KeyPath
from footdoc.symbolic.items import Status
from footdoc.units.display import format_ratio
from footdoc.units.kinds import NUMBER, SPAN, System


def size(
    kind: Sizable[Any], foundation: Foundation, paths: Sequence[KeyPath], system: System, *, prove: bool = True
) -> tuple[Foundation, Sizing]:
    """Choose a foundation's open values.

    With many supports, it is sized for the heaviest, and again with each other one that the result fails.
    """
    every = foundation.supports if isinstance(foundation, UnderColumn) else ()
    working = [max(every, key=_weight)] if len(every) > 1 else []
    while True:
        tried = changed(foundation, {("supports",): tuple(working)}) if working else foundation
        search, cell, proved = _searched(kind, kind.design_space(tried, paths), system, prove)
        bars = search.trial(cell).bars
        assert bars
        values = (search.space.allowed_at(cell) or {}) | bars.values
        sized = changed(foundation, values)
        if not working or len(working) == len(every) or not (more := _failing(sized, every, working, search)):
            choices = tuple(_choices(search, cell, values, bars.drivers))
            return sized, Sizing(choices, bars.cost, proved, tuple(_blocked(sized, search)))
        working += more


def _searched(kind: Sizable[Any], space: DesignSpace[Any], system: System, prove: bool) -> tuple[Search, Cell, bool]:
    """The search that found the design, its cell, and whether that is proved to be the cheapest."""
    search = Search(kind, space, system)
    cell, proved = search.run(prove=prove)
    if not all(each.unmoved for each in search.blocked) and (wider := space.fallback()):
        with suppress(Rejected):
            other = Search(kind, wider, system)
            found = other.run(prove=prove)
            if not other.blocked:
                return other, *found
    return search, cell, proved


def _weight(support: Support) -> float:
    return sum(max(load.P for load in loads) for loads in support.cases.values())


def _failing(sized: Foundation, every: Sequence[Support], working: Sequence[Support], search: Search) -> list[Support]:
    waived, others = {each.failure.name for each in search.blocked}, [each for each in every if each not in working]
    failed = [
        each
        for each in calculate(search.kind.solve, sized, search.system).checks
        if each.outcome.status is Status.NG and each.check.family not in waived
    ]
    names = {max(each.supports.items(), key=lambda entry: entry[1].rank)[0] for each in failed if each.supports}
    return [each for each in others if each.name in names] or others * bool(failed)


def _choices(search: Search, cell: Cell, values: Values, drivers: dict[KeyPath, str]) -> Iterator[Choice]:
    reasons = {
        path: _why(search, cell, index) for index, variable in enumerate(search.variables) for path in variable.paths
    }
    kinds = {path: variable.kind for variable in search.variables for path in variable.paths}
    for path, value in values.items():
        if value is None:
            if path in search.paths:
                yield Choice(path, None, drivers.get(path) or "Not needed")
            continue
        if path in drivers and path not in search.paths and value_at(search.foundation, path):
            continue
        if path in drivers:
            why = drivers[path] or "The fewest that would be drawn"
        elif (key := key_at(type(search.foundation), path)) and key.auto is Auto.HOOKS:
            why, kinds[path] = "Straight bars would not develop, or would cost more", NUMBER
        else:
            why = reasons.get(path) or search.space.why_follows(path)
        yield Choice(path, typed(value, kinds.get(path, SPAN), search.system), why)


def _why(search: Search, cell: Cell, index: int) -> str:
    variable, place = search.variables[index], cell[index]
    if place == search.floor[index]:
        return Advised("The maximum allowed", f"by {variable.limit}") if place else variable.lowest
    smaller, trial = (
        typed(variable.values[place - 1], variable.kind, search.system),
        search.trial(moved(cell, index, -1)),
    )
    if trial.failure and trial.failure.finding:
        return f"{trial.failure.finding.check.title} fails at {smaller}"
    if trial.failure:
        return f"The parts do not fit at {smaller}"
    return f"The steel would cost more at {smaller}" if trial.bars else "The most slender plan allowed"


def _blocked(sized: Foundation, search: Search) -> Iterator[str]:
    """A sentence for each check that no design passes, with its ratio in the design that is shown."""
    blocked = {each.failure.name: each for each in search.blocked}
    for each in calculate(search.kind.solve, sized, search.system).checks if blocked else ():
        if each.outcome.status is not Status.NG:
            continue
        variables = own.variables if (own := blocked.get(each.check.family)) else ()
        shown_at_limit = all(variable.narrowed for variable in variables)
        ratio = own.failure.ratio if own and not shown_at_limit else each.outcome.ratio
        fails = "fails" + ("" if ratio is None else f" at {format_ratio(ratio)}")
        start = f"Nothing fits: {each.check.name} {fails}"
        printed = f"No size within the limits of the design passes. {each.check.title} {fails}."
        if variables:
            at_limits = listed(f"{variable.name} at the limit set by {variable.limit}" for variable in variables)
            partly = " The sizes shown suit only the other checks." * (not shown_at_limit)
            yield Advised(printed + partly, f"{start}, with {at_limits}.{partly}", alone=True)
        else:
            advice = f"{start}, and no open value can fix it. Change a given value, or the bars allowed."
            yield Advised(printed, advice, alone=True)
