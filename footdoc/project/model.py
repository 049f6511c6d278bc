"""A project: its title block and its foundations."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from footdoc.advice import prefixed
from footdoc.inputs.fields import Flag, ShortText, Table, Text, Texts, listed, one_of
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.keys import declare
from footdoc.project.comments import Comment
from footdoc.units.kinds import System

if TYPE_CHECKING:
    from footdoc.reactions.loads import Reactions


def notices_of(foundations: Mapping[str, Foundation]) -> list[str]:
    """Each notice once, after the marks that it concerns."""
    marks: dict[str, list[str]] = {}
    for mark, foundation in foundations.items():
        for notice in foundation.notices():
            marks.setdefault(notice, []).append(mark)
    return [prefixed(f"{', '.join(own)}:", notice) for notice, own in marks.items()]


class Info(Table):
    """The `project` table."""

    name: Text = declare("Printed on the cover and in the title block")
    number: ShortText = declare("The job number", "", usual=True)
    address: Text = declare("Of the site", "", usual=True)
    client: Text = declare("For the cover", "", usual=True)
    firm: Text = declare("For the cover", "", usual=True)
    logo: Text = declare("A PNG, JPEG or SVG in the project's folder", "")
    engineer: ShortText = declare("For the title block", "", usual=True)
    license: ShortText = declare("The engineer's license number", "", usual=True)
    checker: ShortText = declare("For the title block", "", usual=True)
    date: ShortText = declare("As in 2027-01-15", "", usual=True)
    revision: ShortText = declare("The name of this draft", "", usual=True)
    notes: Text = declare("A Markdown file in the project's folder, printed with the criteria", "")
    attachments: Texts = declare("PDFs in the project's folder, added after the calculations", ())
    attach_inputs: Flag = declare("Whether the PDF carries the project's files", True)
    units: Annotated[System, one_of(System)] = declare("SI also selects ACI 318M and A4 paper", "US", usual=True)


@dataclass(frozen=True)
class Project:
    """A project file, read and found valid. Each foundation holds the settings that apply to it.

    `open` lists by mark the values that are "auto". Until they are chosen, the foundation holds stand-ins for them.
    """

    path: Path
    info: Info
    foundations: Mapping[str, Foundation]
    open: Mapping[str, tuple[tuple[str, ...], ...]] = field(default_factory=dict)
    reactions: "Reactions | None" = None
    text: str = ""
    comments: tuple[Comment, ...] = ()

    @property
    def uncovered(self) -> list[str]:
        """The supports that no foundation serves."""
        served = {each.name for foundation in self.foundations.values() for each in foundation.served}
        return [name for name in self.reactions.supports if name not in served] if self.reactions else []

    @property
    def notices(self) -> list[str]:
        left = [f"No mark covers support {listed(uncovered)}."] if (uncovered := self.uncovered) else []
        return [*(self.reactions.notices if self.reactions else ()), *left, *notices_of(self.foundations)]

    @property
    def folder(self) -> Path:
        return self.path.parent

    @property
    def stem(self) -> str:
        """The file's name or, for `project.toml`, its folder's."""
        stem = self.path.stem
        return (self.path.resolve().parent.name or "project") if stem.lower() == "project" else stem
