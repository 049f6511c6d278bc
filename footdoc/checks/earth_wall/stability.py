"""Sliding, overturning and bearing of a retaining wall, under unfactored loads."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

from footdoc.advice import Advised
from footdoc.checks import loading
from footdoc.checks.earth_wall.earth import Role, Thrust
from footdoc.checks.earth_wall.forces import HALF, Forces, Weight, key_sizes, term, to_foot_of_key
from footdoc.checks.earth_wall.layout import Layout, length
from footdoc.checks.earth_wall.stem import Stem
from footdoc.checks.loading import LoadCombination, LoadCombinations
from footdoc.checks.soil import embedment, resistance
from footdoc.checks.stability import bearing, restraint, sliding
from footdoc.checks.stability import overturning as shared
from footdoc.checks.stability.pressure import Pressure, distribute
from footdoc.codes import ibc
from footdoc.codes.combination_text import DEAD_CASES, family_of
from footdoc.codes.combinations import Combination
from footdoc.codes.ibc import Section
from footdoc.inputs.earth_wall import EarthWall
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, lacks_input, not_checked
from footdoc.symbolic.dependence import ON_AREA, ON_PLAN
from footdoc.symbolic.equation import PRACTICE, STATICS, ZERO
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, MOMENT, NUMBER, SPAN

SLIDING = Check("sliding", "Sliding", Section.RETAINING, FORCE, depends=sliding.ON_RESISTANCE)
OVERTURNING = Check("overturning", "Overturning", Section.RETAINING, MOMENT, depends=ON_AREA)
SEISMIC_PRESSURE = Check(
    "seismic_pressure", "Seismic earth pressure", Section.SEISMIC_PRESSURE, NUMBER, depends=ON_PLAN
)
EXPOSED = Check("exposed_stem", "Loads on the exposed stem", STATICS, NUMBER, depends=ON_PLAN)
_LOW_PARAPET = 42.1
EARTHQUAKE = 0.7


def combinations(layout: Layout, clause: str, wind: float = 1.0) -> list[LoadCombination]:
    """Every load at its full value but E, and each variable load also absent. `wind` is the factor on W."""
    wall, cases = layout.wall, layout.wall.cases
    lateral: list[tuple[str, float] | None] = [None]
    lateral += [
        (case, sign * wind)
        for case in cases
        if family_of(case) == "W"
        for sign in (1, -1)[: 1 + wall.method.reverse_wind]
    ]
    lateral += [
        (case, sign * EARTHQUAKE)
        for case in cases
        if family_of(case) == "E"
        for sign in (1, -1)[: 1 + (case in wall.loads)]
    ]
    families = dict.fromkeys(each for each in map(family_of, cases) if each not in ("D", "H", "W", "E"))
    variable = [[None, *((case, 1.0) for case in cases if family_of(case) == family)] for family in families]
    found = []
    for chosen in product(*variable, lateral):
        factors = {"D": 1.0, "H": 1.0} | dict(filter(None, chosen))
        found.append(LoadCombination(Combination(factors, clause), False))
    return varied(layout, found)


def varied(layout: Layout, found: Sequence[LoadCombination]) -> list[LoadCombination]:
    """Dry and at high water, with the surcharge over the heel and only behind it, and with no L on the stem."""
    fill = layout.wall.fill
    loaded = bool(fill.surcharge or fill.line_load or fill.strip_load)
    surcharge, both = bool(layout.heel) and loaded, loaded and "L" in map(family_of, layout.loads.cases)
    return [
        replace(each, wet=wet, unloaded=unloaded, live_on=live_on, fixity=fixity)
        for each in found
        for fixity in layout.wall.fixities or ("",)
        for wet in (False, True)[: 1 + bool(layout.water_weight)]
        for unloaded in (False, True)[: 1 + bool(surcharge and each.basic.live)]
        for live_on in (None, ("the backfill",))[: 1 + bool(both and each.basic.live)]
    ]


@dataclass(frozen=True, eq=False)
class Statics:
    stem: Stem
    forces: Forces

    @property
    def layout(self) -> Layout:
        return self.stem.layout

    def weights(self, *, resisting: bool) -> Iterator[Weight]:
        """Where they would be `resisting`, those that the method rules out are left out."""
        method = self.layout.wall.method
        allowed = {Role.HEEL_SURCHARGE: method.surcharge_resists, Role.TOE_FILL: method.toe_fill}
        for each in self.forces.weights:
            if (allowed.get(each.role, True) or not resisting) and (
                each.role != Role.VERTICAL_THRUST or method.thrust_resists
            ):
                yield each

    def horizontal(
        self, trace: Trace, combination: LoadCombination, thrusts: Sequence[Thrust] = ()
    ) -> list[shared.Entry]:
        """Each force toward the toe, with its height. `thrusts` replace the wall's own."""
        layout = self.layout
        entries: list[shared.Entry] = [
            (each.title, term(combination, each), each.height) for each in thrusts or self.forces.thrusts
        ]
        shears = layout.loads.cased(combination, "Vx")
        at_top = [(f"Shear {case} on the stem", (-sign, *factors)) for case, (sign, *factors) in shears]
        at_top += (
            [("Reaction at the floor", (-1, self.stem.reaction(trace, combination)))] if combination.fixity else []
        )
        for title, each in at_top:
            top = length(trace, "Y_P", "Height of the stem's top", (1, layout.thickness), (1, layout.stem_height))
            entries.append((title, each, top))
        return entries

    def turning(self, trace: Trace, combination: LoadCombination) -> list[shared.Entry]:
        """What tips the wall toward its toe. Where a floor holds it, that is only what the floor and any slab leave."""
        layout, horizontal = self.layout, self.horizontal(trace, combination)
        entries: list[shared.Entry] = [*horizontal, *((*each, None) for each in layout.couples(trace, combination))]
        if not combination.fixity:
            return entries
        if layout.wall.restraint.x:
            force = trace.total(
                combination.symbol("R_b"), FORCE, "Reaction at the slab", [each[1] for each in horizontal]
            )
            entries.append(("Reaction at the slab", (-1, force), layout.thickness))
        net = trace.total(
            combination.symbol("M_h"), MOMENT, "Net moment of the lateral loads", shared.products(entries)
        )
        return [("Lateral loads, net", (1, net), None)]

    def vertical(self, trace: Trace, combination: LoadCombination, *, resisting: bool) -> float:
        terms = [term(combination, each) for each in self.weights(resisting=resisting)]
        return trace.under(combination).total(combination.symbol("N"), FORCE, "Total vertical load", terms)

    def resultant(self, trace: Trace, combination: LoadCombination) -> tuple[float, float]:
        """The vertical load, and its moment about the base's center toward the heel."""
        trace = trace.under(combination)

        def work() -> tuple[float, float]:
            vertical = self.vertical(trace, combination, resisting=False)
            terms: list[Product] = [(*term(combination, each), each.x) for each in self.weights(resisting=False)]
            terms += [(-sign, *factors) for sign, *factors in shared.products(self.turning(trace, combination))]
            about_toe = trace.total(combination.symbol("M_toe"), MOMENT, "Net moment about the toe", terms)
            terms = [(1, about_toe), (-1, HALF, vertical, self.layout.width)]
            return vertical, trace.total(combination.symbol("M_B"), MOMENT, "Moment at the center, toward +x", terms)

        return trace.once((self, combination), work)

    def pressure(self, trace: Trace, combination: LoadCombination) -> Pressure:
        def work() -> Pressure:
            base, (vertical, moment) = self.layout.base, self.resultant(trace, combination)
            return distribute(trace.under(combination), base, vertical, {base.directions[0]: moment}, ZERO)

        return trace.once((self, combination, "pressure"), work)


