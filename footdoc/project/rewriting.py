"""Changing a project file's text to hold new tables, with its comments and order kept."""

import re
import tomllib
from collections.abc import Mapping, MutableMapping, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import InlineTable, Table

LAYOUT = "its layout cannot be kept, so nothing was written. Give each foundation a [foundations.MARK] heading."
_KEY = r"""[\w-]+|"[^"]*"|'[^']*'"""
_START = re.compile(rf"\s*(\[*)\s*(?:{_KEY})(?:\s*\.\s*(?:{_KEY}))*(?=\s*[=\]])")
_COMMENTED = re.compile(r"""(?:[^#"']|"(?:[^"\\]|\\.)*"|'[^']*')*(#.*)""")


def rewritten(text: str, meant: Mapping[str, Any]) -> str | None:
    """A project file's text, changed to hold these tables, or None if its layout cannot be kept.

    Only what differs is touched, and the text is read back as a check.
    """
    try:
        while _delete_one(document := tomlkit.parse(text), meant):
            text = tomlkit.dumps(document)
        _match(document, meant, ())
        text = tomlkit.dumps(document)
        return text if tomllib.loads(text) == meant else None
    except (TOMLKitError, LookupError, ValueError, AttributeError):
        return None


def key_text(key: str) -> str:
    return tomlkit.key(key).as_string()


def renamed(text: str, path: tuple[str, ...], name: str) -> str:
    """Rename a table in each heading and dotted key that spells its name, so that its comments and place are kept."""
    lines, table = text.split("\n"), tuple[str, ...]()
    for number, line in enumerate(lines):
        if not (start := _START.match(line)):
            continue
        parts = list(re.finditer(_KEY, start[0]))
        above, own = () if start[1] else table, tuple(part[0].strip("\"'") for part in parts)
        table = own if start[1] else table
        if (*above, *own)[: len(path)] == path and len(above) < len(path):
            part = parts[len(path) - len(above) - 1]
            lines[number] = line[: part.start()] + key_text(name) + line[part.end() :]
    return "\n".join(lines)


def reordered(text: str, marks: Sequence[str]) -> str | None:
    """The text with its foundations in this order, each with the comments above it, or None if that cannot be done."""
    blocks: list[tuple[str | None, list[str]]] = [(None, [])]
    for line in text.rstrip("\n").split("\n"):
        if (start := _START.match(line)) and start[1]:
            table, *rest = (part.strip("\"'") for part in re.findall(_KEY, start[0]))
            before, above = blocks[-1][1], list[str]()
            while before and before[-1].startswith("#") and not re.match(r"# *[\w.]+ *=", before[-1]):
                above.insert(0, before.pop())
            blocks.append((rest[0] if table == "foundations" and rest else None, above))
        blocks[-1][1].append(line)
    first = next((place for place, (owner, _) in enumerate(blocks) if owner), 0)
    moved = [*blocks[:first], *(each for mark in marks for each in blocks if each[0] == mark)]
    moved += [each for each in blocks[first:] if not each[0]]
    found = "\n\n".join(filter(None, ("\n".join(lines).strip("\n") for _, lines in moved))) + "\n"
    with suppress(tomllib.TOMLDecodeError):
        if (tables := tomllib.loads(found)) == tomllib.loads(text) and list(tables["foundations"]) == list(marks):
            return found
    return None


def keeping_comments(old: str, new: str) -> str:
    """The new text, with the comment of each line that was removed left in that line's place."""
    before, after = old.split("\n"), new.split("\n")
    for kind, start, end, at, _ in reversed(SequenceMatcher(None, before, after, autojunk=False).get_opcodes()):
        if kind == "delete":
            after[at:at] = [found[1] for line in before[start:end] if (found := _COMMENTED.fullmatch(line))]
    return "\n".join(after)


def _delete_one(table: MutableMapping[str, Any], meant: Mapping[str, Any]) -> bool:
    """One at a time, since tomlkit loses track of dotted keys after a deletion."""
    for key in list(table):
        if key not in meant:
            del table[key]
            return True
        if isinstance(meant[key], dict) and isinstance(table[key], dict) and _delete_one(table[key], meant[key]):
            return True
    return False


def _match(table: MutableMapping[str, Any], meant: Mapping[str, Any], at: tuple[str, ...]) -> None:
    for key, value in meant.items():
        if isinstance(value, dict) and isinstance(table.get(key), dict):
            _match(table[key], value, (*at, key))
        elif key not in table or table[key] != value or isinstance(value, bool):
            headed = isinstance(table, Table) and table.is_super_table() and at == ("foundations",)
            if (*at, key) == ("foundations",) and isinstance(value, dict) and value:
                table[key] = marks = tomlkit.table(is_super_table=True)
                marks.update({mark: _item(each, headed=True) for mark, each in value.items()})
                continue
            table[key] = _item(value, headed=(headed or not at) and not isinstance(table, InlineTable))


def _item(value: object, *, headed: bool) -> object:
    if not isinstance(value, dict) and (headed or not isinstance(value, list)):
        return value
    if not (headed and isinstance(value, dict)):
        return tomlkit.value(_inline(value))
    table = tomlkit.table()
    for key, each in value.items():
        table[key] = _item(each, headed=False)
    return table


def _inline(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if not isinstance(value, dict):
        return str(tomlkit.item(value).as_string())
    return "{ " + ", ".join(f"{key_text(key)} = {_inline(each)}" for key, each in value.items()) + " }"
