"""Choosing a job or a folder in the page. It is given only names, each with a token, and never a path."""

import contextlib
import os
import re
import secrets
import string
import sys
import tomllib
from itertools import count
from pathlib import Path

from footdoc.editor import edits, home
from footdoc.editor.refusals import Refused
from footdoc.errors import InputError
from footdoc.files import is_plain_name, read_bytes, read_text, write_new
from footdoc.project import starter

_MAX_LISTED = 1000


def documents() -> Path:
    """OneDrive may have moved it, and then only the registry says where."""
    if sys.platform == "win32":
        import winreg

        shell = r"Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
        with contextlib.suppress(OSError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, shell) as key:
            return Path(os.path.expandvars(winreg.QueryValueEx(key, "Personal")[0]))
    return Path.home() / "Documents"


def jobs_folder() -> Path:
    return Path(os.environ.get("FOOTDOC_JOBS") or documents() / "footdoc")


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112  (it gives False where Path raises, as for a drive that is not ready)


class Folders:
    """Only what has been listed has a token, so nothing else can be opened."""

    def __init__(self) -> None:
        self._paths: dict[str, Path] = {}
        self._tokens: dict[Path, str] = {}

    def _entry(self, path: Path, name: str = "") -> dict[str, str]:
        token = self._tokens.setdefault(path, secrets.token_hex(8))
        self._paths[token] = path
        return {"name": name or path.name or path.drive or "Computer", "token": token}

    def path(self, token: str) -> Path:
        if token not in self._paths:
            raise Refused("That is no longer in the list. Choose it again.")
        return self._paths[token]

    def listing(self, token: str) -> dict[str, object]:
        """A folder's folders and project files, by name. None of them is read."""
        places = {"My jobs": jobs_folder(), "Documents": documents(), "Home": Path.home()}
        drives = [Path(f"{letter}:\\") for letter in string.ascii_uppercase[2:]] if os.name == "nt" else [Path("/")]
        places |= {each.drive or "Computer": each for each in drives}
        places = {name: path for name, path in places.items() if _is_folder(path)}
        folder = self.path(token) if token else next(iter(places.values()))
        try:
            names = sorted((each for each in os.listdir(folder) if each[0] not in ".$"), key=str.casefold)  # noqa: PTH208
        except OSError as error:
            raise Refused(f"That folder cannot be read ({error.strerror}).") from None
        folders = [folder / name for name in names if _is_folder(folder / name)]
        files = [folder / name for name in names if name.lower().endswith(".toml") and folder / name not in folders]
        return {
            "places": [self._entry(path, name) for name, path in places.items()],
            "here": self._entry(folder),
            "up": self._entry(folder.parent) if folder.parent != folder else None,
            "folders": [self._entry(each) for each in folders[:_MAX_LISTED]],
            "jobs": [
                self._entry(each, folder.name if each.stem.lower() == "project" else each.stem)
                for each in files[:_MAX_LISTED]
            ],
        }


def checked_job(file: Path) -> str:
    """The text of a project file. What any other file holds is never shown."""
    with contextlib.suppress(InputError):
        text = read_text(file) if file.suffix.lower() == ".toml" else ""
        if re.search(r"^\s*format\s*=", text, re.M) and re.search(r"^\s*\[?\s*(project|foundations)\b", text, re.M):
            return text
    raise Refused(
        "That is not a footdoc job, or it has been moved."
        if file.exists()
        else "That job has been moved or deleted. Find it with Open."
    )


def new_job(parent: Path, name: str, number: str, units: str) -> Path:
    """In a new folder under the job's name, with the firm's data and logo."""
    if not (name := " ".join(name.split())):
        raise Refused("Give the job a name.")
    (values, logo), text = home.firm(), starter.project_text()
    values |= {"name": name, "number": number, "units": "SI" if units == "SI" else "US"}
    for key, value in (values | ({"logo": logo.name} if logo else {})).items():
        text = edits.set_value(text, ("project", key), value) if value else text
    title = file_name(tomllib.loads(text)["project"])
    try:
        parent.mkdir(parents=True, exist_ok=True)
        folder = next(each for n in count(1) if not (each := parent / (title + f" ({n})" * (n > 1))).exists())
        folder.mkdir()
        if logo:
            write_new(folder / logo.name, read_bytes(logo))
        write_new(folder / "project.toml", text.encode())
    except OSError as error:
        raise Refused(f"The job cannot be made in that folder ({error.strerror}). Choose another.") from None
    return folder / "project.toml"


def file_name(info: dict[str, object]) -> str:
    """The job's number and name, as a name that any system takes."""
    words = re.sub(r'[\x00-\x1f<>:"/\\|?*]', " ", f"{info.get('number', '')} {info.get('name', '')}")
    name = " ".join(words.split())[:80].strip(". ")
    return name if is_plain_name(name) else f"Job {name}".strip()