def check(checks: Checklist, statics: Statics, tried: LoadCombinations) -> None:
    layout, service = statics.layout, check_stability(checks, statics, tried)
    _check_seismic_pressure(checks, layout.wall)
    _check_exposed(checks, layout.wall)
    bearing.check_settlement(
        checks, layout.base, [each for each in service if not each.basic.seismic], statics.pressure
    )
    embedment.check(
        checks, layout.wall.soil, layout.base.ground.depth, layout.width, depth_given=layout.wall.depth is not None
    )


def check_stability(checks: Checklist, statics: Statics, tried: LoadCombinations) -> list[LoadCombination]:
    """Overturning, sliding and bearing. Returns the combinations for bearing.

    A freestanding wall retains nothing, so it takes the service combinations, as any footing does.
    """
    layout, strength = statics.layout, tried.strength
    clause, method = checks.trace.cite(Section.RETAINING), layout.wall.method
    unfactored = service = tried.service
    if not layout.wall.is_freestanding:
        unfactored = combinations(layout, clause)
        service = unfactored if (wind := _service_wind(layout.wall)) == 1 else combinations(layout, clause, wind)
    for seismic in (False, True):
        if held := [each for each in unfactored if each.basic.seismic == seismic and not each.unloaded]:
            tips, slides, bears = (
                replace(each, name=f"{each.name}.seismic", title=f"{each.title}, with earthquake") if seismic else each
                for each in (OVERTURNING, SLIDING, bearing.BEARING)
            )
            factor = method.seismic_factor if seismic else method.overturning_factor
            checks.run_each_at(tips, held, (-1, 1), partial(_overturning, statics, factor))
            factor = method.seismic_factor if seismic else method.sliding_factor
            if note := layout.wall.restraint.x:
                factored = [each for each in strength if each.basic.seismic == seismic]
                checks.run_each(slides, held, partial(_restrained, statics, note, factored))
            else:
                checks.run_each(slides, held, partial(_sliding, statics, factor))
            own = [each for each in service if each.basic.seismic == seismic]
            bearing.check(checks, bears, own, statics.pressure)
    return service


