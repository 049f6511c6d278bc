"""From rows of reactions to the loads that each support puts on its foundation."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

from footdoc.advice import Advised
from footdoc.codes.combination_text import family_of
from footdoc.errors import refuse
from footdoc.inputs.fields import FieldError, listed
from footdoc.inputs.loads import Load, Support
from footdoc.reactions import axes, table
from footdoc.reactions.mapping import CaseMap, key_of, some
from footdoc.reactions.settings import Settings
from footdoc.reactions.table import Row

_MAX_ALTERNATIVES = 256
_LARGEST = (1e8, 1e8, 1e8, 1.2e10, 1.2e10)
Values = tuple[float, ...]


@dataclass(frozen=True)
class Reactions:
    """The loads that a table of reactions gives each support.

    `cases` maps the file's names to footdoc's. `notices` say what was skipped or assumed.
    """

    file: str
    cases: Mapping[str, str]
    supports: Mapping[str, Support]
    notices: tuple[str, ...]


def read(path: Path, settings: Settings) -> tuple[Reactions, list[FieldError]]:
    notices: list[str] = []
    rows, layout = table.read(path, settings, notices)
    case_map = CaseMap(rows, settings)
    names, used = case_map.names, case_map.used
    if errors := case_map.errors():
        return Reactions(settings.file, {}, {}, ()), errors
    kept = [row for row in rows if key_of(row.case) in used]
    by_case: dict[str, list[Row]] = defaultdict(list)
    for row in kept:
        by_case[used[key_of(row.case)]].append(row)
    try:
        up = axes.vertical(by_case, layout, settings, notices)
    except ValueError as question:
        return Reactions(settings.file, {}, {}, ()), [(("up",), str(question))]
    if f"F{up}" not in layout.present:
        raise refuse(path, f"there is no column for F{up}. Check reactions.up and reactions.columns.")
    notices += [*layout.notices(up), *case_map.notices(), *axes.dead_load_notices(by_case, up, settings)]
    kept = _with_spectra([axes.with_z_up(row, up) for row in kept], settings, used)
    for case in dict.fromkeys(used.values()):
        if family_of(case) in ("W", "E") and len(same := [names[key] for key in used if used[key] == case]) > 1:
            advice = f"If they are alternatives, give each its own name, such as {case[0]}_1 and {case[0]}_2."
            if _cancel([row for row in kept if used[key_of(row.case)] == case]):
                return Reactions(settings.file, {}, {}, ()), [(("cases",), f"{listed(same)} cancel out. {advice}")]
            notices.append(Advised(f"{listed(same)} are added together as {case}.", advice))
    if any(row.values[5] for row in kept):
        notices.append("Twist about the vertical axis is not checked.")
    by_support: dict[str, dict[str, list[Row]]] = {row.support: defaultdict(list) for row in rows}
    for row in kept:
        by_support[row.support][key_of(row.case)].append(row)
    supports = {name: _support(path, settings, name, own, used, notices) for name, own in by_support.items()}
    for key in used:
        if lacking := [name for name, own in by_support.items() if key not in own]:
            notices.append(f"{names[key]} has no row for support {some(lacking)}, and is taken as zero there.")
    cases = {names[key]: case for key, case in used.items()}
    return Reactions(settings.file, cases, supports, tuple(dict.fromkeys(notices))), []


def _with_spectra(rows: Sequence[Row], settings: Settings, used: Mapping[str, str]) -> list[Row]:
    """An earthquake of no stated kind, with several forces and none negative, is taken as a spectrum too."""
    spectra = set(map(key_of, settings.spectra))
    for key in (key for key, case in used.items() if family_of(case) == "E"):
        own = [row for row in rows if key_of(row.case) == key]
        several = any(sum(map(bool, row.values)) > 2 for row in own)
        spectra |= {key} if several and all(row.unsigned and not row.kind for row in own) else set()
    return [replace(row, kind="spectrum") if key_of(row.case) in spectra else row for row in rows]


def _cancel(rows: Sequence[Row]) -> bool:
    """Whether the cases mostly oppose each other, as wind from two sides does."""
    sums: dict[tuple[str, int], float] = defaultdict(float)
    for row in rows:
        for place, value in enumerate(row.values[:3]):
            sums[row.support, place] += value
    return sum(map(abs, sums.values())) < 0.2 * sum(abs(value) for row in rows for value in row.values[:3])


def _support(
    path: Path,
    settings: Settings,
    name: str,
    rows: Mapping[str, list[Row]],
    used: Mapping[str, str],
    notices: list[str],
) -> Support:
    sign, cases = -1 if settings.signs == "reactions" else 1, dict[str, tuple[Load, ...]]()
    for key, own in rows.items():
        case, loads = used[key], []
        for values in _alternatives(path, own, case, notices):
            if any(abs(value) > most for value, most in zip(values, _LARGEST, strict=True)):
                raise refuse(path, "a reaction is beyond what footdoc covers. Check the units.", line=own[0].line)
            x, y, z, mx, my = (sign * value + 0.0 for value in values)
            loads.append(Load.model_construct(P=0.0 - z, Vx=x, Vy=y, Mx=mx, My=my))
        cases[case] = tuple(dict.fromkeys(one.plus(other) for one in cases.get(case, (Load(),)) for other in loads))
        if len(cases[case]) > _MAX_ALTERNATIVES:
            message = f"too many envelopes or steps add up to {case}. Map each to its own case, such as {case}_x."
            raise refuse(path, message, "reactions.cases", own[0].line)
    return Support(name, cases)


def _alternatives(path: Path, rows: Sequence[Row], case: str, notices: list[str]) -> list[Values]:
    """An envelope or a spectrum gives no signs that act together, so every corner of it is tried."""
    steps: dict[str, Row] = {}
    for row in rows:
        if steps.setdefault(row.step, row).values != row.values:
            message = f"support {row.support} has a second row for {row.case}. Remove one, or tell the supports apart"
            raise refuse(path, f'{message} with reactions.columns.support = "Unique Name".', line=row.line)
    found, first = [row.values[:5] for row in steps.values()], rows[0]
    spectrum = "spec" in first.kind
    enveloped = spectrum or any(step.startswith(("max", "min")) for step in steps)
    if case == "D" and (enveloped or len(found) > 1):
        message = f"{first.case} is an envelope or has steps, and dead load needs one row. Export its last step alone."
        raise refuse(path, message, line=first.line)
    if not enveloped:
        notices += [f"Each step of {first.case} is tried as an alternative."] * (len(found) > 1)
        return found
    notices.append(f"{first.case} is an envelope or a spectrum, so its forces are tried with every mix of extremes.")
    if spectrum or len(found) == 1:
        found += [tuple(-value for value in values) for values in found]
    return list(product(*(dict.fromkeys((max(each), min(each))) for each in zip(*found, strict=True))))
