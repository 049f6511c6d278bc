"""Random foundations, from the sensible to the hopeless."""

from hypothesis import strategies as st

from support import changed, office

EDITIONS = ["IBC 2006", "IBC 2009", "IBC 2012", "IBC 2018", "IBC 2021", "IBC 2024"]


def amount(low, high, unit):
    return st.integers(low, high).map(lambda value: f"{value} {unit}")


def sometimes(low, high, unit):
    return st.one_of(st.just(f"0 {unit}"), amount(low, high, unit))


def load(low, high, per=""):
    shear, moment = sometimes(-25, 25, f"kip{per}"), sometimes(-220, 220, f"kip-ft{per}")
    return st.fixed_dictionaries(
        {"P": amount(low, high, f"kip{per}"), "Vx": shear, "Vy": shear, "Mx": moment, "My": moment}
    )


def bars():
    return st.builds("{} #{}".format, st.integers(4, 12), st.integers(4, 9))


@st.composite
def settings_of(draw):
    light = draw(st.sampled_from([{}, {}, {"unit_weight": "115 pcf", "type": "sand-lightweight"}]))
    return {
        "codes": {"building": draw(st.sampled_from(EDITIONS))},
        "concrete": {"fc": draw(st.sampled_from(["2500 psi", "4 ksi", "6 ksi", "12 ksi"]))} | light,
        "steel": {"fy": draw(st.sampled_from(["40 ksi", "60 ksi", "80 ksi"])), "epoxy": draw(st.booleans())},
        "soil": {
            "basis": draw(st.sampled_from(["gross", "net"])),
            "passive_coefficient": draw(st.sampled_from([0, 3])),
        },
        "seismic": {"sds": draw(st.sampled_from([0, 1.1])), "special_system": draw(st.booleans())},
        "method": {
            "self_weight": draw(st.sampled_from([True, True, False])),
            "development": draw(st.sampled_from(["general", "simplified"])),
            "minimum_steel": draw(st.sampled_from(["slab", "beam"])),
        },
    }


@st.composite
def columns(draw):
    """A column, and its size along x and y."""
    a, b = draw(st.integers(12, 28)), draw(st.integers(12, 28))
    shape = draw(st.sampled_from(["rectangle", "rectangle", "round", "plate"]))
    if shape == "plate":
        return {"length": "8 in", "width": "8 in", "base_plate": {"length": f"{a} in", "width": f"{b} in"}}, (a, b)
    column = {"diameter": f"{a} in"} if shape == "round" else {"length": f"{a} in", "width": f"{b} in"}
    column |= {"height": draw(sometimes(6, 60, "in")), "roughened": draw(st.booleans())}
    column |= draw(st.sampled_from([{}, {"dowels": "4 #6"}, {"dowels": "8 #7", "fc": "7 ksi"}, {"dowels": "6 #5"}]))
    return column, (a, a if shape == "round" else b)


@st.composite
def spreads(draw):
    length, width, thickness = draw(st.integers(36, 170)), draw(st.integers(36, 170)), draw(st.integers(12, 40))
    column, sizes = draw(columns())
    for axis, span, size in zip("xy", (length, width), sizes, strict=True):
        share = draw(st.sampled_from([0, 0, 0, 0.2, -0.4, 0.8, 1, -1]))
        column[f"offset_{axis}"] = f"{share * (span - size) / 2:.3f} in"
    loads = {"D": draw(load(20, 300)), draw(st.sampled_from(["L", "W", "E", "H"])): draw(load(-40, 80))}
    hook = st.sampled_from([0, 90, 180])
    return draw(settings_of()) | {
        "type": "spread",
        "length": f"{length} in",
        "width": f"{width} in",
        "thickness": f"{thickness} in",
        "depth": f"{thickness + draw(st.sampled_from([0, 14, 50]))} in",
        "column": column,
        "bars": {"x": draw(bars()), "y": draw(bars())},
        "top_bars": draw(st.one_of(st.just({}), st.fixed_dictionaries({"x": bars(), "y": bars()}))),
        "hooks": {"x": draw(hook), "y": draw(hook)},
        "loads": loads,
    }


def spaced():
    return st.builds("#{} @ {} in".format, st.integers(4, 8), st.integers(5, 18))


