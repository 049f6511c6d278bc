"""The drafter's two files. Their libraries are slow to load, so only the process that makes them does."""

from collections.abc import Mapping, Sequence

from footdoc.cache import kept
from footdoc.exports.entries import Detail, Entry
from footdoc.plan.ratios import Rated
from footdoc.units.kinds import System


def drafter_files(job: tuple[Sequence[Entry], System, Mapping[str, str], Sequence[Rated]]) -> tuple[bytes, bytes]:
    """The schedule's workbook and the DXF, for these foundations, units, title block and plan."""
    from footdoc.exports.workbook import workbook

    entries, system, info, plan = job
    return workbook(entries, system, info), kept(_drawings, ([each.detail for each in entries], system, info, plan))


def _drawings(job: tuple[Sequence[Detail], System, Mapping[str, str], Sequence[Rated]]) -> bytes:
    from footdoc.exports.dxf import drawings

    return drawings(*job)
