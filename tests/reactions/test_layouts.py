"""One made-up set of reactions, in each program's layout and as people and spreadsheets leave it."""

import csv
import io
import tomllib

import openpyxl
import pytest

from footdoc.reactions import workbook
from footdoc.reactions.settings import Settings
from footdoc.reactions.survey import survey

from reaction_tables import project, refusal
from support import SPREAD, changed, near, run

DATA = [
    (3, "DEAD", -1.3, 0.8, 62.4, -2.6, -7.9),
    (3, "WINDX", -5.8, -1.1, -14.6, 6.3, -33.5),
    (8, "DEAD", 1.6, -0.7, 88.2, 3.4, 9.1),
    (8, "WINDX", -4.7, 0.9, 12.3, -5.1, -28.6),
]
CASES = {"DEAD": "D", "WINDX": "W"}
FOOTING = changed(SPREAD, loads=None, supports="all")
KIPS = ["Kip"] * 3 + ["Kip-ft"] * 2
HEAD = ["Fx (kip)", "Fy (kip)", "Fz (kip)", "Mx (kip-ft)", "My (kip-ft)"]
SAP = [
    ["TABLE:  Joint Reactions"],
    ["Joint", "OutputCase", "F1", "F2", "F3", "M1", "M2"],
    ["Text", "Text", *KIPS],
    *DATA,
]
PLAIN = [["Node", "Case", *HEAD], *DATA]
GRIDS = {
    "nonlinear dead": [
        ["Joint", "OutputCase", "F1", "F2", "F3", "M1", "M2", "StepType"],
        SAP[2],
        *([*row, step] for row in DATA for step in (("Max", "Min") if row[1] == "DEAD" else ("",))),
    ],
    "other tables": [
        ["TABLE:  Element Joint Forces - Frames"],
        *SAP[1:3],
        [3, "DEAD", 9, 9, 9, 9, 9],
        *SAP,
        ["TABLE:  Joint Displacements"],
        ["Joint", "OutputCase", "U1", "U2", "U3"],
        [9, "DEAD", 0.1, 0, 0.2],
    ],
    "midas": [
        ["Node", "Load", "FX(kip)", "FY(kip)", "FZ(kip)", "MX(kip·ft)", "MY(kip·ft)"],
        *DATA,
        ["SUMMATION OF REACTION FORCES PRINTOUT"],
        ["", "Load", "FX(kip)", "FY(kip)", "FZ(kip)"],
        ["", "DEAD", 0.3, 0.1, 150.6],
    ],
    "RISA": [
        ["LC", "Node Label", "X [k]", "Y [k]", "Z [k]", "MX [k-ft]", "MY [k-ft]", "MZ [k-ft]"],
        *([case, joint, x, z, -y, mx, "NC", -my] for joint, case, x, y, z, mx, my in DATA),
        ["DEAD", "Totals:", 0.3, 150.6, -0.1],
        ["DEAD", "COG (ft):", "X: 12", "Y: 9.5", "Z: 0"],
    ],
    "Robot": [
        ["Node/Case", *HEAD],
        *([f" {joint}/ {case}", *forces] for joint, case, *forces in DATA),
        [" 3/ 4 (C)", 9, 9, 999, 9, 9],
        ["Case 1", "DL1"],
        ["Sum of val.", 0.3, 0.1, 150.6, 0.8, 1.2],
        ["Precision", "1e-15", "1e-20"],
    ],
    "support once": [PLAIN[0], *([joint if case == "DEAD" else "", case, *rest] for joint, case, *rest in DATA)],
    "case once": [PLAIN[0], DATA[0], [8, "", *DATA[2][2:]], DATA[1], [8, "", *DATA[3][2:]]],
    "across the top": [
        ["", "---Dead---", "", "", "", "", "WindX"],
        ["Column", *["Horiz (k)", "Long (k)", "Vert (k)", "Mx (k-ft)", "My (k-ft)"] * 2],
        [3, *DATA[0][2:], *DATA[1][2:]],
        [8, *DATA[2][2:], *DATA[3][2:]],
    ],
    "totals": [*PLAIN, [], ["Total", "", -10.2, -0.1, 148.3], ["", "", -10.2, -0.1, 148.3, 2, -60.9]],
    "sums by case": [PLAIN[0], *DATA[::2], ["", "DEAD", 0.3, 0.1, 150.6, 0.8, 1.2], *DATA[1::2]],
    "notes": [PLAIN[0], [*DATA[0], "", 0.93], [*DATA[1], "", "", "check, later"], *DATA[2:], [], ["Run of 3 May"]],
    "dashes": [SAP[1], ["-", "-", *KIPS], ["---"] * 7, *DATA],
    "dashes for units": [PLAIN[0], ["-"] * 7, *DATA],
}


