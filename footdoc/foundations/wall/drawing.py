"""A wall footing in words and drawings."""

from footdoc.checks import describing, drafting
from footdoc.checks.calculation import Description
from footdoc.checks.column_base.supported_column import dowel_cover
from footdoc.checks.continuous import drawn_bars
from footdoc.checks.load_table import load_table
from footdoc.checks.members.strip import BarGroup, Face, Strip
from footdoc.checks.stability.base import Base
from footdoc.drawing.geometry import DrawnColumn, Outline, box
from footdoc.foundations.wall.model import Stem, Wall
from footdoc.symbolic.trace import Trace
from footdoc.units.display import format_size

NOT_COVERED = (
    "Walls above the footing, and masonry in bearing, shear and lap splices.",
    "A wall footing's bending along its length, its ends and corners, and loads in the plane of its wall.",
    describing.BREAKOUT,
    describing.CRACK_CONTROL,
)


def dowel_positions(trace: Trace, wall: Stem) -> tuple[float, ...]:
    """From the wall's center: one curtain there, or one at each face."""
    if not wall.dowels or wall.dowel_curtains == 1:
        return (0.0,)
    half = (wall.thickness - wall.dowels.bar.diameter) / 2 - dowel_cover(trace, wall.cover)
    return -half, half


def outline_of(trace: Trace, footing: Wall, plan: tuple[float, float]) -> Outline:
    wall, label = footing.wall, ""
    if wall.dowels:
        label = f"{wall.dowels.label(trace.system)} dowels" + ", each face" * (wall.dowel_curtains > 1)
    xs = tuple(wall.offset_x + x for x in dowel_positions(trace, wall) if label)
    drawn_column = DrawnColumn(
        (wall.offset_x, 0.0),
        (wall.thickness, plan[1]),
        footing.thickness,
        wall.height,
        dowel_label=label,
        dowels=xs,
        dowel_diameter=wall.dowels.bar.diameter if wall.dowels else 0.0,
    )
    return Outline((box(plan),), (drawn_column,), continuous=True)


def describe(quiet: Trace, footing: Wall, base: Base, strip: Strip, along: dict[Face, BarGroup]) -> Description:
    system, wall = quiet.system, footing.wall
    size = format_size([footing.width], system, thickness=footing.thickness)
    words = f"{format_size([wall.thickness], system, feet=False)} {wall.material}"
    words += f", {format_size([wall.height], system)} high" if wall.height else ""
    words += f", {wall.top_bars.label(system)} at its top" if wall.top_bars else ""
    groups = tuple(drawn_bars(quiet, footing, strip, along, footing.width))
    return Description(
        "Plain wall footing" if strip.is_plain else "Wall footing",
        size,
        (("Footing", f"{size}, continuous"), ("Wall", words), *describing.material_facts(footing, system)),
        load_table([base.columns[0].loads], system, strip.breadth),
        drafting.drawing(base.outline, groups, base.ground, footing.thickness),
        NOT_COVERED,
        (f"Wall: {words}",),
    )
