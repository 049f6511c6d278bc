"""The input of a wall on a toe and a heel. x runs from the toe to the heel."""

from collections.abc import Iterator
from typing import Annotated, ClassVar

from footdoc.codes.combination_text import family_of
from footdoc.inputs.backfill import Backfill, Distance
from footdoc.inputs.continuous import Continuous, LineLoad
from footdoc.inputs.fields import (
    Bars,
    FieldError,
    Rise,
    Table,
    quantity,
    under,
)
from footdoc.inputs.footing import SLACK, depth_errors, spacing_errors
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.loads import Case
from footdoc.inputs.restraint import WallRestraint
from footdoc.inputs.stem import StemKeys
from footdoc.units.kinds import LENGTH, PRESSURE
from footdoc.units.table import PSF


class Key(Table):
    """A shear key below the base. `x` is its front face from the toe's edge, by default under the stem's."""

    depth: Annotated[float, quantity(LENGTH, 2, 120)] = declare("Below the base", auto=Auto.THICKNESS)
    width: Annotated[float, quantity(LENGTH, 6, 96)] = declare("Along x", auto=Auto.THICKNESS)
    x: Distance | None = declare("Its front, from the toe's edge; by default under the stem's", None)
    bars: Bars | None = declare("Vertical, by spacing", None, auto=Auto.SPACED_BARS)


class Wind(Table):
    """The wind on the stem above the backfill, and on a fence above the stem."""

    pressure: Annotated[float, quantity(PRESSURE, PSF, 300 * PSF)] = declare("On the exposed stem and any fence")
    fence: Rise = declare("The fence's height above the stem", 0.0)


