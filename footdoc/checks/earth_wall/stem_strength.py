"""Flexure, shear and axial load up a wall's stem."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from footdoc.checks.earth_wall import masonry
from footdoc.checks.earth_wall.layout import Part, length
from footdoc.checks.earth_wall.stem import Level, Stem
from footdoc.checks.loading import LoadCombination, LoadCombinations
from footdoc.checks.members import anchorage, flexure, shear
from footdoc.checks.members.strip import Face, Layer, Strip
from footdoc.codes.aci318 import columns
from footdoc.codes.aci318.clauses import Clause
from footdoc.drawing.figures import StemDiagrams
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable, not_checked, to_provide
from footdoc.symbolic.equation import GEOMETRY, PRACTICE, STATICS, Equation
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import FORCE, INERTIA, MOMENT

WITH_TENSION = Equation("M_u,t = M + N*t/2", MOMENT, "Moment about the other face, with the axial tension", STATICS)
SLIGHT_LOAD = Equation("P_lim = 0.1*f_c*b*t", FORCE, "Axial load that flexure may ignore", Clause.SLIGHT_AXIAL)
AXIAL = Check("axial.stem", "Axial load on the stem", Clause.SLIGHT_AXIAL, FORCE)
MAGNIFIED = Equation("M_c = delta*M", MOMENT, "Magnified moment", Clause.MAGNIFIER)
GROSS = Equation("I_g = b*t**3/12", INERTIA, "Moment of inertia", GEOMETRY)
BUCKLING = Equation("P_c = 9.87*0.2*E_c*I_g/H**2", FORCE, "Buckling load, all sustained", Clause.MAGNIFIER)
UNDEVELOPED = Equation("M_dev = M*h/l_d", MOMENT, "For the length of the bars above", PRACTICE)
FLOOR = Check("floor_force", "Factored force on the floor", STATICS, FORCE, detailing=True)
_SLIGHT = not_applicable("The axial load is slight.")


def check(checks: Checklist, stem: Stem, tried: LoadCombinations) -> None:
    """Masonry by allowable stress takes the service combinations."""
    layout, quiet = stem.layout, checks.trace.quiet
    for part in layout.parts:
        is_masonry, levels = part.given.is_masonry, [each for each in stem.levels(quiet) if each.part is part]
        if is_masonry and not masonry.is_covered(checks, layout, part):
            continue
        strip = Level(stem, part.low, False, part).strip(checks.trace)
        combinations = tried.service if is_masonry and not layout.wall.masonry.by_strength else tried.strength
        combinations = [each for each in combinations if not each.unloaded]  # what is on the heel is not on the stem
        for face in strip.faces:
            each = flexure.check_of(strip, face)
            places = [*levels, *[part] * (stem.is_propped and face is Face.TOP)]
            each = replace(each, source=masonry.flexure_source(layout)) if is_masonry else each
            each = replace(each, depends=each.depends._replace(more_steel=(stem.key_for(part, face),)))
            checks.run_each_at(each, combinations, places, partial(_flexure, stem, face))
        each = masonry.shear_check(layout, strip) if is_masonry else shear.check_of(strip)
        checks.run_each_at(each, combinations, levels, shear_at)
        if layout.loads.has("P") and is_masonry:
            checks.run_each_at(masonry.axial_check(layout, strip), combinations, levels[:1], masonry.axial)
        elif layout.loads.has("P"):
            checks.run_each_at(AXIAL.at(part.name), combinations, levels, _axial, only_if_worse=_SLIGHT)
    if stem.is_propped:
        checks.run_each(FLOOR, tried.strength, partial(_on_floor, stem))


def _on_floor(stem: Stem, trace: Trace, combination: LoadCombination) -> Outcome:
    force = stem.reaction(trace, combination)
    force = trace.solve(shear.SIZE, V=force) if force < 0 else force
    return to_provide(force, "The floor, and its connection to the wall, must take this force.")


def _axial(trace: Trace, combination: LoadCombination, level: Level) -> Outcome:
    strip, load = level.strip(trace), level.axial(trace, combination)
    limit = trace.solve(SLIGHT_LOAD, f_c=strip.materials.f_c, b=strip.breadth, t=strip.member.thickness)
    if trace.at_most(load, limit, "the stem acts as a slab", "the stem acts as a column", Clause.SLIGHT_AXIAL):
        return _SLIGHT
    return not_checked(
        "The axial load is too great to ignore. The stem must be checked as a slender bearing wall.", load
    )


def _flexure(stem: Stem, face: Face, trace: Trace, combination: LoadCombination, place: Level | Part) -> Outcome:
    """A part of the stem stands for its section of greatest moment in the span."""
    quiet = trace.quiet
    level = place if isinstance(place, Level) else stem.peak(quiet, combination, place)
    strip, pulled = level.strip(trace), level.tension(quiet, combination)
    if (level.face(quiet, combination) or (stem.main_face if pulled else None)) != face:
        if stem.is_propped or level.part.given.is_masonry:
            return not_applicable(strip.never_in_tension(face))
        return flexure.against(trace, strip, face, flexure.unloaded(trace, strip, face))
    demand = flexure.size(trace, level.moment(trace, combination))
    if pulled:
        demand = trace.solve(WITH_TENSION, M=demand, N=level.tension(trace, combination), t=strip.member.thickness)
    elif stem.is_propped and stem.layout.loads.has("P") and not level.part.given.is_masonry:
        demand = _magnified(trace, level, combination, demand)
    if face == stem.main_face and not level.part.name:
        trace.show(lambda: _diagrams(quiet, stem, combination))
    outcome = _against(trace, combination, level, face, demand)
    if stem.is_propped:
        top, base = stem.reaction(quiet, combination), stem.foot.shear(quiet, combination)
        outcome.values = {**outcome.values, "top_reaction": (top, FORCE), "base_reaction": (base, FORCE)}
    return outcome


def _against(trace: Trace, combination: LoadCombination, level: Level, face: Face, demand: float) -> Outcome:
    """At the foot of the stem or of a segment, bars too short to be developed above it count in proportion."""
    stem, strip = level.stem, level.working(trace, face)
    if level.part.given.is_masonry:
        found = masonry.flexure(trace, combination, level, face, demand)
    else:
        found = flexure.against(trace, strip, face, demand)
    if abs(level.y - level.part.low) > 1e-6 or face not in strip.layers or not found.capacity:
        return found
    needed = partial(_development_length, level=level, strip=strip, layer=strip.layers[face])
    if needed(trace.quiet) <= stem.layout.stem_height - level.y - stem.cover:
        return found
    room = length(trace, "ℓ_avail", "Length of the bars above", (1, level.above(trace)), (-1, stem.cover))
    capacity = trace.solve(UNDEVELOPED, M=found.capacity, h=room, l_d=needed(trace))
    return compare(demand, capacity, values=found.values)


def _development_length(trace: Trace, level: Level, strip: Strip, layer: Layer) -> float:
    if level.part.given.is_masonry:
        return masonry.lap(trace, level.stem.layout, strip, layer)
    return anchorage.required(trace, strip, layer)


def _magnified(trace: Trace, level: Level, combination: LoadCombination, moment: float) -> float:
    """For a bearing wall, as if it were pinned at both ends."""
    strip, load = level.strip(trace), level.axial(trace, combination)
    modulus = columns.modulus(trace, strip.materials)
    inertia = trace.solve(GROSS, b=strip.breadth, t=strip.member.thickness)
    critical = trace.solve(BUCKLING, E_c=modulus, I_g=inertia, H=level.stem.layout.stem_height)
    return trace.solve(MAGNIFIED, delta=columns.magnifier(trace, load, critical, "Make it thicker."), M=moment)


def shear_at(trace: Trace, combination: LoadCombination, level: Level) -> Outcome:
    face = level.face(trace.quiet, combination) or level.stem.main_face
    strip, force = level.working(trace, face), level.shear(trace, combination)
    if level.part.given.is_masonry:
        return masonry.shear(trace, level, face, force)
    return shear.against(trace, strip, force, face, combination.special, tension=level.tension(trace, combination))


def _diagrams(quiet: Trace, stem: Stem, combination: LoadCombination) -> Figure:
    """A stem that a floor holds is drawn with the span's moment positive."""
    levels, parts, way = list(stem.levels(quiet)), stem.layout.parts, -1 if stem.is_propped else 1
    levels += [replace(each, upper=False) for each in levels if each.upper][:1]
    levels += [Level(stem, stem.layout.stem_height * 0.999, bool(stem.upper), parts[-1])]
    shears, moments = [], []
    for level in sorted(levels, key=lambda each: (each.y, each.upper, each.part.low)):
        with suppress(Unsolvable):
            strength = _against(quiet, combination, level, stem.main_face, 0.0).capacity or 0.0
            shears.append(
                (level.y, level.shear(quiet, combination), shear_at(quiet, combination, level).capacity or 0.0)
            )
            moments.append((level.y, way * level.moment(quiet, combination), strength))
    caption = "Shear and moment up the stem; strength dashed"
    return Figure(caption, StemDiagrams(stem.layout.stem_height, tuple(shears), tuple(moments)))
