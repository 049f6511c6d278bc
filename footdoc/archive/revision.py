"""The revisions in `archive/`, and whether each is whole. docs/archive.md gives their format."""

import json
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from footdoc.errors import InputError, refuse
from footdoc.files import as_spelled, inside, is_plain_name, read_bytes
from footdoc.inputs.fields import listed, printable
from footdoc.report.changes import State
from footdoc.report.project_files import sha256
from footdoc.report.resubmittal import Baseline, Issue, Past

FOLDER, FORMAT = "archive", 1
MANIFEST, INPUTS, RESOLVED, RESULTS, COMPARED = (
    "manifest.json",
    "inputs",
    "resolved.toml",
    "results.json",
    "compared.json",
)
_LARGEST = 1_000_000_000
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")


class Manifest(BaseModel):
    """The record of one revision and of the hash of each of its files.

    `sha256` is that of the other fields, so that an edit to the manifest itself shows too.
    """

    format: int
    revision: str
    sequence: int
    date: str
    note: str
    footdoc: str
    project: str
    status: str
    files: dict[str, str]
    sha256: str = ""

    @property
    def digest(self) -> str:
        return sha256(json.dumps(self.model_dump(exclude={"sha256"}), sort_keys=True).encode())


def check_name(project_file: Path, name: str) -> None:
    if not (re.fullmatch(r"\w[\w .+()-]{0,39}", name) and is_plain_name(name)):
        message = (
            f'"{printable(name)[:60]}" cannot name a folder. Use up to 40 letters, digits or dashes, as in A or 2.'
        )
        raise refuse(project_file, message, "--revision")


@dataclass(frozen=True)
class Revision:
    folder: Path

    @property
    def name(self) -> str:
        return self.folder.name

    @cached_property
    def manifest(self) -> Manifest | None:
        try:
            found = json.loads(read_bytes(self.folder / MANIFEST))
            if isinstance(number := found["format"], int) and number > FORMAT:
                raise refuse(self.folder, f"it has format {number}, and this footdoc reads {FORMAT}. Upgrade footdoc.")
            return Manifest.model_validate(found)
        except InputError:
            if (self.folder / MANIFEST).is_file():
                raise
        except (ValidationError, ValueError, KeyError, TypeError, RecursionError):
            pass
        return None

    @cached_property
    def faults(self) -> list[str]:
        return [printable(fault) for fault in self._faults()]

    def _faults(self) -> Iterator[str]:
        if not (manifest := self.manifest):
            yield f"{MANIFEST} is missing or unreadable"
            return
        if manifest.sha256 != manifest.digest or not {RESULTS, COMPARED, RESOLVED} <= set(manifest.files):
            yield f"{MANIFEST} has been changed"
        if manifest.revision != self.name:
            yield f"the folder was renamed from {manifest.revision}"
        for name, digest in manifest.files.items():
            path = inside(self.folder, name)
            if not (path and path.is_file()):
                yield f"{name} is missing"
            elif sha256(read_bytes(path, _LARGEST)) != digest:
                yield f"{name} has been changed"
        for path in sorted(self.folder.rglob("*")):
            name = path.relative_to(self.folder).as_posix()
            if path.is_file() and name not in (*manifest.files, MANIFEST) and path.name not in _LITTER:
                yield f"{name} has been added"

    def read(self, name: str) -> Any:
        if self.faults:
            raise refuse(self.folder, f"this revision is damaged: {self.faults[0]}. Restore it from a backup.")
        return json.loads(read_bytes(self.folder / name, _LARGEST))

    @property
    def state(self) -> State:
        return State(self.read(COMPARED)["values"], self.read(RESULTS))


def revisions(project_file: Path) -> list[Revision]:
    """The oldest first. Other folders, and the revisions of another project file beside this one, are left out."""
    root = project_file.parent / FOLDER
    try:
        folders = [each for each in root.iterdir() if each.is_dir() and each.name[0] != "."] if root.is_dir() else []
    except OSError as error:
        raise refuse(root, f"the folder cannot be read ({error.strerror}). Check its permissions.") from None
    folders = [each for each in folders if any((each / name).exists() for name in (MANIFEST, RESULTS, COMPARED))]
    others = {each.name for each in project_file.parent.glob("*.toml")} - {as_spelled(project_file).name}
    found = [each for each in map(Revision, folders) if not (each.manifest and each.manifest.project in others)]
    return sorted(found, key=lambda each: (each.manifest.sequence if each.manifest else math.inf, each.name))


def named(project_file: Path, name: str) -> Revision:
    found = {each.name: each for each in revisions(project_file)}
    if name not in found:
        advice = f"The revisions are {listed(found)}." if found else "Issue one first, with footdoc archive."
        raise refuse(project_file, f'there is no revision "{printable(name)[:60]}". {advice}')
    return found[name]


def past_of(project_file: Path) -> Past:
    every = revisions(project_file)
    issues = [Issue(each.name, *((own.date, own.note) if (own := each.manifest) else ("", ""))) for each in every]
    if not every or every[-1].faults:
        return Past(issues)
    compared = every[-1].read(COMPARED)
    rows = {anchor: set(digests.split()) for anchor, digests in compared["rows"].items()}
    return Past(issues, Baseline(every[-1].state, compared["detail"], rows, compared.get("layout", 1)))
