"""Draws a study's diagrams, plots and formulas as SVG, each wholly in one language."""

from protstudy.figures.fonts import FACES, TEXT_FAMILY, Face

__all__ = ["FACES", "TEXT_FAMILY", "Face"]
