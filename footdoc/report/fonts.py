"""The report's typeface. It comes from a dependency, so that pages break alike on every machine."""

import base64
import io
import logging
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib import resources

from fontTools import subset
from fontTools.ttLib import TTFont

FAMILY = "Footdoc Lato"
STYLES = {"Regular": "", "Italic": "font-style: italic;", "Bold": "font-weight: bold;"}
_ALWAYS = frozenset(
    {*map(chr, [*range(0x20, 0x7F), *range(0xA0, 0x100), *range(0x391, 0x3CA)]), *"\u2002–—‘’“”•…′″⁴ℓ−√≤≥→"}
)

logging.getLogger("fontTools").setLevel(logging.ERROR)


def font_faces(text: str) -> str:
    """CSS that embeds as much of the typeface as `text` needs."""
    return faces_of(subsets(text).items())


def faces_of(fonts: Iterable[tuple[str, bytes]]) -> str:
    """CSS that embeds a font for each style."""
    return "\n".join(
        f'@font-face {{ font-family: "{FAMILY}"; {STYLES[name]} '
        f"src: url(data:font/ttf;base64,{base64.b64encode(data).decode()}); }}"
        for name, data in fonts
    )


def subsets(text: str) -> dict[str, bytes]:
    """By style, as much of the typeface as `text` needs."""
    return _subsets(frozenset(characters_for(text)))


def characters_for(text: str) -> str:
    """Those that the fonts hold, for this text."""
    return "".join(sorted(_ALWAYS | {character for character in set(text) if character.isprintable()}))


@lru_cache(maxsize=4)
def _subsets(characters: frozenset[str]) -> dict[str, bytes]:
    return {name: _subset(name, characters) for name in STYLES}


@cache
def advances(name: str) -> dict[str, float]:
    """The width of each character in one style, in ems."""
    font = _open(name)
    metrics, em = font["hmtx"], font["head"].unitsPerEm
    return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def opened(data: bytes) -> TTFont:
    return TTFont(io.BytesIO(data), recalcTimestamp=False, recalcBBoxes=False)


def saved(font: TTFont) -> bytes:
    font.save(data := io.BytesIO())
    return data.getvalue()


def _open(name: str) -> TTFont:
    return opened((resources.files("fontpkg_lato") / "files" / f"Lato-{name}.ttf").read_bytes())


def _subset(name: str, characters: frozenset[str]) -> bytes:
    """Ligatures and kerning are dropped: each character is then one glyph, which keeps the PDF's text exact."""
    font = _open(name)
    for table in ("GSUB", "GPOS", "GDEF", "kern"):
        if table in font:
            del font[table]
    subsetter = subset.Subsetter(subset.Options(hinting=False, name_IDs=["*"]))
    subsetter.populate(text="".join(characters))
    subsetter.subset(font)
    return saved(font)
