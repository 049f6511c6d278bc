"""Design limited by weight: a footing that rocks or lifts under factored W or E can be loaded no harder."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from footdoc.checks.loading import LoadCombination
from footdoc.checks.stability.base import Base
from footdoc.checks.stability.pressure import base_moment, vertical_load
from footdoc.codes.combination_text import DEAD_CASES, family_of
from footdoc.inputs.settings import Settings
from footdoc.mechanics.contact import most_that_bears
from footdoc.mechanics.polygon import Polygon, Resultant, contains
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.items import Status
from footdoc.symbolic.trace import Trace

Bearing = Callable[[Trace, LoadCombination], Sequence[tuple[Polygon, Resultant]]]
"""Gives each area that bears on the soil, with the load on it under a combination."""

_USUAL_DEAD = 1.2


def on_base(base: Base, quiet: Trace, combination: LoadCombination) -> list[tuple[Polygon, Resultant]]:
    moments = {along.name: base_moment(quiet, base, combination, along) for along in base.directions}
    load = Resultant(vertical_load(quiet, base, combination), moments["x"], moments.get("y", 0.0))
    return [(base.outline.shapes[0], load)]


def limited(
    checks: Checklist,
    settings: Settings,
    strength: Sequence[LoadCombination],
    bearing: Bearing,
    apart: Sequence[str] = (),
) -> Sequence[LoadCombination]:
    """The strength combinations, with W or E cut down in each that has no equilibrium.

    A heavier footing takes more before it rocks, so each of those is also tried with D at its highest factor. Columns
    that stand `apart`, on pads of their own, are also cut one at a time, since one pad does not limit the other's load.
    """
    stability = (each for each in checks.done if each.check.name.startswith(("overturning", "uplift")))
    if not settings.method.limit_by_weight or any(each.outcome.status is Status.NG for each in stability):
        return strength
    quiet, found = checks.trace.quiet, []
    for each in strength:
        found += (cut := _cut_down(quiet, each, bearing, apart))
        if cut != [each]:
            found += _cut_down(quiet, _heaviest(each, strength), bearing, apart)
    return strength if len(found) == len(strength) else list({each.name: each for each in found}.values())


def _heaviest(combination: LoadCombination, every: Sequence[LoadCombination]) -> LoadCombination:
    basic, families = combination.basic, set(map(family_of, combination.basic.lateral))
    alike = (
        each.basic
        for each in every
        if families.intersection(map(family_of, each.basic.lateral)) or (basic.standing and each.basic.transient)
    )
    highest = max(each.dead for each in alike)
    dead = {case: max(highest, _USUAL_DEAD) for case in DEAD_CASES if case == "D" or case in basic.factors}
    if part := basic.dead_part:
        more = part[1] * (dead["D"] / basic.dead - 1) if basic.dead else 0.0
        basic, dead = replace(basic, dead_part=(part[0], part[1] + more)), dead | {part[0]: more}
    return replace(combination, basic=replace(basic, factors={**basic.factors, **dead}))


def _cut_down(
    quiet: Trace, combination: LoadCombination, bearing: Bearing, apart: Sequence[str]
) -> list[LoadCombination]:
    """The combination itself if it has equilibrium or cannot be given it, and otherwise each way of cutting it."""
    whole = bearing(quiet, combination) if combination.basic.lateral else ()
    if all(_well_inside(shape, load) for shape, load in whole):
        return [combination]
    found = []
    for column in ("", *(() if combination.basic.standing else apart)):
        pairs = zip(bearing(quiet, _scaled(combination, column, 0.0)), whole, strict=True)
        if 0 < (share := min(most_that_bears(shape, start, end) for (shape, start), (_, end) in pairs)) < 1:
            found.append(_scaled(combination, column, share))
    return found or [combination]


def _well_inside(shape: Polygon, load: Resultant) -> bool:
    """A quick test that spares most combinations the rest."""
    return load.force > 1 and contains(shape, (1.05 * load.x / load.force, 1.05 * load.y / load.force))


def _scaled(combination: LoadCombination, column: str, share: float) -> LoadCombination:
    if column:
        return replace(combination, cut=(column, share))
    basic = combination.basic
    factors = {**basic.factors, **{case: share * basic.factors[case] for case in basic.lateral}}
    if part := basic.dead_part:  # the file's combination is scaled as a whole, so its dead load is made up again
        factors[part[0]] = round(share * basic.factors.get(part[0], 0.0) + (1 - share) * part[1], 6)
    return replace(combination, basic=replace(basic, factors=factors), limited_from=basic)
