"""A stem of reinforced concrete masonry, by allowable stress or by strength."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from footdoc.advice import Advised
from footdoc.checks.earth_wall.layout import Layout, Part
from footdoc.checks.earth_wall.stem import Level, Stem
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members.shear import SIZE
from footdoc.checks.members.strip import Face, Layer, Strip
from footdoc.codes import tms402
from footdoc.codes.aci318.materials import length, stress
from footdoc.codes.combination_text import family_of
from footdoc.codes.ibc import Section
from footdoc.codes.tms402 import Provision
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check, Outcome, at_most, compare, not_checked
from footdoc.symbolic.dependence import Dependence
from footdoc.symbolic.equation import Equation, Value
from footdoc.symbolic.trace import Trace, Unsolvable
from footdoc.units.kinds import AREA, FORCE, LENGTH, NUMBER, STRESS

CAPPED_LAP = Equation(
    "ℓ_lap = max(min(l, k*72*d_b), 12*inch)",
    LENGTH,
    "Within the IBC's limit",
    Section.MASONRY_LAP,
    si="max(min(l, k*72*d_b), 305*mm)",
)
LARGEST_BAR = Equation(
    "d_b,max = min(d, (t + 0.375*inch)/8)", LENGTH, "Largest bar", Provision.PLACING, si="min(d, (t + 9.525*mm)/8)"
)
_ON_THICKNESS = Dependence(part="stem", monotonic=True)
_TOO_OLD = Advised("Masonry is checked to TMS 402-13 and later editions only.", "Give masonry.edition, or a later IBC.")


class Cracked(NamedTuple):
    """A cracked elastic section: its modular ratio, its neutral axis and its moment of inertia."""

    ratio: float
    axis: float
    inertia: float


def is_covered(checks: Checklist, layout: Layout, part: Part) -> bool:
    """If the edition is not, this is reported."""
    if not layout.wall.masonry_edition:
        checks.run(
            Check("masonry", "Masonry stem", Provision.FLEXURE, NUMBER).at(part.name), lambda _: not_checked(_TOO_OLD)
        )
    return bool(layout.wall.masonry_edition)


def strength_of(trace: Trace, layout: Layout) -> float:
    return trace.given("f′_m", layout.wall.masonry.fm or 0.0, STRESS, "Masonry strength")


def flexure_source(layout: Layout) -> Provision:
    return Provision.FLEXURE if layout.wall.masonry.by_strength else Provision.FLEXURAL_STRESS


def shear_check(layout: Layout, strip: Strip) -> Check:
    source = Provision.SHEAR if layout.wall.masonry.by_strength else Provision.SHEAR_STRESS
    return strip.check("one_way_shear", "One-way shear", source, FORCE, depends=_ON_THICKNESS)


def axial_check(layout: Layout, strip: Strip) -> Check:
    source = Provision.OUT_OF_PLANE if layout.wall.masonry.by_strength else Provision.AXIAL_STRESS
    return strip.check("axial", "Axial strength", source, FORCE, depends=_ON_THICKNESS)


def _is_latest(layout: Layout) -> bool:
    return layout.wall.masonry_edition == tms402.EDITIONS[-1]


def _width(trace: Trace, strip: Strip, layer: Layer) -> float:
    spacing, thickness = layer.thickest.spacing, strip.member.thickness
    if spacing <= min(6 * (thickness + tms402.JOINT), 72) + 0.1:
        return strip.breadth
    return trace.solve(tms402.EFFECTIVE_WIDTH, b=strip.breadth, t=thickness, s=spacing)


def _shell(trace: Trace, strip: Strip) -> float:
    return trace.given("t_f", tms402.face_shell(strip.member.thickness), LENGTH, "Face shell")


def _grout_spacing(trace: Trace, layout: Layout) -> float:
    return trace.given("s_g", layout.wall.masonry.grout or 0.0, LENGTH, "Spacing of the grouted cells")


def _net_area(trace: Trace, layout: Layout, strip: Strip) -> float:
    sizes = {"b": strip.breadth, "t": strip.member.thickness}
    if not layout.wall.masonry.is_partial:
        return trace.solve(tms402.SOLID_AREA, **sizes)
    return trace.solve(tms402.GROUTED_AREA, t_f=_shell(trace, strip), s=_grout_spacing(trace, layout), **sizes)


def _cracked(trace: Trace, layout: Layout, strip: Strip, layer: Layer) -> Cracked:
    """In a partly grouted wall, compression beyond the face shell is not counted."""
    ratio = trace.solve(tms402.MODULAR_RATIO, E_s=strip.materials.E_s, f_m=strength_of(trace, layout))
    section = {"n": ratio, "A_s": layer.steel, "b": _width(trace, strip, layer), "d": layer.depth}

    def solid(on: Trace) -> float:
        return on.solve(tms402.NEUTRAL_AXIS, d=layer.depth, r=on.solve(tms402.STEEL_INDEX, **section))

    if layout.wall.masonry.is_partial and solid(trace.quiet) > _shell(trace.quiet, strip):
        axis = trace.solve(tms402.SHELL_AXIS, t=_shell(trace, strip), **section)
        return Cracked(ratio, axis, trace.solve(tms402.SHELL_CRACKED, t=_shell(trace, strip), c=axis, **section))
    return Cracked(ratio, axis := solid(trace), trace.solve(tms402.CRACKED, c=axis, **section))


def _length_factor(stem: Stem) -> float:
    return Value(1 if stem.is_propped else 2)


def flexure(trace: Trace, combination: LoadCombination, level: Level, face: Face, demand: float) -> Outcome:
    """Axial load never helps. One that is applied takes some of the allowable stress, or magnifies the moment."""
    layout, strip = level.stem.layout, level.working(trace, face)
    layer, f_m = strip.layers[face], strength_of(trace, layout)
    pressed = layout.loads.has("P") and level.axial(trace.quiet, combination) > 0
    values = {"effective_depth": (layer.depth, LENGTH)}
    if layout.wall.masonry.by_strength:
        if pressed:
            load, inertia = level.axial(trace, combination), _cracked(trace, layout, strip, layer).inertia
            critical = trace.solve(
                tms402.BUCKLING, f_m=f_m, I_cr=inertia, k=_length_factor(level.stem), H=layout.stem_height
            )
            if load >= critical:
                raise Unsolvable(Advised("The cracked stem buckles under its axial load.", "Make it thicker."))
            demand = trace.solve(tms402.MAGNIFIED, M=demand, P=load, P_e=critical)
        return compare(demand, _moment_strength(trace, layout, strip, layer), values=values)
    in_masonry = trace.solve(tms402.FLEXURAL_STRESS, f_m=f_m)
    if pressed:
        area = _net_area(trace, layout, strip)
        in_masonry = trace.solve(tms402.LESS_AXIAL, F_b=in_masonry, P=level.axial(trace, combination), A_n=area)
    limit = stress(trace, 32, 220.6) if strip.materials.f_y > 59_000 else stress(trace, 20, 137.9)
    in_bars = trace.given("F_s", limit, STRESS, "Allowable stress in the bars", Provision.STEEL_STRESS)
    ratio, axis, inertia = _cracked(trace, layout, strip, layer)
    operands = {"F_s": in_bars, "F_b": in_masonry, "I_cr": inertia, "n": ratio, "d": layer.depth, "c": axis}
    return compare(demand, trace.solve(tms402.ALLOWABLE_MOMENT, **operands), values=values)


def _moment_strength(trace: Trace, layout: Layout, strip: Strip, layer: Layer) -> float:
    """Only steel that yields is counted and, in a partly grouted wall, only what the face shell can balance."""
    f_y = strip.materials.f_y
    if f_y > (most := stress(trace, 60, 420)) * 1.001:
        f_y = trace.given("f_y,m", most, STRESS, "Most that is counted in masonry", Provision.PLACING)
    section = {"f_m": strength_of(trace, layout), "f_y": f_y, "b": _width(trace, strip, layer)}

    def deepest(on: Trace) -> float:
        axis = on.solve(tms402.BALANCED, d=layer.depth, k=Value(1), e_y=strip.materials.yield_strain)
        block = on.solve(tms402.DEEPEST_BLOCK, c=axis)
        return min(block, _shell(on, strip)) if layout.wall.masonry.is_partial else block

    steel = layer.steel
    if trace.quiet.solve(tms402.BLOCK, A_s=steel, **section) > deepest(trace.quiet):
        steel = trace.solve(tms402.USABLE_STEEL, a=deepest(trace), **section)
    block = trace.solve(tms402.BLOCK, A_s=steel, **section)
    if _is_latest(layout):
        strain = trace.solve(tms402.STRAIN, d=layer.depth, a=block)
        phi = trace.solve(tms402.PHI_22, e_t=strain, e_y=strip.materials.yield_strain)
    else:
        phi = trace.given("φ_m", 0.9, NUMBER, "Reduction factor in flexure", Provision.PHI)
    return trace.solve(tms402.MOMENT_STRENGTH, phi=phi, A_s=steel, f_y=f_y, d=layer.depth, a=block)


def shear(trace: Trace, level: Level, face: Face, force: float) -> Outcome:
    """At the lowest strength that any ratio of moment to shear gives, with no help from axial load."""
    layout, strip = level.stem.layout, level.working(trace, face)
    sizes, masonry = {"b": strip.breadth, "d": strip.layers[face].depth}, layout.wall.masonry
    if masonry.is_partial:
        area = trace.solve(tms402.GROUTED_SHEAR_AREA, s=_grout_spacing(trace, layout), **sizes)
    else:
        area = trace.solve(tms402.SHEAR_AREA, **sizes)
    rule = tms402.SHEAR_STRENGTH if masonry.by_strength else tms402.ALLOWABLE_SHEAR
    capacity = trace.solve(rule, f_m=strength_of(trace, layout), A=area)
    return compare(trace.solve(SIZE, V=force) if force < 0 else force, capacity)


def axial(trace: Trace, combination: LoadCombination, level: Level) -> Outcome:
    layout, strip, factor = level.stem.layout, level.strip(trace), _length_factor(level.stem)
    slenderness = trace.solve(tms402.SLENDERNESS, k=factor, H=layout.stem_height, t=strip.member.thickness)
    reduction = trace.solve(tms402.STOCKY if slenderness <= 99 else tms402.SLENDER, x=slenderness)
    rule, share = tms402.ALLOWABLE_AXIAL, 0.3 if _is_latest(layout) else 0.25
    if layout.wall.masonry.by_strength:
        rule, share = tms402.AXIAL_STRENGTH, 0.05 if factor * layout.stem_height > 30 * strip.member.thickness else 0.2
    operands = {"f_m": strength_of(trace, layout), "A": _net_area(trace, layout, strip), "R": reduction}
    return compare(level.axial(trace, combination), trace.solve(rule, k=Value(share), **operands))


def lap(trace: Trace, layout: Layout, strip: Strip, layer: Layer) -> float:
    bars, cover = layer.thickest, strip.member.covers[Face.BOTTOM]
    size = 1.0 if bars.diameter < 0.7 else 1.3 if bars.diameter < 0.95 else 1.5
    coating = Value(1.5 if strip.materials.epoxy else 1)
    found = trace.solve(
        tms402.LAP,
        k=coating,
        g=trace.given("γ_bar", size, NUMBER, f"Size factor, {bars.bar.name}", Provision.LAP),
        K=trace.solve(tms402.CONFINEMENT, c=cover, s=bars.spacing, d_b=bars.diameter),
        d_b=bars.diameter,
        f_y=strip.materials.f_y,
        f_m=strength_of(trace, layout),
    )
    if layout.wall.masonry.by_strength and found > coating * 72 * bars.diameter:
        return trace.solve(CAPPED_LAP, l=found, k=coating, d_b=bars.diameter)
    return found


def check_placing(checks: Checklist, stem: Stem) -> None:
    layout = stem.layout
    for part in (each for each in layout.parts if each.given.is_masonry and layout.wall.masonry_edition):
        level = stem.at(part.low)
        strip = level.strip(checks.trace)
        layers, keys = list(strip.layers.values()), tuple(dict.fromkeys(strip.keys.values()))
        smaller = Dependence(part="stem", smaller_bars=keys)
        cover = strip.check("cover", "Cover to the bars", Provision.PLACING, LENGTH, detailing=True, depends=smaller)
        checks.run_at(cover, layers, partial(_cover, strip))
        size = strip.check("masonry", "Size of the bars", Provision.PLACING, LENGTH, detailing=True, depends=smaller)
        checks.run_at(size, layers, partial(_bar_size, layout, strip))
        if layout.wall.masonry.by_strength and not _is_latest(layout):
            most = strip.check("strain_limit", "Maximum reinforcement", Provision.MAXIMUM_STEEL, AREA, detailing=True)
            checks.run_at(
                replace(most, depends=_ON_THICKNESS._replace(monotonic=False)), layers, partial(_most_steel, level)
            )


def _cover(strip: Strip, trace: Trace, layer: Layer) -> Outcome:
    least = length(trace, 1.5, 38) if layer.thickest.diameter < 0.7 else length(trace, 2, 50.8)
    return compare(trace.given("c_min", least, LENGTH, "Minimum cover"), strip.member.covers[Face.BOTTOM])


def _bar_size(layout: Layout, strip: Strip, trace: Trace, layer: Layer) -> Outcome:
    """Larger bars than No. 9 may not be lapped."""
    largest = trace.given("d_9", 1.13, LENGTH, "Diameter of a No. 9 bar")
    if layout.wall.masonry.by_strength:
        largest = trace.solve(LARGEST_BAR, d=largest, t=strip.member.thickness)
    return at_most(layer.thickest.diameter, largest)


def _most_steel(level: Level, trace: Trace, layer: Layer) -> Outcome:
    """Under D + 0.75L + 0.525E."""
    layout, strip = level.stem.layout, level.strip(trace)
    shares = {"D": 1.0, "C": 1.0, "L": 0.75}
    loads = [
        (1, Value(shares[family_of(case)]), load)
        if family_of(case) != "E"
        else (1 if load > 0 else -1, Value(0.525), load)
        for case, load in layout.loads.by_case["P"].items()
        if family_of(case) in (*shares, "E")
    ]
    load = trace.total("P_s", FORCE, "Axial load for this limit", [(1, level.weight(trace)), *loads])
    axis = trace.solve(tms402.BALANCED, d=layer.depth, k=Value(1.5), e_y=strip.materials.yield_strain)
    section = {"f_m": strength_of(trace, layout), "f_y": strip.materials.f_y, "b": _width(trace, strip, layer)}
    return at_most(layer.steel, trace.solve(tms402.MAXIMUM_STEEL, c=axis, P=load, **section))
