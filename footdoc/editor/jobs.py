"""Building and archiving, one at a time, while the page shows the progress."""

import threading
from collections.abc import Callable
from pathlib import Path

from footdoc import api, work
from footdoc.archive import issuing
from footdoc.editor.edits import Refused
from footdoc.errors import InputError, MachineError
from footdoc.submittal.assembly import Request


class Jobs:
    """The slow work that the editor does in the background. `pdf` is the last one that was made."""

    def __init__(self, project_file: Path) -> None:
        self._file, self._busy = project_file, threading.Lock()
        self.words, self.failed = "", False
        self.pdf: Path | None = None

    @property
    def state(self) -> dict[str, object]:
        return {"running": self._busy.locked(), "words": self.words, "failed": self.failed, "pdf": bool(self.pdf)}

    def build(self) -> None:
        def run() -> str:
            built = api.build(self._file, self._file.parent / "output" / self._file.stem)
            self.pdf = built.pdf
            return f"Built, with status {built.results.status}. The schedule and drawings are in {built.pdf.parent}."

        self._start(run)

    def archive(self, name: str, note: str, *, allow_ng: bool) -> None:
        def run() -> str:
            project = api.load(self._file)
            issued = issuing.issue_revision(project, name, note, Request(), allow_ng=allow_ng)
            if not (folder := issued.folder):
                raise Refused("A check is NG, so nothing was archived. Fix it, or allow the NG.")
            self.pdf = folder / "submittal.pdf"
            return f"Archived revision {name}, with status {issued.results.status}. {issuing.warning(project)}"

        self._start(run)

    def _start(self, run: Callable[[], str]) -> None:
        if not self._busy.acquire(blocking=False):
            raise Refused("A PDF is being made. Wait for it.")
        self.words, self.failed, self.pdf = "Starting", False, None
        threading.Thread(target=self._run, args=(run,), daemon=True).start()

    def _run(self, run: Callable[[], str]) -> None:
        def listen(words: str) -> None:
            if threading.current_thread() is own:
                self.words = words

        own, work.options.listener = threading.current_thread(), listen
        words, self.failed = "It stopped on a fault in footdoc, which the terminal shows.", True
        try:
            words, self.failed = run(), False
        except (InputError, MachineError, Refused) as error:
            words = str(error)
        finally:
            self.words, work.options.listener = words, None
            self._busy.release()
