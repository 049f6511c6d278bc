"""The outcome of a check, as a table shows it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import TypeVar

from footdoc.advice import finding
from footdoc.checks.calculation import Calculation
from footdoc.symbolic import rounding
from footdoc.symbolic.checks import Check, Checked, Outcome
from footdoc.symbolic.items import Status
from footdoc.symbolic.printed import Node
from footdoc.symbolic.typeset import TEXT
from footdoc.units.display import format_number, format_quantity, format_ratio

T = TypeVar("T")


@dataclass(frozen=True)
class Row:
    """`bar` is the share of the ratio bar that is filled, in percent. `maximum` is as for `Outcome`."""

    check: str
    title: str
    demand: str
    capacity: str
    factor: str
    ratio: str
    bar: int
    combination: str
    status: Status
    reason: str
    compared: tuple[Node, Node] | None = None
    maximum: bool = False

    @property
    def required(self) -> str:
        """For a detailing rule."""
        return f"≤\u00a0{self.capacity}" if self.maximum else self.demand

    @property
    def provided(self) -> str:
        return self.demand if self.maximum else self.capacity


def row_of(
    calculation: Calculation, check: Check, outcome: Outcome, combination: str | None, *, worked: bool = True
) -> Row:
    """A capacity that nothing loads is left out unless it is `worked`, so that no number lacks an origin."""
    system, amounts, sides = calculation.system, ["", ""], None
    if outcome.demand is not None:
        demand, kind = calculation.reported(outcome.demand, check.kind)
        amounts[0] = format_quantity(demand, kind, system)
        if outcome.capacity is not None:
            capacity, _ = calculation.reported(outcome.capacity, check.kind)
            sides = rounding.compared(demand, capacity, kind, system, outcome.status is Status.OK, outcome.factor)
            amounts = [TEXT.number(side) for side in sides]
    if outcome.idle and not worked:
        return Row(check.name, check.title, "Not loaded", "", "", format_ratio(0), 0, "", outcome.status, "")
    ratio = "" if outcome.ratio is None else format_ratio(outcome.ratio)
    bar = 100 if outcome.status is Status.NG else round(100 * (outcome.ratio or 0))
    factor = "" if outcome.factor == 1 or not outcome.demand else format_number(outcome.factor, 12)
    demand_text, capacity_text = amounts
    shown = (demand_text, capacity_text, factor, ratio, bar, combination or "")
    return Row(check.name, check.title, *shown, outcome.status, finding(outcome.reason), sides, outcome.maximum)


def summary_row(calculation: Calculation, each: Checked, *, worked: bool = True) -> Row:
    return row_of(calculation, each.check, each.outcome, each.combination, worked=worked)


def two_columns(entries: Sequence[T]) -> list[tuple[T | None, ...]]:
    half = (len(entries) + 1) // 2
    return list(zip_longest(entries[:half], entries[half:]))
