"""The slow checks before a release, against programs from outside. `python dev.py release-check` runs them.

lowest    the tests that use the libraries, and a build, on the lowest version that each dependency declares
pango     a build of over 50 pages on conda-forge's current Pango, with an empty cache
pdfa      veraPDF on PDFs of each kind
windows   the portable zip, assembled afresh and run under Wine

Name some to run only those. footdoc is installed from its wheel into a temporary folder, outside the checkout.
They need Linux, and the last three need micromamba, mamba or conda. docs/windows.md lists what else the last needs.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import tomllib
import venv
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from windows import assembly, trial
from windows.tools import Failure, conda

ROOT = Path(__file__).resolve().parent
HANG_SECONDS = 900
FIRST_THREADED_PANGO = 15200
TEST_TOOLS = ("hatchling", "hypothesis", "pint", "pytest", "pytest-xdist")
LIBRARY_TESTS = """
    pdf archive/test_pdf_as_archive.py cli/test_faults.py editor/test_server.py
    project report symbolic verification/test_audit.py
"""
FORKING_SCRIPT = """
import footdoc, os, signal
print(footdoc.build("metric", "by-script", detail="summary").results.status, flush=True)
if child := os.fork():
    raise SystemExit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
signal.alarm(600)
print(footdoc.build("metric", "by-fork").results.status)
"""
LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">'
    '<circle cx="20" cy="20" r="18" fill="navy" opacity="0.5"/><text x="42" y="26">Firm</text></svg>'
)


def lowest_versions(project_file: Path) -> list[str]:
    """Each dependency, pinned to its lower bound."""
    pins = []
    for dependency in tomllib.loads(project_file.read_text("utf-8"))["project"]["dependencies"]:
        if not (bound := re.match(r"([\w.\[\]-]+)[>=]=([\w.]+)", dependency)):
            raise Failure(f"{dependency} declares no lower bound.")
        pins.append(f"{bound[1]}=={bound[2]}")
    return pins


class Workspace:
    """A temporary folder, and what is installed in it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        shutil.copytree(ROOT / "projects", folder, dirs_exist_ok=True)

    def run(self, *command: object, variables: Mapping[str, str] | None = None, cwd: Path | None = None) -> str:
        """Its output. It starts with an empty cache, and with no path to the checkout."""
        words = [str(part) for part in command]
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        environment |= {"FOOTDOC_CACHE": tempfile.mkdtemp(dir=self.folder), **(variables or {})}
        try:
            done = subprocess.run(
                words, cwd=cwd or self.folder, env=environment, capture_output=True, text=True, timeout=HANG_SECONDS
            )
        except subprocess.TimeoutExpired:
            raise Failure(f"{' '.join(words)} did not end in {HANG_SECONDS} seconds.") from None
        if done.returncode:
            raise Failure(f"{' '.join(words)} exited with {done.returncode}.\n{(done.stdout + done.stderr)[-4000:]}")
        return done.stdout

    def installed(self, name: str, *requirements: str) -> Path:
        """The folder of scripts of a new environment that holds footdoc."""
        venv.create(self.folder / name, with_pip=True, symlinks=True)
        self.run(self.folder / name / "bin" / "pip", "install", "--quiet", ROOT, *requirements)
        return self.folder / name / "bin"

    @cached_property
    def newest(self) -> Path:
        return self.installed("newest")

    def from_conda_forge(self, package: str) -> Path:
        return conda(self.folder / package, package)


def lowest(space: Workspace) -> str:
    pins = lowest_versions(ROOT / "pyproject.toml")
    scripts = space.installed("lowest", *pins, *TEST_TOOLS)
    commands = "--help", "build --help", "build example --output low", "audit low/submittal.pdf"
    for command in (*commands, "restore low/submittal.pdf restored", "check restored"):
        space.run(scripts / "footdoc", *command.split())
    tests = [Path("tests", name) for name in LIBRARY_TESTS.split()]
    options = "--quiet", "--disable-warnings", "--numprocesses=auto", "--maxprocesses=4", "--dist=loadgroup"
    output = space.run(scripts / "pytest", *options, *tests, variables={"FOOTDOC_REQUIRE_PDF": "1"}, cwd=ROOT)
    return f"{output.splitlines()[-1]}, on {' '.join(pins)}"


