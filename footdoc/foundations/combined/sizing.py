"""What sizing may choose in a combined footing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Self

from footdoc.codes.combination_text import DEAD_CASES, family_of
from footdoc.foundations.combined.model import Combined
from footdoc.sizing.bar_variables import BarVariable, dowels, faces, stirrups
from footdoc.sizing.space import DEPTH, DesignSpace, DesignVariable, rounded_up
from footdoc.sizing.values import Values, changed
from footdoc.symbolic.dependence import KeyPath
from footdoc.units.kinds import System


class CombinedSpace(DesignSpace[Combined]):
    """While it is `centered`, an open length or end width puts the base's centroid under the gravity loads."""

    def __init__(self, foundation: Combined, paths: Sequence[KeyPath], *, centered: bool = True) -> None:
        self.centered = centered
        super().__init__(foundation, paths)

    def fallback(self) -> Self | None:
        if self.centered and self.is_open("length"):
            return type(self)(self.foundation, self.paths, centered=False)
        return None

    @property
    def _centered_by_taper(self) -> bool:
        return self.is_open("end_width") and not self.is_open("length")

    def plan_variables(self) -> Iterator[DesignVariable]:
        columns = self.foundation.columns.values()
        widest = max(column.on_footing("y") for column in columns)
        if self.is_open("length") and not self.centered:
            yield self.side([("length",)], max(column.x + column.on_footing("x") / 2 for column in columns), long=True)
        if self.is_open("width"):
            yield self.side([("width",)], widest)
        elif self.is_open("end_width") and not self._centered_by_taper:
            yield self.side([("end_width",)], widest)

    def following(self, sized: Combined) -> Values:
        values: Values = {}
        if self._centered_by_taper:
            values["end_width",] = self._centering_width(sized)
        elif self.is_open("width") and self.is_open("end_width"):
            values["end_width",] = sized.width
        if self.is_open("length") and self.centered:
            values["length",] = self._centering_length(changed(sized, values))
        return values

    def why_follows(self, path: KeyPath) -> str:
        return super().why_follows(path) if path == DEPTH else "Centered under the resultant of the gravity loads"

    def _centering_width(self, footing: Combined) -> float:
        step, last = self.design.plan_step, max(footing.columns.values(), key=lambda column: column.x)
        share = min(max(_resultant(footing) / footing.length, 0.37), 0.63)
        width = round(footing.width * (3 * share - 1) / (2 - 3 * share) / step) * step
        return max(
            min(width, self.design.max_width), rounded_up(max(last.on_footing("y"), self.design.min_width), step)
        )

    def _centering_length(self, footing: Combined) -> float:
        step, last = self.design.plan_step, max(footing.columns.values(), key=lambda column: column.x)
        near, far = footing.width, footing.end_width or footing.width
        length = round(3 * _resultant(footing) * (near + far) / (near + 2 * far) / step) * step
        return max(min(length, self.design.max_length), rounded_up(last.x + last.on_footing("x") / 2, step))

    def bar_variables(self, sized: Combined, system: System) -> Iterator[BarVariable]:
        covers = 2 * sized.concrete.cover
        length, (narrowest, room) = sized.length - covers, sorted(sized.width_at(x) - covers for x in (0, sized.length))
        yield stirrups(("stirrups",), sized.width, sized.thickness, length, optional=False)
        for top, depth in faces(sized.concrete, sized.thickness):
            along = BarVariable(
                (f"{top}bars", "x"), length, room, optional=bool(top), max_depth=depth, thickness=sized.thickness
            )
            crossing, taper = (("top_bars", "y"),) if top else (), narrowest / max(room, 1)
            yield replace(along, hook=(f"{top}hooks", "x"), taper=taper, brings=crossing)
            for name, column in sized.columns.items():
                yield replace(
                    along,
                    path=("columns", name, f"{top}transverse_bars"),
                    length=sized.width_at(column.x) - covers,
                    room=column.band or (column.pedestal or column).size("x") + depth,
                    hook=(f"{top}hooks", "y"),
                    under=along.path,
                    brings=(along.path,),
                )
            yield BarVariable((f"{top}bars", "y"), room, length, spaced=True, optional=True, thickness=sized.thickness)
        yield from (dowels(column, ("columns", name)) for name, column in sized.columns.items())


def _resultant(footing: Combined) -> float:
    """Where the dead, live and maximum roof loads act together, from the first end."""
    columns = footing.columns.values()
    cases = dict.fromkeys(case for each in columns for case in each.loads)

    def heaviest(*families: str) -> str:
        own = (case for case in cases if family_of(case) in families)
        return max(own, key=lambda case: sum(each.loads[case].P for each in columns if case in each.loads), default="")

    acting: tuple[str, ...] = (*DEAD_CASES, heaviest("L"), heaviest("S", "Lr", "R"))
    if service := [each for each in footing.standing if each.purpose == "service"]:
        calm = [each for each in service if not (each.has("W") or each.has("E"))] or service
        acting = (*acting, heaviest(*(family_of(each.case) for each in calm)))
    loads = [(each, load) for each in columns for case, load in each.loads.items() if case in acting]
    total = sum(load.P for _, load in loads)
    moment = sum(load.P * each.x + load.My + load.Vx * each.height for each, load in loads)
    return moment / total if total > 0 else sum(each.x for each in columns) / len(columns)
