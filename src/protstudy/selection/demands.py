"""What holds a device back: the currents that it must carry, for given times, without operating."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from protstudy.coordination.clearing import Clearing, Race, spacing, sure
from protstudy.coordination.results import describe
from protstudy.coordination.samples import SPACING, Indices, Mask
from protstudy.devices import Array
from protstudy.findings import Message, say
from protstudy.selection.choice import Bound

FIRM_S = 20.0  # no primary that takes longer is worth waiting for at the cost of all else

Explain = Callable[[int, int], Bound]
"""From a column of its own and the quantity (0 phase, 1 earth), the rule behind a demand."""


@dataclass(frozen=True, eq=False)
class Demands:
    """A column for each demand: `currents_a[quantity, spell, column]` for `duration_s[spell, column]`.

    A demand is `firm` unless it comes from a fault through a resistance or one that its primary barely sees.
    `origin[column]` is its place among `sources`, and its column there.
    """

    currents_a: Array
    duration_s: Array
    firm: Mask
    origin: Indices
    sources: Sequence[Explain]

    def __len__(self) -> int:
        return len(self.firm)

    def only(self, mask: Mask) -> "Demands":
        kept = (self.currents_a[:, :, mask], self.duration_s[:, mask], self.firm[mask], self.origin[mask])
        return Demands(*kept, self.sources)

    def above(self, quantity: int, current_a: float) -> "Demands":
        return self.only((self.currents_a[quantity] * SPACING >= current_a).any(axis=0))

    def travel(self, time: Callable[[Array], Array], quantity: int, knees_a: Iterable[float] = ()) -> Array:
        """How much of its time a curve uses up on each demand. Above 1 it operates too soon.

        The demands are samples of a continuous range, so the one just short of a knee stands for the knee.
        """
        currents_a = self.currents_a[quantity]
        for knee_a in knees_a:
            if currents_a.max(initial=0) > knee_a:
                currents_a = np.where(
                    (currents_a < knee_a) & (currents_a * SPACING > knee_a), knee_a, currents_a
                )
        return (self.duration_s / np.fmin(time(currents_a), np.inf)).sum(axis=0)

    def explain(self, column: int, quantity: int, value: float) -> Bound:
        source, own = self.origin[column]
        return replace(self.sources[source](int(own), quantity), value=value)


def merge(parts: Sequence[Demands]) -> Demands:
    sizes = np.cumsum([0, *map(len, parts)])
    spells = max((len(part.duration_s) for part in parts), default=1)
    currents_a, duration_s = np.zeros((2, spells, sizes[-1])), np.zeros((spells, sizes[-1]))
    firm, origin = np.zeros(sizes[-1], dtype=bool), np.zeros((sizes[-1], 2), dtype=np.intp)
    sources: list[Explain] = []
    for part, start, end in zip(parts, sizes, sizes[1:], strict=False):
        currents_a[:, : len(part.duration_s), start:end] = part.currents_a
        duration_s[: len(part.duration_s), start:end] = part.duration_s
        firm[start:end] = part.firm
        origin[start:end] = part.origin
        origin[start:end, 0] += len(sources)
        sources.extend(part.sources)
    return Demands(currents_a, duration_s, firm, origin, sources)


def _single(currents_a: Array, duration_s: Array, firm: Mask, columns: Indices, explain: Explain) -> Demands:
    origin = np.zeros((len(columns), 2), dtype=np.intp)
    origin[:, 1] = columns
    return Demands(currents_a, duration_s, firm, origin, [explain])


def withstand(current_a: float, time_s: float, rule: str, reason: Message, earth: bool = False) -> Demands:
    """One current, such as an inrush, that the phase functions, and perhaps the earth ones, must carry."""
    bound, once = Bound(0.0, rule, reason), np.zeros(1, dtype=np.intp)
    return _single(
        np.array([[[current_a]], [[current_a * earth]]]),
        np.array([[time_s]]),
        once == 0,
        once,
        lambda *_: bound,
    )


def firm_points(clearing: Clearing, race: Race) -> Mask:
    primary = clearing.primaries[race.primary]
    bolted = clearing.points.of(clearing.zone.samples.ohm)[race.columns] == 0
    return (
        bolted
        & (race.trip_s <= FIRM_S)
        & sure(primary, *race.currents(race.primary), clearing.criteria.sensitivity)
    )


def waiting(clearing: Clearing, race: Race, firm: Mask, name: str, kind: str) -> Demands:
    """What a race asks of one rival of this kind."""
    primary = clearing.primaries[race.primary]
    margin_s, ratio = spacing(kind, primary, clearing.criteria)
    until_s = race.trip_s + margin_s if ratio is None else ratio * (race.trip_s + primary.opening_s)
    spells = np.array([*race.history(name), (*race.currents(name), until_s - race.start_s)])
    columns = np.flatnonzero(np.isfinite(until_s))
    if len(columns) < len(until_s):
        spells, firm = spells[:, :, columns], firm[columns]
    explain = partial(_explain_race, clearing, race, name, until_s)
    return _single(spells[:, :2].swapaxes(0, 1), spells[:, 2], firm, columns, explain)


def _explain_race(
    clearing: Clearing, race: Race, name: str, until_s: Array, column: int, quantity: int
) -> Bound:
    fault = clearing.fault(int(race.columns[column]), race.opened)
    reason = say(
        "setting.margin",
        other=race.primary,
        other_s=float(race.trip_s[column]),
        wait_s=float(until_s[column]),
        current_a=float(race.currents(name)[quantity][column]),
        fault=describe(fault),
    )
    return Bound(0.0, f"margin:{race.primary}", reason, fault.scenario)
