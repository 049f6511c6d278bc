"""Forms, made from the input model so that they cannot drift from it."""

import json
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import BaseModel

from footdoc.editor import columns, labels, locks, suggestions, topics
from footdoc.editor.fields import shown_in, text_of, unit_of
from footdoc.editor.refusals import Malformed
from footdoc.editor.wording import plain
from footdoc.foundations import TYPES
from footdoc.inputs import settings
from footdoc.inputs.by_others import ByOthers
from footdoc.inputs.column import Column
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.keys import Abbreviated, Auto, KeyInfo, key_at, keys_of
from footdoc.inputs.line_columns import LineColumn
from footdoc.project import formats
from footdoc.project.model import Info
from footdoc.project.reader import foundation_type
from footdoc.reactions.settings import Settings as Reactions
from footdoc.symbolic.dependence import KeyPath
from footdoc.units.display import format_unit
from footdoc.units.kinds import System

PAGES = {
    "Project": ("project",),
    "Codes": ("codes", "seismic", "method", "combinations"),
    "Materials": ("concrete", "steel", "masonry"),
    "Soil": ("soil",),
    "Reactions": ("reactions",),
    "By others": ("by_others",),
    "Sizing": ("design",),
}


@dataclass(frozen=True)
class Input:
    """`options` pair each value with its words, and `suggested` values may be picked or typed over."""

    path: KeyPath
    label: str
    value: str
    unit: str = ""
    default: str = ""
    help: str = ""
    options: tuple[tuple[str, str], ...] = ()
    redraws: bool = False
    """Whether it is no key itself, but a choice that rewrites its table."""
    suggested: tuple[str, ...] = ()
    locked: bool | None = None
    """None, unless sizing could choose it."""


@dataclass(frozen=True)
class Grid:
    """Loads: each row is a case, then its components."""

    path: KeyPath
    headings: tuple[str, ...]
    rows: list[list[str]]


@dataclass
class Group:
    """A table or, with no `path`, a topic. One that is `named`, such as a column, can be copied, renamed and deleted.

    `offers` are the project's settings that a foundation may take for its own, by the table that they are in.
    """

    path: KeyPath
    title: str
    named: bool = False
    usual: list["Item"] = field(default_factory=list)
    more: list["Item"] = field(default_factory=list)
    offers: dict[str, list[tuple[KeyPath, str]]] = field(default_factory=dict)

    @property
    def has_more(self) -> bool:
        """Whether anything that is folded away is given."""
        return any(map(_is_given, self.more))


Item = Input | Grid | Group


def _is_given(item: Item) -> bool:
    if isinstance(item, Group):
        return any(map(_is_given, (*item.usual, *item.more)))
    return bool(item.rows) if isinstance(item, Grid) else bool(item.value) and not item.redraws


def identity(path: KeyPath) -> str:
    return json.dumps(path)


def model_at(tables: Mapping[str, Any], path: KeyPath) -> tuple[type[BaseModel], KeyPath]:
    """The model of the table that a path starts in, and the rest of the path."""
    known: dict[str, type[BaseModel]] = {"project": Info, "reactions": Reactions}
    try:
        if path[0] == "foundations":
            return TYPES[foundation_type(tables["foundations"][path[1]]["type"])].model, path[2:]
        own = known.get(path[0]) or keys_of(settings.Settings)[path[0]].table
    except (LookupError, TypeError, ValueError):
        raise Malformed(path) from None
    assert own
    return own, path[1:]


def field_at(tables: Mapping[str, Any], path: KeyPath) -> KeyInfo:
    if path[-2:-1] == ("by_others",):
        return _like(next(iter(keys_of(ByOthers).values())), path[-1])
    model, rest = model_at(tables, path)
    if not (rest and (found := key_at(model, rest))):
        raise Malformed(path)
    return found


