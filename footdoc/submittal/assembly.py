"""The submittal: cover, contents, any changes and responses, criteria, schedule, plan, foundations and attachments."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from footdoc.advice import finding
from footdoc.files import inside
from footdoc.inputs.fields import listed
from footdoc.plan.ratios import rated
from footdoc.project.choosing import sized
from footdoc.project.model import Project
from footdoc.project.results import results_of
from footdoc.project.sized import SizedProject
from footdoc.report import change_bars, changes, criteria, notes, project_files, resubmittal, soil_criteria
from footdoc.report.detail import Detail
from footdoc.report.document import Document, Part
from footdoc.report.figures import foundation_plan, signs
from footdoc.report.reactions import proof
from footdoc.report.resubmittal import Issue, Past
from footdoc.report.templating import Templates
from footdoc.submittal import foundation_report
from footdoc.submittal.foundation_report import FoundationReport
from footdoc.symbolic.items import Status


@dataclass(frozen=True)
class Request:
    """What to put in a submittal.

    `only` names the marks of an extract. With an `issue` it is being archived, and is not preliminary.
    """

    detail: Detail = Detail.STANDARD
    only: Sequence[str] = ()
    past: Past = field(default_factory=Past)
    issue: Issue | None = None
    with_inputs: bool = True


class Submittal:
    def __init__(self, grouped: SizedProject, request: Request) -> None:
        whole, past = grouped.project, request.past
        self._whole, self._request, self._templates = whole, request, Templates(whole.folder)
        self._info = {key: str(value) for key, value in whole.info} | {"revision": self._revision}
        logo, written_notes, appended = self._logo(), self._notes(), self._appended()  # before the long work
        files = project_files.files_of(whole)
        self.sized = sized(grouped, request.only or None, keep=True)
        each = foundation_report.work(self.sized, request.detail)
        as_sized = replace(whole, foundations={**whole.foundations, **self.sized.project.foundations})
        self.results = results_of({one.entry.mark: one.result for one in each}, as_sized)
        self._notices = as_sized.notices
        self.entries = [one.entry for one in each]
        self.state = changes.state_of(whole, self.results, files)
        self.plan = [] if request.only else list(rated(self.sized.plan, self.results.foundations, self.sized.clashes))
        self._compared = [self._criteria(written_notes, each), self._schedule(each), *(one.part for one in each)]
        front = []
        if past.issues:
            left_out = [mark for mark in whole.foundations if mark not in self.results.foundations]
            front.append(resubmittal.changes_part(self._templates, past, self.state, left_out))
        if whole.comments:
            front.append(resubmittal.responses_part(self._templates, whole, self.results))
        barred = resubmittal.with_bars(self._compared, past, self.state, request.detail, self._revision)
        parts = [
            *front,
            *barred[:2],
            *self._plan(),
            *barred[2:],
            *appended,
        ]
        stamp = "" if request.issue else "PRELIMINARY"
        self.document = Document(self._templates, self._info, whole.info.units, stamp, self._cover(logo), parts)
        if request.with_inputs and whole.info.attach_inputs:
            self.document = replace(self.document, files=project_files.embedded(files))

    @property
    def rows(self) -> Mapping[str, list[str]]:
        """What a later revision compares its own rows with."""
        return {part.anchor: change_bars.rows_of(part) for part in self._compared}

    @property
    def _revision(self) -> str:
        """A draft never takes the name of a revision that is already issued."""
        issue, typed = self._request.issue, self._whole.info.revision
        taken = any(each.revision == typed for each in self._request.past.issues)
        return issue.revision if issue else "" if taken else typed

    def _logo(self) -> str:
        path = self._whole.info.logo and inside(self._whole.folder, self._whole.info.logo)
        return notes.picture(path, "project.logo") if path else ""

    def _notes(self) -> str:
        path = self._whole.info.notes and inside(self._whole.folder, self._whole.info.notes)
        return notes.notes(path, self._whole.folder) if path else ""

    def _appended(self) -> list[Part]:
        if not self._whole.info.attachments or self._request.only:
            return []
        from footdoc.pdf import appended

        return appended.parts(self._whole)

    def _cover(self, logo: str) -> Part:
        found, request = self.results.foundations, self._request
        marks = {status: [mark for mark in found if found[mark].status is status] for status in Status}
        counts = {"count": len(found), "whole": len(self._whole.foundations)}
        lists = {"failed": marks[Status.NG], "open": marks[Status.NOT_CHECKED]}
        lists["by_others"] = [mark for mark in found if found[mark].by_others]
        issues = [*request.past.issues, request.issue or Issue(self._revision, self._info["date"], "This issue")]
        body = self._templates.render(
            "cover.html", info=self._info, logo=logo, detail=request.detail, issues=issues, **counts, **lists
        )
        return Part("cover", "Cover", "Cover", body)

    def _schedule(self, each: Sequence[FoundationReport]) -> Part:
        rows = [
            {"mark": one.entry.mark, "anchor": one.part.anchor, "title": one.entry.detail.title, "size": one.entry.size}
            | {
                "bars": (*one.entry.detail.drawing.labels, *one.entry.detail.drawing.base_labels),
                "status": one.result.status,
                "supports": one.entry.supports,
            }
            | {"governing": one.governing, "unchecked": one.unchecked}
            | {"by_others": [one.result.checks[name].title for name in one.result.by_others]}
            for one in each
        ]
        notices = list(filter(None, map(finding, self._notices)))
        body = self._templates.render("schedule.html", rows=rows, reactions=self._whole.reactions, notices=notices)
        return Part("schedule", "Schedule", "Schedule", body)

    def _plan(self) -> list[Part]:
        if not self.plan:
            return []
        marks, ratios = foundation_plan.views(self.plan, self._whole.info.units)
        drawn = {(each.footing.mark, name) for each in self.plan for name in each.footing.supports}
        left_out = []
        for mark, foundation in self.sized.project.foundations.items():
            lacking = [each.name for each in foundation.served if (mark, each.name) not in drawn]
            if len(lacking) == len(foundation.served):
                left_out.append(mark)
            elif lacking:
                left_out.append(f"{mark} at {listed(lacking)}")
        overlaps = any(each.overlap for each in self.sized.clashes.values())
        body = self._templates.render("plan.html", marks=marks, ratios=ratios, overlaps=overlaps, left_out=left_out)
        return [Part("plan", "Plan", "Foundation plan", body)]

    def _criteria(self, written_notes: str, each: Sequence[FoundationReport]) -> Part:
        project: Project = self.sized.project
        foundations = project.foundations
        body = self._templates.render(
            "criteria.html",
            sections=criteria.sections(
                foundations, project.info.units, {one.entry.mark: one.strength_factors for one in each}
            ),
            lists=criteria.combination_lists(foundations),
            standard=criteria.uses_standard_lists(foundations),
            as_they_stand=any(one.standing for one in foundations.values()),
            samples=soil_criteria.samples([one.soil for one in foundations.values()]),
            system=project.info.units,
            sketch=signs.sketch(),
            proof=self._whole.reactions and proof(self._whole.reactions, project.info.units),
            notes=written_notes,
            by_others=_with_marks({one.entry.mark: one.by_others for one in each}),
            not_covered=[
                *_with_marks({one.entry.mark: one.not_evaluated for one in each}),
                *dict.fromkeys([*criteria.NOT_COVERED, *(line for one in each for line in one.not_covered)]),
            ],
        )
        return Part("criteria", "Criteria", "Design criteria", body)


def _with_marks(lines: Mapping[str, Sequence[str]]) -> list[str]:
    """Each line once, after the marks that it is true of, unless that is all of them."""
    marks: dict[str, list[str]] = {}
    for mark, own in lines.items():
        for line in dict.fromkeys(own):
            marks.setdefault(line, []).append(mark)
    return [f"{', '.join(own)}: " * (len(own) < len(lines)) + line for line, own in marks.items()]
