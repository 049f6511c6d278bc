"""The toe, the heel and the key of a retaining wall, under factored loads."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from footdoc.checks.earth_wall.forces import HALF, TWO_THIRDS, Weight, heads, key_sizes, term
from footdoc.checks.earth_wall.layout import Layout, length
from footdoc.checks.earth_wall.stability import Statics, passive
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import bars, flexure, shear
from footdoc.checks.members.strip import Face, Strip
from footdoc.checks.slab.on_soil import OnSoil
from footdoc.checks.slab.one_way import outside_section
from footdoc.checks.slab.slab import Axis, Side, sides_of
from footdoc.codes.aci318.clauses import Clause
from footdoc.mechanics.roots import maximum
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, not_applicable
from footdoc.symbolic.equation import PRACTICE, STATICS, ZERO, Equation, Value
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.kinds import FORCE, LINE_FORCE, MOMENT, SPAN

OWN_WEIGHT = Equation("w_c = gamma*h*b", LINE_FORCE, "Weight of the slab, per length", STATICS)
FILL = Equation("w_t = W/l", LINE_FORCE, "Weight of the fill, per length", STATICS)
UPLIFT = Equation("w_w = gamma*(h_1 + (h_2 - h_1)*k*a/B)*b", LINE_FORCE, "Water under it, per length", STATICS)
_SHARES = (0.0, 0.25, 0.5, 0.75, 0.98, 1.0)
_AT_THE_STEM = not_applicable("The maximum is at the stem.")
_EDGES = {"toe": -1, "heel": 1}


@dataclass(frozen=True, eq=False)
class Cantilever:
    """The toe or the heel. Its shear is the net upward force outside a cut.

    Its moment is positive with the bottom in tension. A `hanging` one takes no credit for the pressure under it.
    """

    statics: Statics
    name: str
    hanging: bool = False
    plain: bool = False

    @property
    def usual_face(self) -> Face:
        """The one that must have bars. Only the weight of a cantilever's backfill makes that the top of a heel."""
        wall = self.statics.layout.wall
        return (
            Face.TOP if self.name == "heel" and not (wall.main_bars_in_front or wall.is_freestanding) else Face.BOTTOM
        )

    def loaded_for(self, face: Face) -> "Cantilever":
        """The pressure under a heel may be ignored where it helps, never where it harms."""
        credit = self.name == "toe" or face == Face.BOTTOM or self.statics.layout.wall.method.heel_pressure
        return replace(self, hanging=not credit)

    @property
    def strip(self) -> Strip:
        strip = self.statics.layout.slabs[self.name]
        return strip.without_bars() if self.plain else strip

    @property
    def overhang(self) -> float:
        return self.statics.layout.toe if self.name == "toe" else self.statics.layout.heel

    def effect(self, trace: Trace, combination: LoadCombination, overhang: float, order: int) -> float:
        """The shear (order 0) or the moment (1) at this distance from the edge."""
        work = partial(self._effect, trace, combination, overhang, order)
        key = self.statics, self.name, self.hanging, combination, overhang, order
        return trace.once(key, work) if trace is trace.quiet else work()

    def _effect(self, trace: Trace, combination: LoadCombination, overhang: float, order: int) -> float:
        layout = self.statics.layout
        spread = (HALF, overhang, overhang) if order else (overhang,)
        own = trace.solve(OWN_WEIGHT, gamma=layout.member.materials.unit_weight, h=layout.thickness, b=layout.strip)
        terms: list[Product] = [
            *self._from_below(trace, combination, overhang, order),
            (-1, combination.dead, own, *spread),
        ]
        for each in self.statics.forces.weights:
            if each.part != self.name or not (factors := term(combination, each, -1))[1]:
                continue
            if self.name == "toe":
                terms += [
                    (*factors[:2], trace.solve(FILL, W=each.force, l=layout.toe), *spread)
                ] * layout.wall.method.toe_fill
            elif overhang < self.overhang:
                terms.append((*factors[:2], *_beyond(trace, each, layout.width - overhang, len(terms), order)))
            elif order:
                terms.append(
                    (
                        *factors,
                        length(
                            trace,
                            f"a_{len(terms)}",
                            f"Moment arm, {each.title.lower()}",
                            (1, each.x),
                            (-1, layout.back),
                        ),
                    )
                )
            else:
                terms.append(factors)
        symbol, kind, title = ("M_u", MOMENT, "Moment") if order else ("V_u", FORCE, "Shear")
        return trace.total(symbol, kind, f"{title} in the {self.name}", terms, combination.basic.clause)

    def _from_below(self, trace: Trace, combination: LoadCombination, overhang: float, order: int) -> list[Product]:
        layout, edge = self.statics.layout, _EDGES[self.name]
        if self.hanging:
            trace.note("No credit is taken for the pressure under the heel.")
            return []
        if self.name == "heel" and layout.wall.method.heel_pressure:
            trace.note("The soil pressure under the heel relieves it.", PRACTICE)
        vertical, moment = self.statics.resultant(trace.quiet, combination)
        terms: list[Product] = []
        if combination.wet and (factor := combination.basic.factors.get("H")):
            near, far = (head or Value(0, kind=SPAN) for head in heads(trace, layout)[::-edge])
            operands = {
                "gamma": layout.water_weight,
                "h_1": near,
                "h_2": far,
                "a": overhang,
                "B": layout.width,
                "b": layout.strip,
            }
            water = trace.solve(UPLIFT, k=Value(0.33333) if order else HALF, **operands)
            terms.append((1, Value(factor), water, *((HALF, overhang, overhang) if order else (overhang,))))
        if vertical > 0 and abs(moment) >= vertical * layout.width / 2 * (1 - 1e-6):
            vertical, moment = self.statics.resultant(trace, combination)
            trace.note(
                "The factored resultant falls outside the base, so the total load is taken to bear on that edge."
            )
            return [
                *terms,
                *[(1, vertical, overhang) if order else (1, vertical)] * (moment * edge > 0 and overhang > 0),
            ]
        soil, axis = OnSoil(self.statics.pressure(trace, combination)), _axis(layout)
        side: Side = axis.toward(edge)
        effect, names = (
            (soil.moment, ("M_q", "Moment of the soil pressure"))
            if order
            else (soil.shear, ("V_q", "Force of the soil pressure"))
        )
        return [(1, effect(trace, axis, side, overhang, *names)), *terms]

    def face(self, quiet: Trace, combination: LoadCombination, overhang: float | None = None) -> Face | None:
        """The face in tension, at the stem unless another section is given."""
        moment = self.effect(quiet, combination, self.overhang if overhang is None else overhang, 1)
        return None if not moment else Face.BOTTOM if moment > 0 else Face.TOP

    def peak(self, quiet: Trace, combination: LoadCombination, order: int, sign: int) -> float | None:
        """Where the shear (order 0) or moment (1) of one sign is greatest, if that is not at the stem.

        That happens only in a heel, where the pressure that relieves it exceeds the load above.
        """
        if self.name != "heel" or self.hanging or not self.statics.layout.wall.method.heel_pressure:
            return None

        def size(overhang: float) -> float:
            return sign * self.effect(quiet, combination, overhang, order)

        places = [self.overhang * share for share in _SHARES]
        best = max(range(1, len(places)), key=lambda place: size(places[place]))
        if best == len(places) - 1 or size(places[best]) <= 0:
            return None
        return maximum(size, places[best - 1], places[best + 1])

    def tension_faces(self, quiet: Trace, strength: Sequence[LoadCombination]) -> set[tuple[Strip, Face]]:
        """The face that usually works always counts. The other does only if plain concrete cannot serve."""
        found = {(self.strip, self.usual_face)}
        for face in self.strip.faces:
            part = self.loaded_for(face)
            with suppress(Unsolvable):
                if any(part.needs_bars(quiet, each, face) for each in strength):
                    found.add((self.strip, face))
        return found

    def worst_section(self, quiet: Trace, combination: LoadCombination, face: Face) -> float:
        """The distance from the edge to where the moment most puts one face in tension."""
        return self.peak(quiet, combination, 1, 1 if face is Face.BOTTOM else -1) or self.overhang

    def needs_bars(self, quiet: Trace, combination: LoadCombination, face: Face) -> bool:
        at = self.worst_section(quiet, combination, face)
        return self.face(quiet, combination, at) is face and not self.slight(quiet, combination, at)

    def maximum_moment(self, strength: Sequence[LoadCombination], face: Face, trace: Trace) -> float:
        """The maximum moment that puts one face in tension."""
        part = self.loaded_for(face)
        sections = {each: part.worst_section(trace.quiet, each, face) for each in strength}
        if not (own := [each for each, at in sections.items() if part.face(trace.quiet, each, at) is face]):
            return flexure.unloaded(trace, self.strip, face)
        worst = max(own, key=lambda each: abs(part.effect(trace.quiet, each, sections[each], 1)))
        return flexure.size(trace, part.effect(trace, worst, _introduced(trace, part, sections[worst]), 1))

    def slight(self, quiet: Trace, combination: LoadCombination, overhang: float | None = None) -> bool:
        """Whether plain concrete carries the moment, at the stem unless another section is given."""
        moment = self.effect(quiet, combination, self.overhang if overhang is None else overhang, 1)
        return abs(moment) <= flexure.plain_strength(quiet, self.strip)


