"""The words that the editor shows for keys, for their choices and for types of foundation."""

import re
from collections.abc import Mapping
from typing import Any

from footdoc.symbolic.dependence import KeyPath

TYPE_NAMES = {
    "spread": "Spread footing",
    "wall": "Wall footing",
    "combined": "Combined footing",
    "strap": "Strap footing",
    "pile_cap": "Pile cap",
    "retaining_wall": "Retaining wall",
    "basement_wall": "Basement wall",
    "pier": "Pier or pole footing",
}
_BY_KEY = {
    "fc": "Concrete strength f′c",
    "fy": "Yield strength fy",
    "fm": "Masonry strength f′m",
    "kh": "Seismic coefficient kh",
    "sds": "SDS",
    "rho": "Redundancy ρ",
    "category": "Seismic Design Category",
    "overstrength": "Overstrength Ω0",
    "design_for_overstrength": "Design for Ω0",
    "special_system": "Special frame or wall",
    "building": "Building code",
    "dwelling": "Light-frame dwelling",
    "epoxy": "Epoxy-coated bars",
    "allowable_bearing_dead": "Allowable, dead load alone",
    "allowable_bearing_transient": "Allowable, with wind or seismic",
    "basis": "Gross or net",
    "friction": "Coefficient of friction",
    "poisson": "Poisson's ratio",
    "report": "Geotechnical report",
    "class": "Soil class",
    "water_table": "Depth to water",
    "self_weight": "Include self-weight",
    "development": "Development equation",
    "reverse_wind": "Wind acts both ways",
    "sliding_factor": "Safety factor, sliding",
    "overturning_factor": "Safety factor, overturning",
    "uplift_factor": "Safety factor, uplift",
    "seismic_factor": "Safety factor, seismic",
    "stacked_factors": "Safety factors on 0.6D too",
    "plain_fallback": "May pass as plain concrete",
    "excess_steel": "Credit for excess steel",
    "limit_by_weight": "Limit by weight",
    "vertical_seismic_at_soil": "Ev lessens dead load",
    "pattern_live": "Pattern live load",
    "thrust_resists": "Vertical thrust resists",
    "toe_fill": "Fill over the toe resists",
    "heel_pressure": "Pressure relieves the heel",
    "passive_share": "Share of passive pressure",
    "seismic_height": "Height of seismic thrust",
    "slab": "Slab on grade",
    "surcharge": "Live surcharge",
    "offset_x": "Offset along x",
    "offset_y": "Offset along y",
    "dowel_projection": "Dowels' length above",
    "roughened": "Joint is roughened",
    "at": "Positions",
    "along": "Direction",
    "across": "Axis across the wall",
    "turned": "Turned 90°",
    "constrained": "Held at grade by a slab",
    "isolated": "Isolated pole",
    "soft_site": "Site Class E or F",
    "load_height": "Height of the loads",
    "top_bars": "Top bars",
    "hooks": "Hooks, bottom bars",
    "top_hooks": "Hooks, top bars",
    "restraint": "Slab or tie that takes the shear",
    "tie": "Tie rod or tie bars",
    "anchors": "Anchor rods",
    "key": "Shear key",
    "cutoff": "Bar cut-off",
    "plate_test": "Plate-load test",
    "sample": "Sample to classify",
    "d10": "D10",
    "d30": "D30",
    "d60": "D60",
    "steel": "Reinforcement",
    "design": "Sizing",
    "by_others": "By others",
    "attach_inputs": "PDF carries the job's files",
    "up": "Vertical axis",
    "signs": "The table gives",
    "decimal": "Decimal mark",
    "spectra": "Response spectra",
    "length_unit": "Unit of the coordinates",
    "x_outer": "Along x, outside the band",
    "y_outer": "Along y, outside the band",
    "min_spacing": "Minimum bar spacing",
    "max_aspect": "Maximum length over width",
    "groups": "Most marks, when grouping",
    "P": "Load",
}
_IN_TABLE = {
    "foundation.depth": "Depth below grade",
    "foundation.bars": "Bottom bars",
    "pad.bars": "Bottom bars",
    "strap.bars": "Bottom bars",
    "pier.bars": "Vertical bars",
    "pier.projection": "Height above grade",
    "pedestal.bars": "Vertical bars",
    "stem.bars": "Vertical bars, soil face",
    "stem.front_bars": "Vertical bars, front face",
    "stem.top": "Thickness at the top",
    "stem.bottom": "Thickness at the base",
    "stem.base": "Fixity at the base",
    "segment.above": "Step, above the base",
    "column.x": "Distance from the left end",
    "column.height": "Height of the pedestal",
    "key.x": "Distance from the toe's edge",
    "base_plate.fy": "Yield strength Fy",
    "piles.compression": "Allowable compression",
    "piles.tension": "Allowable tension",
    "piles.lateral": "Allowable lateral load",
    "piles.edge": "Edge distance",
    "project.name": "Job name",
    "project.number": "Job number",
    "project.checker": "Checked by",
    "project.license": "License number",
    "codes.concrete": "Concrete code",
    "codes.loads": "Load standard",
    "codes.combinations": "Service combinations",
    "concrete.cover": "Cover, bottom and sides",
    "concrete.type": "Aggregate",
    "soil.modulus": "Elastic modulus",
    "design.plain": "Try plain concrete",
    "reactions.columns": "Headings, for a table in no known layout",
    "reactions.cases": "Load cases",
}
_CHOICES = {
    "true": "Yes",
    "false": "No",
    "at_rest": "At rest",
    "allowable": "Allowable stress",
    "reactions": "Reactions on the structure",
    "loads": "Loads on the foundation",
    ".": "Point",
    ",": "Comma",
}
_CHOICES_OF = {
    "hooks": {"0": "None", "90": "90°", "180": "180°"},
    "overturning_reduction": {"0": "None", "0.1": "10%", "0.25": "25%"},
    "grade": {"36": "F1554 Grade 36", "55": "F1554 Grade 55", "105": "F1554 Grade 105"},
}
_NAMED = {"columns": "column", "segments": "segment", "loads": "loads"}


