"""Measure footdoc's speed against yardsticks timed in the same run. docs/speed.md gives the method.

usage: python benchmarks/run.py [--peer PYTHON] [--plain SCRIPT] [--footings FILE] [PART]...

The parts are check, start, building, sizing, editor, build and scale.
"""

import argparse
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pikepdf

import footdoc
import projects
from footdoc.checks.running import calculate
from footdoc.editor.server import create
from footdoc.foundations import type_of
from footdoc.sizing.sizer import size

HERE = Path(__file__).parent
TYPING_PAUSE = 0.08
READING = """import footdoc, resource, sys, time
load, start = footdoc.load, time.perf_counter()
load(sys.argv[1])
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"""
PLAIN_PAGES = 166
"""The length of the twenty footings' report in format 1's release. It is fixed, so that a shorter report counts."""


def timed(*command: object, cache: Path | None = None, runs: int = 1) -> float:
    """The least of so many runs of a whole process. Exit 1 only means that a check is NG."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        environment = os.environ | ({"FOOTDOC_CACHE": str(cache)} if cache else {})
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True, env=environment)
        times.append(time.perf_counter() - start)
        if done.returncode not in (0, 1) or "Traceback" in done.stderr:
            sys.exit(done.stderr)
    return min(times)


def ours(*arguments: object, cache: Path | None = None, runs: int = 1) -> float:
    return timed(sys.executable, "-m", "footdoc", *arguments, cache=cache, runs=runs)


def report(what: str, figure: float, target: float, detail: str, *, at_least: bool = False) -> None:
    met = figure >= target if at_least else figure <= target
    print(f"{what:<44}{figure:8.2f}  target {target:<6g}{'met' if met else 'NOT MET':<9}{detail}", flush=True)


def check(folder: Path, given: argparse.Namespace) -> None:
    few, many = (ours("check", projects.write(folder / f"{count}.toml", count), runs=2) for count in (20, 320))
    each = (many - few) / 300
    done = subprocess.run([given.peer, HERE / "peer.py"], capture_output=True, text=True)
    if done.returncode:
        print(f"check: {each * 1000:.1f} ms a footing. For the ratio, give --peer a Python that has FoundationDesign.")
        return
    theirs = float(done.stdout.split()[-1])
    report(
        "check, times as fast as FoundationDesign",
        theirs / each,
        150,
        f"{each * 1000:.1f} ms, {theirs:.2f} s",
        at_least=True,
    )


def start(folder: Path, _: object) -> None:
    one, sympy = (
        ours("check", projects.write(folder / "one.toml", 1), runs=5),
        timed(sys.executable, "-c", "import sympy", runs=5),
    )
    report("check of one, over importing sympy", one / sympy, 2.5, f"{one:.2f} s, {sympy:.2f} s")


def building(folder: Path, _: object) -> None:
    """The two sides take turns, so that a slow spell of the machine falls on both."""
    few, many = projects.building(folder / "40", 1), projects.building(folder / "400", 10)
    pairs = [(ours("check", few), timed(sys.executable, "-c", "import sympy")) for _ in range(7)]
    forty, sympy = map(statistics.median, zip(*pairs, strict=True))
    report("check of 40 supports, over importing sympy", forty / sympy, 8, f"{forty:.1f} s, {sympy:.2f} s")
    more = ours("check", many)
    report("check of 400 supports, over 40", more / forty, 11, f"{more:.0f} s")


def reactions(folder: Path, _: object) -> None:
    """Each table is read in a process of its own, which reports its time and its peak memory."""
    for suffix in ("csv", "xlsx"):
        paths = [projects.long_table(folder / f"{count}-{suffix}", count, suffix) for count in (500, 2000)]
        runs = (
            subprocess.run([sys.executable, "-c", READING, each], capture_output=True, check=True) for each in paths
        )
        (few, _), (many, most) = (map(float, each.stdout.split()) for each in runs)
        report(f"{suffix} of 2,000 supports by 200, over 500", many / few, 4.6, f"{many:.0f} s")
        report("its memory, MB", most * (1 if sys.platform == "darwin" else 1024) / 1e6, 500, "")


def sizing(*_: object) -> None:
    project = footdoc.load(HERE / "sizing.toml")
    for mark, foundation in project.foundations.items():
        calculate(type_of(foundation).solve, foundation, project.info.units)  # so that the imports are not counted
        began = time.perf_counter()
        size(type_of(foundation), foundation, project.open[mark], project.info.units)
        report(f"sizing {mark}, seconds", time.perf_counter() - began, 1 if foundation.type == "spread" else 5, "")


def editor(folder: Path, _: object) -> None:
    """From a changed value to the page's reply, in a project of ten footings. The median of nine."""
    path = projects.write(folder / "ten.toml", 10)
    client, times = create(path, "key").test_client(), []
    edit = {"text": path.read_text("utf-8"), "mark": "F1", "do": "set", "path": ["foundations", "F1", "thickness"]}
    for thickness in range(20, 29):
        began = time.perf_counter()
        reply = client.post("/view?key=key", base_url="http://127.0.0.1:1", json=edit | {"value": str(thickness)})
        times.append(time.perf_counter() - began)
        assert reply.get_json()["results"]
    report("editor, ms from a key to its results", 1000 * (statistics.median(times) + TYPING_PAUSE), 300, "")


def _built(path: Path) -> float:
    return ours("build", path, "--output", path.with_suffix(""), cache=path.with_suffix(".cache"))


def build(folder: Path, given: argparse.Namespace) -> float:
    path = projects.write(folder / "20.toml", 20)
    if given.footings:
        shutil.copy(given.footings, path)
    rounds = []
    for _ in range(3):
        shutil.rmtree(path.with_suffix(".cache"), ignore_errors=True)
        cold = _built(path)
        projects.thicken(path)
        rounds.append((cold, _built(path), timed(sys.executable, given.plain, PLAIN_PAGES)))
    cold, warm, plain = map(statistics.median, zip(*rounds, strict=True))
    written = folder / "20" / "submittal.pdf"
    with pikepdf.open(written) as pdf:
        pages = len(pdf.pages)
    detail = f"{cold:.1f} s for {pages} pages, {plain:.1f} s"
    report(f"build of 20, over {PLAIN_PAGES} plain pages", cold / plain, 1, detail)
    report("build after one change, over the first", warm / cold, 0.25, f"{warm:.1f} s")
    report("PDF, KB a page", written.stat().st_size / 1000 / pages, 25, "")
    return cold


def scale(folder: Path, given: argparse.Namespace) -> None:
    few, many = build(folder, given), _built(projects.write(folder / "200.toml", 200))
    report("build of 200, over 20", many / few, 11, f"{many:.0f} s")
    most = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    report("largest process, MB", most / 1e6, 500, "")


def main() -> None:
    parts: dict[str, Callable[[Path, argparse.Namespace], object]] = {
        each.__name__: each for each in (check, start, building, reactions, sizing, editor, build, scale)
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts", nargs="*", default=["check", "start", "building", "reactions", "sizing", "editor", "scale"]
    )
    parser.add_argument("--peer", default=sys.executable)
    parser.add_argument("--plain", default=HERE / "plain_pages.py", help="A script that sets N plain pages.")
    parser.add_argument("--footings", type=Path, help="A project to build in place of the twenty seeded footings.")
    given = parser.parse_args()
    for name in given.parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder), given)


if __name__ == "__main__":
    main()
