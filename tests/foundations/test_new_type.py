"""A type of foundation that is defined in this file alone is checked, sized, drawn, reported and edited."""

from functools import partial

import ezdxf
import pytest

import footdoc
from footdoc.checks import loading
from footdoc.checks.calculation import Calculation, Description, sizes_of
from footdoc.checks.load_table import load_table
from footdoc.checks.loads import Loads
from footdoc.checks.quantities import Takeoff
from footdoc.drawing.geometry import Drawing, Outline, box
from footdoc.editor import edits, pages
from footdoc.editor.view import View
from footdoc.foundation_type import FoundationType
from footdoc.foundations import TYPES
from footdoc.inputs.fields import Span
from footdoc.inputs.foundation import Foundation
from footdoc.inputs.keys import Auto, declare
from footdoc.inputs.loads import Case, Load
from footdoc.sizing.space import DesignSpace
from footdoc.symbolic.checks import Check, compare
from footdoc.symbolic.dependence import ON_AREA
from footdoc.symbolic.equation import STATICS, Equation
from footdoc.units.display import format_size
from footdoc.units.kinds import PRESSURE, SPAN

from support import near, run, write

PRESSING = Equation("q = P/a**2", PRESSURE, "Pressure under the cube", STATICS)
BEARING = Check("bearing", "Bearing of the cube", STATICS, PRESSURE, depends=ON_AREA)
STARTER = '[foundations.C1]\ntype = "cube"\nside = "auto"\nloads.D.P = "10 kip"\n'


class Cube(Foundation):
    side: Span = declare("Of the cube, every way", auto=Auto.PLAN, label="Side of the cube")
    loads: dict[Case, Load] = declare("By load case")

    @property
    def cases(self):
        return tuple(self.loads)


class CubeSpace(DesignSpace):
    def plan_variables(self):
        yield self.side([("side",)], 0)

    def bar_variables(self, sized, system):
        return iter(())


def solve(checks, cube):
    checks.topic("Data")
    side, loads = checks.trace.given("a", cube.side, SPAN, "Side"), Loads(cube.loads)

    def bearing(trace, combination):
        pressure = trace.solve(PRESSING, P=loads.component(trace, combination, "P"), a=side)
        return compare(pressure, trace.given("q_a", cube.soil.allowable_bearing, PRESSURE, "Allowable pressure"))

    checks.run_each(BEARING, loading.start(checks, cube, cube.cases).service, bearing)
    return Calculation(cube, checks, sizes_of(cube, "side"), partial(describe, cube, loads, checks.trace.system))


def describe(cube, loads, system):
    size, square = format_size([cube.side] * 2, system), (cube.side, cube.side)
    drawing = Drawing(Outline((box(square),), ()), (box(square, (0, cube.side / 2)),), (), (cube.side,), cube.side)
    return Description("Cube", size, (("Cube", size),), load_table([loads], system), drawing, ())


CUBE = FoundationType(
    name="cube",
    model=Cube,
    solve=solve,
    design_space=CubeSpace,
    takeoff=lambda cube, system: Takeoff(cube.side**3),
    criteria=lambda cube: [("Shape", "Always a cube")],
    starter=lambda: STARTER,
)


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.setitem(TYPES, "cube", CUBE)
    return write(tmp_path, {"C1": {"type": "cube", "side": "auto", "loads": {"D": {"P": "75 kip"}}}})


def test_it_is_sized_and_checked(project):
    found = footdoc.check(project).foundations["C1"]  # 75 kip on 5 ksf needs 3.87 ft
    assert (found.chosen["side"].value, found.checks["bearing"].ratio) == ("4 ft", near(75 / 16 / 5))


@pytest.mark.pdf
def test_it_is_reported_and_drawn(project):
    built = footdoc.build(project, project / "out")
    html = built.html.read_text("utf-8")
    assert all(words in html for words in ("Always a cube", "Pressure under the cube", "Section along x"))
    assert ezdxf.readfile(built.dxf).modelspace().query('LWPOLYLINE[layer=="S-FNDN-CONCRETE"]')
    assert run("audit", built.pdf).returncode == 0


def test_the_editor_adds_it_and_shows_its_form(project):
    file = project / "project.toml"
    form = pages.html(View(file, edits.add(file.read_text("utf-8"), "cube", "C2")), "", "C2")
    assert all(words in form for words in ("Side of the cube", "Of the cube, every way", ">ft</span>"))
