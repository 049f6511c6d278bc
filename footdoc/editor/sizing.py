"""Sizing foundations in the draft, and grouping their supports into marks."""

import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from footdoc.advice import finding
from footdoc.checks.calculation import Sizing
from footdoc.editor import labels, locks, tables_read
from footdoc.editor.fields import text_of
from footdoc.editor.forms import model_at
from footdoc.editor.locks import Free, value_at
from footdoc.editor.refusals import Refused
from footdoc.editor.rewriting import rewritten
from footdoc.inputs import auto
from footdoc.inputs.design import MAX_GROUPS
from footdoc.inputs.fields import listed
from footdoc.inputs.keys import Resize, key_at
from footdoc.project.choosing import grouped, sized
from footdoc.project.model import Project
from footdoc.project.pinning import pin
from footdoc.project.reader import ProjectReader
from footdoc.project.sized import SizedProject
from footdoc.project.toml_file import leaves
from footdoc.report.labels import label_of
from footdoc.symbolic.dependence import KeyPath

_CHECK_NAME = re.compile(r"(?<=Nothing fits: )\S+")


@dataclass(frozen=True)
class Changed:
    mark: str
    label: str
    old: str
    new: str
    why: str


@dataclass(frozen=True)
class Sized:
    text: str
    free: Free
    changes: list[Changed]


def resizable(tables: Mapping[str, Any], mark: str) -> dict[KeyPath, str | None]:
    """All of a foundation's sizes and main bars, each with what opens it."""
    at = ("foundations", mark)
    return auto.AutoValues(model_at(tables, at)[0], tables["foundations"][mark]).reopened()


def _open(tables: dict[str, Any], mark: str, free: Free | None) -> bool:
    """Make "auto" what is unlocked, and say whether anything is. With no locks, all is opened if nothing is open."""
    model, table = model_at(tables, ("foundations", mark))[0], tables["foundations"][mark]
    if table.get("bars") == "none" and ("foundations", mark, "bars") in locks.paths_of(free or {}):
        table["bars"] = {"x": "auto", "y": "auto"}  # sizing left it plain, and may choose otherwise
    every = resizable(tables, mark)
    if free is None:
        opened = {} if auto.AutoValues(model, table).paths else every
    else:
        paths = (path[2:] for path in locks.paths_of(free, ("foundations", mark)))
        opened = {path: "auto" for path in paths if (key := key_at(model, path)) and key.auto}
        follows = (path for path in every if (key := key_at(model, path)) and key.resize is Resize.REMOVED)
        opened |= {path: None for path in follows if any(each[:-1] == path[:-1] for each in opened)}
    for path, value in opened.items():
        auto.put(table, path, value)
    return bool(auto.AutoValues(model, table).paths)


def _project(file: Path, text: str, tables: Mapping[str, Any], marks: Sequence[str]) -> Project:
    reading = ProjectReader(file, text, tables_read.reactions)
    reading.tables = {key: each for key, each in tables.items() if key != "comments"}
    reading.tables["foundations"] = {mark: tables["foundations"][mark] for mark in marks}
    return reading.project()


def size(file: Path, text: str, marks: Sequence[str], free: Free | None) -> Sized:
    before, tables = tomllib.loads(text), tomllib.loads(text)
    if not (marks := [mark for mark in marks if _open(tables, mark, free)]):
        raise Refused("Every size is locked. Unlock those that footdoc may choose.")
    project = _project(file, text, tables, marks)
    found = sized(SizedProject(replace(project, reactions=None), {}))
    return _pinned(text, before, tables, found, free or {})


