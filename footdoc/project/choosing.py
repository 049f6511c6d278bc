"""Choosing a project's "auto" values. The search is slow to import, so it is loaded only if a value is open."""

from collections.abc import Container, Sequence
from dataclasses import replace

from footdoc.checks.calculation import Sizing
from footdoc.checks.results import FoundationResult, result_of
from footdoc.foundations import type_of
from footdoc.inputs.fields import FieldError
from footdoc.inputs.foundation import Foundation
from footdoc.plan.clashes import clashes_of
from footdoc.plan.placing import can_be_placed, outline_of, placed
from footdoc.project.model import Project
from footdoc.project.reader import refusal
from footdoc.project.sized import SizedProject
from footdoc.symbolic.dependence import KeyPath
from footdoc.units.kinds import System
from footdoc.work import mapped


def grouped(project: Project, most: int | None = None) -> SizedProject:
    """The project with its supports sorted into marks, if it or `most` asks for that, and with nothing sized yet."""
    if not (project.open or most):
        return SizedProject(project, {})
    from footdoc.project import grouping

    return grouping.grouped(project, most)


def sized(start: SizedProject, marks: Container[str] | None = None, *, keep: bool = False) -> SizedProject:
    """The project with every open value chosen. With `marks`, the others are dropped. With `keep`, it is cached.

    Those in the plan are all sized, since any of them may overlap one of `marks`.
    """
    every, system = start.project.foundations, start.project.info.units
    in_plan = [mark for mark in every if start.project.reactions and can_be_placed(every[mark])]
    found = _chosen(start, None if marks is None else {*in_plan, *(mark for mark in every if mark in marks)}, keep)
    if not in_plan:
        return found
    own = found.project.foundations
    plan = tuple(each for mark in in_plan for each in placed(mark, own[mark], outline_of(own[mark], system)))
    project = replace(found.project, foundations={mark: own[mark] for mark in own if marks is None or mark in marks})
    return replace(found, project=project, plan=plan, clashes=clashes_of(plan, system))


def _chosen(start: SizedProject, marks: Container[str] | None, keep: bool) -> SizedProject:
    foundations = {mark: each for mark, each in start.project.foundations.items() if marks is None or mark in marks}
    project = replace(start.project, foundations=foundations)
    if not project.open:
        return replace(start, project=project)
    from footdoc.cache import cached

    jobs = {
        mark: (each, project.open[mark], project.info.units)
        for mark, each in foundations.items()
        if mark in project.open
    }
    items, sizings, checked = list(jobs.values()), {}, {}
    done = cached(_size, items, list(map(repr, items)), "Sizing") if keep else mapped(_size, items, "Sizing")
    for mark, (design, field_error) in zip(jobs, done, strict=True):
        if not design:
            raise refusal(project, mark, field_error)
        foundations[mark], sizings[mark], result = design
        checked[mark] = foundations[mark], result
    return replace(start, project=replace(project, foundations=foundations, open={}), sizings=sizings, checked=checked)


def _size(
    job: tuple[Foundation, Sequence[KeyPath], System],
) -> tuple[tuple[Foundation, Sizing, FoundationResult] | None, FieldError | None]:
    """A design, or else the error that rules out every one."""
    from footdoc.sizing.sizer import size
    from footdoc.sizing.trials import Rejected

    try:
        design = size(type_of(job[0]), *job)
    except Rejected as failure:
        return None, failure.field_error
    return (design.foundation, design.sizing, result_of(design.calculation)), None
