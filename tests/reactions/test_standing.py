"""A file's own combinations, against a twin that has the load cases behind them."""

import re

import pytest

import footdoc
from footdoc.reactions.case_names import symbol_type
from footdoc.reactions.formulas import spelled

from reaction_tables import project, refusal
from support import OPEN, SPREAD, STEEL, WALL, changed, near, office, result, run

LOADS = {"D": (90, 1, 0.5, 3, 6), "L": (50, 0.5, 0, 0, 4), "W": (-20, 6, 2, -12, 40), "E": (-10, 5, 0, 0, 30)}
"""P, Vx, Vy, Mx and My on the footing, in kips and feet."""
SERVICE, STRENGTH = ["D", "D+L", "D+0.6W", "0.6D+0.6W"], ["1.4D", "1.2D+1.6L", "1.2D+1.0W+L", "0.9D+1.0W"]
LISTS = {"service": SERVICE, "strength": STRENGTH}
HEAD = "Joint,OutputCase,F1 (kip),F2 (kip),F3 (kip),M1 (kip-ft),M2 (kip-ft)\n"
SHARED = {"method": {"reverse_wind": False, "self_weight": True}}


def summed(text, loads):
    terms = [(float(factor or 1), loads[case]) for factor, case in re.findall(r"([\d.]*)([DLWE])", text)]
    return [sum(factor * load[place] for factor, load in terms) for place in range(5)]


def table(names=(*SERVICE, *STRENGTH), loads=LOADS, joints="1"):
    sums = names if isinstance(names, dict) else {name: name for name in names}
    rows = ((joint, name, *summed(text, loads)) for joint in joints for name, text in sums.items())
    return HEAD + "".join(f"{j},{name},{-x},{-y},{p},{-mx},{-my}\n" for j, name, p, x, y, mx, my in rows)


def typed(loads=LOADS):
    units = {"P": "kip", "Vx": "kip", "Vy": "kip", "Mx": "kip-ft", "My": "kip-ft"}
    return {case: {key: f"{each} {units[key]}" for key, each in zip(units, loads[case], strict=True)} for case in "DLW"}


def checked(folder, content, foundation, lists=LISTS, **keys):
    found = project(folder, content, foundation, **{"cases": {}, "combinations": lists} | keys)
    return footdoc.check(found).foundations["F1"]


def on_support(own, **changes):
    return changed(office(own | SHARED), loads=None, combinations=None, supports=["1"], **changes)


def assert_twins(found, twin, but=()):
    for name, check in twin.checks.items():
        if not name.startswith(but):
            assert found.checks[name].status == check.status, name
            assert found.checks[name].ratio == (check.ratio and near(check.ratio)), name


PIER = {"type": "pier", "diameter": "36 in", "depth": "14 ft", "bars": "10 #7", "ties": "#4 @ 9 in"}
PIER["soil"] = {"passive_pressure": "300 psf/ft", "allowable_bearing": "30 ksf"}
CAP = changed(SPREAD, type="pile_cap", length=None, width=None, thickness="36 in")
CAP["piles"] = {
    "count": 4,
    "spacing": "4 ft",
    "edge": "18 in",
    "size": "12 in",
    "compression": "80 kip",
    "shape": "round",
    "embedment": "4 in",
}
KINDS = {
    "spread": changed(SPREAD, depth="4 ft", surcharge="100 psf", soil__allowable_bearing_transient="6 ksf"),
    "steel base": STEEL,
    "pier": PIER,
    "pile cap": CAP,
}


@pytest.mark.parametrize("kind", KINDS)
def test_each_type_gets_the_results_of_its_twin(kind, tmp_path):
    twin = result(office(KINDS[kind] | SHARED) | {"loads": typed(), "combinations": LISTS})
    assert_twins(checked(tmp_path, table(), on_support(KINDS[kind])), twin, ("uplift",) * (kind == "pier"))


