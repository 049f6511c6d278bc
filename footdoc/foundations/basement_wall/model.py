"""The input of a basement wall. The toe is inside the basement, and the heel is under the backfill."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

from footdoc.inputs.backfill import Backfill
from footdoc.inputs.earth_wall import EarthWall
from footdoc.inputs.fields import Bars, FieldError, Span, one_of, quantity
from footdoc.inputs.footing import SLACK
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.restraint import WallRestraint
from footdoc.inputs.stem import StemKeys
from footdoc.units.kinds import LENGTH

Fixity = Literal["pinned", "fixed", "both"]


class BasementStem(StemKeys):
    front_bars: Bars | None = declare(
        "Vertical, at the inside face, by spacing. They carry the span", None, auto=Auto.SPACED_BARS, usual=True
    )
    base: Annotated[Fixity, one_of(Fixity)] = declare("With both, each check takes the worse", "pinned", usual=True)


class BasementWall(EarthWall):
    method_defaults: ClassVar[Mapping[str, object]] = {"earth_pressure": "at_rest"}
    check_names = (*EarthWall.check_names, "floor_force")
    part_names = (*EarthWall.part_names, "span", "unbraced")

    stem: BasementStem = declare("The wall, from the base to the floor that holds it")
    backfill: Backfill = declare("The retained soil")
    restraint: WallRestraint = declare("The slab that holds the base", WallRestraint, usual=True)
    eccentricity: Annotated[float, quantity(LENGTH, -48, 48)] = declare(
        "Of the axial loads from the middle of the stem, toward the inside", 0.0, usual=True
    )
    unbraced_height: Span | None = declare("Of backfill above the base before the floor is in", None, usual=True)

    @property
    def fixities(self) -> tuple[str, ...]:
        return ("pinned", "fixed") if self.stem.base == "both" else (self.stem.base,)

    @property
    def stands_unbraced(self) -> bool:
        return bool(self.unbraced_height)

    @property
    def load_offset(self) -> float:
        return self.eccentricity

    def errors(self) -> Iterator[FieldError]:
        if self.is_freestanding:
            yield ("backfill", "height"), "a basement wall retains soil. Give its height above the base."
            return
        yield from super().errors()
        if self.stem.cutoff:
            yield ("stem", "cutoff"), "it is for a cantilever. Run the bars to the top, or use segments."
        if not self.bars.x:
            yield from self.plain_errors("y")
            if self.key:
                yield ("bars", "x"), "a footing with a shear key needs bottom bars. Give them."
        front = self.base_depth - self.thickness
        if self.unbraced_height and not front < self.unbraced_height <= self.retained + SLACK:
            yield ("unbraced_height",), "it must be above the soil inside, and within the backfill's height. Check it."
