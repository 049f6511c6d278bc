"""What the standard level works in full, what it tables, and what it says only once."""

import html
import re

import pytest

import footdoc
from footdoc.project.choosing import grouped
from footdoc.report.detail import Detail
from footdoc.submittal.assembly import Request, Submittal

from support import ROOT, SPREAD, changed, run, write

JOBS = sorted(each for each in (ROOT / "tests" / "foundations").glob("*/*.toml") if each.stem != "sizing")
OBLONG = changed(SPREAD, width="8 ft")


def parts(project, detail=Detail.STANDARD):
    return {part.label: str(part.body) for part in Submittal(grouped(project), Request(detail)).document.parts}


def words(body):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def worked(body):
    """The checks that have a heading of their own."""
    return set(re.findall(r'<h3 id="[^"]*?-([a-z_.]+)"', body))


def body_of(folder, table, detail=Detail.STANDARD):
    return parts(footdoc.load(write(folder, {"F1": table})), detail)["F1"]


def test_the_governing_twin_is_worked_and_the_other_is_a_row(tmp_path):
    body = body_of(tmp_path, OBLONG)
    assert {"flexure.x.bottom", "one_way_shear.x"} <= worked(body)
    assert not {"flexure.y.bottom", "one_way_shear.y"} & worked(body)
    assert re.search(r"Flexure along y, bottom 1.2D . 1.6L [^A-Z]*\b225\b", words(body))  # (400/80)(10)(3²)/2


def test_full_detail_works_both(tmp_path):
    assert {"flexure.x.bottom", "flexure.y.bottom"} <= worked(body_of(tmp_path, OBLONG, Detail.FULL))


def test_every_failure_is_worked_in_full(tmp_path):
    project = footdoc.load(write(tmp_path, {"F1": changed(OBLONG, bars={"x": "3 #5", "y": "3 #5"})}))
    failed = {name for name, each in footdoc.check(project).foundations["F1"].checks.items() if each.status == "NG"}
    body, flexure = parts(project)["F1"], {"flexure.x.bottom", "flexure.y.bottom"}
    assert flexure <= failed & worked(body)
    assert {"minimum_steel.x.bottom", "minimum_steel.y.bottom"} <= failed
    assert all(f"0.0018 × {width} in × 24 in" in words(body) for width in (96, 120))


@pytest.mark.parametrize("path", JOBS, ids=lambda path: path.stem)
def test_every_kind_of_loaded_check_and_every_failure_is_in_the_calculation(path):
    project = footdoc.load(path)
    bodies = parts(project)
    for mark, found in footdoc.check(project).foundations.items():
        for name, each in found.checks.items():
            wanted = f'{re.escape(name)}"' if each.status == "NG" else name.partition(".")[0]
            assert not each.ratio or re.search(rf'id="[^"]*-{wanted}', bodies[mark]), (mark, name)
            assert not each.ratio or f'data-check="{name}"' in bodies[mark], (mark, name)


def test_settlement_is_mentioned_once_and_advice_is_left_to_the_terminal(tmp_path):
    job = write(tmp_path, {"F1": SPREAD, "F2": OBLONG})
    text, terminal = words(" ".join(parts(footdoc.load(job)).values())), run("check", job).stdout
    assert text.count("Settlement is not evaluated") == 1 and "soil.modulus" not in text
    assert terminal.count("Give soil.modulus") == 1


def test_check_ends_with_each_foundation_and_what_fails(tmp_path):
    whole = changed(SPREAD, column__dowels="8 #6")
    done = run("check", write(tmp_path, {"F1": whole, "F2": changed(whole, soil__allowable_bearing="3 ksf")}))
    *_, first, second, _, title, failure = (line.split() for line in done.stdout.splitlines())
    assert (first[0], first[-1], second) == ("F1", "OK", ["F2", "bearing", "1.10", "NG"])  # 3.3/3
    assert (title, failure[:4]) == (["To", "fix:"], ["F2", "NG", "bearing", "1.10"])
