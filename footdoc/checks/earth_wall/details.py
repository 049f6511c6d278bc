"""A retaining wall's bars: their amount and placing, and how the stem is tied into the base."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from footdoc.advice import Advised
from footdoc.checks.earth_wall import as_plain, masonry
from footdoc.checks.earth_wall.base_slab import Cantilever
from footdoc.checks.earth_wall.forces import key_sizes
from footdoc.checks.earth_wall.layout import Layout, Part
from footdoc.checks.earth_wall.stem import Level, Stem
from footdoc.checks.earth_wall.stem_bars import BARS_KEY
from footdoc.checks.earth_wall.stem_strength import shear_at
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import anchorage, bars, given_depth, lengthwise, plain_limits, reinforcement
from footdoc.checks.members.shear import SIZE
from footdoc.checks.members.strip import Face, Layer, Strip, embedment
from footdoc.codes.aci318 import detailing, development, joint
from footdoc.codes.aci318 import shear as shear_rules
from footdoc.codes.aci318.clauses import Clause
from footdoc.codes.tms402 import Provision
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, at_most, compare, not_applicable, to_provide
from footdoc.symbolic.dependence import BarRule, Dependence, Dimension
from footdoc.symbolic.equation import GEOMETRY, Equation, Value
from footdoc.symbolic.trace import Product, Trace, Unsolvable
from footdoc.units.kinds import AREA, FORCE, LENGTH

_ON_HORIZONTAL = Dependence(part="stem", rule=BarRule.MINIMUM_AREA, more_steel=(("stem", "horizontal_bars"),))
_ON_BAR_SIZE = Dependence(part="stem", smaller_bars=(BARS_KEY,))

HORIZONTAL = Check(
    "minimum_steel.stem.horizontal",
    "Minimum horizontal reinforcement",
    Clause.WALL_MINIMUM,
    AREA,
    detailing=True,
    depends=_ON_HORIZONTAL,
)
HORIZONTAL_SPACING = Check(
    "maximum_spacing.stem.horizontal",
    "Spacing of the horizontal bars",
    Clause.WALL_SPACING,
    LENGTH,
    detailing=True,
    depends=_ON_HORIZONTAL._replace(rule=BarRule.MAXIMUM_SPACING),
)
HOOK = Check(
    "development.stem", "Stem bars' hook into the base", Clause.HOOK, LENGTH, detailing=True, depends=_ON_BAR_SIZE
)
LAP = Check("lap.stem", "Lap of the stem bars", Clause.TENSION_LAP, LENGTH, detailing=True, depends=_ON_BAR_SIZE)
FRICTION = Check(
    "shear_friction",
    "Shear friction under the stem",
    Clause.SHEAR_FRICTION,
    FORCE,
    depends=Dependence(rule=BarRule.DOWEL_STRENGTH, more_steel=(BARS_KEY,)),
)
CUT_OFF = Check(
    "cutoff",
    "Development at the cut-off",
    Clause.CUT_OFF,
    LENGTH,
    detailing=True,
    depends=_ON_BAR_SIZE._replace(part=""),
)
CUT_OFF_SHEAR = Check("cutoff_shear", "Shear at the cut-off", Clause.CUT_OFF_SHEAR, FORCE)
MEAN_SECTION = Equation("A_s,min = rho*b*(t_t + t_b)/2", AREA, "Minimum horizontal reinforcement", Clause.WALL_MINIMUM)
JOINT_AREA = Equation("A_c = t*b", AREA, "Area of the interface", GEOMETRY)
EACH_SIDE = Equation("ℓ_step = max(a, b)", LENGTH, "Longer of the two laps", GEOMETRY)
TWO_THIRDS = Equation("V_lim = 2/3*V_n", FORCE, "Limit where bars stop in tension", Clause.CUT_OFF_SHEAR)


def check(
    checks: Checklist, stem: Stem, parts: Sequence[Cantilever], key: Strip | None, strength: Sequence[LoadCombination]
) -> None:
    trace, layout = checks.trace, stem.layout
    foot, present = stem.foot.strip(trace), [part for part in parts if part.overhang and not part.strip.is_plain]
    faces = {stem.main_face} | {
        level.face(trace.quiet, each) or stem.main_face
        for level in stem.levels(trace.quiet)
        for each in strength
        if not each.unloaded
    }
    doweled = faces
    if stem.is_propped:
        at_foot = {stem.foot.face(trace.quiet, each) for each in strength}
        is_fixed = Face.BOTTOM in at_foot or layout.wall.stands_unbraced
        doweled = {Face.BOTTOM if is_fixed else Face.TOP} | ({Face.TOP} & at_foot)
        faces = faces | doweled
    if stem.shares_bars(layout.parts[0]) and len(foot.layers) == 1:
        faces = doweled = set(foot.layers)
    concrete = [each for each in layout.parts if not each.given.is_masonry]
    upright = [stem.at(each.low).strip(trace) for each in concrete]
    strips = [*upright, *(part.strip for part in present), *([key] if key and key.layers else [])]
    tension_faces = {(strip, face) for strip in upright for face in faces}.union(
        *(part.tension_faces(trace.quiet, strength) for part in present)
    )
    if stem.upper:
        upper = next(level for level in stem.levels(trace.quiet) if level.upper).strip(trace)
        upper = replace(upper, suffix="cutoff", faces={Face.BOTTOM: ""}, keys={Face.BOTTOM: ("stem", "cutoff", "bars")})
        strips.insert(1, upper)
        tension_faces.add((upper, Face.BOTTOM))
    tension_faces |= {(strip, Face.BOTTOM) for strip in strips if strip.name == "key"}
    reinforcement.check_amount(checks, strips, tension_faces)
    if concrete:
        _check_horizontal(checks, layout, concrete)
    masonry.check_placing(checks, stem)
    if layout.wall.bars.x:
        lengthwise.check(checks, layout.member, layout.width, list(layout.along.values()))
    else:
        plain_limits.check(checks, as_plain.footing_of(layout))
    reinforcement.check_placing(
        checks, [layout.slabs["toe"], *(strip for strip in strips if strip.name not in layout.slabs)], layout.along
    )
    given_depth.check(checks, [layout.slabs["toe"]])
    for part in present:
        for face in part.strip.faces:
            if face in part.strip.layers and (part.strip, face) in tension_faces:
                checks.run_at(
                    anchorage.check_of(part.strip, face),
                    (True, False),
                    partial(_developed, layout, part, part.strip.layers[face], strength),
                )
            else:
                anchorage.skip(checks, part.strip, face, in_tension=(part.strip, face) in tension_faces)
    if key and key.layers:
        hooked = replace(key, layers={Face.BOTTOM: replace(key.layers[Face.BOTTOM], hook=90)})
        terms = [(1, min(key_sizes(trace, layout)[0], layout.thickness)), (-1, layout.member.covers[Face.BOTTOM])]
        work = partial(
            anchorage.against, strip=hooked, layer=hooked.layers[Face.BOTTOM], title="Hooked at each end", terms=terms
        )
        checks.run(anchorage.check_of(hooked, Face.BOTTOM, Dimension.THICKNESS), work)
    checks.topic("Stem into the base")
    working = [foot.layers[face] for face in sorted(doweled) if face in foot.layers]
    keys = tuple(dict.fromkeys(foot.keys[layer.face] for layer in working))
    hook, lap = (replace(each, depends=_ON_BAR_SIZE._replace(smaller_bars=keys)) for each in (HOOK, LAP))
    checks.run_at(hook, working, partial(_hook, layout, foot))
    checks.run_at(_in_its_material(lap, layout.parts[0]), working, partial(_lap, stem))
    for below, above in pairwise(layout.parts):
        layers = list(stem.at(above.low).strip(trace).layers.values())
        each = replace(_in_its_material(LAP.at(above.name), above), depends=Dependence(part="stem"))
        checks.run_at(each, layers, partial(_at_step, stem, below, above))
    friction = replace(FRICTION, depends=FRICTION.depends._replace(more_steel=keys[:1]))
    checks.run_each(friction, strength, partial(_friction, stem, working[0].steel))
    if stem.upper:
        checks.run_at(CUT_OFF, (True, False), partial(_cut_off, stem))
        checks.run_each(
            CUT_OFF_SHEAR,
            strength,
            partial(_cut_off_shear, Level(stem, float(stem.cutoff), True, stem.layout.parts[0])),
        )


def _in_its_material(lap: Check, part: Part) -> Check:
    return replace(lap, source=Provision.LAP) if part.given.is_masonry else lap


def _check_horizontal(checks: Checklist, layout: Layout, parts: Sequence[Part]) -> None:
    """From ACI 318-19 a cantilever's stem is a slab. One that a floor holds is a wall."""
    given, materials = layout.wall.stem, layout.member.materials
    as_slab = materials.year >= 2019 and not layout.wall.fixities
    each = replace(HORIZONTAL, source=Clause.SHRINKAGE) if as_slab else HORIZONTAL

    def steel(trace: Trace) -> Outcome:
        own = given.horizontal_bars
        if as_slab:
            rho = detailing.slab_ratio(trace, materials, Clause.SHRINKAGE)
        else:
            rho = detailing.wall_ratio(trace, materials, own.bar if own else None, vertical=False)
        required = trace.solve(MEAN_SECTION, rho=rho, b=layout.strip, t_t=parts[0].top, t_b=layout.stem_bottom)
        if not own:
            return compare(
                required,
                trace.given("A_s", 0.0, AREA, "There are no such bars"),
                lacking=Advised("No horizontal bars are specified.", "Add stem.horizontal_bars."),
            )
        group = bars.Bars(trace, own, "h", "Horizontal bars", None).within(layout.strip)
        return compare(
            required,
            trace.total("A_s,hor", AREA, "In all faces", [(1, Value(given.horizontal_faces), group.steel)], GEOMETRY),
        )

    def spacing(trace: Trace, value: float) -> Outcome:
        limit = detailing.maximum_spacing(trace, materials, Clause.WALL_SPACING, parts[-1].top)
        return at_most(trace.given("s_h", value, LENGTH, "Spacing of the horizontal bars"), limit)

    checks.run(each, steel)
    checks.run_at(HORIZONTAL_SPACING, [given.horizontal_bars.spacing or 0.0] if given.horizontal_bars else [], spacing)


