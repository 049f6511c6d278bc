"""A beam's diagrams: those of one combination, inside the envelope of all."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from footdoc.checks.beam.statics import Beam
from footdoc.checks.loading import LoadCombination
from footdoc.drawing.figures import BeamCurve, BeamDiagrams
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Trace, Unsolvable

_STEPS = 48
_BESIDE = 1e-3


def figure(
    quiet: Trace, beam: Beam, combination: LoadCombination, strength: Sequence[LoadCombination], depth: float
) -> Figure:
    """The shear is also labeled at this `depth` from each face."""
    zeros = [x for zone in beam.zones for x in beam.zeros(quiet, combination, zone)]
    beside = [on_beam.x + sign * _BESIDE for on_beam in beam.columns for sign in (-1, 1)]
    xs = sorted([*(beam.length * step / _STEPS for step in range(_STEPS + 1)), *beside, *zeros])
    xs = [x for x in xs if all(abs(x - on_beam.x) > _BESIDE / 2 for on_beam in beam.columns)]

    def curve(effect: Callable[[Trace, LoadCombination, float], float], peaks: list[float]) -> BeamCurve:
        every = []
        for each in strength:
            with suppress(Unsolvable):
                every.append([effect(quiet, each, x) for x in xs])
        envelope = tuple((x, min(values), max(values)) for x, *values in zip(xs, *every, strict=True))
        marks = sorted(((x, effect(quiet, combination, x)) for x in peaks), key=lambda mark: -abs(mark[1]))
        points = tuple((x, effect(quiet, combination, x)) for x in xs)
        return BeamCurve(points, tuple(mark for mark in marks if abs(mark[1]) > 0.02 * abs(marks[0][1])), envelope)

    at_d = [on_beam.face(sign, depth).x(quiet) for on_beam in beam.columns for sign in (-1, 1)]
    columns = tuple((each.name, each.x - each.size / 2, each.x + each.size / 2) for each in beam.columns)
    view = BeamDiagrams(
        beam.length,
        columns,
        curve(beam.shear, beside + [x for x in at_d if 0 < x < beam.length]),
        curve(beam.moment, zeros + beside),
        tuple(zeros),
    )
    return Figure(
        f"Under {combination.name}, with the envelope of all combinations dashed. Shear is also given at d from a face",
        view,
    )
