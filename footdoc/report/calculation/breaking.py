"""Breaking a long step into lines: at an equals sign first, then at the operator that is least deep in brackets."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import unescape
from itertools import accumulate

from markupsafe import Markup

from footdoc.report.fonts import advances
from footdoc.symbolic.items import Step
from footdoc.symbolic.typeset import HTML, NO_BREAK, Html

# In points, as report.css sets the column of equations on A4, the narrower paper.
_COLUMN, _INDENT, _SIZE, _SMALL = 298.0, 12.0, 8.2, 6.2
_TOKEN = re.compile(r"<[^>]+>|[^< ]+| ")
_STYLES = {"<i>": "Italic", "<b>": "Bold"}


@dataclass
class _Piece:
    """HTML that cannot be broken. A break before it costs more the deeper it is in brackets."""

    html: str = ""
    width: float = 0.0
    cost: int = 0


def equation(step: Step) -> Markup:
    """A step in the column of equations that the `full` level has."""
    return Markup("<br>".join(broken(sides_of(step, HTML), _COLUMN)))


def width_of(html: str, size: float = _SIZE) -> float:
    """The width of one line, in points."""
    return _width(_pieces(html)) * size / _SIZE


def sides_of(step: Step, setter: Html) -> list[str]:
    """The formula, each line of numbers and the result, each after its equals sign."""
    sides = [f"={NO_BREAK}{setter.line(line)}" for line in (step.formula, *step.workings)]
    sides[0] = f"{setter.symbol(step.symbol)}{NO_BREAK}{sides[0]}"
    return [*sides, f"={NO_BREAK}<b>{setter.line(step.result)}</b>"]


def broken(sides: Sequence[str], column: float, taken: float = 0.0) -> list[str]:
    """The lines that these make in a column, of whose first line so much is `taken`.

    A side that has to be broken anyway starts where the last one ends, if that saves a line.
    """
    tidy = _broken(sides, column, taken, 0.6)
    return tidy if len(tidy) == 1 else min(tidy, _broken(sides, column, taken, 0.9), key=len)


def _broken(sides: Sequence[str], column: float, taken: float, fill: float) -> list[str]:
    """Each line is filled to at least this share, and then ends at the operator that is least deep in brackets."""
    lines: list[list[_Piece]] = []

    def room(line: int) -> float:
        return column - (_INDENT if line else taken)

    def split(pieces: list[_Piece], line: int, least: int = 1) -> list[list[_Piece]]:
        end = max(_fitting(pieces, room(line), fill), least)
        return [pieces[:end], *(split(pieces[end:], line + 1) if pieces[end:] else ())]

    for side in map(_pieces, sides):
        apart = [*lines, *split(side, len(lines))]
        joined = [*lines[:-1], *split(lines[-1] + side, len(lines) - 1, len(lines[-1]))] if lines else apart
        lines = joined if len(joined) < len(apart) else apart
    return [" ".join(piece.html for piece in line) for line in lines]


def _width(pieces: list[_Piece]) -> float:
    return sum(piece.width for piece in pieces) + advances("Regular")[" "] * _SIZE * (len(pieces) - 1)


def _fitting(pieces: list[_Piece], room: float, fill: float) -> int:
    """How many of the pieces to put on one line."""
    space = advances("Regular")[" "] * _SIZE
    widths = list(accumulate((piece.width + space for piece in pieces), initial=-space))
    most = max(bisect_right(widths, room) - 1, 1)
    if most == len(pieces):
        return most
    places = [count for count in range(most, 0, -1) if count == most or widths[count] > fill * room]
    return min(places, key=lambda count: pieces[count].cost)


@lru_cache(maxsize=1024)
def _pieces(html: str) -> list[_Piece]:
    pieces, depth = [_Piece()], 0
    tags: list[str] = []
    parts: list[float] = []  # the widths of an open fraction's numerator and denominator
    for token in _TOKEN.findall(html):
        if token == " " and not parts:
            pieces.append(_Piece(cost=2 * depth))
            continue
        piece = pieces[-1]
        piece.cost += not piece.html and token.startswith("×")
        piece.html += token
        if token.startswith("</"):
            if "frac" in tags.pop():
                piece.width += max(parts) + 2
                parts = []
        elif token.startswith("<"):
            parts += [0.0] if token == "<span>" else []
            tags.append(token)
        else:
            depth += token.count("(") - token.count(")")
            widths = advances(next((_STYLES[tag] for tag in tags if tag in _STYLES), "Regular"))
            size = _SMALL if "<sub>" in tags or "<sup>" in tags else _SIZE
            width = size * sum(widths.get(character, 1.0) for character in unescape(token))
            if parts:
                parts[-1] += width
            else:
                piece.width += width
    return pieces
