"""A throwaway Windows, under Wine 8 or later. What Wine lacks is made up here, and never in the zip."""

import contextlib
import os
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from windows.tools import HANG_SECONDS, Failure, conda, mingw, program, run

USER = "José"
_RANDOM = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"
"""Wheels that are made with Rust call this, which Wine 8 does not have."""


class Wine:
    def __init__(self, folder: Path) -> None:
        self.folder, self.drive = folder, folder / "prefix" / "drive_c"
        self.home = self.drive / "users" / USER
        self._wine = program("wine", "wine wine64")
        self._variables = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),
            "USER": USER,
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(folder / "prefix"),
            "WINEARCH": "win64",
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "winedbg.exe,winemenubuilder.exe,mscoree,mshtml=d;ucrtbase=n,b",
        }

    @contextlib.contextmanager
    def running(self) -> Iterator[None]:
        """Every program in it ends with the block."""
        server = program("wineserver", "wine wine64")
        (self.folder / "prefix").mkdir(parents=True)
        try:
            self._set_up(self._wine, "wineboot", "--init")
            self._set_up(self._wine, "winecfg", "-v", "win10")
            self._set_up(self._wine, "reg", "add", r"HKCU\Software\Wine\Drivers", "/v", "Graphics", "/d", "null")
            self._set_up(server, "--wait")
            (self.folder / "random.def").write_text(_RANDOM)
            library = self.drive / "windows" / "system32" / "bcryptprimitives.dll"
            if not library.exists():
                run(mingw("ld"), "--shared", "-e", "0", "-o", library, self.folder / "random.def")
            for font in sorted(Path("/usr/share/fonts").rglob("*.ttf"))[:4]:  # Wine's own folder of fonts is empty
                shutil.copy(font, self.drive / "windows" / "Fonts")
            self._set_up(server, "--persistent")
            self._set_up(self._wine, "wineboot")  # now, or its services would hold the first program's pipes open
            yield
        finally:
            for option in ("--kill", "--wait"):
                subprocess.run([server, option], env=self._variables, capture_output=True, check=False)

    def _set_up(self, *command: str) -> None:
        nowhere = subprocess.DEVNULL
        if subprocess.call(command, env=self._variables, stdin=nowhere, stdout=nowhere, stderr=nowhere):
            raise Failure(f"{' '.join(command)} failed.")

    def adapt(self, python: Path) -> None:
        """Change an unzipped Python's folder so that it runs here."""
        (python / "DLLs" / "_wmi.pyd").unlink()  # it calls what Wine 8 lacks, and `platform` does without it
        runtime = conda(self.folder / "ucrt", "ucrt", for_windows=True)  # Wine's own lacks functions that NumPy calls
        shutil.copy(runtime / "ucrtbase.dll", python)

    def path(self, path: Path) -> str:
        return "C:\\" + "\\".join(path.relative_to(self.drive).parts)

    def start(self, *command: str | Path, **variables: str) -> "subprocess.Popen[bytes]":
        """A program, started in the user's folder."""
        words = [self.path(part) if isinstance(part, Path) else part for part in command]
        pipe, environment = subprocess.PIPE, self._variables | variables
        return subprocess.Popen(
            [self._wine, *words], cwd=self.home, env=environment, stdin=pipe, stdout=pipe, stderr=pipe
        )

    def run(self, *command: str | Path, status: int = 0, **variables: str) -> tuple[str, str]:
        """Its output and its errors, which must be in UTF-8."""
        process, shown = self.start(*command, **variables), " ".join(map(str, command))[:500]
        try:
            output, errors = (each.decode() for each in _printed(process, shown))
        except UnicodeError as error:
            raise Failure(f"{shown} did not print UTF-8: {error}") from None
        if process.returncode != status or "Traceback" in errors:
            raise Failure(f"{shown} exited with {process.returncode}, for {status}.\n{(output + errors)[-4000:]}")
        return output, errors


def _printed(process: "subprocess.Popen[bytes]", shown: str) -> tuple[bytes, bytes]:
    """What it printed before it ended. Wine gives its pipes to whatever it starts, which may run on."""
    for _ in range(HANG_SECONDS):
        ended = process.poll() is not None
        try:
            return process.communicate(timeout=1)
        except subprocess.TimeoutExpired as waiting:
            if ended:
                return waiting.stdout or b"", waiting.stderr or b""
    raise Failure(f"{shown} did not end in {HANG_SECONDS} seconds.")
