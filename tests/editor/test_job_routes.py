"""Locks, errors, uploads and the choice of a job, through Flask's test client."""

import json
import re
import tomllib

import pytest

from footdoc.editor import edits, home, server, view, wording
from footdoc.editor.forms import PAGES
from footdoc.foundations import TYPES
from footdoc.project import starter

from support import EXAMPLE, ROOT

HEAD, AT, BASE = starter.project_text(), ["foundations", "F1"], "http://127.0.0.1:8123"
KEYS = re.compile(r"\b[a-z]+[._][a-z]{2,}\w*\b(?<!csv)|TOML| = \"|Line null")


class Page:
    """Holds the draft, as the editor's page does."""

    def __init__(self, file, text=HEAD):
        self.client, self.draft = server.create(file, "secret").test_client(), {"text": text, "free": {}}

    def post(self, route, query="", **options):
        return self.client.post(f"{route}?key=secret{query}", base_url=BASE, **options)

    def do(self, edit="", **body):
        reply = self.post("/view", json=self.draft | {"do": edit, "mark": "F1", "form": True} | body).json
        self.draft |= {key: reply[key] for key in self.draft if key in reply}
        return reply

    def upload(self, name, data, kind="reactions", taken=""):
        return self.client.post(
            "/upload",
            query_string={"key": "secret", "kind": kind, "name": name, "taken": taken},
            base_url=BASE,
            data=data,
        )

    @property
    def tables(self):
        return tomllib.loads(self.draft["text"])


@pytest.fixture
def page(tmp_path, monkeypatch):
    monkeypatch.setenv("FOOTDOC_HOME", str(tmp_path / "settings"))
    monkeypatch.setenv("FOOTDOC_JOBS", str(tmp_path / "jobs"))
    (tmp_path / "job").mkdir()
    found = Page(tmp_path / "job" / "project.toml")
    found.do("add", value="spread", name="F1")
    found.do("loads", path=[*AT, "loads"], rows=[["DL", "60"], ["LL", "32500#"]])
    return found


def test_size_keeps_what_was_typed_and_says_what_it_changed(page):
    page.do("set", path=[*AT, "thickness"], value="22")
    page.do("set", path=[*AT, "width"], value="5")
    changes = {each["label"]: (each["old"], each["new"]) for each in page.do("size")["changes"]}
    own = page.tables["foundations"]["F1"]
    assert (own["thickness"], own["width"]) == ("22 in", "5 ft") and not {"Thickness", "Width"} & set(changes)
    assert changes["Length"] == ("8 ft", own["length"])
    page.do("lock", path=[*AT, "thickness"])
    assert "Thickness" in [each["label"] for each in page.do("size")["changes"]]
    page.do("lock", path=AT, force=True)
    assert "Every size is locked" in page.do("size")["refused"]


def test_a_size_that_is_changed_in_the_file_is_locked_and_a_copy_keeps_its_locks(page):
    page.draft["text"] = page.draft["text"].replace('length = "8 ft"', 'length = "9 ft"')
    free = [json.loads(each)[1:] for each in page.do("copy", path=AT, name="F2")["free"]]
    assert ["F2", "width"] in free and ["F1", "length"] not in free and ["F2", "length"] not in free


def test_what_engineers_type_in_a_field(page):
    page.do("set", path=[*AT, "bars", "x"], value="(6) #5 EW")
    page.do("loads", path=[*AT, "loads"], rows=[["DL", "60"], ["WL", "(18,000) lb", "(2)"]])
    reply, own = page.do("set", path=["soil", "allowable_bearing"], value="2,500", unit="psf"), page.tables
    assert own["foundations"]["F1"]["bars"] == {"x": "(6) #5", "y": "(6) #5"} and not reply["problems"]
    assert own["foundations"]["F1"]["loads"]["W"] == {"P": "(18,000) lb", "Vx": "-2 kip"}
    assert own["soil"]["allowable_bearing"] == "2,500 psf"
    (problem,) = page.do("set", path=["soil", "allowable_bearing"], value="3", unit="psf")["problems"]
    assert "psf" in problem["words"] and "ksf" not in problem["words"]


def test_a_conflict_with_the_projects_settings_names_its_mark_and_holds_back_no_other(page):
    page.do("copy", path=AT, name="F2")
    page.do("set", path=[*AT, "depth"], value="")
    reply = page.do("set", path=["soil", "unit_weight"], value="")
    assert [(each["key"], each["marks"], each["page"]) for each in reply["problems"]] == [
        ("soil.unit_weight", ["F2"], "Soil")
    ]
    assert [each.get("status") for each in reply["list"]] == ["OK", None]
    reply = page.do("set", path=["codes", "concrete"], value="ACI 318-05")
    assert [bool(each.get("waiting")) for each in reply["list"]] == [True, False]


def words_of(html):
    return re.sub(r"<[^>]*>", " ", re.sub(r"(?s)<svg.*?</svg>", "", html)).replace("&#34;", '"')


