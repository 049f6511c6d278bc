"""The loads for which anchors are designed in Seismic Design Categories C to F."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from footdoc.advice import Advised
from footdoc.checks.column_base.steel.base import SteelBase
from footdoc.checks.column_base.steel.forces import in_equilibrium
from footdoc.checks.loading import LoadCombination, with_overstrength
from footdoc.codes.combination_text import DEAD_CASES, family_of
from footdoc.codes.standing import WITH_OVERSTRENGTH
from footdoc.inputs.foundation import Foundation
from footdoc.symbolic.checks import Outcome, lacks_input
from footdoc.symbolic.trace import Trace, Unsolvable

_EXEMPT_SHARE, _HIGHEST_OVERSTRENGTH = 0.2, 3.0
_NO_CATEGORY = Advised(
    "The Seismic Design Category is not given, so the rules for categories C to F are not applied.",
    "Give seismic.category.",
)
_NO_OVERSTRENGTH = Advised(
    "E is over 20% of the force in the anchors, which must take Ω0, and Ω0 is not given.", "Give seismic.overstrength."
)
_NO_LIST = Advised(
    "The anchors must take Ω0, and E cannot be taken out of the file's combinations.",
    "List those with Ω0 in reactions.combinations.overstrength.",
)


class AnchorLoading(NamedTuple):
    """One strength combination, as the anchors take it in tension and in shear.

    It is `seismic` where the concrete's strengths in tension are reduced.
    """

    tension: LoadCombination
    shear: LoadCombination
    seismic: bool = False


def loadings(
    quiet: Trace, base: SteelBase, strength: Sequence[LoadCombination]
) -> tuple[list[AnchorLoading], Outcome | None]:
    """Where E is over a fifth of the tension, or of the shear, that force takes Ω0. Also what input that lacks."""
    seismic = base.settings.seismic
    category = seismic.category or (seismic.minimum_category if seismic.minimum_category >= "C" else None)
    plain = [AnchorLoading(each, each) for each in strength]
    if category in ("A", "B"):
        return plain, None
    if any(each.basic.standing for each in strength):
        return _as_they_stand(base, strength, has_category=bool(category))
    factor = max(seismic.overstrength or _HIGHEST_OVERSTRENGTH, seismic.rho) / seismic.rho
    governed = {each: _governed(quiet, base, each, factor) for each in strength if each.basic.seismic}
    if not any(map(any, governed.values())):
        return plain, None
    if not category:
        return plain, lacks_input(_NO_CATEGORY, advisory=True)
    found = []
    for each in strength:
        in_tension, in_shear = governed.get(each, (False, False))
        amplified = _amplified(each, factor) if seismic.overstrength and (in_tension or in_shear) else each
        found.append(AnchorLoading(amplified if in_tension else each, amplified if in_shear else each, in_tension))
    return found, None if seismic.overstrength else lacks_input(_NO_OVERSTRENGTH)


def _as_they_stand(
    base: SteelBase, strength: Sequence[LoadCombination], *, has_category: bool
) -> tuple[list[AnchorLoading], Outcome | None]:
    """E cannot be taken out of the file's own combinations, so it always counts as governing."""
    foundation = base.settings
    assert isinstance(foundation, Foundation)
    amplified = () if foundation.seismic.design_for_overstrength else with_overstrength(foundation, strength)
    found = [AnchorLoading(each, each, has_category and each.basic.seismic) for each in (*strength, *amplified)]
    if not foundation.in_seismic_system or any(each.purpose == WITH_OVERSTRENGTH for each in foundation.standing):
        return found, None
    return found, lacks_input(_NO_LIST) if has_category else lacks_input(_NO_CATEGORY, advisory=True)


def _governed(quiet: Trace, base: SteelBase, combination: LoadCombination, factor: float) -> tuple[bool, bool]:
    """In tension, and in shear. A rod that only the amplified E would lift counts as governed by it."""

    def tension(under: LoadCombination) -> float:
        return in_equilibrium(quiet, base, under).total

    def shear(under: LoadCombination) -> tuple[float, float]:
        return base.shear(quiet, under)

    without = _without_earthquake(combination)
    try:
        total = tension(combination)
        in_tension = total - tension(without) > _EXEMPT_SHARE * total or (
            not total and tension(_amplified(combination, factor)) > 0
        )
    except Unsolvable:
        in_tension = True
    from_e = math.dist(shear(combination), shear(without))
    return in_tension, from_e > _EXEMPT_SHARE * math.hypot(*shear(combination))


@lru_cache(maxsize=4096)
def _amplified(combination: LoadCombination, factor: float) -> LoadCombination:
    basic = combination.basic
    if basic.overstrength:
        return combination
    factors = {
        case: round(each * (factor if family_of(case) == "E" else 1), 10) for case, each in basic.factors.items()
    }
    return replace(combination, basic=replace(basic, factors=factors, overstrength=True), amplified_from=basic)


@lru_cache(maxsize=4096)
def _without_earthquake(combination: LoadCombination) -> LoadCombination:
    basic = combination.basic
    vertical = basic.dead - basic.written_dead
    factors = {
        case: each - vertical * (case in DEAD_CASES) for case, each in basic.factors.items() if family_of(case) != "E"
    }
    return replace(combination, basic=replace(basic, factors=factors))
