"""Shear that piles cause near themselves: punching at one or two, and a corner that breaks off."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, product

from footdoc.advice import Advised
from footdoc.checks.column_base.supported_column import EQUAL_SQUARE
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.shear import SIZE, dependence
from footdoc.checks.members.strip import Face
from footdoc.checks.slab import punching
from footdoc.checks.slab.punching_section import PunchingSection, section_of
from footdoc.checks.slab.slab import Axis, Slab, sides_of
from footdoc.codes import crsi
from footdoc.codes.aci318 import shear
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.flexure import Section
from footdoc.drawing.figures import CriticalSection
from footdoc.drawing.geometry import Segment, box
from footdoc.foundations.pile_cap.group import PileGroup, PileLayout
from footdoc.foundations.pile_cap.on_piles import share
from footdoc.foundations.pile_cap.piles import loaded_outline
from footdoc.mechanics.perimeter import Opening, Room, shortest_opening
from footdoc.mechanics.polygon import Plane, clip
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable
from footdoc.symbolic.equation import GEOMETRY, Equation, Value
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import AREA, FORCE, LENGTH, SPAN, STRESS

AT_PILE = Check("punching.pile", "Punching at a pile", Clause.PUNCHING, STRESS)
AT_PAIR = Check("punching.pile_pair", "Punching at overlapping piles", Clause.PILE_OVERLAP, STRESS)
CORNER = Check("one_way_shear.corner", "One-way shear across a corner", Clause.ONE_WAY_SHEAR, FORCE)
ACROSS_CUT = Equation("A_s,cut = min(A_x/B, A_y/L)*b", AREA, "Steel across the cut", GEOMETRY)

_HALF = Value(0.5)


@dataclass(frozen=True)
class Cluster:
    """Piles, by their place in the group, that punch together through the shortest section round them."""

    members: tuple[int, ...]
    opening: Opening


def check(
    checks: Checklist,
    slab: Slab,
    pile_group: PileGroup,
    strength: Sequence[LoadCombination],
    *,
    close: bool,
) -> None:
    """Check the shear near the piles. Those `close` to the column bring in CRSI's rule for a corner."""
    quiet = checks.trace.quiet
    pile_layout, side, depth = pile_group.pile_layout(quiet), _side(quiet, pile_group), punching.depth(quiet, slab)
    singles = list(_clusters(slab, pile_layout, [(place,) for place in range(len(pile_layout.piles))], side, depth))
    pairs = [
        (i, j)
        for (i, one), (j, other) in combinations(enumerate(pile_layout.piles), 2)
        if all(abs(a - b) < side + depth for a, b in zip(one.at, other.at, strict=True))
    ]
    for each, clusters in ((AT_PILE, singles), (AT_PAIR, list(_clusters(slab, pile_layout, pairs, side, depth)))):
        if clusters:
            checks.run_each(
                replace(each, depends=punching.dependence(slab)),
                strength,
                partial(_worst_cluster, slab, pile_group, clusters),
            )
        elif each is AT_PILE:
            checks.run(each, lambda _: not_applicable("Each pile's section spans the cap or lies under the column."))
    by_depth_alone = close and not any(pile_group.pulls(quiet, each) for each in strength)
    depends = punching.dependence(slab, monotonic=False) if by_depth_alone else dependence(*slab.axes)
    each = replace(CORNER, source=crsi.GUIDE if close else CORNER.source, depends=depends)
    corners = list(product((1, -1), repeat=2))
    checks.run_each_at(each, strength, corners, partial(_corner, slab, pile_group, close))


def _side(trace: Trace, pile_group: PileGroup) -> float:
    return trace.solve(EQUAL_SQUARE, "c_p", D=pile_group.size) if pile_group.given.shape == "round" else pile_group.size


def _extents(pile_layout: PileLayout, members: Sequence[int], side: float) -> list[tuple[float, float]]:
    spans = ([pile_layout.piles[place].at[index] for place in members] for index in (0, 1))
    return [(min(each) - side / 2, max(each) + side / 2) for each in spans]


