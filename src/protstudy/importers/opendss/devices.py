"""Relays, reclosers and fuses, with the settings that the script states. The study chooses the others."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from protstudy.devices.links import STANDARD_LINKS
from protstudy.devices.stages.inverse_time import EQUATIONS
from protstudy.devices.stages.makers_curve import MULTIPLES_UP_TO
from protstudy.importers.builder import Builder
from protstudy.importers.opendss.circuit import Circuit, Part

Places = Mapping[str, Sequence[tuple[str, tuple[str, ...]]]]

KINDS = ("relay", "recloser", "fuse")
_LINK_TYPES = {"klink": "K", "tlink": "T"}
_SAME_CURVE = 0.01
_INSTANTANEOUS_S = 0.01  # what OpenDSS gives an instantaneous trip
_MOST_TRIPS = 4
# By function: the properties of its pickup, its curve and its dial.
_CURVES = {
    "relay": {"51": ("phasetrip", "phasecurve", "tdphase"), "51N": ("groundtrip", "groundcurve", "tdground")},
    "recloser": {
        "51": ("phasetrip", "phasedelayed", "tdphdelayed"),
        "50": ("phasetrip", "phasefast", "tdphfast"),
        "51N": ("groundtrip", "grounddelayed", "tdgrdelayed"),
        "50N": ("groundtrip", "groundfast", "tdgrfast"),
    },
}
_INSTANTANEOUS = {
    "relay": {"50": "phaseinst", "50N": "groundinst"},
    "recloser": {"50-2": "phaseinst", "50N-2": "groundinst"},
}


class Devices:
    def __init__(self, circuit: Circuit, out: Builder) -> None:
        self._circuit, self._out = circuit, out
        self._curves: set[str] = set()

    def add(self, places: Places) -> None:
        """`places` has the rows that each element became, with the bus of each of its terminals."""
        circuit, out = self._circuit, self._out
        units = {row["id"]: row for row in out.tables.get("distribution_transformers", ())}
        taken: set[tuple[str, str]] = set()
        for part in sorted(circuit.parts(*KINDS), key=lambda part: not self._is_overcurrent(part)):
            watched = circuit.text(part.name, "monitoredobj")
            terminal = int(circuit.number(part.name, "monitoredterm")) - 1
            ends = [(element, buses[terminal]) for element, buses in places.get(watched, ())]
            if part.enabled and part.kind == "fuse" and watched in units and not terminal:
                units[watched]["fuse_model"] = self._link(part.name)
            elif not part.enabled or not (free := [end for end in ends if end not in taken]):
                out.leave_out("device", part.name)
            else:
                taken.update(free)
                for number, (element, bus) in enumerate(free):
                    self._add(part, f"{part.name}.{number + 1}" if number else part.name, element, bus)

    def _is_overcurrent(self, part: Part) -> bool:
        return part.kind != "relay" or self._circuit.text(part.name, "type") == "current"

    def _add(self, part: Part, device: str, element: str, bus: str) -> None:
        circuit, out, name = self._circuit, self._out, part.name
        row: dict[str, Any] = {"id": device, "kind": part.kind, "element": element, "bus": bus}
        if circuit.text(name, "switchedobj") != circuit.text(name, "monitoredobj"):
            out.assume("switched_elsewhere", device, estimate=False)
        if part.kind == "fuse":
            row["model"] = self._link(name)
        elif self._is_overcurrent(part):
            self._settings(part, device)
            row |= self._reclosing(part)
        else:
            out.leave_out("relay_type", device, circuit.text(name, "type"))
        out.add("devices", **row)

    def _settings(self, part: Part, device: str) -> None:
        circuit, name = self._circuit, part.name
        stages = {function: self._stage(part, function) for function in _CURVES[part.kind]}
        for function, key in _INSTANTANEOUS[part.kind].items():
            if pickup_a := circuit.number(name, key):
                stages[function] = {"pickup_a": pickup_a}
                if part.kind == "recloser":
                    stages[function] |= {
                        "curve": "DT",
                        "delay_s": _INSTANTANEOUS_S + circuit.number(name, "delay"),
                    }
                    self._out.assume("every_shot", device, estimate=False)
            elif part.kind == "relay" and stages[function.replace("50", "51")].keys() >= {
                "curve",
                "pickup_a",
            }:
                stages[function] = {"curve": "OFF"}
        for function, values in stages.items():
            if values:
                self._out.add("settings", device=device, function=function, **values)
        if any(not stages[function].keys() >= {"curve", "pickup_a"} for function in _CURVES[part.kind]):
            self._out.leave_out("settings", device)

    def _stage(self, part: Part, function: str) -> dict[str, Any]:
        """OpenDSS's trip value multiplies the currents of its curve, which may be in amperes already."""
        circuit, name = self._circuit, part.name
        trip_key, curve_key, dial_key = _CURVES[part.kind][function]
        trip, dial, delay_s = (circuit.number(name, key) for key in (trip_key, dial_key, "delay"))
        curve = circuit.text(name, curve_key) if circuit.states(name, curve_key) else ""
        values: dict[str, Any] = {"pickup_a": trip} if circuit.states(name, trip_key) else {}
        if curve in ("", "none"):
            return {} if function.startswith("50") else values
        multiples, times_s = self._points(curve)
        if multiples[0] > MULTIPLES_UP_TO:
            values["pickup_a"], multiples = trip * multiples[0], multiples / multiples[0]
        if part.kind == "relay" and delay_s:  # which takes the place of its curve
            values |= {"pickup_a": values["pickup_a"] * multiples[0]} if values else {}
            return values | {"curve": "DT", "delay_s": delay_s}
        if np.ptp(times_s) == 0:
            values |= {"pickup_a": values["pickup_a"] * multiples[0]} if values else {}
            return values | {"curve": "DT", "delay_s": dial * times_s[0] + delay_s}
        if standard := _standard_curve(multiples, times_s):
            return values | {"curve": standard[0], "dial": dial * standard[1], "delay_s": delay_s or None}
        own = f"tcc.{curve}" + f" x{dial:g}" * (dial != 1) + f" +{delay_s:g}s" * (delay_s != 0)
        return values | {"curve": self._own_curve(own, multiples, dial * times_s + delay_s), "dial": 1.0}

    def _reclosing(self, part: Part) -> dict[str, Any]:
        circuit, name = self._circuit, part.name
        row: dict[str, Any] = {}
        if part.kind == "relay":
            row["breaker_s"] = circuit.number(name, "breakertime") or None
            if circuit.states(name, "shots", "recloseintervals") and circuit.number(name, "shots") > 1:
                self._out.leave_out("reclosing", name)
            return row
        if circuit.states(name, "shots", "numfast", "recloseintervals"):
            trips = min(int(circuit.number(name, "shots")), _MOST_TRIPS)
            fast = min(int(circuit.number(name, "numfast")), trips)
            row["sequence"] = fast, trips - fast
        if circuit.states(name, "recloseintervals"):
            row["dead_time_s"] = min(circuit.numbers(name, "recloseintervals"), default=0) or None
        return row

    def _link(self, name: str) -> str | None:
        """The standard link of that type and rating, or else OpenDSS's own curve in amperes."""
        circuit, out = self._circuit, self._out
        curve, rating_a = circuit.text(name, "fusecurve"), circuit.number(name, "ratedcurrent")
        has_curve, has_rating = circuit.states(name, "fusecurve"), circuit.states(name, "ratedcurrent")
        multiples, times_s = self._points(curve)
        if not has_rating and multiples[0] <= MULTIPLES_UP_TO:
            out.leave_out("settings", name)
            return _LINK_TYPES.get(curve) if has_curve else None
        if not has_curve:
            out.assume("default_link", name)
        delay_s = circuit.number(name, "delay")
        if (link := f"{_LINK_TYPES.get(curve)}{rating_a:g}") in STANDARD_LINKS and not delay_s:
            out.assume("generic_link", name, estimate=False)
            return link
        out.assume("fuse_line", name, estimate=False)
        own = f"tcc.{curve}" + f" +{delay_s:g}s" * (delay_s != 0) + f"-{rating_a:g}" * has_rating
        return self._own_curve(own, rating_a * multiples, times_s + delay_s)

    def _points(self, curve: str) -> tuple[Any, Any]:
        currents, times_s = (self._circuit.numbers(f"tcc_curve.{curve}", k) for k in ("c_array", "t_array"))
        return np.array(currents), np.array(times_s)

    def _own_curve(self, name: str, currents: Any, times_s: Any) -> str:
        if name not in self._curves:
            self._curves.add(name)
            for current, time_s in zip(currents.tolist(), times_s.tolist(), strict=True):
                self._out.add("curves", id=name, current_a=current, time_s=time_s)
        return name


def _standard_curve(multiples: Any, times_s: Any) -> tuple[str, float] | None:
    """The built-in curve, and its dial, that passes through all of these points."""
    above = multiples > 1
    for name, equation in EQUATIONS.items() if above.sum() > 3 else ():
        dials = times_s[above] / equation(multiples[above])
        if np.ptp(dials) < _SAME_CURVE * dials.min():
            return name, float(f"{np.median(dials):.3g}")
    return None
