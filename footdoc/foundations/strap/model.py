"""The input of a strap footing."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar

from pydantic import AfterValidator

from footdoc.inputs.column_base import ColumnBase
from footdoc.inputs.fields import Bars, Count, FieldError, Size, Span, Table, under
from footdoc.inputs.footing import (
    SLACK,
    BelowGrade,
    BottomBars,
    Hook,
    ReinforcedSlab,
    Thickness,
    count_errors,
    depth_errors,
    mat_errors,
    spacing_errors,
)
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.line_columns import LineColumn, Name, column_errors, column_notices, in_order, in_own_axes
from footdoc.inputs.loads import Load, Support


class Pad(ReinforcedSlab):
    length: Span = declare("Along x", auto=Auto.PLAN)
    width: Span = declare("Along y", auto=Auto.PLAN)
    bars: BottomBars = declare("The bottom mat", auto=Auto.MAT)


class StrapColumn(LineColumn):
    pad: Pad = declare("The pad under this column")


class StrapBeam(Table):
    width: Size = declare("Along y", auto=Auto.THICKNESS)
    thickness: Thickness = declare("Overall", auto=Auto.THICKNESS)
    effective_depth: Size | None = declare("In place of the computed one", None)
    bars: Bars | None = declare("The bottom bars", None, auto=Auto.COUNTED_BARS)
    top_bars: Bars | None = declare("The main bars, as in 4 #9", None, auto=Auto.COUNTED_BARS, usual=True)
    hooks: Hook = declare("In degrees, at both ends of the top bars", 0, auto=Auto.HOOKS)
    stirrups: Bars | None = declare("By spacing, as in #4 @ 12 in", None, auto=Auto.SPACED_BARS, usual=True)
    stirrup_legs: Count = declare("In each set", 2)
    skin_bars: Bars | None = declare("By spacing, on each side", None, auto=Auto.SPACED_BARS)


class Strap(BelowGrade):
    """Two pads tied by a beam that does not bear. The first starts at x = 0; the second is centered on its column."""

    method_defaults: ClassVar[Mapping[str, object]] = {"pattern_live": True}
    check_names = ("crack_spacing", "deep_beam", "shear_transfer", "skin_bars")
    part_names = ("strap",)

    strap: StrapBeam = declare("The beam between the pads")
    columns: Annotated[dict[Name, StrapColumn], AfterValidator(in_own_axes)] = declare("The two columns, by name")

    @property
    def served(self) -> list[Support]:
        return [each for column in self.columns.values() for each in column.supports]

    @property
    def load_tables(self) -> list[Mapping[str, Load]]:
        return [column.loads for column in self.columns.values()]

    @property
    def base_depth(self) -> float:
        return max(column.pad.thickness for column in self.columns.values()) if self.depth is None else self.depth

    @property
    def overburden_depth(self) -> float:
        return self.base_depth - min(column.pad.thickness for column in self.columns.values())

    @property
    def column_bases(self) -> dict[str, ColumnBase]:
        found = {}
        for is_inner, (name, column) in enumerate(in_order(self.columns).items()):
            pad = column.pad
            start = -pad.length / 2 if is_inner else -column.x
            bounds = (start, start + pad.length), (-pad.width / 2, pad.width / 2)
            found[name] = ColumnBase(column, column.pedestal, bounds, pad.thickness, name)
        return found

    def notices(self) -> Iterator[str]:
        yield from super().notices()
        yield from column_notices(self.columns)
        yield from (notice for base in self.column_bases.values() for notice in base.notices())

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        if len(self.columns) != 2:
            yield ("columns",), "a strap footing has exactly two. Give each under [foundations.MARK.columns.NAME]."
            return
        if "strap" in self.columns:
            yield ("columns", "strap"), "this names the beam. Give the column another name, such as A."
        (outer_name, outer), (_, inner) = in_order(self.columns).items()
        yield from depth_errors(self, self.depth, [outer.pad.thickness, inner.pad.thickness])
        yield from column_errors(self.columns, self.column_bases, inner.x + inner.pad.length / 2)
        if outer.x + outer.on_footing("x") / 2 > outer.pad.length + SLACK:
            yield ("columns", outer_name, "pad", "length"), "the pad, which starts at x = 0, stops short of its column."
        if outer.pad.length + 1 > inner.x - inner.pad.length / 2:
            yield ("columns", outer_name, "pad", "length"), "the pads touch. Shorten one, or use a combined footing."
        for name, column in self.columns.items():
            pad, at = column.pad, ("columns", name, "pad")
            yield from under(at, mat_errors(pad, pad.bars, {"x": pad.length, "y": pad.width}, self.concrete))
            if max(column.on_footing("y"), self.strap.width) > pad.width + SLACK:
                yield (*at, "width"), "the pad is narrower than its column or the strap. Check the sizes."
        yield from under(("strap",), self._beam_errors())

    def _beam_errors(self) -> Iterator[FieldError]:
        beam, concrete = self.strap, self.concrete
        for key in ("stirrups", "skin_bars"):
            yield from spacing_errors((key,), getattr(beam, key))
        tie = beam.stirrups.bar.diameter if beam.stirrups else 0
        for key in ("bars", "top_bars"):
            yield from count_errors((key,), getattr(beam, key), beam.width - 2 * (concrete.cover + tie))
        if not (beam.bars or beam.top_bars):
            yield ("top_bars",), "it is missing, and a strap bends with its top in tension. Add it."
        if beam.thickness <= concrete.cover + concrete.top_cover + 2 * tie + 3:
            yield ("thickness",), "the bars and their cover do not fit in it. Make the strap deeper."
        if beam.effective_depth and beam.effective_depth >= beam.thickness:
            yield ("effective_depth",), "it is not less than the thickness. Measure it to the bars' center."
