"""How each relay looks: its network's earthing, and the characteristics of its directional stages."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from protstudy.devices import PHASE, RESIDUAL, TIME_OVERCURRENT, Measurand
from protstudy.devices.direction import COSINE, SECTOR, SINE, USUAL_ANGLE_DEG, Characteristic
from protstudy.devices.measurands import FORWARD
from protstudy.faults import Solver
from protstudy.faults.direction import ISOLATED, RESISTOR, RESONANT, SOLID, earthing_of
from protstudy.project.model import GivenSetting, Project

_BY_EARTHING = {
    ISOLATED: Characteristic(USUAL_ANGLE_DEG[SINE], SINE),
    RESONANT: Characteristic(USUAL_ANGLE_DEG[COSINE], COSINE),
    RESISTOR: Characteristic(0.0, SECTOR),
    SOLID: Characteristic(),
}


class Looking(NamedTuple):
    """The characteristics of a relay's 51 and 51N, which its other stages follow, if `directed`."""

    phase: Characteristic
    earth: Characteristic
    directed: tuple[bool, bool]

    def of(self, measurand: Measurand) -> Characteristic:
        return self.earth if measurand.earth else self.phase

    def directs(self, measurand: Measurand) -> bool:
        return self.directed[measurand.earth]


@lru_cache(maxsize=2)
def earthings(project: Project) -> Mapping[str, str]:
    """How each bus is earthed, in the first scenario in which it is live."""
    found: dict[str, str] = {}
    for scenario in project.options.scenarios:
        state = Solver(project, scenario.name).state
        nodes = state.phases[: len(project.buses)].nonzero()[0]
        found = (
            dict(zip((project.buses[node].id for node in nodes), earthing_of(state, nodes), strict=True))
            | found
        )
    return found


def characteristic_of(row: GivenSetting | None, usual: Characteristic) -> Characteristic:
    if row is None:
        return usual
    if row.polarisation not in (None, usual.polarisation):
        usual = Characteristic(USUAL_ANGLE_DEG[row.polarisation or SECTOR], row.polarisation or SECTOR)
    return usual if row.angle_deg is None else usual._replace(angle_deg=row.angle_deg)


@lru_cache(maxsize=2)
def looking(project: Project) -> Mapping[str, Looking]:
    """For the devices that have any direction. A relay keeps its characteristic in every scenario."""
    rows, found = {(row.device, row.function): row for row in project.settings}, {}
    directed = {row.device for row in project.settings if row.direction}
    for device in (each for each in project.devices if each.directional or each.id in directed):
        phase, earth = (rows.get((device.id, TIME_OVERCURRENT[each].name)) for each in (PHASE, RESIDUAL))
        usual = _BY_EARTHING[earthings(project).get(device.bus, SOLID)]
        by_phase, by_earth = (
            device.directional or bool(row and row.direction == FORWARD) for row in (phase, earth)
        )
        found[device.id] = Looking(
            characteristic_of(phase, Characteristic()), characteristic_of(earth, usual), (by_phase, by_earth)
        )
    return found