def test_a_footing_that_rocks_is_limited_by_its_weight_as_its_twin_is(tmp_path):
    loads = LOADS | {"D": (10, 0, 0, 0, 0), "L": (0,) * 5, "W": (0, 0, 0, 0, 190)}
    own = changed(SPREAD, top_bars=SPREAD["bars"])
    found = checked(tmp_path, table(loads=loads), on_support(own))
    twin = result(office(own | SHARED) | {"loads": typed(loads), "combinations": LISTS})
    assert "limited by weight" in found.checks["flexure.x.bottom"].combination
    assert_twins(found, twin)


def test_live_load_is_patterned_on_a_strap_only_if_the_dead_load_is_known(tmp_path):
    pad = {"length": "7 ft", "width": "7 ft", "thickness": "24 in", "bars": {"x": "8 #7", "y": "8 #7"}}
    column = {"length": "18 in", "width": "18 in", "pad": pad}
    strap = {"type": "strap", "strap": {"width": "24 in", "thickness": "40 in", "top_bars": "6 #8"}} | SHARED

    def under(first, second):
        return office(strap | {"columns": {"A": column | {"x": "1 ft"} | first, "B": column | {"x": "20 ft"} | second}})

    lists, own = {"service": SERVICE[:2], "strength": STRENGTH[:2]}, under({"supports": "1"}, {"supports": "2"})
    loads = {"loads": changed(typed(), W=None)}
    found = checked(tmp_path, table(joints="12"), own, lists)
    assert_twins(found, result(under(loads, loads) | {"combinations": lists}), ("overturning",))
    lists = {"service": SERVICE[1:2], "strength": STRENGTH[1:2]}
    assert checked(tmp_path, None, own, lists).checks["pattern_live"].status == "NOT CHECKED"


@pytest.mark.parametrize(
    ("name", "dead", "holds"),
    [
        ("1.2D+1.6L+0.5S", 1.2, {"L": 1.6, "S": 0.5}),
        ("101 DL + LL", 1, {"L": 1}),
        ("2 0.9 DL - 1.0 WX", 0.9, {"W": 1}),
        ("ASD 7: 0.6(DL+SDL) - 0.6WX+", 0.6, {"W": 0.6}),
        ("LC2_1.2SDL+1.4DEAD", 1.4, {}),
        ("LRFD-5 (1.2D+1.0Ex+L)", 1.2, {"L": 1, "E": 1}),
        ("1,2 Dead + 1,6 Roof Live", 1.2, {"Lr": 1.6}),
        ("D+0.75L+0.75(0.6W)", 1, {"L": 0.75, "W": 0.45}),
        ("DEAD*1.2+LIVE*1.6", 1.2, {"L": 1.6}),
        ("1.2D+0.2D+E/1.4", 1.4, {"E": 1 / 1.4}),
        *(
            (name, 0.9, {"W": 1})
            for name in ("0.9D+1.0W (N-S)", "0.9xDL+1.0xWL", "0.9D+W E-W", "0.9D_1.0W-S", "DL(0.9)+WL(+X)")
        ),
        *((name, None, None) for name in ("2/3 DL + WL", "60% DEAD + WIND")),
        ("1.2D+1.6L+NX", 1.2, None),
        *((name, None, None) for name in ("COMB1", "(0.9 - 0.2SDS) D + E", "12D+16L", "COMB1+0.5D", "1.6W", "ENV D+L")),
    ],
)
def test_what_a_name_spells_out(name, dead, holds):
    found = spelled(name, symbol_type)
    assert (found and found.dead) == (dead and (dead,))
    assert (found and found.holds is not None and dict(found.holds)) == (
        near(holds) if holds is not None else found and False
    )


NUMBERED = {"101": "D+L", "102": "0.6D+0.6W", "201": "1.2D+1.6L"}


