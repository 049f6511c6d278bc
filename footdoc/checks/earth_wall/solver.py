"""A wall on a toe and a heel, calculated on a strip of one foot or one meter."""

from functools import partial

from footdoc.checks import loading
from footdoc.checks.calculation import Calculation, sizes_of
from footdoc.checks.earth_wall import as_plain, base_slab, details, drawing, forces, stability, stem_strength
from footdoc.checks.earth_wall.layout import Layout, introduce
from footdoc.checks.earth_wall.stem import Stem
from footdoc.checks.loading import LoadCombinations
from footdoc.codes.asce7 import PURPOSES
from footdoc.inputs.earth_wall import EarthWall
from footdoc.symbolic.checklist import Checklist
from footdoc.units.kinds import LENGTH, SPAN


def combinations_of(checks: Checklist, layout: Layout) -> LoadCombinations:
    """The service ones are needed only by a freestanding wall, and by masonry that takes allowable stresses."""
    wall = layout.wall
    at_service = wall.is_freestanding or (wall.has_masonry and not wall.masonry.by_strength)
    found = loading.start(checks, wall, wall.cases, purposes=PURPOSES if at_service else ("strength",))
    service = [each.unreduced for each in found.service]
    return LoadCombinations(stability.varied(layout, service), stability.varied(layout, found.strength))


def solve(checks: Checklist, wall: EarthWall) -> Calculation:
    trace = checks.trace
    checks.topic("Data")
    layout = introduce(trace, wall)
    upright, key = Stem.introduce(trace, layout), base_slab.key_strip(trace, layout)
    checks.topic("Forces on the wall")
    statics = stability.Statics(upright, forces.introduce(trace, layout))
    if not wall.is_freestanding:
        trace.show(lambda: drawing.pressures(trace.quiet, upright))
    tried = combinations_of(checks, layout)
    strength = tried.strength
    stability.check(checks, statics, tried)
    checks.topic("Stem")
    stem_strength.check(checks, upright, tried)
    checks.topic("Base")
    parts = [base_slab.Cantilever(statics, name) for name in layout.slabs]
    dry = stability.combinations(layout, "")[0]
    fallback = as_plain.fallback_of(checks, parts, key, strength, dry)
    with fallback.applying():
        for part in parts:
            base_slab.check(checks, part, strength)
        if key:
            base_slab.check_key(checks, layout, key, dry)
        checks.topic("Reinforcement")
        details.check(checks, upright, parts, key, strength)
    fallback.finish()
    geometry = sizes_of(wall, "width", "toe", "heel", "thickness") | {"depth": (wall.base_depth, SPAN)}
    geometry |= {
        "stem.height": (wall.stem.height, SPAN),
        "stem.top": (wall.stem.top, LENGTH),
        "stem.bottom": (wall.stem.foot, LENGTH),
    }
    return Calculation(wall, checks, geometry, partial(drawing.describe, trace.quiet, upright), layout.strip)
