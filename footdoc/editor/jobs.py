"""Building and issuing, one at a time, while the page shows the progress."""

import logging
import threading
from collections.abc import Callable, Sequence
from pathlib import Path

from footdoc import api, work
from footdoc.archive import issuing
from footdoc.editor import labels
from footdoc.editor.folders import file_name
from footdoc.editor.problems import in_words
from footdoc.editor.refusals import Refused
from footdoc.editor.view import FAULT, View
from footdoc.errors import InputError, MachineError
from footdoc.files import read_text
from footdoc.inputs.fields import listed
from footdoc.project.model import Project
from footdoc.report.detail import detail_of
from footdoc.submittal.assembly import Request

_TITLE_BLOCK = ("name", "number", "address", "firm", "engineer", "license", "checker", "date")
_busy = threading.Lock()
"""One for all jobs, since they share the workers."""


def is_busy() -> bool:
    return _busy.locked()


class Jobs:
    """The slow work that the editor does in the background. `made` holds by kind the last files, each with its name."""

    def __init__(self, project_file: Path) -> None:
        self._file, self._running = project_file, False
        self.words, self.failed = "", False
        self.made: dict[str, tuple[Path, str]] = {}

    @property
    def state(self) -> dict[str, object]:
        found = {"running": self._running, "words": self.words, "failed": self.failed}
        return found | {"pdf": "pdf" in self.made, "files": list(self.made)}

    def build(self, detail: str = "standard", only: Sequence[str] = ()) -> None:
        """An extract has a folder of its own, so that it never takes the place of the whole."""

        def run() -> str:
            project, folder = api.load(self._file), self._file.parent / "output" / self._file.stem
            built = api.build(project, folder / "extract" if only else folder, detail=detail, only=only)
            name = file_name(dict(project.info))
            if only:
                self.made = {"pdf": (built.pdf, f"{name} - {file_name({'name': ', '.join(only)})}.pdf")}
            else:
                self.made = {
                    "pdf": (built.pdf, f"{name} - Calculations, preliminary.pdf"),
                    "xlsx": (built.xlsx, f"{name} - Schedule.xlsx"),
                    "dxf": (built.dxf, f"{name} - Foundations.dxf"),
                }
            which = f" {listed(only)} alone" * bool(only)
            return f"Built{which}, with status {built.results.status}.{_uncovered(project)}"

        self._start(run)

    def archive(self, name: str, note: str, *, allow_ng: bool, detail: str = "standard") -> None:
        def run() -> str:
            project = api.load(self._file)
            request = Request(detail_of(project.path, detail))
            issued = issuing.issue_revision(project, name, note, request, allow_ng=allow_ng)
            if not (folder := issued.folder):
                raise Refused("A check is NG, so nothing was issued. Fix it, or allow the NG.")
            self.made = {"pdf": (folder / "submittal.pdf", issued_name(dict(project.info), name))}
            return (
                f"Issued revision {name}, with status {issued.results.status}.{_uncovered(project)}{_lacking(project)}"
            )

        self._start(run)

    def _start(self, run: Callable[[], str]) -> None:
        if not _busy.acquire(blocking=False):
            raise Refused("A PDF is being made. Wait for it.")
        self.words, self.failed, self.made, self._running = "Starting", False, {}, True
        threading.Thread(target=self._run, args=(run,), daemon=True).start()

    def _run(self, run: Callable[[], str]) -> None:
        def listen(words: str) -> None:
            if threading.current_thread() is own:
                self.words = words

        own, work.options.listener = threading.current_thread(), listen
        words, self.failed = FAULT, True
        try:
            words, self.failed = run(), False
        except (InputError, MachineError, Refused) as error:
            words = in_words(error, View(self._file, read_text(self._file) if self._file.is_file() else "").tables)
        except Exception:
            logging.getLogger("footdoc").exception("Making a PDF")
        finally:
            self.words, work.options.listener = words, None
            _busy.release()
            self._running = False


def issued_name(info: dict[str, object], revision: str) -> str:
    return f"{file_name(info)} - Calculations, revision {revision}.pdf"


def _uncovered(project: Project) -> str:
    count = len(project.uncovered)
    return f" No mark covers {count} of the supports: see the Reactions page." * bool(count)


def _lacking(project: Project) -> str:
    missing = [labels.label(("project", key)).lower() for key in _TITLE_BLOCK if not getattr(project.info, key)]
    words = f" The title block lacks: {listed(missing)}." * bool(missing)
    return words + " Some values are still the starter's placeholders." * ("placeholders" in issuing.warning(project))
