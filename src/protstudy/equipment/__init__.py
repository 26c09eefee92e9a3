"""The rest of the protection to install: breakers, switchgear, CTs, VTs, arresters and each bay's functions."""

from protstudy.equipment.results import Equipment

__all__ = ["Equipment"]
