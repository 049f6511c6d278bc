"""Names that stand for several: a range such as 1-12, or a pattern such as ASD*."""

import re
from collections.abc import Collection
from fnmatch import fnmatchcase

_RANGE = re.compile(r"(\D*?)(\d{1,9}) ?(?:[-–]|\bto\b|\.\.) ?(?:\1)?(\d{1,9})")


def matching(typed: str, names: Collection[str], *, loosely: bool = False) -> list[str]:
    """The very name, if there is one. A range takes whichever of its numbers exist.

    `loosely` ignores capitals and spaces, and lets a number stand for a name that starts with it.
    """
    if typed in names:
        return [typed]

    def plain(name: str) -> str:
        return name.casefold() if loosely else name

    if same := [name for name in names if loosely and "".join(plain(name).split()) == "".join(plain(typed).split())]:
        return same[:1]
    if found := _RANGE.fullmatch(plain(f"{typed}-{typed}" if loosely and typed.isdigit() else typed)):
        low, high = sorted(map(int, found.groups()[1:]))
        numbered = re.compile(rf"{re.escape(found[1])}(\d{{1,9}})" + r"(?:[ :].*)?" * loosely)
        return [name for name in names if (own := numbered.fullmatch(plain(name))) and low <= int(own[1]) <= high]
    return [name for name in names if fnmatchcase(plain(name), plain(typed).replace("[", "[[]"))]
