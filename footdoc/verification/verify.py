"""Running verification cases, and their report."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from footdoc.checks.calculation import Calculation
from footdoc.checks.results import result_of
from footdoc.errors import InputError, Problem
from footdoc.project.choosing import grouped, sized
from footdoc.project.model import Info
from footdoc.project.results import results_of
from footdoc.report.detail import Detail
from footdoc.report.document import Document, Part
from footdoc.report.figures import drawings
from footdoc.report.sheets import foundation_part
from footdoc.report.templating import Templates
from footdoc.units.kinds import System
from footdoc.verification import case
from footdoc.verification.case import Case
from footdoc.verification.comparison import Comparison, Verdict, compare
from footdoc.version import __version__


@dataclass(frozen=True)
class Run:
    case: Case
    calculations: dict[str, Calculation]
    comparisons: list[Comparison]

    @property
    def name(self) -> str:
        return self.case.project.stem

    @property
    def counts(self) -> Counter[str]:
        return Counter(each.verdict.name for each in self.comparisons)

    @property
    def passed(self) -> bool:
        """A case with no figures proves nothing."""
        return bool(self.comparisons) and not self.counts[Verdict.FAILS.name]


def run(paths: Sequence[Path]) -> list[Run]:
    """Check each case file or, with no paths, the cases that footdoc ships."""
    cases: list[Case] = []
    problems: list[Problem] = []
    for path in paths or case.shipped():
        try:
            cases.append(case.load(path))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return list(map(_run, cases))


def _run(one: Case) -> Run:
    found = sized(grouped(one.project))
    calculations = {mark: found.calculate(mark, record=True, exhaustive=True) for mark in found.project.foundations}
    results = results_of({mark: result_of(each) for mark, each in calculations.items()}, found.project)
    return Run(one, calculations, compare(one, results))


def passed(runs: Sequence[Run]) -> bool:
    return bool(runs) and all(each.passed for each in runs)


def totals(runs: Sequence[Run]) -> Counter[str]:
    return sum((each.counts for each in runs), Counter())


def tally(counts: Counter[str]) -> str:
    return (
        f"{counts['AGREES']} agree, {counts['DIFFERS']} differ for a stated reason, "
        f"{counts['UNPUBLISHED']} have no published value, {counts['FAILS']} fail"
    )


def document(runs: Sequence[Run]) -> Document:
    templates = Templates()
    rows = [
        {"anchor": f"case-{number}", "title": f"{number}. {each.case.project.info.name}"}
        | {"counts": each.counts, "passed": each.passed}
        for number, each in enumerate(runs, 1)
    ]
    summary = {"rows": rows, "totals": totals(runs), "passed": passed(runs), "version": __version__}
    cover = Part("cover", "Summary", "Summary", templates.render("verification.html", **summary))
    parts = [part for number, each in enumerate(runs, 1) for part in _parts(templates, number, each)]
    info = {key: str(value) for key, value in Info(name=f"Verification of footdoc {__version__}")}
    system: System = "SI" if all(each.case.project.info.units == "SI" for each in runs) else "US"
    return Document(templates, info, system, "VERIFICATION", cover, parts)


def _parts(templates: Templates, number: int, one: Run) -> Iterator[Part]:
    project, title = one.case.project, f"Case {number}: {one.case.project.info.name}"
    described = {mark: each.describe() for mark, each in one.calculations.items()}
    problems = [
        {"mark": mark, "title": each.title, "loads": each.loads}
        | {
            "facts": [
                *each.facts,
                ("Bars", "; ".join(each.drawing.labels) or "None"),
                ("Codes", _codes(one.calculations[mark])),
            ]
        }
        | {"drawings": drawings(each.drawing, project.info.units)}
        for mark, each in described.items()
    ]
    context = {"source": dict(one.case.source), "problems": problems, "comparisons": one.comparisons}
    body = templates.render("case.html", title=title, passed=one.passed, tally=tally(one.counts), **context)
    yield Part(f"case-{number}", f"Case{number}", title, body, f"Case {number}", "Passes" if one.passed else "FAILS")
    for mark, calculation in one.calculations.items():
        yield foundation_part(
            templates, f"{number}.{mark}", calculation, described[mark], Detail.STANDARD, every_step=True
        )


def _codes(calculation: Calculation) -> str:
    return ", ".join(filter(None, calculation.foundation.codes.editions))
