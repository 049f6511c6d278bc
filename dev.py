"""Set footdoc up in .venv and run it. This script needs only Python 3.11 or later.

python dev.py demo             build the example project into output/
python dev.py install          only set up .venv
python dev.py test             run the tests; further arguments go to pytest
python dev.py lint             run ruff, mypy and the check of the layers
python dev.py windows          assemble the portable zip for Windows into dist/; --pin renews its versions
python dev.py release-check    try the lowest versions of the libraries, a current Pango, veraPDF, and that zip
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")


def run(*command: object, quiet: bool = False) -> int:
    return subprocess.run([str(part) for part in command], cwd=ROOT, capture_output=quiet, check=False).returncode


def install() -> None:
    """Make the environment, and fill it again whenever the dependencies change or the checkout moves."""
    stamp = ENVIRONMENT / "installed"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing footdoc into .venv", flush=True)
    if not PYTHON.exists() or run(PYTHON, "-m", "pip", "--version", quiet=True):
        try:
            venv.create(ENVIRONMENT, with_pip=True, clear=True)
        except (subprocess.CalledProcessError, SystemExit):
            sys.exit("Python cannot make a virtual environment. On Debian or Ubuntu: sudo apt-get install python3-venv")
    if run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", ".[dev]"):
        sys.exit("pip could not install the dependencies. Check the network, and run this again.")
    stamp.write_text(wanted)


def install_pango() -> None:
    """Install Pango where that needs no password. Otherwise footdoc prints the command that does."""
    probe = "import sys; from footdoc import pango; sys.exit(pango.missing())"
    if not run(PYTHON, "-c", probe, quiet=True):
        return
    ask = "from footdoc import pango; print(pango.install_command())"
    command = subprocess.run([PYTHON, "-c", ask], capture_output=True, text=True, check=False).stdout.split()
    if command[:1] == ["sudo"] and sys.platform != "win32" and os.geteuid() == 0:
        command = command[1:]
    if command and command[0] not in ("sudo", "winget") and shutil.which(command[0]):
        print("Installing Pango:", *command, flush=True)
        if command[0] == "apt-get":
            run("apt-get", "update", quiet=True)
        run(*command)
    run(PYTHON, "-c", probe)


def install_chromium() -> None:
    """For the editor's tests, where that needs no password."""
    if not any(map(shutil.which, BROWSERS)) and shutil.which("apt-get") and os.geteuid() == 0:
        print("Installing Chromium, for the editor's tests", flush=True)
        run("apt-get", "update", quiet=True)
        run("apt-get", "install", "--yes", "--no-install-recommends", "chromium", quiet=True)
    if not any(map(shutil.which, BROWSERS)):
        print("Chromium is not on PATH, so the editor's browser tests are SKIPPED. Install it to run them.", flush=True)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("footdoc needs Python 3.11 or later.")
    task, *rest = arguments or [""]
    if task == "release-check":
        return run(sys.executable, "release_check.py", *rest)
    if task == "windows":
        return run(sys.executable, "-m", "windows", *rest)
    if task not in ("install", "demo", "test", "lint"):
        print(__doc__)
        return 0 if task in ("-h", "--help") else 2
    install()
    if task == "install":
        return 0
    if task == "lint":
        tools = [("ruff", "check"), ("ruff", "format", "--check"), ("mypy",), ("lint-imports",)]
        return max(run(SCRIPTS / tool, *options) for tool, *options in tools)
    install_pango()
    if task == "test":
        install_chromium()
        return run(
            PYTHON, "-m", "pytest", "--quiet", "--numprocesses=auto", "--maxprocesses=4", "--dist=loadgroup", *rest
        )
    return run(PYTHON, "-m", "footdoc", "build", Path("projects", "example"), *rest)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
