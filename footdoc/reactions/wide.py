"""A table with its load cases across the top, as a metal building's is, turned into one with a row for each case."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from footdoc.errors import refuse
from footdoc.inputs.fields import shown
from footdoc.reactions.case_names import likely_case
from footdoc.reactions.cells import Cell, Line, Sheet, at, is_blank, size_of, split_unit, text_of
from footdoc.reactions.headings import COMPONENTS
from footdoc.reactions.sheets import Found
from footdoc.units.kinds import FORCE

PROGRAM = "A metal building's, with its cases across the top"
_WORDS = {
    "Fx": ("h", "hx", "fx", "hor", "horz", "horiz", "horizontal"),
    "Fy": ("hy", "hz", "fy", "long", "longitudinal"),
    "Fz": ("v", "vy", "vz", "fz", "ver", "vert", "vertical", "p", "axial"),
    "Mx": ("mx",),
    "My": ("my",),
    "Mz": ("mz",),
    "M": ("m", "mom", "moment"),
}
_HEADING = re.compile(r"(?:(.*?)[\s_-]+)?([A-Za-z]+)\.?")
_COMPONENT = {word: name for name, words in _WORDS.items() for word in words}
_BESIDE_AXIAL = {"v": "Fx", "vx": "Fx", "shear": "Fx", "vy": "Fy"}
"""Where P or Axial heads the vertical force, V is a shear."""
_AMBIGUOUS_MOMENT = (
    "the sign of its moments is not known. Head each My, if it follows the right-hand rule with x along the frame and "
    "z up. That is clockwise when x points to the right; otherwise reverse the numbers too."
)


@dataclass
class Across:
    """One block's columns: those that name the support, its X and Y, and each case's forces.

    `units` are by column. `others` are the headings of the columns that are none of these.
    """

    naming: list[int] = field(default_factory=list)
    position: dict[str, int] = field(default_factory=dict)
    cases: dict[str, dict[str, int]] = field(default_factory=dict)
    units: dict[int, str] = field(default_factory=dict)
    others: dict[int, str] = field(default_factory=dict)

    @property
    def forces(self) -> list[int]:
        return [place for own in self.cases.values() for place in own.values()]

    def unit_of(self, case: str, name: str) -> str:
        """A column with no unit has that of its kind, if the table has only one."""
        alike = {self.units[place] for own in self.cases.values() for key, place in own.items() if key[0] == name[0]}
        own, stated = self.units.get(self.cases[case].get(name, -1)), sorted(alike - {""})
        return own or (" or ".join(stated) if name in self.cases[case] else "".join(stated[:1]))


def recognize(cells: list[Cell], above: list[Cell], _: str = "") -> Across | None:
    """A case is named over the first of its columns, or in the same cell as each force, as in Dead Vert."""
    parts = [(_HEADING.fullmatch(heading[:80]), heading, unit) for heading, unit in map(split_unit, cells)]
    has_axial = any(match and match[2].casefold() in ("p", "axial") for match, _, _ in parts)
    found, case, shared = Across(), "", ""
    for place, (match, heading, unit) in enumerate(parts):
        over = text_of(at(above, place)).strip("-_ ")
        name = match and (_COMPONENT | (_BESIDE_AXIAL if has_axial else {})).get(match[2].casefold())
        if not (match and name):
            words, is_force = f"{over} {text_of(cells[place])}".strip(), size_of(unit or heading, FORCE)
            if (axis := split_unit(text_of(cells[place]) or over))[0].upper() in ("X", "Y") and not is_force:
                found.position[axis[0].upper()], found.units[place] = place, axis[1]
            elif found.cases or is_force or len(found.naming) > 1 or (found.naming and likely_case(words)):
                found.others |= {place: words} if words else {}
            elif words or not found.naming:
                found.naming.append(place)
            continue
        if over:
            over, shared = split_unit(over) if size_of(split_unit(over)[1], FORCE) else (over, "")
        case = match[1] or over or case
        if not case or name in found.cases.setdefault(case, {}):
            return None
        found.cases[case][name], found.units[place] = place, unit or shared * (name[0] == "F")
    found.naming = [each for each in found.naming if text_of(cells[each]) or at(above, each)] or found.naming
    return found if found.naming and any("Fz" in own for own in found.cases.values()) else None


def lengthwise(path: Path, found: Found[Across]) -> Sheet:
    return Sheet(found.sheet.title, partial(_lines, path, found), PROGRAM)


def _lines(path: Path, found: Found[Across]) -> Iterator[Line]:
    """Further blocks of cases may follow, each under its own headings. A case that is all blank does not apply."""
    lines = list(found.lines())
    blocks = [recognize(cells, above) for (_, above), (_, cells) in zip([(0, []), *lines], lines, strict=False)]
    names = {name for each in (found.columns, *blocks) if each for own in each.cases.values() for name in own}
    if "M" in names or names & {"Mx", "My", "Mz"} == {"Mz"}:
        raise refuse(path, _AMBIGUOUS_MOMENT)
    present, axes = [name for name in COMPONENTS if name in names], list(found.columns.position)
    yield 0, ["", "", *("Vertical" * (name == "Fz") for name in present)]
    yield 0, ["Support", "Case", *present, *axes]
    across, last = found.columns, list[str]()
    for (line, cells), block, following in zip(lines, blocks, [*blocks[1:], None], strict=False):
        words = [text_of(at(cells, place)) for place in across.naming]
        has_numbers = any(_is_number(at(cells, place)) for place in across.forces)
        if block:
            across, last = block, []
        elif not has_numbers and not following and all(map(is_blank, words)):
            across.units |= {
                place: text_of(each).strip("()[]") for place, each in enumerate(cells) if not is_blank(each)
            }
        elif has_numbers or not (following or all(is_blank(at(cells, place)) for place in across.forces)):
            if any(words):
                first = next(place for place, each in enumerate(words) if each)
                words = last = [*last[:first], *words[first:]] if last else words
            yield from _cases(
                path, across, (line, cells), "-".join(each for each in words if not is_blank(each)), present, axes
            )


def _cases(path: Path, across: Across, row: Line, support: str, present: list[str], axes: list[str]) -> Iterator[Line]:
    """Each case's units, and then its forces."""
    line, cells = row
    for place, heading in across.others.items():
        if _is_number(at(cells, place)):
            advice = "Head it as in Dead V, Dead H, Dead Long or Dead My, or remove the column."
            raise refuse(path, f"it is not clear what the column {shown(heading)} holds. {advice}", line=line)
    places = [across.position.get(axis) for axis in axes]
    for case, own in across.cases.items():
        if not all(is_blank(at(cells, place)) for place in own.values()):
            units = [
                *(across.unit_of(case, name) for name in present),
                *(across.units.get(each or 0, "") for each in places),
            ]
            yield line, ["", "", *units]
            forces = (at(cells, own[name]) if name in own else 0.0 for name in present)
            yield line, [support, case, *forces, *(at(cells, place) for place in places)]


def _is_number(cell: Cell) -> bool:
    return bool(re.fullmatch(r"[-+−(]?[\d.,' ]*\d[\d.]*(?:[eE][-+]?\d+)?\)?", text_of(cell)))
