"""The Reactions page: what the table holds, and the edits that map its cases and give its supports their marks."""

import tomllib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from footdoc.editor import tables_read
from footdoc.editor.fields import text_of
from footdoc.editor.forms import identity
from footdoc.editor.locks import value_at
from footdoc.editor.refusals import Malformed, Refused
from footdoc.editor.rewriting import rewritten
from footdoc.errors import InputError
from footdoc.files import inside
from footdoc.inputs import auto
from footdoc.inputs.ranges import matching
from footdoc.reactions import proposals
from footdoc.reactions.mapping import key_of
from footdoc.reactions.settings import IGNORE, Settings
from footdoc.reactions.survey import Survey
from footdoc.symbolic.dependence import KeyPath

CASE_NAMES = {
    "D": "Dead",
    "C": "Collateral",
    "L": "Live",
    "Lr": "Roof live",
    "S": "Snow",
    "R": "Rain",
    "W": "Wind",
    "E": "Earthquake",
    "H": "Earth pressure",
}
PURPOSES = {"service": "Service", "strength": "Strength", "overstrength": "With Ω0"}
_OF_ONE_FILE = ("force_unit", "moment_unit", "up", "signs", "decimal")
_FOR_READING = ("file", "sheet", "columns", *_OF_ONE_FILE)
_ONE_COLUMN = ("spread", "pile_cap", "pier", "wall")


@dataclass(frozen=True)
class Name:
    """One of the file's cases or combinations, with what it is used as, and the choices for that."""

    name: str
    chosen: str
    proposed: str
    options: dict[str, str]
    factor: str = ""
    known_factor: str = ""


def _own(tables: Mapping[str, Any]) -> dict[str, Any]:
    return found if isinstance(found := tables.get("reactions"), dict) else {}


def survey_of(folder: Path, tables: Mapping[str, Any]) -> Survey | None:
    """None if the table cannot be read. The project's errors then say why."""
    with suppress(ValidationError, InputError):
        settings = Settings.model_validate({key: value for key, value in _own(tables).items() if key in _FOR_READING})
        if path := inside(folder, settings.file):
            return tables_read.surveyed(path, settings)
    return None


def _listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def _mapped(own: Mapping[str, Any]) -> dict[str, str]:
    cases = own.get("cases") if isinstance(own.get("cases"), dict) else {}
    assert isinstance(cases, dict)
    ignored = dict.fromkeys((key_of(str(each)) for each in _listed(own.get("ignore"))), IGNORE)
    return {key_of(name): str(case) for name, case in cases.items()} | ignored


def _lists(own: Mapping[str, Any], found: Survey) -> dict[str, tuple[str, object]]:
    """By name, each listed combination's purpose and any factor that is given."""
    names, lists = [*found.cases, *found.combinations], dict[str, tuple[str, object]]()
    for purpose in PURPOSES:
        for entry in _listed(value_at(own, ("combinations", purpose))):
            for pattern, factor in entry.items() if isinstance(entry, dict) else [(str(entry), None)]:
                meant = matching(pattern, names, loosely=True)
                lists |= {name: (purpose, factor) for name in meant if len(meant) == 1 or name not in lists}
    return lists


def cases(tables: Mapping[str, Any], found: Survey) -> Iterator[Name]:
    mapped = _mapped(_own(tables))
    for name, proposed in (found.cases | dict.fromkeys(found.seeming, IGNORE)).items():
        chosen, options = mapped.get(key_of(name), ""), {}
        for family, words in () if name in found.seeming else CASE_NAMES.items():
            options[family] = f"{words} ({family})"
            if family in ("L", "Lr", "S", "W", "E"):
                taken = {other: case for other, case in mapped.items() if other != key_of(name)}
                own = next((each for each in (chosen, proposed) if each.startswith(f"{family}_")), "")
                own = own or proposals.own_name(family, found.titles.get(name) or name, taken)
                options[own] = f"{words}, never with another ({own})"
        options |= {IGNORE: "Not used"} | ({chosen: chosen} if chosen and chosen not in (*options, IGNORE) else {})
        yield Name(name, chosen, options.get(proposed, ""), options)


def combinations(tables: Mapping[str, Any], found: Survey) -> Iterator[Name]:
    lists = _lists(_own(tables), found)
    for name in dict.fromkeys(
        [*found.combinations, *(each for each in found.cases if found.cases[each] in "D?" or each in lists)]
    ):
        purpose, held = found.combinations.get(name, ("", None))
        chosen, factor = lists.get(name, ("", None))
        known = "; ".join(f"{each:g}" for each in held.dead) if held else ""
        yield Name(name, chosen, PURPOSES.get(purpose, ""), PURPOSES, text_of(factor), known)


def _surveyed(file: Path, tables: Mapping[str, Any]) -> Survey:
    if not (found := survey_of(file.parent, tables)):
        raise Refused("The table cannot be read yet. See its error first.")
    return found


