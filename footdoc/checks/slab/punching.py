"""Two-way shear at a column, with moment transfer."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.strip import Face
from footdoc.checks.slab.punching_section import PunchingSection, section_of
from footdoc.checks.slab.slab import Axis, Slab
from footdoc.checks.slab.yielding import yields_first
from footdoc.checks.stability.pressure import net_load
from footdoc.codes.aci318 import detailing, plain, shear
from footdoc.codes.aci318.clauses import Clause
from footdoc.drawing.figures import CriticalSection
from footdoc.mechanics.perimeter import Opening, Room, natural_opening, shorter_openings
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Extras, Outcome, compare, not_applicable
from footdoc.symbolic.dependence import Dependence
from footdoc.symbolic.equation import GEOMETRY, STATICS, Equation
from footdoc.symbolic.items import Figure
from footdoc.symbolic.trace import Product, Trace
from footdoc.units.kinds import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS

MEAN_DEPTH = Equation("d = (d_x + d_y)/2", LENGTH, "Mean effective depth", GEOMETRY)
DIRECT = Equation("v_uv = V_u/(b_o*d)", STRESS, "Direct shear stress", Clause.PUNCHING_STRESS)
FROM_MOMENT = Equation("v_M = gamma*M*c/J", STRESS, "Stress from the moment", Clause.PUNCHING_STRESS)
SIZE = Equation("v_u,abs = abs(v)", STRESS, "Magnitude of the stress", STATICS)
SLAB_WIDTH = Equation(
    "b_slab = c + min(1.5*h, l_1) + min(1.5*h, l_2)", LENGTH, "Width under the column", Clause.PUNCHING_STEEL
)
IN_WIDTH = Equation("A_slab = A_s*min(b/B, 1)", AREA, "Steel within that width", GEOMETRY)
IN_BANDED_WIDTH = Equation(
    "A_slab = A_in*min(b/band, 1) + A_out*max((b - band)/(B - band), 0)", AREA, "Steel within that width", GEOMETRY
)


@dataclass(frozen=True)
class Forces:
    """What acts on a punching section.

    `inside` is the net upward force within the section, and `direct` the mean stress on it.
    """

    inside: float
    shear: float
    direct: float


def check(checks: Checklist, slab: Slab, strength: Sequence[LoadCombination], *, isolated: bool = True) -> None:
    """Check two-way shear at the column.

    Only an `isolated` footing is a two-way slab, to which the rule for steel under the column applies.
    """
    offset = depth(checks.trace.quiet, slab) / 2
    rooms = [Room(axis.support, axis.toward(-1).overhang, axis.toward(1).overhang) for axis in slab.axes]
    clause = Clause.PLAIN_SHEAR if slab.is_plain else Clause.PUNCHING
    closed = Check("punching", "Two-way (punching) shear", clause, STRESS, depends=dependence(slab))
    if (natural := natural_opening(rooms, offset)) is None:
        reason = "Two opposite sides of the section fall outside the footing, so one-way shear governs."
        checks.run(closed.at(slab.suffix), lambda _: not_applicable(reason))
        return
    work = partial(_punching, slab, isolated)
    checks.run_each_at(closed.at(slab.suffix), strength, [natural], work)
    if shorter := shorter_openings(rooms, natural, offset):
        checks.run_each_at(closed.variant("edge", "at the edge").at(slab.suffix), strength, shorter, work)
    if isolated and slab.member.materials.year >= 2019 and not slab.is_plain:
        for axis in slab.axes:
            steel = axis.check(
                "punching_steel",
                "Steel under the column",
                Clause.PUNCHING_STEEL,
                AREA,
                detailing=True,
                depends=axis.on_area(Face.BOTTOM),
            )
            checks.run_each_at(steel, strength, [natural, *shorter], partial(_steel, slab, axis))


def dependence(slab: Slab, *, monotonic: bool = True) -> Dependence:
    """The dependence of a check on the slab's mean effective depth."""
    return Dependence(monotonic=monotonic, deeper_bars=(slab.axes[-1].keys[Face.BOTTOM],), mean_depth=True)


