"""Turning pydantic's errors into messages that say what is wrong and how to fix it."""

from collections.abc import Iterator
from typing import get_args, get_origin

from pydantic import BaseModel, ValidationError

from footdoc.inputs.fields import FieldError, Key, listed, nearest, shown
from footdoc.inputs.settings import Settings

MISSING = "it is missing. Add it."
_MEANT = {
    "f'c": "fc",
    "height": "thickness",
    "mu": "friction",
    "rebar": "bars",
    "load": "loads",
    "N": "P",
    "length": "width",
}
_NOT_HERE = {
    "supports": "a footing with several columns has them under each column, and a retaining wall has none. Move them.",
}


def errors(error: ValidationError, model: type[BaseModel]) -> Iterator[FieldError]:
    found = error.errors(include_url=False)
    meant = set()
    for entry in found:
        if entry["type"] == "extra_forbidden":
            *table, name = entry["loc"]
            known = _keys(model, tuple(table))
            meant.add((*table, _meant(str(name), known)))
            yield entry["loc"], unknown(str(name), known)
    for entry in found:
        key = tuple(part for part in entry["loc"] if part != "[key]")
        match entry["type"]:
            case "value_error":
                yield key, str(entry["ctx"]["error"])
            case "missing" if key not in meant:  # a mistyped key is one error, not two
                yield key, MISSING
            case "model_type" | "dict_type":
                example = ".".join(
                    [*map(str, key[-1:]), next(iter(_keys(model, key)), "D.P" if key[-1:] == ("loads",) else "NAME")]
                )
                yield key, f"{shown(entry['input'])} is not a table. Write its keys, as in {example} = ..."
            case "missing" | "extra_forbidden":
                pass
            case _:
                yield key, f"{shown(entry['input'])} is not valid here. {entry['msg']}."


def unknown(name: str, known: list[str]) -> str:
    if name in _NOT_HERE:
        return _NOT_HERE[name]
    for table in Settings.model_fields:
        if name in _keys(Settings, (table,)) and name.lower() not in map(str.lower, known):
            return f"there is no such key here. It belongs in the {table} table: write {table}.{name}."
    if meant := _meant(name, known):
        return f'there is no such key. Did you mean "{meant}"?'
    return f"there is no such key. The keys here are {listed(known)}."


def _meant(name: str, known: list[str]) -> str | None:
    return _MEANT[name] if _MEANT.get(name) in known else nearest(name, known)


def _keys(model: object, key: Key) -> list[str]:
    """The keys that the table at `key` may hold."""
    if get_origin(model) is dict:
        return _keys(get_args(model)[1], key[1:]) if key else []
    if not (isinstance(model, type) and issubclass(model, BaseModel)):
        return next(filter(None, (_keys(member, key) for member in get_args(model))), [])
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    return _keys(fields[str(key[0])].annotation, key[1:]) if key else list(fields)
