"""The curves, fuses and breakers that a project can name, and the soundness of its own curves."""

import math
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from protstudy.devices.limiting_links import LIMITING_LINKS, LIMITING_TYPES
from protstudy.devices.links import FUSE_TYPES, STANDARD_LINKS, curve_family
from protstudy.devices.stage import STAGE_KINDS
from protstudy.devices.trip_units import BREAKER_MODELS, miniature
from protstudy.project.model import Cell, CurvePoint, Project
from protstudy.project.notation.curves import is_shapeless, read_curve
from protstudy.project.notation.pickups import is_disabled
from protstudy.project.problems import Problems
from protstudy.project.spelling import key, meaning

_GREATEST_IEC_DIAL = 1.6


class Curves:
    """The curves that a project can name. `complete` is false if some of its own could not be read."""

    def __init__(self, project: Project, complete: bool, problems: Problems) -> None:
        self.problems, self.complete, self.hz = problems, complete, project.options.frequency_hz
        self.limits: dict[str, dict[str, list[CurvePoint]]] = defaultdict(lambda: defaultdict(list))
        for point in project.curves:
            for limit in [point.limit] if point.limit else ["min", "max"]:
                self.limits[point.id][limit].append(point)
        self.own = tuple(self.limits)

    def relay(self, typed: str, cell: Cell, also: Sequence[str] = (), dial: float | None = None) -> str:
        """The name of a relay's or recloser's curve, properly spelt."""
        names = (*self.own, *STAGE_KINDS, *also)
        found = spelt_as(typed, names) or spelt_as(meaning(typed, "curve") or "", names)
        if not found and "OFF" in also and is_disabled(typed):
            return "OFF"
        if not found and (curve := read_curve(typed)) and curve.name in names:
            found = curve.name
            american = (self.hz == 60 and curve.unsure != "dial") or (dial or 0) > _GREATEST_IEC_DIAL
            if curve.unsure == "maker" or (curve.unsure and american):
                self.problems.warn(cell, "curve_family", value=typed, name=found)
        self._warn_of_one_limit([found] if found and found in self.own else [], "one_edge")
        code = "shapeless_curve" if is_shapeless(typed) else "unknown_curve"
        return found or self._unknown(typed, cell, code, self.own)

    def fuse(self, typed: str, cell: Cell) -> str:
        """The name of a fuse, or of a type or family of fuses."""
        stems = [re.sub(r"[-_ ]?[\d.,]+ ?[A-Za-z]?$", "", name) for name in self.own]
        kinds = [
            *FUSE_TYPES,
            *LIMITING_TYPES,
            *(stem for stem in stems if stem and curve_family(stem, self.own)),
        ]
        names = (*self.own, *STANDARD_LINKS, *LIMITING_LINKS, *kinds)
        found = spelt_as(typed, names) or spelt_as(re.sub(r"^(\d+) ?A?[ -]?([KTkt])$", r"\2\1", typed), names)
        found = found or spelt_as(
            re.sub(r"^([\d.,]+) ?A?[ -]?(gG|aM|HH)$", r"\2-\1", typed, flags=re.I), names
        )
        found = found or spelt_as(typed.removesuffix("A"), names)
        if found is None:
            return self._unlisted(typed, cell, "unknown_fuse", list(dict.fromkeys((*kinds, *self.own))))
        self._warn_of_one_limit(curve_family(found, self.own), "one_limit")
        return found

    def breaker(self, typed: str, cell: Cell) -> str:
        """The name of a breaker's model, which for a miniature one may end in its rating."""
        found = spelt_as(typed, (*self.own, *BREAKER_MODELS))
        self._warn_of_one_limit([found] if found and found in self.own else [], "one_edge")
        if not found and (parts := miniature(typed)):
            return f"{parts[0]}{parts[1]:g}"
        return found or self._unlisted(typed, cell, "unknown_breaker", (*BREAKER_MODELS, *self.own))

    def _unlisted(self, typed: str, cell: Cell, code: str, known: Sequence[str]) -> str:
        """With no guess, since a similar name is another device."""
        if self.complete:
            self.problems.error(cell, code, name=typed, known=tuple(known))
        return typed

    def _warn_of_one_limit(self, names: Iterable[str], code: str) -> None:
        for name in names:
            if len(self.limits[name]) < 2 and self.complete:
                point = next(iter(self.limits[name].values()))[0]
                self.problems.warn(point.cell("limit"), code, name=name)

    def _unknown(self, typed: str, cell: Cell, code: str, names: Sequence[str]) -> str:
        if self.complete:
            self.problems.error(cell, code, self.problems.nearest(typed, names, True), name=typed)
        return typed


def spelt_as(typed: str, names: Sequence[str]) -> str | None:
    if typed in names:
        return typed
    wanted = _spelling(typed)
    return next((name for name in names if _spelling(name) == wanted), None)


def _spelling(name: str) -> str:
    """Punctuation does not count, except inside a number: HH-6.3 is not HH-63."""
    return key(re.sub(r"(?<=\d)[.,](?=\d)", "point", name))


def check_curve(name: str, by_limit: dict[str, list[CurvePoint]], complete: bool, problems: Problems) -> None:
    for points in by_limit.values():
        points.sort(key=lambda point: (point.current_a, -point.time_s))
        if points[0].current_a == points[-1].current_a and complete:
            problems.error(points[0].cell("current_a"), "few_points", name=name)
        for before, after in pairwise(points):
            if after.time_s > before.time_s:
                problems.error(after.cell("time_s"), "rising_curve", name=name, current_a=before.current_a)
    fastest = by_limit.get("min", [])
    currents = [point.current_a for point in fastest]
    for point in by_limit.get("max", []):
        index = bisect_left(currents, point.current_a * (1 + 1e-12))
        if (
            0 < index < len(fastest)
            and point.limit
            and point.time_s < 0.98 * _time_s(fastest[index - 1], fastest[index], point)
        ):
            problems.error(point.cell("limit"), "limits_swapped", name=name)
            break


def _time_s(before: CurvePoint, after: CurvePoint, at: CurvePoint) -> float:
    """The time at a current, on the straight line between two points on log-log axes."""
    along = math.log(at.current_a / before.current_a) / math.log(after.current_a / before.current_a)
    return before.time_s * (after.time_s / before.time_s) ** along