class Forms:
    """`free` are the sizes that are not locked. The keys in `also` are shown, though they have no value."""

    def __init__(
        self, tables: Mapping[str, Any], system: System, free: Container[str] = (), also: Container[KeyPath] = ()
    ) -> None:
        self._tables, self._system, self._free, self._also = tables, system, free, also
        self._old_defaults = formats.METHOD_DEFAULTS[formats.format_of(dict(tables)) or formats.FORMAT]

    def group(self, path: KeyPath) -> Group:
        table = self._tables.get(path[0])
        table = table.get(path[1]) if len(path) > 1 and isinstance(table, dict) else table
        return self._group(model_at(self._tables, path)[0], path, table, whole=False)

    def _kind(self, path: KeyPath) -> str:
        return foundation_type(self._tables["foundations"][path[1]]["type"]) if path[0] == "foundations" else ""

    def _group(self, model: type[BaseModel], path: KeyPath, table: object, *, whole: bool) -> Group:
        """A table that is not usual itself shows all of its keys, since it stands under More already."""
        own = table if isinstance(table, dict) else dict.fromkeys("xy", table) if isinstance(table, str) else {}
        own = model.spelled_out(table) if isinstance(table, str) and issubclass(model, Abbreviated) else own
        is_foundation, kind = issubclass(model, Foundation), self._kind(path)
        group = Group(path, path[1] if is_foundation else labels.label(path, kind))
        order = sorted(keys_of(model).values(), key=_rank)
        if model.model_config.get("extra") == "allow":
            order += [_like(order[0], key) for key in own if key not in keys_of(model) and isinstance(own[key], str)]
        idle = {"type", *settings.SHARED} if is_foundation else set()
        if issubclass(model, Column):
            owner = own if issubclass(model, LineColumn) else self._tables["foundations"][path[1]]
            kinds = columns.kinds_for(TYPES[kind].model)
            chosen = columns.NONE if columns.NONE in kinds and not own else columns.kind_of(own, owner)
            choices = tuple(zip(kinds, kinds, strict=True))
            group.usual.append(Input(path, "Kind of column", chosen, help=columns.HELP, options=choices, redraws=True))
            idle = set(keys_of(model)) if chosen == columns.NONE else columns.idle_keys(own)
        shown: dict[str, tuple[bool, list[Item]]] = {}
        for each in order:
            at = (*path, each.name)
            is_given = each.name in own or at in self._also
            if not (each.name in idle or topics.has_own_control(at)) and (is_given or topics.applies(at, self._tables)):
                usual = whole or each.required or each.usual or each.name in ("supports", "across", "top_bars")
                shown[each.name] = (
                    usual,
                    list(
                        self._items(each, at, own.get(each.name), whole=whole or not usual or each.name == "top_bars")
                    ),
                )
        _arrange(group, shown, topics.OF_FOUNDATION if is_foundation else topics.OF_TABLE.get(".".join(path), {}))
        if is_foundation:
            group.usual.append(self._own_settings(path, own))
        return group

    def _own_settings(self, path: KeyPath, own: Mapping[str, Any]) -> Group:
        """Only those that differ from the project's are fields."""
        group = Group((), "Settings of its own")
        for name in settings.SHARED:
            model, table = keys_of(settings.Settings)[name].table, own.get(name)
            assert model
            table, title = table if isinstance(table, dict) else {}, labels.label((name,))
            extra = [_like(next(iter(keys_of(model).values())), key) for key in table if key not in keys_of(model)]
            items: list[Item] = []
            for each in (*keys_of(model).values(), *extra * (name == "by_others")):
                if (at := (*path, name, each.name)) in self._also or each.name in table:
                    items += self._items(each, at, table.get(each.name), whole=True)
                elif topics.applies(at, self._tables) and each.name != "sample":
                    group.offers.setdefault(title, []).append((at, labels.label(at)))
            group.usual += [Group((*path, name), title, usual=items)] if items else []
        return group

    def _items(self, of: KeyInfo, path: KeyPath, value: Any, *, whole: bool) -> Iterator[Item]:
        if not of.table:
            yield self._input(of, path, value)
        elif not of.named:
            yield self._group(of.table, path, value, whole=whole)
        elif of.name == "loads":
            parts = keys_of(of.table)
            units = {key: unit_of(each, path, self._system) for key, each in parts.items()}
            rows = [
                [case, *(shown_in(each, units[key], load.get(key)) for key, each in parts.items())]
                for case, load in (value.items() if isinstance(value, dict) else ())
                if isinstance(load, dict)
            ]
            yield Grid(path, tuple(f"{key} ({format_unit(unit)})" for key, unit in units.items()), rows)
        elif of.name == "segments" and not value:
            first = self._input(keys_of(of.table)["above"], (*path, "upper", "above"), None)
            yield replace(first, label="First step, above the base")
        else:
            for own, table in value.items() if isinstance(value, dict) else ():
                group = self._group(of.table, (*path, own), table, whole=False)
                group.title, group.named = f"{of.name.removesuffix('s').capitalize()} {own}", True
                yield group

    def _default(self, of: KeyInfo, path: KeyPath) -> object:
        """A foundation's own setting has the project's as its default."""
        shared = self._tables.get(path[-2]) if path[0] == "foundations" and path[-2] in settings.SHARED else None
        default = shared.get(of.name) if isinstance(shared, dict) else None
        if default is None and path[-2] == "method":
            model = model_at(self._tables, path)[0]
            own = model.method_defaults if issubclass(model, Foundation) else {}
            default = self._old_defaults.get(of.name, own.get(of.name))
        return of.defaults[self._system] if default is None else default

    def _input(self, of: KeyInfo, path: KeyPath, value: object) -> Input:
        unit, text = unit_of(of, path, self._system), text_of(value)
        values = [*of.accepts.options, *[text] * bool(of.accepts.options and text and text not in of.accepts.options)]
        default = shown_in(of, unit, self._default(of, path))
        may_lock = path[0] == "foundations" and locks.is_lockable(of) and (not values or value is not None)
        return Input(
            path,
            labels.label(path, self._kind(path), of.label),
            shown_in(of, unit, value),
            unit,
            labels.choice(path, default) if values else default,
            plain(of.help) if of.help else "",
            tuple((each, labels.choice(path, each)) for each in values),
            suggested=suggestions.of(of, path, self._system),
            locked=locks.is_locked(path, value, self._free) if may_lock else None,
        )


