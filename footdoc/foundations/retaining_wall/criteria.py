"""A retaining wall's rows of the design criteria."""

from collections.abc import Iterator

from footdoc.checks.criteria import Criterion, plain_concrete, safety_factors
from footdoc.foundations.retaining_wall.model import RetainingWall
from footdoc.units.display import format_number


def criteria(wall: RetainingWall) -> Iterator[Criterion]:
    method, fill = wall.method, wall.backfill
    theory = {"rankine": "Rankine", "coulomb": "Coulomb", "at_rest": "At rest"}[method.earth_pressure]
    yield (
        "Earth pressure",
        f"{theory if fill.from_theory else 'As given, horizontal'}, on the plane through the heel's end",
    )
    yield "Stability of retaining walls", "Unfactored loads, with 0.7E; in bearing, W takes its service factor"
    yield "Vertical part of the thrust", "Resists" if method.thrust_resists else "Is left out"
    yield (
        "Surcharge on the heel",
        "Resists" if method.surcharge_resists else "Never resists; bearing is tried with and without it",
    )
    yield "Fill over the toe", "Resists" if method.toe_fill else "Loads the soil, but does not resist"
    yield "Share of passive pressure", format_number(method.passive_share)
    yield (
        "Pressure under the heel",
        "Relieves the heel (common practice)" if method.heel_pressure else "No credit is taken",
    )
    if "E" in wall.cases:
        yield "Seismic thrust", f"Acts at {format_number(method.seismic_height)} of the height"
        shaken = method.wall_inertia and fill.kh
        yield "Inertia of the wall", "Concrete, and the soil on the heel, at kh" if shaken else "Is left out"
        yield "Factor of safety, with earthquake", format_number(method.seismic_factor)
    yield from safety_factors(wall)
    yield plain_concrete(wall)
