"""The drafter's two files. Their libraries are slow to load, so only the process that makes them does."""

from collections.abc import Mapping, Sequence

from footdoc.cache import kept
from footdoc.exports.entries import Detail, Entry
from footdoc.units.kinds import System


def drafter_files(job: tuple[Sequence[Entry], System, Mapping[str, str]]) -> tuple[bytes, bytes]:
    """The schedule's workbook and the DXF, for these foundations, units and title block."""
    from footdoc.exports.workbook import workbook

    entries, system, info = job
    return workbook(entries, system, info), kept(_drawings, ([each.detail for each in entries], system, info))


def _drawings(job: tuple[Sequence[Detail], System, Mapping[str, str]]) -> bytes:
    from footdoc.exports.dxf import drawings

    return drawings(*job)
