"""The outcome of the optimisation: a pickup and a dial for each stage, and the margins that it gave up."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from protstudy.devices import Devices, Function, Measurand, Stage
from protstudy.findings import Message
from protstudy.selection.constraints.bounds import Bound, bound
from protstudy.selection.loops.conflicts import Impasse
from protstudy.selection.loops.problem import LoopProblem
from protstudy.selection.loops.requirements import MARGINS
from protstudy.selection.loops.search import FIRST_MOVE, LATER_MOVE, Search
from protstudy.selection.loops.stages import FreeStage
from protstudy.topology import searches

MOST_IMPASSES = 4
AMONG_WORST = 0.7  # of the greatest excess. Once those are given up, the others may hold after all


class PlannedStage(NamedTuple):
    """`pickup` tells why it has its pickup, which may not pass `ceiling`.

    It gives up no margin for the elements that are `beyond_saving`.
    """

    stage: Stage
    pickup: Bound
    ceiling: Bound
    beyond_saving: Collection[str]


@dataclass(frozen=True)
class LoopPlan:
    """`devices` has every relay that took part, and `stages` those of them that wait for one another.

    `given_up` has, by upstream device and primary, the quantities on which that device does not wait.
    """

    devices: Devices = field(default_factory=dict)
    stages: Mapping[str, Mapping[Function, PlannedStage]] = field(default_factory=dict)
    given_up: Mapping[tuple[str, str], list[Measurand]] = field(default_factory=dict)
    impasses: tuple[Impasse, ...] = ()

    def conflicts(self) -> Iterator[Message]:
        for impasse in self.impasses:
            yield from impasse.explained(self.given_up)


def optimised(problem: LoopProblem) -> LoopPlan:
    """Pickups and dials together, and then the dials alone, with the pickups on their steps."""
    first = Search(problem)
    impasses = _without_impasses(first, FIRST_MOVE)
    first.round_pickups()
    search = Search(problem.with_pickups_of(first.settings, first.out_of_reach()), first.given_up)
    impasses += _without_impasses(search, LATER_MOVE)
    search.round_dials()
    free, devices = problem.free.each, search.problem.devices_at(search.settings)
    requirements = {*problem.requirements.numbers, *search.problem.requirements.numbers}
    waits = sorted({(free[each.stage].device, each.other) for each in requirements if each.kind in MARGINS})
    in_loops = {name for loop in searches.loops(waits) for name, _ in loop}
    stages: dict[str, dict[Function, PlannedStage]] = defaultdict(dict)
    for each in (each for each in free if each.device in in_loops):
        function = each.stage.function
        stages[each.device][function] = _planned(
            each, devices[each.device].stages_of(function)[0], search.problem.beyond_saving[each.device]
        )
    given_up: dict[tuple[str, str], list[Measurand]] = defaultdict(list)
    for own in sorted(search.failing()):
        if (each := free[own.stage]).device in in_loops:
            given_up[each.device, own.other].append(each.stage.measures)
    return LoopPlan(
        {each.device: devices[each.device] for each in free}, dict(stages), dict(given_up), tuple(impasses)
    )


def _without_impasses(search: Search, first_move: float) -> list[Impasse]:
    """Where not all margins can hold, it gives up the few that fail at best, and goes on for the rest."""
    found: list[Impasse] = []
    while (failing := search.descend(LATER_MOVE if found else first_move)).any() and len(
        found
    ) < MOST_IMPASSES:
        worst = search.excess >= AMONG_WORST * search.excess[failing].max() * (len(found) < MOST_IMPASSES - 2)
        found.append(Impasse(search.branch(), failing, failing & worst))
        search.kept &= ~(failing & worst)
    return found


def _planned(free: FreeStage, stage: Stage, beyond_saving: Collection[str]) -> PlannedStage:
    values = {"least_a": free.floor.value, "low": free.floor.reason, "most_a": free.greatest_a}
    why = bound(
        stage.pickup_a, "loop", "pickup_loop", pickup_a=stage.pickup_a, high=free.ceiling.reason, **values
    )
    return PlannedStage(stage, why, free.ceiling, beyond_saving)
