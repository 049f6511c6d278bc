"""The shape and the properties of a two-way critical section, closed or open to an edge."""

from dataclasses import dataclass
from itertools import product

from footdoc.checks.slab.slab import Axis, Slab
from footdoc.codes.aci318 import shear
from footdoc.codes.aci318.clauses import Clause
from footdoc.drawing.geometry import Segment
from footdoc.mechanics.perimeter import Opening
from footdoc.symbolic.equation import GEOMETRY, ZERO, Equation, Value
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import INERTIA, LENGTH, NUMBER, SPAN

CLOSED_SIDE = Equation("b = c + d", LENGTH, "Side", Clause.PUNCHING_SECTION)
OPEN_SIDE = Equation("b = c + d/2 + l", LENGTH, "Side", Clause.PUNCHING_SECTION)
HALF = Equation("c = b_1/2", LENGTH, "Centroid", GEOMETRY)
CENTROID = Equation("c = n*b_1**2/(2*b_o)", LENGTH, "Centroid", GEOMETRY)
CLOSED_INERTIA = Equation(
    "J_c = n*(d*b_1**3 + b_1*d**3)/12 + d*b_2*b_1**2/2", INERTIA, "Polar moment", Clause.PUNCHING_STRESS
)
OPEN_INERTIA = Equation(
    "J_c = n*((d*b_1**3 + b_1*d**3)/12 + b_1*d*(b_1/2 - c)**2) + b_2*d*c**2",
    INERTIA,
    "Polar moment",
    Clause.PUNCHING_STRESS,
)


@dataclass(frozen=True)
class Transfer:
    """What moment along one axis needs. Distances are along the axis, from the section's centroid.

    `to_support` and `to_middle` reach the centers of the column and of the area inside; `ends` reach each extreme.
    """

    gamma: float
    inertia: float
    to_support: float
    to_middle: float
    ends: dict[int, tuple[int, float]]


@dataclass(frozen=True, eq=False)
class PunchingSection:
    slab: Slab
    opening: Opening
    depth: float
    sizes: tuple[float, float]
    perimeter: float

    @property
    def axes(self) -> tuple[Axis, ...]:
        return self.slab.axes

    def middle(self, trace: Trace, axis: Axis) -> float:
        """The center of the area inside, from that of the base."""
        if not (outward := self.opening[axis.index]):
            return axis.offset
        half = Value(0.5)
        terms = [(1, axis.offset), (outward, half, axis.toward(outward).overhang), (-outward, Value(0.25), self.depth)]
        return trace.total(f"{axis.name}_o", SPAN, "Center of the area inside", terms, GEOMETRY)

    @property
    def sides(self) -> int:
        return 4 - sum(map(abs, self.opening))

    def bounds(self, axis: Axis) -> tuple[float, float]:
        """The section's extent, from the center of the base."""
        outward = self.opening[axis.index] or 1
        inner = axis.offset - outward * (axis.support + self.depth) / 2
        low, high = sorted((inner, inner + outward * self.sizes[axis.index]))
        return low, high

    def corners(self) -> list[tuple[int, int]]:
        """The ends of the sides that exist, as a sign along x and along y."""
        return [(x, y) for x, y in product((1, -1), repeat=2) if (x, y) != self.opening]

    def segments(self) -> tuple[Segment, ...]:
        xs, ys = (dict(zip((-1, 1), self.bounds(axis), strict=True)) for axis in self.slab.axes)
        across = [((xs[sign], ys[-1]), (xs[sign], ys[1])) for sign in xs if sign != self.opening[0]]
        return (*across, *(((xs[-1], ys[sign]), (xs[1], ys[sign])) for sign in ys if sign != self.opening[1]))

    def gamma(self, trace: Trace, axis: Axis) -> float:
        b_1, b_2 = self.sizes[axis.index], self.sizes[1 - axis.index]
        return trace.solve(shear.GAMMA_V, f"γ_v{axis.name}", b_1=b_1, b_2=b_2)

    def transfer(self, trace: Trace, axis: Axis) -> Transfer:
        return trace.once((self, axis), lambda: self._transfer(trace, axis))

    def _transfer(self, trace: Trace, axis: Axis) -> Transfer:
        name, outward = axis.name, self.opening[axis.index]
        b_1, b_2 = self.sizes[axis.index], self.sizes[1 - axis.index]
        n = trace.given(f"n_s{name}", 1 if self.opening[1 - axis.index] else 2, NUMBER, f"Sides that run along {name}")
        shape = {"n": n, "d": self.depth, "b_1": b_1, "b_2": b_2}
        inertia_names = f"J_c{name}", f"Polar moment, along {name}"
        if not outward:
            half = trace.solve(HALF, f"c_{name}0", "Centroid to either side", b_1=b_1)
            inertia = trace.solve(CLOSED_INERTIA, *inertia_names, **shape)
            return Transfer(self.gamma(trace, axis), inertia, ZERO, ZERO, {1: (1, half), -1: (-1, half)})
        inner = trace.solve(CENTROID, f"c_{name}1", "Centroid to the inner side", n=n, b_1=b_1, b_o=self.perimeter)
        outer = trace.total(f"c_{name}2", LENGTH, "Centroid to the edge", [(1, b_1), (-1, inner)], GEOMETRY)
        inertia = trace.solve(OPEN_INERTIA, *inertia_names, c=inner, **shape)

        def from_centroid(symbol: str, what: str, *lengths: float) -> float:
            terms = [*((outward, Value(0.5), length) for length in lengths), (-outward, inner)]
            return trace.total(f"{symbol}{name}", LENGTH, f"Centroid to {what}", terms, GEOMETRY)

        to_support = from_centroid("e_c", "the column", axis.support, self.depth)
        to_middle = from_centroid("e_o", "the middle of the area", b_1)
        ends = {outward: (outward, outer), -outward: (-outward, inner)}
        return Transfer(self.gamma(trace, axis), inertia, to_support, to_middle, ends)


def section_of(trace: Trace, slab: Slab, opening: Opening, depth: float) -> PunchingSection:
    def side(axis: Axis) -> float:
        names = f"b_{axis.name}", f"Side along {axis.name}"
        if outward := opening[axis.index]:
            edge = axis.toward(outward)
            return trace.solve(
                OPEN_SIDE, names[0], f"{names[1]}, to the {edge.name} edge", l=edge.overhang, c=axis.support, d=depth
            )
        return trace.solve(CLOSED_SIDE, *names, c=axis.support, d=depth)

    def work() -> PunchingSection:
        b_x, b_y = map(side, slab.axes)
        terms = [(1, Value(1 if opening[1] else 2), b_x), (1, Value(1 if opening[0] else 2), b_y)]
        perimeter = trace.total("b_o", LENGTH, "Perimeter", terms, Clause.PUNCHING_SECTION)
        return PunchingSection(slab, opening, depth, (b_x, b_y), perimeter)

    return trace.once((slab, opening), work)
