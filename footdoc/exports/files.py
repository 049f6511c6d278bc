"""The drafter's two files. Their libraries are slow to load, so only the process that makes them does."""

from collections.abc import Mapping, Sequence

from footdoc.exports.entries import Entry
from footdoc.units.kinds import System


def drafter_files(job: tuple[Sequence[Entry], System, Mapping[str, str]]) -> tuple[bytes, bytes]:
    """The schedule's workbook and the DXF, for these foundations, units and title block."""
    from footdoc.exports import dxf, workbook

    entries, system, info = job
    return workbook.workbook(entries, system, info), dxf.drawings([each.detail for each in entries], system, info)
