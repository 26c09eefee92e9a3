"""The fonts of the figures and of the report, and how wide a text is in them."""

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from matplotlib import get_data_path
from matplotlib.font_manager import FontEntry, FontProperties, fontManager
from matplotlib.ft2font import FT2Font

from protstudy.resources import TEMPLATES

_EM = 1000
_OWN = TEMPLATES / "fonts"
_MATPLOTLIB = Path(get_data_path(), "fonts", "ttf")


@dataclass(frozen=True)
class Face:
    """One font file, with the names by which a stylesheet's `@font-face` declares it."""

    family: str
    weight: int
    style: str
    path: Path


# The families have names of their own, so that no other version installed on a machine takes their place.
REGULAR = Face("Study Sans", 400, "normal", _OWN / "FiraSans-Regular.ttf")
BOLD = Face("Study Sans", 700, "normal", _OWN / "FiraSans-SemiBold.ttf")
ITALIC = Face("Study Sans", 400, "italic", _OWN / "FiraSans-Italic.ttf")
SIGNS = Face("Study Signs", 400, "normal", _MATPLOTLIB / "DejaVuSans.ttf")
MATH = Face("Study Math", 400, "normal", _MATPLOTLIB / "STIXGeneral.ttf")
MATH_ITALIC = Face("Study Math", 400, "italic", _MATPLOTLIB / "STIXGeneralItalic.ttf")
FACES = (REGULAR, BOLD, ITALIC, SIGNS, MATH, MATH_ITALIC)

TEXT_FAMILY = "'Study Sans','Study Signs','Fira Sans',Arial,sans-serif"
MATH_FAMILY = "'Study Math',STIXGeneral,'Times New Roman',serif"


@cache
def _font(face: Face) -> FT2Font:
    font = FT2Font(str(face.path))
    font.set_size(_EM, 72)
    return font


@cache
def _register() -> None:
    fontManager.ttflist += [
        FontEntry(str(face.path), name=name, style=face.style, weight=face.weight, size="scalable")
        for face in (REGULAR, BOLD, ITALIC, SIGNS, replace(SIGNS, weight=700))
        for name in (face.family, *["Fira Sans"] * (face.family == REGULAR.family))
    ]


@cache
def text_properties(size: float, bold: bool = False, italic: bool = False) -> FontProperties:
    """The text faces, for matplotlib."""
    _register()
    families = [REGULAR.family, SIGNS.family, "Fira Sans", "sans-serif"]
    return FontProperties(
        family=families,
        style="italic" if italic else "normal",
        weight="bold" if bold else "normal",
        size=size,
    )


@cache
def _advance(character: str, bold: bool) -> float:
    """A character that no face has is given the full em of an ideograph."""
    for face in (BOLD if bold else REGULAR, SIGNS):
        if _font(face).get_char_index(ord(character)):
            return _font(face).load_char(ord(character)).linearHoriAdvance / 65536 / _EM
    return 1.0


def text_width(text: str, size: float, bold: bool = False) -> float:
    """The width of one line, in the units of `size`."""
    return size * sum(_advance(character, bold) for character in text)
