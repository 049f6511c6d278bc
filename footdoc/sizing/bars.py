"""The cheapest bars for a foundation whose dimensions are fixed.

Each trial takes the best bars that nothing known rules out, and each failure rules out more. Bars are never added
just to shorten their development.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from footdoc.checks import quantities
from footdoc.checks.quantities import Takeoff
from footdoc.codes.bars import Bar
from footdoc.inputs.foundation import Foundation
from footdoc.sizing.bar_choices import BarChoice, BarRules, preference
from footdoc.sizing.bar_variables import BarRole, BarVariable
from footdoc.sizing.trials import Finding, Rejected, TrialRunner
from footdoc.sizing.values import Values, changed, value_at
from footdoc.symbolic.dependence import BarRule, KeyPath
from footdoc.symbolic.items import Status

_MAX_TRIALS = 40


@dataclass(frozen=True, eq=False)
class _Floor:
    """An area that was needed at one depth. At a greater one it falls no faster than this power."""

    check: str
    ratio: float
    area: float
    depth: float
    power: float

    def at(self, depth: float) -> float:
        return self.area * min(1.0, math.pow(self.depth / depth, self.power))


@dataclass
class _BarSearch:
    """What the trials have shown about one set of bars."""

    rules: BarRules
    sizes: list[Bar]
    widest: float
    needed: bool
    floors: list[_Floor] = field(default_factory=list)
    banned: set[tuple[float, int]] = field(default_factory=set)
    futile: set[str] = field(default_factory=set)
    depth: float = 0.0
    mean: float = 0.0
    driver: tuple[float, str] = (0.0, "")
    options: dict[tuple[object, ...], list[BarChoice]] = field(default_factory=dict)
    """The choices that were found before, by what was known then."""

    @property
    def variable(self) -> BarVariable:
        return self.rules.variable

    def hooks(self, bar: Bar) -> list[int]:
        """The angles that are not ruled out for one size. Zero is a straight bar."""
        return [
            each for each in (0, 90, 180)[: 3 if self.variable.hook else 1] if (bar.diameter, each) not in self.banned
        ]


@dataclass(frozen=True)
class BarDesign:
    """The bars chosen for a foundation.

    `drivers` name, for each set of bars, the check that it comes nearest to failing.
    """

    values: Values
    cost: float
    drivers: dict[KeyPath, str]


class BarSelector:
    def __init__(
        self,
        foundation: Foundation,
        takeoff: Takeoff,
        bar_variables: Sequence[BarVariable],
        runner: TrialRunner,
        route: str = "",
    ) -> None:
        self._cost = partial(quantities.cost, takeoff, foundation.design, runner.system)
        self._foundation, self._runner, self._route = foundation, runner, route
        every = (BarRules(variable, foundation.design, runner.system) for variable in bar_variables)
        self._known = {  # each has its own objects for its sizes, by which a failure is traced to it
            rules.variable.path: _BarSearch(
                rules, list(map(replace, rules.sizes)), rules.widest, not rules.variable.optional
            )
            for rules in every
        }
        self._picks: dict[KeyPath, BarChoice] = {}
        self._raised: set[KeyPath] = set()
        self._failure: Finding | None = None

    def cheapest(self, ceiling: float) -> BarDesign | None:
        """None if it would cost more than `ceiling`. `Rejected` says why no bars will do."""
        for _ in range(_MAX_TRIALS):
            self._picks = self._pick()
            placing = sum(each.placing_cost for each in self._picks.values())
            if self._cost() + placing + sum(each.steel_cost for each in self._picks.values()) > ceiling:
                return None
            values, self._raised, self._failure = self.values(), set(), None
            for known in self._known.values():
                known.driver = 0.0, ""
            calculation = self._runner.concrete(changed(self._foundation, values), self._hear, self._route)
            if not self._failure:
                cost = self._cost(quantities.steel(calculation.describe().drawing)) + placing
                return BarDesign(values, cost, {path: known.driver[1] for path, known in self._known.items()})
        raise Rejected(self._failure)

    def values(self) -> Values:
        values: Values = dict.fromkeys(self._known)
        for path, pick in self._picks.items():
            values[path] = pick.bars
            if (hook := self._known[path].variable.hook) and pick.hook:
                values[hook] = pick.hook
        return values

    def _need(self, known: _BarSearch) -> None:
        known.needed = True
        for each in (self._known[path] for path in known.variable.brings if path in self._known):
            if not each.needed:
                self._need(each)

    def _pick(self) -> dict[KeyPath, BarChoice]:
        picks: dict[KeyPath, BarChoice] = {}
        for path, known in self._known.items():
            if not known.needed or path in picks or self._is_open(known.variable.under):
                continue
            above = [each for each in self._known.values() if each.needed and each.variable.under == path]
            under = known.variable.under
            given = value_at(self._foundation, under) if under and under not in self._known else None
            options = self._options(known, given.bar.diameter if given else 0.0)
            if not (choices := list(filter(None, (self._with_those_above(known, each, above) for each in options)))):
                raise Rejected(self._failure, None if self._failure else (path, "no bars fit. Check design.bar_sizes."))
            picks |= zip((path, *(each.variable.path for each in above)), min(choices, key=preference), strict=True)
        return picks

    def _with_those_above(self, lower: _BarSearch, first: BarChoice, above: Sequence[_BarSearch]) -> list[BarChoice]:
        """One layer, then the best of each that lies on it. It is empty if one of those does not fit."""
        bar, found = first.bars.bar, [first]
        for upper in above:
            options = self._options(upper, bar.diameter)
            if upper.variable.same_as_under and not (upper.variable.given or lower.variable.given):
                same = [each for each in options if each.bars.bar == bar]
                return self._matched((lower, upper), (first, *same)) if same else []
            if not options:
                return []
            found.append(options[0])
        return found

    def _matched(self, layers: Sequence[_BarSearch], choices: Sequence[BarChoice]) -> list[BarChoice]:
        """Two layers of one size of bar, with the same count and, where both may be chosen, the same hooks."""
        bar, count = choices[0].bars.bar, max(each.bars.count or 0 for each in choices)
        hooks = [each.hook for each in choices]
        if shared := [hook for hook in layers[0].hooks(bar) if hook in layers[1].hooks(bar)]:
            hooks = shared[:1] * 2
        return [
            known.rules.choice(replace(choice.bars, count=count), hook, beneath)
            for known, choice, hook, beneath in zip(layers, choices, hooks, (0.0, bar.diameter), strict=True)
        ]

    def _is_open(self, path: KeyPath | None) -> bool:
        return path in self._known and self._known[path].needed

    def _options(self, known: _BarSearch, beneath: float) -> list[BarChoice]:
        """The minimum amount and hook for each size of bar, best first."""
        state = (beneath, known.widest, known.depth, known.mean, len(known.sizes), len(known.banned), *known.floors)
        if state in known.options:
            return known.options[state]
        found = known.options[state] = []
        for bar in known.sizes:
            (depth, mean), hooks = known.rules.depths(bar, beneath), known.hooks(bar)
            if not hooks or depth <= known.depth + 1e-9 or mean <= known.mean + 1e-9:
                continue
            area = max((each.at(depth) for each in known.floors), default=0.0)
            if bars := known.rules.amount(bar, area, known.widest):
                found.append(known.rules.choice(bars, hooks[0], beneath))
        found.sort(key=lambda each: preference([each]))
        return found

    def _hear(self, finding: Finding) -> None:
        depends, outcome = finding.depends, finding.outcome
        judged = [
            each for each in self._known.values() if any(bar is own for bar in finding.bars for own in each.sizes)
        ]
        helpers = [
            each
            for each in self._known.values()
            if each.variable.path in depends.more_steel and not each.variable.given
        ]
        if not finding.fails:
            owners = [each for each in helpers[:1] if self._can_help(each, depends.rule)]
            self._note(finding, judged if depends.rule is BarRule.MAXIMUM_SPACING else owners)
            absent = [each for each in helpers[:1] if not each.needed and each.variable.role is not BarRole.DOWELS]
            if not (absent and outcome.status is Status.NOT_CHECKED):
                return
        self._failure = finding
        if not (self._place(finding, judged or helpers) or self._add(finding, helpers) or self._thin(finding)):
            raise Rejected(finding)
        self._pick()  # stops the solver at once if no bars are left

    def _can_help(self, known: _BarSearch, rule: BarRule) -> bool:
        """Only under 318-19 do main bars raise the strength in shear."""
        if rule is not BarRule.SHEAR or known.variable.role is BarRole.STIRRUPS:
            return True
        return self._foundation.year >= 2019 and known.needed and known.variable.for_shear

    def _note(self, finding: Finding, owners: Sequence[_BarSearch]) -> None:
        """A check that passes still tells the minimum area that would."""
        ratio = finding.outcome.ratio or 0.0
        for known in owners:
            if ratio and (pick := self._picks.get(known.variable.path)):
                known.driver = max(known.driver, (ratio, finding.check.title))
                if known.variable.hook and finding.depends.rule is BarRule.MINIMUM_AREA:
                    known.floors.append(self._floor(finding, known, pick))

    def _floor(self, finding: Finding, known: _BarSearch, pick: BarChoice) -> _Floor:
        rule, ratio = finding.depends.rule, finding.outcome.ratio or 1.5
        area, power = pick.area * ratio, 1.5
        if rule is BarRule.MINIMUM_AREA:
            power = -1.0 if known.variable.crowded or self._foundation.method.minimum_steel == "beam" else 0.0
        elif rule is BarRule.DOWEL_STRENGTH:  # uplift takes the first of the dowels' area
            area = pick.area * min(ratio**0.5, 1.3)
        elif rule is BarRule.SHEAR:
            area, power = pick.area * ratio ** (2 if known.variable.role is BarRole.STIRRUPS else 3), 6.0
        elif known.variable.hook and (required := finding.outcome.values.get("steel_required", (None,))[0]):
            area = max(area, required)
        return _Floor(finding.name, finding.outcome.ratio or math.inf, area * (1 - 1e-9), pick.depth, power)

    def _place(self, finding: Finding, owners: Sequence[_BarSearch]) -> bool:
        """Learn from a check of spacing, cover or fit."""
        rule, ratio = finding.depends.rule, finding.outcome.ratio
        if not owners or not (pick := self._picks.get(owners[0].variable.path)):
            return False
        if (known := owners[0]).variable.given and rule is not BarRule.HOOK_FIT:
            return False
        if rule is BarRule.MAXIMUM_SPACING and ratio:
            known.widest = min(known.widest, pick.spacing / ratio)
        elif rule is BarRule.HOOK_FIT and known.variable.hook:
            known.banned |= {(bar.diameter, pick.hook) for bar in known.sizes if bar.diameter >= pick.bars.bar.diameter}
        elif rule is BarRule.COVER:
            known.sizes = [bar for bar in known.sizes if bar.diameter < pick.bars.bar.diameter]
        elif rule is BarRule.CLEAR_SPACING:
            known.sizes = [bar for bar in known.sizes if bar is not pick.bars.bar]
        else:
            return False
        return True

    def _add(self, finding: Finding, helpers: Sequence[_BarSearch]) -> bool:
        """Ask more of the first set of bars that can help. What did not help is taken back."""
        name, rule, ratio = finding.name, finding.depends.rule, finding.outcome.ratio
        for known in helpers:
            path = known.variable.path
            if not self._can_help(known, rule) and known.needed and (path in self._raised or path not in self._picks):
                return True  # it was judged with less steel than the next trial has
            if name in known.futile or not self._can_help(known, rule):
                continue
            if path not in self._picks:
                self._need(known)
                return True
            earlier = [each for each in known.floors if each.check == name and each.ratio > 1]
            if (
                path not in self._raised
                and earlier
                and (ratio or math.inf) >= earlier[-1].ratio * (1 - 1e-4)
                and (ratio or known.variable.role is not BarRole.DOWELS)
            ):
                known.futile.add(name)
                known.floors.remove(earlier[-1])
                continue
            floor = self._floor(finding, known, self._picks[path])
            if (
                len(helpers) > 1
                and rule is BarRule.MINIMUM_AREA
                and not known.rules.amount(known.sizes[-1], floor.area, known.widest)
            ):
                continue
            known.floors.append(floor)
            self._raised.add(path)
            self._share(finding, [each for each in helpers if each is not known])
            return True
        return False

    def _share(self, finding: Finding, others: Sequence[_BarSearch]) -> None:
        """Spread a minimum area over each set of bars that counts toward it, such as the top and the bottom."""
        for each in others if finding.depends.rule is BarRule.MINIMUM_AREA and finding.outcome.ratio else ():
            if pick := self._picks.get(each.variable.path):
                floor = self._floor(finding, each, pick)
                if each.rules.amount(each.sizes[-1], floor.area, each.widest):
                    each.floors.append(floor)

    def _thin(self, finding: Finding) -> bool:
        """Rule out bars that are too thick: to develop, or to leave depth enough."""
        for path, pick in self._picks.items():
            known = self._known[path]
            if path in finding.depends.smaller_bars:
                if path not in self._raised:  # with too little steel, development can fail for that reason alone
                    crowded, own = pick.spacing < 6 * pick.bars.bar.diameter, pick.bars.bar.diameter
                    sizes = [
                        bar.diameter
                        for bar in known.sizes
                        if bar.diameter == own or (bar.diameter > own and not crowded)
                    ]
                    known.banned |= {(size, pick.hook) for size in sizes}
                return True
        for path, pick in self._picks.items():
            known = self._known[path]
            if path in finding.depends.deeper_bars and not known.variable.given:
                if finding.depends.mean_depth:
                    known.mean = max(known.mean, pick.mean)
                else:
                    known.depth = max(known.depth, pick.depth)
                return True
        return False
