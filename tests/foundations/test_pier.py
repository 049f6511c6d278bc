"""Piers, against the IBC's formulas worked by hand, and against statics."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import footdoc

from support import changed, checks, near, only, problems, read, result, toml

PIER = {
    "type": "pier",
    "diameter": "24 in",
    "depth": "8 ft",
    "load_height": "12 ft",
    "bars": "6 #6",
    "ties": "#3 @ 9 in",
    "codes": {"building": "IBC 2021"},
    "method": {"self_weight": True, "reverse_wind": False},
    "soil": {
        "passive_pressure": "250 psf/ft",
        "allowable_bearing": "3 ksf",
        "unit_weight": "120 pcf",
        "basis": "gross",
    },
    "loads": {"D": {"P": "2 kip"}, "W": {"Vx": "1 kip"}},
} | only("D + W")
PLAIN = changed(PIER, bars=None, ties=None)
STEEL = {
    "shape": "HSS6x6x1/4",
    "base_plate": {"length": "12 in", "width": "12 in", "thickness": "1 in"},
    "anchors": {
        "diameter": "0.75 in",
        "embedment": "18 in",
        "at": [[f"{x} in", f"{y} in"] for x in (-4.5, 4.5) for y in (-4.5, 4.5)],
    },
}
WEIGHT, ROOT = 0.150 * math.pi * 8, math.sqrt(4000)


def demand(name, table=PIER, **changes):
    return checks(table, **changes)[name].demand.value


@given(st.floats(0.1, 30), st.floats(0, 40), st.integers(12, 60), st.integers(100, 600), st.booleans(), st.booleans())
def test_the_required_depth_satisfies_the_embedment_equation(force, height, size, gradient, held, square):
    sizes = {"diameter": None, "width": f"{size} in"} if square else {"diameter": f"{size} in"}
    loads = {"loads__W__Vx": f"{force:.4f} kip", "load_height": f"{height:.3f} ft", "constrained": held}
    d = demand("lateral_embedment", PLAIN, soil__passive_pressure=f"{gradient} psf/ft", **sizes, **loads)
    P, h, b, S = round(force, 4) * 1000, round(height, 3), size / 12 * math.sqrt(1 + square), gradient * min(d, 12)
    if held:
        assert S * b * d**2 == near(4.25 * P * h, 1e-5)
    else:
        assert S / 3 * b * d**2 == near(2.34 * P * (d + 1.09 * h), 1e-5)


def test_a_moment_alone_needs_the_limit_of_the_formula():
    found = demand("lateral_embedment", loads__W={"My": "10 kip-ft"})
    assert found == near((2.34 * 1.09 * 10_000 * 3 / (250 * 2)) ** (1 / 3))


def test_an_isolated_pole_takes_twice_the_bearing_and_ignored_soil_lowers_the_grade():
    assert demand("lateral_embedment", isolated=True) == near(
        demand("lateral_embedment", soil__passive_pressure="500 psf/ft")
    )
    assert demand("lateral_embedment", ignored_depth="2 ft") == near(
        2 + demand("lateral_embedment", load_height="14 ft")
    )
    wet = demand("lateral_embedment", soil__water_table="0 ft")
    assert wet == near(demand("lateral_embedment", soil__passive_pressure=f"{250 * (120 - 62.4) / 120} psf/ft"))


def test_with_no_lateral_bearing_it_is_not_ok():
    found = result(changed(PIER, soil__passive_pressure=None, soil__passive_coefficient=3))
    assert found.status == found.checks["lateral_embedment"].status == "NOT CHECKED"


@given(st.floats(0.1, 9), st.floats(0, 30), st.integers(3, 12))
def test_the_shafts_forces_follow_from_a_pressure_that_is_in_equilibrium(force, height, length):
    """The pressure is a z + b z², with a and b from the sums of forces and of moments, integrated in slices."""
    V, M = round(force, 3), round(force, 3) * round(height, 3)
    b = -(12 * V * length + 18 * M) * 2 / length**4
    a = (V - b * length**3 / 3) * 2 / length**2
    shear, moment, shears, moments, step = V, M, [V], [M], length / 2000
    for z in ((n + 0.5) * step for n in range(2000)):
        change = (a * z + b * z * z) * step
        shear, moment = shear - change, moment + (shear - change / 2) * step
        shears.append(abs(shear))
        moments.append(moment)
    assert abs(shear) < 1e-4 * max(shears) and abs(moment) < 1e-4 * max(moments)
    found = checks(PLAIN, depth=f"{length} ft", loads__W__Vx=f"{V} kip", load_height=f"{height:.3f} ft")
    assert (found["flexure"].demand.value, found["one_way_shear"].demand.value) == (
        near(max(moments)),
        near(max(shears)),
    )


def test_a_slab_takes_the_shear_and_the_soils_force():
    found = checks(PIER, constrained=True)
    assert found["slab_force"].demand.value == near(1 + 12 / 6)
    assert (found["flexure"].demand.value, found["one_way_shear"].demand.value) == (near(12), near(2))


def test_end_bearing_and_skin_friction_add_only_if_the_report_says_so():
    end, side = 3 * math.pi, 0.4 * 2 * math.pi * 6
    changes = {"soil__skin_friction": "400 psf", "ignored_depth": "2 ft"}
    assert checks(PIER)["bearing"].capacity.value == near(end)
    assert checks(PIER, **changes)["bearing"].capacity.value == near(side)
    assert checks(PIER, friction_with_bearing=True, **changes)["bearing"].capacity.value == near(end + side)
    assert (demand("bearing"), demand("bearing", soil__basis="net")) == (near(2 + WEIGHT), near(2 + WEIGHT / 5))
    text = toml({"F1": changed(PIER, soil=None)}, soil={"class": "CL"})
    presumed = footdoc.check(read(text)).foundations["F1"].checks
    assert presumed["bearing"].capacity.value == near(0.25 * 2 * math.pi * 8)


def test_the_published_end_bearing_and_friction_of_an_eight_foot_shaft():
    """FHWA GEC 10, Appendix A: 49.2 ksf gives 2,473 kip, and 936 psf over 20 ft gives 470.7 kip."""
    sizes = {"diameter": "8 ft", "depth": "20 ft", "friction_with_bearing": True}
    found = checks(PLAIN, soil__allowable_bearing="49.2 ksf", soil__skin_friction="936 psf", **sizes)
    assert found["bearing"].capacity.value == near(2473 + 470.7, 5e-4)


def test_uplift():
    lifted, side = changed(PIER, loads__W__P="-9 kip", soil__skin_friction="300 psf"), 0.3 * 2 * math.pi * 8
    found = checks(lifted)
    assert (found["uplift"].demand.value, found["uplift"].capacity.value) == (near(9), near(2 + WEIGHT + side))
    assert (found["shaft_tension"].demand.value, found["shaft_tension"].capacity.value) == (near(7), near(54 * 2.64))
    assert checks(lifted, soil__uplift_friction="0 psf")["uplift"].status == "NG"
    assert demand("uplift", lifted, soil__water_table="3 ft") == near(9 + 0.0624 * math.pi * 5)
    sustained = checks(lifted, loads={"D": {"P": "-9 kip"}}, **only("D"))
    assert sustained["uplift"].capacity.value == near(WEIGHT + 2 / 3 * side)
    assert checks(lifted, bars=None, ties=None)["shaft_tension"].status == "NG"


def test_a_plain_shaft_passes_until_it_cracks():
    found = checks(PLAIN)
    assert found["flexure"].capacity.value == near(3 * ROOT * math.pi * 24**3 / 32 / 12_000)
    assert found["one_way_shear"].capacity.value == near(0.6 * 4 / 3 * ROOT * math.pi * 144 / 1000)
    assert result(PLAIN).status == "OK"
    assert checks(PLAIN, loads__W__Vx="1.8 kip")["flexure"].status == "NG"
    assert result(changed(PLAIN, loads__W__Vx="1.8 kip", depth="9 ft", embedded_post=True)).status == "OK"
    assert checks(PLAIN, projection="6.5 ft")["flexure"].status == "NG"


def test_a_square_shafts_strength_and_light_bars_that_make_it_no_worse_than_plain():
    square = changed(PIER, diameter=None, width="24 in", bars="4 #8", loads__D=None, loads__W__Vx="5 kip")
    # The neutral axis lies above all four bars. The far two yield, and the near two take what their strain gives.
    c = next(
        each / 1000
        for each in range(1000, 4000)
        if 69.36 * each / 1000 >= 94.8 + 1.58 * min(87 * (3875 / each - 1), 60)
    )
    near_bars = 1.58 * min(87 * (3.875 / c - 1), 60)
    moment = 94.8 * (20.125 - 0.425 * c) + near_bars * (3.875 - 0.425 * c)
    assert checks(square)["flexure"].capacity.value == near(0.9 * moment / 12)
    light = checks(PIER, diameter="48 in", bars="4 #3", loads__W__Vx="8 kip")
    assert light["flexure"].status == "OK" and light["flexure"].capacity.value == near(
        3 * ROOT * math.pi * 48**3 / 32 / 12_000
    )


def test_a_slender_shaft_says_so():
    assert checks(PIER)["rigid_shaft"].status == "OK"
    deep = result(changed(PIER, depth="20 ft", soil__allowable_bearing="9 ksf"))
    assert (deep.status, deep.checks["rigid_shaft"].status) == ("OK", "NOT CHECKED")
    assert (
        result(changed(PIER, depth="20 ft", soil__allowable_bearing="9 ksf", loads__W__Vx="5.5 kip")).status
        == "NOT CHECKED"
    )
    assert checks(PIER, depth="61 ft")["maximum_length"].status == "NG"


def test_the_seismic_cage():
    def limits(**changes):
        found = checks(PIER, **changes)
        return [found[f"cage_{name}"].capacity.value for name in ("ties.top", "ties")], found

    assert not [name for name in checks(PIER, seismic__category="B") if name.startswith("cage")]
    spacings, found = limits(seismic__category="C")
    assert spacings == [near(6), near(12)] and found["cage_ties.top"].status == "NG"
    assert found["cage_steel"].demand.value == near(0.0025 * math.pi * 144)
    spacings, found = limits(seismic__category="D", confinement="#4 @ 4 in")
    assert spacings == [near(4.5), near(9)] and found["cage_tie_size"].status == "NG"
    assert found["cage_confinement"].demand.value == near(0.06 * 4 / 60 * 18 * 4 / 4)
    soft = checks(PIER, seismic__category="D", confinement="#4 @ 4 in", soft_site=True)
    assert soft["cage_confinement"].demand.value == near(0.12 * 4 / 60 * 18) and "cage_ties" not in soft
    assert checks(PLAIN, seismic__category="C")["cage_steel"].status == "NG"
    assert checks(PLAIN, seismic__category="C", codes__dwelling=True)["cage_steel"].status == "NOT CHECKED"
    assert checks(PIER, loads__E__Vx="1 kip")["cage_steel"].status == "NOT CHECKED"


def test_a_base_plate_takes_the_moment_of_a_shear_above_it():
    high = checks(PIER, column=STEEL, projection="2 ft")
    low = checks(PIER, column=STEEL, projection="2 ft", load_height=None, loads__W__My="10 kip-ft")
    assert high["anchor_steel.tension"].demand.value > 5
    assert {name: each.ratio for name, each in high.items()} == {
        name: each.ratio and near(each.ratio) for name, each in low.items()
    }


@given(st.tuples(*[st.integers(-4, 4)] * 2, *[st.integers(-30, 30)] * 2), st.booleans(), st.booleans(), st.booleans())
def test_turning_and_mirroring_change_no_ratio(loads, square, held, steel):
    def ratios(Vx, Vy, Mx, My):
        wind = {"P": "-1 kip", "Vx": f"{Vx} kip", "Vy": f"{Vy} kip", "Mx": f"{Mx} kip-ft", "My": f"{My} kip-ft"}
        sizes = {"diameter": None, "width": "24 in", "bars": "8 #6"} if square else {}
        found = checks(
            PIER, loads__W=wind, constrained=held, load_height="2 ft", column=STEEL if steel else None, **sizes
        )
        return {name: each.ratio for name, each in found.items()}

    Vx, Vy, Mx, My = loads
    same = {name: ratio and near(ratio, 1e-5) for name, ratio in ratios(*loads).items()}
    assert ratios(-Vy, Vx, -My, Mx) == same and ratios(-Vx, Vy, Mx, -My) == same


def test_metric_input_changes_no_ratio():
    metric = checks(PIER, diameter="609.6 mm", depth="2.4384 m", load_height="3.6576 m", loads__W__Vx="4.448222 kN")
    assert {name: each.ratio for name, each in metric.items()} == {
        name: each.ratio and near(each.ratio, 1e-5) for name, each in checks(PIER).items()
    }
    assert checks(PIER, "SI")["lateral_embedment"].ratio == near(checks(PIER)["lateral_embedment"].ratio, 1e-6)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"seismic__category": "D", "constrained": True},
        {"diameter": None, "width": "auto", "column": {"length": "12 in", "width": "12 in", "dowels": "auto"}},
        {"column": changed(STEEL, anchors__embedment="auto", base_plate__thickness="auto"), "projection": "2 ft"},
        {"embedded_post": True},
    ],
)
@pytest.mark.parametrize("units", ["US", "SI"])
def test_an_open_pier_is_sized_to_pass(changes, units):
    found = result(changed(changed(PIER, diameter="auto", depth="auto", bars="auto", ties=None), **changes), units)
    assert found.status == "OK" and max(each.ratio or 0 for each in found.checks.values()) > 0.9


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"width": "24 in"}, "round or square"),
        ({"diameter": None}, "round or square"),
        ({"ignored_depth": "8 ft"}, "leaves no soil"),
        ({"projection": "13 ft"}, "below the top of the concrete"),
        ({"restraint__x": "Slab"}, "Use constrained"),
        ({"bars": "#5 @ 6 in"}, "a pier has 4 to"),
        ({"confinement": "4 #4"}, "give their spacing"),
        ({"diameter": "8 in"}, "do not fit inside the pier's ties"),
        ({"diameter": "16 in", "column": STEEL}, "the plate overhangs the pier"),
        ({"depth": "18 in", "column": STEEL}, "past the bottom of the pier"),
        ({"column": {"length": "9 in", "width": "9 in", "height": "1 ft"}}, "give projection"),
        ({"embedded_post": True, "column": STEEL}, "Remove one of the two"),
    ],
)
def test_bad_input(changes, words):
    assert words in str(problems(toml({"F1": changed(PIER, **changes)})))


def test_a_tall_shaft_needs_its_own_wind():
    tall = changed(PIER, projection="7 ft")
    assert "exposed_shaft" not in checks(tall) and "own height" in str(read(toml({"F1": tall})).notices)
    assert result(changed(tall, loads={"D": {"P": "2 kip"}}, **only("D"))).status == "NOT CHECKED"


@pytest.mark.parametrize(
    ("changes", "is_told"), [({}, False), ({"constrained": True}, True), ({"loads__D__Vx": "1 kip"}, True)]
)
def test_doubling_is_questioned_for_a_held_or_permanently_loaded_pole(changes, is_told):
    assert ("Confirm isolated" in str(read(toml({"F1": changed(PIER, isolated=True, **changes)})).notices)) == is_told
