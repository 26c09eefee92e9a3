"""The values that a device's own steps allow each setting, to which a dragged curve or an arrow key goes."""

import math
import re
from collections.abc import Sequence

from protstudy.coordination.results import RelayLocation
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import ProtectiveDevice, Stage, function_named
from protstudy.devices.functions import LONG_TIME
from protstudy.devices.kinds import CT_GREATEST_HIGH_SET, Steps
from protstudy.devices.limiting_links import LIMITING_TYPES
from protstudy.devices.links import FUSE_TYPES, curve_family
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.stages.inverse_time import EQUATIONS
from protstudy.project.model import Device
from protstudy.workbench.settings_table import Cells, Key
from protstudy.workbench.trials import Trial

CURRENT, TIME = "current", "time"
OFF = "OFF"
HIGH_SET_MULTIPLE = 10


def moved(trial: Trial, key: Key, axis: str, factor: float = 1.0, steps: int = 0) -> Cells:
    """The cells that move a curve by a `factor` along an axis, and by `steps`. A fixed one has none."""
    device, location = trial.protection.devices[key[0]], trial.protection.locations[key[0]]
    stage = device.stage(function_named(key[1]))
    if location.locked or not stage or device.kind.counts or not stage.measures.is_current:
        return {}
    if device.kind.melts:
        links = {fuse.link.rating_a: fuse.link.curve for fuse in _family(trial.scheme, device)}
        return {"curve": links[_nearest(list(links), factor * device.link.rating_a, steps)]}
    column = "pickup_a" if axis == CURRENT else _time_setting(stage, device)
    allowed = (_pickups if axis == CURRENT else _times)(trial.scheme, location, device, stage)
    value = getattr(trial.settings[key], column)
    if not allowed or value is None:
        return {}
    return {column: _nearest(allowed, factor * (value or stage.time(2 * stage.pickup_a).item()), steps)}


def switched_on(trial: Trial, key: Key) -> Cells:
    """A pickup to start from, for a stage that the study would leave off."""
    measures, stages = function_named(key[1]).measures, trial.protection.devices[key[0]].stages
    pickups_a = [each.pickup_a for each in stages if each.measures.earth == measures.earth]
    return {"pickup_a": HIGH_SET_MULTIPLE * min(pickups_a)} if pickups_a and measures.is_current else {}


def curves_for(trial: Trial, key: Key) -> list[str]:
    """Those to offer for a setting, with the one that it has. A sectionalizer has none."""
    device, own = trial.protection.devices[key[0]], trial.settings[key].curve
    function, location = function_named(key[1]), trial.protection.locations[key[0]]
    if device.kind.melts:
        offered = [fuse.link.curve for fuse in _family(trial.scheme, device)]
    elif device.kind.counts:
        return []
    elif device.trip_unit or function.curve:
        offered = [function.curve or DEFINITE_TIME, OFF] if function != LONG_TIME else []
    else:
        of_model = location.relay.curves(function) if location.relay else ()
        makers = dict.fromkeys(point.id for point in trial.study.project.curves)
        offered = [*(of_model or EQUATIONS), DEFINITE_TIME, *makers, OFF]
    return list(dict.fromkeys(filter(None, offered if own in offered else [own, *offered])))


def _family(scheme: ProtectionScheme, device: ProtectiveDevice) -> Sequence[ProtectiveDevice]:
    """The links of a fuse's own type, or of its maker's series."""
    name, own = device.link.curve, [point.id for point in scheme.project.curves]
    stem = re.sub(r"[-_ ]?\d+([.,]\d+)? ?[A-Za-z]?$", "", name)
    for model in (*[stem] * bool(stem and curve_family(stem, own)), *FUSE_TYPES, *LIMITING_TYPES):
        if any(fuse.link.curve == name for fuse in scheme.catalogue.fuses(model)):
            return scheme.catalogue.fuses(model)
    return (device,)


def _time_setting(stage: Stage, device: ProtectiveDevice) -> str:
    return "delay_s" if device.trip_unit else stage.time_setting


def _pickups(
    scheme: ProtectionScheme, location: RelayLocation, device: ProtectiveDevice, stage: Stage
) -> Steps | Sequence[float]:
    if unit := device.trip_unit:
        long_time = device.stage(LONG_TIME)
        return unit.pickups_a(stage.function, long_time.pickup_a if long_time else 0.0)
    if own := location.pickup_steps(stage.function, stage.curve):
        return own
    earth, row = stage.measures.earth, location.row
    if isinstance(row, Device) and row.coil_a and not (earth or stage.function.further):
        return ()
    core_a = location.core_ct_primary_a if earth else None
    ct_a = core_a or location.ct_primary_a or 1.0
    usual = row.traits.pickup_steps(earth, ct_a, bool(core_a))
    high_set = device.kind.has_cts and (stage.high_set or stage.function.further)
    return usual._replace(greatest=CT_GREATEST_HIGH_SET * ct_a) if high_set else usual


def _times(
    scheme: ProtectionScheme, location: RelayLocation, device: ProtectiveDevice, stage: Stage
) -> Steps | Sequence[float]:
    if unit := device.trip_unit:
        return unit.delays_s(stage.function)
    catalogue = scheme.catalogue.under(scheme.criteria_of(location.id), False, location.relay)
    return catalogue.time_steps(stage.curve, stage.function)


def _nearest(allowed: Steps | Sequence[float], wanted: float, steps: int) -> float:
    if isinstance(allowed, Steps):
        value = allowed.nearest(wanted) + steps * allowed.step
        return round(min(allowed.greatest, max(allowed.least, value)), 9)
    place = min(range(len(allowed)), key=lambda n: abs(math.log(max(allowed[n], 0.02) / max(wanted, 0.02))))
    return allowed[min(len(allowed) - 1, max(0, place + steps))]
