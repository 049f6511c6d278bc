"""The foundation plan, and footings that overlap."""

import io
import math

import ezdxf
import pytest

import footdoc
from footdoc.editor.view import View
from footdoc.exports.files import drafter_files
from footdoc.project.choosing import grouped, sized
from footdoc.submittal.assembly import Request, Submittal

from support import SPREAD, changed, near, only, write

FOOTING = changed(SPREAD, loads=None)
PIER = {"type": "pier", "diameter": "4 ft", "depth": "9 ft", "soil": {"allowable_bearing": "30 ksf"}}


def job(folder, foundations, places, forces="0,0,100,0,0", **keys):
    rows = "".join(f"{name},DEAD,{forces}\n" for name in ("1", "2", "3")[: max(len(places), 2)])
    (folder / "r.csv").write_text(f"Joint,Case,Fx (kip),Fy (kip),Fz (kip),Mx (kip-ft),My (kip-ft)\n{rows}")
    (folder / "c.csv").write_text(
        "Joint,X (ft),Y (ft)\n" + "".join(f"{n},{x},{y}\n" for n, (x, y) in enumerate(places, 1))
    )
    reactions = {"file": "r.csv", "cases": {"DEAD": "D"}, "coordinates": "c.csv"} | keys
    return footdoc.load(write(folder, foundations, reactions=reactions))


def pair(first=FOOTING, second=FOOTING):
    return {"F1": first | {"supports": ["1"]}, "F2": second | {"supports": ["2"]}}


@pytest.mark.parametrize(
    ("marks", "second", "overlap"),
    [
        (pair(), (10, 0), None),
        (pair(), (9, 7), "1'-0\""),
        (pair(changed(FOOTING, column__offset_x="-2 ft")), (11.5, 0), '6"'),
        (pair(changed(FOOTING, column__offset_x="2 ft")), (8.5, 0), None),
        (pair(PIER, PIER), (3, 3), None),
        (pair(PIER, PIER), (3, 0), "1"),
    ],
)
def test_footings_that_overlap_are_ng(marks, second, overlap, tmp_path):
    for each in footdoc.check(job(tmp_path, marks, [(0, 0), second])).foundations.values():
        assert ("overlap" in each.checks) == bool(overlap)
        if overlap:
            reason = each.checks["overlap"].reason
            assert each.status == "NG" and overlap in reason.partition(" by ")[2] and "combined footing" in reason


def test_an_overlap_shows_after_sizing_in_an_extract_and_in_the_editor(tmp_path):
    found = job(tmp_path, pair(changed(FOOTING, length="auto", width="auto")), [(0, 0), (7, 0)])
    assert footdoc.check(found).foundations["F1"].status == "NG"
    assert Submittal(grouped(found), Request(only=["F2"])).results.status == "NG"
    assert [each["status"] for each in View(found.path, found.text).listing()] == ["NG", "NG"]


def combined(first, second):
    column = {"length": "24 in", "width": "24 in", "transverse_bars": "8 #7"}
    columns = {"A": column | {"x": "3 ft"} | first, "B": column | {"x": "13 ft"} | second}
    return changed(FOOTING, type="combined", column=None, length="18 ft", width="6 ft", columns=columns, **only("D"))


@pytest.mark.parametrize("degrees", [0, 90, 180, -30])
def test_a_combined_footing_and_its_reactions_turn_with_its_supports(degrees, tmp_path):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    forces = f"{-4 * cos},{-4 * sin},100,{20 * sin},{-20 * cos}"
    found = job(
        tmp_path, {"C1": combined({"supports": "1"}, {"supports": "2"})}, [(5, 5), (5 + 10 * cos, 5 + 10 * sin)], forces
    )
    load = found.foundations["C1"].columns["B"].loads["D"]
    assert [value / 1000 for _, value in load] == pytest.approx([100, 4, 0, 0, 240], abs=1e-6)
    (footing,) = sized(grouped(found)).plan
    center = [sum(each) / 24 for each in footing.bounds]
    assert center == pytest.approx([5 + 6 * cos, 5 + 6 * sin]) and footing.miss < 1e-3


def test_columns_that_miss_their_supports_are_not_checked(tmp_path):
    found = job(tmp_path, {"C1": combined({"supports": "1"}, {"supports": "2"})}, [(0, 0), (14, 0)])
    assert "4'-0\"" in footdoc.check(found).foundations["C1"].checks["column_position"].reason


def test_the_report_and_the_dxf_draw_it_and_the_criteria_give_the_totals(tmp_path):
    marks = {"F1": FOOTING | {"supports": "1-2"}, "F9": SPREAD}
    submittal = Submittal(grouped(job(tmp_path, marks, [(0, 0), (25, 10), (50, 0)])), Request())
    parts = {each.anchor: str(each.body) for each in submittal.document.parts}
    assert parts["plan"].count(">F1<") == 2 and "not checked for overlap: F9" in parts["plan"]
    assert "<td>DEAD</td><td>D</td><td>300</td>" in parts["criteria"] and "reversed here" in parts["criteria"]
    assert "c.csv" in [each.name for each in submittal.document.files]
    drawing = drafter_files((submittal.entries, "US", submittal.document.info, submittal.plan))[1]
    space = ezdxf.read(io.StringIO(drawing.decode())).modelspace()
    first, second = (list(each.vertices()) for each in space.query('LWPOLYLINE[layer=="S-FNDN-PLAN"]'))
    assert math.dist(first[0], first[2]) == near(120 * math.sqrt(2))
    assert (second[0][0] - first[0][0], second[0][1] - first[0][1]) == (near(300), near(120))


def positions(folder, content, **keys):
    (folder / "r.csv").write_text(content)
    reactions = {"file": "r.csv", "cases": {"DEAD": "D"}} | keys
    found = footdoc.load(write(folder, {"F1": FOOTING | {"supports": "all"}}, reactions=reactions))
    return [each.position for each in found.reactions.supports.values()], found.notices


def test_coordinates_in_the_table_need_their_unit_and_follow_its_axes(tmp_path):
    content = "Joint,X,Y,Z,Case,Fy (kip),Fz (kip)\n1,2,0,3,DEAD,9,0\n"
    found, notices = positions(tmp_path, content, up="y")
    assert found == [None] and any("no unit" in each for each in notices)
    assert positions(tmp_path, content, up="y", length_unit="ft")[0] == [(24, -36)]


def test_etabs_coordinates_go_by_unique_name_and_never_by_a_label_that_looks_like_one(tmp_path):
    reactions = "TABLE:  Joint Reactions\nLabel,Unique Name,Output Case,FZ (kip)\n3,53,DEAD,9\n"
    points = "TABLE:  Point Object Connectivity\nUniqueName,X,Y\n,ft,ft\n3,7,7\n53,1,2\n"
    assert positions(tmp_path, reactions + points, coordinates="Point Object Connectivity")[0] == [(12, 24)]
    with pytest.raises(footdoc.InputError, match="unique names"):
        positions(tmp_path, reactions.replace("Unique Name", "Story") + points, coordinates="Point Object Connectivity")
    with pytest.raises(footdoc.InputError, match="no file"):
        positions(tmp_path, reactions, coordinates="points.csv")
