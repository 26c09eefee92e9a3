"""Chooses a fuse: the smallest link that breaks no rule, or else the one that breaks the least weighty."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from protstudy.coordination.results import RelayLocation
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import INSTANTANEOUS, PHASE, ProtectiveDevice
from protstudy.devices.functions import FUSE
from protstudy.findings import say
from protstudy.project.model import Device
from protstudy.selection.constraints.bounds import Bound, Given, conflict
from protstudy.selection.constraints.links import FastCurve, LinkRules
from protstudy.selection.constraints.no_trip import NoTripConstraints
from protstudy.selection.constraints.withstand import withstand_limits
from protstudy.selection.solver.choice import Choice, setting

# The rules in order of weight, when not all can be met.
WEIGHTS = ("load", "damage", "inrush", "cold-load", "sensitivity", "margin", "fuse-saving")


class FuseChooser:
    """`upstream` names the devices in series above it that may have fast shots."""

    measurands = (PHASE,)

    def __init__(
        self, scheme: ProtectionScheme, location: RelayLocation, given: Given, upstream: Sequence[str]
    ) -> None:
        self.scheme, self.location = scheme, location
        self.fixed = given[FUSE.name].curve if FUSE.name in given else None
        self.transformer = scheme.on_transformer(location.id)
        self.load_a = max(location.load_a or 0.0, (location.rated_a or 0.0) if self.transformer else 0.0)
        measured = [(location.id, PHASE), *((name, each) for name in upstream for each in INSTANTANEOUS)]
        self._limits = withstand_limits(scheme, location.id, measured)

    def candidates(self) -> Sequence[ProtectiveDevice]:
        """With no load to go by, the largest comes first, up to the conductor's rating."""
        row, rated_a = self.location.row, self.location.rated_a or np.inf
        model = self.fixed or (
            row.model if isinstance(row, Device) else row.given("fuse_model") and row.fuse_model
        )
        found: list[ProtectiveDevice] = []
        for name in [model] if model else ["T", "K"] if self.transformer else ["K", "T"]:
            fuses = self.scheme.catalogue.fuses(name)
            found += (
                fuses
                if self.load_a
                else [fuse for fuse in fuses if fuse.link.rating_a <= rated_a][::-1] or fuses[:1]
            )
        return found

    def rules(
        self,
        no_trip: NoTripConstraints,
        upstream: Mapping[str, ProtectiveDevice],
        saved_by: Sequence[FastCurve],
    ) -> LinkRules:
        return LinkRules(
            self.scheme, self.location, self.load_a, no_trip, self._limits.under(upstream), saved_by
        )

    def choose(self, rules: LinkRules) -> Choice:
        candidates = self.candidates()
        refused: dict[ProtectiveDevice, Bound] = {}
        for fuse in candidates:
            if not (first := next(rules.breaches(fuse), None)):
                return self._choice(fuse, candidates, refused, [])
            refused[fuse] = first
        breaches = {fuse: list(rules.breaches(fuse)) for fuse in candidates}
        best = min(candidates, key=lambda fuse: _gravity(breaches[fuse]))
        broken = breaches.pop(best)
        # Each other link is refused for what it breaks and this one does not.
        refused = {
            fuse: min(own, key=lambda bound: _rule(bound) in map(_rule, broken))
            for fuse, own in breaches.items()
        }
        return self._choice(best, candidates, refused, broken)

    def _choice(
        self,
        best: ProtectiveDevice,
        candidates: Sequence[ProtectiveDevice],
        refused: Mapping[ProtectiveDevice, Bound],
        broken: list[Bound],
    ) -> Choice:
        index, name, row = candidates.index(best), best.link.curve, self.location.row
        before, after = (candidates[i] if 0 <= i < len(candidates) else None for i in (index - 1, index + 1))
        near = (fuse for fuse in candidates[max(0, index - 3) : index + 2] if fuse in refused)
        rejected = {
            fuse: say("rejected.link", link=fuse.link.curve, why=refused[fuse].reason) for fuse in near
        }
        if self.fixed == name or (isinstance(row, Device) and row.model == name):
            bounds = []
        elif broken:
            reason = say("setting.link_nearest", link=name, why=broken[0].reason)
            bounds = [Bound(0, (refused[before] if before else broken[0]).rule, reason)]
            bounds += [Bound(0, "", rejected[before])] if before else []
        elif not self.load_a:
            bounds = [Bound(0, "rating", say("setting.link_largest", link=name))]
        elif before:
            reason = say("setting.link", link=name, smaller=before.link.curve, why=refused[before].reason)
            bounds = [Bound(0, refused[before].rule, reason)]
        else:
            bounds = [Bound(0, "least-step", say("setting.link_least", link=name))]
        serious, conflicts = [bound for bound in broken if _rule(bound) != "fuse-saving"], []
        if serious and bounds and after and _rule(refused[after]) not in map(_rule, broken):
            low, high = (
                replace(bound, reason=say("link.named", link=fuse.link.curve, why=bound.reason))
                for fuse, bound in ((best, serious[0]), (after, refused[after]))
            )
            conflicts.append(conflict(row.id, FUSE, low, high))
        chosen = setting(row.id, FUSE.name, bounds, curve=name, rejected=tuple(rejected.values()))
        return Choice(best, (chosen,), sum(_rule(bound) == "margin" for bound in broken), tuple(conflicts))


def _rule(bound: Bound) -> str:
    return bound.rule.partition(":")[0]


def _gravity(breaches: list[Bound]) -> tuple[float, ...]:
    by_rule = {_rule(bound): round(bound.value, 6) for bound in breaches}
    return tuple(by_rule.get(rule, 0.0) for rule in WEIGHTS)
