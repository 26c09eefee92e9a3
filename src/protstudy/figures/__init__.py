"""Draws a study's diagrams, plots and formulas as SVG, each wholly in one language.

Every figure is at most 170 mm by 215 mm, which fits both A4 and letter, and is read as well in grey.
"""

from protstudy.figures.canvas import Figure
from protstudy.figures.connections import sequence_connection
from protstudy.figures.damage import damage_plots
from protstudy.figures.decrement import decrement_plots
from protstudy.figures.differential import differential_plots
from protstudy.figures.fonts import FACES, TEXT_FAMILY, Face
from protstudy.figures.formulas import Formula, formula, mathematics
from protstudy.figures.phasor_diagrams import phasors
from protstudy.figures.profiles import fault_profiles
from protstudy.figures.sectors import sector_plots
from protstudy.figures.sheets import overview, protection_diagram, single_line
from protstudy.figures.time_current import time_current_plots
from protstudy.figures.waveforms import waveform

__all__ = [
    "FACES",
    "TEXT_FAMILY",
    "Face",
    "Figure",
    "Formula",
    "damage_plots",
    "decrement_plots",
    "differential_plots",
    "fault_profiles",
    "formula",
    "mathematics",
    "overview",
    "phasors",
    "protection_diagram",
    "sector_plots",
    "sequence_connection",
    "single_line",
    "time_current_plots",
    "waveform",
]
