"""Setting a line of mathematics as one run of text.

WeasyPrint's time goes with its number of boxes, and each italic letter and subscript would be two. So the regular font
gains a copy of each such letter, under a private code, and the markup is replaced by those codes before layout. The
finished PDF maps them back, so that its text can be searched and copied.
"""

import re
from html import unescape
from typing import NamedTuple

import pikepdf
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

from footdoc.report import fonts


class _Style(NamedTuple):
    """The sizes are those of report.css, over that of the mathematics."""

    font: str
    scale: float = 1.0
    rise: float = 0.0


_STYLES = {
    "i": _Style("Italic"),
    "b": _Style("Bold"),
    "sub": _Style("Regular", 6.2 / 8.2, -1.8 / 8.2),
    "sup": _Style("Regular", 6.2 / 8.2, 3.2 / 8.2),
}
_LETTERS = "".join([*map(chr, range(0x21, 0x7F)), "\u00a0′ℓ√−–²³⁴ΔΣαβγδεηθλμνρφψ"])
_FIRST = 0xE000
_CODES = {
    tag: {ord(letter): _FIRST + 0x100 * row + column for column, letter in enumerate(_LETTERS)}
    for row, tag in enumerate(_STYLES)
}
_PLAIN = {code: letter for own in _CODES.values() for letter, code in own.items()}
_CELL = re.compile(r'<td class="math[^>]*>.*?</td>', re.S)
_STYLED = re.compile(rf"<({'|'.join(_STYLES)})>([^<]*)</\1>")


def font_faces(text: str) -> str:
    """CSS that embeds the typeface, with the styled letters."""
    subsets = fonts.subsets(text)
    sources = {name: fonts.opened(data) for name, data in subsets.items()}
    font = fonts.opened(subsets["Regular"])
    em, outlines, metrics = font["head"].unitsPerEm, font["glyf"], font["hmtx"]
    added = {}
    for tag, style in _STYLES.items():
        glyphs, names = sources[style.font].getGlyphSet(), sources[style.font].getBestCmap()
        for letter, code in _CODES[tag].items():
            glyphs[names[letter]].draw(recorded := DecomposingRecordingPen(glyphs))
            pen = TTGlyphPen(None)
            recorded.replay(TransformPen(pen, (style.scale, 0, 0, style.scale, 0, style.rise * em)))
            name = added[code] = f"uni{code:04X}"
            outlines[name] = outline = pen.glyph()
            outline.recalcBounds(outlines)
            metrics[name] = round(glyphs[names[letter]].width * style.scale), outline.xMin
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap |= added
    font.setGlyphOrder(outlines.glyphOrder)
    return fonts.faces_of((subsets | {"Regular": fonts.saved(font)}).items())


def flattened(html: str) -> str:
    """The HTML, with the styled letters in its cells of mathematics."""

    def letters(styled: re.Match[str]) -> str:
        codes, text = _CODES[styled[1]], unescape(styled[2])
        return text.translate(codes) if all(ord(each) in codes for each in text) else styled[0]

    return _CELL.sub(lambda cell: _STYLED.sub(letters, cell[0]), html)


def restore_text(pdf: pikepdf.Pdf) -> None:
    """Make each styled letter read as the letter that it shows."""

    def plain(code: re.Match[bytes]) -> bytes:
        return b"> <%04x>" % _PLAIN.get(int(code[1], 16), int(code[1], 16))

    for each in pdf.objects:
        if isinstance(each, pikepdf.Dictionary) and "/ToUnicode" in each:
            each.ToUnicode.write(re.sub(rb"> <([eE][0-9a-fA-F]{3})>", plain, each.ToUnicode.read_bytes()))
