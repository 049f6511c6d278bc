"""What a submittal says about those before it: the list of changes, and the replies to comments."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import PurePosixPath

from markupsafe import Markup

from footdoc.inputs.fields import nearest
from footdoc.project.model import Project
from footdoc.project.reader import ProjectReader
from footdoc.project.results import Results
from footdoc.report import change_bars, changes
from footdoc.report.changes import Change, State
from footdoc.report.document import Part
from footdoc.report.labels import label_of
from footdoc.report.sheets import anchor_of
from footdoc.report.templating import Templates

_MAX_LISTED = 400
_FILE_KEYS = ("project.logo", "project.notes", "project.attachments", "reactions.file")
"""They hold only the names of files. A change to a file has a row of its own."""


@dataclass(frozen=True)
class Issue:
    """One row of the cover's table of revisions."""

    revision: str
    date: str
    note: str


@dataclass(frozen=True)
class Baseline:
    """The last revision. `rows` are digests of what each part printed, by its anchor."""

    state: State
    detail: str
    rows: Mapping[str, Container[str]]
    layout: int = change_bars.LAYOUT


@dataclass(frozen=True)
class Past:
    """A project's issued revisions. With issues but no `baseline`, the last of them is damaged."""

    issues: Sequence[Issue] = ()
    baseline: Baseline | None = None


def with_bars(parts: Sequence[Part], past: Past, now: State, detail: str, revision: str) -> list[Part]:
    if not (last := past.baseline):
        return list(parts)
    if last.layout == change_bars.LAYOUT:
        steps = last.detail == detail
        return [change_bars.marked(each, last.rows.get(each.anchor, ()), revision, steps=steps) for each in parts]
    changed, before = (
        changes.of_checks(last.state.results, now.results, amounts=True),
        last.state.results["foundations"],
    )

    def checks_of(mark: str) -> set[str]:
        if mark in before:
            return {each.key for each in changed if each.mark == mark}
        return set(now.results["foundations"].get(mark, {}).get("checks", ()))

    return [change_bars.with_checks_marked(each, checks_of(each.mark), revision) for each in parts]


def changes_part(templates: Templates, past: Past, now: State, left_out: Sequence[str]) -> Part:
    """The sheet that lists what changed. `left_out` are the marks that an extract does not hold."""
    inputs, checks = in_words(past.baseline.state, now, left_out) if past.baseline else ([], [])
    since = past.issues[-1].revision
    lists = {"inputs": inputs, "checks": checks, "most": _MAX_LISTED}
    by_row = bool(past.baseline and past.baseline.layout == change_bars.LAYOUT)
    body = templates.render("changes.html", since=since, damaged=not past.baseline, by_row=by_row, **lists)
    return Part("changes", "Changes", f"Changes since revision {since}", body, "Changes")


def in_words(old: State, now: State, left_out: Sequence[str] = ()) -> tuple[list[Change], list[Change]]:
    """The inputs that changed, and the checks, under their labels and titles."""
    hidden = tuple(f"foundations.{mark}." for mark in left_out)
    marks = {*old.results["foundations"], *now.results["foundations"]}
    inputs = [each for each in changes.of_inputs(old, now) if not each.key.startswith(hidden)]
    checks = [each for each in changes.of_checks(old.results, now.results) if each.mark not in left_out]
    titles = {
        (mark, name): check["title"]
        for results in (old.results, now.results)
        for mark, found in results["foundations"].items()
        for name, check in found["checks"].items()
    }
    return (
        [_in_words(each, marks) for each in inputs if each.key not in _FILE_KEYS],
        [replace(each, key=titles.get((each.mark, each.key), "Overall status")) for each in checks],
    )


def _in_words(change: Change, marks: Iterable[str]) -> Change:
    """A change to an input, under its mark and its label in place of its key."""
    key = change.key
    if key.startswith("file "):
        states = ("As issued" if change.old else "", "Revised" if change.old and change.new else change.new and "Added")
        return Change("", f"Document: {PurePosixPath(key.removeprefix('file ')).stem}", *states)
    if key.startswith("support "):
        return replace(change, key="Support " + ", ".join(key.removeprefix("support ").rsplit(".", 2)))
    mark = max((each for each in marks if key.startswith(f"foundations.{each}.")), key=len, default="")
    old, new = ({"true": "Yes", "false": "No"}.get(each, each) for each in (change.old, change.new))
    return Change(mark, label_of(key.removeprefix(f"foundations.{mark}.").split(".")), old, new)


def responses_part(templates: Templates, project: Project, results: Results) -> Part:
    cited = [
        [_cited(project, results, place, name) for name in each.checks] for place, each in enumerate(project.comments)
    ]
    render = partial(_responses, templates, project, cited)
    return Part("responses", "Responses", "Responses to comments", render({}), "Responses", citing=render)


def _cited(project: Project, results: Results, place: int, name: str) -> tuple[str, tuple[str, ...]]:
    """The words for a check that a comment cites, and the anchors at which to look for it."""
    marks = [mark for mark in project.foundations if name == mark or name.startswith(f"{mark}.")]
    mark = max(marks, key=len, default="")
    found, check = results.foundations.get(mark), name[len(mark) + 1 :]
    if mark and not found:
        return f"{mark} (not in this extract)", ()
    if found and not check:
        return mark, (anchor_of(mark),)
    if found and check in found.checks:
        return f"{mark}, {found.checks[check].title}", (f"{anchor_of(mark)}-{check}", anchor_of(mark))
    meant = nearest(name, [f"{mark}.{each}" for each in found.checks] if found else project.foundations)
    advice = f'Did you mean "{meant}"?' if meant else 'Write a mark and a check, as in "F1.punching".'
    raise ProjectReader(project.path, project.text).error(
        [(("comments", place, "checks"), f'there is no "{name}". {advice}')]
    )


def _responses(
    templates: Templates,
    project: Project,
    cited: Sequence[Sequence[tuple[str, tuple[str, ...]]]],
    pages: Mapping[str, str],
) -> Markup:
    rows = []
    for number, (comment, own) in enumerate(zip(project.comments, cited, strict=True), 1):
        links = []
        for words, anchors in own:
            anchor = next((each for each in anchors if each in pages), anchors[0] if anchors else "")
            links.append({"words": words, "anchor": anchor, "page": pages.get(anchor, "")})
        rows.append(
            {"number": comment.number or number, "comment": comment.comment, "reply": comment.reply, "links": links}
        )
    return templates.render("responses.html", rows=rows)
