"""All that is fixed about one relay or recloser before it is graded: its given rows, ranges and limits."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import (
    INSTANTANEOUS,
    PHASE,
    RESIDUAL,
    TIME_OVERCURRENT,
    Devices,
    ProtectiveDevice,
    Stage,
    function_named,
    injected,
)
from protstudy.devices.direction import LEAST_DELAY_S
from protstudy.devices.functions import MOTOR_FUNCTIONS, SECTIONALIZER, Function
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.stages.inverse_time import LONG_TIME_INVERSE, family_of
from protstudy.project.model import Device, GivenSetting
from protstudy.selection.constraints.bounds import AllGiven, bound
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.no_trip import NoTripConstraints, merged, ride_through
from protstudy.selection.constraints.pickups import InstantaneousRules, PickupRange, pickup_range
from protstudy.selection.constraints.shots import shots_of
from protstudy.selection.constraints.starts import start_times
from protstudy.selection.constraints.withstand import WithstandLimits, withstand_limits
from protstudy.selection.solver.choice import ChosenStage

ChosenStages = dict[Function, ChosenStage]
BLANK = GivenSetting(device="", function="")


class RelayRules:
    """`above` names the devices in series upstream that may have fast shots.

    It must fit under the `locked` devices. `unsaved` names a fuse that its fast trips cannot save.
    """

    shape = ""  # the curve that its 51 takes, of those that it may

    def __init__(
        self,
        scheme: ProtectionScheme,
        row: Device,
        given: AllGiven,
        above: list[str],
        locked: Devices,
        unsaved: str,
    ) -> None:
        self.scheme, self.row, self.location, self._every_given = scheme, row, scheme.locations[row.id], given
        self.kind, self.recloser = row.traits, row.traits.recloses_every_trip
        self.schedule, self.why_schedule = shots_of(scheme, row, given[row.id], unsaved)
        self.criteria, self.locked = scheme.criteria_of(row.id), locked
        self.catalogue = scheme.catalogue.under(
            self.criteria, not scheme.knows_where_flat(row), self.location.relay
        )
        self.further = [
            function
            for function in map(function_named, given[row.id])
            if function.further and not function.supplementary
        ]
        self.further += [each for each in MOTOR_FUNCTIONS if self.location.motor and each not in self.further]
        self.measurands = list(dict.fromkeys([*TIME_OVERCURRENT, *(each.measures for each in self.further)]))
        self.ranges = {each: pickup_range(self.location, scheme.criteria, each) for each in TIME_OVERCURRENT}
        self._measured = [*product([row.id], self.measurands), *product(above, INSTANTANEOUS)]
        self._limits: dict[tuple[float, ...], WithstandLimits] = {}

    def given(self, function: Function) -> GivenSetting:
        return self._every_given[self.row.id].get(function.name) or BLANK

    def device(self, chosen: ChosenStages, *more: Stage | None) -> ProtectiveDevice:
        stages = filter(None, (*(each.stage for each in chosen.values()), *more))
        return ProtectiveDevice.adjusted(self.kind, stages, self.schedule, self.criteria.breaker_s)

    def off(self, function: Function) -> ChosenStage | None:
        """The reasons, if a function is not used."""
        given = self.given(function)
        if given.curve == "OFF" or (given is BLANK and self.row.locked):
            return ChosenStage(None, [])
        if given is BLANK and function.motor and self._every_given[self.row.id]:
            return ChosenStage(None, [bound(0, "not-fitted", "not_fitted")])
        if function.motor and not (given.pickup_a or self.location.motor):
            return ChosenStage(None, [bound(0, "no-motor", "no_motor")])
        if function == TIME_OVERCURRENT[RESIDUAL] and not self.location.least_earth and not given.pickup_a:
            return ChosenStage(None, [bound(0, "no-earth-current", "no_earth")])
        if function == INSTANTANEOUS[RESIDUAL] and self.location.projects and not given.pickup_a:
            return ChosenStage(None, [bound(0, "transient", "no_instantaneous_earth")])
        return None

    def instantaneous(self, pickups: PickupRange, no_trip: NoTripConstraints | None) -> InstantaneousRules:
        return InstantaneousRules(self.scheme, self.catalogue, self.location, pickups, no_trip)

    def no_trip(self, near: Neighbours) -> NoTripConstraints:
        """With its own starting currents, and a recloser's slow curves no faster than its fast ones."""
        own = list(start_times(self.location))
        if self.location.projects:
            transient = bound(LEAST_DELAY_S, "transient", "earth_transient", time_s=LEAST_DELAY_S)
            own.append((lambda measurand: np.array(1e6 * (measurand == RESIDUAL)), transient))
        if self.recloser and (greatest := self.location.zone_phase):
            time_s = self.criteria.instantaneous_s
            slower = bound(time_s, "fast-curve", "slower_than_fast", time_s=time_s)
            own.append((injected(greatest.current_a, "lg"), slower))
        return merged(self.measurands, [near.no_trip, *(ride_through(self.measurands, *one) for one in own)])

    def withstand(self, function: Function, chosen: ChosenStages) -> WithstandLimits:
        """51 answers for the faults that 51N, which is chosen after it, cannot be counted on to see."""
        known = [each.stage for f, each in chosen.items() if each.stage and (f.instantaneous or f.further)]
        if (key := tuple(stage.pickup_a for stage in known)) not in self._limits:
            above = self.locked, self.device({})
            self._limits[key] = withstand_limits(self.scheme, self._measured, known, self._counts, *above)
        limits, sure_a = self._limits[key], self.ranges[RESIDUAL].least_a * self.criteria.sensitivity
        if function.measures.earth or self.off(TIME_OVERCURRENT[RESIDUAL]):
            return limits
        return limits.only(limits.measured[self.row.id, RESIDUAL] < sure_a)

    def _counts(self, sectionalizer: str) -> float:
        row = self._every_given[sectionalizer].get(SECTIONALIZER.name) or BLANK
        return row.counts or max(1, self.schedule.shots - 1 if self.recloser else self.schedule.fast_shots)

    def curves(self, function: Function, whole_family: bool = False) -> Sequence[str]:
        """A given dial means little on another curve, so only a blank one lets the curve be chosen."""
        given, usual = self.given(function), self.criteria.relay_curve
        if not given.curve and given.delay_s is not None and given.dial is None:
            return [DEFINITE_TIME]
        if named := given.curve or function.curve or self.row.model:
            return [named]
        if function.measures.earth and self.location.projects and given.dial is None:
            return [DEFINITE_TIME]
        offered = self.location.relay.curves(function) if self.location.relay else ()
        usual = offered[0] if offered and usual not in offered and usual != DEFINITE_TIME else usual
        lasting = (start.motor and (start.time_s or 1) >= 1 for start in self.location.starts)
        starts = not function.measures.earth and any(lasting)
        family = family_of(usual) if (whole_family or starts) and not given.dial else ()
        curves = list(dict.fromkeys([usual, *family]))
        if self.location.motor and starts and family == family_of(LONG_TIME_INVERSE):
            curves = list(dict.fromkeys([*curves, LONG_TIME_INVERSE]))
        curves = [curve for curve in curves if curve in (usual, *offered) or not offered]
        if self.shape in curves and function == TIME_OVERCURRENT[PHASE]:
            return [self.shape]
        return curves[::-1] if self.recloser else curves  # the steepest follows fuses best, above and below
