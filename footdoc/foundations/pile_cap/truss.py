"""A strut-and-tie model of a regular cap on two to five piles.

A strut runs from each outer pile to a node under the column, and ties join the piles. Every strut is given the greatest
reaction. The node's depth is the least that lets the top of the strut carry it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from footdoc.checks.column_base.supported_column import REACH, ColumnSize, supporting_area
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import anchorage
from footdoc.checks.members.strip import Face
from footdoc.checks.slab import punching
from footdoc.checks.slab.slab import Axis, Slab
from footdoc.codes.aci318 import strut_and_tie as rules
from footdoc.codes.aci318.clauses import Clause
from footdoc.foundations.pile_cap import heads
from footdoc.foundations.pile_cap.group import PileGroup
from footdoc.mechanics.polygon import Point
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare
from footdoc.symbolic.dependence import Dependence, Dimension
from footdoc.symbolic.equation import GEOMETRY, STATICS, Equation, Value
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import ANGLE, AREA, FORCE, LENGTH

ANGLE_CHECK = Check("strut_angle", "Minimum angle of the struts", Clause.STRUT_ANGLE, ANGLE, detailing=True)
STRUT_TOP = Check("strut.column", "Strut, at the column", Clause.STRUT, FORCE, detailing=True)
STRUT_FOOT = Check("strut.pile", "Strut, at the pile", Clause.STRUT, FORCE)
NODE_TOP = Check("node.column", "Node under the column", Clause.NODE, FORCE)
NODE_FOOT = Check("node.pile", "Node over a pile", Clause.NODE, FORCE)

RUN = Equation("r = sqrt(r_x**2 + r_y**2)", LENGTH, "Run of a strut, in plan", GEOMETRY)
SLOPE = Equation("θ = atan((d - a/2)/r)", ANGLE, "Slope of the strut", GEOMETRY)
STRUT = Equation("F_s = R/sin(theta)", FORCE, "Force in the strut", STATICS)
THRUST = Equation("H_s = R/tan(theta)", FORCE, "Horizontal thrust of the strut", STATICS)
NODE_SHARE = Equation("A_n = A_1/n", AREA, "Each pile's share of the column", GEOMETRY)
END_AREA = Equation("A_cs = A*sin(theta) + t*w*cos(theta)", AREA, "Area of the strut's end", GEOMETRY)
ACROSS_SHARE = Equation("w_n = sqrt(2*A)", LENGTH, "Width of that share, across the strut", GEOMETRY)
ACROSS_PILE = Equation("w_p = sqrt(A)", LENGTH, "Width of the pile, across the strut", GEOMETRY)
PILE_AREA = {
    "round": Equation("A_p = 0.7854*d_p**2", AREA, "Area of a pile", GEOMETRY),
    "square": Equation("A_p = d_p**2", AREA, "Area of a pile", GEOMETRY),
}
TIE_HEIGHT = Equation("w_t = 2*(h - e - d)", LENGTH, "Height of the tie", GEOMETRY)
ALONG_AXIS = Equation("T = H*r_1/r", FORCE, "Force in the tie", STATICS)
ALONG_SIDE = Equation("T = H/1.732", FORCE, "Force in each side's tie", STATICS)
TIE_WIDTH = Equation("b_t = min(1.5*d_p, e_1) + min(1.5*d_p, e_2)", LENGTH, "Width of the tie", GEOMETRY)
TIE_STEEL = Equation("A_t = A_s*b_t/B", AREA, "Steel in the tie", GEOMETRY)
SKEW_STEEL = Equation("A_t = min(A_x/B, 0.25*A_x/B + 0.75*A_y/L)*b_t", AREA, "Steel in the weakest tie", GEOMETRY)
AS_IN_BAND = Equation("A_s,eq = A_in/band*B", AREA, "The band's steel, over the full width", GEOMETRY)
AS_SPARSEST = Equation(
    "A_s,eq = min(A_in/band, A_out/(B - band))*B", AREA, "The sparser steel, over the full width", GEOMETRY
)
_STEPS = 200


@dataclass(frozen=True, eq=False)
class Truss:
    """The model of one cap.

    `radii` are the piles' maximum distances from the column along x and y. A triangle has one, along its side.
    """

    slab: Slab
    pile_group: PileGroup
    column: ColumnSize
    radii: tuple[float, float]

    @property
    def count(self) -> int:
        return len(self.pile_group.given.positions)

    @property
    def ties(self) -> list[Axis]:
        return [axis for axis in self.slab.axes if self.radii[axis.index]]


def recognize(slab: Slab, pile_group: PileGroup, column: ColumnSize) -> Truss | None:
    """The model, if each pile is within half its size of a pair, a triangle or a rectangle about the column."""
    points = [(x - slab.axes[0].offset, y - slab.axes[1].offset) for x, y in pile_group.given.positions]
    x, y = (max(abs(point[index]) for point in points) for index in (0, 1))
    far, rectangle = max(math.hypot(*point) for point in points), [(x, y), (-x, y), (x, -y), (-x, -y)]
    shapes: list[tuple[Point, list[Point]]] = [((x, y), rectangle), ((x, y), [*rectangle, (0, 0)])]
    shapes += [((far, 0), [(far, 0), (-far, 0)]), ((0, far), [(0, far), (0, -far)])]
    for quarter in range(4):
        angles = [math.radians(90 * quarter + 120 * corner) for corner in range(3)]
        shapes.append(((far, 0) if quarter % 2 else (0, far), [(far * math.cos(a), far * math.sin(a)) for a in angles]))
    fits = [
        (max(min(math.dist(place, point) for point in points) for place in shape), radii)
        for radii, shape in shapes
        if len(shape) == len(points)
    ]
    if not fits or min(fits)[0] > pile_group.size / 2:
        return None
    radii = min(fits)[1]
    clear = all(radius > axis.support / 2 for radius, axis in zip(radii, slab.axes, strict=True) if radius)
    return Truss(slab, pile_group, column, radii) if clear else None


@dataclass(frozen=True)
class _Solved:
    reaction: float
    runs: dict[Axis, float]
    run: float
    share: float
    width: float
    depth: float
    theta: float
    force: float


def check(checks: Checklist, truss: Truss, strength: Sequence[LoadCombination]) -> None:
    checks.trace.note(
        "A cap may pass by sections or by struts and ties. Here each strut takes the maximum reaction, and ends at "
        "the column's quarter point.",
        Clause.CAP_METHODS,
    )
    on_depth = punching.dependence(truss.slab, monotonic=False)
    for each, work in ((ANGLE_CHECK, _angle), (STRUT_TOP, _top), (STRUT_FOOT, _foot)):
        checks.run_each(replace(each, depends=on_depth), strength, partial(work, truss))
    for each, work in ((NODE_TOP, _top_node), (NODE_FOOT, _foot_node)):
        checks.run_each(each, strength, partial(work, truss))
    for axis in truss.ties:
        name, words = ("", "") if truss.count == 3 else (f".{axis.name}", f" along {axis.name}")
        bars = tuple(each.keys[Face.BOTTOM] for each in (truss.slab.axes if truss.count == 3 else [axis]))
        tie = Check(f"tie{name}", f"Tie{words}", Clause.TIE, FORCE, depends=Dependence(more_steel=bars))
        checks.run_each(tie, strength, partial(_tie, truss, axis))
    for axis in truss.slab.axes if truss.count == 3 else truss.ties:
        each = Check(
            f"tie_anchorage.{axis.name}",
            f"Anchorage of the ties along {axis.name}",
            Clause.TIE_ANCHORAGE,
            LENGTH,
            detailing=True,
            depends=Dependence(Dimension.PLAN, smaller_bars=(axis.keys[Face.BOTTOM],)),
        )
        checks.run(each, partial(_anchored, truss, axis))


def _solve(truss: Truss, trace: Trace, combination: LoadCombination) -> _Solved:
    def work() -> _Solved:
        slab, forces = truss.slab, truss.pile_group.reactions(trace, combination).forces
        reaction = max(forces.values())
        if reaction <= 0:
            reaction = trace.given("R", 0.0, FORCE, "No pile is in compression")
        runs = {axis: _run(trace, truss, axis) for axis in truss.ties}
        first, *second = runs.values()
        run = trace.solve(RUN, r_x=first, r_y=second[0]) if second else first
        d, share = punching.depth(trace, slab), trace.solve(NODE_SHARE, A_1=truss.column.area, n=truss.pile_group.count)
        width = slab.axes[1 - truss.ties[0].index].support if truss.count == 2 else trace.solve(ACROSS_SHARE, A=share)
        needed = reaction / _top_stress(trace.quiet, truss, combination)

        def spare(a: float) -> float:
            theta = math.atan((d - a / 2) / run)
            return (share * math.sin(theta) + a * width * math.cos(theta)) * math.sin(theta) - needed

        depths = [d * step / _STEPS for step in range(_STEPS // 20, _STEPS + 1)]
        least = next((a for a in depths if spare(a) >= 0), None) or max(depths, key=spare)
        a = trace.found("a_n", least, LENGTH, "Depth of the node under the column")
        theta = trace.solve(SLOPE, d=d, a=a, r=run)
        return _Solved(reaction, runs, run, share, width, a, theta, trace.solve(STRUT, R=reaction, theta=theta))

    return trace.once((truss, combination), work)


def _run(trace: Trace, truss: Truss, axis: Axis) -> float:
    name = "" if truss.count == 3 else f" along {axis.name}"
    radius = trace.given(f"p_{axis.name}", truss.radii[axis.index], LENGTH, f"Column to an outer pile{name}", GEOMETRY)
    size = min(each.support for each in truss.slab.axes) if truss.count == 3 else axis.support
    terms = [(1, radius), (1, Value(truss.pile_group.given.mislocation, kind=LENGTH)), (-1, Value(0.25), size)]
    return trace.total(f"r_{axis.name}", LENGTH, f"Run of a strut{name}", terms, GEOMETRY)


def _angle(truss: Truss, trace: Trace, combination: LoadCombination) -> Outcome:
    theta = _solve(truss, trace, combination).theta
    return compare(trace.given("θ_min", math.radians(25), ANGLE, "Minimum angle to a tie", Clause.STRUT_ANGLE), theta)


def _top_stress(trace: Trace, truss: Truss, combination: LoadCombination) -> float:
    return _under_column(trace, truss, rules.strut_stress(trace, truss.slab.member.materials, combination.special))


def _under_column(trace: Trace, truss: Truss, stress: float) -> float:
    """A design stress, with the confinement that 318-19 allows at a bearing surface."""
    if truss.slab.member.materials.year < 2019:
        return stress
    column = truss.column
    sizes = zip(truss.slab.axes, column.footprint, strict=True)
    room = min((axis.span - size) / 2 - abs(axis.offset) for axis, size in sizes)
    room = trace.given("e_min", max(room, 0.0), LENGTH, "From the column to the nearest edge", GEOMETRY)
    k = trace.solve(REACH, e=room, h=truss.slab.member.thickness)
    return rules.confined(trace, stress, column.area, supporting_area(trace, column, k))


def _over_pile(trace: Trace, truss: Truss, combination: LoadCombination, stress: float) -> float:
    """The same, over the pile that has the least room."""
    group, member = truss.pile_group, truss.slab.member
    if member.materials.year < 2019:
        return stress
    layout, embedment = group.pile_layout(trace.quiet, combination.shift), truss.slab.axes[0].layers[Face.BOTTOM].lift
    room = min(heads.room_around(group, layout, pile) for pile in layout.piles)
    return rules.confined(trace, stress, *heads.bearing_areas(trace, group, member, embedment, room))


def _strut(trace: Trace, solved: _Solved, stress: float, **end: float) -> Outcome:
    """The strut's stress is never above that of either node, so this also serves for the node's sloping face."""
    return compare(
        solved.force, trace.solve(rules.OVER_AREA, f=stress, A=trace.solve(END_AREA, theta=solved.theta, **end))
    )


def _top(truss: Truss, trace: Trace, combination: LoadCombination) -> Outcome:
    solved = _solve(truss, trace, combination)
    return _strut(trace, solved, _top_stress(trace, truss, combination), A=solved.share, t=solved.depth, w=solved.width)


def _pile_area(trace: Trace, pile_group: PileGroup) -> float:
    return trace.solve(PILE_AREA[pile_group.given.shape], d_p=pile_group.size)


def _foot(truss: Truss, trace: Trace, combination: LoadCombination) -> Outcome:
    slab = truss.slab
    height = trace.solve(
        TIE_HEIGHT, h=slab.member.thickness, e=slab.axes[0].layers[Face.BOTTOM].lift, d=punching.depth(trace, slab)
    )
    area, stress = (
        _pile_area(trace, truss.pile_group),
        _over_pile(trace, truss, combination, rules.strut_stress(trace, slab.member.materials, combination.special)),
    )
    return _strut(
        trace, _solve(truss, trace, combination), stress, A=area, t=height, w=trace.solve(ACROSS_PILE, A=area)
    )


def _node(truss: Truss, trace: Trace, combination: LoadCombination, area: float, ties: int) -> Outcome:
    stress = rules.node_stress(trace, truss.slab.member.materials, ties, combination.special)
    stress = _over_pile(trace, truss, combination, stress) if ties else _under_column(trace, truss, stress)
    return compare(_solve(truss, trace, combination).reaction, trace.solve(rules.OVER_AREA, f=stress, A=area))


def _top_node(truss: Truss, trace: Trace, combination: LoadCombination) -> Outcome:
    return _node(truss, trace, combination, _solve(truss, trace, combination).share, 0)


def _foot_node(truss: Truss, trace: Trace, combination: LoadCombination) -> Outcome:
    return _node(truss, trace, combination, _pile_area(trace, truss.pile_group), 1 if truss.count == 2 else 2)


def _to_edge(truss: Truss, axis: Axis) -> float:
    """From the outermost pile's center."""
    return axis.span / 2 - max(abs(at[axis.index]) for at in truss.pile_group.given.positions)


