"""The combinations that apply to one foundation, and the sums of its load cases under each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from footdoc.advice import Advised
from footdoc.codes import ibc
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import ROUNDED, stress
from footdoc.codes.asce7 import PURPOSES, Purpose
from footdoc.codes.combination_text import family_of
from footdoc.codes.combinations import TYPED, Combination, Loading, VerticalSeismic, as_they_stand, expand
from footdoc.codes.ibc import Section
from footdoc.codes.standing import WITH_OVERSTRENGTH, is_standing
from footdoc.inputs.fields import listed
from footdoc.inputs.footing import BelowGrade
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.loads import Support
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, lacks_input, not_applicable, not_checked
from footdoc.symbolic.dependence import ON_PLAN
from footdoc.symbolic.equation import PRACTICE, Source, Value
from footdoc.symbolic.trace import Product
from footdoc.units.kinds import NUMBER

VERTICAL_CLAUSE, REDUCTION_CLAUSE = "ASCE 7 12.4.2.2", "ASCE 7 12.13.4"
COVERAGE = Check("load_cases", "Every load case is combined", TYPED, NUMBER, depends=ON_PLAN)
AMPLIFIED = Check("overstrength", "Combinations with Ω0", TYPED, NUMBER, depends=ON_PLAN)
PATTERNED = Check("pattern_live", "Live load on one column alone", TYPED, NUMBER, depends=ON_PLAN)
VERTICAL_SEISMIC = Check("vertical_seismic", "Vertical seismic effect Ev", VERTICAL_CLAUSE, NUMBER, depends=ON_PLAN)
STRENGTH = Check("concrete_strength", "Minimum concrete strength", Section.STRENGTH, NUMBER, depends=ON_PLAN)
_Variant = tuple[str, tuple[tuple[str, int], ...]]
"""A support, and the alternative of each of its cases that has several."""
_Counts = tuple[str, tuple[tuple[str, int], ...]]
"""A support, and how many alternatives each of its cases has."""
Combinations = Mapping[Purpose, tuple[Combination, ...]]


class Origin(NamedTuple):
    """What a combination shares with those that are made from it, as by a limit or a mislocation."""

    factored: bool
    name: str
    support: str
    variant: tuple[tuple[str, int], ...]


@dataclass(frozen=True, eq=False)
class LoadCombination:
    """One combination, as tried on one foundation. It is `special` under E from a special seismic system.

    A water table and a live surcharge can each help or harm, so a combination is tried with and without them.
    `live_on` names the only columns that carry L. `shift` is the axis and the sign of a mislocation of piles.
    `support` names the support whose loads act, and `variant` picks the alternative of each case that has several.
    """

    basic: Combination
    factored: bool
    special: bool = False
    wet: bool = False
    unloaded: bool = False
    live_on: tuple[str, ...] | None = None
    shift: tuple[str, int] | None = None
    support: str = ""
    variant: tuple[tuple[str, int], ...] = ()
    reduction: float = 0.0
    """The share by which E's axial load and moment are reduced."""
    limited_from: Combination | None = None
    """The combination that was scaled down to this one, because the footing's weight cannot hold it."""
    cut: tuple[str, float] | None = None
    """Or else the one column whose W or E is scaled down, and the share of it that is left."""
    vertical_clause: str = VERTICAL_CLAUSE
    amplified_from: Combination | None = None
    """The combination whose E was raised to Ω0 E to make this one, for anchors."""
    fixity: str = ""
    """Whether the base of a wall that a floor holds is "pinned" or "fixed"."""

    @cached_property
    def name(self) -> str:
        notes = [f"weight × {self.basic.dead:g}"] if self.basic.standing else []
        notes += ["high water"] * self.wet + ["no surcharge on it"] * self.unloaded
        notes += [f"{self.fixity} base"] if self.fixity else []
        notes += [f"L on {', '.join(self.live_on)}"] if self.live_on else []
        notes += [f"piles off {'+' if self.shift[1] > 0 else '-'}{self.shift[0]}"] if self.shift else []
        notes += [f"support {self.support}"] if self.support else []
        notes += [f"{case * (not is_standing(case))} no. {number + 1}".strip() for case, number in self.variant]
        notes += [f"overturning less {self.reduction:.0%}"] if self.reduction else []
        notes += ["limited by weight"] if self.limited_from else []
        notes += [f"limited by weight to {self.cut[1]:.1%} at {self.cut[0]}"] if self.cut else []
        return self.basic.name + (f" ({'; '.join(notes)})" if notes else "")

    @cached_property
    def origin(self) -> Origin:
        return Origin(
            self.factored, (self.limited_from or self.amplified_from or self.basic).name, self.support, self.variant
        )

    @property
    def remarks(self) -> Iterator[tuple[str, Source]]:
        """Each change in it, with its source, to print under a check that it governs."""
        if self.basic.without_vertical:
            yield "Ev is taken as zero at the soil.", self.vertical_clause
        if self.amplified_from:
            yield "E is over 20% of this force in the anchors, so it takes Ω0.", Clause.SEISMIC_ANCHORS
        if self.reduction:
            yield f"E's axial load and moment are reduced by {self.reduction:.0%}. The shear is not.", REDUCTION_CLAUSE
        if self.limited_from:
            what = "all but the dead load" if self.basic.standing else listed(self.basic.lateral)
            yield (
                f"Under {self.limited_from.name} the footing would rock or lift, and can be loaded no harder. It is "
                f"stable under service loads, so {what} is cut to the most that has equilibrium.",
                PRACTICE,
            )
        if self.cut:
            yield (
                f"A pad would rock or lift, so {listed(self.basic.lateral)} at {self.cut[0]} is cut to the most that "
                "has equilibrium. The other column keeps its full load.",
                PRACTICE,
            )

    def share_of(self, case: str, component: str, column: str) -> Product:
        """What multiplies one column's load besides its load factor: nothing, or the share that a reduction leaves."""
        if self.reduction and family_of(case) == "E" and not component.startswith("V"):
            return (Value(1 - self.reduction),)
        if self.cut and self.cut[0] == column and case in self.basic.lateral:
            return (Value(self.cut[1]),)
        return ()

    @cached_property
    def unreduced(self) -> "LoadCombination":
        return replace(self, reduction=0.0) if self.reduction else self

    @cached_property
    def water(self) -> float:
        """Ground water pressure is part of H, and takes its factor."""
        return Value((1.6 if self.factored else 1.0) * self.wet)

    @cached_property
    def live(self) -> float:
        """The factor on a surcharge."""
        return Value(0.0 if self.unloaded else self.basic.live)

    @cached_property
    def dead(self) -> float:
        return Value(self.basic.dead)

    @cached_property
    def factors(self) -> list[tuple[str, int, float]]:
        """Each case, with its factor's sign and size."""
        return [(case, 1 if each > 0 else -1, Value(abs(each))) for case, each in self.basic.factors.items()]

    @cached_property
    def without_live(self) -> list[tuple[str, int, float]]:
        """The same, for a column that carries no L. The file's combination gives way to its dead load."""
        own = [each for each in self.factors if family_of(each[0]) != "L"]
        if not (part := self.basic.dead_part):
            return own
        return [(part[0], 1, Value(round(part[1], 6))), *(each for each in own if not is_standing(each[0]))]

    def symbol(self, name: str) -> str:
        """The symbol of a load effect, which takes a u when it is factored."""
        return name if not self.factored else name.replace("_", "_u", 1) if "_" in name else f"{name}_u"


