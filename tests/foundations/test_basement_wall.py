"""Basement walls, against the beam formulas, a published example and statics."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import changed, checks, near, office, only, problems, result, toml

WALL = office(
    {
        "type": "basement_wall",
        "toe": "2 ft",
        "heel": "2 ft",
        "thickness": "16 in",
        "bars": {"x": "#6 @ 9 in", "y": "#5 @ 9 in"},
        "stem": {
            "height": "10 ft",
            "top": "12 in",
            "bars": "#5 @ 9 in",
            "front_bars": "#5 @ 9 in",
            "horizontal_bars": "#5 @ 12 in",
        },
        "backfill": {"unit_weight": "120 pcf", "fluid_pressure": "60 pcf"},
        "restraint": {"x": "Slab"},
        "soil": {"unit_weight": "120 pcf"},
        "method": {"self_weight": True},
    }
    | only("D + H")
)


def forces(table=WALL, **changes):
    """The moments at the base and in the span, and the reactions at the top and the base."""
    found = checks(table, **changes)
    span, base = found["flexure.stem.span"], found["flexure.stem"].demand
    return (
        base.value if base else 0,
        span.demand.value,
        *(span.values[f"{end}_reaction"].value for end in ("top", "base")),
    )


@given(st.integers(6, 16), st.floats(0.3, 1), st.integers(30, 100))
def test_partial_fill_follows_the_beam_formulas(L, share, fluid):
    a = round(L * share, 2)
    W = fluid * a**2 / 2000
    wall = changed(WALL, stem__height=f"{L} ft", backfill__height=f"{a} ft", backfill__fluid_pressure=f"{fluid} pcf")
    top = W * a / (3 * L)
    assert forces(wall) == (0, near(top * (L - a + 2 * a / 3 * math.sqrt(a / (3 * L)))), near(top), near(W - top))
    top = W * a**2 * (5 * L - a) / (20 * L**3)
    base, _, *reactions = forces(wall, stem__base="fixed")
    assert (base, *reactions) == (near(W * a / 3 - top * L, 1e-6), near(top, 1e-6), near(W - top, 1e-6))


@given(st.integers(0, 400), st.integers(0, 9), st.integers(0, 30), st.sampled_from(["pinned", "fixed"]), st.booleans())
def test_the_reactions_balance_the_pressures(surcharge, water, shaking, base, stepped):
    fill = {"surcharge": f"{surcharge} psf", "water_height": f"{water * 12 + 16} in"}
    fill |= {"seismic_pressure": f"{shaking} pcf"} if shaking else {}
    steps = {"upper": {"above": "4 ft", "thickness": "10 in"}} if stepped else None
    wall = changed(
        WALL, backfill=WALL["backfill"] | fill, stem__base=base, stem__segments=steps, method__seismic_height=1 / 3
    )
    moment, _, top, bottom = forces(wall, **only("D + H + E + L"))
    thrusts = [
        (60 * 50, 10 / 3),
        (0.5 * surcharge * 10, 5),
        (0.5 * 62.4 * water**2 / 2, water / 3),
        (shaking * 50, 10 / 3),
    ]
    assert top + bottom == near(sum(force for force, _ in thrusts) / 1000)
    assert moment + 10 * top == near(sum(force * arm for force, arm in thrusts) / 1000)


def test_a_published_propped_wall():
    """scribd.com/doc/295805303, in kgf and m. Its half of the water's pressure is added here to the soil's."""
    newtons, ka = 9.80665, 0.27099
    fluid = (1765 * ka + 500) * newtons / 1000
    fill = {
        "unit_weight": "20 kN/m^3",
        "fluid_pressure": f"{fluid} kN/m^3",
        "surcharge": f"{960 * ka * newtons / 1000 * 20 / fluid} kPa",
    }
    base, _, top, bottom = forces(units="SI", stem__height="3 m", stem__base="fixed", backfill=fill, **only("D + 1.7H"))
    assert [each * 1000 / newtons for each in (base, top, bottom)] == [
        near(each, 2e-4) for each in (3491.1, 1994.3, 6816.4)
    ]


def test_both_is_the_envelope():
    pinned, fixed, both = (checks(WALL, stem__base=base) for base in ("pinned", "fixed", "both"))
    for name in ("flexure.stem.span", "one_way_shear.stem", "bearing", "flexure.toe"):
        assert both[name].ratio == near(max(pinned[name].ratio, fixed[name].ratio))
    assert both["flexure.stem"].demand.value == near(2 * 3 * 10 / 15)


def test_the_footing_takes_the_fixed_moment_and_the_slab_the_shear():
    found = checks(WALL, stem__base="fixed")
    edge = 0.06 * (10 + 2 / 3) * 4 / 3
    below_slab = 0.06 * (10 * (4 / 3) ** 2 / 2 + (4 / 3) ** 3 / 3)
    assert found["sliding"].demand.value == near(2.4 + edge) and found["sliding"].status == "BY OTHERS"
    load, moment = 1 + 1.5 + 2.4, 4 - below_slab - 2.4 * 1.5
    assert found["bearing"].demand.value == near(load / 5 + abs(moment) * 6 / 25)


def test_the_pressure_is_at_rest_and_the_ibc_presumes_it_from_a_class():
    assert forces(backfill={"unit_weight": "120 pcf", "friction_angle": "30 deg"})[2] == near(1)
    clay = {"unit_weight": "120 pcf", "class": "CL"}
    assert forces(backfill=clay)[2] == near(100 / 60)
    assert forces(backfill=clay, method__earth_pressure="rankine")[2] == near(1)


def test_an_eccentric_load_bends_the_top_and_a_lone_curtain_takes_it():
    wall = changed(WALL, stem__bars=None, loads={"D": {"P": "3 klf"}}, eccentricity="4 in")
    found, critical = checks(wall), 9.87 * 0.2 * 57 * math.sqrt(4000) * 1728 / 120**2
    assert found["flexure.stem"].demand.value == near(1 / (1 - 3 / (0.75 * critical)))
    assert found["flexure.stem"].values["effective_depth"].value == near(2.3125)
    assert forces(wall)[2] == near(1.1) and result(wall).status == "OK"


def test_before_the_floor_is_in_it_is_a_cantilever_under_active_pressure():
    found = checks(WALL, backfill={"unit_weight": "120 pcf", "friction_angle": "30 deg"}, unbraced_height="6 ft")
    assert found["flexure.stem.unbraced"].demand.value == near(0.04 * 6**3 / 6)
    assert found["overturning.unbraced"].demand.value == near(0.04 * (6 + 4 / 3) ** 3 / 6)
    narrow = changed(WALL, toe="6 in", heel="6 in")
    assert (result(narrow).status, checks(narrow, unbraced_height="9 ft")["overturning.unbraced"].status) == (
        "OK",
        "NG",
    )


def test_only_the_bars_that_work_at_the_base_need_their_hook():
    wall = changed(WALL, stem__bars="#9 @ 18 in", loads={"D": {"P": "1 klf"}}, eccentricity="2 in")
    assert checks(wall)["development.stem"].status == "OK"
    for changes in ({"unbraced_height": "4 ft"}, {"stem__base": "fixed"}):
        assert checks(wall, **changes)["development.stem"].status == "NG"


def test_a_load_on_a_thinner_top_is_off_the_center_below():
    stepped = changed(
        WALL, stem__segments={"upper": {"above": "9 ft", "thickness": "8 in"}}, loads={"D": {"P": "6 klf"}}
    )
    assert forces(stepped)[2] == near(1 - 6 * (2 / 12) / 10)


def test_a_plain_footing_is_checked_as_plain_concrete():
    wall = changed(WALL, toe="8 in", heel="8 in", thickness="12 in", bars={"x": "none", "y": "3 #5"})
    found = checks(wall, seismic={"category": "B"})
    assert found["flexure.toe"].capacity.value == near(0.6 * 5 * math.sqrt(4000) * 12 * 10**2 / 6 / 12_000)
    assert "minimum_steel.toe" not in found and result(changed(wall, seismic={"category": "B"})).status == "OK"
    shaken = changed(wall, seismic={"category": "C"}, codes={"building": "IBC 2021"})
    assert checks(shaken)["plain_seismic"].ratio == near(0.002 * 28 * 12 / 0.93)
    assert checks(wall, toe="6 ft", loads={"D": {"P": "20 klf"}}, heel="6 ft")["flexure.toe"].status == "NG"


def test_bars_too_short_for_their_segment_count_in_proportion():
    cantilever = changed(WALL, type="retaining_wall", loads={"L": {"My": "-3 kip-ft/ft"}}, **only("D + H + L"))
    tall, short = (
        checks(cantilever, stem__segments={"top": {"above": above}})["flexure.stem.top"] for above in ("5 ft", "9 ft")
    )
    assert short.capacity.value == near(
        tall.capacity.value * 10 / (0.075 * 60_000 / math.sqrt(4000) * 0.8 / 2.5 * 0.625)
    )


@pytest.mark.parametrize("material", ["concrete", "masonry"])
def test_an_open_wall_is_sized_to_pass(material):
    stem = {"height": "8 ft", "top": "auto", "front_bars": "auto", "material": material}
    assert (
        result(changed(WALL, stem=stem, toe="auto", heel="6 in", bars="auto", masonry={"fm": "2 ksi"})).status == "OK"
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"stem__bars": None, "stem__front_bars": None}, "Give the vertical bars"),
        ({"unbraced_height": "11 ft"}, "within the backfill's height"),
        ({"stem__segments": {"span": {"above": "4 ft"}}}, "Rename the segment"),
        ({"backfill__height": "0 ft"}, "retains soil"),
        ({"backfill": {"unit_weight": "120 pcf", "class": "CH"}}, "unsuitable as backfill"),
        ({"backfill": {"unit_weight": "120 pcf", "class": "SM", "slope": "5 deg"}}, "for level backfill"),
        ({"stem__cutoff": {"height": "4 ft", "bars": "#5 @ 18 in"}}, "for a cantilever"),
    ],
)
def test_bad_input(changes, words):
    assert words in str(problems(toml({"F1": changed(WALL, **changes)})))
