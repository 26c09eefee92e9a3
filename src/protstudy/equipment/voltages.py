"""Surge arresters and voltage transformers, both of which depend on how a network is earthed."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from protstudy.clearing import steady_fault_s
from protstudy.coordination.results import Protection, RelayLocation
from protstudy.devices import RESIDUAL, ProtectiveDevice
from protstudy.equipment import ansi_ratings, ratings
from protstudy.equipment.backfeed import Backfeed
from protstudy.equipment.levels import Level
from protstudy.equipment.networks import galvanic_networks
from protstudy.equipment.results import Arrester, Bay, VoltageTransformer
from protstudy.findings import Message, say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Project, buses_of

EFFECTIVELY_EARTHED = 1.4  # the greatest earth-fault factor of an effectively earthed network
UC_FACTOR = 1.1
UR_OVER_UC = 1.25
ARRESTER_TOV_S = 10.0  # an arrester stands its rated voltage for this long
RELAY_VA, METERING_VA = 2.5, 5.0
_VOLTAGE_FUNCTIONS = frozenset({"25", "27/59", "32", "40", "51V", "59N", "67", "67N", "81"})


@dataclass(frozen=True)
class Earthed:
    """A network above 1 kV, its greatest earth-fault factor, and whether an earth fault on it is cleared.

    `backfed_by` names the generation that gives it that factor, by feeding a fault once the grid is off.
    """

    buses: tuple[str, ...]
    kv: float
    factor: float
    worst_bus: str
    cleared: bool
    backfed_by: tuple[str, ...] = ()


def earthing(project: Project, protection: Protection, levels: Mapping[str, Level]) -> Iterator[Earthed]:
    """Each live network above 1 kV."""
    relays: dict[str, list[tuple[RelayLocation, ProtectiveDevice]]] = defaultdict(list)
    for location in protection.locations.values():
        if (device := protection.devices[location.id]).kind.adjustable:
            relays[location.bus].append((location, device))
    for buses in galvanic_networks(project):
        kv = max(project.bus[bus].kv for bus in buses)
        factors = {bus: k for bus in buses if bus in levels and (k := levels[bus].earth_fault_factor)}
        if factors and kv > LOW_VOLTAGE_KV:
            worst = max(factors, key=lambda bus: round(factors[bus], 9))
            cleared = factors[worst] <= EFFECTIVELY_EARTHED or _clear_in_time(
                relay for bus in buses for relay in relays[bus]
            )
            yield Earthed(tuple(buses), kv, factors[worst], worst, cleared)


def with_backfeeds(network: Earthed, found: Sequence[Backfeed]) -> Iterator[Earthed]:
    """Its parts, by the worst that each bus meets. With no solid neutral a healthy phase rises by √3."""
    factor, parts = max(network.factor, math.sqrt(3)), defaultdict(list)
    feeding: dict[bool | None, dict[str, None]] = defaultdict(dict)
    worse = [each for each in found if each.unearthed or network.factor <= EFFECTIVELY_EARTHED]
    for bus in network.buses:
        own = [each for each in worse if bus in each.buses]
        lasts = any(each.unearthed and (each.time_s is None or each.time_s > ARRESTER_TOV_S) for each in own)
        cleared = network.cleared and not lasts
        key = cleared if own and (factor, cleared) != (network.factor, network.cleared) else None
        parts[key].append(bus)
        feeding[key] |= dict.fromkeys(name for each in own for name in each.generation)
    for key, buses in parts.items():
        if key is None:
            yield replace(network, buses=tuple(buses))
        else:
            yield Earthed(tuple(buses), network.kv, factor, buses[0], key, tuple(feeding[key]))


def _clear_in_time(relays: Iterable[tuple[RelayLocation, ProtectiveDevice]]) -> bool:
    """Whether some relay sees earth faults, and each that does clears its least one within the TOV time."""
    times = [
        steady_fault_s(
            replace(device, stages=tuple(device.measuring(RESIDUAL))), location.least_earth.current_a, "lg"
        )[0]
        for location, device in relays
        if location.least_earth
    ]
    return bool(times) and all(time <= ARRESTER_TOV_S for time in times)


def exposed_buses(project: Project) -> set[str]:
    """Where arresters belong: at windings, and where an overhead line meets a cable or switchgear."""
    tables = project.transformers, project.transformers3, project.generators, project.motors
    ends: dict[str, set[str]] = defaultdict(set)
    for line in project.lines:
        ends[line.kind].update(buses_of(line))
    switched = {device.bus for device in project.devices if device.traits.adjustable}
    return {
        *(bus for windings in tables for row in windings for bus in buses_of(row)),
        *(unit.bus for unit in project.distribution_transformers),
        *(ends["overhead"] & (ends["underground"] | ends["busbar"] | switched)),
    }


def specify_arrester(network: Earthed, exposed: set[str]) -> Arrester:
    um_kv = ratings.system_voltage_kv(network.kv)
    tov_kv = least_uc_kv = least_ur_kv = None
    working: tuple[Message, ...] = ()
    if um_kv:
        tov_kv = network.factor * um_kv / math.sqrt(3)
        steady_kv = UC_FACTOR * um_kv / math.sqrt(3)
        least_uc_kv = steady_kv if network.cleared else max(steady_kv, tov_kv)
        least_ur_kv = max(UR_OVER_UC * least_uc_kv, tov_kv)
        working = (
            *[say("equipment.arrester.backfed", generation=network.backfed_by)] * bool(network.backfed_by),
            say("equipment.arrester.uc", factor=UC_FACTOR, um_kv=um_kv, uc_kv=steady_kv),
            say(
                "equipment.arrester.tov", k=network.factor, um_kv=um_kv, tov_kv=tov_kv, bus=network.worst_bus
            ),
            say(
                "equipment.arrester.cleared" if network.cleared else "equipment.arrester.lasting",
                seconds=ARRESTER_TOV_S,
                uc_kv=least_uc_kv,
            ),
            say(
                "equipment.arrester.ur",
                factor=UR_OVER_UC,
                uc_kv=least_uc_kv,
                tov_kv=tov_kv,
                ur_kv=least_ur_kv,
            ),
        )
    ur_kv = ratings.next_up(ratings.ARRESTER_KV, least_ur_kv)
    return Arrester(
        kv=network.kv,
        um_kv=um_kv,
        earth_fault_factor=network.factor,
        worst_bus=network.worst_bus,
        cleared=network.cleared,
        tov_kv=tov_kv,
        least_uc_kv=least_uc_kv,
        least_ur_kv=least_ur_kv,
        uc_kv=ur_kv and ur_kv / UR_OVER_UC,
        ur_kv=ur_kv,
        discharge_ka=10.0 if network.kv <= 245 else 20.0,
        buses=tuple(bus for bus in network.buses if bus in exposed),
        working=working,
    )


def specify_vts(
    bays: Iterable[Bay], networks: Mapping[str, Earthed], frequency_hz: float, ansi: bool
) -> Iterator[VoltageTransformer]:
    """A set for each bus above 1 kV where some bay has a function that needs voltage."""
    served = defaultdict(list)
    residual: Counter[str] = Counter()
    for bay in bays:
        if bay.bus in networks and _VOLTAGE_FUNCTIONS.intersection(bay.functions):
            served[bay.bus].append(bay.device)
            residual[bay.bus] += "59N" in bay.functions or "67N" in bay.functions
        if bay.residual_bus in networks:
            served[bay.residual_bus].append(bay.device)
            residual[bay.residual_bus] += 1
    secondary_v = 110.0 if frequency_hz <= 50 else 120.0
    for bus, devices in served.items():
        network = networks[bus]
        burden_va = METERING_VA + RELAY_VA * len(devices)
        yield VoltageTransformer(
            bus=bus,
            primary_v=network.kv * 1000,
            secondary_v=secondary_v,
            residual_v=secondary_v if residual[bus] else None,
            accuracy_class=ansi_ratings.VT_CLASS if ansi else "3P",
            burden_va=burden_va,
            va=ratings.next_up(ansi_ratings.VT_VA if ansi else ratings.VT_VA, burden_va),
            voltage_factor=1.5 if network.factor <= EFFECTIVELY_EARTHED else 1.9,
            voltage_factor_s=30.0 if network.cleared else 8 * 3600.0,
            devices=tuple(devices),
        )
