"""The cells of a table: their text, the units in them, and their numbers."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from footdoc.inputs.fields import printable
from footdoc.units.kinds import FORCE, LENGTH, LINE_FORCE, MOMENT, Kind
from footdoc.units.parse import parse_quantity, tidy

Cell = str | float
Line = tuple[int, list[Cell]]
"""A row's cells, after its line or its row number."""

_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.*)[)\]]")
_OTHER_FORCES = dict.fromkeys(("tonf", "tf", "mton"), "9.80665 kN") | dict.fromkeys(("kgf", "kg"), "9.80665 N")
_OTHER_FORCES |= {"dan": "10 N"}
_EITHER_WAY = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = re.compile(r"[-+]?(\d{1,3}([, ']\d{3})+|\d*)(\.\d*)?([eE][-+]?\d+)?")
_NOTHING = re.compile(r"[-–—−_=\s()\[\]]*|nc|n/?a|locked", re.I)
_SWAPPED = str.maketrans(",.", ".,")


@dataclass(frozen=True)
class Sheet:
    """A sheet of a workbook, or a table in a text. `lines` reads it from the top, each time that it is called.

    A `program` is named if the file's form tells it. Only where `commas` part the cells can a number be split in two.
    """

    title: str
    lines: Callable[[], Iterator[Line]]
    program: str = ""
    commas: bool = False


@lru_cache(maxsize=16_384)
def text_of(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(printable(cell).split())


@lru_cache(maxsize=16_384)
def squeezed(cell: Cell) -> str:
    return re.sub(r"[\s/_-]", "", text_of(cell).casefold())


def at(cells: list[Cell], place: int | None) -> Cell:
    return cells[place] if place is not None and place < len(cells) else ""


def is_blank(cell: Cell) -> bool:
    """Whether it is empty, a dash, or a program's mark for no result."""
    return isinstance(cell, str) and bool(_NOTHING.fullmatch(cell.strip()))


def title_in(cells: list[Cell]) -> str:
    """The name of the table that this row starts, as SAP2000 and ETABS write it, or nothing."""
    first = next((each for each in cells[:3] if each), "")
    if isinstance(first, str) and first.lstrip()[:6].lower() == "table:":
        return first.partition(":")[2].strip(' "')
    return ""


@lru_cache(maxsize=256)
def size_of(unit: str, kind: Kind) -> float | None:
    """A unit's size in pounds and inches, or None if it is no unit of this kind."""
    first, rest = re.split(r"(?=[-*·. /])|$", re.sub("[·⋅•∙×]", "*", re.sub("[¯⁻−–]", "-", unit)), maxsplit=1)
    with suppress(ValueError):
        return parse_quantity(_OTHER_FORCES.get(first.lower(), f"1 {first}") + rest, kind)
    return None


@lru_cache(maxsize=4096)
def split_unit(cell: Cell) -> tuple[str, str]:
    """A heading, and any unit in it. One with no brackets counts only if footdoc knows it."""
    text = text_of(cell)
    if match := _WITH_UNIT.fullmatch(text[:200]):
        return match[1], match[2]
    for gap in re.finditer(r",? |[,_](?=\w)", text if len(text) < 40 else ""):
        unit, kinds = text[gap.end() :], (FORCE, MOMENT, LINE_FORCE, LENGTH)
        if unit[:1].isalpha() and any(size_of(unit, kind) for kind in kinds):
            return text[: gap.start()], unit
    return text, ""


def has_decimal_comma(cells: Iterable[Cell]) -> bool:
    """A lone mark before three digits may be either, and any other number settles it. If none does, a ValueError."""
    unsure = ""
    for text in (each.strip() for each in cells if isinstance(each, str)):
        if _EITHER_WAY.fullmatch(text):
            unsure = unsure or text
        elif match := re.fullmatch(r"[-+−(]?[\d.,'\s]*([.,])\d+(?:[eE][-+]?\d+)?\)?", text[:60]):
            return match[1] == ","
    if unsure:
        raise ValueError(f'{unsure} could be read two ways. Set reactions.decimal to "." or ",".')
    return False


def number_in(text: str, *, comma: bool) -> float:
    """NaN if there is none."""
    if "_" not in text and (not comma or "." not in text):
        with suppress(ValueError):
            return float(text.replace(",", ".") if comma else text)
    text = re.sub(r"^\((.*)\)$", r"-\1", tidy(text[:60]))
    text = text.translate(_SWAPPED) if comma else text
    with suppress(ValueError):
        return float(re.sub("[, ']", "", text)) if _PLAIN.fullmatch(text) else math.nan
    return math.nan
