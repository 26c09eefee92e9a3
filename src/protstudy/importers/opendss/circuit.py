"""The elements that OpenDSS built: where each is connected, whether it is in service, and its properties."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from protstudy.importers.opendss.script import Script

Node = tuple[str, int]
"""A bus and the number of one of its nodes. Number 0 is the earth."""
Matrix = NDArray[np.complexfloating[Any, Any]]

SWITCHING = ("swtcontrol", "relay", "recloser", "fuse")
_CONTROLS = ("CapControl", "RegControl", "SwtControl", "Relay", "Recloser", "Fuse")
_UNWIRED = (*(kind.lower() for kind in _CONTROLS), "energymeter", "monitor", "sensor")


@dataclass(frozen=True)
class Part:
    """`nodes` has the node of each conductor of each terminal, and `opened` the conductors that are open."""

    name: str
    phases: int
    enabled: bool
    nodes: tuple[tuple[Node, ...], ...] = ()
    opened: tuple[frozenset[int], ...] = ()

    @property
    def kind(self) -> str:
        return self.name.partition(".")[0]

    def is_open(self, terminal: int) -> bool:
        return self.opened[terminal].issuperset(range(self.phases))

    @property
    def in_service(self) -> bool:
        return self.enabled and not any(map(self.is_open, range(len(self.opened))))


def build(path: Path) -> Script:
    """The circuit as the script leaves it. Controls act only in a solution, so what they open is opened here.

    A protective device that is normally open is open, unless the script gives it another state.
    """
    script = Script(path)
    dss = script.dss
    for name in dss.Circuit.AllElementNames():
        if (kind := name.partition(".")[0].lower()) not in SWITCHING:
            continue
        dss.Circuit.SetActiveElement(name)
        value, stated = dss.Properties.Value, script.stated.get(name.lower(), set())
        as_normal = "normal" in stated and stated.isdisjoint(("state", "action"))
        if dss.CktElement.Enabled() and (kind == "swtcontrol" or as_normal):
            states = _words(value("State" if kind == "swtcontrol" else "Normal").lower())
            end = f'"{value("SwitchedObj")}" {value("SwitchedTerm")}'
            for phase in (number for number, state in enumerate(states, 1) if state.startswith("o")):
                dss.Text.Command(f"open {end} {phase if len(states) > 1 else 0}")  # 0 is every phase
    return script


def _words(text: str) -> list[str]:
    return re.findall(r"[^][(),\s]+", text)


class Circuit:
    """Everything is put in service, so that OpenDSS works out its admittance. The parts say what was not."""

    def __init__(self, path: Path) -> None:
        self.path, script = path, build(path)
        self.dss, self._stated, self.unfollowed = script.dss, script.stated, tuple(script.unfollowed)
        self._active = ""
        states = {name.lower(): self._energise(name.lower()) for name in self.dss.Circuit.AllElementNames()}
        self.dss.Text.Command("makebuslist")
        self.dss.Solution.BuildYMatrix(2, True)
        self.by_kind: dict[str, list[Part]] = defaultdict(list)
        self.part = {name: self._part(name, *state) for name, state in states.items()}
        for part in self.part.values():
            self.by_kind[part.kind].append(part)

    def _energise(self, name: str) -> tuple[bool, tuple[frozenset[int], ...]]:
        self._select(name)
        element = self.dss.CktElement
        enabled = element.Enabled()
        if not _is_wired(name):
            return enabled, ()
        opened = []
        for terminal in range(1, element.NumTerminals() + 1):
            conductors = range(element.NumConductors()) if element.IsOpen(terminal, 0) else ()
            opened.append(frozenset(index for index in conductors if element.IsOpen(terminal, index + 1)))
            for index in opened[-1]:
                element.Close(terminal, index + 1)
        if not enabled:
            element.Enabled(True)
        return enabled, tuple(opened)

    def _part(self, name: str, enabled: bool, opened: tuple[frozenset[int], ...]) -> Part:
        self._select(name)
        element = self.dss.CktElement
        if not opened:
            return Part(name, element.NumPhases(), enabled)
        size, order = element.NumConductors(), element.NodeOrder()
        nodes = tuple(
            tuple((bus.split(".")[0].lower(), int(node)) for node in order[index * size : (index + 1) * size])
            for index, bus in enumerate(element.BusNames())
        )
        return Part(name, element.NumPhases(), enabled, nodes, opened)

    def _select(self, name: str) -> None:
        if name != self._active:
            kind, _, own = name.partition(".")
            self.dss.Basic.SetActiveClass(kind)
            self.dss.ActiveClass.Name(own)
            self._active = name

    def parts(self, *kinds: str) -> Iterator[Part]:
        return (part for kind in kinds for part in self.by_kind.get(kind, ()))

    def states(self, name: str, *keys: str) -> bool:
        """Whether the script gave an object any of these properties, or a command made it whole."""
        return name not in self._stated or not self._stated[name].isdisjoint(keys)

    def text(self, name: str, key: str) -> str:
        self._select(name)
        return self.dss.Properties.Value(key).lower()

    def number(self, name: str, key: str) -> float:
        return float(self.text(name, key))

    def words(self, name: str, key: str) -> list[str]:
        return _words(self.text(name, key))

    def numbers(self, name: str, key: str) -> list[float]:
        return [float(word) for word in self.words(name, key)]

    def by_winding(self, name: str, key: str) -> list[str]:
        """A property that a transformer gives for its active winding alone."""
        found = []
        for number in range(1, len(self.part[name].nodes) + 1):
            self.dss.Text.Command(f'edit "{name}" wdg={number}')
            self._active = ""
            found.append(self.text(name, key))
        return found

    def admittance(self, part: Part) -> Matrix:
        """Its primitive admittance matrix, in siemens, with a row for each conductor of each terminal."""
        self._select(part.name)
        size = sum(map(len, part.nodes))
        return np.array(self.dss.CktElement.YPrim(), float).view(complex).reshape(size, size)


def _is_wired(name: str) -> bool:
    kind = name.partition(".")[0]
    return kind not in _UNWIRED and not kind.endswith(("control", "controller", "dispatcher"))
