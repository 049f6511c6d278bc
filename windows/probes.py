"""What the trial can find out only from inside Windows. The zip's own Python runs this: probes.py NAME ARGUMENT..."""

import contextlib
import ctypes
import os
import re
import subprocess
import sys
import threading
import time
import urllib.request
from collections.abc import Callable
from importlib import metadata
from pathlib import Path
from typing import TypeVar

import pikepdf
import pypdfium2
from packaging.requirements import Requirement

from footdoc.files import write_atomically
from footdoc.worker import Worker

assert sys.platform == "win32"

T = TypeVar("T")
_PATIENCE_SECONDS = 180
_WM_CLOSE, _MESSAGE_TEXT = 0x10, 0xFFFF
_user = ctypes.windll.user32


def _awaited(found: Callable[[], T]) -> T:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (result := found()):
        if time.monotonic() > deadline:
            sys.exit(f"Nothing happened in {_PATIENCE_SECONDS} seconds.")
        time.sleep(0.2)
    return result


def unmet() -> None:
    """Each dependency that the zip does not satisfy on Windows."""
    for each in metadata.distributions():
        for wanted in map(Requirement, each.requires or ()):
            if not wanted.marker or wanted.marker.evaluate({"extra": ""}):
                versions = [found.version for found in metadata.distributions(name=wanted.name)]
                if not any(version in wanted.specifier for version in versions):
                    print(wanted.name)


def pages(path: str) -> None:
    """A line for each page, with its text."""
    for page in pypdfium2.PdfDocument(path):
        print(*page.get_textpage().get_text_bounded().split())


def fonts(path: str) -> None:
    with pikepdf.open(path) as pdf:
        names = {
            str(each.FontName) for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and "/FontName" in each
        }
    print(*sorted({name.rpartition("+")[2] for name in names}))


def held_open(name: str) -> None:
    """Replace a file that something has open for a moment, as a virus scanner would."""
    (path := Path(name)).write_text("old")
    threading.Timer(0.3, path.open().close).start()
    write_atomically(path, b"new")
    print(path.read_text())


def worker() -> None:
    """A command that cannot start its workers is only slower, so nothing else would show it."""
    with contextlib.closing(Worker()) as started:
        started.wait_until_ready()
    print("ready")


def closed_pipe(*command: str) -> None:
    reading, writing = os.pipe()
    os.close(reading)
    print(subprocess.call(command, stdout=writing))


def with_temp(folder: str, *command: str) -> None:
    """Run a command with this as the temporary folder and the cache. Wine takes no TEMP from outside."""
    sys.exit(subprocess.call(command, env=os.environ | dict.fromkeys(("TEMP", "TMP", "FOOTDOC_CACHE"), folder)))


def _message() -> str:
    """The text of footdoc's message box, which is then closed."""
    text = ctypes.create_unicode_buffer(4000)
    if (box := _user.FindWindowW("#32770", "footdoc")) and _user.GetDlgItemTextW(box, _MESSAGE_TEXT, text, len(text)):
        _user.PostMessageW(box, _WM_CLOSE, 0, 0)
    return text.value


def message_box(*command: str) -> None:
    """Start a launcher that must fail."""
    process = subprocess.Popen(command, creationflags=subprocess.DETACHED_PROCESS)
    print(_awaited(_message), process.wait(_PATIENCE_SECONDS), sep="\n")


def double_click(launcher: str) -> None:
    """Open it as Explorer does, with a stand-in for the browser, and fetch the address that the browser is given."""
    browser, given = Path("browser.cmd").absolute(), Path("address.txt")
    browser.write_text('@echo %* >"%~dp0address.txt"\n')
    os.environ["BROWSER"] = str(browser)
    os.startfile(launcher, cwd=str(Path(launcher).parent))

    def address() -> str:
        if message := _message():
            sys.exit(message)
        found = given.exists() and re.search(r'(http://[^\s"]+)[\s"]', given.read_text())
        return found[1] if found else ""

    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
    print(opener.open(_awaited(address), timeout=_PATIENCE_SECONDS).read().decode())
    window = 0
    while window := _user.FindWindowExW(0, window, "WineConsoleClass", None):
        if _user.IsWindowVisible(window):
            sys.exit("A console is showing.")


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
