"""What the input of every shallow footing shares: its slab, its bars and its load cases."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Literal, Protocol

from pydantic import model_validator

from footdoc.advice import Advised
from footdoc.codes.bars import BarSet, each_way
from footdoc.codes.combination_text import family_of
from footdoc.codes.standing import is_standing
from footdoc.inputs.fields import Accepts, Bars, FieldError, Key, Reads, Size, Table, one_of, quantity, shown, under
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.keys import Auto, Resize, declare
from footdoc.inputs.loads import Load
from footdoc.inputs.restraint import Restraint
from footdoc.inputs.settings import Concrete, Settings
from footdoc.units.kinds import LENGTH, PRESSURE
from footdoc.units.table import KSF

AXES = ("x", "y")
SLACK = 1e-6
"""Lengths this close are equal, whatever units they were typed in."""
Thickness = Annotated[float, quantity(LENGTH, 4, 180)]
Angle = Literal[0, 90, 180]
Hook = Annotated[Angle, one_of(Angle)]
Surcharge = Annotated[float, quantity(PRESSURE, 0, 10 * KSF)]


def is_none(value: object) -> bool:
    return shown(value).strip('" ').lower() == "none"


def _plain(value: object) -> object:
    return None if is_none(value) else value


OrNone = Reads(_plain, accepts=Accepts(none=True))
"""Lets a key be "none", for plain concrete."""


class BothWays(Table):
    """Bars along x and y, for which one callout that ends in EW may stand."""

    @model_validator(mode="before")
    @classmethod
    def _each_way(cls, data: object) -> object:
        if bars := each_way(data):
            return {"x": bars, "y": bars}
        for axis, other in zip(AXES, AXES[::-1], strict=True) if isinstance(data, dict) else ():
            assert isinstance(data, dict)
            if bars := each_way(data.get(axis)):
                if (each_way(data.get(other)) or data.get(other, bars)) != bars:
                    raise ValueError(f"the {axis} bars say each way, but the {other} bars differ. Keep one.")
                return data | {"x": bars, "y": bars}
        return data


class Mat(BothWays):
    x: Bars | None = declare("Along x, as in 9 #6 or #6 @ 12 in", None, auto=Auto.COUNTED_BARS)
    y: Bars | None = declare("Along y", None, auto=Auto.COUNTED_BARS)

    def along(self, axis: str) -> BarSet | None:
        return self.x if axis == "x" else self.y


class Hooks(Table):
    x: Hook = declare("In degrees, at both ends of the bars along x", 0, auto=Auto.HOOKS)
    y: Hook = declare("The same, along y", 0, auto=Auto.HOOKS)


class EffectiveDepth(Table):
    x: Size | None = declare(
        "Of the bottom bars along x, in place of the computed one. Over 102% of that is NOT CHECKED", None
    )
    y: Size | None = declare("The same, along y", None)
    punching: Size | None = declare("The same, for two-way shear", None)


class BottomBars(BothWays):
    x: Bars = declare("Along x, evenly spaced, as in 9 #6 or #6 @ 12 in", auto=Auto.COUNTED_BARS)
    y: Bars = declare("Along y", auto=Auto.COUNTED_BARS)
    x_outer: Bars | None = declare(
        "For short bars: all those outside the central band. The others are then those inside it",
        None,
        resize=Resize.REMOVED,
    )
    y_outer: Bars | None = declare("The same, along y", None, resize=Resize.REMOVED)

    def diameter(self, axis: str) -> float:
        """The diameter of the thickest bars along an axis."""
        return float(max(bars.bar.diameter for name, bars in self if bars and name[0] == axis))


class ReinforcedSlab(Table):
    """A slab's thickness, and all that describes its bars but the bottom ones."""

    thickness: Thickness = declare("Overall", auto=Auto.THICKNESS)
    top_bars: Mat = declare("The top mat", Mat, auto=Auto.MAT)
    hooks: Hooks = declare("On the bottom bars", Hooks, auto=Auto.HOOKS)
    top_hooks: Hooks = declare("On the top bars", Hooks, auto=Auto.HOOKS)
    effective_depth: EffectiveDepth = declare("In place of the computed ones", EffectiveDepth)

    @property
    def needs_top_cover(self) -> bool:
        return bool(self.top_bars.x or self.top_bars.y or self.hooks.x or self.hooks.y)

    def plain_errors(self, *allowed: str) -> Iterator[FieldError]:
        """The keys that a plain footing may not have.

        `allowed` are the axes along which a plain footing may still have bars.
        """
        for table in ("top_bars", "hooks", "effective_depth"):
            for key, value in getattr(self, table):
                if value and (table != "top_bars" or key not in allowed):
                    yield (table, key), "the footing is plain concrete. Remove this key, or give it bottom bars."

    def stack_errors(self, concrete: Concrete, bottom: float) -> Iterator[FieldError]:
        """The errors of bars that do not fit in the thickness.

        `bottom` is the height that the bottom bars take up, above their cover.
        """
        top = sum(bars.bar.diameter for _, bars in self.top_bars if bars)
        if concrete.cover + bottom + (top + concrete.top_cover if top else 0) >= self.thickness:
            yield ("thickness",), "the bars and their cover do not fit in it. Make the footing thicker."
        for name, value in self.effective_depth:
            if (
                value is not None
                and value > self.thickness - (concrete.cover if name == "punching" else SLACK) + SLACK / 2
            ):
                yield ("effective_depth", name), "it leaves no room for the cover. Measure it to the bars' center."
        for axis in AXES:
            if getattr(self.top_hooks, axis) and not self.top_bars.along(axis):
                yield ("top_hooks", axis), f"there are no such bars. Add top_bars.{axis}, or remove the hook."


