"""States the setting of a project's loops as one problem: its unknowns, its constraints and its aim."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import RESIDUAL, TIME_OVERCURRENT, Array, Devices, ProtectiveDevice, Stage, Steps
from protstudy.devices.stages.inverse_time import FLAT_MULTIPLES
from protstudy.selection.constraints.bounds import Bound, bound, given_bound, step_down
from protstudy.selection.constraints.no_trip import NoTripConstraints
from protstudy.selection.constraints.pickups import PickupRange, series_ratio
from protstudy.selection.constraints.withstand import WithstandLimits
from protstudy.selection.loops.detection import Detection
from protstudy.selection.loops.inequalities import Deadlines, Inequalities, PickupRatios, Waits
from protstudy.selection.loops.margins import AllMargins
from protstudy.selection.loops.requirements import Requirement, Requirements
from protstudy.selection.loops.stages import NO_STAGE, FreeStage, FreeStages, Settings
from protstudy.selection.loops.zone_margins import ALLOWANCE, Pair, ZoneMargins

LEAST_FAULT_WEIGHT = 0.02  # of a stage's time at the least fault of its zone, beside that at the greatest


@dataclass(frozen=True)
class StageRules:
    """A 51 or 51N as it would be set with no loop, and all that then holds it.

    It keeps to the `rated` pickup of its equipment if it can.
    """

    device: str
    stage: Stage
    pickups: PickupRange
    pickup_given: bool
    rated: Bound | None
    dials: Steps
    no_trip: NoTripConstraints
    limits: WithstandLimits


class LoopProblem:
    """The aim is the least sum of the `times`, each over its `allowed_s`."""

    def __init__(
        self,
        scheme: ProtectionScheme,
        devices: Devices,
        rules: list[StageRules],
        ignored: Collection[Pair],
        settled: Collection[Requirement] | None = None,
    ) -> None:
        """Once the pickups are `settled`, the dials alone are free, and these margins are known to hold."""
        self._scheme, self._devices, self.requirements = scheme, devices, Requirements()
        self._rules, self._ignored, self._allowance = rules, ignored, ALLOWANCE if settled is None else 1.0
        detections = [self._detection(each) for each in rules]
        self.free = FreeStages(
            [_free(each, own, settled is not None) for each, own in zip(rules, detections, strict=True)]
        )
        self._flat = {
            each.device: scheme.criteria_of(each.device).curve_flat_above or np.inf for each in rules
        }
        margins = ZoneMargins(scheme, devices, self.free, self.requirements, ignored, settled)
        self.constraints: list[AllMargins | Inequalities] = [*margins.gathered()]
        self.beyond_saving = margins.beyond_saving
        alike: dict[tuple[type, int], list[Inequalities]] = defaultdict(list)
        for index, each in enumerate(rules):
            for part in self._waits(index, each):
                alike[Waits, len(part.duration_s)].append(part)
            alike[Deadlines, 0] += self._deadlines(index, each)
            alike[PickupRatios, 0] += self._ratios(index, each, detections[index]) if settled is None else ()
        self.constraints += [type(parts[0]).joined(parts) for parts in alike.values() if parts]
        self.times = Deadlines.joined([self._times(index, each) for index, each in enumerate(rules)])

    def devices_at(self, settings: Settings) -> Devices:
        """Every device, with the free stages so set."""
        devices = dict(self._devices)
        for free, (pickup_a, dial) in zip(self.free.each, np.exp(settings).T.tolist(), strict=False):
            stage, device = (
                replace(free.stage.timed(round(dial, 9)), pickup_a=round(pickup_a, 7)),
                devices[free.device],
            )
            stages = (stage if each.function == stage.function else each for each in device.stages)
            devices[free.device] = replace(device, stages=tuple(stages))
        return devices

    def with_pickups_of(self, settings: Settings, out_of_reach: Collection[Requirement]) -> "LoopProblem":
        devices = self.devices_at(settings)
        rules = [
            replace(each, stage=devices[each.device].stages_of(each.stage.function)[0])
            for each in self._rules
        ]
        return LoopProblem(self._scheme, devices, rules, self._ignored, out_of_reach)

    def operates_both_ways(self, name: str) -> bool:
        return len({zone.primaries[name] for zone in self._scheme.own_zones[name]}) > 1

    def _detection(self, rules: StageRules) -> Detection:
        alone = not self._devices[rules.device].stage(TIME_OVERCURRENT[RESIDUAL])
        return Detection(self._scheme, rules.device, rules.stage, rules.pickups.least_a, alone)

    def _waits(self, index: int, rules: StageRules) -> Iterator[Waits]:
        """For its starting currents, and for the devices that are set without the loop."""
        measurand = rules.stage.measures
        if len(no_trip := rules.no_trip.above(measurand, self.free.each[index].floor.value)):
            numbers = np.zeros(len(no_trip), np.intp)
            for source, first in zip(*np.unique(no_trip.origin[:, 0], return_index=True), strict=True):
                why = no_trip.explain(int(first), measurand, 0.0)
                rule, _, other = why.rule.partition(":")
                own = Requirement("margin", index, other) if rule == "margin" else Requirement("start", index)
                numbers[no_trip.origin[:, 0] == source] = self.requirements.number(own, why.reason)
            stages = np.full((1, len(no_trip)), index)
            yield Waits(numbers, stages, no_trip.of(measurand), no_trip.duration_s, no_trip.flat)

    def _deadlines(self, index: int, rules: StageRules) -> Iterator[Deadlines]:
        """A 51 answers by itself, and a 51N together with it. Every slow shot is taken to be alike."""
        name, limits, device = rules.device, rules.limits, self._devices[rules.device]
        shots = np.where(limits.most_shots > 0, np.minimum(limits.most_shots, _slow_shots(device)), 1)
        allowed_s = limits.allowed_s / shots - device.opening_s * (limits.most_shots > 0)
        left = (self.free.rest_of(name, device).operating_s(limits.readings.of(name)) > allowed_s) & (
            allowed_s > 0
        )
        stages = np.array([n if n <= index else NO_STAGE for n in self.free.of(name)])[:, None]
        current_a = np.array([limits.measured[name, each] for each in TIME_OVERCURRENT]) * (
            stages != NO_STAGE
        )
        for number in np.unique(limits.owner[left]):
            owner, own = limits.owners[number], left & (limits.owner == number)
            reason = bound(0, "", owner.rule, element=owner.name).reason
            alike = np.ones(int(own.sum()), np.intp)
            kind = (
                "exposure"
                if owner.rule == "damage" and owner.name in self.beyond_saving[name]
                else "withstand"
            )
            requirement = self.requirements.number(Requirement(kind, index, owner.name), reason)
            flat = np.full(len(alike), min(filter(None, FLAT_MULTIPLES)))
            yield Deadlines(
                requirement * alike, stages * alike, current_a[:, own], self._allowance * allowed_s[own], flat
            )

    def _ratios(self, index: int, rules: StageRules, detection: Detection) -> Iterator[PickupRatios]:
        """Its rating, the zones that it backs up, and the relays in radial series below it.

        Where no rating is known, that of its CTs stands in for it.
        """

        def ratio(own: Requirement, why: Bound | None, lower: int, upper: int, factor: float) -> PickupRatios:
            number = self.requirements.number(own, why.reason if why else None)
            return PickupRatios(np.array([number]), np.array([[lower], [upper]]), np.array([factor]))

        if rules.pickup_given:
            return
        if (rated := rules.rated) and rated.value <= self.free.each[index].greatest_a:
            yield ratio(Requirement("rating", index), rated, NO_STAGE, index, rated.value)
        for primary, most in sorted(detection.backup_zones(), key=lambda each: each[1].value):
            yield ratio(
                Requirement("backup", index, primary),
                most,
                index,
                NO_STAGE,
                1 / max(step_down(most.value, rules.pickups.step_a), rules.pickups.least_a),
            )
        location = self._scheme.locations[rules.device]
        if (ct_a := location.ct_primary_a) and not location.capacity:
            most = bound(self._scheme.criteria.overload_factor * ct_a, "ct", "ct_rating", ct_a=ct_a)
            yield ratio(Requirement("ct", index), most, index, NO_STAGE, 1 / most.value)
        name, measurand = rules.device, rules.stage.measures
        for zone in (zone for zone in self._scheme.backup_zones[name] if len(zone.primaries) == 1):
            (primary,) = zone.primaries
            lower = self.free.of(primary)[measurand.earth]
            graded = lower != NO_STAGE and name in zone.protectors.backups[primary]
            if (
                graded
                and (name, primary) not in self._ignored
                and (share := series_ratio(zone.readings(), name, primary, measurand))
            ):
                factor = share * self._scheme.criteria_of(name).pickup_ratio
                yield ratio(Requirement("series", index, primary), None, lower, index, factor)

    def _times(self, index: int, rules: StageRules) -> Deadlines:
        """At the greatest fault of its own zone, and a little at the least."""
        location, earth = self._scheme.locations[rules.device], rules.stage.measures.earth
        ends = (
            (location.zone_earth, location.least_earth)
            if earth
            else (location.zone_phase, location.least_phase)
        )
        least_a = self._scheme.criteria.sensitivity * self.free.each[index].greatest_a
        current_a: Array = np.array([[max(least_a, each.current_a if each else 0.0) for each in ends]])
        weights, flat = np.array([1.0, LEAST_FAULT_WEIGHT]), np.full(2, self._flat[rules.device])
        return Deadlines(np.zeros(2, np.intp), np.full((1, 2), index), current_a, 1 / weights, flat)


def _slow_shots(device: ProtectiveDevice) -> int:
    return max(1, device.schedule.slow_shots)


def _free(rules: StageRules, detection: Detection, settled: bool) -> FreeStage:
    """Only a standard inverse curve gains by another pickup."""
    stage, pickups = rules.stage, rules.pickups
    if rules.pickup_given:
        floor = ceiling = given_bound(stage.pickup_a, "pickup")
    elif settled or not (stage.turns_flat and pickups.ceiling):
        floor = ceiling = bound(stage.pickup_a, "loop", "pickup_kept", pickup_a=stage.pickup_a)
    else:
        floor = Bound(pickups.least_a, pickups.floor.rule, pickups.floor.reason)
        greatest = bound(pickups.greatest_a, "overload", "pickup_greatest", pickup_a=pickups.greatest_a)
        ceiling = min(pickups.ceiling, greatest, *detection.own_zones(), key=lambda each: each.value)
    return FreeStage(rules.device, stage, floor, ceiling, pickups.step_a, rules.dials)
