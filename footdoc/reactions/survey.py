"""What a file of reactions holds, and the keys that a project would need to read it."""

from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from footdoc.codes.combination_text import family_of
from footdoc.errors import InputError
from footdoc.inputs.fields import listed, shown
from footdoc.reactions import axes, coordinates, proposals, table, wide
from footdoc.reactions.cells import size_of, text_of
from footdoc.reactions.formulas import Contents
from footdoc.reactions.mapping import CaseMap, key_of, some
from footdoc.reactions.proposals import UNKNOWN
from footdoc.reactions.rows import Row
from footdoc.reactions.settings import IGNORE, Settings
from footdoc.reactions.standing import Meanings
from footdoc.reactions.table import Table
from footdoc.reactions.totals import Total, totals_of
from footdoc.units.kinds import LENGTH

_SHOWN_LINES = 60
_STAND_INS = {"force_unit": "kip", "moment_unit": "kip-ft"}


@dataclass
class Survey:
    """`keys` are the proposed table of the project file. Each that holds a question mark has one of the `questions`."""

    layout: str
    sheet: str
    units: list[str]
    supports: list[str]
    keys: dict[str, object]
    up: str = ""
    cases: dict[str, str] = field(default_factory=dict)
    combinations: dict[str, tuple[str, Contents | None]] = field(default_factory=dict)
    """Each one's likely list, and what it holds."""
    seeming: list[str] = field(default_factory=list)
    """Those that only their names show to be combinations."""
    titles: dict[str, str] = field(default_factory=dict)
    first_lines: list[list[str]] = field(default_factory=list)
    totals: dict[str, Total] = field(default_factory=dict)
    positions: str = ""
    notices: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)


def survey(path: Path, settings: Settings) -> Survey:
    given = {key: value for key, value in settings if key in settings.model_fields_set and value}
    found, notices, lacking = _read(path, settings)
    units = [each for each in found.reader.every_unit if each not in map(_STAND_INS.get, lacking)]
    own = Survey(
        found.layout.program, found.found.sheet.title, units, list(found.reader.firsts), given, notices=notices
    )
    for key in lacking:
        own.keys[key] = UNKNOWN
        own.questions.append(
            f'What is the {key.replace("_", " ")}? The file does not say. Give it, as in "{_STAND_INS[key]}".'
        )
    lines = (found.found.headings, *(cells for _, cells in islice(found.found.lines(), _SHOWN_LINES)))
    own.first_lines = [[text_of(each) for each in cells[:20]] for cells in lines if any(cells)]
    _sort_names(own, found, settings)
    _find_up(own, found, settings, has_units=not lacking)
    _find_positions(own, found)
    return own


def _read(path: Path, settings: Settings) -> tuple[Table, list[str], list[str]]:
    """With the notices, and the keys of any units that had to be made up to read the rest."""
    lacking: list[str] = []
    while True:
        notices: list[str] = []
        try:
            trial = settings.model_copy(update={key: _STAND_INS[key] for key in lacking})
            return table.read(path, trial, notices), notices, lacking
        except InputError as error:
            key = error.problems[0].key.removeprefix("reactions.")
            if key not in _STAND_INS or key in lacking or getattr(settings, key):
                raise
            lacking.append(key)


def _sort_names(own: Survey, found: Table, settings: Settings) -> None:
    """Load cases are proposed, unless the combinations hold a load that has no case."""
    names, meanings = CaseMap(found.rows, settings), Meanings(found, {})
    combined = {key: row for key, row in names.rows.items() if key in names.combined | names.seeming}
    own.cases = proposals.cases({key: row for key, row in names.rows.items() if key not in combined})
    own.seeming = [row.case for key, row in names.rows.items() if key in names.seeming]
    own.titles = {row.case: row.title for row in names.rows.values() if row.title}
    for row in combined.values():
        contents = meanings.of(row.case)[0]
        own.combinations[row.case] = proposals.purpose(row.title or row.case, contents), contents
    families = set(map(family_of, own.cases.values()))
    held = {family for _, each in own.combinations.values() if each for family, _ in each.holds or ()}
    if combined and UNKNOWN not in families and (({"D"} | held) - families or families - {IGNORE} == {"D"}):
        dead = [name for name, case in own.cases.items() if case == "D"]
        own.combinations |= {name: ("service", Contents((1.0,), ())) for name in dead if len(dead) == 1}
        _propose_lists(own)
        return
    own.keys["cases"] = own.cases
    if seeming := own.seeming:
        own.keys["ignore"] = seeming
        own.notices.append(f"{some(seeming)} seem to be combinations. Make sure that each load in them has a case.")
    if unknown := [shown(name) for name, case in own.cases.items() if case == UNKNOWN]:
        own.questions.append(f'What load is {some(unknown)}? Give D, C, L, Lr, S, R, W, E, H or "{IGNORE}".')
    if own.layout == wide.PROGRAM and "L" in own.cases.values() and "Lr" not in own.cases.values():
        own.notices.append("A metal building's live load is usually on its roof. If so, map it to Lr.")
    if apart := [case for case in own.cases.values() if case.startswith(("L_", "Lr_", "S_"))]:
        own.notices.append(f"{listed(apart)} look like alternatives, and each is then taken as the total load.")


def _propose_lists(own: Survey) -> None:
    lists = {
        purpose: {name: None if held else UNKNOWN for name, (each, held) in own.combinations.items() if each == purpose}
        for purpose in ("service", "strength")
    }
    own.keys["combinations"] = {
        purpose: [name if value is None else {name: value} for name, value in names.items()]
        for purpose, names in lists.items()
    }
    if unsorted := [shown(name) for name, (purpose, _) in own.combinations.items() if not purpose]:
        own.questions.append(f"Is {some(unsorted)} for service, strength or overstrength? Add each to its list.")
    if empty := [purpose for purpose in lists if not lists[purpose] and not unsorted]:
        own.questions.append(f"Which combinations are for {listed(empty)}? Export them too, or export the load cases.")
    if unknown := [shown(name) for name, (_, held) in own.combinations.items() if not held]:
        own.questions.append(
            f"What is the factor on D in {some(unknown)}? Give it, as in {{ {unknown[0]} = 1.2 }}, "
            "or [0.9, 1.2] for an envelope."
        )


def _find_up(own: Survey, found: Table, settings: Settings, *, has_units: bool) -> None:
    by_name: dict[str, list[Row]] = {}
    for row in found.rows:
        by_name.setdefault(key_of(row.case), []).append(row)
    by_case: dict[str, list[Row]] = {}
    for name, case in (own.cases if "cases" in own.keys else dict.fromkeys(own.combinations, "D")).items():
        by_case.setdefault(case, []).extend(by_name[key_of(name)])
    try:
        own.up = up = axes.vertical(by_case, found.layout, settings, own.notices)
    except ValueError as question:
        own.keys["up"] = UNKNOWN
        own.questions.append(str(question)[0].upper() + str(question)[1:])
        return
    own.notices += found.layout.notices(up)
    axes.turn_z_up(found.rows, up)
    for name in (*own.cases, *own.combinations) if has_units else ():
        own.totals[name] = totals_of(by_name[key_of(name)], settings)


def _find_positions(own: Survey, found: Table) -> None:
    if "x" in found.found.columns:
        own.positions = "In the table"
        if not size_of(found.reader.units["x"], LENGTH):
            own.positions += ", with no unit. For a foundation plan, add length_unit"
    elif title := coordinates.sheet_with(found):
        own.positions, own.keys["coordinates"] = f"In {shown(title)}", title