def test_a_form_has_only_what_applies_and_no_form_has_a_key(page):
    form = page.do()["form"]
    assert form.count('class="field"') < 40 and "heel" not in form.lower() and "<svg" in form
    assert "Retaining walls" not in page.do(page="Codes", mark="")["form"]
    example = Page(EXAMPLE / "project.toml", (EXAMPLE / "project.toml").read_text("utf-8"))
    marks = {own["type"]: mark for mark, own in example.tables["foundations"].items()}
    assert set(marks) == set(TYPES) and "Retaining walls" in example.do(page="Codes", mark="")["form"]
    for where in [
        *({"mark": each} for each in marks.values()),
        *({"page": each, "mark": ""} for each in (*PAGES, "All foundations")),
    ]:
        reply = example.do(**where)
        assert not KEYS.findall(words_of(reply["form"] + (reply["results"] or ""))), where


@pytest.mark.parametrize(
    ("message", "words"),
    [
        ("it is missing. Add it.", "Give a value."),
        ("No bars run along. Add bars.y.", "No bars run along. Add “Bottom bars, along y”."),
        (
            "Give soil.modulus, or set method.pattern_live = false.",
            "Give “Elastic modulus”, or set “Pattern live load” as No.",
        ),
        ("there is no file soil.csv, e.g. in 3.5 ft.", "There is no file soil.csv, e.g. in 3.5 ft."),
    ],
)
def test_messages_are_put_in_the_forms_words(message, words):
    assert wording.plain(message) == words


def test_a_fault_is_logged_and_told_apart_from_a_refusal(page, monkeypatch, caplog):
    assert "limit is 10 MB" in page.post("/view", json={"text": "#" * 11_000_000}).json["refused"]
    assert "running now" in page.client.get("/file?key=old", base_url=BASE).json["refused"]
    assert page.post("/view", json={"do": "nothing"}).status_code == 400
    monkeypatch.setattr(edits, "set_value", lambda *_: {}["a fault"])
    reply = page.post("/view", json=page.draft | {"do": "set", "path": [*AT, "width"]})
    assert (reply.status_code, reply.json["refused"]) == (500, view.FAULT) and "a fault" in caplog.text


def test_an_upload_stays_in_the_jobs_folder_and_overwrites_nothing_unasked(page, tmp_path):
    folder = tmp_path / "job"
    assert page.upload("../../r.csv", b"one").json == page.upload("C:\\x\\r.csv", b"one").json == {"name": "r.csv"}
    assert (page.upload("R.csv", b"two").status_code, (folder / "r.csv").read_bytes()) == (409, b"one")
    assert page.upload("r.csv", b"two", taken="both").json == {"name": "r-2.csv"}
    (outside := tmp_path / "outside.csv").write_bytes(b"kept")
    (folder / "link.csv").symlink_to(outside)
    assert page.upload("link.csv", b"new", taken="replace").status_code == 200 and outside.read_bytes() == b"kept"
    for name, kind in (
        ("project.toml", "reactions"),
        ("con.csv", "reactions"),
        ("a.png", "logo"),
        ("a.pdf", "attachments"),
    ):
        assert page.upload(name, b"not that", kind).status_code == 422
    assert page.upload("big.png", bytes(10_000_001), "logo").status_code == 413
    assert sorted(each.name for each in folder.iterdir()) == ["link.csv", "r-2.csv", "r.csv"]


def test_a_table_of_combinations_is_mapped_and_its_supports_are_given_marks(page):
    rows = "".join(f"{joint},{name},Combination,90\n" for joint in "12" for name in ("D+L", "1.2D+1.6L", "C9"))
    page.upload("r.csv", f"Joint,OutputCase,CaseType,F3 (kip)\n{rows}".encode())
    page.do("file", name="reactions", value="r.csv")
    page.do("accept")
    assert page.do("combination", name="C9", value="strength")["problems"]
    assert not page.do("combination", name="C9", value="strength", factor="0.9")["problems"]
    assert page.tables["reactions"]["combinations"] == {"service": ["D+L"], "strength": ["1.2D+1.6L", {"C9": 0.9}]}
    page.do("copy", path=AT, name="F2")
    page.do("assign", value=json.dumps(AT))
    form = page.do("assign", name="2", value=json.dumps(["foundations", "F2"]), page="Reactions", mark="")["form"]
    assert [each["supports"] for each in page.tables["foundations"].values()] == [["1"], ["2"]]
    assert not KEYS.findall(words_of(form))


def test_marks_move_with_their_comments():
    text = (ROOT / "projects" / "example" / "project.toml").read_text("utf-8")
    marks = list(tomllib.loads(text)["foundations"])
    moved = edits.move(edits.move(text, marks[-1], -1), marks[0], 1)
    assert list(tomllib.loads(moved)["foundations"]) == [marks[1], marks[0], *marks[2:-2], marks[-1], marks[-2]]
    assert sorted(filter(None, moved.split("\n"))) == sorted(filter(None, text.split("\n")))


