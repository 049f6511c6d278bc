"""What the page shows for a project's text: its errors, its foundations' statuses, and one's results."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from footdoc.checks.calculation import Calculation
from footdoc.checks.results import FoundationResult, result_of
from footdoc.editor import tables_read, wording
from footdoc.editor.problems import described
from footdoc.errors import InputError, Problem
from footdoc.files import inside
from footdoc.plan.clashes import Clash, clashes_of
from footdoc.plan.placing import Placed, can_be_placed, placed
from footdoc.project import formats, placeholders
from footdoc.project.choosing import sized
from footdoc.project.model import Project
from footdoc.project.reader import ProjectReader, dotted
from footdoc.project.sized import SizedProject
from footdoc.report.detail import Detail
from footdoc.report.rows import summary_row
from footdoc.report.sheets import foundation_part
from footdoc.report.templating import Templates

FAULT = "footdoc has a fault, and did not finish this. Nothing is wrong with the job. The log has the details."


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


@dataclass(frozen=True)
class Standing:
    """One mark's row in the table of the whole job. `plan` has its footings whose places are known."""

    result: FoundationResult
    ratio: str
    title: str
    size: str
    bars: tuple[str, ...]
    plan: tuple[Placed, ...]


def _alone(project: Project, mark: str, clash: Clash | None = None) -> _Alone:
    one = replace(SizedProject(project, {}).only(mark), clashes={mark: clash} if clash else {})
    return _Alone(repr((one.project.foundations, one.project.open, project.info.units, clash)), one)


@lru_cache(maxsize=64)
def _calculated(alone: _Alone) -> tuple[SizedProject, Calculation]:
    found = sized(alone.start)
    return found, found.calculate(*found.project.foundations)


@lru_cache(maxsize=2_000)
def _standing(alone: _Alone) -> Standing:
    (mark,), found = alone.start.project.foundations, _calculated(alone)[1]
    words, ratio = found.describe(), summary_row(found, found.governing).ratio
    plan = placed(mark, found.foundation, words.drawing.outline) if can_be_placed(found.foundation) else ()
    return Standing(result_of(found), ratio, words.title, words.size, words.drawing.labels, tuple(plan))


class View:
    """An error in one foundation does not hold back the others."""

    def __init__(self, file: Path, text: str) -> None:
        self.file, self.text = file, text
        self.tables: dict[str, Any] = {}
        self.problems: list[Problem] = []
        self.project: Project | None = None
        self._blamed: dict[str, list[str]] = {}
        try:
            self.tables = (reading := ProjectReader(file, text, tables_read.reactions)).tables
            self.project = reading.sound()
            self._blamed = {dotted(key): marks for (key, _), marks in reading.blamed.items()}
            reading.raise_errors()
        except InputError as error:
            self.problems = list(error.problems)

    @property
    def marks(self) -> dict[str, Any]:
        found = self.tables.get("foundations")
        return found if isinstance(found, dict) else {}

    @property
    def watched(self) -> list[Path | None]:
        """The table of reactions and that of coordinates."""
        own = self.tables.get("reactions")
        return [inside(self.file.parent, str(own.get(key))) for key in ("file", "coordinates") if isinstance(own, dict)]

    @property
    def placeholders(self) -> list[str]:
        return placeholders.shortened(placeholders.find(self.text, self.tables)) if self.tables else []

    @property
    def old_format(self) -> bool:
        return (formats.format_of(self.tables) or formats.FORMAT) < formats.FORMAT

    def described(self) -> list[dict[str, Any]]:
        return [described(each, self.tables, self._blamed.get(each.key, ())) for each in dict.fromkeys(self.problems)]

    def _tried(self, project: Project, mark: str, clash: Clash | None = None) -> Standing | None:
        try:
            return _standing(_alone(project, mark, clash))
        except InputError as error:
            self.problems += error.problems
        except Exception:
            logging.getLogger("footdoc").exception("Checking %s", mark)
            self.problems.append(Problem(str(self.file), FAULT, f"foundations.{mark}"))
        return None

    @cached_property
    def _alone_standings(self) -> dict[str, Standing]:
        project = self.project
        return {mark: found for mark in project.foundations if (found := self._tried(project, mark))} if project else {}

    @cached_property
    def plan(self) -> list[Placed]:
        """A mark that is still to be grouped has no sizes of its own yet."""
        if not (project := self.project):
            return []
        pending = [mark for mark in project.open if project.foundations[mark].design.groups]
        return [each for mark, own in self._alone_standings.items() if mark not in pending for each in own.plan]

    @cached_property
    def clashes(self) -> dict[str, Clash]:
        return clashes_of(self.plan, self.project.info.units) if self.project else {}

    @cached_property
    def standings(self) -> dict[str, Standing]:
        """Those of the marks that have no error."""
        found = dict(self._alone_standings)
        for mark, clash in self.clashes.items():
            assert self.project
            if not (own := self._tried(self.project, mark, clash)):
                del found[mark]
            else:
                found[mark] = own
        return found

    def listing(self) -> Iterator[dict[str, str]]:
        """A mark that has no error of its own, but waits on one in the project's settings, is `waiting`."""
        standings = self.standings
        at_fault = {mark for each in self.described() for mark in (each["mark"], *each["marks"])}
        for mark in self.marks:
            if own := standings.get(mark):
                yield {"mark": mark, "status": own.result.status, "ratio": own.ratio}
            else:
                yield {"mark": mark} | ({} if mark in at_fault else {"waiting": "true"})

    def results(self, mark: str, detail: Detail) -> str | None:
        if not (self.project and mark in self.standings):
            return None
        chosen, found = _calculated(_alone(self.project, mark, self.clashes.get(mark)))
        if worked := detail is not Detail.SUMMARY:  # any check may be clicked, so none is left as a row of a table
            found = chosen.calculate(mark, record=True, exhaustive=True)
        part = foundation_part(templates(), mark, found, found.describe(), detail, advice=True, every_step=worked)
        return wording.in_html(str(part.body))

    def notices(self) -> list[str]:
        """Supports are not called uncovered while a foundation that may have them is held back."""
        if not self.project:
            return []
        is_whole = len(self.project.foundations) == len(self.marks)
        return [
            wording.plain(each) for each in self.project.notices if is_whole or not each.startswith("No mark covers")
        ]
