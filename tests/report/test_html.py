import re

import pdfplumber
import pytest
from PIL import Image

import footdoc
from footdoc.project.choosing import grouped
from footdoc.report.detail import Detail
from footdoc.report.notes import notes
from footdoc.submittal.assembly import Request, Submittal

from support import SPREAD, changed, write


def html(folder, detail=Detail.SUMMARY):
    project = footdoc.load(folder)
    return Submittal(grouped(project), Request(detail)).document.html()


def test_the_html_needs_no_other_file(tmp_path):
    Image.new("RGB", (40, 20), "blue").save(tmp_path / "logo.png")
    page = html(write(tmp_path, {"F1": SPREAD}, project__logo="logo.png"), Detail.STANDARD)
    addresses = re.findall(r'(?:src="|href="|url\()([^")]+)', page)
    assert any(each.startswith("data:image/png") for each in addresses)
    assert all(each.startswith("data:") or f'id="{each[1:]}"' in page for each in addresses)


def test_notes_are_sanitized(tmp_path):
    (tmp_path / "secret.png").write_text("outside")
    job = tmp_path / "job"
    job.mkdir()
    (job / "notes.md").write_text(
        "**Bold** <script>x()</script> [a](javascript:x()) ![b](../secret.png) ![c](file:///x)"
    )
    page = html(write(job, {"F1": SPREAD}, project__notes="notes.md"))
    assert "<strong>Bold</strong> &lt;script&gt;" in page
    assert not re.search("<script|javascript:|secret|file:", page)


def test_the_criteria_say_where_a_foundation_differs(tmp_path):
    page = html(write(tmp_path, {"F1": SPREAD, "F2": SPREAD, "F3": changed(SPREAD, concrete__fc="5 ksi")}))
    assert "4,000 psi<br><b>F3:</b> 5,000 psi" in page
    assert "E is taken as the total effect" in page


def test_full_detail_tables_every_combination(tmp_path):
    job = write(tmp_path, {"F1": SPREAD})
    assert "D + 0.75L</td><td>3.05 ksf" in html(job, Detail.FULL)  # (200 + 75 + 30)/100
    assert "3.05 ksf" not in html(job, Detail.STANDARD)


def test_a_project_may_override_a_template(tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "cover.html").write_text("<h1>Our cover for {{ info.name }}</h1>")
    assert "Our cover for Test" in html(write(tmp_path, {"F1": SPREAD}))


@pytest.mark.parametrize("source", ["{{ info.__class__.__mro__ }}", "{% include '../project.toml' %}", "{% if %}"])
def test_a_template_is_sandboxed_and_its_faults_are_bad_input(tmp_path, source):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "cover.html").write_text(source)
    with pytest.raises(footdoc.InputError, match=r"cover\.html, line 1"):
        html(write(tmp_path, {"F1": SPREAD}))


@pytest.mark.pdf
def test_rendering_reads_no_file_that_a_template_names(tmp_path):
    Image.new("RGB", (40, 20), "blue").save(tmp_path / "outside.png")
    job = write(tmp_path / "job", {"F1": SPREAD})
    (job / "templates").mkdir()
    (job / "templates" / "cover.html").write_text(f'<img src="{(tmp_path / "outside.png").as_uri()}">')
    with pdfplumber.open(footdoc.build(job, tmp_path, detail="summary").pdf) as pdf:
        assert not pdf.pages[0].images


def test_notes_keep_bar_sizes_products_and_their_numbers(tmp_path):
    lines = "#5 bars are coated.", "The pad is 8*8*2 ft.", "# Hoist of 500#", "3. Third, in **bold** and *italics*"
    (path := tmp_path / "notes.md").write_text("\n\n".join(lines))
    html = notes(path, tmp_path)
    assert all(f"<p>{each}</p>" in html for each in lines[:2]) and "<h3>Hoist of 500#</h3>" in html
    assert "list-item 2" in html and "<strong>bold</strong> and <em>italics</em>" in html