def pango(space: Workspace) -> str:
    python, variables = space.newest / "python", {"LD_LIBRARY_PATH": str(space.from_conda_forge("pango") / "lib")}
    probe = "from weasyprint.text.ffi import pango; print(pango.pango_version())"
    if (version := int(space.run(python, "-c", probe, variables=variables))) < FIRST_THREADED_PANGO:
        raise Failure(f"Pango {version} was loaded, which is too old to have a font thread.")
    space.run(space.newest / "footdoc", "build", "example", "--output", "current", variables=variables)
    count = "import pikepdf; print(len(pikepdf.open('current/submittal.pdf').pages))"
    if (pages := int(space.run(python, "-c", count))) <= 50:
        raise Failure(f"The example has only {pages} pages, which are too few to show a hang.")
    space.run(space.newest / "footdoc", "audit", "current/submittal.pdf")
    (space.folder / "script.py").write_text(FORKING_SCRIPT)
    if len(space.run(python, "script.py", variables=variables).splitlines()) != 2:
        raise Failure("A script with no __main__ guard did not build once, and once more in its own fork.")
    return f"{pages} pages on Pango {version // 10000}.{version // 100 % 100}.{version % 100}"


def pdfa(space: Workspace) -> str:
    """It also reads the PDFs that the checks before it made."""
    prefix, footdoc, job = space.from_conda_forge("verapdf"), space.newest / "footdoc", space.folder / "pictures"
    space.run(footdoc, "init", job)
    (job / "logo.svg").write_text(LOGO)
    (job / "notes.md").write_text("![The site](site.png) See [the map](https://example.com).")
    shutil.copy(ROOT / "docs" / "page.png", job / "site.png")
    text, keys = (job / "project.toml").read_text("utf-8"), '[project]\nlogo = "logo.svg"\nnotes = "notes.md"'
    (job / "project.toml").write_text(re.sub(r"^\[project\]", keys, text, flags=re.M), "utf-8")
    for command in ("build pictures --detail full", "build resubmittal", "archive pictures --revision A", "verify"):
        space.run(footdoc, *command.split())
    for name in ("building", "metric"):
        space.run(footdoc, "build", name)
        space.run(footdoc, "audit", f"output/{name}/submittal.pdf")
    patterns = "*/submittal.pdf", "output/*/*.pdf", "pictures/archive/A/*.pdf"
    made = sorted(path for pattern in patterns for path in space.folder.glob(pattern))
    java = {"JAVA_HOME": str(prefix / "lib" / "jvm")}
    verdicts = space.run(prefix / "bin" / "verapdf", "--flavour", "3b", "--format", "text", *made, variables=java)
    if [line.split()[0] for line in verdicts.splitlines()] != ["PASS"] * len(made):
        raise Failure(verdicts)
    return f"{len(made)} PDFs conform to PDF/A-3b"


def windows(space: Workspace) -> str:
    space.run(space.newest / "footdoc", "build", "example", "--output", "linux")
    package = assembly.assemble(space.folder)
    found = trial.run(package, space.folder / "wine", space.folder / "example", space.folder / "linux")
    return f"{package.stat().st_size / 1e6:.0f} MB, and {found}"


def main(names: list[str]) -> int:
    checks, failed = {check.__name__: check for check in (lowest, pango, pdfa, windows)}, False
    if set(names) - set(checks) or sys.platform != "linux":
        print(__doc__)
        return 2
    with tempfile.TemporaryDirectory(prefix="footdoc-release-") as folder:
        space = Workspace(Path(folder))
        for name in dict.fromkeys(names or checks):
            began = time.monotonic()
            print(f"{name}: ", end="", flush=True)
            try:
                found = checks[name](space)
                print(f"OK in {time.monotonic() - began:.0f} s. {found}.", flush=True)
            except Failure as failure:
                failed = True
                print(f"FAILED. {failure}", flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
