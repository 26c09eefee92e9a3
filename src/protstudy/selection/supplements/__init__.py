"""Adds the functions beyond plain overcurrent, once the overcurrent stages are graded."""

from protstudy.selection.supplements.fitting import supplemented

__all__ = ["supplemented"]
