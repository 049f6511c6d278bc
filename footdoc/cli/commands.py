"""The commands."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from footdoc import api
from footdoc.cli import reactions, revisions, soil, tables
from footdoc.cli.arguments import DetailOption, JsonFlag, NoInputsFlag, PdfPath, ProjectPath, quoted
from footdoc.cli.exits import FAILED, MACHINE_LACKS, stop
from footdoc.errors import MachineError
from footdoc.foundations import DEFAULT_TYPE
from footdoc.inputs.fields import listed
from footdoc.project import starter
from footdoc.project.results import Results
from footdoc.symbolic.items import Status
from footdoc.version import __version__

_MEMORY_FOR_NUMPY = 150_000_000

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None, no_args_is_help=True)


def _version(asked: bool) -> None:
    if asked:
        print(f"footdoc {__version__}")
        raise typer.Exit


@app.callback()
def _footdoc(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_version, is_eager=True)
    ] = False,
) -> None:
    """Foundation calculations to ACI 318, ASCE 7 and the IBC, from a project file to a permit PDF.

    Exit status: 0 nothing fails; 1 a check or a comparison fails; 2 bad input; 3 the machine lacks something;
    4 a fault in footdoc.
    """


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the new project.")],
    kind: Annotated[str, typer.Option("--type", metavar="T", help="The type of its first foundation.")] = DEFAULT_TYPE,
) -> None:
    """Write a commented project that builds as it is."""
    path = starter.write(folder, kind)
    print(f"Wrote {path}. Edit it, then run: footdoc build {quoted(folder)}")


@app.command()
def check(
    project: ProjectPath,
    as_json: JsonFlag = False,
) -> None:
    """Print one row for each check."""
    results = api.check(project)
    if as_json:
        print(results.to_json(), end="")
    else:
        print(tables.checks(results))
    _finish(results)


@app.command()
def build(
    project: ProjectPath,
    output: Annotated[Path | None, typer.Option(metavar="DIR", help="By default output/<project>/.")] = None,
    detail: DetailOption = "standard",
    only: Annotated[
        list[str] | None, typer.Option(metavar="MARK", help="Only this foundation; may be repeated.")
    ] = None,
    no_inputs: NoInputsFlag = False,
) -> None:
    """Write submittal.pdf, submittal.html, results.json, schedule.xlsx and foundations.dxf."""
    bytes(_MEMORY_FOR_NUMPY)  # a MemoryError now, since NumPy's OpenBLAS exits with 1 if it cannot load
    outputs = api.build(project, output, detail=detail, only=only or (), inputs=not no_inputs)
    print(tables.schedule(outputs.results))
    others = (outputs.html, outputs.json, outputs.xlsx, outputs.dxf)
    print(f"Wrote {listed([str(outputs.pdf), *(each.name for each in others)])}.")
    _finish(outputs.results)


@app.command()
def design(
    project: ProjectPath,
    write: Annotated[bool, typer.Option("--write", help="Put the values in the project file.")] = False,
    groups: Annotated[int | None, typer.Option(metavar="N", help="Sort the supports into at most N marks.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Choose each "auto" value."""
    loaded = api.load(project)
    results = api.design(loaded, write=write, groups=groups)
    if as_json:
        print(results.to_json(), end="")
    else:
        print(tables.choices(results))
        if not loaded.open:
            print('No value is "auto", so there was nothing to choose.')
        elif write:
            left = [mark for mark, each in results.foundations.items() if each.blocked]
            print(f"Wrote {loaded.path}." + (f" Nothing fits {listed(left)}, so that is left open." if left else ""))
    _finish(results)


@app.command()
def verify(
    cases: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[CASE]...", help="Case files. By default, those that footdoc ships.", readable=False),
    ] = None,
    output: Annotated[Path, typer.Option(metavar="DIR", help="Where to write.")] = Path("output", "verification"),
) -> None:
    """Compare with published examples, and write verification.pdf."""
    from footdoc.cli import proofs
    from footdoc.submittal.output import write
    from footdoc.verification import verify as verification

    runs = verification.run(cases or ())
    print(proofs.verification(runs), flush=True)
    try:
        write(verification.document(runs), output / "verification.pdf")
        print(f"Wrote {output / 'verification.pdf'}.")
    except MachineError as error:
        stop(MACHINE_LACKS if verification.passed(runs) else FAILED, str(error))
    raise typer.Exit(0 if verification.passed(runs) else FAILED)


@app.command()
def audit(
    file: PdfPath,
) -> None:
    """Recompute the equations printed in a PDF."""
    from footdoc.cli import proofs
    from footdoc.verification.audit import audit as run_audit

    found = run_audit(file)
    print(proofs.audit(found))
    raise typer.Exit(FAILED if found.faults else 0)


@app.command()
def serve(
    project: Annotated[
        Path | None, typer.Argument(metavar="[PROJECT]", help="By default, a list of recent jobs.", readable=False)
    ] = None,
    port: Annotated[int, typer.Option(metavar="N", help="By default, any that is free.", show_default=False)] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    until_closed: Annotated[bool, typer.Option("--until-closed", help="Stop once its last page is closed.")] = False,
) -> None:
    """Open the editor in a browser. Ctrl-C stops it."""
    import threading
    import webbrowser

    from footdoc.editor.server import listen

    server, address = listen(project, port, until_closed=until_closed)
    print(f"The editor is at {address}", flush=True)
    unseen = threading.Event()

    def show() -> None:
        """Whoever started it by a double click has no window that shows the address."""
        if not webbrowser.open(address) and until_closed:
            unseen.set()
            server.shutdown()

    if not no_browser:
        threading.Thread(target=show, daemon=True).start()
    server.serve_forever()
    if unseen.is_set():
        raise MachineError("No browser could be opened. Choose a default browser, and start footdoc again.")


for _command in (revisions.archive, revisions.history, revisions.diff, revisions.restore, revisions.upgrade, soil.soil):
    app.command()(_command)
app.command()(reactions.reactions)


def _finish(results: Results) -> None:
    sys.stdout.flush()
    raise typer.Exit(FAILED if results.status is Status.NG else 0)
