"""The rows that the first release's `foundation.html` prints. Projects may still hold their own copies of it."""

from dataclasses import replace

from footdoc.checks.calculation import Calculation
from footdoc.report import record
from footdoc.report.rows import summary_row, two_columns
from footdoc.report.summary import line_of, particular
from footdoc.symbolic.items import Status

_ROOMY_LINES, _TIGHT_LINES = 42, 52
"""Past the first, the page is set smaller. Past the second, minor checks that pass stand in pairs."""


def context(calculation: Calculation, lines_above: int, *, idle: bool) -> tuple[dict[str, object], list[record.Line]]:
    """The template's variables, and the lines that it prints."""
    checks = particular(calculation.checks)
    rows = [replace(summary_row(calculation, each, worked=idle or each.check.always), maximum=False) for each in checks]
    skipped: dict[str, list[str]] = {}
    for row in rows:
        if row.status is Status.NOT_APPLICABLE:
            skipped.setdefault(row.reason, []).append(row.title)
    rows = [row for row in rows if row.status is not Status.NOT_APPLICABLE]
    needed = len(rows) + sum(bool(row.reason) for row in rows) + len(skipped) + lines_above
    minor = {each.check.name for each in checks if each.check.detailing or each.outcome.idle}
    minor -= {row.check for row in rows if row.reason}
    paired = [row for row in rows if row.check in minor and row.status is Status.OK and needed > _TIGHT_LINES]
    rows, paired = [row for row in rows if row not in paired], [replace(row, combination="") for row in paired]
    variables = {"rows": rows, "paired": two_columns(paired), "tight": needed > _ROOMY_LINES, "skipped": skipped}
    return variables, [line_of(row) for row in (*rows, *paired) if row.compared]
