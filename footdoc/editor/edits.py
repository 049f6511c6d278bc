"""Each thing that the page can do to a project's text."""

import re
import tomllib
from collections.abc import Sequence
from copy import deepcopy
from pathlib import Path as FilePath
from typing import Any

from footdoc.codes.bars import each_way
from footdoc.codes.combination_text import case_name
from footdoc.editor import columns, sizing
from footdoc.editor.fields import value_of
from footdoc.editor.forms import field_at
from footdoc.editor.locks import value_at
from footdoc.editor.refusals import Malformed
from footdoc.editor.refusals import Refused as Refused
from footdoc.editor.rewriting import UNEDITABLE, put, rewritten
from footdoc.inputs import auto
from footdoc.inputs.keys import keys_of
from footdoc.project import formats, placeholders, rewriting, starter
from footdoc.project.reader import foundation_type
from footdoc.symbolic.dependence import KeyPath
from footdoc.units.kinds import System

_ATTACHMENTS = ("project", "attachments")


def system_of(tables: dict[str, Any]) -> System:
    own = tables.get("project")
    return "SI" if isinstance(own, dict) and str(own.get("units")).strip().upper() == "SI" else "US"


def set_value(text: str, path: KeyPath, typed: str, unit: str = "") -> str:
    """Bars that are called out each way go into both of their fields."""
    tables = tomllib.loads(text)
    value = value_of(field_at(tables, path), typed, system_of(tables), unit)
    if (bars := each_way(value)) and path[-1] in ("x", "y") and path[-2].endswith("bars"):
        return set_value(set_value(text, (*path[:-1], "x"), bars), (*path[:-1], "y"), bars)
    if value == "none" and len(path) > 3 and path[-1] == "x" and field_at(tables, path[:-1]).accepts.none:
        path = path[:-1]  # the whole mat is "none"
    text = placeholders.confirmed(text, path)
    return rewriting.keeping_comments(text, put(text, tables, path, value))


def set_column(text: str, path: KeyPath, kind: str) -> str:
    """`path` leads to the column's table."""
    tables = tomllib.loads(text)
    if kind not in (*columns.KINDS, columns.NONE) or not field_at(tables, path).table:
        raise Malformed(kind)
    if kind == columns.NONE:
        auto.put(tables, path, None)
        return rewritten(text, tables)
    if not isinstance(value_at(tables, path), dict):
        auto.put(tables, path, {})
    column = value_at(tables, path)
    columns.change(column, value_at(tables, path[:2]) if len(path) == 3 else column, kind, system_of(tables))
    return rewritten(text, tables)


def set_loads(text: str, path: KeyPath, rows: Sequence[Sequence[str]]) -> str:
    tables, loads = tomllib.loads(text), {}
    if not (model := field_at(tables, path).table):
        raise Malformed(path)
    for case, *cells in ([cell.strip() for cell in row] for row in rows if row):
        case = case_name(case) or case
        if case in loads:
            raise Refused(f"Load case {case} is in two rows. Keep one.")
        if any(cells) and not case:
            raise Refused("A row has loads but no case. Name it, as in D, L or W.")
        if case:
            values = zip(keys_of(model).values(), cells, strict=False)
            loads[case] = {each.name: value_of(each, cell, system_of(tables)) for each, cell in values if cell}
    return put(text, tables, path, loads or None)


def _free(table: object, name: str) -> str:
    if not (name := " ".join(name.split())):
        raise Refused("Give it a name.")
    if isinstance(table, dict) and name in table:
        raise Refused(f"There is already a {name}. Choose another name.")
    return name


def add(text: str, kind: str, name: str) -> str:
    """From the type's starter, with its comments but with no loads."""
    try:
        kind = foundation_type(kind)
    except ValueError:
        raise Malformed(kind) from None
    tables, own = tomllib.loads(text), starter.without_loads(kind)
    ((mark, table),) = tomllib.loads(own)["foundations"].items()
    auto.put(tables, ("foundations", name := _free(tables.get("foundations"), name)), table)
    appended = f"{text.rstrip()}\n\n{rewriting.renamed(own, ('foundations', mark), name)}"
    return rewriting.rewritten(appended, tables) or rewritten(text, tables)


def copy(text: str, path: KeyPath, name: str) -> str:
    tables = tomllib.loads(text)
    auto.put(tables, (*path[:-1], _free(_owner(tables, path), name)), deepcopy(value_at(tables, path)))
    return rewritten(text, tables)


def rename(text: str, path: KeyPath, name: str) -> str:
    tables = tomllib.loads(text)
    owner = _owner(tables, path)
    owner[name := _free(owner, name)] = value_at(tables, path)
    del owner[path[-1]]
    for comment in tables.get("comments", ()) if len(path) == 2 else ():
        if cited := comment.get("checks"):
            own = [
                re.sub(rf"^{re.escape(path[1])}(?=\.|$)", lambda _: name, each)
                for each in (cited if isinstance(cited, list) else [cited])
            ]
            comment["checks"] = own if isinstance(cited, list) else own[0]
    return rewritten(rewriting.renamed(text, path, name), tables)


def delete(text: str, path: KeyPath) -> str:
    return put(text, tomllib.loads(text), path, None)


def upgrade(text: str) -> str:
    return rewritten(text, tomllib.loads(text) | {"format": formats.FORMAT})


def size(file: FilePath, text: str, mark: str) -> str:
    """Choose its open values or, if none is open, all of its sizes and main bars."""
    return sizing.size(file, text, [mark], None).text


def move(text: str, mark: str, step: int) -> str:
    """One place up or down among the foundations."""
    marks = list(_owner(tomllib.loads(text), ("foundations", mark)))
    place = marks.index(mark)
    marks.insert(max(place + step, 0), marks.pop(place))
    if (found := rewriting.reordered(text, marks)) is None:
        raise Refused(UNEDITABLE)
    return found


def take_file(text: str, kind: str, name: str) -> str:
    """Name a file that was uploaded."""
    tables = tomllib.loads(text)
    if kind == "attachments":
        return put(text, tables, _ATTACHMENTS, list(dict.fromkeys([*_attachments(tables), name])))
    if not (path := {"logo": ("project", "logo"), "coordinates": ("reactions", "coordinates")}.get(kind)):
        raise Malformed(kind)
    return put(text, tables, path, name)


def detach(text: str, name: str) -> str:
    """The file itself stays in the job's folder."""
    tables = tomllib.loads(text)
    return put(text, tables, _ATTACHMENTS, [each for each in _attachments(tables) if each != name] or None)


def _attachments(tables: dict[str, Any]) -> list[str]:
    found = value_at(tables, _ATTACHMENTS) or []
    return found if isinstance(found, list) else [found]


def _owner(tables: dict[str, Any], path: KeyPath) -> dict[str, Any]:
    if not isinstance(found := value_at(tables, path[:-1]), dict) or path[-1] not in found:
        raise Malformed(path)
    return found
