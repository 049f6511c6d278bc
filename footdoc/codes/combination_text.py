"""Reading a combination such as "1.2D + 1.6(Lr or S) + E/1.4" into its alternatives."""

import re
from functools import lru_cache

from footdoc.units.parse import tidy

Terms = tuple[tuple[str, float], ...]
"""Load cases, each with its factor, in the order written."""

CASES = ("D", "C", "L", "Lr", "S", "R", "W", "E", "H")
DEAD_CASES = ("D", "C")
GRAVITY_ALTERNATIVES = ("L", "Lr", "S")
OVERSTRENGTH = "Em"
"""In a combination, E times the overstrength factor. It is no load case of its own."""
CASE_HELP = (
    "The cases are D, C, L, Lr, S, R, W, E and H; L, Lr, S, W and E may take a suffix, as in S_unbalanced or W_north."
)
_TOKEN = re.compile(r"\d+\.?\d*|\.\d+|[A-Za-z]+(?:_\w+)?|\S")
_MOST = 64
_ALIASES = {"dl": "D", "ll": "L", "rll": "Lr", "llr": "Lr", "sl": "S", "wl": "W", "el": "E", "eq": "E"}
_ALIASES |= {"dead": "D", "collateral": "C", "live": "L", "snow": "S", "rain": "R", "wind": "W", "seismic": "E"}


def case_name(typed: str) -> str | None:
    """A load case as footdoc spells it, or None if there is no such case."""
    family, mark, suffix = typed.strip().partition("_")
    family = _ALIASES.get(family.lower(), family.capitalize())
    if mark:
        several = family in (*GRAVITY_ALTERNATIVES, "W", "E")
        return f"{family}_{suffix}" if several and re.fullmatch(r"\w{1,24}", suffix) else None
    return family if family in CASES else None


def family_of(case: str) -> str:
    return case.partition("_")[0]


def without_overstrength(term: str) -> str:
    """The load case that a term of a combination stands for: E_x for Em_x."""
    return "E" + term[len(OVERSTRENGTH) :] if family_of(term) == OVERSTRENGTH else term


def _term_name(typed: str) -> str | None:
    if family_of(typed).capitalize() != OVERSTRENGTH:
        return case_name(typed)
    case = case_name("E" + typed[len(OVERSTRENGTH) :])
    return case and OVERSTRENGTH + case[1:]


@lru_cache(maxsize=512)
def alternatives(text: str) -> tuple[Terms, ...]:
    """Every reading of the text's `or`s. A ValueError says what is wrong and how to fix it."""
    if len(text) > 200:
        raise ValueError("the combination is over 200 characters long. Split it into several.")
    reader = _Reader(text)
    found = reader.choice()
    if reader.tokens:
        raise reader.fault()
    for terms in found:
        if len({without_overstrength(case) for case, _ in terms}) < len(terms):
            raise ValueError(f'"{text}" names a load case twice. Give each case one factor.')
        for family in GRAVITY_ALTERNATIVES:
            if sum(family_of(case) == family for case, _ in terms) > 1:
                raise ValueError(
                    f'"{text}" adds two cases of {family}, but each is the total load, and they never act together. '
                    "Add the loads up in one case."
                )
        if any(abs(factor) > 10 for _, factor in terms):
            raise ValueError(f'"{text}" has a factor over 10. Check its decimal point.')
        if any(factor < 0 for case, factor in terms if case in DEAD_CASES):
            raise ValueError(f'"{text}" turns dead load upward. Give D a positive factor.')
    return tuple(found)


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text
        spelled = tidy(text).replace("+/-", "+").translate(str.maketrans("[]±×·", "()+**"))
        self.tokens: list[str] = _TOKEN.findall(spelled)[::-1]

    def fault(self) -> ValueError:
        return ValueError(f'"{self.text}" is not a combination. Write it as in "1.2D + 1.6L + 0.5(Lr or S)".')

    def take(self, *wanted: str) -> str | None:
        return self.tokens.pop() if self.tokens and self.tokens[-1].lower() in wanted else None

    def number(self) -> float | None:
        is_number = self.tokens and re.fullmatch(r"[0-9.]*[0-9][0-9.]*", self.tokens[-1])
        return float(self.tokens.pop()) if is_number else None

    def choice(self) -> list[Terms]:
        found = self.sum()
        while self.take("or"):
            found += self.sum()
        return found

    def sum(self) -> list[Terms]:
        found = self.term(self.take("+", "-"))
        while sign := self.take("+", "-"):
            more = self.term(sign)
            found = [first + second for first in found for second in more]
            if len(found) > _MOST:
                raise ValueError(f'"{self.text}" has over {_MOST} alternatives. Split it into several.')
        return found

    def term(self, sign: str | None) -> list[Terms]:
        factor = self.number()
        if factor is None:
            factor = 1.0
        else:
            self.take("*")
        if self.take("("):
            found = self.choice()
            if not self.take(")"):
                raise self.fault()
        elif self.tokens and self.tokens[-1][0].isalpha():
            typed = self.tokens.pop()
            if not (case := _term_name(typed)):
                raise ValueError(f'"{typed}" in "{self.text}" is not a load case. {CASE_HELP}')
            found = [((case, 1.0),)]
        else:
            raise self.fault()
        if self.take("/"):
            if not (divisor := self.number()):
                raise self.fault()
            factor /= divisor
        return [tuple((case, own * (-factor if sign == "-" else factor)) for case, own in terms) for terms in found]
