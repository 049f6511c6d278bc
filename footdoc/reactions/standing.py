"""The file's own combinations that a project lists, to be used as they stand."""

import re
from collections.abc import Iterator, Mapping, Sequence

from footdoc.advice import Advised
from footdoc.codes.combination_text import family_of
from footdoc.codes.standing import Standing
from footdoc.inputs.fields import FieldError, Key, shown
from footdoc.inputs.ranges import matching
from footdoc.reactions.case_names import symbol_type
from footdoc.reactions.definitions import Definitions
from footdoc.reactions.formulas import Contents, spelled
from footdoc.reactions.mapping import key_of, some
from footdoc.reactions.rows import Row
from footdoc.reactions.settings import IGNORE, Entry, Settings
from footdoc.reactions.table import Table

MAX_LISTED = 500


class Meanings:
    """Tells what each of a file's combinations holds. `rows` has one row of each case or combination, by its key."""

    def __init__(self, table: Table, cases: Mapping[str, str]) -> None:
        self.rows: dict[str, Row] = {key_of(name): row for name, row in {row.case: row for row in table.rows}.items()}
        self._mapped = {key_of(name): family_of(case) for name, case in cases.items() if case != IGNORE}
        self._definitions = Definitions(table.sheets)

    def family_of(self, name: str) -> str:
        row = self.rows.get(key := key_of(name))
        return self._mapped.get(key) or symbol_type(self._definitions.titles.get(key) or (row and row.title) or name)

    def of(self, name: str) -> tuple[Contents | None, str]:
        """Also the source. The file's definition outranks a name, which may be out of date."""
        if name in self._definitions:
            return self._definitions.contents(name, self.family_of), "definition"
        if self._mapped.get(key := key_of(name)) == "D":
            return Contents((1.0,), ()), "case"
        return spelled(self.rows[key].title or name, self.family_of), "name"


class CombinationMap:
    """`listed` are the combinations that the project names, in its order."""

    def __init__(self, table: Table, settings: Settings) -> None:
        assert settings.combinations
        self._meanings, self._settings = Meanings(table, settings.cases), settings
        self._names = [row.case for row in self._meanings.rows.values()]
        self.errors: list[FieldError] = []
        self._enveloped: list[str] = []
        self.listed: list[Standing] = []
        for purpose, entries in settings.combinations:
            self._add(purpose, entries)
        if envelopes := [shown(name) for name in self._enveloped if "env" in name.lower()]:
            message = f"{some(envelopes)} is an envelope, and its members have different factors on D."
            self.errors.append((("combinations",), f"{message} Give the least and the greatest, as in [0.9, 1.2]."))
        if len(self.listed) > MAX_LISTED:
            message = f"these stand for {len(self.listed):,} combinations, and the maximum is {MAX_LISTED}."
            self.errors.append((("combinations",), f"{message} Keep those that can govern."))

    def _add(self, purpose: str, entries: Sequence[Entry]) -> None:
        """A name that is given by itself outranks a pattern or a range that takes it in."""
        at: Key = ("combinations", purpose)
        ignored, chosen = set(map(key_of, self._settings.ignore)), dict[str, Entry]()
        for entry in entries:
            if not (names := matching(entry.name, self._names, loosely=True)):
                self.errors.append(
                    (at, f"the file has no combination {shown(entry.name)}. It holds {some(self._names)}.")
                )
            for name in names:
                is_own = key_of(name) == key_of(entry.name) or len(names) == 1
                if is_own or (name not in chosen and key_of(name) not in ignored):
                    chosen[name] = entry
        if twice := [each.name for each in self.listed if each.name in chosen]:
            self.errors.append((at, f"{some(list(dict.fromkeys(twice)))} is in two of the lists. Keep each in one."))
        found = {name: self._contents(name, entry, purpose) for name, entry in chosen.items()}
        if unknown := [name for name, each in found.items() if not each]:
            example = f"{purpose} = {{ {shown(unknown[0])} = {1.0 if purpose == 'service' else 1.2} }}"
            message = f"the footing's weight needs the factor on D, and nothing gives it for {some(unknown)}."
            advice = f'Give each its factor, as in {example}, or what it holds, as in {shown(unknown[0])} = "0.9D + W".'
            self.errors.append((at, f"{message} {advice}"))
        self.listed += [
            Standing(name, purpose, dead, own.holds) for name, own in found.items() if own for dead in own.dead
        ]

    def _contents(self, name: str, entry: Entry, purpose: str) -> Contents | None:
        """A factored combination whose name has no factors only says which loads it holds."""
        if entry.contents and entry.contents.holds is not None:
            return entry.contents
        own, source = self._meanings.of(name)
        if (
            entry.contents
            and len(entry.contents.dead) == 1
            and self._meanings.rows[key_of(name)].step[:3] in ("max", "min")
        ):
            self._enveloped.append(name)
        if entry.contents:
            return Contents(entry.contents.dead, own.holds if own else None)
        words = self._meanings.rows[key_of(name)].title or name
        return None if purpose != "service" and source != "definition" and not re.search(r"[.,]\d", words) else own

    def notices(self) -> Iterator[str]:
        used = {key_of(each) for each in (*(own.name for own in self.listed), *self._settings.ignore)}
        if left := [name for name in self._names if key_of(name) not in used]:
            yield f"In no list of combinations, and not checked: {some(left)}."
        yield "The file's combinations are used as they stand: no load in them is reversed, left out or factored again."
        if unknown := list({each.name: None for each in self.listed if each.holds is None}):
            yield Advised(
                f"What {some(unknown)} holds is not stated, so each rule takes the safe side: the lowest allowable "
                "pressure, a live surcharge with and without, and earthquake in Seismic Design Categories C to F.",
                f'To say, write as in {shown(unknown[0])} = "D + 0.6W".',
            )
        if self._enveloped:
            yield Advised(
                f"{some(self._enveloped)} has a Max and a Min, and one factor on D for both.",
                "If it is an envelope of combinations, give the least and the greatest, as in [0.9, 1.2].",
            )
        for purpose in ("service", "strength"):
            own = [each for each in self.listed if each.purpose == purpose]
            if odd := [each.name for each in own if _is_unusual(each)]:
                yield Advised(f"{some(odd)} has a factor on D that is unusual for {purpose}.", "Check its list.")
            if any(each.has("W") or each.has("E") for each in own) and min(each.dead for each in own) >= 1:
                yield Advised(
                    f"No {purpose} combination has reduced dead load with wind or earthquake.",
                    "List those too, since they govern uplift and overturning.",
                )


def _is_unusual(each: Standing) -> bool:
    """Ev may give D any factor."""
    return not each.has("E") and (each.dead > 1.19 if each.purpose == "service" else each.dead in (0.6, 1.0))
