"""The design criteria: what every foundation was checked to, and where one differs from the rest."""

import math
from collections.abc import Callable, Iterator, Mapping, Sized
from dataclasses import dataclass
from typing import TypeVar

from footdoc.checks.loading import REDUCTION_CLAUSE, VERTICAL_CLAUSE
from footdoc.checks.members.strip import member_of
from footdoc.checks.running import trace_for
from footdoc.checks.soil.settlement import ELASTIC_METHOD, PLATE_METHOD
from footdoc.codes import ibc
from footdoc.codes.aci318 import flexure, joint, plain, shear
from footdoc.codes.aci318.clauses import Clause, citations, edition_name
from footdoc.codes.asce7 import PURPOSES, Rule
from footdoc.codes.combination_text import GRAVITY_ALTERNATIVES, family_of
from footdoc.codes.combinations import TYPED, VERTICAL_SEISMIC
from footdoc.foundations import type_of
from footdoc.inputs.fields import listed
from footdoc.inputs.foundation import Foundation
from footdoc.report import soil_criteria
from footdoc.units import kinds
from footdoc.units.display import format_number, format_quantity
from footdoc.units.kinds import Kind, System

T = TypeVar("T")
Entry = tuple[str, str]
"""A label, and its value for one foundation."""

NOT_COVERED = (
    "The loads themselves, which are taken as given.",
    "Slope stability, liquefaction, expansive soil, and the soil's own strength beyond the allowable values given.",
    "Seismic detailing and ties between foundations, durability of the mix, fire, and construction loads.",
)


@dataclass(frozen=True)
class Criterion:
    """One row of the design criteria.

    `values` pairs each value with the marks that it applies to. The first has none if it is the usual one.
    """

    label: str
    values: list[tuple[str, str]]


def sections(
    foundations: Mapping[str, Foundation], system: System, factors: Mapping[str, str]
) -> dict[str, list[Criterion]]:
    """`factors` are each mark's `strength_factors`, which come with its calculation."""
    topics: dict[str, Callable[[Foundation, System], Iterator[Entry]]] = {
        "Codes": _codes,
        "Materials": _materials,
        "Soil": lambda each, system: soil_criteria.entries(each.soil, each.codes.building, system),
        "Earthquake and wind": _lateral,
        "Method": _method,
    }

    def is_usual(marks: Sized) -> bool:
        """A method that most of the foundations use needs no list of marks."""
        return 2 * len(marks) > len(foundations)

    found = {}
    for title, entries in topics.items():
        by_mark = {mark: dict(entries(each, system)) for mark, each in foundations.items()}
        for mark, own in by_mark.items() if entries is _materials else ():
            own["Strength reduction φ"] = factors[mark]
        labels = {label: None for own in by_mark.values() for label in own}
        values = ({mark: own[label] for mark, own in by_mark.items() if label in own} for label in labels)
        found[title] = [
            Criterion(label, _grouped(own, len(own) if title == "Method" and is_usual(own) else len(foundations)))
            for label, own in zip(labels, values, strict=True)
        ]
    return found


def combination_lists(foundations: Mapping[str, Foundation]) -> dict[str, list[tuple[tuple[Rule, ...], str]]]:
    return {
        purpose: _grouped(
            {mark: each.rules(purpose) for mark, each in foundations.items()},
            len(foundations),
        )
        for purpose in PURPOSES
    }


def uses_standard_lists(foundations: Mapping[str, Foundation]) -> bool:
    lists = combination_lists({mark: each for mark, each in foundations.items() if not each.standing}).values()
    return any(rule.clause != TYPED for groups in lists for group, _ in groups for rule in group)


def _grouped(by_mark: Mapping[str, T], count: int) -> list[tuple[T, str]]:
    groups: dict[T, list[str]] = {}
    for mark, value in by_mark.items():
        groups.setdefault(value, []).append(mark)
    ordered = sorted(groups.items(), key=lambda group: -len(group[1]))
    return [
        (value, "" if not place and len(by_mark) == count else ", ".join(marks))
        for place, (value, marks) in enumerate(ordered)
    ]


def _given(value: float | None, kind: Kind, system: System, otherwise: str = "Not given") -> str:
    return otherwise if value is None else format_quantity(value, kind, system)


def _codes(each: Foundation, system: System) -> Iterator[Entry]:
    if each.codes.building:
        yield "Building code", each.codes.building
    if each.codes.dwelling:
        yield "Dwelling", "Detached, light-frame, of up to two stories: the IBC's exceptions for concrete apply"
    yield "Concrete", edition_name(each.year, system)
    yield "Loads", each.codes.editions[1] or "Combinations as listed below"
    if each.alternative_edition:
        yield "Service combinations", f"The alternative ones ({ibc.alternative_clause(each.alternative_edition)})"
    if "C" in each.cases:
        yield "Collateral load C", "Takes the factor of D, and is absent wherever that is worse"
    for family in GRAVITY_ALTERNATIVES:
        if len(own := [case for case in each.cases if family_of(case) == family]) > 1:
            yield f"Cases of {family}", f"{listed(own)} never act together: each is the total load"


