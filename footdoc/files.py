"""Reading text as editors save it, and writing files whole or not at all."""

import codecs
import contextlib
import errno
import os
import posixpath
import re
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from footdoc.errors import MachineError, refuse

SIZE_LIMIT = 10_000_000
_RETRY_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = SIZE_LIMIT) -> bytes:
    """The content of a regular file, refused unread if it is over the limit."""
    try:
        if not path.is_file():
            raise refuse(path, "there is no such file. Check the name and the folder.")
        if path.stat().st_size > limit:
            raise refuse(path, f"the file is over {limit // 1_000_000} MB. Split it, or make it smaller.")
        return path.read_bytes()
    except OSError as error:
        raise refuse(path, f"the file cannot be read ({error.strerror}). Check its name and permissions.") from None


def read_text(path: Path) -> str:
    """A text file in UTF-8, UTF-16, UTF-32 or Windows-1252, with its line ends made uniform."""
    return decoded(path, read_bytes(path))


def decoded(path: Path, data: bytes) -> str:
    with contextlib.suppress(UnicodeError):
        text = _decoded(data).lstrip("\ufeff").rstrip("\x1a\x00")
        if "\x00" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise refuse(path, "this is not a text file that footdoc can read. Save it as plain text in UTF-8.")


def _decoded(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    head = data[:400]
    if head.count(0) > len(head) // 4:  # UTF-16 with no mark: every other byte of Latin text is zero
        return data.decode("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be")
    with contextlib.suppress(UnicodeError):
        return data.decode("utf-8")
    return "".join(map(_line, data.splitlines(keepends=True)))  # a line pasted from elsewhere may differ from the rest


def _line(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeError:
        return data.decode("cp1252")


def inside(folder: Path, name: str) -> Path | None:
    """The path that `name` leads to, or None if it leaves the folder, through a link or otherwise."""
    name = name.replace("\\", "/")
    if re.match("/|[A-Za-z]:", name) or posixpath.normpath(name).startswith("../"):  # such a project could not be moved
        return None
    try:
        path = (folder / posixpath.normpath(name)).resolve()
    except (OSError, ValueError, RuntimeError):
        return None
    return path if path.is_relative_to(folder.resolve()) else None


def as_spelled(path: Path) -> Path:
    """The path with its file's own capitals, on a disk that takes `Project.toml` for `project.toml`."""
    with contextlib.suppress(OSError, ValueError):
        if path.exists():
            alike = [each.name for each in path.parent.iterdir() if each.name.lower() == path.name.lower()]
            if len(alike) == 1:
                return path.with_name(alike[0])
    return path


def rewrite_text(path: Path, old: str, new: str) -> None:
    """Replace a text that `read_text` gave, and keep its byte-order mark, its line ends and any link to it."""
    if read_text(path) != old:
        raise refuse(path, "the file has changed since it was read, so nothing was written. Run again.")
    data = read_bytes(path)
    marks = (*_MARKS, (codecs.BOM_UTF8, "utf-8-sig"))
    encoding = next((name for mark, name in marks if data.startswith(mark)), "utf-8")
    if not os.access(path, os.W_OK):
        raise refuse(path, "the file is read-only, so nothing was written. Allow writing to it.")
    write_atomically(path.resolve(), (new.replace("\n", "\r\n") if "\r\n" in _decoded(data) else new).encode(encoding))


def is_plain_name(name: str) -> bool:
    """Whether it names a file within its folder, on any system."""
    reserved = re.match(r"(con|prn|aux|nul|(com|lpt)\d)\s*(\.|$)|\.git$", name, re.I)
    return 0 < len(name) < 200 and not (reserved or re.search(r'[\x00-\x1f<>:"/\\|?*]|[. ]$', name))


@contextlib.contextmanager
def _drafted(path: Path, data: bytes, *, durable: bool = True) -> Iterator[Path]:
    draft = path.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            if durable:
                os.fsync(file.fileno())
        yield draft
    finally:
        with contextlib.suppress(OSError):
            draft.chmod(0o600)  # Windows cannot delete a read-only file
        with contextlib.suppress(OSError):
            draft.unlink()


def write_atomically(path: Path, data: bytes, *, durable: bool = True) -> None:
    """Replace `path` in one step, so that a failure leaves the old file as it was."""
    try:
        with _drafted(path, data, durable=durable) as draft:
            with contextlib.suppress(OSError):
                shutil.copymode(path, draft)
            patiently(draft.replace, path)
    except OSError as error:
        raise unwritable(path, error) from None


def write_new(path: Path, data: bytes) -> None:
    """The same, but an `OSError` if anything has the name already."""
    with _drafted(path, data) as draft:
        path.touch(exist_ok=False)
        try:
            patiently(draft.replace, path)
        except OSError:
            with contextlib.suppress(OSError):
                path.unlink()
            raise


def patiently(rename: Callable[[Path], object], target: Path) -> None:
    """Windows refuses a rename for as long as a virus scanner or OneDrive has a file open, so wait a little."""
    for seconds in _RETRY_SECONDS if sys.platform == "win32" else ():
        with contextlib.suppress(PermissionError):
            rename(target)
            return
        time.sleep(seconds)
    rename(target)


def unwritable(path: Path, error: OSError) -> Exception:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return MachineError(f"{path}: the disk is full. Free some room and try again.")
    advice = "Close it if it is open in a viewer, or choose another folder."
    if error.errno in (errno.EEXIST, errno.ENOTDIR):
        advice = "A file stands where its folder should be. Choose another folder."
    return refuse(path, f"the file cannot be written ({error.strerror}). {advice}")
