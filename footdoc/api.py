"""What the commands do, for use from Python."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from footdoc.errors import refuse
from footdoc.files import rewrite_text
from footdoc.inputs.design import MAX_GROUPS
from footdoc.inputs.fields import listed, nearest
from footdoc.project import reader
from footdoc.project.choosing import grouped, sized
from footdoc.project.model import Project
from footdoc.project.results import Results
from footdoc.report.detail import detail_of
from footdoc.work import meanwhile

Location = str | os.PathLike[str]


@dataclass(frozen=True)
class Outputs:
    """The results of a build, and the files that it wrote."""

    results: Results
    pdf: Path
    html: Path
    json: Path
    xlsx: Path
    dxf: Path


def load(path: Location) -> Project:
    """Read a project file, or the `project.toml` in a folder. `InputError` lists everything wrong with it."""
    return reader.load(Path(path))


def check(project: Project | Location) -> Results:
    """Run every check. This needs neither WeasyPrint nor Pango."""
    return sized(grouped(_loaded(project))).results()


def design(project: Project | Location, *, write: bool = False, groups: int | None = None) -> Results:
    """Choose each "auto" value, and check the result. `groups` sorts the supports into at most so many marks.

    `write` puts the values in the project file, but leaves open a foundation that nothing fits.
    """
    project = _loaded(project)
    if groups is not None and not 1 <= groups <= MAX_GROUPS:
        raise refuse(project.path, f"{groups} is not from 1 to {MAX_GROUPS}. Give such a number.", "--groups")
    found = sized(grouped(project, groups))
    if write and found.sizings:
        from footdoc.project.pinning import pinned

        rewrite_text(project.path, project.text, pinned(found))
    return found.results()


def build(
    project: Project | Location,
    output: Location | None = None,
    *,
    detail: str = "standard",
    only: str | Iterable[str] = (),
    inputs: bool = True,
) -> Outputs:
    """Write the submittal, its results and its schedule into `output`, by default `output/<project>/`.

    With `inputs` false the PDF does not carry the project's files.
    Without Pango all but the PDF are still written, and then `MachineError` is raised.
    """
    from footdoc.archive.revision import past_of
    from footdoc.exports.files import drafter_files
    from footdoc.submittal import output as report_output
    from footdoc.submittal.assembly import Request, Submittal

    project = _loaded(project)
    level, whole = detail_of(project.path, detail), grouped(project)
    marks = _known(whole.project, [only] if isinstance(only, str) else list(only))
    submittal = Submittal(whole, Request(level, marks, past_of(project.path), with_inputs=inputs))
    folder, units = Path("output", project.stem) if output is None else Path(output), project.info.units
    names = "submittal.pdf", "submittal.html", "results.json", "schedule.xlsx", "foundations.dxf"
    outputs = Outputs(submittal.results, *(folder / name for name in names))
    with meanwhile(drafter_files, (submittal.entries, units, submittal.document.info, submittal.plan)) as drafted:
        files, lack = report_output.rendered(submittal.document, outputs.pdf)
        files[outputs.json] = submittal.results.to_json().encode()
        files[outputs.xlsx], files[outputs.dxf] = drafted()
    report_output.save(files, outputs.pdf, lack)
    return outputs


def _loaded(project: Project | Location) -> Project:
    return project if isinstance(project, Project) else load(project)


def _known(project: Project, marks: list[str]) -> list[str]:
    for mark in marks:
        if mark not in project.foundations:
            meant = nearest(mark, project.foundations)
            advice = (
                f'Did you mean "{meant}"?' if meant else f"The marks include {listed(list(project.foundations)[:12])}."
            )
            raise refuse(project.path, f'there is no foundation "{mark}". {advice}', "--only")
    return marks
