"""Messages that were written for a project file, in the words of the editor's forms."""

import re
from functools import cache

from pydantic import BaseModel

from footdoc.editor.labels import TYPE_NAMES, label, lowered
from footdoc.foundations import TYPES
from footdoc.inputs.keys import keys_of
from footdoc.project.model import Info
from footdoc.reactions.settings import Settings as Reactions
from footdoc.units.display import format_number, read_number

_PHRASES = {
    r"^it is missing\. Add it\.$": "give a value.",
    r"there is no table of reactions\..*": "there is no table of reactions. Upload one on the Reactions page.",
    r"there is no load\. Add one.*": "there is no load. Type or paste its loads, or give it supports.",
    r"it is empty\. Name the combinations.*": "none is used as this. Choose one, or upload a table that has them.",
    r'Write a mark and a check, as in "F1.punching"': "Remove it from the reply on the Comments page",
    r"no open value can fix it\. Change a given value": "no unlocked value can fix it. Change a locked value",
    r"^the file also holds": "the table holds",
    r"Map each unfactored load case to .*": "Choose what each is.",
    r"Make sure that each load in them is also in a load case of its own, and then leave.*": "Choose what each is.",
    r"List them in place of cases.*": "Choose to use its combinations.",
    r"no row names a support, a load case and the forces\. Export the table with its headings, or name them, as in "
    r"[^}]*\}": "no row names a support, a load case and the forces. Export it with its headings, or name them below",
    r"Give each its factor, as in .*": "Give each its factor on D, or its sum, as in 0.9D + W.",
    r'Say which axis points up, with up = "y" or up = "z"': "Choose its vertical axis",
    r'set signs = "loads"': "say so",
    r'remove signs = "loads"': "say so",
    r" Add it\.(?= |$)": " Give it.",
    r'Put it under a foundation of type = "wall"': "Put it under a wall footing",
    r"give a list of supports, as in .*": "give its supports, as in 1; 2; 5-12, or all.",
    r"Write it in quotes with one, as in ": "Add one, as in ",
    r"(?:Remove (?:this|the) key|Remove it)\b": "Clear this field",
    r"leave (?:the key|it) out": "leave it blank",
    r"\bremove this key\b": "clear this field",
    r"Give this key there": "Give it there",
    r"Add one under \[foundations.F1\]": "Press Add for the first",
    r", with footdoc archive": "",
    r"Use a name that footdoc check prints, such as anchorage": "Clear it",
    r"(Say|Write it) in quotes,? ": r"\1 ",
    r'(?:write )?as in "[^"]*" = "([^"]*)"': r"give its sum on the Reactions page, as in \1",
    r'Give one, as in \w+_unit = "([^"]*)"': r"Give one, such as \1",
    r"is neither true nor false": "is neither Yes nor No",
    r"Write true or false": "Choose Yes or No",
    r"there is no such key.*": "footdoc has no such input. Clear it.",
    r"\bdefault is true\b": "default is Yes",
    r"[Ss]et it to true": "Set it to Yes",
}
_WORD = re.compile(
    r"(?<![\w./\\-])[a-z][a-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)*(?![\w/\\])(?: = (\"[^\"]*\"|true|false))?"
)
_VERBS = "Give|Add|Set|Raise|List|Widen|Use|Make|Put|Name|Check|Remove|Allow|Lower|If|For"
_ADVICE = re.compile(rf"(?<=[>.:] |.>)(?:{_VERBS}) [^<>]*\.(?=\s*<)")


@cache
def _known() -> frozenset[str]:
    """Every key, in whatever table."""
    found: set[str] = {"reactions", "project"}
    waiting: list[type[BaseModel]] = [Info, Reactions, *(each.model for each in TYPES.values())]
    for model in waiting:
        for key in keys_of(model).values():
            found.add(key.name)
            waiting += [key.table] if key.table and key.table not in waiting else []
    return frozenset(found)


def _in_words(match: re.Match[str]) -> str:
    path, value = tuple(match[0].partition(" = ")[0].split(".")), match[1]
    if path[0] in TYPE_NAMES and "_" in path[0]:
        return TYPE_NAMES[path[0]].lower()
    if not (path[0] in _known() and (len(path) > 1 or "_" in path[0] or value)):
        return match[0]
    if path[0] == "by_others":
        return "By others"
    if path[0] == "loads":
        return f"load case {path[1]}" if len(path) > 1 else "the loads"
    if not all(each in _known() or each.isupper() for each in path):
        return match[0]  # a file's name
    own = ("foundations", "", *path) if path[0] in ("bars", "top_bars") else path
    words = [label(own[: len(own) - back]) for back in range(len(path))][1::-1]
    words = words[-1:] if path[0] in ("soil", "seismic", "method", "codes", "design", "reactions", "project") else words
    name = f"“{', '.join([words[0], *map(lowered, words[1:])])}”"
    return f"{name} as {({'true': 'Yes', 'false': 'No'}).get(value, value.strip(chr(34)))}" if value else name


def without_keys(text: str) -> str:
    return _WORD.sub(_in_words, text)


def plain(message: str, *, in_psf: bool = False) -> str:
    """A whole sentence, with no key and no advice on TOML."""
    for pattern, words in _PHRASES.items():
        message = re.sub(pattern, words, message)
    if in_psf:
        message = re.sub(
            r"(?<![\"\d.,])([\d.,]+)\sksf(?!\")",
            lambda each: f"{format_number(read_number(each[1]) * 1000)} psf",
            message,
        )
    message = without_keys(message)
    return message if message.startswith("footdoc") else message[:1].upper() + message[1:]


def in_html(page: str) -> str:
    """Only a sentence that gives advice is changed, and so never a mark or a name."""
    return _ADVICE.sub(lambda match: without_keys(match[0]), page)
