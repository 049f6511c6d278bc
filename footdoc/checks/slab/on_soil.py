"""Soil as a slab's reaction: shear and moment on a full-width cut, from the pressure less the weight above it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from footdoc.checks.loading import LoadCombination
from footdoc.checks.slab.slab import Axis, Region, Side
from footdoc.checks.stability.base import Base, Taper
from footdoc.checks.stability.pressure import Pressure, pressure
from footdoc.mechanics.overhang import Overhang
from footdoc.mechanics.polygon import Resultant, moments, resultant, within
from footdoc.symbolic.equation import GEOMETRY, STATICS, ZERO, Equation, Value
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, GRADIENT, LINE_FORCE, MOMENT, PRESSURE, SPAN

AT_CUT = {
    sign: Equation(f"q_s = q_e {mark} 2*dq*a/L", PRESSURE, "Net pressure at the section", STATICS)
    for sign, mark in ((1, "-"), (-1, "+"))
}
AT_CUT_LIFTED = Equation("q_s = q_e - q_max*a/L_c", PRESSURE, "Net pressure at the section", STATICS)
WEDGE_ARM = Equation("a_R = a - L_c/3", SPAN, "Moment arm of the soil force", STATICS)
TOE_LENGTH = Equation("t = a - (L - L_c)", SPAN, "Contact outside the section", GEOMETRY)
TOE_FORCE = Equation("R = q_max*B*t**2/(2*L_c)", FORCE, "Soil force outside the section", STATICS)
TOE_ARM = Equation("a_R = t/3", SPAN, "Moment arm of the soil force", STATICS)
AT_END = Equation("p_e = q*B", LINE_FORCE, "Net load per length, at the end", STATICS)
ORDINATE = {
    sign: Equation(f"p = (q_e {mark} k*g*a)*(B_1 + k*(B_2 - B_1)*a/L)", LINE_FORCE, "Net load per length", STATICS)
    for sign, mark in ((1, "-"), (-1, "+"))
}
SHIFT = Equation("Δq_o = 2*dq*x/L", PRESSURE, "Pressure from the moment there", STATICS)
INSIDE = Equation("R_o = q*b_x*b_y", FORCE, "Net upward force inside", STATICS)
INSIDE_MOMENT = Equation("M_o = dq*b_2*b_1**3/(6*L)", MOMENT, "Moment of the pressure inside", STATICS)

Shape = tuple[Equation, Equation]
"""The shear and the moment of one shape of load on a cantilever."""


def _shape(shear: str, moment: str) -> Shape:
    return Equation(f"V_u = {shear}", FORCE, "Shear", STATICS), Equation(f"M_u = {moment}", MOMENT, "Moment", STATICS)


UNIFORM = _shape("q*B*a", "q*B*a**2/2")
TRAPEZOID = _shape("(q_e + q_s)/2*B*a", "(2*q_e + q_s)/6*B*a**2")
SIMPSON = _shape("(p_e + 4*p_m + p_s)*a/6", "(p_e + 2*p_m)*a**2/6")
HANGING = _shape("-(w*B*a)", "-(w*B*a**2/2)")
RESULTANT = _shape("R - w*B*a", "R*a_R - w*B*a**2/2")


@dataclass(frozen=True)
class OnSoil:
    found: Pressure
    _effects: dict[tuple[object, ...], float] = field(default_factory=dict, compare=False, repr=False)

    @property
    def lifts(self) -> bool:
        return bool(self.found.lifted)

    @cached_property
    def scale(self) -> float:
        length, width = self.found.base.plan
        return (
            (abs(self.found.mean) + abs(self.found.weight) + sum(map(abs, self.found.tilt.values()))) * length * width
        )

    def shear(
        self, trace: Trace, axis: Axis, side: Side, overhang: float, symbol: str = "V_u", title: str = ""
    ) -> float:
        return self._effect(trace, axis, side, overhang, 0, symbol, title or f"Shear on the {side.name} side")

    def moment(
        self, trace: Trace, axis: Axis, side: Side, overhang: float, symbol: str = "M_u", title: str = ""
    ) -> float:
        return self._effect(trace, axis, side, overhang, 1, symbol, title or f"Moment, {side.name} side")

    def shear_peaks(self, axis: Axis, side: Side, limit: float) -> Sequence[float]:
        peak = self._overhang(axis, side).peak_shear(limit) if self._varies(axis) else None
        return () if peak is None else (peak,)

    def moment_peaks(self, axis: Axis, side: Side) -> Sequence[float]:
        peak = self._overhang(axis, side).peak_moment(side.overhang) if self._varies(axis) else None
        return () if peak is None else (peak,)

    def _varies(self, axis: Axis) -> bool:
        """Whether the net load along an overhang can change sign."""
        found = self.found
        return axis.name in found.tilt and not found.base.taper and found.weight > found.minimum >= 0

    def _overhang(self, axis: Axis, side: Side) -> Overhang:
        return Overhang.of(
            self.found.plane, axis.name == "y", side.sign * axis.span / 2, axis.breadth, self.found.weight
        )

    def net(self, bounds: Sequence[tuple[float, float]]) -> Resultant:
        """The pressure less the weight, over the part of the base within two pairs of coordinates."""
        part, w = within(self.found.base.outline.shapes[0], *bounds), self.found.weight
        soil, of = resultant(part, self.found.plane), moments(part)
        return Resultant(soil.force - w * of.area, soil.x - w * of.x, soil.y - w * of.y)

    def _effect(self, trace: Trace, axis: Axis, side: Side, a: float, order: int, symbol: str, title: str) -> float:
        """The shear (order 0) or the moment (1) on a cut that is `a` from the edge."""
        if trace is not trace.quiet:
            return self._worked(trace, axis, side, a, order, symbol, title)
        if (known := self._effects.get(key := (axis.name, axis.breadth, side.sign, a, order))) is None:
            known = self._effects[key] = self._worked(trace, axis, side, a, order, symbol, title)
        return known

    def _worked(self, trace: Trace, axis: Axis, side: Side, a: float, order: int, symbol: str, title: str) -> float:
        if (taper := self.found.base.taper) and axis.name == "x" and not self.lifts:
            return trace.solve(SIMPSON[order], symbol, title, a=a, **self._ordinates(trace, taper, side, a, order))
        if taper:
            bounds = list(self.found.base.outline.bounds)
            edge = bounds[axis.index][side.sign > 0]
            cut = edge - side.sign * a
            bounds[axis.index] = min(edge, cut), max(edge, cut)
            net = self.net(bounds)
            value = side.sign * (net[1 + axis.index] - net.force * cut) if order else net.force
            return trace.found(symbol, value, MOMENT if order else FORCE, f"{title}, summed over the trapezoid")
        shape, operands = self._load(trace, axis, side, a, with_arm=bool(order))
        return trace.solve(shape[order], symbol, title, B=axis.breadth, a=a, **operands)

    def _ordinates(self, trace: Trace, taper: Taper, side: Side, a: float, order: int) -> dict[str, float]:
        """The net load per length at the end, halfway and at the cut. It is a parabola, so Simpson's rule is exact."""
        found, along = self.found, self.found.base.directions[0]
        assert along.edges
        slope, near = found.tilt.get("x", ZERO), taper.widths[side.sign]
        terms = [(1, found.mean), (side.sign, slope, along.edges[side.sign]), (-1, found.weight)]
        q_e = trace.total("q_e", PRESSURE, f"Net pressure at the {side.name} end", terms)
        ordinates = {"p_e": trace.solve(AT_END, q=q_e, B=near)}
        shape = {
            "q_e": q_e,
            "g": slope or Value(0, kind=GRADIENT),
            "a": a,
            "B_1": near,
            "B_2": taper.widths[-side.sign],
        }
        for name, share, where in (("p_m", 0.5, "halfway"), ("p_s", 1, "at the section"))[: 2 - order]:
            ordinates[name] = trace.solve(
                ORDINATE[side.sign], name, f"Net load, {where}", k=Value(share), L=along.span, **shape
            )
        return ordinates

    def _load(
        self, trace: Trace, axis: Axis, side: Side, a: float, *, with_arm: bool
    ) -> tuple[Shape, dict[str, float]]:
        found = self.found
        w, tilt = found.weight, found.tilt.get(axis.name, ZERO)
        if not tilt:  # a moment the other way moves pressure across the cut, not along it
            net = trace.total("q_n", PRESSURE, "Net upward pressure", [(1, found.mean), (-1, w)]) if w else found.mean
            return UNIFORM, {"q": net}
        at_edge = f"Net pressure at the {side.name} edge"
        if not found.lifted:
            q_e = trace.total("q_e", PRESSURE, at_edge, [(1, found.mean), (side.sign, tilt), (-1, w)])
            return TRAPEZOID, {"q_e": q_e, "q_s": trace.solve(AT_CUT[side.sign], q_e=q_e, dq=tilt, a=a, L=axis.span)}
        peak, contact, pressed = found.peak, found.contact, tilt * side.sign > 0
        if not contact:
            force, arm = self._overhang(axis, side).soil(a)
            force = trace.found("R", force, FORCE, "Soil force outside the section")
            arm = trace.found("a_R", arm, SPAN, "Moment arm of the soil force") if with_arm else ZERO
        elif pressed and a <= contact:
            q_e = trace.total("q_e", PRESSURE, at_edge, [(1, peak), (-1, w)])
            return TRAPEZOID, {"q_e": q_e, "q_s": trace.solve(AT_CUT_LIFTED, q_e=q_e, q_max=peak, a=a, L_c=contact)}
        elif pressed:
            trace.note("All of the soil's force acts outside the section.")
            force, arm = found.vertical, trace.solve(WEDGE_ARM, a=a, L_c=contact) if with_arm else ZERO
        elif a <= axis.span - contact:
            trace.note("The base outside the section has lifted, and hangs under its weight.")
            return HANGING, {"w": w or Value(0, kind=PRESSURE)}
        else:
            t = trace.solve(TOE_LENGTH, a=a, L=axis.span, L_c=contact)
            force = trace.solve(TOE_FORCE, q_max=peak, B=axis.breadth, t=t, L_c=contact)
            arm = trace.solve(TOE_ARM, t=t) if with_arm else ZERO
        return RESULTANT, {"R": force, "w": w or Value(0, kind=PRESSURE)} | ({"a_R": arm} if with_arm else {})

    def inside(self, trace: Trace, region: Region) -> float:
        found, (b_x, b_y) = self.found, region.sizes
        if found.lifted or found.base.taper:
            net = self.net([region.bounds(axis) for axis in region.axes])
            return trace.found("R_o", net.force, FORCE, "Net upward force inside")
        terms: list[Product] = [(1, found.mean), (-1, found.weight)]
        for axis in region.axes:
            if axis.name in found.tilt and (middle := region.middle(trace, axis)):
                terms.append(
                    (1, trace.solve(SHIFT, f"Δq_o{axis.name}", dq=found.tilt[axis.name], x=middle, L=axis.span))
                )
        q = found.mean
        if any(term[1] for term in terms[1:]):
            q = trace.total("q_n" if len(terms) == 2 else "q_o", PRESSURE, "Net upward pressure", terms)
        return trace.solve(INSIDE, q=q, b_x=b_x, b_y=b_y)

    def inside_moment(self, trace: Trace, region: Region, axis: Axis) -> float:
        found, names = self.found, (f"M_o{axis.name}", f"Moment of the pressure inside, {axis.name}")
        if axis.name not in found.tilt:
            return ZERO
        if found.lifted or found.base.taper:
            net = self.net([region.bounds(each) for each in region.axes])
            return trace.found(
                names[0], net[1 + axis.index] - net.force * sum(region.bounds(axis)) / 2, MOMENT, names[1]
            )
        b_1, b_2 = region.sizes[axis.index], region.sizes[1 - axis.index]
        return trace.solve(INSIDE_MOMENT, *names, dq=found.tilt[axis.name], b_1=b_1, b_2=b_2, L=axis.span)


def on_soil(base: Base, trace: Trace, combination: LoadCombination) -> OnSoil:
    if trace is not trace.quiet:
        return OnSoil(pressure(trace, base, combination))
    return trace.once((base, combination, OnSoil), lambda: OnSoil(pressure(trace, base, combination)))
