"""A continuous footing under a wall, calculated on a strip of one foot or one meter."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from footdoc.checks import loading
from footdoc.checks.calculation import Calculation, sizes_of
from footdoc.checks.column_base import seismic, transfer
from footdoc.checks.column_base.interface import Dowels, Interface, Supported, concrete_above
from footdoc.checks.column_base.supported_column import dowel_cover
from footdoc.checks.continuous import continuous_bars, strip_of
from footdoc.checks.loads import Loads
from footdoc.checks.members.plain_limits import PlainFooting
from footdoc.checks.members.strip import BarGroup, ConcreteMember, Face, Layer, embedment, mat_keys, member_of
from footdoc.checks.slab import as_plain
from footdoc.checks.slab import checklist as slab_checks
from footdoc.checks.slab.on_soil import on_soil
from footdoc.checks.slab.slab import Axis, Slab, overhangs, sides_of
from footdoc.checks.stability import checklist as soil_checks
from footdoc.checks.stability.base import Base, Direction, ground_of
from footdoc.checks.stability.weights import SelfWeight
from footdoc.codes.aci318 import detailing
from footdoc.codes.aci318.clauses import Clause
from footdoc.foundations.wall.drawing import describe, dowel_positions, outline_of
from footdoc.foundations.wall.model import Stem, Wall
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.equation import GEOMETRY, ZERO, Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA, LENGTH, NUMBER, SPAN, UNIT_WEIGHT

INSIDE_MASONRY = Equation("c = t/2", LENGTH, "Between the sections, in masonry", Clause.MOMENT_SECTION)
LOADED = Equation("A_1 = t*b", AREA, "Loaded area", GEOMETRY)
CURTAIN = Equation("A_cur = A_b*b/s", AREA, "Dowels in one curtain", GEOMETRY)
DOWEL_STEEL = Equation("A_s,d = n*A_cur", AREA, "Area of the dowels", GEOMETRY)


def solve(checks: Checklist, footing: Wall) -> Calculation:
    trace, wall = checks.trace, footing.wall
    checks.topic("Data")
    plan = trace.given("B", footing.width, SPAN, "Width, along x"), strip_of(trace)
    thickness = trace.given("h", footing.thickness, LENGTH, "Thickness")
    ground = ground_of(trace, footing, footing.base_depth)
    member = member_of(trace, footing, thickness, top=footing.needs_top_cover)
    stem = trace.given("t_w", wall.thickness, LENGTH, f"Thickness of the {wall.material} wall")
    offset = trace.given("x_wall", wall.offset_x, SPAN, "Offset of the wall") if wall.offset_x else ZERO
    height = trace.given("h_p", wall.height, SPAN, "Height of wall below the loads") if wall.height else ZERO
    weight = (
        trace.given("γ_wall", wall.unit_weight, UNIT_WEIGHT, "Unit weight of the wall") if wall.unit_weight else None
    )
    area = trace.solve(LOADED, t=stem, b=plan[1])
    across, along = continuous_bars(trace, footing, member, plan)
    axis = _axis(trace, footing, member, plan, stem, offset, across)
    self_weight = SelfWeight(trace, footing, member, ground)
    area_load = self_weight.area_load(plan)
    column = self_weight.column(
        Loads(footing.loads_on(plan[1]), "", footing.supports_on(plan[1]), restrained=footing.restraint.axes),
        {"x": offset},
        area,
        height,
        weight,
    )
    outline = outline_of(trace, footing, plan)
    base = Base(footing, outline, ground, thickness, plan, (Direction("x", "B", *plan),), (column,), (area_load,))
    slab = Slab(member, outline, (axis,), (column,), partial(on_soil, base))

    tried = loading.start(checks, footing, footing.cases, water=bool(ground.water), supports=footing.supports)
    strength = soil_checks.run(checks, footing, base, tried)
    plain = PlainFooting(member, slab.projection, plan[0], along, wall.top_bars)
    interface = partial(_interface, slab=slab, wall=wall, sizes=(stem, plan[1]), area=area, along=along)
    fallback, whole = as_plain.under_one_support(checks, slab, plain, strength, tried.strength, interface)
    with fallback.applying():
        slab_checks.run(checks, slab, strength, plain)
    checks.topic("Wall base")
    transfer.check(checks, replace(interface(trace), as_plain=whole), tried.strength)
    fallback.finish()
    geometry = sizes_of(footing, "width", "thickness") | {"depth": (footing.base_depth, SPAN)}
    return Calculation(footing, checks, geometry, partial(describe, trace.quiet, footing, base, axis, along), plan[1])


def _axis(
    trace: Trace,
    footing: Wall,
    member: ConcreteMember,
    plan: tuple[float, float],
    stem: float,
    offset: float,
    layers: dict[Face, Layer],
) -> Axis:
    """The footing's span across the wall.

    In masonry the section for moment lies inside the wall. From 318-14 on, shear is measured from there too.
    """
    masonry = footing.wall.material == "masonry"
    support = trace.solve(INSIDE_MASONRY, t=stem) if masonry else stem
    for_moment = overhangs(trace, "x", plan[0], support, offset)
    for_shear = overhangs(trace, "x", plan[0], stem, offset, "p") if masonry and footing.year < 2014 else None
    return Axis(
        member=member,
        name="x",
        breadth=plan[1],
        layers=layers,
        spacing_rule=Clause.ONE_WAY_SPACING,
        continuous=True,
        keys=mat_keys("x"),
        span=plan[0],
        support=support,
        offset=offset,
        sides=sides_of("x", for_moment, for_shear),
    )


def _interface(
    trace: Trace, slab: Slab, wall: Stem, sizes: tuple[float, float], area: float, along: Mapping[Face, BarGroup]
) -> Interface:
    materials, dowels, across = slab.member.materials, _dowels(trace, wall, sizes[1]), slab.axes[0].layers
    mat = [*(across[Face.BOTTOM].bar_groups if across else ()), *filter(None, [along.get(Face.BOTTOM)])]

    def minimum(on: Trace) -> float:
        ratio = detailing.wall_ratio(on, materials, dowels.bar if dowels else None, vertical=True)
        return on.solve(detailing.WALL_STEEL, rho=ratio, A_g=area)

    return Interface(
        member=Supported.WALL,
        below=materials,
        above=concrete_above(trace, materials, wall.fc, Supported.WALL) if wall.material == "concrete" else None,
        sizes=sizes,
        is_round=False,
        area=area,
        spread=None,
        edge=math.inf,
        embedment=embedment(slab.member, mat),
        mat_key=slab.axes[0].keys[Face.BOTTOM],
        roughened=wall.roughened,
        dowels=dowels,
        column=slab.columns[0],
        is_plain=slab.is_plain,
        settings=slab.member.settings,
        seismic=seismic.applies(slab.member.settings, slab.columns[0]),
        minimum_dowels=minimum,
    )


def _dowels(trace: Trace, wall: Stem, strip: float) -> Dowels | None:
    if not wall.dowels:
        return None
    bar, positions = wall.dowels.bar, dowel_positions(trace, wall)
    spacing = trace.given("s_d", wall.dowels.spacing or 0, LENGTH, f"Dowels, {wall.dowels.label(trace.system)}")
    count = trace.given("n_d", wall.dowel_curtains, NUMBER, "Curtains of dowels")
    diameter = trace.given("d_b,d", bar.diameter, LENGTH, f"Diameter of one {bar.name}")
    area = trace.given("A_b,d", bar.area, AREA, f"Area of one {bar.name}")
    clear = dowel_cover(trace, wall.cover) if count > 1 else (wall.thickness - bar.diameter) / 2
    cover = trace.given("c_d", clear, LENGTH, "Cover to the dowels" + ("" if count > 1 else ", at mid-wall"))
    curtain = trace.solve(CURTAIN, A_b=area, b=strip, s=spacing)
    steel = trace.solve(DOWEL_STEEL, n=count, A_cur=curtain)
    places, end_cover = [(x, 0.0) for x in positions], dowel_cover(trace, wall.cover)
    return Dowels(bar, diameter, curtain, steel, spacing, cover, places, wall.dowel_projection, end_cover)
