import pytest
from fontTools.ttLib import TTFont

from protstudy.figures import FACES
from protstudy.figures.fonts import BOLD, ITALIC, REGULAR, SIGNS, text_width


@pytest.mark.parametrize("face", [REGULAR, BOLD, ITALIC])
def test_the_text_faces_have_the_signs_of_the_trade(face):
    assert set(map(ord, "ΩκΔ√ñÁ¿∞≥≤−×→²°")) <= set(TTFont(face.path).getBestCmap())


def test_every_face_comes_with_the_install_and_the_rarer_signs_have_one():
    assert all(face.path.is_file() for face in FACES)
    assert set(map(ord, "∠″✓")) <= set(TTFont(SIGNS.path).getBestCmap())
    assert "SIL Open Font License" in (REGULAR.path.parent / "OFL.txt").read_text(encoding="utf-8")


def test_widths_are_the_fonts_own():
    font = TTFont(REGULAR.path)
    units = sum(font["hmtx"][font.getBestCmap()[ord(character)]][0] for character in "Año 12 Ω")
    assert text_width("Año 12 Ω", 10) == pytest.approx(units / 100, rel=1e-3)
