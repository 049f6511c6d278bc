"""Labels beside a drawing, with leaders to the bars that they name."""

import re
from collections.abc import Iterable, Sequence

from footdoc.drawing.geometry import Drawing
from footdoc.mechanics.polygon import Point
from footdoc.report.figures.canvas import TEXT, Canvas, text_width

Pointer = tuple[str, Point]
_WIDE, _LONGEST = 500, 72


class Callouts:
    """A wide drawing has labels on both sides. `before` and `after` are the room that they take."""

    def __init__(self, view: Drawing, labels: Iterable[str], size: Point) -> None:
        middle = sum(view.outline.bounds[0]) / 2
        left = {each.label for each in view.bars if all(x < middle for line in each.lines for x, _ in line)}
        left |= {each.dowel_label for each in view.outline.columns if each.center[0] < middle}
        self.on_left = left if size[0] > _WIDE else set()
        self._longest = _LONGEST if size[0] < _WIDE else 2 * _LONGEST
        labels = list(labels)
        sides = [[label for label in labels if (label in self.on_left) == is_left] for is_left in (True, False)]
        self._crowded = any(sum(map(self._height, side)) > size[1] for side in sides)
        self.before, self.after = (
            max(
                (text_width(line) + 14 for label in side for line in self._lines(label) if not self._crowded), default=0
            )
            for side in sides
        )

    def draw(self, canvas: Canvas, pointers: Sequence[Pointer], left: float, right: float) -> None:
        if self._crowded:
            canvas.text((canvas.width, canvas.height - 2), "Bars as in the schedule", "end")
            return
        for is_left, x, way in ((True, left, -1), (False, right, 1)):
            self._leaders(canvas, [each for each in pointers if (each[0] in self.on_left) == is_left], x, way)

    def _lines(self, label: str) -> list[str]:
        if text_width(label) <= self._longest:
            return [label]
        return re.split(r"(?<=,) | (?=in band|outside|elsewhere|transverse|continuous)", label)

    def _height(self, label: str) -> float:
        return len(self._lines(label)) * (TEXT + 1) + 1.5

    def _leaders(self, canvas: Canvas, pointers: Sequence[Pointer], x: float, way: int) -> None:
        """Labels in a column, in the order of what they point to, each raised clear of the one below."""
        floor = min(max((point[1] for _, point in pointers), default=0) + 14, canvas.height - 4)
        needed = sum(self._height(label) for label, _ in pointers)
        floor, leaders = max(floor, min(needed, canvas.height - 2)), []
        for label, point in sorted(pointers, key=lambda pointer: (-round(pointer[1][1]), -pointer[1][0])):
            needed -= (height := self._height(label))
            first = max(min(floor - height + TEXT, point[1] + 10), needed + TEXT)
            for place, line in enumerate(self._lines(label)):
                canvas.text((x + 4 * way, first + place * (TEXT + 1)), line, "start" if way > 0 else "end")
            leaders.append([point, (x - way, first - 2.4), (x + 2 * way, first - 2.4)])
            floor = first - TEXT
        canvas.leaders(leaders)
