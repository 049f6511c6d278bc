"""The unfactored loads on a foundation: those of one load case, and all those at one support."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from pydantic import AfterValidator

from footdoc.codes.combination_text import CASE_HELP, case_name
from footdoc.inputs.fields import Table, quantity
from footdoc.inputs.keys import declare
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

    def plus(self, other: "Load") -> "Load":
        return Load.model_construct(**{name: value + getattr(other, name) for name, value in self})


@dataclass(frozen=True)
class Support:
    """One support of a table of reactions.

    `cases` holds each case's load or, for an envelope or a case with steps, every load that it may stand for.
    """

    name: str
    cases: Mapping[str, tuple[Load, ...]]

    def plus(self, typed: Mapping[str, Load]) -> "Support":
        cases = dict(self.cases)
        for case, load in typed.items():
            cases[case] = tuple(each.plus(load) for each in cases.get(case, (Load(),)))
        return Support(self.name, cases)
