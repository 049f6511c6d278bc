"""What sizing may choose in a wall footing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from footdoc.foundations.wall.model import Wall
from footdoc.inputs.continuous import STRIP
from footdoc.sizing.bar_variables import BarVariable, continuous_base, dowel_variable
from footdoc.sizing.space import DesignSpace, DesignVariable, Scheme, continuous_schemes
from footdoc.units.kinds import System


class WallSpace(DesignSpace[Wall]):
    def plan_variables(self) -> Iterator[DesignVariable]:
        if self.is_open("width"):
            wall = self.foundation.wall
            yield self.side([("width",)], wall.thickness + 2 * abs(wall.offset_x))

    def bar_variables(self, sized: Wall, system: System) -> Iterator[BarVariable]:
        yield from continuous_base(sized, sized.concrete, sized.width, STRIP[system], spaced_along=False)
        in_block = sized.wall.material == "masonry"
        yield replace(dowel_variable(("wall", "dowels"), STRIP[system]), spaced=True, in_block=in_block)

    def schemes(self, sized: Wall) -> Sequence[Scheme]:
        return continuous_schemes(self, sized)
