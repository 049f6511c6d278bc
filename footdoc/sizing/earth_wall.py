"""What sizing may choose in a wall on a toe and a heel."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Self

from footdoc.codes import tms402
from footdoc.inputs.continuous import STRIP
from footdoc.inputs.earth_wall import EarthWall
from footdoc.sizing.bar_variables import STOCK_LENGTH, BarVariable, continuous_base
from footdoc.sizing.space import DesignSpace, DesignVariable, Scheme, continuous_schemes, steps
from footdoc.symbolic.dependence import Dimension, KeyPath
from footdoc.units.kinds import LENGTH, System

_TOP, _BOTTOM = ("stem", "top"), ("stem", "bottom")


class EarthWallSpace(DesignSpace[EarthWall]):
    """An open base is thickened for shear. Only if that cannot pass is there `steel_for_shear`."""

    def __init__(self, foundation: EarthWall, paths: Sequence[KeyPath], *, steel_for_shear: bool = False) -> None:
        self.steel_for_shear = steel_for_shear or ("thickness",) not in paths
        super().__init__(foundation, paths)
        if foundation.stem.material == "masonry" and _TOP in paths and _BOTTOM in paths:
            kept = (each for each in self.variables if each.paths != (_BOTTOM,))
            self.variables = [replace(each, paths=(_TOP, _BOTTOM)) if each.paths == (_TOP,) else each for each in kept]

    def fallback(self) -> Self | None:
        return None if self.steel_for_shear else type(self)(self.foundation, self.paths, steel_for_shear=True)

    def schemes(self, sized: EarthWall) -> list[Scheme]:
        """A basement wall that passes no moment to its footing may stand on a plain one."""
        is_pinned = sized.fixities == ("pinned",) and not (sized.stands_unbraced or sized.key)
        return continuous_schemes(self, sized) if is_pinned else [Scheme()]

    def plan_variables(self) -> Iterator[DesignVariable]:
        lengths, narrowed = steps(0, self.design.max_width, self.design.plan_step), self.design.narrows("max_width")
        for name in filter(self.is_open, ("toe", "heel")):
            yield DesignVariable(((name,),), lengths, Dimension.PLAN, "design.max_width", narrowed=narrowed)

    def thickness_variable(self, path: KeyPath) -> DesignVariable:
        """A stem's foot is at least a twelfth of its height. A key's depth resists sliding, as the plan does."""
        if path == ("thickness",):
            return super().thickness_variable(path)
        stem = self.foundation.stem
        if path[0] == "stem" and stem.material == "masonry":
            blocks = tuple(each - tms402.JOINT for each in (8, 10, 12, 16))
            return DesignVariable((path,), blocks, Dimension.THICKNESS, "the thickest block", "stem", LENGTH)
        at_foot = path == (_BOTTOM if stem.bottom else _TOP) and not (
            self.foundation.fixities or self.foundation.is_freestanding
        )
        dimension = Dimension.PLAN if path == ("key", "depth") else Dimension.THICKNESS
        found = self.thickness(path, least=max(6, stem.height / 12 * at_foot), most=96)
        if at_foot and stem.height / 12 > self.design.min_thickness:
            found = replace(found, lowest="A twelfth of the stem's height (common practice)")
        return replace(found, dimension=dimension, part=path[0])

    def bar_variables(self, sized: EarthWall, system: System) -> Iterator[BarVariable]:
        stem, strip = sized.stem, STRIP[system]
        for each in continuous_base(sized, sized.concrete, sized.width, strip, spaced_along=not sized.fixities):
            yield replace(each, for_shear=self.steel_for_shear)
        in_block, depth = stem.material == "masonry", stem.foot - (stem.cover or 2)
        upright = BarVariable(("stem", "bars"), stem.height + sized.thickness, strip, spaced=True, in_block=in_block)
        yield upright if in_block else replace(upright, max_depth=depth)
        front = replace(upright, path=("stem", "front_bars"), length=stem.height, optional=True)
        if not in_block or front.path in self.paths:
            yield replace(front, optional=not (sized.fixities and front.path in self.paths))
        yield replace(front, path=("stem", "horizontal_bars"), pieces=stem.height / STOCK_LENGTH)
        if sized.key:
            yield BarVariable(("key", "bars"), sized.key.depth + sized.thickness, strip, spaced=True, optional=True)
