"""Finds a curve by its name, among the built-in ones and the project's own, and makes stages on it."""

from collections import defaultdict
from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from typing import Any

from protstudy.criteria import Criteria
from protstudy.devices.device import ProtectiveDevice
from protstudy.devices.functions import Function
from protstudy.devices.kinds import KINDS, Steps
from protstudy.devices.links import FUSE_TYPES, LINK_RATINGS, STANDARD_LINKS, curve_family, link, makers_fuse
from protstudy.devices.points import PointCurve
from protstudy.devices.stage import STAGE_KINDS, Stage
from protstudy.devices.stages.inverse_time import FLAT_MULTIPLES
from protstudy.devices.stages.makers_curve import MakersCurve

CurvePoint = tuple[str, str | None, float, float]  # a curve's name, its limit or None for both, A and s


class Catalogue:
    def __init__(self, points: Iterable[CurvePoint], criteria: Criteria, frequency_hz: float) -> None:
        self.criteria, self._frequency_hz, self._may_fall = criteria, frequency_hz, False
        self._points: dict[str, tuple[list[tuple[float, float]], ...]] = defaultdict(lambda: ([], []))
        for name, limit, current_a, time_s in points:
            for edge in {"min": (0,), "max": (1,), None: (0, 1)}[limit]:
                self._points[name][edge].append((current_a, time_s))
        self._fuses: dict[str, tuple[ProtectiveDevice, ...]] = {}
        self._edges: dict[str, tuple[PointCurve, PointCurve]] = {}

    def under(self, criteria: Criteria, unnamed: bool) -> "Catalogue":
        """For one device. An `unnamed` relay's stages span all the places where its curves may turn flat."""
        own = copy(self)
        own.criteria = replace(criteria, curve_flat_above=FLAT_MULTIPLES[0]) if unnamed else criteria
        own._may_fall = unnamed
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
        if own and (own == (model,) or model not in STANDARD_LINKS):
            links = [makers_fuse(name, *self._points[name]) for name in own]
        else:
            links = [link(model[0], int(model[1:]), self._frequency_hz)]
        return [ProtectiveDevice(KINDS["fuse"], (one,)) for one in links]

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
        return kind(function, curve, pickup_a, flat_above=flat_above, may_fall=may_fall, **timing)

    def time_setting(self, curve: str) -> str:
        """Whether a stage on this curve is graded by its `dial` or its `delay_s`."""
        return self._stage_kind(curve).time_setting

    def time_steps(self, curve: str) -> Steps:
        return self._stage_kind(curve).time_steps(curve, self.criteria)
