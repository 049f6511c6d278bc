"""The results of a whole project, as Python objects and as JSON."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass

from footdoc.checks.results import FoundationResult
from footdoc.project.model import Project
from footdoc.symbolic.checks import worst_status
from footdoc.symbolic.items import Status

FORMAT = 1


@dataclass(frozen=True)
class Results:
    """The results of a project.

    `notices` say what was skipped or assumed in the input. No mark serves the `uncovered` supports.
    """

    status: Status
    foundations: Mapping[str, FoundationResult]
    notices: tuple[str, ...] = ()
    uncovered: tuple[str, ...] = ()

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT} | asdict(self), indent=1, allow_nan=False) + "\n"


def results_of(foundations: Mapping[str, FoundationResult], project: Project) -> Results:
    status = worst_status(found.status for found in foundations.values())
    return Results(status, foundations, tuple(map(str, project.notices)), tuple(project.uncovered))
