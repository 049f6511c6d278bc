"""Files that the page sends. Each lands in the job's own folder, under a plain name, and never over another unasked."""

import re
import tempfile
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from footdoc.editor.refusals import Malformed, Refused
from footdoc.errors import InputError
from footdoc.files import SIZE_LIMIT, is_plain_name, read_bytes, unwritable, write_atomically, write_new
from footdoc.inputs.fields import listed
from footdoc.reactions.settings import MAX_BYTES
from footdoc.report.pictures import picture


@dataclass(frozen=True)
class Kind:
    suffixes: tuple[str, ...]
    limit: int


_TABLE = Kind((".csv", ".txt", ".tsv", ".prn", ".xlsx", ".xlsm", ".s2k", ".$2k", ".anl", ".out"), MAX_BYTES)
_PICTURE = Kind((".png", ".jpg", ".jpeg", ".svg", ".gif", ".bmp", ".tif", ".tiff", ".webp"), SIZE_LIMIT)
KINDS = {
    "reactions": _TABLE,
    "coordinates": _TABLE,
    "logo": _PICTURE,
    "picture": _PICTURE,
    "attachments": Kind((".pdf",), 120_000_000),
}


class Taken(Exception):
    """Another file has the name."""


def store(folder: Path, kind: str, typed: str, data: bytes, if_taken: str) -> str:
    """Returns the name that it has there. `if_taken` is replace, both, or empty to ask."""
    if kind not in KINDS:
        raise Malformed(kind)
    name = re.sub(r'[\x00-\x1f<>:"|?*;()\[\]]', "_", re.split(r"[/\\]", typed)[-1]).strip(". ")
    if not name.lower().endswith(KINDS[kind].suffixes):
        raise Refused(
            f"{name[:60]} is not a file of this kind. Choose one that ends in {listed(KINDS[kind].suffixes, 'or')}."
        )
    if not is_plain_name(name) or len(name) > 120:
        raise Refused(f"{name[:60]} cannot be a file's name here. Rename it.")
    _check(KINDS[kind], name, data)
    path = _same_name(folder, name) or folder / name
    try:
        if path.is_symlink() or path.exists():
            if (
                path.is_file()
                and not path.is_symlink()
                and path.stat().st_size == len(data)
                and read_bytes(path, len(data)) == data
            ):
                return path.name
            if if_taken == "replace" and not path.is_dir():
                write_atomically(path, data)
                return path.name
            if if_taken != "both":
                raise Taken(path.name)
            names = (f"{path.stem}-{number}{path.suffix}" for number in count(2))
            path = folder / next(each for each in names if not _same_name(folder, each))
        write_new(path, data)
    except OSError as error:
        raise unwritable(path, error) from None
    return path.name


def _same_name(folder: Path, name: str) -> Path | None:
    """Whatever its capitals, since the job may move to a system that does not tell them apart."""
    return (
        next((each for each in folder.iterdir() if each.name.casefold() == name.casefold()), None)
        if folder.is_dir()
        else None
    )


def _check(kind: Kind, name: str, data: bytes) -> None:
    if not data:
        raise Refused(f"{name} is empty. Choose another file.")
    if kind.suffixes == (".pdf",) and b"%PDF-" not in data[:1024]:
        raise Refused(f"{name} is not a PDF. Print it to one, and choose that.")
    if kind is _PICTURE:
        with tempfile.TemporaryDirectory() as folder:
            (trial := Path(folder, name)).write_bytes(data)
            try:
                picture(trial, "")
            except InputError as error:
                raise Refused(f"{name}: {error.problems[0].message}") from None
