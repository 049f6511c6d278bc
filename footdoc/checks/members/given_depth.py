"""An effective depth that the project gives, against the one that its bars have."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from footdoc.advice import Advised
from footdoc.checks.members.strip import Face, Layer, Strip
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, at_most, lacks_input
from footdoc.symbolic.dependence import Dependence
from footdoc.symbolic.equation import GEOMETRY, Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.display import format_quantity
from footdoc.units.kinds import LENGTH

GIVEN_DEPTH = Check(
    "effective_depth",
    "Effective depth, as given",
    GEOMETRY,
    LENGTH,
    detailing=True,
    depends=Dependence(must_be_checked=True),
)
MEAN = Equation("d_bars = (d_1 + d_2)/2", LENGTH, "Mean effective depth of the bars", GEOMETRY)
LIMIT = Equation("d_max = 1.02*d", LENGTH, "Effective depth, plus 2% for rounding", GEOMETRY)


class _Given(NamedTuple):
    use: str
    depth: float
    layers: Sequence[Layer]


def check(
    checks: Checklist, strips: Sequence[Strip], punching: Iterable[tuple[float | None, Sequence[Strip]]] = ()
) -> None:
    """Check each effective depth that the project gives.

    `punching` holds each depth that may be given for two-way shear, with the two strips that cross there.
    """
    given = [
        _Given(f"the {face} {strip.name} bars{strip.suffix and f' at {strip.suffix}'}", layer.depth, [layer])
        for strip in strips
        for face, layer in strip.layers.items()
        if layer.stated
    ]
    given += [
        _Given("punching", depth, [each.layers[Face.BOTTOM] for each in both]) for depth, both in punching if depth
    ]
    checks.run_at(GIVEN_DEPTH, given, _against_bars)


def _against_bars(trace: Trace, given: _Given) -> Outcome:
    stated = trace.given("d_given", given.depth, LENGTH, f"Effective depth given for {given.use}")
    symbols = ["d_bars"] if len(given.layers) == 1 else ["d_bars,x", "d_bars,y"]
    actual, *other = (
        trace.total(symbol, LENGTH, "Effective depth of the bars", layer.actual, GEOMETRY)
        for symbol, layer in zip(symbols, given.layers, strict=True)
    )
    actual = trace.solve(MEAN, d_1=actual, d_2=other[0]) if other else actual
    if stated <= (limit := trace.solve(LIMIT, d=actual)) * (1 + 1e-9):
        return at_most(stated, limit)
    first, second = (format_quantity(each, LENGTH, trace.system) for each in (stated, actual))
    reason = f"The effective depth for {given.use} is given as {first}, but the bars allow only {second}."
    return lacks_input(Advised(reason, "Correct it, or leave it out."), stated)
