"""The engineer's notes, which are a Markdown file beside the project file."""

import tomllib
from itertools import count
from pathlib import Path

from footdoc.editor.locks import value_at
from footdoc.editor.refusals import Refused
from footdoc.editor.rewriting import put
from footdoc.editor.store import version_of
from footdoc.files import inside, read_text, write_atomically


def path_of(folder: Path, tables: object) -> Path | None:
    """Only a text that the project names as its notes is ever read or written."""
    name = value_at(tables, ("project", "notes"))
    path = inside(folder, name) if isinstance(name, str) and name.strip() else None
    return path if path and path.suffix.lower() in (".md", ".markdown", ".txt") else None


def read(folder: Path, tables: object) -> str:
    path = path_of(folder, tables)
    return read_text(path) if path and path.is_file() else ""


def write(folder: Path, text: str, words: str, version: str) -> str:
    """Write the notes, if they are still at that version. Returns the project's text, which then names them."""
    tables = tomllib.loads(text)
    if version_of(read(folder, tables)) != version:
        raise Refused("The notes were changed elsewhere. Copy your words, and open this page again.")
    if path := path_of(folder, tables):
        write_atomically(path, words.encode())
        return text
    name = next(each for n in count(1) if not (folder / (each := "notes" + f"-{n}" * (n > 1) + ".md")).exists())
    write_atomically(folder / name, words.encode())
    return put(text, tables, ("project", "notes"), name)