def text(rows, separator=",", comma=False, padded=False, **options):
    width, stream = max(map(len, rows)) * padded, io.StringIO()
    cells = [[str(each).replace(".", ",") if comma and type(each) is float else each for each in row] for row in rows]
    csv.writer(stream, delimiter=separator, **options).writerows([*row, *[""] * (width - len(row))] for row in cells)
    return stream.getvalue()


def book(**sheets):
    own, stream = openpyxl.Workbook(), io.BytesIO()
    own.remove(own.active)
    for title, rows in sheets.items():
        sheet = own.create_sheet(title.replace("_", " "))
        for row in rows:
            sheet.append([None if each == "" else each for each in row])
    own.save(stream)
    return stream.getvalue()


SAVED = {
    "csv": text,
    "by Excel": lambda rows: text(rows, padded=True).encode("cp1252"),
    "in Europe": lambda rows: text(rows, ";", comma=True, padded=True).encode("utf-8-sig"),
    "Unicode text": lambda rows: text(rows, "\t", padded=True).encode("utf-16"),
    "quoted": lambda rows: text(rows, quoting=csv.QUOTE_ALL),
    "xlsx": lambda rows: book(Sheet1=rows),
    "xlsx of text": lambda rows: book(Notes=[["None"]], Sheet1=[[], *(["", *map(str, row)] for row in rows)]),
}


def assert_read(found):
    assert list(found.reactions.supports) == ["3", "8"]
    for joint, case, x, y, z, mx, my in DATA:
        (load,) = found.reactions.supports[str(joint)].cases[CASES[case]]
        assert [value / 1000 for _, value in load] == near([z, -x, -y, -12 * mx, -12 * my], 1e-9)


@pytest.mark.parametrize("layout", GRIDS)
def test_each_layout_is_read_however_it_was_saved(layout, tmp_path):
    for save in SAVED.values():
        assert_read(project(tmp_path, save(GRIDS[layout]), FOOTING, cases=CASES))


@pytest.mark.parametrize(
    ("layout", "words"),
    [("totals", "Totals"), ("sums by case", "Totals"), ("notes", "Notes"), ("dashes", "Dashes"), ("RISA", "Blank")],
)
def test_what_is_passed_over_gets_a_notice(layout, words, tmp_path):
    assert any(each.startswith(words) for each in project(tmp_path, text(GRIDS[layout]), FOOTING, cases=CASES).notices)


def printed(title, rows):
    return f"Table:  {title}\n\n" + "".join("".join(f"{each:>12}" for each in row) + "\n" for row in rows) + "\n"


KEYS = ("Joint", "OutputCase", "F1", "F2", "F3", "M1", "M2")
S2K = 'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000   CurrUnits="Kip, ft, F"\n \nTABLE:  "JOINT REACTIONS"\n'
S2K += "".join("".join(f"   {k}={v}" for k, v in zip(KEYS, row, strict=True)) + "\n" for row in DATA)
S2K = S2K.replace("   M1", " _\n        M1") + ' \nTABLE:  "JOINT COORDINATES"\n   Joint=3   XorR=0   Y=0   Z=0\n'
S2K += "   Joint=8   XorR=30   Y=-5   Z=0\n \nEND TABLE DATA\n"
WITH_STEP = [
    [*row[:2], step, *row[2:]]
    for row, step in zip([SAP[1], ["", "", *KIPS], *DATA], ["StepType", *[""] * 5], strict=True)
]
TEXTS = {
    "s2k": S2K,
    "s2k quoted by a spreadsheet": text([[line] for line in S2K.split("\n")]),
    "s2k pasted into a workbook": book(Sheet1=[[line] for line in S2K.split("\n")]),
    "printed": "SAP2000 v00\n\n" + printed("Joint Reactions", WITH_STEP) + printed("Joint Loads", [KEYS, DATA[0]]),
    "printed in parts": printed("Joint Reactions, Part 1 of 2", [row[:6] for row in WITH_STEP])
    + "\fModel.sdb     SAP2000 v00     Page 2\n"
    + printed("Joint Reactions, Part 2 of 2", [[*row[:3], *row[6:]] for row in WITH_STEP]),
}


