"""What a table's headings say: which column is which, what program wrote it, and which axis is up."""

from dataclasses import dataclass

from footdoc.advice import Advised
from footdoc.inputs.fields import listed, shown
from footdoc.reactions.cells import Cell, at, size_of, split_unit, squeezed, text_of
from footdoc.reactions.settings import Settings, Up
from footdoc.units.kinds import FORCE, LINE_FORCE

COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
SUPPORT = (
    *("joint", "label", "jointlabel", "point", "node", "support", "uniquename"),
    *("nodelabel", "nodeno", "supportname", "wall", "wallpanel"),
)
POSITIONS = {
    axis: (f"global{axis}", axis, f"{axis}coord", f"{axis}coordinate", f"coord{axis}", f"{axis}orr") for axis in "xyz"
}
_TOGETHER = ("nodecase", "nodecasemode", "nodecasecomponent")
_GRID_LINES = (("frameline", "columnline"), ("frame", "column"), ("frmline", "colline"))
_HEADINGS = {
    "case": (
        "outputcase",
        "loadcasecombo",
        "loadcase",
        "load",
        "case",
        "lc",
        "combination",
        "loadcombination",
        "combo",
    ),
    "kind": ("casetype",),
    "title": ("casetitle",),
    "step": ("steptype",),
    "number": ("stepnumber", "stepnum"),
    "unique": ("uniquename",),
    **{f"F{axis}": (f"f{axis}", f"f{n}", f"force{axis}") for n, axis in enumerate("xyz", 1)},
    **{f"M{axis}": (f"m{axis}", f"m{n}", f"mom{axis}", f"moment{axis}") for n, axis in enumerate("xyz", 1)},
}
Columns = dict[str, int]
"""The place of each column. A support that is named by two has "support" and "second"."""


@dataclass(frozen=True)
class Layout:
    """`up` is the vertical axis, if the headings say. `unread` are the headings of the columns that are not used."""

    program: str
    up: Up | None
    present: tuple[str, ...]
    unread: tuple[str, ...]

    @property
    def usually_y_up(self) -> bool:
        return self.program.startswith(("STAAD", "RISA"))

    def notices(self, up: Up) -> list[str]:
        twist = f"M{up}"
        if not (missing := [name for name in COMPONENTS if name not in (*self.present, twist)]):
            return []
        advice = f"The columns {listed(self.unread)} are not read; name any load among them in reactions.columns."
        return [
            Advised(
                f"No column is known as {listed(missing, 'or')}, so that is taken as zero.", advice * bool(self.unread)
            )
        ]


def place_of(cells: list[Cell], names: tuple[str, ...]) -> list[int]:
    """The columns that have these headings, with or without a unit, in the order of the names."""
    whole, bare = [squeezed(cell) for cell in cells], [squeezed(split_unit(cell)[0]) for cell in cells]
    return [headings.index(name) for name in names for headings in (whole, bare) if name in headings]


def support_columns(cells: list[Cell], settings: Settings) -> Columns:
    if mapped := [squeezed(each) for each in settings.columns.support]:
        places = [found[0] for each in mapped if (found := place_of(cells, (each,)))]
        return dict(zip(("support", "second"), places, strict=False)) if len(places) == len(mapped) else {}
    whole, taken = (
        [squeezed(cell) for cell in cells],
        [squeezed(name) for _, name in settings.columns if isinstance(name, str)],
    )
    if name := next((each for each in (*SUPPORT, *_TOGETHER) if each in whole and each not in taken), None):
        return {"support": whole.index(name)}
    pair = next((each for each in _GRID_LINES if set(each) <= set(whole)), ())
    return dict(zip(("support", "second"), map(whole.index, pair), strict=False))


def columns_of(cells: list[Cell], settings: Settings) -> Columns:
    """None, unless the row names a support, a load case and a force that may be vertical."""
    if not (found := support_columns(cells, settings)):
        return {}
    mapped = {key: squeezed(name) for key, name in settings.columns if name and key != "support"}
    for key, usual in (_HEADINGS | POSITIONS).items():
        names = (mapped[key],) if key in mapped else tuple(name for name in usual if name not in mapped.values())
        places = place_of(cells, names)
        if key == "case":  # "Load kip" is a force
            places = [place for place in places if key in mapped or not _is_force(cells[place])]
        if places and key in POSITIONS and _is_force(cells[places[0]]):  # as RISA heads its forces
            found.setdefault(f"F{key}", places[0])
        elif places:
            found[key] = places[0]
    if squeezed(cells[found["support"]]) in _TOGETHER:
        found.setdefault("case", found["support"])
    return found if {"case", *mapped} <= set(found) and {"Fy", "Fz"} & set(found) else {}


def _is_force(heading: Cell) -> bool:
    return any(size_of(split_unit(heading)[1], kind) for kind in (FORCE, LINE_FORCE))


def layout_of(columns: Columns, headings: list[Cell], above: list[Cell], program: str) -> Layout:
    program = program or _program(columns, headings)
    unread = (shown(text_of(cell)) for place, cell in enumerate(headings) if cell and place not in columns.values())
    present = tuple(name for name in COMPONENTS if name in columns)
    return Layout(program, _up(columns, headings, above, program), present, tuple(unread))


def _program(columns: Columns, headings: list[Cell]) -> str:
    support, case, force = (text_of(at(headings, columns.get(key))) for key in ("support", "case", "Fy"))
    if case.upper() == "L/C":
        return "STAAD's post-processor"
    if squeezed(case) in ("outputcase", "loadcasecombo"):
        return "ETABS" if "story" in map(squeezed, headings) else "SAP2000"
    if squeezed(support) in _TOGETHER:
        return "Robot"
    if case == "LC" and split_unit(force)[0] == "Y":
        return "RISA-3D"
    return "midas" if (support, case, split_unit(force)[0]) == ("Node", "Load", "FY") else ""


def _up(columns: Columns, headings: list[Cell], above: list[Cell], program: str) -> Up | None:
    """Told by the word Vertical in or over a heading, or by a program that has no choice of axis."""
    axes: tuple[Up, ...] = ("y", "z")
    for axis in axes:
        if any(squeezed(at(row, columns.get(f"F{axis}"))).startswith("vert") for row in (above, headings)):
            return axis
    if "FORCE-Y" in headings:
        return "y"
    no_other = "Fy" not in columns and sum(map(bool, headings)) == len(set(columns.values()))
    return "z" if program.startswith(("SAP2000", "ETABS", "Robot")) or no_other else None
