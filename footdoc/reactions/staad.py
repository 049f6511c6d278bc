"""The tables of support reactions in STAAD's text output, as one sheet."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from footdoc.errors import refuse
from footdoc.reactions.cells import Line, Sheet
from footdoc.reactions.staad_input import ANALYSIS, ECHO, LoadCase, commands_of, joints, load_cases

_HEADINGS = ["JOINT", "LOAD", "FORCE-X", "FORCE-Y", "FORCE-Z", "MOM-X", "MOM-Y", "MOM-Z", "Case Type", "Case Title"]
_POSITIONS = ["Joint", "X (in)", "Y (in)", "Z (in)"]
_UNITS = {"KIPS": "kip", "POUN": "lb", "KNS": "kN", "NEWT": "N", "MNS": "MN", "DNS": "daN"}
_UNITS |= {"FEET": "ft", "INCH": "in", "METE": "m", "MMS": "mm", "CMS": "cm"}
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f]")
_SPACE = re.compile(r"[\t\xa0]")
_TITLE = re.compile(r"\s*SUPPORT +REACTIONS? *- *UNITS? +(\w+) +(\w+)")
_OTHER_TABLE = re.compile(r"STRUCTURE TYPE|UNIT|MEMB|ELEM|JOINT|NODE|MODE|LOAD|FORCE")
_NUMBER = re.compile(r"-?\d+\.\d{1,2}(?:E[-+]\d\d)?(?=\d+\.)|-?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?")
_FIELD = re.compile(r" *-?\d*\.\d+(?:E[-+]\d+)?")
_WIDTH = 72


@dataclass(frozen=True)
class _Printed:
    """One row. `analysis` counts the analyses that ran before it was printed."""

    line: int
    joint: str
    case: str
    values: tuple[float, ...]
    units: tuple[str, str]
    analysis: int


def is_output(text: str) -> bool:
    if re.search(r"SUPPORT\sREACTION", text) and re.search(r"FORCE-X[ \xa0]+FORCE-Y", text):
        return True
    return bool(re.search(r"^ *1\. STAAD +(SPACE|PLANE|TRUSS|FLOOR)", text[:20_000], re.M))


def sheets(path: Path, text: str, notices: list[str]) -> list[Sheet]:
    """The reactions, and the joints and combinations in the echo of the input."""
    lines = [line[:300] for line in _CONTROL.sub("", _SPACE.sub(" ", text)).split("\n")]
    commands = commands_of(lines)
    if any(re.match(r"SET INCL", each) for each in commands) and any(re.search(r"\d INC", each) for each in commands):
        raise refuse(path, "inclined supports are printed in their own axes. Run again without SET INCLINED REACTION.")
    cases = load_cases(commands)
    tables: dict[str, Callable[[], Sequence[Line]]] = {
        "Support Reactions": cache(lambda: _reactions(path, lines, commands, cases, notices)),
        "Combinations": lambda: _combinations(cases),
        "Joint Coordinates": lambda: [(0, [*_POSITIONS]), *((0, cells) for cells in joints(commands))],
    }
    return [Sheet(title, partial(_from_the_top, lines_of), "STAAD's output") for title, lines_of in tables.items()]


def _from_the_top(lines: Callable[[], Sequence[Line]]) -> Iterator[Line]:
    return iter(lines())


def _combinations(cases: Mapping[str, LoadCase]) -> list[Line]:
    """One that also has loads of its own is not defined by its factors."""
    found: list[Line] = [(0, ["Name", "Type", "Load", "Factor", "Case Title"])]
    for number, case in cases.items():
        for load, factor in () if case.has_own_loads else case.borrowed:
            found.append((0, [number, case.method, load, factor, cases.get(load, LoadCase()).title]))
    return found


def _reactions(
    path: Path, lines: Sequence[str], commands: Sequence[str], cases: Mapping[str, LoadCase], notices: list[str]
) -> list[Line]:
    """Laid out as the post-processor's table, with a row of units wherever they change."""
    if not (rows := _latest(_rows(path, lines), notices)):
        raise refuse(path, "this STAAD output has no reactions. Add PRINT SUPPORT REACTION, and run STAAD again.")
    z_up = any(re.match(r"SET Z\w* UP", each) for each in commands)
    found: list[Line] = [(0, [*[""] * (3 + z_up), "Vertical"]), (0, [*_HEADINGS])]
    units = None
    for row in rows:
        if row.units != units:
            force, length = units = row.units
            found.append((row.line, ["", "", *[force] * 3, *[f"{force}-{length}"] * 3]))
        case = cases.get(row.case, LoadCase())
        found.append((row.line, [row.joint, row.case, *row.values, case.kind, case.title]))
    return found


