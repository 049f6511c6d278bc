"""Introducing bars: the area, spacing and effective depth of each layer."""

from collections.abc import Sequence
from dataclasses import replace

from footdoc.checks.members.strip import BarGroup, ConcreteMember, Face, Layer, Stirrups
from footdoc.codes.bars import BarSet
from footdoc.symbolic.equation import GEOMETRY, ZERO, Equation, Value
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import AREA, LENGTH, NUMBER

COUNTED = Equation("A_s = n*A_b", AREA, "Steel", GEOMETRY)
SPACED = Equation("A_s = A_b*b/s", AREA, "Steel", GEOMETRY)
EVEN = Equation("s = (B - 2*c - d_b)/(n - 1)", LENGTH, "Spacing", GEOMETRY)
IN_BAND = Equation("s = band/n", LENGTH, "Spacing", GEOMETRY)
OUTSIDE_BAND = Equation("s = (B - band - 2*c - d_b)/(n - 1)", LENGTH, "Spacing", GEOMETRY)


class Bars:
    """One set of bars. `tag` is the subscript of its symbols.

    `room` is the width in which the bars are counted. Without it they go by their spacing alone.
    """

    def __init__(self, trace: Trace, bars: BarSet, tag: str, title: str, room: float | None) -> None:
        self.label = label = f"{title}, {bars.label(trace.system)}"
        self.trace = trace = trace.about(label)
        self.bars, self.tag, self.title = bars, tag, title
        self.count = trace.given(f"n_{tag}", bars.number_across(room), NUMBER, label) if room else ZERO
        self.spacing = trace.given(f"s_{tag}", bars.spacing, LENGTH, label) if bars.spacing else ZERO
        self.diameter = trace.given(f"d_b,{tag}", bars.bar.diameter, LENGTH, f"Diameter of one {bars.bar.name}")
        self.area = trace.given(f"A_b,{tag}", bars.bar.area, AREA, f"Area of one {bars.bar.name}")

    def across(self, breadth: float, cover: float, narrowest: float | None = None) -> BarGroup:
        """Spread between the covers. With `narrowest` they fan out from that width."""
        edges = {"c": cover, "d_b": self.diameter}
        if self.count == 1:
            return self.within(breadth)
        group = self._group(breadth, EVEN, B=breadth, **edges)
        if not narrowest:
            return group
        names = f"s_{self.tag},min", f"{self.title}: closest"
        closest = self.trace.solve(EVEN, *names, B=narrowest, n=self.count, **edges)
        widest = self.trace.solve(EVEN, f"s_{self.tag}", f"{self.title}: spacing", B=breadth, n=self.count, **edges)
        return replace(group, spacing=widest, closest=closest)

    def within(self, band: float) -> BarGroup:
        return self._group(band, IN_BAND, band=band)

    def outside(self, band: float, breadth: float, cover: float) -> BarGroup:
        return self._group(breadth, OUTSIDE_BAND, band=band, B=breadth, c=cover, d_b=self.diameter)

    def _group(self, breadth: float, spread: Equation, **operands: float) -> BarGroup:
        trace, names = self.trace, (f"A_s,{self.tag}", f"{self.title}: area")
        if self.count:
            steel = trace.solve(COUNTED, *names, n=self.count, A_b=self.area)
        else:
            steel = trace.solve(SPACED, *names, A_b=self.area, b=breadth, s=self.spacing)
        spacing = self.spacing or trace.solve(
            spread, f"s_{self.tag}", f"{self.title}: spacing", n=self.count, **operands
        )
        return BarGroup(self.bars.bar, self.diameter, steel, spacing, spacing, self.label)


def named(axis: str, face: Face, suffix: str = "") -> tuple[str, str]:
    """The tag and the title of a layer."""
    return axis + "t" * (face == Face.TOP) + suffix, f"{face.capitalize()} {axis} bars" + (suffix and f" at {suffix}")


def layer(
    trace: Trace,
    member: ConcreteMember,
    names: tuple[str, str],
    face: Face,
    bar_groups: Sequence[BarGroup],
    *,
    beneath: float = ZERO,
    lift: float = ZERO,
    hook: int = 0,
    stated: float | None = None,
) -> Layer:
    (tag, title), steel = names, bar_groups[0].steel
    trace = trace.about(title if len(bar_groups) > 1 else bar_groups[0].label)
    if len(bar_groups) > 1:
        steel = trace.total(
            f"A_s,{tag}", AREA, f"{title}: total area", [(1, group.steel) for group in bar_groups], GEOMETRY
        )
    terms: list[Product] = [(1, member.thickness), (-1, lift), (-1, member.covers[face]), (-1, beneath)]
    terms.append((-1, Value(0.5), max(group.diameter for group in bar_groups)))
    if stated:
        depth = trace.given(f"d_{tag}", stated, LENGTH, f"{title}: effective depth, as given")
    else:
        depth = trace.total(f"d_{tag}", LENGTH, f"{title}: effective depth", terms, GEOMETRY)
    return Layer(face, tuple(bar_groups), steel, depth, hook, beneath, lift, bool(stated), tuple(terms))


def stirrups(trace: Trace, bars: BarSet | None, legs: int, breadth: float, cover: float) -> Stirrups | None:
    if not bars:
        return None
    each = Bars(trace, bars, "v", "Stirrups", None)
    trace = each.trace
    count = trace.given("n_v", legs, NUMBER, "Legs in each")
    area = trace.solve(COUNTED, "A_v", "Stirrups: area", n=count, A_b=each.area)
    across = trace.solve(EVEN, "s_w", "Stirrups: between the legs", B=breadth, c=cover, d_b=each.diameter, n=count)
    return Stirrups(each.diameter, area, each.spacing, across)
