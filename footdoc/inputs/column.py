"""The input of a column."""

import math
from collections.abc import Iterator, Mapping

from footdoc.inputs.fields import Bars, Cover, FieldError, Flag, Height, Offset, Rise, Size, Strength, Table, under
from footdoc.inputs.footing import AXES, SLACK
from footdoc.inputs.keys import Auto, Resize, declare

SIDES = {"x": "length", "y": "width"}


class BasePlate(Table):
    length: Size = declare("Along x")
    width: Size = declare("Along y")


class Column(Table):
    """A concrete column or pedestal or, with `base_plate`, a steel column."""

    length: Size | None = declare("Along x", None, usual=True)
    width: Size | None = declare("Along y", None, usual=True)
    diameter: Size | None = declare("For a round column", None)
    height: Rise = declare("Of the pedestal below the loads", 0.0)
    fc: Strength | None = declare("If it is not the footing's", None, label="f′c")
    cover: Cover | None = declare("Clear, to the dowels; by default 2 in (50 mm)", None)
    dowels: Bars | None = declare(
        "A counted set, as in 4 #6", None, auto=Auto.COUNTED_BARS, resize=Resize.KEPT, usual=True
    )
    dowel_projection: Height | None = declare("The dowels' length above the footing", None)
    roughened: Flag = declare("Whether the interface is roughened to 1/4 in", False)
    base_plate: BasePlate | None = declare("Makes it a steel column", None)

    def size(self, axis: str) -> float:
        """The column's own size along an axis."""
        return self.diameter or (self.length if axis == "x" else self.width) or 0.0

    @property
    def area(self) -> float:
        return self.size("x") * self.size("y") * (math.pi / 4 if self.diameter else 1)

    def footprint(self, axis: str) -> float:
        """The size along an axis of what touches the footing."""
        return getattr(self.base_plate, SIDES[axis]) if self.base_plate else self.size(axis)

    def errors(self) -> Iterator[FieldError]:
        if self.diameter and (self.length or self.width):
            yield ("diameter",), "a column is round or rectangular. Give diameter alone, or length and width."
        for axis, side in SIDES.items():
            if not self.size(axis):
                yield (side,), "it is missing. Give the column's length and width, or its diameter."
            elif self.footprint(axis) < self.size(axis) - SLACK:
                yield ("base_plate", side), "the plate is smaller than its column. Check both sizes."
        if self.base_plate:
            for key in ("height", "fc", "cover", "dowels", "dowel_projection", "roughened"):
                if getattr(self, key):
                    yield (key,), "it is for a concrete column. Remove it; or, for a pedestal, remove base_plate."
        elif self.dowels:
            if self.dowels.spacing:
                yield ("dowels",), 'a column\'s dowels are counted. Write them as in "4 #6".'
            elif min(map(self.size, AXES)) <= 2 * ((self.cover or 2) + self.dowels.bar.diameter):
                yield ("dowels",), "they do not fit inside the column's cover. Check its size, or set its cover."
            elif (self.dowels.count or 0) * self.dowels.bar.area > 0.08 * self.area:
                yield ("dowels",), "they are over 8% of the column's area, which no column may hold. Use fewer."
        elif self.dowel_projection is not None:
            yield ("dowel_projection",), "there are no dowels. Add column.dowels."


class OffsetColumn(Column):
    """A column placed from the center of its footing."""

    offset_x: Offset = declare("From the footing's center", 0.0)
    offset_y: Offset = declare("From the footing's center", 0.0)

    def fit_errors(self, plan: Mapping[str, float]) -> Iterator[FieldError]:
        """The column's errors, with keys that start at the foundation. `plan` is the footing's size along each axis."""
        yield from under(("column",), self.errors())
        for axis, side in SIDES.items():
            half = self.footprint(axis) / 2
            if half > plan[axis] / 2 + SLACK:
                yield (side,), "the footing is smaller than its column. Check both sizes and their units."
            elif half + abs(getattr(self, f"offset_{axis}")) > plan[axis] / 2 + SLACK:
                yield (
                    ("column", f"offset_{axis}"),
                    "the column overhangs the footing. Measure from the footing's center.",
                )
