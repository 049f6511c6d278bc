"""The input of columns that stand on one line, on one foundation."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Annotated, TypeVar

from pydantic import AfterValidator, Field, ValidationInfo, field_validator

from footdoc.advice import Advised
from footdoc.codes.combination_text import GRAVITY_ALTERNATIVES, family_of
from footdoc.inputs.column import Column
from footdoc.inputs.column_base import ColumnBase
from footdoc.inputs.fields import FieldError, listed, quantity
from footdoc.inputs.footing import SLACK
from footdoc.inputs.keys import declare
from footdoc.inputs.loads import Case, Load, Support
from footdoc.inputs.pedestal import Pedestal
from footdoc.inputs.supports import Supports
from footdoc.units.kinds import SPAN

_TAKEN = ("x", "y", "top", "bottom", "resultant", "footing", "column")


def _name(name: str) -> str:
    if not re.fullmatch(r"\w[\w-]{0,11}", name) or name in _TAKEN:
        raise ValueError("this cannot name a column. Use up to 12 letters, digits or dashes, such as A or C-2.")
    return name


Name = Annotated[str, AfterValidator(_name)]


class LineColumn(Column):
    """A column that stands on a line with others."""

    x: Annotated[float, quantity(SPAN, 0, 2400)] = declare("The column's center, from the footing's first end")
    pedestal: Pedestal | None = declare("A reinforced pedestal under this column", None)
    supports: Supports = declare("One name from the table of reactions", ())
    loads: Annotated[dict[Case, Load], Field(validate_default=True)] = declare(
        "Unfactored, by load case", dict, usual=True
    )

    def on_footing(self, axis: str) -> float:
        """The size along an axis of what touches the footing."""
        return self.pedestal.size(axis) if self.pedestal else self.footprint(axis)

    @field_validator("supports")
    @classmethod
    def _one(cls, supports: tuple[Support, ...]) -> tuple[Support, ...]:
        if len(supports) > 1:
            raise ValueError("a column of this footing stands on one support. Name one.")
        if any(len(loads) > 1 for each in supports for loads in each.cases.values()):
            raise ValueError("envelopes and steps are read only for a footing under one column. Use static cases.")
        return supports

    @field_validator("loads")
    @classmethod
    def _with_reactions(cls, loads: dict[str, Load], info: ValidationInfo) -> dict[str, Load]:
        for each in info.data.get("supports", ()):
            loads = {case: load for case, (load,) in each.plus(loads).cases.items()}
        return loads


C = TypeVar("C", bound=LineColumn)


def in_order(columns: Mapping[str, C]) -> dict[str, C]:
    return dict(sorted(columns.items(), key=lambda entry: entry[1].x))


def bearing_of(columns: Mapping[str, LineColumn]) -> float | None:
    """The angle in plan from the model's x to the footing's, if two of its supports have coordinates."""
    points = [each.position for column in in_order(columns).values() for each in column.supports if each.position]
    if len(points) < 2:
        return None
    return math.atan2(points[-1][1] - points[0][1], points[-1][0] - points[0][0])


def in_own_axes(columns: dict[str, C]) -> dict[str, C]:
    """The columns, with their reactions turned from the model's axes into the footing's. Typed loads are in those."""
    if not (angle := bearing_of(columns)):
        return columns
    found = {}
    for name, column in columns.items():
        loads, supports = (
            dict(column.loads),
            tuple(each.with_each(lambda load: load.in_axes_turned(angle)) for each in column.supports),
        )
        for before, after in zip(column.supports, supports, strict=True):
            for case, (turned,) in after.cases.items():
                loads[case] = loads[case].less(before.cases[case][0]).plus(turned)
        found[name] = column.model_copy(update={"loads": loads, "supports": supports})
    return found


def column_notices(columns: Mapping[str, LineColumn]) -> Iterator[str]:
    """Of turned axes, and of a column that lacks a case of snow or live load which its neighbors have."""
    if (angle := bearing_of(columns)) and round(math.degrees(angle)):
        yield f"Its x lies at {math.degrees(angle):.0f}° to the model's, and the reactions are turned into its axes."
    every = dict.fromkeys(case for column in columns.values() for case in column.loads)
    for name, column in columns.items():
        families = set(map(family_of, column.loads)).intersection(GRAVITY_ALTERNATIVES)
        if lacking := [case for case in every if family_of(case) in families and case not in column.loads]:
            yield Advised(
                f"Column {name} has no load in {listed(lacking)}.", "Each such case is the total load, so give it one."
            )


def column_errors(
    columns: Mapping[str, LineColumn], bases: Mapping[str, ColumnBase], length: float
) -> Iterator[FieldError]:
    yield from (error for base in bases.values() for error in base.errors())
    if not any(load.acts for column in columns.values() for load in column.loads.values()):
        yield ("columns",), "there is no load. Add one to a column, such as loads.D.P."
    served: list[tuple[Support, ...]] = []
    for name, column in columns.items():
        if column.supports and column.supports[0].name and column.supports in served:
            yield ("columns", name, "supports"), "another column stands on this support. Check both."
        served.append(column.supports)
        if not column.loads:
            yield ("columns", name, "loads"), "it is missing. Add the column's loads, or its supports."
        if not column.on_footing("x") / 2 - SLACK <= column.x <= length - column.on_footing("x") / 2 + SLACK:
            yield ("columns", name, "x"), "the column overhangs an end. Measure from the first end to its center."
    for (first, one), (name, other) in pairwise(in_order(columns).items()):
        if other.x - one.x < (one.on_footing("x") + other.on_footing("x")) / 2 + 0.5:
            yield ("columns", name, "x"), f"the column touches {first}. Check both positions."
