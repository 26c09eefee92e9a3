"""The models, ratings and long-time settings that a low-voltage breaker may have, in order of preference."""

import math
from collections.abc import Iterator
from dataclasses import replace

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import ProtectiveDevice
from protstudy.devices.functions import EARTH_FAULT, LONG_TIME, MAGNETIC
from protstudy.devices.trip_units import (
    MAGNETIC_MULTIPLES,
    MINIATURE_MOST_KA,
    THERMAL_MAGNETIC,
    USUAL_MODELS,
    TripUnit,
    miniature,
    ratings_a,
)
from protstudy.project.model import Device
from protstudy.selection.constraints.bounds import Bound, Given, bound, given_bound
from protstudy.selection.constraints.ratings import of_a_line

MOST_TRIED = 8  # for each model: the next long-time settings, and then the next frames
_Size = tuple[TripUnit, float]


class BreakerSizes:
    """A blank rating is the least that reaches the long-time setting, so that settings alone fix it."""

    def __init__(self, scheme: ProtectionScheme, row: Device, given: Given) -> None:
        self._scheme, self._row, self._location, self._given = scheme, row, scheme.locations[row.id], given
        self._of_a_motor = any(row.id in feeder.devices for feeder in scheme.motors.values())
        own = given.get(LONG_TIME.name)
        self._long_time_a = own.pickup_a if own else None
        self._model, self._rating_a = (
            (own.curve if own and own.curve != "OFF" else None) or row.model,
            row.rating_a,
        )
        if self._model and not scheme.catalogue.has_curve(self._model) and (parts := miniature(self._model)):
            self._model, self._rating_a = parts

    def overload(self, device: ProtectiveDevice) -> float:
        """Above 1, it does not protect the equipment in series with it."""
        if not (capacity := self._location.capacity):
            return 0.0
        return (
            device.nominal_a if of_a_line(self._scheme, self._location) else device.sure_from_a
        ) / capacity.greatest_a

    def candidates(self, by_load: bool) -> Iterator[tuple[TripUnit, Bound]]:
        for model, sizes in self._by_model():
            if self._long_time_a:
                exact = [unit for unit, setting_a in sizes if math.isclose(setting_a, self._long_time_a)]
                units = (
                    exact
                    or [unit for unit, _ in sizes if unit.rating_a >= self._long_time_a]
                    or [sizes[-1][0]]
                )
                unit = (
                    self._unit(model, self._long_time_a)
                    if units[0].fixed and not self._rating_a
                    else units[0]
                )
                yield unit, given_bound(self._long_time_a, "pickup")
            elif sizes[0][0].fixed and self._rating_a:
                yield sizes[0][0], given_bound(self._rating_a, "pickup")
            else:
                yield from self._in_order(sizes, by_load)

    def _unit(self, model: str, rating_a: float) -> TripUnit:
        return self._scheme.catalogue.trip_unit(self._row.id, model, rating_a, self._row.breaker_ka)

    def _by_model(self) -> Iterator[tuple[str, list[_Size]]]:
        """A blank model is the plainest that is large enough and has the releases given."""
        models = {self._model: math.inf} if self._model else dict(USUAL_MODELS)
        if not self._model and self._given:
            models = {"LSIG" if EARTH_FAULT.name in self._given else "LSI": math.inf}
            timed = any(row.delay_s is not None or row.curve == "OFF" for row in self._given.values())
            models = (
                models
                if timed or self._given.keys() - {LONG_TIME.name, MAGNETIC.name}
                else {THERMAL_MAGNETIC: math.inf}
            )
        greatest = self._location.greatest_phase
        duty_ka = greatest.current_a / 1000 if greatest else 0.0
        for model, most_a in models.items():
            if (self._rating_a or self._location.load_a or 0.0) > most_a:
                continue
            if not self._model and model in MAGNETIC_MULTIPLES and duty_ka > MINIATURE_MOST_KA:
                continue
            sizes: dict[float, TripUnit] = {}
            for rating_a in (
                [self._rating_a] if self._rating_a else (a for a in ratings_a(model) if a <= most_a)
            ):
                unit = self._unit(model, rating_a)
                smaller_a = max(sizes, default=0.0)
                sizes |= {setting_a: unit for setting_a in unit.pickups_a(LONG_TIME) if setting_a > smaller_a}
            yield model, [(unit, setting_a) for setting_a, unit in sorted(sizes.items())]

    def _in_order(self, sizes: list[_Size], by_load: bool) -> Iterator[tuple[TripUnit, Bound]]:
        """The first lets the equipment carry its rating, within the least breaker that carries the load.

        A winding's own breaker is sized for the winding, and a motor's follows its current.
        """
        location, capacity, load_a = self._location, self._location.capacity, self._location.load_a
        carrying = [size for size in sizes if size[1] >= (load_a or 0.0) * (1 - 1e-9)] or sizes[-1:]
        most_a = math.inf
        if capacity:
            line = of_a_line(self._scheme, location)
            most_a = capacity.pickup_a
            load_a = load_a if line else max(load_a or 0.0, capacity.rated_a)
        least = next((unit for unit, setting_a in sizes if setting_a >= (load_a or most_a)), sizes[-1][0])
        within = [size for size in carrying if size[1] <= min(most_a, least.rating_a) * (1 + 1e-9)]
        first = within[-1] if within and not (by_load or self._of_a_motor) else carrying[0]
        if first is carrying[0] and location.load_a:
            why = bound(first[1], "load", "long_time_load", current_a=location.load_a)
        elif capacity and most_a < least.rating_a:
            why = bound(first[1], "rating", "long_time_capacity", element=capacity.element, current_a=most_a)
        else:
            why = bound(first[1], "rating", "long_time_rating", current_a=first[0].rating_a)
        yield first[0], why
        above = [size for size in carrying if size[1] > first[1]]
        frames = {
            unit.rating_a: (unit, setting_a) for unit, setting_a in above[MOST_TRIED:] if setting_a <= most_a
        }
        higher = above[:MOST_TRIED] + list(frames.values())[:MOST_TRIED]
        lower = [size for size in reversed(carrying) if size[1] < first[1]][:MOST_TRIED]
        yield from ((unit, replace(why, value=setting_a)) for unit, setting_a in (*higher, *lower))
