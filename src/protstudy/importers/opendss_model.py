"""Reads an OpenDSS circuit. Ids are its own names, with their class: line.650632."""

import math
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import opendssdirect

from protstudy.importers.builder import Builder
from protstudy.importers.opendss_branches import Span, add_spans, phase_letters, phase_matrices
from protstudy.importers.opendss_script import run_script
from protstudy.importers.opendss_transformers import Unit, add_three_phase, read_unit
from protstudy.project.draft import Draft
from protstudy.project.model import Cell
from protstudy.project.problems import ProjectError, problem

_KM = {1: 1.609344, 2: 0.3048, 3: 1.0, 4: 1e-3, 5: 0.3048e-3, 6: 2.54e-5, 7: 1e-5, 8: 1e-6}  # by unit code
_DEFAULT_BASES_KV = [0.208, 0.48, 12.47, 24.9, 34.5, 115.0, 230.0]  # where the script sets none
_DEVICES = ("relay", "recloser", "fuse")
_READ = ("vsource", "line", "reactor", "transformer", "generator", "load", *_DEVICES)
_NO_EQUIPMENT = ("energymeter", "monitor", "sensor", "fault", "swtcontrol", "capcontrol")
_FEEDING = ("pvsystem", "storage", "isource", "indmach012", "windgen")


def read(path: Path) -> Draft:
    dss = run_script(path)
    try:
        return _Importer(dss).draft()
    except (opendssdirect.DSSException, np.linalg.LinAlgError) as error:
        raise ProjectError([problem(Cell(path.name), "bad_model", reason=str(error))]) from None