def test_a_factor_that_nothing_gives_is_asked_for_and_then_printed(tmp_path):
    own = on_support(changed(SPREAD, soil__allowable_bearing_dead="4 ksf", soil__allowable_bearing_transient="6 ksf"))
    lists = {"service": ["101-140"], "strength": ["2*"]}
    assert "factor on D" in refusal(tmp_path, table(NUMBERED), own, cases={}, combinations=lists)
    lists = {"service": {"101-140": 1.0, "102": 0.6}, "strength": {"2*": 1.2}}
    bearing = checked(tmp_path, None, own, lists).checks["bearing"]
    assert bearing.combination == "101 (weight × 1; support 1)"
    assert (bearing.values["vertical_load"].value, bearing.capacity.value) == (near(140 + 30), 4)
    assert "safe side" in str(project(tmp_path, None, own, cases={}, combinations=lists).notices)
    lists["service"] = {"101": "D + L", "102": "0.6D + 0.6W"}
    assert checked(tmp_path, None, own, lists).checks["bearing"].capacity.value == 5


def listed(found):
    return [(each.name, each.dead, each.holds) for each in found.reactions.combinations]


def test_the_files_definitions_outrank_the_names(tmp_path):
    rows = "".join(f"   Joint=1   OutputCase={name}   F1=0   F2=0   F3=9\n" for name in ("D+L", "U1", "U2", "ALL"))
    terms = [("D+L", "DEAD", 0.9), ("U1", "DEAD", 1.2), ("U1", "LIVE", 1.6), ("U2", "D+L", 1), ("U2", "WINDX", -1)]
    content = f'TABLE:  "JOINT REACTIONS"\n{rows}\nTABLE:  "COMBINATION DEFINITIONS"\n'
    content += "".join(
        f'   ComboName={a}   ComboType="Linear Add"   CaseName={b}   ScaleFactor={c}\n' for a, b, c in terms
    )
    content += "".join(f"   ComboName=ALL   ComboType=Envelope   CaseName={b}   ScaleFactor=1\n" for b in ("U1", "U2"))
    keys = {"cases": {}, "force_unit": "kip", "combinations": {"service": ["D+L"], "strength": ["U*", "ALL"]}}
    assert listed(project(tmp_path, content, **keys)) == [
        ("D+L", 0.9, ()),
        ("U1", 1.2, (("L", 1.6),)),
        ("U2", 0.9, (("W", 1),)),
        ("ALL", 0.9, None),
        ("ALL", 1.2, None),
    ]


def test_staad_defines_them_in_its_echo(tmp_path):
    echo = (
        "LOAD 1 DEAD|LOAD 2 LIVE|LOAD COMB 11 FIRST|1 1.0 2 1.0|LOAD 12 SECOND|REPEAT LOAD|1 1.2 2 1.6|PERFORM ANALYSIS"
    )
    content = "".join(f"  {n}. {line}\n" for n, line in enumerate(["STAAD SPACE", *echo.split("|")], 1))
    content += (
        " SUPPORT REACTIONS -UNIT KIP FEET\n 1 11 0.00 9.00 0.00 0.00 0.00 0.00\n 12 0.00 12.00 0.00 0.00 0.00 0.00\n"
    )
    found = project(tmp_path, content, cases={}, combinations={"service": ["11"], "strength": [12]})
    assert listed(found) == [("11", 1, (("L", 1),)), ("12", 1.2, (("L", 1.6),))]


def test_typed_loads_take_the_combinations_factors_or_are_not_checked(tmp_path):
    own = on_support(SPREAD) | {"loads": {"D": {"P": "10 kip"}, "L": {"P": "5 kip"}}}
    assert checked(tmp_path, table(), own).checks["column_bearing"].demand.value == near(1.2 * 100 + 1.6 * 55)
    assert checked(tmp_path, None, changed(own, loads__S__P="9 kip")).checks["load_cases"].status == "NOT CHECKED"


def test_anchors_in_a_high_category_need_the_combinations_with_overstrength(tmp_path):
    sums = {"D": "D", "0.9D+1.0E": "0.9D+1.0E", "OM1": "0.9D+3E"}
    lists, loads = {"service": ["D"], "strength": ["0.9D+1.0E"]}, {"D": (10, 0, 0, 0, 0), "E": (-12, 0, 0, 0, 0)}
    own = on_support(STEEL, seismic={"category": "D"})
    assert checked(tmp_path, table(sums, loads), own, lists).checks["anchor_seismic"].status == "NOT CHECKED"
    found = checked(tmp_path, None, own, lists | {"overstrength": {"OM1": 0.9}}).checks
    assert found["anchor_steel.tension"].demand.value == near(27 / 4)
    assert not found["flexure.x.top"].combination.startswith("OM1")


