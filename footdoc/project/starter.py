"""The commented project that `footdoc init` writes."""

import re
import sys
from pathlib import Path

from footdoc.errors import refuse
from footdoc.files import is_plain_name, write_atomically
from footdoc.foundation_type import StarterFile
from footdoc.foundations import TYPES
from footdoc.project.reader import foundation_type

project_text = StarterFile("footdoc.project")
"""Reads the part that comes before the foundations."""


def without_loads(kind: str) -> str:
    """The tables of one type of foundation, to add to a job whose loads are its own."""
    text = TYPES[kind].starter()
    return re.sub(r"^(# )?(loads\.|soil\.|surcharge ).*\n", "", text[text.index("[foundations.") :], flags=re.M)


def write(folder: Path, kind: str) -> Path:
    """Start a project in a folder that has none."""
    path = folder / "project.toml"
    try:
        kind = foundation_type(kind)
    except ValueError as error:
        raise refuse(path, str(error), "--type") from None
    for name in folder.parts[bool(folder.anchor) :] if sys.platform == "win32" else ():
        if name != ".." and not is_plain_name(name.removesuffix(".")):
            rule = 'It keeps names such as con, nul and com1 for devices, and allows none of < > : " | ? *.'
            raise refuse(folder, f'Windows cannot name a folder "{name}". {rule} Choose another name.')
    try:
        taken = path.exists() or path.is_symlink()
    except OSError as error:
        raise refuse(folder, f"this cannot be a folder ({error.strerror}). Choose another name.") from None
    if taken:
        raise refuse(path, "there is already a project here, and it was left as it is. Choose another folder.")
    write_atomically(path, f"{project_text()}\n{TYPES[kind].starter()}".encode())
    return path
