"""Freezing, listing and comparing revisions."""

import errno
import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pdfplumber
import pikepdf
import pytest

import footdoc
from footdoc.archive import comparing, issuing, revision
from footdoc.archive.restoring import restore
from footdoc.verification.audit import audit

from support import ROOT, SPREAD, WALL, changed, run, write

KEPT = ROOT / "tests" / "archive" / "format-1"
FILES = {"a.txt": b"a", "inputs/b.txt": b"b", "manifest.json": b"{}"}


@pytest.fixture
def kept(tmp_path):
    return shutil.copytree(KEPT, tmp_path / "job") / "project.toml"


def texts(path):
    with pdfplumber.open(path) as pdf:
        return [page.extract_text() for page in pdf.pages]


def test_a_revision_of_format_1_still_opens_whole(kept, tmp_path):
    (first,) = revision.revisions(kept)
    assert (first.name, first.faults, first.manifest.note) == ("A", [], "First submittal")
    assert comparing.recheck(first) == [] and comparing.diff(kept, "A", None) == ([], [])
    assert not audit(first.folder / "submittal.pdf").faults
    assert restore(first.folder / "submittal.pdf", tmp_path / "back").read_bytes() == kept.read_bytes()


def test_the_example_has_two_sound_revisions():
    done = run("history", ROOT / "projects" / "resubmittal", "--recheck")
    assert done.returncode == 0 and done.stdout.count("match") == 2


@pytest.mark.parametrize(
    ("name", "words"),
    [("results.json", "changed"), ("inputs/project.toml", "changed"), ("submittal.pdf", "missing"), ("extra", "added")],
)
def test_tampering_is_found(kept, name, words):
    path = kept.parent / "archive" / "A" / name
    path.unlink() if words == "missing" else path.write_text("0")
    assert revision.revisions(kept)[0].faults == [f"{name} {'is' if words == 'missing' else 'has been'} {words}"]
    with pytest.raises(footdoc.InputError, match="damaged"):
        comparing.diff(kept, "A", None)
    assert revision.past_of(kept).baseline is None


@pytest.mark.parametrize("edit", [lambda text: text.replace("First", "Final"), lambda text: text[:50], lambda _: "[]"])
def test_an_edited_manifest_fails_history(kept, edit):
    path = kept.parent / "archive" / "A" / "manifest.json"
    path.write_text(edit(path.read_text()))
    done = run("history", kept)
    assert done.returncode == 1 and "DAMAGED" in done.stdout and "manifest.json" in done.stdout


def test_a_recheck_finds_a_result_that_a_correction_moves(kept, monkeypatch):
    (first,) = revision.revisions(kept)
    old = first.read("results.json")
    old["foundations"]["F1"]["checks"]["punching"]["capacity"]["value"] *= 1.01
    monkeypatch.setattr(revision.Revision, "read", lambda *_: old)
    (change,) = comparing.recheck(first)
    assert (change.mark, change.key) == ("F1", "punching") and change.old != change.new


def test_diff_shows_old_and_new(kept):
    kept.write_text(kept.read_text().replace('"45 kip"', '"145 kip"'))
    inputs, checks = comparing.diff(kept, "A", None)
    assert [(each.key, each.old, each.new) for each in inputs] == [("foundations.F1.loads.L.P", "45 kip", "145 kip")]
    assert {each.mark for each in checks} == {"F1"}
    assert next(each for each in checks if each.key == "bearing").new.endswith("NG")


@pytest.mark.parametrize("name", ["..", "../x", "a/b", "a\\b", "/tmp/x", "", ".hidden", "NUL", "A.", "C:", "a" * 41])
def test_a_name_cannot_leave_the_folder(name, kept):
    with pytest.raises(footdoc.InputError):
        revision.check_name(kept, name)


@pytest.mark.parametrize("name", ["A", "a"])
def test_a_revision_is_never_overwritten(kept, name):
    assert run("archive", kept, "--revision", name).returncode == 2
    assert [(each.name, each.faults) for each in revision.revisions(kept)] == [("A", [])]


