"""Files → a validated, immutable `Project` in which every value knows its file, row and column."""

from protstudy.project.loader import load
from protstudy.project.model import Project
from protstudy.project.problems import ProjectError, describe, place

__all__ = ["Project", "ProjectError", "describe", "load", "place"]
