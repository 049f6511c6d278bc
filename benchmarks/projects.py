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
    """A spread footing with D, L and S, and with W and E that each act in both directions."""
    draw = random.Random(number).randint
    dead, side = draw(70, 160), draw(96, 126)
    lateral = "\n".join(
        f'loads.{case} = {{ P = "{draw(2, 12)} kip", Vx = "{draw(2, 8)} kip", Vy = "{draw(2, 8)} kip", '
        f'Mx = "{draw(10, 50)} kip-ft", My = "{draw(10, 60)} kip-ft" }}'
        for case in "WE"
    )
    return f"""
[foundations.F{number}]
type = "spread"
length = "{side} in"
width = "{side} in"
thickness = "{draw(11, 14) * 2} in"
depth = "4 ft"
column = {{ length = "20 in", width = "20 in", dowels = "8 #6" }}
bars = {{ x = "11 #7", y = "11 #7" }}
loads.D.P = "{dead} kip"
loads.L.P = "{draw(30, 80)} kip"
loads.S.P = "{draw(8, 25)} kip"
{lateral}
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
