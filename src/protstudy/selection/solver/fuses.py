"""Chooses a fuse: the smallest link that breaks no rule, or else the one that breaks the least weighty."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product

import numpy as np

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import INSTANTANEOUS, PHASE, Devices, ProtectiveDevice
from protstudy.devices.functions import FUSE
from protstudy.devices.kinds import LIMITING_LINK, LINK
from protstudy.findings import say
from protstudy.project.model import Device
from protstudy.selection.constraints.bounds import Bound, Given, bound, conflict
from protstudy.selection.constraints.links import LinkRules
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.withstand import WithstandLimits, withstand_limits
from protstudy.selection.solver.choice import Aims, Choice, setting

# The rules in order of weight, when not all can be met.
WEIGHTS = (
    "load",
    "damage",
    "overload",
    "inrush",
    "motor-start",
    "cold-load",
    "sensitivity",
    "margin",
    "fuse-saving",
)
_Refused = Mapping[ProtectiveDevice, Bound]


class FuseChooser:
    """`above` names the devices in series upstream that may have fast shots."""

    measurands = (PHASE,)

    def __init__(
        self, scheme: ProtectionScheme, name: str, given: Given, above: Sequence[str], locked: Devices
    ) -> None:
        self.scheme, self.location = scheme, (location := scheme.locations[name])
        self.transformer, row = scheme.on_transformer(name), location.row
        self._model = (given[FUSE.name].curve if FUSE.name in given else None) or scheme.fuse_models[name]
        self.kind = LIMITING_LINK if name in scheme.self_acting else LINK
        self.load_a = max(location.load_a or 0.0, (location.rated_a or 0.0) if self.transformer else 0.0)
        self._measured, self._locked = [(name, PHASE), *product(above, INSTANTANEOUS)], dict(locked)
        self._fixed = isinstance(row, Device) or FUSE.name in given

    @cached_property
    def _limits(self) -> WithstandLimits:
        blank = ProtectiveDevice(self.kind, ())
        return withstand_limits(self.scheme, self._measured, (), lambda _: np.inf, self._locked, blank)

    @cached_property
    def candidates(self) -> list[ProtectiveDevice]:
        """With no load to go by, the largest comes first, up to the conductor's rating."""
        found: list[ProtectiveDevice] = []
        models = [self._model] if self._model else ["T", "K"] if self.transformer else ["K", "T"]
        for fuses in map(self.scheme.catalogue.fuses, models):
            within = [fuse for fuse in fuses if fuse.link.rating_a <= (self.location.rated_a or np.inf)]
            found += fuses if self.load_a else within[::-1] or fuses[:1]
        return found

    def rules(self, neighbours: Neighbours) -> LinkRules:
        limits = self._limits.under(neighbours.fast_shots)
        return LinkRules(self.scheme, self.location, self.load_a, limits, neighbours)

    def choose(self, neighbours: Neighbours, _: Aims) -> Choice:
        rules, refused = self.rules(neighbours), dict[ProtectiveDevice, Bound]()
        for fuse in (candidates := self.candidates):
            if not (first := next(rules.breaches(fuse), None)):
                return self._choice(fuse, refused, [], None)
            refused[fuse] = first
        breaches = {fuse: list(rules.breaches(fuse)) for fuse in candidates}
        best, *others = sorted(candidates, key=lambda fuse: _gravity(breaches[fuse]))
        for fuse in others:  # each is refused for what it breaks and the best does not
            refused[fuse] = min(breaches[fuse], key=lambda each: _rule(each) in map(_rule, breaches[best]))
        del refused[best]
        rule = next(index for index, excess in enumerate(_gravity(breaches[best])) if excess)
        better = (f for f in others if _gravity(breaches[f])[rule] < _gravity(breaches[best])[rule])
        return self._choice(best, refused, breaches[best], next(better, None))

    def _choice(
        self,
        best: ProtectiveDevice,
        refused: _Refused,
        broken: list[Bound],
        alternative: ProtectiveDevice | None,
    ) -> Choice:
        """The `alternative` does better on the weightiest rule that the best one breaks."""
        candidates, name, device = self.candidates, best.link.curve, self.location.id
        before = candidates[index - 1] if (index := candidates.index(best)) else None
        near = (fuse for fuse in candidates[max(0, index - 3) : index + 2] if fuse in refused)
        rejected = {f: say("rejected.link", link=f.link.curve, why=refused[f].reason) for f in near}
        if self._fixed and self._model == name:
            bounds = []
        elif broken:
            rule = (refused[before] if before else broken[0]).rule
            bounds = [bound(0, rule, "link_nearest", link=name, why=broken[0].reason)]
            bounds += [Bound(0, "", rejected[before])] if before else []
        elif not self.load_a:
            bounds = [bound(0, "rating", "link_largest", link=name)]
        elif before:
            why = refused[before]
            bounds = [bound(0, why.rule, "link", link=name, smaller=before.link.curve, why=why.reason)]
        else:
            bounds = [bound(0, "least-step", "link_least", link=name)]
        serious, conflicts = [each for each in broken if _rule(each) != "fuse-saving"], []
        if serious and bounds and alternative and _rule(refused[alternative]) not in map(_rule, broken):
            both = (name, serious[0]), (alternative.link.curve, refused[alternative])
            low, high = (replace(why, reason=say("link.named", link=n, why=why.reason)) for n, why in both)
            conflicts.append(conflict(device, FUSE, low, high))
        chosen = setting(device, FUSE.name, bounds, curve=name, rejected=tuple(rejected.values()))
        unmet = int(any(_rule(each) == "margin" for each in broken))
        unsaved = (each.rule.partition(":")[2] for each in broken if _rule(each) == "fuse-saving")
        return Choice(best, (chosen,), unmet, tuple(conflicts), tuple(unsaved))


def _rule(breach: Bound) -> str:
    return breach.rule.partition(":")[0]


def _gravity(breaches: list[Bound]) -> tuple[float, ...]:
    by_rule = {_rule(each): round(each.value, 6) for each in breaches}
    return tuple(by_rule.get(rule, 0.0) for rule in WEIGHTS)
