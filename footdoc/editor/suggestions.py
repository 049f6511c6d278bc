"""The usual values of a field that takes any, for its pick list."""

from itertools import product

from footdoc.inputs.keys import Auto, KeyInfo
from footdoc.symbolic.dependence import KeyPath
from footdoc.units.kinds import System

_SIZES = {"US": ("#4", "#5", "#6", "#7", "#8"), "SI": ("D12", "D16", "D20", "D25")}
_SPACINGS = {"US": ("6 in", "8 in", "12 in", "16 in"), "SI": ("150 mm", "200 mm", "300 mm")}
_SHAPES = (
    "W8x31",
    "W10x33",
    "W10x49",
    "W12x53",
    "W12x65",
    "W14x90",
    "HSS4x4x1/4",
    "HSS6x6x1/4",
    "HSS8x8x3/8",
    "Pipe4STD",
)
_BY_KEY: dict[str, dict[str, tuple[str, ...]]] = {
    "fc": {"US": ("2,500", "3,000", "3,500", "4,000", "4,500", "5,000"), "SI": ("20", "25", "28", "30", "35", "40")},
    "fm": {"US": ("1,500", "2,000", "2,500"), "SI": ("10.5", "14", "17")},
    "slope": dict.fromkeys(_SIZES, ("2:1", "3:1", "4:1")),
    "shape": dict.fromkeys(_SIZES, _SHAPES),
    "supports": dict.fromkeys(_SIZES, ("all",)),
    "force_unit": dict.fromkeys(_SIZES, ("kip", "lb", "kN", "kip/ft", "plf", "kN/m")),
    "moment_unit": dict.fromkeys(_SIZES, ("kip-ft", "kip-in", "lb-ft", "kN-m", "kip-ft/ft", "kN-m/m")),
    "length_unit": dict.fromkeys(_SIZES, ("ft", "in", "m", "mm")),
}


def of(key: KeyInfo, path: KeyPath, system: System) -> tuple[str, ...]:
    if key.auto is Auto.SPACED_BARS or (key.auto is Auto.CAGE and path[-1] != "bars"):
        return tuple(f"{size} @ {spacing}" for size, spacing in product(_SIZES[system][:3], _SPACINGS[system]))
    if key.auto in (Auto.COUNTED_BARS, Auto.CAGE):
        return tuple(f"{count} {size}" for size, count in product(_SIZES[system][1:], (4, 6, 8, 10)))
    return _BY_KEY.get(path[-1], {}).get(system, ())
