"""A load combination that an analysis program made, whose reactions are used as they stand."""

from dataclasses import dataclass

_PREFIX = "combination "
WITH_OVERSTRENGTH = "overstrength"


@dataclass(frozen=True)
class Standing:
    """`dead` is its factor on D, which the foundation's weight takes. `holds` are its other factors, if they are known.

    Its `purpose` is service, strength or overstrength.
    """

    name: str
    purpose: str
    dead: float
    holds: tuple[tuple[str, float], ...] | None

    @property
    def case(self) -> str:
        """Its reactions are kept like those of a load case, under this name."""
        return _PREFIX + self.name

    def has(self, family: str) -> bool:
        """Whether it is known to hold this type of load."""
        return any(each == family for each, _ in self.holds or ())

    @property
    def text(self) -> str:
        """The factors for loads that are typed. If they are not known, live load takes its highest."""
        others = (("L", 1.0 if self.purpose == "service" else 1.6),) if self.holds is None else self.holds
        return " + ".join(f"{factor:f} {case}" for case, factor in (("D", self.dead), *others))


def is_standing(case: str) -> bool:
    return case.startswith(_PREFIX)


def name_of(case: str) -> str:
    """A load case's name, or the file's own for a combination."""
    return case.removeprefix(_PREFIX)
