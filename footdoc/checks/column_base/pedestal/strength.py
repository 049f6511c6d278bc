"""A pedestal under axial load with moments both ways, by strain compatibility.

The ratio is that of the load to the strength at the same eccentricities.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from footdoc.checks.column_base.effects import UPLIFT
from footdoc.checks.column_base.moment import CONCRETE, STRAIN
from footdoc.checks.column_base.pedestal.member import Forces, PedestalMember
from footdoc.checks.loading import LoadCombination
from footdoc.codes.aci318 import columns, flexure, joint
from footdoc.codes.aci318.clauses import Clause
from footdoc.drawing.figures import InteractionDiagram
from footdoc.inputs.footing import AXES
from footdoc.mechanics.interaction import State, TiedSection, in_proportion
from footdoc.mechanics.polygon import Point
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Outcome, compare
from footdoc.symbolic.equation import GEOMETRY, STATICS, Equation, Value
from footdoc.symbolic.items import Figure, Table
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.display import format_quantity
from footdoc.units.kinds import ANGLE, AREA, FORCE, INERTIA, LENGTH, MOMENT, NUMBER

RECTANGLE = Equation("I_g = b*h**3/12", INERTIA, "Moment of inertia", GEOMETRY)
CIRCLE = Equation("I_g = 0.04909*h**4", INERTIA, "Moment of inertia", GEOMETRY)
RESULTANT = Equation("M_u = sqrt(M_x**2 + M_y**2)", MOMENT, "Resultant moment", STATICS)
AXIAL = Equation("φP_n = phi*(C_c + F_s)", FORCE, "Design axial strength", Clause.FLEXURE)
MOMENT_ONE_WAY = Equation("φM_n = phi*(C_c*z + M_s)", MOMENT, "Design moment strength", Clause.FLEXURE)
MOMENT_BOTH_WAYS = Equation(
    "φM_n = phi*sqrt((C_c*z + M_s)**2 + (C_c*z_2 + M_s2)**2)", MOMENT, "Design moment strength", Clause.FLEXURE
)
_RATIO = "Demand/capacity ratio"
BY_MOMENT = Equation("U = abs(M)/M_n", NUMBER, _RATIO, STATICS)
BY_LOAD = Equation("U = P/P_n", NUMBER, _RATIO, STATICS)
_SLIGHT, _CURVE_POINTS = 1e-5, 28
"""An eccentricity under this share of the section's size is none. The diagram's curve has this many points."""
Place = tuple[bool, tuple[Point, ...]]
"""Whether it is the top, and one layout of the bars."""


def check(checks: Checklist, pedestal: PedestalMember, strength: Sequence[LoadCombination]) -> None:
    """As a force, unless a moment acts."""
    quiet = checks.trace.quiet
    ends = [False, *[True] * bool(pedestal.foot.loads.has("Mx") or pedestal.foot.loads.has("My"))]
    bent = _is_slender(quiet, pedestal) or any(
        any(pedestal.forces(quiet, each, at_top=end).moment) for each in strength for end in ends
    )
    lifted = any(pedestal.foot.loads.component(quiet, each, "P") < 0 for each in strength)
    places = [(end, layout) for end in ([False, True] if lifted else ends) for layout in pedestal.given.layouts]
    each = pedestal.check("strength", "Pedestal, axial load and flexure", Clause.FLEXURE, NUMBER if bent else FORCE)
    checks.run_each_at(each, strength, places, partial(_usage, pedestal, bent, strength))


def _usage(
    pedestal: PedestalMember,
    bent: bool,
    every: Sequence[LoadCombination],
    trace: Trace,
    combination: LoadCombination,
    place: Place,
) -> Outcome:
    at_top, bars = place
    load, moment = magnified(trace, pedestal, pedestal.forces(trace, combination, at_top=at_top))
    trace.show(partial(_diagram, trace.quiet, pedestal, every, bars, Forces(load, moment)))
    limit, size = _axial_strength(trace.quiet, pedestal, load), math.hypot(*moment)
    values = {"axial_capacity": (limit, FORCE), "moment": (size, MOMENT)}
    if size > _SLIGHT * abs(load) * pedestal.foot.sizes[0]:
        by_section = partial(_by_section, pedestal, bars, load, moment)
        if load <= 0 or by_section(trace.quiet) > load / limit:
            ratio = by_section(trace)
            return compare(ratio, Value(1), values=values | {"moment_capacity": (size / ratio, MOMENT)})
    demand, limit = trace.solve(UPLIFT, P=load) if load < 0 else load, _axial_strength(trace, pedestal, load)
    if bent:
        return compare(trace.solve(BY_LOAD, P=demand, P_n=limit), Value(1), values=values)
    return compare(demand, limit, values=values)


def _concrete(trace: Trace, pedestal: PedestalMember) -> float:
    """f′c, scaled to the effective area for which the bars are 1%."""
    steel, area, f_c = pedestal.bars.steel, pedestal.foot.area, pedestal.materials.f_c
    if steel >= 0.01 * area * (1 - 1e-9) or not pedestal.is_column:
        return f_c
    return trace.solve(
        columns.EFFECTIVE_STRENGTH, k=trace.solve(columns.EFFECTIVE_SHARE, A_st=steel, A_g=area), f_c=f_c
    )


def _axial_strength(trace: Trace, pedestal: PedestalMember, load: float) -> float:
    steel, materials = pedestal.bars.steel, pedestal.materials
    if load < 0:
        return trace.solve(columns.TENSION, f_y=materials.f_y, A_st=steel)
    f_c, f_y = _concrete(trace, pedestal), joint.compression_yield(trace, materials)
    return trace.solve(columns.AXIAL, f_c=f_c, A_g=pedestal.foot.area, A_st=steel, f_y=f_y)


def _slenderness(trace: Trace, pedestal: PedestalMember, size: float) -> float:
    gyration = Value(0.25 if pedestal.foot.is_round else 0.3)
    return trace.solve(columns.SLENDERNESS, h=pedestal.free_height, k=gyration, b=size)


def _is_slender(quiet: Trace, pedestal: PedestalMember) -> bool:
    return _slenderness(quiet, pedestal, min(pedestal.foot.sizes)) > 22 + 1e-9


def magnified(trace: Trace, pedestal: PedestalMember, forces: Forces) -> Forces:
    """The forces in a slender pedestal, which is taken to stand free, with no help from the soil."""
    load, foot, materials = forces.axial, pedestal.foot, pedestal.materials
    moments = list(forces.moment)
    for index, (axis, size) in enumerate(zip(AXES, foot.sizes, strict=True)):
        if load <= 0 or _slenderness(trace.quiet, pedestal, size) <= 22 + 1e-9:
            continue
        trace.at_most(_slenderness(trace, pedestal, size), Value(22), "", "slender", Clause.SLENDERNESS)
        modulus = columns.modulus(trace, materials)
        inertia = (
            trace.solve(CIRCLE, h=size) if foot.is_round else trace.solve(RECTANGLE, b=foot.sizes[1 - index], h=size)
        )
        critical = trace.solve(columns.BUCKLING, E_c=modulus, I_g=inertia, h=pedestal.free_height)
        delta = columns.magnifier(trace, load, critical, "Enlarge it.")
        moments[index] = trace.solve(columns.MAGNIFIED, f"M_c,{axis}", delta=delta, M=moments[index], P=load, b=size)
    return Forces(load, (moments[0], moments[1]))


def _section(quiet: Trace, pedestal: PedestalMember, bars: tuple[Point, ...]) -> TiedSection:
    materials, foot = pedestal.materials, pedestal.foot
    strengths = materials.beta_1, materials.f_y, joint.compression_yield(quiet, materials), materials.E_s
    return TiedSection(
        foot.sizes, foot.is_round, bars, pedestal.bars.area, 0.85 * _concrete(quiet, pedestal), *strengths
    )


def _state(section: TiedSection, load: float, moment: Point) -> State:
    acting = (math.hypot(*moment), 0.0) if section.is_round else (abs(moment[0]), abs(moment[1]))
    return in_proportion(section, float(load), acting)


def _phi(trace: Trace, pedestal: PedestalMember, depth: float, farthest: float) -> float:
    return flexure.phi(trace, pedestal.materials, trace.solve(STRAIN, d=farthest, c=depth))


def _by_section(pedestal: PedestalMember, bars: tuple[Point, ...], load: float, moment: Point, trace: Trace) -> float:
    demand, strength, axial = at_eccentricity(trace, pedestal, bars, Forces(load, moment))
    if load and abs(demand) < 0.01 * abs(load) * pedestal.foot.sizes[0]:
        return trace.solve(BY_LOAD, P=load, P_n=axial)
    return trace.solve(BY_MOMENT, M=demand, M_n=strength)


def at_eccentricity(
    trace: Trace, pedestal: PedestalMember, bars: tuple[Point, ...], forces: Forces
) -> tuple[float, float, float]:
    """The moment, and the design strengths in moment and in axial load at the same eccentricity."""
    (load, moment), section = forces, _section(trace.quiet, pedestal, bars)
    state = _state(section, load, moment)
    demand = trace.solve(RESULTANT, M_x=moment[0], M_y=moment[1]) if all(moment) else moment[0] or moment[1]
    axes = [0] if section.is_round else [axis for axis in (0, 1) if moment[axis]]
    trace.note("The neutral axis is found by strain compatibility, for the load's own eccentricity.", Clause.STRAIN)
    if len(axes) > 1:
        trace.found("θ", state.angle, ANGLE, "From x to the neutral axis's normal")
    depth, farthest = (
        trace.found("c", state.depth, LENGTH, "Neutral axis"),
        trace.found("d_t", state.tension_depth, LENGTH, "Farthest bar"),
    )
    operands = {}
    for tag, axis in zip(("", "2"), axes, strict=False):
        in_bars = sum(force * at[axis] for force, at in zip(state.forces, bars, strict=True))
        operands["z" + (tag and "_2")] = trace.found(
            f"z_{AXES[axis]}", state.block_center[axis], LENGTH, "Arm of the block"
        )
        operands[f"M_s{tag}"] = trace.found(f"M_s,{AXES[axis]}", in_bars, MOMENT, "Moment of the bars")
    area, net = (
        trace.found("A_c", state.block_area, AREA, "Stress block"),
        trace.found("F_s", sum(state.forces), FORCE, "Net force in the bars"),
    )
    if trace.exhaustive:
        trace.show(partial(_bar_table, trace, bars, state))
    concrete, phi = (
        trace.solve(CONCRETE, f_c=_concrete(trace, pedestal), A_c=area),
        _phi(trace, pedestal, depth, farthest),
    )
    strength = trace.solve(MOMENT_BOTH_WAYS if len(axes) > 1 else MOMENT_ONE_WAY, phi=phi, C_c=concrete, **operands)
    return demand, strength, trace.solve(AXIAL, phi=phi, C_c=concrete, F_s=net) if load else load


def _bar_table(trace: Trace, bars: Sequence[Point], state: State) -> Table:
    kinds = LENGTH, LENGTH, FORCE
    rows = (
        tuple(format_quantity(value, kind, trace.system) for value, kind in zip((*at, force), kinds, strict=True))
        for at, force in zip(bars, state.forces, strict=True)
    )
    return Table("Force in each bar, less the concrete that it displaces", ("x", "y", "Compression"), tuple(rows))


def _diagram(
    quiet: Trace, pedestal: PedestalMember, every: Sequence[LoadCombination], bars: tuple[Point, ...], shown: Forces
) -> Figure:
    section, most, least = (
        _section(quiet, pedestal, bars),
        *(_axial_strength(quiet, pedestal, sign) for sign in (1, -1)),
    )
    size, weaker = math.hypot(*shown.moment), (1.0, 0.0) if section.size[0] <= section.size[1] else (0.0, 1.0)
    x, y = (shown.moment[0] / size, shown.moment[1] / size) if size else weaker
    curve = [(0.0, -least)]
    for step in range(1, _CURVE_POINTS):
        slope = math.pi * (step / _CURVE_POINTS - 0.5)
        arm = sum(section.size) / 8 * math.cos(slope)
        state = _state(section, math.sin(slope), (arm * x, arm * y))
        phi = _phi(quiet, pedestal, state.depth, state.tension_depth)
        phi = min(phi, most / state.axial) if state.axial > 0 else phi
        curve.append((phi * math.hypot(*state.moment), phi * state.axial))
    loads = []
    for each in every:
        with suppress(Unsolvable):
            load, moment = magnified(quiet, pedestal, pedestal.forces(quiet, each, at_top=False))
            loads.append((math.hypot(*moment), load))
    view = InteractionDiagram((*curve, (0.0, most)), tuple(dict.fromkeys(loads)), (size, shown.axial))
    return Figure("Design strength in the direction of the governing moment, and each load", view)
