"""Reading the trace out of an untrusted PDF, within limits."""

import zlib
from pathlib import Path

import pikepdf
from pydantic import BaseModel, Field, ValidationError

from footdoc.errors import InputError, refuse
from footdoc.report.record import FILE_NAME, FORMAT
from footdoc.verification.lines import Line, Words

_LIMIT, _LIMIT_PER_PAGE, _HARD_LIMIT = 2_000_000, 100_000, 500_000_000
_LONGEST_STREAM = 30_000_000


class PageRecord(BaseModel):
    text: str = Field(max_length=200_000)
    shapes: int


class PartRecord(BaseModel):
    label: Words
    pages: list[PageRecord] = Field(min_length=1)
    lines: list[Line]
    attached: bool = False


class _Header(BaseModel):
    format: int


class Record(_Header):
    parts: list[PartRecord] = Field(min_length=1)


def inflated(stream: pikepdf.Object, limit: int) -> bytes | None:
    """A stream's data, or None if it would unpack to more than the limit or is packed in an unusual way."""
    filters = stream.get("/Filter")
    names = [str(each) for each in filters] if isinstance(filters, pikepdf.Array) else [str(filters)] if filters else []
    data = stream.read_raw_bytes()
    if names == ["/FlateDecode"]:
        data = zlib.decompressobj().decompress(data, limit + 1)
    return data if names in ([], ["/FlateDecode"]) and len(data) <= limit else None


def attachment(path: Path, pdf: pikepdf.Pdf, name: str, limit: int) -> bytes | None:
    if name not in pdf.attachments:
        return None
    data = inflated(pdf.attachments[name].get_file().obj, limit)
    if data is None:
        raise refuse(path, f"its attachment {name} is over the size limit. {_ASK}")
    return data


_ASK = "Ask for the PDF as footdoc wrote it."


def damaged(path: Path, what: str) -> InputError:
    return refuse(path, f"{what}, so it cannot be read. {_ASK}")


def record(path: Path, pdf: pikepdf.Pdf) -> Record:
    data = attachment(path, pdf, FILE_NAME, min(_LIMIT + _LIMIT_PER_PAGE * len(pdf.pages), _HARD_LIMIT))
    if data is None:
        raise refuse(path, f"footdoc did not make this PDF, or its trace was dropped, as printing to PDF does. {_ASK}")
    try:
        if (number := _Header.model_validate_json(data).format) not in range(1, FORMAT + 1):
            raise refuse(
                path, f"its trace has format {number}, and this footdoc reads up to {FORMAT}. Upgrade footdoc."
            )
        found = Record.model_validate_json(data)
    except (ValidationError, RecursionError):
        raise damaged(path, "its trace is damaged") from None
    for each in pdf.objects:
        drawn = (
            isinstance(each, pikepdf.Stream)
            and each.get("/Subtype") != "/Image"
            and each.get("/Type") != "/EmbeddedFile"
        )
        if drawn and "/FlateDecode" in repr(each.get("/Filter")) and inflated(each, _LONGEST_STREAM) is None:
            raise damaged(path, "a page's content is over the size limit")
    return found
