"""What a finished page holds, read straight from its content stream."""

import re
import struct
import unicodedata
from collections import defaultdict
from collections.abc import Iterator

import pikepdf

_PAINTING = "S s f F f* B B* b b* sh BI EI"
_DEEPEST = 8


def squeezed(text: str) -> str:
    """Text as it is compared: with no white space, and with look-alike characters made one."""
    return "".join(unicodedata.normalize("NFKC", text).split())


class Reader:
    """Reads the text and shapes of pages that WeasyPrint wrote.

    It is many times faster than a general reader, so a build can afford it.
    """

    def __init__(self) -> None:
        self._fonts: dict[tuple[int, int], dict[int, str]] = {}

    def text(self, page: pikepdf.Page) -> str:
        """The characters in the order in which they are drawn."""
        font: dict[int, str] = defaultdict(str)
        found: list[str] = []
        for resources, operator, operands in _instructions(page.obj, "Tf TJ"):
            if operator == "Tf":
                font = self._characters(resources.Font[str(operands[0])])
            elif operator == "TJ":
                codes = b"".join([bytes(each) for each in operands[0] if isinstance(each, pikepdf.String)])
                found += map(font.__getitem__, struct.unpack_from(f">{len(codes) // 2}H", codes))
        return squeezed("".join(found))

    def _characters(self, font: pikepdf.Object) -> dict[int, str]:
        if font.objgen not in self._fonts:
            table = font.ToUnicode.read_bytes().decode("latin-1").partition("endcodespacerange")[2]
            pairs = re.findall(r"<([0-9a-fA-F]{4})> <([0-9a-fA-F]*)>", table)
            self._fonts[font.objgen] = defaultdict(
                str, {int(code, 16): bytes.fromhex(text).decode("utf-16-be") for code, text in pairs}
            )
        return self._fonts[font.objgen]


def shapes(page: pikepdf.Page) -> int:
    """How many things other than text are painted."""
    return sum(1 for _ in _instructions(page.obj, _PAINTING))


def _instructions(
    content: pikepdf.Object, operators: str, inherited: pikepdf.Object | None = None, depth: int = 0
) -> Iterator[tuple[pikepdf.Object, str, list[pikepdf.Object]]]:
    resources = content.get("/Resources", inherited or pikepdf.Dictionary())
    for instruction in pikepdf.parse_content_stream(content, f"{operators} Do"):
        operator, operands = str(instruction.operator), list(instruction.operands)
        inner = (
            resources.get("/XObject", pikepdf.Dictionary()).get(str(operands[0]))
            if operator == "Do" and operands
            else None
        )
        if inner is not None and inner.get("/Subtype") == "/Form" and depth < _DEEPEST:
            yield from _instructions(inner, operators, resources, depth + 1)
        else:
            yield resources, operator, operands
