"""Drawing in points, with y down, and the scale from a model's coordinates to them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from markupsafe import Markup, escape

from footdoc.mechanics.polygon import Point
from footdoc.report.fonts import FAMILY, advances

TEXT = 7.0
INK, FAINT, CONCRETE, SOIL, ACCENT = "#111", "#888", "#eee", "#d9dde2", "#1f4e79"
DASHED = "3 2"
BESIDE = 148
"""The width of a figure that stands beside its steps."""

Box = tuple[Point, Point]
"""Its top left and bottom right corners."""


def text_width(text: str) -> float:
    widths = advances("Regular")
    return sum(widths.get(character, 1.0) for character in text) * TEXT


@dataclass(frozen=True)
class Frame:
    """Model coordinates, with y up, about a point on the canvas."""

    origin: Point
    scale: float

    def x(self, x: float) -> float:
        return self.origin[0] + x * self.scale

    def y(self, y: float) -> float:
        return self.origin[1] - y * self.scale

    def __call__(self, point: Point) -> Point:
        return self.x(point[0]), self.y(point[1])


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._elements: list[str] = []
        self._dimension_texts: list[Box] = []

    def svg(self) -> Markup:
        size = (
            f'width="{self.width:.0f}pt" height="{self.height:.0f}pt" viewBox="0 0 {self.width:.0f} {self.height:.0f}"'
        )
        return Markup(f'<svg {size} font-family="{FAMILY}" font-size="{TEXT:g}">{"".join(self._elements)}</svg>')

    def lines(self, runs: Iterable[Sequence[Point]], color: str = INK, weight: float = 0.5, dash: str = "") -> None:
        """Open lines of one style, as a single path."""
        if path := "".join(map(_path, runs)):
            dashes = f' stroke-dasharray="{dash}"' if dash else ""
            self._elements.append(
                f'<path d="{path}" fill="none" stroke="{color}" stroke-width="{weight:.2f}"{dashes}/>'
            )

    def shape(self, points: Iterable[Point], fill: str, color: str = INK, weight: float = 0.7) -> None:
        self._elements.append(f'<path d="{_path(points)}Z" fill="{fill}" stroke="{color}" stroke-width="{weight}"/>')

    def circle(self, center: Point, radius: float, fill: str, color: str = "none") -> None:
        place = f'cx="{center[0]:.1f}" cy="{center[1]:.1f}" r="{radius:.2f}"'
        self._elements.append(f'<circle {place} fill="{fill}" stroke="{color}" stroke-width="0.7"/>')

    def dots(self, centers: Sequence[Point], size: float) -> None:
        """Draw dots as one path, which is far quicker to lay out than a circle for each."""
        if centers:
            path = "".join(f"M{x:.1f} {y:.1f}h0.01" for x, y in centers)
            self._elements.append(f'<path d="{path}" stroke="{INK}" stroke-width="{size:.2f}" stroke-linecap="round"/>')

    def text(self, at: Point, text: str, anchor: str = "middle", *, upright: bool = False, size: float = TEXT) -> None:
        """Draw a label.

        `at` is on the baseline. Text is kept on the canvas. `upright` turns it to read from the right.
        """
        x, y = at
        width = text_width(text) * size / TEXT
        before = {"start": 0, "middle": width / 2, "end": width}[anchor]
        if upright:
            y = max(width - before, min(y, self.height - before))
            place = f'transform="translate({x:.1f} {y:.1f}) rotate(-90)"'
        else:
            place = f'x="{max(before, min(x, self.width - width + before)):.1f}" y="{y:.1f}"'
        place += f' font-size="{size:g}"' if size != TEXT else ""
        self._elements.append(f'<text {place} text-anchor="{anchor}">{escape(text)}</text>')

    def arrow(self, points: Sequence[Point], color: str = INK, weight: float = 0.7) -> None:
        (x0, y0), (x, y) = points[-2:]
        angle = math.atan2(y - y0, x - x0)
        self.lines([points], color, weight)
        barbs = [(x - 4.5 * math.cos(angle + turn), y - 4.5 * math.sin(angle + turn)) for turn in (-0.35, 0.35)]
        self.shape([(x, y), *barbs], color, color, 0.3)

    def dimensions(
        self, stops: Sequence[float], labels: Sequence[str], at: float, start: float, *, upright: bool = False
    ) -> None:
        """A chain of dimensions on the line `at`, with witness lines from `start`.

        Labels lie on the side away from the object. One that would touch its neighbor moves out by a line.
        """
        away = 1 if at > start else -1

        def point(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        runs = [[point(stops[0], at), point(stops[-1], at)]]
        runs += [[point(stop, start + 2 * away), point(stop, at + 2 * away)] for stop in stops]
        self.lines(runs, FAINT, 0.35)
        self.lines([[point(stop - 1.6, at + 1.6), point(stop + 1.6, at - 1.6)] for stop in stops], INK, 0.6)
        taken: list[tuple[int, float, float]] = []
        for (first, last), label in zip(pairwise(stops), labels, strict=True):
            middle, half = (first + last) / 2, text_width(label) / 2 + 1
            if abs(last - first) < 0.01:
                continue
            clashes = {tier for tier, center, reach in taken if abs(center - middle) < reach + half}
            tier = min({0, 1, 2} - clashes, default=0)
            taken.append((tier, middle, half))
            baseline = at + away * (3 + tier * (TEXT + 0.5)) + (TEXT * 0.75 if away > 0 else 0)
            self.text(point(middle, baseline), label, upright=upright)
            self._dimension_texts.append((point(middle - half, baseline - TEXT), point(middle + half, baseline + 1)))

    def leaders(self, runs: Iterable[Sequence[Point]]) -> None:
        """Thin lines, broken where they would cross the text of a dimension."""
        pieces = [piece for run in runs for piece in pairwise(run)]
        for box in self._dimension_texts:
            pieces = [each for piece in pieces for each in _outside(*piece, box)]
        self.lines(pieces, FAINT, 0.4)


def _outside(start: Point, end: Point, box: Box) -> list[tuple[Point, Point]]:
    """The parts of a line that lie outside a box."""
    enters, leaves = 0.0, 1.0
    for first, last, low, high in zip(start, end, *box, strict=True):
        near, far = sorted((edge - first) / (last - first or 1e-9) for edge in (low, high))
        enters, leaves = max(enters, near), min(leaves, far)
    if enters >= leaves:
        return [(start, end)]

    def at(share: float) -> Point:
        return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])

    return [(start, at(enters))] * (enters > 0) + [(at(leaves), end)] * (leaves < 1)


def _path(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
