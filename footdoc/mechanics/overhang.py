"""Shear and moment along the part of a rectangular base that projects beyond its column."""

from dataclasses import dataclass

from footdoc.mechanics.polygon import Plane, rectangle, resultant
from footdoc.mechanics.roots import crossing


@dataclass(frozen=True)
class Overhang:
    """A cantilever on soil.

    `plane` is the soil pressure, with x measured inward from the free edge and y from the center line.

    `weight` is the uniform pressure from above. Upward net load gives positive shear and a positive moment.
    """

    plane: Plane
    breadth: float
    weight: float

    @classmethod
    def of(cls, plane: Plane, along_y: bool, edge: float, breadth: float, weight: float) -> "Overhang":
        """From a pressure about the center of the base. `edge` is the coordinate of the free edge."""
        along, across = (plane.slope_y, plane.slope_x) if along_y else (plane.slope_x, plane.slope_y)
        return cls(Plane(plane.level + along * edge, -along if edge > 0 else along, across), breadth, weight)

    def load(self, reach: float) -> float:
        """The net upward load per length."""
        middle, swing = self.plane.at((reach, 0)), abs(self.plane.slope_y) * self.breadth / 2
        mean = middle if middle >= swing else 0.0 if middle <= -swing else (middle + swing) ** 2 / (4 * swing)
        return (mean - self.weight) * self.breadth

    def soil(self, reach: float) -> tuple[float, float]:
        """The soil's force outside a section, and its distance from the section."""
        found = resultant(rectangle((0, reach), (-self.breadth / 2, self.breadth / 2)), self.plane)
        return (found.force, reach - found.x / found.force) if found.force > 0 else (0.0, 0.0)

    def shear(self, reach: float) -> float:
        return self.soil(reach)[0] - self.weight * self.breadth * reach

    def moment(self, reach: float) -> float:
        force, arm = self.soil(reach)
        return force * arm - self.weight * self.breadth * reach**2 / 2

    def peak_shear(self, limit: float) -> float | None:
        """Where the net load changes sign short of `limit`. It varies one way only, so there is one place at most."""
        return crossing(self.load, 0, limit) if self._opposed(self.load(0), self.load(limit), 1) else None

    def peak_moment(self, limit: float) -> float | None:
        """Where the shear changes sign short of `limit`."""
        start = self.peak_shear(limit)
        if start is None or not self._opposed(self.shear(start), self.shear(limit), limit):
            return None
        return crossing(self.shear, start, limit)

    def _opposed(self, first: float, second: float, length: float) -> bool:
        round_off = 1e-9 * abs(self.weight) * self.breadth * length
        return min(first, second) < -round_off and max(first, second) > round_off