@st.composite
def grounds(draw):
    """Changes to a footing that bring in each soil feature."""
    features = [
        {"soil__water_table": "6 in"},
        {"slab": "5 in", "dead_surcharge": "40 psf", "surcharge": "150 psf"},
        {"soil__cohesion": "200 psf"},
        {"soil__increase_per_depth": "20%/ft", "soil__minimum_depth": "1 ft", "soil__maximum_bearing": "7 ksf"},
        {"soil__modulus": "500 ksf", "soil__poisson": 0.3, "soil__allowable_settlement": "1 in"},
        {"soil__plate_test": {"width": "1 ft", "pressure": "6 ksf", "settlement": "0.2 in", "soil": "granular"}},
    ]
    return {key: value for each in draw(st.lists(st.sampled_from(features), max_size=2)) for key, value in each.items()}


@st.composite
def walls(draw):
    width, thickness, wall = draw(st.integers(20, 120)), draw(st.integers(12, 30)), draw(st.integers(8, 16))
    stem = {"thickness": f"{wall} in", "height": draw(sometimes(6, 60, "in"))}
    stem["offset_x"] = f"{draw(st.sampled_from([0, 0, 0.3, -1])) * (width - wall) / 2:.3f} in"
    stem |= draw(st.sampled_from([{}, {"dowels": "#5 @ 12 in"}, {"dowels": "#4 @ 8 in", "dowel_curtains": 2}]))
    stem |= draw(st.sampled_from([{}, {}, {"material": "masonry", "unit_weight": "110 pcf"}]))
    across = {"Vx": sometimes(-2, 2, "kip/ft"), "My": sometimes(-8, 8, "kip-ft/ft")}
    cases = {"D": (2, 20), draw(st.sampled_from("LWE")): (-2, 8)}
    mat = st.fixed_dictionaries({"x": spaced(), "y": st.sampled_from(["1 #5", "4 #5", "#4 @ 10 in"])})
    return draw(settings_of()) | {
        "type": "wall",
        "width": f"{width} in",
        "thickness": f"{thickness} in",
        "depth": f"{thickness + draw(st.sampled_from([0, 14, 50]))} in",
        "wall": stem,
        "bars": draw(mat),
        "top_bars": draw(st.one_of(st.just({}), mat)),
        "hooks": {"x": draw(st.sampled_from([0, 90, 180]))},
        "loads": {case: draw(st.fixed_dictionaries({"P": amount(*P, "kip/ft")} | across)) for case, P in cases.items()},
    }


@st.composite
def footings(draw):
    table = changed(draw(st.one_of(spreads(), walls())), **draw(grounds()))
    if draw(st.integers(0, 4)) == 4:
        category = draw(st.sampled_from([None, "B", "D"]))
        return changed(
            table, bars="none", top_bars=None, hooks=None, seismic={"category": category} if category else {}
        )
    return table


def line_loads():
    small = {"Vx": sometimes(-15, 15, "kip"), "Mx": sometimes(-90, 90, "kip-ft"), "My": sometimes(-150, 150, "kip-ft")}
    dead = st.fixed_dictionaries({"P": amount(40, 300, "kip")} | small)
    return st.builds(lambda D, case, other: {"D": D, case: other}, dead, st.sampled_from("LWE"), load(-40, 120))


@st.composite
def combineds(draw):
    """Sizes are whole inches, so that a footing can be mirrored exactly."""
    placed, x = {}, draw(st.sampled_from([0, 5, 40]))
    for name in "ABC"[: draw(st.integers(2, 3))]:
        column, _ = draw(columns())
        x += 14 if name == "A" else draw(st.sampled_from([36, 120, 200]))
        top = draw(st.sampled_from([{}, {"top_transverse_bars": "5 #5"}, {"band": "30 in"}]))
        placed[name] = column | top | {"x": f"{x} in", "transverse_bars": draw(bars()), "loads": draw(line_loads())}
    width, thickness = draw(st.integers(48, 130)), draw(st.integers(18, 44))
    table = draw(settings_of()) | {
        "type": "combined",
        "length": f"{x + draw(st.sampled_from([14, 20, 60]))} in",
        "width": f"{width} in",
        "end_width": f"{width + draw(st.sampled_from([0, 0, 50, -12]))} in",
        "thickness": f"{thickness} in",
        "depth": f"{thickness + draw(st.sampled_from([0, 20]))} in",
        "bars": {"x": draw(bars())} | draw(st.sampled_from([{}, {"y": "#6 @ 12 in"}])),
        "top_bars": draw(st.one_of(st.fixed_dictionaries({"x": bars()}), st.just({}))),
        "columns": placed,
    }
    table |= draw(st.sampled_from([{}, {"stirrups": "#4 @ 7 in", "stirrup_legs": 8}]))
    return changed(table, method__pattern_live=draw(st.booleans()), **draw(grounds()))


