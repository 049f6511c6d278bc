"""The table of a foundation's unfactored loads."""

from collections.abc import Iterator, Mapping, Sequence

from footdoc.checks.loads import COMPONENTS, Loads
from footdoc.codes.standing import is_standing, name_of
from footdoc.inputs.line_columns import LineColumn
from footdoc.inputs.loads import Load
from footdoc.symbolic.items import Table
from footdoc.units.display import format_number, format_unit
from footdoc.units.kinds import PER_LENGTH, System


def load_table(
    tables: Sequence[Loads], system: System, strip: float | None = None, columns: Mapping[str, LineColumn] | None = None
) -> Table:
    """The table of unfactored loads.

    With `strip`, the loads are per length. `columns` tell the supports of a footing that has several.
    """
    labeled = [row for loads in tables for row in _load_rows(loads, (columns or {}).get(loads.name))]
    shown = [name for name in COMPONENTS if name == "P" or any(getattr(load, name) for _, load in labeled)]
    kinds = {name: PER_LENGTH[COMPONENTS[name][0]] if strip else COMPONENTS[name][0] for name in shown}
    rows = (
        (
            label,
            *(format_number(kind.shown(getattr(load, name) / (strip or 1), system), 5) for name, kind in kinds.items()),
        )
        for label, load in labeled
    )
    standing = any(is_standing(case) for loads in tables for _, case, _ in loads.rows())
    what = "combination" if standing else "case"
    header = (
        f"Support, {what}" if tables[0].supports else what.capitalize(),
        *(f"{name} ({format_unit(kind.unit(system))})" for name, kind in kinds.items()),
    )
    return Table("Loads from the analysis" if standing else "Unfactored loads", header, tuple(rows))


def _load_rows(loads: Loads, column: LineColumn | None) -> Iterator[tuple[str, Load]]:
    """A typed load that adds to a support's reaction has a row of its own, between the reaction and the total."""
    for name, support in loads.supports.items():
        for case, totals in support.cases.items():
            typed = loads.cases.get(case, Load())
            for number, total in enumerate(totals, 1):
                label = f"{name}, {name_of(case)}" + f" no. {number}" * (len(totals) > 1)
                yield from _parts(label, total.less(typed), typed, total)
    if column and column.supports:
        for case, total in column.loads.items():
            (reaction,) = column.supports[0].cases.get(case, (Load(),))
            yield from _parts(f"{loads.name}, {name_of(case)}", reaction, total.less(reaction), total)
    elif not loads.supports:
        yield from ((", ".join(filter(None, (owner, case))), load) for owner, case, load in loads.rows())


def _parts(label: str, reaction: Load, typed: Load, total: Load) -> list[tuple[str, Load]]:
    if reaction.acts and typed.acts:
        return [(f"{label}, reaction", reaction), (f"{label}, added", typed), (f"{label}, total", total)]
    return [(label + ", added" * typed.acts, total)] if total.acts else []