def _developed(
    layout: Layout, part: Cantilever, layer: Layer, strength: Sequence[LoadCombination], trace: Trace, outward: bool
) -> Outcome:
    """The bars run the whole width, and are developed both ways from the stem's face."""
    strip, cover, quiet = part.strip, layout.member.covers[Face.BOTTOM], trace.quiet
    terms: list[Product] = (
        [(1, part.overhang), (-1, cover)] if outward else [(1, layout.width), (-1, part.overhang), (-1, cover)]
    )
    title = f"Toward the {part.name}'s edge" if outward else "Back through the stem"
    moment = partial(part.maximum_moment, strength, layer.face)
    loaded = part.loaded_for(layer.face)
    if (anchorage.against(quiet, strip, layer, title, terms, moment).ratio or 2) > 1 and all(
        loaded.slight(quiet, each, loaded.worst_section(quiet, each, layer.face)) for each in strength
    ):
        return not_applicable(f"Plain concrete carries the {part.name}, which is too short to develop its bars.")
    return anchorage.against(trace, strip, layer, title, terms, moment)


def _hook(layout: Layout, foot: Strip, trace: Trace, layer: Layer) -> Outcome:
    """The hook rests on the bottom bars or, if a key lies under the stem's back, goes down into that."""
    wall, cover = layout.wall, layout.member.covers[Face.BOTTOM]
    required = development.hooked(trace, foot.materials, anchorage.placement(foot, layer, layer.bar_groups[0]), cover)
    across = layout.slabs["toe"].layers.get(Face.BOTTOM)
    terms = embedment(layout.member, [*filter(None, [across.thickest if across else layout.along.get(Face.BOTTOM)])])
    at = (
        layout.back - foot.member.covers[Face.BOTTOM]
        if layer.face == Face.BOTTOM
        else layout.toe + foot.member.covers[Face.TOP]
    )
    if wall.key and wall.key_x + 1 <= at <= wall.key_x + wall.key.width - 1:
        terms = [*embedment(layout.member, []), (1, key_sizes(trace, layout)[0])]
    return compare(required, trace.total("ℓ_avail", LENGTH, "Depth for the hook", terms, Clause.DEVELOPMENT_SECTION))


