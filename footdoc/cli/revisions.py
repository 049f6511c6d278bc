"""The commands that issue, list, compare and recover revisions, and that upgrade a project."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from footdoc import api
from footdoc.cli import tables
from footdoc.cli.arguments import FAILED, DetailOption, NoInputsFlag, PdfPath, ProjectPath, quoted
from footdoc.errors import InputError
from footdoc.files import read_bytes, rewrite_text
from footdoc.inputs.fields import printable
from footdoc.project.formats import FORMAT
from footdoc.project.reader import locate
from footdoc.report.detail import detail_of
from footdoc.symbolic.items import Status

if TYPE_CHECKING:
    from footdoc.report.changes import Change


def archive(
    project: ProjectPath,
    revision: Annotated[str, typer.Option(metavar="R", help="Its name, such as A or 2.")],
    note: Annotated[str, typer.Option(metavar="TEXT", help="For the cover's table of revisions.")] = "",
    allow_ng: Annotated[bool, typer.Option("--allow-ng", "--force", help="Go on though a check is NG.")] = False,
    detail: DetailOption = "standard",
    no_inputs: NoInputsFlag = False,
) -> None:
    """Issue a revision in archive/R/, beside the project file."""
    from footdoc.archive import issuing
    from footdoc.submittal.assembly import Request

    loaded = api.load(project)
    request = Request(detail_of(loaded.path, detail), with_inputs=not no_inputs)
    issued = issuing.issue_revision(loaded, revision, note, request, allow_ng=allow_ng)
    print(tables.schedule(issued.results), flush=True)
    if warning := issuing.warning(loaded):
        print(warning, file=sys.stderr)
    if issued.folder:
        print(f"Archived revision {revision} in {issued.folder}.")
    else:
        print("A check is NG, so nothing was archived. Fix it, or add --allow-ng.", file=sys.stderr)
    raise typer.Exit(FAILED if issued.results.status is Status.NG else 0)


def history(
    project: ProjectPath,
    recheck: Annotated[bool, typer.Option("--recheck", help="Also compute each again, with this footdoc.")] = False,
) -> None:
    """List the revisions, and check their hashes."""
    from footdoc.archive import comparing, revision

    path = locate(project)
    if not (found := revision.revisions(path)):
        read_bytes(path)
        print("There is no revision yet. Issue one with footdoc archive.")
        return
    rows, remarks = [("Revision", "Date", "footdoc", "Status", "Hashes", "Note")], []
    for each in found:
        own, verdict = each.manifest, "DAMAGED" if each.faults else "match"
        cells = (own.date, own.footdoc, own.status, verdict, own.note) if own else ("", "", "", verdict, "")
        rows.append((each.name, *cells))
        remarks += [f"Revision {each.name}: {fault}." for fault in each.faults]
        if recheck and not each.faults:
            try:
                remarks += _table(f"Revision {each.name}, computed today", comparing.recheck(each))
            except InputError as error:
                remarks.append(f"Revision {each.name} would be refused today:\n{error}")
    same = ["Every result is the same today."] * (recheck and not remarks)
    print(printable("\n".join([*tables.aligned(rows), *remarks, *same])))
    raise typer.Exit(FAILED if remarks else 0)


def diff(
    project: ProjectPath,
    first: Annotated[str, typer.Argument(metavar="R1", help="The earlier revision.")],
    second: Annotated[str | None, typer.Argument(metavar="[R2]", help="By default, the working file.")] = None,
) -> None:
    """Show the inputs and the checks that changed."""
    from footdoc.archive import comparing

    inputs, checks = comparing.diff(locate(project), first, second)
    lines = [*_table("Inputs", inputs), *_table("Checks", checks)]
    print(printable("\n".join(lines)) if lines else "No input and no check has changed.")


def upgrade(
    project: ProjectPath,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only list what would change.")] = False,
) -> None:
    """Rewrite a project in the newest format, and list the results that change."""
    from footdoc.archive import upgrading

    loaded = api.load(project)
    found = upgrading.upgrade(loaded)
    if not found.needed:
        print(f"{loaded.path} is already in format {FORMAT}.")
        return
    if not dry_run:
        rewrite_text(loaded.path, loaded.text, found.text)
    lines = [line for title, changes in found.tables.items() for line in _table(title, changes)]
    lines += ["", "No result changes."] * (not found.sizes and not found.checks)
    ending = (
        "Nothing was written."
        if dry_run
        else f"Wrote {loaded.path} in format {FORMAT}. Issued revisions are untouched."
    )
    print(printable("\n".join([*lines, "", ending]).lstrip("\n")))


def restore(
    file: PdfPath, folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to write the project.")]
) -> None:
    """Recover the project from a PDF that footdoc made."""
    from footdoc.archive import restoring

    path = restoring.restore(file, folder)
    print(f"Wrote {path}. To compute it again, run: footdoc check {quoted(path)}")


def _table(title: str, changes: "Sequence[Change]") -> list[str]:
    rows = [(f"{each.mark} {each.key}".strip(), each.old or "-", each.new or "-") for each in changes]
    return ["", *tables.aligned([(title, "Was", "Is"), *rows])] if rows else []
