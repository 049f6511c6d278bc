"""Laying one part out as pages, with WeasyPrint."""

import atexit
import gc
import hashlib
import io
import logging
import os
import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from importlib import resources
from typing import Any

import pikepdf
import weasyprint
from weasyprint.text.ffi import pango
from weasyprint.urls import URLFetcher

from footdoc.cache import cached, kept
from footdoc.pdf import page_content, styled_glyphs
from footdoc.pdf.font_store import FontStore
from footdoc.report.document import Document
from footdoc.report.fonts import characters_for, font_faces

_POINTS = 0.75
"""In one CSS pixel."""
_BETWEEN_CELLS = re.compile(r">\n<(?=t[dhr]\b|tbody|/(?:tr|tbody|thead|table)>)")
_EPOCH = "SOURCE_DATE_EPOCH"
"""Without it, each embedded font is stamped with the time."""

logging.getLogger("weasyprint").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Page:
    """What must survive when parts are joined, in PDF coordinates. A link is (external, target, rectangle)."""

    anchors: dict[str, float]
    bookmarks: list[tuple[int, str, float]]
    links: list[tuple[bool, str, tuple[float, float, float, float]]]


@dataclass(frozen=True)
class PageLayout:
    """One part of a document, set in pages. `contents` are each page's text and its count of shapes."""

    pdf: bytes
    pages: list[Page]
    contents: list[tuple[str, int]]


def style_of(document: Document) -> str:
    """The CSS that a document's pages are laid out with."""
    faces = font_faces if document.templates.is_restyled else styled_glyphs.font_faces
    return kept(faces, characters_for(document.characters)) + document.style


def lay_out(document: Document, style: str, pieces: Iterable[str]) -> list[PageLayout]:
    """Each piece of HTML on its own."""
    pages = [(html if document.templates.is_restyled else _lean(html)).encode(errors="replace") for html in pieces]
    setting = hashlib.sha256(f"{pango.pango_version()}{style}".encode()).hexdigest()
    work = partial(_one, style, document.templates.is_restyled)
    return cached(work, pages, [setting + hashlib.sha256(html).hexdigest() for html in pages], "Laying out", size=len)


def _lean(html: str) -> str:
    """With fewer boxes to lay out: no spans for styled letters, and no white space between a table's parts."""
    return _BETWEEN_CELLS.sub("><", styled_glyphs.flattened(html))


def _one(style: str, restyled: bool, html: bytes) -> PageLayout:
    if not _typesetter(style, restyled, os.getpid()).fonts.renew():
        _typesetter.cache_clear()
    return _typesetter(style, restyled, os.getpid()).lay_out(html.decode())


@lru_cache(maxsize=1)
def _typesetter(style: str, restyled: bool, _process: int) -> "Typesetter":
    """If the caller's script forks, the child needs its own: Pango's font thread is not copied, and it would wait."""
    return Typesetter(style, restyled=restyled)


@atexit.register
def _close_fonts() -> None:
    """Windows cannot delete their folder while Pango has them open."""
    if sys.platform == "win32":
        _typesetter.cache_clear()
        gc.collect()


class _LeanHTML(weasyprint.HTML):  # type: ignore[misc]
    """WeasyPrint's own style sheet gives every element six pseudo-elements, for footnotes and lists.

    The report has no footnotes, and styling them all is a tenth of the time that a page takes.
    """

    def _ua_stylesheets(self, *_: object) -> list[Any]:
        return [_lean_defaults()]


@cache
def _lean_defaults() -> Any:
    text = (resources.files("weasyprint") / "css" / "html5_ua.css").read_text("utf-8")
    text = re.sub(r"(?m)^::(foot)?note-\w+ \{.*\}$", "", text)
    return weasyprint.CSS(string=re.sub(r"(?m)^::marker", "li::marker", text))


class Typesetter:
    """Sets HTML in pages.

    It reads `data:` addresses only, so no template or note can make it open a file or a network address.
    """

    def __init__(self, style: str, *, restyled: bool = False) -> None:
        self._parsed = weasyprint.HTML if restyled else _LeanHTML
        self._fetcher = URLFetcher(allowed_protocols={"data"})
        self.fonts = FontStore()
        self._style = self.fonts.style_sheet(style, self._fetcher)

    def lay_out(self, html: str) -> PageLayout:
        gc.collect(0)  # the boxes of the part before
        gc.disable()  # the collector would walk the growing tree of boxes again and again, and find nothing
        epoch = os.environ.get(_EPOCH)
        os.environ[_EPOCH] = "0"
        try:
            return self._lay_out(html)
        finally:
            os.environ.pop(_EPOCH) if epoch is None else os.environ.update({_EPOCH: epoch})
            gc.enable()

    def _lay_out(self, html: str) -> PageLayout:
        source = self._parsed(string=html, url_fetcher=self._fetcher)
        document = source.render(font_config=self.fonts, stylesheets=[self._style])
        pages = [_navigation(page) for page in document.pages]
        for page in document.pages:
            page.links, page.bookmarks, page.anchors = [], [], {}
        document.metadata.attachments = []
        data, reader = document.write_pdf(uncompressed_pdf=True), page_content.Reader()
        lacking = {chr(code) for font in document.fonts.values() for code in getattr(font, "missing", ())}
        if lacking & set(html) - {"?"}:  # no font here has them, and a blank would hide that
            return self._lay_out(html.translate(dict.fromkeys(map(ord, lacking), "?")))
        with pikepdf.open(io.BytesIO(data)) as pdf:
            styled_glyphs.restore_text(pdf)
            pdf.save(restored := io.BytesIO(), deterministic_id=True)
            return PageLayout(
                restored.getvalue(), pages, [(reader.text(page), page_content.shapes(page)) for page in pdf.pages]
            )


def _navigation(page: Any) -> Page:
    def up(y: float) -> float:
        return round(float(page.height - y) * _POINTS, 2)

    return Page(
        {name: up(point[1]) for name, point in page.anchors.items()},
        [(level, label, up(point[1])) for level, label, point, _ in page.bookmarks],
        [
            (kind == "external", target, (round(x0 * _POINTS, 2), up(y1), round(x1 * _POINTS, 2), up(y0)))
            for kind, target, (x0, y0, x1, y1), *_ in page.links
            if kind != "attachment"
        ],
    )
