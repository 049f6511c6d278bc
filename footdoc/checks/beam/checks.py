"""Shear, flexure and development along a beam."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from footdoc.checks.beam import diagrams
from footdoc.checks.beam.statics import Beam, ColumnOnBeam, Station, Zone
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import anchorage, flexure, shear
from footdoc.checks.members.strip import Face, Layer, Strip
from footdoc.checks.stability.pressure import net_load
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable
from footdoc.symbolic.dependence import BarRule
from footdoc.symbolic.equation import GEOMETRY, STATICS, Equation
from footdoc.symbolic.items import Status
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import LENGTH, MOMENT, SPAN

TO_NEARER_END = Equation(
    "ℓ_avail = min(x - x_1, x_2 - x) - c", LENGTH, "Length to the nearer end", Clause.DEVELOPMENT_SECTION
)
AT_SUPPORT = Equation(
    "ℓ_sup = M_n/abs(V) + abs(x_end - x) - c", LENGTH, "Most that the end column allows", Clause.SIMPLE_SUPPORT
)
ABOUT_TOP = Equation("M_u,t = M + N*h", MOMENT, "Moment about the top, with the axial tension", STATICS)
LESSER = Equation("ℓ_lim = min(l_1, l_2)", LENGTH, "Length available", GEOMETRY)
_SAMPLES = 8

Place = Station | float
"""A station, or a place that was found numerically."""


@dataclass(frozen=True, eq=False)
class BeamSegment:
    """A strip along a beam. `zones` are where each face works, and its bars run between the two `ends`.

    `width` gives its breadth at x, if that varies.
    """

    beam: Beam
    strip: Strip
    zones: dict[Face, Sequence[Zone]]
    ends: Zone
    width: Callable[[Trace, float], float] | None = None

    def breadth(self, trace: Trace, x: float) -> float | None:
        return self.width(trace, x) if self.width else None

    def places(self, quiet: Trace, combination: LoadCombination, zone: Zone) -> list[Place]:
        return [*zone, *self.beam.zeros(quiet, combination, zone)]

    def is_in_tension(self, quiet: Trace, combination: LoadCombination, x: float, face: Face) -> bool:
        """Whether a face is in tension at x. With axial tension, both faces can be."""
        if face == Face.BOTTOM and (tension := self.beam.tension(quiet, combination, x)):
            return self.beam.moment(quiet, combination, x) + tension * self.strip.member.thickness > 0
        return self.beam.face(quiet, combination, x) == face

    def demand(self, trace: Trace, combination: LoadCombination, x: float, face: Face) -> float:
        """The moment that a face's bars resist. It is taken about the other face, so that it includes axial tension."""
        moment = self.beam.effect(trace, combination, x, 1)
        if tension := self.beam.tension(trace if face == Face.BOTTOM else trace.quiet, combination, x):
            if face == Face.BOTTOM:
                return trace.solve(ABOUT_TOP, M=moment, N=tension, h=self.strip.member.thickness)
            trace.note("The moment is about the bottom of the footing, so it includes the steel for the axial tension.")
        return flexure.size(trace, moment)


def x_of(trace: Trace, place: Place, title: str = "Where the shear is zero") -> float:
    return place.x(trace) if isinstance(place, Station) else trace.found("x_s", place, SPAN, title)


def shear_at(segment: BeamSegment, trace: Trace, combination: LoadCombination, place: Place) -> Outcome:
    beam, x = segment.beam, x_of(trace, place, "Where the shear peaks")
    force, face = beam.effect(trace, combination, x, 0), beam.face(trace.quiet, combination, x)
    face = face or next(iter(segment.strip.layers), Face.BOTTOM)
    breadth, tension = segment.breadth(trace, x), beam.tension(trace, combination, x)
    return shear.against(trace, segment.strip, force, face, combination.special, breadth=breadth, tension=tension)


