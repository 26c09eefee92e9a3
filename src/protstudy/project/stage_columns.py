"""In a table with a row for each relay, works out which function each column of settings belongs to."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from protstudy.devices import PHASE, TIME_OVERCURRENT, Function, function_named
from protstudy.devices.functions import undirected
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.project.headers import INFERRED, PICKUP_COLUMNS, STAGE_COLUMNS, Header
from protstudy.project.heading import Heading
from protstudy.project.notation.curves import read_curve
from protstudy.project.notation.functions import for_earth
from protstudy.project.problems import Problems
from protstudy.project.schema import TABLES

_LOW_SET = TIME_OVERCURRENT[PHASE].name


@dataclass
class _Group:
    """Columns that belong together. `function` is empty until one of them names it."""

    function: str = ""
    headers: list[Header] = field(default_factory=list)

    def has(self, *columns: str) -> bool:
        return any(header.column.name in columns for header in self.headers)


def with_functions(found: Sequence[Header], heading: Heading, problems: Problems) -> list[Header]:
    """The headers, each setting with its function. One whose function cannot be told is left out."""
    if heading.table.name == "settings" and any(header.column.name == "function" for header in found):
        return _beside_functions(found)
    if heading.table.name not in ("settings", "devices") or heading.glossary.listed_only:
        return list(found)
    stages = _stage_headers(found, heading)
    groups = _grouped(stages, heading)
    _name_the_rest(groups, heading, problems)
    taken = {header.index for header in stages}
    return [
        *(header for header in found if header.index not in taken),
        *(replace(h, function=g.function, how=INFERRED) for g in groups if g.function for h in g.headers),
    ]


def _beside_functions(found: Sequence[Header]) -> list[Header]:
    """There `I>` heads the pickups, if it is the only function named and no other column has them."""
    named = {header.function for header in found if header.function and header.own_measure}
    plain = len(named) == 1 and not any(h.column.name in PICKUP_COLUMNS and not h.function for h in found)
    return [replace(h, function="") if plain or not h.own_measure else h for h in found]


def _stage_headers(found: Sequence[Header], heading: Heading) -> list[Header]:
    """Among devices, a header with a meaning of its own is a setting only straight after another."""
    known, stages = {header.index: header for header in found}, list[Header]()
    for index, typed in enumerate(heading.typed):
        own, follows = known.get(index), bool(stages) and stages[-1].index == index - 1
        if own and heading.table.name == "settings":
            shared = own.column.name == "direction" and not own.function and not stages
            stages += [own] * (own.column.name in STAGE_COLUMNS and not shared)
        elif own and own.function:
            stages.append(own)
        elif (
            heading.table.name == "devices"
            and heading.cell(index) not in heading.set_aside
            and (follows or not own)
        ):
            meanings = heading.glossary.meanings(typed, TABLES["settings"])[:1]
            wanted = STAGE_COLUMNS if follows else (*PICKUP_COLUMNS, "dial")
            plain = own is None or own.column.name == "model"
            stages += [
                replace(each, index=index) for each in meanings if each.column.name in wanted and plain
            ]
    return stages


def _function(name: str) -> Function:
    return function_named(undirected(name) or name)


def _is_instantaneous(function: str) -> bool:
    return bool(function) and _function(function).instantaneous


def _is_inverse(header: Header, heading: Heading) -> bool:
    """Whether it is a dial, or holds curves that an instantaneous stage cannot have."""
    curves = (
        (read_curve(text[:200]) for text in heading.texts(header.index))
        if header.column.name == "curve"
        else ()
    )
    return header.column.name == "dial" or any(curve and curve.name != DEFINITE_TIME for curve in curves)


def _grouped(stages: Sequence[Header], heading: Heading) -> list[_Group]:
    """From left to right. A column joins the open group if that can take it, and otherwise opens another."""
    groups = [_Group()]
    for header in stages:
        group, name = groups[-1], header.column.name
        function = header.function
        if not header.own_measure and group.function and _function(group.function).measures.earth:
            function = for_earth(function)
        if not function:
            joins = not group.has(name) and not (
                _is_instantaneous(group.function) and _is_inverse(header, heading)
            )
        elif group.function:
            joins = function == group.function
        else:
            inverse = any(_is_inverse(each, heading) for each in group.headers)
            own_pickup = group.has(*PICKUP_COLUMNS) and (name in PICKUP_COLUMNS or function != _LOW_SET)
            earlier = _low_set_lacking(group, groups[-2::-1])
            joins = not (
                group.has(name) or own_pickup or earlier or (inverse and _is_instantaneous(function))
            )
        if not joins:
            groups.append(group := _Group())
        group.headers.append(header)
        group.function = group.function or function
    return [group for group in groups if group.headers]


def _low_set_lacking(group: _Group, others: Sequence[_Group]) -> str:
    """The first of their low sets that has none of this group's columns."""
    columns = [header.column.name for header in group.headers]
    having = {each.function for each in others if each.has(*columns)}
    low_sets = (each.function for each in others if each.function and not _is_instantaneous(each.function))
    return next((function for function in low_sets if function not in having), "")


def _name_the_rest(groups: Sequence[_Group], heading: Heading, problems: Problems) -> None:
    """A first group with no name is the phase low set. A later one completes a low set that lacks it."""
    named = {group.function for group in groups} - {""}
    for place, group in enumerate(groups):
        if group.function:
            continue
        if place == 0 and _LOW_SET not in named:
            group.function = _LOW_SET
            if not any(map(_is_instantaneous, named)):
                problems.warn(heading.cell(group.headers[0].index), "which_function", function=_LOW_SET)
        else:
            group.function = _low_set_lacking(group, [*groups[:place][::-1], *groups[place:]])
    timed = {group.function for group in groups if group.function and not _is_instantaneous(group.function)}
    for group in groups:
        for header in (each for each in group.headers if not each.function and _is_inverse(each, heading)):
            served = {each.function for each in groups if each.has(header.column.name, "delay_s")}
            if group.function and timed - served:
                problems.warn(heading.cell(header.index), "which_function", function=group.function)