def _service_wind(wall: EarthWall) -> float:
    """The highest factor on W in the service combinations. Only sliding and overturning take it unfactored."""
    if not (cases := [case for case in wall.cases if family_of(case) == "W"]):
        return 1.0
    service = loading.combinations(wall, wall.cases)["service"]
    return max((abs(each.factors[case]) for each in service for case in cases if case in each.factors), default=1.0)


def _check_exposed(checks: Checklist, wall: EarthWall) -> None:
    """A stem that stands well above the soil is a screen wall too."""
    if wall.fixities or wall.stem.height - wall.retained <= _LOW_PARAPET:
        return
    unshaken = wall.seismic.high_category and not (wall.is_freestanding or wall.fill.kh)
    missing = {"wind": "W" not in map(family_of, wall.cases), "backfill.kh": unshaken}
    if keys := [key for key in missing if missing[key]]:
        loads = " or ".join("wind" if key == "wind" else "earthquake" for key in keys)
        reason = Advised(f"No {loads} is applied to the stem above the soil.", f"Give {' and '.join(keys)}.")
        checks.run(EXPOSED, lambda _: not_checked(reason))


def _check_seismic_pressure(checks: Checklist, wall: EarthWall) -> None:
    given = wall.fill.kh or wall.fill.seismic_pressure
    if wall.is_freestanding:
        if wall.seismic.category != "A" and not wall.carries_earthquake:
            unknown = not wall.seismic.category and wall.seismic.minimum_category == "A"
            reason = Advised(
                "No earthquake is applied to the wall's own weight.", "Give kh, or seismic.category if it is A."
            )
            checks.run(
                replace(SEISMIC_PRESSURE, title="Earthquake on the wall"),
                lambda _: lacks_input(reason, advisory=unknown),
            )
        return
    if wall.seismic.high_category and wall.retained > ibc.STATIC_BACKFILL + 0.05 and not given:
        reason = Advised(
            "In Seismic Design Category D, E or F, over 6 ft (1.83 m) of backfill needs a seismic earth pressure.",
            "Give backfill.seismic_pressure or backfill.kh, from the geotechnical report.",
        )
        checks.run(SEISMIC_PRESSURE, lambda _: lacks_input(reason))


