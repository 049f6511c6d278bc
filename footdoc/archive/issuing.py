"""Issuing a revision. It is made whole in a hidden folder, and then takes its name in one step."""

import contextlib
import json
import os
import secrets
import shutil
import time
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from footdoc import pango
from footdoc.archive import revision
from footdoc.archive.revision import COMPARED, FOLDER, INPUTS, MANIFEST, RESOLVED, RESULTS, Manifest
from footdoc.errors import InputError, refuse
from footdoc.files import patiently, unwritable, write_atomically
from footdoc.inputs.fields import listed, text
from footdoc.project import placeholders, reader
from footdoc.project.choosing import grouped
from footdoc.project.model import Project
from footdoc.project.pinning import resolved
from footdoc.project.results import Results
from footdoc.report import project_files
from footdoc.report.change_bars import LAYOUT
from footdoc.report.resubmittal import Issue
from footdoc.submittal.assembly import Request, Submittal
from footdoc.symbolic.items import Status
from footdoc.version import __version__

_MAX_NAMED = 30
_TITLE_BLOCK = ("name", "number", "address", "firm", "engineer", "license", "checker", "date")
_ABANDONED_SECONDS = 24 * 3600


@dataclass(frozen=True)
class IssuedRevision:
    """The outcome of issuing a revision. `folder` is None if an NG stopped it."""

    results: Results
    folder: Path | None


def warning(project: Project) -> str:
    """What an engineer should see to before sealing, a line for each kind. It is empty if there is nothing."""
    lines = []
    if missing := [f"project.{key}" for key in _TITLE_BLOCK if not getattr(project.info, key)]:
        lines.append(f"Warning: the title block lacks {listed(missing)}.")
    if left := placeholders.shortened(placeholders.find(project.text, tomllib.loads(project.text))):
        named = listed([*left[:_MAX_NAMED], *[f"{len(left) - _MAX_NAMED} more"] * (len(left) > _MAX_NAMED)])
        lines.append(f"Warning: these are still the starter's placeholders: {named}. Replace them with the job's own.")
    return "\n".join(lines)


def issue_revision(project: Project, name: str, note: str, request: Request, *, allow_ng: bool) -> IssuedRevision:
    revision.check_name(project.path, name)
    try:
        issue = Issue(name, project.info.date, text(200)(note))
    except ValueError:
        raise refuse(project.path, "it is over 200 characters long. Shorten it.", "--note") from None
    root = project.folder / FOLDER
    _refuse_if_taken(root, name)
    if missing := pango.missing():
        raise missing
    every = revision.revisions(project.path)
    if every and every[-1].faults:
        advice = "Restore it from a backup, or move it out of the archive."
        raise refuse(every[-1].folder, f"the last revision is damaged: {every[-1].faults[0]}. {advice}")
    earlier = [each.manifest.sequence for each in every if each.manifest]
    files = project_files.files_of(project)
    submittal = Submittal(grouped(project), replace(request, past=revision.past_of(project.path), issue=issue))
    if submittal.results.status is Status.NG and not allow_ng:
        return IssuedRevision(submittal.results, None)
    contents = {f"{INPUTS}/{each}": data for each, data in files.items()} | _outputs(submittal, request)
    if files != project_files.files_of(again := reader.load(project.path)) or again != project:
        raise refuse(project.path, "an input changed during the run, so nothing was archived. Run again.")
    manifest = Manifest(
        format=revision.FORMAT,
        revision=name,
        sequence=max(earlier, default=0) + 1,
        date=issue.date,
        note=issue.note,
        footdoc=__version__,
        project=project.path.name,
        status=submittal.results.status,
        files={each: project_files.sha256(data) for each, data in contents.items()},
    )
    manifest.sha256 = manifest.digest
    commit(root, name, contents | {MANIFEST: manifest.model_dump_json(indent=1).encode() + b"\n"})
    return IssuedRevision(submittal.results, root / name)


def _outputs(submittal: Submittal, request: Request) -> dict[str, bytes]:
    from footdoc.pdf import merging

    written, rows = merging.write(submittal.document), {anchor: " ".join(own) for anchor, own in submittal.rows.items()}
    compared = {"detail": request.detail, "layout": LAYOUT, "values": submittal.state.values, "rows": rows}
    return {
        RESOLVED: resolved(submittal.sized).encode(),
        RESULTS: submittal.results.to_json().encode(),
        COMPARED: json.dumps(compared, indent=1).encode(),
        "trace.json": written.trace,
        "submittal.pdf": written.pdf,
    }


def _taken(root: Path, name: str) -> InputError:
    return refuse(root / name, "this revision exists, and is never overwritten. Give the next one a new name.")


def _refuse_if_taken(root: Path, name: str) -> None:
    """Whatever its capitals, since a shared drive may not tell them apart."""
    with contextlib.suppress(OSError):
        if any(each.name.casefold() == name.casefold() for each in root.iterdir()):
            raise _taken(root, name)


def commit(root: Path, name: str, contents: Mapping[str, bytes]) -> None:
    draft = root / f".draft-{secrets.token_hex(6)}"
    try:
        for each, data in contents.items():
            write_atomically(draft / each, data)
        if not (root / ".gitattributes").exists():  # git must not change line ends, or the hashes would fail
            write_atomically(root / ".gitattributes", b"* -text\n")
        for folder in (draft, *(each for each in draft.rglob("*") if each.is_dir())):
            _sync(folder)
        _refuse_if_taken(root, name)
        patiently(draft.rename, root / name)  # which fails if another run has just put a revision there
        _sync(root)
    except OSError as error:
        raise (_taken(root, name) if os.path.lexists(root / name) else unwritable(root / name, error)) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    for old in root.glob(".draft-*"):
        with contextlib.suppress(OSError):
            if time.time() - old.stat().st_mtime > _ABANDONED_SECONDS:
                shutil.rmtree(old)


def _sync(folder: Path) -> None:
    with contextlib.suppress(OSError):  # Windows cannot open a folder
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
