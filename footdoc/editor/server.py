"""The editor's server: its pages, the choice of a job, and when it stops."""

import secrets
import socket
import threading
import time
from pathlib import Path

from flask import Flask, Response, abort, request
from flask.typing import ResponseReturnValue as Reply
from werkzeug.serving import BaseWSGIServer, make_server

from footdoc import shipped
from footdoc.editor import folders, guard, home, jobs
from footdoc.editor.asking import asked
from footdoc.editor.forms import PAGES
from footdoc.editor.guard import HOST
from footdoc.editor.job_routes import Job, add_editing, add_output
from footdoc.editor.labels import TYPE_NAMES
from footdoc.editor.pages import OUTPUT_PAGES
from footdoc.editor.store import Store
from footdoc.editor.view import templates
from footdoc.errors import refuse
from footdoc.foundations import TYPES
from footdoc.report.fonts import FAMILY, font_faces
from footdoc.version import __version__

_SCRIPTS = {"editor": ("common", "draft", "form", "paste", "actions"), "home": ("common", "home")}
_AFTER_CLOSING, _WITH_NO_WORD = 90, 12 * 3600
"""In seconds. A browser lets a tab that is hidden speak only once a minute, and one that sleeps not at all."""


class Visits:
    """Tells when the last page has gone."""

    def __init__(self) -> None:
        self._last, self._closed = time.monotonic(), False

    def note(self, *, closed: bool) -> None:
        self._last, self._closed = time.monotonic(), closed

    def are_over(self, now: float) -> bool:
        return now - self._last > (_AFTER_CLOSING if self._closed else _WITH_NO_WORD) and not jobs.is_busy()


def create(file: Path | None, key: str, visits: Visits | None = None) -> Flask:
    """A request names its job, or else means the one in `file`. With neither, the page is the list of recent jobs."""
    app, listed = Flask(__name__, static_folder=None), folders.Folders()
    opened = {home.id_of(file): Job(file)} if file else {}
    guard.guard(app, key)

    def job() -> Job:
        wanted = request.args.get("job") or (home.id_of(file) if file else "")
        if wanted not in opened:
            folders.checked_job(path := Path((home.recent().get(wanted) or abort(404))["file"]))
            opened.setdefault(wanted, Job(path))
        return opened[wanted]

    def chosen(path: Path) -> Reply:
        home.note_job(path, folders.checked_job(path))
        opened.setdefault(home.id_of(path), Job(path))
        return {"job": home.id_of(path)}

    @app.before_request
    def note_visit() -> None:
        if visits:
            visits.note(closed=request.path == "/closed")

    @app.get("/")
    def page() -> Reply:
        if not (file or "job" in request.args):
            return recent_jobs()
        types = {kind: TYPE_NAMES.get(kind, kind) for kind in TYPES}
        context = {"pages": list(PAGES), "output_pages": OUTPUT_PAGES, "types": types, "job": home.id_of(job().file)}
        return str(templates().render("editor.html", key=key, **context))

    @app.get("/jobs")
    def recent_jobs() -> Reply:
        recent = {
            name: each | {"is_unsaved": "text" in home.draft(Path(each["file"]))}
            for name, each in home.recent().items()
        }
        return str(templates().render("editor_home.html", key=key, recent=recent, version=__version__))

    @app.get("/home.js")
    def script(name: str = "home") -> Reply:
        parts = ((shipped.TEMPLATES / "editor" / f"{each}.js").read_text("utf-8") for each in _SCRIPTS[name])
        return Response("\n".join(['"use strict";', *parts]), mimetype="text/javascript")

    @app.get("/editor.<any(js, css):kind>")
    def script_or_styles(kind: str) -> Reply:
        if kind == "js":
            return script("editor")
        shared = (templates().render(name, paper="Letter", family=FAMILY) for name in ("tables.css", "report.css"))
        own = (shipped.TEMPLATES / "editor" / "editor.css").read_text("utf-8")
        return Response("".join([font_faces(""), *shared, own]), mimetype="text/css")

    @app.post("/folders")
    def folder() -> Reply:
        return listed.listing(asked().value)

    @app.post("/open")
    def open_job() -> Reply:
        own = asked()
        return chosen(
            listed.path(own.value) if own.value else Path((home.recent().get(own.name) or abort(404))["file"])
        )

    @app.post("/new")
    def new_job() -> Reply:
        own = asked()
        parent = listed.path(own.path[0]) if own.path else folders.jobs_folder()
        return chosen(folders.new_job(parent, own.name, own.value, own.units))

    @app.route("/<any(closed, here):_>", methods=["POST"])
    def noted(_: str) -> Reply:
        return {}

    @app.get("/log.txt")
    def log() -> Reply:
        path = Path(guard.log_file())
        return Response(path.read_bytes() if path.is_file() else b"No fault has been logged.", mimetype="text/plain")

    add_editing(app, job)
    add_output(app, job)
    return app


def listen(project: Path | None, port: int, *, until_closed: bool = False) -> tuple[BaseWSGIServer, str]:
    """A server on this machine alone, and its address. A folder with no project gets one at the first save."""
    file = None
    if project:
        file = project if project.suffix.lower() == ".toml" and not project.is_dir() else project / "project.toml"
        if file.parent.exists() and not file.parent.is_dir():
            raise refuse(project, "this is not a project. Name a .toml file or a folder.")
        Store(file).read()
    guard.start_log()
    try:
        listening = socket.create_server((HOST, port))
    except (OSError, OverflowError):
        raise refuse(
            project or "footdoc serve", f"port {port} is in use or not allowed. Leave --port out.", "--port"
        ) from None
    key, visits = secrets.token_urlsafe(24), Visits()
    with listening:
        app = create(file, key, visits)
        server = make_server(HOST, listening.getsockname()[1], app, threaded=True, fd=listening.fileno())
    threading.Thread(target=font_faces, args=("",), daemon=True).start()
    if until_closed:
        threading.Thread(target=_stop_after, args=(visits, server), daemon=True).start()
    return server, f"http://{HOST}:{server.port}/?key={key}"


def _stop_after(visits: Visits, server: BaseWSGIServer) -> None:
    """It asks twice, since a computer that wakes from sleep has heard from no page yet."""
    quiet = 0
    while quiet < 2:
        time.sleep(5)
        quiet = quiet + 1 if visits.are_over(time.monotonic()) else 0
    server.shutdown()