def _rows(path: Path, lines: Sequence[str]) -> Iterator[_Printed]:
    """A joint is printed on its first row alone, which may be on the page before."""
    units, joint, analysis = None, "", 0
    for line, text in enumerate(lines, 1):
        if title := _TITLE.match(text):
            units = _UNITS.get(title[1], title[1]), _UNITS.get(title[2], title[2])
        elif "PAGE NO" in text:
            continue
        elif (echo := ECHO.match(text)) or re.match(r"[\s*]*END OF (LATEST|THE STAAD)", text):
            units, joint = None, ""
            analysis += bool(echo and ANALYSIS.match((echo[1] or "").upper()))
        elif units is None or re.match(r"\s*(\*+ *[^\s\d*.-]|\*[^*]|JOINT +LOAD +FORCE-X|[\s*_=-]*$)", text):
            continue  # which takes in the comment that STAAD repeats under the head of each page
        elif not re.match(r"\s*(-?\.?\d|\*)", text):
            units = None if _OTHER_TABLE.search(text) else units
        elif "***" in text:
            message = "a number was too wide for STAAD to print. Print the reactions in larger units, as UNIT KIP FEET."
            raise refuse(path, message, line=line)
        elif (cells := _cells(text)) and (joint := cells[0] or joint):
            yield _Printed(line, joint, cells[1], tuple(map(float, cells[2:])), units, analysis)
        else:
            message = (
                "this row of reactions is not a joint, a load and six numbers. Use STAAD's output as it was saved."
            )
            raise refuse(path, message, line=line)


def _cells(text: str) -> list[str] | None:
    """The joint, which may be empty, the load and six numbers. Wide numbers touch, so STAAD's columns come first."""
    joint, case, fields = text[:7], text[7:12], [text[at : at + 10] for at in range(12, _WIDTH, 10)]
    numbered = re.fullmatch(r" *\d*", joint) and re.fullmatch(r" *\d+", case)
    if len(text.rstrip()) == _WIDTH and numbered and all(map(_FIELD.fullmatch, fields)):
        return [joint.strip(), case.strip(), *fields]
    cells = _NUMBER.findall(text)
    if _NUMBER.sub("", text).strip() or len(cells) not in (7, 8) or not "".join(cells[:-6]).isdigit():
        return None
    return ["", *cells][-8:]


def _latest(rows: Iterator[_Printed], notices: list[str]) -> list[_Printed]:
    """A later analysis replaces an earlier one. Of one result in two units, that with more digits is kept."""
    kept: dict[tuple[str, str], _Printed] = {}
    conflicting = []
    for row in rows:
        old = kept.setdefault(key := (row.joint, row.case), row)
        if old.analysis != row.analysis:
            kept[key] = row
            if (old.values, old.units) != (row.values, row.units):
                notices.append("The file has reactions from more than one analysis, and the last is used.")
        elif old.units != row.units:
            kept[key] = max(old, row, key=lambda each: sum(map(abs, each.values)))
        elif old.values != row.values:
            conflicting.append(row)  # to be refused as a second row, if its case is used
    return [*kept.values(), *conflicting]
