"""The input of a combined footing."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Annotated

from pydantic import AfterValidator

from footdoc.inputs.column_base import ColumnBase
from footdoc.inputs.fields import Bars, Count, FieldError, Span
from footdoc.inputs.footing import SLACK, Footing, Mat, count_errors, spacing_errors
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.line_columns import LineColumn, Name, column_errors, column_notices, in_order, in_own_axes
from footdoc.inputs.loads import Load, Support

MAX_COLUMNS = 20


class CombinedColumn(LineColumn):
    transverse_bars: Bars = declare("Across the footing, under this column", auto=Auto.COUNTED_BARS)
    top_transverse_bars: Bars | None = declare("The same, at the top", None, auto=Auto.COUNTED_BARS)
    band: Span | None = declare(
        "The width of those bars; by default d/2 beyond each face, short of an end or halfway to the next column",
        None,
        auto=Auto.DEFAULT,
    )


class LongBars(Mat):
    x: Bars = declare("Along the full length", auto=Auto.COUNTED_BARS)
    y: Bars | None = declare("Across, between the columns' bands", None, auto=Auto.COUNTED_BARS, usual=True)


class Combined(Footing):
    """A rectangle or, with `end_width`, a trapezoid, under two or more columns."""

    spans_one_way = True
    check_names = ("torsion",)

    length: Span = declare("Along x", auto=Auto.PLAN)
    width: Span = declare("Along y, at x = 0", auto=Auto.PLAN)
    end_width: Span | None = declare("At the far end, for a trapezoid", None, auto=Auto.PLAN)
    bars: LongBars = declare("The bottom bars", auto=Auto.MAT)
    stirrups: Bars | None = declare("By spacing, over the full length, as in #4 @ 12 in", None, auto=Auto.SPACED_BARS)
    stirrup_legs: Count = declare("In each set", 2)
    columns: Annotated[dict[Name, CombinedColumn], AfterValidator(in_own_axes)] = declare("Each column, by its name")

    @property
    def served(self) -> list[Support]:
        return [each for column in self.columns.values() for each in column.supports]

    @property
    def load_tables(self) -> list[Mapping[str, Load]]:
        return [column.loads for column in self.columns.values()]

    @property
    def tapers(self) -> bool:
        return abs((self.end_width or self.width) - self.width) > SLACK

    def width_at(self, x: float) -> float:
        return self.width + ((self.end_width or self.width) - self.width) * x / self.length

    @property
    def column_bases(self) -> dict[str, ColumnBase]:
        return {name: self._base(name, column) for name, column in self.columns.items()}

    def _base(self, name: str, column: CombinedColumn) -> ColumnBase:
        """A trapezoid counts as the narrowest that it is within reach of the column's anchors."""
        reach = column.footprint("x") / 2 + 1.5 * (column.anchors.embedment if column.anchors else 0.0)
        half = min(self.width_at(max(0, column.x - reach)), self.width_at(min(column.x + reach, self.length))) / 2
        others = (each for each in self.columns.values() if each is not column and each.anchors and not each.pedestal)
        bounds = (-column.x, self.length - column.x), (-half, half)
        neighbors = tuple(each.x - column.x for each in others)
        return ColumnBase(column, column.pedestal, bounds, self.thickness, name, neighbors)

    def notices(self) -> Iterator[str]:
        yield from super().notices()
        yield from column_notices(self.columns)
        yield from (notice for base in self.column_bases.values() for notice in base.notices())

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        if not 2 <= len(self.columns) <= MAX_COLUMNS:
            yield ("columns",), f"a combined footing has 2 to {MAX_COLUMNS}. For one, use a spread footing."
            return
        yield from column_errors(self.columns, self.column_bases, self.length)
        yield from spacing_errors(("stirrups",), self.stirrups)
        crossing = max(column.transverse_bars.bar.diameter for column in self.columns.values())
        yield from self.stack_errors(self.concrete, self.bars.x.bar.diameter + crossing + 2 * bool(self.stirrups))
        room = min(self.width_at(0), self.width_at(self.length)) - 2 * self.concrete.cover
        for table in ("bars", "top_bars"):
            yield from count_errors((table, "x"), getattr(self, table).x, room)
        for name, column in self.columns.items():
            half = column.on_footing("x") / 2
            if column.on_footing("y") > min(self.width_at(column.x - half), self.width_at(column.x + half)) + SLACK:
                yield ("width",), f"the footing is narrower than column {name}. Check both sizes and their units."
        ordered = in_order(self.columns)
        limits = [0, *((one.x + other.x) / 2 for one, other in pairwise(ordered.values())), self.length]
        for (name, column), (low, high) in zip(ordered.items(), pairwise(limits), strict=True):
            if (column.band or 0) > high - low + SLACK:
                yield (
                    ("columns", name, "band"),
                    "it reaches past an end, or past halfway to the next column. Narrow it.",
                )
