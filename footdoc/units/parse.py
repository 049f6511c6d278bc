"""Quantities as engineers type them. Text is matched against patterns, never evaluated."""

import math
import re
import unicodedata

from footdoc.units.kinds import FORCE, LENGTH, MOMENT, PRESSURE, UNIT_WEIGHT, Kind
from footdoc.units.table import FOOT, unit

_LONGEST = 80
_MARKS = str.maketrans(
    {"º": "°", "’": "'", "‘": "'", "′": "'", "´": "'", "”": '"', "“": '"', "″": '"', "⁄": "/"}
    | dict.fromkeys("−–—‐‑", "-")
)
_FRACTION = r"(?:\d+[ -])?\d+/\d+"
_DECIMAL = r"(?:[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+)(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_NUMBER = f"(?:{_FRACTION}|{_DECIMAL})"
_FEET_AND_INCHES = re.compile(
    rf"""([-+]?) ?({_DECIMAL}) ?(?:'|ft\.?|feet|foot) ?[-,]? ?({_NUMBER}) ?(?:"|in\.?|inch|inches)?""", re.I | re.A
)
_QUANTITY = re.compile(rf"([-+]?) ?({_NUMBER}) ?(?![\d,.])(.*)", re.A)
_BRACKETED = re.compile(r"\( ?([\d.][^()]*)\)([^()]*)")
"""A negative number, as a spreadsheet shows it."""
_NAMED_KINDS = (LENGTH, FORCE, MOMENT, PRESSURE, UNIT_WEIGHT)


def tidy(text: str) -> str:
    """Undo what word processors do to quotes, dashes, fractions and spaces."""
    text = re.sub("[¼½¾⅛⅜⅝⅞]", lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    text = unicodedata.normalize("NFKC", text.translate(_MARKS)).replace("\u200b", "").replace("\ufeff", "")
    return " ".join(text.replace("''", '"').split())


def parse_quantity(typed: str, kind: Kind) -> float:
    """The value of `typed` in pounds and inches. A ValueError says what is wrong and how to fix it."""
    units = f"a unit of {kind.name}, such as {kind.us} or {kind.si}"
    if len(typed) > _LONGEST:
        raise ValueError(f"the value is too long to be a quantity. Write one number and {units}.")
    text = tidy(typed)
    if match := _BRACKETED.fullmatch(text):
        text = f"-{match[1]}{match[2]}"
    if match := _FEET_AND_INCHES.fullmatch(text):
        inches = _number(match[3])
        if not inches < FOOT:
            raise ValueError(f'"{typed}" has 12 or more inches after its feet. Carry them into the feet.')
        value, name = _number(match[2]) * FOOT + inches, "in"
    elif match := _QUANTITY.fullmatch(text):
        value, name = (
            _number(match[2]),
            match[3]
            .replace("'", " ft")
            .replace('"', " in")
            .replace("°", " deg")
            .replace("#", " lb")
            .strip()
            .replace("- ", "-"),
        )
    elif re.search(r"\d,\d", text):
        raise ValueError(f'the comma in "{typed}" is unclear. Use a point for decimals, as in 1.5.')
    else:
        raise ValueError(f'"{typed}" is not a quantity. Write one number and {units}.')
    if not name:
        raise ValueError(f'"{typed}" has no unit. Add {units}.')
    try:
        found = unit(name)
    except (ValueError, OverflowError):
        raise ValueError(f'"{typed}" has no unit that footdoc knows. Write one number and {units}.') from None
    if found[1:] != kind.dimension:
        other = next((f"a {k.name}, " for k in _NAMED_KINDS if k.dimension == found[1:]), "")
        raise ValueError(f'"{typed}" is {other}not a {kind.name}. Use {units}.')
    value *= found.size
    if not math.isfinite(value):
        raise ValueError(f'"{typed}" is not a finite number. Check its digits.')
    return -value if match[1] == "-" and value else value


def _number(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", "").replace(" ", ""))
    *whole, top, bottom = map(int, re.split("[ /-]", text))
    return sum(whole) + top / bottom if bottom else math.inf
