"""Who may use the editor, and what it answers when a request fails."""

import logging
import secrets
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from tomllib import TOMLDecodeError

from flask import Flask, Response, abort, g, request
from flask.typing import ResponseReturnValue as Reply
from werkzeug.exceptions import HTTPException

from footdoc.editor import home, uploads
from footdoc.editor.problems import in_words
from footdoc.editor.refusals import Malformed, Refused
from footdoc.editor.view import FAULT
from footdoc.errors import InputError, MachineError
from footdoc.files import SIZE_LIMIT

HOST = "127.0.0.1"
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; img-src data:; "
    "font-src data:; frame-ancestors 'none'; form-action 'none'; base-uri 'none'"
)
_HEADERS = {"Referrer-Policy": "same-origin", "X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
_MALFORMED = "footdoc did not understand this page's request. Reload the page."


def log_file() -> str:
    return str(home.folder() / "editor.log")


def start_log() -> None:
    """Faults go to a file, since there may be no terminal, and to the terminal if there is one."""
    log = logging.getLogger("footdoc")
    handlers: list[logging.Handler] = [logging.StreamHandler()]
    with suppress(OSError):
        home.folder().mkdir(parents=True, exist_ok=True)
        handlers.append(RotatingFileHandler(log_file(), maxBytes=500_000, backupCount=1, encoding="utf-8", delay=True))
    for each in handlers:
        each.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    log.handlers = handlers
    logging.getLogger("werkzeug").setLevel(logging.WARNING)  # its log would show the key


def guard(app: Flask, key: str) -> None:
    @app.before_request
    def admit() -> None:
        """Another site cannot know the key, and cannot reach the editor under a name of its own."""
        port = request.environ["SERVER_PORT"]
        hosts, host = (f"{HOST}:{port}", f"localhost:{port}"), request.headers.get("Host")
        if host not in hosts or request.headers.get("Origin") not in (None, f"http://{host}"):
            abort(403, "footdoc answers only its own page, on this computer.")
        if not secrets.compare_digest(request.args.get("key", "").encode(), key.encode()):
            abort(403, "This page is not from the footdoc that is running now. Use the page that it opened.")
        kind = uploads.KINDS.get(request.args.get("kind", "")) if request.path == "/upload" else None
        request.max_content_length = limit = kind.limit if kind else SIZE_LIMIT
        if (request.content_length or 0) > limit:
            abort(413)

    @app.after_request
    def harden(response: Response) -> Response:
        """A browser's PDF viewer does not start under the page's policy."""
        is_pdf = response.mimetype == "application/pdf"
        response.headers.update(_HEADERS | {"Content-Security-Policy": "frame-ancestors 'none'" if is_pdf else _POLICY})
        return response

    @app.errorhandler(Exception)
    def explain(error: Exception) -> Reply:
        words, status = _explained(error)
        return (
            (words, status, {"Content-Type": "text/plain; charset=utf-8"})
            if _is_visited()
            else ({"refused": words}, status)
        )


def _is_visited() -> bool:
    return request.method == "GET" and "text/html" in request.headers.get("Accept", "")


def _explained(error: Exception) -> tuple[str, int]:
    if isinstance(error, Refused | InputError | MachineError):
        return in_words(error, g.get("tables", {})), 422
    if isinstance(error, TOMLDecodeError):
        return "The job's file was edited by hand, and cannot be read. Mend it in a text editor.", 400
    if isinstance(error, Malformed):
        return _MALFORMED, 400
    if not isinstance(error, HTTPException):
        logging.getLogger("footdoc").error("%s %s", request.method, request.path, exc_info=error)
        return FAULT, 500
    known = {
        403: error.description or "",
        404: "There is no such page or file. If it was a PDF, build it again.",
        413: f"That is too large. The limit is {(request.max_content_length or 0) // 1_000_000} MB.",
    }
    return known.get(error.code or 0, _MALFORMED), error.code or 400
