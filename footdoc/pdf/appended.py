"""The engineer's own PDFs, made ready to append."""

import contextlib
import io
import zlib
from pathlib import PurePosixPath

import pikepdf
from markupsafe import Markup

from footdoc.errors import refuse
from footdoc.files import inside, read_bytes
from footdoc.project.model import Project
from footdoc.report.document import Part

_KEPT = ("/Type", "/Parent", "/Contents", "/Resources", "/MediaBox", "/CropBox", "/Rotate", "/Group", "/UserUnit")
LARGEST_IN_ALL, MAX_PAGES = 120_000_000, 3000
_LARGEST_DRAWING = 100_000_000
_KEY = "project.attachments"


class _TooLarge(Exception):
    """An attachment is over a limit. The message says which."""


def parts(project: Project) -> list[Part]:
    found, size, count = [], 0, 0
    for number, name in enumerate(project.info.attachments, 1):
        path = inside(project.folder, name) or project.folder
        try:
            if (size := size + path.stat().st_size) > LARGEST_IN_ALL:
                raise _TooLarge(f"the attachments come to over {LARGEST_IN_ALL // 1_000_000} MB")
            pages, own_count = _flattened(read_bytes(path, LARGEST_IN_ALL), MAX_PAGES - count)
        except _TooLarge as error:
            raise refuse(path, f"{error}. Reduce this file's size, or submit it separately.", _KEY) from None
        except OSError as error:
            raise refuse(path, f"the file cannot be read ({error.strerror}). Check its name.", _KEY) from None
        except (pikepdf.PikepdfError, ValueError, RuntimeError, TypeError, KeyError) as error:
            fault = "it is locked" if isinstance(error, pikepdf.PasswordError) else "it is not a sound PDF with pages"
            raise refuse(path, f"{fault}. Print it to a new PDF, and attach that.", _KEY) from None
        count += own_count
        title = PurePosixPath(name.replace("\\", "/")).stem
        body = Markup("<h1>Attachment {}: {}</h1><p>Its pages are in the PDF.</p>").format(number, title)
        found.append(
            Part(f"attachment-{number}", f"Attachment{number}", f"Attachment {number}: {title}", body, pdf=pages)
        )
    return found


def _flattened(data: bytes, most_pages: int) -> tuple[bytes, int]:
    """The pages and their count. Stamps and filled fields are drawn in. Links, scripts and the like are dropped."""
    with pikepdf.open(io.BytesIO(data)) as source, pikepdf.new() as pdf:
        if not source.pages:
            raise ValueError
        if (count := len(source.pages)) > most_pages:
            raise _TooLarge(f"the attachments come to over {MAX_PAGES:,} pages")
        for each in source.objects:
            if isinstance(each, pikepdf.Stream) and each.get("/Subtype") != "/Image":
                _simplify(each)
        source.generate_appearance_streams()
        source.flatten_annotations("all")
        for page in source.pages:
            for key in set(page.obj.keys()) - set(_KEPT):
                del page.obj[key]
            pikepdf.parse_content_stream(page, "Do")
            pdf.pages.append(page)
        written = io.BytesIO()
        pdf.save(
            written, deterministic_id=True, compress_streams=False, stream_decode_level=pikepdf.StreamDecodeLevel.none
        )
    return written.getvalue(), count


def _simplify(stream: pikepdf.Stream) -> None:
    """Leave it with no filter but Flate, as `audit` asks, and see that it is small enough to unpack."""
    filters = stream.get("/Filter", pikepdf.Array())
    names = [str(each) for each in (filters if isinstance(filters, pikepdf.Array) else [filters])]
    if stream.get("/Type") == "/EmbeddedFile" or not names:
        return
    with contextlib.suppress(zlib.error, pikepdf.PdfError):  # a viewer shows what it can of a damaged stream
        if names != ["/FlateDecode"]:
            stream.write(stream.read_bytes())
        elif len(zlib.decompressobj().decompress(stream.read_raw_bytes(), _LARGEST_DRAWING)) == _LARGEST_DRAWING:
            raise _TooLarge(f"a page of it unpacks to over {_LARGEST_DRAWING // 1_000_000} MB")
