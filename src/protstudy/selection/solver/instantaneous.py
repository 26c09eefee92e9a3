"""Chooses a relay's instantaneous stages and a recloser's fast curves: 50 and 50N."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from protstudy.coordination.results import RelayLocation, describe
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Function, Stage
from protstudy.devices.stages.definite_time import DEFINITE_TIME, DELAYS_S
from protstudy.findings import say
from protstudy.project.model import GivenSetting
from protstudy.selection.constraints.bounds import Bound, given_bound, highest, step_up, stepped
from protstudy.selection.constraints.no_trip import NoTripConstraints
from protstudy.selection.constraints.pickups import PickupRange, instantaneous_floor
from protstudy.selection.solver.choice import ChosenStage


def given_timing(
    scheme: ProtectionScheme, function: Function, given: GivenSetting | None, pickup_a: float
) -> tuple[Stage, Bound]:
    """The stage with its given curve and time, or else as fast as it can be."""
    curve, catalogue = (given and given.curve) or function.curve or DEFINITE_TIME, scheme.catalogue
    time_setting = catalogue.time_setting(curve)
    if given and (value := getattr(given, time_setting)) is not None:
        bound = given_bound(value, time_setting)
    elif time_setting == "dial":
        bound = Bound(
            least := catalogue.time_steps(curve).least, "dial-min", say("setting.dial_min", value=least)
        )
    else:
        bound = Bound(
            least := scheme.criteria.instantaneous_s,
            "instantaneous",
            say("setting.instantaneous", delay_s=least),
        )
    timing = {"delay_s": given.delay_s if given else None, time_setting: bound.value}
    return catalogue.stage(function, curve, pickup_a, **timing), bound


def recloser_fast_curve(
    scheme: ProtectionScheme,
    function: Function,
    given: GivenSetting | None,
    slow: Stage | None,
    floors: Iterable[Bound],
) -> ChosenStage:
    """It starts at the pickup of the slow curve, or at the highest of `floors`."""
    if given and given.curve == "OFF":
        return ChosenStage(None, [])
    if given and given.pickup_a:
        pickup = given_bound(given.pickup_a, "pickup")
    elif slow:
        pickup = highest(
            Bound(slow.pickup_a, "slow-pickup", say("setting.fast_pickup", pickup_a=slow.pickup_a)), *floors
        )
    else:
        return ChosenStage(None, [Bound(0, "sequence", say("setting.no_fast"))])
    stage, timing = given_timing(scheme, function, given, pickup.value)
    return ChosenStage(stage, [pickup, timing])


@dataclass(frozen=True)
class InstantaneousChooser:
    """`pickups` is the range of the time-overcurrent stage. One that recloses has no `no_trip` constraints."""

    scheme: ProtectionScheme
    location: RelayLocation
    function: Function
    pickups: PickupRange
    no_trip: NoTripConstraints | None

    def choose(self, given: GivenSetting | None) -> ChosenStage:
        if given and given.curve == "OFF":
            return ChosenStage(None, [])
        stage, timing = given_timing(self.scheme, self.function, given, (given and given.pickup_a) or 1.0)
        if given and given.pickup_a:
            if stage.time_setting == "delay_s" and given.delay_s is None:
                stage, timing = self.delayed(given.pickup_a) or (stage, timing)
            return ChosenStage(stage, [given_bound(given.pickup_a, "pickup"), timing])
        floor = instantaneous_floor(self.scheme, self.location, stage, self.pickups, self.no_trip)
        pickup = stepped(floor, self.pickups.step_a)
        greatest = self.location.zone_earth if stage.measures.earth else self.location.zone_phase
        if greatest and pickup.value < greatest.current_a:
            return ChosenStage(replace(stage, pickup_a=pickup.value), [pickup, timing])
        values = {"pickup_a": pickup.value, "current_a": greatest.current_a if greatest else 0.0}
        return ChosenStage(None, [replace(floor, reason=say("setting.off", bound=floor.reason, **values))])

    def delayed(self, pickup_a: float) -> tuple[Stage, Bound] | None:
        """The definite-time stage at this pickup that waits for all that it overreaches, if anything."""
        if self.no_trip is None:
            return None
        criteria, stage = (
            self.scheme.criteria,
            self.scheme.catalogue.stage(self.function, DEFINITE_TIME, pickup_a),
        )
        bounds = list(filter(None, [self.no_trip.governing(stage)]))
        for delay_s, enough_s in (
            (0.0, criteria.fuse_margin_s),
            (criteria.fuse_margin_s, criteria.relay_margin_s),
        ):
            reach = self.scheme.reach(self.location.id, stage.measures, delay_s, reclosing=False)
            if reach and pickup_a < criteria.instantaneous_factor * reach.current_a:
                reason = say("setting.reaches", current_a=reach.current_a, fault=describe(reach.fault))
                bounds.append(Bound(enough_s, "overreach", reason))
        if not bounds:
            return None
        bound = highest(*bounds)
        delay_s = step_up(bound.value, DELAYS_S.step)
        reason = say("setting.delay", needed=bound.value, value=delay_s, bound=bound.reason)
        return replace(stage, delay_s=delay_s), replace(bound, reason=reason)
