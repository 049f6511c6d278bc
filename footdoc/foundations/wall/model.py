"""The input of a wall footing."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Literal

from footdoc.inputs.continuous import Continuous, LineLoad
from footdoc.inputs.fields import (
    Bars,
    Cover,
    FieldError,
    Flag,
    Height,
    Offset,
    Rise,
    Size,
    Span,
    Strength,
    Table,
    one_of,
    quantity,
    under,
)
from footdoc.inputs.footing import SLACK, Footing, load_errors, spacing_errors
from footdoc.inputs.keys import Auto, Resize, declare
from footdoc.inputs.loads import Case, Load, Support
from footdoc.inputs.supports import LineSupports, tables_of
from footdoc.units.kinds import UNIT_WEIGHT
from footdoc.units.table import PCF

Material = Literal["concrete", "masonry"]
Curtains = Literal[1, 2]

Axis = Literal["x", "y"]


class Stem(Table):
    """The wall itself. `height` is the part below the loads."""

    thickness: Size = declare("Of the wall")
    material: Annotated[Material, one_of(Material)] = declare("Of the wall", "concrete")
    height: Rise = declare("Of the wall below the loads", 0.0)
    offset_x: Offset = declare("From the footing's center", 0.0)
    unit_weight: Annotated[float, quantity(UNIT_WEIGHT, 30 * PCF, 165 * PCF)] | None = declare(
        "Of the wall. Masonry with a height needs it", None
    )
    fc: Strength | None = declare("If it is not the footing's", None, label="f′c")
    cover: Cover | None = declare("Clear, to two curtains of dowels; by default 2 in (50 mm)", None)
    dowels: Bars | None = declare(
        "By spacing, as in #5 @ 16 in", None, auto=Auto.SPACED_BARS, resize=Resize.KEPT, usual=True
    )
    dowel_curtains: Annotated[Curtains, one_of(Curtains)] = declare("One at mid-wall, or one at each face", 1)
    dowel_projection: Height | None = declare("The dowels' length above the footing", None)
    top_bars: Bars | None = declare(
        "Continuous, at the top of a concrete stem wall, as in 1 #4. For the seismic limits on a plain footing", None
    )
    roughened: Flag = declare("Whether the interface is roughened to 1/4 in", False)

    def errors(self) -> Iterator[FieldError]:
        if self.material == "masonry":
            if self.height and not self.unit_weight:
                yield ("unit_weight",), "it is missing, and the masonry below the loads needs it. Add it."
            for key in ("fc", "top_bars"):
                if getattr(self, key):
                    yield (key,), "it is for a concrete wall. Remove it."
        elif self.top_bars and self.top_bars.spacing:
            yield ("top_bars",), 'these bars are counted. Write them as in "1 #4".'
        yield from spacing_errors(("dowels",), self.dowels)
        if self.dowels and self.dowel_curtains == 2:
            if self.thickness <= 2 * ((self.cover or 2) + self.dowels.bar.diameter):
                yield ("dowel_curtains",), "two do not fit inside the wall's cover. Use one, or set wall.cover."
        elif not self.dowels and self.dowel_projection is not None:
            yield ("dowel_projection",), "there are no dowels. Add wall.dowels."


class Wall(Continuous, Footing):
    """A continuous footing under a wall."""

    spans_one_way = True

    width: Span = declare("Across the wall", auto=Auto.PLAN)
    wall: Stem = declare("The wall itself")
    supports: LineSupports = declare("Names or ranges from a table of reactions per length, or all", ())
    across: Annotated[Axis, one_of(Axis)] | None = declare(
        "The model's axis that runs across the wall at those supports", None
    )
    loads: dict[Case, LineLoad] = declare("Unfactored, by load case", dict, usual=True)

    @property
    def served(self) -> Sequence[Support]:
        return self.supports

    def supports_on(self, strip: float) -> list[Support]:
        """With x across the wall, and without the loads in its plane."""

        def on_strip(load: Load) -> Load:
            own = load.in_axes_turned(math.pi / 2) if self.across == "y" else load
            return LineLoad.model_construct(P=own.P, Vx=own.Vx, My=own.My).on(strip)

        return [each.with_each(on_strip) for each in self.supports]

    def _reacts_along(self, axis: str) -> bool:
        shear, moment = ("Vx", "My") if axis == "x" else ("Vy", "Mx")
        return any(
            getattr(load, shear) or getattr(load, moment) for each in tables_of(self.supports) for load in each.values()
        )

    def notices(self) -> Iterator[str]:
        yield from super().notices()
        if self._reacts_along("x" if self.across == "y" else "y"):
            yield "Its reactions have shear or moment in the plane of the wall, which is not checked."

    def loads_on(self, strip: float) -> dict[str, Load]:
        return {case: load.on(strip) for case, load in self.loads.items()}

    @property
    def load_tables(self) -> list[Mapping[str, Load]]:
        return [self.loads_on(1), *tables_of(self.supports_on(1))]

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        yield from load_errors(*self.load_tables)
        if not self.across and self._reacts_along("y"):
            yield ("across",), 'the reactions act along y too. Say which axis runs across the wall, as in across = "y".'
        yield from under(("wall",), self.wall.errors())
        for key in self.restraint.bars:
            yield ("restraint", key), "it is for a column's thrust. Name what holds the wall in restraint.x."
        if self.restraint.y:
            yield ("restraint", "y"), "a wall's footing takes shear along x alone. Remove this key."
        if self.wall.thickness > self.width + SLACK:
            yield ("width",), "the footing is narrower than its wall. Check both sizes and their units."
        elif self.wall.thickness / 2 + abs(self.wall.offset_x) > self.width / 2 + SLACK:
            yield ("wall", "offset_x"), "the wall overhangs the footing. Measure from the footing's center."
        yield from self.base_errors(self.concrete, self.width)
        if not self.bars.x:
            yield from self.plain_errors("y")
