"""The editor's forms in a real browser."""

import tomllib
from pathlib import Path

import pytest
from browsing import IN_A_BROWSER, add, browser_page, enter, field, paste, picture, press, serving, settled, upload
from playwright.sync_api import expect

from footdoc.editor.forms import PAGES
from footdoc.foundations import TYPES
from footdoc.verification.audit import audit

from support import SPREAD, write

pytestmark = IN_A_BROWSER


@pytest.fixture
def page(tmp_path):
    with serving(tmp_path) as address, browser_page() as page:
        page.goto(address)
        yield page


@pytest.mark.pdf
def test_from_an_empty_folder_to_an_audited_pdf(page, tmp_path):
    """Example 2 of the ACI handbook."""
    enter(page, "project", name="Handbook example 2")
    press(page, "Codes")
    enter(page, "codes", building="", concrete="ACI 318-05", loads="ASCE 7-05")
    enter(page, "method", self_weight="false", development="simplified")
    press(page, "Soil")
    enter(page, "soil", allowable_bearing="7000", allowable_bearing_dead="4 ksf")
    add(page, "F1", "spread")
    enter(
        page,
        "foundations.F1",
        length="88 in",
        width="7 ft 4 in",
        depth="",
        column__dowel_projection="",
        column__dowels="",
    )
    paste(page, "Case\tP lb\tVx\tMy\r\nD\t200000\t\t\r\nL\t100000\t\t\r\n")
    punching = page.locator("#results tr", has=page.locator('[data-check="punching"]'))
    field(page, "foundations.F1.width").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.type("16")
    expect(punching).to_contain_text("NG")
    page.keyboard.type(" kip")
    expect(field(page, "foundations.F1.thickness-error")).not_to_be_empty()
    expect(page.locator("#out-of-date")).to_be_visible()
    picture(page, "error")
    enter(page, "foundations.F1", thickness="20")
    settled(page)
    expect(punching).to_contain_text("OK")
    picture(page, "editor")
    press(page, "Two-way (punching) shear")
    expect(page.locator("h3.chosen")).to_be_in_viewport()
    expect(page.locator("#steps")).to_contain_text("400\u00a0kip")
    picture(page, "calculation")
    page.keyboard.press("Escape")
    press(page, "Minimum reinforcement, bottom y")
    expect(page.locator("h3.chosen")).to_contain_text("Minimum reinforcement, bottom y")
    page.keyboard.press("Escape")
    press(page, "Build PDF")
    expect(page.locator("#download")).to_be_visible(timeout=120_000)
    with page.expect_download() as download:
        page.locator("#download").press("Enter")
    found = audit(Path(download.value.path()))
    assert found.passed > 50 and not found.faults
    assert 'thickness = "20 in"' in (tmp_path / "project.toml").read_text("utf-8")


def test_every_form_undo_and_an_edit_made_elsewhere(page, tmp_path):
    for kind in TYPES:
        add(page, mark := kind.replace("_", " "), kind)
        for grid in range(page.locator("table.grid").count()):
            paste(page, "D\t5", grid=grid)
        expect(page.locator("#results h1")).to_contain_text(f"{mark}:")
        settled(page)
        picture(page, kind)
    press(page, "Delete")
    expect(page.locator("#marks button")).to_have_count(len(TYPES) - 1)
    press(page, "Undo")
    expect(page.locator("#marks button")).to_have_count(len(TYPES))
    for name in reversed(PAGES):
        press(page, name)
        expect(page.locator(f'[data-page="{name}"]')).to_have_attribute("aria-current", "true")
        picture(page, name)
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    file = tmp_path / "project.toml"
    file.write_text(file.read_text("utf-8").replace('client = ""', 'client = "Outside"'), "utf-8")
    expect(field(page, "project.client")).to_have_value("Outside")
    enter(page, "project", client="Inside")
    file.write_text(file.read_text("utf-8").replace("Outside", "Again"), "utf-8")
    press(page, "Save")
    expect(page.locator("#differences")).to_contain_text("Again")
    picture(page, "conflict")
    press(page, "Keep the file's")
    expect(field(page, "project.client")).to_have_value("Again")
    assert "Inside" in (tmp_path / "project.toml.conflict-1").read_text("utf-8")


