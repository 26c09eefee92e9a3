"""Where a fault is, and how that is written."""

from difflib import get_close_matches
from typing import NamedTuple

from protstudy.faults.errors import FaultError
from protstudy.findings import say
from protstudy.project.model import Element, Line, Project, Switch, Transformer, Transformer3, buses_of


class Location(NamedTuple):
    """`Location(bus)` is a bus, and `Location(element=line, fraction=f)` is along a line from its `from_bus`.

    `Location(bus, element)` is at that terminal on the element's side, just beyond a device there: the
    terminal carries the fault's current, and if it is opened the fault stays on the element.
    """

    bus: str = ""
    element: str = ""
    fraction: float | None = None


def _end_names(element: Element) -> tuple[str, ...]:
    if isinstance(element, Transformer3):
        return "hv", "mv", "lv"
    if isinstance(element, Transformer):
        return "hv", "lv"
    return ("0", "100") if isinstance(element, Line | Switch) else ("0",)


def label(project: Project, location: Location) -> str:
    """`BUS`, `LINE@37.5`, `LINE@0`, `LINE@100`, `T1@hv` or `G1@0`."""
    if not location.element:
        return location.bus
    if location.fraction is not None:
        return f"{location.element}@{100 * location.fraction:.10g}"
    element = project.element[location.element]
    return f"{element.id}@{_end_names(element)[buses_of(element).index(location.bus)]}"


def locate(project: Project, text: str) -> Location:
    """The reverse of `label`. Raises `FaultError` if the project has no such place."""
    text = str(text).strip()
    if text in project.bus:
        return Location(text)
    name, _, place = (part.strip() for part in text.rpartition("@"))
    if text in project.element:
        name, place = text, ""
    if name not in project.element:
        near = get_close_matches(name or text, project.element if name else project.bus, n=1)
        if near:
            raise FaultError(say("fault_error.unknown_place_near", at=name or text, near=near[0]))
        raise FaultError(say("fault_error.unknown_place", at=name or text))
    element = project.element[name]
    ends = dict(zip(_end_names(element), buses_of(element), strict=True))
    if place.lower() in ends:
        return Location(ends[place.lower()], name)
    if not isinstance(element, Line):
        places = tuple(f"{name}@{end}" for end in ends)
        raise FaultError(say("fault_error.unknown_end", at=text, places=places))
    try:
        percent = float(place.removesuffix("%").replace(",", "."))
    except ValueError:
        percent = -1.0
    if not 0 <= percent <= 100:
        raise FaultError(say("fault_error.along_line", at=text, line=name))
    if percent in (0, 100):
        return Location(ends[f"{abs(percent):.0f}"], name)
    return Location(element=name, fraction=percent / 100)
