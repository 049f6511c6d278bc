"""A table with its load cases across the top, as a metal building's is, turned into one with a row for each case."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from footdoc.errors import refuse
from footdoc.reactions.cells import Cell, Line, Sheet, at, is_blank, size_of, split_unit, text_of
from footdoc.reactions.headings import COMPONENTS
from footdoc.reactions.sheets import Found
from footdoc.units.kinds import FORCE

PROGRAM = "A metal building's, with its cases across the top"
_WORDS = {
    "Fx": ("h", "hx", "fx", "hor", "horz", "horiz", "horizontal"),
    "Fy": ("hy", "hz", "fy", "long", "longitudinal"),
    "Fz": ("v", "vy", "vz", "fz", "ver", "vert", "vertical"),
    "Mx": ("mx",),
    "My": ("my",),
    "Mz": ("mz",),
    "M": ("m", "mom", "moment"),
}
_HEADING = re.compile(r"(?:(.*?)[\s_-]+)?([A-Za-z]+)\.?")
_COMPONENT = {word: name for name, words in _WORDS.items() for word in words}


@dataclass(frozen=True)
class Across:
    """The first `naming` columns name the support. `cases` give the place of each of their forces."""

    naming: int
    cases: dict[str, dict[str, int]]
    units: dict[str, str]


def recognize(cells: list[Cell], above: list[Cell], _: str = "") -> Across | None:
    """A case is named over the first of its columns, or in the same cell as each force, as in Dead Vert."""
    found, case, units = dict[str, dict[str, int]](), "", dict[str, str]()
    for place, cell in enumerate(cells):
        heading, unit = split_unit(cell)
        match = _HEADING.fullmatch(heading[:80])
        if not (match and (name := _COMPONENT.get(match[2].casefold()))):
            continue
        over = text_of(at(above, place)).strip("-_ ")
        if size_of(split_unit(over)[1], FORCE):
            over, shared = split_unit(over)
            units |= dict.fromkeys(COMPONENTS[:3], shared)
        case = match[1] or over or case
        if not case or name in found.setdefault(case, {}):
            return None
        found[case][name], units[name] = place, unit or units.get(name, "")
    naming = min((place for own in found.values() for place in own.values()), default=0)
    return Across(naming, found, units) if naming and any("Fz" in own for own in found.values()) else None


def lengthwise(path: Path, found: Found[Across]) -> Sheet:
    return Sheet(found.sheet.title, partial(_lines, path, found), PROGRAM)


def _lines(path: Path, found: Found[Across]) -> Iterator[Line]:
    """Further blocks of cases may follow, each under its own headings."""
    lines = list(found.lines())
    blocks = [recognize(cells, above) for (_, above), (_, cells) in zip([(0, []), *lines], lines, strict=False)]
    every = [found.columns, *filter(None, blocks)]
    if any("M" in own for each in every for own in each.cases.values()):
        raise refuse(
            path,
            "the sign of its moments is not known. Head each My, if it follows the right-hand rule with x along the "
            "frame and z up. That is clockwise when x points to the right; otherwise reverse the numbers too.",
        )
    present = [name for name in COMPONENTS if any(name in own for each in every for own in each.cases.values())]
    yield 0, ["", "", *("Vertical" * (name == "Fz") for name in present)]
    yield 0, ["Support", "Case", *present]
    across, last = found.columns, list[str]()
    yield 0, ["", "", *(across.units.get(name, "") for name in present)]
    for (line, cells), block, following in zip(lines, blocks, [*blocks[1:], None], strict=False):
        names = [text_of(at(cells, place)) for place in range(across.naming)]
        if block:
            across, last = block, []
            yield line, ["", "", *(across.units.get(name, "") for name in present)]
        elif all(map(is_blank, cells[across.naming :])) or (
            following and not re.search(r"\d", names[0] if names else "")
        ):
            continue
        else:
            if any(names):
                first = next(place for place, each in enumerate(names) if each)
                names = last = [*last[:first], *names[first:]] if len(last) == len(names) else names
            support = "-".join(each for each in names if not is_blank(each))
            for case, own in across.cases.items():
                forces = [at(cells, own[name]) if name in own else 0.0 for name in present]
                is_units = not support and not any(re.search(r"\d", text_of(at(cells, each))) for each in own.values())
                yield line, ["", "", *(each or "" for each in forces)] if is_units else [support, case, *forces]
