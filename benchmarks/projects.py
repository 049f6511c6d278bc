"""Made-up projects for the benchmark: seeded, so that every run measures the same work."""

import csv
import random
import re
import shutil
from itertools import product
from pathlib import Path

BUILDING = Path(__file__).parents[1] / "projects" / "building"
HEAD = """format = 2
project = { name = "Benchmark", number = "0000", date = "2027-01-15" }
codes = { building = "IBC 2024" }
concrete = { fc = "4 ksi" }
steel = { fy = "60 ksi" }
soil = { allowable_bearing = "5 ksf", unit_weight = "120 pcf", friction = 0.35 }
"""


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
    shutil.copy(BUILDING / "project.toml", path)
    return path
