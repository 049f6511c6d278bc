"""What each pad of a strap footing carries. Each bears evenly along x, and the strap does not bear."""

import math
from collections.abc import Sequence

from footdoc.checks.beam.statics import Beam
from footdoc.checks.loading import LoadCombination
from footdoc.checks.stability import overturning
from footdoc.checks.stability.pressure import Pressure, base_moment, distribute, even_weight, net_load, vertical_load
from footdoc.foundations.strap.layout import DistributedLoad, Layout, Pad
from footdoc.mechanics.polygon import Polygon, Resultant
from footdoc.symbolic.checks import Outcome
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation, Value
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.kinds import FORCE, MOMENT, SPAN

COUPLE = Equation("F_M = M/l", FORCE, "Force on the pads from the moments", STATICS)
PART = Equation("F = F_whole*t/L", FORCE, "Force beyond the section", STATICS)


class Reactions:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.beam = Beam(layout.base.plan[0], tuple(pad.line for pad in layout.pads), self._spread)

    def _couple(self, trace: Trace, combination: LoadCombination) -> float:
        terms = [(1, self.beam.column_moment(trace, combination, line)) for line in self.beam.columns]
        if not any(term[1] for term in terms):
            return ZERO
        return trace.solve(COUPLE, M=trace.total("ΣM", MOMENT, "Both columns' moments", terms), l=self.layout.lever)

    def _weights(self, combination: LoadCombination) -> list[Product]:
        return [
            (*term, spread_load.share)
            for spread_load in self.layout.spread_loads
            for term in spread_load.area_load.terms(combination)
        ]

    def _forces(self, trace: Trace, combination: LoadCombination) -> dict[Pad, float]:
        trace = trace.under(combination)

        def work() -> dict[Pad, float]:
            outer, inner = self.layout.pads
            whole = vertical_load(trace, self.layout.base, combination)
            terms: list[Product] = [
                (1, net_load(trace, pad.line.column, combination), pad.share) for pad in (inner, outer)
            ]
            terms += [*self._weights(combination), (1, self._couple(trace, combination))]
            second = trace.total(combination.symbol(f"R_{inner.name}"), FORCE, f"Reaction under {inner.name}", terms)
            first = trace.total(
                combination.symbol(f"R_{outer.name}"), FORCE, f"Reaction under {outer.name}", [(1, whole), (-1, second)]
            )
            return {outer: first, inner: second}

        return trace.once((self, combination), work)

    def of(self, trace: Trace, combination: LoadCombination) -> dict[Pad, float]:
        """The soil's total force under each pad."""
        forces = self._forces(trace, combination)
        if lifted := next((pad for pad, force in forces.items() if force < 0), None):
            raise Unsolvable(f"No equilibrium: pad {lifted.name} lifts off the soil.")
        return forces

    def on_pads(self, quiet: Trace, combination: LoadCombination) -> list[tuple[Polygon, Resultant]]:
        """Each pad's plan and the load on it, whether or not that has equilibrium."""
        across = {pad: base_moment(quiet, pad.base, combination, pad.base.directions[1]) for pad in self.layout.pads}
        forces = self._forces(quiet, combination).items()
        return [(pad.base.outline.shapes[0], Resultant(force, 0.0, across[pad])) for pad, force in forces]

    def pressure(self, pad: Pad, trace: Trace, combination: LoadCombination) -> Pressure:
        def work() -> Pressure:
            force, y = self.of(trace, combination)[pad], pad.base.directions[1]
            turning = {y: base_moment(trace, pad.base, combination, y)}
            return distribute(
                trace.under(combination), pad.base, force, turning, even_weight(trace, pad.base, combination)
            )

        return trace.once((pad, combination), work)

    def uplift(self, trace: Trace, combination: LoadCombination) -> Outcome:
        """Check uplift of the second pad, which the first column's load levers up."""
        entries: list[tuple[overturning.Entry, bool]] = [(("", (1, self._couple(trace, combination)), None), False)]
        for pad in self.layout.pads:
            column = pad.line.column
            terms = [*(term for _, term in column.loads.cased(combination, "P")), (1, combination.dead, column.weight)]
            entries += [(("", term, pad.share), False) for term in terms]
        entries += [(("", term, None), False) for term in self._weights(combination)]
        up, down = (overturning.products(each) for each in overturning.sort(entries))
        driving = trace.total("P_up", FORCE, "Upward loads on the pad", up)
        resisting = trace.total("P_down", FORCE, "Downward loads on the pad", down)
        return overturning.stable(
            trace, driving, resisting, self.layout.footing.method.uplift_factor, "No load holds the pad down."
        )

    def _net(self, trace: Trace, combination: LoadCombination) -> Sequence[tuple[DistributedLoad, float]]:
        """The net upward force on each patch."""

        def work() -> list[tuple[DistributedLoad, float]]:
            forces, found = {pad.spread_load: force for pad, force in self.of(trace, combination).items()}, []
            for spread_load in self.layout.spread_loads:
                terms = [(-sign, *factors) for sign, *factors in spread_load.area_load.terms(combination)]
                net = forces.get(spread_load, ZERO)
                if any(map(math.prod, terms)):
                    net = trace.under(combination).total(
                        f"F_{spread_load.tag}", FORCE, f"{spread_load.area_load.title}: net upward", [(1, net), *terms]
                    )
                found.append((spread_load, net))
            return found

        return trace.once((self, combination, "net"), work)

    def _spread(self, trace: Trace, combination: LoadCombination, end: int, x: float, order: int) -> list[Product]:
        terms: list[Product] = []
        for spread_load, force in self._net(trace, combination):
            near, far = spread_load.ends[::end]
            if not force or (far - x) * end <= 1e-9:
                continue
            if (near - x) * end >= -1e-9:
                arms = [(end, spread_load.center), (-end, x)][::end]
                terms.append(
                    (1, force, trace.total(f"a_w{spread_load.tag}", SPAN, "Moment arm of the force", arms, GEOMETRY))
                    if order
                    else (1, force)
                )
                continue
            length = trace.total(
                f"t_{spread_load.tag}′",
                SPAN,
                "Length beyond the section",
                [(end, far), (-end, x)][::end],
                GEOMETRY,
            )
            part = trace.solve(PART, f"F_{spread_load.tag}′", F_whole=force, t=length, L=spread_load.length)
            terms.append((1, Value(0.5), part, length) if order else (1, part))
        return terms
