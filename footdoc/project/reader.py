"""From a project file to a `Project`, or to the list of everything that is wrong with it."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import BaseModel, ValidationError

from footdoc.codes import ibc
from footdoc.codes.combination_text import case_name
from footdoc.errors import InputError, Problem, refuse
from footdoc.files import as_spelled, inside, read_text
from footdoc.foundations import DEFAULT_TYPE, TYPES
from footdoc.inputs import auto, by_others, limits, messages
from footdoc.inputs.fields import FieldError, Key, choose, listed, printable, shown, under
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.settings import SHARED, Codes, Settings
from footdoc.project import formats, toml_file
from footdoc.project.comments import Comment
from footdoc.project.formats import FORMAT
from footdoc.project.model import Info, Project
from footdoc.symbolic.dependence import KeyPath

if TYPE_CHECKING:
    from footdoc.reactions.loads import Reactions
    from footdoc.reactions.settings import Settings as ReactionSettings

    ReactionReader = Callable[[Path, ReactionSettings, Path], tuple[Reactions, list[FieldError]]]

M = TypeVar("M", bound=BaseModel)
MAX_FOUNDATIONS = 5000
_TOP_LEVEL = ["format", "project", *SHARED, "reactions", "foundations", "comments", "source", "expect"]
_MARK = re.compile(r"[^\s](?:[^\n\t]{0,38}[^\s])?")


def foundation_type(typed: object) -> str:
    return choose(typed, TYPES)


def locate(path: Path) -> Path:
    """The project file that a path means."""
    try:
        if not path.is_dir():
            return as_spelled(path)
        if (path / "project.toml").exists():
            return as_spelled(path / "project.toml")
    except OSError:
        return path
    raise refuse(path, "this folder has no project.toml. Name the file itself, or start one with footdoc init.")


def load(path: Path) -> Project:
    path = locate(path)
    return ProjectReader(path, read_text(path)).project()


class ProjectReader:
    """One pass over a project file, which gathers its errors."""

    def __init__(self, path: Path, text: str, read_reactions: "ReactionReader | None" = None) -> None:
        self.path, self.text, self._read_reactions = path, text, read_reactions
        self._refuse_too_many(len(set(re.findall(r"^[ \t]*\[foundations\.([^.\]\n]+)", text, re.M))))
        self.tables = toml_file.parse(path, text)
        self.found: list[FieldError] = []
        self.blamed: dict[FieldError, list[str]] = {}
        self._context: dict[str, object] = {}
        self._open: dict[str, tuple[KeyPath, ...]] = {}

    def project(self) -> Project:
        found = self.sound()
        self.raise_errors()
        return found

    def sound(self) -> Project:
        """The project with only those foundations that have no error. `blamed` then gives the marks of each error."""
        tables = self.tables = formats.migrated(self.tables)
        marked = tables.get("foundations")
        self._refuse_too_many(len(marked) if isinstance(marked, dict) else 0)
        self._check_format()
        self.found += [((name,), messages.unknown(name, _TOP_LEVEL)) for name in tables if name not in _TOP_LEVEL]
        info = self._info()
        self._shared()
        reactions = self._reactions()
        if not isinstance(marked, dict) or not marked:
            self.found.append((("foundations",), "there is no foundation. Add one under [foundations.F1]."))
            marked = {}
        general, foundations = set(self.found), {}
        for mark, table in marked.items():
            count, foundation = len(self.found), self._foundation(mark, table)
            for each in set(self.found[count:]) - general:
                self.blamed.setdefault(each, []).append(mark)
            if foundation and len(self.found) == count and all(each.name for each in foundation.served):
                foundations[mark] = foundation
        if any(key[0] in SHARED or key[0] == "format" for key, _ in general):
            foundations = {}
        opened = {mark: paths for mark, paths in self._open.items() if mark in foundations}
        info = info or Info.model_validate({"name": "", "units": self._context.get("units", "US")})
        return Project(self.path, info, foundations, opened, reactions, self.text, self._comments())

    def raise_errors(self) -> None:
        if self.found:
            raise self.error(self.found)

    def error(self, found: list[FieldError]) -> InputError:
        lines = toml_file.Lines(self.text)
        problems = {
            Problem(str(self.path), printable(message), printable(dotted(key))[:120], lines.of(key)): None
            for key, message in found
        }
        return InputError(sorted(problems, key=lambda problem: problem.line or 0))

    def validated(self, model: type[M], data: object) -> tuple[M | None, list[FieldError]]:
        try:
            return model.model_validate(data, context=self._context), []
        except ValidationError as error:
            return None, list(messages.errors(error, model))

    def _refuse_too_many(self, count: int) -> None:
        if count > MAX_FOUNDATIONS:
            message = f"there are {count:,} foundations, and the most is {MAX_FOUNDATIONS:,}. Split the project."
            raise refuse(self.path, message, "foundations")

    def _check_format(self) -> None:
        value = self.tables.get("format")
        if value is None:
            self.found.append((("format",), f"it is missing. Put format = {FORMAT} on the first line."))
        elif not formats.format_of(self.tables):
            known = listed(map(str, formats.METHOD_DEFAULTS))
            message = f"this footdoc reads formats {known}, not {shown(value)}. Upgrade footdoc, or correct the number."
            self.found.append((("format",), message))
            self.raise_errors()  # the other keys of an unknown format are not ours to judge

    def _info(self) -> Info | None:
        table = self.tables.get("project", {})
        if isinstance(table, dict):
            with suppress(ValueError):
                self._context["units"] = choose(table.get("units"), ("US", "SI"))
            for key in ("logo", "notes", "attachments"):
                for name in typed if isinstance(typed := table.get(key), list) else [typed]:
                    if isinstance(name, str) and (name.strip() or key == "attachments"):
                        self.found += [(("project", key), message) for message in self._file_errors(name.strip())]
        info, found = self.validated(Info, table)
        self.found += [(("project", *key), message) for key, message in found]
        return info

    def _file_errors(self, name: str) -> Iterator[str]:
        path = inside(self.path.parent, name[:200])
        if path is None:
            yield f"{shown(name)} is outside the project's folder. Copy the file into it, and give its name there."
        elif not path.is_file():
            yield f"there is no file {shown(name)} in the project's folder. Give the name of a file there."

    def _comments(self) -> tuple[Comment, ...]:
        tables, comments = self.tables.get("comments", []), []
        if not isinstance(tables, list):
            self.found.append((("comments",), "it is not a list. Start each comment with [[comments]]."))
            return ()
        for place, table in enumerate(tables):
            comment, found = self.validated(Comment, table)
            self.found += under(("comments", place), found)
            comments += [comment] if comment else []
        return tuple(comments)

    def _reactions(self) -> "Reactions | None":
        if "reactions" not in self.tables:
            return None
        from footdoc.reactions import loads as reaction_loads
        from footdoc.reactions import settings as reaction_settings

        settings, found = self.validated(reaction_settings.Settings, self.tables["reactions"])
        reactions = None
        found += [(("file",), message) for message in self._file_errors(settings.file)] if settings else []
        found += (
            limits.too_many_cases(("cases",), set(settings.cases.values()) - {reaction_settings.IGNORE})
            if settings
            else []
        )
        if settings and not found and (path := inside(self.path.parent, settings.file)):
            reactions, found = (self._read_reactions or reaction_loads.read)(path, settings, self.path.parent)
            found = list(found)
        self.found += under(("reactions",), found)
        self._context["supports"] = reactions.supports if reactions else {}
        return reactions

    def _shared(self) -> None:
        """The project's own tables, so that an error shows even if every foundation overrides it."""
        _, found = self.validated(Settings, {name: self.tables[name] for name in SHARED if name in self.tables})
        self.found += [field_error for field_error in found if field_error[1] != messages.MISSING]
        self._check_codes(self.tables.get("codes"), ())
        marked = self.tables.get("foundations")
        self._check_by_others(self.tables, marked.values() if isinstance(marked, dict) else (), ())

    def _check_by_others(self, owner: dict[str, Any], foundations: Iterable[object], at: Key) -> None:
        """A check's name may end in that of a column or a segment of one of these foundations."""
        if "by_others" not in owner:
            return
        models = [each.model for each in TYPES.values()]
        tables = [each for each in foundations if isinstance(each, dict)]
        columns = [each.get("columns") for each in tables]
        columns += [stem.get("segments") for each in tables if isinstance(stem := each.get("stem"), dict)]
        parts = [*by_others.SHARED_PARTS, *(name for each in columns if isinstance(each, dict) for name in each)]
        parts += [name for model in models for name in model.part_names]
        checks = [*by_others.SHARED_CHECKS, *(name for model in models for name in model.check_names)]
        self.found += under((*at, "by_others"), by_others.name_errors(owner["by_others"], checks, parts))

    def _check_codes(self, table: object, at: Key) -> None:
        codes, _ = self.validated(Codes, table if isinstance(table, dict) else {})
        if codes and codes.building:
            for key, adopted in zip(("concrete", "loads"), ibc.ADOPTS[codes.building], strict=True):
                if getattr(codes, key) not in (None, adopted):
                    message = f"{codes.building} adopts {adopted}. Remove this key, or remove building."
                    self.found.append(((*at, "codes", key), message))

    def _foundation(self, mark: str, table: object) -> Foundation | None:
        at = ("foundations", mark)
        if not _MARK.fullmatch(mark) or printable(mark) != mark:
            self.found.append((at, "a mark has 1 to 40 characters, and no space at either end. Rename it."))
        if not isinstance(table, dict):
            self.found.append((at, f"{shown(table)} is not a table. Put the keys under [foundations.F1]."))
            return None
        try:
            if "type" not in table:
                raise ValueError(f'it is missing. Add it, as in type = "{DEFAULT_TYPE}".')
            kind = foundation_type(table["type"])
        except ValueError as error:
            self.found.append(((*at, "type"), str(error)))
            return None
        self._check_codes(table.get("codes"), at)
        self._check_by_others(table, [table], at)
        merged = table | {name: self._merged(name, table) for name in SHARED} | {"type": kind}
        openings = auto.AutoValues(TYPES[kind].model, merged)
        if openings.paths or openings.dropped:
            self._open[mark] = tuple(openings.paths)
            merged = openings.filled(*auto.TRIALS[0])
        foundation, found = self.validated(TYPES[kind].model, merged)
        found += _repeated_cases(table)
        found += limits.too_many_combinations(foundation) if foundation and not found else ()
        if foundation and not found and (found := list(foundation.errors())) and openings.paths:
            found = self._whatever_the_size(kind, openings, found)
        for key, message in found:
            own = table.get(str(key[0]), {})
            inherited = key[0] in SHARED and isinstance(own, dict) and (len(key) < 2 or key[1] not in own)
            self.found.append((key if inherited else (*at, *key), message))
        return foundation

    def _whatever_the_size(self, kind: str, openings: auto.AutoValues, found: list[FieldError]) -> list[FieldError]:
        """The errors that the stand-ins for "auto" did not cause."""
        for sizes in auto.TRIALS[1:]:
            if trial := self.validated(TYPES[kind].model, openings.filled(*sizes))[0]:
                again = list(trial.errors())
                found = [field_error for field_error in found if field_error in again or field_error[0][0] in SHARED]
        return found

    def _merged(self, name: str, table: dict[str, Any]) -> object:
        shared, own = self.tables.get(name, {}), table.get(name, {})
        if not (isinstance(shared, dict) and isinstance(own, dict)):
            return shared if isinstance(own, dict) else own
        if name == "codes" and "building" in own:  # it selects both standards, whatever the project named
            shared = {key: value for key, value in shared.items() if key not in ("concrete", "loads")}
        return shared | own


def _repeated_cases(table: object, at: Key = ()) -> Iterator[FieldError]:
    """Two spellings of one case, such as D and d, would leave only the last."""
    if not isinstance(table, dict):
        return
    if isinstance(loads := table.get("loads"), dict):
        first: dict[str, str] = {}
        twice = (name for name in loads if first.setdefault(case_name(name) or name, name) != name)
        yield from (((*at, "loads", name), "this load case is given twice. Keep one.") for name in twice)
    if not at and isinstance(columns := table.get("columns"), dict):
        for name, column in columns.items():
            yield from _repeated_cases(column, ("columns", name))


def dotted(key: Key) -> str:
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in key).removeprefix(".")


def refusal(project: Project, mark: str, field_error: FieldError | None) -> InputError:
    """The error for a foundation that cannot be built at any size."""
    key, message = field_error or ((), "no design could be found. Give more of its sizes.")
    return ProjectReader(project.path, project.text).error([(("foundations", mark, *key), message)])