@st.composite
def straps(draw):
    placed = {}
    for name, x in (("A", draw(st.integers(14, 30))), ("B", draw(st.integers(150, 300)))):
        sides = {side: draw(amount(56, 96, "in")) for side in ("length", "width")}
        pad = sides | {"thickness": draw(amount(16, 30, "in")), "bars": {"x": draw(bars()), "y": draw(bars())}}
        placed[name] = draw(columns())[0] | {"x": f"{x} in", "pad": pad, "loads": draw(line_loads())}
    strap = {"width": "24 in", "thickness": draw(amount(24, 48, "in")), "top_bars": "5 #8"}
    strap |= draw(
        st.sampled_from([{}, {"bars": "3 #7", "stirrups": "#4 @ 9 in", "hooks": 90, "skin_bars": "#4 @ 6 in"}])
    )
    table = draw(settings_of()) | {"type": "strap", "strap": strap, "columns": placed}
    return changed(table, depth=draw(st.sampled_from([None, "40 in"])), **draw(grounds()))


def pile_positions():
    """Piles at any of the points of a grid, each a little off its place."""
    grid = st.lists(st.tuples(st.integers(-2, 2), st.integers(-2, 2)), min_size=2, max_size=9, unique=True)
    off = st.sampled_from([0, 0, 0, 3, -4])
    return grid.flatmap(
        lambda cells: st.tuples(*(st.tuples(*(off.map((36 * n).__add__) for n in cell)) for cell in cells))
    )


@st.composite
def caps(draw, standard=True):
    piles = {"shape": draw(st.sampled_from(["round", "square"])), "size": "12 in", "embedment": "4 in", "edge": "24 in"}
    piles |= {"compression": "120 kip"} | draw(
        st.sampled_from([{}, {"tension": "30 kip", "lateral": "9 kip", "braced": True}])
    )
    if standard and draw(st.booleans()):
        piles |= {"count": draw(st.sampled_from([2, 3, 4, 5, 7, 11])), "spacing": draw(amount(30, 54, "in"))}
    else:
        piles["at"] = [[f"{x} in", f"{y} in"] for x, y in draw(pile_positions())]
    piles |= draw(st.sampled_from([{}, {"dowels": "4 #6"}, {"dowels": "1 #8", "head_plate": "13 in"}]))
    piles["mislocation"] = draw(st.sampled_from(["0 in", "0 in", "0 in", "3 in"]))
    column = draw(columns())[0] | {"offset_x": draw(st.sampled_from(["0 in", "0 in", "8 in"])), "offset_y": "0 in"}
    return draw(settings_of()) | {
        "type": "pile_cap",
        "thickness": draw(amount(24, 50, "in")),
        "column": column,
        "bars": {"x": draw(bars()), "y": draw(bars())},
        "top_bars": draw(st.one_of(st.just({}), st.fixed_dictionaries({"x": bars(), "y": bars()}))),
        "piles": piles,
        "loads": {"D": draw(load(50, 500)), draw(st.sampled_from("LWE")): draw(load(-90, 200))},
    }


