"""A moment against a strip's strength."""

from footdoc.checks.members.strip import Face, Layer, Strip
from footdoc.codes.aci318 import flexure, plain
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checks import Check, Outcome, compare, not_applicable
from footdoc.symbolic.equation import STATICS, Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA, LENGTH, MOMENT, NUMBER

REVERSED = Equation("M_u,rev = -M", MOMENT, "Magnitude of the negative moment", STATICS)


def check_of(strip: Strip, face: Face) -> Check:
    clause = Clause.PLAIN_FLEXURE if strip.is_plain else Clause.FLEXURE
    return strip.check("flexure", "Flexure", clause, MOMENT, face, depends=strip.on_area(face))


def strength(trace: Trace, strip: Strip, layer: Layer, breadth: float | None = None) -> flexure.Strength:
    section = strip.section(layer, breadth)
    return trace.once((layer, section.width), lambda: flexure.strength(trace, strip.materials, section))


def plain_strength(trace: Trace, strip: Strip) -> float:
    return plain.strength(
        trace, plain.FLEXURE, strip.materials, strip.narrowest or strip.breadth, strip.member.thickness
    )


def size(trace: Trace, moment: float) -> float:
    return trace.solve(REVERSED, M=moment) if moment < 0 else moment


def unloaded(trace: Trace, strip: Strip, face: Face) -> float:
    return trace.given("M_u", 0.0, MOMENT, f"No moment puts the {strip.side(face)} in tension")


def against(trace: Trace, strip: Strip, face: Face, demand: float, breadth: float | None = None) -> Outcome:
    """Compare a moment with the strip's strength. `demand` is the size of the moment that puts the face in tension."""
    if face not in strip.layers:
        if not demand and strip.faces[face] and (face == Face.TOP or not strip.is_plain):
            return not_applicable(strip.never_in_tension(face))
        if strip.is_plain:
            return compare(demand, plain_strength(trace, strip))
        return compare(demand, trace.given("φM_n", 0.0, MOMENT, "There are no such bars"), lacking=strip.lacking(face))
    layer = strip.layers[face]
    found = strength(trace, strip, layer, breadth)
    required = flexure.steel_required(trace, strip.materials, strip.section(layer, breadth), demand) if demand else 0.0
    values = {
        "effective_depth": (layer.depth, LENGTH),
        "steel_required": (required, AREA),
        "strain": (found.strain, NUMBER),
    }
    return compare(demand, found.design, values=values)
