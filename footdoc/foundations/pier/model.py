"""The input of a pier."""

from collections.abc import Iterator
from typing import Annotated

from footdoc.advice import Advised
from footdoc.codes.combination_text import DEAD_CASES, family_of
from footdoc.codes.standing import is_standing
from footdoc.inputs.column import Column
from footdoc.inputs.column_base import ColumnBase
from footdoc.inputs.fields import Bars, FieldError, Flag, Rise, Size, quantity
from footdoc.inputs.footing import SLACK, OrNone
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.pedestal import Pedestal
from footdoc.inputs.supports import AtSupports
from footdoc.units.kinds import SPAN

TALLEST_PLAIN = 3
"""In widths: how far plain concrete may stand above grade."""


class Pier(AtSupports):
    """A round or square shaft, cast against the soil."""

    reduces_overturning = False
    check_names = (
        *("lateral_embedment", "rigid_shaft", "slab_force", "shaft_compression", "shaft_tension", "maximum_length"),
        "exposed_shaft",
        *("cage_steel", "cage_ties", "cage_tie_size", "cage_confinement", "cage_rods"),
    )

    diameter: Size | None = declare("If it is round", None, auto=Auto.PLAN, usual=True)
    width: Size | None = declare("If it is square", None, auto=Auto.PLAN)
    depth: Annotated[float, quantity(SPAN, 6, 2400)] = declare("From grade to its bottom", auto=Auto.PLAN)
    projection: Rise = declare("Of the concrete above grade", 0.0, usual=True)
    load_height: Annotated[float, quantity(SPAN, 0, 6000)] | None = declare(
        "Of the loads above grade; by default they act on the top of the concrete", None, usual=True
    )
    constrained: Flag = declare("Whether a slab or pavement holds it at grade", False, usual=True)
    isolated: Flag = declare(
        "Doubles the lateral bearing, for a pole that 1/2 in of movement at grade would not harm", False, usual=True
    )
    ignored_depth: Rise = declare("The top soil that gives no lateral bearing or skin friction", 0.0, usual=True)
    friction_with_bearing: Flag = declare("Whether the geotechnical report adds skin friction to end bearing", False)
    bars: Annotated[Bars | None, OrNone] = declare(
        "Vertical and full length, as in 6 #6; with none it is plain concrete", None, auto=Auto.CAGE, usual=True
    )
    ties: Bars | None = declare("By spacing, as in #3 @ 12 in", None, auto=Auto.CAGE, usual=True)
    confinement: Bars | None = declare(
        "Closer ties at the top, for Seismic Design Categories C to F, as in #4 @ 4 in", None, auto=Auto.CAGE
    )
    soft_site: Flag = declare("Whether the Site Class is E or F, which needs more confinement", False)
    embedded_post: Flag = declare("Whether a post runs to the bottom, so that the concrete is only its backfill", False)
    column: Column | None = declare("A column or a base plate on its top", None)

    @property
    def size(self) -> float:
        return self.diameter or self.width or 0.0

    @property
    def size_key(self) -> str:
        return "diameter" if self.diameter else "width"

    @property
    def drop(self) -> float:
        """From the loads down to the top of the concrete."""
        found = (self.load_height or 0.0) - self.projection
        return found if found > SLACK else 0.0

    @property
    def stands_tall(self) -> bool:
        """Whether the wind and the earthquake on its own height above grade matter."""
        return self.projection > TALLEST_PLAIN * self.size + SLACK

    @property
    def has_wind_or_earthquake(self) -> bool:
        """As a shear or a moment."""
        return any(
            (family_of(case) in ("W", "E") or is_standing(case)) and (each.Vx or each.Vy or each.Mx or each.My)
            for loads in self.load_tables
            for case, each in loads.items()
        )

    @property
    def shaft(self) -> Pedestal:
        """Its concrete and its cage, as a tied member."""
        ties = max(filter(None, (self.confinement, self.ties)), key=lambda each: each.bar.diameter, default=None)
        return Pedestal.model_construct(
            diameter=self.diameter,
            length=self.width,
            width=self.width,
            height=self.depth + self.projection,
            cover=self.concrete.cover,
            bars=self.bars,
            ties=ties,
        )

    @property
    def needs_seismic_cage(self) -> bool:
        return not self.embedded_post and (self.seismic.category or self.seismic.minimum_category) >= "C"

    @property
    def confined_length(self) -> float:
        """From the top of the concrete."""
        widths = 7 if self.soft_site and self.seismic.high_category else 3
        return self.projection + min(widths * self.size, self.depth)

    @property
    def column_bases(self) -> dict[str, ColumnBase]:
        if not self.column:
            return {}
        edges = -self.size / 2, self.size / 2
        return {"": ColumnBase(self.column, self.shaft, (edges, edges), 0.0, on_pier=True, drop=self.drop)}

    def notices(self) -> Iterator[str]:
        yield from super().notices()
        if any(load.Vx or load.Vy or load.Mx or load.My for loads in self.load_tables for load in loads.values()):
            yield from self.frost_notices(self.ignored_depth)
        if self.stands_tall and self.has_wind_or_earthquake:
            yield Advised(
                "Wind and earthquake on the pier's own height above grade are not added.", "Include them in loads."
            )
        dead = (load for loads in self.load_tables for case, load in loads.items() if case in DEAD_CASES)
        if self.isolated and (self.constrained or any(each.Vx or each.Vy or each.Mx or each.My for each in dead)):
            finding = "The lateral bearing is doubled, which is for a pole that is free to move under short-term load."
            yield Advised(finding, "This one is constrained, or has a permanent lateral load. Confirm isolated.")
        for base in self.column_bases.values():
            yield from base.notices()

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        if bool(self.diameter) == bool(self.width):
            yield ("diameter",), "a pier is round or square. Give its diameter or its width, and not both."
            return
        if self.ignored_depth >= self.depth - SLACK:
            yield ("depth",), "it is no more than ignored_depth, which leaves no soil to hold the pier. Check both."
        if self.load_height is not None and self.load_height < self.projection - SLACK:
            yield ("load_height",), "it is below the top of the concrete. Raise it, or leave it out."
        if self.drop and self.restraint.axes:
            yield ("restraint",), "the loads act above the concrete, where it cannot take them. Use constrained."
        if self.embedded_post and self.column:
            yield ("embedded_post",), "a column stands on this pier. Remove one of the two."
        yield from (found := list(self._cage_errors()))
        for base in () if found else self.column_bases.values():
            yield from base.errors()

    def _cage_errors(self) -> Iterator[FieldError]:
        spaced = [key for key in ("ties", "confinement") if getattr(self, key)]
        if counted := [key for key in spaced if not getattr(self, key).spacing]:
            yield (counted[0],), 'give their spacing, as in "#4 @ 12 in".'
        else:
            yield from self.shaft.cage_errors("pier")
