"""What the design criteria say of the table of reactions: its signs, and the total of each case."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from footdoc.units.display import format_number, format_unit
from footdoc.units.kinds import FORCE, System

if TYPE_CHECKING:
    from footdoc.reactions.loads import Reactions


@dataclass(frozen=True)
class Proof:
    words: str
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]


def proof(reactions: "Reactions", system: System) -> Proof:
    """A total that does not exist is a dash."""
    count = sum(not each.per_length for each in reactions.supports.values())
    words = "The analysis gives the reactions on the structure, which are reversed here."
    if reactions.signs == "loads":
        words = "The analysis gives the loads on the foundations, which keep their signs."
    words += " Its y is up, so its x is x here and its −z is y." if reactions.up == "y" else " Its z is up, as here."
    uses = {**reactions.cases, **{each.name: each.purpose.capitalize() for each in reactions.combinations}}
    rows = [
        (name, uses[name], *([format_number(FORCE.shown(each, system), 5) for each in total] if total else "–––"))
        for name, total in reactions.totals.items()
    ]
    if count:
        words += f" The totals are over all {count:,} of its supports." if count > 1 else " It has one support."
        words += " An envelope or a spectrum has none." * (None in reactions.totals.values())
    units = (f"Σ{name} ({format_unit(FORCE.unit(system))})" for name in ("P", "Vx", "Vy"))
    return Proof(words, ("Combination" if reactions.combinations else "Case", "Used as", *units), rows if count else [])