def _clusters(
    slab: Slab, pile_layout: PileLayout, sets: Sequence[tuple[int, ...]], side: float, depth: float
) -> Iterator[Cluster]:
    """Piles under the column push straight into it, and cannot punch."""
    for members in sets:
        extents = _extents(pile_layout, members, side)
        pairs = list(zip(slab.axes, extents, strict=True))
        if all(
            low + side / 2 < axis.offset + axis.support / 2 and high - side / 2 > axis.offset - axis.support / 2
            for axis, (low, high) in pairs
        ):
            continue
        rooms = [Room(high - low, low + axis.span / 2, axis.span / 2 - high) for axis, (low, high) in pairs]
        if (opening := shortest_opening(rooms, depth / 2)) is not None:
            inside = [
                place
                for place, pile in enumerate(pile_layout.piles)
                if all(low < at < high for at, (low, high) in zip(pile.at, extents, strict=True))
            ]
            yield Cluster(tuple(inside), opening)


def _section(
    trace: Trace, slab: Slab, pile_group: PileGroup, combination: LoadCombination, cluster: Cluster
) -> PunchingSection:
    def around(axis: Axis) -> Axis:
        own = [piles[place].at[axis.index] for place in cluster.members]
        low, high, size = min(own), max(own), side
        if high - low > 1e-6:
            size = trace.total(
                f"c_p{axis.name}",
                LENGTH,
                f"Over the piles, along {axis.name}",
                [(1, high), (-1, low), (1, side)],
                GEOMETRY,
            )
        lengths = {sign: axis.span / 2 - sign * at - side / 2 for sign, at in ((1, high), (-1, low))}
        if sign := cluster.opening[axis.index]:
            terms: list[Product] = [(1, _HALF, axis.span), (-sign, high if sign > 0 else low), (-1, _HALF, side)]
            lengths[sign] = trace.total(f"ℓ_p{axis.name}", SPAN, f"Edge distance, {axis.name}", terms, GEOMETRY)
        return replace(axis, support=size, offset=(low + high) / 2, sides=sides_of(axis.name, lengths))

    piles, side = pile_group.pile_layout(trace, combination.shift).piles, _side(trace, pile_group)
    return section_of(
        trace, replace(slab, axes=tuple(map(around, slab.axes))), cluster.opening, punching.depth(trace, slab)
    )


def _strength(
    trace: Trace, slab: Slab, pile_group: PileGroup, combination: LoadCombination, cluster: Cluster
) -> tuple[PunchingSection, float]:
    def work() -> tuple[PunchingSection, float]:
        section, materials = _section(trace, slab, pile_group, combination, cluster), slab.member.materials
        beta = shear.aspect(trace, *(axis.support for axis in section.axes))
        nominal = shear.two_way(trace, materials, beta, section.sides, section.perimeter, section.depth, True)
        return section, trace.solve(
            shear.DESIGN_STRESS, phi=shear.phi(trace, materials, combination.special), v_c=nominal
        )

    return trace.once((cluster, combination.shift, combination.special), work)


def _worst_cluster(
    slab: Slab, pile_group: PileGroup, clusters: Sequence[Cluster], trace: Trace, combination: LoadCombination
) -> Outcome:
    forces = list(pile_group.reactions(trace.quiet, combination).forces.values())

    def usage(cluster: Cluster) -> float:
        section, capacity = _strength(trace.quiet, slab, pile_group, combination, cluster)
        return round(abs(sum(forces[place] for place in cluster.members)) / (section.perimeter * capacity), 9)

    cluster, found = max(clusters, key=usage), pile_group.reactions(trace, combination)
    piles = [found.pile_layout.piles[place] for place in cluster.members]
    force = found.forces[piles[0]]
    if len(piles) > 1:
        force = trace.total("V_u", FORCE, "Shear on the section", [(1, found.forces[pile]) for pile in piles])
    force = trace.solve(SIZE, V=force) if force < 0 else force
    section, capacity = _strength(trace, slab, pile_group, combination, cluster)
    demand = trace.solve(punching.DIRECT, V_u=force, b_o=section.perimeter, d=section.depth)
    _draw(
        trace,
        pile_group,
        combination,
        f"Section around pile {' and '.join(str(pile.number) for pile in piles)}",
        section.segments(),
    )
    return compare(demand, capacity, values=punching.values_of(section.perimeter, section.depth, force, capacity))


