"""Annex A: each parameter's formula, then with its numbers, then its result, as the stage computed it."""

from collections import defaultdict
from collections.abc import Hashable

from protstudy.parameters import Parameter
from protstudy.project.model import Line
from protstudy.report.writer import Content, Writer

MOST_OF_A_KIND = 8
MOST_BASES = 8
_KINDS = ("source", "generator", "transformer", "transformer3", "earthing", "line", "motor", "load")


def write(writer: Writer) -> Content:
    parameters = writer.study.fault_study.parameters
    rows: dict[str, dict[str, list[Parameter]]] = defaultdict(lambda: defaultdict(list))
    for row in parameters.elements:
        rows[row.kind][row.element].append(row)
    kinds = [kind for kind in _KINDS if kind in rows and (kind != "load" or writer.options.loads_in_faults)]
    return {
        "units": writer.text("annex_a.metric") if writer.options.units == "us" else "",
        "bases": [
            {"kv": base.kv, "steps": writer.working(base.steps)} for base in parameters.bases[:MOST_BASES]
        ],
        "kinds": [_kind(writer, kind, rows[kind]) for kind in kinds],
    }


def _kind(writer: Writer, kind: str, elements: dict[str, list[Parameter]]) -> Content:
    """Elements with the same data are worked once. Of many, one of each way of working comes first."""
    alike = defaultdict(list)
    for name, rows in elements.items():
        alike[_data(writer, name), rows[0].kv].append(name)
    groups = list(alike.values())
    ways: dict[Hashable, list[str]] = {}
    for names in groups:
        ways.setdefault(_way(writer, names[0]), names)
    chosen = groups if len(groups) <= MOST_OF_A_KIND else list(ways.values())[:MOST_OF_A_KIND]
    shown = sum(map(len, chosen))
    return {
        "title": writer.text(f"annex_a.kind.{kind}"),
        "rest": writer.text("annex_a.rest", shown=shown, total=len(elements))
        if shown < len(elements)
        else "",
        "elements": [_element(writer, names, elements[names[0]], names is chosen[0]) for names in chosen],
    }


def _data(writer: Writer, name: str) -> Hashable:
    """What an element's impedances depend on."""
    own = ("id", "name", "notes", "assumed", "source")
    row = vars(writer.project.element[name])
    return tuple(value for field, value in row.items() if field not in own and not field.endswith("bus"))


def _way(writer: Writer, name: str) -> Hashable:
    element = writer.project.element[name]
    if isinstance(element, Line):
        shape = (element.geometry, element.geometry and element.conductor, element.parallel > 1)
        return (
            *shape,
            len(element.phases),
            frozenset(element.source.columns) - {"name", "notes", "conductor"},
        )
    return _data(writer, name)


def _element(writer: Writer, names: list[str], rows: list[Parameter], first: bool) -> Content:
    """The minimum case shows the steps that differ: for every source, and for the first of any other kind."""
    parameters = writer.study.fault_study.parameters
    steps = parameters.steps(names[0])
    differs = any(row.case == "min" for row in rows) and (first or rows[0].kind == "source")
    least = [step for step in parameters.steps(names[0], "min") if step not in steps] if differs else []
    name = writer.project.element[names[0]].name if len(names) == 1 else ""
    return {
        "title": " · ".join(filter(None, (writer.names(names, 6), name))),
        "steps": writer.working(steps),
        "least": writer.working(least),
    }
