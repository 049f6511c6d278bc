"""What differs between two states of a project: its inputs, and the results of its checks."""

import json
import math
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from footdoc.checks.loads import COMPONENTS
from footdoc.project.model import Project
from footdoc.project.results import Results
from footdoc.report.project_files import sha256
from footdoc.units.display import format_quantity, format_ratio
from footdoc.units.kinds import PER_LENGTH, SPAN

ROUND_OFF = 1e-6


@dataclass(frozen=True)
class State:
    """One foundation in one revision. `values` are the inputs as text, by key. `results` is as in results.json."""

    values: Mapping[str, str]
    results: Mapping[str, Any]


@dataclass(frozen=True)
class Change:
    """An empty side did not exist."""

    mark: str
    key: str
    old: str
    new: str


def state_of(project: Project, results: Results, files: Mapping[str, bytes]) -> State:
    tables = tomllib.loads(project.text)
    values = dict(_flat({key: each for key, each in tables.items() if key not in ("comments", "source", "expect")}))
    for mark, found in results.foundations.items():
        values |= {f"foundations.{mark}.{key}": f"{each.value or 'none'} (auto)" for key, each in found.chosen.items()}
        if served := project.foundations[mark].served:
            values[f"foundations.{mark}.supports"] = ", ".join(each.name for each in served)
    uncovered = set(project.uncovered)
    for name, support in project.reactions.supports.items() if project.reactions else ():
        if support.position:
            position = (format_quantity(each, SPAN, project.info.units, 6) for each in support.position)
            values[f"support {name}.position"] = ", ".join(position)
        for case, loads in () if support.combinations and name in uncovered else support.cases.items():
            for component, (whole, _) in COMPONENTS.items():
                kind = PER_LENGTH[whole] if support.per_length else whole
                if amounts := sorted({getattr(load, component) for load in loads} - {0}):
                    shown = (format_quantity(each, kind, project.info.units, 6) for each in amounts)
                    values[f"support {name}.{case}.{component}"] = ", ".join(shown)
    values |= {f"file {name}": f"SHA-256 {sha256(data)[:12]}" for name, data in list(files.items())[1:]}
    return State(values, json.loads(results.to_json()))


def _flat(table: Mapping[str, Any], at: str = "") -> Iterator[tuple[str, str]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{at}{key}.")
        else:
            yield at + key, _text(value)


def _text(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_text, value))}]"
    return str(value).lower() if isinstance(value, bool) else " ".join(str(value).split())


def of_inputs(old: State, new: State) -> list[Change]:
    pairs = ((key, old.values.get(key, ""), new.values.get(key, "")) for key in {**new.values, **old.values})
    return [Change("", *pair) for pair in pairs if pair[1] != pair[2]]


def of_checks(old: Mapping[str, Any], new: Mapping[str, Any], *, amounts: bool = False) -> list[Change]:
    """The checks whose ratio or status differs or, with `amounts`, whose demand or capacity does."""
    found = []
    for mark in {**new["foundations"], **old["foundations"]}:
        before, after = (results["foundations"].get(mark) for results in (old, new))
        if not (before and after) or before["status"] != after["status"]:
            found.append(Change(mark, "(whole)", *(each["status"] if each else "" for each in (before, after))))
        for name in {**after["checks"], **before["checks"]} if before and after else ():
            one, other = before["checks"].get(name), after["checks"].get(name)
            keys = ("status", "ratio", "demand", "capacity")[: 4 if amounts else 2]
            if not (one and other and all(_same(one[key], other[key]) for key in keys)):
                found.append(Change(mark, name, *_told_apart(one, other)))
    return found


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return one["unit"] == other["unit"] and _same(one["value"], other["value"])
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=ROUND_OFF, abs_tol=1e-9)
    return bool(one == other)


def _told_apart(*checks: Mapping[str, Any] | None) -> list[str]:
    """Values in words, with as much detail as shows their difference."""

    def words(check: Mapping[str, Any], detail: int) -> str:
        ratio = check["ratio"]
        text = "" if ratio is None else f"{ratio:.{2 * detail}f} " if detail > 1 else f"{format_ratio(ratio)} "
        sides = (each["value"] if isinstance(each, dict) else each for each in (check["demand"], check["capacity"]))
        return text + str(check["status"]) + f" ({' / '.join(f'{each or 0:.7g}' for each in sides)})" * (detail > 3)

    tried = [[words(check, detail) if check else "" for check in checks] for detail in (1, 2, 3, 4)]
    return next((pair for pair in tried if pair[0] != pair[1]), tried[0])
