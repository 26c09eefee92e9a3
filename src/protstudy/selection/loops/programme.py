"""One linear programme: the problem linearised at some settings, and solved by HiGHS."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from protstudy.clearing import Indices, Mask
from protstudy.devices import Array
from protstudy.selection.loops.inequalities import Inequalities
from protstudy.selection.loops.stages import FreeStages, Settings

BINDING = 0.01
MOST_NODES = 20  # of the search among whole steps, which a limit of time would make differ between runs


class Step(NamedTuple):
    """A `change` of the settings. The prices tell how much each requirement and each bound holds it back."""

    change: Settings
    requirement_prices: Array
    least_prices: Settings
    greatest_prices: Settings


def slopes_by_setting(constraints: Inequalities, slopes: Array, stages: int) -> Any:
    """Constraints × (every pickup, then every dial). `stages` counts the columns of `Settings`."""
    columns = constraints.stages % stages + stages * np.arange(2)[:, None, None]
    rows = np.broadcast_to(np.arange(slopes.shape[-1]), slopes.shape)
    kept = np.abs(slopes) > 1e-7
    return sparse.csr_array((slopes[kept], (rows[kept], columns[kept])), (slopes.shape[-1], 2 * stages))


class Programme:
    """A requirement that binds or fails may be broken at a price, so that there is always a solution."""

    def __init__(self, free: FreeStages, constraints: Sequence[Inequalities], settings: Settings) -> None:
        self._shape = settings.shape
        excess, slopes = [np.empty(0)], [sparse.csr_array((0, settings.size))]
        for part in constraints:
            own, own_slopes = part.linearised(free, settings)
            excess.append(own)
            slopes.append(slopes_by_setting(part, own_slopes, settings.shape[1]))
        self._excess, self._slopes = np.concatenate(excess), sparse.vstack(slopes, format="csr")
        self._requirement: Indices = np.concatenate(
            [np.empty(0, np.intp), *(p.requirement for p in constraints)]
        )

    def solved(
        self, cost: Settings, prices: Array, least: Settings, greatest: Settings, either: Mask | None = None
    ) -> Step:
        """For a change from `least` to `greatest`. Where `either` is set, it is the one or the other."""
        from scipy.optimize import linprog  # slow to load, and a radial network never needs it

        span = (greatest - least).ravel()
        present = np.unique(self._requirement[(self._excess > -BINDING) | (either is not None)])
        eased = np.flatnonzero(np.isin(self._requirement, present))
        slack = np.searchsorted(present, self._requirement[eased])
        slacks = sparse.csr_array((-np.ones(len(eased)), (eased, slack)), (len(self._excess), len(present)))
        whole = (
            {}
            if either is None or not either.any()
            else {"integrality": np.append(either, np.zeros(len(present)))}
        )
        result = linprog(
            np.append(cost.ravel() * span, prices[present]),
            sparse.hstack([self._slopes @ sparse.diags_array(span), slacks]),
            -self._excess - self._slopes @ least.ravel(),
            bounds=np.array([(0, 1)] * len(span) + [(0, np.inf)] * len(present)),
            options={"mip_max_nodes": MOST_NODES, "mip_rel_gap": 1e-3} if whole else {"presolve": False},
            **whole,
        )
        nothing = np.zeros(self._shape)
        if result.x is None:
            return Step(
                np.clip(nothing, least, greatest) if either is None else least,
                np.zeros(len(prices)),
                nothing,
                nothing,
            )
        share = result.x[: len(span)].reshape(self._shape)
        change = least + (greatest - least) * (
            share if either is None else np.where(either, share.round(), share)
        )
        if whole:
            return Step(change, np.zeros(len(prices)), nothing, nothing)
        duals = -result.ineqlin.marginals
        reduced = (cost.ravel() + self._slopes.T @ duals).reshape(self._shape)
        by_requirement = np.bincount(self._requirement, duals, len(prices)).astype(float)
        return Step(change, by_requirement, np.maximum(reduced, 0), np.maximum(-reduced, 0))
