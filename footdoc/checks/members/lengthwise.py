"""Shrinkage and temperature bars, which cross those that carry moment."""

from collections.abc import Iterable, Sequence

from footdoc.advice import Advised
from footdoc.checks.members.strip import BarGroup, ConcreteMember, mat_keys
from footdoc.codes.aci318 import detailing
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, at_most, compare
from footdoc.symbolic.dependence import BarRule, Dependence
from footdoc.symbolic.equation import GEOMETRY
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA, LENGTH, WHOLE_AREA

SUBJECT = "The bars along a footing"


def steel_check(where: str) -> Check:
    depends = Dependence(rule=BarRule.MINIMUM_AREA, more_steel=tuple(mat_keys("y").values()))
    return Check(
        "minimum_steel.y",
        f"Minimum reinforcement {where}",
        Clause.SHRINKAGE,
        WHOLE_AREA,
        detailing=True,
        depends=depends,
        subject=SUBJECT,
    )


def check(
    checks: Checklist,
    member: ConcreteMember,
    width: float,
    bar_groups: Sequence[BarGroup],
    where: str = "along the wall",
) -> None:
    """Check the amount and spacing of shrinkage bars that lie in a section of this width."""

    def steel(trace: Trace) -> Outcome:
        required = detailing.shrinkage_steel(trace, member.materials, width, member.thickness)
        return compare(required, whole_area(trace, bar_groups), lacking=Advised(f"No bars run {where}.", "Add bars.y."))

    def spacing(trace: Trace, group: BarGroup) -> Outcome:
        return at_most(
            group.spacing,
            detailing.maximum_spacing(trace, member.materials, Clause.SHRINKAGE_SPACING, member.thickness),
        )

    checks.run(steel_check(where), steel)
    widest = Check(
        "maximum_spacing.y",
        f"Maximum spacing {where}",
        Clause.SHRINKAGE_SPACING,
        LENGTH,
        detailing=True,
        depends=Dependence(rule=BarRule.MAXIMUM_SPACING),
        subject=SUBJECT,
    )
    checks.run_at(widest, bar_groups, spacing)


def whole_area(trace: Trace, bar_groups: Iterable[BarGroup]) -> float:
    return trace.total("A_s,long", AREA, "Steel provided", [(1, group.steel) for group in bar_groups], GEOMETRY)
