"""What the checks take for granted of a relay or a recloser, each as an instruction on its sheet."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from protstudy.coordination.results import RelayLocation, Setting
from protstudy.devices import INSTANTANEOUS, RESIDUAL, TIME_OVERCURRENT, ProtectiveDevice, injected
from protstudy.devices.direction import COSINE, SINE
from protstudy.devices.functions import DIFFERENTIAL, first_stage_of, function_named
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.findings import Message
from protstudy.project.model import Device
from protstudy.report import further_functions, settings
from protstudy.report.check_tables import shown_in
from protstudy.report.writer import Writer


def conditions(
    writer: Writer, location: RelayLocation, device: ProtectiveDevice, rows: Sequence[Setting]
) -> list[str]:
    in_service = [row for row in rows if row.curve != settings.OFF]
    said = (
        *_of_times(writer, location, device, in_service),
        *_of_covered_stages(device),
        *_of_reclosing(location, device),
        *_of_features(writer, location, device),
        *_of_directions(writer, in_service),
        *_of_other_relays(writer, location, device, rows),
        *_of_labels(writer, location),
    )
    distinct = dict.fromkeys(writer.sentences([each]) for each in said)
    return [*distinct, *_of_further_functions(writer, in_service)]


def _must(key: str, /, **values: object) -> Message:
    return Message(f"report.condition.{key}", values)


def _of_times(
    writer: Writer, location: RelayLocation, device: ProtectiveDevice, rows: Sequence[Setting]
) -> Iterator[Message]:
    definite = [row for row in rows if row.curve == DEFINITE_TIME]
    if location.locked:
        yield _must("received", time_s=device.opening_s)
        return
    yield _must("only_these")
    if any("-" in row.function for row in rows) and not location.relay:
        yield _must("numbering")
    yield _must("breaker", time_s=device.opening_s) if device.kind.has_cts else _must("clearing_times")
    if instantaneous := [row for row in definite if not settings.intentional_delay_s(writer, row)]:
        names = tuple(settings.function_of(writer, row) for row in instantaneous)
        yield _must("instantaneous", functions=names, time_s=max(row.delay_s or 0.0 for row in instantaneous))
    if len(instantaneous) < len(definite) and not location.relay:
        yield _must("delayed")
    if inverse := [stage for stage in device.stages if stage.turns_flat]:
        flat_above = inverse[0].flat_above
        yield _must("flat", multiple=flat_above) if flat_above else _must("never_flat")


def _of_labels(writer: Writer, location: RelayLocation) -> Iterator[Message]:
    buses = writer.study.arc_flash.buses.values() if writer.study.arc_flash else ()
    own = [bus.bus for bus in buses if any(location.id in arc.opened for arc in (*bus.arcs, *bus.isolated))]
    if own:
        yield _must("labels", buses=writer.listed(own, 6))


def _of_covered_stages(device: ProtectiveDevice) -> Iterator[Message]:
    """A time-overcurrent stage under an instantaneous one that starts no higher and is always sooner."""
    for measurand, function in TIME_OVERCURRENT.items():
        timed, fast = device.last_shot.stage(function), device.last_shot.stage(INSTANTANEOUS[measurand])
        if timed and fast and fast.senses == timed.senses and fast.pickup_a <= timed.pickup_a:
            currents_a = timed.pickup_a * np.geomspace(1.01, 100, 20)
            if (fast.time(currents_a) <= timed.time(currents_a)).all():
                yield _must("covered", fast=fast.name, timed=timed.name)


def _of_reclosing(location: RelayLocation, device: ProtectiveDevice) -> Iterator[Message]:
    if not device.recloses:
        return
    fast = tuple(stage.name for stage in device.stages if stage.function.fast_curve)
    if not device.kind.recloses_every_trip:
        yield _must("reclose_from", functions=fast)
    elif device.auxiliary:
        yield _must("auxiliary_locks_out")
    if fast and device.schedule.slow_shots:
        yield _must("blocked", functions=fast, count=device.schedule.fast_shots)
    weakest = ((location.least_phase, "ll"), (location.least_earth, "lg"))
    times_s = (
        float(device.last_shot.operating_s(injected(seen.current_a, kind))) for seen, kind in weakest if seen
    )
    doubled_s = (float(stage.time(2 * stage.pickup_a)) for stage in device.last_shot.stages)
    if slowest_s := max(filter(math.isfinite, (*times_s, *doubled_s)), default=0.0):
        yield _must("reclaim", time_s=math.ceil(10 * slowest_s) / 10, least_s=math.ceil(1.1 * slowest_s))
    yield _must("coordinated" if device.schedule.coordinated else "uncoordinated")


def _of_features(writer: Writer, location: RelayLocation, device: ProtectiveDevice) -> Iterator[Message]:
    if isinstance(row := location.row, Device):
        if row.restraint:
            yield _must(
                f"restraint_{row.restraint}", time_s=max(s for _, s in writer.options.criteria.relay_inrush)
            )
        if row.dead_line_check:
            yield _must("dead_line_check")
    yield from _of_transfer_trips(writer, location)
    for check in (each for each in writer.study.findings if each.check == "islanding"):
        if location.id in check.rests_on[1:] and any(
            line.code == "working.active_anti_islanding" for line in check.working
        ):
            yield _must("anti_islanding", element=check.subject)
    if device.kind.has_cts and any(stage.measures == RESIDUAL for stage in device.stages):
        yield _must("core_balance" if location.core_ct_primary_a else "summed")
    if writer.options.profile == "es-rat" and device.stages_of(DIFFERENTIAL):
        yield _must("manual_reset")


def _of_transfer_trips(writer: Writer, location: RelayLocation) -> Iterator[Message]:
    """The utility sends one, and so does each relay between the receiver and the grid."""
    time_s = writer.options.criteria.instantaneous_s
    for check in (each for each in writer.study.findings if each.check == "islanding"):
        if receiver := shown_in(check, "transfer_trip").get("relay"):
            upstream = check.rests_on[check.rests_on.index(receiver, 1) + 1 :]
            if receiver == location.id:
                yield _must(
                    "transfer_trip", time_s=time_s, senders=(*upstream, Message("report.condition.utility"))
                )
            elif location.id in upstream:
                yield _must("sends_transfer_trip", device=receiver, element=check.subject)


def _of_directions(writer: Writer, rows: Sequence[Setting]) -> Iterator[Message]:
    criteria = writer.options.criteria
    measured = {function_named(row.function).measures.earth for row in rows if row.direction}
    if False in measured:
        angles = {
            row.angle_deg
            for row in rows
            if row.angle_deg is not None and not function_named(row.function).measures.earth
        }
        yield _must("phase_direction", angle_deg=tuple(90 - each for each in sorted(angles)))
    if True in measured:
        yield _must("earth_direction", percent=criteria.polarising_pct)
    if any(row.polarisation in (SINE, COSINE) for row in rows):
        yield _must("angle_error", angle_deg=criteria.angle_error_deg)


def _of_other_relays(
    writer: Writer, location: RelayLocation, device: ProtectiveDevice, rows: Sequence[Setting]
) -> Iterator[Message]:
    """A differential is set at one of its sides, and opens them all."""
    assert writer.study.protection
    devices, own = writer.study.protection.devices, {row.function for row in rows}
    for stage in (each for each in device.auxiliary if each.function.name not in own):
        set_at = (
            row.device for row in writer.study.protection.settings if row.function == stage.function.name
        )
        owner = next((name for name in set_at if stage in devices[name].auxiliary), location.id)
        yield _must("tripped_by", function=stage.name, device=owner)


def _of_further_functions(writer: Writer, rows: Sequence[Setting]) -> list[str]:
    """What each measures, and where."""
    notes: dict[str, str] = {}
    for row in filter(further_functions.is_further, rows):
        first = first_stage_of(function_named(row.function)).name
        wiring = writer.sentences(each for each in row.reasons if each.code.startswith("wiring."))
        notes.setdefault(first, f"{first}: {writer.text(f'further.note.{first}')} {wiring}".strip())
    return list(notes.values())
