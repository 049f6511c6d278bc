"""Whether this machine can make PDFs. WeasyPrint needs Pango, which pip cannot install."""

import contextlib
import io
import os
import shutil
import sys
from pathlib import Path

from footdoc.errors import MachineError

_COMMANDS = {
    "apt-get": "sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install -y pango",
    "pacman": "sudo pacman -S --noconfirm pango",
    "zypper": "sudo zypper install -y pango",
    "apk": "sudo apk add pango",
}
_WINDOWS = r'winget install MSYS2.MSYS2; C:\msys64\usr\bin\bash -lc "pacman -S --noconfirm mingw-w64-x86_64-pango"'
_HOMEBREW = (Path("/opt/homebrew/lib"), Path("/usr/local/lib"))


def install_command() -> str:
    if sys.platform == "win32":
        return _WINDOWS
    if sys.platform == "darwin":
        return "brew install pango"
    return next((command for tool, command in _COMMANDS.items() if shutil.which(tool)), _COMMANDS["apt-get"])


def missing() -> MachineError | None:
    """The fault to report, if WeasyPrint does not load."""
    if sys.platform == "darwin":  # Python from python.org does not look in Homebrew's folders
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", ":".join(map(str, _HOMEBREW)))
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # WeasyPrint prints advice of its own
            import weasyprint  # noqa: F401
    except OSError as error:
        if Path(sys.prefix, "pango").is_dir():  # the portable zip for Windows
            return MachineError(f"A PDF needs the Pango library, which did not load ({error}). Unzip footdoc again.")
        return MachineError(f"A PDF needs the Pango library, which is missing. Install it with: {install_command()}")
    except ImportError:
        return MachineError("A PDF needs WeasyPrint and Pango. Install WeasyPrint with: pip install weasyprint")
    return None
