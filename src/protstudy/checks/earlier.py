"""What one judgement of a scheme leaves for the next, so that a change of a setting is judged quickly."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import fields
from operator import attrgetter

from protstudy.checks.rules import Subject
from protstudy.coordination.pairs import ZoneClearing
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import Devices, ProtectiveDevice
from protstudy.verdicts import Check

Rules = Callable[[Subject], Iterable[Check]]
_MOST_CURRENTS = 20_000
_parts = attrgetter(*(each.name for each in fields(ProtectiveDevice)))


class _Watched(Mapping[str, ProtectiveDevice]):
    """Notes the devices that a rule looks at."""

    def __init__(self, devices: Devices) -> None:
        self._devices, self.read = devices, dict[str, ProtectiveDevice]()

    def __getitem__(self, name: str) -> ProtectiveDevice:
        return self.read.setdefault(name, self._devices[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._devices)

    def __len__(self) -> int:
        return len(self._devices)


class Earlier:
    """A result is used again only if every device that went into it is as it was.

    `currents_a` has the currents from which elements are protected, by all that each depends on.
    A study that is judged `once` keeps no zone, so that each can be freed after its turn.
    """

    def __init__(self, scheme: ProtectionScheme, once: bool = False) -> None:
        self.scheme, self._once = scheme, once
        self.currents_a: dict[Hashable, float] = {}
        self._devices: Devices = {}
        self._checks: dict[tuple[Rules, str], tuple[Devices, list[Check]]] = {}
        self._clearings: dict[Zone, ZoneClearing] = {}

    def start(self, devices: Devices) -> Devices:
        """The same devices, with the very objects of the last judgement for those that have not changed."""
        old = self._devices
        self._devices = {
            name: old[name] if name in old and _parts(old[name]) == _parts(each) else each
            for name, each in devices.items()
        }
        if len(self.currents_a) > _MOST_CURRENTS:
            self.currents_a.clear()
        return self._devices

    def _stands(self, used: Devices) -> bool:
        return all(self._devices[name] is device for name, device in used.items())

    def checks(self, rules: Rules, name: str) -> list[Check]:
        if not ((kept := self._checks.get((rules, name))) and self._stands(kept[0])):
            watched = _Watched(self._devices)
            found = list(rules(Subject(self.scheme, watched, name)))
            kept = self._checks[rules, name] = watched.read, found
        return kept[1]

    def clearing(self, zone: Zone, names: Iterable[str]) -> ZoneClearing:
        if (kept := self._clearings.get(zone)) and self._stands(kept.devices):
            return kept
        clearing = ZoneClearing(zone, {name: self._devices[name] for name in names}, self.scheme.criteria)
        if not self._once:
            self._clearings[zone] = clearing
        return clearing
