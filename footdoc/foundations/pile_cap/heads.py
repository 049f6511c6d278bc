"""The interface between each pile and the cap: bearing under compression, and dowels under tension."""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from footdoc.advice import Advised
from footdoc.checks.column_base import supported_column
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.strip import ConcreteMember
from footdoc.codes.aci318 import development, joint
from footdoc.codes.aci318.clauses import Clause
from footdoc.foundations.pile_cap.group import Pile, PileGroup, PileLayout
from footdoc.foundations.pile_cap.piles import AS_TENSION
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable, not_checked
from footdoc.symbolic.dependence import ON_COUNT
from footdoc.symbolic.equation import GEOMETRY, Equation
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import AREA, FORCE, LENGTH, NUMBER

BEARING = Check("pile_bearing", "Bearing of a pile on the cap", Clause.BEARING, FORCE, depends=ON_COUNT)
ANCHORAGE = Check("pile_anchorage", "Anchorage of a pile in tension", Clause.DOWEL_FORCE, FORCE)
DEVELOPMENT = Check("pile_anchorage.development", "Pile dowels into the cap", Clause.HOOK, LENGTH, detailing=True)

SPREAD = Equation("k_2 = min(e, 2*(h - e_emb))", LENGTH, "Spread of the load, at 2 to 1", Clause.BEARING)
IN_TENSION = Equation("φT_n = 0.9*n*A_b*f_y", FORCE, "Design strength of the dowels", Clause.DOWEL_FORCE)


def check_bearing(
    checks: Checklist,
    pile_group: PileGroup,
    member: ConcreteMember,
    embedment: float,
    strength: Sequence[LoadCombination],
) -> None:
    checks.run_each(BEARING, strength, partial(_bearing, pile_group, member, embedment))


def _bearing(
    pile_group: PileGroup, member: ConcreteMember, embedment: float, trace: Trace, combination: LoadCombination
) -> Outcome:
    found, quiet = pile_group.reactions(trace, combination), trace.quiet

    def capacity(on: Trace, pile: Pile) -> float:
        room = round(room_around(pile_group, found.pile_layout, pile), 9)
        return on.once(
            (pile_group, "bearing", room), lambda: _bearing_strength(on, pile_group, member, embedment, room)
        )

    capacities = quiet.once(
        (found.pile_layout, "bearing"), lambda: {pile: capacity(quiet, pile) for pile in found.forces}
    )
    pile = max(found.forces, key=lambda each: round(found.forces[each] / capacities[each], 9))
    demand = found.forces[pile] if found.forces[pile] > 0 else trace.given("R", 0.0, FORCE, "No pile is in compression")
    return compare(demand, capacity(trace, pile))


def room_around(pile_group: PileGroup, pile_layout: PileLayout, pile: Pile) -> float:
    """How far a pile's load can spread: to the cap's edge, and halfway to each other pile."""
    head = pile_group.given.head
    edges = [(span - size) / 2 - abs(at) for span, size, at in zip(pile_group.base.plan, head, pile.at, strict=True)]
    gaps = [
        pile_group.given.clear_between_heads(pile.at, other.at) / 2 for other in pile_layout.piles if other is not pile
    ]
    return max(min(edges + gaps), 0.0)


def bearing_areas(
    trace: Trace, pile_group: PileGroup, member: ConcreteMember, embedment: float, room: float
) -> tuple[float, float]:
    """The area of a pile's head, and the wider area that supports it."""
    room = trace.given("e_room", room, LENGTH, "From the pile to the edge, or halfway to the next pile", GEOMETRY)
    k, names = trace.solve(SPREAD, e=room, h=member.thickness, e_emb=embedment), ("A_1p", "Bearing area of the pile")
    a = b = pile_group.size
    if plate := pile_group.given.head_plate:
        a = trace.given("L_hp", plate.length, LENGTH, "Head plate, along x")
        b = trace.given("B_hp", plate.width, LENGTH, "Head plate, along y")
    if pile_group.given.shape == "round" and not plate:
        area, spread = (
            trace.solve(supported_column.CIRCLE, *names, D=a),
            trace.solve(supported_column.SPREAD_CIRCLE, D=a, k=k),
        )
    else:
        area = trace.solve(supported_column.RECTANGLE, *names, a=a, b=b)
        spread = trace.solve(supported_column.SPREAD_RECTANGLE, a=a, b=b, k=k)
    return area, spread


