"""The rules that a fuse link must meet."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from protstudy.coordination.results import RelayLocation
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import ProtectiveDevice
from protstudy.devices.limiting_links import MOTOR
from protstudy.devices.link_pairs import graded_by_rating, rating_ratio, selective_up_to_a
from protstudy.devices.stages.fuse_link import FuseLink
from protstudy.findings import Message, say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.selection.constraints.bounds import Bound
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.no_trip import merged
from protstudy.selection.constraints.withstand import WithstandLimits


@dataclass(frozen=True, eq=False)
class LinkRules:
    scheme: ProtectionScheme
    location: RelayLocation
    load_a: float
    limits: WithstandLimits
    neighbours: Neighbours

    def breaches(self, fuse: ProtectiveDevice) -> Iterator[Bound]:
        """Each rule that a link breaks, the cheap tests first. A bound's value is by how much, above 1."""
        criteria, location, link = self.scheme.criteria, self.location, fuse.link
        if link.carries_a < self.load_a * (1 - 1e-9):
            reason = say("link.load", carries_a=link.carries_a, current_a=self.load_a)
            yield Bound(self.load_a / link.carries_a, "load", reason, location.load_scenario)
        times_s = link.time([start.current_a for start in location.starts], earliest=True).tolist()
        for start, melt_s in zip(location.starts, times_s, strict=True):
            if melt_s < (start.time_s or 0.0):
                reason = say("link.inrush", melt_s=melt_s, start=start.words)
                yield Bound(1, "motor-start" if start.motor else "inrush", reason)
                break
        cold_a = criteria.cold_load_factor * self.load_a
        cold_s, melt_s = criteria.cold_load_s * criteria.cold_load_safety, float(link.time(cold_a, True))
        if melt_s < cold_s and not self.scheme.on_transformer(location.id):
            yield Bound(1, "cold-load", say("link.cold_load", melt_s=melt_s, current_a=cold_a, time_s=cold_s))
        no_trip = self.neighbours.no_trip
        if graded_by_rating(link):
            no_trip = self.neighbours.unrated_no_trip or merged(no_trip.measurands)
        if (bound := no_trip.governing(link)) and bound.value > 1 + 1e-10:
            yield replace(bound, reason=_too_fast(link, bound.reason))
        for other, below, current_a in self.neighbours.links:
            if (limit_a := selective_up_to_a(link, below.link)) < current_a:
                reason = say("link.pair", other=other, limit_a=limit_a, current_a=current_a)
                reason = say("link.ratio", other=other) if rating_ratio(link, below.link) else reason
                yield Bound(current_a / max(limit_a, 1.0), f"margin:{other}", reason)
                break
        if damaged := self.limits.damaged(fuse):
            element, scenario, rule, _ = damaged[0]
            yield Bound(len(damaged), f"damage:{element}", say(f"link.{rule}", element=element), scenario)
        if (
            location.kv <= LOW_VOLTAGE_KV
            and link.family != MOTOR
            and (capacity := location.capacity)
            and fuse.nominal_a > capacity.greatest_a
        ):
            reason = say("link.overload", element=capacity.element)
            yield Bound(fuse.nominal_a / capacity.greatest_a, f"overload:{capacity.element}", reason)
        faults = filter(None, (location.least_phase, location.least_earth))
        least = min(faults, key=lambda through: through.current_a, default=None)
        if (
            least
            and link.knows(earliest=False)
            and least.current_a < getattr(criteria, fuse.kind.sensitivity) * link.pickup_a
        ):
            reason = say("link.sensitivity", current_a=least.current_a, pickup_a=link.pickup_a)
            yield Bound(1, "sensitivity", reason, least.fault.scenario)
        for name, upstream, readings in self.neighbours.saved:
            device = upstream.fast_shots or upstream.only(())
            fast_s = device.operating_s(readings.of(name)) + device.opening_s
            melts_s = link.operating_s(readings.of(location.id), earliest=True)
            if (np.isfinite(fast_s) & (melts_s < upstream.schedule.fuse_saving_factor * fast_s)).any():
                yield Bound(1, f"fuse-saving:{name}", say("link.saving", other=name))
                break


def _too_fast(link: FuseLink, wait: Message) -> Message:
    """With its melting time, where one current of a grading margin gives it."""
    if wait.code == "setting.margin":
        melt_s = float(link.time(wait.values["current_a"], True))
        if melt_s < wait.values["wait_s"]:
            return Message("link.melts_first", {**wait.values, "melt_s": melt_s})
    return say("link.margin", bound=wait)
