"""The piles themselves: their reactions against the allowable loads, and their placing."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations

from footdoc.advice import Advised
from footdoc.checks.loading import LoadCombination
from footdoc.codes import ibc
from footdoc.codes.ibc import Section
from footdoc.drawing.figures import CriticalSection
from footdoc.drawing.geometry import Outline
from footdoc.foundations.pile_cap.group import Pile, PileGroup, Reactions
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable, not_checked
from footdoc.symbolic.dependence import ON_COUNT, ON_PLAN
from footdoc.symbolic.equation import GEOMETRY, PRACTICE, STATICS, Equation, Value
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Trace
from footdoc.units.display import format_number
from footdoc.units.kinds import FORCE, LENGTH, MOMENT, NUMBER, System

COMPRESSION = Check("pile_compression", "Pile compression", STATICS, FORCE, depends=ON_COUNT)
TENSION = Check("pile_tension", "Pile tension", STATICS, FORCE, depends=ON_COUNT)
LATERAL = Check("pile_lateral", "Pile lateral load", STATICS, FORCE, depends=ON_COUNT)
EMBEDMENT = Check("pile_embedment", "Pile embedment", Section.PILE_CAP, LENGTH, detailing=True, depends=ON_PLAN)
EDGE = Check("pile_edge", "Cap beyond the piles", Section.PILE_CAP, LENGTH, detailing=True, depends=ON_PLAN)
SPACING = Check("pile_spacing", "Pile spacing", PRACTICE, LENGTH, detailing=True, depends=ON_PLAN)
BRACING = Check("pile_bracing", "Bracing of the piles", Section.PILE_BRACING, NUMBER, detailing=True, depends=ON_PLAN)

OVERLOAD = Equation("R_a,m = 1.1*R_a", FORCE, "Allowable load on a mislocated pile", Section.MISLOCATION)
AS_TENSION = Equation("T = -R", FORCE, "Tension", STATICS)
EVEN = Equation("H = sqrt(V_x**2 + V_y**2)/n", FORCE, "Lateral load on each pile", STATICS)
TWISTED = Equation(
    "H = sqrt((V_x/n - T*v/(I_x + I_y))**2 + (V_y/n + T*u/(I_x + I_y))**2)",
    FORCE,
    "Lateral load on the worst pile",
    STATICS,
)
CLEAR = Equation("e_edge = L/2 - abs(x) - d_p/2", LENGTH, "From the pile to the edge", GEOMETRY)
APART = Equation("s_p = sqrt((x_1 - x_2)**2 + (y_1 - y_2)**2)", LENGTH, "Between the closest piles", GEOMETRY)
USUAL = Equation("s_min = 3*d_p", LENGTH, "Customary minimum spacing", PRACTICE)


def check(checks: Checklist, pile_group: PileGroup, service: Sequence[LoadCombination], embedment: float) -> None:
    checks.run_each(COMPRESSION, service, partial(_compression, pile_group))
    checks.run_each(TENSION, service, partial(_tension, pile_group))
    checks.run_each(LATERAL, service, partial(_lateral, pile_group))
    checks.run(
        EMBEDMENT,
        lambda trace: compare(trace.given("e_min", 3, LENGTH, "Minimum embedment", Section.PILE_CAP), embedment),
    )
    pile_layout = pile_group.pile_layout(checks.trace)
    piles = pile_layout.piles
    checks.run_at(EDGE, [(pile, index) for pile in piles for index in (0, 1)], partial(_edge, pile_group))
    if pile_layout.breadth < pile_group.size:
        checks.run(BRACING, lambda _: _bracing(pile_group))
    if len(piles) == 1:
        return
    closest = min(combinations(piles, 2), key=lambda pair: round(math.dist(pair[0].at, pair[1].at), 6))
    checks.run(
        replace(SPACING, source="Project file") if pile_group.given.least_spacing else SPACING,
        partial(_spacing, pile_group, *closest),
    )


def loaded_outline(pile_group: PileGroup, found: Reactions, system: System) -> Outline:
    """The cap, with each pile at the place that was used and its reaction beside it."""
    outline = pile_group.base.outline
    piles = (
        replace(drawn, center=pile.at, remark=format_number(FORCE.shown(force, system), 3))
        for drawn, (pile, force) in zip(outline.piles, found.forces.items(), strict=True)
    )
    return replace(outline, piles=tuple(piles))


def _extreme(pile_group: PileGroup, trace: Trace, combination: LoadCombination, sign: int) -> float:
    found = pile_group.reactions(trace, combination)
    caption = f"Reactions in {FORCE.unit(trace.system)} under {combination.name}"
    trace.show(lambda: Figure(caption, CriticalSection(loaded_outline(pile_group, found, trace.system), ())))
    pile = max(found.forces, key=lambda each: sign * found.forces[each])
    return found.of(trace, pile) if any(found.slopes) else found.mean


def _compression(pile_group: PileGroup, trace: Trace, combination: LoadCombination) -> Outcome:
    demand = _extreme(pile_group, trace, combination, 1)
    forces = pile_group.reactions(trace, combination).forces
    values = {f"reaction_{pile.number}": (force, FORCE) for pile, force in forces.items()}
    capacity = trace.given("R_a", pile_group.given.compression, FORCE, "Allowable compression")
    if combination.shift and pile_group.given.mislocation >= ibc.MISLOCATION:
        capacity = trace.solve(OVERLOAD, R_a=capacity)
    return compare(demand, capacity, values=values)


def _tension(pile_group: PileGroup, trace: Trace, combination: LoadCombination) -> Outcome:
    pile_group.reactions(trace, combination)
    if not pile_group.pulls(trace.quiet, combination):
        demand = trace.given("T", 0.0, FORCE, "No pile is in tension")
    else:
        demand = trace.solve(AS_TENSION, R=_extreme(pile_group, trace, combination, -1))
    capacity = trace.given("T_a", pile_group.given.tension or 0.0, FORCE, "Allowable tension")
    return compare(
        demand,
        capacity,
        lacking=Advised("A pile is in tension, and no allowable tension is stated.", "Give piles.tension."),
    )


def _lateral(pile_group: PileGroup, trace: Trace, combination: LoadCombination) -> Outcome:
    (column,) = pile_group.base.columns
    if not any(map(column.loads.applied(trace.quiet, combination).shear, "xy")):
        return not_applicable("No shear acts on the cap.")
    V_x, V_y = (column.loads.component(trace, combination, name) for name in ("Vx", "Vy"))
    pile_layout = pile_group.pile_layout(trace, combination.shift)
    (x, y), (x_g, y_g) = column.at.values(), pile_layout.centroid
    twist = trace.total(
        "T_z", MOMENT, "Twist about the centroid", [(1, V_y, x), (-1, V_y, x_g), (-1, V_x, y), (1, V_x, y_g)]
    )
    if twist and len(pile_layout.piles) == 1:
        trace.note("The twist about a single pile is left to the bracing.")
        twist = 0.0
    shears = {"V_x": V_x, "V_y": V_y, "n": pile_group.count}

    def twisted(on: Trace, pile: Pile) -> float:
        return on.solve(
            TWISTED,
            T=twist,
            u=pile.arm[0],
            v=pile.arm[1],
            I_x=pile_layout.inertia[0],
            I_y=pile_layout.inertia[1],
            **shears,
        )

    demand = (
        twisted(trace, max(pile_layout.piles, key=partial(twisted, trace.quiet)))
        if twist
        else trace.solve(EVEN, **shears)
    )
    if pile_group.given.lateral is None:
        return not_checked(
            Advised("Shear acts on the piles, and no allowable lateral load is stated.", "Give piles.lateral."), demand
        )
    return compare(demand, trace.given("H_a", pile_group.given.lateral, FORCE, "Allowable lateral load"))


def _bracing(pile_group: PileGroup) -> Outcome:
    what = "A single pile" if len(pile_group.given.positions) == 1 else "A single row of piles"
    if pile_group.given.braced:
        return not_applicable(f"{what} is taken as braced by grade beams or a slab, which are designed separately.")
    return not_checked(
        Advised(f"{what} must be braced.", "Brace the cap and set piles.braced, or add piles off the line.")
    )


def _edge(pile_group: PileGroup, trace: Trace, place: tuple[Pile, int]) -> Outcome:
    pile, index = place
    least = trace.given("e_min", 4, LENGTH, "Minimum distance beyond a pile", Section.PILE_CAP)
    clear = trace.solve(CLEAR, L=pile_group.base.plan[index], x=pile.at[index], d_p=pile_group.size)
    if shift := pile_group.given.mislocation:
        clear = trace.total(
            "e_left", LENGTH, "Less the mislocation", [(1, clear), (-1, Value(shift, kind=LENGTH))], GEOMETRY
        )
    return compare(least, clear, lacking="A pile reaches the edge.")


def _spacing(pile_group: PileGroup, one: Pile, other: Pile, trace: Trace) -> Outcome:
    apart = trace.solve(APART, x_1=one.at[0], x_2=other.at[0], y_1=one.at[1], y_2=other.at[1])
    if stated := pile_group.given.least_spacing:
        return compare(trace.given("s_min", stated, LENGTH, "Minimum spacing, as given"), apart)
    usual = trace.solve(USUAL, d_p=pile_group.size)
    if apart < usual * 0.999:
        return not_checked(
            Advised("The piles are closer than is usual.", "Give piles.least_spacing, from the geotechnical report."),
            apart,
            advisory=True,
        )
    return compare(usual, apart) if apart >= usual else not_applicable("The piles are three of their sizes apart.")
