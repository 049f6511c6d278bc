"""`footdoc reactions`: what footdoc reads in a table, and the lines to paste into a project."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from pydantic import ValidationError

from footdoc.cli.tables import aligned
from footdoc.errors import InputError, Problem
from footdoc.inputs import messages
from footdoc.units.display import MINUS, format_number
from footdoc.units.kinds import FORCE, System

if TYPE_CHECKING:
    from footdoc.reactions.survey import Survey

_WIDTH = 110


def _option(words: str, metavar: str) -> Any:
    return typer.Option(metavar=metavar, help=words, show_default=False)


def reactions(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A table of reactions.", readable=False)],
    sheet: Annotated[str, _option("If several hold reactions.", "NAME")] = "",
    force_unit: Annotated[str, _option("If the table gives none.", "UNIT")] = "",
    moment_unit: Annotated[str, _option("If the table gives none.", "UNIT")] = "",
    up: Annotated[str, _option("The table's vertical axis.", "y|z")] = "",
    decimal: Annotated[str, _option("If every number could be read both ways.", "MARK")] = "",
) -> None:
    """Show what footdoc reads in a table of reactions, and the lines to paste into a project."""
    typed = {name: value for name, value in locals().items() if value} | {"file": file.name}
    from footdoc.reactions.settings import Settings
    from footdoc.reactions.survey import survey

    try:
        settings = Settings.model_validate(typed)
    except ValidationError as error:
        found = messages.errors(error, Settings)
        raise InputError(Problem(str(file), why, f"--{key[0]}".replace("_", "-")) for key, why in found) from None
    print("\n".join(_lines(survey(file, settings))))


def _lines(found: "Survey") -> Iterator[str]:
    from footdoc.reactions.mapping import some

    facts = {
        "Layout": found.layout or "Not a known program's; read by its headings",
        "Table": found.sheet,
        "Units": ", ".join(found.units) or "Not given",
        "Axes": f"{found.up} is up. The forces are taken as reactions on the structure" if found.up else "Not known",
        "Supports": f"{len(found.supports):,}: {some(found.supports)}",
        "Coordinates": found.positions or "None",
    }
    yield from aligned([each for each in facts.items() if each[1]])
    system: System = "SI" if re.match(r"(?i)([kM]|da)?N|m?ton|tf|kg", "".join(found.units[:1])) else "US"
    sums = [f"Total {name} ({FORCE.unit(system)})" for name in ("P", "Vx", "Vy")] * bool(found.totals)

    def totals(name: str) -> list[str]:
        own = found.totals.get(name)
        return (
            [format_number(FORCE.shown(each, system), 5).replace(MINUS, "-") for each in own]
            if own
            else ["-"] * len(sums)
        )

    if found.cases:
        rows = [[name, case, *totals(name)] for name, case in found.cases.items()]
        yield from ("", *aligned([["Load case", "Proposed", *sums], *rows], (2, 3, 4)))
    if found.combinations:
        rows = [
            [name, purpose or "?", ", ".join(f"{each:g}" for each in held.dead) if held else "?", *totals(name)]
            for name, (purpose, held) in found.combinations.items()
        ]
        yield from ("", *aligned([["Combination", "For", "Factor on D", *sums], *rows], (2, 3, 4, 5)))
    remarks = [*(f"Notice: {each}" for each in found.notices), *(f"Question: {each}" for each in found.questions)]
    yield from ("", *remarks) if remarks else ()
    yield ""
    yield "Copy the file into the project's folder, check these lines, and paste them into the project:"
    yield from ("", "[reactions]")
    for key, value in found.keys.items():
        yield from _entry(key, value)


def _entry(key: str, value: object) -> Iterator[str]:
    """A table or a list that is too long for one line takes a line for each entry."""
    if len(line := f"{key} = {_toml(value)}") <= _WIDTH or isinstance(value, str):
        yield line
    elif isinstance(value, dict):
        for name, each in value.items():
            yield from _entry(f"{key}.{_name(name)}", each)
    elif isinstance(value, list):
        yield from (f"{key} = [", *(f"  {_toml(each)}," for each in value), "]")


def _name(name: str) -> str:
    return name if name.isascii() and name.isidentifier() else _toml(name)


def _toml(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{_name(name)} = {_toml(each)}" for name, each in value.items()) + " }"
    return f"[{', '.join(map(_toml, value))}]" if isinstance(value, list) else json.dumps(value, ensure_ascii=False)
