"""One support's loads by case. An envelope, a spectrum or a case with steps stands for several."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import product
from operator import gt
from pathlib import Path

from footdoc.codes.standing import is_standing
from footdoc.errors import refuse
from footdoc.inputs.loads import Load
from footdoc.reactions.mapping import key_of
from footdoc.reactions.rows import Row
from footdoc.reactions.settings import Settings

_MAX_ALTERNATIVES = 256
_LARGEST = (1e8, 1e8, 1e8, 1.2e10, 1.2e10)
_FIELDS = set(Load.model_fields)
"""Shared by all the loads, of which there may be half a million."""
Values = tuple[float, ...]


def loads_at(
    path: Path, settings: Settings, rows: Sequence[Row], used: Mapping[str, str], notices: dict[str, None]
) -> dict[str, tuple[Load, ...]]:
    sign, cases, by_key = -1 if settings.signs == "reactions" else 1, dict[str, tuple[Load, ...]](), defaultdict(list)
    for row in rows:
        by_key[key_of(row.case)].append(row)
        if row.per_length != rows[0].per_length:
            raise refuse(path, f"support {row.support} has both forces and forces per length. Keep one.", line=row.line)
    for key, own in by_key.items():
        case, loads = used[key], []
        for values in alternatives(path, own, case, notices):
            if any(map(gt, map(abs, values), _LARGEST)):
                raise refuse(path, "a reaction is beyond what footdoc covers. Check the units.", line=own[0].line)
            x, y, z, mx, my = (sign * value or 0.0 for value in values)
            loads.append(Load.model_construct(_FIELDS, P=-z or 0.0, Vx=x, Vy=y, Mx=mx, My=my))
        loads = [one.plus(other) for one in cases[case] for other in loads] if case in cases else loads
        cases[case] = tuple(dict.fromkeys(loads) if len(loads) > 1 else loads)
        if len(cases[case]) > _MAX_ALTERNATIVES:
            message = f"too many envelopes or steps add up to {case}. Map each to its own case, such as {case}_x."
            raise refuse(path, message, "reactions.cases", own[0].line)
    return cases


def alternatives(path: Path, rows: Sequence[Row], case: str, notices: dict[str, None]) -> list[Values]:
    """An envelope or a spectrum gives no signs that act together, so every corner of it is tried.

    A nonlinear case has a Max and a Min, which are equal if only its last step was saved.
    """
    steps: dict[str, Row] = {}
    for row in rows:
        if steps.setdefault(row.step, row).values != row.values:
            message = f"support {row.support} has a second row for {row.case}. Remove one, or tell the supports apart"
            raise refuse(path, f'{message} with reactions.columns.support = "Unique Name".', line=row.line)
    found, first = [row.values[:5] for row in steps.values()], rows[0]
    spectrum = "spec" in first.kind and not is_standing(case)
    enveloped = spectrum or any(step.startswith(("max", "min")) for step in steps)
    if len(found) > 1 and len(set(found)) == 1 and not spectrum:
        return found[:1]
    if case == "D" and (enveloped or len(found) > 1):
        message = f"{first.case} is an envelope or has steps, and dead load needs one row. Export its last step alone."
        raise refuse(path, message, line=first.line)
    if not enveloped:
        notices |= {f"Each step of {first.case} is tried as an alternative.": None} if len(found) > 1 else {}
        return found
    if is_standing(case) and len(found) == 1:
        message = (
            f"{first.case} is an envelope, and support {first.support} has only one of its Max and Min. Export both."
        )
        raise refuse(path, message, line=first.line)
    notices[f"{first.case} is an envelope or a spectrum, so its forces are tried with every mix of extremes."] = None
    if spectrum or len(found) == 1:
        found += [tuple(-value for value in values) for values in found]
    return list(product(*(dict.fromkeys((max(each), min(each))) for each in zip(*found, strict=True))))