def _arrange(group: Group, shown: Mapping[str, tuple[bool, list[Item]]], by_topic: Mapping[str, str]) -> None:
    """Put each key's items under its topic, and under More unless it is usual. A topic with nothing usual is folded."""
    placed = {key for keys in by_topic.values() for key in keys.split()}
    rest = [key for key in shown if key not in placed]
    for title, keys in ({**by_topic, "": by_topic.get("", "")}).items():
        own = Group((), title) if title else group
        for usual, items in (shown[key] for key in (keys.split() if title else rest) if key in shown):
            if title or not by_topic:
                (own.usual if usual else own.more).extend(items)
            else:
                group.usual += (
                    items
                    if usual
                    else [Group((), each.title, more=[each]) for each in items if isinstance(each, Group)]
                )
                group.more += [] if usual else [each for each in items if not isinstance(each, Group)]
        group.usual += [own] if title and (own.usual or own.more) else []


def _like(declared: KeyInfo, name: str) -> KeyInfo:
    """An undeclared key of a table that takes any name."""
    return replace(declared, name=name, label=name, help="")


def _rank(of: KeyInfo) -> tuple[int, int]:
    """Sizes in plan, other values, parts, and then loads."""
    last = 2 if of.name == "loads" and of.named else bool(of.table)
    return last, 0 if of.auto is Auto.PLAN else 1 + (not of.required and bool(of.table))
