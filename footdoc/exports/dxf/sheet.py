"""Drawing in a DXF's model space: lines, hatching, text, leaders and dimensions."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

import ezdxf
from ezdxf.enums import TextEntityAlignment as Align

from footdoc.drawing.geometry import box
from footdoc.mechanics.polygon import Point
from footdoc.units.display import format_dimension
from footdoc.units.kinds import System
from footdoc.units.table import MILLIMETER

TEXT = 3.0
"""The height of lettering in inches, which plots 3/32 in high at 3/8" = 1'-0"."""
_STYLE, _LEADER = "FOOTDOC", "FOOTDOC-LEADER"
_LAYERS = {
    "CONCRETE": (7, 50),
    "COLUMN": (4, 35),
    "ANCHOR": (30, 35),
    "PILE": (6, 35),
    "REBAR-BOTTOM": (1, 35),
    "REBAR-TOP": (3, 35),
    "REBAR-OTHER": (5, 35),
    "GRADE": (8, 25),
    "HATCH": (8, 9),
    "DIMS": (2, 18),
    "TEXT": (7, 18),
    "SCHEDULE": (7, 25),
    "PLAN": (7, 35),
    "PLAN-COLUMN": (4, 25),
    "PLAN-TEXT": (7, 18),
    "PLAN-SUPPORT": (8, 18),
    "RATIO": (7, 18),
}
"""Each layer's color, and its line weight in hundredths of a millimeter."""
_PATTERNS: dict[str, list[tuple[float, Point, Point, tuple[float, ...]]]] = {
    "CONCRETE": [(50, (0, 0), (7.2, -0.6), (0.5, -6.5)), (-20, (2, 1), (-1.4, 7.5), (0.2, -4.7))],
    "EARTH": [(45, (0, 0), (-1.4, 1.4), ())],
}
"""For each line of a hatch pattern: its angle, a point on it, the offset to the next, and its dashes."""


def text_width(words: str, height: float = TEXT) -> float:
    """An estimate for Arial that errs on the wide side."""
    return height * sum(
        0.42 if each in " .,:;'\"()iljtfr-" else 0.8 if each.islower() or each.isdigit() else 1.05 for each in words
    )