def group(file: Path, text: str, marks: Sequence[str], most: int, free: Free) -> Sized:
    """Pool these marks' supports and any that have no mark. The new marks are like the first, but for their sizes."""
    before, tables = tomllib.loads(text), tomllib.loads(text)
    if not (marks and 1 <= most <= MAX_GROUPS):
        raise Refused(f"Choose the marks to group, and from 1 to {MAX_GROUPS} groups.")
    first, every = marks[0], tables["foundations"]
    if len({every[mark].get("type") for mark in marks}) > 1:
        raise Refused("Only foundations of one type can be grouped.")
    others = [mark for mark in every if mark not in marks]
    taken = (
        {each.name for own in _project(file, text, tables, others).foundations.values() for each in own.served}
        if others
        else set()
    )
    if not _open(tables, first, free):
        raise Refused(f"Every size of {first} is locked. Unlock those that may differ between the groups.")
    for mark in marks[1:]:
        _require_alike(tables, mark, first, free)
    every[first]["supports"] = "all"
    project = _project(file, text, tables, [first])
    if not (
        (own := tuple(each for each in project.foundations[first].served if each.name not in taken))
        and project.reactions
    ):
        raise Refused("Other marks have all of the supports.")
    reactions = replace(project.reactions, supports={each.name: replace(each, position=None) for each in own})
    template = project.foundations[first].model_copy(update={"supports": tuple(reactions.supports.values())})
    stem = _stem(first, others)
    project = replace(project, foundations={stem: template}, open={stem: project.open[first]}, reactions=reactions)
    found, table = sized(grouped(project, most)), every[first]
    if clash := [mark for mark in found.project.foundations if mark in others]:
        raise Refused(f"There is already a {clash[0]}. Group it too, or rename it.")
    for mark in marks:
        del every[mark]
        free = locks.without(free, ("foundations", mark))
    for mark, foundation in found.project.foundations.items():
        every[mark] = deepcopy(table) | {"supports": [each.name for each in foundation.served]}
    for owner in (tables, *(every[mark] for mark in found.project.foundations)):
        if isinstance(owner.get("design"), dict) and not any(_is_pending(tables, mark) for mark in others):
            owner["design"].pop("groups", None)
    return _pinned(text, before, tables, found, free)


def _require_alike(tables: dict[str, Any], mark: str, first: str, free: Free) -> None:
    """The new marks are copies of the first, so whatever else is another's own would be lost."""
    _open(tables, mark, free)
    own, kept = (dict(leaves(tables["foundations"][each])) for each in (mark, first))
    differing = [
        labels.whole_label(("foundations", mark, *path), tables).lower() if path[0] != "loads" else "typed loads"
        for path in own | kept
        if path not in (("supports",), ("design", "groups"))
        and own.get(path) != kept.get(path)
        and not auto.is_auto(own.get(path, kept.get(path)))
    ]
    if differing:
        raise Refused(
            f"Grouping would lose what {mark} has unlike {first}: {listed(list(dict.fromkeys(differing)))}. "
            f"Leave {mark} out, or make them alike and unlock their sizes."
        )


def _stem(mark: str, others: Sequence[str]) -> str:
    """Grouping F-1 and F-2 again gives F-1, F-2 and F-3."""
    stem, _, number = mark.rpartition("-")
    return stem if stem and number.isdigit() and stem not in others else mark


def _is_pending(tables: Mapping[str, Any], mark: str) -> bool:
    return bool(auto.AutoValues(model_at(tables, ("foundations", mark))[0], tables["foundations"][mark]).paths)


def _pinned(text: str, before: Mapping[str, Any], tables: dict[str, Any], found: SizedProject, free: Free) -> Sized:
    changes: list[Changed] = []
    for mark, sizing in found.sizings.items():
        if sizing.blocked:
            locked = [
                labels.whole_label(path, tables).lower()
                for path in (("foundations", mark, *each) for each, value in resizable(tables, mark).items() if value)
                if not auto.is_auto(value_at(tables, path))
            ]
            why = _CHECK_NAME.sub(lambda name: label_of(name[0].split(".")).lower(), " ".join(sizing.blocked))
            raise Refused(f"{mark}: {why}" + f" These are locked: {listed(locked)}." * bool(locked))
        pin(tables["foundations"][mark], found.project.foundations[mark].type, sizing)
        free = locks.freed(free, tables, *(("foundations", mark, *each.path) for each in sizing.choices))
        if value_at(tables, bars := ("foundations", mark, "bars")) == "none" and any(
            each.path == ("bars", "x") for each in sizing.choices
        ):
            free = locks.freed(free, tables, bars)
        changes += _changes(before, tables, mark, sizing)
    return Sized(rewritten(text, tables), free, changes)


def _changes(before: Mapping[str, Any], after: Mapping[str, Any], mark: str, sizing: Sizing) -> Iterator[Changed]:
    """The choices, and then what was removed because it went with the old ones."""
    at, reasons = ("foundations", mark), {choice.path: finding(choice.why) for choice in sizing.choices}
    for path, _ in leaves(value_at(before, at) or {}):
        if path[0] != "design" and value_at(after, (*at, *path)) is None:
            reasons.setdefault(path, "The design that was chosen has none.")
    for path, why in reasons.items():
        old, new = value_at(before, (*at, *path)), value_at(after, (*at, *path))
        if old != new:
            yield Changed(mark, labels.whole_label((*at, *path), after), text_of(old), text_of(new) or "none", why)
