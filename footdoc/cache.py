"""Results kept between runs, under a hash of all that they depend on. What cannot be trusted is worked out again."""

import contextlib
import hashlib
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Sequence
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any, TypeVar

from footdoc import shipped
from footdoc.errors import InputError, MachineError
from footdoc.files import write_atomically
from footdoc.work import Chore, mapped

T = TypeVar("T")
R = TypeVar("R")
_LARGEST = 500_000_000
_LIBRARIES = ("ezdxf", "fontpkg-lato", "fonttools", "jinja2", "openpyxl", "pikepdf", "pydantic", "sympy", "weasyprint")


def folder() -> Path:
    if named := os.environ.get("FOOTDOC_CACHE"):
        return Path(named)
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return Path(os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or usual) / "footdoc"


@cache
def _program() -> bytes:
    """The code and the templates themselves, so that no change to either can meet a stale entry."""
    digest = hashlib.sha256(repr([sys.version, *map(metadata.version, _LIBRARIES)]).encode())
    for path in sorted([*Path(__file__).parent.rglob("*.py"), *shipped.TEMPLATES.glob("*/*")]):
        if path.is_file():
            digest.update(path.read_bytes())
    return digest.digest()


def cached(
    work: Callable[[T], R],
    items: Sequence[T],
    keys: Sequence[str],
    doing: str,
    *,
    first: Chore | None = None,
    size: Callable[[T], int] | None = None,
) -> list[R]:
    """Do the work for each item, as `mapped` does, and keep the results on disk.

    Each key holds all that its item's result depends on, besides footdoc itself. The items of most `size` are started
    first, so that no process is left with a long one at the end.
    """
    names = [hashlib.sha256(_program() + key.encode(errors="replace")).hexdigest() for key in keys]
    found: dict[int, R] = {place: entry[0] for place, name in enumerate(names) if (entry := _read(name))}
    missing = [place for place in range(len(items)) if place not in found]
    if size:
        missing.sort(key=lambda place: -size(items[place]))
    for place, result in zip(
        missing, mapped(work, [items[place] for place in missing], doing, first=first), strict=True
    ):
        found[place] = result
        _write(names[place], result)
    if missing:
        _trim()
    return [found[place] for place in range(len(items))]


def kept(work: Callable[[T], R], item: T) -> R:
    """The result of a module's function, kept on disk under the item's `repr`."""
    return cached(work, [item], [f"{work.__module__}.{work.__name__}{item!r}"], "Preparing")[0]


def _seal(name: str, data: bytes) -> bytes:
    return hashlib.sha256(name.encode() + data).digest()


def _read(name: str) -> tuple[Any] | None:
    with contextlib.suppress(OSError, RuntimeError):
        path = folder() / f"{name}.entry"
        data = path.read_bytes()
        ours = not hasattr(os, "getuid") or path.stat().st_uid == os.getuid()
        if ours and data[:32] == _seal(name, data[32:]):
            path.touch()
            return (pickle.loads(zlib.decompress(data[32:])),)
    return None


def _write(name: str, result: object) -> None:
    data = zlib.compress(pickle.dumps(result), 1)
    with contextlib.suppress(InputError, MachineError, RuntimeError):
        write_atomically(folder() / f"{name}.entry", _seal(name, data) + data, durable=False)


def _trim() -> None:
    """Drop the entries that were used longest ago."""
    with contextlib.suppress(OSError, RuntimeError):
        entries, size = [(path.stat(), path) for path in folder().glob("*.entry")], 0
        for status, path in sorted(entries, key=lambda entry: -entry[0].st_mtime):
            if (size := size + status.st_size) > _LARGEST:
                path.unlink()
