"""What is printed is what was computed. The lines are redone here from their text alone, with pint."""

import functools
import importlib
import math
import pkgutil
import re

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import footdoc
from footdoc.report.figures import draw, drawings
from footdoc.symbolic.equation import Equation
from footdoc.symbolic.items import Figure, Given, Status, Step, Verdict
from footdoc.symbolic.typeset import TEXT

from strategies import BY_TYPE
from support import calculate, project_of

UNITS = pint.UnitRegistry()
UNITS.define("ksf = kip/ft**2")
UNITS.define("pcf = lbf/ft**3")
UNITS.define("psf = lbf/ft**2")
NAME = r"(?:kip|kN|ksf|psf|psi|pcf|MPa|kPa|in|ft|mm|m|deg)\b[²³⁴]?|(?:in|ft|mm|m)[²³⁴]"
NUMBER = re.compile(rf"(\d[\d,]*\d(?:\.\d+)?|\d(?:\.\d+)?)((?:[ /](?:{NAME}))(?:[-/](?:{NAME}))*)?")


FUNCTIONS = {
    name: lambda x, function=function: UNITS.Quantity(function(x.to("radian").magnitude))
    for name, function in {"ln": math.log, "sin": math.sin, "cos": math.cos, "tan": math.tan, "atan": math.atan}.items()
}


@functools.cache
def unit(text):
    for mark, power in zip("²³⁴", "234", strict=True):
        text = text.replace(mark, f"**{power}")
    return UNITS.Unit(("1" * text.startswith("/") + text.replace("-", "*")).strip() or "dimensionless")


def power(base, exponent):
    """The codes take the root of f'c, and one power of a bar's diameter, of the bare number."""
    exponent = float(exponent)
    empirical = (exponent == 0.5 and base.check("[pressure]")) or (exponent == 1.5 and base.check("[length]"))
    return UNITS.Quantity(base.magnitude**exponent, base.units) if empirical else base**exponent


def redo(text):
    numbers = []

    def number(match):
        numbers.append(UNITS.Quantity(float(match[1].replace(",", "")), unit(match[2] or "")))
        return f"n{len(numbers) - 1}"

    text = NUMBER.sub(number, text.replace(" [governs]", "")).replace("×", "*").replace("−", "-").replace("^", "**")
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    text = re.sub(r"\((n\d+)\)\*\*(n\d+)", r"power(\1, \2)", re.sub(r"√(n\d+)", r"√(\1)", text)).replace("√", "root")
    names = {f"n{place}": value for place, value in enumerate(numbers)}
    return eval(text, {"power": power, "root": lambda base: power(base, 0.5)} | FUNCTIONS | names)


def assert_lines_hold(items):
    for step in (item for item in items if isinstance(item, Step)):
        result = redo(TEXT.line(step.result))
        last_digit = 10.0 ** -len(step.result.text.partition(".")[2]) if result.magnitude else 1e-3
        for line in step.workings:
            found = redo(TEXT.line(line)).to(result.units).magnitude  # which also proves the dimensions
            tolerance = max(0.005 * abs(result.magnitude), min(last_digit, 1e-3))
            assert abs(found - result.magnitude) <= tolerance, (step.title, TEXT.line(line), TEXT.line(step.result))
    for verdict in (item for item in items if isinstance(item, Verdict) and item.capacity):
        demand, capacity = (redo(TEXT.line(side.value)) for side in (verdict.demand, verdict.capacity))
        holds = float(verdict.factor or 1) * demand.magnitude <= capacity.magnitude * (1 + 1e-9)
        assert holds == (verdict.status is Status.OK)
        assert not verdict.ratio or (float(verdict.ratio.replace(",", "")) <= 1) == holds


def assert_symbols_are_defined(items):
    """Loads, piles and the triangles of contact come from tables, and φ from the branch that chose it."""
    tabled = re.compile(r"[PVM]_([xy],)?(\w+,)?(D|C|R|H|([LSWE]|Lr)(_\w+)?)|[Aqxy]_t\d|[xyuvR]_\d+|φ")
    defined = set()
    for item in items:
        if isinstance(item, Step):
            used = {node.text for node in item.formula.walk() if node.op == "symbol"}
            assert not [name for name in used - defined if not tabled.fullmatch(name)], item.title
        if isinstance(item, Step | Given):
            defined.add(item.symbol)


@pytest.mark.parametrize("kind", BY_TYPE)
@settings(max_examples=settings().max_examples // 3)
@given(st.data(), st.sampled_from(["US", "SI"]))
def test_every_printed_line_gives_its_printed_result(kind, data, units):
    table = data.draw(BY_TYPE[kind])
    foundation = project_of(table, units).foundations["F1"]
    recorded, quiet = calculate(foundation, units, record=True, exhaustive=True), calculate(foundation, units)
    assert sum(isinstance(item, Step) for item in recorded.items) > (8 if kind == "pier" else 20)
    assert_lines_hold(recorded.items)
    assert_symbols_are_defined(recorded.items)
    figures = [draw(item.view, units).svg() for item in recorded.items if isinstance(item, Figure)]
    figures += [svg for row in drawings(recorded.describe().drawing, units) for _, svg in row]
    assert not re.search(r"\b(nan|inf)\b", "".join(figures))
    assert len({each.check.name for each in recorded.checks}) == len(recorded.checks)
    assert [each.outcome for each in recorded.checks] == [each.outcome for each in quiet.checks]


def equations_in(value):
    if isinstance(value, Equation):
        yield value
    elif isinstance(value, dict | tuple):
        for each in value.values() if isinstance(value, dict) else value:
            yield from equations_in(each)


def test_every_equation_has_a_title_a_source_and_the_same_operands_in_both_systems():
    names = [each.name for each in pkgutil.walk_packages(footdoc.__path__, "footdoc.")]
    modules = [importlib.import_module(name) for name in names if name.split(".")[1] in ("codes", "foundations")]
    found = {equation for module in modules for equation in equations_in(tuple(vars(module).values()))}
    assert len(found) > 100
    for equation in found:
        us, si = ({node.text for node in form.layout.walk() if node.op == "symbol"} for form in equation.forms.values())
        assert equation.title and equation.source and us == si
        assert not {node.unit for node in equation.forms["SI"].layout.walk()} & {"in", "ft", "psi", "/psi", "psf"}
