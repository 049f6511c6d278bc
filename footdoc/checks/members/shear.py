"""A one-way shear against a strip's strength, and the rules for its stirrups."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from footdoc.checks.members.strip import Face, Stirrups, Strip
from footdoc.codes.aci318 import plain, shear, stirrups
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.flexure import Section
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, at_most, compare
from footdoc.symbolic.dependence import BarRule, Dependence
from footdoc.symbolic.equation import STATICS, Equation
from footdoc.symbolic.items import Status
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA, FORCE, LENGTH

SIZE = Equation("V_u,abs = abs(V)", FORCE, "Magnitude of the shear", STATICS)
YieldsFirst = Callable[[float, float], bool]
"""Given the demand and the nominal strength, whether the bars reach Mn before the concrete reaches that strength."""


def check_of(strip: Strip) -> Check:
    clause = Clause.PLAIN_SHEAR if strip.is_plain else Clause.ONE_WAY_SHEAR
    return strip.check("one_way_shear", "One-way shear", clause, FORCE, depends=dependence(strip))


def dependence(*strips: Strip) -> Dependence:
    """Shear across these strips is helped by their stirrups and bars, and by the depth of their main bars."""
    bars = [key for strip in strips for key in strip.shear_keys or strip.keys.values()]
    more = (*filter(None, (strip.stirrups_key for strip in strips)), *bars)
    return Dependence(monotonic=True, rule=BarRule.SHEAR, more_steel=more, deeper_bars=tuple(bars[:1]))


def depth_of(strip: Strip) -> float:
    """The effective depth for shear, which is that of the bottom bars where there are any."""
    return next(iter(strip.layers.values())).depth


def against(
    trace: Trace,
    strip: Strip,
    force: float,
    face: Face,
    special: bool,
    *,
    breadth: float | None = None,
    tension: float = 0.0,
    yields_first: YieldsFirst = lambda *_: False,
) -> Outcome:
    """Compare a shear with the strip's strength.

    `face` is the one in flexural tension at the section, and `tension` is any axial tension.
    """
    demand = trace.solve(SIZE, V=force) if force < 0 else force
    materials, breadth = strip.materials, breadth or strip.breadth
    if strip.is_plain or (face not in strip.layers and materials.year >= 2019):
        if not strip.is_plain:
            trace.note(
                f"The {strip.side(face)} is in tension here and has no bars, so the section counts as plain concrete."
            )
        return compare(demand, plain.strength(trace, plain.ONE_WAY, materials, breadth, strip.member.thickness))
    first = next(iter(strip.layers.values()))
    section = Section(breadth, first.depth, strip.layers.get(face, first).steel)
    if strip.is_beam and face in strip.layers:
        section = replace(section, depth=strip.layers[face].depth)
    if face != first.face and materials.year >= 2019:
        trace.note(f"The {strip.side(face)} is in tension here, so its bars give the steel ratio.")
    nominal = _nominal(trace, strip, section, shear.Tension(tension, strip.member.thickness) if tension else None)
    phi = shear.phi(trace, materials, special, lambda: yields_first(demand, nominal))
    return compare(demand, trace.solve(shear.DESIGN, phi=phi, V_n=nominal))


def _nominal(trace: Trace, strip: Strip, section: Section, tension: shear.Tension | None) -> float:
    materials, ties = strip.materials, strip.stirrups
    if ties and all(rule(strip, ties, trace.quiet).status is Status.OK for rule in (_area, _spacing)):
        close = all(gap <= limit / 2 * (1 + 1e-9) for gap, limit in _gaps(trace.quiet, strip, ties))
        return stirrups.strength(trace, materials, section, ties.area, ties.spacing, tension, close=close)
    if ties:
        trace.note("The stirrups are too few or too far apart to count.")
    concrete = shear.one_way(trace, materials, section, size_effect=strip.size_effect)
    concrete = shear.with_tension(trace, materials, section, concrete, tension)
    return stirrups.without(trace, materials, section, concrete) if strip.is_beam else concrete


def check_stirrups(checks: Checklist, strip: Strip) -> None:
    if ties := strip.stirrups:
        depends = Dependence(more_steel=(strip.stirrups_key,))
        area = strip.check(
            "stirrup_area", "Minimum stirrups", Clause.MINIMUM_STIRRUPS, AREA, detailing=True, depends=depends
        )
        depends = depends._replace(rule=BarRule.MAXIMUM_SPACING)
        checks.run(area, partial(_area, strip, ties))
        spacing = strip.check(
            "stirrup_spacing", "Stirrup spacing", Clause.STIRRUP_SPACING, LENGTH, detailing=True, depends=depends
        )
        checks.run(spacing, partial(_spacing, strip, ties))


def _area(strip: Strip, ties: Stirrups, trace: Trace) -> Outcome:
    return compare(stirrups.minimum_area(trace, strip.materials, strip.breadth, ties.spacing), ties.area)


def _gaps(trace: Trace, strip: Strip, ties: Stirrups) -> list[tuple[float, float]]:
    """Each spacing with its limit. 318-19 also limits that between the legs."""
    depth = min(layer.depth for layer in strip.layers.values())
    gaps = [(ties.spacing, trace.solve(stirrups.ALONG, d=depth))]
    return gaps + ([(ties.across, trace.solve(stirrups.ACROSS, d=depth))] if strip.materials.year >= 2019 else [])


def _spacing(strip: Strip, ties: Stirrups, trace: Trace) -> Outcome:
    return at_most(*max(_gaps(trace, strip, ties), key=lambda pair: pair[0] / pair[1]))