def combinations(settings: Foundation, cases: Iterable[str]) -> Combinations:
    seismic, method = settings.seismic, settings.method
    loading = Loading(
        tuple(cases), seismic.sds, seismic.rho, method.reverse_wind, overstrength=seismic.overstrength or 1
    )
    if settings.standing:
        more = (WITH_OVERSTRENGTH,) * seismic.design_for_overstrength
        return {
            "service": _standing(settings, loading, "service"),
            "strength": _standing(settings, loading, "strength", *more),
        }
    at_soil = VerticalSeismic.NOWHERE if settings.alternative_edition else VerticalSeismic.WHERE_IT_ADDS
    service = loading if method.vertical_seismic_at_soil else replace(loading, vertical=at_soil)
    strength = replace(loading, amplified=seismic.design_for_overstrength and settings.in_seismic_system)
    return {
        purpose: expand(settings.rules(purpose), each)
        for purpose, each in zip(PURPOSES, (service, strength), strict=True)
    }


def _standing(settings: Foundation, loading: Loading, *purposes: str) -> tuple[Combination, ...]:
    every = settings.standing
    dead_alone = next((each for each in every if each.holds == () and each.dead), None)
    own = tuple(each for each in every if each.purpose in purposes)
    return as_they_stand(own, frozenset(filter(settings.is_shaken_by, own)), dead_alone, loading)


