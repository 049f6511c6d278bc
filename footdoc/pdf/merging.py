"""Joining a document's parts into one PDF, with its sheet numbers, links, bookmarks and page labels.

Each part is laid out alone, because the time and memory that WeasyPrint needs grow faster than a document does.
"""

import io
import zlib
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from itertools import accumulate

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from footdoc.pdf import pdfa
from footdoc.pdf.layout import Page, PageLayout, lay_out, style_of
from footdoc.report import record
from footdoc.report.document import Document, Embedded, Part

_FOOTERS_AT_ONCE = 50


@dataclass(frozen=True)
class Written:
    pdf: bytes
    trace: bytes


def write(document: Document) -> Written:
    style = style_of(document)
    parts, laid = _laid_out(document, style)
    pages = [page for each in laid for page in each.pages]
    sheets = range(1, len(pages) + 1)
    batches = [sheets[start : start + _FOOTERS_AT_ONCE] for start in range(0, len(sheets), _FOOTERS_AT_ONCE)]
    footers = lay_out(document, style, [document.footers(batch, len(pages)) for batch in batches])
    trace = _trace(parts, laid, footers)
    with ExitStack() as opened:

        def sheets_of(pieces: Sequence[PageLayout]) -> list[pikepdf.Page]:
            return [page for each in pieces for page in opened.enter_context(Pdf.open(io.BytesIO(each.pdf))).pages]

        pdf = opened.enter_context(Pdf.new())
        for part, each in zip(parts, laid, strict=True):
            if part.pdf:
                pdf.pages.extend(sheets_of([each]))
            else:  # its streams are copied at once, so it need not stay in memory
                with Pdf.open(io.BytesIO(each.pdf)) as own:
                    pdf.pages.extend(own.pages)
        joined, foreign = (
            list(pdf.pages),
            [bool(part.pdf) for part, own in zip(parts, laid, strict=True) for _ in own.pages],
        )
        for page, footer, is_foreign in zip(joined, sheets_of(footers), foreign, strict=False):
            _overlay(pdf, page, footer, foreign=is_foreign)
        _link(pdf, joined, pages)
        _bookmark(pdf, joined, pages)
        _label(pdf, parts, laid)
        audited = Embedded(record.FILE_NAME, trace, "application/json", "What footdoc audit reads", "Data")
        pdfa.finish(pdf, document, [audited, *document.files], conforms=not any(foreign))
        return Written(_saved(pdf, verbatim=any(foreign)), trace)


def _saved(pdf: Pdf, *, verbatim: bool) -> bytes:
    """A PDF's bytes.

    With `verbatim`, streams that are compressed already keep their bytes, which `restore` may need.
    """
    for each in pdf.objects if verbatim else ():
        if isinstance(each, pikepdf.Stream) and "/Filter" not in each and each.get("/Type") != Name.Metadata:
            each.write(zlib.compress(each.read_raw_bytes()), filter=Name.FlateDecode)
    written = io.BytesIO()
    pdf.save(
        written,
        min_version="1.7",
        compress_streams=not verbatim,
        stream_decode_level=pikepdf.StreamDecodeLevel.none if verbatim else None,
        object_stream_mode=pikepdf.ObjectStreamMode.generate,
        deterministic_id=True,
        fix_metadata_version=False,
    )
    return written.getvalue()


def _laid_out(document: Document, style: str) -> tuple[list[Part], list[PageLayout]]:
    def laid_out(*parts: Part) -> dict[str, PageLayout]:
        found = lay_out(document, style, map(document.printed, parts))
        return {part.anchor: each for part, each in zip(parts, found, strict=True)}

    laid = laid_out(document.cover, *(part for part in document.parts if not (part.pdf or part.citing)))
    laid |= {part.anchor: _appended(part) for part in document.parts if part.pdf}
    labels = {
        anchor: f"{part.label}-{number}"
        for part in document.parts
        if part.anchor in laid
        for number, page in reversed(list(enumerate(laid[part.anchor].pages, 1)))
        for anchor in page.anchors
    }
    laid |= laid_out(*(replace(part, body=part.citing(labels)) for part in document.parts if part.citing))
    length = 1
    while True:  # the sheet numbers in the contents depend on its own length
        first = len(laid[document.cover.anchor].pages) + length + 1
        starts = accumulate((len(laid[part.anchor].pages) for part in document.parts), initial=first)
        contents = document.contents({part.anchor: start for part, start in zip(document.parts, starts, strict=False)})
        laid |= laid_out(contents)
        if len(laid[contents.anchor].pages) <= length:
            parts = [document.cover, contents, *document.parts]
            return parts, [laid[part.anchor] for part in parts]
        length = len(laid[contents.anchor].pages)


