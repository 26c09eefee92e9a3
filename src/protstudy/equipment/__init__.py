"""The rest of the protection to install: breakers, switchgear, CTs, VTs, arresters and relay functions."""

from protstudy.equipment.results import Equipment

__all__ = ["Equipment"]
