"""Reinforcing bars: their sizes, and sets of them as engineers type them."""

import math
import re
from dataclasses import dataclass

from footdoc.units.display import format_quantity
from footdoc.units.kinds import LENGTH, System
from footdoc.units.parse import parse_quantity, tidy
from footdoc.units.table import MILLIMETER

# ASTM A615 number: diameter (in), area (in²)
_ASTM = {
    3: (0.375, 0.11),
    4: (0.5, 0.2),
    5: (0.625, 0.31),
    6: (0.75, 0.44),
    7: (0.875, 0.6),
    8: (1.0, 0.79),
    9: (1.128, 1.0),
    10: (1.27, 1.27),
    11: (1.41, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.0),
}
# ASTM A615M number: diameter (mm), area (mm²)
_SOFT_METRIC = {
    13: (12.7, 129),
    16: (15.9, 199),
    19: (19.1, 284),
    22: (22.2, 387),
    25: (25.4, 510),
    29: (28.7, 645),
    32: (32.3, 819),
    36: (35.8, 1006),
    43: (43.0, 1452),
    57: (57.3, 2581),
}
# CSA G30.18 designation: diameter (mm), area (mm²)
_CANADIAN = {
    10: (11.3, 100),
    15: (16.0, 200),
    20: (19.5, 300),
    25: (25.2, 500),
    30: (29.9, 700),
    35: (35.7, 1000),
    45: (43.7, 1500),
    55: (56.4, 2500),
}
_SIZE = (
    r"(?:(?:#|no\.?) ?(?P<number>\d{1,2})|(?P<canadian>\d\d) ?m\b"
    r"|(?:db|[dtnyhøφϕ⌀∅]) ?(?P<marked>\d{1,2})(?: ?mm)?|(?P<metric>\d{1,2}) ?mm)(?: bars?)?"
)
_COUNTED = re.compile(rf"\(?(?P<count>\d{{1,4}})(?: ?\) ?-?| ?[-x×] ?| |(?=\D)) ?{_SIZE}")
_SPACED = re.compile(rf"{_SIZE} ?(?:@|at) ?(?P<spacing>.+?)(?: ?(?:o[./]? ?c\.?|c/c|on cent(?:er|re)s?))?")


@dataclass(frozen=True)
class Bar:
    name: str
    diameter: float
    area: float

    @property
    def small(self) -> bool:
        """No. 6 (No. 19) or smaller."""
        return self.diameter <= 0.755

    @property
    def jumbo(self) -> bool:
        """Larger than No. 11 (No. 36)."""
        return self.diameter > 1.42


@dataclass(frozen=True)
class BarSet:
    """Bars of one size, given by their count or by their spacing."""

    bar: Bar
    count: int | None = None
    spacing: float | None = None

    def label(self, system: System) -> str:
        if self.spacing is None:
            return f"{self.count} {self.bar.name}"
        return f"{self.bar.name} @ {format_quantity(self.spacing, LENGTH, system)}"

    def number_across(self, room: float) -> int:
        """How many bars lie in a width, measured between the covers."""
        if self.spacing is None:
            return self.count or 0
        return math.floor((room - self.bar.diameter) / self.spacing + 1e-6) + 1


def each_way(typed: object) -> str | None:
    """The bars in a callout such as "(6) #5 EW", or None if it does not say each way."""
    match = isinstance(typed, str) and re.fullmatch(
        r"(.+?)[ ,]+(?:e[./]? ?w\.?|each way|ea\.? way)", tidy(typed[:80]), re.I
    )
    return match[1] if match else None


def parse_bars(typed: str, system: System) -> BarSet:
    """A set of bars. A ValueError says what is wrong and how to fix it."""
    text = re.sub(r",? cont(?:\.|inuous)?$", "", tidy(typed[:80]).lower())
    if match := _SPACED.fullmatch(text):
        unit = LENGTH.unit(system) * bool(re.fullmatch(r"[\d./ -]+", match["spacing"]))
        bar, spacing = _bar(match, system), parse_quantity(f"{match['spacing']} {unit}".strip(), LENGTH)
        if not bar.diameter < spacing <= 120:
            raise ValueError(f'the spacing in "{typed}" is not one at which these bars can lie. Check its unit.')
        return BarSet(bar, spacing=spacing)
    if match := _COUNTED.fullmatch(text):
        if not int(match["count"]):
            raise ValueError(f'"{typed}" has no bars. Give a count of 1 or more, or leave the key out.')
        return BarSet(_bar(match, system), count=int(match["count"]))
    examples = '"9 #6" or "#6 @ 12 in"' if system == "US" else '"8 D16" or "16 mm @ 200 mm"'
    raise ValueError(f'"{typed[:80]}" is not a set of bars. Write a count or a spacing, as in {examples}.')


def _bar(match: re.Match[str], system: System) -> Bar:
    if match["number"]:
        number = int(match["number"])
        if number == 10 and system == "SI":
            raise ValueError('"#10" is unclear in an SI project. Write #3 for the 9.5 mm bar or #32 for the 32 mm bar.')
        if number in _ASTM:
            return Bar(f"#{number}", *_ASTM[number])
        if number not in _SOFT_METRIC:
            raise ValueError(f"there is no #{number} bar. Use #3 to #11, #14, #18, or a soft-metric size such as #16.")
        return _metric(f"#{number}", *_SOFT_METRIC[number])
    if match["canadian"]:
        number = int(match["canadian"])
        if number not in _CANADIAN:
            raise ValueError(f"there is no {number}M bar. Use one of {', '.join(f'{n}M' for n in _CANADIAN)}.")
        return _metric(f"{number}M", *_CANADIAN[number])
    number = int(match["marked"] or match["metric"])
    if not 6 <= number <= 57:
        raise ValueError(f"a {number} mm bar is outside the sizes that are made. Use 6 mm to 57 mm.")
    return _metric(f"D{number}", number, math.pi * number**2 / 4)


def _metric(name: str, diameter: float, area: float) -> Bar:
    return Bar(name, diameter * MILLIMETER, area * MILLIMETER**2)
