"""Using the unzipped package under Wine, as an engineer would. `python dev.py release-check windows` runs this."""

import json
import re
import shutil
import threading
import urllib.request
from pathlib import Path

from windows.launchers import COMMAND, EDITOR
from windows.tools import HANG_SECONDS, ROOT, Failure
from windows.wine import Wine

_JOB, _NOTE = "Lot [12]", "100%OS% of * & ~ φ"
_ROUTINE = r"(?m)^(Warning: |[\w ]+: \d+ of \d+).*\n"
_LONGEST_NAME = 140
"""Explorer cannot unzip a path of 260 letters, and this leaves it the rest for the user's own folders."""


def run(package: Path, folder: Path, example: Path, on_linux: Path) -> str:
    """What was found. `on_linux` is the output of the `example` project."""
    wine = Wine(folder)
    with wine.running():
        trial = _Trial(wine, package)
        trial.contents()
        trial.first_job()
        trial.revisions()
        pages = trial.same_pages(example, on_linux)
        trial.streams_and_files()
        trial.other_alphabet()
        trial.failed_starts()
        trial.tidiness()
        trial.serving()
        trial.double_click()
    return f"the same {pages} pages as on Linux"


def _expect(holds: object, fault: str) -> None:
    if not holds:
        raise Failure(fault)