def critical(
    quiet: Trace, combination: LoadCombination, on_beam: ColumnOnBeam, sign: int, depth: float | None, limit: Station
) -> Station:
    """The critical section for shear: at d from a face, or at the face of a column in tension, and no farther than
    `limit`.
    """
    station = on_beam.face(sign, depth if net_load(quiet, on_beam.column, combination) >= 0 else None)
    return limit if (station.x(quiet) - limit.x(quiet)) * sign > 0 else station


def check_shear_between(
    checks: Checklist,
    each: Check,
    segment: BeamSegment,
    strength: Sequence[LoadCombination],
    zones: Callable[[LoadCombination], Sequence[Zone]],
) -> None:
    """The shear can peak away from the critical sections where part of the base lifts, or where the width varies."""
    quiet = checks.trace.quiet

    def work(trace: Trace, combination: LoadCombination, _: None) -> Outcome:
        ranges = [[station.x(quiet) for station in zone] for zone in zones(combination)]
        xs = [low + (high - low) * step / _SAMPLES for low, high in ranges if low < high for step in range(1, _SAMPLES)]
        if not xs:
            return not_applicable("The critical sections leave no length between them.")
        return shear_at(
            segment, trace, combination, max(xs, key=lambda x: shear_at(segment, quiet, combination, x).rank)
        )

    at_columns = [done.outcome for done in checks.done if done.check.depends.rule is BarRule.SHEAR]
    worst = max(at_columns, key=lambda one: one.rank, default=not_applicable(""))  # sizing may have set them aside
    checks.run_each_at(each, strength, [None], work, only_if_worse=worst)


def check_flexure(
    checks: Checklist, segment: BeamSegment, strength: Sequence[LoadCombination], *, draw: str = ""
) -> None:
    """The diagrams stand with the check of the face named by `draw`."""
    for face, zones in segment.zones.items():
        work = partial(_flexure, segment, face, strength if face == draw else ())
        checks.run_each_at(flexure.check_of(segment.strip, face), strength, zones, work)


def _flexure(
    segment: BeamSegment,
    face: Face,
    envelope: Sequence[LoadCombination],
    trace: Trace,
    combination: LoadCombination,
    zone: Zone,
) -> Outcome:
    beam, quiet = segment.beam, trace.quiet

    def at(on: Trace, place: Place) -> Outcome:
        if not segment.is_in_tension(quiet, combination, x_of(quiet, place), face):
            return flexure.against(
                on, segment.strip, face, flexure.unloaded(on, segment.strip, face), segment.strip.narrowest
            )
        x = x_of(on, place)
        demand = segment.demand(on, combination, x, face)
        if envelope:
            on.show(lambda: diagrams.figure(quiet, beam, combination, envelope, shear.depth_of(segment.strip)))
        return flexure.against(on, segment.strip, face, demand, segment.breadth(on, x))

    outcome, place = max(
        ((at(quiet, each), each) for each in segment.places(quiet, combination, zone)), key=lambda one: one[0].rank
    )
    return outcome if trace is quiet else at(trace, place)


def tension_faces(quiet: Trace, segment: BeamSegment, strength: Sequence[LoadCombination]) -> set[tuple[Strip, Face]]:
    def found(face: Face, combination: LoadCombination, zone: Zone) -> bool:
        with suppress(Unsolvable):
            places = segment.places(quiet, combination, zone)
            return any(segment.is_in_tension(quiet, combination, x_of(quiet, place), face) for place in places)
        return False

    faces = segment.zones.items()
    return {
        (segment.strip, face)
        for face, zones in faces
        if any(found(face, each, zone) for zone in zones for each in strength)
    }


def check_development(
    checks: Checklist, segment: BeamSegment, strength: Sequence[LoadCombination], needed: set[tuple[Strip, Face]]
) -> None:
    strip = segment.strip
    for face, zones in segment.zones.items():
        if face in strip.layers and (strip, face) in needed:
            checks.run_each_at(
                anchorage.check_of(strip, face), strength, zones, partial(_developed, segment, strip.layers[face])
            )
        else:
            anchorage.skip(checks, strip, face, in_tension=(strip, face) in needed)


