"""Running the programs that fetch and build the zip's parts."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PARTS, PINS = ROOT / "windows" / "parts", ROOT / "windows" / "pins"
PYTHON = "3.12"
"""The newest that has a wheel with Pango's DLLs in it."""
FOR_WINDOWS = "--platform", "win_amd64", "--python-version", PYTHON, "--only-binary=:all:"
HANG_SECONDS = 900


class Failure(Exception):
    """What went wrong, with the end of the command's output."""


def run(*command: object, cwd: Path | None = None, **variables: str) -> str:
    words = [str(part) for part in command]
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    try:
        done = subprocess.run(words, cwd=cwd, env=environment, capture_output=True, text=True, timeout=HANG_SECONDS)
    except subprocess.TimeoutExpired:
        raise Failure(f"{' '.join(words)} did not end in {HANG_SECONDS} seconds.") from None
    if done.returncode:
        raise Failure(f"{' '.join(words)} exited with {done.returncode}.\n{(done.stdout + done.stderr)[-4000:]}")
    return done.stdout


def program(name: str, debian_packages: str) -> str:
    if not (found := shutil.which(name)):
        raise Failure(f"{name} is not on PATH. On Debian or Ubuntu: sudo apt-get install {debian_packages}")
    return found


def mingw(name: str) -> str:
    return program(f"x86_64-w64-mingw32-{name}", "gcc-mingw-w64-x86-64-win32")


def conda(prefix: Path, *packages: str, for_windows: bool = False) -> Path:
    """A new environment, from conda-forge."""
    if not (tool := next(filter(None, map(shutil.which, ("micromamba", "mamba", "conda"))), None)):
        raise Failure(f"{packages[-1]} comes from conda-forge. Put micromamba, mamba or conda on PATH.")
    target = {"CONDA_SUBDIR": "win-64", "CONDA_OVERRIDE_WIN": "10"} if for_windows else {}
    options = "--yes", "--override-channels", "-c", "conda-forge"
    run(tool, "create", *options, "--prefix", prefix, *packages, cwd=None, **target)
    return prefix


def records(prefix: Path) -> dict[str, dict[str, Any]]:
    """By name, what conda knows of each package in an environment."""
    found = (json.loads(path.read_bytes()) for path in sorted((prefix / "conda-meta").glob("*.json")))
    return {each["name"]: each for each in found}


def twin(folder: Path) -> Path:
    """A Linux Python of the zip's version, which picks the same wheels and compiles the same bytecode."""
    return conda(folder / "twin", f"python={PYTHON}", "pip") / "bin" / "python"
