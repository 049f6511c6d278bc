"""A foundation's summary page: its drawings, loads and pressure, and a row for each check."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

from footdoc.checks.calculation import Calculation, Description
from footdoc.checks.loading import LoadCombination
from footdoc.codes.standing import name_of
from footdoc.drawing.figures import shows_reactions
from footdoc.report import record
from footdoc.report.calculation.sections import sections_of
from footdoc.report.rows import Row, summary_row, two_columns
from footdoc.symbolic.checks import Checked
from footdoc.symbolic.items import Figure, Status, Table, Verdict

_MAX_LOADS, _MAX_TITLES, _MAX_COMBINATIONS = 10, 6, 2
Facts = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Checks:
    """`groups` hold the checks of strength and stability by topic, and `rules` the detailing rules in pairs.

    `remarks` are the rules that come with a reason. `left_out` lists by reason the checks that have no row.
    """

    groups: dict[str, list[Row]]
    rules: list[tuple[Row | None, ...]]
    remarks: list[Row]
    left_out: dict[str, list[str]]

    @property
    def height(self) -> int:
        """About how many lines they take."""
        rows = [row for own in self.groups.values() for row in own]
        notes = [row.reason for row in (*rows, *self.remarks) if row.reason]
        notes += [reason + "; ".join(titles) for reason, titles in self.left_out.items()]
        tall = sum(len(row.combination) > 29 for row in rows)
        return len(self.groups) + len(rows) + tall + len(self.rules) + sum(math.ceil(len(each) / 150) for each in notes)

    def lines(self, calculation: Calculation) -> list[record.Line]:
        """A wall's rows are per length, and so are not tied to the steps for its strip."""
        origins = {
            item.check: (item.demand.origin, item.capacity.origin)
            for item in calculation.items
            if isinstance(item, Verdict) and item.demand and item.capacity and not calculation.strip
        }
        rows = [row for own in self.groups.values() for row in own]
        rules = [replace(row, combination="") for pair in self.rules for row in pair if row]
        return [
            replace(line_of(row), origins=origins.get(row.check, (None, None)))
            for row in (*rows, *rules)
            if row.compared
        ]


def line_of(row: Row) -> record.Summary:
    assert row.compared
    return record.Summary(row.title, row.factor, *row.compared, row.ratio, row.combination, row.status, row.maximum)


def checks_of(calculation: Calculation, *, idle: bool, advice: bool) -> Checks:
    """With `idle`, a check that nothing loads has a row too. With `advice`, reasons also say what to type."""
    groups: dict[str, list[Row]] = {}
    rules: list[Row] = []
    left_out: dict[str, list[str]] = {}
    for each in calculation.checks:
        row = summary_row(calculation, each)
        row = replace(row, reason=each.outcome.reason) if advice else row
        if each.outcome.general and not advice:
            continue
        if row.status is Status.NOT_APPLICABLE:
            left_out.setdefault(row.reason, []).append(row.title)
        elif each.outcome.idle and not idle:
            left_out.setdefault("", []).append(row.title)
        else:
            (rules if each.check.detailing else groups.setdefault(each.topic, [])).append(row)
    left_out = {reason: _shortened(left_out[reason]) for reason in sorted(left_out)}
    return Checks(groups, two_columns(rules), [row for row in rules if row.reason], left_out)


def _shortened(titles: list[str]) -> list[str]:
    """Many titles are given as their kinds, each with its count."""
    if len(titles) <= _MAX_TITLES:
        return titles
    kinds = Counter(re.split(r",| along | of the ", title)[0] for title in titles)
    return [kind + f" ({count} places)" * (count > 1) for kind, count in kinds.items()]


def facts_and_loads(calculation: Calculation, description: Description) -> tuple[Facts, Table]:
    """Of many supports, the loads are those of the one that governs."""
    facts, loads, count = description.facts, description.loads, len(calculation.by_support)
    if calculation.foundation.standing:
        loads = governing_loads(calculation, loads, _MAX_COMBINATIONS)
    if not (worst := calculation.governing_support):
        return facts, loads
    own = tuple(row for row in loads.rows if row[0].startswith(f"{worst}, ") or calculation.foundation.standing)
    facts += (("Support", worst + f" governs; {count} supports in all" * (count > 1)),)
    facts += (("Loads", "Some are added to the reactions"),) * any(row[0].endswith(", added") for row in own)
    return facts, replace(loads, rows=own[:_MAX_LOADS])


def governing_loads(calculation: Calculation, loads: Table, most: int | None = None) -> Table:
    """Of the file's own combinations, only those that govern a check, from the worst. Typed loads are kept."""
    used: dict[tuple[str, str], None] = {}
    for each in sorted(calculation.checks, key=lambda each: each.outcome.rank[:2], reverse=True):
        if isinstance(worst := each.worst, LoadCombination) and (standing := worst.basic.standing):
            used[worst.support, standing.name] = None
            used |= (
                {(worst.support, name_of(worst.basic.dead_part[0])): None} if worst.basic.dead_part and not most else {}
            )

    def is_printed(label: str) -> bool:
        if label.endswith(", added"):
            return True
        for support, name in list(used)[:most]:
            owner = re.escape(support) if support else "[^,]+"
            if re.fullmatch(rf"{owner}, {re.escape(name)}( no\. \d+)?", label):
                return True
        return not any(f", {each.name}" in label for each in calculation.foundation.standing)

    return replace(
        loads,
        rows=tuple(row for row in loads.rows if is_printed(row[0])),
        caption="Loads that govern, from the analysis",
    )


def reaction_figure(calculation: Calculation) -> Figure | None:
    """The soil pressure or the piles' reactions, under the check of them that has the highest ratio."""
    checked = {each.check.name: each for each in calculation.checks}
    found = [
        (checked[section.heading.check], item)
        for section in sections_of(calculation.items)
        for item in section.items
        if section.heading.check and isinstance(item, Figure) and shows_reactions(item.view)
    ]
    return max(found, key=lambda entry: entry[0].outcome.rank[:2])[1] if found else None


def particular(checks: Iterable[Checked]) -> list[Checked]:
    """Those that say something about this foundation, and not about the job in general."""
    return [each for each in checks if not each.outcome.general]
