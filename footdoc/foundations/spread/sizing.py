"""What sizing may choose in a spread footing."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from footdoc.codes.combination_text import family_of
from footdoc.foundations.spread.model import Spread
from footdoc.sizing.bar_variables import BarVariable, dowels, mats
from footdoc.sizing.space import DesignSpace, DesignVariable, Scheme
from footdoc.units.kinds import System


class SpreadSpace(DesignSpace[Spread]):
    def plan_variables(self) -> Iterator[DesignVariable]:
        base = self.foundation.column_base
        x, y = (base.footprint(axis) + 2 * abs(getattr(base.column, f"offset_{axis}")) for axis in "xy")
        return self.rectangle((), (x, y))

    def bar_variables(self, sized: Spread, system: System) -> Iterator[BarVariable]:
        yield from mats(sized.concrete, (), (sized.length, sized.width), sized.thickness)
        yield dowels(sized.column, ("column",))

    def schemes(self, sized: Spread) -> Sequence[Scheme]:
        plain = self.may_be_plain(sized, ("bars", "x"), ("bars", "y")) and not self._is_lifted
        tops = [("top_bars", axis) for axis in "xy" if self.is_open("top_bars", axis) or not sized.top_bars.along(axis)]
        return [*[Scheme(without=(("bars",), ("bars", "x"), ("bars", "y"), *tops))] * plain, Scheme()]

    @cached_property
    def _is_lifted(self) -> bool:
        """Whether wind or an earthquake may lift the column. Nobody draws its footing with no bars."""
        loads = [(family_of(case), load.P) for table in self.foundation.load_tables for case, load in table.items()]
        dead = min((load for case, load in loads if case == "D"), default=0.0)
        if self.foundation.standing:
            return any(load < 0 for _, load in loads)
        return any(abs(load) > 0.9 * dead for case, load in loads if case in ("W", "E"))
