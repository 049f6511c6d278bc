"""The middle of the editor: a foundation's form, or one of the job's pages."""

from collections import Counter
from collections.abc import Callable, Container
from contextlib import suppress
from functools import cache
from itertools import chain
from pathlib import PurePosixPath
from typing import Any

from footdoc.archive import revision
from footdoc.editor import comments, labels, notes, reactions, topics, uploads
from footdoc.editor.edits import system_of
from footdoc.editor.forms import PAGES, Forms, Grid, Group, identity
from footdoc.editor.locks import value_at
from footdoc.editor.refusals import Malformed
from footdoc.editor.store import version_of
from footdoc.editor.view import View, templates
from footdoc.editor.wording import plain
from footdoc.errors import InputError
from footdoc.files import inside
from footdoc.plan.ratios import rated
from footdoc.report.figures import foundation_plan, signs
from footdoc.report.pictures import picture
from footdoc.symbolic.dependence import KeyPath
from footdoc.symbolic.items import Status
from footdoc.units.display import format_number, format_ratio, format_unit
from footdoc.units.kinds import FORCE

_MAX_SUPPORTS = 400
Context = dict[str, Any]


def html(view: View, page: str, mark: str, free: Container[str] = (), also: Container[KeyPath] = ()) -> str:
    is_mark, forms = mark in view.marks, Forms(view.tables, system_of(view.tables), free, also)
    paths = [("foundations", mark)] if is_mark else [(name,) for name in PAGES.get(page, ())]
    groups: list[Group] = []
    with suppress(Malformed):  # its type is missing or unknown, which is among the problems
        groups = [
            forms.group(each)
            for each in paths
            if view.tables and (each[0] in view.tables or topics.applies(each, view.tables))
        ]
    name, context = _PAGES.get("" if is_mark else page, ("form", lambda _: {}))
    return str(
        templates().render(
            f"editor_{name}.html",
            groups=groups,
            identity=identity,
            unit_words=format_unit,
            is_group=lambda item: isinstance(item, Group),
            is_grid=lambda item: isinstance(item, Grid),
            uploads=uploads.KINDS,
            case_names=reactions.CASE_NAMES,
            sketch=cache(signs.sketch),
            kind=labels.TYPE_NAMES.get(str(value_at(view.marks, (mark, "type"))), "") if is_mark else "",
            **context(view),
        )
    )


def _project(view: View) -> Context:
    name, logo = value_at(view.tables, ("project", "logo")), ""
    with suppress(InputError):
        if isinstance(name, str) and name and (path := inside(view.file.parent, name)):
            logo = picture(path, "project.logo")
    return {"logo": logo, "has_logo": bool(name)}


def _job(view: View) -> Context:
    rows = []
    for mark, table in view.marks.items():
        own = view.standings.get(mark)
        served = view.project.foundations[mark].served if own and view.project else ()
        kind = labels.TYPE_NAMES.get(str(value_at(table, ("type",))), "")
        rows.append({"mark": mark, "kind": kind, "own": own, "supports": [each.name for each in served]})
    results = {mark: each.result for mark, each in view.standings.items()}
    plan = list(rated([each for each in view.plan if each.mark in results], results, view.clashes))
    views = foundation_plan.views(plan, system_of(view.tables)) if plan else ()
    return {"rows": rows, "notices": view.notices(), "views": views}


def _reactions(view: View) -> Context:
    own, system = value_at(view.tables, ("reactions",)), system_of(view.tables)
    found = reactions.survey_of(view.file.parent, view.tables) if isinstance(own, dict) else None
    context: Context = {"own": own if isinstance(own, dict) else None, "found": found, "unit": FORCE.unit(system)}
    if not (found and isinstance(own, dict)):
        return context
    is_listed = "combinations" in own or (not own.get("cases") and "combinations" in found.keys)
    takers, served = reactions.takers(view.tables), reactions.served(view.tables, found.supports)
    taker_of = {name: path for path, names in served.items() for name in names}
    at_supports = {name: each for one in view.standings.values() for name, each in one.result.supports.items()}
    names = list((reactions.combinations if is_listed else reactions.cases)(view.tables, found))
    read = view.project and view.project.reactions
    return context | {
        "is_listed": is_listed,
        "names": names,
        "has_proposals": any(each.proposed and not each.chosen for each in names),
        "totals": {
            name: [format_number(FORCE.shown(each, system), 5) for each in total] if total else ["–"] * 3
            for name, total in found.totals.items()
        },
        "notices": list(map(plain, read.notices if read and read.supports else found.notices)),
        "takers": {identity(path): name for path, name in takers.items()},
        "marks": [name for path, name in takers.items() if len(path) == 2],
        "uncovered": [name for name in found.supports if name not in taker_of],
        "repeated": [name for name, count in Counter(chain(*served.values())).items() if count > 1],
        "supports": [
            (
                name,
                identity(taker_of[name]) if name in taker_of else "",
                "" if not (worst := at_supports.get(name)) or worst.ratio is None else format_ratio(worst.ratio),
            )
            for name in found.supports[:_MAX_SUPPORTS]
        ],
    }


def _notes(view: View) -> Context:
    attached, words = value_at(view.tables, ("project", "attachments")) or [], ""
    with suppress(InputError):
        words = notes.read(view.file.parent, view.tables)
    names = [str(each) for each in (attached if isinstance(attached, list) else [attached])]
    return {
        "words": words,
        "version": version_of(words),
        "attachments": {each: PurePosixPath(each).name for each in names},
    }


def _comments(view: View) -> Context:
    checks = {
        mark: {mark: "The whole calculation"}
        | {
            f"{mark}.{name}": each.title
            for name, each in own.result.checks.items()
            if each.status is not Status.NOT_APPLICABLE
        }
        for mark, own in view.standings.items()
    }
    titles = {
        f"{mark}.{name}": f"{mark}, {each.title}"
        for mark, own in view.standings.items()
        for name, each in own.result.checks.items()
    }
    titles |= {mark: mark for mark in view.marks}
    rows = [
        {key: str(each.get(key, "")) for key in ("number", "comment", "reply")}
        | {"cited": {name: titles.get(name) or f"{name}: no longer there" for name in comments.cited(each)}}
        for each in comments.of(view.tables)
    ]
    return {"comments": rows, "checks": checks}


def _submittal(view: View) -> Context:
    try:
        found = revision.revisions(view.file)
        rows = [{"name": each.name, "own": each.manifest, "is_damaged": bool(each.faults)} for each in found]
    except InputError as error:
        return {"revisions": [], "fault": plain(error.problems[0].message)}
    return {"revisions": rows, "fault": ""}


_PAGES: dict[str, tuple[str, Callable[[View], Context]]] = {
    "Project": ("project", _project),
    "Reactions": ("reactions", _reactions),
    "All foundations": ("job", _job),
    "Notes": ("notes", _notes),
    "Comments": ("comments", _comments),
    "Submittal": ("submittal", _submittal),
}
OUTPUT_PAGES = ("Notes", "Comments", "Submittal")
