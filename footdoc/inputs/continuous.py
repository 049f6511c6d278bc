"""What the inputs of continuous foundations share: loads per length, and the bars in the base."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import BeforeValidator

from footdoc.inputs.fields import Bars, FieldError, Table, quantity
from footdoc.inputs.footing import Mat, OrNone, ReinforcedSlab, count_errors, is_none, spacing_errors
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.loads import Load
from footdoc.inputs.settings import Concrete
from footdoc.units.kinds import LINE_FORCE, LINE_MOMENT
from footdoc.units.table import FOOT, METER

STRIP = {"US": FOOT, "SI": METER}
"""The length of wall that is calculated."""
LineForce = Annotated[float, quantity(LINE_FORCE, -1e6, 1e6)]


class LineLoad(Table):
    """What one load case puts on a length of wall."""

    P: LineForce = declare("Axial load per length, positive down", 0.0)
    Vx: LineForce = declare("Shear per length, toward +x", 0.0)
    My: Annotated[float, quantity(LINE_MOMENT, -1e8, 1e8)] = declare(
        "Moment per length that compresses the +x edge", 0.0
    )

    def on(self, strip: float) -> Load:
        return Load.model_construct(P=self.P * strip, Vx=self.Vx * strip, My=self.My * strip)


class WallBars(Mat):
    """The bottom bars of a wall's footing.

    With no bars across it the footing is plain concrete, whatever runs along it.
    """

    x: Annotated[Bars | None, OrNone] = declare(
        "Across the wall, by spacing, as in #5 @ 12 in; or none for plain concrete", auto=Auto.SPACED_BARS
    )
    y: Annotated[Bars | None, OrNone] = declare(
        "Along the wall, by count or spacing", None, auto=Auto.COUNTED_BARS, usual=True
    )


class TopWallBars(Mat):
    x: Bars | None = declare("Across the wall, by spacing", None, auto=Auto.SPACED_BARS)
    y: Bars | None = declare("Along the wall, by count or spacing", None, auto=Auto.COUNTED_BARS)


def _plain(value: object) -> object:
    return {"x": "none"} if is_none(value) else value


class Continuous(ReinforcedSlab):
    """The base of a wall. x runs across it."""

    bars: Annotated[WallBars, BeforeValidator(_plain)] = declare("The bottom bars", auto=Auto.MAT)
    top_bars: TopWallBars = declare("The top bars", TopWallBars, auto=Auto.MAT)

    def base_errors(self, concrete: Concrete, width: float) -> Iterator[FieldError]:
        yield from self.stack_errors(concrete, sum(bars.bar.diameter for _, bars in self.bars if bars))
        for table in ("bars", "top_bars"):
            mat = getattr(self, table)
            yield from spacing_errors((table, "x"), mat.x)
            yield from count_errors((table, "y"), mat.y, width - 2 * concrete.cover, fewest=1)
        for table, key in (
            ("hooks", "y"),
            ("top_hooks", "y"),
            ("effective_depth", "y"),
            ("effective_depth", "punching"),
        ):
            if getattr(getattr(self, table), key):
                yield (table, key), "a wall's footing spans along x alone. Remove this key."