def _beyond(trace: Trace, weight: Weight, x: float, number: int, order: int) -> Product:
    """The part of a weight that lies past a section of the heel and, for a moment, its arm."""
    force, arm = weight.beyond(x)
    force = trace.found(f"W_{number}′", force, FORCE, f"{weight.title}, beyond the section")
    return (force, trace.found(f"a_{number}′", arm, SPAN, f"Moment arm, {weight.title.lower()}")) if order else (force,)


def _axis(layout: Layout) -> Axis:
    sides = sides_of("x", {-1: layout.toe, 1: layout.heel})
    return Axis(
        member=layout.member,
        name="x",
        breadth=layout.strip,
        layers={},
        keys={},
        span=layout.width,
        support=layout.stem_bottom,
        offset=ZERO,
        sides=sides,
    )


def check(checks: Checklist, part: Cantilever, strength: Sequence[LoadCombination]) -> None:
    strip = part.strip
    if not part.overhang:
        for each in (flexure.check_of(strip, next(iter(strip.faces))), shear.check_of(strip)):
            checks.run(each, lambda _: not_applicable(f"There is no {part.name}."))
        return
    relieved = part.name == "heel" and part.statics.layout.wall.method.heel_pressure
    for face in strip.faces:
        each, loaded = flexure.check_of(strip, face), part.loaded_for(face)
        checks.run_each_at(each, strength, [part.overhang], partial(_flexure, loaded, face))
        if relieved:
            checks.run_each_at(_at_peak(each), strength, [face], partial(_peak_flexure, loaded), only_if_worse=True)
    each = shear.check_of(strip)
    checks.run_each_at(each, strength, [part.loaded_for(face) for face in strip.faces], _shear)
    if relieved:
        checks.run_each_at(_at_peak(each), strength, (-1, 1), partial(_peak_shear, part), only_if_worse=True)


