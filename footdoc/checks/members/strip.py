"""Concrete and bars that span one way, with every value already introduced in the trace."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Self

from footdoc.advice import Advised
from footdoc.codes.aci318 import materials
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.aci318.flexure import Section
from footdoc.codes.aci318.materials import Materials
from footdoc.codes.bars import Bar
from footdoc.inputs.settings import Settings
from footdoc.symbolic.checks import Check
from footdoc.symbolic.dependence import BarRule, Dependence, KeyPath
from footdoc.symbolic.equation import ZERO, Source
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import LENGTH, Kind


class Face(StrEnum):
    """The face of a member that bars lie near. In a wall's stem, the back stands for the bottom."""

    BOTTOM = "bottom"
    TOP = "top"


FACES = tuple(Face)
_ON_THICKNESS = Dependence()


@dataclass(frozen=True, eq=False)
class ConcreteMember:
    """A piece of concrete of one thickness. The bottom cover is also that at the sides."""

    settings: Settings
    materials: Materials
    thickness: float
    covers: Mapping[Face, float]


def member_of(trace: Trace, settings: Settings, thickness: float, *, top: bool) -> ConcreteMember:
    """Put a member's covers and materials in the trace. `top` is whether anything needs the top cover."""
    concrete, steel = settings.concrete, settings.steel
    covers = {Face.BOTTOM: trace.given("c_c", concrete.cover, LENGTH, "Cover, bottom and sides")}
    if top:
        covers[Face.TOP] = trace.given("c_t", concrete.top_cover, LENGTH, "Cover, top")
    made_of = materials.introduce(
        trace, settings.year, concrete.fc, steel.fy, concrete.unit_weight, concrete.aggregate, steel.epoxy
    )
    return ConcreteMember(settings, made_of, thickness, covers)


@dataclass(frozen=True, eq=False)
class BarGroup:
    """Bars of one size, evenly spaced. `steel` is their total area. `closest` differs if they fan out."""

    bar: Bar
    diameter: float
    steel: float
    spacing: float
    closest: float
    label: str = ""


@dataclass(frozen=True, eq=False)
class Layer:
    """The bars at one face. With two runs, the first is the central band.

    `beneath` is what lies between them and their cover, such as crossing bars. `lift` is how far pile heads raise them.
    Where the depth is `stated` in the project, `actual` holds the terms of the depth that the bars have.
    """

    face: Face
    bar_groups: tuple[BarGroup, ...]
    steel: float
    depth: float
    hook: int = 0
    beneath: float = ZERO
    lift: float = ZERO
    stated: bool = False
    actual: tuple[Product, ...] = ()

    @property
    def thickest(self) -> BarGroup:
        return max(self.bar_groups, key=lambda group: group.diameter)


@dataclass(frozen=True)
class Stirrups:
    """One set of stirrups. `area` is that of all the legs, and `across` the distance between them."""

    diameter: float
    area: float
    spacing: float
    across: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Strip:
    """A width of concrete and its bars, spanning one way.

    `name`, `faces` and `suffix` make the names of its checks, as in flexure.y.bottom.A.

    `keys` say where in the project file each face's bars go. `shear_keys` are the stirrups and bars that add to its
    strength in shear, if those are not just the bars of `keys`. `part` names the member that it lies in, if that has
    dimensions of its own. A `continuous` strip is cut from a wall, and has no sides.
    """

    member: ConcreteMember
    name: str
    breadth: float
    layers: Mapping[Face, Layer]
    suffix: str = ""
    narrowest: float | None = None
    stirrups: Stirrups | None = None
    spacing_rule: Clause = Clause.TWO_WAY_SPACING
    continuous: bool = False
    size_effect: bool = False
    is_beam: bool = False
    upright: bool = False
    faces: Mapping[Face, str] = field(default_factory=lambda: {face: face for face in FACES})
    keys: Mapping[Face, KeyPath]
    shear_keys: tuple[KeyPath, ...] = ()
    stirrups_key: KeyPath = ()
    part: str = ""

    @property
    def materials(self) -> Materials:
        return self.member.materials

    @property
    def is_plain(self) -> bool:
        return not self.layers

    def section(self, layer: Layer, breadth: float | None = None) -> Section:
        return Section(breadth or self.breadth, layer.depth, layer.steel)

    def check(
        self,
        name: str,
        title: str,
        source: Source,
        kind: Kind,
        face: Face | None = None,
        *,
        detailing: bool = False,
        depends: Dependence = _ON_THICKNESS,
    ) -> Check:
        part = self.faces.get(face, "") if face else ""
        where = f"along {self.name}" if self.name in ("x", "y") else f"of the {self.name}"
        if detailing and self.name in ("x", "y"):
            title += ", " + f"{part} {self.name}".strip() + (self.suffix and f" at {self.suffix}")
        else:
            title += f" {where}" + (part and f", {part}") + (self.suffix and f", at {self.suffix}")
        name = ".".join(filter(None, (name, self.name, part, self.suffix)))
        depends = depends._replace(part=self.part or self.suffix)
        return Check(name, title, source, kind, detailing, depends=depends, subject=(self, face))

    def without_bars(self) -> Self:
        return replace(self, layers={}, stirrups=None)

    def on_area(self, face: Face, rule: BarRule = BarRule.STRENGTH) -> Dependence:
        """The dependence of a check that more steel at one face helps."""
        return Dependence(rule=rule, more_steel=(self.keys[face],))

    def lacking(self, face: Face) -> str:
        return Advised(f"The {self.side(face)} is in tension and has no bars.", f"Add {'.'.join(self.keys[face])}.")

    def side(self, face: Face) -> str:
        return {Face.BOTTOM: "back", Face.TOP: "front"}[face] if self.upright else face

    def never_in_tension(self, face: Face) -> str:
        return f"No combination puts the {self.side(face)} in tension."


def embedment(member: ConcreteMember, mat: list[BarGroup], lift: float = ZERO) -> list[Product]:
    """The terms of the depth that a dowel can reach, down to the bottom bars. The lowest layer comes first."""
    mat = mat[:1] if member.settings.method.excess_steel else mat
    return [
        (1, member.thickness),
        (-1, member.covers[Face.BOTTOM]),
        (-1, lift),
        *((-1, group.diameter) for group in mat),
    ]


def mat_keys(axis: str, table: KeyPath = ()) -> dict[Face, KeyPath]:
    """The keys of a slab's bars along one axis, by face."""
    return {Face.BOTTOM: (*table, "bars", axis), Face.TOP: (*table, "top_bars", axis)}
