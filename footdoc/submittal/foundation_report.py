"""All that a submittal needs of one foundation, which depends on no other."""

from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

from footdoc import pango
from footdoc.advice import finding
from footdoc.cache import cached
from footdoc.checks.results import FoundationResult, result_of
from footdoc.errors import InputError, Problem
from footdoc.exports.entries import Entry, entry
from footdoc.project.sized import SizedProject
from footdoc.report.criteria import strength_factors
from footdoc.report.detail import Detail
from footdoc.report.document import Part
from footdoc.report.rows import Row, summary_row
from footdoc.report.sheets import foundation_part
from footdoc.report.summary import particular
from footdoc.report.templating import Templates, overrides

MAX_ELEMENTS = 100_000
"""In one foundation's HTML. WeasyPrint holds them all at once, at about 19 KB each."""


@dataclass(frozen=True)
class FoundationReport:
    part: Part
    result: FoundationResult
    entry: Entry
    governing: Row
    unchecked: tuple[str, ...]
    not_covered: tuple[str, ...]
    not_evaluated: tuple[str, ...]
    """What the criteria sheet says once for all the foundations of which it is true."""
    by_others: tuple[str, ...]
    strength_factors: str


def work(sized: SizedProject, detail: Detail) -> list[FoundationReport]:
    """WeasyPrint is needed next, so it is loaded while the workers start."""
    folder, own = sized.project.folder, overrides(sized.project.folder)
    alone = [sized.only(mark) for mark in sized.project.foundations]
    keys = [
        repr((detail, own, each.project.info.units, each.project.foundations, each.sizings, each.clashes))
        for each in alone
    ]
    found = cached(partial(_one, folder, repr(own), detail), alone, keys, "Calculating", first=pango.missing)
    advice = "Use --detail standard, or give it fewer" if detail is Detail.FULL else "Give it fewer"
    message = f"its calculation is too long to lay out. {advice} load cases or supports."
    if long := [each.entry.mark for each in found if each.part.body.count("</") > MAX_ELEMENTS]:
        raise InputError(Problem(str(sized.project.path), message, f"foundations.{mark}") for mark in long)
    return found


@lru_cache(maxsize=1)
def _templates(folder: Path, _: str) -> Templates:
    """Compiled once for as long as the project's own stay the same."""
    return Templates(folder)


def _one(folder: Path, own: str, detail: Detail, sized: SizedProject) -> FoundationReport:
    (mark,) = sized.project.foundations
    found = sized.calculate(mark, record=True, exhaustive=detail is Detail.FULL)
    description = found.describe()
    return FoundationReport(
        foundation_part(_templates(folder, own), mark, found, description, detail),
        result_of(found),
        entry(mark, found, description),
        summary_row(found, found.governing),
        tuple(each.check.title for each in particular(found.unchecked)),
        description.not_covered,
        tuple(finding(each.outcome.reason) for each in found.unchecked if each.outcome.general),
        tuple(f"{each.check.title}. {each.outcome.note}" for each in found.by_others),
        strength_factors(sized.project.foundations[mark], sized.project.info.units),
    )
