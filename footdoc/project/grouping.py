"""Sorting a project's supports into marks, before they are sized."""

from collections.abc import Iterator
from dataclasses import replace

from footdoc.errors import refuse
from footdoc.foundations import type_of
from footdoc.inputs.fields import listed
from footdoc.project.model import Project
from footdoc.project.reader import refusal
from footdoc.project.sized import SizedProject
from footdoc.sizing import groups
from footdoc.sizing.trials import Rejected
from footdoc.sizing.values import changed


def grouped(project: Project, most: int | None = None) -> SizedProject:
    pools = list(_pools(project, asked=bool(most)))
    if most and not pools:
        message = 'no foundation has both supports and an "auto" size. Give one supports = "all" and length = "auto".'
        raise refuse(project.path, message, "--groups")
    if not pools:
        return SizedProject(project, {})
    most = most or max(pool.template.design.groups or 1 for pool in pools)
    if len(pools) > most:
        message = f"{len(pools)} marks are typed differently, and cannot be merged. Allow at least that many groups."
        raise refuse(project.path, message, "design.groups")
    assert project.reactions
    every, is_wall = project.reactions.supports, pools[0].supports[0].per_length
    fewest = len({each.case for each in project.reactions.combinations}) or 1
    if joining := [
        name for name in project.uncovered if len(every[name].cases) >= fewest and every[name].per_length == is_wall
    ]:
        pools[0].supports += [project.reactions.supports[name] for name in joining]
        notice = (
            f"Support {listed(joining)} had no mark, and took the column and any added loads of {pools[0].marks[0]}."
        )
        project = replace(project, reactions=replace(project.reactions, notices=(*project.reactions.notices, notice)))
    try:
        sorted_pools = groups.sort(pools, most, project.info.units)
    except Rejected as failure:
        raise refusal(project, pools[0].marks[0], failure.field_error) from None
    foundations, paths, origins = dict(project.foundations), dict(project.open), {}
    for pool, own in zip(pools, sorted_pools, strict=True):
        for mark in pool.marks:
            del foundations[mark], paths[mark]
        names = (f"{pool.marks[0][:36]}-{n}" for n in range(1, len(own) + len(project.foundations) + 1))
        free = [name for name in names if name not in foundations] if len(own) > len(pool.marks) else pool.marks
        for mark, supports in zip(free, own, strict=False):
            foundations[mark], paths[mark], origins[mark] = pool.under(supports), tuple(pool.paths), tuple(pool.marks)
    order = list(project.foundations)
    foundations = dict(sorted(foundations.items(), key=lambda entry: order.index(origins.get(entry[0], entry[:1])[0])))
    return SizedProject(replace(project, foundations=foundations, open=paths), {}, origins)


def _pools(project: Project, *, asked: bool) -> Iterator[groups.Pool]:
    pools: list[groups.Pool] = []
    for mark, paths in project.open.items():
        found = project.foundations[mark]
        if getattr(found, "supports", ()) and paths and (asked or found.design.groups):
            template = changed(found, {("supports",): ()})
            pool = next((each for each in pools if (each.template, each.paths) == (template, paths)), None)
            if not pool:
                pools.append(pool := groups.Pool(type_of(found), [], template, paths, []))
            pool.marks.append(mark)
            pooled = {each.name for each in pool.supports}
            pool.supports += [each for each in found.served if each.name not in pooled]
    return iter(pools)