def with_overstrength(settings: Foundation, strength: Sequence[LoadCombination]) -> Sequence[LoadCombination]:
    """The file's own combinations with Ω0, at the supports of these."""
    seismic, names = settings.seismic, {each.support for each in strength}
    loading = Loading(settings.cases, None, max(seismic.overstrength or 1, seismic.rho), settings.method.reverse_wind)
    counts = _counts([each for each in settings.served if each.name in names])
    given = _Conditions(seismic.special_system, 0.0, VERTICAL_CLAUSE, False, False, ())
    return _tried(_standing(settings, loading, WITH_OVERSTRENGTH), counts, "strength", given)


def _counts(supports: Sequence[Support]) -> tuple[_Counts, ...]:
    return tuple(
        (each.name, tuple((case, len(own)) for case, own in each.cases.items() if len(own) > 1)) for each in supports
    )


@dataclass(frozen=True)
class LoadCombinations:
    service: list[LoadCombination]
    strength: list[LoadCombination]


def start(
    checks: Checklist,
    settings: Foundation,
    cases: Sequence[str],
    *,
    water: bool = False,
    patterns: Sequence[tuple[str, ...]] = (),
    supports: Sequence[Support] = (),
    topic: str = "Soil and stability",
    purposes: Sequence[Purpose] = PURPOSES,
) -> LoadCombinations:
    """Open the first topic of checks, and list what to try. `patterns` are sets of columns that carry L alone."""
    found, seismic = combinations(settings, cases), settings.seismic
    surcharge = isinstance(settings, BelowGrade) and settings.surcharge
    clause = ibc.alternative_clause(building) if (building := settings.alternative_edition) else VERTICAL_CLAUSE
    checks.topic(topic)
    _check_coverage(checks, {purpose: found[purpose] for purpose in purposes}, cases)
    _check_strength(checks, settings)
    _check_vertical_seismic(checks, settings)
    _check_standing(checks, settings, found, patterned=bool(patterns))
    counts = _counts(supports)
    conditions = _Conditions(
        seismic.special_system, seismic.overturning_reduction, clause, water, bool(surcharge), tuple(patterns)
    )
    service, strength = (
        checks.narrowed(list(_tried(found[purpose], counts, purpose, conditions))) for purpose in PURPOSES
    )
    return LoadCombinations(service, strength)


class _Conditions(NamedTuple):
    special_system: bool
    reduction: float
    vertical_clause: str
    water: bool
    surcharge: bool
    patterns: tuple[tuple[str, ...], ...]


