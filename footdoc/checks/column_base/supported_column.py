"""Introducing a column or base plate, and the interface at its foot."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from footdoc.checks.column_base import seismic
from footdoc.checks.column_base.interface import Dowels, Interface, Supported, concrete_above
from footdoc.checks.members.strip import ConcreteMember, Face, Strip, embedment
from footdoc.checks.stability.base import LoadedColumn
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.joint import MINIMUM_DOWELS
from footdoc.codes.aci318.materials import length
from footdoc.inputs.column import Column
from footdoc.inputs.footing import AXES
from footdoc.mechanics.column_section import bars_on_circle, bars_on_rectangle
from footdoc.mechanics.polygon import Point
from footdoc.symbolic.dependence import KeyPath
from footdoc.symbolic.equation import GEOMETRY, ZERO, Equation
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import AREA, LENGTH, NUMBER, SPAN

EQUAL_SQUARE = Equation("c = 0.8862*D", LENGTH, "Side of the square of equal area", Clause.EQUAL_SQUARE)
TO_MID_PLATE = Equation("c = (column + plate)/2", LENGTH, "Between the sections", Clause.MOMENT_SECTION)
RECTANGLE = Equation("A_1 = a*b", AREA, "Loaded area", GEOMETRY)
CIRCLE = Equation("A_1 = 0.7854*D**2", AREA, "Loaded area", GEOMETRY)
REACH = Equation("k_2 = min(e, 2*h)", LENGTH, "Spread of the load, at 2 to 1", Clause.BEARING)
SPREAD_RECTANGLE = Equation("A_2 = (a + 2*k)*(b + 2*k)", AREA, "Supporting area", Clause.BEARING)
SPREAD_CIRCLE = Equation("A_2 = 0.7854*(D + 2*k)**2", AREA, "Supporting area", Clause.BEARING)
DOWEL_STEEL = Equation("A_s,d = n*A_b", AREA, "Area of the dowels", GEOMETRY)


@dataclass(frozen=True)
class ColumnSize:
    """A column's values in the trace. `footprint` is what touches the footing, and `critical` is the rectangle from
    whose sides the critical sections are measured."""

    given: Column
    footprint: tuple[float, float]
    critical: tuple[float, float]
    area: float
    height: float

    @property
    def is_round(self) -> bool:
        return bool(self.given.diameter and not self.given.base_plate)


@dataclass(frozen=True)
class SupportingFooting:
    """What a column stands on. `embedment` holds the terms of the depth that its dowels can reach."""

    member: ConcreteMember
    embedment: Sequence[Product]
    mat_key: KeyPath
    is_plain: bool = False


def on_mat(member: ConcreteMember, strips: Sequence[Strip], lift: float) -> SupportingFooting:
    """A footing with the bottom bars of these strips, the lowest first, `lift` above the cover."""
    mat = [strip.layers[Face.BOTTOM].thickest for strip in strips if not strip.is_plain]
    rests_on = strips[0 if member.settings.method.excess_steel else -1].keys[Face.BOTTOM]
    return SupportingFooting(member, embedment(member, mat, lift), rests_on, not mat)


def supporting_area(trace: Trace, size: ColumnSize, k: float) -> float:
    """The area that reaches k beyond a column's footprint on every side."""
    a, b = size.footprint
    return trace.solve(SPREAD_CIRCLE, D=a, k=k) if size.is_round else trace.solve(SPREAD_RECTANGLE, a=a, b=b, k=k)


