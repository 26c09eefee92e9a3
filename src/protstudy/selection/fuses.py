"""Chooses a fuse: the smallest link that breaks no rule, or else the one that breaks the least weighty."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Site
from protstudy.coordination.starting import starting_currents
from protstudy.devices import FAST, Array, Fuse, Overcurrent
from protstudy.devices.reclosing import DEFAULT_DEAD_TIME_S, fuse_saving_factor
from protstudy.findings import say
from protstudy.project.model import Device
from protstudy.selection.choice import Bound, Choice, Given, setting
from protstudy.selection.demands import Demands
from protstudy.selection.duty import find_duty
from protstudy.selection.slow import conflict

# The rules in order of weight, when not all can be met.
WEIGHTS = ("load", "damage", "inrush", "cold-load", "sensitivity", "margin", "fuse-saving")


@dataclass(frozen=True)
class Above:
    """A reclosing device upstream: the fuse's current at each point of its zone, and that device's two."""

    name: str
    device: Overcurrent
    fuse_a: Array
    phase_a: Array
    earth_a: Array


class FuseChooser:
    def __init__(self, layout: Layout, site: Site, given: Given) -> None:
        self.layout, self.site = layout, site
        self.fixed = given["fuse"].curve if "fuse" in given else None
        self.transformer = layout.on_transformer(site.id)
        self.load_a = max(site.load_a or 0.0, (site.rated_a or 0.0) if self.transformer else 0.0)
        self.duty = find_duty(layout, site.id, {})
        self.starts = [start for start in starting_currents(layout.project, site, fuse=True) if start.time_s]

    def candidates(self) -> Sequence[Fuse]:
        """With no load to go by, the largest comes first, up to the conductor's rating."""
        row = self.site.row
        model = self.fixed or (
            row.model if isinstance(row, Device) else row.given("fuse_model") and row.fuse_model
        )
        found: list[Fuse] = []
        for name in [model] if model else ["T", "K"] if self.transformer else ["K", "T"]:
            fuses = self.layout.catalogue.fuses(name)
            within = [fuse for fuse in fuses if fuse.rating_a <= (self.site.rated_a or np.inf)] or fuses[:1]
            found.extend(fuses if self.load_a else reversed(within))
        return found

    def choose(self, demands: Demands, above: Sequence[Above]) -> Choice:
        candidates = self.candidates()
        refused: dict[Fuse, Bound] = {}
        broken: list[Bound] = []
        for best in candidates:
            if not (first := next(self.breaches(best, demands, above), None)):
                break
            refused[best] = first
        else:
            breaches = {fuse: list(self.breaches(fuse, demands, above)) for fuse in candidates}
            best = min(candidates, key=lambda fuse: _gravity(breaches[fuse]))
            broken = breaches[best]
            for fuse in candidates:  # each other link is refused for what it breaks and this one does not
                worse = [b for b in breaches[fuse] if _rule(b) not in map(_rule, broken)]
                refused[fuse] = (worse or breaches[fuse])[0]
            del refused[best]
        return self._choice(best, candidates, refused, broken)

    def breaches(self, fuse: Fuse, demands: Demands, above: Sequence[Above]) -> Iterator[Bound]:
        """Each rule that a link breaks, the cheap tests first. A bound's value is by how much, above 1."""
        criteria, site = self.layout.criteria, self.site
        if fuse.carries_a < self.load_a * (1 - 1e-9):
            reason = say("link.load", carries_a=fuse.carries_a, current_a=self.load_a)
            yield Bound(self.load_a / fuse.carries_a, "load", reason, site.load_scenario)
        for start in self.starts:
            if (melt_s := float(fuse.melt(start.current_a))) < (start.time_s or 0.0):
                yield Bound(1, "inrush", say("link.inrush", melt_s=melt_s, start=start.words))
                break
        cold_a, cold_s = (
            criteria.cold_load_factor * self.load_a,
            criteria.cold_load_s * criteria.cold_load_safety,
        )
        if not self.transformer and (melt_s := float(fuse.melt(cold_a))) < cold_s:
            yield Bound(1, "cold-load", say("link.cold_load", melt_s=melt_s, current_a=cold_a, time_s=cold_s))
        if len(demands) and (travel := demands.travel(fuse.melt, 0)).max() > 1 + 1e-10:
            bound = demands.explain(int(travel.argmax()), 0, float(travel.max()))
            yield Bound(bound.value, bound.rule, say("link.margin", bound=bound.reason), bound.scenario)
        if damaged := self.duty.damaged(fuse):
            element, scenario = damaged[0]
            yield Bound(len(damaged), f"damage:{element}", say("link.damage", element=element), scenario)
        least = min(
            filter(None, (site.least_phase, site.least_earth)), key=lambda seen: seen.current_a, default=None
        )
        if least and fuse.pickup_a and least.current_a < criteria.sensitivity * fuse.pickup_a:
            reason = say("link.sensitivity", current_a=least.current_a, pickup_a=fuse.pickup_a)
            yield Bound(1, "sensitivity", reason, least.fault.scenario)
        for upstream in above:
            device = upstream.device
            fast_s = device.time(upstream.phase_a, upstream.earth_a, FAST) + device.opening_s
            factor = fuse_saving_factor(device.fast_trips, device.dead_time_s or DEFAULT_DEAD_TIME_S)
            if (np.isfinite(fast_s) & (fuse.melt(upstream.fuse_a) < factor * fast_s)).any():
                yield Bound(1, f"fuse-saving:{upstream.name}", say("link.saving", other=upstream.name))
                break

    def _choice(
        self, best: Fuse, candidates: Sequence[Fuse], refused: dict[Fuse, Bound], broken: list[Bound]
    ) -> Choice:
        index = candidates.index(best)
        before = candidates[index - 1] if index else None
        if self.fixed == best.name or (
            isinstance(self.site.row, Device) and self.site.row.model == best.name
        ):
            bounds = []
        elif broken:
            reason = say("setting.link_nearest", link=best.name, why=broken[0].reason)
            bounds = [Bound(0, (refused[before] if before else broken[0]).rule, reason)]
            if before:
                bounds.append(
                    Bound(0, "", say("rejected.link", link=before.name, why=refused[before].reason))
                )
        elif not self.load_a:
            bounds = [Bound(0, "rating", say("setting.link_largest", link=best.name))]
        elif before:
            reason = say("setting.link", link=best.name, smaller=before.name, why=refused[before].reason)
            bounds = [Bound(0, refused[before].rule, reason)]
        else:
            bounds = [Bound(0, "least-step", say("setting.link_least", link=best.name))]
        near = [fuse for fuse in candidates[max(0, index - 3) : index + 2] if fuse in refused]
        rejected = tuple(say("rejected.link", link=fuse.name, why=refused[fuse].reason) for fuse in near)
        row = setting(self.site.id, "fuse", bounds, curve=best.name, rejected=rejected)
        serious = [bound for bound in broken if _rule(bound) != "fuse-saving"]
        after = candidates[index + 1] if index + 1 < len(candidates) else None
        conflicts = []
        if serious and bounds and after and _rule(refused[after]) not in map(_rule, broken):
            low, high = (
                replace(bound, reason=say("link.named", link=fuse.name, why=bound.reason))
                for fuse, bound in ((best, serious[0]), (after, refused[after]))
            )
            conflicts.append(conflict(self.site.id, "fuse", low, high))
        return Choice(best, (row,), sum(_rule(bound) == "margin" for bound in broken), tuple(conflicts))


def _rule(bound: Bound) -> str:
    return bound.rule.partition(":")[0]


def _gravity(breaches: list[Bound]) -> tuple[float, ...]:
    by_rule = {_rule(bound): round(bound.value, 6) for bound in breaches}
    return tuple(by_rule.get(rule, 0.0) for rule in WEIGHTS)
