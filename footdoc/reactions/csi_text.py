"""The tables in SAP2000's text: an s2k file of keys and values, or columns that are set out with spaces."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from footdoc.errors import refuse
from footdoc.reactions.cells import Cell, Line, Sheet
from footdoc.reactions.settings import MAX_ROWS, TOO_LONG

_TITLE = re.compile(r'[\s\f]*table: +"?([^"\t;]*?)(?:, Part (\d+) of \d+)?"?\s*', re.I)
_PAIR = re.compile(r'(?<!\S)("[^"]*"|[^\s=]+)=("[^"]*"|\S*)')
_CHUNK, _WORD = re.compile(r"\S+(?: \S+)*"), re.compile(r"\S+")
_PAGE = re.compile(r"SAP2000|\bPage \d+\s*$|^END TABLE DATA")
_Block = tuple[int, Sequence[str]]
"""Lines of text, after the number of the first."""


def sheets(path: Path, lines: Sequence[str]) -> list[Sheet]:
    """None, if the text has no such tables."""
    starts = [(place, match) for place, line in enumerate(lines) if ":" in line and (match := _TITLE.fullmatch(line))]
    tables: dict[str, dict[str, list[_Block]]] = {}
    for (place, match), end in zip(starts, [*(each[0] for each in starts[1:]), len(lines)], strict=False):
        tables.setdefault(match[1], {}).setdefault(match[2] or "", []).append((place + 2, lines[place + 1 : end]))
    blocks = [block for parts in tables.values() for own in parts.values() for block in own]
    firsts = [first for _, own in blocks if (first := next(filter(str.strip, own), ""))]
    if firsts and all(_PAIR.match(each.strip()) or _PAGE.search(each) for each in firsts):
        units = next((match for line in lines if (match := re.search(r'CurrUnits="(\w+), *(\w+)', line))), None)
        read, program = partial(_keyed, units.groups() if units else ("", "")), "SAP2000's s2k"
    elif firsts and not any(re.search("[\t;,|]", each) for each in firsts[:1]):
        read, program = partial(_printed, path), "SAP2000's printed tables"
    else:
        return []
    return [
        Sheet(title, partial(_limited, path, read, list(parts.values())), program) for title, parts in tables.items()
    ]


def _limited(path: Path, read: partial[Iterator[Line]], parts: Sequence[Sequence[_Block]]) -> Iterator[Line]:
    if sum(len(lines) for _, lines in parts[0]) > 1.2 * MAX_ROWS:
        raise refuse(path, TOO_LONG)
    return read(parts)


def _records(parts: Sequence[Sequence[_Block]]) -> Iterator[tuple[int, dict[str, str]]]:
    """A line that ends in an underscore goes on in the next."""
    for start, lines in parts[0]:
        record: dict[str, str] = {}
        for number, line in enumerate(lines, start):
            record |= {key.strip('"'): value.strip('"') for key, value in _PAIR.findall(line)}
            if record and not line.rstrip().endswith(" _"):
                yield number, record
                record = {}


def _keyed(units: Sequence[str], parts: Sequence[Sequence[_Block]]) -> Iterator[Line]:
    (force, length), keys = units, list({key: None for _, record in _records(parts) for key in record})
    by_key = {"F[123XYZ]": force, "M[123XYZ]": force and f"{force}-{length}", "(Global ?)?[XYZ]|XorR": length}
    yield parts[0][0][0], [*keys]
    yield 0, [next((unit for name, unit in by_key.items() if re.fullmatch(name, key)), "") for key in keys]
    for number, record in _records(parts):
        yield number, [record.get(key, "") for key in keys]


def _printed(path: Path, parts: Sequence[Sequence[_Block]]) -> Iterator[Line]:
    """A wide table is printed in parts. Each has the same rows, and repeats the columns that name them."""
    pieces = [(line for start, lines in blocks for line in aligned(lines, start)) for blocks in parts]
    try:
        for row in zip(*pieces, strict=True):
            yield row[0][0], [cell for _, cells in row for cell in cells]
    except ValueError:
        raise refuse(path, "the parts of a table do not have the same rows. Print it again, or export it.") from None


def aligned(lines: Sequence[str], start: int) -> Iterator[Line]:
    """Each cell goes under the heading that it is nearest to. The headings are the first line of three or more."""
    spans: list[tuple[int, int]] = []
    for number, line in enumerate(lines, start):
        if not (chunks := list(_CHUNK.finditer(line))) or _PAGE.search(line):
            continue
        if not spans and len(chunks) > 2:
            spans = [each.span() for each in chunks]
        if len(chunks) >= len(spans):
            yield number, [each[0] for each in chunks]
            continue
        cells: list[Cell] = [""] * len(spans)
        for chunk in chunks:
            is_shared = sum(left < chunk.end() and chunk.start() < right for left, right in spans) > 1
            for word in _WORD.finditer(line, *chunk.span()) if is_shared else [chunk]:
                gaps = [max(left - word.end(), word.start() - right) for left, right in spans]
                place = gaps.index(min(gaps))
                cells[place] = f"{cells[place]} {word[0]}".strip()
        yield number, cells