@pytest.mark.parametrize("form", TEXTS)
def test_sap2000s_text(form, tmp_path):
    assert_read(project(tmp_path, TEXTS[form], FOOTING, cases=CASES))


def test_of_a_whole_workbook_only_the_reactions_are_opened(tmp_path, monkeypatch):
    opened, lines = set(), workbook._lines
    monkeypatch.setattr(workbook, "_lines", lambda path, sheet: opened.add(sheet.title) or lines(path, sheet))
    other = [*SAP[1:3], [3, "DEAD", 9, 9, 9, 9, 9]]
    assert_read(project(tmp_path, book(Joint_Design_Reactions=other, Joint_Reactions=SAP), FOOTING, cases=CASES))
    assert opened == {"Joint Reactions"}
    assert "reactions.sheet" in refusal(tmp_path, book(Run_1=other, Run_2=SAP), FOOTING, cases=CASES)


def test_a_metal_buildings_supports_have_two_names_and_its_cases_may_come_in_blocks(tmp_path):
    head = "Frame,Column,{},\nLine,Line,Horiz,Vert\n"
    content = head.format("Dead") + "2,A,1,5\n,D,-1,6\n" + head.format("Wind_Left1") + "2,A,-3,-4\n2,D,-2,-1\n"
    found = project(tmp_path, content, FOOTING, cases={"Dead": "D", "Wind_Left1": "W"}, force_unit="kip")
    assert list(found.reactions.supports) == ["2-A", "2-D"]
    assert [(each.P, each.Vx) for (each,) in found.reactions.supports["2-D"].cases.values()] == [
        (6000, 1000),
        (-1000, 2000),
    ]
    assert any("manufacturer" in each for each in found.notices)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([*PLAIN[:2], [3, "WINDX", 1, 1, "", 1, 1]], "line 3"),
        ([*PLAIN, ["", "", 1, 2, 3, 4, 5]], "lacks its support"),
        ([["Node/Case", *HEAD], ["1-Mar", 1, 2, 3, 4, 5]], "into a date"),
        ([["Node Label", "", "X [k]", "LC", "Y [k]", "LC"], ["N1", "max", 1, 2, 3, 4]], "envelope"),
        ([["", "Dead"], ["Column", "V (k)", "M (k-ft)"], [3, 1, 2]], "sign of its moments"),
        ([["Grid", "Dead H (k)", "Dead V (k)", "Dead Mz (k-ft)"], ["A", 1, 2, 3]], "sign of its moments"),
        ([["Grid", "Dead H (k)", "Dead V (k)", "Uplift (k)"], ["A", 1, 2, 3]], '"Uplift (k)"'),
        ([["Grid", "Live", "Dead H (k)", "Dead V (k)"], ["A", 1, 2, 3]], '"Live"'),
        ([*PLAIN, *[DATA[0]] * 500_400], "500,000 rows"),
    ],
)
def test_what_is_ambiguous_or_too_long_is_refused(rows, words, tmp_path):
    assert words in refusal(tmp_path, text(rows), FOOTING, cases=CASES)


def test_a_range_stands_for_the_supports_that_exist_unless_one_has_that_name(tmp_path):
    content = "Joint,Case,Fz (kip)\n" + "".join(
        f"{name},DEAD,9\n" for name in ("1", "2", "10", "13", "4-5", "N2", "N11")
    )

    def served(*names):
        found = project(tmp_path, content, changed(FOOTING, supports=names), cases={"DEAD": "D"})
        return [each.name for each in found.foundations["F1"].served]

    assert served("1-12") == ["1", "2", "10"]
    assert served("4-5", "N1-N10") == ["4-5", "N2"]
    assert "no support" in refusal(tmp_path, content, changed(FOOTING, supports="20-30"), cases={"DEAD": "D"})


def test_across_the_top_each_column_has_its_own_unit_and_no_row_is_lost(tmp_path):
    head = "Grid,X (ft),Y (ft),Dead P (kip),Dead V (kip),Live P (lb),Live V (lb)\n"
    found = project(
        tmp_path,
        f"{head}A,1,2,30,1,500,0\nB,40,2,300,0,,\n{head}C,80,2,9,0,1,0\n",
        FOOTING,
        cases={"Dead": "D", "Live": "L"},
    )
    supports = found.reactions.supports
    assert {name: [each.P for (each,) in own.cases.values()] for name, own in supports.items()} == {
        "A": [30_000, 500],
        "B": [300_000],
        "C": [9000, 1],
    }
    assert (supports["A"].cases["D"][0].Vx, supports["A"].position) == (-1000, (12, 24))


