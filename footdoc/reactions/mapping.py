"""Which of a table's load cases are used, and as what. A combination is never one of them."""

import json
from collections.abc import Iterator, Sequence
from functools import lru_cache

from footdoc.advice import Advised
from footdoc.codes.combination_text import CASES, GRAVITY_ALTERNATIVES, family_of
from footdoc.inputs.fields import FieldError, listed, shown
from footdoc.reactions.case_names import likely_case, looks_like_an_alternative, reads_as_combination, symbol_type
from footdoc.reactions.formulas import spelled
from footdoc.reactions.rows import Row
from footdoc.reactions.settings import IGNORE, Settings

_MAX_TO_PASTE = 200
_PROPOSE = "footdoc reactions proposes the lines to paste."
_WHY = "footdoc applies its own load factors"


@lru_cache(maxsize=4096)
def key_of(name: str) -> str:
    return " ".join(name.casefold().split())


def some(names: Sequence[str]) -> str:
    return listed([*names[:20], *[f"{len(names) - 20} more"] * (len(names) > 20)])


class CaseMap:
    """Matches a table's load cases to footdoc's. By each case's key, `names` are the file's and `used` are footdoc's.

    What the file itself calls a combination is skipped. What only seems to be one may hold loads that are in no other
    case, so the project must ignore it by name.
    """

    def __init__(self, rows: Sequence[Row], settings: Settings) -> None:
        self._settings, self.rows = settings, {key_of(row.case): row for row in rows}
        self.names = {key: row.case for key, row in self.rows.items()}
        self._targets = {key_of(name): case for name, case in settings.cases.items()}
        self._targets |= dict.fromkeys(map(key_of, settings.ignore), IGNORE)
        self.combined = {key_of(row.case) for row in rows if row.kind and self._is_combination(row)}
        others = {key: row for key, row in self.rows.items() if key not in self.combined}
        self.seeming = {key for key, row in others.items() if row.kind == "mixed" or reads_as_combination(_words(row))}
        self.used = {key: self._targets[key] for key in others if self._targets.get(key, IGNORE) != IGNORE}

    def _is_combination(self, row: Row) -> bool:
        """Wind or an earthquake that repeats another in reverse may be mapped."""
        if row.kind == "reversed":
            return family_of(self._targets.get(key_of(row.case), "")) not in ("W", "E")
        return row.kind.startswith("comb")

    def notices(self) -> Iterator[str]:
        ignored = set(self.names) - self.combined - set(self.used)
        for words, keys in (("Combinations skipped", self.combined), ("Cases ignored", ignored)):
            if keys:
                yield f"{words}: {some([name for key, name in self.names.items() if key in keys])}."
        mapped = set(map(family_of, self.used.values()))
        sums = (
            spelled(_words(self.rows[key]), symbol_type) for key in self.names if key in self.combined | self.seeming
        )
        if lacking := dict.fromkeys(
            name for each in sums if each for name, _ in each.holds or () if name not in mapped
        ):
            yield Advised(
                f"The file's combinations hold {listed(lacking)}, which no load case has, so that load is left out.",
                "Export its case, or use the file's own combinations.",
            )
        for key, case in self.used.items():
            if case == "D" and (named := likely_case(_words(self.rows[key]))) not in ("", "D"):
                yield f"Case {self._label(key)} is used as dead load, though its name suggests {named}."
        for case in dict.fromkeys(self.used.values()):
            own = [key for key in self.used if self.used[key] == case]
            family, labels = family_of(case), listed(map(self._label, own))
            alike = family == "S" or any(looks_like_an_alternative(_words(self.rows[key])) for key in own)
            if len(own) > 1 and family in GRAVITY_ALTERNATIVES and alike:
                advice = f"If they are alternatives, give each its own name, such as {family}_1 and {family}_2."
                yield Advised(f"{labels} are added together as {case}.", advice)

    def errors(self) -> list[FieldError]:
        found = list(self._mapped_errors())
        if set(self.names) == self.combined | self.seeming:
            message = f"the file holds only load combinations ({some(list(map(self._label, self.names)))})."
            advice = "List them in place of cases, as in combinations = { service = [...], strength = [...] }"
            return [(("file",), f"{message} {advice}; footdoc reactions prints the lines to paste."), *found]
        found += self._unmapped_errors()
        if not (self.used or found):
            found.append((("cases",), "no load case is used. Map the file's unfactored load cases here."))
        return found

    def _label(self, key: str) -> str:
        row = self.rows[key]
        return shown(row.case) + f" ({row.title[:60]})" * bool(row.title)

    def _unmapped_errors(self) -> Iterator[FieldError]:
        left = [key for key in self.names if key not in self.combined and key not in self._targets]
        if cases := [key for key in left if key not in self.seeming]:
            known = ((self.names[key], likely_case(_words(self.rows[key]))) for key in cases)
            example = next((f", as in {shown(name)} = {shown(case)}" for name, case in known if case), "")
            advice = f"Map each unfactored load case to {listed(list(CASES), 'or')}{example}."
            message = f"the file also holds {some(list(map(self._label, cases)))}. {advice}"
            yield (
                ("cases",),
                f'{message} Map each load combination, and any case that is not needed, to "ignore". {_PROPOSE}',
            )
        if seeming := [key for key in left if key in self.seeming]:
            names = [*self._settings.ignore, *(self.names[key] for key in seeming[:_MAX_TO_PASTE])]
            message = f"the file seems to hold load combinations, {some(list(map(self._label, seeming)))}, and {_WHY}."
            advice = "Make sure that each load in them is also in a load case of its own, and then leave them out with"
            yield ("ignore",), f"{message} {advice} ignore = {json.dumps(names, ensure_ascii=False)}"

    def _mapped_errors(self) -> Iterator[FieldError]:
        settings, seen = self._settings, set(map(key_of, self._settings.ignore))
        for name in settings.spectra:
            if key_of(name) not in self.names:
                yield ("spectra",), f"the file has no case {shown(name)}."
        for name, case in settings.cases.items():
            if (key := key_of(name)) in seen:
                yield ("cases", name), "this case is named twice. Keep one."
            elif case != IGNORE and (message := self._why_unusable(key)):
                yield ("cases", name), message
            seen.add(key)

    def _why_unusable(self, key: str) -> str:
        if key not in self.names:
            return f"the file has no such case. It holds {some(list(self.names.values()))}."
        if key in self.combined:
            return "this is a combination, and footdoc makes its own. Remove it."
        if key not in self.seeming:
            return ""
        advice = 'Map it to "ignore", and export each of its loads as an unfactored case of its own.'
        if self.rows[key].kind == "mixed":
            return f"this is a combination, since it has a REPEAT LOAD, and {_WHY}. {advice}"
        message = f"{self._label(key)} reads as a load combination, and {_WHY}."
        return f"{message} {advice} If it is one unfactored load, rename it in the file."


def _words(row: Row) -> str:
    return row.title or row.case
