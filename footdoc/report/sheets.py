"""One foundation's part of a report: the summary page, then the calculation."""

from footdoc.advice import finding
from footdoc.checks.calculation import Calculation, Description
from footdoc.report import first_summary, summary
from footdoc.report.calculation.every_step import blocks_of
from footdoc.report.calculation.standard import Standard
from footdoc.report.detail import Detail
from footdoc.report.document import Part
from footdoc.report.figures import draw, drawings
from footdoc.report.labels import label_of
from footdoc.report.record import Line, lines_of
from footdoc.report.rows import row_of, summary_row
from footdoc.report.templating import Templates

_ROOMY_LINES = 43
"""A summary page with more lines than this, besides one row of drawings, is set closer."""


def anchor_of(mark: str) -> str:
    return "f-" + "".join(c if c.isascii() and c.isalnum() else f"_{ord(c):x}_" for c in mark)


def foundation_part(
    templates: Templates,
    mark: str,
    calculation: Calculation,
    description: Description,
    detail: Detail,
    *,
    advice: bool = False,
    every_step: bool = False,
) -> Part:
    """With `advice` it is for the editor, and says what to type. `every_step` is implied by the full level."""
    anchor, system, is_full = anchor_of(mark), calculation.system, detail is Detail.FULL
    facts, loads = summary.facts_and_loads(calculation, description)
    pictures, figure = drawings(description.drawing, system), summary.reaction_figure(calculation)
    beside, is_tall = max(len(facts), len(loads.rows)) + 1, len(pictures) > 1 or bool(description.drawing.ground)
    context: dict[str, object]
    if "summary.html" in templates.included_by("foundation.html"):
        checks = summary.checks_of(calculation, idle=is_full or every_step, advice=advice)
        reactions = figure and (figure.caption, draw(figure.view, system).svg())
        above = 3 * is_tall + (0 if description.drawing.outline.continuous else max(beside + 1, 9))
        context = {"checks": checks, "reactions": reactions, "tight": above + checks.height > _ROOMY_LINES}
        lines = checks.lines(calculation)
    else:
        context, lines = first_summary.context(calculation, beside + 7 * is_tall, idle=is_full)
    steps, printed = _steps(templates, calculation, detail, every_step=every_step)
    supports = [(name, row_of(calculation, *found, None)) for name, found in calculation.by_support.items()]
    every_load = description.loads
    if calculation.foundation.standing and not is_full:
        every_load = summary.governing_loads(calculation, every_load)
    body = templates.render(
        "foundation.html",
        anchor=anchor,
        mark=mark,
        title=description.title,
        overall=calculation.status,
        unchecked=len(summary.particular(calculation.unchecked)),
        governing=summary_row(calculation, calculation.governing),
        facts=facts,
        loads=loads,
        every_load=every_load if loads.rows != every_load.rows else None,
        supports=supports if len(supports) > 1 else [],
        drawings=pictures,
        **_sizing(calculation, advice=advice, with_choices=advice or is_full),
        **context,
        **steps,
    )
    title, remark = f"{mark}: {description.title}", f"{description.size}, {calculation.status}"
    return Part(anchor, mark, title, body, mark, remark, lines_of([*lines, *printed]))


def _steps(
    templates: Templates, calculation: Calculation, detail: Detail, *, every_step: bool
) -> tuple[dict[str, object], list[Line]]:
    """A project whose own templates lay out every step still gets every step."""
    if detail is Detail.SUMMARY:
        return {"blocks": [], "topics": [], "worked": {}}, []
    condenses = not every_step and "standard.html" in templates.included_by("foundation.html")
    if detail is Detail.STANDARD and condenses and not templates.is_overridden("calculation.html"):
        standard = Standard(calculation)
        return {"blocks": [], "topics": standard.topics, "worked": standard.starts}, standard.lines
    blocks, lines = blocks_of(calculation, combinations=detail is Detail.FULL)
    return {"blocks": blocks, "topics": [], "worked": {block.heading.check: block.start for block in blocks}}, lines


def _sizing(calculation: Calculation, *, advice: bool, with_choices: bool) -> dict[str, object]:
    """A plan checker needs the sizes, which the drawings give, but seldom the reasons for them."""
    sizing = calculation.sizing
    return {
        "sizing": sizing,
        "blocked": [each if advice else finding(each) for each in sizing.blocked] if sizing else [],
        "choices": [
            (label_of(each.path), each.value, each.why if advice else finding(each.why))
            for each in (sizing.choices if sizing and with_choices else ())
        ],
    }
