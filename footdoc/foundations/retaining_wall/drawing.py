"""A retaining wall in words and drawings."""

import math
from collections.abc import Iterator

from footdoc.checks import describing, drafting
from footdoc.checks.calculation import Description
from footdoc.checks.continuous import drawn_bars
from footdoc.checks.members.strip import Face
from footdoc.codes.bars import BarSet
from footdoc.drawing.figures import WallPressures
from footdoc.drawing.geometry import Drawing, SectionBars, Shape
from footdoc.foundations.retaining_wall.layout import Layout
from footdoc.foundations.retaining_wall.stem import Level, Stem
from footdoc.mechanics.polygon import rectangle
from footdoc.symbolic.items import Figure, Table
from footdoc.symbolic.trace import Trace
from footdoc.units import kinds
from footdoc.units.display import format_quantity, format_size
from footdoc.units.kinds import System

NOT_COVERED = (
    "A retaining wall's global stability, drainage, deflection, corners and ends, compaction pressure, and any fence.",
    "The stem-to-base interface, beyond the hook's length and shear friction.",
    "Any help that a stem gets from its axial load, or from the soil in front of it.",
    describing.CRACK_CONTROL,
)
_STEPS = 24


def describe(quiet: Trace, stem: Stem) -> Description:
    layout, system = stem.layout, quiet.system
    wall = layout.wall
    thick = format_size([layout.stem_top], system, feet=False)
    thick += (
        f" to {format_size([layout.stem_bottom], system, feet=False)}" if layout.stem_bottom != layout.stem_top else ""
    )
    base = format_size([layout.width], system, thickness=layout.thickness)
    facts = [("Stem", f"{format_size([layout.stem_height], system)} high, {thick} thick"), ("Base", base)]
    facts += [("Key", format_size([wall.key.width, wall.key.depth], system, feet=False))] if wall.key else []
    middle = layout.width / 2
    groups = tuple(drawn_bars(quiet, wall, layout.slabs["toe"], layout.along, layout.width))
    water = layout.water or drafting.water_level(layout.base.ground)
    stops = tuple(x - middle for x in (0, layout.toe, layout.back, layout.width))
    drawing = Drawing(
        layout.base.outline,
        blocks(layout),
        groups,
        (layout.thickness, layout.thickness + layout.stem_height),
        layout.base.ground.depth,
        water,
        tuple(_section_bars(stem, system)),
        surface(layout),
        stops,
    )
    size = f"{format_size([layout.stem_height], system)} stem on {base}"
    remarks = tuple(f"{label}: {words}" for label, words in facts if label != "Base")
    if cutoff := wall.stem.cutoff:
        remarks += (f"Stem bars are cut off {format_size([cutoff.height], system)} above the base",)
    facts += describing.material_facts(wall, system)
    return Description("Retaining wall", size, tuple(facts), _loads(layout, system), drawing, NOT_COVERED, remarks)


def blocks(layout: Layout) -> tuple[Shape, ...]:
    """About the center of the base."""
    h, top, key = layout.thickness, layout.thickness + layout.stem_height, layout.wall.key
    shapes = [
        rectangle((0, layout.width), (0, h)),
        [(layout.toe, h), (layout.back, h), (layout.back, top), (layout.back - layout.stem_top, top)],
    ]
    shapes += [rectangle((layout.wall.key_x, layout.wall.key_x + key.width), (-key.depth, 0))] if key else []
    return tuple(tuple((x - layout.width / 2, z) for x, z in shape) for shape in shapes)


def surface(layout: Layout) -> Shape:
    overhang, level = max(layout.heel, 0.2 * layout.stem_height), layout.thickness + layout.retained
    start = layout.back - layout.width / 2
    return (start, level), (start + overhang, level + overhang * math.tan(layout.wall.backfill.slope))


