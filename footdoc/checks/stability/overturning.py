"""Overturning and uplift under service loads."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from footdoc.checks.loading import LoadCombination
from footdoc.checks.loads import load_symbol
from footdoc.checks.stability.base import SIGNS, Base, Direction
from footdoc.codes.combinations import TYPED
from footdoc.inputs.settings import Method
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Extras, Outcome, compare
from footdoc.symbolic.dependence import ON_AREA
from footdoc.symbolic.equation import GEOMETRY, PRACTICE, STATICS, ZERO, Equation, Value
from footdoc.symbolic.items import Moment, MomentSum, MomentTable, Table, Term
from footdoc.symbolic.rounding import printed
from footdoc.symbolic.trace import Product, Trace
from footdoc.symbolic.typeset import TEXT
from footdoc.units.kinds import FORCE, MOMENT, NUMBER, SPAN, System

UPLIFT = Check("uplift", "Uplift", STATICS, FORCE, depends=ON_AREA)
SAFETY = Equation("FS = R/D", NUMBER, "Factor of safety", STATICS)
HALF = Equation("a = L/2", SPAN, "Arm", GEOMETRY)

Entry = tuple[str, Product, float | None]
"""A row of a table of forces: what it is, the factors of its force, and its arm. With no arm it is a moment."""
Vertical = tuple[str, Product, dict[str, float], bool]
"""A vertical load: its name, its factors, where it acts, and whether it only lessens the weight above."""
Sum = tuple[Sequence[Entry], float]
"""Some rows, and the sum of their moments."""


def check(checks: Checklist, base: Base, service: Sequence[LoadCombination]) -> None:
    several = len(base.columns) > 1
    for along in base.directions:
        overturning = Check(
            f"overturning.{along.name}",
            f"Overturning along {along.name}",
            STATICS,
            MOMENT,
            always=several and not along.index,
            depends=ON_AREA,
        )
        checks.run_each_at(overturning, service, tuple(SIGNS), partial(_overturning, base, along))
    checks.run_each(replace(UPLIFT, always=several), service, partial(_uplift, base))


def required_factor(trace: Trace, method: Method, factor: float, combination: LoadCombination) -> float:
    """The factor of safety for sliding or overturning. A combination that reduces D holds a margin of its own."""
    dead = combination.basic.written_dead
    if method.stacked_factors or not 0 < dead < 1:
        return factor
    if combination.basic.clause != TYPED:
        trace.note("The reduced dead load is the margin, so the factor of safety is 1.0.", PRACTICE)
        return 1.0
    words = f"{factor:g} times the factor on D, and at least 1.0"
    trace.note(f"The reduced dead load is part of the margin, so the factor of safety is {words}.", PRACTICE)
    return max(round(factor * dead, 6), 1.0)


def stable(
    trace: Trace, driving: float, resisting: float, factor: float, lacking: str, values: Extras | None = None
) -> Outcome:
    safety = {"safety_factor": (trace.solve(SAFETY, R=resisting, D=driving) if driving > 0 else None, NUMBER)}
    return compare(driving, resisting, factor=factor, values={**safety, **(values or {})}, lacking=lacking)


def verticals(base: Base, combination: LoadCombination) -> Iterator[Vertical]:
    for column in base.columns:
        of, at = column.name and f" at {column.name}", dict(column.at)
        for case, term in column.loads.cased(combination, "P"):
            yield f"Load {case}{of}", term, at, False
        yield f"Pedestal, net of displaced fill{of}", (1, combination.dead, column.weight), at, True
    for area_load in base.area_loads:
        titles = (f"{area_load.title} and overburden", "Live surcharge", "Buoyancy")
        for title, term in zip(titles, area_load.terms(combination), strict=True):
            yield title, term, {"x": area_load.at}, False


def _acting(trace: Trace, base: Base, combination: LoadCombination) -> list[Vertical]:
    found = (each for each in verticals(base, combination) if math.prod(each[1]))
    if combination.basic.dead_part and combination.basic.transient:
        return list(_with_uplift_apart(trace, base, combination, found))
    return trace.quiet.once((base, combination, _acting), lambda: list(found))


def _with_uplift_apart(
    trace: Trace, base: Base, combination: LoadCombination, found: Iterable[Vertical]
) -> Iterator[Vertical]:
    """The file's combination gives a net load, but a factor of safety applies to all of the uplift within it."""
    standing = combination.basic.standing
    by_title = {f"Load {standing.case}{each.name and f' at {each.name}'}": each for each in base.columns if standing}
    for title, term, at, kept in found:
        dead = (column := by_title.get(title)) and column.loads.dead_part(combination)
        if not (column and dead and math.prod(term) < math.prod(dead) > 0):
            yield title, term, at, kept
            continue
        symbol, of = load_symbol("P", column.name, "lift"), column.name and f" at {column.name}"
        lift = trace.total(symbol, FORCE, "Uplift within the combination", [dead, (-term[0], *term[1:])])
        yield from ((f"Dead load{of}", dead, at, kept), (f"Uplift{of}", (-1, lift), at, kept))


