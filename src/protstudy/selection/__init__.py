"""Chooses the fastest, most sensitive settings that pass, around those that the project gives.

It works from the loads toward the sources. Whether they do pass is for `checks` to say.
"""

from protstudy.selection.grading import Selection, counting_devices, select

__all__ = ["Selection", "counting_devices", "select"]