class _Trial:
    def __init__(self, wine: Wine, package: Path) -> None:
        self.wine, self.home = wine, wine.home
        self.top = wine.home / "Downloads" / "R&D tools (1)" / package.stem
        shutil.unpack_archive(package, self.top)
        wine.adapt(self.top / "python")
        shutil.copy(ROOT / "windows" / "probes.py", self.home)

    def footdoc(self, *arguments: str, **variables: str) -> str:
        """A command that must succeed, and print no error."""
        output, errors = self.wine.run(self.top / COMMAND, *arguments, status=0, **variables)
        _expect(not re.sub(_ROUTINE, "", errors), f"footdoc {arguments[0]} printed: {errors}")
        return output

    @property
    def probing(self) -> tuple[str | Path, ...]:
        return self.top / "python" / "python.exe", "-X", "utf8", "probes.py"

    def probe(self, *arguments: str | Path) -> str:
        return self.wine.run(*self.probing, *arguments)[0].strip()

    def contents(self) -> None:
        unmet = self.probe("unmet").split()
        _expect(unmet == ["pandas"], f"The zip lacks {unmet}, for pandas alone. Run: python dev.py windows --pin")
        longest = max((str(path.relative_to(self.top)) for path in self.top.rglob("*")), key=len)
        _expect(len(longest) <= _LONGEST_NAME, f"{longest} is too long a name.")

    def first_job(self) -> None:
        (self.home / "Lot 1").mkdir()
        (self.home / "typed.cmd").write_bytes(f'@cd /d "%TOOLS%"\r\n@footdoc.cmd init "%JOBS%\\{_JOB}"\r\n'.encode())
        self.wine.run("cmd", "/c", "typed.cmd", TOOLS=self.wine.path(self.top), JOBS=self.wine.path(self.home))
        _expect((self.home / _JOB / "project.toml").exists(), f'footdoc.cmd init "{_JOB}" wrote somewhere else.')
        (self.home / "other").mkdir()
        (self.home / "other" / "typer.py").write_text("raise SystemExit(9)")
        self.footdoc("check", _JOB, PYTHONPATH="other", PYTHONHOME="other")
        self.footdoc("build", f"{_JOB}\\Project.toml")
        self.has_its_font(f"output\\{_JOB}\\submittal.pdf")
        advice = self.wine.run(self.top / COMMAND, "init", "con", status=2)[1]
        _expect("Choose another name" in advice and "devices" in advice, f"init con printed: {advice}")

    def has_its_font(self, pdf: str) -> None:
        names = self.probe("fonts", pdf).split()
        _expect(names and all("Lato" in name for name in names), f"{pdf} is set in {names}.")

    def revisions(self) -> None:
        self.footdoc("archive", _JOB, "--revision", "A", "--note", _NOTE)
        note = json.loads((self.home / _JOB / "archive" / "A" / "manifest.json").read_bytes())["note"]
        _expect(note == _NOTE, f"The note {_NOTE} was archived as {note}.")
        history = self.footdoc("history", f"{_JOB}\\Project.toml")
        _expect(_NOTE in history, f"The history of Project.toml is: {history}")
        self.footdoc("audit", f"{_JOB}\\archive\\A\\submittal.pdf")
        self.footdoc("restore", f"{_JOB}\\archive\\A\\submittal.pdf", "restored")

    def same_pages(self, example: Path, on_linux: Path) -> int:
        shutil.copytree(example, self.home / "example")
        shutil.copy(on_linux / "submittal.pdf", self.home / "linux.pdf")
        self.footdoc("build", "example")
        self.has_its_font(pdf := r"output\example\submittal.pdf")
        here, there = (self.probe("pages", each).splitlines() for each in (pdf, "linux.pdf"))
        _expect(len(here) == len(there), f"The example has {len(here)} pages, and {len(there)} on Linux.")
        for number, (own, other) in enumerate(zip(here, there, strict=True), 1):
            _expect(own == other, f"Page {number} reads\n{own}\nand on Linux\n{other}")
        return len(here)

    def streams_and_files(self) -> None:
        status = self.probe("closed_pipe", self.top / COMMAND, "check", _JOB)
        _expect(status == "141", f"A closed pipe gave exit {status}.")
        _expect(self.probe("held_open", "held.txt") == "new", "A file that was open for a moment was not replaced.")
        self.wine.run(self.top / "python" / "pythonw.exe", "-m", "footdoc", "check", _JOB)

    def other_alphabet(self) -> None:
        """The program and the temporary folder, under a name that the system's code page cannot spell."""
        (temporary := self.home / "Жуков" / "Temp").mkdir(parents=True)
        self.top = self.top.rename(temporary.parent / self.top.name)
        arguments = "build", _JOB, "--output", "Жуков"
        errors = self.wine.run(*self.probing, "with_temp", temporary, self.top / COMMAND, *arguments)[1]
        _expect(not re.sub(_ROUTINE, "", errors), f"build printed: {errors}")
        self.has_its_font(r"Жуков\submittal.pdf")
        _expect(self.probe("worker") == "ready", "A worker did not start.")

    def failed_starts(self) -> None:
        shown = self.probe("message_box", self.top / EDITOR, "--no-such-option")
        _expect("No such option" in shown and shown.endswith("\n2"), f"A failed start showed: {shown}")
        shown = self.probe("message_box", Path(shutil.copy(self.top / EDITOR, self.home)))
        _expect("Extract All" in shown, f"The launcher alone, as when it is opened inside the zip, showed: {shown}")

    def tidiness(self) -> None:
        left = [path for name in ("footdoc-fonts-*", "weasyprint-*") for path in self.wine.drive.rglob(name + "/")]
        left = [path for path in left if self.top not in path.parents]
        _expect(not left, f"These were left behind: {left}")

    def serving(self) -> None:
        server = self.wine.start(self.top / COMMAND, "serve", _JOB, "--no-browser")
        assert server.stdout
        (limit := threading.Timer(HANG_SECONDS, server.kill)).start()
        try:
            line = server.stdout.readline().decode()
            if not (address := re.search(r"http://\S+", line)):
                raise Failure(f"serve printed no address, but: {line}")
            opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
            _expect(b"<html" in opener.open(address[0], timeout=HANG_SECONDS).read(), "serve gave no page.")
        except OSError as error:
            raise Failure(f"The editor did not answer: {error}") from None
        finally:
            limit.cancel()
            server.kill()
            server.wait()

    def double_click(self) -> None:
        _expect("<html" in self.probe("double_click", self.top / EDITOR), "The launcher opened no page.")