def depth(trace: Trace, slab: Slab) -> float:
    def work() -> float:
        if slab.is_plain:
            return trace.solve(plain.DEPTH, h=slab.member.thickness)
        if slab.punching_depth:
            return trace.given("d", slab.punching_depth, LENGTH, "Effective depth, as given")
        d_x, d_y = (axis.layers[Face.BOTTOM].depth for axis in slab.axes)
        return trace.solve(MEAN_DEPTH, d_x=d_x, d_y=d_y)

    return trace.once((slab, "depth"), work)


def _forces(trace: Trace, slab: Slab, combination: LoadCombination, opening: Opening) -> tuple[PunchingSection, Forces]:
    def work() -> tuple[PunchingSection, Forces]:
        reaction = slab.react(trace, combination)
        section = section_of(trace, slab, opening, depth(trace, slab))
        inside = reaction.inside(trace, section)
        loads = [(1, net_load(trace, column, combination)) for column in slab.columns]
        V_u = trace.total("V_u", FORCE, "Shear on the section", [*loads, (-1, inside)])
        return section, Forces(inside, V_u, trace.solve(DIRECT, V_u=V_u, b_o=section.perimeter, d=section.depth))

    return trace.once((slab, combination, opening), work)


def _unbalanced(
    trace: Trace, section: PunchingSection, combination: LoadCombination, forces: Forces, axis: Axis
) -> float:
    """The moment about the section's centroid that compresses its + side."""
    slab, name = section.slab, axis.name
    terms: list[Product] = [(-1, slab.react(trace, combination).inside_moment(trace, section, axis))]
    transfer = section.transfer(trace, axis) if section.opening[axis.index] else None
    for column in slab.columns:
        load = net_load(trace, column, combination)
        terms += column.loads.applied(trace, combination).turning(name, column.pedestal)
        terms += [(1, load, transfer.to_support)] if transfer else []
        if len(slab.columns) > 1 and name in column.at:
            arm = trace.total(
                f"e_{column.name}", LENGTH, f"{column.name} from the middle", [(1, column.at[name]), (-1, axis.offset)]
            )
            terms.append((1, load, arm))
    terms += [(-1, forces.inside, transfer.to_middle)] if transfer else []
    return trace.total(
        f"M_sc,{name}", MOMENT, f"Unbalanced moment along {name}", sorted(terms, key=lambda term: -term[0])
    )


def _peak(
    trace: Trace, section: PunchingSection, combination: LoadCombination, forces: Forces
) -> tuple[float, tuple[int, int] | None]:
    """The maximum stress, and the corner at which it acts if moment is transferred."""
    axes = section.axes
    if section.slab.beam and _unbalanced(trace.quiet, section, combination, forces, axes[0]) < 0:
        trace.note(f"The {section.slab.beam} carries the moment along x, so punching does not.")
        axes = axes[1:]
    moments = {axis: _unbalanced(trace, section, combination, forces, axis) for axis in axes}
    transfers = {axis: section.transfer(trace, axis) for axis, moment in moments.items() if moment}
    if not transfers:
        return forces.direct, None

    def stress(on: Trace, corner: tuple[int, int]) -> float:
        terms: list[Product] = [(1, forces.direct)]
        for axis, transfer in transfers.items():
            sign, c = transfer.ends[corner[axis.index]]
            title = f"Stress from the moment, {axis.toward(sign).name} side"
            operands = {"gamma": transfer.gamma, "M": moments[axis], "c": c, "J": transfer.inertia}
            terms.append((sign, on.solve(FROM_MOMENT, f"v_M{axis.name}", title, **operands)))
        return on.total("v_u", STRESS, "Maximum shear stress", terms, Clause.PUNCHING_STRESS)

    corner = max(section.corners(), key=lambda each: abs(stress(trace.quiet, each)))
    return stress(trace, corner), corner


