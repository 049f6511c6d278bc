"""The report's font reaches Pango through a temporary folder. It never fails unnoticed, and leaves nothing behind."""

import io
import locale
import operator
import os
import pickle
import shutil
import tempfile
from contextlib import closing
from pathlib import Path

import pikepdf
import pytest

from footdoc import font_folders
from footdoc.errors import MachineError
from footdoc.report.fonts import font_faces
from footdoc.worker import Worker, task_of


@pytest.fixture
def temp(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    for name in ("PROGRAMDATA", "PUBLIC"):
        monkeypatch.delenv(name, raising=False)
    return tmp_path


@pytest.mark.parametrize("user", ["José", "Жуков"])
def test_a_folder_that_fontconfig_would_misread_is_passed_over(temp, monkeypatch, user):
    (temp / user).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temp / user))
    monkeypatch.setattr(locale, "getencoding", lambda: "utf-8")
    assert font_folders.make().parent == temp / user
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1252")
    with pytest.raises(MachineError, match="TMPDIR"):
        font_folders.make()
    monkeypatch.setenv("PROGRAMDATA", str(temp / "absent"))
    monkeypatch.setenv("PUBLIC", str(temp))
    assert font_folders.make().parent == temp


def test_only_the_folders_of_long_ago_are_swept(temp):
    old, recent = font_folders.make(), font_folders.make()
    (other := temp / "other").mkdir()
    for each in (old, other):
        os.utime(each, (0, 0))
    font_folders.make()
    assert [each.exists() for each in (old, recent, other)] == [False, True, True]


def test_a_killed_worker_leaves_no_folder(temp):
    own = font_folders.make()
    with closing(Worker()) as worker:
        worker.wait_until_ready()
        [made] = pickle.loads(worker.run(task_of(operator.call), pickle.dumps([font_folders.make])))
        assert made.parent == temp and made.is_dir()
    assert list(temp.iterdir()) == [own]


@pytest.mark.pdf
def test_a_font_that_does_not_load_is_an_error(temp, monkeypatch):
    from footdoc.pdf.layout import Typesetter

    style = font_faces("")
    monkeypatch.setattr(Path, "write_bytes", lambda path, data: path.touch())
    with pytest.raises(MachineError, match="font did not load"):
        Typesetter(style)


@pytest.mark.pdf
def test_fonts_that_were_cleared_away_are_loaded_again(temp):
    from footdoc.pdf import layout

    style = font_faces("") + 'html { font-family: "Footdoc Lato" }'
    layout._one(style, False, b"<p>Regular")
    shutil.rmtree(next(temp.iterdir()))
    with pikepdf.open(io.BytesIO(layout._one(style, False, b"<b>Bold</b>").pdf)) as pdf:
        [font] = pdf.pages[0].Resources.Font.values()
        assert "Lato" in str(font.BaseFont) and "Bold" in str(font.BaseFont)
