"""The weights that a footing adds to its loads: its own, the fill, pedestals, surcharge, and buoyancy against them."""

from collections.abc import Mapping
from functools import cache

from footdoc.checks.loads import Loads
from footdoc.checks.members.strip import ConcreteMember
from footdoc.checks.stability.base import AreaLoad, Ground, LoadedColumn
from footdoc.inputs.footing import BelowGrade
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation
from footdoc.symbolic.trace import Trace
from footdoc.units.kinds import FORCE, LENGTH, PRESSURE, SPAN

SLAB_WEIGHT = Equation("q_slab = gamma*t", PRESSURE, "Weight of the slab", STATICS)
Area = tuple[float] | tuple[float, float]
"""An area, or the two sides of a rectangle."""


@cache
def _over(formula: str, sides: int) -> Equation:
    return Equation("W = " + formula.format("L*B" if sides == 2 else "L"), FORCE, "Weight", STATICS)


class SelfWeight:
    """Works out the weights on one thickness of footing. `tag` tells it from the foundation's other parts."""

    def __init__(
        self, trace: Trace, footing: BelowGrade, member: ConcreteMember, ground: Ground, tag: str = ""
    ) -> None:
        self.trace, self.footing, self.member, self.ground, self.tag = trace, footing, member, ground, tag
        self.own = footing.method.self_weight
        self.fill = self.own and footing.depth is not None and ground.depth - member.thickness > 1e-6
        if not self.own:
            trace.note("The weights of the footing, pedestal and fill are left out.")
        self.surcharge = self._dead_surcharge()

    def area_load(self, area: Area, what: str = "footing", at: float = ZERO) -> AreaLoad:
        ground, h, tag = self.ground, self.member.thickness, self.tag
        parts = []
        if self.own:
            gamma = self.member.materials.unit_weight
            parts.append(self._weigh(f"W_f{tag}", f"Weight of the {what}", "gamma*{}*h", area, gamma=gamma, h=h))
        if self.fill:
            parts.append(self._soil(f"W_s{tag}", "Weight of the fill", area))
        if self.surcharge:
            parts.append(self._weigh(f"W_q{tag}", "Dead surcharge", "q*{}", area, q=self.surcharge))
        dead = parts[0] if parts else ZERO
        if len(parts) > 1:
            dead = self.trace.total(f"W_fs{tag}", FORCE, "Total distributed weight", [(1, part) for part in parts])
        live = buoyancy = ZERO
        if self.footing.surcharge:
            q = self.trace.given("q_L", self.footing.surcharge, PRESSURE, "Live surcharge")
            live = self._weigh(f"W_L{tag}", "Live surcharge", "q*{}", area, q=q)
        if water := ground.water:
            self.trace.note("Buoyancy takes the factor of H: 1 in service combinations, and 1.6 in those for strength.")
            head = {"gamma": water.unit_weight, "D_f": ground.depth, "z_w": water.depth}
            buoyancy = self._weigh(f"U_w{tag}", "Buoyancy, at high water", "gamma*(D_f - z_w)*{}", area, **head)
        return AreaLoad(what[0].upper() + what[1:], dead, live, buoyancy, at)

    def column(
        self, loads: Loads, at: Mapping[str, float], area: float, height: float, unit_weight: float | None = None
    ) -> LoadedColumn:
        """A column's loads, with the weight of its pedestal.

        `area` and `height` are those of what stands on the footing below the loads.
        """
        trace, name, lever = self.trace, loads.name, self.member.thickness
        of = name and f", {name}"
        if height and (loads.has("Vx") or loads.has("Vy")):
            terms = [(1, lever), (1, height)]
            lever = trace.total(f"z_{name}" if name else "z", SPAN, f"Height of the loads{of}", terms, GEOMETRY)
        pedestal, displaced = ZERO, []
        if self.own and height:
            gamma = unit_weight or self.member.materials.unit_weight
            pedestal = self._weigh(
                f"W_p{name}", f"Weight of the pedestal{of}", "gamma*{}*h", (area,), gamma=gamma, h=height
            )
        if self.fill:
            displaced.append(self._soil(f"W_v{name}", f"Displaced fill{of}", (area,)))
        if self.surcharge:
            displaced.append(self._weigh(f"W_vq{name}", f"Displaced surcharge{of}", "q*{}", (area,), q=self.surcharge))
        net = pedestal
        if displaced:
            terms = [(1, pedestal), *((-1, each) for each in displaced)]
            net = trace.total(f"W_c{name}", FORCE, f"Net weight at the support{of}", terms)
        return LoadedColumn(loads, at, height, lever, net, pedestal)

    def _weigh(self, symbol: str, title: str, formula: str, area: Area, **operands: float) -> float:
        return self.trace.solve(
            _over(formula, len(area)), symbol, title, **dict(zip("LB", area, strict=False)), **operands
        )

    def _soil(self, symbol: str, title: str, area: Area) -> float:
        operands = {"gamma": self.ground.unit_weight, "D_f": self.ground.depth, "h": self.member.thickness}
        return self._weigh(symbol, title, "gamma*{}*(D_f - h)", area, **operands)

    def _dead_surcharge(self) -> float:
        trace, footing, parts = self.trace, self.footing, []
        if footing.slab:
            slab = trace.given("t_slab", footing.slab, LENGTH, "Slab on grade")
            parts.append(trace.solve(SLAB_WEIGHT, gamma=self.member.materials.unit_weight, t=slab))
        if footing.dead_surcharge:
            parts.append(trace.given("q_D", footing.dead_surcharge, PRESSURE, "Dead surcharge"))
        if len(parts) > 1:
            return trace.total("q_sD", PRESSURE, "Slab and dead surcharge", [(1, part) for part in parts])
        return parts[0] if parts else ZERO