def _bearing_strength(
    trace: Trace, pile_group: PileGroup, member: ConcreteMember, embedment: float, room: float
) -> float:
    area, spread = bearing_areas(trace, pile_group, member, embedment, room)
    gain, phi = trace.solve(joint.CONFINEMENT, A_2=spread, A_1=area), joint.phi_bearing(trace)
    return trace.solve(
        joint.ON_SUPPORT, "φB_n", "Bearing strength of the cap", phi=phi, k_b=gain, f_c=member.materials.f_c, A_1=area
    )


def check_anchorage(
    checks: Checklist,
    pile_group: PileGroup,
    member: ConcreteMember,
    embedment: float,
    strength: Sequence[LoadCombination],
) -> None:
    if not (pulling := [each for each in strength if pile_group.pulls(checks.trace.quiet, each)]):
        checks.run(ANCHORAGE, lambda _: not_applicable("No factored combination puts a pile in tension."))
        return
    checks.topic("Piles in tension")
    checks.run_each(ANCHORAGE, pulling, partial(_anchorage, pile_group, member))
    if pile_group.given.dowels:
        checks.run(DEVELOPMENT, partial(_developed, pile_group, member, embedment))


def _anchorage(pile_group: PileGroup, member: ConcreteMember, trace: Trace, combination: LoadCombination) -> Outcome:
    demand = trace.solve(AS_TENSION, "T_u", R=min(pile_group.reactions(trace, combination).forces.values()))
    if not (dowels := pile_group.given.dowels):
        return not_checked(
            Advised("A pile is in tension, and no anchorage is specified.", "Give piles.dowels."), demand
        )
    count = trace.given("n_pd", dowels.count or 0, NUMBER, f"Dowels in each pile, {dowels.label(trace.system)}")
    area = trace.given("A_b,pd", dowels.bar.area, AREA, f"Area of one {dowels.bar.name}")
    return compare(demand, trace.solve(IN_TENSION, n=count, A_b=area, f_y=member.materials.f_y))


def _developed(pile_group: PileGroup, member: ConcreteMember, embedment: float, trace: Trace) -> Outcome:
    """Straight if that fits between the pile's head and the top cover, and otherwise hooked."""
    placed = _placement(trace, pile_group)
    cover = trace.given("c_t", member.settings.concrete.top_cover, LENGTH, "Cover, top")
    terms = [(1, member.thickness), (-1, embedment), (-1, cover)]
    available = trace.total("ℓ_avail", LENGTH, "From the pile's head to the top cover", terms, Clause.DOWEL_FORCE)
    with suppress(Unsolvable):
        if development.straight(trace.quiet, member.materials, placed, simplified=False) <= available:
            trace.note("The dowels run straight up to the top cover.")
            return compare(development.straight(trace, member.materials, placed, simplified=False), available)
    trace.note("The dowels run up to the top cover, and each ends in a standard hook.")
    return compare(development.hooked(trace, member.materials, placed, cover), available, lacking="There is no room.")


def _placement(trace: Trace, pile_group: PileGroup) -> development.Placement:
    """The dowels are taken to stand on a circle, with the usual cover inside the pile."""
    dowels, pile_layout = pile_group.given.dowels, pile_group.pile_layout(trace.quiet)
    assert dowels and dowels.count
    diameter = trace.given("d_b,pd", dowels.bar.diameter, LENGTH, f"Diameter of one {dowels.bar.name}")
    circle = max(pile_group.size - 2 * supported_column.dowel_cover(trace, None) - diameter, diameter) * (
        dowels.count > 1
    )
    to_edge = min(
        span / 2 - abs(at) for pile in pile_layout.piles for span, at in zip(pile_group.base.plan, pile.at, strict=True)
    )
    clear = to_edge - pile_group.given.mislocation - (circle + diameter) / 2
    cover = trace.given("c_pd", max(clear, 0.0), LENGTH, "Side cover to the dowels, in the cap", GEOMETRY)
    apart = circle * math.sin(math.pi / dowels.count) if circle else 2 * to_edge
    spacing = trace.given("s_pd", apart, LENGTH, "Spacing of the dowels, set evenly", GEOMETRY)
    return development.Placement(dowels.bar, diameter, spacing, cover, cover)