def _developed(segment: BeamSegment, layer: Layer, trace: Trace, combination: LoadCombination, zone: Zone) -> Outcome:
    """Near an end there may be no room to develop the bars, which passes only if plain concrete will do."""
    beam, strip, quiet = segment.beam, segment.strip, trace.quiet

    def at(on: Trace, place: Place) -> Outcome:
        x = x_of(quiet, place)
        if not segment.is_in_tension(quiet, combination, x, layer.face):
            return not_applicable(strip.never_in_tension(layer.face))
        if _at_end_support(layer, place):  # the rule for a simple support takes bars that develop fy
            needed = anchorage.required(on, strip, layer)
        else:
            moment = partial(_moment_at, segment, combination, place, layer.face)
            needed = anchorage.with_credit(on, strip, layer, moment, strip.narrowest)
        outcome = compare(
            needed, _available(on, segment, layer, combination, place, zone), lacking="The bars stop short."
        )
        if (
            outcome.status is Status.NG
            and not beam.tension(quiet, combination, x)
            and abs(beam.moment(quiet, combination, x)) <= flexure.plain_strength(quiet, strip)
        ):
            return not_applicable("Plain concrete carries the moment where the bars cannot be developed.")
        return outcome

    places = segment.places(quiet, combination, zone)
    peaks = [place for place in places if not isinstance(place, Station)]
    loads = (on_beam.column.loads.applied(quiet, combination).values for on_beam in beam.columns)
    pinned = not any(each["My"] or each["Vx"] for each in loads)
    if pinned and layer.face == Face.TOP and peaks and beam.face(quiet, combination, peaks[0]) == Face.TOP:
        places = [
            *peaks
        ]  # negative moment between pinned columns is governed by its peak, and by the rule for an end support
    outcome, place = max(((at(quiet, each), each) for each in places), key=lambda one: one[0].rank)
    return outcome if trace is quiet else at(trace, place)


def _at_end_support(layer: Layer, place: Place) -> bool:
    """Whether these are straight top bars at a peak between columns."""
    return layer.face is Face.TOP and not layer.hook and not isinstance(place, Station)


def _moment_at(segment: BeamSegment, combination: LoadCombination, place: Place, face: Face, trace: Trace) -> float:
    return segment.demand(trace, combination, x_of(trace, place), face)


def _available(
    trace: Trace, segment: BeamSegment, layer: Layer, combination: LoadCombination, place: Place, zone: Zone
) -> float:
    beam, strip, quiet = segment.beam, segment.strip, trace.quiet
    cover, ends = strip.member.covers[Face.BOTTOM], [end.x(trace) for end in segment.ends]
    length = trace.solve(TO_NEARER_END, x=x_of(trace, place), x_1=ends[0], x_2=ends[1], c=cover)
    if not _at_end_support(layer, place):
        return length

    def at_support(on: Trace, on_beam: ColumnOnBeam, sign: int) -> float:
        force = beam.effect(on, combination, on_beam.face(-sign).x(on), 0, sign)
        nominal = flexure.strength(on, strip, layer, strip.narrowest).nominal
        return on.solve(AT_SUPPORT, M_n=nominal, V=force, x_end=ends[sign > 0], x=on_beam.x, c=cover)

    beside = [
        (on_beam, sign)
        for on_beam, sign in ((beam.columns[0], -1), (beam.columns[-1], 1))
        if abs(on_beam.face(-sign).x(quiet) - zone[sign > 0].x(quiet)) < 1e-6
    ]
    if not beside:
        return length
    return trace.solve(
        LESSER, l_1=length, l_2=at_support(trace, *min(beside, key=lambda each: at_support(quiet, *each)))
    )
