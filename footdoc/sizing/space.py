"""A foundation's design space: the dimensions that the search may choose, and those that follow from them."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, Protocol, Self, TypeVar

from footdoc.checks.calculation import Calculation
from footdoc.checks.quantities import Takeoff
from footdoc.inputs.column_base import column_bases
from footdoc.inputs.continuous import Continuous
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.keys import Auto, key_at
from footdoc.sizing.bar_variables import BarVariable
from footdoc.sizing.trials import TrialRunner
from footdoc.sizing.values import Values, changed, value_at
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.dependence import Dimension, KeyPath
from footdoc.units.kinds import LENGTH, SPAN, Kind, System

F = TypeVar("F", bound=Foundation)

DEPTH = ("depth",)
_THICKEST_PLAIN = 16.0


@dataclass(frozen=True, eq=False)
class DesignVariable:
    """One dimension to choose from a rising list of `values`. It sets each of `paths`.

    It helps the checks that depend on its `dimension` and its `part`. `limit` says in words what ends its values, and
    `kind` gives the unit that the chosen one is written in.
    """

    paths: tuple[KeyPath, ...]
    values: tuple[float, ...]
    dimension: Dimension
    limit: str
    part: str = ""
    kind: Kind = SPAN
    narrowed: bool = False
    """Whether the project itself sets that limit."""
    lowest: str = "The minimum allowed"
    """Why it is no smaller than its first value."""

    @property
    def in_plan(self) -> bool:
        return self.dimension is not Dimension.THICKNESS

    @property
    def ordered(self) -> bool:
        """Whether a greater value is always stronger and costlier. Each count of piles has a layout of its own."""
        return self.dimension is not Dimension.COUNT

    @property
    def name(self) -> str:
        return " and ".join(".".join(path) for path in self.paths)


@dataclass(frozen=True)
class Scheme:
    """One way in which a foundation of given dimensions might pass, such as with no bars."""

    route: str = ""
    """What the solver is told, if it has several methods."""
    without: tuple[KeyPath, ...] = ()
    """The keys of the bars that are left out."""
    needs: tuple[KeyPath, ...] = ()
    """The bars that are there, though no check asks for them."""


def rounded_up(value: float, step: float) -> float:
    return math.ceil(value / step - 1e-9) * step


def steps(low: float, high: float, step: float) -> tuple[float, ...]:
    """The multiples of a step between two limits or, if there is none, the greater limit."""
    first = math.ceil(low / step - 1e-9)
    return tuple(n * step for n in range(first, math.floor(high / step + 1e-9) + 1)) or (max(low, high),)


class DesignSpace(Generic[F]):
    """The choices that are open in one foundation. Each type's subclass gives its plan and its bars."""

    def __init__(self, foundation: F, paths: Sequence[KeyPath]) -> None:
        self.foundation, self.paths, self.design = foundation, paths, foundation.design
        self._rectangles: list[tuple[KeyPath, KeyPath]] = []
        keys = {path: key_at(type(foundation), path) for path in paths}
        thicknesses = [path for path, key in keys.items() if key and key.auto is Auto.THICKNESS]
        self.variables = [*self.plan_variables(), *map(self.thickness_variable, thicknesses)]

    def plan_variables(self) -> Iterator[DesignVariable]:
        """The open sizes in plan."""
        raise NotImplementedError

    def bar_variables(self, sized: F, system: System) -> Iterator[BarVariable]:
        """Every set of bars that the foundation can have at these dimensions, whether it is open or not."""
        raise NotImplementedError

    def thickness_variable(self, path: KeyPath) -> DesignVariable:
        """The variable for one open thickness. By default it is a slab's, which must fit within a given depth."""
        depth, least = self.foundation.depth, self._for_anchors(path)
        if depth and depth < self.design.max_thickness:
            found = self.thickness(path, least=least, most=depth, limit="depth")
        else:
            found = self.thickness(path, least=least)
        return replace(found, lowest="The anchor rods, and their cover") if least > self.design.min_thickness else found

    def _for_anchors(self, path: KeyPath) -> float:
        """The thickness that keeps the end of every anchor rod above the bottom cover."""
        bases = (each for each in column_bases(self.foundation).values() if len(path) == 1 or each.name in path[1:2])
        reaches = (each.column.anchors.reach - (each.depth - each.thickness) for each in bases if each.column.anchors)
        return max((reach + self.foundation.concrete.cover for reach in reaches), default=0.0)

    def schemes(self, sized: F) -> Sequence[Scheme]:
        """The ways to try. The failure of the last one tells the search what to enlarge."""
        return (Scheme(),)

    def chosen_together(self, sized: F, runner: TrialRunner) -> tuple[Values, dict[KeyPath, str], float] | None:
        """Bars that the type chooses itself, in place of `bar_variables`: their values, reasons and volume."""
        return None

    def may_be_plain(self, sized: F, *main_bars: KeyPath) -> bool:
        """Whether these bars are open, in a footing thin enough that plain concrete would be drawn."""
        thin = self.slab_thickness(sized) <= _THICKEST_PLAIN + 1e-6
        return self.design.plain and thin and all(path in self.paths for path in main_bars)

    def following(self, sized: F) -> Values:
        """The open sizes, other than the depth, that follow from those that were chosen."""
        return {}

    def why_follows(self, path: KeyPath) -> str:
        """The reason to print for a size that follows from others."""
        return "The thickness, the frost depth or the minimum depth"

    def slab_thickness(self, sized: F) -> float:
        """The thickness that an open depth must at least equal."""
        return float(value_at(sized, ("thickness",)))

    def fallback(self) -> Self | None:
        """A wider space to search if nothing in this one passes."""
        return None

    def is_open(self, *path: str) -> bool:
        return path in self.paths

    def values_at(self, cell: Sequence[int]) -> Values:
        """Every open dimension, with each variable at the place in its values that `cell` gives."""
        values: Values = {
            path: each.values[place] for each, place in zip(self.variables, cell, strict=True) for path in each.paths
        }
        sized = changed(self.foundation, values)
        if DEPTH in self.paths and DEPTH not in values:
            least = max(sized.soil.frost_depth or 0, sized.soil.minimum_depth or 0, 12)
            values[DEPTH] = max(rounded_up(least, self.design.plan_step), self.slab_thickness(sized))
        return values | self.following(sized)

    def allowed_at(self, cell: Sequence[int]) -> Values | None:
        """The same, or None if a plan would be too slender."""
        values = self.values_at(cell)
        sides = (sorted(values[path] for path in pair) for pair in self._rectangles)
        return None if any(long > short * self.design.max_aspect * (1 + 1e-9) for short, long in sides) else values

    def thickness(
        self, path: KeyPath, *, least: float = 0.0, most: float | None = None, limit: str = "design.max_thickness"
    ) -> DesignVariable:
        """A thickness between the project's limits, or narrower ones."""
        most = min(most or math.inf, self.design.max_thickness)
        values = steps(min(max(least, self.design.min_thickness), most), most, self.design.thickness_step)
        narrowed = limit == "depth" or self.design.narrows("max_thickness")
        return DesignVariable((path,), values, Dimension.THICKNESS, limit, kind=LENGTH, narrowed=narrowed)

    def side(self, paths: Sequence[KeyPath], least: float, part: str = "", *, long: bool = False) -> DesignVariable:
        """A width or, if it is `long`, a length."""
        design = self.design
        most, limit = (design.max_length, "max_length") if long else (design.max_width, "max_width")
        values = steps(max(least, design.min_width), most, design.plan_step)
        return DesignVariable(
            tuple(paths), values, Dimension.PLAN, f"design.{limit}", part, narrowed=design.narrows(limit)
        )

    def rectangle(self, table: KeyPath, least: tuple[float, float], part: str = "") -> Iterator[DesignVariable]:
        """The open sides of a rectangle. A square is one variable."""
        length, width = (*table, "length"), (*table, "width")
        both = length in self.paths and width in self.paths
        if both and self.design.max_aspect == 1:
            yield self.side((length, width), max(least), part, long=self.design.max_length < self.design.max_width)
            return
        self._rectangles += [(length, width)] * both
        for path, size in zip((length, width), least, strict=True):
            if path in self.paths:
                yield self.side((path,), size, part, long=path == length)


class Sizable(Protocol[F]):
    """What sizing needs to know of a type of foundation."""

    @property
    def solve(self) -> Callable[[Checklist, F], Calculation]: ...

    @property
    def design_space(self) -> Callable[[F, Sequence[KeyPath]], DesignSpace[F]]: ...

    @property
    def takeoff(self) -> Callable[[F, System], Takeoff]: ...


def continuous_schemes(space: DesignSpace[Any], sized: Continuous) -> list[Scheme]:
    """A plain footing under a wall still has bars along it."""
    top = [("top_bars", "x")] * (space.is_open("top_bars", "x") or not sized.top_bars.x)
    plain = Scheme(without=(("bars", "x"), *top), needs=(("bars", "y"),))
    return [*[plain] * space.may_be_plain(sized, ("bars", "x")), Scheme()]
