"""From a list of combinations to every set of factors that must be tried on one foundation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property, lru_cache
from itertools import product

from footdoc.codes.asce7 import Rule
from footdoc.codes.combination_text import (
    DEAD_CASES,
    OVERSTRENGTH,
    Terms,
    alternatives,
    family_of,
    without_overstrength,
)
from footdoc.codes.standing import WITH_OVERSTRENGTH, Standing

TYPED = "Project criteria"
VERTICAL_SEISMIC = 0.2
"""Ev is this times SDS times D."""


class VerticalSeismic(Enum):
    """Where a list of combinations takes Ev."""

    BOTH_WAYS = auto()
    WHERE_IT_ADDS = auto()
    NOWHERE = auto()


@dataclass(frozen=True, eq=False)
class Combination:
    """One set of load factors. They include Ev (on D), and ρ or Ω0 (on E)."""

    factors: Mapping[str, float]
    clause: str
    written_dead: float = 1.0
    """The factor on D as the list writes it, before Ev."""
    vertical_only: bool = False
    """Whether Ev acts on a foundation that has no E case."""
    without_vertical: bool = False
    """Whether Ev is taken as zero, though SDS is given."""
    overstrength: bool = False
    standing: Standing | None = None
    """The file's own combination that this is. Its other factors are for the foundation's weight and typed loads."""
    shaken: bool = False
    """Whether that one holds E, or is taken to."""
    dead_part: tuple[str, float] | None = None
    """The case of a combination of dead load alone, and the factor that makes it this one's dead load."""
    variant: str = ""
    """Tells apart those that are made from one of the file's."""

    @cached_property
    def name(self) -> str:
        if self.standing:
            return self.standing.name + (self.variant and f", with {self.variant}")
        return _written(self.factors) + " (with Ev)" * self.vertical_only + " (with Ω0)" * self.overstrength

    @property
    def may_be_patterned(self) -> bool:
        """Whether its live load can be taken off one column."""
        if self.standing:
            return bool(self.dead_part) and self.standing.has("L") and not self.transient
        return bool(self.live)

    @property
    def dead(self) -> float:
        return self.factors.get("D", 0.0)

    @property
    def live(self) -> float:
        """The factor on whichever case of L acts."""
        return next((factor for case, factor in self.factors.items() if family_of(case) == "L"), 0.0)

    @property
    def lateral(self) -> list[str]:
        """The cases of wind or earthquake that act. One of the file's counts if all the rest of it is dead load."""
        if self.standing:
            alone = self.dead_part and self.transient and {each for each, _ in self.standing.holds or ()} <= {"W", "E"}
            return [self.standing.case] if alone else []
        return [case for case in self.factors if family_of(case) in ("W", "E")]

    @property
    def seismic(self) -> bool:
        return self.shaken or any(family_of(case) == "E" for case in self.factors)

    @property
    def transient(self) -> bool:
        if self.standing:
            return self.standing.has("W") or self.standing.has("E")
        return self.vertical_only or bool(self.lateral)

    @property
    def dead_only(self) -> bool:
        if self.standing:
            return not self.standing.holds
        return not self.vertical_only and set(self.factors) - {"C"} == {"D"}


def _written(factors: Mapping[str, float]) -> str:
    text = ""
    for case, factor in factors.items():
        size = "" if abs(factor) == 1 else f"{abs(factor):.5g}"
        text += f" {'-' if factor < 0 else '+'} {size}{case}"
    return text[3:] if text.startswith(" + ") else text.strip()


@dataclass(frozen=True)
class Loading:
    """What decides how a list expands: the cases that load the foundation, and the project's choices."""

    cases: tuple[str, ...]
    sds: float | None
    rho: float
    reverse_wind: bool
    vertical: VerticalSeismic = VerticalSeismic.BOTH_WAYS
    overstrength: float = 1.0
    amplified: bool = False
    """Whether E stands for Em."""


