"""The sheets of an Excel workbook, each read only when it is needed."""

import io
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from footdoc.errors import refuse
from footdoc.reactions.cells import Cell, Line, Sheet
from footdoc.reactions.settings import MAX_ROWS, TOO_LONG

_MAX_COLUMNS, _MAX_UNPACKED, _MAX_SHARED = 400, 400_000_000, 100_000_000
_DAMAGE = (zipfile.BadZipFile, KeyError, ValueError, TypeError, OSError, EOFError, SyntaxError, IndexError, zlib.error)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise refuse(path, "this workbook cannot be read. Save it again as .xlsx or .csv.") from None


def sheets(path: Path, data: bytes) -> list[Sheet]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which are not read
    with _reading(path):
        sizes = {each.filename: each.file_size for each in zipfile.ZipFile(io.BytesIO(data)).infolist()}
        shared = sum(size for name, size in sizes.items() if "worksheets/" not in name)
        if shared > _MAX_SHARED or max(sizes.values()) > _MAX_UNPACKED:
            raise refuse(path, "the workbook is too large. Save the reactions alone.")
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        return [Sheet(each.title, partial(_lines, path, each)) for each in book.worksheets]


def _lines(path: Path, sheet: Any) -> Iterator[Line]:
    with _reading(path):
        sheet.reset_dimensions()  # which may count rows that are only formatted, or leave some out
        count = 0
        for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
            if any(each is not None for each in row):
                if (count := count + 1) > MAX_ROWS + 300:
                    raise refuse(path, TOO_LONG)
                yield number, [_cell(each) for each in row[:_MAX_COLUMNS]]


def _cell(value: object) -> Cell:
    return float(value) if type(value) in (int, float) else "" if value is None else str(value)  # type: ignore[arg-type]
