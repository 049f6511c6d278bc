"""What was made or written for an earlier release still works. The expected values here are that release's own."""

import re
import shutil
from pathlib import Path

import pytest

import footdoc
from footdoc.project.choosing import grouped
from footdoc.submittal.assembly import Request, Submittal
from footdoc.verification.audit import audit

from released.surface import surface
from support import EXAMPLE, ROOT, SPREAD, few_supports, run, write

FIRST = Path(__file__).parent / "format-1"
ARCHIVED = ROOT / "tests" / "archive" / "format-1"


def test_every_released_name_command_route_and_key_is_still_there():
    released = (FIRST / "surface.txt").read_text("utf-8").splitlines()
    now = set(surface())
    assert [line for line in released if line not in now] == []
    added = [line for line in now.difference(released) if line.endswith(", required)")]
    assert [line for line in added if line.partition("(")[0] in released] == []


@pytest.mark.parametrize("pdf", [ARCHIVED / "archive" / "A" / "submittal.pdf", ROOT / "output" / "sample.pdf"])
def test_a_released_pdf_audits_and_restores_a_project_that_checks(pdf, tmp_path):
    assert not audit(pdf).faults
    assert run("restore", pdf, tmp_path / "back").returncode == 0
    assert footdoc.check(tmp_path / "back").foundations


def test_a_released_archive_is_listed_as_intact(tmp_path):
    done = run("history", shutil.copytree(ARCHIVED, tmp_path / "job"))
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.pdf
@pytest.mark.parametrize(
    ("source", "options"),
    [
        (ROOT / "projects" / "resubmittal", {"detail": "full"}),
        (ROOT / "projects" / "building", {"only": "F"}),
        (EXAMPLE, {"detail": "summary"}),
    ],
)
def test_a_project_that_overrides_every_released_template_still_builds(source, options, tmp_path):
    project = few_supports(tmp_path) if source.name == "building" else shutil.copytree(source, tmp_path / "job")
    cover = shutil.copytree(FIRST / "templates", project / "templates") / "cover.html"
    cover.write_text(cover.read_text("utf-8") + "<p>Our own cover</p>", "utf-8")
    built = footdoc.build(project, tmp_path / "out", **options)
    html = built.html.read_text("utf-8")
    assert "Our own cover" in html
    assert all(each.checks[each.governing].title in html for each in built.results.foundations.values())
    assert not audit(built.pdf).faults


@pytest.mark.parametrize("name", ["calculation.html", "foundation.html", "report.css", "macros.html"])
def test_one_released_template_alone_still_prints_a_whole_calculation(name, tmp_path):
    (tmp_path / "templates").mkdir()
    shutil.copy(FIRST / "templates" / name, tmp_path / "templates")
    page = Submittal(grouped(footdoc.load(write(tmp_path, {"F1": SPREAD}))), Request()).document.html()
    text = " ".join(re.sub(r"<style.*?</style>|<[^>]*>", " ", page, flags=re.S).split())
    for wanted in ("3.3 ksf", "400 kip", "Table 22.6.5.2", "Flexure along y"):  # (300 + 30)/100; 240 + 160
        assert wanted in text
