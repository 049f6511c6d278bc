"""The `reactions` table of a project file."""

import re
from contextlib import suppress
from typing import Annotated, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, PlainValidator

from footdoc.codes.combination_text import CASE_HELP, case_name
from footdoc.inputs.fields import ShortText, Table, Text, Texts, one_of, shown, text
from footdoc.inputs.keys import declare
from footdoc.reactions.case_names import symbol_type
from footdoc.reactions.formulas import Contents, spelled

IGNORE = "ignore"
MAX_BYTES, MAX_ROWS = 100_000_000, 500_000
TOO_LONG = (
    f"the table has over {MAX_ROWS:,} rows. Export fewer supports, or only the cases or combinations that are needed."
)
Up = Literal["z", "y"]
Signs = Literal["reactions", "loads"]
Decimal = Literal[".", ","]


def _target(value: object) -> str:
    name = str(value).strip()
    if name.lower() in (IGNORE, "ignored"):
        return IGNORE
    if not (case := case_name(name)):
        raise ValueError(f'there is no load case {shown(value)}. {CASE_HELP} Or write "ignore".')
    return case


class Entry(NamedTuple):
    """A combination's name, or a pattern or a range of names, and what the project says that it holds."""

    name: str
    contents: Contents | None = None


def _contents(name: str, value: object) -> Contents:
    if isinstance(value, str) and (found := spelled(value, symbol_type)) and found.holds is not None:
        return found
    with suppress(ValueError):
        factors = sorted({float(str(each)) for each in (value if isinstance(value, list) else [value])})
        if factors and all(0 <= each <= 2 for each in factors):
            return Contents(tuple(factors))
    raise ValueError(
        f"{shown(name)} = {shown(value)} is neither a factor on D, from 0 to 2, nor a combination. "
        'Write as in 1.2, or "1.2D + 1.6L".'
    )


def _entries(value: object) -> tuple[Entry, ...]:
    """A list of names, or a table of name and factor. In a list, "ASD1 = 0.6" is such a pair too."""
    found = []
    for each in value if isinstance(value, list) else [value]:
        if isinstance(each, dict):
            found += [Entry(name.strip(), _contents(name, own)) for name, own in each.items()]
        elif match := re.fullmatch(r"(.+) = ([\d.]+|[\d.]*D\b.*)", name := text(200)(each)):
            found.append(Entry(match[1], _contents(match[1], match[2])))
        else:
            found.append(Entry(name))
    return tuple(found)


def _not_empty(entries: tuple[Entry, ...]) -> tuple[Entry, ...]:
    if not entries:
        raise ValueError('it is empty. Name the combinations, as in ["ASD*"].')
    return entries


def _at_most_two(headings: tuple[str, ...]) -> tuple[str, ...]:
    if len(headings) > 2:
        raise ValueError("a support is named by one column or two. Give no more.")
    return tuple(filter(None, headings))


Entries = Annotated[tuple[Entry, ...], PlainValidator(_entries)]


class Lists(Table):
    """Each lists names, patterns and ranges, or is a table of those and their factors on D."""

    service: Annotated[Entries, AfterValidator(_not_empty)] = declare("For soil and stability")
    strength: Annotated[Entries, AfterValidator(_not_empty)] = declare("For the concrete, the plates and the anchors")
    overstrength: Entries = declare("With Ω0: for anchors, and for all else with seismic.design_for_overstrength", ())


class Columns(Table):
    """The headings of a table in no known layout."""

    support: Annotated[Texts, AfterValidator(_at_most_two)] = declare(
        "The heading of the supports' names, or two whose cells are joined with a hyphen", ()
    )
    case: ShortText = declare("The heading of the load cases' names", "")
    kind: ShortText = declare("The heading of the case's type", "")
    step: ShortText = declare("The heading of the step's type", "")
    Fx: ShortText = declare("The heading of Fx", "")
    Fy: ShortText = declare("The heading of Fy", "")
    Fz: ShortText = declare("The heading of Fz", "")
    Mx: ShortText = declare("The heading of Mx", "")
    My: ShortText = declare("The heading of My", "")
    Mz: ShortText = declare("The heading of Mz", "")


class Settings(Table):
    file: Text = declare("A table of reactions in the project's folder")
    sheet: ShortText = declare("If several in the workbook hold reactions", "")
    cases: dict[str, Annotated[str, BeforeValidator(_target)]] = declare(
        "The file's load cases as footdoc's, as in DEAD = D. Those mapped to one case add up", dict, usual=True
    )
    combinations: Lists | None = declare("The file's own, used as they stand in place of its load cases", None)
    ignore: Texts = declare("Cases to leave out. A case that is neither mapped nor ignored is an error", ())
    spectra: Texts = declare("The cases that are response spectra, if the file does not say", ())
    columns: Columns = declare("The headings of a table in no known layout", Columns)
    coordinates: Text = declare("A file, or a sheet of this one, with the supports' positions", "", usual=True)
    force_unit: ShortText = declare("If the table gives none; per length, as kip/ft, for walls", "")
    moment_unit: ShortText = declare("If the table gives none", "")
    length_unit: ShortText = declare("Of the coordinates, if their table gives none", "")
    up: Annotated[Up, one_of(Up)] | None = declare(
        "The table's vertical axis, if its layout or its dead load does not tell", None
    )
    signs: Annotated[Signs, one_of(Signs)] = declare(
        "Reactions act on the structure, and are reversed. Loads already act on the foundation", "reactions"
    )
    decimal: Annotated[Decimal, one_of(Decimal)] | None = declare("If every number could be read both ways", None)
