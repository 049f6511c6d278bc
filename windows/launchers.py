"""Compiling parts/launcher.c into the program that opens the editor, and into the command."""

import re
import struct
from pathlib import Path

from windows.tools import PARTS, mingw, run

EDITOR, COMMAND = "Start footdoc.exe", "bin/footdoc.exe"
_RESOURCES = """
1 ICON "footdoc.ico"
1 VERSIONINFO FILEVERSION {numbers} PRODUCTVERSION {numbers} FILETYPE 1 {{
  BLOCK "StringFileInfo" {{ BLOCK "040904B0" {{
    VALUE "FileDescription", "footdoc"
    VALUE "ProductName", "footdoc"
    VALUE "ProductVersion", "{version}"
  }} }}
  BLOCK "VarFileInfo" {{ VALUE "Translation", 0x409, 1200 }}
}}
"""


def build(top: Path, scratch: Path, version: str) -> None:
    (scratch / "footdoc.ico").write_bytes(_icon())
    numbers = ",".join(re.findall(r"\d+", version)[:3])
    (scratch / "footdoc.rc").write_text(_RESOURCES.format(version=version, numbers=numbers))
    run(mingw("windres"), "footdoc.rc", "resources.o", cwd=scratch)
    options = "-Os", "-s", "-Wall", "-Wextra", "-Werror", "-nostdlib", "-Wl,--entry=start,--no-insert-timestamp"
    for name, kind in ((EDITOR, ("-mwindows", "-DWINDOWLESS=1")), (COMMAND, ("-mconsole", "-DWINDOWLESS=0"))):
        (top / name).parent.mkdir(exist_ok=True)
        inputs = PARTS / "launcher.c", scratch / "resources.o", "-lkernel32", "-luser32"
        run(mingw("gcc"), *options, *kind, "-o", top / name, *inputs)


def _icon(size: int = 48) -> bytes:
    """A white footing and its column on the report's blue. The rows run upward."""

    def pixel(x: int, y: int) -> bytes:
        concrete = (6 <= x < 42 and 9 <= y < 18) or (18 <= x < 30 and 18 <= y < 42)
        return b"\xff\xff\xff\xff" if concrete else b"\x79\x4e\x1f\xff"

    header = struct.pack("<IiiHH24x", 40, size, 2 * size, 1, 32)
    image = header + b"".join(pixel(x, y) for y in range(size) for x in range(size)) + bytes(8 * size)
    return struct.pack("<3H4B2H2I", 0, 1, 1, size, size, 0, 0, 1, 32, len(image), 22) + image