def take_file(file: Path, text: str, name: str) -> str:
    """What was chosen for the last table stays, as far as this one has the same names.

    Its units, axes and signs stay only for a new copy of the same file, since another would be misread in silence.
    """
    tables = tomllib.loads(text)
    stale = () if _own(tables).get("file") == name else _OF_ONE_FILE
    own = tables["reactions"] = {key: each for key, each in _own(tables).items() if key not in stale} | {"file": name}
    if not (found := survey_of(file.parent, tables)):
        kept = {key: value for key, value in own.items() if key == "file" or key not in _FOR_READING}
        if found := survey_of(file.parent, {"reactions": kept}):
            own = tables["reactions"] = kept
    if found and isinstance(own.get("cases"), dict):
        names = set(map(key_of, (*found.cases, *found.combinations)))
        own["cases"] = {each: case for each, case in own["cases"].items() if key_of(each) in names}
    if found and "combinations" in own and not _lists(own, found):
        del own["combinations"]
    return rewritten(text, tables)


def accept(file: Path, text: str, use: str) -> str:
    """Take each proposal where nothing is chosen. `use` is cases, combinations, or empty for whichever is proposed."""
    tables = tomllib.loads(text)
    found, own = _surveyed(file, tables), _own(tables)
    if (
        use
        or ("combinations" if "combinations" in own or (not own.get("cases") and "combinations" in found.keys) else "")
    ) == "combinations":
        proposed = {name: (purpose, None) for name, (purpose, _) in found.combinations.items() if purpose}
        _write_lists(own, proposed | _lists(own, found))
    else:
        own.pop("combinations", None)
        mapped, every = _mapped(own), found.cases | dict.fromkeys(found.seeming, IGNORE)
        new = {name: case for name, case in every.items() if case != proposals.UNKNOWN and key_of(name) not in mapped}
        own["cases"] = (own["cases"] if isinstance(own.get("cases"), dict) else {}) | new
    if coordinates := found.keys.get("coordinates"):
        own.setdefault("coordinates", coordinates)
    return rewritten(text, tables)


def map_case(text: str, name: str, case: str) -> str:
    tables = tomllib.loads(text)
    own, mapped = _own(tables), value_at(tables, ("reactions", "cases"))
    mapped = {each: to for each, to in (mapped or {}).items() if key_of(each) != key_of(name) or each == name}
    own["cases"] = {each: to for each, to in (mapped | {name: case}).items() if to}
    auto.put(
        own, ("ignore",), [each for each in _listed(own.get("ignore")) if key_of(str(each)) != key_of(name)] or None
    )
    return rewritten(text, tables)


def list_combination(file: Path, text: str, name: str, purpose: str, factor: str) -> str:
    if purpose and purpose not in PURPOSES:
        raise Malformed(purpose)
    tables = tomllib.loads(text)
    value: object = factor.strip() or None
    with suppress(ValueError):
        numbers = [float(each) for each in factor.replace(",", ";").split(";")]
        value = numbers if len(numbers) > 1 else numbers[0]
    _write_lists(_own(tables), _lists(_own(tables), _surveyed(file, tables)) | {name: (purpose, value)})
    return rewritten(text, tables)


def _write_lists(own: dict[str, Any], lists: Mapping[str, tuple[str, object]]) -> None:
    own["combinations"] = {}
    for purpose in PURPOSES:
        names = {name: factor for name, (each, factor) in lists.items() if each == purpose}
        if names or purpose != "overstrength":
            entries = [name if factor is None else {name: factor} for name, factor in names.items()]
            own["combinations"][purpose] = entries


def takers(tables: Mapping[str, Any]) -> dict[KeyPath, str]:
    """Each foundation or column that may have supports, with its name."""
    found: dict[KeyPath, str] = {}
    for mark, table in every.items() if isinstance(every := tables.get("foundations"), dict) else ():
        if value_at(table, ("type",)) in _ONE_COLUMN:
            found["foundations", mark] = mark
        for name in columns if isinstance(columns := value_at(table, ("columns",)), dict) else ():
            found["foundations", mark, "columns", name] = f"{mark}, column {name}"
    return found


def served(tables: Mapping[str, Any], supports: list[str]) -> dict[KeyPath, list[str]]:
    every, found = dict.fromkeys(supports), {}
    for path in takers(tables):
        typed = [str(each).strip() for each in _listed(value_at(tables, (*path, "supports")))]
        names = (
            supports if [each.lower() for each in typed] == ["all"] else [n for t in typed for n in matching(t, every)]
        )
        found[path] = list(dict.fromkeys(names))
    return found


def assign(file: Path, text: str, support: str, taker: str) -> str:
    """Move one support to a foundation or a column, or to none. With no support, move all that have no mark."""
    tables = tomllib.loads(text)
    supports = _surveyed(file, tables).supports
    every = served(tables, supports)
    taken = {name for names in every.values() for name in names}
    moved = {support} if support else set(supports) - taken
    for path, names in every.items():
        kept = set(names) - moved
        if identity(path) == taker:
            kept = moved if len(path) > 2 else kept | moved
        if kept != set(names):
            auto.put(tables, (*path, "supports"), [name for name in supports if name in kept] or None)
    return rewritten(text, tables)
