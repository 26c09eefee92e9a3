"""Says where a line of fewer than three phases is more than sequence networks can model exactly.

They treat every line as three-phase. That is exact for a lateral which leads to nothing that feeds a fault or
draws current, since its missing phases then carry nothing.
"""

import numpy as np

from protstudy.faults.network import groups
from protstudy.faults.state import State
from protstudy.findings import Message, ScenarioName, say
from protstudy.parameters.layout import ALL_PHASES
from protstudy.project.model import Line


def lateral_notes(state: State) -> tuple[Message, ...]:
    layout, positive, zero = state.layout, state.networks().positive, state.networks().zero
    partial = layout.element_phases[positive.branches.element] != ALL_PHASES
    if not partial.any():
        return ()
    part = groups(positive.size, *positive.ends[:, ~positive.is_shunt & ~partial])
    earthing = zero.is_shunt & ~layout.is_kind(Line)[zero.branches.element]
    active = part[np.concatenate([positive.ends[0, positive.is_shunt], zero.ends[0, earthing]])]
    lines, ends = positive.branches.element[partial], part[positive.ends[:, partial]]
    # Prune the passive leaves; what is left lies in a loop or between two active parts.
    while True:
        degree = np.bincount(ends.ravel(), minlength=positive.size)
        degree[active] += 2
        kept = (degree[ends] > 1).all(axis=0)
        if kept.all():
            break
        lines, ends = lines[kept], ends[:, kept]
    names = tuple(layout.elements[index].id for index in lines)
    return (
        (
            say(
                "fault_note.inexact_laterals",
                scenario=ScenarioName(state.arrangement.name),
                lines=listed(names),
            ),
        )
        if names
        else ()
    )


def listed(names: tuple[str, ...], most: int = 12) -> tuple[str | Message, ...]:
    """Names for a sentence: the first few, and how many more."""
    if len(names) <= most + 1:
        return names
    return (*names[:most], say("fault_note.more", number=len(names) - most))
