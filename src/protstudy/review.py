"""The protection stage as a whole: choose the blanks, judge all, and propose remedies for given settings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from protstudy.checks import judge
from protstudy.checks.differential import differentials
from protstudy.checks.earlier import Earlier
from protstudy.checks.margins import MarginJudge
from protstudy.coordination.capacities import assumes_capacitance
from protstudy.coordination.results import Protection, Setting
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices, function_named
from protstudy.devices.relay_model import Entry
from protstudy.faults.decrement import FORCED, USUAL_SUSTAINED_PU, excitation_of, has_decay_data
from protstudy.findings import Assumption, Message, Progress, say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Device, Generator, Line, Load, Motor, Transformer, Transformer3
from protstudy.proposals import propose, with_conflicts, with_tried_remedies
from protstudy.selection import Selection, select


def protect(scheme: ProtectionScheme, progress: Progress) -> tuple[ProtectionScheme, Protection]:
    """With the scheme as selection leaves it, once each `auto` is a fuse or a sectionalizer."""
    progress("selection")
    selection = select(scheme, scheme.project.settings)
    progress("checks")
    judged, margins = assess(selection)
    progress("review")
    proposals, conflicts = propose(selection, judged.checks), selection.every_conflict()
    checks = with_tried_remedies(selection.scheme, with_conflicts(judged.checks, conflicts), proposals)
    gradings = margins.gradings(judged.checks)
    return selection.scheme, replace(
        judged, checks=tuple(checks), gradings=gradings, proposals=proposals, conflicts=conflicts
    )


def assess(selection: Selection, earlier: Earlier | None = None) -> tuple[Protection, MarginJudge]:
    """Every verdict on the devices as they are set, without the proposals and gradings that a report adds."""
    scheme, devices = selection.scheme, _with_directions(selection)
    checks, margins, damage = judge(scheme, devices, earlier)
    protection = Protection(
        locations=scheme.locations,
        devices=devices,
        settings=selection.settings,
        checks=checks,
        pairs=tuple(margins.pairs()),
        gradings={},
        zones=tuple(scheme.outlines()),
        withstands=scheme.withstands,
        bus_heat_a2s=damage.bus_heat_a2s,
        motors=scheme.motors,
        relay_entries=_entries(scheme, selection.settings, selection.devices),
        differentials=tuple(differentials(scheme, selection.devices)),
        generator_relays={each.id: name for name, own in scheme.duties.generators.items() for each in own},
        proposals=(),
        conflicts=(),
        assumptions=_assumptions(selection),
    )
    return protection, margins


def _with_directions(selection: Selection) -> Devices:
    """The devices, with each stage that has a direction marked, so that it is named as a 67."""
    devices = dict(selection.devices)
    for row in (row for row in selection.settings if row.direction):
        stages = devices[row.device].stages
        marked = (
            replace(each, directional=True) if each.function.name == row.function else each for each in stages
        )
        devices[row.device] = replace(devices[row.device], stages=tuple(marked))
    return devices


def _entries(
    scheme: ProtectionScheme, settings: Iterable[Setting], devices: Devices
) -> dict[str, tuple[Entry, ...]]:
    found: dict[str, tuple[Entry, ...]] = dict.fromkeys(devices, ())
    for setting in settings:
        location = scheme.locations[setting.device]
        function = function_named(setting.function)
        if location.relay and (inputs := location.inputs(function, scheme.criteria.instantaneous_s)):
            stage = devices[setting.device].stage(function)
            own = (
                location.relay.entries(stage, inputs)
                if stage
                else location.relay.switched_off(function.name, inputs)
            )
            found[setting.device] += tuple(own)
    return found


def _assumptions(selection: Selection) -> tuple[Assumption, ...]:
    subjects: dict[str, list[str]] = defaultdict(list)
    messages: dict[str, Message] = {}
    for name, message in _defaults(selection):
        subjects[message.code].append(name)
        messages[message.code] = message
    return tuple(Assumption(messages[code], tuple(names)) for code, names in subjects.items())


def _fuses_beyond(scheme: ProtectionScheme, name: str) -> bool:
    zones = (zone for fuse in scheme.fuses for zone in scheme.own_zones[fuse])
    return any(name in zone.must_wait and zone.in_series(name) for zone in zones)


def _defaults(selection: Selection) -> Iterator[tuple[str, Message]]:
    scheme = selection.scheme
    for name, device in selection.devices.items():
        location = scheme.locations[name]
        if location.load_a is None and not scheme.on_transformer(name):
            yield name, say("assumed.no_load")
        if isinstance(row := location.row, Device) and device.recloses and row.dead_time_s is None:
            yield name, say("assumed.dead_time", time_s=device.schedule.dead_time_s)
        yield from ((name, say(f"assumed.{caveat}")) for caveat in device.caveats())
        if location.relay and any(map(location.relay.recalls, device.stages)):
            yield name, say("assumed.relay_ranges")
        if name in scheme.duties.interface and device.auxiliary:
            yield name, say("assumed.grid_code")
        if location.kv <= LOW_VOLTAGE_KV and not device.kind.counts:
            yield name, say("assumed.tn_system")
        if device.kind.counts and _fuses_beyond(scheme, name):
            yield name, say("assumed.count_restraint")
        if device.kind.has_cts and not (row.given("ct_primary_a") or location.locked):
            yield name, say("assumed.ct")
        if isinstance(row, Device) and device.kind.has_cts and not scheme.knows_where_flat(row):
            yield name, say("assumed.flat", multiple=scheme.criteria.curve_flat_above)
    for name, element in scheme.project.element.items():
        if isinstance(element, Transformer | Transformer3) and not element.given("frequent_faults"):
            yield name, say("assumed.frequent_faults")
        if isinstance(element, Generator) and has_decay_data(element):
            if not (element.given("excitation") or element.sustained_pu):
                yield name, say("assumed.excitation")
            elif excitation_of(element) == FORCED and not element.sustained_pu:
                yield name, say("assumed.sustained", value=USUAL_SUSTAINED_PU)
        if isinstance(element, Line) and assumes_capacitance(scheme.project, element):
            yield name, say("assumed.capacitance", uf_km=scheme.criteria.cable_uf_km)
        if isinstance(element, Load) and element.kva and scheme.project.bus[element.bus].kv > LOW_VOLTAGE_KV:
            yield name, say("assumed.lumped_load")
        if isinstance(element, Motor) and (element.starter != "direct" or not element.given("starter")):
            yield name, say(f"assumed.starter.{element.starter}")
    for unit in scheme.project.distribution_transformers:
        if len(unit.phases) == 3:
            yield unit.id, say("assumed.delta_wye")
