"""The trace that a PDF carries, for `footdoc audit` to hold the pages against. docs/audit.md gives its format."""

import json
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from footdoc.symbolic.items import Branch, Given, Item, MomentSum, Step, Term, Verdict
from footdoc.symbolic.printed import Node
from footdoc.version import __version__

FILE_NAME = "footdoc-trace.json"
FORMAT = 2
Json = dict[str, object]


@dataclass(frozen=True)
class Summary:
    """A row of a summary page that compares a demand with a capacity. A `maximum` prints its limit first."""

    title: str
    factor: str
    demand: Node
    capacity: Node
    ratio: str
    combination: str
    status: str
    maximum: bool = False
    origins: tuple[int | None, int | None] = None, None
    """The places in the trace of the demand and the capacity."""


@dataclass(frozen=True)
class Values:
    """Quantities that are shown by their values alone or, if not `printed`, that a row of the summary rests on."""

    members: tuple[Step | Given | Term, ...]
    printed: bool = True


@dataclass(frozen=True)
class Tabled:
    """A check as one row of a table. `members` are the steps behind its `cells`."""

    combination: str
    cells: tuple[Term, ...]
    members: tuple[Step | Given | Term, ...]
    verdict: Verdict


@dataclass(frozen=True)
class Rule:
    """A row of the table of detailing rules. Any `working` stands in place of the value that is required."""

    verdict: Verdict
    maximum: bool
    working: tuple[Step | Given, ...] = ()


@dataclass(frozen=True)
class Moments:
    """One side of a table of moments, with the steps that the table stands for."""

    sum: MomentSum
    members: tuple[Step, ...]


Line = Item | Summary | Values | Tabled | Rule | Moments


def lines_of(lines: Sequence[Line]) -> bytes:
    """As JSON, compressed, since a large job holds those of every foundation at once."""
    return zlib.compress(_json(list(filter(None, map(_line, lines)))).encode(), 1)


def part(label: str, pages: Sequence[tuple[str, int]], lines: bytes, *, attached: bool) -> bytes:
    """The record of one part, for the audit.

    `pages` hold each page's text and its count of shapes. Those of an `attached` part are not footdoc's.
    """
    head = {"label": label, "pages": [{"text": text, "shapes": count} for text, count in pages]}
    return _extended(
        head | ({"attached": True} if attached else {}), "lines", zlib.decompress(lines) if lines else b"[]"
    )


def encoded(parts: Iterable[bytes]) -> bytes:
    return _extended({"format": FORMAT, "footdoc": __version__}, "parts", b"[%b]" % b",".join(parts))


def _extended(head: object, key: str, value: bytes) -> bytes:
    """An object with one more member, whose value is JSON already."""
    return b'%b,"%b":%b}' % (_json(head)[:-1].encode(), key.encode(), value)


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def _tree(node: Node) -> list[object]:
    return [node.op, node.text, node.unit, [_tree(arg) for arg in node.args]]


def _term(term: Term | Given) -> list[object]:
    return [term.symbol, _tree(term.value)]


def _line(line: Line | Term) -> Json | None:
    match line:
        case Step():
            sides = [_tree(side) for side in (line.formula, *line.workings, line.result)]
            names = {"number": line.number, "title": line.title, "symbol": line.symbol}
            return {"kind": "step", **names, "sides": sides, "id": line.place, "from": line.operands}
        case Given():
            return {
                "kind": "found" if line.found else "given",
                "title": line.title,
                "term": _term(line),
                "id": line.place,
            }
        case Term():
            return {"kind": "given", "title": "", "term": _term(line)}
        case Branch():
            terms = {"left": _term(line.left), "relation": line.relation, "right": _term(line.right)}
            return {"kind": "branch", **terms, "from": [line.left.origin, line.right.origin]}
        case Verdict(demand=Term(), capacity=Term()):
            return _verdict("verdict", line)
        case Summary():
            figures = Term("", line.demand, line.origins[0]), Term("", line.capacity, line.origins[1])
            return _comparison("summary", line, *figures) | {"combination": line.combination, "maximum": line.maximum}
        case Values():
            return {"kind": "values", "members": _members(line.members), "printed": line.printed}
        case Tabled():
            shown = {"combination": line.combination, "cells": [[_term(each), each.origin] for each in line.cells]}
            return _verdict("row", line.verdict) | shown | {"members": _members(line.members)}
        case Rule(verdict=Verdict(demand=Term(), capacity=Term())):
            steps = (replace(each, number=0) if isinstance(each, Step) else each for each in line.working)
            return _verdict("rule", line.verdict) | {"maximum": line.maximum, "members": _members(steps)}
        case Moments():
            rows = [[each.title, list(map(_tree, each.factors)), _tree(each.value)] for each in line.sum.moments]
            total = {"total": _term(line.sum.total), "from": [line.sum.total.origin]}
            own = (each for each in line.members if each.place == line.sum.total.origin)
            return {"kind": "moments", "title": line.sum.title, "rows": rows, **total, "members": _members(own)}
    return None


def _members(members: Iterable[Step | Given | Term]) -> list[Json | None]:
    return list(map(_line, members))


def _verdict(kind: str, verdict: Verdict) -> Json:
    assert verdict.demand and verdict.capacity
    return _comparison(kind, verdict, verdict.demand, verdict.capacity)


def _comparison(kind: str, line: Verdict | Summary, demand: Term, capacity: Term) -> Json:
    figures: Json = {"factor": line.factor, "demand": _term(demand), "capacity": _term(capacity), "ratio": line.ratio}
    return {
        "kind": kind,
        "title": line.title,
        "status": line.status,
        "from": [demand.origin, capacity.origin],
    } | figures
