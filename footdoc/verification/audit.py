"""Auditing a PDF: do its pages show its trace, and does each printed line hold?"""

import io
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path

import pdfplumber
import pikepdf

from footdoc.errors import InputError, refuse
from footdoc.files import read_bytes
from footdoc.inputs.fields import printable
from footdoc.pdf.page_content import shapes, squeezed
from footdoc.verification import embedded
from footdoc.verification.embedded import PageRecord, PartRecord, Record
from footdoc.verification.lines import results_of

_LARGEST = 1_000_000_000
_SMALLEST_TYPE = 0.5

logging.getLogger("pdfminer").setLevel(logging.ERROR)


@dataclass(frozen=True, order=True)
class Remark:
    """One thing that an audit has to say about a page.

    `sheet` counts the file's own pages from 1. It is 0 for a page that is missing.
    """

    sheet: int
    label: str
    text: str


@dataclass
class Audit:
    """The outcome of auditing a PDF.

    `passed` lines were found on the page and hold. `notices` are things that an audit cannot judge.
    """

    pages: int
    passed: int = 0
    failed: int = 0
    faults: list[Remark] = field(default_factory=list)
    notices: list[Remark] = field(default_factory=list)


@dataclass(frozen=True)
class _Page:
    sheet: int
    text: str
    shapes: int
    marked: bool


def audit(path: Path) -> Audit:
    record, pages = _read(path)
    found = Audit(len(pages))
    recorded = [page for part in record.parts for page in part.pages]
    placed: dict[int, _Page] = {}
    by_text = {page.text: place for place, page in enumerate(recorded)}
    for page in sorted(pages, key=lambda each: each.text not in by_text):
        numbered = re.findall(r"Sheet(\d{1,6})of\d", page.text)
        place = by_text.get(page.text, int(numbered[-1]) - 1 if numbered else -1)
        if place in placed or not 0 <= place < len(recorded):
            found.faults.append(Remark(page.sheet, "", "this page is not part of the calculation, or repeats one"))
        else:
            placed[place] = page
    if (order := [placed[place].sheet for place in sorted(placed)]) != sorted(order):
        found.faults.append(
            Remark(
                min(a for a, b in zip(order, sorted(order), strict=True) if a != b), "", "the pages are out of order"
            )
        )
    start = 0
    for part in record.parts:
        own = [placed.get(start + place) for place in range(len(part.pages))]
        _audit_pages(found, part, own, is_cover=not start)
        _audit_lines(found, part, own)
        start += len(part.pages)
    found.faults.sort(key=lambda remark: remark.sheet)
    return found


def _read(path: Path) -> tuple[Record, list[_Page]]:
    data = read_bytes(path, _LARGEST)
    if b"%PDF" not in data[:1024]:
        raise refuse(path, "this is not a PDF. Name a PDF that footdoc made.")
    try:
        with pikepdf.open(io.BytesIO(data)) as pdf, pdfplumber.open(io.BytesIO(data)) as plumbed:
            record = embedded.record(path, pdf)
            return record, list(_pages(pdf, plumbed))
    except InputError:
        raise
    except pikepdf.PasswordError:
        raise embedded.damaged(path, "it is locked with a password") from None
    except Exception:  # a damaged file can make either library raise almost anything
        raise embedded.damaged(path, "the PDF is damaged") from None


def _pages(pdf: pikepdf.Pdf, plumbed: pdfplumber.pdf.PDF) -> Iterator[_Page]:
    for page, read in zip(pdf.pages, plumbed.pages, strict=True):
        left, top, right, bottom = read.cropbox
        text = "".join(
            each["text"]
            for each in read.chars
            if left <= each["x0"] <= right and top <= each["top"] <= bottom and each["size"] >= _SMALLEST_TYPE
        )
        marked = any(each.get("/Subtype") != "/Link" for each in page.get("/Annots", ()))
        yield _Page(read.page_number, squeezed(text), shapes(page), marked)
        read.close()


def _audit_pages(found: Audit, part: PartRecord, own: list[_Page | None], *, is_cover: bool) -> None:
    for number, (recorded, page) in enumerate(zip(part.pages, own, strict=True), 1):
        label = f"{part.label}-{number}"
        if page is None:
            found.faults.append(Remark(0, label, "this page is missing"))
            continue
        if part.attached:
            found.notices.append(Remark(page.sheet, label, "it is the engineer's attachment, and was not read"))
            continue
        if page.marked:
            found.notices.append(Remark(page.sheet, label, "it carries comments or stamps, which were not read"))
        if difference := _difference(recorded, page):
            sealed = is_cover and recorded.text in page.text
            remark = Remark(page.sheet, label, "something was added, such as a seal" if sealed else difference)
            (found.notices if sealed else found.faults).append(remark)


def _difference(recorded: PageRecord, page: _Page) -> str | None:
    if page.text != recorded.text:
        first = next(at for at, pair in enumerate(zip_longest(page.text, recorded.text)) if pair[0] != pair[1])
        start = max(first - 14, 0)
        shows, wrote = (printable(text[start : start + 30]) for text in (page.text, recorded.text))
        return f'the page differs from its trace: it shows "{shows}" where footdoc wrote "{wrote}"'
    return None if page.shapes == recorded.shapes else "something was drawn on the page or taken off it"


def _audit_lines(found: Audit, part: PartRecord, own: list[_Page | None]) -> None:
    """Each line is looked for on the page where the trace says that it was printed."""
    place, results = 0, results_of(part.lines)
    for line in part.lines:
        shown = line.shown
        for candidate in (*range(place, len(own)), *reversed(range(place))):
            if any(each in part.pages[candidate].text for each in shown):
                place = candidate
                break
        page = own[place]
        remark = (page.sheet if page else 0, f"{part.label}-{place + 1}")
        is_shown = page and any(each in page.text for each in shown)
        if fault := line.fault(results) if is_shown else "the page does not show it as it was computed":
            found.failed += 1
            found.faults.append(Remark(*remark, f"{line.name}: {fault}"))
            continue
        unproved = [each for each in line.quantities if each.kind == "found"]
        found.notices += [Remark(*remark, f"found numerically, so only read: {each.name}") for each in unproved]
        found.passed += len(line.quantities) - len(unproved) + (line.kind not in ("step", "given", "found", "values"))
