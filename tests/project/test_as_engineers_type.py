"""Callouts, loads and slopes as they are written on drawings and in spreadsheets."""

import math

import pytest

from support import SPREAD, WALL, changed, near, problems, project_of, read, toml

RETAINING = changed(WALL, type="retaining_wall", width=None, wall=None, toe="2 ft", heel="4 ft")
RETAINING |= {"stem": {"height": "8 ft", "top": "12 in", "bars": "#5@12"}}
RETAINING |= {"backfill": {"unit_weight": "120 pcf", "friction_angle": "34 deg"}}


def same(table, typed, usual, units="US"):
    return (
        project_of(changed(table, **typed), units).foundations == project_of(changed(table, **usual), units).foundations
    )


@pytest.mark.parametrize(
    ("typed", "usual"),
    [
        ({"bars__x": "#5@12"}, {"bars__x": "#5 @ 12 in"}),
        ({"bars__x": "#5 @ 7 1/2 o.c."}, {"bars__x": "#5 @ 7.5 in"}),
        ({"bars": "(6) #5 EW"}, {"bars": {"x": "6 #5", "y": "6 #5"}}),
        ({"bars": {"x": "(6) #5 E.W."}}, {"bars": {"x": "6 #5", "y": "6 #5"}}),
        ({"top_bars": '#4 @ 12" each way'}, {"top_bars": {"x": "#4 @ 12 in", "y": "#4 @ 12 in"}}),
        (
            {"loads": {"DL": {"P": "32500#"}, "LL": {"P": "1 k"}}},
            {"loads": {"D": {"P": "32.5 kip"}, "L": {"P": "1 kip"}}},
        ),
        ({"loads__W": {"P": "(18,000) lb", "My": "(500 ft-#)"}}, {"loads__W": {"P": "-18 kip", "My": "-0.5 kip-ft"}}),
    ],
)
def test_each_means_what_it_would_on_a_drawing(typed, usual):
    assert same(SPREAD, typed, usual)


def test_walls_combinations_and_metric_spacings():
    assert same(WALL, {"bars__y": "(6) #5 cont.", "loads__D__P": "10000 #/ft"}, {})
    assert same(SPREAD, {"bars__x": "D16@200"}, {"bars__x": "D16 @ 200 mm"}, "SI")
    assert read(toml({"F1": SPREAD}, combinations={"strength": ["1.2DL + 1.6LL"]})).foundations["F1"].rules("strength")


@pytest.mark.parametrize("slope", ["2:1", "2H:1V", "1V:2H", "2 to 1"])
def test_a_slope_is_run_to_rise(slope):
    assert project_of(changed(RETAINING, backfill__slope=slope)).foundations["F1"].backfill.slope == near(
        math.atan(0.5)
    )


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (changed(RETAINING, backfill__slope="1:3"), "horizontal to vertical"),
        (changed(SPREAD, bars__x="(6) #5 EW"), "each way"),
        (changed(SPREAD, loads__DL__P="1 kip"), "twice"),
        (changed(SPREAD, loads__D__P="(18,000)"), "no unit"),
    ],
)
def test_what_is_ambiguous_is_refused(table, words):
    assert words in str(problems(toml({"F1": table})))
