"""Why a margin had to be given up: the few constraints that conflict with it, and what would free them."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from protstudy.clearing import Mask
from protstudy.devices import Measurand
from protstudy.findings import Message, say
from protstudy.selection.loops.programme import Step
from protstudy.selection.loops.requirements import MARGINS, Requirement
from protstudy.selection.loops.search import FIRST_MOVE, MET, Search
from protstudy.selection.loops.stages import DIAL, PICKUP

MOST_NAMED, MOST_EXPLAINED = 4, 12
LEAST_PRICE = 0.02  # a constraint counts if easing it lessens the shortfall by this share as much
WIDER_DIALS = 3.0
LEAST_MARGIN_S = 0.2  # what numerical relays and modern breakers allow (IEEE 242, recalled)


@dataclass(frozen=True, eq=False)
class Impasse:
    """The `search` stands at the best settings that it found, at which the `failing` margins do not hold.

    Of those, the `dropped` ones were given up.
    """

    search: Search
    failing: Mask
    dropped: Mask

    @cached_property
    def _requirements(self) -> list[Requirement]:
        return list(self.search.problem.requirements.numbers)

    def _stage(self, index: int) -> dict[str, str]:
        free = self.search.free.each[index]
        return {"device": free.device, "function": free.stage.name}

    def explained(self, given_up: Mapping[tuple[str, str], Collection[Measurand]]) -> Iterator[Message]:
        """Once for each pair that stayed given up, a backup's first."""
        pairs: dict[tuple[str, str], int] = {}
        for number in sorted(np.flatnonzero(self.dropped).tolist(), key=lambda n: -self.search.weights[n]):
            own = self._requirements[number]
            free = self.search.free.each[own.stage]
            if free.stage.measures in given_up.get((free.device, own.other), ()):
                pairs.setdefault((free.device, own.other), number)
        for count, ((_, other), number) in enumerate(pairs.items()):
            stage = self._stage(self._requirements[number].stage)
            against = self._against(number) if count < MOST_EXPLAINED else ()
            key = "conflict.optimised" if against else "conflict.optimised_unnamed"
            yield say(key, other=other, against=against, remedy=self._remedy(number, other), **stage)

    def _against(self, number: int) -> tuple[Message, ...]:
        """The dual of the programme that lessens this margin's shortfall, and breaks nothing that holds."""
        search, own = self.search, np.arange(len(self.failing)) == number
        holding = search.kept & ~self.failing & (search.excess <= MET)
        reach = np.array([[0.02], [1.0]])
        within = (
            np.maximum(search.least - search.settings, -reach),
            np.minimum(search.greatest - search.settings, reach),
        )
        step = search.programme(holding | own)[0].solved(
            0 * search.settings, np.where(own, 1.0, 1e3), *within
        )
        prices = step.requirement_prices * holding
        ranked = [int(n) for n in np.argsort(-prices, kind="stable") if prices[n] > LEAST_PRICE]
        margins = [n for n in ranked if self._requirements[n].kind in MARGINS]
        limits = [(prices[n], self._requirement(n)) for n in ranked if n not in margins] + list(
            self._bounds(step)
        )
        devices = [each.device for each in search.free.each]
        pairs = {(devices[self._requirements[n].stage], self._requirements[n].other): n for n in margins}
        pairs.pop((devices[self._requirements[number].stage], self._requirements[number].other), None)
        named = [self._requirement(n) for n in list(pairs.values())[:MOST_NAMED]]
        more = [say("conflict.against.more", count=len(pairs) - MOST_NAMED)] * (len(pairs) > MOST_NAMED)
        return *named, *more, *(words for _, words in sorted(limits, key=lambda each: -each[0])[:MOST_NAMED])

    def _requirement(self, number: int) -> Message:
        own = self._requirements[number]
        reason, stage = self.search.problem.requirements.reasons.get(own), self._stage(own.stage)
        if own.kind in (*MARGINS, "series", "backup"):
            return say(
                f"conflict.against.{'margin' if own.kind in MARGINS else own.kind}", other=own.other, **stage
            )
        if own.kind == "sequence" and reason:
            return reason
        return say("conflict.against.limit", bound=reason, **stage)

    def _bounds(self, step: Step) -> Iterator[tuple[float, Message]]:
        """The ends of their ranges at which settings stand, and which hold the margin back."""
        search = self.search
        reached = search.settings + step.change
        for side, limit, prices in (
            ("least", search.least, step.least_prices),
            ("most", search.greatest, step.greatest_prices),
        ):
            for row, index in np.argwhere((prices > LEAST_PRICE) & (np.abs(reached - limit) < 1e-6)).tolist():
                if index == len(search.free):
                    continue
                free, value = search.free.each[index], round(float(np.exp(limit[row, index])), 6)
                setting = "pickup" if row == PICKUP else free.stage.time_setting.removesuffix("_s")
                why = free.floor if side == "least" else free.ceiling
                given = not why.rule if row == PICKUP else not search.free.is_free[DIAL, index]
                end = "given" if given else "chosen" if row == PICKUP and why.rule == "loop" else side
                key = f"conflict.against.{setting}_{end}"
                yield prices[row, index], say(key, value=value, bound=why.reason, **self._stage(index))

    def _remedy(self, number: int, other: str) -> Message:
        """One that the search has tried, and that loses no other margin, or else another kind of relay."""
        for freed, words in self._tried:
            if freed[number]:
                return words
        pair = self.search.free.each[self._requirements[number].stage].device, other
        if plain := tuple(filter(self.search.problem.operates_both_ways, pair)):
            return say("conflict.remedy.directional", devices=plain)
        return say("conflict.remedy.unit_protection", other=other)

    @cached_property
    def _tried(self) -> list[tuple[Mask, Message]]:
        return [self._with_wider_dials(), self._with_least_margins()]

    def _freed(self, search: Search) -> Mask:
        failing = search.descend(FIRST_MOVE / 2)
        return self.failing & ~failing & ~(failing & ~self.failing).any()

    def _with_wider_dials(self) -> tuple[Mask, Message]:
        search, free = self.search.branch(), self.search.free
        at_top = free.is_free[DIAL] & (search.settings[DIAL] > search.greatest[DIAL] - 0.05)
        search.greatest = search.greatest + np.outer([0, np.log(WIDER_DIALS)], free.is_free[DIAL])
        freed = self._freed(search) if at_top.any() else self.failing & False
        beyond = np.flatnonzero(search.settings[DIAL] > free.greatest[DIAL] + 1e-6)
        devices = tuple(dict.fromkeys(free.each[index].device for index in beyond.tolist()))
        dial = np.ceil(100 * np.exp(search.settings[DIAL, beyond].max(initial=0))) / 100
        return freed & bool(devices), say("conflict.remedy.dials", devices=devices, dial=float(dial))

    def _with_least_margins(self) -> tuple[Mask, Message]:
        search = self.search.branch()
        freed = self._freed(search) if search.cut_margins(LEAST_MARGIN_S) else self.failing & False
        return freed, say("conflict.remedy.margin", margin_s=LEAST_MARGIN_S)
