"""The sequence of operation of one fault, and of those that a report shows."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from protstudy.coordination.results import FaultRef, Protection
from protstudy.faults import OPEN_FAULTS, FaultError, FaultResult, Solver
from protstudy.findings import Message, say
from protstudy.operation.examples import worth_showing
from protstudy.operation.flows import Flows
from protstudy.operation.results import Operation
from protstudy.operation.sequence import Sequence
from protstudy.operation.topology import Topology
from protstudy.project.model import Device, Project, buses_of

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

    The arguments are those of `protstudy.fault`, and so is the `FaultError` for a wrong one.
    """
    stuck = (failing,) if isinstance(failing, str) else tuple(failing)
    for name in stuck:
        if name not in protection.devices:
            raise FaultError(say("operation.unknown-device", device=str(name)))
    return _Network(project, protection, scenario, case).fault(kind, at, ohm).follow(stuck)


def with_backup(project: Project, protection: Protection, operation: Operation) -> Operation:
    """The same operation with its `backup`: what happens if the first device fails too."""
    ref = operation.fault
    fault = _Network(project, protection, ref.scenario, ref.case).fault(ref.fault, ref.at, ref.ohm)
    return fault.backed_up(operation)


def governing(project: Project, protection: Protection) -> tuple[Operation, ...]:
    """A few telling faults and the project's `details`, each with `why` and `backup`."""
    networks: dict[tuple[str | None, str], _Network] = {}
    operations = []
    for detail, why in worth_showing(project, protection).items():
        key = detail.scenario, detail.case
        if key not in networks:
            networks[key] = _Network(project, protection, *key)
        try:
            fault = networks[key].fault(detail.fault, detail.at, detail.ohm)
        except FaultError:
            if why.code == "operation.why.asked":
                raise
            continue  # a place picked from the zones may be an infinite bus, or have lost a phase
        operations.append(replace(fault.backed_up(fault.follow(())), why=why))
    return tuple(operations)


class _Network:
    """One scenario and case with its devices. Distribution transformers' fuses lie outside it."""

    def __init__(self, project: Project, protection: Protection, scenario: str | None, case: str) -> None:
        self.project, self.devices = project, protection.devices
        self.solver = Solver(project, scenario, case)
        arrangement = next(each for each in project.options.scenarios if each.name == self.solver.scenario)
        self.sites = [site for site in protection.sites.values() if isinstance(site.row, Device)]
        self.topology = Topology(project, arrangement, self.sites)

    def fault(self, kind: str, at: str, ohm: float) -> "_Fault":
        return _Fault(self, self.solver.fault(kind, at, ohm))


class _Fault:
    def __init__(self, network: _Network, result: FaultResult) -> None:
        self._network, self._topology = network, network.topology
        self._flows = Flows(network.solver, result, network.sites, network.topology)
        location = result.location
        bus = (
            location.bus
            or buses_of(network.project.element[location.element])[(location.fraction or 0) > 0.5]
        )
        self._ref = FaultRef(result.scenario, result.case, result.kind, result.at, bus, result.ohm)

    def follow(self, failing: tuple[str, ...]) -> Operation:
        sequence = Sequence(self._network.devices, self._flows, failing).run()
        opened = tuple(sequence.opened)
        lost = self._topology.live(frozenset()) - self._topology.live(frozenset(opened))
        needed = self._topology.isolators(self._flows.node, failing) if opened else set()
        outcome = _outcome(sequence)
        operation = Operation(
            fault=self._ref,
            failing=failing,
            events=tuple(sequence.events),
            outcome=outcome,
            cleared_s=sequence.stopped_s if outcome == "cleared" else None,
            fault_s=sequence.fault_s if outcome == "cleared" else None,
            opened=opened,
            dead_buses=tuple(bus for bus in self._network.project.bus if ("bus", bus) in lost),
            healthy=tuple(name for name in opened if name not in needed),
            summary=(),
        )
        live = self._flows.node in self._topology.live(frozenset(opened))
        return replace(operation, summary=(*_verdict(operation, sequence, live), *_aftermath(operation)))

    def backed_up(self, operation: Operation) -> Operation:
        """The device that fails is the first that had to open, or else the first to act at all."""
        acted = [event.device for event in operation.events if event.device not in operation.failing]
        needed = [name for name in operation.opened if name not in operation.healthy]
        first = next(iter(needed or acted), None)
        return replace(operation, backup=self.follow((*operation.failing, first)) if first else None)


def _outcome(sequence: Sequence) -> str:
    if sequence.unknown:
        return "unknown"
    if sequence.flow.fault_a:
        return "uncleared"
    return "cleared" if sequence.opened else "no-current"


def _verdict(operation: Operation, sequence: Sequence, live: bool) -> Iterator[Message]:
    broken = operation.fault.fault in OPEN_FAULTS
    if operation.failing:
        yield say("operation.summary.failing", devices=operation.failing)
    if operation.outcome == "unknown":
        yield say("operation.summary.unknown", device=sequence.unknown)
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
        yield say("operation.summary.uncleared", fault_a=sequence.flow.fault_a)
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
