"""The loads that one column or wall brings, by load case and summed under a combination."""

import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property, lru_cache

from footdoc.checks.loading import LoadCombination
from footdoc.codes.combination_text import DEAD_CASES
from footdoc.codes.standing import is_standing, name_of
from footdoc.inputs.loads import Load, Support
from footdoc.symbolic.equation import Value
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, MOMENT

COMPONENTS = {
    "P": (FORCE, "Axial load"),
    "Vx": (FORCE, "Shear along x"),
    "Vy": (FORCE, "Shear along y"),
    "Mx": (MOMENT, "Moment about x"),
    "My": (MOMENT, "Moment about y"),
}
_MAX_KEPT = 8
_TURNS = {"x": ("My", 1), "y": ("Mx", -1)}
"""The moment that acts along each axis, and the sign with which it compresses the + edge."""


def load_symbol(component: str, *tags: str) -> str:
    subscripts = ",".join(filter(None, (component[1:], *tags)))
    return f"{component[0]}_{subscripts}" if subscripts else component


@dataclass(frozen=True)
class Applied:
    """The loads on the top of the pedestal under one combination."""

    values: Mapping[str, float]

    @property
    def axial(self) -> float:
        return self.values["P"]

    def shear(self, axis: str) -> float:
        return self.values[f"V{axis}"]

    def turning(self, axis: str, below: float) -> list[Product]:
        """The terms of the moment that compresses the + edge, at a level this far below the loads."""
        name, sign = _TURNS[axis]
        return [(sign, self.values[name]), (1, self.shear(axis), below)]


@lru_cache(maxsize=1024)
def _tag(case: str) -> str:
    """A subscript, which for one of the file's combinations is as much of its name as fits."""
    return (
        re.sub(r"[^A-Za-z0-9.+():-]", "", re.sub(r"(?<=\d)[ _]+(?=\w)", ":", name_of(case)))[:24] or "LC"
        if is_standing(case)
        else case
    )


def _introduced(cases: Mapping[str, Load], name: str) -> dict[str, dict[str, Value]]:
    return {
        component: {
            case: Value(getattr(load, component), load_symbol(component, name, _tag(case)), kind)
            for case, load in cases.items()
            if getattr(load, component)
        }
        for component, (kind, _) in COMPONENTS.items()
    }


