"""Showing that a pressure which was found numerically balances the loads."""

from itertools import pairwise

from footdoc.checks.stability.base import Base
from footdoc.mechanics.polygon import Plane, Point, clip, moments, resultant
from footdoc.symbolic.equation import Value
from footdoc.symbolic.items import Table
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.display import format_number, format_quantity
from footdoc.units.kinds import FORCE, MOMENT, PLAN_AREA, PRESSURE, SPAN, System


def equilibrium(trace: Trace, base: Base, plane: Plane) -> None:
    """Cut the area in contact into triangles, whose resultants a reader can find, and sum them."""
    first, *others = clip(base.outline.shapes[0], plane)
    rows: list[tuple[str, ...]] = []
    sums: list[list[Product]] = [[], [], []]
    triangles = [(first, *pair) for pair in pairwise(others)]
    for triangle in (each for each in triangles if resultant(each, plane).force > 0):
        n, area, (force, x, y) = len(rows) + 1, moments(triangle).area, resultant(triangle, plane)
        values = (
            Value(area, f"A_t{n}", PLAN_AREA),
            Value(force / area, f"q_t{n}", PRESSURE),
            Value(x / force, f"x_t{n}", SPAN),
            Value(y / force, f"y_t{n}", SPAN),
        )
        corners = " ".join(_point(point, trace.system) for point in triangle)
        rows.append((f"t{n}", corners, *(format_quantity(value, value.kind, trace.system, 5) for value in values)))
        for terms, arm in zip(sums, ((), values[2:3], values[3:]), strict=True):
            terms.append((1, *values[:2], *arm))
    header = (
        "Triangle",
        f"Corners (x, y), {SPAN.unit(trace.system)}",
        "Area A",
        "Mean pressure q",
        "Resultant at x",
        "at y",
    )
    trace.show(lambda: Table("The area in contact", header, tuple(rows)))
    trace.total("ΣR", FORCE, "Soil resultant", sums[0])
    for along, terms in zip(base.directions, sums[1:], strict=True):
        trace.total(f"ΣM_{along.symbol}", MOMENT, f"Soil moment along {along.name}", terms)


def _point(point: Point, system: System) -> str:
    return "({},\u00a0{})".format(*(format_number(SPAN.shown(at, system)) for at in point))