def _tie(truss: Truss, axis: Axis, trace: Trace, combination: LoadCombination) -> Outcome:
    """Compare a tie's force with its strength.

    Only the bars within one and a half pile sizes of the line of piles count.
    """
    solved = _solve(truss, trace, combination)
    thrust = trace.solve(THRUST, R=solved.reaction, theta=solved.theta)
    across = truss.slab.axes[1 - axis.index]
    outward = min(_to_edge(truss, each) for each in (truss.slab.axes if truss.count == 3 else [across]))
    inward = {2: outward, 3: truss.radii[axis.index] / 2}.get(truss.count, truss.radii[across.index])
    room = {
        "e_1": trace.given("e_out", outward, LENGTH, "From the tie's line to the edge", GEOMETRY),
        "e_2": trace.given("e_in", inward, LENGTH, "Room on its other side", GEOMETRY),
    }
    width = trace.solve(TIE_WIDTH, d_p=truss.pile_group.size, **room)
    if truss.count == 3:
        force = trace.solve(ALONG_SIDE, H=thrust)
        areas = {"A_x": _even_steel(trace, axis, math.inf), "A_y": _even_steel(trace, across, math.inf)}
        steel = trace.solve(SKEW_STEEL, B=axis.breadth, L=across.breadth, b_t=width, **areas)
    else:
        force = thrust if truss.count == 2 else trace.solve(ALONG_AXIS, H=thrust, r_1=solved.runs[axis], r=solved.run)
        extent = abs(across.offset) + truss.radii[across.index] + min(1.5 * truss.pile_group.size, outward)
        steel = trace.solve(TIE_STEEL, A_s=_even_steel(trace, axis, extent), b_t=width, B=axis.breadth)
    capacity = trace.solve(rules.TIE, phi=rules.phi(trace, False), A_s=steel, f_y=axis.materials.f_y)
    return compare(force, capacity)


def _even_steel(trace: Trace, axis: Axis, extent: float) -> float:
    """The area to take as spread evenly. Banded bars count at their sparsest, unless the tie lies within the band.

    `extent` is the maximum distance of the tie from the cap's center line.
    """
    layer = axis.layers[Face.BOTTOM]
    if len(layer.bar_groups) == 1:
        return layer.steel
    inner, outer = (group.steel for group in layer.bar_groups)
    if extent <= axis.span / 2:
        return trace.solve(AS_IN_BAND, A_in=inner, band=axis.span, B=axis.breadth)
    return trace.solve(AS_SPARSEST, A_in=inner, A_out=outer, band=axis.span, B=axis.breadth)


def _anchored(truss: Truss, axis: Axis, trace: Trace) -> Outcome:
    edge = trace.given("e_pile", _to_edge(truss, axis), LENGTH, "From a pile's center to the edge", GEOMETRY)
    terms = [(1, edge), (1, Value(0.5), truss.pile_group.size), (-1, axis.member.covers[Face.BOTTOM])]
    terms.append((-1, Value(truss.pile_group.given.mislocation, kind=LENGTH)))
    return anchorage.against(trace, axis, axis.layers[Face.BOTTOM], "Beyond the pile's inner face", terms)
