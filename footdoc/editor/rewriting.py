"""Putting a change into the draft's text."""

import re
from typing import Any

from footdoc.codes.bars import each_way
from footdoc.editor.forms import field_at
from footdoc.editor.locks import value_at
from footdoc.editor.refusals import Refused
from footdoc.inputs import auto
from footdoc.inputs.keys import Abbreviated
from footdoc.project import rewriting
from footdoc.symbolic.dependence import KeyPath

UNEDITABLE = (
    "This change would not keep the layout of the job's file, which was edited by hand. Make it in a text editor."
)


def rewritten(text: str, meant: dict[str, Any]) -> str:
    if (found := rewriting.rewritten(text, meant)) is None:
        raise Refused(UNEDITABLE)
    return found


def put(text: str, tables: dict[str, Any], path: KeyPath, value: object) -> str:
    """A table that is left empty goes too, unless it has a heading of its own."""
    if isinstance(whole := value_at(tables, path[:-1]), str):  # one value for a whole table, such as "auto"
        table = field_at(tables, path[:-1]).table
        spelled = table.spelled_out(whole) if table and issubclass(table, Abbreviated) else {}
        both = whole if auto.is_auto(whole) else each_way(whole)
        auto.put(tables, path[:-1], dict.fromkeys("xy", both) if both else spelled)
    auto.put(tables, path, value)
    for end in range(len(path) - 1, 0, -1):
        kept = end == 1 and path[0] != "reactions" and re.search(rf"^\s*\[{re.escape(path[0])}\]", text, re.M)
        if value_at(tables, path[:end]) == {} and not kept and (path[0], path[end - 2]) != ("foundations", "columns"):
            auto.put(tables, path[:end], None)
    return rewritten(text, tables)
