"""What a load combination holds, as its name spells out or as the file defines."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from footdoc.codes.combination_text import CASES
from footdoc.reactions.case_names import in_plain_words, reads_as_combination

Term = tuple[str, float]
"""A load as the file names it, and its factor."""
FamilyOf = Callable[[str], str]
"""D, L, W and so on for a load's name, or nothing if that is not known."""

_TOKEN = re.compile(r"\d*\.\d+|\d+|[^\W\d_]+(?:_?(?:\d+(?![\d.])|[^\W\d_]+))*|\S")
_HIGHEST = 4.0
_LATERAL = r"((?<![a-z])(?:w|wl|wind|e|eq|el|seismic)[xyz]?\d?)"
_SPELLINGS = {
    _LATERAL + r"(?: *\([-+ nsewxyz/]+\)|[ _-][nsew]-[nsew](?![a-z])|-[nsewlr](?![a-z]))": r"\1",  # a direction
    r"(?<=[a-z])-\d+$": "",
    r"(?<=\d)x(?=[a-z(])": "*",
    r"(?<=[a-z]) *\((\d*\.\d+)\)": r"*\1",
    r"(\d\.\d+[a-z]+)_(?=\d\.)": r"\1+",
}


@dataclass(frozen=True)
class Contents:
    """`dead` is the factor on D, or several for an envelope. `holds` are the others by type, if all are known."""

    dead: tuple[float, ...]
    holds: tuple[Term, ...] | None = None


def contents_of(terms: Sequence[Term], family_of: FamilyOf) -> Contents | None:
    """None without dead load. The weight of the foundation goes with the structure's own, not with what is added."""
    summed: dict[str, float] = {}
    for name, factor in terms:
        summed[name] = summed.get(name, 0.0) + factor
    families = {name: family_of(name) for name, factor in summed.items() if factor}
    dead = sorted(
        (name for name in families if families[name] == "D"), key=lambda name: bool(re.match("s(?!elf|w)", name, re.I))
    )
    if not dead or not 0 < (factor := round(summed[dead[0]], 6)) <= 2:
        return None
    if not all(families.values()):
        return Contents((factor,))
    others = {each: [abs(summed[name]) for name in families if families[name] == each] for each in CASES[2:]}
    return Contents((factor,), tuple((each, round(max(own), 6)) for each, own in others.items() if own))


def spelled(name: str, family_of: FamilyOf) -> Contents | None:
    """From a name such as "1.2D+1.6L" or "ASD 7: 0.6(DL+SDL) - 0.6WX". A label before the sum is passed over."""
    text = in_plain_words(name).translate(str.maketrans("[]×·−–±", "()**--+"))
    for pattern, plain in _SPELLINGS.items():
        text = re.sub(pattern, plain, text)
    for candidate in () if "env" in text else _readings(text.replace("+/-", "+")):
        tokens = _TOKEN.findall(candidate)[::-1]
        try:
            terms = _sum(tokens)
        except ValueError:
            continue
        is_nested = any(reads_as_combination(each) and not family_of(each) for each, _ in terms)
        if not (tokens or is_nested) and (found := contents_of(terms, family_of)):
            return found
    return None


def _readings(text: str) -> Iterator[str]:
    """The whole, then what follows each label. A label that could be part of the sum is none."""
    text = re.sub(r"^\d+[ .:)_-]+(?=[^\d ]|\d*\.\d)(?<!\d\.)", "", text.strip())
    text = re.sub(r"(?<=[a-z)]) *\((?:\w|asd|lrfd|service|strength)\)$", "", text)
    yield text
    for gap in re.finditer(r"[:=]|[\s_-]+|(?=\()", text):
        label = text[: gap.start()]
        if gap[0] in (":", "=") or not re.search(r"\d\.\d|\.\d|[+(/%]|(?<![a-z])(d|dl|dead)(?![a-z])", label):
            yield text[gap.end() :]


def _sum(tokens: list[str]) -> list[Term]:
    """A sign that no load follows belongs to the name before it, as in WX+."""
    terms: list[Term] = []
    while tokens and tokens[-1] != ")":
        signs = ""
        while tokens and tokens[-1] in "+-":
            signs += tokens.pop()
        if terms and not signs and "." not in tokens[-1]:
            raise ValueError
        if tokens and tokens[-1] != ")":
            terms += [(name, -factor if signs.endswith("-") else factor) for name, factor in _term(tokens)]
    return terms


def _term(tokens: list[str]) -> list[Term]:
    factor = _factor(tokens) if _is_number(tokens) else 1.0
    tokens[-1:] = [each for each in tokens[-1:] if each != "*"]
    if tokens and tokens[-1] == "(" and tokens.pop():
        terms = _sum(tokens)
        if not tokens or tokens.pop() != ")":
            raise ValueError
    else:
        words: list[str] = []
        while tokens and (tokens[-1][0].isalpha() or (words and tokens[-1].isdigit())):
            words.append(tokens.pop())
        if not words:
            raise ValueError
        terms = [(" ".join(words), 1.0)] * (words not in (["x"], ["y"], ["z"]))
    if tokens and tokens[-1] in "*/" and _is_number(tokens[:-1]):
        factor *= 1 / _factor(tokens) if tokens.pop() == "/" else _factor(tokens)
    return [(name, own * factor) for name, own in terms]


def _is_number(tokens: Sequence[str]) -> bool:
    return bool(tokens) and bool(re.fullmatch(r"[0-9]*\.?[0-9]+", tokens[-1]))


def _factor(tokens: list[str]) -> float:
    if not 0 < (factor := float(tokens.pop())) <= _HIGHEST:
        raise ValueError
    return factor
