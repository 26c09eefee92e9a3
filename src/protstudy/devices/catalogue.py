"""Finds a curve by its name, among the built-in ones and the project's own, and makes stages on it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import replace
from typing import Any

from protstudy.criteria import Criteria
from protstudy.devices.device import ProtectiveDevice
from protstudy.devices.functions import LONG_TIME, Function
from protstudy.devices.kinds import LIMITING_LINK, LINK, Steps
from protstudy.devices.limiting_links import LIMITING_LINKS, LIMITING_TYPES, limiting_link
from protstudy.devices.links import FUSE_TYPES, LINK_RATINGS, STANDARD_LINKS, curve_family, link, makers_fuse
from protstudy.devices.points import PointCurve
from protstudy.devices.relay_model import DELAY, DIAL, Inputs, RelayModel
from protstudy.devices.stage import STAGE_KINDS, Stage
from protstudy.devices.stages.inverse_time import FLAT_MULTIPLES
from protstudy.devices.stages.makers_curve import MakersCurve
from protstudy.devices.trip_units import TripUnit

Energies = tuple[float | None, float | None, float | None]  # pre-arcing, let-through, least breaking current
CurvePoint = tuple[str, str | None, float, float]  # a curve's name, its limit or None for both, A and s


class Catalogue:
    def __init__(
        self,
        points: Iterable[CurvePoint],
        criteria: Criteria,
        frequency_hz: float,
        energies: Mapping[str, Energies] | None = None,
    ) -> None:
        self._energies = energies or {}
        self._relay: RelayModel | None = None
        self.criteria, self._frequency_hz, self._may_fall = criteria, frequency_hz, False
        self._points: dict[str, tuple[list[tuple[float, float]], ...]] = defaultdict(lambda: ([], []))
        for name, limit, current_a, time_s in points:
            for edge in {"min": (0,), "max": (1,), None: (0, 1)}[limit]:
                self._points[name][edge].append((current_a, time_s))
        self._fuses: dict[str, tuple[ProtectiveDevice, ...]] = {}
        self._edges: dict[str, tuple[PointCurve, PointCurve]] = {}

    def under(self, criteria: Criteria, unnamed: bool, relay: RelayModel | None) -> "Catalogue":
        """For one device. An `unnamed` relay's stages span all the places where its curves may turn flat."""
        own = copy(self)
        own.criteria = replace(criteria, curve_flat_above=FLAT_MULTIPLES[0]) if unnamed else criteria
        own._may_fall, own._relay = unnamed, relay
        return own

    def fuses(self, model: str) -> tuple[ProtectiveDevice, ...]:
        """The fuses of a type or a family, smallest first, or the single one of that name."""
        if model not in self._fuses:
            self._fuses[model] = tuple(sorted(self._find_fuses(model), key=lambda fuse: fuse.link.rating_a))
        return self._fuses[model]

    def _find_fuses(self, model: str) -> list[ProtectiveDevice]:
        own = curve_family(model, self._points)
        if model in FUSE_TYPES and own != (model,):  # a maker's K40 stands in for the generic one
            return [self.fuses(f"{model}{rating}")[0] for rating in LINK_RATINGS]
        if own and (own == (model,) or model not in (*STANDARD_LINKS, *LIMITING_LINKS)):
            links = [makers_fuse(name, *self._points[name]) for name in own]
        elif model in LIMITING_TYPES or model in LIMITING_LINKS:
            links = [limiting_link(name) for name in LIMITING_TYPES.get(model, [model])]
        else:
            links = [link(model[0], int(model[1:]), self._frequency_hz)]
        links = [
            one.limited(*self._energies[one.curve]) if one.curve in self._energies else one for one in links
        ]
        return [ProtectiveDevice(LIMITING_LINK if one.let_through_a2s else LINK, (one,)) for one in links]

    def trip_unit(self, device: str, model: str, rating_a: float, breaking_ka: float | None) -> TripUnit:
        """A let-through may be given for the device, or for its model."""
        makers = self.stage(LONG_TIME, model, rating_a) if model in self._points else None
        unit = TripUnit(model, rating_a, breaking_ka, None, makers)
        given = self._energies.get(device) or self._energies.get(unit.name)
        return replace(unit, let_through_a2s=given[1]) if given else unit

    def has_curve(self, name: str) -> bool:
        """Whether it is one of the project's own."""
        return name in self._points

    def _band(self, curve: str) -> tuple[PointCurve, PointCurve]:
        """The earliest and the latest edge of one of the project's curves: the same, if it has but one."""
        if curve not in self._edges:
            least, greatest = self._points[curve]
            latest = PointCurve(greatest or least)
            banded = least and greatest and least != greatest
            self._edges[curve] = PointCurve(least) if banded else latest, latest
        return self._edges[curve]

    def _stage_kind(self, curve: str) -> type[Stage]:
        return MakersCurve if curve in self._points else STAGE_KINDS[curve]

    def stage(self, function: Function, curve: str, pickup_a: float, **timing: Any) -> Stage:
        """`timing` may hold `dial` and `delay_s`."""
        if curve in self._points:
            given = tuple(map(bool, self._points[curve]))
            return MakersCurve(function, curve, pickup_a, edges=self._band(curve), given=given, **timing)
        kind, flat_above = STAGE_KINDS[curve], self.criteria.curve_flat_above
        may_fall = self._may_fall and kind.turns_flat
        starts_at = self._relay.starts_at if self._relay and kind.turns_flat else 1.0
        return kind(
            function, curve, pickup_a, flat_above=flat_above, may_fall=may_fall, starts_at=starts_at, **timing
        )

    def time_setting(self, curve: str) -> str:
        """Whether a stage on this curve is graded by its `dial` or its `delay_s`."""
        return self._stage_kind(curve).time_setting

    def operating_value(self, function: Function, curve: str, given: float) -> float:
        """A given dial or delay. A relay that adds its own time to a delay is never faster than that."""
        timer = (
            self._relay
            and self.time_setting(curve) == "delay_s"
            and self._relay.parameter(function.name, DELAY)
        )
        return max(given, self.criteria.instantaneous_s) if timer and timer.unit == "added" else given

    def time_steps(self, curve: str, function: Function | None = None) -> Steps:
        """The usual ones. For a `function` of a named relay, its own steps within those."""
        usual, inputs = (
            self._stage_kind(curve).time_steps(curve, self.criteria),
            Inputs(1, 1, self.criteria.instantaneous_s),
        )
        setting = DELAY if self.time_setting(curve) == "delay_s" else DIAL
        if not (self._relay and function and (own := self._relay.steps(function, setting, curve, inputs))):
            return usual
        least = own.least + max(0, math.ceil((usual.least - own.least) / own.step - 1e-9)) * own.step
        greatest = min(usual.greatest, own.greatest)
        return Steps(round(least, 9), greatest, own.step) if least <= greatest else own
