"""Marking, in the margin, each row of a report that the last revision did not print."""

import hashlib
import re
from collections.abc import Callable, Container
from dataclasses import replace

from markupsafe import Markup, escape

from footdoc.report.document import Part

_ROW = re.compile(r"(<tr\b[^>]*>\s*(?:<td></td>)*<t[dh]\b[^>]*>)((?:[^<]++|<(?!/?tr\b))*+)(?=</tr>)")
"""A row that holds no other: its start with that of its first filled cell, and the rest."""
_STEPS = '<div class="calculation'
_STEP_NUMBERS = re.compile(r"(^|(?<=>))\d+(\u2002|&ensp;|</a>)|As.in.steps?.[\d–,\s]+")
_CHECK = re.compile(r'data-check="([^"]*)"')
LAYOUT = 2
"""Goes up when a release words or arranges its rows anew, so that their digests cannot be compared with older ones."""


def _digest(row: re.Match[str]) -> str:
    """A hash of a row's words alone, without the numbers of steps, which any earlier step can move."""
    rest = _STEP_NUMBERS.sub(" ", row[2].partition("</td>")[2] if 'class="number"' in row[1] else row[2])
    return hashlib.sha256(" ".join(re.sub("<[^>]*>", " ", rest).split()).encode()).hexdigest()[:12]


def rows_of(part: Part) -> list[str]:
    return sorted({_digest(row) for row in _ROW.finditer(part.body)})


def marked(part: Part, before: Container[str], revision: str, *, steps: bool) -> Part:
    """A part with its changed rows marked. `steps` is whether the last revision printed the same steps."""
    return _marked(part, lambda row: _digest(row) not in before, revision, steps=steps)


def with_checks_marked(part: Part, checks: Container[str], revision: str) -> Part:
    """A part with only the summary's rows for these checks marked."""
    return _marked(part, lambda row: any(each in checks for each in _CHECK.findall(row[0])), revision, steps=False)


def _marked(part: Part, is_changed: Callable[[re.Match[str]], bool], revision: str, *, steps: bool) -> Part:
    """A run of changed rows gets one delta."""
    end = -1

    def mark(row: re.Match[str]) -> str:
        nonlocal end
        if not is_changed(row) or "<td" not in row[0]:
            return row[0]
        follows, end = 0 <= row.start() - end < 12 and end >= 0, row.end()
        label = "" if follows else f"Δ{escape(revision[:3])}"
        return f'{row[1]}<span class="delta">{label}</span>{row[2]}'

    head, divider, tail = str(part.body).partition(_STEPS)
    body = _ROW.sub(mark, head + divider + tail) if steps else _ROW.sub(mark, head) + divider + tail
    return replace(part, body=Markup(body))
