"""One relay among the devices as they stand, and a function chosen for it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices, Stage
from protstudy.selection.constraints.bounds import Bound, bound


class Bay:
    def __init__(self, scheme: ProtectionScheme, name: str, devices: Devices) -> None:
        self.scheme, self.name, self.devices = scheme, name, devices
        self.location, self.criteria = scheme.locations[name], scheme.criteria_of(name)


class Supplement(NamedTuple):
    """`stage` is `None` if it is off. `values` are its further columns, and `trips` its breakers."""

    stage: Stage | None
    bounds: list[Bound]
    values: Mapping[str, Any] | None = None
    trips: tuple[str, ...] = ()


def given_or(value: float | None, chosen: Bound) -> Bound:
    return chosen if value is None else bound(value, "", "given_value", value=value)