def _overturning(statics: Statics, factor: float, trace: Trace, combination: LoadCombination, edge: int) -> Outcome:
    """About the toe (-1) or, under a wind from the front, the heel (1)."""
    layout, name = statics.layout, "toe" if edge < 0 else "heel"
    entries = [(title, (edge * each[0], *each[1:]), arm) for title, each, arm in statics.turning(trace, combination)]
    for place, each in enumerate(statics.weights(resisting=True), 1):
        if math.prod(factors := term(combination, each)):
            arm = (
                each.x
                if edge < 0
                else length(trace, f"a_{place}", "Arm about the heel", (1, layout.width), (-1, each.x))
            )
            entries.append((each.title, factors, arm))
    over, under = shared.sort((entry, False) for entry in entries)
    driving = trace.total("M_o", MOMENT, f"Overturning moment, {name}", shared.products(over))
    resisting = trace.total("M_r", MOMENT, f"Resisting moment, {name}", shared.products(under))
    trace.show(lambda: shared.table((over, driving), (under, resisting), trace.system))
    factor = _required(trace, layout, factor, combination)
    return shared.stable(trace, driving, resisting, factor, "No load resists the overturning.")


def _required(trace: Trace, layout: Layout, factor: float, combination: LoadCombination) -> float:
    if not layout.wall.is_freestanding:
        return factor
    return shared.required_factor(trace, layout.wall.method, factor, combination)


def passive(trace: Trace, layout: Layout, combination: LoadCombination, *, key_alone: bool = False) -> float:
    """The passive force on the front of the base and its key, below the depth that is ignored."""
    wall, ground = layout.wall, layout.base.ground
    if not wall.soil.gives_passive or not wall.method.passive_share:
        return ZERO
    bottom = height = ground.depth
    if wall.key:
        depth = key_sizes(trace, layout)[0]
        bottom = height = length(trace, "D_key", "Depth to the bottom of the key", (1, ground.depth), (1, depth))
    if wall.ignored_depth:
        ignored = trace.given("D_0", wall.ignored_depth, SPAN, "Depth neglected")
        height = length(trace, "h_pas", "Effective height", (1, bottom), (-1, ignored))
    if key_alone:
        height = min(height, key_sizes(trace, layout)[0])
    if height <= 0:
        return ZERO
    force = resistance.passive(
        trace, wall.soil, ground.unit_weight, ground.water if combination.wet else None, bottom, height, layout.strip
    )
    if wall.method.passive_share == 1:
        return force
    share = trace.given("k_pas", wall.method.passive_share, NUMBER, "Fraction of the passive force used")
    return trace.total("F_p,used", FORCE, "Passive force used", [(1, share, force)])


def _restrained(
    statics: Statics, note: str, strength: Sequence[LoadCombination], trace: Trace, combination: LoadCombination
) -> Outcome:
    alone = " It relieves sliding alone." * (not combination.fixity)
    trace.note(f"A slab at the top of the footing takes the total driving force.{alone}", PRACTICE)
    return restraint.handed_over(trace, combination, partial(_driving, statics), note, strength, per_length=True)


def _driving(statics: Statics, trace: Trace, combination: LoadCombination) -> float:
    layout = statics.layout
    thrusts = statics.forces.thrusts
    if layout.wall.key and ibc.applies(Section.KEYWAY, layout.wall.codes.building):
        thrusts = trace.once((layout, "keyway"), lambda: to_foot_of_key(trace, layout, statics.forces))
    terms = [each for _, each, _ in statics.horizontal(trace, combination, thrusts)]
    return trace.total("F_d", FORCE, "Driving force", terms)


def _sliding(statics: Statics, factor: float, trace: Trace, combination: LoadCombination) -> Outcome:
    layout, driving = statics.layout, _driving(statics, trace, combination)
    if driving < 0:
        driving = trace.solve(sliding.SIZE, V=driving)

    def dead() -> float:
        terms = [term(combination, each) for each in statics.weights(resisting=True) if each.case in DEAD_CASES]
        return trace.total("N_D", FORCE, "Dead load on the soil", terms)

    def contact() -> float:
        found = statics.pressure(trace, combination)
        return trace.solve(sliding.CONTACT, L=found.contact or layout.width, B=layout.strip)

    friction = resistance.on_base(
        trace, layout.wall.soil, statics.vertical(trace, combination, resisting=True), dead, contact
    )
    factor = _required(trace, layout, factor, combination)
    return sliding.slides(trace, layout.wall.soil, driving, friction, passive(trace, layout, combination), factor)