def introduce(trace: Trace, given: Column, name: str = "") -> ColumnSize:
    """Put a column's sizes in the trace. `name` tells a column from others on the same foundation."""
    called = f"Column {name}".strip()
    height = trace.given(f"h_p{name}", given.height, SPAN, f"{called}, pedestal height") if given.height else ZERO
    letter, loaded = "c_col," if given.base_plate else "c_", (f"A_1{name}", "Loaded area" + (name and f", {name}"))
    if given.diameter:
        x = y = trace.given(f"D_c{name}", given.diameter, LENGTH, f"{called}, diameter")
    else:
        x, y = (trace.given(letter + axis + name, given.size(axis), LENGTH, f"{called}, along {axis}") for axis in AXES)
    if given.base_plate:
        a, b = (
            trace.given(f"p_{axis}{name}", given.footprint(axis), LENGTH, f"Base plate, along {axis}") for axis in AXES
        )
        if given.diameter:
            x = y = trace.solve(EQUAL_SQUARE, f"c_col{name}", D=x)
        x, y = (
            trace.solve(TO_MID_PLATE, f"c_{axis}{name}", f"Between the sections along {axis}", column=size, plate=plate)
            for axis, size, plate in (("x", x, a), ("y", y, b))
        )
        return ColumnSize(given, (a, b), (x, y), trace.solve(RECTANGLE, *loaded, a=a, b=b), height)
    if given.diameter:
        side = trace.solve(EQUAL_SQUARE, f"c_eq{name}", D=x)
        return ColumnSize(given, (x, y), (side, side), trace.solve(CIRCLE, *loaded, D=x), height)
    return ColumnSize(given, (x, y), (x, y), trace.solve(RECTANGLE, *loaded, a=x, b=y), height)


def interface_of(
    trace: Trace, size: ColumnSize, below: SupportingFooting, edge: float, column: LoadedColumn
) -> Interface:
    """The interface under a column. `edge` is the distance from the loaded area to the nearest edge."""
    given = size.given
    k = trace.solve(REACH, e=edge, h=below.member.thickness)
    return Interface(
        member=Supported.COLUMN,
        below=below.member.materials,
        above=None if given.base_plate else concrete_above(trace, below.member.materials, given.fc, Supported.COLUMN),
        sizes=size.footprint,
        is_round=size.is_round,
        area=size.area,
        spread=supporting_area(trace, size, k),
        edge=edge,
        embedment=below.embedment,
        mat_key=below.mat_key,
        roughened=given.roughened,
        dowels=_dowels(trace, given),
        column=column,
        is_plain=below.is_plain,
        settings=below.member.settings,
        seismic=seismic.applies(below.member.settings, column),
        minimum_dowels=lambda on: on.solve(MINIMUM_DOWELS, A_g=size.area),
    )


def dowel_cover(trace: Trace, given: float | None) -> float:
    return given or length(trace, 2, 50)


def dowel_positions(trace: Trace, given: Column) -> list[Point]:
    """Where the dowels are taken to stand. Fewer than four have no certain place."""
    if not given.dowels or (count := given.dowels.count or 0) < 4:
        return []
    half_x, half_y = (
        given.size(axis) / 2 - dowel_cover(trace, given.cover) - given.dowels.bar.diameter / 2 for axis in AXES
    )
    return bars_on_circle(half_x, count) if given.diameter else bars_on_rectangle(half_x, half_y, count)


def _dowels(trace: Trace, given: Column) -> Dowels | None:
    if not given.dowels:
        return None
    bar, positions = given.dowels.bar, dowel_positions(trace, given)
    trace = trace.about(label := f"Dowels, {given.dowels.label(trace.system)}")
    count = trace.given("n_d", given.dowels.count or 0, NUMBER, label)
    diameter = trace.given("d_b,d", bar.diameter, LENGTH, f"Diameter of one {bar.name}")
    area = trace.given("A_b,d", bar.area, AREA, f"Area of one {bar.name}")
    cover = trace.given("c_d", dowel_cover(trace, given.cover), LENGTH, "Cover to the dowels")
    across = min(map(given.size, AXES)) - 2 * cover - diameter
    gaps = (math.dist(*pair) for pair in combinations(positions, 2))
    spacing = min(gaps, default=across / 2) * min(1, len(positions) / count or 1)
    spacing = trace.given("s_d", spacing, LENGTH, "Closest spacing of the dowels")
    steel = trace.solve(DOWEL_STEEL, n=count, A_b=area)
    return Dowels(bar, diameter, area, steel, spacing, cover, positions, given.dowel_projection, cover)