class Loads:
    """The table of loads introduces these values. `name` is the column's, if there are several.

    With `supports`, a combination says whose loads act, and `cases` add to them. The shear along each of the
    `restrained` axes goes into a slab or a tie, and never reaches the foundation.
    """

    def __init__(
        self,
        cases: Mapping[str, Load],
        name: str = "",
        supports: Sequence[Support] = (),
        restrained: Iterable[str] = (),
    ) -> None:
        self.name = name
        self.restrained = {f"V{axis}" for axis in restrained}
        self.cases = {case: load for case, load in cases.items() if load.acts}
        self.by_case = _introduced(self.cases, name)
        self.supports = {each.name: each.plus(self.cases) for each in supports}
        self._sums: dict[tuple[LoadCombination, str], float] = {}
        self._applied: dict[LoadCombination, Applied] = {}
        self._at: dict[object, dict[str, dict[str, Value]]] = {}

    def rows(self) -> list[tuple[str, str, Load]]:
        """Each load, after the name of its support or column and that of its case."""
        if not self.supports:
            return [(self.name, case, load) for case, load in self.cases.items()]
        return [
            (name, case + f" no. {number}" * (len(loads) > 1), load)
            for name, each in self.supports.items()
            for case, loads in each.cases.items()
            for number, load in enumerate(loads, 1)
            if load.acts
        ]

    def has(self, component: str) -> bool:
        return component not in self.restrained and component in self._acting

    @cached_property
    def _acting(self) -> set[str]:
        return {name for _, _, load in self.rows() for name in COMPONENTS if getattr(load, name)}

    @cached_property
    def unrestrained(self) -> "Loads":
        """The same loads above any restraint, where all of their shear acts."""
        if not self.restrained:
            return self
        whole = copy(self)
        whole.restrained, whole._sums, whole._applied = set(), {}, {}
        return whole

    def under(self, combination: LoadCombination) -> dict[str, dict[str, Value]]:
        """The unfactored loads that act under a combination, by component and case."""
        if not self.supports:
            return self.by_case
        if (key := (combination.support, combination.variant)) not in self._at:
            chosen, cases = dict(combination.variant), self.supports[combination.support].cases
            self._at[key] = _introduced({case: loads[chosen.get(case, 0)] for case, loads in cases.items()}, self.name)
        return self._at[key]

    def cased(self, combination: LoadCombination, component: str) -> list[tuple[str, Product]]:
        """Each case that acts, with its load and its factor."""
        if component in self.restrained:
            return []
        loads, bare = self.under(combination)[component], combination.live_on and self.name not in combination.live_on
        scaled = combination.reduction or combination.cut
        return [
            (case, (sign, *(combination.share_of(case, component, self.name) if scaled else ()), factor, loads[case]))
            for case, sign, factor in (combination.without_live if bare else combination.factors)
            if case in loads
        ]

    def dead(self, combination: LoadCombination) -> list[Product]:
        """The terms of the axial load that are known to be dead load."""
        terms = [term for case, term in self.cased(combination, "P") if case in DEAD_CASES]
        return [*terms, *filter(None, [self.dead_part(combination)])]

    def dead_part(self, combination: LoadCombination) -> Product | None:
        """The dead load within the axial load of one of the file's own combinations, if another gives it."""
        part, loads = combination.basic.dead_part, self.under(combination)["P"]
        return (1, Value(round(part[1], 6)), loads[part[0]]) if part and part[0] in loads else None

    def component(self, trace: Trace, combination: LoadCombination, component: str) -> float:
        if trace is trace.quiet and (known := self._sums.get((combination, component))) is not None:
            return known
        (kind, title), terms = COMPONENTS[component], [term for _, term in self.cased(combination, component)]
        symbol = combination.symbol(load_symbol(component, self.name))
        title += self.name and f", {self.name}"
        found = trace.under(combination).total(symbol, kind, title, terms, combination.basic.clause)
        if trace is trace.quiet:
            self._sums[combination, component] = found
        return found

    def applied(self, trace: Trace, combination: LoadCombination) -> Applied:
        def work() -> Applied:
            return Applied({name: self.component(trace, combination, name) for name in COMPONENTS})

        if trace is not trace.quiet:
            return trace.once((self, combination), work)
        if (known := self._applied.get(combination)) is None:
            known = self._applied[combination] = work()
        return known


class LoweredLoads(Loads):
    """Loads that act `drop` above the concrete, with the moment of their shear."""

    def __init__(self, cases: Mapping[str, Load], supports: Sequence[Support], drop: float) -> None:
        super().__init__(cases, "", supports)
        self.drop = drop

    def has(self, component: str) -> bool:
        return super().has(component) or any(
            component == name and f"V{axis}" in self._acting for axis, (name, _) in _TURNS.items()
        )

    def cased(self, combination: LoadCombination, component: str) -> list[tuple[str, Product]]:
        found = super().cased(combination, component)
        for axis, (name, sign) in _TURNS.items():
            for case, (own, *factors) in super().cased(combination, f"V{axis}") if name == component else ():
                found.append((case, (sign * own, *factors, self.drop)))
        return found


_kept: dict[tuple[object, ...], tuple[object, Loads]] = {}


def loads_of(
    cases: Mapping[str, Load], name: str = "", supports: Sequence[Support] = (), restrained: Iterable[str] = ()
) -> Loads:
    """The `Loads` of these very tables. The last few are kept with their sums, which no size changes."""
    key = id(cases), name, id(supports), *restrained
    if not (found := _kept.get(key)):
        if len(_kept) >= _MAX_KEPT:
            _kept.clear()
        found = _kept[key] = (cases, supports), Loads(cases, name, supports, restrained)
    return found[1]
