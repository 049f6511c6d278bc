"""The lines of a PDF's trace, as untrusted data: the text that each should show, and whether its arithmetic holds."""

import html
import re
from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Annotated, Literal

from pydantic import BaseModel, Field, StringConstraints, model_validator

from footdoc.pdf.page_content import squeezed
from footdoc.symbolic.printed import FUNCTIONS, Node, Operator, evaluate, gives
from footdoc.symbolic.rounding import shows_at_most
from footdoc.symbolic.typeset import HTML, INLINE, TEXT
from footdoc.units.display import read_number

TOLERANCE = 0.005
_NUMBER = r"−?[0-9][0-9,]{0,40}(\.[0-9]{1,40})?"
_OPERANDS = {"symbol": 0, "number": 0, "neg": 1, "sqrt": 1, "abs": 1, "div": 2, "pow": 2} | dict.fromkeys(FUNCTIONS, 1)

Words = Annotated[str, StringConstraints(max_length=400, pattern=r"^[^\x00-\x1f\x7f-\x9f]*$")]
Figure = Annotated[str, StringConstraints(pattern=f"^({_NUMBER})?$")]


class Tree(BaseModel):
    op: Operator
    text: Words
    unit: Annotated[Words, StringConstraints(max_length=20)]
    args: list["Tree"] = Field(max_length=400)

    @model_validator(mode="before")
    @classmethod
    def _named(cls, data: object) -> object:
        return dict(zip(cls.model_fields, data, strict=True)) if isinstance(data, list) else data

    @model_validator(mode="after")
    def _sound(self) -> "Tree":
        if len(self.args) != _OPERANDS.get(self.op, max(len(self.args), 2)):
            raise ValueError("an operator has the wrong number of operands")
        if self.op == "number" and not re.fullmatch(_NUMBER, self.text):
            raise ValueError("a number is not written as one")
        return self

    @property
    def node(self) -> Node:
        return Node(self.op, tuple(arg.node for arg in self.args), self.text, self.unit)


class Number(Tree):
    op: Literal["number"]


Term = tuple[Words, Number]


Results = Mapping[int, Node]
"""The value of each step and input of a part, by its id."""
_NONE: Results = MappingProxyType({})


def _flat(markup: str) -> str:
    return squeezed(html.unescape(re.sub("<[^>]*>", "", markup)))


def _value(term: Term) -> str:
    return _flat(HTML.line(term[1].node))


def _term(term: Term) -> str:
    return (f"{_flat(HTML.symbol(term[0]))}=" if term[0] else "") + _value(term)


def _operands(formula: Node, numbers: Node) -> Iterator[Node]:
    """The number that stands for each symbol of a formula."""
    if formula.op == "symbol":
        yield numbers
    for pair in zip(formula.args, numbers.args, strict=False):
        yield from _operands(*pair)


class _Line(BaseModel):
    """`sources` are the ids of the lines that its figures come from."""

    sources: list[int | None] = Field(default=[], alias="from", max_length=5000)

    @property
    def quantities(self) -> Sequence["StepLine | ValueLine"]:
        """The steps and inputs that it holds."""
        return ()

    def _misquoted(self, figures: Iterator[Node], results: Results) -> str | None:
        for figure, source in zip(figures, self.sources, strict=False):
            if source is not None and source in results and not gives(figure, results[source], TOLERANCE):
                return f"it takes {TEXT.line(figure)} for a value that is {TEXT.line(results[source])}"
        return None


