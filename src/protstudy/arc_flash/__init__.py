"""Arc flash: the incident energy and the boundary at every bus, from the time that the devices take.

`ieee1584` and `lee` are the published equations. `places` solves the bolted faults, `arcs` has the simulator
clear each at its arcing current, `verdicts` judges each bus, and `remedies` tries faster settings.
"""

from protstudy.arc_flash.results import ARC_FLASH, Arc, ArcFlash, BusArcFlash, Remedy
from protstudy.arc_flash.stage import study_arc_flash

__all__ = ["ARC_FLASH", "Arc", "ArcFlash", "BusArcFlash", "Remedy", "study_arc_flash"]
