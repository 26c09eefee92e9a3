"""Figures, formulas and the logo as PNG images, which every word processor shows alike."""

import io
import re
from dataclasses import dataclass
from urllib.parse import unquote

from lxml import etree
from PIL import Image
from resvg_py import svg_to_bytes

from protstudy.figures import FACES
from protstudy.report.assets import Assets

DOTS_PER_INCH = 240
_MOST_PIXELS = 2400
_CSS_DOTS_PER_INCH = 96
_FAMILIES = {"Study Sans": "Fira Sans", "Study Signs": "DejaVu Sans", "Study Math": "STIXGeneral"}
"""The names within the font files, by which alone the renderer knows them."""


@dataclass(frozen=True)
class Raster:
    png: bytes
    width_mm: float
    height_mm: float


class Pictures:
    def __init__(self, assets: Assets) -> None:
        self._assets = assets
        self._drawn: dict[bytes, Raster | None] = {}

    def get(self, url: str) -> Raster | None:
        """`None` for what is not an image among the report's own files."""
        name = unquote(url)
        data = self._assets.read(name)
        if data is None:
            return None
        if data not in self._drawn:
            try:
                self._drawn[data] = _from_svg(data) if name.lower().endswith(".svg") else _from_bitmap(data)
            except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
                if name.startswith(("figures/", "formulas/")):
                    raise
                self._drawn[data] = None
        return self._drawn[data]


def _from_bitmap(data: bytes) -> Raster:
    image = Image.open(io.BytesIO(data)).convert("RGBA")
    saved = io.BytesIO()
    image.save(saved, "PNG")
    return Raster(saved.getvalue(), *(pixels / _CSS_DOTS_PER_INCH * 25.4 for pixels in image.size))


def _from_svg(data: bytes) -> Raster:
    root = etree.fromstring(data, etree.XMLParser(resolve_entities=False, no_network=True))
    for element in root.iter(etree.Element):
        for name, value in element.attrib.items():
            if name.endswith("href") and not value.startswith(("#", "data:")):
                del element.attrib[name]  # the renderer would open any file of this machine
            elif "Study " in value:
                element.set(name, re.sub("|".join(_FAMILIES), lambda found: _FAMILIES[found[0]], value))
    stated_mm = _size_mm(root.get("width", ""))
    png = svg_to_bytes(
        svg_string=etree.tostring(root, encoding="unicode"),
        dpi=_CSS_DOTS_PER_INCH,
        width=min(round((stated_mm or 170) / 25.4 * DOTS_PER_INCH), _MOST_PIXELS),
        height=_MOST_PIXELS,
        skip_system_fonts=True,
        font_files=[str(face.path) for face in FACES],
        font_family=_FAMILIES["Study Sans"],
        sans_serif_family=_FAMILIES["Study Sans"],
        serif_family=_FAMILIES["Study Math"],
    )
    width, height = Image.open(io.BytesIO(png)).size
    width_mm = stated_mm or width / DOTS_PER_INCH * 25.4
    return Raster(bytes(png), width_mm, width_mm * height / width)


def _size_mm(length: str) -> float | None:
    found = re.fullmatch(r"([\d.]+)(mm|pt)", length)
    return float(found[1]) * (1 if found[2] == "mm" else 25.4 / 72) if found else None
