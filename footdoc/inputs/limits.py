"""How many load cases and combinations one foundation may have, counted before any is tried."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from footdoc.codes.asce7 import PURPOSES
from footdoc.codes.combination_text import alternatives, family_of, without_overstrength
from footdoc.inputs.fields import FieldError, Key
from footdoc.inputs.foundation import Foundation

MAX_CASES, MAX_COMBINATIONS, MAX_STANDING = 500, 20_000, 100_000


def too_many_cases(key: Key, cases: Collection[str]) -> Iterator[FieldError]:
    if len(cases) > MAX_CASES:
        advice = "Keep the wind and seismic cases that can govern."
        yield key, f"there are {len(cases):,} load cases, and the maximum is {MAX_CASES}. {advice}"


def too_many_combinations(foundation: Foundation) -> Iterator[FieldError]:
    """A combination that has both W and S stands for every pair of their cases."""
    cases, loads = foundation.cases, ("columns",) if hasattr(foundation, "columns") else ("loads",)
    if errors := list(too_many_cases(loads, cases)):
        yield from errors
        return
    if foundation.standing:
        count = len(foundation.standing) * len(getattr(foundation, "supports", ()))
        if count > MAX_STANDING and not foundation.design.groups:
            message = f"they have {count:,} combinations in all, and the maximum for one mark is {MAX_STANDING:,}."
            yield ("supports",), f"{message} Share them among more marks, or list fewer combinations."
        return
    for purpose in PURPOSES:
        typed = getattr(foundation.combinations, purpose)
        texts = [rule.text for rule in foundation.rules(purpose)] if typed or foundation.codes.editions[1] else []
        if (count := _expanded(texts, cases, foundation.method.reverse_wind)) > MAX_COMBINATIONS:
            message = f"these stand for {count:,} combinations, and the maximum is {MAX_COMBINATIONS:,}."
            if typed:
                yield ("combinations", purpose), f"{message} Name single cases, such as W_1, in place of W and E."
            else:
                yield loads, f"{message} Keep the cases that can govern."
                return


def _expanded(texts: Iterable[str], cases: Collection[str], reverse_wind: bool) -> int:
    matches = Counter(name for case in cases for name in {case, family_of(case)})
    signs = {"E": 2, "W": 1 + reverse_wind}
    lines = ([without_overstrength(case) for case, _ in terms] for text in texts for terms in alternatives(text))
    count = sum(math.prod(matches[case] * signs.get(family_of(case), 1) or 1 for case in line) for line in lines)
    return count * (1 + ("C" in cases))
