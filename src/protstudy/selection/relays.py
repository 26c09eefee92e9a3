"""Chooses the four functions of a relay or a recloser."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Setting
from protstudy.coordination.starting import starting_currents
from protstudy.devices import FUNCTIONS, SLOW, Overcurrent, Stage
from protstudy.devices.reclosing import DEFAULT_DEAD_TIME_S
from protstudy.devices.relay_curves import FAMILIES, family
from protstudy.findings import Message, say
from protstudy.project.model import Device
from protstudy.selection.choice import Bound, Choice, Given, setting, step_down, stepped
from protstudy.selection.demands import Demands, merge, withstand
from protstudy.selection.duty import Duty, find_duty
from protstudy.selection.fast import Fast, HighSet, inrush_floors, recloser_fast, reclosing_sequence
from protstudy.selection.pickups import pickup_range
from protstudy.selection.slow import Outcome, Search


@dataclass(frozen=True)
class Below:
    """What the devices downstream ask: waits, and pickups for 51 and for 51N to stay above."""

    demands: Demands
    pickups: tuple[Sequence[Bound], Sequence[Bound]] = ((), ())
    fuses_or_reclosers: bool = False


class RelayChooser:
    def __init__(self, layout: Layout, device: Device, every_given: Mapping[str, Given]) -> None:
        self.layout, self.row, self.every_given = layout, device, every_given
        self.given = every_given[device.id]
        self.site = layout.sites[device.id]
        self.fast_trips, self.slow_trips, self.why_sequence = reclosing_sequence(layout, device, self.given)
        self.recloser = device.kind == "recloser"
        self.ranges = [pickup_range(self.site, layout.criteria, earth) for earth in (False, True)]
        self._duties: dict[tuple[float, ...], Duty] = {}

    def choose(self, below: Below, hurry: bool = False, held: Choice | None = None) -> Choice:
        """The pickups of `held`, an earlier choice, are not undercut."""
        below = self._holding(below, held) if held else below
        stages: dict[str, Stage] = {}
        bounds: dict[str, list[Bound]] = {}
        outcomes: dict[str, Outcome] = {}
        for earth, (slow, fast) in enumerate((("51", "50"), ("51N", "50N"))):
            high_set = self._high_set(earth, below)
            if not self.recloser:
                self._keep(high_set.choose(), fast, stages, bounds)
            if (off := self._off(slow)) is not None:
                bounds[slow] = off
            else:
                outcome = self._search(slow, below, stages, hurry).choose()
                if not outcome.met and (rescue := self._rescue(slow, outcome, high_set, stages)):
                    self._keep(rescue, fast, stages, bounds)
                    outcome = self._search(slow, below, stages, hurry).choose()
                outcomes[slow], stages[slow], bounds[slow] = outcome, outcome.stage, outcome.bounds
            if self.recloser:
                self._keep(self._recloser_fast(fast, stages.get(slow)), fast, stages, bounds)
        rows = (
            self._setting(f, stages.get(f), bounds[f], outcomes[f].rejected if f in outcomes else ())
            for f in FUNCTIONS
        )
        return Choice(
            self._device(stages),
            tuple(rows),
            sum(not outcome.met for outcome in outcomes.values()),
            tuple(conflict for outcome in outcomes.values() for conflict in outcome.conflicts),
        )

    def _holding(self, below: Below, held: Choice) -> Below:
        pickups = [list(bounds) for bounds in below.pickups]
        for row in held.settings:
            earth = row.function == "51N"
            if (
                row.function in SLOW
                and (row.pickup_a or 0.0) > self.ranges[earth].raised(*pickups[earth]).least_a
            ):
                pickups[earth].append(Bound(row.pickup_a or 0.0, "loop", say("setting.loop")))
        return replace(below, pickups=(pickups[0], pickups[1]))

    @staticmethod
    def _keep(fast: Fast, function: str, stages: dict[str, Stage], bounds: dict[str, list[Bound]]) -> None:
        bounds[function] = fast.bounds
        if fast.stage:
            stages[function] = fast.stage

    def _device(self, stages: dict[str, Stage]) -> Overcurrent:
        recloses = self.fast_trips + self.slow_trips > 1
        return Overcurrent(
            self.row.kind,
            stages,
            0.0 if self.recloser else self.layout.criteria.breaker_s,
            self.fast_trips,
            self.slow_trips,
            (self.row.dead_time_s or DEFAULT_DEAD_TIME_S) if recloses else None,
        )

    def _high_set(self, earth: int, below: Below) -> HighSet:
        given, reclosing = self.given.get(("50", "50N")[earth]), self.fast_trips > 0 and self.slow_trips > 0
        pickups = self.ranges[earth].raised(*below.pickups[earth])
        return HighSet(self.layout, self.site, bool(earth), given, pickups, reclosing, below.demands)

    def _recloser_fast(self, function: str, slow: Stage | None) -> Fast:
        floors = (
            inrush_floors(self.layout, self.site, self.layout.criteria.instantaneous_s)
            if function == "50"
            else ()
        )
        steps = [stepped(floor, self.ranges[0].step_a) for floor in floors]
        return recloser_fast(self.layout, self.given.get(function), slow, self.fast_trips, steps)

    def _off(self, function: str) -> list[Bound] | None:
        """The reasons, if a slow function is not used."""
        given = self.given.get(function)
        if given and given.curve == "OFF":
            return []
        if function == "51N" and not self.site.least_earth and not (given and given.pickup_a):
            return [Bound(0, "no-earth-current", say("setting.no_earth"))]
        return None

    def _duty(self, stages: dict[str, Stage]) -> Duty:
        fast = {name: stage for name, stage in stages.items() if name.startswith("50")}
        key = tuple(stage.pickup_a for stage in fast.values())
        if key not in self._duties:
            self._duties[key] = find_duty(self.layout, self.site.id, fast, self._counts)
        return self._duties[key]

    def _counts(self, sectionalizer: str) -> float:
        row = self.every_given[sectionalizer].get("sectionalizer")
        trips = self.fast_trips + (self.slow_trips if self.recloser else 1)
        return (row and row.counts) or max(1, trips - 1)

    def _own_duty(self, function: str, stages: dict[str, Stage]) -> Duty:
        """51 answers for the faults that 51N, which is chosen after it, cannot be counted on to see."""
        duty = self._duty(stages)
        if function == "51N" or self._off("51N") is not None:
            return duty
        return duty.only(duty.earth_a < self.ranges[1].least_a * self.layout.criteria.sensitivity)

    def _search(self, function: str, below: Below, stages: dict[str, Stage], hurry: bool) -> Search:
        earth, fast = function == "51N", function.replace("51", "50")
        backup = self.layout.extremes.seen(
            self.site.id, "least_backup_earth" if earth else "least_backup_phase"
        )

        def fit(stage: Stage) -> Overcurrent:
            twin = self._recloser_fast(fast, stage).stage if self.recloser else None
            return self._device({**stages, function: stage} | ({fast: twin} if twin else {}))

        return Search(
            self.site,
            function,
            self.given.get(function),
            self._curves(function, below),
            self.ranges[earth].raised(*below.pickups[earth]),
            merge([below.demands, *self._own_demands()]),
            self._own_duty(function, stages),
            self.layout.catalogue,
            fit,
            hurry,
            backup.current_a / self.layout.criteria.sensitivity if backup else 0.0,
        )

    def _own_demands(self) -> list[Demands]:
        starts = starting_currents(self.layout.project, self.site, fuse=False)
        found = [withstand(s.current_a, s.time_s, "inrush", s.words) for s in starts if s.time_s]
        if self.recloser and self.site.zone_phase:
            time_s = self.layout.criteria.instantaneous_s
            reason = say("setting.slower_than_fast", time_s=time_s)
            found.append(withstand(self.site.zone_phase.current_a, time_s, "fast-curve", reason, earth=True))
        return found

    def _curves(self, function: str, below: Below) -> Sequence[str]:
        """A given dial means little on another curve, so only a blank one lets the curve be chosen."""
        given, usual = self.given.get(function), self.layout.criteria.relay_curve
        if given and not given.curve and given.delay_s is not None and given.dial is None:
            return ["DT"]
        if named := (given and given.curve) or self.row.model:
            return [named]
        if (given and given.dial) or not (self.recloser or below.fuses_or_reclosers):
            return [usual]
        curves = list(dict.fromkeys([usual, *FAMILIES.get(family(usual), ())]))
        return curves[::-1] if self.recloser else curves  # the steepest follows fuses best, above and below

    def _rescue(
        self, function: str, outcome: Outcome, high_set: HighSet, stages: dict[str, Stage]
    ) -> Fast | None:
        """A delayed high set, where a 51 that waits long enough is too slow for the greatest faults."""
        fast = function.replace("51", "50")
        if self.recloser or self.fast_trips or fast in self.given:
            return None
        duty = self._own_duty(function, stages)
        late = duty.late(self._device({**stages, function: outcome.graded}))
        currents_a = (duty.earth_a if high_set.earth else duty.phase_a)[late]
        pickup_a = step_down(float(currents_a.min()) / 1.05, high_set.pickups.step_a) if late.any() else 0.0
        delayed = high_set.delayed(pickup_a) if pickup_a > outcome.graded.pickup_a else None
        if not delayed or pickup_a < replace(high_set, demands=merge([])).floor(delayed[0].definite_s).value:
            return None
        if duty.late(self._device({**stages, function: outcome.graded, fast: delayed[0]})).any():
            return None
        element = duty.owners[duty.owner[late][0]][0]
        reason = say("setting.rescue", pickup_a=pickup_a, element=element)
        return Fast(delayed[0], [Bound(pickup_a, f"damage:{element}", reason), *delayed[1]])

    def _setting(
        self, function: str, stage: Stage | None, bounds: list[Bound], rejected: tuple[Message, ...]
    ) -> Setting:
        counts = None
        if self.recloser or self.fast_trips:
            counts = {"50": self.fast_trips, "51": self.slow_trips}.get(function)
        if self.why_sequence and function == "51":
            bounds = [*bounds, self.why_sequence]
        values = (
            {name: getattr(stage, name) for name in ("curve", "pickup_a", "dial", "delay_s")}
            if stage
            else {"curve": "OFF"}
        )
        return setting(self.site.id, function, bounds, counts=counts, rejected=rejected, **values)
