"""The sketch of the sign convention."""

import math

from markupsafe import Markup

from footdoc.mechanics.polygon import rectangle
from footdoc.report.figures.canvas import ACCENT, CONCRETE, FAINT, Canvas


def sketch() -> Markup:
    canvas = Canvas(520, 96)
    canvas.shape(rectangle((30, 130), (14, 74)), CONCRETE)
    canvas.shape(rectangle((73, 87), (37, 51)), "#ccc")
    canvas.arrow([(80, 44), (148, 44)], FAINT)
    canvas.arrow([(80, 44), (80, 2)], FAINT)
    for at, words in (((154, 46), "x"), ((87, 8), "y"), ((80, 82), "length"), ((80, 93), "Plan")):
        canvas.text(at, words)
    canvas.text((25, 44), "width", upright=True)
    _elevation(canvas, 260, "x", "My", clockwise=True)
    _elevation(canvas, 430, "y", "Mx", clockwise=False)
    return canvas.svg()


def _elevation(canvas: Canvas, middle: float, axis: str, moment: str, *, clockwise: bool) -> None:
    canvas.shape(rectangle((middle - 50, middle + 50), (60, 76)), CONCRETE)
    canvas.shape(rectangle((middle - 7, middle + 7), (42, 60)), CONCRETE)
    canvas.arrow([(middle, 4), (middle, 41)], ACCENT)
    canvas.text((middle + 4, 10), "P", "start")
    canvas.arrow([(middle - 42, 42), (middle - 8, 42)], ACCENT)
    canvas.text((middle - 45, 44), f"V{axis}", "end")
    turns = [math.radians(150 - 10 * step) for step in range(13)]
    arc = [(middle + 20 * math.cos(turn), 42 - 20 * math.sin(turn)) for turn in turns]
    canvas.arrow(arc if clockwise else arc[::-1], ACCENT)
    canvas.text((middle + 20, 26), moment, "start")
    canvas.arrow([(middle + 52, 68), (middle + 68, 68)], FAINT)
    canvas.text((middle + 74, 70), axis)
    canvas.text((middle, 93), f"Positive {moment} compresses the {'+' if clockwise else '−'}{axis} edge")