def sort(entries: Iterable[tuple[Entry, bool]]) -> tuple[list[Entry], list[Entry]]:
    """Split forces into those that drive, with their sign turned, and those that resist.

    A flag keeps one among the latter.
    """
    driving, resisting = [], []
    for (title, term, arm), kept in entries:
        effect = math.prod(term) * (1 if arm is None else arm)
        if effect < 0 and not kept:
            driving.append((title, (-term[0], *term[1:]), arm))
        elif effect:
            resisting.append((title, term, arm))
    return driving, resisting


def products(entries: Sequence[Entry]) -> list[Product]:
    return [term if arm is None else (*term, arm) for _, term, arm in entries]


def table(driving: Sum, resisting: Sum, system: System) -> Table:
    sums = _moments("Overturning", *driving, system), _moments("Resisting", *resisting, system)
    rows = tuple(
        (
            each.title,
            *(map(TEXT.number, each.factors) if each.factors else ("", "")),
            TEXT.number(each.value),
            own.title,
        )
        for own in sums
        for each in own.moments
    )
    return MomentTable("Forces, arms and moments", ("Load", "Force", "Arm", "Moment", "Effect"), rows, sums=sums)


def _moments(title: str, entries: Sequence[Entry], total: float, system: System) -> MomentSum:
    moments = []
    for name, term, arm in entries:
        force = math.prod(term)
        factors = () if arm is None else (printed(force, FORCE, system), printed(arm, SPAN, system))
        moments.append(Moment(name, factors, printed(force * (1 if arm is None else arm), MOMENT, system)))
    assert isinstance(total, Value)
    return MomentSum(title, tuple(moments), Term(total.symbol, printed(total, MOMENT, system), total.origin))


def _overturning(base: Base, along: Direction, trace: Trace, combination: LoadCombination, sign: int) -> Outcome:
    name, side = along.name, SIGNS[sign] + along.name
    turning = [
        term for column in base.columns for term in column.loads.applied(trace, combination).turning(name, column.lever)
    ]
    moment = trace.total(
        "M_a", MOMENT, f"Applied moment, toward {side}", [(sign * term[0], *term[1:]) for term in turning]
    )
    to_center = (
        along.edges[sign] if along.edges else trace.solve(HALF, f"a_{name}", "Moment arm to the center", L=along.span)
    )
    arms: dict[float, float] = {0.0: to_center}
    entries: list[tuple[Entry, bool]] = [(("Applied moments and shears", (-1, moment), None), False)]
    for title, term, at, kept in _acting(trace, base, combination):
        if (place := at.get(name, ZERO)) not in arms:
            terms = [(1, to_center), (-sign, place)]
            arms[place] = trace.total(f"a_{len(arms)}", SPAN, f"Moment arm, {side} edge", terms, GEOMETRY)
        entries.append(((title, term, arms[place]), kept))
    over, under = sort(entries)
    alone = moment > 0 and len(over) == 1
    driving = moment if alone else trace.total("M_o", MOMENT, f"Overturning moment, {side} edge", products(over))
    resisting = trace.total("M_r", MOMENT, f"Resisting moment, {side} edge", products(under))
    if len(base.columns) > 1:
        trace.show(lambda: table((over, driving), (under, resisting), trace.system))
    factor = required_factor(trace, base.settings.method, base.settings.method.overturning_factor, combination)
    return stable(trace, driving, resisting, factor, "No load resists the overturning.")


def _uplift(base: Base, trace: Trace, combination: LoadCombination) -> Outcome:
    up, down = sort(((title, term, None), kept) for title, term, _, kept in _acting(trace, base, combination))
    clause = combination.basic.clause
    driving = trace.total("P_up", FORCE, "Upward loads", products(up), clause)
    resisting = trace.total("P_down", FORCE, "Downward loads", products(down), clause)
    return stable(trace, driving, resisting, base.settings.method.uplift_factor, "No load holds the footing down.")
