"""A foundation's supports, each with the loads that a table of reactions gives it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Annotated

from pydantic import PlainValidator, ValidationInfo

from footdoc.inputs.fields import FieldError, listed, shown
from footdoc.inputs.footing import Footing, Loaded, load_errors
from footdoc.inputs.keys import declare
from footdoc.inputs.loads import Case, Load, Support
from footdoc.inputs.ranges import matching


def _supports(per_length: bool, value: object, info: ValidationInfo) -> tuple[Support, ...]:
    table: Mapping[str, Support] | None = (info.context or {}).get("supports")
    if table is None:
        raise ValueError('there is no table of reactions. Add [reactions], with file = "reactions.csv".')
    if not table:  # the table's own errors are reported
        return (Support("", {"D": (Load.model_construct(P=1.0),)}),)
    if isinstance(value, str) and value.strip().lower() == "all":
        value = [name for name, each in table.items() if each.per_length == per_length] or list(table)
    typed = value if isinstance(value, list) else [value]
    if not typed or not all(type(each) in (str, int) for each in typed):
        raise ValueError('give a list of supports, as in ["1", "2"] or ["1-12"], or "all".')
    meant = {name: matching(name, table) for each in typed for name in [re.sub(r"\s+", " ", str(each).strip())]}
    if missing := [shown(name) for name in meant if not meant[name]]:
        raise ValueError(
            f"the reactions hold no support {listed(missing[:12], 'or')}. Theirs include {listed(list(table)[:8])}."
        )
    found = tuple({name: table[name] for names in meant.values() for name in names}.values())
    _check(found, per_length)
    return found


def _check(supports: Sequence[Support], per_length: bool) -> None:
    for each in supports:
        if lacking := [own.name for own in each.combinations if own.case not in each.cases]:
            raise ValueError(f"support {each.name} has no row for {listed(lacking[:12], 'or')}. Export it again.")
    if bare := [each.name for each in supports if not each.cases]:
        raise ValueError(f"support {listed(bare[:12])} has no row for any mapped case. Export its load cases.")
    if other := listed([each.name for each in supports if each.per_length != per_length][:12]):
        raise ValueError(
            f"support {other} has whole forces, and a wall needs them per length. Export those, as in kip/ft."
            if per_length
            else f'support {other} has forces per length. Put it under a foundation of type = "wall".'
        )


Supports = Annotated[tuple[Support, ...], PlainValidator(partial(_supports, False))]
LineSupports = Annotated[tuple[Support, ...], PlainValidator(partial(_supports, True))]


def tables_of(supports: Sequence[Support]) -> Iterator[Mapping[str, Load]]:
    """Every load of these supports, by case. Each further alternative of a case is a table of its own."""
    for each in supports:
        yield {case: loads[0] for case, loads in each.cases.items()}
        yield from ({case: load} for case, loads in each.cases.items() for load in loads[1:])


class AtSupports(Loaded):
    """A foundation that takes its loads at one point. Typed loads add to those of each support."""

    supports: Supports = declare("Names or ranges from the table of reactions, or all", ())
    loads: dict[Case, Load] = declare("Unfactored, by load case", dict, usual=True)

    @property
    def served(self) -> Sequence[Support]:
        return self.supports

    @property
    def load_tables(self) -> list[Mapping[str, Load]]:
        return [self.loads, *tables_of(self.supports)]

    def errors(self) -> Iterator[FieldError]:
        yield from super().errors()
        yield from load_errors(*self.load_tables)


class UnderColumn(AtSupports, Footing):
    """A footing or cap under one column."""
