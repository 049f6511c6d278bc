"""The unfactored loads on a foundation: those of one load case, and all those at one support."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Annotated

from pydantic import AfterValidator

from footdoc.codes.combination_text import CASE_HELP, case_name
from footdoc.codes.standing import Standing
from footdoc.inputs.fields import Table, quantity
from footdoc.inputs.keys import declare
from footdoc.mechanics.polygon import Point
from footdoc.units.kinds import FORCE, MOMENT

Force = Annotated[float, quantity(FORCE, -1e8, 1e8)]
Moment = Annotated[float, quantity(MOMENT, -1.2e10, 1.2e10)]


def _case(name: str) -> str:
    if not (case := case_name(name)):
        raise ValueError(f"there is no such load case. {CASE_HELP}")
    return case


Case = Annotated[str, AfterValidator(_case)]


class Load(Table):
    """What one load case puts on the top of the pedestal."""

    P: Force = declare("Axial load, positive down", 0.0)
    Vx: Force = declare("Shear toward +x", 0.0)
    Vy: Force = declare("Shear toward +y", 0.0)
    Mx: Moment = declare("Moment that compresses the −y edge", 0.0)
    My: Moment = declare("Moment that compresses the +x edge", 0.0)

    @property
    def acts(self) -> bool:
        return any((self.P, self.Vx, self.Vy, self.Mx, self.My))

    def in_axes_turned(self, angle: float) -> "Load":
        """The same load, in axes that are turned counterclockwise in plan."""
        cos, sin = round(math.cos(angle), 12), round(math.sin(angle), 12)
        shears = {"Vx": self.Vx * cos + self.Vy * sin, "Vy": self.Vy * cos - self.Vx * sin}
        moments = {"Mx": self.Mx * cos + self.My * sin, "My": self.My * cos - self.Mx * sin}
        return self.model_copy(update={name: value or 0.0 for name, value in (shears | moments).items()})

    def less(self, part: "Load") -> "Load":
        pairs = {name: (value, getattr(part, name)) for name, value in self}
        return self.model_copy(update={name: 0.0 if math.isclose(a, b) else a - b for name, (a, b) in pairs.items()})

    def plus(self, other: "Load") -> "Load":
        return Load.model_construct(**{name: value + getattr(other, name) for name, value in self})


@dataclass(frozen=True)
class Support:
    """One support of a table of reactions.

    `cases` holds each case's load or, for an envelope or a case with steps, every load that it may stand for.
    Where the file's own `combinations` are used, it holds those instead. A wall's loads are `per_length`.
    """

    name: str
    cases: Mapping[str, tuple[Load, ...]]
    combinations: tuple[Standing, ...] = ()
    position: Point | None = None
    per_length: bool = False

    def with_each(self, change: Callable[[Load], Load]) -> "Support":
        return replace(self, cases={case: tuple(map(change, loads)) for case, loads in self.cases.items()})

    def plus(self, typed: Mapping[str, Load]) -> "Support":
        cases = dict(self.cases)
        for case, load in typed.items():
            cases[case] = tuple(each.plus(load) for each in cases.get(case, (Load(),)))
        return replace(self, cases=cases)
