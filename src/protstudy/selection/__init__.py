"""Chooses the fastest, most sensitive settings that pass, around those that the project gives.

`constraints` says what each setting must meet, and `solver` finds one that does, with the help of `loops`
where relays wait for one another. Whether they pass is for `checks` to say.
"""

from protstudy.selection.solver.grading import Fitter, Selection, counting_devices, select

__all__ = ["Fitter", "Selection", "counting_devices", "select"]