class _Importer:
    def __init__(self, dss: Any) -> None:
        self.dss, self.element, self.out = dss, dss.CktElement, Builder()
        self.names: dict[str, list[str]] = defaultdict(list)
        for name in dss.Circuit.AllElementNames():
            self.names[name.split(".")[0].lower()].append(name.lower())
        self.switched_out = self.energise()
        self.kv: dict[str, float] = {}

    def energise(self) -> set[str]:
        """Put everything in service, so that OpenDSS works out its admittance. Gives what was not."""
        switched_out = set()
        for name in self.each(*_READ):
            terminals = (
                range(1, self.element.NumTerminals() + 1) if name.split(".")[0] not in _DEVICES else ()
            )
            if not self.element.Enabled() or any(self.element.IsOpen(terminal, 0) for terminal in terminals):
                switched_out.add(name)
                self.element.Enabled(True)
                for terminal in terminals:
                    self.element.Close(terminal, 0)
        for _ in self.each("swtcontrol"):
            if self.text("State").lower().startswith("o"):
                switched_out.add(self.text("SwitchedObj").lower())
        self.dss.Text.Command("MakeBusList")
        self.dss.Solution.BuildYMatrix(2, True)
        return switched_out

    def each(self, *classes: str) -> Iterator[str]:
        """Makes each element of these classes the active one in turn."""
        for name in (name for kind in classes for name in self.names.get(kind, ())):
            self.dss.Circuit.SetActiveElement(name)
            yield name

    def text(self, key: str) -> str:
        return self.dss.Properties.Value(key)

    def number(self, key: str) -> float:
        return float(self.text(key))

    def buses(self) -> list[str]:
        return [name.split(".")[0].lower() for name in self.element.BusNames()]

    def draft(self) -> Draft:
        frequency_hz = self.dss.Solution.Frequency()
        spans, earthing = self.spans()
        units = []
        for name in self.each("transformer"):
            self.dss.Transformers.Name(name.split(".", 1)[1])
            units.append(read_unit(self.dss, name, name not in self.switched_out, earthing))
        spans += [self.regulator(unit) for unit in units if unit.is_regulator]
        three_phase = [unit for unit in units if unit.phases == 3 and len(unit.windings) <= 3]
        self.sources()
        self.spread_voltages(spans, three_phase)
        for bus in self.dss.Circuit.AllBusNames():
            if self.is_kept(bus, bus):
                self.out.add("buses", id=bus, kv=self.kv[bus])
        ids = add_spans(
            [span for span in spans if self.is_kept(span.name, span.buses[0])], frequency_hz, self.out
        )
        for unit in units:
            if not unit.is_regulator and self.transformer(unit):
                ids[unit.name] = unit.name
        self.generators()
        self.loads()
        self.devices(ids)
        for kind, names in self.names.items():
            for name in names if kind not in (*_READ, *_NO_EQUIPMENT) else ():
                self.out.leave_out("infeed" if kind in _FEEDING else "kind", name, kind)
        return self.out.draft(title=self.dss.Circuit.Name(), frequency_hz=frequency_hz, method="classical")

    def is_kept(self, name: str, bus: str) -> bool:
        if bus not in self.kv:
            self.out.leave_out("unreached", name)
        return bus in self.kv

    def spans(self) -> tuple[list[Span], dict[tuple[str, int], complex]]:
        """Lines and series reactors, and apart from them the reactors that earth a neutral."""
        spans, earthing = [], {}
        for name in self.each("line", "reactor"):
            buses, order, size = self.buses(), self.element.NodeOrder(), self.element.NumConductors()
            near, far = order[:size], order[size:]
            if size == 1 and near[0] > 3 and far == [0]:
                earthing[buses[0], near[0]] = 1 / complex(*self.element.YPrim()[:2])
            elif len(set(buses)) < 2 or not phase_letters(near) or not phase_letters(far):
                self.out.leave_out("kind", name, name.split(".")[0])
            else:
                if phase_letters(near) != phase_letters(far):
                    self.out.leave_out("phase_change", name)
                if len(phase_letters(near)) < size:
                    self.out.assume("neutral_earthed", name, estimate=False)
                ohms, siemens = phase_matrices(self.element.YPrim(), near)
                serving = name not in self.switched_out
                ends = (buses[0], buses[1])
                spans.append(
                    Span(name, ends, phase_letters(near), ohms, siemens, serving, *self.extent(name))
                )
        return spans, earthing

    def extent(self, name: str) -> tuple[float | None, bool]:
        """A line's length, if the model gives its unit, and whether it is a switch."""
        if not name.startswith("line."):
            return None, False
        lines = self.dss.Lines
        lines.Name(name.split(".", 1)[1])
        km = _KM.get(int(lines.Units()))
        return km * lines.Length() if km else None, lines.IsSwitch()

    def regulator(self, unit: Unit) -> Span:
        """A regulator at its neutral tap is its leakage impedance in series."""
        self.out.assume("regulator", unit.name, estimate=False)
        first, second = unit.windings
        ohms = np.array([[unit.impedance_pct() * 10 * first.kv**2 / first.kva]])
        phase = phase_letters(first.nodes)[:1]
        return Span(unit.name, (first.bus, second.bus), phase, ohms, np.zeros_like(ohms), unit.in_service)

    def sources(self) -> None:
        for name in self.each("vsource"):
            if self.element.NumPhases() != 3:
                self.out.leave_out("infeed", name, "vsource")
                continue
            bus, kv = self.buses()[0], self.number("basekV")
            self.kv.setdefault(bus, kv)
            z = np.linalg.inv(np.array(self.element.YPrim()).view(complex).reshape(6, 6)[:3, :3])
            own, mutual = complex(z[0, 0]), complex(z[0, 1] + z[0, 2]) / 2
            ohms = {"1": own - mutual, "0": own + 2 * mutual}
            values = {
                f"{p}{n}_ohm": round(v, 9) + 0.0
                for n, z in ohms.items()
                for p, v in (("r", z.real), ("x", z.imag))
            }
            emf_kv = kv * self.number("pu")
            self.out.add("sources", name not in self.switched_out, id=name, bus=bus, emf_kv=emf_kv, **values)

    def spread_voltages(self, spans: list[Span], units: list[Unit]) -> None:
        """Nominal voltages, outward from the sources. A winding's is a voltage base, if one is near."""
        bases = [base for base in self.dss.Settings.VoltageBases() if base > 0]
        if bases == _DEFAULT_BASES_KV:
            bases = []
        links: dict[str, list[tuple[str, float | None]]] = defaultdict(list)
        for span in spans:
            for near, far in (span.buses, span.buses[::-1]):
                links[near].append((far, None))
        for unit in units:
            for near in (winding.bus for winding in unit.windings):
                links[near] += [(winding.bus, _nominal(winding.kv, bases)) for winding in unit.windings]
        # A whole voltage level is covered before any transformer is crossed, so that it gets one voltage.
        crossings = list(self.kv.items())[::-1]
        self.kv.clear()
        while crossings:
            start, kv = crossings.pop()
            level = [start]
            while level:
                bus = level.pop()
                if bus not in self.kv:
                    self.kv[bus] = kv
                    level += [other for other, beyond in links[bus] if beyond is None]
                    crossings += [(other, beyond) for other, beyond in links[bus] if beyond]

    def transformer(self, unit: Unit) -> bool:
        """Add it as a branch, and say so; or else as a distribution transformer, which is load."""
        primary = max(unit.windings, key=lambda winding: winding.kv)
        if not self.is_kept(unit.name, primary.bus):
            return False
        if unit.phases == 3 and len(unit.windings) <= 3:
            add_three_phase(unit, self.out)
            return True
        if unit.phases == 1 and unit.in_service:
            self.out.assume("distribution", unit.name, estimate=False)
            values = {"kva": primary.kva, "phases": "".join(sorted(phase_letters(primary.nodes)))}
            uk_pct = abs(unit.impedance_pct())
            self.out.add("distribution_transformers", id=unit.name, bus=primary.bus, uk_pct=uk_pct, **values)
        else:
            self.out.leave_out("branch", unit.name)
        return False

    def generators(self) -> None:
        for name in self.each("generator"):
            bus = self.buses()[0]
            if self.element.NumPhases() != 3 or self.text("Model") == "7":  # 7 is an inverter
                self.out.leave_out("infeed", name, "generator")
            elif self.is_kept(name, bus):
                self.out.assume("synchronous", name)
                self.out.assume("unearthed", name)
                values = {
                    "mva": self.number("kVA") / 1000,
                    "kv": self.number("kV"),
                    "x1_pct": 100 * self.number("Xdpp"),
                }
                self.out.add("generators", name not in self.switched_out, id=name, bus=bus, **values)

    def loads(self) -> None:
        for name in self.each("load"):
            bus, kva = self.buses()[0], complex(self.number("kW"), self.number("kvar"))
            if kva.real < 0:
                self.out.leave_out("infeed", name, "load")
            elif self.is_kept(name, bus):
                if self.element.NumPhases() != 3:
                    self.out.assume("balanced", name, estimate=False)
                pf = kva.real / abs(kva) if kva else None
                self.out.add("loads", name not in self.switched_out, id=name, bus=bus, kva=abs(kva), pf=pf)

    def devices(self, ids: dict[str, str]) -> None:
        taken = set()
        for name in self.each(*_DEVICES):
            watched, terminal = self.text("MonitoredObj").lower(), int(self.number("MonitoredTerm"))
            place = None
            if watched in ids and name not in self.switched_out:
                self.dss.Circuit.SetActiveElement(watched)
                place = (ids[watched], self.buses()[terminal - 1])
            if place is None or place in taken:
                self.out.leave_out("device", name)
            else:
                taken.add(place)
                self.out.leave_out("settings", name)
                self.out.add("devices", id=name, kind=name.split(".")[0], element=place[0], bus=place[1])


def _nominal(kv: float, bases: list[float]) -> float:
    nearest = min(bases, key=lambda base: abs(base - kv), default=kv)
    return nearest if math.isclose(nearest, kv, rel_tol=0.1) else kv
