"""What differs on Windows, imitated here. `python dev.py release-check windows` meets the real faults under Wine."""

import errno
import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from footdoc import files
from footdoc.archive import issuing, revision
from footdoc.cli import exits, streams
from footdoc.errors import InputError
from footdoc.project import reader, starter

from support import SPREAD, write

EXPANDING = """
import os, sys, types
import footdoc.cli.commands
for name in ("typer.core", "click.core"):
    if name in sys.modules:
        sys.modules[name].os = types.SimpleNamespace(**vars(os) | {"name": "nt"})
sys.stdout = sys.stderr = None
from footdoc.cli.main import main
main()
"""


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(files.time, "sleep", lambda _: None)


def test_with_no_console_a_command_runs_on_its_arguments_as_typed(tmp_path):
    write(tmp_path / "Lot [12]", {"F1": SPREAD})
    (tmp_path / "Lot 1").mkdir()
    assert subprocess.run([sys.executable, "-c", EXPANDING, "check", "Lot [12]"], cwd=tmp_path).returncode == 0


def test_redirected_output_is_utf_8(windows, monkeypatch):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    written = io.BytesIO()
    for name in ("stdout", "stderr"):
        monkeypatch.setattr(sys, name, original := io.TextIOWrapper(written, "cp1252"))
        monkeypatch.setattr(sys, f"__{name}__", original)
    streams.prepare()
    print("φ ≤ é", end="", flush=True)
    assert written.getvalue() == "φ ≤ é".encode()


class ClosedPipe(io.BytesIO):
    def write(self, data):
        raise OSError(errno.EINVAL, "Invalid argument")


@pytest.mark.parametrize("length", [1, 100_000])
def test_a_closed_pipe_ends_a_command_quietly(windows, length):
    stream = streams._prepared(original := io.TextIOWrapper(ClosedPipe()))
    with pytest.raises(OSError) as caught:
        print("x" * length, file=stream, flush=True)
    assert exits.explained(caught.value) == (141, "")
    original.close()


@pytest.mark.parametrize("name", ["con", "NUL", "jobs/com1/a", "aux.2", "Lot 1?", "a:b", "Lot /a"])
def test_init_refuses_a_name_that_windows_cannot_give(windows, tmp_path, name):
    with pytest.raises(InputError, match="Windows cannot name a folder"):
        starter.write(tmp_path / name, "spread")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["concrete", "Lot [12]", "José", "Smith Inc.", "../beside", "."])
def test_init_takes_any_other_name(windows, tmp_path, name):
    (tmp_path / "here").mkdir()
    assert starter.write(tmp_path / "here" / name, "spread").is_file()


def test_a_project_file_in_other_capitals_keeps_its_name_and_its_archive(tmp_path, monkeypatch):
    write(job := tmp_path / "job", {"F1": SPREAD})
    manifest = dict.fromkeys(("revision", "date", "note", "footdoc", "status"), "A")
    manifest |= {"format": 1, "sequence": 1, "project": "project.toml", "files": {}}
    issuing.commit(job / "archive", "A", {"manifest.json": json.dumps(manifest).encode()})
    exists = Path.exists
    monkeypatch.setattr(Path, "exists", lambda path: exists(path) or exists(path.with_name(path.name.lower())))
    assert reader.load(job / "Project.toml").path.name == "project.toml"
    assert [each.name for each in revision.revisions(job / "PROJECT.TOML")] == ["A"]
    (job / "project.toml").rename(job / "Project.toml")
    assert reader.load(job / "Project.toml").stem == "job"


def hold(monkeypatch, method, refusals):
    """Refuse so many renames, as Windows does while a scanner has the file open."""
    real, left = getattr(Path, method), iter(range(refusals))

    def held(path, target):
        if next(left, None) is not None:
            raise PermissionError(errno.EACCES, "Access is denied")
        return real(path, target)

    monkeypatch.setattr(Path, method, held)


@pytest.mark.parametrize("writer", [files.write_atomically, files.write_new])
def test_a_file_is_renamed_once_a_scanner_lets_go(windows, tmp_path, monkeypatch, writer):
    hold(monkeypatch, "replace", 3)
    writer(tmp_path / "a", b"new")
    assert (tmp_path / "a").read_bytes() == b"new"


def test_a_revision_is_renamed_once_a_scanner_lets_go(windows, tmp_path, monkeypatch):
    hold(monkeypatch, "rename", 3)
    issuing.commit(tmp_path, "A", {"a": b"new"})
    assert (tmp_path / "A" / "a").read_bytes() == b"new"


@pytest.mark.parametrize("writer", [files.write_atomically, files.write_new])
def test_a_rename_that_is_never_allowed_leaves_nothing(windows, tmp_path, monkeypatch, writer):
    hold(monkeypatch, "replace", 1000)
    with pytest.raises((InputError, PermissionError), match="Access is denied"):
        writer(tmp_path / "a", b"new")
    assert not list(tmp_path.iterdir())
