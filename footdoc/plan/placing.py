"""Putting each foundation's outline at its supports."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from footdoc.checks.running import trace_for
from footdoc.drawing.geometry import Outline, Shape, box
from footdoc.foundations import type_of
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.line_columns import LineColumn, bearing_of
from footdoc.mechanics.polygon import Bounds, Point
from footdoc.symbolic.checklist import Checklist
from footdoc.units.kinds import System

_SIDES = 32


@dataclass(frozen=True)
class Placed:
    """One footing in the plan. A round one is a polygon of many sides. Its columns miss their supports by `miss`."""

    mark: str
    supports: tuple[str, ...]
    shapes: tuple[Shape, ...]
    columns: tuple[Shape, ...]
    is_round: bool = False
    miss: float = 0.0

    @cached_property
    def bounds(self) -> Bounds:
        return bounds_of(self.shapes)


def bounds_of(shapes: Iterable[Shape]) -> Bounds:
    xs, ys = zip(*(point for shape in shapes for point in shape), strict=True)
    return (min(xs), max(xs)), (min(ys), max(ys))


class _ForTheDrawing(Checklist):
    def narrowed(self, combinations: list[Any]) -> list[Any]:
        return combinations[:1]


def can_be_placed(foundation: Foundation) -> bool:
    """A wall's support is a point, which says nothing of its length."""
    columns: Mapping[str, LineColumn] = getattr(foundation, "columns", {})
    if columns:
        return bearing_of(columns) is not None
    return any(each.position and not each.per_length for each in foundation.served)


def outline_of(foundation: Foundation, system: System) -> Outline:
    """The one that the report draws."""
    found = type_of(foundation).solve(_ForTheDrawing(trace_for(foundation, system)), foundation)
    return found.describe().drawing.outline


def placed(mark: str, foundation: Foundation, outline: Outline) -> Iterator[Placed]:
    """A footing under one column keeps the model's axes. One under several lies along the line through them."""
    columns: Mapping[str, LineColumn] = getattr(foundation, "columns", {})
    if not columns:
        center = outline.columns[0].center if outline.columns else (0.0, 0.0)
        for each in foundation.served:
            if each.position:
                yield _moved(mark, (each.name,), outline, 0.0, [(center, each.position)])
        return
    pairs = [
        (drawn.center, each.position)
        for drawn in outline.columns
        for each in columns[drawn.name].supports
        if each.position
    ]
    yield _moved(mark, tuple(each.name for each in foundation.served), outline, bearing_of(columns) or 0.0, pairs)


def _moved(
    mark: str, supports: tuple[str, ...], outline: Outline, angle: float, pairs: list[tuple[Point, Point]]
) -> Placed:
    """`pairs` hold a column's center in the outline, and its support's in the plan. The first is met exactly."""
    ((x0, y0), (east, north)), cos, sin = pairs[0], math.cos(angle), math.sin(angle)

    def moved(point: Point) -> Point:
        x, y = point[0] - x0, point[1] - y0
        return round(east + x * cos - y * sin, 6), round(north + x * sin + y * cos, 6)

    shapes = [_round(shape) if outline.is_round else shape for shape in outline.shapes]
    columns = [(_round if each.is_round else tuple)(box(each.size, each.center)) for each in outline.columns]
    shapes, columns = ([tuple(map(moved, shape)) for shape in own] for own in (shapes, columns))
    miss = max(math.dist(moved(center), position) for center, position in pairs)
    return Placed(mark, supports, tuple(shapes), tuple(columns), outline.is_round, miss)


def _round(square: Shape) -> Shape:
    (left, right), (low, high) = bounds_of([square])
    x, y, radius = (left + right) / 2, (low + high) / 2, (right - left) / 2
    turns = (2 * math.pi * side / _SIDES for side in range(_SIDES))
    return tuple((x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns)
