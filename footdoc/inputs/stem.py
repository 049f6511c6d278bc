"""The input of a wall's stem, of concrete or masonry."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Literal, NamedTuple

from footdoc.codes.bars import BarSet
from footdoc.inputs.fields import (
    Bars,
    Cover,
    FieldError,
    Flag,
    Height,
    ShortText,
    Size,
    Span,
    Table,
    one_of,
    quantity,
    under,
    whole,
)
from footdoc.inputs.footing import SLACK, spacing_errors
from footdoc.inputs.keys import Auto, declare
from footdoc.units.kinds import LENGTH, SPAN

Material = Literal["concrete", "masonry"]
StemThickness = Annotated[float, quantity(LENGTH, 5.5, 96)]
_THINNEST_CONCRETE = 5.9
_TAKEN = ("span", "front", "horizontal", "unbraced")


class CutOff(Table):
    """Some of the stem's bars stop at `height`, and `bars` are those that go on."""

    height: Span = declare("Where some bars stop, above the base")
    bars: Bars = declare("The bars that go on above that height")


class Segment(Table):
    """A step in the stem. What it leaves out is as below it, and its back is flush."""

    above: Span = declare("Where it starts, above the base")
    thickness: StemThickness | None = declare("Actual; by default as below it", None, usual=True)
    material: Annotated[Material, one_of(Material)] | None = declare("By default as below it", None, usual=True)
    bars: Bars | None = declare("Vertical, by spacing; by default as below it", None, usual=True)
    effective_depth: Size | None = declare("Of the bars in masonry; by default they are centered", None)


class StemPart(NamedTuple):
    """The stem between two heights. The lowest has no `name`."""

    name: str
    low: float
    high: float
    bottom: float
    top: float
    is_masonry: bool
    bars: BarSet | None
    front_bars: BarSet | None
    effective_depth: float | None

    @property
    def key(self) -> tuple[str, ...]:
        return ("segments", self.name) if self.name else ()


