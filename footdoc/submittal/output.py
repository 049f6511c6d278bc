"""Writing a document's files."""

import os
from collections.abc import Mapping
from pathlib import Path

from footdoc import pango
from footdoc.errors import InputError, MachineError, Problem
from footdoc.files import write_atomically
from footdoc.inputs.fields import listed
from footdoc.report.document import Document


def write(document: Document, path: Path) -> None:
    """The PDF at `path`, and its HTML beside it."""
    files, lack = rendered(document, path)
    save(files, path, lack)


def rendered(document: Document, path: Path) -> tuple[dict[Path, bytes], MachineError | None]:
    """The PDF and its HTML, or the HTML alone and what the machine lacks to make a PDF."""
    files = {}
    if not (lack := pango.missing()):
        from footdoc.pdf import merging

        files[path] = merging.write(document).pdf
    return files | {path.with_suffix(".html"): document.html().encode()}, lack


def save(files: Mapping[Path, bytes], path: Path, lack: MachineError | None) -> None:
    """All that can be written is written. Then one error says what stopped the rest, and names each stale file."""
    faults: dict[Path, InputError | MachineError] = {path: lack} if lack else {}
    for each, data in files.items():
        try:
            write_atomically(each, data)
        except (InputError, MachineError) as fault:
            faults[each] = fault
    if faults:
        raise _incomplete(path.parent, faults, [each.name for each in files if each not in faults])


def _incomplete(folder: Path, faults: Mapping[Path, InputError | MachineError], written: list[str]) -> Exception:
    stale = "this file is from an earlier run, and may be out of date. Do not issue it with the others."
    state = [Problem(str(each), stale) for each in faults if os.path.isfile(each)]  # noqa: PTH113  # it never raises
    state += [Problem(str(folder), f"wrote {listed(written)}.")] if written else []
    refusals = [fault for fault in faults.values() if isinstance(fault, InputError)]
    if len(refusals) < len(faults):
        return MachineError("\n".join(map(str, [*faults.values(), *state])))
    return InputError([*(problem for fault in refusals for problem in fault.problems), *state])
