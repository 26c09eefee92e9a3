"""The sequence of operation of one fault, and of those that a report shows."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial

from protstudy.clearing import Simulation
from protstudy.coordination.results import Protection
from protstudy.faults import OPEN_FAULTS, FaultError
from protstudy.findings import Message, say
from protstudy.operation.events import events_of
from protstudy.operation.examples import worth_showing
from protstudy.operation.fault import Network, PermanentFault
from protstudy.operation.results import Event, Operation
from protstudy.project.model import Project

_MOST_BUSES_NAMED = 8


def operate(
    project: Project,
    protection: Protection,
    kind: str,
    at: str,
    scenario: str | None = None,
    case: str = "max",
    ohm: float = 0.0,
    failing: Iterable[str] = (),
) -> Operation:
    """What the devices do about a permanent fault, with those in `failing` stuck closed.

    The arguments are those of `protstudy.fault`, and so is the `FaultError` for a wrong one. `at` may also be
    `UNIT@hv` or `UNIT@lv`, beyond the fuse of a distribution transformer.
    """
    stuck = (failing,) if isinstance(failing, str) else tuple(failing)
    for name in stuck:
        if name not in protection.devices:
            raise FaultError(say("operation.unknown-device", device=str(name)))
    return follow(PermanentFault(Network(project, scenario, case), kind, at, ohm), protection, stuck)


def with_backup(project: Project, protection: Protection, operation: Operation) -> Operation:
    """The same operation with its `backup`: what happens if the first device fails too."""
    ref = operation.fault
    fault = PermanentFault(Network(project, ref.scenario, ref.case), ref.fault, ref.at, ref.ohm)
    return _backed_up(fault, protection, operation)


def governing(project: Project, protection: Protection) -> Iterator[Operation]:
    """A few telling faults and the project's `details`, each with `why` and `backup`."""
    network = cache(partial(Network, project))
    for detail, why in worth_showing(project, protection).items():
        try:
            fault = PermanentFault(network(detail.scenario, detail.case), detail.fault, detail.at, detail.ohm)
        except FaultError:
            if why.code == "operation.why.asked":
                raise
            continue  # a place picked from the zones may be an infinite bus, or have lost a phase
        yield replace(_backed_up(fault, protection, follow(fault, protection, ())), why=why)


def _backed_up(fault: PermanentFault, protection: Protection, operation: Operation) -> Operation:
    """The device that fails is the first that had to open, or else the first to act at all."""
    acted = [event.device for event in operation.events if event.device not in operation.failing]
    needed = fault.isolators(operation.failing)
    first = next(iter([name for name in operation.opened if name in needed] or acted), None)
    backup = follow(fault, protection, (*operation.failing, first)) if first else None
    return replace(operation, backup=backup)


def follow(fault: PermanentFault, protection: Protection, failing: tuple[str, ...] = ()) -> Operation:
    devices = {name: device.whole for name, device in protection.devices.items()}
    simulation = Simulation(
        devices, fault.readings, failing=failing, earliest=True, unsupplied=fault.unsupplied
    )
    opened = tuple(simulation.left_open)
    left, needed = fault.readings(frozenset(opened)), fault.isolators(failing)
    outcome = "uncleared" if left else "cleared" if opened else "no-current"
    outcome = "unknown" if simulation.unknown else outcome
    stops_s = (float(action.time_s[0]) for action in simulation.actions if fault.readings(action.opened))
    events = tuple(events_of(simulation.actions, devices, fault.readings))
    needed = {*needed, *_by_design(events, protection)}
    operation = Operation(
        fault=fault.ref,
        failing=failing,
        events=events,
        outcome=outcome,
        cleared_s=max(stops_s) if outcome == "cleared" else None,
        fault_s=sum(float(each.duration_s[0]) for each in simulation.intervals)
        if outcome == "cleared"
        else None,
        opened=opened,
        dead_buses=tuple(sorted(fault.topology.buses_lost(opened), key=fault.topology.bus_node.__getitem__)),
        healthy=tuple(name for name in opened if name not in needed),
    )
    verdict = _verdict(
        operation, simulation.unknown, left.by_epoch()[-1].total_a[0] if left else 0.0, fault.live(opened)
    )
    return replace(operation, summary=(*verdict, *_aftermath(operation)))


def _by_design(events: Iterable[Event], protection: Protection) -> set[str]:
    """The devices that opened to take generation off, or with the other side of a transformer."""
    auxiliary = {
        (name, each.function.name) for name, device in protection.devices.items() for each in device.auxiliary
    }
    return {event.device for event in events if (event.device, event.function) in auxiliary}


def _verdict(operation: Operation, unknown: Collection[str], left_a: float, live: bool) -> Iterator[Message]:
    broken = operation.fault.fault in OPEN_FAULTS
    if operation.failing:
        yield say("operation.summary.failing", devices=operation.failing)
    if operation.outcome == "unknown":
        yield say("operation.summary.unknown", device=min(unknown))
    elif operation.outcome == "cleared":
        yield say("operation.summary.cleared", cleared_s=operation.cleared_s, devices=operation.opened)
        if any(event.kind == "reclose" for event in operation.events):
            yield say("operation.summary.reclosed", fault_s=operation.fault_s)
        if live and not broken:
            yield say("operation.summary.energised")
    elif not live:
        yield say("operation.summary.no-supply")
    elif broken:
        yield say("operation.summary.open-stays")
    elif operation.outcome == "uncleared":
        yield say("operation.summary.uncleared", fault_a=left_a)
    else:
        yield say("operation.summary.no-current")


def _aftermath(operation: Operation) -> Iterator[Message]:
    if operation.healthy:
        yield say("operation.summary.healthy", devices=operation.healthy, count=len(operation.healthy))
    count = len(operation.dead_buses)
    if count > _MOST_BUSES_NAMED:
        yield say("operation.summary.many-dead", count=count)
    elif count:
        yield say("operation.summary.dead", buses=operation.dead_buses, count=count)
    elif operation.outcome == "cleared":
        yield say("operation.summary.none-dead")
