"""Bars are never a fault in a footing that would pass without them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property, partial

from footdoc.advice import Advised
from footdoc.checks.members import plain_limits
from footdoc.checks.members.plain_limits import PlainFooting
from footdoc.checks.members.strip import Face, Layer, Strip
from footdoc.codes.aci318.clauses import Clause
from footdoc.symbolic.checklist import Alternative, Checklist
from footdoc.symbolic.checks import Check, lacks_input
from footdoc.symbolic.dependence import BarRule

Run = Callable[[Checklist], None]
"""Runs some checks of the footing as plain concrete."""
Covers = Callable[[Check, object], bool]
"""Given a check and its place, whether a way of passing concerns it."""


def subject_of(check: Check, place: object) -> tuple[Strip | None, Face | None]:
    """The strip and the face that a check judges at one place, as far as it has them."""
    if isinstance(place, tuple) and isinstance(strip := place[0], Strip):
        if isinstance(place[1], Layer):
            return strip, place[1].face
        return strip, next((face for face, layer in strip.layers.items() if place[1] in layer.bar_groups), None)
    return check.subject if isinstance(check.subject, tuple) else (None, None)


def at_top_of(strip: Strip) -> Covers:
    return lambda check, place: subject_of(check, place) == (strip, Face.TOP)


class PlainFallback:
    """The ways in which one footing, or a part of it, may pass as plain concrete.

    Sizing chooses plain concrete for itself, so there a way excuses only development, unless it is `for_sizing`.
    """

    def __init__(self, checks: Checklist, footing: PlainFooting, *, barred: bool = False) -> None:
        self._checks, self._footing = checks, footing
        self._on = footing.member.settings.method.plain_fallback and not barred
        self._ways: dict[Alternative, tuple[Run, ...]] = {}
        self._whole: Alternative | None = None
        self._strong_enough = False

    def add(
        self,
        what: str,
        covers: Covers,
        *runs: Run,
        unless: Callable[[], bool] = lambda: False,
        for_sizing: bool = False,
    ) -> Alternative:
        """Let `what` pass if all of `runs` do. Cover is a matter of corrosion, and is never excused."""
        everything = for_sizing or self._checks.route is None

        def concerns(check: Check, _: object, place: object) -> bool:
            wanted = everything or bool(check.depends.smaller_bars)
            return wanted and check.depends.rule is not BarRule.COVER and covers(check, place)

        def test() -> bool:
            if self._checks.route is not None and not self._allowed:  # the quick test comes first in sizing
                return False
            strong = self._on and not unless() and all(map(self._checks.passes, runs))
            self._strong_enough |= strong
            return strong and self._allowed

        clause = self._checks.trace.cite(Clause.PLAIN_USE)
        way = Alternative(f"{what} passes as plain concrete, and does not rely on bars ({clause}).", concerns, test)
        self._ways[way] = runs
        return way

    def add_whole(self, *runs: Run) -> Alternative:
        """Let the whole footing pass. Add it last, since it is taken only where no smaller part will do."""
        self._whole = self.add("The footing", lambda *_: True, *runs)
        return self._whole

    @cached_property
    def _allowed(self) -> bool:
        return self._checks.passes(partial(plain_limits.check, footing=self._footing))

    @contextmanager
    def applying(self) -> Iterator[None]:
        """Put the checks of the footing's own bars inside."""
        with self._checks.allowing(*self._ways if self._on else ()):
            yield

    def finish(self) -> None:
        """Print the checks of each way that was taken or, if only the seismic category stood in the way, say so."""
        checks, footing = self._checks, self._footing
        if checks.route is not None:
            return
        taken = [self._whole] if self._whole and self._whole.used else [way for way in self._ways if way.used]
        if runs := dict.fromkeys(run for way in taken for run in self._ways[way]):
            checks.topic("As plain concrete")
            with checks.renaming(_as_plain):
                for run in runs:
                    run(checks)
                plain_limits.check(checks, footing)
        elif self._strong_enough and not footing.member.settings.seismic.known_category:
            reason = Advised(
                "Plain concrete would be strong enough, but the Seismic Design Category is not stated.",
                "The lower categories allow it. Give seismic.category.",
            )
            checks.run(plain_limits.seismic_check(footing), lambda _: lacks_input(reason, advisory=True))


def _as_plain(check: Check) -> Check:
    if check.name.startswith("plain_"):
        return check
    parent = check.parent and f"plain_{check.parent}"
    return replace(check, name=f"plain_{check.name}", parent=parent, title=f"{check.title}, as plain concrete")
