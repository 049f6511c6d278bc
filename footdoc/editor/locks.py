"""Which sizes sizing may change. A size is locked unless it is a trial one, or sizing chose it, or it was unlocked."""

import json
from collections.abc import Container, Iterator, Mapping
from typing import Any

from footdoc.editor.fields import text_of
from footdoc.inputs import auto
from footdoc.inputs.keys import Auto, KeyInfo
from footdoc.symbolic.dependence import KeyPath

Free = dict[str, str]
"""Each unlocked size, with the value that it had. So any other value, wherever it is typed, locks it again."""


def is_lockable(key: KeyInfo) -> bool:
    return key.auto not in (None, Auto.DEFAULT)


def is_locked(path: KeyPath, value: object, free: Container[str]) -> bool:
    return value is not None and not auto.is_auto(value) and json.dumps(path) not in free


def value_at(tables: object, path: KeyPath) -> Any:
    """None if there is none."""
    for key in path:
        tables = tables.get(key) if isinstance(tables, dict) else None
    return tables


def paths_of(free: Free, under: KeyPath = ()) -> Iterator[KeyPath]:
    for each in free:
        try:
            path = tuple(map(str, json.loads(each)))
        except (ValueError, TypeError):
            continue
        if path[: len(under)] == under:
            yield path


def freed(free: Free, tables: Mapping[str, Any], *paths: KeyPath) -> Free:
    return free | {json.dumps(path): text_of(value) for path in paths if (value := value_at(tables, path)) is not None}


def without(free: Free, path: KeyPath) -> Free:
    gone = set(map(json.dumps, paths_of(free, path)))
    return {key: value for key, value in free.items() if key not in gone}


def current(free: Free, tables: Mapping[str, Any]) -> Free:
    found = {json.dumps(path): text_of(value_at(tables, path)) for path in paths_of(free)}
    return {key: value for key, value in found.items() if value and free.get(key) == value}


def copied(free: Free, old: KeyPath, name: str) -> Free:
    """For a table that is copied or renamed."""
    moved = {(*old[:-1], name, *path[len(old) :]): free.get(json.dumps(path), "") for path in paths_of(free, old)}
    return free | {json.dumps(path): value for path, value in moved.items()}
