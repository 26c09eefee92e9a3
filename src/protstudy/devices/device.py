"""A protective device, once set."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Self

import numpy as np

from protstudy.devices.functions import SECTIONALIZER, Function, first_stage_of, sheet_order
from protstudy.devices.kinds import KINDS, Kind
from protstudy.devices.measurands import PHASE, REVERSE, Measurand, Measurement
from protstudy.devices.points import Array
from protstudy.devices.reclosing import ReclosingSchedule
from protstudy.devices.stage import Stage
from protstudy.devices.stages.counter import CountingStage
from protstudy.devices.stages.fuse_link import FuseLink
from protstudy.devices.trip_units import TripUnit
from protstudy.findings import Message, say


@dataclass(frozen=True, eq=False)
class ProtectiveDevice:
    """`opening_s` is its breaker's time. A recloser's curves and a fuse's band already include their own.

    `auxiliary` are its voltage, frequency and differential stages, which take no part in grading.
    """

    kind: Kind
    stages: tuple[Stage, ...]
    schedule: ReclosingSchedule = field(default_factory=ReclosingSchedule)
    opening_s: float = 0.0
    trip_unit: TripUnit | None = None
    auxiliary: tuple[Stage, ...] = ()

    @classmethod
    def adjusted(
        cls, kind: Kind, stages: Iterable[Stage], asked: ReclosingSchedule, breaker_s: float
    ) -> Self:
        """A relay recloses only after a fast curve, so it locks out on its first slow shot."""
        ordered, fast = tuple(sorted(stages, key=lambda stage: sheet_order(stage.function))), asked.fast_shots
        if not kind.recloses_every_trip:
            recloses = fast and any(stage.function.fast_curve for stage in ordered)
            asked = asked._replace(shots=min(asked.shots, fast + 1)) if recloses else ReclosingSchedule()
        return cls(kind, ordered, asked, breaker_s if kind.has_cts else 0.0)

    @classmethod
    def sectionalizer(cls, pickup_a: float, counts: int) -> Self:
        return cls(KINDS["sectionalizer"], (CountingStage(SECTIONALIZER, "", pickup_a, counts=counts),))

    @cached_property
    def link(self) -> FuseLink:
        """The stage of a device that melts."""
        return next(stage for stage in self.stages if isinstance(stage, FuseLink))

    @property
    def rating_a(self) -> float | None:
        """The rated current of a fuse, or of a breaker with a trip unit."""
        return self.link.rating_a if self.kind.melts else self.trip_unit.rating_a if self.trip_unit else None

    @property
    def counter(self) -> CountingStage:
        """The stage of a device that counts."""
        return next(stage for stage in self.stages if isinstance(stage, CountingStage))

    def stage(self, function: Function) -> Stage | None:
        return next((each for each in (*self.stages, *self.auxiliary) if each.function == function), None)

    def stages_of(self, function: Function) -> list[Stage]:
        """The first stage of a function and its further ones."""
        return [each for each in (*self.stages, *self.auxiliary) if first_stage_of(each.function) == function]

    @cached_property
    def whole(self) -> Self:
        """With its auxiliary stages among the others."""
        return replace(self, stages=self.stages + self.auxiliary, auxiliary=()) if self.auxiliary else self

    @property
    def functions(self) -> tuple[str, ...]:
        """The ANSI numbers of those in service."""
        return tuple(dict.fromkeys(stage.name.partition("-")[0] for stage in self.whole.stages))

    def measuring(self, measurand: Measurand) -> list[Stage]:
        """Its stages that detect faults by that quantity."""
        return [stage for stage in self.stages if stage.measures == measurand and not stage.function.motor]

    def idle_up_to_a(self, measurand: Measurand = PHASE) -> float:
        """The current up to which no stage on that quantity starts."""
        return min(
            (stage.starts_a[0] for stage in self.stages if stage.measures == measurand), default=np.inf
        )

    @property
    def sure_from_a(self) -> float:
        """The phase current from which it is sure to operate in the end."""
        return min((each.starts_a[-1] for each in self._on_load), default=np.inf)

    @property
    def _on_load(self) -> Iterator[Stage]:
        """The stages that see a lasting current in the device's own direction."""
        return (each for each in self.stages if each.measures == PHASE and each.senses.direction != REVERSE)

    @property
    def nominal_a(self) -> float:
        """The least ampacity that it protects by IEC 60364-4-43: In ≤ Iz and I2 ≤ 1.45·Iz."""
        settings_a = (stage.pickup_a for stage in self._on_load)
        rated_a = self.link.rating_a if self.kind.melts else min(settings_a, default=np.inf)
        return max(rated_a, self.sure_from_a / 1.45)

    def flat_at(self, multiple: float | None) -> Self:
        """With its curves flat from that multiple of pickup, if it is not known where they are."""
        if not any(stage.may_fall for stage in self.stages):
            return self
        stages = (replace(s, flat_above=multiple, may_fall=False) if s.may_fall else s for s in self.stages)
        return replace(self, stages=tuple(stages))

    def knows(self, earliest: bool) -> bool:
        return all(stage.knows(earliest) for stage in self.stages)

    @property
    def recloses(self) -> bool:
        return self.schedule.shots > 1

    def acts_on(self, stage: Stage, shot: int) -> bool:
        """Whether a stage is in service for a shot, of which the first is 0."""
        return shot < self.schedule.fast_shots or not stage.function.fast_curve

    def recloses_after(self, stage: Stage, shot: int = 0) -> bool:
        again = shot + 1 < self.schedule.shots and not stage.function.supplementary
        return again and (self.kind.recloses_every_trip or stage.function.fast_curve)

    def only(self, stages: Iterable[Stage]) -> Self:
        """A device that trips once, on these stages."""
        return replace(self, stages=tuple(stages), schedule=ReclosingSchedule())

    @property
    def last_shot(self) -> Self:
        """The device as it is for the trip after which the load stays off."""
        return self if self.schedule[:2] == (1, 1) else self._last_shot

    @cached_property
    def _last_shot(self) -> Self:
        return self.only(stage for stage in self.stages if self.acts_on(stage, self.schedule.shots - 1))

    @cached_property
    def fast_shots(self) -> Self | None:
        """The device making only those trips on its fast curves after which it closes again, if any."""
        fast = tuple(stage for stage in self.stages if stage.function.fast_curve)
        count = min(self.schedule.fast_shots, self.schedule.shots - 1)
        schedule = self.schedule._replace(shots=count + 1, fast_shots=count)
        return replace(self, stages=fast, schedule=schedule) if fast and count else None

    @property
    def reclosing(self) -> Self:
        """The device with those stages alone that start its reclosing sequence."""
        return self.only(s for s in self.stages if self.kind.recloses_every_trip or s.function.fast_curve)

    def first_shots(self, count: float) -> Self:
        return replace(self, schedule=self.schedule._replace(shots=int(min(count, self.schedule.shots))))

    def operating_s(self, measured: Measurement, earliest: bool = False) -> Array:
        """The latest time, or the `earliest`, of its fastest stage on a steady measurement."""
        times = [stage.operating_s(measured, earliest) for stage in self.stages]
        return reduce(np.minimum, times) if times else np.full(np.shape(measured(PHASE)), np.inf)

    def fastest(self, measured: Measurement, earliest: bool = False) -> Stage | None:
        """The stage that operates first at one fault, if any does."""
        times = [float(stage.operating_s(measured, earliest)) for stage in self.stages]
        return self.stages[times.index(least)] if (least := min(times, default=np.inf)) < np.inf else None

    def working(self, name: str, measured: Measurement, earliest: bool = False) -> Message:
        if stage := self.fastest(measured, earliest):
            return stage.working(name, measured, earliest)
        return say("working.idle", device=name, current_a=float(measured(PHASE)))

    def shot_working(self, name: str, measured: Measurement) -> list[Message]:
        breaker = [say("working.breaker", time_s=self.opening_s)] if self.opening_s else []
        return [self.working(name, measured), *breaker]

    def most_sensitive(self, measurand: Measurand) -> Stage | None:
        """The stage that is sure to operate from the least value of a quantity."""
        return min(self.measuring(measurand), key=lambda stage: stage.starts_a[-1], default=None)

    @cached_property
    def knees(self) -> dict[Measurand, list[float]]:
        """The values of each quantity at which its time starts, jumps or stops falling."""
        found: dict[Measurand, list[float]] = {}
        for stage in self.stages:
            found.setdefault(stage.senses, []).extend(dict.fromkeys((*stage.starts_a, *stage.knees_a)))
        return found

    @property
    def signature(self) -> Hashable:
        """The same for two devices that have the same curves."""
        return self.kind, self.schedule[:2], self.stages

    def caveats(self) -> Iterator[str]:
        """The ways in which its curves stand in for a maker's, as keys under `assumed`."""
        generic = any(stage.generic for stage in self.stages)
        if generic and self.kind.self_acting:
            yield "generic_limiter" if self.kind.melts else "generic_breaker"
        elif generic and self.kind.melts:
            yield from ("generic_link", "small_link")[: 1 + (self.link.rating_a < 6)]
        if generic and self.kind.recloses_every_trip:
            yield "generic_recloser"


Devices = Mapping[str, ProtectiveDevice]