def _owner(path: KeyPath) -> str:
    """The kind of table that holds a key."""
    if path[0] == "foundations" and len(path) == 3:
        return "foundation"
    if path[0] == "foundations" and len(path) > 3 and path[-3] in _NAMED:
        return _NAMED[path[-3]]
    return path[-2] if len(path) > 1 else ""


def label(path: KeyPath, kind: str = "", declared: str = "") -> str:
    """Within its own table. `kind` is the type of its foundation. The `declared` label serves where none is listed."""
    key, owner = path[-1], _owner(path)
    if found := _IN_TABLE.get(f"pier.{key}" * (kind == "pier" and owner == "foundation")) or _IN_TABLE.get(
        f"{owner}.{key}"
    ):
        return found
    if key in ("x", "y"):
        is_wall = kind.endswith("wall") and owner != "effective_depth"
        return {"x": "Across the wall", "y": "Along the wall"}[key] if is_wall else f"Along {key}"
    words = re.sub(r"\b([Mm])(in|ax) ", r"\1\2imum ", declared or key.replace("_", " "))
    return _BY_KEY.get(key) or words[:1].upper() + words[1:]


def whole_label(path: KeyPath, tables: Mapping[str, Any]) -> str:
    """From the foundation or the page down, as in "Column A, pad, thickness". It leaves out the mark."""
    start, kind = 0, ""
    if path[0] == "foundations" and len(path) > 1:
        own = tables.get("foundations", {})
        own = own.get(path[1]) if isinstance(own, dict) else None
        start, kind = 2, str(own.get("type")) if isinstance(own, dict) else ""
    words: list[str] = []
    for end in range(start + 1, len(path) + 1):
        if start and end > 3 and path[end - 2] in _NAMED:
            words[-1] = f"{_NAMED[path[end - 2]].capitalize()} {path[end - 1]}"
        elif start and end > 4 and path[end - 3] == "loads":
            words.append(path[end - 1])
        else:
            words.append(label(path[:end], kind))
    return ", ".join([*words[:1], *map(lowered, words[1:])])


def lowered(words: str) -> str:
    """Without its first capital, unless that is a symbol's or a name's."""
    first = words.split(" ")[0].rstrip(",")
    is_name = (
        len(first) < 3
        or first[1:] != first[1:].lower()
        or words.startswith(("Poisson", "Site Class", "Seismic Design"))
    )
    return words if is_name else words[0].lower() + words[1:]


def choice(path: KeyPath, value: str) -> str:
    own = next(
        (
            _CHOICES_OF[key]
            for key in (path[-1], *(each.removeprefix("top_") for each in path[-2:-1]))
            if key in _CHOICES_OF
        ),
        {},
    )
    return own.get(value) or _CHOICES.get(value) or (value if len(value) < 2 else value[0].upper() + value[1:])