class StepLine(_Line):
    """A step with the number 0 is printed without its title."""

    kind: Literal["step"]
    number: int = Field(ge=0, lt=10**6)
    title: Words
    symbol: Words
    sides: list[Tree] = Field(min_length=2, max_length=6)
    id: int | None = None

    @property
    def name(self) -> str:
        return f"step {self.number}, {self.title}" if self.number else self.title

    @model_validator(mode="after")
    def _ends_in_a_number(self) -> "StepLine":
        if self.sides[-1].op != "number":
            raise ValueError("a result is not a number")
        return self

    @property
    def quantities(self) -> Sequence["StepLine"]:
        return [self]

    @property
    def term(self) -> Term:
        return self.symbol, Number.model_construct(**dict(self.sides[-1]))

    @property
    def shown(self) -> Sequence[str]:
        """Each way in which the page may show it: a fraction stands on the line, or is stacked."""
        lead = squeezed(f"{self.number}{self.title}") * bool(self.number)
        nodes = [side.node for side in self.sides]
        return [lead + _flat("=".join([each.symbol(self.symbol), *map(each.line, nodes)])) for each in (INLINE, HTML)]

    def fault(self, results: Results = _NONE) -> str | None:
        *sides, result = (side.node for side in self.sides)
        numeric = [side for side in sides if all(node.op != "symbol" for node in side.walk())]
        operators = sum(bool(node.args) and node.op != "neg" for node in sides[0].walk())
        if operators and not numeric:
            return "it shows no numbers to check"
        for side in numeric:
            if not gives(side, result, TOLERANCE):
                return f"{TEXT.line(side)} does not give {TEXT.line(result)}"
        if sides[0].op == "symbol":
            return self._misquoted(iter([result]), results)
        return self._misquoted(_operands(sides[0], numeric[0]), results) if numeric else None


class ValueLine(_Line):
    kind: Literal["given", "found"]
    title: Words
    term: Term
    id: int | None = None

    @property
    def name(self) -> str:
        return f"{self.term[0]} ({self.title})"

    @property
    def quantities(self) -> Sequence["ValueLine"]:
        return [self]

    @property
    def shown(self) -> Sequence[str]:
        return [_term(self.term)]

    def fault(self, results: Results = _NONE) -> str | None:
        return None


class _Group(_Line):
    """A line that shows only the results of its `members`, each of which is recomputed."""

    members: list[Annotated[StepLine | ValueLine, Field(discriminator="kind")]] = Field(default=[], max_length=5000)

    @property
    def quantities(self) -> Sequence[StepLine | ValueLine]:
        return self.members

    def _member_fault(self, results: Results) -> str | None:
        return next((f"{each.term[0]}: {fault}" for each in self.members if (fault := each.fault(results))), None)


class ValuesLine(_Group):
    kind: Literal["values"]
    printed: bool = True

    @property
    def name(self) -> str:
        return f"the values of {', '.join(each.term[0] for each in self.members[:3])}"

    @property
    def shown(self) -> Sequence[str]:
        return ["".join(_term(each.term) for each in self.members if self.printed)]

    def fault(self, results: Results = _NONE) -> str | None:
        return self._member_fault(results)


class MomentsLine(_Group):
    """One side of a table of forces, arms and moments."""

    kind: Literal["moments"]
    title: Words
    rows: list[tuple[Words, list[Number], Number]] = Field(max_length=5000)
    total: Term

    @property
    def name(self) -> str:
        return f"the table of {self.title.lower()} moments"

    @property
    def shown(self) -> Sequence[str]:
        rows = (
            squeezed(title) + "".join(_value(("", each)) for each in (*own, last)) for title, own, last in self.rows
        )
        return ["".join(rows) + _term(self.total)]

    def fault(self, results: Results = _NONE) -> str | None:
        for title, factors, moment in self.rows:
            if factors and not gives(Node("mul", tuple(each.node for each in factors)), moment.node, TOLERANCE):
                return f"{title}: its force and arm do not give {TEXT.line(moment.node)}"
        total, moments = self.total[1].node, [moment.node for *_, moment in self.rows]
        try:
            values = list(map(evaluate, moments))
            adds_up = abs(sum(values) - evaluate(total)) <= TOLERANCE * sum(map(abs, values)) + 1e-3
        except (ArithmeticError, ValueError):
            adds_up = False
        if not adds_up:
            return f"the moments do not add up to {TEXT.line(total)}"
        return self._misquoted(iter([total]), results) or self._member_fault(results)


