"""Compares an imported project's fault levels with those that its own tool calculates."""

import math
import tempfile
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from protstudy import starter
from protstudy.faults.errors import FaultError
from protstudy.faults.levels import BusLevels
from protstudy.faults.solver import Solver
from protstudy.findings import Message, say
from protstudy.project import Project, ProjectError, load
from protstudy.project.draft import Draft
from protstudy.project.import_checks import agreements, difference_pct
from protstudy.project.model import ImportCheck, buses_of

Currents = Mapping[str, Sequence[float]]
"""By bus, the tool's kA on each phase that the fault can take."""

FAULTS = ("3ph", "lg")
SAMPLE = 3000


class NotCalculated(Exception):
    """The tool could not calculate, and says why."""


@dataclass(frozen=True)
class Imported:
    """A draft, and its `tool`'s way to `solve` a fault at any of the model's `buses` or the `lost` ones.

    The tool counts inverters in the faults of `with_inverters`, and motors in all faults or in none.
    """

    draft: Draft
    tool: str
    solve: Callable[[str, Collection[str]], Currents]
    buses: tuple[str, ...]
    lost: tuple[str, ...] = ()
    with_inverters: tuple[str, ...] = ()
    with_motors: bool = True


def compared(model: Imported) -> Draft:
    """The draft with its table of `import_checks`, which every later study reads."""
    try:
        project = as_project(model.draft)
        levels = own_levels(project, model)
        buses = [*sample(project, levels), *_spread(model.lost, SAMPLE // 10)]
    except (ProjectError, FaultError):  # which the validation of the new project reports in full
        levels, buses = pd.DataFrame(columns=["bus", "fault", "ik_ka"]), []
    rows: list[dict[str, Any]] = []
    said: list[Message] = []
    for fault in FAULTS:
        try:
            theirs, why = model.solve(fault, buses) if buses else {}, []
        except NotCalculated as error:
            reason = " ".join(str(error).split())
            theirs, why = {}, [say("input.import.tool_says", tool=model.tool, reason=reason)]
        own = list(_rows(model, fault, buses, levels, theirs))
        rows += own
        said += [*(each.summary for each in agreements([ImportCheck(**row) for row in own])), *why]
    return replace(model.draft, tables=model.draft.tables | {"import_checks": rows}, compared=said)


def as_project(draft: Draft) -> Project:
    """Through its files, so that what is compared is what will be studied."""
    with tempfile.TemporaryDirectory() as scratch:
        starter.create(Path(scratch), starter.draft_files(draft, None, xlsx=False))
        return load(scratch)


def own_levels(project: Project, model: Imported) -> pd.DataFrame:
    """The greatest fault levels at the model's own buses, with what the tool counts in them."""
    state = Solver(project if model.with_motors else replace(project, motors=())).state
    levels = BusLevels(replace(state, with_inverters=False)).faults()
    if model.with_inverters and project.inverters:
        levels = levels.mask(levels["fault"].isin(model.with_inverters), BusLevels(state).faults())
    return levels[levels["bus"].isin(model.buses)]


def sample(project: Project, levels: pd.DataFrame) -> list[str]:
    """Every bus of a small network. Of a large one: the weakest and the strongest at each voltage, then the
    transformers' buses and the ends of the lines, then others. Each group is spread over its fault levels.
    """
    ranked = levels.groupby("bus", sort=False).agg(kv=("kv", "first"), ka=("ik_ka", "max"))
    ranked = ranked.round(9).sort_values(["kv", "ka"], kind="stable")
    live = ranked[ranked["ka"] > 0].groupby("kv")
    ends = pd.Series([bus for line in project.lines for bus in buses_of(line)], dtype=object).value_counts()
    windings = [
        bus for units in (project.transformers, project.transformers3) for u in units for bus in buses_of(u)
    ]
    chosen = dict.fromkeys([*live.head(1).index, *live.tail(1).index])
    for group in (windings, ends.index[ends == 1]):
        chosen |= dict.fromkeys(_spread(list(ranked.index[ranked.index.isin(group)]), SAMPLE // 3))
    chosen |= dict.fromkeys(_spread([bus for bus in ranked.index if bus not in chosen], SAMPLE - len(chosen)))
    return [bus.id for bus in project.buses if bus.id in chosen]


def _spread(names: Sequence[str], most: int) -> list[str]:
    """So many at even steps, from the first to the last."""
    steps = np.linspace(0, len(names) - 1, max(0, min(most, len(names))))
    return [names[index] for index in steps.round().astype(int)]


def _rows(
    model: Imported, fault: str, buses: Sequence[str], levels: pd.DataFrame, theirs: Currents
) -> Iterator[dict[str, Any]]:
    """A row for each bus, with the tool's phase that is furthest from us. With none, one that is blank."""
    ours, none = levels[levels["fault"] == fault].set_index("bus")["ik_ka"].to_dict(), True
    for bus in buses:
        own_ka = ours.get(bus, 0.0)
        known = [ka for ka in theirs.get(bus, ()) if math.isfinite(ka)]
        if own_ka or (bus in ours and known) or any(difference_pct(own_ka, ka) for ka in known):
            tool_ka = max(known, key=lambda ka: abs(difference_pct(own_ka, ka)), default=None)
            rounded = {
                "tool_ka": None if tool_ka is None else round(tool_ka, 6),
                "imported_ka": round(own_ka, 6),
            }
            yield {"id": bus, "fault": fault, "tool": model.tool, **rounded}
            none = False
    if none:
        yield {"id": next(iter(model.buses), "-"), "fault": fault, "tool": model.tool}
