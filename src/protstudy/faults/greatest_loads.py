"""The greatest load through each terminal, over every scenario."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from protstudy.faults.loads import load_currents
from protstudy.parameters.layout import Terminal
from protstudy.project.model import Project

_NEGLIGIBLE_A = 0.01


def greatest_loads(project: Project, terminals: Sequence[Terminal]) -> Iterator[dict[str, Any]]:
    """Each one's load fields in any scenario, with generation idle, at its rating, and exporting it all."""
    if not terminals:
        return
    generates = bool(project.generators or project.inverters)
    modes = ((False, True), (True, True), (True, False))[: 1 + 2 * generates]
    states = list(itertools.product(project.options.scenarios, modes))
    phasors = np.array(
        [
            load_currents(project, s.name, terminals, generating=on, drawing=drawing)
            for s, (on, drawing) in states
        ]
    )
    for currents in phasors.transpose(2, 0, 1):
        magnitudes = np.abs(currents).round(9)
        state = int(magnitudes.max(axis=1).argmax())
        greatest_a = float(magnitudes.max())
        yield {
            "load_a": greatest_a if greatest_a > _NEGLIGIBLE_A else None,
            "load_scenario": states[state][0].name,
            "load_phases_a": tuple(magnitudes[state].tolist()),
            "unbalance_a": round(float(np.abs(currents.sum(axis=1)).max()), 6),
        }