class Sheet:
    """Draws in inches about `origin`, and scales to the file's units."""

    def __init__(self, system: System) -> None:
        self.system, self._scale = system, 1.0 if system == "US" else 1 / MILLIMETER
        self.document = ezdxf.new("R2010", units=1 if system == "US" else 4)  # type: ignore[attr-defined]
        self.origin: Point = (0, 0)
        self._space = self.document.modelspace()
        self._reached: list[Point] = []
        for name, (color, weight) in _LAYERS.items():
            self.document.layers.add(f"S-FNDN-{name}", color=color, lineweight=weight)
        self.document.styles.add(_STYLE, font="arial.ttf")
        size, is_us = TEXT * self._scale, system == "US"
        style = {"dimtxt": size, "dimtsz": size / 3, "dimasz": size * 0.8, "dimgap": size / 4, "dimtad": 1}
        style |= {"dimexo": size / 2, "dimexe": size / 2, "dimtih": 0, "dimtoh": 0, "dimlfac": 1, "dimscale": 1}
        style |= {"dimlunit": 4 if is_us else 2, "dimdec": 4 if is_us else 0, "dimzin": 3 if is_us else 8, "dimfrac": 2}
        self.document.dimstyles.add(_STYLE, dxfattribs={**style, "dimtxsty": _STYLE})
        self.document.dimstyles.add(_LEADER, dxfattribs={**style, "dimtxsty": _STYLE, "dimtsz": 0})
        self.document.header["$LUNITS"], self.document.header["$MEASUREMENT"] = 4 if is_us else 2, int(not is_us)
        self.document.header["$DIMSTYLE"] = self.document.header["$TEXTSTYLE"] = _STYLE

    def _at(self, point: Point) -> Point:
        self._reached.append(
            placed := ((point[0] + self.origin[0]) * self._scale, (point[1] + self.origin[1]) * self._scale)
        )
        return placed

    def line(self, points: Iterable[Point], layer: str, *, closed: bool = False) -> None:
        self._space.add_lwpolyline(map(self._at, points), close=closed, dxfattribs={"layer": f"S-FNDN-{layer}"})

    def circle(self, center: Point, diameter: float, layer: str) -> None:
        self._space.add_circle(self._at(center), diameter * self._scale / 2, dxfattribs={"layer": f"S-FNDN-{layer}"})

    def member(self, center: Point, size: Point, is_round: bool, layer: str) -> None:
        if is_round:
            self.circle(center, size[0], layer)
        else:
            self.line(box(size, center), layer, closed=True)

    def hatch(self, points: Iterable[Point], pattern: str) -> None:
        hatch, scale = self._space.add_hatch(256, dxfattribs={"layer": "S-FNDN-HATCH"}), self._scale
        hatch.paths.add_polyline_path(list(map(self._at, points)))
        lines = [[line[0], *([each * scale for each in own] for own in line[1:])] for line in _PATTERNS[pattern]]
        hatch.set_pattern_fill(f"FOOTDOC-{pattern}", 256, pattern_type=2, definition=lines)

    def fill(self, points: Iterable[Point], color: str, layer: str) -> None:
        """`color` is as in #rrggbb."""
        hatch = self._space.add_hatch(dxfattribs={"layer": f"S-FNDN-{layer}"})
        hatch.dxf.true_color = int(color[1:], 16)
        hatch.paths.add_polyline_path(list(map(self._at, points)))

    def text(
        self, words: str, point: Point, height: float = TEXT, align: Align = Align.LEFT, layer: str = "TEXT"
    ) -> None:
        attributes = {"layer": f"S-FNDN-{layer}", "style": _STYLE}
        text = self._space.add_text(_literal(words), height=height * self._scale, dxfattribs=attributes)
        text.set_placement(self._at(point), align=align)
        self._at((point[0] + text_width(words, height) * (align is Align.LEFT), point[1] + height))

    def leader(self, points: Sequence[Point]) -> None:
        """Its arrow is at the first point."""
        self._space.add_leader(list(map(self._at, points)), _LEADER, dxfattribs={"layer": "S-FNDN-TEXT"})

    def dimensions(
        self,
        stops: Iterable[float],
        at: float,
        start: float,
        *,
        upright: bool = False,
        note: str = "",
        enlarged: int = 1,
    ) -> None:
        """A chain of dimensions on the line `at`, from an object at `start` that may be drawn `enlarged`.

        A figure that is longer than its dimension stands farther out, clear of its neighbors.
        """
        away, tier = 1 if at > start else -1, 0
        scaled = {"dimlfac": 1 / enlarged} if enlarged != 1 else {}

        def point(along: float, across: float) -> Point:
            return self._at((across, along) if upright else (along, across))

        for first, last in pairwise(sorted({round(each, 4) for each in stops})):
            words = format_dimension((last - first) / enlarged, self.system) + note
            tier = tier % 2 + 1 if text_width(words) > last - first else 0
            beside = at + (-1 if upright else 1) * 0.75 * TEXT + away * tier * 1.5 * TEXT
            dimension = self._space.add_linear_dim(
                point(first, at),
                point(first, start),
                point(last, start),
                location=point((first + last) / 2, beside) if tier else None,
                text=words,
                angle=90 * upright,
                dimstyle=_STYLE,
                override=({"dimtmove": 2, "dimtad": 0} if tier else {}) | scaled or None,
                dxfattribs={"layer": "S-FNDN-DIMS"},
            )
            dimension.render()
            dimension.dimension.dxf.text = f"<>{note}"  # so that the figure follows if the drafter stretches it

    def frame(self) -> None:
        """Set the extents, so that the drawing opens with all of it in view."""
        (left, right), (low, high) = (
            (min(along) - 4 * TEXT * self._scale, max(along) + 4 * TEXT * self._scale)
            for along in zip(*self._reached, strict=True)
        )
        self._space.reset_extents((left, low, 0), (right, high, 0))
        self._space.reset_limits((left, low), (right, high))
        self.document.set_modelspace_vport(
            max(high - low, (right - left) / 1.6), ((left + right) / 2, (low + high) / 2)
        )


def _literal(words: str) -> str:
    """CAD programs read %%c and ^J as codes, %<...>% as a field, and a backslash as the start of an escape."""
    return re.sub("%(?=[%<])", "% ", words).replace("\\", "/").replace("^", "^ ")
