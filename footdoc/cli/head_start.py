"""Starting a worker while the command is still loading, if long work is ahead. A wrong guess costs only a process."""

import contextlib
from collections.abc import Sequence
from pathlib import Path

from footdoc import work

_BUILDING_MODULES = ("footdoc.submittal.foundation_report",)
_SIZING_MODULES = "footdoc.project.choosing", "footdoc.project.grouping", "footdoc.symbolic.expression"
_ENOUGH = 100_000


def head_start(arguments: Sequence[str]) -> None:
    command, *rest = arguments or [""]
    if command == "build":
        work.start_worker(_BUILDING_MODULES)
    elif command in ("check", "design") and any(map(_has_open_values, rest)):
        work.start_worker(_SIZING_MODULES)


def _has_open_values(argument: str) -> bool:
    with contextlib.suppress(OSError, ValueError):
        path = Path(argument)
        if (path := path / "project.toml" if path.is_dir() else path).is_file():
            with path.open("rb") as file:
                return any(b'"auto"' in line.partition(b"#")[0] for line in file.read(_ENOUGH).splitlines())
    return False
