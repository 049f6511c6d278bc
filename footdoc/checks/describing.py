"""The words that describe any foundation, and what its calculation leaves out."""

from collections.abc import Iterator

from footdoc.inputs.column import Column
from footdoc.inputs.footing import AXES, BelowGrade
from footdoc.inputs.foundation import Foundation
from footdoc.units.display import format_quantity, format_size
from footdoc.units.kinds import LENGTH, PRESSURE, STRESS, System

BREAKOUT = "Breakout of the concrete around dowels in tension."
CRACK_CONTROL = "The spacing limit for crack control in one-way slabs."
CUT_OFFS = "Cut-offs and splices in bars that are shown running the full length."
COLUMNS_NOT_COVERED = (
    "Columns and pedestals above the footing, steel base plates, and anchor rods.",
    BREAKOUT,
    "The bars that carry a column's moment into the footing by flexure close to the column. Flexure is checked across "
    "the full width, and the share carried by shear is checked with punching.",
    "A column's torsion, and reinforcement for torsion.",
)


def material_facts(settings: Foundation, system: System) -> Iterator[tuple[str, str]]:
    strengths = (format_quantity(each, STRESS, system) for each in (settings.concrete.fc, settings.steel.fy))
    yield "Materials", "f′c = {}, fy = {}".format(*strengths)
    soil = settings.soil
    if settings.bears_on_soil:
        words = f"{format_quantity(soil.value('allowable_bearing') or 0, PRESSURE, system)} allowable, {soil.basis}"
        yield (
            "Soil",
            words + ", presumptive" * ("allowable_bearing" in soil.presumed) + ", rising with size" * soil.rises,
        )
    if isinstance(settings, BelowGrade):
        above = [f"{format_quantity(settings.slab, LENGTH, system)} slab"] * bool(settings.slab)
        for name, load in (("dead", settings.dead_surcharge), ("live", settings.surcharge)):
            above += [f"{format_quantity(load, PRESSURE, system)} {name}"] * bool(load)
        if above:
            yield "On grade", ", ".join(above)


def column_words(column: Column, system: System) -> str:
    if column.diameter:
        words = f"{format_size([column.diameter], system, feet=False)} round"
    else:
        words = format_size([column.size(axis) for axis in AXES], system, feet=False)
    if column.base_plate:
        return f"{words} steel, on a {format_size([column.footprint(axis) for axis in AXES], system, feet=False)} plate"
    return f"{words} concrete" + (f", pedestal {format_size([column.height], system)} high" if column.height else "")