@lru_cache(maxsize=256)
def expand(rules: tuple[Rule, ...], loading: Loading) -> tuple[Combination, ...]:
    """Each distinct combination, under the clause of the line that it resembles most."""
    found: dict[object, tuple[int, Combination]] = {}
    for rule in rules:
        for terms in alternatives(rule.text):
            for combination in _variants(terms, rule.clause, loading):
                factors = {case: round(factor, 10) for case, factor in combination.factors.items() if round(factor, 10)}
                key, dropped = (frozenset(factors.items()), combination.vertical_only), len(terms) - len(factors)
                if factors and (key not in found or dropped < found[key][0]):
                    found[key] = dropped, replace(combination, factors=factors)
    return tuple(combination for _, combination in found.values())


@lru_cache(maxsize=64)
def as_they_stand(
    listed: tuple[Standing, ...], shaken: frozenset[Standing], dead_alone: Standing | None, loading: Loading
) -> tuple[Combination, ...]:
    """Each of a file's own combinations, with each way in which it takes the loads that are typed."""
    found = []
    for each in listed:
        rule = Rule(each.text, TYPED if each.holds is not None else "")
        own = expand((rule,), replace(loading, sds=None, amplified=False)) or (Combination({}, TYPED, 0.0),)
        found += [
            Combination(
                {each.case: 1.0, **one.factors},
                TYPED,
                each.dead,
                overstrength=each.purpose == WITH_OVERSTRENGTH,
                standing=each,
                shaken=each in shaken,
                dead_part=(dead_alone.case, each.dead / dead_alone.dead) if dead_alone else None,
                variant=_written({case: factor for case, factor in one.factors.items() if case != "D"})
                * (len(own) > 1),
            )
            for one in own
        ]
    return tuple(found)


def _variants(terms: Terms, clause: str, loading: Loading) -> Iterator[Combination]:
    written = dict(terms)
    quakes = {case: abs(factor) for case, factor in terms if family_of(without_overstrength(case)) == "E"}
    amplified = loading.amplified or any(family_of(case) == OVERSTRENGTH for case in quakes)
    has_quake_case, dead = any(family_of(case) == "E" for case in loading.cases), written.get("D", 0.0)
    vertical = _vertical(dead, max(quakes.values(), default=0.0), loading)
    for choice in product(*_terms(terms, clause != TYPED, loading)):
        factors: dict[str, float] = {}
        for case, factor in filter(None, choice):
            factors[case] = factors.get(case, 0.0) + factor
        found = Combination(factors, clause, dead)
        shaken = {case: factor + vertical * (case in DEAD_CASES) for case, factor in factors.items()}
        if found.seismic:
            omitted = bool(dead and loading.sds and not vertical)
            yield replace(found, factors=shaken, without_vertical=omitted, overstrength=amplified)
            continue
        yield found
        if vertical and not has_quake_case:
            yield replace(found, factors=shaken, vertical_only=True)


def _vertical(dead: float, quake: float, loading: Loading) -> float:
    """What Ev adds to the factor on D. It adds where gravity is the load, and subtracts where gravity resists."""
    if not dead or loading.vertical is VerticalSeismic.NOWHERE:
        return 0.0
    sign = 1 if dead >= 1 else -1 if loading.vertical is VerticalSeismic.BOTH_WAYS else 0
    return sign * quake * VERTICAL_SEISMIC * (loading.sds or 0)


def _terms(terms: Terms, may_be_absent: bool, loading: Loading) -> Iterator[list[tuple[str, float] | None]]:
    """The forms of each term. Collateral load goes with D unless it is written, and may always be absent."""
    for case, factor in terms:
        yield [(case, factor)] if case == "D" else _forms(case, factor, may_be_absent or case == "C", loading)
        if case == "D" and "C" not in dict(terms):
            yield _forms("C", factor, True, loading)


def _forms(term: str, factor: float, may_be_absent: bool, loading: Loading) -> list[tuple[str, float] | None]:
    """The forms that one term takes: each of its cases, either sign, or absent."""
    case = without_overstrength(term)
    family, scale = family_of(case), 1.0
    if case != term:
        scale = loading.overstrength
    elif family == "E":
        scale = max(loading.overstrength, loading.rho) if loading.amplified else loading.rho
    signs = (1, -1) if family == "E" or (family == "W" and loading.reverse_wind) else (1,)
    present: list[tuple[str, float] | None] = [
        (name, sign * scale * factor) for name in loading.cases if case in (name, family_of(name)) for sign in signs
    ]
    return [None, *present] if may_be_absent or not present else present
