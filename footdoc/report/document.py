"""A report as a list of parts, each of which starts a page and numbers its own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from footdoc.cache import kept
from footdoc.report.fonts import FAMILY, characters_for, font_faces
from footdoc.report.templating import Templates
from footdoc.units.kinds import System
from footdoc.version import __version__


@dataclass(frozen=True)
class Part:
    """One section of a document.

    `anchor` is its id, and `label` starts its page labels. `lines` are what it prints of a trace, from `lines_of`.

    A part that cites pages is rendered again by `citing`, from each anchor's page label. One with a `pdf` is appended.
    """

    anchor: str
    label: str
    title: str
    body: Markup
    mark: str = ""
    remark: str = ""
    lines: bytes = b""
    citing: Callable[[Mapping[str, str]], Markup] | None = None
    pdf: bytes = b""


@dataclass(frozen=True)
class Embedded:
    """A file inside the PDF. `kind` is its media type, and `relation` is PDF/A's word for its part."""

    name: str
    data: bytes
    kind: str
    description: str
    relation: str


Sheets = Mapping[str, int]
"""The sheet on which each part starts, by its anchor."""


@dataclass(frozen=True)
class Document:
    """All that goes into one PDF.

    `info` fills the title block. `stamp` stands at the foot of every page. The contents follow the cover.
    """

    templates: Templates
    info: Mapping[str, str]
    system: System
    stamp: str
    cover: Part
    parts: Sequence[Part]
    files: Sequence[Embedded] = ()

    def contents(self, sheets: Sheets) -> Part:
        entries = [
            {"anchor": part.anchor, "title": part.title, "remark": part.remark, "label": f"{part.label}-1"}
            | {"sheet": sheets.get(part.anchor, "")}
            for part in self.parts
        ]
        return Part("contents", "Contents", "Contents", self.templates.render("contents.html", entries=entries))

    def html(self) -> str:
        """One file that needs no other."""
        parts = [self.cover, self.contents({}), *self.parts]
        style = kept(font_faces, characters_for(self.characters)) + self.style + self._css("screen.css")
        return self._page([self._framed(part) for part in parts], style)

    def printed(self, part: Part) -> str:
        """The HTML of one part, to be laid out with `style`."""
        return self._page([self._framed(part)], "")

    def footers(self, sheets: range, count: int) -> str:
        """Pages that are blank but for what depends on the whole document."""
        return self._page([self.templates.render("footers.html", sheets=sheets, count=count, stamp=self.stamp)], "")

    @cached_property
    def style(self) -> str:
        """All but the fonts."""
        return self._css("tables.css") + self._css("report.css")

    @cached_property
    def characters(self) -> str:
        """Those that the fonts must hold."""
        return "".join(sorted(set().union(*self.info.values(), *(part.body for part in (self.cover, *self.parts)))))

    def _css(self, name: str) -> str:
        return str(self.templates.render(name, paper="Letter" if self.system == "US" else "A4", family=FAMILY))

    def _framed(self, part: Part) -> Markup:
        fields = {"anchor": part.anchor, "label": part.label, "mark": part.mark or part.title, "body": part.body}
        return self.templates.render("part.html", info=self.info, version=__version__, stamp=self.stamp, **fields)

    def _page(self, parts: Sequence[Markup], style: str) -> str:
        return str(self.templates.render("document.html", title=self.info["name"], parts=parts, style=Markup(style)))
