"""The combinations that a file defines, in a table of their loads and factors."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from footdoc.reactions.cells import Cell, Sheet, at, number_in, squeezed, text_of
from footdoc.reactions.formulas import Contents, FamilyOf, Term, contents_of
from footdoc.reactions.headings import Columns, place_of
from footdoc.reactions.mapping import key_of
from footdoc.reactions.sheets import find

_HEADINGS = {
    "name": ("comboname", "name", "combo"),
    "load": ("casename", "loadname", "loadcasecombo", "load"),
    "factor": ("scalefactor", "sf", "factor"),
    "kind": ("combotype", "type"),
    "title": ("casetitle",),
}
_DEEPEST = 8


@dataclass
class _Defined:
    kind: str
    terms: list[Term] = field(default_factory=list)


def _columns(cells: list[Cell], *_: object) -> Columns:
    found = {key: places[0] for key, names in _HEADINGS.items() if (places := place_of(cells, names))}
    return found if {"name", "load", "factor"} <= set(found) else {}


class Definitions:
    """Only a sheet whose title speaks of combinations is opened. `titles` are those of numbered loads."""

    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self._defined: dict[str, _Defined] = {}
        self.titles: dict[str, str] = {}
        for found in find([each for each in sheets if "comb" in each.title.lower()], _columns)[:1]:
            name = ""
            for _, cells in found.lines():
                own = {key: text_of(at(cells, found.columns.get(key))) for key in _HEADINGS}
                name = own["name"] or name
                if own["load"] and own["load"] != "Text" and own["factor"]:
                    factor = number_in(own["factor"], comma="," in own["factor"])
                    defined = self._defined.setdefault(key_of(name), _Defined(squeezed(own["kind"])))
                    defined.terms.append((own["load"], factor))
                    self.titles[key_of(own["load"])] = own["title"]

    def __contains__(self, name: str) -> bool:
        return key_of(name) in self._defined

    def contents(self, name: str, family_of: FamilyOf, depth: int = 0) -> Contents | None:
        """An envelope has the least and the greatest factor on D of its members."""
        if not (defined := self._defined.get(key_of(name))) or depth > _DEEPEST:
            return None
        if not defined.kind.startswith("env"):
            terms = self._terms(name, 0)
            return contents_of(terms, family_of) if terms else None
        members = [self.contents(each, family_of, depth + 1) if factor == 1 else None for each, factor in defined.terms]
        dead = [factor for each in members if each for factor in each.dead]
        return Contents(tuple(sorted({min(dead), max(dead)}))) if all(members) else None

    def _terms(self, name: str, depth: int) -> list[Term] | None:
        """With each combination within it written out. None unless they are all simply added."""
        defined, found = self._defined[key_of(name)], []
        if (
            depth > _DEEPEST
            or defined.kind not in ("", "linearadd", "add")
            or any(math.isnan(each) for _, each in defined.terms)
        ):
            return None
        for load, factor in defined.terms:
            within = self._terms(load, depth + 1) if load in self and key_of(load) != key_of(name) else None
            found += [(each, own * factor) for each, own in within or [(load, 1.0)]]
            if len(found) > 1000:
                return None
        return found
