"""Draws a study's diagrams, plots and formulas as SVG, each wholly in one language."""

from protstudy.figures.canvas import Figure
from protstudy.figures.fonts import FACES, TEXT_FAMILY, Face
from protstudy.figures.formulas import Formula, formula, mathematics

__all__ = ["FACES", "TEXT_FAMILY", "Face", "Figure", "Formula", "formula", "mathematics"]
