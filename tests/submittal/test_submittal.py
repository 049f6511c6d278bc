"""Real PDFs, read back with pdfplumber."""

import re

import pdfplumber
import pikepdf
import pytest

import footdoc

from support import CASES, SPREAD, changed, write

pytestmark = [pytest.mark.pdf, pytest.mark.xdist_group("submittal")]
MARKUP = "<b>x</b> {{ 7*7 }} &amp;"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The handbook's example 2, and a footing that fails, under a title block full of awkward text."""
    folder = tmp_path_factory.mktemp("job")
    text = (CASES / "spread-aci-2.toml").read_text().partition("[expect")[0]
    text = text.replace('name = "Square spread footing"', f'name = "Élan {MARKUP} {"long " * 30}"\nnumber = "J-17"')
    failing = text[text.index("[foundations.F1]") :].replace("F1", "F2").replace('"100 kip"', '"300 kip"')
    (folder / "project.toml").write_text(text + failing + 'loads.W = { My = "700 kip-ft", Mx = "90 kip-ft" }', "utf-8")
    return footdoc.build(folder, folder / "out")


@pytest.fixture(scope="module")
def pages(built):
    with pdfplumber.open(built.pdf) as pdf:
        yield pdf.pages


@pytest.fixture(scope="module")
def texts(pages):
    return [page.extract_text().replace("\u00a0", " ") for page in pages]


def part(texts, label):
    return [text for text in texts if re.search(rf"Page {label}-\d+", text)]


def test_the_published_figures_and_their_clauses_are_on_the_page(texts):
    own = " ".join(part(texts, "F1"))
    for wanted in ("128 in", "347.1 kip", "129.4 kip", "245.5 kip-ft", "28.46 in", "7'-4\"", "9 #6"):
        assert wanted in own
    for clause in ("11.12.2.1", "11.3.1.1", "12.2.2", "10.17.1"):
        assert f"ACI 318-05 {clause}" in own
    assert len(part(texts, "F1")) <= 3


def test_every_page_has_the_title_block(texts):
    for number, text in enumerate(texts, 1):
        for wanted in (f"Sheet {number} of {len(texts)}", "PRELIMINARY", "J-17", f"footdoc {footdoc.__version__}"):
            assert wanted in text


def test_the_contents_give_the_right_sheets_and_link_to_them(built, texts):
    entries = re.findall(r"(\w+-1) (\d+)$", texts[1], re.M)
    assert [label for label, _ in entries] == ["Criteria-1", "Schedule-1", "F1-1", "F2-1"]
    with pikepdf.open(built.pdf) as pdf:
        linked = {pikepdf.Page(link.Dest[0]).index + 1 for link in pdf.pages[1].Annots}
        assert linked == {int(sheet) for _, sheet in entries}
        for label, sheet in entries:
            assert f"Page {label}" in texts[int(sheet) - 1]
            assert pdf.pages[int(sheet) - 1].label == label
        assert [item.title for item in pdf.open_outline().root][-2:] == ["F1: Spread footing", "F2: Spread footing"]


def test_the_summary_cites_a_step_of_each_check(texts):
    own = part(texts, "F1")
    cited = re.findall(r"^(Soil bearing|One-way shear|Two-way|Flexure).* OK (\d+)$", own[0], re.M)
    assert len(cited) == 6
    for title, number in cited:
        after = re.search(rf"^({title}.*\n(.*\n){{0,4}}?.*\b{number} [A-Z]|{number} {title})", "\n".join(own), re.M)
        assert after, (title, number)


def test_a_biaxial_footing_that_fails_is_still_short(texts):
    assert len(part(texts, "F2")) <= 5


def test_nothing_leaves_the_margins(pages):
    for page in pages:
        assert (page.width, page.height) == (612, 792)
        for each in page.chars:
            assert each["x0"] >= 43 and each["x1"] <= 577 and each["top"] >= 18 and each["bottom"] <= 774


def test_fonts_are_embedded_and_figures_are_vectors(pages):
    assert all("Lato" in each["fontname"] for page in pages for each in page.chars)
    assert not any(page.images for page in pages)


def test_a_failure_is_plain_to_see(built, texts):
    assert built.results.status == "NG"
    assert "At least one check fails in F2" in texts[0]
    assert "F2: Spread footing NG" in part(texts, "F2")[0]


def test_text_from_the_project_stays_text(built, texts):
    assert f"Élan {MARKUP}" in texts[0]
    assert "<b>x</b>" not in built.html.read_text("utf-8")


def test_levels_of_detail_and_one_foundation_alone(tmp_path):
    job = write(tmp_path, {"F1": SPREAD, "F2": changed(SPREAD, concrete__fc="5 ksi")})
    with pdfplumber.open(footdoc.build(job, tmp_path, detail="summary", only="F2").pdf) as pdf:
        texts = [page.extract_text() for page in pdf.pages]
    assert (len(part(texts, "F1")), len(part(texts, "F2"))) == (0, 1)
    assert "1 of the project's 2 foundations" in texts[0]
