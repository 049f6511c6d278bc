"""Jinja, in its sandbox. A project overrides any template by putting one of the same name in `templates/`."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import jinja2
import jinja2.meta
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from footdoc import shipped
from footdoc.errors import InputError, refuse
from footdoc.files import inside, read_text
from footdoc.report.calculation import breaking
from footdoc.symbolic.typeset import HTML

_SUFFIXES = (".html", ".css", ".svg")


def overrides(project_folder: Path) -> dict[str, str]:
    """The project's own templates, by name."""
    names = sorted(each.name for each in (project_folder / "templates").glob("*") if each.suffix in _SUFFIXES)
    paths = {name: inside(project_folder, f"templates/{name}") for name in names}
    return {name: read_text(path) for name, path in paths.items() if path and path.is_file()}


class Templates:
    """Give them plain data only: a template may call any public method of what it is given."""

    def __init__(self, project_folder: Path | None = None) -> None:
        self._folder = project_folder
        self._overrides: set[str] = set()
        self._included: dict[str, set[str | None]] = {}
        self._environment = ImmutableSandboxedEnvironment(
            loader=jinja2.FunctionLoader(self._source),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._environment.filters["math"] = lambda node: Markup(HTML.line(node))
        self._environment.filters["equation"] = breaking.equation
        self._environment.filters["symbol"] = lambda name: Markup(HTML.symbol(name))

    def render(self, template: str, /, **context: object) -> Markup:
        with self._blaming_overrides():
            return Markup(self._environment.get_template(template).render(context))

    def is_overridden(self, template: str) -> bool:
        return self._override(template) is not None

    @property
    def is_restyled(self) -> bool:
        """Whether the project's own templates may change the type."""
        own = overrides(self._folder) if self._folder else {}
        return any(name.endswith(".css") or "font" in text or "<style" in text for name, text in own.items())

    def included_by(self, template: str) -> set[str | None]:
        """The templates that one includes or imports."""
        if template not in self._included:
            with self._blaming_overrides():
                self._environment.get_template(template)  # so that a fault is placed on its line
                source, *_ = self._source(template) or ("",)
                self._included[template] = set(jinja2.meta.find_referenced_templates(self._environment.parse(source)))
        return self._included[template]

    @contextmanager
    def _blaming_overrides(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            if not self._overrides:
                raise
            frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in self._overrides]
            file, line = (frames[-1].filename, frames[-1].lineno) if frames else (min(self._overrides), None)
            raise refuse(file, f"the template fails ({error}). Fix it, or remove it.", line=line) from None

    def _override(self, name: str) -> Path | None:
        path = self._folder and inside(self._folder, f"templates/{name}")
        return path if path and path.is_file() else None

    def _source(self, name: str) -> tuple[str, str, None] | None:
        if "/" in name or "\\" in name or ":" in name or not name.endswith(_SUFFIXES):
            return None
        if path := self._override(name):
            self._overrides.add(str(path))
            return read_text(path), str(path), None
        own = shipped.template(name)
        return (own.read_text("utf-8"), name, None) if own else None