def _section_bars(stem: Stem, system: System) -> Iterator[SectionBars]:
    layout, given, cover = stem.layout, stem.layout.wall.stem, stem.cover
    middle, low, top = (
        layout.width / 2,
        layout.member.covers[Face.BOTTOM] + 1.5,
        layout.thickness + layout.stem_height - cover,
    )
    back = layout.back - middle - cover - given.bars.bar.diameter / 2

    def standing(bars: BarSet, label: str, line: Shape) -> SectionBars:
        assert bars.spacing
        each = sum(map(math.dist, line, line[1:]))
        return SectionBars(f"{bars.label(system)} {label}", bars.bar, (line,), each * layout.strip / bars.spacing)

    tail = max(back - 14 * given.bars.bar.diameter, cover - middle)
    end = layout.thickness + given.cutoff.height if given.cutoff else top
    yield standing(given.bars, "stem", ((back, end), (back, low), (tail, low)))
    if given.cutoff:
        yield standing(given.cutoff.bars, "above the cutoff", ((back, top), (back, end)))
    if given.front_bars:
        front = [
            (layout.back - layout.stem_top - middle + cover, top),
            (layout.toe - middle + cover, layout.thickness),
            (layout.toe - middle + cover, low),
        ]
        yield standing(given.front_bars, "front", tuple(front))
    if (own := given.horizontal_bars) and own.spacing:
        levels = drafting.spaced(
            int((layout.stem_height - 2 * cover) / own.spacing) + 1,
            own.spacing,
            layout.thickness + layout.stem_height / 2,
        )
        dots = tuple(((back - given.bars.bar.diameter, z),) for z in levels)
        label = f"{own.label(system)} horizontal" + ", each face" * (given.horizontal_faces > 1)
        yield SectionBars(
            label,
            own.bar,
            (*dots[len(dots) // 2 :], *dots[: len(dots) // 2]),
            len(dots) * layout.strip * given.horizontal_faces,
        )
    if (key := layout.wall.key) and key.bars:
        x = layout.wall.key_x - middle + layout.member.covers[Face.BOTTOM]
        yield standing(
            key.bars, "key", ((x, layout.member.covers[Face.BOTTOM] - key.depth), (x, layout.thickness - cover))
        )


def _loads(layout: Layout, system: System) -> Table:
    fill, wind, rows = layout.wall.backfill, layout.wall.wind, []

    def add(label: str, *values: tuple[float | None, kinds.Kind]) -> None:
        if values[0][0]:
            rows.append((label, ", ".join(format_quantity(value or 0, kind, system) for value, kind in values)))

    add("Backfill", (fill.unit_weight, kinds.UNIT_WEIGHT))
    add("Friction angle", (fill.friction_angle, kinds.ANGLE))
    add("Horizontal coefficient", (layout.earth.across, kinds.NUMBER))
    add("Slope", (fill.slope, kinds.ANGLE))
    add("Surcharge", (fill.surcharge, kinds.PRESSURE))
    if fill.line_load:
        add("Line load, distance", (fill.line_load.P, kinds.LINE_FORCE), (fill.line_load.distance, kinds.SPAN))
    if band := fill.strip_load:
        add(
            "Strip load, distance, width",
            (band.pressure, kinds.PRESSURE),
            (band.distance, kinds.SPAN),
            (band.width, kinds.SPAN),
        )
    add("Water behind", (fill.water_height, kinds.SPAN))
    add("Earthquake, added", (layout.earth.shaking, kinds.FLUID_PRESSURE))
    if wind:
        add("Wind, fence", (wind.pressure, kinds.PRESSURE), (wind.fence, kinds.SPAN))
    for case, load in layout.wall.loads.items():
        for name, kind in (("P", kinds.LINE_FORCE), ("Vx", kinds.LINE_FORCE), ("My", kinds.LINE_MOMENT)):
            add(f"{name} on the stem, {case}", (getattr(load, name), kind))
    return Table("Unfactored loads", ("Load", "Value"), tuple(rows))


def pressures(quiet: Trace, stem: Stem) -> Figure:
    """The pressure on the stem, as the slope of the thrust that was calculated at each depth."""
    layout = stem.layout
    levels = [layout.retained * step / _STEPS for step in range(_STEPS + 1)]
    curves = {}
    for name, cases in (("Static", "H"), ("With earthquake", "HE"))[: 1 + bool(layout.earth.shaking)]:

        def thrust(y: float, cases: str = cases) -> float:
            own = Level(stem, y, False).thrusts(quiet)
            return sum(each.force for each in own if each.case in cases and "Inertia" not in each.title)

        step = 1e-3
        inner = [min(y, layout.retained - 2 * step) for y in levels]
        curves[name] = tuple(
            (layout.thickness + y, (thrust(y) - thrust(y + step)) / (step * layout.strip)) for y in inner
        )
    return Figure(
        "Unfactored pressure on the stem", WallPressures(blocks(layout), surface(layout), tuple(curves.items()))
    )
