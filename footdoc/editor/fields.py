"""A value as a form shows it, and reading what is typed in its place."""

import re
from contextlib import suppress

from footdoc.inputs.keys import KeyInfo
from footdoc.symbolic.dependence import KeyPath
from footdoc.units.display import format_dimension
from footdoc.units.kinds import LENGTH, PRESSURE, SPAN, STRESS, System
from footdoc.units.parse import parse_quantity

_NUMBER = re.compile(r"[-+]?(\d[\d,]*\.?\d*|\.\d+)|\((\d[\d,]*\.?\d*|\.\d+)\)")


def text_of(value: object) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key} = {text_of(each)}" for key, each in value.items())
    if isinstance(value, list):
        return "; ".join(", ".join(map(str, each)) if isinstance(each, list) else text_of(each) for each in value)
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def unit_of(field: KeyInfo, path: KeyPath, system: System) -> str:
    """The one in which engineers give it: soil pressures in psf, and steel in ksi."""
    if not (kind := field.accepts.kind):
        return ""
    if system == "US" and kind is PRESSURE and path[-1] != "modulus":
        return "psf"
    return "ksi" if system == "US" and kind is STRESS and path[-1] == "fy" else kind.unit(system)


def shown_in(field: KeyInfo, unit: str, value: object) -> str:
    """A bare number in the field's unit, or feet and inches, if either is exact. Otherwise it is as it was typed."""
    text, kind = text_of(value), field.accepts.kind
    with suppress(ValueError):
        if kind and isinstance(value, str) and not re.search(r"\d *[hv]? *(:|to)", value, re.I):
            amount = parse_quantity(value, kind)
            number = amount / parse_quantity(f"1 {unit}", kind)
            if abs(number - round(number, 4)) < 1e-9 and not (
                kind is SPAN and unit == "ft" and round(number, 4) % 0.25
            ):
                return f"{number + 0.0:,.4f}".rstrip("0").removesuffix(".")
            if unit == "ft" and abs(parse_quantity(feet := format_dimension(amount, "US"), LENGTH) - amount) < 1e-9:
                return feet
    return text


def value_of(field: KeyInfo, typed: str, system: System, unit: str = "") -> object:
    """What was typed in a field, as the project file would hold it, or None for nothing.

    A bare number takes the `unit` that its field shows, which by default is that of the report.
    """
    if not (text := " ".join(typed.replace("\u2212", "-").split())):
        return None
    if field.holds is bool and text in field.accepts.options:
        return text == "true"
    if field.holds in (tuple, dict) and text != "all":
        items = [
            each.strip()
            for each in re.split(";" if field.accepts.pairs or field.name == "attachments" else "[;,]", text)
        ]
        if field.holds is dict:
            return {key.strip(): value.strip() for key, _, value in (each.partition("=") for each in items if each)}
        return [[part.strip() for part in each.split(",")] if field.accepts.pairs else each for each in items if each]
    if field.accepts.kind and (number := _NUMBER.fullmatch(text)):
        return f"{f'-{number[2]}' if number[2] else text} {unit or field.accepts.kind.unit(system)}"
    if field.accepts.kind and re.fullmatch(r"(\d+[ -])?\d+/\d+", text):
        return f"{text} {unit or field.accepts.kind.unit(system)}"
    if field.holds is not str and re.fullmatch(r"-?(\d{1,12}(\.\d{1,12})?|\.\d{1,12})", text):
        return float(text) if "." in text else int(text)
    return text
