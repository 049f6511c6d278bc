"""What makes a PDF fit to keep: its metadata, its color profile and its attached files, as PDF/A-3b asks."""

import contextlib
import datetime
import hashlib
import zlib
from collections.abc import Sequence
from importlib import resources

from markupsafe import escape
from pikepdf import Array, AttachedFileSpec, Dictionary, Name, Pdf, Stream

from footdoc.pdf import shared_streams
from footdoc.report.document import Document, Embedded
from footdoc.version import __version__

_NAMESPACES = {
    "dc": "http://purl.org/dc/elements/1.1/",
    "xmp": "http://ns.adobe.com/xap/1.0/",
    "pdfaid": "http://www.aiim.org/pdfa/ns/id/",
}


def finish(pdf: Pdf, document: Document, files: Sequence[Embedded], *, conforms: bool) -> None:
    """Dates come from the project, never from the clock."""
    title, tool, date = document.info["name"], f"footdoc {__version__}", None
    with contextlib.suppress(ValueError):
        date = datetime.date.fromisoformat(document.info.get("date", ""))
    stamp = f"D:{date.isoformat().replace('-', '')}000000Z" if date else ""
    pdf.docinfo.update({"/Title": title, "/Creator": tool} | ({"/CreationDate": stamp} if date else {}))
    fields = {
        "dc:title": f'<rdf:Alt><rdf:li xml:lang="x-default">{escape(title)}</rdf:li></rdf:Alt>',
        "xmp:CreatorTool": tool,
    }
    fields |= {"xmp:CreateDate": f"{date.isoformat()}T00:00:00Z"} if date else {}
    fields |= {"pdfaid:part": "3", "pdfaid:conformance": "B"} if conforms else {}
    pdf.Root.Metadata = pdf.make_stream(_packet(fields), Type=Name.Metadata, Subtype=Name.XML)
    pdf.Root.Lang = "en-US"
    files, gaps = shared_streams.without_repeats(pdf, files)
    pdf.Root.AF = Array([_attach(pdf, each, stamp) for each in files])
    for name, own in gaps.items():
        pdf.attachments[name].obj[shared_streams.GAPS] = own
    if conforms:
        profile = pdf.make_stream((resources.files("weasyprint") / "pdf" / "sRGB2014.icc").read_bytes(), N=3)
        intent = {"/OutputConditionIdentifier": "sRGB IEC61966-2.1", "/DestOutputProfile": profile}
        pdf.Root.OutputIntents = Array([Dictionary({"/Type": Name.OutputIntent, "/S": Name.GTS_PDFA1} | intent)])
        for each in pdf.objects:
            if isinstance(each, Stream) and "/Interpolate" in each:
                each.Interpolate = False


def _attach(pdf: Pdf, file: Embedded, stamp: str) -> object:
    packed = file.kind == "application/json"  # now, so that a large trace is not held in memory three times
    described = {"filename": file.name, "description": file.description, "mime_type": file.kind, "mod_date": stamp}
    pdf.attachments[file.name] = AttachedFileSpec(pdf, b"" if packed else file.data, **described)  # type: ignore[arg-type]
    found = pdf.attachments[file.name].obj
    if packed:
        found.EF.F.write(zlib.compress(file.data), filter=Name.FlateDecode)
        found.EF.F.Params.Size = len(file.data)
        found.EF.F.Params.CheckSum = hashlib.md5(file.data, usedforsecurity=False).digest()
    found.AFRelationship = Name(f"/{file.relation}")
    return found


def _packet(fields: dict[str, str]) -> bytes:
    used = {name.partition(":")[0] for name in fields}
    spaces = " ".join(f'xmlns:{prefix}="{address}"' for prefix, address in _NAMESPACES.items() if prefix in used)
    body = "".join(f"<{name}>{value}</{name}>" for name, value in fields.items())
    return (
        '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n<x:xmpmeta xmlns:x="adobe:ns:meta/">'
        '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
        f'<rdf:Description rdf:about="" {spaces}>{body}</rdf:Description></rdf:RDF></x:xmpmeta>\n<?xpacket end="r"?>'
    ).encode()
