"""The results that scripts read, as Python objects and as JSON."""

from collections.abc import Mapping
from dataclasses import dataclass

from footdoc.checks.calculation import Calculation
from footdoc.symbolic.checks import Checked
from footdoc.symbolic.items import Status
from footdoc.units.kinds import NUMBER, Kind


@dataclass(frozen=True)
class Quantity:
    """An unrounded value in the project's units."""

    value: float
    unit: str


Amount = Quantity | float | None
"""A pure number is bare. None stands for a value that is unbounded or does not exist."""


@dataclass(frozen=True)
class CheckResult:
    """The result of one check. `reason` is set where the demand and the capacity do not explain the status."""

    title: str
    status: Status
    ratio: float | None
    combination: str | None
    clause: str
    demand: Amount
    capacity: Amount
    values: Mapping[str, Amount]
    reason: str | None


@dataclass(frozen=True)
class Chosen:
    """A value as it would be typed, or None for bars that are not needed, and what drove it."""

    value: str | int | None
    why: str


@dataclass(frozen=True)
class SupportResult:
    check: str
    status: Status
    ratio: float | None


@dataclass(frozen=True)
class FoundationResult:
    """The results of one foundation. `governing`, `not_checked` and `by_others` are keys of `checks`.

    `chosen` holds by key the values that were "auto", and `blocked` says why nothing fits, if that is so. `supports`
    holds each support's worst check.
    """

    type: str
    status: Status
    governing: str
    not_checked: tuple[str, ...]
    geometry: Mapping[str, Amount]
    checks: Mapping[str, CheckResult]
    chosen: Mapping[str, Chosen]
    blocked: tuple[str, ...]
    governing_support: str | None
    supports: Mapping[str, SupportResult]
    by_others: tuple[str, ...] = ()


def result_of(calculation: Calculation) -> FoundationResult:
    def amount(value: float | None, kind: Kind) -> Amount:
        if value is None:
            return None
        value, kind = calculation.reported(value, kind)
        shown = kind.shown(value, calculation.system) + 0.0  # which makes a negative zero plain
        return shown if kind is NUMBER else Quantity(shown, kind.unit(calculation.system))

    def check(each: Checked) -> CheckResult:
        outcome, kind = each.outcome, each.check.kind
        return CheckResult(
            each.check.title,
            outcome.status,
            outcome.ratio,
            each.combination,
            each.clause,
            amount(outcome.demand, kind),
            amount(outcome.capacity, kind),
            {name: amount(*value) for name, value in outcome.values.items()},
            str(outcome.reason) or None,
        )

    sizing, supports = calculation.sizing, calculation.by_support.items()
    return FoundationResult(
        calculation.foundation.type,
        calculation.status,
        calculation.governing.check.name,
        tuple(each.check.name for each in calculation.unchecked),
        {name: amount(*value) for name, value in calculation.geometry.items()},
        {each.check.name: check(each) for each in calculation.checks},
        {each.key: Chosen(each.value, str(each.why)) for each in sizing.choices} if sizing else {},
        tuple(map(str, sizing.blocked)) if sizing else (),
        calculation.governing_support,
        {name: SupportResult(worst.name, outcome.status, outcome.ratio) for name, (worst, outcome) in supports},
        tuple(each.check.name for each in calculation.by_others),
    )