@pytest.mark.parametrize("syncs", range(1, 8))
def test_a_kill_at_any_moment_leaves_a_whole_revision_or_none(syncs, tmp_path):
    script = f"""
import itertools, os, pathlib
from footdoc.archive.issuing import commit
count = itertools.count(1)
os.fsync = lambda _: next(count) == {syncs} and os._exit(9)
commit(pathlib.Path("archive"), "A", {FILES})
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path)
    assert done.returncode == 9 or os.name == "nt"
    if not revision.revisions(tmp_path / "project.toml"):
        issuing.commit(tmp_path / "archive", "A", FILES)
    assert {name: (tmp_path / "archive" / "A" / name).read_bytes() for name in FILES} == FILES


def test_a_full_disk_leaves_nothing(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(footdoc.MachineError):
        issuing.commit(tmp_path, "A", FILES)
    assert not list(tmp_path.iterdir())


def test_of_several_runs_at_once_one_wins_whole(tmp_path):
    with ThreadPoolExecutor(6) as pool:
        runs = [pool.submit(issuing.commit, tmp_path, "A", dict.fromkeys(FILES, bytes([n]))) for n in range(6)]
    assert sorted(type(each.exception()).__name__ for each in runs) == ["InputError"] * 5 + ["NoneType"]
    assert len({(tmp_path / "A" / name).read_bytes() for name in FILES}) == 1


@pytest.mark.pdf
def test_an_ng_stops_it_unless_told(tmp_path):
    write(tmp_path, {"F1": changed(SPREAD, loads__L__P="900 kip")})
    arguments = "archive", tmp_path, "--revision", "1", "--detail", "summary"
    done = run(*arguments)
    assert done.returncode == 1 and "--allow-ng" in done.stderr and "project.engineer" in done.stderr
    assert not (tmp_path / "archive").exists()
    run(*arguments, "--allow-ng")
    assert json.loads((tmp_path / "archive" / "1" / "manifest.json").read_text())["status"] == "NG"


@pytest.mark.pdf
def test_a_resubmittal(tmp_path):
    write(tmp_path, {"F1": SPREAD, "W1": WALL}, project__date="2027-01-15")
    assert run("archive", tmp_path, "--revision", "A", "--note", "First round").returncode == 0
    first = tmp_path / "archive" / "A" / "submittal.pdf"
    assert not any("PRELIMINARY" in text or "Δ" in text for text in texts(first))
    comments = [{"comment": "Check <b>it</b>.", "reply": "Done.", "checks": ["F1.punching"]}]
    write(
        tmp_path, {"F1": changed(SPREAD, loads__L__P="120 kip"), "W1": WALL}, project__revision="B", comments=comments
    )
    second = footdoc.build(tmp_path, tmp_path / "out").pdf
    with pikepdf.open(first) as old, pikepdf.open(second) as new:
        before, labels = ([page.label for page in pdf.pages] for pdf in (old, new))
    pages = dict(zip(labels, texts(second), strict=True))
    assert [each for each in labels if each.startswith("W1")] == [each for each in before if each.startswith("W1")]
    assert all("PRELIMINARY" in text for text in pages.values()) and "A 2027-01-15 First round" in pages["Cover-1"]
    assert re.search(r"F1.* L\b.* 100 kip 120 kip", pages["Changes-1"]) and "loads.L" not in pages["Changes-1"]
    assert {label.partition("-")[0] for label, text in pages.items() if "ΔB" in text} == {"Schedule", "F1"}
    (cited,) = (label for label, text in pages.items() if "(punching) shear under" in text)
    assert f"page {cited}." in pages["Responses-1"] and "<b>it</b>" in pages["Responses-1"]
    assert not audit(second).faults


def test_a_comment_must_name_a_real_check(tmp_path):
    write(tmp_path, {"F1": SPREAD}, comments=[{"comment": "?", "reply": "!", "checks": "F1.punchin"}])
    with pytest.raises(footdoc.InputError, match=r'Did you mean "F1\.punching"'):
        footdoc.build(tmp_path, tmp_path / "out", detail="summary")


@pytest.mark.pdf
def test_a_stray_folder_is_no_revision_and_a_damaged_one_stops_the_next(kept):
    (kept.parent / "archive" / "old drawings").mkdir()
    assert [each.name for each in revision.revisions(kept)] == ["A"]
    (kept.parent / "archive" / "A" / "manifest.json").unlink()
    done = run("archive", kept, "--revision", "B")
    assert done.returncode == 2 and "damaged" in done.stderr
