import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import footdoc

from support import SPREAD, changed, checks, problems, read, toml

TEXT = toml({"F1": SPREAD}, project__name="Café – bâtiment")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_files_as_windows_editors_save_them(tmp_path, encoding, ending):
    (tmp_path / "project.toml").write_bytes(TEXT.replace("\n", ending).encode(encoding))
    found, clean = footdoc.load(tmp_path), read(TEXT)
    assert (found.info, found.foundations) == (clean.info, clean.foundations)


@pytest.mark.parametrize("bars", ["(10) #8", "10-#8", "10#8", "10 No. 8", "#8 @ 12 in", '#8@12" o.c.'])
def test_bars_as_engineers_type_them(bars):
    assert checks(bars__x=bars)["minimum_steel.x.bottom"].capacity.value == pytest.approx(7.9)


def test_all_errors_are_reported_at_once_each_with_its_line():
    table = changed(SPREAD, thickness=None, thikness="24 in", length=10, bars__x="10 #12")
    text = toml({"F1": table}, concrete__fc="4000 ksi")
    found = {problem.key: problem for problem in problems(text)}
    assert list(found) == ["concrete.fc", "foundations.F1.length", "foundations.F1.bars.x", "foundations.F1.thikness"]
    for key, problem in found.items():
        assert key.removesuffix(".x").rpartition(".")[2] in text.splitlines()[problem.line - 1]
    assert 'Did you mean "thickness"?' in found["foundations.F1.thikness"].message


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"codes__concrete": "ACI 318-25"}, "codes.concrete", "not covered yet"),
        ({"codes": {"building": "IBC 2024", "loads": "ASCE 7-16"}}, "codes.loads", "adopts ASCE 7-22"),
        ({"steel__fy": "60 psi"}, "steel.fy", "outside the range"),
        ({"steel__fy": "100 ksi", "codes__concrete": "ACI 318-14"}, "steel.fy", "at most 80 ksi"),
        ({"concrete__fc": "2000 psi"}, "concrete.fc", "outside the range"),
        ({"width": "10 kip"}, "width", "is a force"),
        ({"width": "10 in"}, "width", "smaller than its column"),
        ({"depth": "1 ft"}, "depth", "less than the thickness"),
        ({"column__offset_y": "5 ft"}, "column.offset_y", "overhangs"),
        ({"loads__Q": {"P": "1 kip"}}, "loads.Q", "no such load case"),
        ({"loads": {}}, "loads", "no load"),
        ({"fc": "4 ksi"}, "fc", "write concrete.fc"),
        ({"type": "spred"}, "type", "not one of the choices"),
    ],
)
def test_an_error_names_its_key_and_its_cure(changes, key, words):
    found = problems(toml({"F1": changed(SPREAD, **changes)}))[0]
    assert found.key == f"foundations.F1.{key}"
    assert words in found.message


def test_several_lines_of_bad_toml_are_each_explained():
    text = TEXT.replace('length = "10 ft"', "length = 10 ft").replace('width = "10 ft"', "width = “10 ft”")
    assert [("quotes" in each.message, each.key) for each in problems(text)] == [(True, "length"), (True, "width")]


def test_a_newer_format_is_refused():
    assert "Upgrade" in problems(TEXT.replace("format = 1", "format = 3"))[0].message


def test_size_limits(tmp_path):
    (tmp_path / "project.toml").write_text(TEXT + "#" * 10_000_001)
    with pytest.raises(footdoc.InputError, match="over 10 MB"):
        footdoc.load(tmp_path)
    assert "5,001 foundations" in problems("".join(f"[foundations.F{n}]\n" for n in range(5001)))[0].message


def test_notes_outside_the_folder_are_refused():
    assert "outside the project's folder" in problems(toml({"F1": SPREAD}, project__notes="../notes.md"))[0].message


KEYS = (
    "type length thickness depth column column__length column__dowels bars bars__x loads loads__D loads__D__P hooks__x"
)
KEYS += " soil soil__friction codes codes__building combinations__service method__self_weight effective_depth__x"
JUNK = st.recursive(
    st.one_of(st.integers(-(2**63), 2**63 - 1), st.booleans(), st.text("0159 .-/#@'\"inftkpDL", max_size=9)),
    lambda inner: st.one_of(st.lists(inner, max_size=2), st.dictionaries(st.sampled_from("xDP"), inner, max_size=2)),
    max_leaves=3,
)


@pytest.mark.parametrize("key", KEYS.split())
@given(JUNK)
def test_any_value_is_either_refused_or_checked(key, value):
    try:
        results = footdoc.check(read(toml({"F1": changed(SPREAD, **{key: value})})))
    except footdoc.InputError as error:
        assert all(problem.key and problem.line for problem in error.problems)
    else:
        assert json.loads(results.to_json())["status"] in ("OK", "NG", "NOT CHECKED")


def test_units_spelled_loosely_still_select_their_defaults():
    assert read(toml({"F1": SPREAD}, project__units="ｓｉ ")).foundations["F1"].concrete.cover == pytest.approx(
        75 / 25.4
    )
