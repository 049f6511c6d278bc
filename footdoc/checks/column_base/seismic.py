"""The rules for a footing under a column or wall that carries E in Seismic Design Category D, E or F."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.reinforcement import against_minimum
from footdoc.checks.members.strip import Face, Strip
from footdoc.checks.stability.base import LoadedColumn
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.combination_text import family_of
from footdoc.codes.standing import is_standing
from footdoc.inputs.settings import Settings
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Outcome
from footdoc.symbolic.dependence import BarRule
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import AREA


def applies(settings: Settings, column: LoadedColumn) -> bool:
    if not settings.seismic.high_category:
        return False
    loads = column.loads
    typed = {case: (load,) for case, load in loads.cases.items()}
    return any(
        (family_of(case) == "E" or (is_standing(case) and settings.in_seismic_system))
        and any(load.acts for load in alternatives)
        for cases in (typed, *(support.cases for support in loads.supports.values()))
        for case, alternatives in cases.items()
    )


def under_e(settings: Settings, strength: Sequence[LoadCombination]) -> list[LoadCombination]:
    """The combinations that hold E, if the category is D, E or F."""
    return [each for each in strength if each.basic.seismic] if settings.seismic.high_category else []


def lifting(
    quiet: Trace, settings: Settings, column: LoadedColumn, strength: Sequence[LoadCombination]
) -> list[LoadCombination]:
    """Those of them that lift a column."""
    return [each for each in under_e(settings, strength) if column.axial(quiet, each) < 0]


def check_top_bars(
    checks: Checklist, strips: Sequence[Strip], column: LoadedColumn, strength: Sequence[LoadCombination]
) -> None:
    """A column that E lifts needs at least the minimum steel in the top of its footing, both ways."""
    quiet, settings = checks.trace.quiet, strips[0].member.settings
    if not (applies(settings, column) and (lifted := lifting(quiet, settings, column, strength))):
        return
    worst = min(lifted, key=partial(column.axial, quiet))
    for strip in strips:
        depends, clause = strip.on_area(Face.TOP, BarRule.MINIMUM_AREA), Clause.SEISMIC_TOP_BARS
        each = replace(strip, suffix=column.name).check(
            "seismic_steel", "Steel for seismic uplift", clause, AREA, Face.TOP, detailing=True, depends=depends
        )
        checks.run_each(each, [worst], partial(_top_bars, strip, column))


def _top_bars(strip: Strip, column: LoadedColumn, trace: Trace, combination: LoadCombination) -> Outcome:
    column.axial(trace, combination)
    trace.note("The earthquake lifts the column, so the top needs bars.", Clause.SEISMIC_TOP_BARS)
    return against_minimum(trace, strip, Face.TOP)
