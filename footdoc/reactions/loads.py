"""From a table of reactions to the loads that each support puts on its foundation."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from footdoc.advice import Advised
from footdoc.codes.combination_text import family_of
from footdoc.codes.standing import Standing
from footdoc.errors import refuse
from footdoc.inputs.fields import FieldError, listed
from footdoc.inputs.loads import Support
from footdoc.reactions import axes, coordinates, table
from footdoc.reactions.alternatives import loads_at
from footdoc.reactions.mapping import CaseMap, key_of, some
from footdoc.reactions.rows import Row, at_lines
from footdoc.reactions.settings import Settings, Up
from footdoc.reactions.standing import CombinationMap
from footdoc.reactions.totals import Total, totals_of


@dataclass(frozen=True)
class Reactions:
    """The loads that a table of reactions gives each support.

    `cases` maps the file's names to footdoc's, unless its `combinations` are used. `notices` say what was skipped or
    assumed. `up` and `signs` are the file's own.
    """

    file: str
    cases: Mapping[str, str]
    supports: Mapping[str, Support]
    notices: tuple[str, ...]
    combinations: tuple[Standing, ...] = ()
    totals: Mapping[str, Total] = field(default_factory=dict)
    up: Up = "z"
    signs: str = "reactions"
    coordinates_file: str = ""

    @property
    def has_positions(self) -> bool:
        return any(each.position for each in self.supports.values())


class _Question(Exception):
    """Holds the errors that the project's keys can answer."""


def read(path: Path, settings: Settings, folder: Path | None = None) -> tuple[Reactions, list[FieldError]]:
    """`folder` is the project's."""
    try:
        return _read(path, settings, folder or path.parent), []
    except _Question as question:
        return Reactions(settings.file, {}, {}, ()), list(question.args)


def _read(path: Path, settings: Settings, folder: Path) -> Reactions:
    notices: list[str] = []
    found = table.read(path, settings, notices)
    names, used, standing, remarks = _chosen(found, settings)
    by_key: dict[str, list[Row]] = {key: [] for key in used}
    for row in found.rows:
        by_key.get(key_of(row.case), []).append(row)
    by_case = _for_axes(by_key, used, standing)
    try:
        up = axes.vertical(by_case, found.layout, settings, notices)
    except ValueError as question:
        raise _Question((("up",), str(question))) from None
    if f"F{up}" not in found.layout.present:
        raise refuse(path, f"there is no column for F{up}. Check reactions.up and reactions.columns.")
    notices += [*found.layout.notices(up), *remarks, *axes.dead_load_notices(by_case, up, settings)]
    kept = [row for rows in by_key.values() for row in rows]
    notices += _blank_notices(path, kept, up)
    _mark_spectra(by_key, settings, used)
    axes.turn_z_up(kept, up)
    notices += _sum_notices(by_key, names, used)
    if any(row.values[5] for row in kept):
        notices.append("Twist about the vertical axis is not checked.")
    positions = coordinates.read(path, folder, found, settings, up, notices)
    totals = {names[key]: totals_of(rows, settings) for key, rows in by_key.items()}
    by_support: dict[str, list[Row]] = {name: [] for name in found.reader.firsts}
    for row in found.rows:
        by_support[row.support] += [row] * (key_of(row.case) in used)
    for key, rows in () if standing else by_key.items():
        if lacking := [name for own in [{row.support for row in rows}] for name in by_support if name not in own]:
            notices.append(f"{names[key]} has no row for support {some(lacking)}, and is taken as zero there.")
    for each in (found.rows, kept, by_key, by_case):  # so that a large table is not held twice
        each.clear()
    supports, said = {}, dict.fromkeys(notices)
    for name in list(by_support):
        rows = by_support.pop(name)
        cases = loads_at(path, settings, rows, used, said)
        supports[name] = Support(name, cases, standing, positions.get(name), any(row.per_length for row in rows))
    mapped = {} if standing else {names[key]: case for key, case in used.items()}
    own_file = settings.coordinates if coordinates.file_of(folder, settings) else ""
    return Reactions(settings.file, mapped, supports, tuple(said), standing, totals, up, settings.signs, own_file)


