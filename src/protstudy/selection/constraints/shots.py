"""How often a device may reclose, and how many of those shots a sectionalizer counts."""

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import INSTANTANEOUS, PHASE, TIME_OVERCURRENT, Devices
from protstudy.devices.reclosing import DEFAULT_DEAD_TIME_S, ReclosingSchedule
from protstudy.project.model import Device
from protstudy.selection.constraints.bounds import Bound, Given, bound


def shots_of(
    scheme: ProtectionScheme, row: Device, given: Given, unsaved: str = ""
) -> tuple[ReclosingSchedule, list[Bound]]:
    """Its shots, and why if they were chosen: two fast and two slow, or what hospitals and cables allow.

    Where a fuse beyond it is `unsaved`, a fast trip would only add an outage, so it makes none.
    """
    rows = given.get(INSTANTANEOUS[PHASE].name), given.get(TIME_OVERCURRENT[PHASE].name)
    counts = [setting.counts if setting else None for setting in rows]
    if row.sequence or not row.traits.recloses_every_trip:
        usual, why = row.sequence or (0, 1), []
    elif any(not between for _, between in scheme.cable_zones(row.id)):
        usual, why = (0, 1), [bound(0, "reclosing", "sequence_cable")]
    elif critical := scheme.critical_buses(row.id):
        usual, why = (1, 1), [bound(0, "reclosing", "sequence_critical", buses=tuple(critical)[:5])]
        if unsaved:
            usual, why = (0, 2), [*why, bound(0, f"fuse-saving:{unsaved}", "sequence_blowing", fuse=unsaved)]
    elif unsaved:
        usual, why = (0, 3), [bound(0, f"fuse-saving:{unsaved}", "sequence_blowing", fuse=unsaved)]
    else:
        usual, why = (2, 2), [bound(0, "sequence", "sequence")]
    fast, slow = (default if count is None else count for default, count in zip(usual, counts, strict=True))
    schedule = ReclosingSchedule(
        max(1, fast + slow), fast, row.dead_time_s or DEFAULT_DEAD_TIME_S, row.sequence_coordination
    )
    return schedule, why if None in counts else []


def sectionalizer_counts(scheme: ProtectionScheme, name: str, devices: Devices) -> Bound:
    """One fewer than the device before it, which `devices` must already hold."""
    if any(not between for _, between in scheme.cable_zones(name)):
        return bound(1, "reclosing", "counts_cable")
    bounds = []
    for zone, upstream in scheme.relays_above(name):
        path = zone.protectors.sectionalizers
        for other in filter(devices.__contains__, (upstream, *path[path.index(name) + 1 :])):
            shots = devices[other].schedule.shots if other == upstream else devices[other].counter.counts
            counts = max(1, shots - 1)
            bounds.append(bound(counts, f"sectionalizer:{other}", "counts", counts=counts, other=other))
    return min(bounds, key=lambda each: each.value, default=bound(1, "sectionalizer", "counts_alone"))
