"""Results as aligned plain text, which reads the same in a terminal, a pipe and an email."""

from collections.abc import Sequence

from footdoc.advice import finding
from footdoc.checks.results import Amount, CheckResult, FoundationResult, Quantity
from footdoc.checks.soil import embedment, settlement
from footdoc.project.results import Results
from footdoc.symbolic.items import Status
from footdoc.units.display import MINUS, format_number, format_ratio

NOT_EVALUATED = (embedment.FROST_UNKNOWN, settlement.UNKNOWN)
"""The reasons that are given once for the job, and not after each foundation's status."""


def aligned(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> list[str]:
    """Columns padded to one width. Those listed in `right` are set flush right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    pad = [str.rjust if place in right else str.ljust for place in range(len(widths))]
    return [
        "  ".join(fit(cell, width) for fit, cell, width in zip(pad, row, widths, strict=True)).rstrip() for row in rows
    ]


def checks(results: Results) -> str:
    lines = []
    for mark, found in results.foundations.items():
        rows = [("Check", "Demand", "Capacity", "Ratio", "Status", "Combination, or reason")]
        rows += [_row(name, each) for name, each in found.checks.items()]
        table = [*_chosen(found), *aligned(rows, (1, 2, 3))]
        lines += [f"{mark} ({found.type}): {_status(found)}", *(f"  {line}" for line in table), ""]
    return "\n".join([*lines, schedule(results)])


def choices(results: Results) -> str:
    lines = []
    for mark, found in results.foundations.items():
        supports = [f"Supports: {', '.join(found.supports)}"] * bool(found.supports)
        lines += [f"{mark} ({found.type})", *(f"  {line}" for line in supports + _chosen(found)), ""] * bool(
            found.chosen
        )
    return "\n".join([*lines, schedule(results)])


def _chosen(found: FoundationResult) -> list[str]:
    rows = [(key, "none" if each.value is None else str(each.value), each.why) for key, each in found.chosen.items()]
    return aligned([("Chosen", "Value", "What drove it"), *rows]) if rows else []


def schedule(results: Results) -> str:
    """What holds for the whole job, one line for each foundation, and last a list of what fails."""
    rows = [("Mark", "Governing check", "Ratio", "Status")]
    rows += [
        (
            mark,
            found.governing + (f", support {found.governing_support}" if found.governing_support else ""),
            _ratio(found.checks[found.governing]),
            _status(found),
        )
        for mark, found in results.foundations.items()
    ]
    notices = [f"Notice: {each}" for each in (*results.notices, *_not_evaluated(results))]
    return "\n".join([*notices, *[""] * bool(notices), *aligned(rows, (2,)), "", *_failures(results)])


def _not_evaluated(results: Results) -> list[str]:
    marks: dict[str, dict[str, None]] = {}
    for mark, found in results.foundations.items():
        for name in _general(found):
            marks.setdefault(found.checks[name].reason or "", {})[mark] = None
    return [f"{', '.join(own)}: " * (len(own) < len(results.foundations)) + reason for reason, own in marks.items()]


def _general(found: FoundationResult) -> list[str]:
    return [name for name in found.not_checked if found.checks[name].reason in NOT_EVALUATED]


def _failures(results: Results) -> list[str]:
    rows = [
        (mark, each.status, name, _ratio(each), _remark(each))
        for status in (Status.NG, Status.NOT_CHECKED)
        for mark, found in results.foundations.items()
        for name, each in found.checks.items()
        if each.status is status and found.status is not Status.OK and name not in _general(found)
    ]
    blocked = [f"{mark}: {line}" for mark, found in results.foundations.items() for line in found.blocked]
    if not rows:
        return blocked or ["No check fails."]
    return ["To fix:", *(f"  {line}" for line in aligned(rows, (3,))), *blocked]


def _status(found: FoundationResult) -> str:
    names = ", ".join(name for name in found.not_checked if name not in _general(found))
    others = ", ".join(found.by_others)
    if found.status is Status.NOT_CHECKED:
        return f"{found.status}: {names}" + (others and f" (by others: {others})")
    remarks = "; ".join(filter(None, (others and f"by others: {others}", names and f"not checked: {names}")))
    return found.status + (remarks and f" ({remarks})")


def _remark(check: CheckResult) -> str:
    """The advice that goes with a matter of the whole job is left to its notice."""
    reason = next((finding(each) for each in NOT_EVALUATED if each == check.reason), check.reason)
    return ": ".join(filter(None, (check.combination, reason)))


def _row(name: str, check: CheckResult) -> tuple[str, str, str, str, str, str]:
    return name, _amount(check.demand), _amount(check.capacity), _ratio(check), check.status, _remark(check)


def _ratio(check: CheckResult) -> str:
    return "-" if check.ratio is None else format_ratio(check.ratio)


def _amount(amount: Amount) -> str:
    if amount is None:
        return "-"
    text = f"{format_number(amount.value)} {amount.unit}" if isinstance(amount, Quantity) else format_number(amount)
    return text.replace(MINUS, "-")
