"""What the arc-flash checks leave unsaid: what an energy rests on, and the energies that none judges."""

from collections.abc import Iterable, Iterator
from typing import Any

from protstudy.arc_flash import Arc, BusArcFlash
from protstudy.arc_flash.nfpa70e import stated_cal_cm2
from protstudy.arc_flash.results import UNKNOWN
from protstudy.arc_flash.verdicts import failing
from protstudy.report.writer import Writer
from protstudy.verdicts import NOT_CHECKED, PASS

MOST_NAMES = 6


def unconfirmed_excess(writer: Writer) -> list[BusArcFlash]:
    """The buses that are not checked, and whose figure exceeds the limit all the same."""
    study, limit = writer.study.arc_flash, writer.options.criteria.arc_limit_cal_cm2
    unchecked = (study.buses[c.subject] for c in study.checks if c.verdict == NOT_CHECKED) if study else ()
    return [bus for bus in unchecked if bus.worst and bus.worst.energy_cal_cm2 > limit]


def arc_reservations(writer: Writer) -> Iterator[tuple[str, dict[str, Any], bool]]:
    """The key of each, its values, and whether it is a minor one."""
    study, criteria = writer.study.arc_flash, writer.options.criteria
    if not study:
        return

    def with_energy(name: str, arcs: Iterable[Arc]) -> str:
        energy = stated_cal_cm2(max(arc.energy_cal_cm2 for arc in arcs))
        return writer.text("reservation.arc_energy", name=name, energy=energy)

    buses = study.buses.values()
    passing = [study.buses[check.subject] for check in study.checks if check.verdict == PASS]
    found = {
        "arc_excess": [with_energy(bus.bus, bus.arcs) for bus in unconfirmed_excess(writer)],
        "arc_proposed": [with_energy(bus.bus, bus.proposed) for bus in buses if bus.proposed],
        "arc_isolated": [
            with_energy(main, arcs)
            for bus in buses
            for main, arcs in bus.labelled.items()
            if main and (failing(arcs, criteria) or any(arc.outcome == UNKNOWN for arc in arcs))
        ],
        "arc_cut": [bus.bus for bus in passing if any(arc.cut for arc in bus.arcs)],
        "arc_stepping": [bus.bus for bus in buses if bus.stepping],
        "arc_assumed": [bus.bus for bus in buses if bus.arcs and bus.model.box.assumed],
        "arc_adjoining": [name for bus in passing for name in bus.adjoining],
    }
    for key, names in found.items():
        if names:
            values = {"names": writer.listed(names, MOST_NAMES), "time_s": criteria.arc_exposure_s}
            yield key, values, key == "arc_adjoining"
