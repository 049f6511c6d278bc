"""The ways in which a retaining wall's base may pass as plain concrete. Its stem never does."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from footdoc.checks.earth_wall import base_slab
from footdoc.checks.earth_wall.base_slab import Cantilever
from footdoc.checks.earth_wall.layout import Layout
from footdoc.checks.loading import LoadCombination
from footdoc.checks.members import lengthwise
from footdoc.checks.members.plain_fallback import PlainFallback, subject_of
from footdoc.checks.members.plain_limits import PlainFooting
from footdoc.checks.members.strip import Strip
from footdoc.symbolic.checklist import Checklist
from footdoc.symbolic.checks import Check


def footing_of(layout: Layout) -> PlainFooting:
    """The topmost horizontal bar of a basement wall is taken as a stem wall's top bar."""
    wall = layout.wall
    top_bar = wall.stem.horizontal_bars if wall.fixities else None
    return PlainFooting(layout.member, max(layout.toe, layout.heel), layout.width, layout.along, top_bar)


def fallback_of(
    checks: Checklist,
    parts: Sequence[Cantilever],
    key: Strip | None,
    strength: Sequence[LoadCombination],
    dry: LoadCombination,
) -> PlainFallback:
    """The toe, the heel and the key are each judged alone. The bars that the first two share need both to pass."""
    layout = parts[0].statics.layout
    fallback = PlainFallback(checks, footing_of(layout), barred=not layout.wall.bars.x)
    runs = [partial(base_slab.check, part=replace(part, plain=True), strength=strength) for part in parts]

    def in_base(check: Check, place: object) -> bool:
        strip, _ = subject_of(check, place)
        return check.subject == lengthwise.SUBJECT or bool(strip and strip.name in layout.slabs)

    for part, run in zip(parts, runs, strict=True):
        fallback.add(f"The {part.name}", partial(_judges, part.strip), run)
    fallback.add("The base", in_base, *runs)
    if key:
        check_key = partial(base_slab.check_key, layout=layout, strip=key.without_bars(), dry=dry)
        fallback.add("The key", lambda *at: getattr(subject_of(*at)[0], "name", "") == key.name, check_key)
    return fallback


def _judges(strip: Strip, check: Check, _: object) -> bool:
    return subject_of(check, None)[0] is strip