class StemKeys(Table):
    """Any batter is on the front. `bottom` is the same as `top` unless it is given."""

    height: Annotated[float, quantity(SPAN, 12, 600)] = declare("Above the base")
    top: StemThickness = declare("The thickness at the top", auto=Auto.THICKNESS)
    bottom: StemThickness | None = declare(
        "The thickness at the base; by default the top's. Any batter is on the front",
        None,
        auto=Auto.THICKNESS,
        usual=True,
    )
    bars: Bars | None = declare("Vertical, at the back, by spacing", None, usual=True, auto=Auto.SPACED_BARS)
    front_bars: Bars | None = declare("Vertical, at the front, by spacing", None, auto=Auto.SPACED_BARS)
    horizontal_bars: Bars | None = declare("By spacing", None, auto=Auto.SPACED_BARS, usual=True)
    horizontal_faces: Annotated[int, whole(1, 2)] = declare("The faces that have those bars", 1)
    cover: Cover | None = declare("Clear; by default 2 in (50 mm)", None)
    lap: Height | None = declare("With the dowels, above the base", None)
    cutoff: CutOff | None = declare("Where some of the vertical bars stop", None)
    roughened: Flag = declare("Whether the interface is roughened to 1/4 in", False)
    material: Annotated[Material, one_of(Material)] = declare(
        "Masonry takes its actual thickness, and the project's masonry table", "concrete", usual=True
    )
    effective_depth: Size | None = declare("Of the bars in masonry; by default they are centered", None)
    segments: dict[ShortText, Segment] = declare("Steps up the stem, each under a name of its own", dict)

    @property
    def foot(self) -> float:
        return self.bottom or self.top

    @property
    def parts(self) -> list[StemPart]:
        """From the bottom up. A segment's bars stand in for the back ones or, if there are none, the front ones."""
        is_masonry, own = self.material == "masonry", (self.bars, self.front_bars, self.effective_depth)
        found = [StemPart("", 0.0, self.height, self.foot, self.top, is_masonry, *own)]
        for name, each in sorted(self.segments.items(), key=lambda entry: entry[1].above):
            below = found[-1] = found[-1]._replace(high=each.above)
            thickness = each.thickness or below.top
            is_masonry = each.material == "masonry" if each.material else below.is_masonry
            back, front = (
                (each.bars or below.bars, below.front_bars) if below.bars else (None, each.bars or below.front_bars)
            )
            alike = is_masonry == below.is_masonry and abs(thickness - below.top) < SLACK
            depth = each.effective_depth or (below.effective_depth if alike else None)
            front = None if back and is_masonry and not depth else front
            found.append(StemPart(name, each.above, self.height, thickness, thickness, is_masonry, back, front, depth))
        return found

    def errors(self) -> Iterator[FieldError]:
        for key in ("bars", "front_bars", "horizontal_bars"):
            yield from spacing_errors((key,), getattr(self, key))
        if self.foot < self.top - SLACK:
            yield ("bottom",), "the stem is thinner here than at its top. Check both."
        if not (self.bars or self.front_bars):
            yield ("front_bars",), 'it is missing. Give the vertical bars, as in "#5 @ 16 in".'
            return
        yield from (found := list(self._segment_errors()))
        for part in () if found else self.parts:
            yield from under(part.key, self._part_errors(part))
        if self.cutoff and (self.segments or self.material == "masonry" or not self.bars):
            yield ("cutoff",), "it is for the back bars of a stem of one piece of concrete. Use segments instead."
        elif (cut := self.cutoff) and self.bars:
            yield from spacing_errors(("cutoff", "bars"), cut.bars)
            if cut.height >= self.height:
                yield ("cutoff", "height"), "it is not below the top of the stem. Measure it from the top of the base."
            if (
                cut.bars.spacing
                and self.bars.spacing
                and cut.bars.bar.area / cut.bars.spacing >= self.bars.bar.area / self.bars.spacing
            ):
                yield ("cutoff", "bars"), "they are no fewer than those below. Give only the bars that go on."

    def _segment_errors(self) -> Iterator[FieldError]:
        if (self.segments or self.material == "masonry") and abs(self.foot - self.top) > SLACK:
            yield ("bottom",), "a stepped or masonry stem has no batter. Remove it, and give any steps as segments."
        for below, part in pairwise(self.parts):
            if not below.low + SLACK < part.low < self.height - SLACK:
                yield (*part.key, "above"), "it must be above the step before it, and below the stem's top. Check it."
            if part.top > below.top + SLACK:
                yield (*part.key, "thickness"), "it is thicker than the stem below it. Check both."
            if below.is_masonry and not part.is_masonry:
                yield (*part.key, "material"), "concrete on masonry is not covered. Make it masonry."
            if part.name in _TAKEN:
                yield part.key, "the names of checks use this word. Rename the segment, as to upper."
            yield from spacing_errors((*part.key, "bars"), self.segments[part.name].bars)

    def _part_errors(self, part: StemPart) -> Iterator[FieldError]:
        size = ("thickness" if part.name else "top",)
        diameter = max(each.bar.diameter for each in (part.bars, part.front_bars) if each)
        if not part.is_masonry:
            if part.effective_depth:
                yield ("effective_depth",), "it is for masonry. In concrete, give stem.cover."
            if part.top < _THINNEST_CONCRETE:
                yield size, "a concrete stem is at least 6 in (150 mm) thick. Make it thicker."
            elif part.top <= 2 * (self.cover or 2) + diameter:
                yield size, "the bars and their cover do not fit in it. Make the stem thicker."
        elif not part.top / 2 - 0.01 <= (depth := part.effective_depth or part.top / 2) < part.top - diameter:
            yield ("effective_depth",), "it must be at least half the thickness, and within the block. Check it."
        elif part.bars and part.front_bars and 2 * depth - part.top < 2 * diameter:
            yield ("front_bars",), "two curtains do not fit. Keep one, or give effective_depth."


class RetainingStem(StemKeys):
    bars: Bars = declare("Vertical, at the back, by spacing", auto=Auto.SPACED_BARS)
