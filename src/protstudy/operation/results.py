"""What happens after a fault, in order."""

from dataclasses import dataclass

from protstudy.faults.reference import FaultRef
from protstudy.findings import Message


@dataclass(frozen=True, kw_only=True)
class Event:
    """One thing that a device does, `time_s` after the fault begins. `message` says it, without the time.

    `kind` is `trip`, `fail` (it should have acted), `open`, `lockout` (it opens for good), `reclose`, `melt`,
    `may-trip` (at the earliest edge of a band), `clear`, `count` or `isolate` (a sectionalizer opens).
    `current_a` is what the acting stage measures.
    """

    time_s: float
    kind: str
    device: str
    function: str = ""
    current_a: float | None = None
    message: Message


@dataclass(frozen=True, kw_only=True)
class Operation:
    """The sequence of operation of one permanent fault, with the devices in `failing` stuck closed.

    `outcome` is `cleared`, `uncleared`, `no-current` (nothing feeds the fault) or `unknown` (a curve or a
    dead time is missing). `cleared_s` is when the current stops for good, and `fault_s` how long it flowed
    in all. `opened` are the devices left open, `dead_buses` those that lose their supply, and `healthy` the
    devices that opened though the fault could be isolated without them. `summary` says all this in
    sentences. In a report, `why` tells why this fault is shown, and `backup` is the same fault with the first
    device failing.
    """

    fault: FaultRef
    failing: tuple[str, ...]
    events: tuple[Event, ...]
    outcome: str
    cleared_s: float | None
    fault_s: float | None
    opened: tuple[str, ...]
    dead_buses: tuple[str, ...]
    healthy: tuple[str, ...]
    summary: tuple[Message, ...] = ()
    why: Message | None = None
    backup: "Operation | None" = None