def _punching(slab: Slab, isolated: bool, trace: Trace, combination: LoadCombination, opening: Opening) -> Outcome:
    section, forces = _forces(trace, slab, combination, opening)
    demand, corner = _peak(trace, section, combination, forces)
    demand = trace.solve(SIZE, v=demand) if demand < 0 else demand
    trace.show(
        lambda: Figure("Critical section" + "; maximum stress at the dot" * bool(corner), _view(section, corner))
    )
    (x, y), materials = slab.axes, slab.member.materials
    beta = shear.aspect(trace, x.support, y.support)
    if slab.is_plain:
        phi = plain.phi(trace, materials)
        capacity = trace.solve(plain.TWO_WAY, phi=phi, beta=beta, lam=materials.lam, root=materials.root)
    else:
        nominal = shear.two_way(trace, materials, beta, section.sides, section.perimeter, section.depth, x.size_effect)
        overhangs = [(axis, side) for axis in slab.axes for side in axis.sides if isolated]
        waiver = partial(yields_first, trace, slab, combination, overhangs, STRESS, demand, nominal)
        capacity = trace.solve(
            shear.DESIGN_STRESS, phi=shear.phi(trace, materials, combination.special, waiver), v_c=nominal
        )
    values = {f"gamma_v{axis.name}": (section.gamma(trace.quiet, axis), NUMBER) for axis in slab.axes}
    return compare(
        demand, capacity, values={**values_of(section.perimeter, section.depth, forces.shear, capacity), **values}
    )


def values_of(perimeter: float, d: float, force: float, capacity: float) -> Extras:
    return {
        "perimeter": (perimeter, LENGTH),
        "shear": (force, FORCE),
        "shear_strength": (capacity * perimeter * d, FORCE),
        "direct_stress": (force / (perimeter * d), STRESS),
        "effective_depth": (d, LENGTH),
    }


def _view(section: PunchingSection, corner: tuple[int, int] | None) -> CriticalSection:
    xs, ys = map(section.bounds, section.axes)
    return CriticalSection(section.slab.outline, section.segments(), corner and (xs[corner[0] > 0], ys[corner[1] > 0]))


def _steel(slab: Slab, axis: Axis, trace: Trace, combination: LoadCombination, opening: Opening) -> Outcome:
    """The steel that keeps flexure from bringing on a punching failure."""
    (section, forces), materials = _forces(trace, slab, combination, opening), axis.materials
    phi = shear.phi(trace, materials, combination.special)
    lam_s = shear.size_factor(trace, section.depth, axis.size_effect)
    limit = trace.solve(detailing.PUNCHING_TRIGGER, phi=phi, lam_s=lam_s, lam=materials.lam, root=materials.root)
    if trace.at_most(
        forces.direct, limit, "no more steel is needed", "the minimum below applies", Clause.PUNCHING_STEEL
    ):
        return not_applicable("The direct punching stress is low enough to need no more steel.")
    across, layer = slab.axes[1 - axis.index], axis.layers[Face.BOTTOM]
    lengths = {"l_1": across.sides[0].overhang, "l_2": across.sides[1].overhang}
    width = trace.solve(SLAB_WIDTH, c=across.support, h=slab.member.thickness, **lengths)
    operands = {"v_uv": forces.direct, "b_slab": width, "b_o": section.perimeter, "phi": phi, "f_y": materials.f_y}
    required = trace.solve(detailing.PUNCHING_MINIMUM, alpha_s=shear.position_factor(trace, section.sides), **operands)
    if len(layer.bar_groups) == 1:
        return compare(required, trace.solve(IN_WIDTH, A_s=layer.steel, b=width, B=axis.breadth))
    inner, outer = (group.steel for group in layer.bar_groups)
    return compare(
        required, trace.solve(IN_BANDED_WIDTH, A_in=inner, A_out=outer, b=width, band=axis.span, B=axis.breadth)
    )
