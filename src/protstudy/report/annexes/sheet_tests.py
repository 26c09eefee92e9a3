"""The injection tests of a relay or a recloser: for each function, what to apply and what must happen."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from protstudy.coordination.results import RelayLocation, Setting
from protstudy.devices import ProtectiveDevice, Stage
from protstudy.devices.functions import (
    NEUTRAL_OVERCURRENT,
    NEUTRAL_OVERVOLTAGE,
    RESTRICTED_EARTH,
    UNDERFREQUENCY,
    UNDERVOLTAGE,
    first_stage_of,
)
from protstudy.devices.measurands import REVERSE
from protstudy.devices.stage import LEAST_RESTRAINT
from protstudy.devices.stages.differential import BiasedDifferential
from protstudy.devices.stages.thresholds import Threshold
from protstudy.equipment.results import VoltageTransformer
from protstudy.report.tables import number, to_fill, words
from protstudy.report.widths import HALF_WIDTH_MM
from protstudy.report.writer import Content, Writer

IN_ONE_TABLE = 8
_PAST_PICKUP, _PAST_HZ = 0.1, 0.2


def voltage_transformer(writer: Writer, bus: str) -> VoltageTransformer | None:
    vts = writer.study.equipment.vts if writer.study.equipment else ()
    return next((vt for vt in vts if vt.bus == bus), None)


def is_voltage(stage: Stage) -> bool:
    return isinstance(stage, Threshold) and stage.measures.unit == "pu"


def measuring_bus(location: RelayLocation, stage: Stage) -> str:
    return (
        next((bus for _, bus in stage.senses.terminals), location.bus) if is_voltage(stage) else location.bus
    )


def ct_ratio(writer: Writer, location: RelayLocation, stage: Stage) -> float | None:
    """Of the CTs that feed a stage. An 87N takes the phase CTs of the earthed side, and a 51G its own."""
    assert writer.study.protection
    if stage.function == NEUTRAL_OVERCURRENT:
        return None
    if stage.function == RESTRICTED_EARTH:
        locations, terminal = writer.study.protection.locations.values(), stage.senses.terminals[0]
        return _phase_ratio(next(each for each in locations if (each.element, each.bus) == terminal))
    ct = location.inputs(stage.function)
    return ct.primary_a / ct.secondary_a if ct else None


def _phase_ratio(location: RelayLocation) -> float | None:
    return location.ct_primary_a and location.ct_primary_a / (location.ct_secondary_a or 5.0)


def side_currents(
    writer: Writer, stage: BiasedDifferential, value_pu: float, devices: Sequence[str]
) -> str | None:
    """The secondary current of each of these sides."""
    assert writer.study.protection
    rated_a = {side.device: side.rated_a for side in stage.sides}
    ratios = {name: _phase_ratio(writer.study.protection.locations[name]) for name in devices}
    amperes = [
        _amount(writer, value_pu * rated_a[name] / each, ".3f", "A") for name, each in ratios.items() if each
    ]
    return " / ".join(amperes) if len(amperes) == len(devices) else None


def tests(
    writer: Writer, location: RelayLocation, device: ProtectiveDevice, rows: Sequence[Setting]
) -> Content:
    """As one table and, if that would take a second page, as two `test_halves`."""
    setting = {row.function: row for row in rows}
    points = [
        {"function": stage.name, **point}
        for stage in device.whole.stages
        if stage.function.name in setting
        for point in _points(writer, location, stage, setting[stage.function.name])
    ]
    columns = [words("function"), words("test"), number("primary"), number("secondary")]
    columns += [number("earliest_s", spec=".3f"), number("expected_s", spec=".3f"), to_fill("measured_s")]
    stages = [stage for stage in device.whole.stages if stage.function.name in setting]
    applies = {
        "directional": any(row.direction for row in rows),
        "threshold": any(isinstance(stage, Threshold) for stage in stages),
        "restrained": any(stage.function.restrained for stage in stages),
        "differential": any(isinstance(stage, BiasedDifferential) for stage in stages),
        "reclosing": device.recloses,
        "relay": device.kind.has_cts,
    }
    notes = [writer.text(f"test.note.{key}") for key in applies if applies[key]]
    whole = writer.table("test_points", points, columns, caption="", merge=1, notes=notes)
    starts = [
        place for place, point in enumerate(points) if point["function"] != points[place - 1]["function"]
    ]
    if len(points) <= IN_ONE_TABLE or not starts or not all(point["secondary"] for point in points):
        return {"tests": whole, "test_halves": []}
    middle = min(starts, key=lambda place: abs(2 * place - len(points)))
    narrow = [*columns[:2], *columns[3:-1], replace(columns[-1], get=lambda _: "\u00a0")]
    layout: Content = {"caption": "", "merge": 1, "width_mm": HALF_WIDTH_MM}
    halves = [
        writer.table("test_half", part, narrow, **layout) for part in (points[:middle], points[middle:])
    ]
    return {"tests": whole, "test_halves": halves}


def _points(writer: Writer, location: RelayLocation, stage: Stage, row: Setting) -> Iterator[Content]:
    def amperes(primary_a: float) -> Content:
        ratio = ct_ratio(writer, location, stage)
        return {
            "primary": _amount(writer, primary_a, ".1f", "A"),
            "secondary": ratio and _amount(writer, primary_a / ratio, ".3f", "A"),
        }

    if isinstance(stage, BiasedDifferential):
        yield from _differential(writer, location, stage)
    elif stage.measures.unit != "A":
        yield _threshold(writer, location, stage)
    else:
        angle_deg = (
            row.angle_deg + 180 * (row.direction == REVERSE)
            if row.direction and row.angle_deg is not None
            else None
        )
        for multiple in stage.test_multiples:
            current_a, key = multiple * stage.pickup_a, "test.multiple" if angle_deg is None else "test.ahead"
            yield amperes(current_a) | {
                "test": writer.text(key, multiple=multiple, angle_deg=angle_deg),
                "earliest_s": float(stage.time(current_a, True)) if stage.banded else None,
                "expected_s": float(stage.time(current_a)),
            }
        if stage.function.restrained:
            multiple = stage.test_multiples[0]
            yield amperes(multiple * LEAST_RESTRAINT * stage.pickup_a) | {
                "test": writer.text("test.restrained", multiple=multiple, percent=100 * LEAST_RESTRAINT),
                "expected_s": float(stage.time(multiple * stage.pickup_a)),
            }
        if angle_deg is not None:
            multiple = stage.test_multiples[0]
            test = writer.text("test.ahead", multiple=multiple, angle_deg=(angle_deg + 180) % 360)
            yield amperes(multiple * stage.pickup_a) | {
                "test": test,
                "expected_s": writer.text("test.no_trip"),
            }


def _threshold(writer: Writer, location: RelayLocation, stage: Stage) -> Content:
    function = first_stage_of(stage.function)
    way = -1 if function in (UNDERVOLTAGE, UNDERFREQUENCY) else 1
    if stage.measures.unit == "Hz":
        hz = _amount(writer, stage.pickup_a + way * _PAST_HZ, ".2f", "Hz")
        return {
            "test": writer.text("test.frequency"),
            "primary": hz,
            "secondary": hz,
            "expected_s": stage.delay_s,
        }
    value_pu = stage.pickup_a * (1 + way * _PAST_PICKUP)
    nominal_v = secondary_v(writer, location, stage)
    return {
        "test": writer.text("test.multiple", multiple=1 + way * _PAST_PICKUP),
        "primary": _amount(writer, value_pu, ".3f", "pu"),
        "secondary": nominal_v and _amount(writer, value_pu * nominal_v, ".1f", "V"),
        "expected_s": stage.delay_s,
    }


def secondary_v(writer: Writer, location: RelayLocation, stage: Stage) -> float | None:
    """What 1 pu of a voltage stage is at the relay: between phases, or across the open delta."""
    if not (vt := voltage_transformer(writer, bus := measuring_bus(location, stage))):
        return None
    rated_v = vt.residual_v if first_stage_of(stage.function) == NEUTRAL_OVERVOLTAGE else vt.secondary_v
    return rated_v and rated_v * 1e3 * writer.project.bus[bus].kv / vt.primary_v


def _differential(writer: Writer, location: RelayLocation, stage: BiasedDifferential) -> Iterator[Content]:
    """Fed from this side alone it trips, and on a current that passes through it does not.

    Each slope has a point on the characteristic, at the knee and at twice that restraint.
    """
    own, other = sorted(stage.sides, key=lambda side: side.device != location.id)[:2]
    value_pu = 2 * stage.pickup_a
    yield {
        "test": writer.text("test.one_side"),
        "primary": _amount(writer, value_pu * own.rated_a, ".1f", "A"),
        "secondary": side_currents(writer, stage, value_pu, [own.device]),
        "expected_s": stage.delay_s,
    }
    for side in (own, other):
        angle_deg = (180 + 30 * (side.clock - own.clock)) % 360 if side is other else 0
        yield {
            "test": writer.text("test.through_side", device=side.device, angle_deg=angle_deg),
            "primary": _amount(writer, side.rated_a, ".1f", "A"),
            "secondary": side_currents(writer, stage, 1.0, [side.device]),
            "expected_s": writer.text("test.no_trip" if side is other else "test.together"),
        }
    for number_of, restraint_pu in enumerate((stage.knee_pu, 2 * stage.knee_pu), 1):
        if (
            stage.pickup_a
            < (differential_pu := float(stage.threshold_pu(np.array(restraint_pu))))
            < stage.high_set_pu
        ):
            both = (own, restraint_pu + differential_pu / 2), (other, restraint_pu - differential_pu / 2)
            primary = [_amount(writer, each * side.rated_a, ".1f", "A") for side, each in both]
            secondary = [side_currents(writer, stage, each, [side.device]) or "" for side, each in both]
            yield {
                "test": writer.text("test.slope", number=number_of),
                "primary": " / ".join(primary),
                "secondary": "/".join(secondary).replace("\u00a0A", "", 1) if all(secondary) else None,
                "expected_s": writer.text("test.threshold"),
            }


def _amount(writer: Writer, value: float, spec: str, unit: str) -> str:
    return f"{writer.language.number(value, spec)}\u00a0{unit}"
