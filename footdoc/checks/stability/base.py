"""A rigid base as its checks see it. Positions are from the centroid of its plan."""

from collections.abc import Mapping
from dataclasses import dataclass

from footdoc.checks.loading import LoadCombination
from footdoc.checks.loads import Loads
from footdoc.checks.soil.resistance import Water, water_table
from footdoc.drawing.geometry import Outline, Shape
from footdoc.inputs.settings import Settings
from footdoc.symbolic.equation import ZERO
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import FORCE, SPAN, UNIT_WEIGHT

SIGNS = {1: "+", -1: "−"}


@dataclass(frozen=True)
class Ground:
    """The soil around a footing. `depth` runs from grade to the bottom of the footing."""

    depth: float
    unit_weight: float
    water: Water | None


def ground_of(trace: Trace, settings: Settings, depth: float) -> Ground:
    depth, weight = trace.given("D_f", depth, SPAN, "Depth to bottom of footing"), settings.soil.unit_weight
    weight = trace.given("γ_soil", weight, UNIT_WEIGHT, "Unit weight of soil") if weight else ZERO
    return Ground(depth, weight, water_table(trace, settings.soil, depth))


@dataclass(frozen=True, eq=False)
class Direction:
    """One direction in plan.

    `breadth` is that of the face against the soil. `edges` are given if the centroid is off center.
    """

    name: str
    symbol: str
    span: float
    breadth: float
    edges: Mapping[int, float] | None = None

    @property
    def index(self) -> int:
        return "xy".index(self.name)


def directions(plan: tuple[float, float]) -> tuple[Direction, Direction]:
    return Direction("x", "L", *plan), Direction("y", "B", *plan[::-1])


@dataclass(frozen=True, eq=False)
class LoadedColumn:
    """A column or wall. `lever` is the height of its loads above the bottom of the footing.

    `weight` is that of its pedestal less what it displaces, and `pedestal_weight` that of the pedestal alone.
    """

    loads: Loads
    at: Mapping[str, float]
    pedestal: float
    lever: float
    weight: float
    pedestal_weight: float

    @property
    def name(self) -> str:
        return self.loads.name

    def axial(self, trace: Trace, combination: LoadCombination) -> float:
        """The load at the top of the footing."""
        load = self.loads.component(trace, combination, "P")
        if not self.pedestal_weight:
            return load
        return trace.total(
            "P_uj", FORCE, "Load at the interface", [(1, load), (1, combination.dead, self.pedestal_weight)]
        )


@dataclass(frozen=True)
class AreaLoad:
    """Unfactored loads that lie evenly over an area, whose center is `at` along x."""

    title: str
    dead: float
    live: float = ZERO
    buoyancy: float = ZERO
    at: float = ZERO

    def terms(self, combination: LoadCombination) -> list[Product]:
        return [
            (1, combination.dead, self.dead),
            (1, combination.live, self.live),
            (-1, combination.water, self.buoyancy),
        ]


@dataclass(frozen=True)
class Taper:
    """A trapezoid's area, its moments of inertia for moment along x and y, and its width at each end."""

    area: float
    inertia: Mapping[str, float]
    widths: Mapping[int, float]


@dataclass(frozen=True, eq=False)
class Base:
    """A base that does not bear on its whole plan has `pads`, the parts that do, whose area is `bears_on`."""

    settings: Settings
    outline: Outline
    ground: Ground
    thickness: float
    plan: tuple[float, float]
    directions: tuple[Direction, ...]
    columns: tuple[LoadedColumn, ...]
    area_loads: tuple[AreaLoad, ...]
    taper: Taper | None = None
    bears_on: float | None = None
    suffix: str = ""
    pads: tuple[Shape, ...] = ()

    @property
    def width(self) -> float:
        """The minimum dimension in plan."""
        if self.taper:
            return min(self.plan[0], *self.taper.widths.values())
        return self.plan[0] if self.outline.continuous else min(self.plan[::-1])  # B, if it is square

    def spread_weight(self, combination: LoadCombination) -> list[Product]:
        return [term for area_load in self.area_loads for term in area_load.terms(combination)]