def _lap_length(trace: Trace, stem: Stem, part: Part, layer: Layer) -> float:
    strip = stem.at(part.low).strip(trace)
    if part.given.is_masonry:
        return masonry.lap(trace, stem.layout, strip, layer)
    if layer.bar_groups[0].bar.jumbo:
        raise Unsolvable(Advised("Bars this large may not be lapped.", "Use smaller ones."))
    return trace.solve(development.TENSION_LAP, l_d=anchorage.required(trace, strip, layer))


def _at_step(stem: Stem, below: Part, above: Part, trace: Trace, layer: Layer) -> Outcome:
    """Dowels like the upper bars lap them, and go down far enough to lap the bars of the lower part."""
    required = trace.solve(
        EACH_SIDE, a=_lap_length(trace, stem, above, layer), b=_lap_length(trace, stem, below, layer)
    )
    if below.low and required > below.height:
        return compare(required, below.height)
    if required > stem.layout.stem_height - above.low:
        return to_provide(required, "Run the dowels this far below the step, and to the top of the stem.")
    return to_provide(required, "Run dowels like the upper bars this far above and below the step, or into the base.")


def _lap(stem: Stem, trace: Trace, layer: Layer) -> Outcome:
    layout = stem.layout
    required = _lap_length(trace, stem, layout.parts[0], layer)
    if layout.wall.stem.lap is None and layout.parts[0].given.is_masonry and required > layout.stem_height:
        return to_provide(required, "The stem is shorter than this lap. Run its bars from the base with no lap.")
    if layout.wall.stem.lap is None:
        return to_provide(required, "Lap the stem bars with their dowels by at least this length.")
    return compare(required, trace.given("ℓ_lap", layout.wall.stem.lap, LENGTH, "Lap with the dowels"))


