"""The bars in a wall's stem, and the sections that they make. The stem's back is the "bottom" face."""

from dataclasses import dataclass, replace
from typing import Self

from footdoc.checks.earth_wall.layout import Layout, Part
from footdoc.checks.members import bars
from footdoc.checks.members.strip import BarGroup, Face, Layer, Strip
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import length
from footdoc.symbolic.equation import GEOMETRY, ZERO, Equation, Value
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import LENGTH, SPAN

BARS_KEY = ("stem", "bars")
CENTERED = Equation("d = t/2", LENGTH, "Effective depth of centered bars", GEOMETRY)
_FRONT_KEY = ("stem", "front_bars")
_NAMES = {Face.BOTTOM: ("s", "Stem bars"), Face.TOP: ("sf", "Front bars")}


@dataclass(frozen=True, eq=False)
class StemBars:
    """`bar_groups` are each part's bars by face, and `upper` those of the back that go on past a cut-off."""

    layout: Layout
    cover: float
    bar_groups: dict[Part, dict[Face, BarGroup]]
    upper: BarGroup | None
    cutoff: float

    @classmethod
    def introduce(cls, trace: Trace, layout: Layout) -> Self:
        given = layout.wall.stem
        cover = ZERO
        if not layout.parts[0].given.is_masonry:
            cover = trace.given("c_s", given.cover or length(trace, 2, 50), LENGTH, "Cover in the stem")
        bar_groups = {
            part: {
                face: bars.Bars(trace, own, *_named(part, face), None).within(layout.strip)
                for face, own in ((Face.BOTTOM, part.given.bars), (Face.TOP, part.given.front_bars))
                if own
            }
            for part in layout.parts
        }
        if not given.cutoff:
            return cls(layout, cover, bar_groups, None, ZERO)
        upper = bars.Bars(trace, given.cutoff.bars, "su", "Stem bars that go on", None).within(layout.strip)
        return cls(
            layout, cover, bar_groups, upper, trace.given("Y_cut", given.cutoff.height, SPAN, "Height of the cut-off")
        )

    @property
    def is_propped(self) -> bool:
        """Whether a floor holds its top."""
        return bool(self.layout.wall.fixities)

    @property
    def main_face(self) -> Face:
        return Face.TOP if self.is_propped else Face.BOTTOM

    def shares_bars(self, part: Part) -> bool:
        """Whether one curtain serves for moment either way. A concrete retaining wall needs front bars instead."""
        wall = self.layout.wall
        return wall.main_bars_in_front or wall.is_freestanding or part.given.is_masonry

    def key_for(self, part: Part, face: Face) -> tuple[str, ...]:
        """That of the bars which take tension at one face."""
        if part.name:
            return "stem", *part.given.key, "bars"
        if self.shares_bars(part) and face not in self.bar_groups[part]:
            (face,) = self.bar_groups[part]
        return BARS_KEY if face is Face.BOTTOM else _FRONT_KEY

    def section(self, trace: Trace, part: Part, thickness: float, *, past_cutoff: bool) -> Strip:
        layout = self.layout
        member = replace(layout.member, thickness=thickness, covers=dict.fromkeys(Face, self.cover))
        groups = self.bar_groups[part] | ({Face.BOTTOM: self.upper} if past_cutoff and self.upper else {})
        if part.given.is_masonry:
            depth, cover = trace.once((part, "depth"), lambda: _in_masonry(trace, part, groups))
            member = replace(member, covers=dict.fromkeys(Face, cover))
            near = Face.TOP if layout.wall.main_bars_in_front else Face.BOTTOM
            placed = {near: next(iter(groups.values()))} if len(groups) == 1 else groups
            layers = {face: Layer(face, (group,), group.steel, depth) for face, group in placed.items()}
        else:
            layers = {
                face: bars.layer(trace, member, _named(part, face), face, [group]) for face, group in groups.items()
            }
        return Strip(
            member=member,
            name="stem",
            breadth=layout.strip,
            layers=layers,
            suffix=part.name,
            spacing_rule=Clause.ONE_WAY_SPACING,
            continuous=True,
            size_effect=True,
            upright=True,
            faces={Face.BOTTOM: "", Face.TOP: "span" if self.is_propped else "front"},
            keys={face: self.key_for(part, face) for face in Face},
            shear_keys=(self.key_for(part, Face.BOTTOM),),
            part="stem",
        )


def _named(part: Part, face: Face) -> tuple[str, str]:
    tag, title = _NAMES[face]
    return tag + part.tag, title + (part.name and f" in {part.name}")


def _in_masonry(trace: Trace, part: Part, groups: dict[Face, BarGroup]) -> tuple[float, float]:
    """The effective depth of the bars, and the masonry that covers them."""
    if given := part.given.effective_depth:
        depth = trace.given(f"d_m{part.tag}", given, LENGTH, "Effective depth in the masonry")
    else:
        depth = trace.solve(CENTERED, f"d_m{part.tag}", t=part.top)
    terms = [(1, part.top), (-1, depth), (-1, Value(0.5), max(each.diameter for each in groups.values()))]
    return depth, trace.total(f"c_m{part.tag}", LENGTH, "Cover in the masonry", terms, GEOMETRY)