@st.composite
def retaining_walls(draw):
    theories = [
        {"backfill__friction_angle": "32 deg", "backfill__slope": draw(sometimes(5, 15, "deg"))},
        {
            "backfill__friction_angle": "34 deg",
            "backfill__wall_friction": "20 deg",
            "method__earth_pressure": "coulomb",
        },
        {"backfill__friction_angle": "30°", "method__earth_pressure": "at rest"},
        {"backfill__friction_angle": "33 deg", "backfill__fluid_pressure": "40 pcf"},
    ]
    features = [
        {"backfill__surcharge": "250 psf"},
        {"backfill__line_load": {"P": "2 klf", "distance": draw(sometimes(1, 9, "ft"))}},
        {"backfill__strip_load": {"pressure": "400 psf", "distance": draw(sometimes(1, 9, "ft")), "width": "3 ft"}},
        {"backfill__water_height": "5 ft"},
        {"soil__water_table": "6 in"},
        {"backfill__kh": 0.15},
        {"backfill__seismic_pressure": "14 psf/ft"},
        {"wind": {"pressure": "30 psf", "fence": "6 ft"}, "backfill__height": "5 ft"},
        {"loads": {"D": {"P": "1 klf"}, "S": {"P": "0.5 klf", "My": "1 kip-ft/ft", "Vx": "-0.2 klf"}}},
        {"key": {"depth": "18 in", "width": "12 in"} | draw(st.sampled_from([{}, {"bars": "#5 @ 12 in"}]))},
        {
            "stem__cutoff": {"height": "4 ft", "bars": "#4 @ 19 in"},
            "stem__lap": "3 ft",
            "stem__front_bars": "#4 @ 12 in",
        },
        {
            "method__heel_pressure": True,
            "method__toe_fill": False,
            "method__passive_share": 0.5,
            "ignored_depth": "1 ft",
        },
    ]
    table = draw(settings_of()) | {
        "type": "retaining_wall",
        "toe": draw(sometimes(12, 60, "in")),
        "heel": draw(st.one_of(amount(30, 120, "in"), st.just("0 in"))),
        "thickness": "16 in",
        "depth": draw(amount(16, 48, "in")),
        "stem": {"height": draw(amount(6, 18, "ft")), "top": "12 in", "bottom": draw(amount(12, 20, "in"))},
        "backfill": {"unit_weight": "120 pcf"},
        "bars": {"x": draw(spaced()), "y": "#5 @ 9 in"},
        "top_bars": draw(st.one_of(st.fixed_dictionaries({"x": spaced()}), st.just({}))),
    }
    chosen = [draw(st.sampled_from(theories)), *draw(st.lists(st.sampled_from(features), max_size=4))]
    changes = {key: value for each in chosen for key, value in each.items()}
    return changed(
        table, stem__bars=draw(spaced()), stem__horizontal_bars="#5 @ 9 in", method__self_weight=True, **changes
    )


@st.composite
def stems(draw):
    """Changes that make a stem of block, or step it."""
    block = {"masonry": {"fm": "2 ksi", "method": draw(st.sampled_from(["allowable", "strength"]))}}
    block["masonry"] |= draw(st.sampled_from([{}, {"grout": "24 in"}]))
    upper = {"above": "4 ft", "thickness": "7.625 in", "material": "masonry", "bars": "#5 @ 24 in"}
    whole = {
        "stem__material": "masonry",
        "stem__top": "11.625 in",
        "stem__bars": "#6 @ 24 in",
        "stem__front_bars": None,
    }
    return draw(
        st.sampled_from(
            [
                {},
                {"stem__segments": {"upper": {"above": "5 ft", "thickness": "8 in"}}},
                block | {"stem__segments": {"upper": upper}},
                block | whole | {"stem__effective_depth": "9 in"},
            ]
        )
    )


@st.composite
def basement_walls(draw):
    table = changed(draw(retaining_walls()), type="basement_wall", stem__bottom=None, stem__cutoff=None)
    table["stem"] |= {"front_bars": draw(spaced()), "base": draw(st.sampled_from(["pinned", "fixed", "both"]))}
    features = [
        {"restraint__x": "Slab"},
        {"unbraced_height": "4 ft"},
        {"loads__D__P": "2 klf", "eccentricity": "2 in"},
        {"bars__x": "none", "top_bars": None, "key": None},
    ]
    for each in [*draw(st.lists(st.sampled_from(features), max_size=3)), draw(stems())]:
        table = changed(table, **each)
    return table