def _friction(stem: Stem, steel: float, trace: Trace, combination: LoadCombination) -> Outcome:
    layout, force = stem.layout, stem.foot.shear(trace, combination)
    materials, area = layout.member.materials, trace.solve(JOINT_AREA, t=layout.stem_bottom, b=layout.strip)
    f_c = materials.f_c
    if layout.parts[0].given.is_masonry:
        f_c = min(f_c, masonry.strength_of(trace, layout))
    if stem.foot.tension(trace.quiet, combination):
        steel = trace.solve(
            joint.LEFT_FOR_FRICTION, A_s=steel, P_u=stem.foot.axial(trace, combination), f_y=materials.f_y
        )
    nominal = joint.shear_friction(trace, materials, steel, f_c, area, layout.wall.stem.roughened)
    capacity = trace.solve(shear_rules.DESIGN, phi=shear_rules.phi(trace, materials, combination.special), V_n=nominal)
    return compare(trace.solve(SIZE, V=force) if force < 0 else force, capacity)


def _cut_off(stem: Stem, trace: Trace, stopped: bool) -> Outcome:
    """The bars that stop are developed from the base, and those that go on from where the others stop counting."""
    if stopped:
        strip = stem.foot.strip(trace)
        return compare(anchorage.required(trace, strip, strip.layers[Face.BOTTOM]), stem.cutoff)
    strip = Level(stem, float(stem.cutoff), True, stem.layout.parts[0]).strip(trace)
    terms = [(1, stem.layout.stem_height), (-1, stem.cover), (-1, stem.theoretical(trace))]
    return anchorage.against(trace, strip, strip.layers[Face.BOTTOM], "Up to the stem's top", terms)


def _cut_off_shear(level: Level, trace: Trace, combination: LoadCombination) -> Outcome:
    found = shear_at(trace, combination, level)
    assert found.demand is not None and found.capacity is not None
    return compare(found.demand, trace.solve(TWO_THIRDS, V_n=found.capacity))
