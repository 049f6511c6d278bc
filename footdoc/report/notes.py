"""What a project brings into its report besides numbers: Markdown notes and pictures."""

import re
from pathlib import Path
from urllib.parse import unquote

import markdown
import nh3
from markdown.blockprocessors import HashHeaderProcessor
from markdown.inlinepatterns import SimpleTextInlineProcessor
from markupsafe import Markup

from footdoc.errors import refuse
from footdoc.files import inside, read_text
from footdoc.inputs.fields import printable
from footdoc.report.pictures import picture as picture

_LONGEST, _LARGEST_WITH_PICTURES = 200_000, 50_000_000
_TAGS = "a blockquote br code em h3 h4 h5 h6 hr img li ol p pre strong table tbody td th thead tr ul"
_TIMES = r"""(?<=[\w)'"])(\*)(?=[\w(])"""


class _Heading(HashHeaderProcessor):
    """A line that starts with #5 is about a bar, and one that ends with 500# is about pounds."""

    RE = re.compile(r"(?:^|\n)(?P<level>#{1,6})(?![#\d])(?P<header>.*?)(?: +#+)?(?:\n|$)")


def notes(path: Path, folder: Path) -> Markup:
    html, pictures = _converted(path, folder)
    for number, (_, found) in enumerate(pictures, 1):
        html = html.replace(f' src="picture-{number}"', f' src="{picture(found, "project.notes")}"', 1)
        if len(html) > _LARGEST_WITH_PICTURES:
            message = "the notes hold too many large pictures. Print them to a PDF, and name it in project.attachments."
            raise refuse(path, message, "project.notes")
    numbered = re.sub(
        r'<ol start="(\d{1,9})"', lambda at: f'{at[0]} style="counter-reset: list-item {int(at[1]) - 1}"', html
    )
    return Markup(numbered)


def pictures_in(path: Path, folder: Path) -> list[str]:
    return [name for name, _ in _converted(path, folder)[1]]


def _converted(path: Path, folder: Path) -> tuple[str, list[tuple[str, Path]]]:
    """HTML in the notes stays text. A picture is shown only if it is a file in the project's folder."""
    text = printable(read_text(path))
    if len(text) > _LONGEST:
        raise refuse(path, f"the notes are over {_LONGEST:,} characters long. Shorten them.", "project.notes")
    extensions = ["tables", "fenced_code", "sane_lists", "toc"]
    reader = markdown.Markdown(extensions=extensions, extension_configs={"toc": {"baselevel": 3, "marker": ""}})
    reader.preprocessors.deregister("html_block")
    reader.inlinePatterns.deregister("html")
    reader.parser.blockprocessors.register(_Heading(reader.parser), "hashheader", 70)
    reader.inlinePatterns.register(SimpleTextInlineProcessor(_TIMES), "times", 75)
    try:
        html = reader.convert(text)
    except RecursionError:
        raise refuse(
            path, "the notes are nested too deeply. Flatten their lists and quotes.", "project.notes"
        ) from None
    pictures: list[tuple[str, Path]] = []

    def attribute(tag: str, name: str, value: str) -> str | None:
        if name == "src":
            found = inside(folder, unquote(value)[:200])
            if not (found and found.is_file()):
                return None
            pictures.append((unquote(value)[:200], found))
            return f"picture-{len(pictures)}"
        return None if name == "href" and not value.startswith(("http://", "https://", "mailto:")) else value

    allowed = {"a": {"href"}, "img": {"src", "alt"}, "ol": {"start"}}
    return nh3.clean(html, tags=set(_TAGS.split()), attributes=allowed, attribute_filter=attribute), pictures
