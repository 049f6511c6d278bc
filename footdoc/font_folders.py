"""The temporary folders through which fonts reach Pango. Each is named for the process that owns it.

A worker is killed, and cannot tidy up, so whoever started it does.
"""

import contextlib
import locale
import os
import secrets
import shutil
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from footdoc.errors import MachineError

_PREFIX = "footdoc-fonts-"
_ABANDONED_SECONDS = 24 * 3600
_owners: dict[int, str] = {}
"""By process, since a fork must leave its parent's folders alone."""


def new_owner() -> str:
    return secrets.token_hex(6)


def adopt(owner: str) -> None:
    """Name this process's folders as the one that started it expects."""
    _owners[os.getpid()] = owner


def this_process() -> str:
    return _owners.setdefault(os.getpid(), new_owner())


def make() -> Path:
    """A new private folder, by a path that Fontconfig can read. Those that a killed run left are removed."""
    for parent in _parents():
        with contextlib.suppress(OSError):
            folder = parent / f"{_PREFIX}{this_process()}-{secrets.token_hex(6)}"
            folder.mkdir(0o700)  # not mkdtemp, which on Windows keeps trying where it has no permission
            _remove_abandoned(parent)
            return folder
    raise MachineError(
        "A PDF needs a temporary folder for its font, with no accents or other special letters in its path. "
        r"Make one, such as C:\Temp, and name it in the environment variable TMPDIR."
    )


def remove(owner: str) -> None:
    for parent in _parents():
        with contextlib.suppress(OSError):
            for folder in parent.glob(f"{_PREFIX}{owner}-*"):
                shutil.rmtree(folder, ignore_errors=True)


def _remove_abandoned(parent: Path) -> None:
    with contextlib.suppress(OSError):
        for folder in parent.glob(f"{_PREFIX}*"):
            if time.time() - folder.stat().st_mtime > _ABANDONED_SECONDS:
                shutil.rmtree(folder, ignore_errors=True)


def _parents() -> Iterator[Path]:
    """The user's temporary folder, and then those that Windows lets every user write in."""
    with contextlib.suppress(OSError):
        if _is_legible(usual := tempfile.gettempdir()):
            yield Path(usual)
    for variable in ("PROGRAMDATA", "PUBLIC"):
        if (shared := os.environ.get(variable)) and _is_legible(shared):
            yield Path(shared)


def _is_legible(path: str) -> bool:
    """Fontconfig is given a font's path once in UTF-8 and once in the system's code page, and they must agree."""
    with contextlib.suppress(UnicodeError):
        return path.encode() == path.encode(locale.getencoding())
    return False
