"""What STAAD's echo of its input says about the load cases and the joints."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from footdoc.reactions.case_names import load_type, reads_as_combination
from footdoc.reactions.cells import Cell

ECHO = re.compile(r"\s*\d+\.(?:\s+(.*)|$)")
ANALYSIS = re.compile(r"(PERF|PDEL|NONL)\w* .*\bANAL")
_LOAD = re.compile(r"LOA(?:D|DING)? (COMB\w* (?:SRSS |ABS )?)?(R?\d{1,9})\b ?(.*)")
_END = re.compile(r"LOA\w* (LIS|GEN)|PERF|PDEL|NONL|CHAN|PRIN|FINI|DEFI|END|SUPPORT REAC")
_FACTORS = re.compile(r"(?<!\S)(R?\d+) ([-+]?(?:\d+\.?\d*|\.\d+))(?!\S)")
_LENGTHS = {"IN": 1.0, "FE": 12.0, "FT": 12.0, "FO": 12.0, "MM": 1 / 25.4, "CM": 1 / 2.54, "MET": 1000 / 25.4}


@dataclass
class LoadCase:
    """One load case of a STAAD input file.

    `borrowed` are the cases that it combines, repeats or refers to, each with its factor. `method` is
    SRSS or ABS, if they are not simply added.
    """

    title: str = ""
    combined: bool = False
    method: str = ""
    repeats: bool = False
    dynamic: bool = False
    has_own_loads: bool = False
    borrowed: list[tuple[str, float]] = field(default_factory=list)

    @property
    def kind(self) -> str:
        """The words that a table's Case Type column would have for it."""
        if self.dynamic:
            return "Spectrum"
        if self.repeats and self.has_own_loads:
            return "Mixed"
        if self.repeats and [factor for _, factor in self.borrowed] == [-1]:
            return "Reversed"
        return "Combination" if self.combined or self.repeats else ""


def commands_of(lines: Sequence[str]) -> list[str]:
    """From the numbered lines or, in an excerpt that has none, from every line."""
    echoed = [match[1] or "" for line in lines if (match := ECHO.match(line))]
    typed = (line for line in echoed or lines if not line.lstrip().startswith("*"))
    return [" ".join(each.upper().split()) for line in typed for each in line.split(";")]


def load_cases(commands: Sequence[str]) -> dict[str, LoadCase]:
    """The load cases, by their numbers. One that combines reference loads has their sum as its title."""
    cases: dict[str, LoadCase] = {}
    for heading, body in _blocks(commands):
        case = cases.setdefault(heading[2].lstrip("0"), LoadCase(_title(heading[3]), bool(heading[1])))
        borrowing, case.method = case.combined, " ".join((heading[1] or "").split()[1:])
        for command in body:
            if re.match(r"[A-Z]{2}", command):
                repeats = bool(re.match(r"REP\w* LOA", command))
                borrowing = repeats or bool(re.match(r"REF\w* LOA", command))
                case.repeats |= repeats
                case.dynamic |= bool(re.match(r"SPEC(T\w*)? |TIME LOA|GRO\w* MOT", command))
                case.has_own_loads |= bool(re.match(r"SELF|(?!REP|NOT)\w+ LOA", command))
            if borrowing:
                case.borrowed += [(name, float(factor)) for name, factor in _FACTORS.findall(command)]
    for case in cases.values():
        if case.borrowed and not case.kind and reads_as_combination(formula := _formula(case, cases)):
            case.title = formula
    return cases


def joints(commands: Sequence[str]) -> Iterator[list[Cell]]:
    """The number and the coordinates, in inches, of each joint that is written out and not generated."""
    scale, is_listing = None, False
    for command in commands:
        words = command.split()
        if command.startswith("UNIT"):
            scale = next(
                (size for word in words[1:] for name, size in _LENGTHS.items() if word.startswith(name)), scale
            )
        elif re.match(r"[A-Z]{3}", command) and not command.startswith("REP"):
            is_listing = bool(re.fullmatch(r"JOI\w* COO\w*( NOCHECK)?", command))
        elif is_listing and scale and re.fullmatch(r"\d+( -?(\d+\.?\d*|\.\d+)(E[-+]?\d+)?){2,3}", command):
            yield [words[0], *(float(each) * scale for each in [*words[1:], "0"][:3])]


def _title(words: str) -> str:
    """A case's title, with the LOADTYPE in front unless the title itself says the same, or is a sum."""
    kind, _, title = (
        words.removeprefix("LOADTYPE").partition("TITLE") if words.startswith("LOADTYPE") else ("", "", words)
    )
    if load_type(kind) and not (load_type(title) == load_type(kind) or reads_as_combination(title)):
        return f"{kind} {title}".strip()
    return title.strip() or kind.strip()


def _blocks(commands: Sequence[str]) -> Iterator[tuple[re.Match[str], list[str]]]:
    heading, body = None, list[str]()
    for command in (*commands, "FINISH"):
        if (found := _LOAD.match(command)) or _END.match(command):
            if heading:
                yield heading, body
            heading, body = found, []
        else:
            body.append(command)


def _formula(case: LoadCase, cases: dict[str, LoadCase]) -> str:
    """A reference load of no known type stands as Q where it is factored, and is otherwise left out."""
    terms = ((abs(factor), load_type(cases.get(name, LoadCase()).title)) for name, factor in case.borrowed)
    return " + ".join(f"{factor:.3f} {kind or 'Q'}" for factor, kind in terms if kind or factor != 1)
