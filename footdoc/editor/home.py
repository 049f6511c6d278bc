"""What the editor keeps for one user between jobs: the recent jobs, the firm's data, and work that is not saved."""

import contextlib
import datetime
import hashlib
import json
import os
import sys
import threading
import tomllib
from pathlib import Path
from typing import Any

from footdoc.editor.locks import value_at
from footdoc.errors import InputError, MachineError
from footdoc.files import inside, read_bytes, write_atomically

FIRM = ("firm", "engineer", "license", "checker")
_MAX_RECENT = 30
_lock = threading.Lock()


def folder() -> Path:
    if named := os.environ.get("FOOTDOC_HOME"):
        return Path(named)
    usual = Path.home() / ("Library/Application Support" if sys.platform == "darwin" else ".config")
    return Path(os.environ.get("APPDATA") or os.environ.get("XDG_CONFIG_HOME") or usual) / "footdoc"


def id_of(file: Path) -> str:
    return hashlib.sha256(os.fsencode(os.path.normcase(file.resolve()))).hexdigest()[:16]


def _read(name: str) -> dict[str, Any]:
    """What is missing or damaged is as if nothing were kept."""
    with contextlib.suppress(InputError, ValueError):
        if isinstance(found := json.loads(read_bytes(folder() / name, 50_000_000)), dict):
            return found
    return {}


def _write(name: str, data: object) -> bool:
    """The editor still works where nothing can be kept."""
    try:
        write_atomically(folder() / name, data if isinstance(data, bytes) else json.dumps(data).encode(), durable=False)
    except (InputError, MachineError):
        return False
    return True


def _tables(text: str) -> dict[str, Any]:
    with contextlib.suppress(ValueError, RecursionError):
        return tomllib.loads(text)
    return {}


def recent() -> dict[str, dict[str, str]]:
    """By id, the latest first. No project file is read for it."""
    found = _read("recent.json").items()
    return {
        key: each for key, each in found if isinstance(each, dict) and {"file", "name", "number", "date"} <= set(each)
    }


def note_job(file: Path, text: str) -> None:
    info = {key: str(value_at(_tables(text), ("project", key)) or "") for key in ("name", "number")}
    entry = info | {"file": str(file.resolve()), "date": datetime.date.today().isoformat()}
    with _lock:
        others = [each for each in recent().items() if each[0] != id_of(file)]
        _write("recent.json", dict([(id_of(file), entry), *others[: _MAX_RECENT - 1]]))


def firm() -> tuple[dict[str, str], Path | None]:
    """Its keys of the title block, and its logo."""
    found = _read("firm.json")
    logo = inside(folder(), str(found.get("logo"))) if found.get("logo") else None
    return {key: str(found[key]) for key in FIRM if found.get(key)}, logo if logo and logo.is_file() else None


def note_firm(job_folder: Path, old: str, new: str, *, new_logo: bool = False) -> None:
    """Only what was changed in the editor is kept, so that opening another firm's job leaves it alone."""
    before, after = (
        {key: value_at(_tables(text), ("project", key)) or "" for key in (*FIRM, "logo")} for text in (old, new)
    )
    changed = {key: str(value) for key, value in after.items() if value != before[key] or (key == "logo" and new_logo)}
    if changed.get("logo"):
        source, changed["logo"] = inside(job_folder, changed["logo"]), ""
        with contextlib.suppress(InputError):
            if source and _write(name := f"logo{source.suffix.lower()}", read_bytes(source)):
                changed["logo"] = name
    if changed:
        with _lock:
            _write("firm.json", _read("firm.json") | changed)


def draft(file: Path) -> dict[str, Any]:
    """The sizes that are `free` and, if there is unsaved work, its `text` and the `version` that it was made from."""
    return _read(f"drafts/{id_of(file)}.json")


def keep_draft(file: Path, kept: dict[str, Any]) -> None:
    _write(f"drafts/{id_of(file)}.json", kept)
