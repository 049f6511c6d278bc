"""A retaining wall's stem. Levels are from the top of the base, and its back is the "bottom" face."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import bars, flexure, shear
from footdoc.checks.members.strip import BarGroup, Face, Strip
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import length as code_length
from footdoc.drawing.figures import StemDiagrams
from footdoc.foundations.retaining_wall.earth import Role, Thrust
from footdoc.foundations.retaining_wall.forces import HALF, INERTIA, term, wind_above
from footdoc.foundations.retaining_wall.layout import Layout, length
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, not_applicable, not_checked
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, LENGTH, MOMENT, SPAN

THICKNESS = Equation("t_z = t_b - (t_b - t_t)*y/H", LENGTH, "Thickness there", GEOMETRY)
ABOVE = Equation("W_z = gamma*(t_t + t_z)*h*b/2", FORCE, "Weight of the stem above", STATICS)
TENSION = Equation("N_u = -P", FORCE, "Axial tension", STATICS)
WITH_TENSION = Equation("M_u,t = M + N*t/2", MOMENT, "Moment about the other face, with the axial tension", STATICS)
SLIGHT_LOAD = Equation("P_lim = 0.1*f_c*b*t", FORCE, "Axial load that flexure may ignore", Clause.SLIGHT_AXIAL)
AXIAL = Check("axial.stem", "Axial load on the stem", Clause.SLIGHT_AXIAL, FORCE)
EXTENSION = Equation("ℓ_ext = max(d, 12*d_b)", LENGTH, "Extension past where they are needed", Clause.CUT_OFF)
BARS_KEY = ("stem", "bars")
_TENTHS = 10
_SLIGHT = not_applicable("The axial load is slight.")


@dataclass(frozen=True, eq=False)
class Stem:
    """The stem and its bars.

    `bar_groups` are the bars by face, and `upper` those of the back that go on past a cut-off.
    """

    layout: Layout
    cover: float
    bar_groups: dict[Face, BarGroup]
    upper: BarGroup | None
    cutoff: float

    @property
    def foot(self) -> "Level":
        return Level(self, 0.0, False)

    def theoretical(self, trace: Trace) -> float:
        """The level above which the bars that are cut off no longer count."""
        depth, diameter = self.foot.strip(trace).layers[Face.BOTTOM].depth, self.bar_groups[Face.BOTTOM].diameter
        return length(
            trace,
            "Y_cut′",
            "Where they stop counting",
            (1, self.cutoff),
            (-1, trace.solve(EXTENSION, d=depth, d_b=diameter)),
        )

    def levels(self, quiet: Trace) -> list["Level"]:
        """The foot, each tenth of the height, and where the steel drops."""
        drop = max(self.theoretical(quiet), 0.0) if self.upper else self.layout.stem_height
        heights = [self.layout.stem_height * step / _TENTHS for step in range(_TENTHS)] + [drop] * bool(self.upper)
        return [Level(self, y, y >= drop) for y in sorted(heights)]


def introduce(trace: Trace, layout: Layout) -> Stem:
    given = layout.wall.stem
    cover = trace.given("c_s", given.cover or code_length(trace, 2, 50), LENGTH, "Cover in the stem")
    bar_groups = {
        face: bars.Bars(trace, own, tag, title, None).within(layout.strip)
        for face, own, tag, title in (
            (Face.BOTTOM, given.bars, "s", "Stem bars"),
            (Face.TOP, given.front_bars, "sf", "Front bars"),
        )
        if own
    }
    if not given.cutoff:
        return Stem(layout, cover, bar_groups, None, ZERO)
    upper = bars.Bars(trace, given.cutoff.bars, "su", "Stem bars that go on", None).within(layout.strip)
    return Stem(
        layout, cover, bar_groups, upper, trace.given("Y_cut", given.cutoff.height, SPAN, "Height of the cut-off")
    )


@dataclass(frozen=True)
class Level:
    stem: Stem
    y: float
    upper: bool

    def height(self, trace: Trace) -> float:
        return trace.given("Y_s", self.y, SPAN, "Section, above the base") if self.y else ZERO

    def strip(self, trace: Trace) -> Strip:
        return trace.once((self, "strip"), lambda: self._strip(trace))

    def _strip(self, trace: Trace) -> Strip:
        stem, layout = self.stem, self.stem.layout
        thickness = layout.stem_bottom
        if self.y and layout.stem_bottom != layout.stem_top:
            thickness = trace.solve(
                THICKNESS, t_b=layout.stem_bottom, t_t=layout.stem_top, y=self.height(trace), H=layout.stem_height
            )
        member = replace(layout.member, thickness=thickness, covers={Face.BOTTOM: stem.cover, Face.TOP: stem.cover})
        bar_groups = stem.bar_groups | ({Face.BOTTOM: stem.upper} if self.upper and stem.upper else {})
        names = {Face.BOTTOM: ("s", "Stem bars"), Face.TOP: ("sf", "Front bars")}
        return Strip(
            member=member,
            name="stem",
            breadth=layout.strip,
            layers={face: bars.layer(trace, member, names[face], face, [group]) for face, group in bar_groups.items()},
            spacing_rule=Clause.ONE_WAY_SPACING,
            continuous=True,
            size_effect=True,
            upright=True,
            faces={Face.BOTTOM: "", Face.TOP: "front"},
            keys={Face.BOTTOM: BARS_KEY, Face.TOP: ("stem", "front_bars")},
            shear_keys=(BARS_KEY,),
            part="stem",
        )

    def thrusts(self, trace: Trace) -> list[Thrust]:
        return trace.once((self, "thrusts"), lambda: self._thrusts(trace))

    def _thrusts(self, trace: Trace) -> list[Thrust]:
        layout, y, found = self.stem.layout, self.height(trace), []
        if layout.retained > y + 1e-6:
            z = length(trace, "z_s", "Depth of backfill there", (1, layout.retained), (-1, y)) if y else layout.retained
            found += layout.earth.thrusts(trace, z, layout.retained, layout.strip, "s")
        if layout.water > layout.thickness + y + 1e-6:
            head = length(trace, "z_w", "Depth of water there", (1, layout.water), (-1, layout.thickness), (-1, y))
            found.append(layout.earth.water(trace, head, layout.water_weight, layout.strip, "s"))
        if layout.earth.inertia:
            above, weight = self.above(trace), self.weight(trace)
            force = trace.solve(INERTIA, "F_is", "Inertia of the stem", k_h=layout.earth.inertia, W=weight)
            found.append(
                Thrust(
                    "Inertia of the stem",
                    "E",
                    force,
                    length(trace, "Y_is", "Moment arm of the inertia", (1, HALF, above)),
                    Role.SEISMIC,
                )
            )
        return [*found, *filter(None, [wind_above(trace, layout, y, "s")])]

    def above(self, trace: Trace) -> float:
        layout, y = self.stem.layout, self.height(trace)
        return (
            length(trace, "h_z", "Stem above the section", (1, layout.stem_height), (-1, y))
            if y
            else layout.stem_height
        )

    def weight(self, trace: Trace) -> float:
        layout = self.stem.layout
        sizes = {
            "t_t": layout.stem_top,
            "t_z": self.strip(trace).member.thickness,
            "b": layout.strip,
            "h": self.above(trace),
        }
        return trace.solve(ABOVE, gamma=layout.member.materials.unit_weight, **sizes)

    def axial(self, trace: Trace, combination: LoadCombination) -> float:
        """The axial load at this level, positive in compression."""
        terms = [each for _, each in self.stem.layout.loads.cased(combination, "P")]
        terms.append((1, combination.dead, self.weight(trace)))
        return trace.total("P_u", FORCE, "Axial load in the stem", terms, combination.basic.clause)

    def tension(self, trace: Trace, combination: LoadCombination) -> float:
        """Where uplift on the stem exceeds its weight."""
        if not self.stem.layout.loads.by_case["P"] or self.axial(trace.quiet, combination) >= 0:
            return ZERO
        return trace.solve(TENSION, P=self.axial(trace, combination))

    def shear(self, trace: Trace, combination: LoadCombination) -> float:
        """The shear at this level, positive toward the toe."""
        terms = [term(combination, thrust) for thrust in self.thrusts(trace)]
        terms += [(-sign, *factors) for _, (sign, *factors) in self.stem.layout.loads.cased(combination, "Vx")]
        return trace.total("V_u", FORCE, "Shear in the stem", terms, combination.basic.clause)

    def moment(self, trace: Trace, combination: LoadCombination) -> float:
        """The moment at this level, positive where it puts the back in tension."""
        loads = self.stem.layout.loads
        terms: list[Product] = [(*term(combination, thrust), thrust.height) for thrust in self.thrusts(trace)]
        terms += [(-sign, *factors, self.above(trace)) for _, (sign, *factors) in loads.cased(combination, "Vx")]
        terms += [(-sign, *factors) for _, (sign, *factors) in loads.cased(combination, "My")]
        return trace.total("M_u", MOMENT, "Moment in the stem", terms, combination.basic.clause)

    def face(self, quiet: Trace, combination: LoadCombination) -> Face | None:
        moment = self.moment(quiet, combination)
        return None if not moment else Face.BOTTOM if moment > 0 else Face.TOP


def check(checks: Checklist, stem: Stem, strength: Sequence[LoadCombination]) -> None:
    levels, strip = stem.levels(checks.trace.quiet), stem.foot.strip(checks.trace)
    for face in strip.faces:
        checks.run_each_at(flexure.check_of(strip, face), strength, levels, partial(_flexure, face))
    checks.run_each_at(shear.check_of(strip), strength, levels, shear_at)
    if stem.layout.loads.has("P"):
        checks.run_each_at(AXIAL, strength, levels, _axial, only_if_worse=_SLIGHT)


def _axial(trace: Trace, combination: LoadCombination, level: Level) -> Outcome:
    strip, load = level.strip(trace), level.axial(trace, combination)
    limit = trace.solve(SLIGHT_LOAD, f_c=strip.materials.f_c, b=strip.breadth, t=strip.member.thickness)
    if trace.at_most(load, limit, "the stem acts as a slab", "the stem acts as a column", Clause.SLIGHT_AXIAL):
        return _SLIGHT
    return not_checked(
        "The axial load is too great to ignore. The stem must be checked as a slender bearing wall.", load
    )


def _flexure(face: Face, trace: Trace, combination: LoadCombination, level: Level) -> Outcome:
    strip = level.strip(trace)
    pulled = level.tension(trace.quiet, combination)
    if (level.face(trace.quiet, combination) or (Face.BOTTOM if pulled else None)) != face:
        return flexure.against(trace, strip, face, flexure.unloaded(trace, strip, face))
    demand = flexure.size(trace, level.moment(trace, combination))
    if pulled:
        demand = trace.solve(WITH_TENSION, M=demand, N=level.tension(trace, combination), t=strip.member.thickness)
    if face == Face.BOTTOM:
        trace.show(lambda: _diagrams(trace.quiet, level.stem, combination))
    return flexure.against(trace, strip, face, demand)


def shear_at(trace: Trace, combination: LoadCombination, level: Level) -> Outcome:
    face = level.face(trace.quiet, combination) or Face.BOTTOM
    strip, force = level.strip(trace), level.shear(trace, combination)
    return shear.against(trace, strip, force, face, combination.special, tension=level.tension(trace, combination))


def _diagrams(quiet: Trace, stem: Stem, combination: LoadCombination) -> Figure:
    levels = stem.levels(quiet)
    levels += [replace(each, upper=False) for each in levels if each.upper][:1]
    levels += [Level(stem, stem.layout.stem_height * 0.999, bool(stem.upper))]
    shears, moments = [], []
    for level in sorted(levels, key=lambda each: (each.y, each.upper)):
        strip = level.strip(quiet)
        shears.append((level.y, level.shear(quiet, combination), shear_at(quiet, combination, level).capacity or 0.0))
        moments.append(
            (
                level.y,
                level.moment(quiet, combination),
                flexure.strength(quiet, strip, strip.layers[Face.BOTTOM]).design,
            )
        )
    caption = "Shear and moment up the stem; strength dashed"
    return Figure(caption, StemDiagrams(stem.layout.stem_height, tuple(shears), tuple(moments)))