def _at_peak(check: Check) -> Check:
    return check.variant("overhang", "away from the stem")


def _introduced(trace: Trace, part: Cantilever, overhang: float) -> float:
    return overhang if overhang is part.overhang else trace.found("ℓ_0", overhang, SPAN, "From the edge to the peak")


def _peak_flexure(part: Cantilever, trace: Trace, combination: LoadCombination, face: Face) -> Outcome:
    at = part.worst_section(trace.quiet, combination, face)
    return _AT_THE_STEM if at is part.overhang else _flexure(part, face, trace, combination, at)


def _flexure(part: Cantilever, face: Face, trace: Trace, combination: LoadCombination, at: float) -> Outcome:
    strip = part.strip
    if part.face(trace.quiet, combination, at) != face:
        return flexure.against(trace, strip, face, flexure.unloaded(trace, strip, face))
    demand = flexure.size(trace, part.effect(trace, combination, _introduced(trace, part, at), 1))
    if face not in strip.layers and face is not part.usual_face and part.slight(trace.quiet, combination, at):
        trace.note(f"The {face} has no bars, so the section counts as plain concrete.")
        strip = replace(strip, layers={})
    return flexure.against(trace, strip, face, demand)


def _shear(trace: Trace, combination: LoadCombination, part: Cantilever) -> Outcome:
    return _shear_at(trace, combination, part, part.overhang)


def _peak_shear(part: Cantilever, trace: Trace, combination: LoadCombination, sign: int) -> Outcome:
    at = part.peak(trace.quiet, combination, 0, sign)
    return _shear_at(trace, combination, part, _introduced(trace, part, at)) if at else _AT_THE_STEM


def _shear_at(trace: Trace, combination: LoadCombination, part: Cantilever, overhang: float) -> Outcome:
    """A toe that presses on the stem is checked at d from it."""
    strip, face = part.strip, part.face(trace.quiet, combination, overhang) or Face.BOTTOM
    if face in strip.layers:
        strip = replace(strip, layers={face: strip.layers[face]})
    if part.name == "toe" and face is Face.BOTTOM:
        overhang = outside_section(trace, strip, overhang)
    return shear.against(trace, strip, part.effect(trace, combination, overhang, 0), face, combination.special)


def key_strip(trace: Trace, layout: Layout) -> Strip | None:
    """The shear key as a strip. Its front is the "bottom" face, and it is cast against the soil."""
    if not (key := layout.wall.key):
        return None
    member, layers = replace(layout.member, thickness=key_sizes(trace, layout)[1]), {}
    if key.bars:
        group = bars.Bars(trace, key.bars, "k", "Key bars", None).within(layout.strip)
        layers[Face.BOTTOM] = bars.layer(trace, member, ("k", "Key bars"), Face.BOTTOM, [group])
    rule = Clause.ONE_WAY_SPACING
    return Strip(
        member=member,
        name="key",
        breadth=layout.strip,
        layers=layers,
        spacing_rule=rule,
        continuous=True,
        size_effect=True,
        faces={Face.BOTTOM: ""},
        keys={Face.BOTTOM: ("key", "bars")},
        part="key",
    )


def check_key(checks: Checklist, layout: Layout, strip: Strip, dry: LoadCombination) -> None:
    """The key takes all of the passive force that sliding may call on, with the factor of H."""

    def force(trace: Trace) -> float:
        return trace.total(
            "V_u", FORCE, "Shear in the key", [(1, Value(1.6), passive(trace, layout, dry, key_alone=True))]
        )

    def bending(trace: Trace) -> Outcome:
        terms = [(1, TWO_THIRDS, force(trace), key_sizes(trace, layout)[0])]
        return flexure.against(
            trace, strip, Face.BOTTOM, trace.total("M_u", MOMENT, "Moment, as from a triangle", terms)
        )

    checks.run(flexure.check_of(strip, Face.BOTTOM), bending)
    checks.run(shear.check_of(strip), lambda trace: shear.against(trace, strip, force(trace), Face.BOTTOM, False))
