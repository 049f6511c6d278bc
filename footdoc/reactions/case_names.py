"""What the name of a load case says about it: its type of load, and whether it is really a combination."""

import re
from collections.abc import Iterable

_WORDS = {
    "D": r"\w*dead\w*|self\w*|collat\w*|dl|sdl|sidl|cdl|sd|sw",
    "Lr": r"rooflive|lr|rl|rll|llr|lroof",
    "L": r"(?:floor|red)?live\w*|imposed|ll|fll",
    "S": r"snow\w*|sl",
    "R": r"rain",
    "W": r"wind(?!ow)\w*|wl|wl?[xyz][pn]?",
    "E": r"seismic\w*|\w*quake\w*|eq|el|(?:e[ql]?|rs|spec)[xyz][pn]?|e[hv]",
    "H": r"earthpressure",
}
_LETTERS = {"g": "D", "q": "L"} | {each.lower(): each for each in "DLSRWEH"}
_PHRASES = {
    r"roof[\s_-]*(?:live|ll)|(?:live|ll)[\s_(-]*roof": " rooflive ",
    r"rain[\s_-]*on[\s_-]*snow": " snow ",
    r"super[\s_-]*imposed": " dead ",
    r"(?:earth|soil)[\s_-]*pressure": " earthpressure ",
    r"\bdl[\s_,/-]*ll\b": "dl+ll",
    r"&|(?<![a-z])(?:and|plus)(?![a-z])": "+",
    r"(?<=\d),(?=\d)": ".",
}
_SIDE = r"(?<![a-z])(?:[ns][ew]?|[ewlr])(?![a-z])"
_DIRECTIONS = re.compile(rf"{_SIDE}\s*[-+/]\s*{_SIDE}|(?<![a-z])e(?![a-z])")
_FACTOR = r"(?<![\d.])[0-2]?\.\d+(?![\d.])"
_BEFORE = re.compile(rf"(?<![a-z])({_FACTOR})\s*[*x×]?[\s(\[]*([a-z]+)")
_AFTER = re.compile(rf"([a-z]+)\d*[)\]]?\s*(?:[*×/]|(?<![a-z])x)\s*({_FACTOR})")
_COMBINED = re.compile(r"(?:load|[lcu])?comb(?:o|ination)?s?|u?d(?:con|stl)[sd]?|lrfd|asd|uls|sls|[gcsf]?lcb")
_LEVELS = {"service", "strength", "ultimate", "total"}
_FILLERS = {"load", "loads", "case", "lc", "x", "y", "z", "i", "ii", "iii", "max", "min"}
_BOTH_WAYS = {0.75, 0.563, 0.56}
"""The shares of wind that ASCE 7 applies along two axes at once, within one load case."""


def in_plain_words(name: str) -> str:
    """In small letters, with each type of load as one word."""
    text = re.sub(r"(?<![A-Za-z])(W\w*)\s*[-+]\s*e(?![a-z])", r"\1", name[:200]).casefold()  # e is an eccentricity
    for phrase, word in _PHRASES.items():
        text = re.sub(phrase, word, text)
    return text


def _plain(name: str) -> str:
    text = in_plain_words(name)
    lateral = _types(set(_words(text)) - {"sw"}) in ({"W"}, {"E"}, {"S"})
    return _DIRECTIONS.sub(" ", text) if lateral and not {"d", "g"} & set(_words(text)) else text


def _words(text: str) -> list[str]:
    return re.findall("[a-z]+", text)


def _type(word: str) -> str:
    return next((case for case, pattern in _WORDS.items() if re.fullmatch(pattern, word)), "")


def _types(words: Iterable[str]) -> set[str]:
    return set(map(_type, words)) - {""}


def _term_type(term: str, *, first: bool) -> str:
    """A lone letter counts only beside the plus sign, since elsewhere it may name a wing or a side."""
    words = _words(term)
    spelled = next(filter(None, map(_type, words)), "")
    beside = [each for each in words if each not in _FILLERS][:: -1 if first else 1]
    return spelled or (_LETTERS.get(beside[0], "") if beside else "")


def load_type(name: str) -> str:
    """D, L, W and so on, if the name spells out just one. Otherwise it is empty."""
    found = _types(_words(_plain(re.sub(r"(?i)^W(?=[\s_-]+SW)", "Wind", name))))
    return found.pop() if len(found) == 1 else ""


def likely_case(name: str) -> str:
    """The same, but C for collateral load, which is dead load that may be absent."""
    found = load_type(name)
    return "C" if found == "D" and re.search(r"collat|(?<![a-z])cdl", name.casefold()) else found


def symbol_type(name: str) -> str:
    """The same, where a name is known to be that of one load, so that a letter such as D or W2 counts too."""
    if found := likely_case(name):
        return found
    words = [each for each in _words(in_plain_words(name)) if each not in _FILLERS]
    symbols = _LETTERS | {"c": "C", "coll": "C", "col": "C", "em": "E", "emh": "E", "qe": "E", "hl": "H"}
    return symbols.get(words[0].lstrip("ρω"), "") if words and (len(words) == 1 or words[0] in "wes") else ""


def looks_like_an_alternative(name: str) -> bool:
    """Whether it names one arrangement of a snow or live load, among others that never act with it."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold()
    arrangements = "(?:un)?bal(?:anced)?|unb|pat(?:t|tern(?:ed)?)?|skip|checker(?:board)?|alt(?:ernate)?|odd|even"
    arrangements += "|left|right|min(?:imum)?|partial|[lr]" * (likely_case(name) in ("S", "Lr"))
    return bool(re.search(f"(?<![a-z])(?:{arrangements})(?![a-z])", words))


def reads_as_combination(name: str) -> bool:
    """Whether it names factored loads, a sum of unlike loads, or a combination and no load."""
    text = _plain(name)
    return _is_factored(text) or _is_mixed(text) or _is_labeled(text)


def _is_factored(text: str) -> bool:
    if re.search(r"(?<![a-z])(?<!non.)(?<!not.)(?<!un.)factored", text):
        return True
    pairs = [*_BEFORE.findall(text), *(each[::-1] for each in _AFTER.findall(text))]
    terms = [(float(factor), case) for factor, word in pairs if (case := _type(word) or _LETTERS.get(word))]
    factors, cases = {factor for factor, _ in terms}, {case for _, case in terms}
    directions = sum(_type(word) in cases or _LETTERS.get(word) in cases for word in _words(text))
    if cases in ({"W"}, {"E"}) and directions > 1:  # one direction in full, with a share of another
        in_full = max(factors) == 1 or (max(factors) < 1 and directions > len(terms) and "(" not in text)
        return not (in_full or (cases == {"W"} and factors <= _BOTH_WAYS))
    return bool(factors - {1.0})


def _is_mixed(text: str) -> bool:
    terms = text.split("+")
    if len({_term_type(term, first=not place) for place, term in enumerate(terms)} - {""}) > 1:
        return True
    before, minus, after = text.rpartition("-")  # a dash more often sets off a description
    rest = [each for each in _words(after) if each not in _FILLERS]
    if not (minus and len(rest) == 1 and _term_type(before, first=True) == "D"):
        return False
    return (_type(rest[0]) or (_words(before)[-1] == "d" and _LETTERS.get(rest[0]))) in ("W", "E")


def _is_labeled(text: str) -> bool:
    words = set(_words(text)) - _FILLERS
    if _types(words) or words & set(_LETTERS):
        return False
    return any(map(_COMBINED.fullmatch, words)) or bool(words and words <= _LEVELS)
