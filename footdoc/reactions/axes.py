"""Which axis of a table points up: as the project says, as the layout says, or as gravity shows."""

from collections.abc import Mapping, Sequence

from footdoc.advice import Advised
from footdoc.codes.combination_text import family_of
from footdoc.reactions.headings import Layout
from footdoc.reactions.rows import Row
from footdoc.reactions.settings import Settings, Up

Cases = Mapping[str, Sequence[Row]]
"""Rows by footdoc's name for their load case."""

_CLEARLY = 4
_ASK = 'Say which axis points up, with up = "y" or up = "z".'


def _totals(rows: Sequence[Row], settings: Settings) -> dict[str, float]:
    """Along each axis that may be vertical, the load that would bear down if that axis pointed up."""
    sign = 1 if settings.signs == "reactions" else -1
    return {axis: sign * sum(row.values[place] for row in rows) for place, axis in ((1, "y"), (2, "z"))}


def vertical(cases: Cases, layout: Layout, settings: Settings, notices: list[str]) -> Up:
    """A ValueError asks the question that the table leaves open."""
    if settings.up:
        return settings.up
    dead = cases.get("D", ())
    gravity = [case for case in cases if family_of(case) in ("C", "L", "Lr", "S", "R")]
    totals = _totals(dead or [row for case in gravity for row in cases[case]], settings)
    load = "the dead load" if dead else "the gravity load"
    if layout.up:
        if abs(totals[other := "y" if layout.up == "z" else "z"]) > _CLEARLY * abs(totals[layout.up]):
            raise ValueError(f"this layout has {layout.up} up, but {load} acts along {other}. {_ASK}")
        return layout.up
    if totals["z"] > abs(totals["y"]) * (_CLEARLY if layout.usually_y_up else 1):
        return "z"
    if layout.usually_y_up and totals["y"] > _CLEARLY * abs(totals["z"]):
        program = layout.program.partition("'")[0]
        notices.append(f"The y axis is taken as up, since the table is in {program}'s layout and {load} acts along y.")
        return "y"
    if -totals["z"] > abs(totals["y"]):
        advice = 'If the table gives the loads on the foundation, and not the reactions, set signs = "loads".'
        advice = advice if settings.signs == "reactions" else 'If the table gives reactions, remove signs = "loads".'
        raise ValueError(f"{load} would act upward along z. {advice} {_ASK}")
    if dead or any(totals.values()):
        raise ValueError(f"{load} does not point down z, so y may be the vertical axis. {_ASK}")
    every = [row.values for rows in cases.values() for row in rows]
    if layout.usually_y_up or (any(each[5] for each in every) and not any(any(each[2:5]) for each in every)):
        raise ValueError(f"no dead load shows which axis is vertical, and it may be y. {_ASK}")
    notices.append("The z axis is taken as up, though no gravity load in the table confirms it.")
    return "z"


def turn_z_up(rows: Sequence[Row], up: Up) -> None:
    for row in rows if up == "y" else ():
        x, y, z, mx, my, mz = row.values
        row.values = x, -z, y, mx, -mz, my


def dead_load_notices(cases: Cases, up: Up, settings: Settings) -> list[str]:
    if not (dead := cases.get("D")):
        return ["No load case in the reactions is dead load, so their total dead load is zero."]
    totals, other = _totals(dead, settings), "y" if up == "z" else "z"
    advice = "Check the vertical axis and the signs against the model."
    if abs(totals[up]) <= 1e-6 * sum(abs(value) for row in dead for value in row.values[:3]):
        return [Advised("The total dead load in the reactions is zero.", advice)]
    if totals[up] < 0:
        return [Advised("The total dead load in the reactions acts upward.", advice)]
    if abs(totals[other]) > _CLEARLY * totals[up]:
        return [Advised(f"The dead load in the reactions acts mostly along {other}, though {up} is up.", advice)]
    return []
