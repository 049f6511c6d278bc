"""What the page sends, and the edit that it asks for."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

from flask import request
from pydantic import BaseModel, ValidationError

from footdoc.codes.bars import each_way
from footdoc.editor import comments, edits, locks, reactions, sizing
from footdoc.editor.locks import Free
from footdoc.editor.refusals import Malformed


class Asked(BaseModel):
    """The draft, the page that is open, and any edit to make.

    With `free`, which the page always sends, sizing keeps to the locks, and the draft is kept for recovery.
    """

    text: str = ""
    version: str = ""
    page: str = ""
    mark: str = ""
    form: bool = False
    do: str = ""
    path: tuple[str, ...] = ()
    value: str = ""
    unit: str = ""
    factor: str = ""
    units: str = ""
    rows: list[list[str]] = []
    name: str = ""
    marks: list[str] = []
    force: bool = False
    detail: str = "standard"
    free: Free | None = None
    also: list[tuple[str, ...]] = []


def asked() -> Asked:
    try:
        return Asked.model_validate(request.get_json())
    except ValidationError:
        raise Malformed from None


@dataclass(frozen=True)
class Edited:
    """`changes` are those that sizing made, if it ran."""

    text: str
    free: Free
    changes: list[sizing.Changed] | None = None


def edited(file: Path, own: Asked) -> Edited:
    text, path, name, value, free = own.text, own.path, own.name, own.value, own.free or {}
    if own.do in ("size", "group"):
        marks = own.marks or [own.mark]
        if not set(marks) <= set(locks.value_at(tomllib.loads(text), ("foundations",)) or ()):
            raise Malformed(marks)
        if own.do == "size":
            found = sizing.size(file, text, marks, own.free)
        else:
            found = sizing.group(file, text, marks, int(value) if value.isdecimal() else 0, free)
        return Edited(found.text, found.free, found.changes)
    by_name = {
        "": lambda: text,
        "lock": lambda: text,
        "add": lambda: edits.add(text, value, name),
        "upgrade": lambda: edits.upgrade(text),
        "file": lambda: (
            reactions.take_file(file, text, value) if name == "reactions" else edits.take_file(text, name, value)
        ),
        "detach": lambda: edits.detach(text, value),
        "accept": lambda: reactions.accept(file, text, value),
        "case": lambda: reactions.map_case(text, name, value),
        "combination": lambda: reactions.list_combination(file, text, name, value, own.factor),
        "assign": lambda: reactions.assign(file, text, name, value),
        "new comment": lambda: comments.add(text),
    }
    by_path = {
        "set": lambda: edits.set_value(text, path, value, own.unit),
        "column": lambda: edits.set_column(text, path, value),
        "loads": lambda: edits.set_loads(text, path, own.rows),
        "copy": lambda: edits.copy(text, path, name),
        "rename": lambda: edits.rename(text, path, name),
        "delete": lambda: edits.delete(text, path),
        "move": lambda: edits.move(text, path[-1], -1 if value == "up" else 1),
        "comment": lambda: comments.change(text, path, value),
    }
    if not (edit := (by_name | by_path if path else by_name).get(own.do)):
        raise Malformed(own.do)
    return Edited(after := edit(), _locks_after(own, after) if own.free is not None else {})


def _locks_after(own: Asked, text: str) -> Free:
    """A value that is typed is locked, even if it is the same. A new foundation's trial sizes are not."""
    free, path = own.free or {}, own.path
    try:
        tables = tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return free
    if own.do == "add" or (own.do == "lock" and len(path) == 2 and not own.force):
        at = path or ("foundations", " ".join(own.name.split()))
        free = locks.freed(
            free, tables, *((*at, *each) for each, value in sizing.resizable(tables, at[1]).items() if value)
        )
    elif own.do == "lock":
        free = locks.without(free, path) if own.force else locks.freed(free, tables, path)
    elif own.do == "set":
        free = locks.without(free, path[:-1] if each_way(own.value) else path)
    elif own.do in ("copy", "rename"):
        free = locks.copied(free, path, " ".join(own.name.split()))
    return locks.current(free, tables)