class EarthWall(Foundation, Continuous):
    spans_one_way = True
    reduces_overturning = False
    check_names: ClassVar[tuple[str, ...]] = (
        "axial",
        "cutoff",
        "cutoff_shear",
        "lap",
        "seismic_pressure",
        "masonry",
        "exposed_stem",
    )
    part_names: ClassVar[tuple[str, ...]] = (
        "stem",
        "toe",
        "heel",
        "key",
        "back",
        "front",
        "horizontal",
        "cutoff",
        "seismic",
    )

    toe: Distance = declare("From the stem's front; may be zero", auto=Auto.PROJECTION)
    heel: Distance = declare("From the stem's back; may be zero", auto=Auto.PROJECTION)
    depth: Rise | None = declare(
        "From the grade in front to the bottom of the base; by default its thickness", None, auto=Auto.DEPTH, usual=True
    )
    ignored_depth: Rise = declare("How much of that depth gives no passive pressure", 0.0)
    stem: StemKeys = declare("The wall above the base")
    key: Key | None = declare("A shear key below the base", None)
    backfill: Backfill | None = declare("The retained soil. A freestanding wall has none", None, usual=True)
    wind: Wind | None = declare("On what stands above the backfill", None)
    restraint: WallRestraint = declare("A slab at the top of the footing, which relieves sliding alone", WallRestraint)
    loads: dict[Case, LineLoad] = declare("On top of the stem: unfactored, by load case", dict, usual=True)

    @property
    def width(self) -> float:
        return self.toe + self.stem.foot + self.heel

    @property
    def base_depth(self) -> float:
        """From the grade in front to the bottom of the footing."""
        return self.thickness if self.depth is None else self.depth

    @property
    def is_freestanding(self) -> bool:
        return self.backfill is None or self.backfill.height == 0

    @property
    def fill(self) -> Backfill:
        """Behind a freestanding wall there is only soil as high as that in front."""
        if self.backfill and not self.is_freestanding:
            return self.backfill
        return Backfill.model_construct(
            unit_weight=self.soil.unit_weight or 0.0, height=self.base_depth - self.thickness
        )

    @property
    def retained(self) -> float:
        return self.stem.height if (height := self.fill.height) is None else height

    @property
    def fixities(self) -> tuple[str, ...]:
        """The conditions at the base of a stem that a floor holds. A cantilever has none."""
        return ()

    @property
    def main_bars_in_front(self) -> bool:
        """Whether it is detailed to span from its base to a floor."""
        return bool(self.fixities)

    @property
    def stands_unbraced(self) -> bool:
        """Whether it is backfilled before a floor holds it."""
        return False

    @property
    def load_offset(self) -> float:
        """Of the axial loads from the middle of the stem's top, toward the toe."""
        return 0.0

    @property
    def own_kh(self) -> float:
        """The seismic coefficient of a freestanding wall."""
        return 0.0

    @property
    def has_masonry(self) -> bool:
        return any(each.is_masonry for each in self.stem.parts)

    @property
    def key_x(self) -> float:
        assert self.key
        return min(self.toe, self.width - self.key.width) if self.key.x is None else self.key.x

    @property
    def cases(self) -> tuple[str, ...]:
        fill = self.fill
        own = {
            "D": True,
            "H": not self.is_freestanding,
            "L": fill.surcharge or fill.line_load or fill.strip_load,
            "W": self.wind,
        }
        own["E"] = fill.kh or fill.seismic_pressure or self.own_kh
        applied = [case for case, load in self.loads.items() if load.on(1).acts]
        if "L" in map(family_of, applied) and "L" not in applied:  # the surcharge acts with each case of L
            del own["L"]
        return tuple(dict.fromkeys([*(case for case, acts in own.items() if acts), *applied]))

    @property
    def in_seismic_system(self) -> bool:
        return any(family_of(case) == "E" and load.on(1).acts for case, load in self.loads.items())

    def notices(self) -> Iterator[str]:
        yield from super().notices()
        if self.method.passive_share and self.ignored_depth < self.base_depth + (self.key.depth if self.key else 0):
            yield from self.frost_notices(self.ignored_depth)

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        yield from depth_errors(self, self.depth, [self.thickness])
        yield from under(("stem",), self.stem.errors())
        if not self.is_freestanding:
            yield from under(("backfill",), self.fill.errors(self.method.earth_pressure))
        if self.has_masonry:
            yield from under(("masonry",), self.masonry.errors())
        yield from self.base_errors(self.concrete, self.width)
        if not (self.bars.x or self.fixities):
            yield ("bars", "x"), "a retaining wall's base must be reinforced. Give its bottom bars."
        if not self.method.self_weight:
            yield ("method", "self_weight"), "a retaining wall stands by its weight. Set it to true for this wall."
        if self.is_freestanding:
            if not (self.wind or self.own_kh or self.loads):
                yield ("backfill",), "it is missing. Add it or, for a freestanding wall, give wind."
            elif self.retained >= self.stem.height:
                yield ("depth",), "the wall is wholly buried. Measure its depth from grade to the bottom of the base."
        elif not 6 <= self.retained <= self.stem.height + SLACK:
            yield (
                ("backfill", "height"),
                "it must reach up the stem, and not above it. Measure it from the top of the base.",
            )
        elif self.base_depth - self.thickness >= self.retained:
            yield (
                ("depth",),
                "the soil in front is as high as the backfill. Measure down from the front grade.",
            )
        if self.fill.water_height > self.thickness + self.retained + SLACK:
            yield ("backfill", "water_height"), "it is above the backfill. Measure it from the bottom of the base."
        if self.ignored_depth > self.base_depth + (self.key.depth if self.key else 0) + SLACK:
            yield ("ignored_depth",), "it is below the base and its key. Measure it down from the grade in front."
        if self.wind and self.retained >= self.stem.height - SLACK and not self.wind.fence:
            yield ("wind", "fence"), "nothing stands above the backfill. Give a fence's height, or backfill.height."
        if self.key:
            yield from spacing_errors(("key", "bars"), self.key.bars)
            if not 0 <= self.key_x <= self.width - self.key.width + SLACK:
                yield (
                    ("key", "x" if self.key.x else "width"),
                    "the key is not wholly under the base. Check its place and width.",
                )
