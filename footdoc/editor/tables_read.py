"""Tables of reactions, kept for as long as their files and their keys stay the same."""

import contextlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from footdoc.errors import InputError
from footdoc.files import inside
from footdoc.inputs.fields import FieldError
from footdoc.reactions import loads, survey
from footdoc.reactions.settings import Settings

T = TypeVar("T")
_MAX_KEPT = 4
_kept: dict[object, Any] = {}


def stamp_of(*paths: Path | None) -> str:
    """It changes with any of these files."""
    found = []
    for path in filter(None, paths):
        with contextlib.suppress(OSError):
            found.append(f"{(status := path.stat()).st_mtime_ns} {status.st_size}")
    return ", ".join(found)


def _once(key: object, work: Callable[[], T]) -> T:
    if (found := _kept.get(key)) is None:
        try:
            found = work()
        except InputError as error:
            found = error
        if len(_kept) >= _MAX_KEPT:
            _kept.clear()
        _kept[key] = found
    if isinstance(found, InputError):
        raise InputError(found.problems)
    return found


def reactions(path: Path, settings: Settings, folder: Path) -> tuple[loads.Reactions, list[FieldError]]:
    """A fault in the table is given as one of its key, so that it holds back only what has supports."""
    stamp = stamp_of(path, inside(folder, settings.coordinates) if settings.coordinates else None)
    try:
        return _once((path, repr(settings), stamp), lambda: loads.read(path, settings, folder))
    except InputError as error:
        return loads.Reactions(settings.file, {}, {}, ()), [
            (
                tuple(each.key.split(".")[1:]) if each.key.startswith("reactions.") else ("file",),
                f"at line {each.line} of {Path(each.file).name}, " * bool(each.line) + each.message,
            )
            for each in error.problems
        ]


def surveyed(path: Path, settings: Settings) -> survey.Survey:
    return _once((path, repr(settings), stamp_of(path), "survey"), lambda: survey.survey(path, settings))
