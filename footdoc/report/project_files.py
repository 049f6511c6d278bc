"""Every file that a project uses, and the form in which a PDF carries them."""

import hashlib
import json
import posixpath
from collections.abc import Mapping

from footdoc.files import inside, read_bytes
from footdoc.project.model import Project
from footdoc.report import notes
from footdoc.report.document import Embedded
from footdoc.report.templating import overrides

INDEX, FORMAT = "footdoc-inputs.json", 1
LARGEST = 200_000_000
_TYPES = {".pdf": "application/pdf", ".toml": "application/toml", ".json": "application/json", ".csv": "text/csv"}


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def files_of(project: Project) -> dict[str, bytes]:
    """The project's files, by their names within its folder. The project file comes first."""
    info, folder = project.info, project.folder
    names = [info.logo, info.notes, *info.attachments]
    names += [project.reactions.file, project.reactions.coordinates_file] if project.reactions else []
    if info.notes and (path := inside(folder, info.notes)):
        names += notes.pictures_in(path, folder)
    names += [f"templates/{name}" for name in overrides(folder)]
    found = {project.path.name: read_bytes(project.path)}
    for name in filter(None, names):
        if path := inside(folder, name):
            found[posixpath.normpath(name.replace("\\", "/"))] = read_bytes(path, LARGEST)
    return found


def embedded(files: Mapping[str, bytes]) -> list[Embedded]:
    """Each file under a name with no folder, and an index that says where each belongs."""
    found, index = [], {}
    for number, (name, data) in enumerate(files.items(), 1):
        flat = (
            f"input-{number}-{posixpath.basename(name)}"
            if "/" in name or name.startswith(("input-", "footdoc-"))
            else name
        )
        kind = _TYPES.get(posixpath.splitext(name)[1].lower(), "application/octet-stream")
        found.append(Embedded(flat, data, kind, "An input of this calculation", "Source"))
        index[name] = {"attachment": flat, "sha256": sha256(data)}
    listing = json.dumps({"format": FORMAT, "project": next(iter(files)), "files": index}, indent=1).encode()
    return [*found, Embedded(INDEX, listing, "application/json", "What footdoc restore reads", "Data")]
