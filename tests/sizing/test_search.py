"""The search, against brute force and hand arithmetic."""

import math
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import footdoc
from footdoc.codes.bars import parse_bars
from footdoc.foundations import type_of
from footdoc.sizing.sizer import size
from footdoc.sizing.values import changed as replaced

from support import OPEN, ROOT, SPREAD, WALL, calculate, changed, near, problems, project_of, result, toml

STEEL = 490 / 1728
LIMITS = {"plan_step": "1 ft", "thickness_step": "4 in", "min_thickness": "12 in", "max_thickness": "20 in"}
LIMITS |= {"bar_sizes": ["#5", "#7"], "min_width": "4 ft", "max_width": "6 ft", "min_spacing": "8 in"}
LIMITS |= {"spacing_step": "1 in", "plain": False, "bar_cost": 0}
BARS = {"#5": (0.625, 0.31), "#7": (0.875, 0.6)}
FEW = settings(max_examples=max(3, settings().max_examples // 20))


def cheapest(table, candidates):
    """The cost of the first candidate, in order of cost, that fails no check."""
    template = project_of(table).foundations["F1"]
    for cost, values in sorted(candidates, key=lambda each: each[0]):
        if calculate(replaced(template, values), "US").status != "NG":
            return cost
    return None


def found_cost(table):
    project = project_of(table)
    _, sizing, _ = size(type_of(project.foundations["F1"]), project.foundations["F1"], project.open["F1"], "US")
    return None if sizing.blocked else sizing.cost


@FEW
@given(st.integers(40, 130), st.integers(0, 25), st.sampled_from(["ACI 318-14", "ACI 318-19"]), st.integers(1, 4))
def test_a_spread_footing_costs_what_brute_force_finds(load, moment, code, price):
    table = changed(
        OPEN, design=LIMITS | {"steel_cost": price}, hooks={"x": 90, "y": 90}, top_bars={"x": "5 #5", "y": "5 #5"}
    )
    table = changed(table, loads={"D": {"P": f"{load} kip", "My": f"{moment} kip-ft"}}, codes={"concrete": code})
    table = changed(table, column={"length": "20 in", "width": "20 in", "dowels": "8 #4"})
    candidates = []
    for side, thickness in product((48, 60, 72), (12, 16, 20)):
        sets = [
            (count * area * (side - 6 + 32 * diameter), parse_bars(f"{count} {name}", "US"))
            for name, (diameter, area) in BARS.items()
            for count in range(math.ceil((side - 6 - diameter) / 18) + 1, int((side - 6 - diameter) / 8) + 2)
        ]
        for one, x in sets:
            cost = 200 * side**2 * thickness / 36**3 + price * STEEL * 2 * (one + 5 * 0.31 * (side - 6))
            sizes = {("length",): side, ("width",): side, ("thickness",): thickness}
            candidates.append((cost, sizes | {("bars", "x"): x, ("bars", "y"): x}))
    least = cheapest(table, candidates)
    assert found_cost(table) == (least and near(least, 1e-6))


@FEW
@given(st.integers(8, 26), st.sampled_from(["ACI 318-08", "ACI 318-19"]))
def test_a_wall_footing_costs_what_brute_force_finds(load, code):
    table = changed(WALL, width="auto", thickness="auto", bars={"x": "auto", "y": "6 #6"}, design=LIMITS)
    table = changed(table, loads={"D": {"P": f"{load} klf"}}, codes={"concrete": code})
    candidates = {}
    for width, thickness, name, spacing, hook in product((48, 60, 72), (12, 16, 20), BARS, range(8, 19), (0, 90, 180)):
        diameter, area = BARS[name]
        steel = area * 12 / spacing * (width - 6 + 32 * diameter * bool(hook)) + 6 * 0.44 * 12
        values = {("width",): width, ("thickness",): thickness, ("hooks", "x"): hook}
        values["bars", "x"] = parse_bars(f"{name} @ {spacing} in", "US")
        cost = 200 * width * thickness * 12 / 36**3 + STEEL * steel
        candidates.setdefault((width, thickness), ([], []))[bool(hook)].append((cost, values))
    costs = [cheapest(table, straight) or cheapest(table, hooked) for straight, hooked in candidates.values()]
    least = min(filter(None, costs), default=None)
    assert found_cost(table) == (least and near(least, 1e-6))


def test_the_plan_is_the_least_that_bears_and_the_result_says_so():
    found = result(changed(OPEN, method__self_weight=False))
    assert found.chosen["length"].value == found.chosen["width"].value == "7 ft 9 in"  # √(300/5) = 7.746 ft
    assert found.chosen["length"].why == "Soil bearing fails at 7 ft 6 in"


def test_one_side_given_or_an_aspect_allowed_gives_a_rectangle():
    assert result(changed(OPEN, method__self_weight=False, width="6 ft")).chosen["length"].value == "10 ft"
    found = result(changed(OPEN, design__max_aspect=2, loads__D={"P": "60 kip", "My": "250 kip-ft"}, loads__L=None))
    assert 1 < found.geometry["length"].value / found.geometry["width"].value <= 2


def test_hooks_and_top_bars_are_added_only_where_needed():
    assert set(result(OPEN).chosen) == {"length", "width", "thickness", "bars.x", "bars.y"}
    stubby = result(changed(OPEN, soil={"allowable_bearing": "20 ksf"}, design={"bar_sizes": ["#6"]}))
    assert stubby.status == "OK" and stubby.chosen["hooks.x"].value in (90, 180)
    lifted = result(
        changed(OPEN, depth="4 ft", column__dowels="auto", loads={"D": {"P": "5 kip"}, "W": {"P": "-30 kip"}})
    )
    assert lifted.status == "OK" and {"top_bars.x", "top_bars.y"} <= set(lifted.chosen)


def test_when_nothing_fits_the_check_and_the_limit_are_named():
    found = result(changed(OPEN, design={"max_width": "6 ft"}))
    (line,) = found.blocked
    assert found.status == "NG" and "bearing" in line and "design.max_width" in line
    assert [name for name, check in found.checks.items() if check.status == "NG"] == ["bearing"]
    assert found.geometry["length"].value == near(6)


def test_a_failure_that_no_size_mends_leaves_the_rest_sized():
    found = result(changed(OPEN, depth="3 ft", soil={"frost_depth": "4 ft"}))
    assert "frost_depth" in found.blocked[0] and found.checks["bearing"].ratio > 0.9


@pytest.mark.parametrize("units", ["US", "SI"])
def test_every_type_is_sized_to_pass(units, tmp_path):
    text = (ROOT / "benchmarks" / "sizing.toml").read_text("utf-8").replace('benchmark"', f'", units = "{units}"')
    (tmp_path / "project.toml").write_text(text, "utf-8")
    sized = footdoc.design(tmp_path, write=True)
    assert {mark: each.status for mark, each in sized.foundations.items()} == dict.fromkeys(sized.foundations, "OK")
    length = sized.foundations["combined"].geometry["length"].value / (1 if units == "US" else 0.3048)
    assert length == pytest.approx(2 * (160 * 1 + 270 * 16) / 430, abs=0.17)
    assert not footdoc.load(tmp_path).open
    for mark, pinned in footdoc.check(tmp_path).foundations.items():
        ratios = {
            name: check.ratio and near(check.ratio, 1e-8) for name, check in sized.foundations[mark].checks.items()
        }
        assert {name: check.ratio for name, check in pinned.checks.items()} == ratios


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"column__length": "auto"}, "column.length"),
        ({"design": {"bar_sizes": ["#2"]}}, "design.bar_sizes"),
        ({"design": {"max_thickness": "6 in"}}, "design.max_thickness"),
        ({"loads": {"D": {"P": "0 kip"}}}, "loads"),
    ],
)
def test_errors_beside_open_values_are_still_reported(changes, key):
    assert [each.key for each in problems(toml({"F1": changed(OPEN, **changes)}))] == [f"foundations.F1.{key}"]


def test_hooks_alone_may_be_open():
    short = changed(SPREAD, length="6 ft", hooks="auto", loads__L=None)
    assert {key: each.value for key, each in result(short).chosen.items()} == {"hooks.x": 90}


def test_dowels_under_uplift_and_moment_are_no_more_than_will_do():
    loads = {"D": {"P": "20 kip"}, "W": {"P": "-60 kip", "My": "160 kip-ft"}}
    table = changed(OPEN, depth="6 ft", loads=loads, column__dowels="auto")
    assert 0.7 < result(table).checks["column_moment"].ratio <= 1


def test_a_combined_footing_that_no_bars_save_in_shear_says_so():
    column = {"length": "24 in", "width": "24 in", "transverse_bars": "auto", "loads": {"D": {"P": "200 kip"}}}
    table = {"type": "combined", "length": "24 ft", "width": "4 ft", "thickness": "20 in", "bars": {"x": "auto"}}
    found = result(table | {"columns": {"A": column | {"x": "5 ft"}, "B": column | {"x": "19 ft"}}})
    assert any("one_way_shear.x" in each for each in found.blocked)
