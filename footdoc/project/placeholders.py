"""The values that a project still has from its starter, and that must not be sealed as the job's own."""

import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any

from footdoc.foundations import TYPES
from footdoc.project import starter, toml_file
from footdoc.symbolic.dependence import KeyPath

_MARK = re.compile(r"\s*# placeholder\s*$|(?<=# )placeholder; ")
_HEADER = "# A value marked as a placeholder"
_FIRST_SOIL_COMMENT = "# replace these values with those of the soils report"
_FIRST_WORDS: dict[KeyPath, str] = {
    ("project", "name"): "Project name",
    ("project", "number"): "0000",
    ("project", "address"): "Street, City, State",
    ("project", "client"): "Client name",
    ("project", "firm"): "Firm name",
    ("project", "engineer"): "Engineer of record",
    ("project", "license"): "License number",
    ("project", "checker"): "Checker",
    ("soil", "report"): "Title and date of the soils report",
}
"""The first starter marked no value, and filled in the title block. Projects made from it are still in use."""


def _at(table: object, path: KeyPath) -> Any:
    for key in path:
        table = table.get(key) if isinstance(table, dict) else None
    return table


class _Marks:
    def __init__(self, text: str) -> None:
        self._text, self._lines = text.split("\n"), toml_file.Lines(text)

    def line_of(self, path: KeyPath) -> int | None:
        """The index of the key's line, if that has the mark."""
        line = self._lines.of(path)
        return line - 1 if line and _MARK.search(self._text[line - 1]) else None


@cache
def _marked_in(read: Callable[[], str]) -> dict[KeyPath, object]:
    marks = _Marks(text := read())
    return {path: value for path, value in toml_file.leaves(tomllib.loads(text)) if marks.line_of(path) is not None}


def _groups(tables: Mapping[str, Any]) -> Iterator[dict[KeyPath, object]]:
    """Sets of the starter's values, under the keys that they would have here: the soil's, or one column's loads."""
    yield _marked_in(starter.project_text)
    foundations = tables.get("foundations")
    for mark, table in foundations.items() if isinstance(foundations, dict) else ():
        if (kind := str(_at(table, ("type",)))) not in TYPES:
            continue
        at, columns = ("foundations", mark), _at(table, ("columns",))
        groups: dict[tuple[KeyPath, str], dict[KeyPath, object]] = {}
        for (_, _, *path), value in _marked_in(TYPES[kind].starter).items():
            if path[0] != "columns":
                groups.setdefault((at, path[0]), {})[*at, *path] = value
            for name in columns if path[0] == "columns" and isinstance(columns, dict) else ():
                groups.setdefault(((*at, name), path[1]), {})[*at, "columns", name, *path[2:]] = value
        yield from groups.values()
        yield {(*at, *path): value for path, value in TYPES[kind].retired_placeholders.items()}


def find(text: str, tables: Mapping[str, Any]) -> list[KeyPath]:
    """A usual value may also be the job's own, so it counts only with its mark, or in a whole set of loads."""
    found = [path for path, words in _FIRST_WORDS.items() if _at(tables, path) == words]
    marks, unmarked = "# placeholder" in text and _Marks(text), _is_unmarked_starter(text, tables)
    for group in _groups(tables):
        same = [path for path, value in group.items() if _at(tables, path) == value]
        every_load = len(same) == len(group) and all(map(_is_load, same))
        found += [path for path in same if unmarked or every_load or (marks and marks.line_of(path) is not None)]
    return list(dict.fromkeys(found))


def _is_unmarked_starter(text: str, tables: Mapping[str, Any]) -> bool:
    """Whether it is from the first starter, or is one that a program has saved without its comments."""
    same_soil = all(_at(tables, path) == value for path, value in _marked_in(starter.project_text).items())
    return _FIRST_SOIL_COMMENT in text or (same_soil and _HEADER not in text and not _at(tables, ("soil", "report")))


def _is_load(path: KeyPath) -> bool:
    return path[-3:-2] == ("loads",)


def confirmed(text: str, path: KeyPath) -> str:
    """The text without the mark on a value that the engineer has typed."""
    if "# placeholder" not in text or (line := _Marks(text).line_of(path)) is None:
        return text
    lines = text.split("\n")
    lines[line] = _MARK.sub("", lines[line])
    return "\n".join(lines)


def shortened(paths: list[KeyPath]) -> list[str]:
    """Their dotted keys, with one for all the components of a load."""
    return list(dict.fromkeys(".".join(path[:-1] if _is_load(path) else path) for path in paths))
