"""The input of the soil that a wall retains."""

import math
import re
from collections.abc import Iterator
from typing import Annotated

from pydantic import BeforeValidator

from footdoc.codes import ibc
from footdoc.inputs.fields import (
    FieldError,
    Rise,
    Size,
    Table,
    number,
    one_of,
    quantity,
)
from footdoc.inputs.footing import Surcharge
from footdoc.inputs.keys import declare
from footdoc.inputs.soil import SoilWeight
from footdoc.units.kinds import ANGLE, FLUID_PRESSURE, LINE_FORCE, SPAN
from footdoc.units.table import PCF

_UNSUITABLE = dict.fromkeys(("OL", "MH", "CH", "OH", "PT"), "the IBC calls it unsuitable as backfill. Use other soil.")
Angle = Annotated[float, quantity(ANGLE, 0, math.radians(50))]
Distance = Annotated[float, quantity(SPAN, 0, 1200)]
Fluid = Annotated[float, quantity(FLUID_PRESSURE, PCF, 200 * PCF)]


def _as_angle(value: object) -> object:
    """A slope such as 2:1 is horizontal to vertical, unless its letters say otherwise."""
    side = r"\s*(\d{1,4}(?:\.\d{1,6})?)\s*([hv]?)\s*"
    if not (isinstance(value, str) and (match := re.fullmatch(rf"{side}(?::|to){side}(?:\(h:v\))?", value.lower()))):
        return value
    run, rise = (float(match[1]), float(match[3]))[:: -1 if match[2] == "v" or match[4] == "h" else 1]
    if rise >= run * 1.2 or (match[2] and match[2] == match[4]):
        raise ValueError(f'"{value}" is too steep, read as horizontal to vertical. Write it as in 2H:1V.')
    return f"{math.degrees(math.atan2(rise, run)):.12f} deg"


class LineSurcharge(Table):
    P: Annotated[float, quantity(LINE_FORCE, 0, 1e5)] = declare("Per length, parallel to the wall")
    distance: Distance = declare("From the stem's back")


class StripSurcharge(Table):
    pressure: Surcharge = declare("On a strip parallel to the wall")
    distance: Distance = declare("From the stem's back to the strip")
    width: Size = declare("Of the strip")


class Backfill(Table):
    """The retained soil.

    `height` is from the top of the base, and the water's from its bottom. Distances are from the stem.
    """

    unit_weight: SoilWeight = declare("Total, not buoyant")
    height: Rise | None = declare("Above the base; by default the stem's", None)
    friction_angle: Annotated[float, quantity(ANGLE, math.radians(10), math.radians(50))] | None = declare(
        "For the theory of earth pressure", None, usual=True
    )
    active_coefficient: Annotated[float, number(0.1, 1.5)] | None = declare(
        "From the geotechnical report, in place of a theory", None
    )
    fluid_pressure: Fluid | None = declare("The same, as an equivalent fluid", None, usual=True)
    group: Annotated[str, one_of(ibc.BACKFILL, _UNSUITABLE)] | None = declare(
        "A USCS symbol, for the IBC's presumptive pressure on level backfill", None, alias="class"
    )
    wall_friction: Angle = declare("For Coulomb's theory only", 0.0)
    slope: Annotated[Angle, BeforeValidator(_as_angle)] = declare(
        "Of the backfill's surface: an angle, or run to rise, as in 2:1", 0.0
    )
    surcharge: Surcharge = declare("Uniform live load on the backfill", 0.0, usual=True)
    line_load: LineSurcharge | None = declare("On the backfill", None)
    strip_load: StripSurcharge | None = declare("On the backfill", None)
    water_height: Rise = declare("Above the bottom of the base. It adds lateral pressure and uplift", 0.0)
    kh: Annotated[float, number(0, 1)] = declare("The seismic coefficient, for Mononobe-Okabe", 0.0, label="kh")
    seismic_pressure: Fluid | None = declare("Or an added fluid pressure, from the geotechnical report", None)

    @property
    def from_theory(self) -> bool:
        return self.active_coefficient is None and self.fluid_pressure is None and not self.is_presumed

    @property
    def is_presumed(self) -> bool:
        """Whether its class gives the pressure, as it does if nothing else does."""
        return bool(self.group) and not (self.friction_angle or self.active_coefficient or self.fluid_pressure)

    def errors(self, theory: str) -> Iterator[FieldError]:
        phi = self.friction_angle
        if self.active_coefficient and self.fluid_pressure:
            yield ("fluid_pressure",), "active_coefficient is given too. Keep one."
        if phi is None and (self.from_theory or (self.kh and not self.seismic_pressure)):
            others = "seismic_pressure" if not self.from_theory else "fluid_pressure or active_coefficient"
            yield ("friction_angle",), f"it is missing. Add it, or give {others} from the geotechnical report."
        if self.is_presumed and self.slope:
            yield ("slope",), "the presumptive pressures are for level backfill. Give friction_angle or fluid_pressure."
        if self.wall_friction and (theory != "coulomb" or not self.from_theory):
            yield (
                ("wall_friction",),
                'only Coulomb\'s theory uses it. Remove it, or set method.earth_pressure = "coulomb".',
            )
        if phi and self.wall_friction > phi + 1e-9:
            yield ("wall_friction",), "it is more than the friction angle. Check both."
        if phi and self.slope > phi + 1e-9:
            yield (
                ("slope",),
                "it is too steep: no theory holds for a slope steeper than the friction angle. Flatten it.",
            )
        elif phi and self.kh and not self.seismic_pressure and self.slope + math.atan(self.kh) > phi:
            message = (
                "the slope is too steep for Mononobe-Okabe, which needs slope + atan(kh) within the friction angle."
            )
            yield ("slope" if self.slope else "kh",), f"{message} Give seismic_pressure from the geotechnical report."
        elif self.wall_friction + math.atan(self.kh) > math.radians(85):
            yield ("kh",), "it is too great for Mononobe-Okabe with this wall friction. Give seismic_pressure."
        if self.water_height and self.unit_weight < 70 * PCF:
            yield (
                ("unit_weight",),
                "this looks like a buoyant weight. With water_height, give the soil's total unit weight.",
            )