def test_only_a_project_file_that_was_listed_and_picked_is_opened(page, tmp_path):
    (tmp_path / "jobs").mkdir()
    (tmp_path / "jobs" / "other.toml").write_text('secret = "words"')
    (tmp_path / "jobs" / "shed.toml").write_text(HEAD)
    (tmp_path / "jobs" / "words.txt").write_text(HEAD)
    listing = page.post("/folders", json={})
    other, shed = listing.json["jobs"]
    assert (other["name"], shed["name"]) == ("other", "shed") and str(tmp_path) not in listing.text
    for value in (other["token"], listing.json["here"]["token"], str(tmp_path / "jobs" / "shed.toml")):
        reply = page.post("/open", json={"value": value})
        assert reply.status_code == 422 and "secret" not in reply.text
    job = page.post("/open", json={"value": shed["token"]}).json["job"]
    assert page.client.get(f"/file?key=secret&job={job}", base_url=BASE).json["text"] == HEAD
    assert page.client.get("/file?key=secret&job=0", base_url=BASE).status_code == 404


def test_a_new_job_takes_no_other_jobs_folder_and_only_the_firms_data_that_was_typed(page, tmp_path):
    page.do("set", path=["project", "firm"], value="Ours")
    page.post("/save", json=page.draft)
    home.note_firm(tmp_path, theirs := HEAD.replace('firm = ""', 'firm = "Theirs"'), theirs + "# edited")
    for _ in range(2):
        page.post("/new", json={"name": "con", "units": "SI"})
    assert sorted(each.name for each in (tmp_path / "jobs").iterdir()) == ["Job con", "Job con (2)"]
    info = tomllib.loads((tmp_path / "jobs" / "Job con" / "project.toml").read_text("utf-8"))["project"]
    assert (info["firm"], info["units"]) == ("Ours", "SI")


def test_notes_that_changed_elsewhere_are_not_overwritten(page, tmp_path):
    (tmp_path / "job" / "notes.md").write_text("Another's")
    first = page.post(
        "/notes",
        json=page.draft
        | {"value": "Mine", "name": re.search(r'data-version="(\w+)', page.do(page="Notes", mark="")["form"])[1]},
    ).json
    assert [(tmp_path / "job" / name).read_text() for name in ("notes.md", "notes-2.md")] == ["Another's", "Mine"]
    (tmp_path / "job" / "notes-2.md").write_text("Changed")
    assert (
        page.post("/notes", json={"text": first["text"], "value": "More", "name": first["version"]}).status_code == 422
    )


def test_the_server_outlasts_a_reload_but_not_its_last_page(monkeypatch):
    monkeypatch.setattr(server.time, "monotonic", lambda: 0.0)
    visits = server.Visits()
    visits.note(closed=True)
    assert [visits.are_over(now) for now in (70, 100)] == [False, True]
    visits.note(closed=False)
    assert not visits.are_over(3600)


def with_table(page, name, text):
    assert page.upload(name, text.encode()).json == {"name": name}
    page.do("file", name="reactions", value=name)


def test_grouping_again_never_drops_what_was_typed_on_a_mark(page):
    with_table(page, "r.csv", "Joint,Case,Fx (kip),Fy (kip),Fz (kip)\n1,DEAD,0,0,20\n2,DEAD,0,0,200\n")
    page.do("accept")
    page.do("loads", path=[*AT, "loads"], rows=[])
    page.do("group", marks=["F1"], value="2")
    first, second = marks = list(page.tables["foundations"])
    assert "refused" not in page.do("group", marks=marks, value="2")
    page.do("loads", path=["foundations", second, "loads"], rows=[["D", "40"]])
    page.do("set", path=["foundations", second, "thickness"], value="30")
    refused = page.do("group", marks=marks, value="2")["refused"]
    assert all(each in refused for each in (first, second, "typed loads", "thickness"))
    assert page.tables["foundations"][second]["loads"] == {"D": {"P": "40 kip"}}


def test_size_lists_whatever_it_removes(page):
    page.do("set", path=[*AT, "length"], value="12")
    page.do("set", path=[*AT, "width"], value="5")
    page.do("set", path=[*AT, "bars", "y_outer"], value="4 #6")
    assert "4 #6" in [each["old"] for each in page.do("size")["changes"]]


def test_another_table_does_not_take_the_last_ones_units_or_axis(page):
    with_table(page, "first.csv", "Joint,Case,Fx,Fy,Fz\n1,DEAD,0,20000,0\n")
    for key, value in (("force_unit", "lb"), ("up", "y")):
        page.do("set", path=["reactions", key], value=value)
    page.do("file", name="reactions", value="first.csv")
    assert page.tables["reactions"]["force_unit"] == "lb"
    with_table(page, "second.csv", "Joint,Case,Fx,Fy,Fz\n1,DEAD,0,20,0\n")
    assert not {"force_unit", "up"} & set(page.tables["reactions"])


def test_a_footing_that_size_left_plain_gets_bars_when_it_needs_them(page):
    page.do("loads", path=[*AT, "loads"], rows=[["D", "5"]])
    page.do("size")
    assert page.tables["foundations"]["F1"]["bars"] == "none"
    page.do("loads", path=[*AT, "loads"], rows=[["D", "300"]])
    assert page.do("size")["list"][0]["status"] == "OK" and "#" in page.tables["foundations"]["F1"]["bars"]["x"]