class BranchLine(_Line):
    kind: Literal["branch"]
    left: Term
    relation: Literal["≤", ">"]
    right: Term

    @property
    def name(self) -> str:
        return f"the comparison of {self.left[0] or self.left[1].text} with {self.right[0] or self.right[1].text}"

    @property
    def shown(self) -> Sequence[str]:
        return [_term(self.left) + self.relation + _term(self.right)]

    def fault(self, results: Results = _NONE) -> str | None:
        left, right = self.left[1].node, self.right[1].node
        if left.unit != right.unit or shows_at_most(left, right) != (self.relation == "≤"):
            return f"{TEXT.line(left)} {self.relation} {TEXT.line(right)} is not true"
        return self._misquoted(iter([left, right]), results)


class VerdictLine(_Group):
    """The end of a check, its `summary` row, its `row` in a table of like checks, or its row as a detailing `rule`.

    A row's `cells` come with the ids of their steps. A rule's members are the working of its limit.
    """

    kind: Literal["verdict", "summary", "row", "rule"]
    title: Words
    status: Literal["OK", "NG"]
    factor: Figure
    demand: Term
    capacity: Term
    ratio: Figure
    combination: Words = ""
    maximum: bool = False
    cells: list[tuple[Term, int | None]] = Field(default=[], max_length=100)

    @property
    def name(self) -> str:
        return f"the {self.kind} of {self.title}"

    @property
    def shown(self) -> Sequence[str]:
        demand, capacity, times = _term(self.demand), _term(self.capacity), self.factor and f"{self.factor}×"
        title, result = squeezed(self.title), self.ratio + self.status
        if self.kind == "summary":
            sides = f"≤{capacity}{demand}" if self.maximum else times + demand + capacity
            return [squeezed(f"{title}{sides}{self.ratio}{self.combination}{self.status}")]
        if self.kind == "row":
            values = (
                "".join(_value(term) for term, _ in self.cells) + times + _value(self.demand) + _value(self.capacity)
            )
            return [title + squeezed(self.combination) + values + result]
        if self.kind == "rule":
            limit, provided = (capacity, demand) if self.maximum else (demand, capacity)
            working = ";".join(each.shown[0] for each in self.members)
            return [title + (working or limit) + provided + "NG" * (self.status == "NG")]
        lead = self.status + (self.ratio and f"ratio{self.ratio}")
        return [f"{lead}{f'{times}({demand})' if times else demand}{'≤' if self.status == 'OK' else '>'}{capacity}"]

    def fault(self, results: Results = _NONE) -> str | None:
        demand, capacity, factor = self.demand[1].node, self.capacity[1].node, read_number(self.factor or "1")
        if demand.unit != capacity.unit or shows_at_most(demand, capacity, factor) != (self.status == "OK"):
            return f"{self.status} does not follow from {TEXT.line(demand)} against {TEXT.line(capacity)}"
        if self.ratio and read_number(capacity.text) > 0:
            ratio, printed = (
                max(factor * read_number(demand.text) / read_number(capacity.text), 0),
                read_number(self.ratio),
            )
            if abs(ratio - printed) > max(TOLERANCE * ratio, 0.01) or (printed <= 1) != (self.status == "OK"):
                return f"the ratio is {ratio:.3f}, not {self.ratio}"
        for (symbol, cell), source in self.cells:
            if source is not None and source in results and not gives(cell.node, results[source], TOLERANCE):
                return f"{symbol} is {TEXT.line(results[source])}, not {TEXT.line(cell.node)}"
        return self._member_fault(results) or self._misquoted(iter([demand, capacity]), results)


Line = Annotated[
    StepLine | ValueLine | ValuesLine | MomentsLine | BranchLine | VerdictLine, Field(discriminator="kind")
]


def results_of(lines: Sequence[Line]) -> Results:
    return {each.id: each.term[1].node for line in lines for each in line.quantities if each.id is not None}
