"""The PDF as an archive: its attachments, its PDF/A marks, and restoring from it."""

import json

import pdfplumber
import pikepdf
import pytest
from PIL import Image

import footdoc
from footdoc.archive.restoring import restore
from footdoc.verification.audit import audit

from support import OPEN, SPREAD, changed, run, write

pytestmark = [pytest.mark.pdf, pytest.mark.xdist_group("as_archive")]


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    folder = tmp_path_factory.mktemp("job")
    for name in ("art", "templates"):
        (folder / name).mkdir()
    for name in ("logo", "site"):
        Image.new("RGB", (8, 8), "red").save(folder / "art" / f"{name}.png")
    (folder / "notes.md").write_text("![Site](art/site.png)")
    (folder / "private.txt").write_text("not an input")
    (folder / "templates" / "screen.css").write_text("/* ours */")
    (folder / "r.csv").write_text("Joint,Case,F3 (kip)\n1,DEAD,200\n")
    own = {"name": "É & <Co> 日本\U00013000", "logo": "art/logo.png", "notes": "notes.md", "date": "2027-01-15"}
    write(
        folder, {"F1": changed(OPEN, supports="all")}, project=own, reactions={"file": "r.csv", "cases": {"DEAD": "D"}}
    )
    return footdoc.build(folder, folder / "out", detail="summary")


def names(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_the_restored_project_gives_the_same_bytes_with_any_cache(job, tmp_path, monkeypatch):
    project = restore(job.pdf, tmp_path / "back")
    expected = {"project.toml", "notes.md", "r.csv", "art/logo.png", "art/site.png", "templates/screen.css"}
    assert names(project.parent) == expected
    monkeypatch.setenv("FOOTDOC_CACHE", str(tmp_path / "cache"))

    def same():
        assert run("build", project, "--output", tmp_path / "out", "--detail", "summary").returncode == 0
        return all(
            path.read_bytes() == (tmp_path / "out" / path.name).read_bytes() for path in job.pdf.parent.iterdir()
        )

    assert same() and same()
    first, second, third, *_ = sorted((tmp_path / "cache").iterdir())
    first.write_bytes(second.read_bytes())
    second.write_bytes(second.read_bytes()[:-9])
    third.write_bytes(b"")
    assert same()


def test_characters_that_no_font_has_do_not_spoil_the_audit(job):
    assert not audit(job.pdf).faults


def test_it_is_marked_as_pdfa_3b(job):
    with pikepdf.open(job.pdf) as pdf:
        metadata = pdf.open_metadata()
        assert (metadata.pdfa_status, metadata["dc:title"]) == ("3B", str(pdf.docinfo.Title))
        assert str(pdf.docinfo.CreationDate).startswith("D:20270115")
        assert pdf.Root.OutputIntents[0].DestOutputProfile.N == 3 and len(pdf.Root.AF) == len(pdf.attachments)
        assert all("/AFRelationship" in each and "/Subtype" in each.EF.F for each in pdf.Root.AF)
        assert not any(each.get("/Interpolate") for each in pdf.objects if isinstance(each, pikepdf.Stream))


def test_restoring_overwrites_nothing(job, tmp_path):
    (tmp_path / "notes.md").write_text("mine")
    assert run("restore", job.pdf, tmp_path).returncode == 2
    assert names(tmp_path) == {"notes.md"} and (tmp_path / "notes.md").read_text() == "mine"


@pytest.mark.parametrize("name", ["../out.md", "a/../../out.md", "/out.md", "..\\out.md", "C:out.md", ".git/config"])
def test_restoring_stays_inside_its_folder(job, name, tmp_path):
    with pikepdf.open(job.pdf) as pdf:
        index = json.loads(pdf.attachments["footdoc-inputs.json"].get_file().read_bytes())
        index["files"][name] = index["files"]["notes.md"]
        pdf.attachments["footdoc-inputs.json"] = json.dumps(index).encode()
        pdf.save(tmp_path / "odd.pdf")
    with pytest.raises(footdoc.InputError, match="inside"):
        restore(tmp_path / "odd.pdf", tmp_path / "a" / "b")
    assert names(tmp_path) == {"odd.pdf"}


def test_attachments_are_appended_and_the_inputs_can_be_left_out(tmp_path):
    with pikepdf.new() as own:
        own.add_blank_page(page_size=(1224, 792))
        own.add_blank_page().Rotate = 90
        own.save(tmp_path / "soils.pdf")
    built = footdoc.build(
        write(tmp_path, {"F1": SPREAD}, project__attachments=["soils.pdf"]), tmp_path, detail="summary", inputs=False
    )
    with pikepdf.open(built.pdf) as pdf, pdf.open_outline() as outline, pdfplumber.open(built.pdf) as read:
        assert (outline.root[-1].title, pdf.pages[-1].label) == ("Attachment 1: soils", "Attachment1-2")
        assert f"Sheet {len(pdf.pages)} of {len(pdf.pages)}" in read.pages[-1].extract_text()
        assert not pdf.open_metadata().pdfa_status and list(pdf.attachments) == ["footdoc-trace.json"]
    found = audit(built.pdf)
    assert not found.faults and len(found.notices) == 2
    with pytest.raises(footdoc.InputError, match="no inputs"):
        restore(built.pdf, tmp_path / "back")
    (tmp_path / "soils.pdf").write_text("not a PDF")
    with pytest.raises(footdoc.InputError, match=r"project\.attachments"):
        footdoc.build(tmp_path, tmp_path)