@st.composite
def piers(draw):
    lateral = {"Vx": sometimes(-9, 9, "kip"), "Vy": sometimes(-9, 9, "kip"), "My": sometimes(-60, 60, "kip-ft")}
    cage = {"bars": draw(st.sampled_from(["6 #6", "8 #7"])), "ties": "#4 @ 9 in"}
    table = draw(settings_of()) | {
        "type": "pier",
        draw(st.sampled_from(["diameter", "width"])): draw(amount(18, 48, "in")),
        "depth": draw(amount(4, 24, "ft")),
        "projection": draw(sometimes(6, 60, "in")),
        "ignored_depth": draw(sometimes(1, 3, "ft")),
        "constrained": draw(st.booleans()),
        "loads": {
            "D": {"P": draw(amount(1, 60, "kip"))},
            draw(st.sampled_from("LWE")): draw(st.fixed_dictionaries({"P": sometimes(-20, 20, "kip")} | lateral)),
        },
    }
    table |= draw(st.sampled_from([cage, cage | {"confinement": "#4 @ 4 in"}, {}]))
    ground = draw(st.sampled_from([{}, {"soil__skin_friction": "400 psf"}, {"soil__water_table": "2 ft"}]))
    return changed(table, soil__passive_coefficient=None, soil__passive_pressure="250 psf/ft", **ground)


@st.composite
def practices(draw, tables):
    """Mostly with format 2's defaults, and with some of the keys that relax a rule."""
    table = draw(tables)
    at = "columns__A__loads" if "columns" in table else "loads"
    per = "/ft" * table["type"].endswith("wall")
    features = [
        {"seismic": {"category": "B", "sds": 0.2}},
        {"seismic": {"category": "A"}},
        {"codes__dwelling": True},
        {"restraint__x": "Slab"},
        {"by_others": dict.fromkeys(("anchorage", "dowel_area", "column_moment", "pile_bracing"), "Sheet 5")},
        {"seismic__overstrength": 2.5, "seismic__design_for_overstrength": True},
        draw(st.sampled_from([{"codes__combinations": "alternative"}, {"seismic__overturning_reduction": 0.25}])),
        {f"{at}__C__P": f"3 kip{per}"},
        {f"{at}__L_far__P": f"2 kip{per}", f"{at}__S_drift__P": f"1 kip{per}"},
    ]
    for each in draw(st.lists(st.sampled_from(features), max_size=3)):
        table = changed(table, **each)
    return office(table) if draw(st.integers(0, 3)) else table


@st.composite
def small_footings(draw):
    """Plain pads and strips, lightly loaded, where plain concrete is allowed. Many pass."""
    thickness, side, lateral = draw(st.integers(10, 24)), draw(st.integers(24, 66)), draw(st.sampled_from("WE"))
    table = {"width": f"{side} in", "thickness": f"{thickness} in", "depth": "30 in", "bars": "none"}
    table |= {"codes": {"building": draw(st.sampled_from(EDITIONS))}, "seismic": {"category": "B"}}
    if draw(st.booleans()):
        wall = {"thickness": "8 in"} | draw(st.sampled_from([{}, {"dowels": "#4 @ 12 in"}]))
        other = {"P": draw(sometimes(-1500, 900, "plf")), "My": draw(sometimes(-900, 900, "lb-ft/ft"))}
        loads = {"D": {"P": draw(amount(500, 5000, "plf"))}, lateral: other}
        return office(table | {"type": "wall", "wall": wall, "loads": loads})
    column = {"length": "14 in", "width": "14 in", "dowels": draw(st.sampled_from(["4 #5", "4 #6", "8 #4"]))}
    other = {
        "P": draw(sometimes(-8, 5, "kip")),
        "Mx": draw(sometimes(-9, 9, "kip-ft")),
        "Vx": draw(sometimes(0, 1, "kip")),
    }
    loads = {"D": {"P": draw(amount(2, 30, "kip"))}, lateral: other}
    return office(table | {"type": "spread", "length": draw(amount(24, 66, "in")), "column": column, "loads": loads})


@st.composite
def with_bars(draw, table):
    """A plain footing, with any bars added."""
    sets = spaced() if table["type"] == "wall" else st.builds("{} #{}".format, st.integers(2, 9), st.integers(3, 8))
    mat = st.fixed_dictionaries({"x": sets, "y": st.builds("{} #{}".format, st.integers(2, 9), st.integers(3, 8))})
    top = draw(st.one_of(st.just({}), mat))
    return changed(table, bars=draw(mat), top_bars=top, hooks={"x": draw(st.sampled_from([0, 90, 180]))})


BY_TYPE = {
    "footing": practices(footings()),
    "small": small_footings().flatmap(with_bars),
    "combined": practices(combineds()),
    "strap": practices(straps()),
    "cap": practices(caps()),
    "retaining": practices(retaining_walls()),
    "basement": practices(basement_walls()),
    "pier": practices(piers()),
}
