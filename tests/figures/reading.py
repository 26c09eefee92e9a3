"""Reads a figure's SVG back, as a viewer would, and makes the studies that the tests draw."""

import random
import re
from functools import cache
from itertools import combinations, compress
from xml.etree import ElementTree

from fontTools.ttLib import TTFont

import protstudy
from protstudy import figures
from protstudy.faults import study_faults
from protstudy.figures.fonts import BOLD, REGULAR
from protstudy.study import Study
from tests.support import write_project

SVG = "{http://www.w3.org/2000/svg}"
WHOLE_STUDY = (
    figures.single_line,
    figures.protection_diagram,
    figures.fault_profiles,
    figures.time_current_plots,
    figures.damage_plots,
)


def faults_only(folder):
    project = protstudy.load(folder)
    return Study(project, study_faults(project))


def everything(study, language):
    return [figure for draw in WHOLE_STUDY for figure in draw(study, language)]


def network(folder, buses, loops=0, reach=6, seed=1):
    """A 20 kV network in which each bus hangs from one of the `reach` before it."""
    choose = random.Random(seed)
    ends = [(choose.randrange(max(0, bus - reach), bus), bus) for bus in range(1, buses)]
    ends += [choose.sample(range(buses), 2) for _ in range(loops)]
    lines = (f"L{n},N{a},N{b},0.2,0.3,0.35" for n, (a, b) in enumerate(ends))
    return write_project(
        folder,
        buses="\n".join(["id,kv", *(f"N{bus},20" for bus in range(buses))]),
        sources="id,bus,sc3_mva\nGRID,N0,300",
        lines="\n".join(["id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km", *lines]),
    )


def texts(figure):
    return [element.text for element in ElementTree.fromstring(figure.svg).iter(f"{SVG}text")]


def words(figure):
    return " ".join(texts(figure))


@cache
def _advances(bold):
    font = TTFont((BOLD if bold else REGULAR).path)
    return {chr(code): font["hmtx"][name][0] / 1000 for code, name in font.getBestCmap().items()}


def _style(element):
    """Its presentation, whether in attributes or in a style."""
    declared = (part.split(":", 1) for part in element.get("style", "").split(";") if part.strip())
    return element.attrib | {name.strip(): value.strip() for name, value in declared}


def _size(element):
    return float(_style(element)["font-size"].removesuffix("px"))


def text_boxes(figure):
    """(text, left, top, right, bottom) of each line, measured with fontTools and not as the figures do."""
    for element in ElementTree.fromstring(figure.svg).iter(f"{SVG}text"):
        style, size = _style(element), _size(element)
        x, y = float(style["x"]), float(style["y"])
        width = size * sum(_advances("font-weight" in style).get(c, 0.9) for c in element.text)
        before = width * {"middle": 0.5, "end": 1}.get(style.get("text-anchor"), 0)
        if "rotate(-90" in style.get("transform", ""):
            yield element.text, x - 0.75 * size, y + before - width, x + 0.2 * size, y + before
        else:
            yield element.text, x - before, y - 0.75 * size, x - before + width, y + 0.2 * size


def strokes(figure, **attributes):
    """What shows of the polylines of the paths with these attributes. Closed shapes are left out."""
    root = ElementTree.fromstring(figure.svg)
    for element in root.iter(f"{SVG}path"):
        style = {"stroke-width": "1"} | _style(element)
        if all(style.get(name.replace("_", "-")) == value for name, value in attributes.items()):
            for run in re.findall(r"M([-\d.\sL]+)(?=M|$)", element.get("d", "")):
                points = list(dict.fromkeys(tuple(map(float, point.split())) for point in run.split("L")))
                yield _clipped(points, root.find(f".//{SVG}clipPath/*")) if "clip-path" in style else points


def _clipped(points, frame):
    """A viewer cuts a line at the frame."""
    x, y, width, height = (float(frame.get(name)) for name in ("x", "y", "width", "height"))
    inside = [x - 0.1 <= u <= x + width + 0.1 and y - 0.1 <= v <= y + height + 0.1 for u, v in points]
    shown = list(compress(points, inside))
    if shown and shown[-1] != points[-1]:
        (u, v), (next_u, next_v) = shown[-1], points[points.index(shown[-1]) + 1]
        if next_v > y + height:
            shown.append((u + (next_u - u) * (y + height - v) / (next_v - v), y + height))
    return shown


def assert_legible(figure):
    """It fits A4 and letter, no text lies outside it or on another, and none is printed below 5 points."""
    root = ElementTree.fromstring(figure.svg)
    width, height = map(float, root.get("viewBox").split()[2:])
    assert figure.width_mm <= 170.01 and figure.height_mm <= 215.01, figure.name
    boxes = list(text_boxes(figure))
    for text, left, top, right, bottom in boxes:
        assert left >= 0 and top >= 0 and right <= width and bottom <= height, (figure.name, text)
        assert not re.search(r"\b(nan|inf|None)\b", text), (figure.name, text)
    for a, b in combinations(boxes, 2):
        assert not (a[1] < b[3] and b[1] < a[3] and a[2] < b[4] and b[2] < a[4]), (figure.name, a, b)
    sizes = [_size(e) for e in root.iter(f"{SVG}text") if len(e.text) > 1]
    assert min(sizes) * figure.width_mm * 72 / 25.4 / width >= 5, figure.name
    assert not re.search("nan|inf", "".join(e.get("d", "") for e in root.iter(f"{SVG}path")))