def test_a_second_row_of_headings_may_change_the_units(tmp_path):
    content = "Joint,Case,Fz (kip)\n1,DEAD,9\nJoint,Case,Fz (kip/ft)\nW1,DEAD,6\n"
    wall = project(tmp_path, content, FOOTING, cases={"DEAD": "D"}).reactions.supports["W1"]
    assert (wall.per_length, wall.cases["D"][0].P) == (True, 500)


def proposed(folder, *names):
    (folder / "r.csv").write_text("Joint,Case,Fz (kip)\n" + "".join(f"1,{name},9\n" for name in names))
    return survey(folder / "r.csv", Settings(file="r.csv")).keys


def test_no_proposal_loses_a_load(tmp_path):
    keys = proposed(tmp_path, "D", "D+L", "D+0.6W-E", "1.2D+1.6L", "1.2D+L+0.3E")
    assert keys["combinations"] == {"service": ["D+L", "D+0.6W-E", "D"], "strength": ["1.2D+1.6L", "1.2D+L+0.3E"]}
    found = project(tmp_path, None, cases={"D": "D"}, ignore=["D+L", "D+0.6W-E", "1.2D+1.6L", "1.2D+L+0.3E"])
    assert any("hold L, W and E" in each for each in found.notices)
    cases = proposed(tmp_path, "Dead", "W_SW", "Snow", "Snow drift", "Live Admin", "Live East Wing", "Ev")["cases"]
    assert list(cases.values()) == [*"DWS?LL?"]


def pasted(path):
    done = run("reactions", path)
    assert done.returncode == 0, done.stderr
    return tomllib.loads(done.stdout[done.stdout.index("[reactions]") :])["reactions"], done.stdout


def test_the_command_proposes_lines_that_work(tmp_path):
    names = "DL, SDL, LL, Lr, Snow, Snow unbalanced, WX+, WX-, EQY, Collateral, MODAL, 1.2D+1.6L".split(", ")  # noqa: SIM905
    (tmp_path / "r.csv").write_text("Joint,Case,Fz (kip)\n" + "".join(f"1,{name},9\n" for name in names))
    keys, shown = pasted(tmp_path / "r.csv")
    cases = list(keys["cases"].values())
    assert [each.partition("_")[0] for each in cases] == [*"DDL", "Lr", *"SSWWEC", "ignore"]
    assert len(set(cases)) == 10 and keys["ignore"] == names[-1:] and "z is up" in shown
    assert len(project(tmp_path, None, **keys).reactions.supports["1"].cases) == 9


def test_the_command_asks_for_what_the_file_does_not_say(tmp_path):
    (tmp_path / "r.csv").write_text("Joint,Case,Fy,Fz\n1,1,9,0\n1,2,1,2\n")
    keys, shown = pasted(tmp_path / "r.csv")
    assert (keys["force_unit"], keys["cases"]) == ("?", {"1": "?", "2": "?"}) and shown.count("Question") == 2
    assert run("reactions", tmp_path / "none.csv").returncode == 2


def test_the_command_sorts_combinations_and_finds_coordinates(tmp_path):
    (tmp_path / "r.s2k").write_text(S2K.replace("=DEAD", '="D + L"').replace("=WINDX", "=0.9D+W"))
    keys, _ = pasted(tmp_path / "r.s2k")
    assert keys["combinations"] == {"service": ["D + L"], "strength": ["0.9D+W"]}
    found = project(tmp_path, None, FOOTING, "r.s2k", cases={}, **keys)
    assert found.reactions.supports["8"].position == (360, -60)


@pytest.mark.parametrize(
    ("names", "case", "is_told"),
    [(("Snow", "Unbalanced"), "S", True), (("Live odd", "Live even"), "L", True), (("Live", "Balcony"), "L", False)],
)
def test_alternatives_are_not_summed_without_a_notice(names, case, is_told, tmp_path):
    content = "Joint,Case,Fz (kip)\n" + "".join(f"1,{name},9\n" for name in ("DEAD", *names))
    found = project(tmp_path, content, cases={"DEAD": "D"} | dict.fromkeys(names, case))
    assert any("added together" in each for each in found.notices) == is_told
