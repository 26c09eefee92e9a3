"""Finds a curve by its name, among the built-in ones and the project's own."""

from collections import defaultdict

from protstudy.devices.fuses import Fuse, link, makers_fuse
from protstudy.devices.overcurrent import Stage
from protstudy.devices.points import PointCurve
from protstudy.devices.relay_curves import DIALS, family
from protstudy.project.curve_names import FUSE_TYPES, LINK_RATINGS, curve_family
from protstudy.project.model import Project

DELAYS_S = (0.01, 10.0, 0.01)


class Catalogue:
    def __init__(self, project: Project) -> None:
        self._options = project.options
        self._points: dict[str, dict[str, list[tuple[float, float]]]] = defaultdict(
            lambda: {"min": [], "max": []}
        )
        for point in project.curves:
            for limit in [point.limit] if point.limit else ["min", "max"]:
                self._points[point.id][limit].append((point.current_a, point.time_s))
        self._fuses: dict[str, tuple[Fuse, ...]] = {}
        self._lines: dict[str, PointCurve] = {}

    def fuses(self, model: str) -> tuple[Fuse, ...]:
        """The fuses of a type or a family, smallest first, or the single one of that name."""
        if model not in self._fuses:
            self._fuses[model] = tuple(sorted(self._find_fuses(model), key=lambda fuse: fuse.rating_a))
        return self._fuses[model]

    def _find_fuses(self, model: str) -> list[Fuse]:
        own = curve_family(model, self._points)
        if model in FUSE_TYPES and own != (model,):  # a maker's K40 stands in for the generic one
            names = [f"{model}{rating}" for rating in LINK_RATINGS]
            return [self.fuses(name)[0] for name in names]
        if own and (own == (model,) or not self._is_link(model)):
            return [makers_fuse(name, self._points[name]["min"], self._points[name]["max"]) for name in own]
        return [link(model[0], int(model[1:]), self._options.frequency_hz)]

    @staticmethod
    def _is_link(name: str) -> bool:
        return name[0] in FUSE_TYPES and name[1:] in map(str, LINK_RATINGS)

    def stage(
        self, curve: str, pickup_a: float, dial: float | None = None, delay_s: float | None = None
    ) -> Stage:
        """A relay function. A maker's band is taken at its slow edge, the one that protection counts on."""
        if curve in self._points and curve not in self._lines:
            self._lines[curve] = PointCurve(self._points[curve]["max"] or self._points[curve]["min"])
        flat_above = self._options.criteria.curve_flat_above
        return Stage(curve, pickup_a, dial, delay_s, flat_above, self._lines.get(curve))

    def dials(self, curve: str) -> tuple[float, float, float]:
        """Least, greatest and step of the dial, or of a definite time. A maker's curve is kept as it is."""
        criteria = self._options.criteria
        if curve in self._points:
            return 1.0, 1.0, 1.0
        if curve == "DT":
            return max(DELAYS_S[0], criteria.instantaneous_s), *DELAYS_S[1:]
        return DIALS.get(family(curve), (criteria.dial_min, criteria.dial_max, criteria.dial_step))
