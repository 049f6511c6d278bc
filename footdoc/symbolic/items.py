"""What a trace holds: plain data, already rounded for the page, which templates only lay out."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from footdoc.symbolic.printed import Node


class Status(StrEnum):
    OK = "OK"
    NG = "NG"
    NOT_APPLICABLE = "N/A"
    NOT_CHECKED = "NOT CHECKED"
    BY_OTHERS = "BY OTHERS"


PARTS = "parts"
"""The pattern of like parts, such as layers of bars. The others are those of service and factored loads."""


class Subject(NamedTuple):
    """What a run of items is about, such as one load combination. Runs that share a `pattern` are alike."""

    title: str
    pattern: str


@dataclass(frozen=True)
class _Entry:
    place: int = field(default=-1, kw_only=True, compare=False)
    """Its index in the trace."""
    subject: Subject | None = field(default=None, kw_only=True, compare=False)


@dataclass(frozen=True)
class Heading(_Entry):
    """A topic (level 1), or one check within it (level 2) with the combination that governs."""

    text: str
    level: int
    check: str = ""
    combination: str = ""


@dataclass(frozen=True)
class Given(_Entry):
    """An input or a code's constant or, if `found`, the result of a numerical solve."""

    symbol: str
    value: Node
    title: str
    clause: str = ""
    found: bool = False


@dataclass(frozen=True)
class Step(_Entry):
    """One equation. `workings` are the lines of numbers between the formula and the result.

    `operands` hold the place in the trace of each symbol of the formula, in order. `rules` name the equation, or each
    kind of term in a sum, in a way that is the same for x and y and for every column.
    """

    number: int
    title: str
    clause: str
    symbol: str
    formula: Node
    workings: tuple[Node, ...]
    result: Node
    operands: tuple[int | None, ...] = ()
    rules: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Repeat(_Entry):
    """A use of an item that the trace already holds, at the place `of`."""

    of: int


@dataclass(frozen=True)
class Term:
    """One side of a comparison. `origin` is the place in the trace that its value comes from."""

    symbol: str
    value: Node
    origin: int | None = None


@dataclass(frozen=True)
class Branch(_Entry):
    """A comparison that chose between two rules, and what followed from it."""

    left: Term
    relation: str
    right: Term
    outcome: str
    clause: str


@dataclass(frozen=True)
class Note(_Entry):
    text: str
    clause: str = ""


@dataclass(frozen=True)
class Table(_Entry):
    """`terms` are given if all that the table says can also be said by a list of values."""

    caption: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    terms: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Moment:
    """A force times its arm or, with no `factors`, a couple."""

    title: str
    factors: tuple[Node, ...]
    value: Node


@dataclass(frozen=True)
class MomentSum:
    title: str
    moments: tuple[Moment, ...]
    total: Term


@dataclass(frozen=True)
class MomentTable(Table):
    """A table whose `sums` can stand in for the steps that add it up."""

    sums: tuple[MomentSum, ...] = ()


@dataclass(frozen=True)
class Figure(_Entry):
    """A picture and its caption. `view` is plain geometry, which the report knows how to draw."""

    caption: str
    view: object


@dataclass(frozen=True)
class Verdict(_Entry):
    """The end of a check: `factor` times `demand` against `capacity`, or the reason that there is no comparison."""

    check: str
    title: str
    clause: str
    status: Status
    demand: Term | None
    capacity: Term | None
    factor: str
    ratio: str
    reason: str

    @property
    def relation(self) -> str:
        return "≤" if self.status is Status.OK else ">"


Item = Heading | Given | Step | Repeat | Branch | Note | Table | Figure | Verdict
