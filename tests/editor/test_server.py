"""The editor's forms, edits and guards, through Flask's test client."""

import tomllib

import pytest

import footdoc
from footdoc.editor import edits
from footdoc.editor.forms import PAGES, Forms, Group, Input, field_at
from footdoc.editor.locks import value_at
from footdoc.editor.server import create
from footdoc.foundations import TYPES
from footdoc.project import starter
from footdoc.units.parse import parse_quantity

from support import EXAMPLE, near, read

HEAD = starter.project_text()
AT = ("foundations", "F1")
TEXT = edits.set_loads(edits.add(HEAD, "spread", "F1"), (*AT, "loads"), [["D", "80"], ["L", "55"]])
BASE = "http://127.0.0.1:8123"


@pytest.fixture
def client(tmp_path):
    return create(tmp_path / "project.toml", "secret").test_client()


def post(client, route, **body):
    return client.post(f"{route}?key=secret", base_url=BASE, json=body)


def inputs(group):
    for item in group.usual + group.more:
        yield from inputs(item) if isinstance(item, Group) else [item] if isinstance(item, Input) else []


def added(text, kind, mark):
    text, at = edits.add(text, kind, mark), ("foundations", mark)
    for owner in [("columns", "A"), ("columns", "B")] if kind in ("combined", "strap") else [()]:
        text = edits.set_loads(text, (*at, *owner, "loads"), [["D", "5"]])
    return text


def comments(text):
    return [line.partition("# ")[2] for line in text.splitlines() if "# " in line]


@pytest.mark.parametrize("kind", TYPES)
def test_each_type_is_added_copied_renamed_and_deleted(kind):
    text = added(TEXT, kind, "New one")
    text = edits.rename(edits.copy(text, ("foundations", "New one"), "B"), ("foundations", "New one"), "A")
    found = read(text).foundations
    assert list(found) == ["F1", "A", "B"] and found["A"] == found["B"]
    text = edits.delete(edits.delete(text, ("foundations", "A")), ("foundations", "B"))
    assert tomllib.loads(text) == tomllib.loads(TEXT) and comments(text) == comments(TEXT)


@pytest.mark.parametrize("kind", TYPES)
def test_a_new_foundation_has_no_loads_and_no_soil_of_its_own(kind):
    table = repr(tomllib.loads(edits.add(HEAD, kind, "A"))["foundations"]["A"])
    assert not [key for key in ("loads", "surcharge", "soil") if key in table]


def test_a_placeholder_is_listed_until_its_value_is_typed(client):
    reply = post(
        client, "/view", text=TEXT.replace("80 kip", "70 kip"), do="set", path=["soil", "friction"], value="0.35"
    )
    assert reply.json["placeholders"] == ["soil.allowable_bearing", "soil.unit_weight"]


def test_every_field_has_help_and_gives_back_what_it_shows():
    text = (EXAMPLE / "project.toml").read_text("utf-8")
    tables = tomllib.loads(text)
    paths = [("foundations", mark) for mark in tables["foundations"]] + [(n,) for own in PAGES.values() for n in own]
    found = [each for path in paths for each in inputs(Forms(tables, "US").group(path))]
    assert all(each.help for each in found) and len(found) > 500
    for each in {each.path[-2:]: each for each in found if each.value}.values():
        typed = (text, each.path, each.value)
        after = tomllib.loads(edits.set_column(*typed) if each.redraws else edits.set_value(*typed, each.unit))
        if after != tables:
            kind, values = (
                field_at(tables, each.path).accepts.kind,
                (value_at(own, each.path) for own in (after, tables)),
            )
            assert parse_quantity(next(values), kind) == near(parse_quantity(next(values), kind), 1e-9), each.path


def test_an_edit_touches_one_value_and_a_bare_number_takes_its_unit():
    assert edits.set_value(TEXT, (*AT, "depth"), "4") == TEXT.replace('depth = "3 ft"', 'depth = "4 ft"')
    text = edits.set_value(edits.set_value(TEXT, (*AT, "concrete", "fc"), "5 ksi"), ("seismic", "sds"), "0.4")
    assert (read(text).foundations["F1"].concrete.fc, comments(text)) == (5000, comments(TEXT))
    assert "concrete" not in tomllib.loads(edits.set_value(text, (*AT, "concrete", "fc"), ""))["foundations"]["F1"]


def test_the_grid_of_loads():
    text = edits.set_loads(TEXT, (*AT, "loads"), [["D", "1,200", "", "", "", "5 kN-m"], ["", "", "", "", "", ""]])
    assert tomllib.loads(text)["foundations"]["F1"]["loads"] == {"D": {"P": "1,200 kip", "My": "5 kN-m"}}
    for rows in ([["D", "1"], ["D", "2"]], [["", "1"]]):
        with pytest.raises(edits.Refused):
            edits.set_loads(TEXT, (*AT, "loads"), rows)


