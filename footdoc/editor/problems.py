"""A project's errors as the page shows them: in the form's words, with the marks and the page that each concerns."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from footdoc.editor import labels
from footdoc.editor.forms import PAGES
from footdoc.editor.wording import plain
from footdoc.errors import InputError, Problem

_OTHER_PAGES = {"comments": "Comments", "project.notes": "Notes", "project.attachments": "Notes"}
_OPTIONS = {"--revision": "Revision", "--note": "Description"}


def described(problem: Problem, tables: Mapping[str, Any], marks: Sequence[str] = ()) -> dict[str, Any]:
    """`marks` are those that bring about an error in one of the project's own settings."""
    key, every = problem.key, tables.get("foundations")
    owners = [
        each for each in (every if isinstance(every, dict) else ()) if f"{key}.".startswith(f"foundations.{each}.")
    ]
    mark = max(owners, key=len, default="")
    rest = re.sub(r"\[\d+\]", "", key.removeprefix(f"foundations.{mark}")).strip(".")
    path = ("foundations", mark) * bool(mark) + tuple(rest.split(".") if rest else ())
    page = _OTHER_PAGES.get(rest) or next((name for name, own in PAGES.items() if path[:1] and path[0] in own), "")
    where = _OPTIONS.get(key) or (labels.whole_label(path, tables) if path else "")
    if number := re.match(r"comments\[(\d+)\]", key):
        page, where = "Comments", f"Comment {number[1]}"
    elif not key and Path(problem.file).suffix.lower() not in ("", ".toml"):
        where = Path(problem.file).name + f", line {problem.line}" * bool(problem.line)
    elif not key and problem.line:
        where = f"The job's file was edited by hand, and its line {problem.line} needs a text editor"
    in_psf = path[-1:] != ("modulus",)
    return {
        "key": key,
        "message": problem.message,
        "line": problem.line,
        "words": plain(problem.message, in_psf=in_psf),
        "where": where,
        "mark": mark,
        "marks": list(marks) if not mark else [],
        "page": "" if mark else page,
    }


def in_words(error: Exception, tables: Mapping[str, Any]) -> str:
    """A refusal, with no key and no path."""
    if not isinstance(error, InputError):
        return plain(re.sub(r"(?:[A-Za-z]:)?[/\\][^:\n]*[/\\](?=[^/\\]+:)", "", str(error)))
    found = (described(each, tables) for each in error.problems[:8])
    return "\n".join(": ".join(filter(None, (each["mark"], each["where"], each["words"]))) for each in found)
