"""Protective devices: each is its stages and its reclosing schedule. Nothing here knows of networks.

Amperes are primary. A time is in seconds, and `inf` where a stage does not operate.
"""

from protstudy.devices.catalogue import Catalogue
from protstudy.devices.device import Devices, ProtectiveDevice
from protstudy.devices.functions import INSTANTANEOUS, TIME_OVERCURRENT, Function, function_named
from protstudy.devices.kinds import KINDS, Kind, Steps
from protstudy.devices.measurands import PHASE, RESIDUAL, Measurand, Measurement, injected
from protstudy.devices.points import Array, PointCurve
from protstudy.devices.stage import Stage
