"""What tables must say of a pair: two links in series, and two devices that trip at once."""

from dataclasses import replace

import numpy as np

from protstudy.checks.rules import Rule, Worst
from protstudy.clearing import Mask
from protstudy.coordination.pairs import CoordinationPairs, ZoneClearing
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Array, Devices
from protstudy.devices.link_pairs import SELECTIVE_RATIO, rating_ratio, selective_up_to_a
from protstudy.devices.stages.releases import AT_ONCE_S, ENERGY_BELOW_S
from protstudy.verdicts import Check

PairNames = tuple[str, str]


class PairTables:
    """`undecided_a` has, for each pair, the least current at which both trip at once and no table speaks."""

    def __init__(self, scheme: ProtectionScheme, devices: Devices) -> None:
        self.scheme, self.devices = scheme, devices
        self.links: Worst[PairNames, Check] = Worst()
        self.by_maker: Worst[PairNames, Check] = Worst()
        self.undecided_a: dict[PairNames, float] = {}

    def _links_in_series(self, clearing: ZoneClearing, name: str, other: str) -> bool:
        locations, melt = (
            self.scheme.locations,
            self.devices[name].kind.melts and self.devices[other].kind.melts,
        )
        backs_up = len(clearing.primaries) == 1 and name in clearing.zone.protectors.backups[other]
        return melt and backs_up and locations[name].kv == locations[other].kv

    def add_links(self, clearing: ZoneClearing, pairs: CoordinationPairs, name: str) -> bool:
        """Whether their ratings alone decide, as for two gG links. Others are also held to tables."""
        other = pairs.downstream
        if not self._links_in_series(clearing, name, other) or (name, other) in self.scheme.selective_a:
            return False
        above, below, currents_a = (
            self.devices[name].link,
            self.devices[other].link,
            pairs.readings.read(name),
        )
        rule, current_a = Rule("margin", name, other, other=other), float(currents_a.max())
        rule.remedy("link_pair", current_a=current_a)
        if ratio := rating_ratio(above, below):
            rule.show("rating_ratio", link=above.curve, below=below.curve, ratio=ratio)
            self.links.offer((name, other), 0, rule.at_least(ratio, SELECTIVE_RATIO, "x"))
        elif current_a > (limit_a := selective_up_to_a(above, below)):
            rule.at(clearing.fault(int(pairs.columns[currents_a.argmax()])), current_a)
            rule.show("link_pair", link=above.curve, below=below.curve, current_a=limit_a)
            details = {"selective_up_to_a": limit_a} if limit_a else {}
            self.links.offer(
                (name, other), -current_a, rule.at_most(current_a, limit_a, "A", details=details)
            )
        return bool(ratio)

    def beyond_curves(
        self, clearing: ZoneClearing, pairs: CoordinationPairs, name: str, upstream_s: Array
    ) -> tuple[Mask, Mask]:
        """The faults that the maker's limit answers for, and those that nothing does."""
        pair, primary = (name, pairs.downstream), self.devices[pairs.downstream]
        currents_a = pairs.readings.read(pairs.downstream)
        limit_a = self.scheme.makers_limit_a(name, clearing.zone, pairs.downstream)
        fast = pairs.trip_s <= ENERGY_BELOW_S * (1 + 1e-9)
        tabled = fast & (currents_a <= limit_a) & (currents_a > 0)
        undecided = fast & ~tabled & (upstream_s <= AT_ONCE_S)
        undecided &= self.devices[name].kind.has_trip_unit and primary.kind.self_acting
        if undecided.any():
            least_a = limit_a if tabled.any() else max(limit_a, float(currents_a[undecided].min()))
            self.undecided_a[pair] = min(self.undecided_a.get(pair, least_a), least_a)
        if tabled.any():
            column = int(np.where(tabled, currents_a, 0.0).argmax())
            rule, current_a = Rule("margin", *pair, other=pair[1]), float(currents_a[column])
            rule.at(clearing.fault(int(pairs.columns[column])), current_a).show(
                "makers_limit", current_a=limit_a
            )
            details = {"makers_limit_a": limit_a}
            self.by_maker.offer(pair, -current_a, rule.at_most(current_a, limit_a, "A", details=details))
        return tabled, undecided

    def verdict(self, pair: PairNames, by_curves: Check | None) -> Check | None:
        """For a pair whose curves do not fail it."""
        if up_to_a := self.undecided_a.get(pair):
            check = Rule("margin", *pair, other=pair[1]).unchecked("both_at_once", current_a=up_to_a)
            return replace(check, details={"selective_up_to_a": up_to_a})
        if (maker := self.by_maker.case.get(pair)) and by_curves:
            details = {**by_curves.details, **maker.details}
            return replace(by_curves, working=(*by_curves.working, *maker.working), details=details)
        return self.links.case.get(pair) or by_curves or maker