def _appended(part: Part) -> PageLayout:
    with Pdf.open(io.BytesIO(part.pdf)) as pdf:
        top, count = float(pdf.pages[0].mediabox[3]), len(pdf.pages)
    first = Page({part.anchor: top}, [(1, part.title, top)], [])
    return PageLayout(part.pdf, [first, *[Page({}, [], [])] * (count - 1)], [("", 0)] * count)


def _overlay(pdf: Pdf, page: pikepdf.Page, footer: pikepdf.Page, *, foreign: bool) -> None:
    """Pages may share one set of resources, so each first gets a set of its own."""
    resources = Dictionary(dict(page.obj.get("/Resources", Dictionary()).items()))
    resources.XObject = Dictionary(dict(resources.get("/XObject", Dictionary()).items()))
    form = resources.XObject.FootdocFooter = pdf.copy_foreign(footer.as_form_xobject())
    page.Resources, placed = resources, b"/FootdocFooter Do"
    if foreign:  # of any size and rotation
        placed = page.calc_form_xobject_placement(
            form, Name.FootdocFooter, pikepdf.Rectangle(page.cropbox), allow_expand=True
        )
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(b"\nQ " + placed)
    else:
        own = page.Contents.read_bytes() if "/Contents" in page else b""
        page.Contents = pdf.make_stream(zlib.compress(b"q\n" + own + b"\nQ " + placed), Filter=Name.FlateDecode)


def _trace(parts: Sequence[Part], laid: Sequence[PageLayout], footers: Sequence[PageLayout]) -> bytes:
    feet = (content for each in footers for content in each.contents)

    def recorded(part: Part, each: PageLayout) -> bytes:
        pages = [(text + foot[0], shapes + foot[1]) for (text, shapes), foot in zip(each.contents, feet, strict=False)]
        return record.part(part.label, pages, part.lines, attached=bool(part.pdf))

    return record.encoded(map(recorded, parts, laid))


def _destination(joined: Sequence[pikepdf.Page], index: int, y: float) -> Array:
    return Array([joined[index].obj, Name.XYZ, 0, y + 12, None])


def _link(pdf: Pdf, joined: Sequence[pikepdf.Page], pages: Sequence[Page]) -> None:
    anchors = {name: (index, y) for index, page in reversed(list(enumerate(pages))) for name, y in page.anchors.items()}
    for sheet, page in zip(joined, pages, strict=True):
        links = []
        for external, target, rectangle in page.links:
            link = Dictionary(Type=Name.Annot, Subtype=Name.Link, Rect=list(rectangle), Border=[0, 0, 0], F=4)
            if external and target.startswith(("http:", "https:", "mailto:")):
                link.A = Dictionary(S=Name.URI, URI=target)
            elif target in anchors:
                link.Dest = _destination(joined, *anchors[target])
            else:
                continue
            links.append(pdf.make_indirect(link))
        if links:
            sheet.Annots = Array(links)


def _bookmark(pdf: Pdf, joined: Sequence[pikepdf.Page], pages: Sequence[Page]) -> None:
    with pdf.open_outline() as outline:
        levels: list[list[OutlineItem]] = [outline.root]
        for index, page in enumerate(pages):
            for level, label, y in page.bookmarks:
                item = OutlineItem(label, _destination(joined, index, y))
                item.is_closed = True
                del levels[level:]
                levels[-1].append(item)
                levels.append(item.children)
    pdf.Root.PageMode = Name.UseOutlines


def _label(pdf: Pdf, parts: Sequence[Part], laid: Sequence[PageLayout]) -> None:
    starts = accumulate((len(each.pages) for each in laid), initial=0)
    ranges = [(start, Dictionary(S=Name.D, P=f"{part.label}-")) for part, start in zip(parts, starts, strict=False)]
    pdf.Root.PageLabels = Dictionary(Nums=[entry for pair in ranges for entry in pair])
