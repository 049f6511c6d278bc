"""Which keys apply to a job or a foundation, and the topic under which each is shown."""

from collections.abc import Mapping
from typing import Any

from footdoc.editor import columns
from footdoc.symbolic.dependence import KeyPath

OF_FOUNDATION = {
    "Size": "length width end_width diameter toe heel thickness depth projection ignored_depth strap",
    "Reinforcement": "bars top_bars ties stirrups stirrup_legs confinement hooks top_hooks effective_depth",
    "": "",
    "Loads": "supports across loads load_height eccentricity wind kh",
    "Conditions": "constrained isolated embedded_post soft_site friction_with_bearing unbraced_height restraint",
    "On grade": "slab surcharge dead_surcharge",
}
"""Any other table of a foundation, such as its column, is a topic of its own, and stands where the title is empty."""
_FOR_EARTH = "earth_pressure thrust_resists surcharge_resists toe_fill passive_share heel_pressure"
_FOR_EARTH += " seismic_factor seismic_height wall_inertia"
OF_TABLE = {
    "project": {
        "Job": "name number address client date revision units",
        "Firm": "firm engineer license checker",
        "More for the job": "attach_inputs",
    },
    "soil": {
        "Bearing": "report allowable_bearing basis unit_weight frost_depth class water_table "
        "allowable_bearing_transient allowable_bearing_dead",
        "Sliding and piers": "friction passive_pressure passive_coefficient cohesion skin_friction uplift_friction",
        "Increases with size": "increase_per_depth increase_per_width minimum_depth minimum_width maximum_bearing",
        "Settlement": "allowable_settlement modulus poisson plate_test",
    },
    "method": {
        "Loads and stability": "self_weight reverse_wind sliding_factor overturning_factor uplift_factor "
        "stacked_factors limit_by_weight vertical_seismic_at_soil pattern_live",
        "Concrete design": "development minimum_steel plain_fallback excess_steel strut_and_tie",
        "Retaining walls": _FOR_EARTH,
    },
}
_EARTH_WALLS, _ON_A_LINE = {"retaining_wall", "basement_wall"}, {"combined", "strap"}
_ONLY_FOR = {
    **{("method", key): _EARTH_WALLS for key in _FOR_EARTH.split()},
    ("method", "pattern_live"): _ON_A_LINE,
    ("method", "strut_and_tie"): {"pile_cap"},
    ("design", "pile_cost"): {"pile_cap"},
    ("soil", "skin_friction"): {"pier"},
    ("soil", "uplift_friction"): {"pier"},
}
_NOT_FOR_WALLS = {("hooks", "y"), ("top_hooks", "y"), ("effective_depth", "y"), ("effective_depth", "punching")}
_NOT_FOR_WALLS |= {("restraint", key) for key in ("y", "hairpins", "tie")}
_ELSEWHERE = {("project", key) for key in ("logo", "notes", "attachments")}
_ELSEWHERE |= {("reactions", key) for key in ("file", "cases", "combinations", "ignore", "coordinates")}
"""These have controls of their own."""


def _table(owner: object, key: str) -> Mapping[str, Any]:
    found = owner.get(key) if isinstance(owner, dict) else None
    return found if isinstance(found, dict) else {}


def has_own_control(path: KeyPath) -> bool:
    return path in _ELSEWHERE


def applies(path: KeyPath, tables: Mapping[str, Any]) -> bool:
    """For a key that is not given. One of the project's applies if it does to any foundation."""
    every = _table(tables, "foundations")
    own = [_table(every, mark) for mark in (path[1:2] if path[0] == "foundations" else every)]
    kinds, pair = {each.get("type") for each in own}, path[-2:]
    if pair in _ONLY_FOR:
        return bool(kinds & _ONLY_FOR[pair])
    if "masonry" in pair[: 1 + (len(path) in (1, 3))]:
        return any("'masonry'" in repr(each.get("stem")) for each in own)
    if path[0] != "foundations":
        return True
    is_wall, owner = str(own[0].get("type")).endswith("wall"), own[0]
    for key in path[2:-1]:
        owner = _table(owner, key)
    if pair in _NOT_FOR_WALLS and is_wall:
        return False
    if pair in (("restraint", "hairpins"), ("restraint", "tie")):
        every_column = [_table(own[0], "column"), *_table(own[0], "columns").values()]
        return any(isinstance(each, dict) and columns.kind_of(each, {}) != columns.CONCRETE for each in every_column)
    in_masonry = owner.get("material") == "masonry"
    return {
        "supports": "reactions" in tables,
        "across": "supports" in owner,
        "pedestal": False,
        "top_hooks": "top_bars" in owner,
        "stirrup_legs": "stirrups" in owner,
        "kh": len(path) > 3 or "backfill" not in owner,
        "effective_depth": in_masonry or not {"stem", "segments"} & set(path[2:]),
        "cutoff": not in_masonry and own[0].get("type") == "retaining_wall",
        "bottom": not in_masonry,
    }.get(path[-1], True)
