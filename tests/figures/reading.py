"""Reads a figure's SVG back, as a viewer would, and makes the studies that the tests draw."""

import random
import re
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

from fontTools.ttLib import TTFont

import protstudy
from protstudy import figures
from protstudy.faults import study_faults
from protstudy.figures.fonts import BOLD, REGULAR
from protstudy.study import Study
from tests.support import case, write_project

SVG = "{http://www.w3.org/2000/svg}"
WHOLE_STUDY = (
    figures.single_line,
    figures.protection_diagram,
    figures.fault_profiles,
    figures.time_current_plots,
    figures.damage_plots,
)


@cache
def example(name):
    return protstudy.run(protstudy.load(case(name)))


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


def text_boxes(figure):
    """(text, left, top, right, bottom) of each line, measured with fontTools and not as the figures do."""
    for element in ElementTree.fromstring(figure.svg).iter(f"{SVG}text"):
        x, y, size = (float(element.get(name)) for name in ("x", "y", "font-size"))
        width = size * sum(_advances(bool(element.get("font-weight"))).get(c, 0.9) for c in element.text)
        if element.get("transform"):
            yield element.text, x - 0.75 * size, y - width, x + 0.2 * size, y
        else:
            yield element.text, x, y - 0.75 * size, x + width, y + 0.2 * size


def strokes(figure, **attributes):
    """The polylines of the paths that have these attributes. Circles and closed shapes are left out."""
    for element in ElementTree.fromstring(figure.svg).iter(f"{SVG}path"):
        if all(element.get(name.replace("_", "-")) == value for name, value in attributes.items()):
            for run in re.findall(r"M([-\d. L]+)(?=M|$)", element.get("d")):
                yield [tuple(map(float, point.split())) for point in run.split("L")]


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
    sizes = [float(e.get("font-size")) for e in root.iter(f"{SVG}text") if len(e.text) > 1]
    assert min(sizes) * figure.width_mm * 72 / 25.4 / width >= 5, figure.name
    assert not re.search("nan|inf", "".join(e.get("d") for e in root.iter(f"{SVG}path")))
