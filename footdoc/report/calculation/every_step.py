"""The calculation at the `full` level: every step of every check, in the order in which it was worked."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

from footdoc.checks.calculation import Calculation
from footdoc.report.calculation.sections import ranges, sections_of
from footdoc.report.figures import draw
from footdoc.report.record import Line
from footdoc.report.rows import Row, row_of, two_columns
from footdoc.symbolic.items import Figure, Given, Heading, Item, Step, Table


@dataclass
class Block:
    """What stands under one heading: runs of items, each with the name of its kind.

    `uses` lists the earlier steps that they draw on, and `every` is the table of combinations.
    """

    heading: Heading
    uses: str = ""
    runs: list[tuple[str, list[object]]] = field(default_factory=list)
    every: Sequence[tuple[Row | None, ...]] = ()
    start: int = 0
    """The number of its first step or, if it has none of its own, of the last that it uses."""


def blocks_of(calculation: Calculation, *, combinations: bool) -> tuple[list[Block], list[Line]]:
    """The blocks, and the lines that they print. A topic's own data stand together, ahead of its steps."""
    checked = {each.check.name: each for each in calculation.checks}
    blocks: list[Block] = []
    lines: list[Line] = []
    for section in sections_of(calculation.items):
        heading, items = section.heading, section.items
        if (each := checked.get(heading.check)) and each.outcome.general:
            continue
        if heading.level == 1:
            items.sort(key=lambda item: not isinstance(item, Given))
        earlier = (item for item in section.used if isinstance(item, Step) and item.place < heading.place)
        block = Block(heading, ranges(step.number for step in earlier))
        steps = [item.number for item in (*items, *reversed(section.used)) if isinstance(item, Step)]
        block.start = steps[0] if steps else 0
        for kind, run in groupby(items, _kind):
            members: list[object] = [_drawn(item, calculation) if isinstance(item, Figure) else item for item in run]
            is_data = kind == "Given" and heading.level == 1
            block.runs.append(("Data", list(two_columns(members))) if is_data else (kind, members))
        if combinations and each:
            rows = [row_of(calculation, each.check, outcome, name) for name, outcome in each.every.items()]
            block.every = two_columns(rows)
        blocks.append(block)
        lines += items
    return blocks, lines


def _kind(item: Item) -> str:
    return "Table" if isinstance(item, Table) else type(item).__name__


def _drawn(figure: Figure, calculation: Calculation) -> tuple[str, str]:
    return figure.caption, draw(figure.view, calculation.system).svg()
