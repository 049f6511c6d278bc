"""What each of a file's load cases and combinations is likely to be, for the engineer to accept."""

import re
from collections import Counter
from collections.abc import Mapping

from footdoc.codes.combination_text import case_name
from footdoc.reactions.case_names import likely_case, looks_like_an_alternative
from footdoc.reactions.formulas import Contents
from footdoc.reactions.rows import Row
from footdoc.reactions.settings import IGNORE

UNKNOWN = "?"
_TYPE_WORDS = r"^\d+\s+|wind|seismic|earthquake|quake|snow|roof|live|load|^(?:eq|el|wl|ll|sl|lr|[wesl](?![a-z]{3}))"


def cases(rows: Mapping[str, Row]) -> dict[str, str]:
    """By the file's name. Several winds, earthquakes or arrangements of a load never act together, so each is named."""
    words = {row.case: row.title or row.case for row in rows.values()}
    families = {row.case: _family(row, words[row.case]) for row in rows.values()}
    counts, found = Counter(families.values()), dict[str, str]()
    arranged = {families[name] for name in families if looks_like_an_alternative(words[name])}
    for name, family in families.items():
        is_apart = family in ("W", "E") or (family in ("L", "Lr", "S") and family in arranged)
        found[name] = own_name(family, words[name], found) if is_apart and counts[family] > 1 else family
    return found


def _family(row: Row, words: str) -> str:
    if row.kind.startswith(("linmodal", "modal", "linbuck")) or words.casefold() == "modal":
        return IGNORE
    if re.search(r"drift|(?<![a-z])ev(?![a-z])", words, re.I):  # it adds to another case, or holds that one too
        return UNKNOWN
    letter = re.fullmatch(r"(Lr|[DCLSRWEH])(?:\d{1,2}|_\w+)?", words.strip())
    return likely_case(words) or (letter[1] if letter else "E" if "spec" in row.kind else UNKNOWN)


def own_name(family: str, words: str, taken: Mapping[str, str]) -> str:
    signed = re.sub(r"-(?=$|[xyze]\b)", "_neg_", words.casefold().replace("+", "_pos_"))
    suffix = "_".join(re.findall(r"[a-z0-9]+", re.sub(_TYPE_WORDS, " ", signed)))[:20]
    names = (f"{family}_{each}" for each in (suffix, *range(1, len(taken) + 2)))
    return next(each for each in names if case_name(each) and each not in taken.values())


def purpose(words: str, contents: Contents | None) -> str:
    """Service or strength, from a label in its name or else from its factors. Empty if neither tells."""
    labels = {"service": r"asd|sls|serv|allow", "strength": r"lrfd|uls|strength|ultimate|(?<!un)factored|u?dcon"}
    if len(named := [each for each, label in labels.items() if re.search(label, words, re.I)]) == 1:
        return named[0]
    if not contents or len(contents.dead) > 1:
        return ""
    (dead,), quake = contents.dead, dict(contents.holds or ()).get("E", 0.0)
    if quake > 1.45 or (1.2 < dead < 1.3 and 0.5 < quake < 1):  # Ω0, or the Ev of either list
        return ""
    return "strength" if dead > 1.19 or 0.8 <= dead < 1 or (0.6 < dead < 0.8 and quake >= 1) else "service"
