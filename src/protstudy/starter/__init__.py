"""Writes new projects: the commented starter, a copy of an example, or an imported model."""

from protstudy.starter.contents import draft_files, example_files, starter_files
from protstudy.starter.creation import create

__all__ = ["create", "draft_files", "example_files", "starter_files"]