def _materials(each: Foundation, system: System) -> Iterator[Entry]:
    concrete = each.concrete
    yield "Concrete strength f′c", _given(concrete.fc, kinds.STRESS, system)
    yield "Unit weight", f"{_given(concrete.unit_weight, kinds.UNIT_WEIGHT, system)}, {concrete.aggregate}"
    yield "Maximum aggregate size", _given(concrete.aggregate_size, kinds.LENGTH, system)
    yield "Cover, bottom and sides", _given(concrete.cover, kinds.LENGTH, system)
    yield "Cover, top", _given(concrete.top_cover, kinds.LENGTH, system)
    coating = "epoxy-coated" if each.steel.epoxy else "uncoated"
    yield "Yield strength fy", f"{_given(each.steel.fy, kinds.STRESS, system)}, {coating}"


def strength_factors(each: Foundation, system: System) -> str:
    trace = trace_for(each, system)
    materials = member_of(trace, each, 1.0, top=False).materials
    factors = {
        "flexure": flexure.phi(trace, materials, math.inf),
        "shear": shear.phi(trace, materials, False),
        "bearing": joint.phi_bearing(trace),
        "plain concrete": plain.phi(trace, materials),
    }
    return ", ".join(f"{value:.2f} {name}" for name, value in factors.items())


def _lateral(each: Foundation, system: System) -> Iterator[Entry]:
    seismic = each.seismic
    if seismic.category:
        yield "Seismic Design Category", seismic.category
    if each.standing:
        yield "Directions, ρ and Ev", "As they are in the combinations from the analysis"
        if each.carries_earthquake:
            yield _special_system(each)
        return
    if seismic.sds is None:
        yield "Vertical effect Ev", "SDS is not given, so E is taken as the total effect"
    else:
        sds = format_number(seismic.sds)
        yield "Vertical effect Ev", f"{VERTICAL_SEISMIC} SDS D with SDS = {sds}, included in the factor on D"
        if each.method.vertical_seismic_at_soil:
            yield "Ev at the soil", "Adds and subtracts"
        elif each.alternative_edition:
            yield "Ev at the soil", f"Zero ({ibc.alternative_clause(each.alternative_edition)})"
        else:
            yield "Ev at the soil", f"Zero where it would subtract, in bearing and stability ({VERTICAL_CLAUSE})"
    if seismic.sds is not None or each.carries_earthquake:
        default = " by default in categories D to F (ASCE 7 12.3.4)" * (seismic.high_category and not seismic.given_rho)
        yield "Redundancy ρ", f"{format_number(seismic.rho)}{default}, included in the factor on E"
        yield _special_system(each)
    if each.in_seismic_system:
        yield from _seismic_system(each)
    yield "Directions considered", "E both ways, W " + ("both ways" if each.method.reverse_wind else "only as given")


def _special_system(each: Foundation) -> Entry:
    return (
        "Special concrete frame or wall",
        "Yes: φ for shear may be 0.60 under E" if each.seismic.special_system else "No",
    )


def _seismic_system(each: Foundation) -> Iterator[Entry]:
    seismic = each.seismic
    if seismic.overstrength:
        where = "Only in Em, and on anchor rods where their checks say so"
        if seismic.design_for_overstrength:
            where = "The strength combinations take it in place of ρ"
        yield "Overstrength Ω0", f"{format_number(seismic.overstrength)}. {where}; Ev is not scaled"
    if each.reduces_overturning and (share := seismic.overturning_reduction):
        condition = "modal response spectrum analysis"
        if share > 0.1:
            condition = "the equivalent lateral force method, and is not for cantilever columns or inverted pendulums"
        yield (
            "Seismic overturning",
            f"E's axial load and moment are reduced by {share:.0%} in bearing, overturning and uplift "
            f"({REDUCTION_CLAUSE}). This needs {condition}",
        )


def _method(each: Foundation, system: System) -> Iterator[Entry]:
    method = each.method
    yield "Self-weight", "Footing, pedestal and fill are dead load" if method.self_weight else "Left out everywhere"
    yield "Straight development", f"The {method.development} equation"
    yield "Excess steel", _excess_steel(each, citations(each.year, system)[Clause.EXCESS_STEEL])
    rests = "On the lower layer of bars (common practice)" if method.excess_steel else "On top of the bottom mat"
    yield "Dowels rest", rests
    beam = "The greater of the slab and beam minimums"
    yield (
        "Minimum reinforcement",
        (beam if method.minimum_steel == "beam" else "The slab minimum") + ", at each face in tension",
    )
    if each.bears_on_soil and each.soil.modulus:
        yield "Elastic settlement", ELASTIC_METHOD
    if each.bears_on_soil and each.soil.plate_test:
        yield "Plate-load test", PLATE_METHOD
    yield from type_of(each).criteria(each)


def _excess_steel(each: Foundation, clause: str) -> str:
    if not each.credits_mats:
        return "No credit is taken" + ", under a special seismic system" * each.method.excess_steel
    if not each.credits_dowels:
        return f"Shortens the development of the footing's own bars ({clause}), but not of dowels, which carry E"
    return f"Shortens development ({clause}), unless fy must be developed"
