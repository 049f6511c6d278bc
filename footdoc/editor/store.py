"""The project file, which a text editor may change at any time."""

import hashlib
import itertools
import threading
from dataclasses import dataclass, field
from pathlib import Path

from footdoc.editor.tables_read import stamp_of
from footdoc.files import read_text, rewrite_text, unwritable, write_new
from footdoc.project import starter


def version_of(text: str | None) -> str:
    return "" if text is None else hashlib.sha256(text.encode()).hexdigest()


@dataclass
class Store:
    """The project file that the editor reads and saves.

    `watched` are the tables that the page last drew on.
    """

    path: Path
    watched: list[Path | None] = field(default_factory=list)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def read(self) -> str | None:
        return read_text(self.path) if self.path.exists() else None

    def stamp(self) -> str:
        return stamp_of(*self.watched)

    def opened(self) -> dict[str, str]:
        text = self.read()
        return {
            "text": starter.project_text() if text is None else text,
            "version": version_of(text),
            "stamp": self.stamp(),
        }

    def save(self, text: str, version: str, *, overwrite: bool = False) -> tuple[bool, str]:
        """Whether it was saved, and the name of any copy. It is not if the file has left that version.

        With `overwrite` it is saved anyway, once the file as it stands has been set aside.
        """
        with self._lock:
            old = self.read()
            differs = old is not None and old != text and version_of(old) != version
            if differs and not overwrite:
                return False, ""
            aside = self.set_aside(old) if differs and old is not None else ""
            if old is None:
                self._create(self.path, text)
            elif old != text:
                rewrite_text(self.path, old, text)
            return True, aside

    def set_aside(self, text: str) -> str:
        names = (self.path.with_name(f"{self.path.name}.conflict-{number}") for number in itertools.count(1))
        self._create(path := next(each for each in names if not each.exists()), text)
        return path.name

    @staticmethod
    def _create(path: Path, text: str) -> None:
        try:
            write_new(path, text.encode())
        except OSError as error:
            raise unwritable(path, error) from None
