"""The rest of the protection to install: breakers, switchgear, CTs, VTs, arresters and relay functions."""

from protstudy.equipment.results import Equipment
from protstudy.equipment.stage import specify

__all__ = ["Equipment", "specify"]
