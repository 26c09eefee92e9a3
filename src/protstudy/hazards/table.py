"""The one table of hazards. It drives the checks, the manual and the scope that the report prints."""

from collections.abc import Mapping
from typing import NamedTuple

from protstudy.coordination.limits import is_screened
from protstudy.coordination.results import Protection
from protstudy.equipment.networks import generators_on_a_grid
from protstudy.project.model import Project

OWN, PRIMARIES, WHERE_FOUND = "own", "primaries", "where-found"


class Hazard(NamedTuple):
    """A hazard `of` a kind of equipment, and the `check` that answers for it.

    Each one's row is its `OWN`, or else that of each of its `PRIMARIES`. A device's hazard that comes from
    its surroundings has a row `WHERE_FOUND`. `unchecked` is the reason to give when no stage made the row.
    """

    of: str
    name: str
    check: str
    row: str = OWN
    unchecked: str = "not_supplied"


HAZARDS = (
    Hazard("line", "overload", "overload"),
    Hazard("line", "overload-protection", "overload-protection"),
    Hazard("line", "conductor", "conductor-damage"),
    Hazard("cable", "screen", "screen-damage"),
    Hazard("transformer", "overload", "overload"),
    Hazard("transformer", "overload-protection", "overload-protection"),
    Hazard("transformer", "through-fault", "transformer-damage"),
    Hazard("transformer", "inrush", "inrush", PRIMARIES),
    Hazard("transformer", "secondary-earth-fault", "sensitivity", PRIMARIES),
    Hazard("power-transformer", "inside-fault", "differential"),
    Hazard("motor", "start", "motor-start", PRIMARIES),
    Hazard("motor", "stall", "motor-stall"),
    Hazard("motor", "overload-protection", "overload-protection"),
    Hazard("motor", "unbalance", "motor-unbalance"),
    Hazard("motor", "dip", "voltage-dip"),
    Hazard("generator", "infeed", "clearing", unchecked="no_decay"),
    Hazard("parallel-generator", "islanding", "islanding", unchecked="no_interface"),
    Hazard("parallel-generator", "reclosing", "reclosing", unchecked="no_interface"),
    Hazard("interrupter", "load", "load", unchecked="no_phase_stage"),
    Hazard("interrupter", "cold-load", "cold-load", WHERE_FOUND),
    Hazard("interrupter", "own-inrush", "inrush", WHERE_FOUND),
    Hazard("interrupter", "own-start", "motor-start", WHERE_FOUND),
    Hazard("interrupter", "sensitivity", "sensitivity"),
    Hazard("interrupter", "backup", "backup-sensitivity", WHERE_FOUND),
    Hazard("interrupter", "margin", "margin", WHERE_FOUND),
    Hazard("interrupter", "overreach", "overreach", WHERE_FOUND),
    Hazard("interrupter", "breaking", "breaking"),
    Hazard("interrupter", "disconnection", "disconnection", WHERE_FOUND),
    Hazard("breaker", "short-time", "short-time", WHERE_FOUND),
    Hazard("switching-device", "making", "making"),
    Hazard("adjustable-device", "range", "setting-range", unchecked="no_range"),
    Hazard("adjustable-device", "reclosure", "reclosing", WHERE_FOUND),
    Hazard("relay", "ct-rating", "ct-rating"),
    Hazard("relay", "ct-saturation", "ct-saturation", unchecked="no_ct"),
    Hazard("fuse", "saving", "fuse-saving", WHERE_FOUND),
    Hazard("sectionalizer", "counting", "sectionalizer"),
    Hazard("bus", "arc-flash", "arc-flash", WHERE_FOUND),
    Hazard("zone", "uncleared", "coverage", WHERE_FOUND),
)


def members(project: Project, protection: Protection) -> Mapping[str, list[str]]:
    """The ids of each kind of equipment. Zones have none, and stand for themselves."""
    power = [row.id for table in (project.transformers, project.transformers3) for row in table]
    generators = [row.id for row in project.generators]
    kinds = {name: device.kind for name, device in protection.devices.items()}
    return {
        "bus": [row.id for row in project.buses],
        "line": [row.id for row in project.lines],
        "cable": [row.id for row in project.lines if is_screened(project, row)],
        "transformer": power + [row.id for row in project.distribution_transformers],
        "power-transformer": power,
        "motor": [row.id for row in project.motors],
        "generator": generators,
        "parallel-generator": generators_on_a_grid(project),
        "interrupter": [name for name, kind in kinds.items() if not kind.counts],
        "switching-device": [name for name, kind in kinds.items() if not kind.melts],
        "adjustable-device": [name for name, kind in kinds.items() if kind.adjustable],
        "relay": [name for name, kind in kinds.items() if kind.has_cts],
        "breaker": [name for name, kind in kinds.items() if kind.has_trip_unit],
        "fuse": [name for name, kind in kinds.items() if kind.melts],
        "sectionalizer": [name for name, kind in kinds.items() if kind.counts],
        "zone": [zone.scenario for zone in protection.zones],
    }