def test_sizing_mends_a_footing_that_fails(tmp_path):
    text = edits.set_value(TEXT, (*AT, "length"), "3 ft")
    sized = edits.size(tmp_path / "project.toml", text, "F1")
    assert [footdoc.check(read(each)).status for each in (text, sized)] == ["NG", "OK"] and "auto" not in sized


def test_an_error_holds_back_only_its_own_foundation(client):
    text = edits.copy(TEXT, AT, "F2")
    reply = post(client, "/view", text=text, mark="F1", do="set", path=[*AT, "width"], value="8 kip").json
    assert reply["results"] is None and [each["key"] for each in reply["problems"]] == ["foundations.F1.width"]
    assert [each.get("status") for each in reply["list"]] == [None, "OK"]


def test_a_conflict_loses_neither_version(client, tmp_path):
    version = post(client, "/save", text=TEXT, version="").json["version"]
    (tmp_path / "project.toml").write_text(TEXT + "# theirs\n", "utf-8")
    reply = post(client, "/save", text=TEXT + "# mine\n", version=version)
    assert reply.status_code == 409 and "-# theirs\n+# mine" in reply.json["conflict"]
    aside = post(client, "/save", text=TEXT + "# mine\n", version=version, force=True).json["aside"]
    assert [comments((tmp_path / name).read_text("utf-8"))[-1] for name in ("project.toml", aside)] == [
        "mine",
        "theirs",
    ]


@pytest.mark.parametrize(
    ("address", "headers", "status"),
    [
        ("/?key=secret", {}, 200),
        ("/?key=secret", {"Origin": BASE}, 200),
        ("/", {}, 403),
        ("/file?key=wrong", {}, 403),
        ("/?key=secret", {"Host": "other.invalid:8123"}, 403),
        ("/?key=secret", {"Origin": "http://127.0.0.1:9"}, 403),
        ("/editor.py?key=secret", {}, 404),
        ("/../project.toml?key=secret", {}, 404),
        ("/submittal.pdf?key=secret", {}, 404),
    ],
)
def test_guards(client, address, headers, status):
    assert client.get(address, base_url=BASE, headers=headers).status_code == status


def test_large_and_malformed_requests_are_refused(client):
    assert post(client, "/view", text="#" * 11_000_000).status_code == 413
    assert post(client, "/view", text=TEXT, do="set", path=["nothing"], value="1").status_code == 400
    assert post(client, "/view", text="not toml").json["problems"]


def test_renaming_and_clearing_keep_comments_and_citations():
    text = added(TEXT, "combined", "C") + '\n[[comments]]\ncomment = "?"\nreply = "!"\nchecks = ["C.bearing", "CC"]\n'
    renamed = edits.rename(edits.rename(text, ("foundations", "C", "columns", "A"), "G1"), ("foundations", "C"), "D")
    assert renamed.count("\n") == text.count("\n") and comments(renamed) == comments(text)
    assert read(renamed).comments[0].checks == ("D.bearing", "CC")
    assert comments(edits.set_value(TEXT, (*AT, "depth"), "")) == comments(TEXT)
    dotted = '[foundations]\nF1.type = "spread" # one\nF1.length = "8 ft" # two\n'
    assert edits.rename(dotted, AT, "F2") == dotted.replace("F1", "F2")


def test_a_footing_with_a_central_band_can_be_sized():
    text = edits.size(EXAMPLE / "project.toml", (EXAMPLE / "project.toml").read_text("utf-8"), "F2")
    assert "y_outer" not in tomllib.loads(text)["foundations"]["F2"]["bars"]


def test_a_form_shows_the_defaults_of_its_own_format():
    def default(text, path):
        return next(
            each.default
            for each in inputs(
                Forms(tomllib.loads(text), "US", also=[path]).group(path[:2] if len(path) > 2 else path[:1])
            )
            if each.path == path
        )

    strap, patterned = added(HEAD, "strap", "S1"), ("foundations", "S1", "method", "pattern_live")
    old = strap.replace("format = 2", "format = 1")
    assert [default(text, ("method", "stacked_factors")) for text in (old, strap)] == ["Yes", "No"]
    assert [default(text, patterned) for text in (old, strap)] == ["No", "Yes"]


def test_any_check_that_is_left_to_others_can_be_edited():
    text = edits.set_value(TEXT, ("by_others", "torsion"), "See 4, S-501")
    assert read(text).foundations["F1"].by_others.notes == {"torsion": "See 4, S-501"}
    assert "See 4, S-501" in [each.value for each in inputs(Forms(tomllib.loads(text), "US").group(("by_others",)))]


def test_a_stem_gains_its_first_step_from_one_field():
    text = edits.set_value(
        edits.add(HEAD, "retaining_wall", "A"), ("foundations", "A", "stem", "segments", "upper", "above"), "4 ft"
    )
    assert tomllib.loads(text)["foundations"]["A"]["stem"]["segments"] == {"upper": {"above": "4 ft"}}
