"""A project with every "auto" value chosen."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from footdoc.checks.calculation import Calculation, Sizing
from footdoc.checks.results import FoundationResult, result_of
from footdoc.checks.running import calculate
from footdoc.foundations import type_of
from footdoc.inputs.foundation import Foundation
from footdoc.plan.clashes import Clash
from footdoc.plan.clashes import check as check_plan
from footdoc.plan.placing import Placed
from footdoc.project.model import Project
from footdoc.project.results import Results, results_of
from footdoc.work import mapped


@dataclass(frozen=True)
class SizedProject:
    """A project, and what sizing chose for it.

    `origins` gives, for each mark that grouping made, the marks of the file that it stands in for. `checked`
    holds each design that sizing made, with its result. `plan` has the footings whose supports have coordinates.
    """

    project: Project
    sizings: Mapping[str, Sizing]
    origins: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    checked: Mapping[str, tuple[Foundation, FoundationResult]] = field(default_factory=dict, repr=False, compare=False)
    plan: tuple[Placed, ...] = ()
    clashes: Mapping[str, Clash] = field(default_factory=dict)

    def calculate(self, mark: str, *, record: bool = False, exhaustive: bool = False) -> Calculation:
        foundation = self.project.foundations[mark]
        found = calculate(
            type_of(foundation).solve, foundation, self.project.info.units, record=record, exhaustive=exhaustive
        )
        if mark in self.clashes:
            check_plan(found.checklist, self.clashes[mark])
        return replace(found, sizing=self.sizings.get(mark))

    def only(self, *marks: str) -> "SizedProject":
        """These marks without the rest of the project, and so light enough to send to another process."""
        project = self.project
        kept = {mark: project.foundations[mark] for mark in marks}
        light = replace(
            project, foundations=kept, open={mark: project.open[mark] for mark in marks if mark in project.open}
        )
        light = replace(light, text="", reactions=None, comments=())
        sizings = {mark: self.sizings[mark] for mark in marks if mark in self.sizings}
        clashes = {mark: self.clashes[mark] for mark in marks if mark in self.clashes}
        return SizedProject(light, sizings, self.origins, clashes=clashes)

    def results(self) -> Results:
        every = self.project.foundations
        found = {
            mark: result
            for mark, (design, result) in self.checked.items()
            if every.get(mark) is design and mark not in self.clashes
        }
        left = [mark for mark in every if mark not in found]
        least = 2 if sum(len(every[mark].served) for mark in left) > 12 else 12
        found |= zip(left, mapped(_result, [self.only(mark) for mark in left], "Checking", least=least), strict=True)
        return results_of({mark: found[mark] for mark in every}, self.project)


def _result(alone: SizedProject) -> FoundationResult:
    return result_of(alone.calculate(*alone.project.foundations))