def test_nothing_old_passes_for_current(page, tmp_path):
    table = tmp_path / "r.csv"
    table.write_text("Joint,Case,F3 (kip)\n1,DEAD,1\n")
    add(page, "F1", "spread")
    press(page, "Reactions")
    upload(page, "Upload a table of reactions", table)
    page.get_by_label("Use of DEAD").select_option("D")
    page.locator("#marks button").press("Enter")
    enter(page, "foundations.F1", supports="1")
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    expect(page.locator("#results h1")).to_contain_text("OK")
    table.write_text("Joint,Case,F3 (kip)\n1,DEAD,300\n")
    expect(page.locator("#results h1")).to_contain_text("NG")
    field(page, "foundations.F1.loads").locator("input").nth(1).fill("5")
    press(page, "Size")
    expect(page.locator("#message")).to_contain_text("Fix the marked field")
    expect(page.locator("#out-of-date")).to_be_visible()
    press(page, "Undo")
    press(page, "Size")
    expect(page.locator("#results h1")).to_contain_text("OK")


def test_pasted_loads_leave_no_old_ones_behind_unsaid(page, tmp_path):
    def saved():
        settled(page)
        press(page, "Save")
        expect(page.locator("#saved")).to_have_text("Saved")
        return tomllib.loads((tmp_path / "project.toml").read_text("utf-8"))["foundations"]["F1"]["loads"]

    add(page, "F1", "spread")
    expect(page.locator("#placeholders")).to_contain_text("Soil, allowable bearing")
    first = "D\t80\t1\nL\t55\t2\nW\t\t4\t\t\t20\n"
    for table in ("D\t10\r\nS\t5\r\n", "Case\tP (kip)\nD\t10\nS\t5"):
        paste(page, first)
        paste(page, table)
        expect(page.locator("#message")).to_contain_text("Removed: L, W.")
        assert saved() == {"D": {"P": "10 kip"}, "S": {"P": "5 kip"}}
    press(page, "Undo")
    assert list(saved()) == ["D", "L", "W"]
    paste(page, "\tDL\tLL\nP (lb)\t32,500\t(18,000)\nMy\t-\t4\n")
    assert saved() == {"D": {"P": "32,500 lb"}, "L": {"P": "(18,000) lb", "My": "4 kip-ft"}}
    press(page, "Undo")
    assert list(saved()) == ["D", "L", "W"]
    paste(page, "W\t-3", row=2)
    expect(page.locator("#message")).to_contain_text("remain in D, L.")
    paste(page, "7\t8\n9", column=1)
    assert saved() == {"D": {"P": "7 kip", "Vx": "8 kip"}, "L": {"P": "9 kip"}, "W": {"P": "-3 kip"}}
    paste(page, "Case\tAxial (kN)\nD\t100")
    expect(page.locator("#message")).to_contain_text("“Axial (kN)” has no place")
    page.locator("table.grid input").nth(1).fill("2")
    for key in ("ArrowDown", "4", "Enter", "1"):
        page.keyboard.press(key)
    assert [each["P"] for each in saved().values()] == ["2 kip", "4 kip", "1 kip"]


def test_an_old_project_is_offered_the_upgrade_and_shown_what_it_changes(page, tmp_path):
    expect(page.locator("#form legend").first).to_have_text("Project")
    expect(page.locator("#upgrade")).to_be_hidden()
    write(tmp_path, {"F1": SPREAD})
    press(page, "Upgrade to today's defaults")
    expect(page.locator("#upgrade-changes")).to_contain_text("F1 Development, bottom x")
    picture(page, "upgrade")
    press(page, "Upgrade")
    expect(page.locator("#upgrade")).to_be_hidden()
    press(page, "Save")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert tomllib.loads((tmp_path / "project.toml").read_text("utf-8"))["format"] == 2


def test_a_column_is_a_plain_choice(page, tmp_path):
    write(tmp_path, {"F1": SPREAD}, format=2)
    page.locator('[data-mark="F1"]').click()
    choice, at = field(page, "foundations.F1.column"), "foundations.F1"
    expect(field(page, f"{at}.column.shape")).to_have_count(0)
    choice.select_option("Steel on the footing")
    expect(field(page, f"{at}.column.dowels")).to_have_count(0)
    enter(page, f"{at}.column", shape="W10x33", anchors__spacing__x="13")
    expect(page.locator("#results")).to_contain_text("W10x33")
    expect(page.locator("#results")).to_contain_text("Base plate thickness")
    choice.select_option("Steel on a pedestal")
    expect(field(page, f"{at}.pedestal.height")).to_have_value("2")
    expect(page.locator("#results")).to_contain_text("Pedestal, axial load and flexure")
    settled(page)
    picture(page, "pedestal")
    choice.select_option("Concrete")
    expect(field(page, f"{at}.column.height")).to_have_value("2")
    press(page, "Save")
    expect(page.locator("#saved")).to_have_text("Saved")
    saved = tomllib.loads((tmp_path / "project.toml").read_text("utf-8"))["foundations"]["F1"]
    assert "pedestal" not in saved and set(saved["column"]) == {"length", "width", "height"}
