"""The zip's Python runs this as it starts. It has WeasyPrint load the zip's Pango, whatever else is installed.

WeasyPrint asks cffi for each library by its usual names, and these DLLs have a prefix.
"""

import ctypes
import os
import re
import sys
from pathlib import Path
from typing import Any

import cffi

assert sys.platform == "win32"

_FOLDER = Path(sys.executable).parent / "pango"
_ITS_OWN_FOLDER_FIRST = 0x1100  # LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR, and then the default folders
_dlopen = cffi.FFI.dlopen


def _bundled(self: Any, name: Any, flags: int = 0) -> Any:
    if isinstance(name, str) and re.match("(lib)?(gobject|pango|harfbuzz|fontconfig)", name):
        if not (path := _FOLDER / f"CORE_MANIM_{name}.dll").is_file():
            raise OSError(f"{path} is missing.")
        name, flags = str(path), _ITS_OWN_FOLDER_FIRST
    return _dlopen(self, name, flags)


def _short(path: Path) -> str:
    """Its short name, if it has one. Fontconfig cannot open a path with letters outside the system's code page."""
    name = ctypes.create_unicode_buffer(1024)
    ctypes.windll.kernel32.GetShortPathNameW(str(path), name, len(name))
    return name.value or str(path)


cffi.FFI.dlopen = _bundled
os.environ["FONTCONFIG_FILE"] = _short(_FOLDER / "fonts.conf")
