"""From nothing to a second issued revision, in a real browser, with no terminal, path or project file in sight."""

import re
from pathlib import Path

import pdfplumber
import pytest
from browsing import IN_A_BROWSER, add, browser_page, downloaded, enter, field, picture, press, serving, settled, upload
from playwright.sync_api import expect

from footdoc.verification.audit import audit

from support import ROOT

pytestmark = IN_A_BROWSER
LONG = {"timeout": 180_000}
TABLE = "Joint,X (ft),Y (ft),OutputCase,F1 (kip),F2 (kip),F3 (kip),M1 (kip-ft),M2 (kip-ft)\n" + "".join(
    f"{n},{25 * n},0,DEAD,0,0,{dead},0,0\n{n},{25 * n},0,LC7,0,0,{dead / 2},0,0\n"
    for n, dead in enumerate((30, 32, 110), 1)
)


def fill_in(page, first, second):
    """A dialog, by keyboard alone."""
    page.keyboard.type(first)
    page.keyboard.press("Tab")
    page.keyboard.type(f"{second}\n")


def new_job(page, name, number=""):
    press(page, "New job")
    fill_in(page, name, number)
    expect(field(page, "project.name")).to_have_value(name)


def issue(page, name, words):
    press(page, "Issue a revision")
    fill_in(page, name, words)
    expect(page.locator("#message")).to_contain_text(f"Issued revision {name}, with status OK", **LONG)


@pytest.fixture
def user(tmp_path):
    return {"FOOTDOC_HOME": str(tmp_path / "settings"), "FOOTDOC_JOBS": str(tmp_path / "jobs")}


@pytest.mark.pdf
def test_the_whole_job(tmp_path, user):
    (table := tmp_path / "model.csv").write_text(TABLE)
    with serving(env=user) as address, browser_page() as page:
        page.goto(address)
        picture(page, "01-home")
        new_job(page, "Lot 12: shop", "2701")
        enter(page, "project", firm="Firm name here", date="2027-01-15")
        upload(page, "Upload a logo", ROOT / "docs" / "page.png")
        expect(page.locator("img.logo")).to_be_visible()
        picture(page, "02-project")
        press(page, "Soil")
        enter(page, "soil", allowable_bearing="3500", unit_weight="120", friction="0.35")
        settled(page)
        picture(page, "03-soil")

        press(page, "Reactions")
        upload(page, "Upload a table of reactions", table)
        expect(page.locator("#names")).to_contain_text("172")
        picture(page, "04-uploaded")
        press(page, "Accept the proposals")
        expect(page.get_by_label("Use of DEAD")).to_have_value("D")
        page.get_by_label("Use of LC7").select_option("L")
        expect(page.locator("#uncovered")).to_contain_text("1, 2, 3")
        add(page, "F", "spread")
        enter(page, "foundations.F", thickness="18")
        expect(field(page, "foundations.F.thickness-lock")).to_have_attribute("aria-pressed", "true")
        press(page, "Reactions")
        press(page, "Size and group into marks")
        page.get_by_label("Most marks").fill("2")
        press(page, "Group them")
        expect(page.locator("#whole-job tbody tr")).to_have_count(2, **LONG)
        expect(page.locator("#whole-job tbody tr").first).to_contain_text(re.compile('× 18".*1, 2.*OK', re.S))
        expect(page.locator("#changes")).to_contain_text("F-2: Length")
        picture(page, "05-grouped")
        press(page, "Move F-2 up")
        expect(page.locator("#marks button").first).to_contain_text("F-2")
        press(page, "Reactions")
        expect(page.get_by_label("Mark at support 3")).to_have_value('["foundations", "F-2"]')
        picture(page, "06-mapped")

        press(page, "Notes")
        page.locator("#notes").fill("Bear on **native** soil.")
        picture(page, "07-notes")
        press(page, "Submittal")
        page.get_by_label("Level of detail").select_option("summary")
        press(page, "Build PDF")
        expect(page.locator("#download")).to_be_visible(**LONG)
        names = [downloaded(page, each).suggested_filename for each in page.locator("#made a[download]").all()]
        assert names == [
            f"2701 Lot 12 shop - {each}"
            for each in ("Calculations, preliminary.pdf", "Schedule.xlsx", "Foundations.dxf")
        ]
        assert page.request.get(page.locator("#preview").evaluate("at => at.href")).body().startswith(b"%PDF")
        issue(page, "A", "For permit")

        press(page, "Comments")
        press(page, "Add a comment")
        enter(page, "comments.1", comment="Widen the heavy footing.", reply="It is now 8 ft wide.")
        page.locator("#cite-1").select_option(label="F-2, Soil bearing")
        press(page, "Cite it")
        expect(page.locator(".cited")).to_contain_text("F-2, Soil bearing")
        picture(page, "08-comment")
        page.locator('#marks [data-mark="F-2"]').press("Enter")
        enter(page, "foundations.F-2", width="8")
        press(page, "Size")
        expect(page.locator("#changes")).to_contain_text("Length", **LONG)
        expect(field(page, "foundations.F-2.width")).to_have_value("8")
        settled(page)
        picture(page, "09-sized")
        press(page, "Print")
        expect(page.locator("#message")).to_contain_text("Built F-2 alone", **LONG)
        press(page, "Submittal")
        issue(page, "B", "Plan check")
        expect(page.locator("#revisions tbody tr")).to_have_count(2)
        picture(page, "10-revisions")
        press(page, "From A")
        expect(page.locator("#compared")).to_contain_text(re.compile("F-2 Width.*8 ft"))
        picture(page, "11-changes")
        page.keyboard.press("Escape")
        earlier = downloaded(page, page.get_by_role("button", name="Download revision A"))
        assert earlier.suggested_filename == "2701 Lot 12 shop - Calculations, revision A.pdf"
        issued = Path(downloaded(page, page.locator("#download")).path())
        with pdfplumber.open(issued) as pdf:
            words = " ".join(each.extract_text() for each in pdf.pages)
        for each in ("Changes since revision A", "Widen the heavy footing.", "native soil", "Foundation plan"):
            assert each in words
        assert "PRELIMINARY" not in words and not audit(issued).faults

        press(page, "All jobs")
        new_job(page, "The next job")
        expect(field(page, "project.firm")).to_have_value("Firm name here")
        expect(page.locator("img.logo")).to_be_visible()


def test_unsaved_work_outlives_a_reload_and_the_server(user):
    with browser_page() as page:
        with serving(env=user) as address:
            page.goto(address)
            new_job(page, "Barn")
            enter(page, "project", client="Not saved yet")
            settled(page)
            page.reload()
            expect(field(page, "project.client")).to_have_value("Not saved yet")
        expect(page.locator("#message")).to_contain_text("footdoc has stopped")
        with serving(env=user) as address:
            page.goto(address)
            expect(page.locator("main")).to_contain_text("Not saved")
            picture(page, "12-recent")
            press(page, "Open a job")
            page.locator("#entries").get_by_role("button", name="Barn", exact=True).press("Enter")
            expect(page.get_by_role("button", name="Open the job Barn")).to_be_focused()
            picture(page, "13-open")
            page.keyboard.press("Enter")
            expect(field(page, "project.client")).to_have_value("Not saved yet")
            press(page, "Undo")
            expect(field(page, "project.client")).to_have_value("")
