"""How often a device may reclose, and how many of those shots a sectionalizer counts."""

from collections.abc import Mapping

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import INSTANTANEOUS, PHASE, TIME_OVERCURRENT, ProtectiveDevice
from protstudy.findings import say
from protstudy.project.model import Device
from protstudy.selection.constraints.bounds import Bound, Given


def reclosing_sequence(
    scheme: ProtectionScheme, device: Device, given: Given
) -> tuple[tuple[int, int], Bound | None]:
    """Fast and slow trips, and why if they were chosen: two and two, or what hospitals and cables allow."""
    rows = given.get(INSTANTANEOUS[PHASE].name), given.get(TIME_OVERCURRENT[PHASE].name)
    (fast, slow), why = (row.counts if row else None for row in rows), None
    if device.sequence or not device.traits.recloses_every_trip:
        usual = device.sequence or (0, 1)
    elif any(not between for _, between in scheme.cable_zones(device.id)):
        usual, why = (0, 1), Bound(0, "reclosing", say("setting.sequence_cable"))
    elif critical := scheme.critical_buses(device.id):
        usual, why = (
            (1, 1),
            Bound(0, "reclosing", say("setting.sequence_critical", buses=tuple(critical)[:5])),
        )
    else:
        usual, why = (2, 2), Bound(0, "sequence", say("setting.sequence"))
    sequence = usual[0] if fast is None else fast, usual[1] if slow is None else slow
    return sequence if any(sequence) else (0, 1), why if None in (fast, slow) else None


def sectionalizer_counts(
    scheme: ProtectionScheme, name: str, devices: Mapping[str, ProtectiveDevice]
) -> Bound:
    """One fewer than the device before it, which `devices` must already hold."""
    if any(not between for _, between in scheme.cable_zones(name)):
        return Bound(1, "reclosing", say("setting.counts_cable"))
    bounds = []
    for zone, upstream in scheme.relays_above(name):
        path = zone.protectors.sectionalizers
        for other in filter(devices.__contains__, (upstream, *path[path.index(name) + 1 :])):
            counts = max(
                1, (devices[other].schedule.shots if other == upstream else devices[other].counter.counts) - 1
            )
            bounds.append(
                Bound(counts, f"sectionalizer:{other}", say("setting.counts", counts=counts, other=other))
            )
    alone = Bound(1, "sectionalizer", say("setting.counts_alone"))
    return min(bounds, key=lambda bound: bound.value, default=alone)
