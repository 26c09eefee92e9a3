"""Curves and catalogues: how long a device takes at a given current. Knows nothing of networks.

Every time function takes primary amperes, as a number or an array, and gives seconds: `inf` where the
device does not operate, and NaN only where a curve that it needs was not supplied.
"""

from protstudy.devices.catalogue import Catalogue
from protstudy.devices.fuses import Fuse
from protstudy.devices.overcurrent import FAST, FUNCTIONS, SLOW, Overcurrent, Sectionalizer, Stage
from protstudy.devices.points import Array, PointCurve

Interrupter = Overcurrent | Fuse
SetDevice = Overcurrent | Fuse | Sectionalizer

__all__ = [
    "FAST",
    "FUNCTIONS",
    "SLOW",
    "Array",
    "Catalogue",
    "Fuse",
    "Interrupter",
    "Overcurrent",
    "PointCurve",
    "Sectionalizer",
    "SetDevice",
    "Stage",
]
