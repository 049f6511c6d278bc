"""A basement wall: as it is finished and, if asked, as a cantilever before its floor is in."""

from dataclasses import replace
from functools import partial
from typing import Any

from footdoc.checks.calculation import Calculation, Description
from footdoc.checks.earth_wall import base_slab, forces, solver, stability, stem_strength
from footdoc.checks.earth_wall.layout import introduce
from footdoc.checks.earth_wall.stem import Stem
from footdoc.foundations.basement_wall.model import BasementWall
from footdoc.inputs.earth_wall import EarthWall
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check
from footdoc.units.display import format_size

_NOT_COVERED = "The floor and the slab that hold a basement wall, its connection to them, and loads in its plane."


class _Unbraced(EarthWall):
    """A cantilever whose bars were placed for the finished wall."""

    @property
    def main_bars_in_front(self) -> bool:
        return True


def solve(checks: Checklist, wall: BasementWall) -> Calculation:
    found = solver.solve(checks, wall)
    if wall.unbraced_height:
        checks.topic("Before the floor is in")
        with checks.renaming(_as_unbraced):
            _check_unbraced(checks, wall)
    return replace(found, describe=partial(_describe, found, wall))


def _as_unbraced(check: Check) -> Check:
    parent, depends = check.parent and f"{check.parent}.unbraced", check.depends._replace(before_bars=False)
    title = f"{check.title}, unbraced"
    return replace(check, name=f"{check.name}.unbraced", parent=parent, title=title, depends=depends)


def _check_unbraced(checks: Checklist, wall: BasementWall) -> None:
    """With active pressure and any surcharge, but no building, water, wind or earthquake."""
    calm = {"height": wall.unbraced_height, "water_height": 0.0, "kh": 0.0, "seismic_pressure": None}
    theory = "rankine" if wall.method.earth_pressure == "at_rest" else wall.method.earth_pressure
    keys: dict[str, Any] = {key: getattr(wall, key) for key in EarthWall.model_fields} | {
        "backfill": wall.backfill.model_copy(update=calm),
        "method": wall.method.model_copy(update={"earth_pressure": theory}),
        "seismic": type(wall.seismic)(),
        "loads": {},
        "wind": None,
    }
    trace = checks.trace
    layout = introduce(trace, _Unbraced.model_construct(None, **keys))
    upright = Stem.introduce(trace, layout)
    statics, tried = stability.Statics(upright, forces.introduce(trace, layout)), solver.combinations_of(checks, layout)
    stability.check_stability(checks, statics, tried)
    stem_strength.check(checks, upright, tried)
    for name in layout.slabs:
        part = base_slab.Cantilever(statics, name)
        as_plain = partial(base_slab.check, part=replace(part, plain=True), strength=tried.strength)
        with_bars = partial(base_slab.check, part=part, strength=tried.strength)
        may_be_plain = wall.method.plain_fallback and not wall.seismic.high_category
        (as_plain if may_be_plain and not checks.passes(with_bars) and checks.passes(as_plain) else with_bars)(checks)


def _describe(found: Calculation, wall: BasementWall) -> Description:
    own, first = found.describe(), "the floor and the slab are" if wall.restraint.x else "the floor is"
    order = f"Do not backfill until {first} in place"
    if wall.unbraced_height:
        order = "Place the slab first. " * bool(wall.restraint.x)
        order += f"Backfill at most {format_size([wall.unbraced_height], found.system)} until the floor is in place"
    facts = (("Held by", f"A floor at the top; base {' and '.join(wall.fixities)}"), ("Sequence", order))
    return replace(
        own,
        title="Basement wall",
        facts=(*own.facts, *facts),
        not_covered=(*own.not_covered, _NOT_COVERED),
        remarks=(*own.remarks, order),
    )
