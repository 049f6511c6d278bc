"""The checks that the project leaves to another designer."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Annotated

from pydantic import BeforeValidator, ConfigDict, model_validator

from footdoc.advice import Advised
from footdoc.inputs.fields import FieldError, Table, listed, nearest, shown, text
from footdoc.inputs.keys import declare

SHARED_CHECKS = """
    anchorage band_steel bearing column_bearing column_moment concrete_strength cover development dowel_area dowel_cover
    dowel_development dowel_spacing effective_depth embedment flexure frost_depth hook_fit load_cases maximum_spacing
    minimum_depth minimum_spacing minimum_steel minimum_width one_way_shear overturning plain_column_bearing
    plain_flexure plain_minimum_depth plain_one_way_shear plain_punching plain_punching_edge plain_seismic punching
    punching_edge punching_steel seismic_steel settlement shear_friction sliding stirrup_area stirrup_spacing
    strain_limit uplift vertical_seismic column_position overlap overstrength pattern_live
    anchor_bending anchor_blowout anchor_breakout anchor_cover anchor_development anchor_interaction anchor_pryout
    anchor_pullout anchor_reinforcement anchor_seismic anchor_spacing anchor_steel hairpin_length
    hairpin_slab hairpins pedestal_cover pedestal_rods pedestal_shear pedestal_steel pedestal_strength pedestal_tie_size
    pedestal_ties pedestal_top_ties plate_bearing plate_thickness shear_lug tie_compression tie_development
    tie_elongation tie_rod
""".split()  # noqa: SIM905
"""The first word of the name of each check that several types have."""
SHARED_PARTS = """
    x y top bottom resultant twist footing column wall pedestal
    anchors bearing breakout hairpins shear spacing steel tension
""".split()  # noqa: SIM905
"""The words that may follow it."""
_NEVER_CLEARED = re.compile(
    "effective_depth|load_cases|concrete_strength|(vertical|plain|anchor)_seismic|seismic_pressure|sliding|embedment"
    "|frost_depth|overstrength"
)


def _note(value: object) -> str:
    if not isinstance(value, str) or not (words := text(200)(value)):
        raise ValueError(f'{shown(value)} is not a note. Say in quotes where it is designed, as in "See S-501".')
    return words


Note = Annotated[str, BeforeValidator(_note)]


def _dotted(table: Mapping[str, object], at: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        if isinstance(value, dict) and value and at.count(".") < 4:
            yield from _dotted(value, f"{at}{key}.")
        else:
            yield at + key, value


class ByOthers(Table):
    """A note for each check that someone else designs. The usual ones are declared, and any other may be named."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Note]

    anchorage: Note | None = declare(
        "Base plates and anchor rods that are not checked here, or masonry at the footing. Say where they are "
        "designed, as in See S-501",
        None,
        usual=True,
    )
    dowel_area: Note | None = declare("The dowels of a column or wall that has none given", None)
    column_moment: Note | None = declare("The moment that those dowels carry", None)
    shear_friction: Note | None = declare("The shear that they carry", None)
    settlement: Note | None = declare("Where no modulus or plate test is given", None, usual=True)

    @model_validator(mode="before")
    @classmethod
    def _flat(cls, data: object) -> object:
        """TOML reads anchorage.A as a table inside another."""
        return dict(_dotted(data)) if isinstance(data, dict) else data

    @property
    def notes(self) -> dict[str, str]:
        return {name: note for name, note in self if note}

    def notices(self) -> Iterator[str]:
        if idle := [name for name in self.notes if _NEVER_CLEARED.match(name)]:
            advice = " For shear that a slab or a tie takes, use restraint." * any("sliding" in each for each in idle)
            yield Advised("", f"by_others has no effect on {listed(idle)}: only the missing input clears that.{advice}")


def name_errors(table: object, checks: Collection[str], parts: Collection[str]) -> Iterator[FieldError]:
    """The names in a typed table that are no check's. A name is one of `checks`, and then any of `parts`."""
    for name, _ in _dotted(table) if isinstance(table, dict) else ():
        first, *rest = (each.removesuffix("_overhang").removesuffix("_span") for each in name.split("."))
        words = [(first, checks), *((word, parts) for each in rest for word in each.split("+"))]
        for word, known in [each for each in words if each[0] not in each[1]][:1]:
            advice = "Use a name that footdoc check prints, such as anchorage."
            meant = nearest(word, known)
            advice = f"Did you mean {shown(name.replace(word, meant, 1))}?" if meant else advice
            yield tuple(name.split(".")), f"there is no such check. {advice}"