@lru_cache(maxsize=16)
def _tried(
    basic: tuple[Combination, ...], supports: tuple[_Counts, ...], purpose: Purpose, given: _Conditions
) -> tuple[LoadCombination, ...]:
    """They are kept, with all that they work out, since sizing asks for the same ones in every trial."""
    return tuple(
        LoadCombination(
            each,
            factored=purpose == "strength",
            special=given.special_system and each.seismic,
            wet=wet,
            unloaded=unloaded,
            live_on=live_on,
            support=support,
            variant=variant,
            reduction=given.reduction if purpose == "service" and each.seismic and not each.standing else 0.0,
            vertical_clause=given.vertical_clause,
        )
        for each in basic
        for support, variant in _variants(supports, each) or [("", ())]
        for wet in (False, True)[: 1 + given.water]
        for unloaded in (False, True)[: 1 + bool(given.surcharge and each.live)]
        for live_on in (None, *(given.patterns if each.may_be_patterned else ()))
    )


def _variants(supports: Sequence[_Counts], under: Combination) -> list[_Variant]:
    found = []
    for name, pairs in supports:
        counts = dict(pairs)
        several = [case for case in under.factors if counts.get(case, 0) > 1]
        choices = ([(case, number) for number in range(counts[case])] for case in several)
        found += [(name, variant) for variant in product(*choices)]
    return found


def _check_coverage(checks: Checklist, found: Combinations, cases: Iterable[str]) -> None:
    """A load that a typed list leaves out has been checked for nothing."""
    gaps = [
        f"{case} is in no {purpose} combination"
        for case in cases
        for purpose in found
        if not any(case in combination.factors for combination in found[purpose])
    ]
    if gaps:
        advice = "Add it to the lists in combinations."
        if any(each.standing for own in found.values() for each in own):
            advice = 'Put that load in the analysis, or say what each combination holds, as in "ASD3" = "D + S".'
        reason = Advised(f"Load case {listed(gaps)}.", advice)
        checks.run(COVERAGE, lambda _: lacks_input(reason))


def _check_standing(checks: Checklist, settings: Foundation, found: Combinations, *, patterned: bool) -> None:
    """What the project asks for, but the file's own combinations cannot give."""
    if not (every := settings.standing):
        return
    wanted = settings.seismic.design_for_overstrength and settings.in_seismic_system
    if wanted and all(each.purpose != WITH_OVERSTRENGTH for each in every):
        lacking = Advised("No combination is known to hold Ω0.", "List them in reactions.combinations.overstrength.")
        checks.run(AMPLIFIED, lambda _: lacks_input(lacking))
    is_known = found["service"][0].dead_part and all(each.holds is not None for each in every)
    if patterned and not is_known and any(each.holds is None or each.has("L") for each in every):
        reason = Advised(
            "Live load cannot be taken off one column, since its share of the file's combinations is not known.",
            "List one of dead load alone, and say what each holds. If the file has its own patterns, set "
            "method.pattern_live = false.",
        )
        checks.run(PATTERNED, lambda _: not_checked(reason))


def _check_strength(checks: Checklist, settings: Foundation) -> None:
    if settings.seismic.high_category and settings.concrete.fc * ROUNDED < stress(checks.trace, 3, 20.68):
        if settings.codes.dwelling:
            clause = checks.trace.cite(Section.STRENGTH)
            outcome = not_applicable(
                f"A light-frame dwelling of up to two stories may use 2,500 psi concrete ({clause})."
            )
        else:
            outcome = lacks_input(
                Advised(
                    "In category D, E or F only low light-frame dwellings may have concrete this weak.",
                    "Raise concrete.fc, or set codes.dwelling.",
                )
            )
        checks.run(STRENGTH, lambda _: outcome)


def _check_vertical_seismic(checks: Checklist, settings: Foundation) -> None:
    if (
        settings.seismic.high_category
        and settings.seismic.sds is None
        and settings.carries_earthquake
        and not settings.standing
    ):
        reason = Advised("SDS is not given, so Ev is left out unless E already includes it.", "Give seismic.sds.")
        checks.run(VERTICAL_SEISMIC, lambda _: lacks_input(reason, advisory=True))