def _chosen(
    found: table.Table, settings: Settings
) -> tuple[Mapping[str, str], Mapping[str, str], tuple[Standing, ...], list[str]]:
    """By key, the file's name and footdoc's for all that is used. Then any combinations, and the notices."""
    if not settings.combinations:
        cases = CaseMap(found.rows, settings)
        if errors := cases.errors():
            raise _Question(*errors)
        return cases.names, cases.used, (), list(cases.notices())
    lists = CombinationMap(found, settings)
    if lists.errors:
        raise _Question(*lists.errors)
    own = {key_of(each.name): each for each in lists.listed}
    names, used = {key: each.name for key, each in own.items()}, {key: each.case for key, each in own.items()}
    return names, used, tuple(lists.listed), list(lists.notices())


def _for_axes(
    by_key: Mapping[str, list[Row]], used: Mapping[str, str], standing: Sequence[Standing]
) -> dict[str, list[Row]]:
    """Combinations with no wind or earthquake show which way is down, as dead load does."""
    if standing:
        calm = [each for each in standing if not (each.has("W") or each.has("E"))] or standing
        return {"D": [row for each in calm for row in by_key[key_of(each.name)]]}
    by_case: dict[str, list[Row]] = defaultdict(list)
    for key, rows in by_key.items():
        by_case[used[key]] += rows
    return by_case


def _blank_notices(path: Path, rows: Sequence[Row], up: Up) -> list[str]:
    """A blank shear or moment is usually one that the support does not resist. A blank vertical force may be lost."""
    blank = [row for row in rows if row.blank]
    for row in blank:
        if f"F{up}" in row.blank:
            message = f"the vertical force of support {row.support} under {row.case} is blank. Write a number, or 0."
            raise refuse(path, message, f"F{up}", row.line)
    lines = sorted(row.line for row in blank)
    return (
        [Advised("Blank shears and moments in the table are taken as zero.", f"See {at_lines(lines)}.")]
        if lines
        else []
    )


def _mark_spectra(by_key: Mapping[str, Sequence[Row]], settings: Settings, used: Mapping[str, str]) -> None:
    """An earthquake of no stated kind, with several forces and none negative, is taken as a spectrum too."""
    named = set(map(key_of, settings.spectra))
    for key, rows in by_key.items():
        seems = family_of(used[key]) == "E" and any(sum(map(bool, row.values)) > 2 for row in rows)
        if (
            key in named
            or key.endswith("(rs)")
            or (seems and all(min(row.values) >= 0 and not row.kind for row in rows))
        ):
            for row in rows:
                row.kind = "spectrum"


def _sum_notices(by_key: Mapping[str, Sequence[Row]], names: Mapping[str, str], used: Mapping[str, str]) -> list[str]:
    notices: list[str] = []
    for case in dict.fromkeys(each for each in used.values() if family_of(each) in ("W", "E")):
        if len(keys := [key for key in used if used[key] == case]) > 1:
            same = listed(names[key] for key in keys)
            advice = f"If they are alternatives, give each its own name, such as {case[0]}_1 and {case[0]}_2."
            if _cancel([row for key in keys for row in by_key[key]]):
                raise _Question((("cases",), f"{same} cancel out. {advice}"))
            notices.append(Advised(f"{same} are added together as {case}.", advice))
    return notices


def _cancel(rows: Sequence[Row]) -> bool:
    """Whether the cases mostly oppose each other, as wind from two sides does."""
    sums: dict[tuple[str, int], float] = defaultdict(float)
    for row in rows:
        for place, value in enumerate(row.values[:3]):
            sums[row.support, place] += value
    return sum(map(abs, sums.values())) < 0.2 * sum(abs(value) for row in rows for value in row.values[:3])