@pytest.mark.parametrize(
    ("content", "lists", "words"),
    [
        (table(), {"service": ["ASD*"], "strength": STRENGTH}, "no combination"),
        (table(), {"service": SERVICE, "strength": ["1.4D", "D"]}, "two of the lists"),
        (table(), {"service": ["D"], "strength": ["D+L"]}, "factor on D"),
        (table(), {"service": {"D": "heavy"}, "strength": STRENGTH}, "neither a factor"),
        (table(), {"service": SERVICE}, "strength"),
        (table({"D": "D", "Env Max": "D+L", "Env Min": "D"}), {"service": ["D"], "strength": {"Env": 1.2}}, "envelope"),
        (table(SERVICE) + table(joints="2").removeprefix(HEAD), LISTS, "has no row for 1.4D"),
        (table().replace("1.4D", "1.4D Max"), LISTS, "only one of its Max and Min"),
    ],
)
def test_bad_lists(content, lists, words, tmp_path):
    assert words in refusal(tmp_path, content, cases={}, combinations=lists)


def test_supports_are_grouped_and_sized(tmp_path):
    light = {case: [each / 3 for each in load] for case, load in LOADS.items()}
    content = table() + table(loads=light, joints="2").removeprefix(HEAD)
    own = changed(on_support(OPEN), supports="all", design={"groups": 2}, column__dowels="auto")
    found = footdoc.check(project(tmp_path, content, own, cases={}, combinations=LISTS)).foundations
    assert [(each.status, list(each.supports)) for each in found.values()] == [("OK", ["2"]), ("OK", ["1"])]


LINE = "Wall,Case,Fx (kip/ft),Fy (kip/ft),Fz (kip/ft),Mx (kip-ft/ft),My (kip-ft/ft)\n"


@pytest.mark.parametrize(("forces", "across"), [("-0.5,0,10,0,-2", None), ("0,-0.5,10,2,0", "y")])
def test_a_wall_takes_line_reactions(forces, across, tmp_path):
    content, keys = f"{LINE}1,DEAD,{forces}\n2,DEAD,0,0,4,0,0\n", {"cases": {"DEAD": "D"}}
    own = changed(WALL, loads=None, supports="all", across=across)
    twin = result(changed(WALL, loads={"D": {"P": "10 klf", "Vx": "0.5 klf", "My": "2 kip-ft/ft"}}))
    assert_twins(footdoc.check(project(tmp_path, content, own, **keys)).foundations["F1"], twin)
    assert "forces per length" in refusal(tmp_path, None, **keys)
    assert "whole forces" in refusal(tmp_path, "Joint,Case,Fz (kip)\n1,DEAD,9\n", own, **keys)
    assert "across" in refusal(tmp_path, f"{LINE}1,DEAD,0,1,9,0,0\n", changed(own, across=None), **keys)


def test_the_report_names_them_and_passes_its_audit(tmp_path):
    loads = LOADS | {"D": (10, 0, 0, 0, 0), "L": (5, 0, 0, 0, 0), "W": (-6, 0, 0, 0, 160)}
    own = on_support(changed(SPREAD, top_bars=SPREAD["bars"]))
    names = {name.replace("D+L", "<b>D+L"): name for name in (*SERVICE, *STRENGTH)}
    lists = {"service": [*SERVICE[::2], {"<b>*": "D + L"}], "strength": STRENGTH}
    outputs = footdoc.build(project(tmp_path, table(names, loads), own, cases={}, combinations=lists), tmp_path / "out")
    page = outputs.html.read_text("utf-8")
    assert "Analysis; weight × 0.9" in page and "&lt;b&gt;D+L" in page and "<b>D+L" not in page
    assert run("audit", outputs.pdf).returncode == 0
