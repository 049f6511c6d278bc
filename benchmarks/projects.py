"""Made-up projects for the benchmark: seeded, so that every run measures the same work."""

import csv
import random
import re
import shutil
from itertools import chain, product
from pathlib import Path

import openpyxl

BUILDING = Path(__file__).parents[1] / "projects" / "building"
HEAD = """format = 2
project = { name = "Benchmark", number = "0000", date = "2027-01-15" }
codes = { building = "IBC 2024" }
concrete = { fc = "4 ksi" }
steel = { fy = "60 ksi" }
soil = { allowable_bearing = "5 ksf", unit_weight = "120 pcf", friction = 0.35 }
"""
_SUMS = {"ASD": "D + L", "LRFD": "1.2D + 1.6L"}
_LISTS = 'combinations = { service = ["ASD*"], strength = ["LRFD*"] }'


def footing(number: int) -> str:
    """A spread footing with two mats, D, L and S, and with W and E that each bend it both ways."""
    draw = random.Random(number).randint
    return f"""
[foundations.F{number}]
type = "spread"
length = "108 in"
width = "96 in"
thickness = "24 in"
depth = "4 ft"
column = {{ length = "18 in", width = "16 in" }}
bars = {{ x = "9 #7", y = "10 #7" }}
top_bars = {{ x = "8 #5", y = "9 #5" }}
loads.D = {{ P = "{draw(90, 120)} kip", My = "12 kip-ft" }}
loads.L.P = "{draw(40, 60)} kip"
loads.S.P = "{draw(10, 20)} kip"
loads.W = {{ P = "-10 kip", Vx = "{draw(4, 8)} kip", Mx = "30 kip-ft", My = "{draw(60, 80)} kip-ft" }}
loads.E = {{ P = "12 kip", Vy = "{draw(5, 9)} kip", Mx = "{draw(50, 70)} kip-ft", My = "25 kip-ft" }}
"""


def write(path: Path, count: int) -> Path:
    path.write_text(HEAD + "".join(map(footing, range(1, count + 1))), encoding="utf-8")
    return path


def thicken(path: Path) -> None:
    """Add 2 in to the first footing, which changes its pages, the schedule and the drawings."""
    text = re.sub(r'(?<=thickness = ")\d+', lambda found: str(int(found[0]) + 2), path.read_text("utf-8"), count=1)
    path.write_text(text, encoding="utf-8")


def building(path: Path, copies: int) -> Path:
    """The example building with so many copies of its 40 supports. A copy's loads are scaled by 0.85 to 1.15."""
    rows = list(csv.reader((BUILDING / "reactions.csv").read_text("utf-8").splitlines()))
    for copy, (name, *cells) in product(range(1, copies), rows[3:]):
        scale = random.Random(f"{name}-{copy}").uniform(0.85, 1.15)
        rows.append([f"{name}-{copy}", *cells[:3], *(f"{float(each) * scale:.1f}" for each in cells[3:])])
    path.mkdir()
    (path / "reactions.csv").write_text("".join(",".join(row) + "\n" for row in rows), encoding="utf-8")
    places = list(csv.reader((BUILDING / "coordinates.csv").read_text("utf-8").splitlines()))
    places += [
        [f"{name}-{copy}", x, str(int(y) + 125 * copy)] for copy in range(1, copies) for name, x, y in places[1:]
    ]
    (path / "coordinates.csv").write_text("".join(",".join(row) + "\n" for row in places), encoding="utf-8")
    shutil.copy(BUILDING / "project.toml", path)
    return path


def long_table(path: Path, supports: int, suffix: str) -> Path:
    """A project with one footing, on a seeded table of so many supports by 200 combinations."""
    numbers, names = random.Random(1), [f"{kind}{n}: {sum_}" for kind, sum_ in _SUMS.items() for n in range(100)]
    head = [["Joint", "OutputCase", "CaseType", "F1", "F2", "F3", "M1", "M2", "M3"]]
    head.append(["Text"] * 3 + ["Kip"] * 3 + ["Kip-ft"] * 3)
    rows = chain(
        head,
        (
            [joint, name, "Combination", *(round(numbers.uniform(-4, 4) + 90 * (place == 2), 3) for place in range(6))]
            for joint, name in product(range(1, supports + 1), names)
        ),
    )
    path.mkdir()
    if suffix == "csv":
        with (path / "reactions.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
    else:
        sheet = (book := openpyxl.Workbook(write_only=True)).create_sheet("Joint Reactions")
        for row in rows:
            sheet.append(row)
        book.save(path / "reactions.xlsx")
    text = re.sub("cases = .*\ncoordinates = .*", _LISTS, (BUILDING / "project.toml").read_text("utf-8"))
    text = text.replace("groups = 4", "").replace('"all"', '["1"]').replace("reactions.csv", f"reactions.{suffix}")
    (path / "project.toml").write_text(text, encoding="utf-8")
    return path
