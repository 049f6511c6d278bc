"""Driving the editor in a real browser. FOOTDOC_SCREENSHOTS names a folder for pictures of it, at two sizes."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
CHROMIUM = next(filter(None, map(shutil.which, NAMES)), None)
IN_A_BROWSER = [
    pytest.mark.skipif(not CHROMIUM, reason="The editor's browser tests need Chromium on PATH."),
    pytest.mark.xdist_group("browser"),
]
SMALL, LARGE = {"width": 1280, "height": 720}, {"width": 1920, "height": 1080}
expect.set_options(timeout=30_000)


@contextmanager
def serving(*arguments, env=None):
    """The editor's address."""
    command = [sys.executable, "-m", "footdoc", "serve", *map(str, arguments), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=os.environ | (env or {})) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.kill()


@contextmanager
def browser_page():
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])
        page, faults = browser.new_page(viewport=SMALL), []
        page.on("pageerror", lambda error: faults.append(error))
        yield page
        assert not faults


def field(page, key):
    return page.locator(f'[id="{key}"]')


def press(page, name):
    expect(page.locator("#form[inert]")).to_have_count(0)
    page.get_by_role("button", name=name, exact=True).first.press("Enter")


def settled(page):
    expect(page.locator("body")).not_to_have_class(re.compile("stale"))


def enter(page, table, **values):
    for key, value in values.items():
        own = field(page, f"{table}.{key.replace('__', '.')}")
        own.evaluate("at => { while (at = at.parentElement.closest('details')) at.open = true }")
        expect(page.locator("#form[inert]")).to_have_count(0)
        own.select_option(value) if own.evaluate("at => at.tagName") == "SELECT" else own.fill(value)


def add(page, mark, kind):
    press(page, "Add")
    page.keyboard.type(mark)
    page.keyboard.press("Tab")
    page.locator("#adding select").select_option(kind)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#form legend").first).to_have_text(mark)


def paste(page, text, row=0, column=0, grid=0):
    script = """(cell, text) => { const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", text);
        cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true })) }"""
    cell = page.locator("table.grid").nth(grid).locator("tbody tr").nth(row).locator("input").nth(column)
    cell.evaluate(script, text)


def upload(page, button, file):
    with page.expect_file_chooser() as chooser:
        press(page, button)
    chooser.value.set_files(file)


def downloaded(page, link):
    with page.expect_download() as download:
        link.press("Enter")
    return download.value


def picture(page, name):
    """It also holds the page to what an engineer should never meet."""
    words = page.locator("body").inner_text()
    assert not re.findall(r"TOML|\.toml|Line null|\b[a-z]+[._][a-z]{3,}\w*\b(?<!csv)(?<!pdf)| /\w+/|\"auto\"", words)
    for region in page.locator("html, main, nav").all():
        assert region.evaluate("at => at.scrollWidth <= at.clientWidth")
    if folder := os.environ.get("FOOTDOC_SCREENSHOTS"):
        for size in (LARGE, SMALL):
            page.set_viewport_size(size)
            page.screenshot(path=Path(folder, f"{name}-{size['width']}.png"))
