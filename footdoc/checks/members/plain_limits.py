"""The limits on where a plain concrete footing may be used."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

from footdoc.advice import Advised
from footdoc.checks.members.lengthwise import whole_area
from footdoc.checks.members.strip import BarGroup, ConcreteMember, Face, mat_keys
from footdoc.codes.aci318 import plain
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.materials import length
from footdoc.codes.bars import BarSet
from footdoc.codes.ibc import Section
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, at_most, compare, lacks_input, not_applicable
from footdoc.symbolic.dependence import BarRule, Dependence
from footdoc.symbolic.equation import GEOMETRY, Equation
from footdoc.symbolic.items import Status
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import AREA, LENGTH, SPAN, WHOLE_AREA

THICKNESS = Check(
    "minimum_depth",
    "Minimum thickness",
    Clause.PLAIN_THICKNESS,
    LENGTH,
    detailing=True,
    depends=Dependence(monotonic=True),
)
MINIMUM_BARS = Equation("A_s,min = 0.002*B*h", AREA, "Minimum reinforcement along the wall", Clause.PLAIN_SEISMIC)
_NUMBER_4 = 0.5 - 1e-3


@dataclass(frozen=True)
class PlainFooting:
    """What the limits depend on. `projection` is the maximum distance from a support to an edge.

    A wall's footing has a `width`, and may have bars `along` it, by face, and one at the top of its stem.
    """

    member: ConcreteMember
    projection: float
    width: float | None = None
    along: Mapping[Face, BarGroup] = field(default_factory=dict)
    stem_bars: BarSet | None = None


def check(checks: Checklist, footing: PlainFooting) -> None:
    checks.run(THICKNESS, partial(_thickness, footing))
    checks.run(seismic_check(footing), partial(seismic, footing))


def seismic_check(footing: PlainFooting) -> Check:
    keys = mat_keys("y")
    bars = (keys[Face.TOP],) if _lacks_top_bar(footing) else tuple(keys.values())
    depends = Dependence(rule=BarRule.MINIMUM_AREA, more_steel=bars if footing.width else (), must_be_checked=True)
    title, kind = "Seismic limits on plain concrete", WHOLE_AREA if footing.width else LENGTH
    return Check("plain_seismic", title, Clause.PLAIN_SEISMIC, kind, detailing=True, depends=depends)


def _thickness(footing: PlainFooting, trace: Trace) -> Outcome:
    thickness = footing.member.thickness
    thin = thickness < plain.minimum_thickness(trace.quiet) - 1e-6
    if thin and footing.member.settings.codes.dwelling and footing.projection <= thickness + 1e-6:
        title = "In a dwelling, for a footing that projects no more than its thickness"
        return compare(trace.given("h_min", length(trace, 6, 150), LENGTH, title, Section.PLAIN_DWELLING), thickness)
    return compare(plain.minimum_thickness(trace), thickness)


def seismic(footing: PlainFooting, trace: Trace) -> Outcome:
    """Check the seismic limits. The IBC extends ACI 318's to category C, and allows a footing that projects little."""
    codes, category = footing.member.settings.codes, footing.member.settings.seismic.known_category
    if category and category < ("C" if codes.building else "D"):
        return not_applicable(f"Seismic Design Category {category} puts no limit on plain concrete.")
    if codes.dwelling and not (footing.width and codes.building and category != "C"):
        clause = trace.cite(Section.PLAIN_SEISMIC if codes.building else Clause.PLAIN_SEISMIC)
        return not_applicable(f"This footing of a light-frame dwelling is exempt ({clause}).")
    limit = partial(_wall if footing.width else _isolated, footing)
    if not category:
        try:
            passes = limit(trace.quiet).status is Status.OK
        except Unsolvable:
            passes = False
        if not passes:
            return lacks_input(
                Advised(
                    "This footing is not allowed in the higher seismic categories, and none is stated.",
                    "Give seismic.category.",
                )
            )
    return limit(trace)


def _isolated(footing: PlainFooting, trace: Trace) -> Outcome:
    if not (building := footing.member.settings.codes.building):
        raise Unsolvable(Advised("ACI 318 allows no plain footing under a column in category D, E or F.", "Add bars."))
    trace.note(f"Chapter 19 of {building} allows a plain footing that projects no more than its thickness.")
    return at_most(
        trace.given("ℓ_max", footing.projection, SPAN, "Longest projection", GEOMETRY), footing.member.thickness
    )


def _lacks_top_bar(footing: PlainFooting) -> bool:
    member = footing.member
    thick = member.thickness > 8 + 1e-6
    return bool(member.settings.codes.building) and thick and Face.TOP not in footing.along and not footing.stem_bars


def _wall(footing: PlainFooting, trace: Trace) -> Outcome:
    assert footing.width
    building, thickness = footing.member.settings.codes.building, footing.member.thickness
    groups = [group for group in footing.along.values() if group.diameter >= _NUMBER_4]
    in_stem = bool(building and footing.stem_bars and footing.stem_bars.bar.diameter >= _NUMBER_4)
    if sum(int(group.steel / group.bar.area + 1e-6) for group in groups) + in_stem < 2:
        raise Unsolvable(
            Advised("Two or more continuous bars, of size #4 (#13) or larger, must run along the wall.", "Add bars.y.")
        )
    if building and thickness > length(trace, 8, 203) + 1e-6 and len(footing.along) < 2:
        if not (in_stem and Face.BOTTOM in footing.along):
            raise Unsolvable(
                Advised(
                    "The IBC requires a bar at both the top and the bottom of a footing this thick.", "Add top_bars.y."
                )
            )
        trace.note(
            "The bar at the top of the stem wall stands for one at the top of the footing.", Section.PLAIN_SEISMIC
        )
    return compare(trace.solve(MINIMUM_BARS, B=footing.width, h=thickness), whole_area(trace, groups))
