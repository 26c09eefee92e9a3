"""All that the other devices, as they are set so far, ask of one device."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from protstudy.clearing import Readings
from protstudy.devices import Devices, Measurand, ProtectiveDevice
from protstudy.selection.constraints.bounds import Bound
from protstudy.selection.constraints.no_trip import NoTripConstraints


class Neighbours(NamedTuple):
    """From downstream come waits, and `pickups` for its time-overcurrent stages to stay above.

    From upstream come the `fast_shots` of devices in series, which add to a fault's time, and for a line fuse
    the reclosing devices by which it is to be `saved`, each with the readings of one of its zones.
    It stands `over_other_curves` if those below are fuses, reclosers, or relays not on the usual curve.
    A recloser's fast curves have their own waits. A fuse has the `links` below it, with their faults.
    `unrated_no_trip` leaves out the waits for links that are graded by their ratings alone.
    """

    no_trip: NoTripConstraints
    pickups: Mapping[Measurand, Sequence[Bound]]
    fast_shots: Devices
    saved: Sequence[tuple[str, ProtectiveDevice, Readings]] = ()
    over_other_curves: bool = False
    fast_no_trip: NoTripConstraints | None = None
    links: Sequence[tuple[str, ProtectiveDevice, float]] = ()
    unrated_no_trip: NoTripConstraints | None = None
