"""The hazards of each kind of equipment, and the rows that keep any of them from passing in silence."""

from protstudy.hazards.completion import completed
from protstudy.hazards.table import HAZARDS, Hazard, members

__all__ = ["HAZARDS", "Hazard", "completed", "members"]
