"""The routes of one job. The page holds the draft, and sends it with each request."""

import difflib
import tomllib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from flask import Flask, abort, g, request, send_file
from flask.typing import ResponseReturnValue as Reply

from footdoc.archive import revision, upgrading
from footdoc.editor import home, notes, pages, uploads
from footdoc.editor.asking import Asked, asked, edited
from footdoc.editor.jobs import Jobs, issued_name
from footdoc.editor.locks import value_at
from footdoc.editor.problems import described
from footdoc.editor.store import Store, version_of
from footdoc.editor.view import View, templates
from footdoc.errors import Problem
from footdoc.inputs.keys import keys_of
from footdoc.inputs.settings import Method
from footdoc.project.choosing import grouped, sized
from footdoc.project.reader import ProjectReader, load
from footdoc.report import resubmittal
from footdoc.report.changes import Change, State, state_of
from footdoc.report.detail import Detail
from footdoc.report.labels import label_of
from footdoc.report.project_files import files_of


@dataclass
class Job:
    file: Path

    def __post_init__(self) -> None:
        self.store, self.work, self.has_new_logo = Store(self.file), Jobs(self.file), False


def _asked() -> Asked:
    """Its tables are noted, so that a refusal can name their fields."""
    own = asked()
    with suppress(ValueError, RecursionError):
        g.tables = tomllib.loads(own.text)
    return own


def _state_now(file: Path) -> State:
    found = grouped(load(file))
    return state_of(found.project, sized(found).results(), files_of(found.project))


def add_editing(app: Flask, job: Callable[[], Job]) -> None:
    @app.get("/file")
    def opened() -> Reply:
        """With `draft`, also what was kept of the last visit."""
        found = job().store.opened()
        if "draft" not in request.args:
            return found
        if found["version"]:
            home.note_job(job().file, found["text"])
        return found | {"draft": home.draft(job().file)}

    @app.post("/view")
    def view() -> Reply:
        own, store = _asked(), job().store
        found = edited(store.path, own)
        if own.free is not None:
            unsaved = {} if version_of(found.text) == own.version else {"text": found.text, "version": own.version}
            home.keep_draft(store.path, {"free": found.free} | unsaved)
        seen = View(store.path, found.text)
        store.watched = seen.watched
        left = [described(Problem("", "", key), seen.tables) for key in seen.placeholders]
        return {
            "text": found.text,
            "stamp": store.stamp(),
            "list": list(seen.listing()),
            "results": seen.results(own.mark, Detail.SUMMARY),
            "form": pages.html(seen, own.page, own.mark, found.free, own.also) if own.form else None,
            "placeholders": seen.placeholders,
            "placeholder_names": [": ".join(filter(None, (each["mark"], each["where"]))) for each in left],
            "old_format": seen.old_format,
            "problems": seen.described(),
            "free": found.free,
            "changes": None if found.changes is None else list(map(asdict, found.changes)),
            "name": " ".join(str(value_at(seen.tables, ("project", key)) or "") for key in ("number", "name")).strip(),
        }

    @app.post("/calculation")
    def calculation() -> Reply:
        own = _asked()
        return {"html": View(job().file, own.text).results(own.mark, Detail.STANDARD)}

    @app.post("/upgrade")
    def upgrade() -> Reply:
        found = upgrading.upgrade(ProjectReader(job().file, text := _asked().text).project())
        views = View(job().file, found.text), View(job().file, text)

        def title_of(change: Change) -> str:
            checks = (each.standings[change.mark].result.checks for each in views if change.mark in each.standings)
            titles = (own[change.key].title for own in checks if change.key in own)
            return next(titles, "Overall status" if change.key == "(whole)" else label_of(change.key.split(".")))

        return {
            "html": str(
                templates().render("editor_upgrade.html", upgrade=found, keys=keys_of(Method), title_of=title_of)
            )
        }

    @app.post("/save")
    def save() -> Reply:
        own, (file, store) = _asked(), (job().file, job().store)
        before = store.read() or ""
        saved, aside = store.save(own.text, own.version, overwrite=own.force)
        if not saved:
            lines = difflib.unified_diff(
                before.split("\n"), own.text.split("\n"), "the file", "this page", n=1, lineterm=""
            )
            return {"conflict": "\n".join(lines)}, 409
        if own.free is not None:
            home.keep_draft(file, {"free": own.free})
            home.note_job(file, own.text)
            home.note_firm(file.parent, before, own.text, new_logo=job().has_new_logo)
            job().has_new_logo = False
        return {"version": version_of(own.text), "aside": aside}

    @app.post("/yield")
    def give_way() -> Reply:
        return {"aside": job().store.set_aside(_asked().text)} | job().store.opened()

    @app.post("/notes")
    def write_notes() -> Reply:
        own = _asked()
        return {"text": notes.write(job().file.parent, own.text, own.value, own.name), "version": version_of(own.value)}

    @app.post("/upload")
    def upload() -> Reply:
        kind, name, if_taken = (request.args.get(key, "") for key in ("kind", "name", "taken"))
        try:
            stored = uploads.store(job().file.parent, kind, name, request.get_data(cache=False), if_taken)
        except uploads.Taken as taken:
            return {"taken": str(taken)}, 409
        job().has_new_logo |= kind == "logo"
        return {"name": stored}


def add_output(app: Flask, job: Callable[[], Job]) -> None:
    def sent(path: Path, name: str) -> Reply:
        if not (path.is_file() and path.resolve().is_relative_to(job().file.parent.resolve())):
            abort(404)
        return send_file(path.resolve(), as_attachment="show" not in request.args, download_name=name)

    @app.post("/build")
    def build() -> Reply:
        own = _asked() if request.content_length else Asked()
        job().work.build(own.detail, own.marks)
        return job().work.state

    @app.post("/archive")
    def archive() -> Reply:
        own = _asked()
        job().work.archive(own.name, own.value, allow_ng=own.force, detail=own.detail)
        return job().work.state

    @app.get("/job")
    def progress() -> Reply:
        return job().work.state

    @app.get("/submittal.pdf")
    @app.get("/submittal.<any(xlsx, dxf):kind>")
    def made(kind: str = "pdf") -> Reply:
        return sent(*job().work.made.get(kind) or abort(404))

    @app.get("/revision.pdf")
    def issued() -> Reply:
        found = revision.named(job().file, request.args.get("name", ""))
        values = found.state.values
        info: dict[str, object] = {key: values.get(f"project.{key}", "") for key in ("number", "name")}
        return sent(found.folder / "submittal.pdf", issued_name(info, found.name))

    @app.post("/changes")
    def changes() -> Reply:
        """From the revision `name` to that in `value` or, with none, to the saved job."""
        own, file = _asked(), job().file
        old = revision.named(file, own.name).state
        inputs, checks = resubmittal.in_words(
            old, revision.named(file, own.value).state if own.value else _state_now(file)
        )
        context = {"first": own.name, "second": own.value, "inputs": inputs, "checks": checks}
        return {"html": str(templates().render("editor_changes.html", **context))}