class TwoWayMats(Protocol):
    """A table that describes a slab with bars both ways."""

    @property
    def bars(self) -> BottomBars | None: ...
    @property
    def top_bars(self) -> Mat: ...
    @property
    def hooks(self) -> Hooks: ...
    @property
    def top_hooks(self) -> Hooks: ...
    @property
    def effective_depth(self) -> EffectiveDepth: ...


class Loaded(Foundation):
    """A foundation whose loads are given by case."""

    slab: Annotated[float, quantity(LENGTH, 0, 48)] = declare("The thickness of a concrete slab on grade above", 0.0)
    restraint: Restraint = declare("A slab or tie that takes the shear at the top of the pedestal", Restraint)

    @property
    def load_tables(self) -> list[Mapping[str, Load]]:
        """Every load that may act, by case."""
        raise NotImplementedError

    def cases_of(self, *tables: Mapping[str, Load]) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys(
                case for loads in tables for case, load in loads.items() if not is_standing(case) and load.acts
            )
        )

    @property
    def cases(self) -> tuple[str, ...]:
        return self.cases_of(*self.load_tables)

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        yield from under(("restraint",), self.restraint.errors())


class BelowGrade(Loaded):
    """A foundation in the ground, with what lies on grade above it."""

    dead_surcharge: Surcharge = declare("Dead load on grade", 0.0)
    surcharge: Surcharge = declare("Live load on grade", 0.0)

    def cases_of(self, *tables: Mapping[str, Load]) -> tuple[str, ...]:
        """The cases that act. A surcharge is live load, and acts with each case of L."""
        cases = super().cases_of(*tables)
        return (*cases, *["L"] * bool(self.surcharge and "L" not in map(family_of, cases)))

    @property
    def overburden_depth(self) -> float:
        """From grade to the top of the face that takes passive pressure."""
        raise NotImplementedError

    def notices(self) -> Iterator[str]:
        yield from super().notices()
        if not self.method.stacked_factors and max(self.method.sliding_factor, self.method.overturning_factor) > 1.5:
            yield Advised(
                "The factors of safety for sliding and overturning do not apply on top of 0.6D.",
                "If the geotechnical report means them to, set method.stacked_factors.",
            )
        if self.bears_on_soil and any(load.Vx or load.Vy for loads in self.load_tables for load in loads.values()):
            yield from self.frost_notices(self.overburden_depth)


class Footing(BelowGrade, ReinforcedSlab):
    @property
    def base_depth(self) -> float:
        """From grade to the bottom of the footing."""
        return self.thickness if self.depth is None else self.depth

    @property
    def overburden_depth(self) -> float:
        return self.base_depth - self.thickness

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        yield from depth_errors(self, self.depth, [self.thickness])


def depth_errors(settings: Settings, depth: float | None, thicknesses: Sequence[float]) -> Iterator[FieldError]:
    if depth is None:
        return
    if depth < max(thicknesses) - SLACK:
        yield (
            ("depth",),
            "it is less than the thickness. Measure it from grade to the bottom of the footing, or leave it out.",
        )
    if depth > min(thicknesses) + SLACK and settings.method.self_weight and settings.soil.unit_weight is None:
        yield ("soil", "unit_weight"), "it is missing, and the fill over the footing needs it. Add it."


def mat_errors(
    slab: ReinforcedSlab, bars: BottomBars, plan: Mapping[str, float], concrete: Concrete, lift: float = 0.0
) -> Iterator[FieldError]:
    """The errors in the bars of a rectangular slab whose size along each axis is `plan`."""
    yield from slab.stack_errors(concrete, lift + sum(map(bars.diameter, AXES)))
    for axis, other in zip(AXES, AXES[::-1], strict=True):
        room, outer = plan[other] - 2 * concrete.cover, getattr(bars, f"{axis}_outer")
        yield from count_errors(("top_bars", axis), slab.top_bars.along(axis), room)
        if outer and room - plan[axis] <= outer.bar.diameter:
            message = "there is no room outside the central band, which only bars along the short side have."
            yield ("bars", f"{axis}_outer"), f"{message} Remove the key."
        else:
            yield from count_errors(("bars", axis), getattr(bars, axis), plan[axis] if outer else room)
            yield from count_errors(("bars", f"{axis}_outer"), outer, room - plan[axis])


def load_errors(*tables: Mapping[str, Load]) -> Iterator[FieldError]:
    if not any(load.acts for loads in tables for load in loads.values()):
        yield ("loads",), "there is no load. Add one, such as loads.D.P."


def count_errors(key: Key, bars: BarSet | None, width: float, fewest: int = 2) -> Iterator[FieldError]:
    if bars and bars.number_across(width) < fewest:
        yield key, f"this makes fewer than {fewest} bars across the footing. Give at least {fewest}."
    elif bars and bars.number_across(width) * bars.bar.diameter > width:
        yield key, "so many bars do not fit side by side. Check the count and the footing's size."


def spacing_errors(key: Key, bars: BarSet | None) -> Iterator[FieldError]:
    if bars and not bars.spacing:
        yield key, 'these bars repeat along the wall. Give their spacing, as in "#5 @ 12 in".'