def _draw(
    trace: Trace, pile_group: PileGroup, combination: LoadCombination, caption: str, sides: tuple[Segment, ...]
) -> None:
    def make() -> Figure:
        outline = loaded_outline(pile_group, pile_group.reactions(trace.quiet, combination), trace.system)
        return Figure(f"{caption}; loads in {FORCE.unit(trace.system)}", CriticalSection(outline, sides))

    trace.show(make)


def _corner(
    slab: Slab, pile_group: PileGroup, close: bool, trace: Trace, combination: LoadCombination, corner: tuple[int, int]
) -> Outcome:
    """A cut at 45° inside the pile nearest to the corner, short of the column. CRSI's is for a pile that pushes."""
    found, (x, y), depth = pile_group.reactions(trace, combination), slab.axes, punching.depth(trace, slab)

    def outward(point: Sequence[float]) -> float:
        return (corner[0] * point[0] + corner[1] * point[1]) / math.sqrt(2)

    first = max(found.forces, key=lambda pile: outward(pile.at))
    overhang = pile_group.size / (2 if pile_group.given.shape == "round" else math.sqrt(2))
    column = outward((x.offset, y.offset)) + (x.support + y.support) / (2 * math.sqrt(2))
    if not all(
        sign * (at - axis.offset) > axis.support / 2 for sign, at, axis in zip(corner, first.at, slab.axes, strict=True)
    ):
        return not_applicable("No pile stands in a corner.")
    inner, by_crsi = outward(first.at) - overhang, close and found.forces[first] >= 0
    if by_crsi:
        level = max(inner - trace.solve(crsi.CORNER_CUT, d=depth), column)
    else:  # at d, but short of the next pile
        others = (outward(pile.at) + overhang for pile in found.forces if pile is not first)
        level = max(inner - depth, column, min(max(others, default=column), inner))
    plane = Plane(-level, corner[0] / math.sqrt(2), corner[1] / math.sqrt(2))
    start, *_, end = [point for point in clip(box(pile_group.base.plan), plane) if abs(plane.at(point)) < 1e-7]
    terms = [
        (*factors, force)
        for pile, force in found.forces.items()
        for factors in share(trace, pile, outward(pile.at) - level, pile_group.size, "outside")
    ]
    force = trace.total("V_u", FORCE, "Shear on the cut", terms)
    force = trace.solve(SIZE, V=force) if force < 0 else force
    width = trace.given("b_cut", math.dist(start, end), LENGTH, f"Cut at 45°, inside pile {first.number}", GEOMETRY)
    _draw(trace, pile_group, combination, "Section across the corner", ((start, end),))
    face, materials = Face.TOP if sum(map(math.prod, terms)) < 0 else Face.BOTTOM, slab.member.materials
    if by_crsi:
        nominal = trace.solve(crsi.AT_CORNER, lam=materials.lam, root=materials.root, b=width, d=depth)
    else:
        section = Section(width, depth, _steel_across(trace, slab, face, width))
        nominal = shear.one_way(trace, materials, section, size_effect=True)
    capacity = trace.solve(shear.DESIGN, phi=shear.phi(trace, materials, combination.special), V_n=nominal)
    return compare(
        force,
        capacity,
        lacking=Advised("The corner pile is in tension, and the top has no bars.", "Add top_bars both ways."),
    )


def _steel_across(trace: Trace, slab: Slab, face: Face, width: float) -> float:
    """The steel that crosses a corner's cut. Only 318-19's strength depends on it."""
    x, y = slab.axes
    if slab.member.materials.year < 2019 or not (face in x.layers and face in y.layers):
        return Value(0, kind=AREA)
    return trace.solve(
        ACROSS_CUT, A_x=x.layers[face].steel, A_y=y.layers[face].steel, B=x.breadth, L=y.breadth, b=width
    )
