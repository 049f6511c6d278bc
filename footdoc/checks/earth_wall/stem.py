"""The forces in a wall's stem. Levels are from the top of the base."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from footdoc.checks.earth_wall.earth import Thrust
from footdoc.checks.earth_wall.forces import HALF, INERTIA, term, wind_above
from footdoc.checks.earth_wall.layout import Part, length
from footdoc.checks.earth_wall.stem_bars import StemBars
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.strip import Face, Strip
from footdoc.codes import tms402
from footdoc.codes.aci318 import columns
from footdoc.codes.aci318.clauses import Clause
from footdoc.mechanics.roots import maximum
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, LENGTH, MOMENT, SPAN

THICKNESS = Equation("t_z = t_b - (t_b - t_t)*y/H", LENGTH, "Thickness there", GEOMETRY)
ABOVE = Equation("W_z = gamma*(t_t + t_z)*h*b/2", FORCE, "Weight of the stem above", STATICS)
TENSION = Equation("N_u = -P", FORCE, "Axial tension", STATICS)
EXTENSION = Equation("ℓ_ext = max(d, 12*d_b)", LENGTH, "Extension past where they are needed", Clause.CUT_OFF)
_TENTHS = 10
PINNED = Equation("R_t = M/H", FORCE, "Reaction at the floor, with the base pinned", STATICS)
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
"""Places along a length, and their weights, that integrate a polynomial of the fifth degree exactly."""


@dataclass(frozen=True, eq=False)
class Stem(StemBars):
    @property
    def foot(self) -> "Level":
        return Level(self, 0.0, False, self.layout.parts[0])

    def at(self, y: float) -> "Level":
        return Level(self, y, False, [each for each in self.layout.parts if each.low <= y][-1])

    def reaction(self, trace: Trace, combination: LoadCombination) -> float:
        """The force with which the floor pushes back on the top of the stem."""

        def work() -> float:
            height, foot = self.layout.stem_height, self.foot
            if combination.fixity == "pinned":
                title, terms = "Moment at the base, with no floor", foot.as_cantilever(trace, combination)
                return trace.solve(PINNED, M=trace.total(combination.symbol("M_0"), MOMENT, title, terms), H=height)
            levels = trace.quiet.once((self, "slices"), lambda: list(self._slices(trace.quiet)))
            slices = [(each, weight, height - each.y) for each, weight in levels]
            sway = sum(
                weight * arm * math.prod(term)
                for each, weight, arm in slices
                for term in each.as_cantilever(trace.quiet, combination)
            )
            force = sway / sum(weight * arm**2 for _, weight, arm in slices)
            return trace.found("R_t", force, FORCE, "Reaction at the floor, for no sway there")

        return trace.once((self, combination, "reaction"), work)

    def _slices(self, quiet: Trace) -> Iterator[tuple["Level", float]]:
        """Levels at which to sum the curvature, each with its length over its stiffness."""
        layout, wall = self.layout, self.layout.wall
        kinks = {layout.retained, layout.water - layout.thickness, *(each.low for each in layout.parts)}
        ends = {*(each for each in kinks if each > 0), *(layout.stem_height * step / 4 for step in range(5))}
        for low, high in pairwise(sorted(ends)):
            for share, weight in _GAUSS:
                level = self.at(low + share * (high - low))
                if level.part.given.is_masonry:
                    modulus = tms402.STIFFNESS * (wall.masonry.fm or 0)
                else:
                    modulus = columns.modulus(quiet, layout.member.materials)
                yield level, weight * (high - low) / (modulus * level.thickness(quiet) ** 3)

    def peak(self, quiet: Trace, combination: LoadCombination, part: Part) -> "Level":
        """Where the moment in one part most puts the front in tension."""

        def size(y: float) -> float:
            return -Level(self, y, False, part).moment(quiet, combination)

        def work() -> float:
            heights = [each.y for each in self.levels(quiet) if each.part is part]
            best = max(range(len(heights)), key=lambda place: size(heights[place]))
            return maximum(size, heights[max(best - 1, 0)], heights[min(best + 1, len(heights) - 1)])

        return Level(self, quiet.once((part, combination, "peak"), work), False, part)

    def theoretical(self, trace: Trace) -> float:
        """The level above which the bars that are cut off no longer count."""
        layer = self.foot.strip(trace).layers[Face.BOTTOM]
        depth, diameter = layer.depth, layer.thickest.diameter
        return length(
            trace,
            "Y_cut′",
            "Where they stop counting",
            (1, self.cutoff),
            (-1, trace.solve(EXTENSION, d=depth, d_b=diameter)),
        )

    def levels(self, quiet: Trace) -> list["Level"]:
        """The foot, each tenth of the height, each side of a step, where the steel drops, and a top that is held."""
        return quiet.once((self, "levels"), lambda: self._levels(quiet))

    def _levels(self, quiet: Trace) -> list["Level"]:
        drop = max(self.theoretical(quiet), 0.0) if self.upper else self.layout.stem_height
        heights = [self.layout.stem_height * step / _TENTHS for step in range(_TENTHS)] + [drop] * bool(self.upper)
        return [
            Level(self, y, bool(self.upper) and y >= drop, part)
            for part in self.layout.parts
            for low, high in [(part.given.low, part.given.high)]
            for ends in [[low, *[high] * (self.is_propped or high < self.layout.stem_height)]]
            for y in sorted({*ends, *(each for each in heights if low < each < high)})
        ]


@dataclass(frozen=True)
class Level:
    stem: Stem
    y: float
    upper: bool
    part: Part

    def height(self, trace: Trace) -> float:
        return trace.given("Y_s", self.y, SPAN, "Section, above the base") if self.y else ZERO

    def strip(self, trace: Trace) -> Strip:
        def work() -> Strip:
            return self.stem.section(trace, self.part, self.thickness(trace), past_cutoff=self.upper)

        return trace.once((self, "strip"), work)

    def thickness(self, trace: Trace) -> float:
        part = self.part
        if not self.y or part.bottom == part.top:
            return part.bottom
        return trace.solve(THICKNESS, t_b=part.bottom, t_t=part.top, y=self.height(trace), H=part.height)

    def working(self, trace: Trace, face: Face) -> Strip:
        """The strip, with one face in tension. A lone curtain near the other face may then serve, at a lesser depth."""
        strip = self.strip(trace)
        if not self.stem.shares_bars(self.part):
            return strip
        if not (layer := strip.layers.get(face)):
            (other,) = strip.layers.values()
            terms = [(1, strip.member.thickness), (-1, other.depth)]
            layer = replace(other, face=face, depth=trace.total("d′", LENGTH, "Depth the other way", terms, GEOMETRY))
        return replace(strip, layers={face: layer})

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
                    layout.earth.inertia_role,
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
        layout, part = self.stem.layout, self.part
        higher = layout.parts[layout.parts.index(part) + 1 :]
        height = self.above(trace)
        if higher:
            height = length(trace, "h_z′", "Segment above the section", (1, higher[0].low), (-1, self.height(trace)))
        pieces = [
            (part, self.strip(trace).member.thickness, height),
            *((each, each.top, each.height) for each in higher),
        ]
        weights = [
            trace.solve(
                ABOVE, f"W_z{each.tag}", gamma=each.unit_weight, t_t=each.top, t_z=below, h=tall, b=layout.strip
            )
            for each, below, tall in pieces
        ]
        return trace.total("W_z,all", FORCE, ABOVE.title, [(1, each) for each in weights]) if higher else weights[0]

    def axial(self, trace: Trace, combination: LoadCombination) -> float:
        """The axial load at this level, positive in compression."""
        terms = [each for _, each in self.stem.layout.loads.cased(combination, "P")]
        terms.append((1, combination.dead, self.weight(trace)))
        return trace.total(combination.symbol("P"), FORCE, "Axial load in the stem", terms, combination.basic.clause)

    def tension(self, trace: Trace, combination: LoadCombination) -> float:
        """Where uplift on the stem exceeds its weight."""
        lifted = any(math.prod(each) < 0 for _, each in self.stem.layout.loads.cased(combination, "P"))
        if not lifted or self.axial(trace.quiet, combination) >= 0:
            return ZERO
        return trace.solve(TENSION, P=self.axial(trace, combination))

    def shear(self, trace: Trace, combination: LoadCombination) -> float:
        """The shear at this level, positive toward the toe."""
        terms = [term(combination, thrust) for thrust in self.thrusts(trace)]
        terms += [(-sign, *factors) for _, (sign, *factors) in self.stem.layout.loads.cased(combination, "Vx")]
        terms += [(-1, self.stem.reaction(trace, combination))] if combination.fixity else []
        return trace.total(combination.symbol("V"), FORCE, "Shear in the stem", terms, combination.basic.clause)

    def as_cantilever(self, trace: Trace, combination: LoadCombination) -> list[Product]:
        """The terms of the moment at this level, but for that of any floor."""
        loads = self.stem.layout.loads
        terms: list[Product] = [(*term(combination, thrust), thrust.height) for thrust in self.thrusts(trace)]
        terms += [(-sign, *factors, self.above(trace)) for _, (sign, *factors) in loads.cased(combination, "Vx")]
        terms += [each for _, each in self.stem.layout.couples(trace, combination)]
        return terms + self._off_center(trace, combination)

    def _off_center(self, trace: Trace, combination: LoadCombination) -> list[Product]:
        """Loads on a thinner top stand behind the middle of this section. A cantilever takes no help from that."""
        layout = self.stem.layout
        if not (self.stem.is_propped and layout.loads.has("P") and self.thickness(trace.quiet) > layout.stem_top):
            return []
        halves = [(1, HALF, self.strip(trace).member.thickness), (-1, HALF, layout.stem_top)]
        offset = trace.total("e_t", LENGTH, "Offset of the top from this section", halves, GEOMETRY)
        return [(-sign, *factors, offset) for _, (sign, *factors) in layout.loads.cased(combination, "P")]

    def moment(self, trace: Trace, combination: LoadCombination) -> float:
        """The moment at this level, positive where it puts the back in tension."""

        def work() -> float:
            terms = self.as_cantilever(trace, combination)
            terms += [(-1, self.stem.reaction(trace, combination), self.above(trace))] if combination.fixity else []
            return trace.total(combination.symbol("M"), MOMENT, "Moment in the stem", terms, combination.basic.clause)

        return trace.once((self, combination, "moment"), work) if trace is trace.quiet else work()

    def face(self, quiet: Trace, combination: LoadCombination) -> Face | None:
        moment = self.moment(quiet, combination)
        return None if not moment else Face.BOTTOM if moment > 0 else Face.TOP
