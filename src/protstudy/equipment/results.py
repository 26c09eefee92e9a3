"""The equipment to install. A rating is `None` where it is unknown, or beyond the standard series."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import pandas as pd

from protstudy.ansi import FaultDuty
from protstudy.faults.reference import FaultRef
from protstudy.findings import Assumption, Message
from protstudy.verdicts import Check


class AnsiWorking(NamedTuple):
    """The faults that govern a device's two duties by the ANSI rules, and the working of each check.

    `cycles` is its interrupting time, or `None` if it is rated on the first cycle, at `test_x_r`.
    `capability_ka` is what it interrupts at its bus's voltage.
    """

    interrupting: FaultDuty
    closing: FaultDuty
    cycles: int | None
    capability_ka: float | None
    test_x_r: float
    breaking: tuple[Message, ...]
    making: tuple[Message, ...]


@dataclass(frozen=True, kw_only=True)
class Breaker:
    """A relay's breaker, a recloser or a fuse, against the greatest current through it.

    `duty_*` is what the network asks of it, in `fault`. `origin` tells whether `breaking_ka` was `given` or
    `chosen`. A fuse has no making or normal current. `asymmetry` is the factor on its duty for a DC
    component above the rated one, and `needed_ka` the least standard rating that covers the duty.
    """

    device: str
    kind: str
    bus: str
    kv: float
    um_kv: float | None
    duty_ka: float | None
    duty_peak_ka: float | None
    duty_mva: float | None
    breaking_ka: float | None
    making_ka: float | None
    breaking_mva: float | None
    carried_a: float | None
    normal_a: float | None
    origin: str
    fault: FaultRef | None
    asymmetry: float = 1.0
    needed_ka: float | None = None
    ansi: AnsiWorking | None = None


@dataclass(frozen=True, kw_only=True)
class Switchgear:
    """The switchgear of a bus that has a relay or a recloser: its insulation level and its withstand."""

    bus: str
    kv: float
    um_kv: float | None
    power_frequency_kv: float | None
    impulse_kv: float | None
    duty_ka: float | None
    duty_peak_ka: float | None
    short_time_ka: float | None
    short_time_s: float
    peak_ka: float | None


@dataclass(frozen=True, kw_only=True)
class CurrentTransformer:
    """A relay's phase CTs. They must be accurate up to `matters_a`, which is `needed_alf` times their rating.

    `actual_alf` is the accuracy limit factor at the connected burden. `origin` is `given` if the project
    states the class, `chosen` for a new CT, and `needed` for an existing CT of unknown class: `va`, `alf` and
    `accuracy_class` are then what it should have.
    """

    device: str
    primary_a: float
    secondary_a: float
    core_primary_a: float | None
    accuracy_class: str | None
    va: float | None
    alf: float | None
    burden_va: float
    r_ohm: float
    matters_a: float | None
    needed_alf: float | None
    actual_alf: float | None
    thermal_ka: float | None
    origin: str


@dataclass(frozen=True, kw_only=True)
class VoltageTransformer:
    """Three phase-to-earth VTs of ratio (`primary_v`/√3) : (`secondary_v`/√3), and the relays they serve.

    `residual_v`/3 is the open-delta winding, if one is needed. `voltage_factor` holds for `voltage_factor_s`.
    """

    bus: str
    primary_v: float
    secondary_v: float
    residual_v: float | None
    accuracy_class: str
    burden_va: float
    va: float | None
    voltage_factor: float
    voltage_factor_s: float
    devices: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Arrester:
    """The surge arresters of one galvanically joined network, and the buses where they belong.

    `least_*` are the requirements, and `uc_kv` and `ur_kv` a standard unit that meets them. `tov_kv` is the
    temporary overvoltage in an earth fault at `worst_bus`, which is `cleared` or else lasts.
    """

    kv: float
    um_kv: float | None
    earth_fault_factor: float
    worst_bus: str
    cleared: bool
    tov_kv: float | None
    least_uc_kv: float | None
    least_ur_kv: float | None
    uc_kv: float | None
    ur_kv: float | None
    discharge_ka: float
    buses: tuple[str, ...]
    working: tuple[Message, ...]


@dataclass(frozen=True, kw_only=True)
class Bay:
    """The ANSI functions that a relay or recloser should have, each with why.

    `role` is `line`, `transformer`, `incomer`, `tie`, `generator`, `inverter`, `motor`, `earthing` or `load`.
    """

    device: str
    role: str
    element: str
    bus: str
    functions: tuple[str, ...]
    reasons: Mapping[str, Message]
    residual_bus: str = ""  # where its 59N measures, if not at its own bus


@dataclass(frozen=True, kw_only=True)
class RecloserSite:
    """A line at whose `bus` end a recloser may go, with `upstream` as the relay or recloser behind it.

    `kva` is the installed load beyond it and `share_pct` its part of all that `upstream` feeds. The 50 of a
    relay would have to rise to `instantaneous_a`, and `reach_lost_pct` of the load that it covers now would
    fall out of its reach. `reclosures` is the most that it may make.
    """

    line: str
    bus: str
    upstream: str
    kva: float
    share_pct: float
    fault_ka: float
    instantaneous_a: float | None
    reach_lost_pct: float | None
    reclosures: int


@dataclass(frozen=True, kw_only=True, eq=False)
class Equipment:
    """`recloser_sites` has the greatest `kva` first."""

    breakers: tuple[Breaker, ...]
    switchgear: tuple[Switchgear, ...]
    cts: tuple[CurrentTransformer, ...]
    vts: tuple[VoltageTransformer, ...]
    arresters: tuple[Arrester, ...]
    bays: tuple[Bay, ...]
    recloser_sites: tuple[RecloserSite, ...]
    checks: tuple[Check, ...]
    assumptions: tuple[Assumption, ...]

    def tables(self) -> dict[str, pd.DataFrame]:
        """The files of results/, by name."""
        return {
            "breakers": _table(Breaker, self.breakers),
            "switchgear": _table(Switchgear, self.switchgear),
            "current_transformers": _table(CurrentTransformer, self.cts),
            "voltage_transformers": _table(VoltageTransformer, self.vts),
            "arresters": _table(Arrester, self.arresters),
            "functions": _table(Bay, self.bays),
            "recloser_sites": _table(RecloserSite, self.recloser_sites),
        }


def _table(kind: Any, rows: Sequence[object]) -> pd.DataFrame:
    """A column for each field that a cell can hold."""
    columns = {}
    for field in fields(kind):
        values = [getattr(row, field.name) for row in rows]
        if field.type in (float, float | None):
            columns[field.name] = pd.Series(values, dtype="float")
        elif field.type is int:
            columns[field.name] = pd.Series(values, dtype="Int64")
        elif field.type is bool:
            columns[field.name] = pd.Series(["yes" if value else "no" for value in values], dtype="str")
        elif field.type in (str, str | None):
            columns[field.name] = pd.Series([value or "" for value in values], dtype="str")
        elif field.type == tuple[str, ...]:
            columns[field.name] = pd.Series([" ".join(value) for value in values], dtype="str")
    return pd.DataFrame(columns)
