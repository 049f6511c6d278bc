"""What the page shows for a project's text: its errors, its foundations' statuses, and one's results."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from footdoc.checks.calculation import Calculation
from footdoc.editor.edits import system_of
from footdoc.editor.forms import PAGES, Forms, Grid, Group, identity
from footdoc.errors import InputError, Problem
from footdoc.files import inside
from footdoc.plan.clashes import Clash, clashes_of
from footdoc.plan.placing import Placed, can_be_placed, placed
from footdoc.project import formats, placeholders
from footdoc.project.choosing import sized
from footdoc.project.model import Project
from footdoc.project.reader import ProjectReader
from footdoc.project.sized import SizedProject
from footdoc.report.detail import Detail
from footdoc.report.rows import summary_row
from footdoc.report.sheets import foundation_part
from footdoc.report.templating import Templates


@cache
def templates() -> Templates:
    """The templates for the editor's pages. They are footdoc's own, since a project's may be made for paper alone."""
    return Templates()


@dataclass(frozen=True)
class _Alone:
    """One foundation, which is equal to another with the same input."""

    key: str
    start: SizedProject

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Alone) and other.key == self.key


def _alone(project: Project, mark: str, clash: Clash | None = None) -> _Alone:
    one = SizedProject(project, {}).only(mark)
    one = replace(one, clashes={mark: clash} if clash else {})
    return _Alone(repr((one.project.foundations, one.project.open, project.info.units, clash)), one)


@lru_cache(maxsize=64)
def _calculated(alone: _Alone) -> tuple[SizedProject, Calculation]:
    found = sized(alone.start)
    return found, found.calculate(*found.project.foundations)


@lru_cache(maxsize=10_000)
def _standing(alone: _Alone) -> dict[str, str]:
    found = _calculated(alone)[1]
    return {"status": found.status, "ratio": summary_row(found, found.governing).ratio}


@lru_cache(maxsize=10_000)
def _placed(alone: _Alone) -> tuple[Placed, ...]:
    found, calculation = _calculated(alone)
    (mark,) = found.project.foundations
    return tuple(placed(mark, calculation.foundation, calculation.describe().drawing.outline))


def _clashes(project: Project) -> dict[str, Clash]:
    """A mark that is still to be grouped has no sizes of its own yet."""
    plan: list[Placed] = []
    for mark, foundation in project.foundations.items():
        if can_be_placed(foundation) and not (mark in project.open and foundation.design.groups):
            with suppress(InputError):
                plan += _placed(_alone(project, mark))
    return clashes_of(plan, project.info.units)


class View:
    """An error in one foundation does not hold back the others."""

    def __init__(self, file: Path, text: str) -> None:
        self._folder, self._text = file.parent, text
        self.tables: dict[str, Any] = {}
        self.problems: list[Problem] = []
        self.project: Project | None = None
        try:
            self.tables = (reading := ProjectReader(file, text)).tables
            self.project = reading.project()
        except InputError as error:
            self.problems = list(error.problems)
        if self.tables and not self.project:
            sound = {mark: table for mark, table in self.marks.items() if not self._at_fault(mark)}
            (reading := ProjectReader(file, text)).tables["foundations"] = sound
            try:
                self.project = reading.project()
            except InputError:
                self.project = None

    @property
    def marks(self) -> dict[str, Any]:
        found = self.tables.get("foundations")
        return found if isinstance(found, dict) else {}

    @property
    def reactions_file(self) -> Path | None:
        own = self.tables.get("reactions")
        return inside(self._folder, str(own.get("file"))) if isinstance(own, dict) else None

    @property
    def placeholders(self) -> list[str]:
        return placeholders.shortened(placeholders.find(self._text, self.tables)) if self.tables else []

    @property
    def old_format(self) -> bool:
        return (formats.format_of(self.tables) or formats.FORMAT) < formats.FORMAT

    def _at_fault(self, mark: str) -> bool:
        return any(f"{each.key}.".startswith(f"foundations.{mark}.") for each in self.problems)

    def _one(self, mark: str) -> _Alone | None:
        if not (self.project and mark in self.project.foundations):
            return None
        return _alone(self.project, mark, self._clashes.get(mark))

    @cached_property
    def _clashes(self) -> dict[str, Clash]:
        return _clashes(self.project) if self.project else {}

    def listing(self) -> Iterator[dict[str, str]]:
        for mark in self.marks:
            try:
                yield {"mark": mark} | (_standing(one) if (one := self._one(mark)) else {})
            except InputError as error:
                self.problems += error.problems
                yield {"mark": mark}

    def results(self, mark: str, detail: Detail) -> str | None:
        if not (one := self._one(mark)) or self._at_fault(mark):
            return None
        chosen, found = _calculated(one)
        if worked := detail is not Detail.SUMMARY:  # any check may be clicked, so none is left as a row of a table
            found = chosen.calculate(mark, record=True, exhaustive=True)
        part = foundation_part(templates(), mark, found, found.describe(), detail, advice=True, every_step=worked)
        return str(part.body)

    def form(self, page: str, mark: str) -> str:
        paths = [("foundations", mark)] if mark in self.marks else [(name,) for name in PAGES.get(page, ())]
        try:
            groups = list(map(Forms(self.tables, system_of(self.tables)).group, paths)) if self.tables else []
        except (KeyError, TypeError, ValueError):  # its type is missing or unknown, which is among the problems
            groups = []
        tests = {"is_group": lambda item: isinstance(item, Group), "is_grid": lambda item: isinstance(item, Grid)}
        return str(templates().render("editor_form.html", groups=groups, identity=identity, **tests))
