"""The edits to a plan checker's comments and the replies to them."""

import tomllib
from typing import Any

from footdoc.editor.refusals import Malformed
from footdoc.editor.rewriting import rewritten
from footdoc.symbolic.dependence import KeyPath


def of(tables: dict[str, Any]) -> list[dict[str, Any]]:
    found = tables.get("comments")
    return [each for each in found if isinstance(each, dict)] if isinstance(found, list) else []


def cited(comment: dict[str, Any]) -> list[str]:
    checks = comment.get("checks", [])
    return [str(each) for each in (checks if isinstance(checks, list) else [checks])]


def add(text: str) -> str:
    tables = tomllib.loads(text)
    tables["comments"] = [*of(tables), {"comment": "", "reply": ""}]
    return rewritten(text, tables)


def change(text: str, path: KeyPath, value: str) -> str:
    """`path` holds the comment's number and a key. Its `checks` gain or lose the value; with no key it is deleted."""
    tables = tomllib.loads(text)
    every, (_, number, *key) = of(tables), (*path, *[""] * (len(path) < 2))
    if not (number.isdigit() and 0 < int(number) <= len(every)) or key not in (
        [],
        ["number"],
        ["comment"],
        ["reply"],
        ["checks"],
    ):
        raise Malformed(path)
    comment = every[int(number) - 1]
    if key == ["checks"]:
        checks = cited(comment)
        comment["checks"] = [each for each in checks if each != value] if value in checks else [*checks, value]
    elif key:
        comment[key[0]] = value
    elif left := [each for each in every if each is not comment]:
        tables["comments"] = left
    else:
        del tables["comments"]
    return rewritten(text, tables)
