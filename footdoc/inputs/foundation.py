"""What the input of every foundation shares, whatever its type."""

from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar

from pydantic import model_validator

from footdoc.advice import Advised
from footdoc.codes import asce7, ibc, tms402
from footdoc.codes.asce7 import PURPOSES, Purpose, Rule
from footdoc.codes.combination_text import OVERSTRENGTH, alternatives, family_of
from footdoc.codes.combinations import TYPED
from footdoc.codes.standing import WITH_OVERSTRENGTH, Standing
from footdoc.inputs.fields import FieldError, Rise, under
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.loads import Support
from footdoc.inputs.settings import Settings
from footdoc.units.table import KIP, PCF


class Foundation(Settings):
    """One foundation's table, with the project's settings filled in. Each type's model extends it."""

    spans_one_way: ClassVar[bool] = False
    bears_on_soil: ClassVar[bool] = True
    reduces_overturning: ClassVar[bool] = True
    """Whether `seismic.overturning_reduction` applies to it."""
    method_defaults: ClassVar[Mapping[str, object]] = {}
    """The keys of `method` whose default differs for this type."""
    check_names: ClassVar[tuple[str, ...]] = ()
    """The first words of the names of its own checks, and `part_names` those that may follow."""
    part_names: ClassVar[tuple[str, ...]] = ()

    type: str
    depth: Rise | None = declare(
        "From grade to the bottom of the footing; by default its thickness", None, auto=Auto.DEPTH, usual=True
    )

    @model_validator(mode="before")
    @classmethod
    def _with_own_defaults(cls, data: object) -> object:
        if cls.method_defaults and isinstance(data, dict) and isinstance(method := data.get("method", {}), dict):
            return data | {"method": {**cls.method_defaults, **method}}
        return data

    @property
    def served(self) -> Sequence[Support]:
        """The supports, in the table of reactions, that it stands under."""
        return ()

    @property
    def cases(self) -> tuple[str, ...]:
        """The load cases that act."""
        raise NotImplementedError

    @property
    def carries_earthquake(self) -> bool:
        return any(family_of(case) == "E" for case in self.cases) or any(map(self.is_shaken_by, self.standing))

    @property
    def standing(self) -> tuple[Standing, ...]:
        """The file's own combinations, if its supports have those in place of load cases."""
        return self.served[0].combinations if self.served else ()

    def is_shaken_by(self, combination: Standing) -> bool:
        """One that may hold E is taken to, wherever that brings in a rule."""
        seismic = self.seismic
        has_rules = seismic.special_system or (seismic.category or seismic.minimum_category) >= "C"
        return (
            combination.has("E")
            or combination.purpose == WITH_OVERSTRENGTH
            or (combination.holds is None and has_rules)
        )

    @property
    def in_seismic_system(self) -> bool:
        return self.carries_earthquake

    @property
    def alternative_edition(self) -> str | None:
        """The edition of the IBC, if its alternative combinations are the service ones."""
        return None if self.combinations.service or self.standing else self.codes.alternative

    @property
    def masonry_edition(self) -> str | None:
        """That of TMS 402, as given or as the other codes imply. It is None for one older than those covered."""
        return self.masonry.edition or tms402.adopted(self.codes.building, self.year)

    def rules(self, purpose: Purpose) -> tuple[Rule, ...]:
        """The list of combinations in force."""
        if self.standing:
            own = (each for each in self.standing if (each.purpose == "service") == (purpose == "service"))
            return tuple(Rule(each.name, f"Analysis; weight × {each.dead:g}") for each in own)
        if typed := getattr(self.combinations, purpose):
            return tuple(Rule(text, TYPED) for text in typed)
        earth = "H" in self.cases
        if purpose == "service" and (building := self.alternative_edition):
            increased = (self.soil.allowable_bearing_transient or 0) > (self.soil.value("allowable_bearing") or 0)
            return tuple(ibc.alternative_rules(building, stress_increase=increased, earth_pressure=earth))
        return tuple(asce7.rules(self.codes.editions[1], purpose, earth_pressure=earth))

    def _typed_terms(self) -> Iterator[tuple[str, float]]:
        typed = (text for purpose in PURPOSES for text in getattr(self.combinations, purpose) or ())
        return (term for text in typed for terms in alternatives(text) for term in terms)

    def notices(self) -> Iterator[str]:
        """What the engineer should know about the input, though no check fails for it."""
        yield from self.by_others.notices()
        scaled = any(family_of(case) == "E" and abs(factor) > 1.45 for case, factor in self._typed_terms())
        if self.standing and self.seismic.overturning_reduction and self.carries_earthquake:
            yield "Seismic overturning is not reduced, since E cannot be taken out of the file's combinations."
        if self.standing and (self.combinations.service or self.combinations.strength):
            yield Advised("", "The file's own combinations are used, and not those typed under combinations.")
        if scaled and self.carries_earthquake and not self.standing:
            yield Advised(
                "The factor on E in the combinations also multiplies Ev and ρ.",
                "For Ω0, give seismic.overstrength and write Em.",
            )
        if self.carries_earthquake and not self.seismic.known_category:
            yield Advised(
                "E acts, but the Seismic Design Category is not given, so the rules for categories D to F "
                "(redundancy, dowels and top bars) are not applied.",
                "Give seismic.category.",
            )

    def frost_notices(self, top: float) -> Iterator[str]:
        """The notice about frost, for a foundation that counts passive pressure from this depth down."""
        if self.soil.gives_passive and top < (self.soil.frost_depth or 0) - 1e-6:
            yield Advised(
                "Passive pressure is counted within the frost depth, where thawing soil may not give it.",
                "Confirm that the geotechnical report allows this.",
            )

    def errors(self) -> Iterator[FieldError]:
        """Faults between values that are each valid alone."""
        concrete, loads = self.codes.editions
        advice = 'Add it, or name the building code, as in building = "IBC 2024".'
        if not concrete:
            yield ("codes", "concrete"), f"the edition of ACI 318 is missing. {advice}"
        elif self.year < 2019 and self.steel.fy > 80 * KIP * 1.002:
            yield ("steel", "fy"), f"{concrete} allows at most 80 ksi (550 MPa). Lower fy, or use ACI 318-19."
        if not (loads or self.standing) and not (self.combinations.service and self.combinations.strength):
            yield ("codes", "loads"), f"the edition of ASCE 7 is missing. {advice}"
        if (
            self.concrete.light != (self.concrete.aggregate != "normalweight")
            and self.concrete.unit_weight != 135 * PCF
        ):
            yield (
                ("concrete", "type"),
                "the type and the unit weight disagree: lightweight concrete is that under 135 pcf (21.2 kN/m³). "
                "Give the mix's own unit_weight.",
            )
        yield from under(("soil",), self.soil.errors())
        yield from under(("design",), self.design.errors())
        if self.seismic.category and self.seismic.category < (least := self.seismic.minimum_category):
            yield ("seismic", "category"), f"this sds puts a structure in category {least} or higher. Check both."
        yield from under(("seismic",), self._seismic_errors())
        if self.bears_on_soil:
            yield from self.soil.bearing_errors()

    def _seismic_errors(self) -> Iterator[FieldError]:
        seismic = self.seismic
        if seismic.overturning_reduction and self.codes.combinations == "alternative":
            message = "the IBC does not allow it with the alternative combinations."
            yield ("overturning_reduction",), f"{message} Remove this key, or remove codes.combinations."
        if not (seismic.overstrength or self.standing):
            if seismic.design_for_overstrength:
                yield ("overstrength",), "it is missing, and design_for_overstrength needs it. Add Ω0, such as 2.5."
            elif any(family_of(case) == OVERSTRENGTH for case, _ in self._typed_terms()):
                yield ("overstrength",), "it is missing, and a combination has Em. Add Ω0, such as 2.5."
