"""Through-fault withstand of transformers: IEEE C57.109 for liquid-filled ones and C57.12.59 for dry ones.

The points and the category limits are recalled by a model, not read in the standards.
"""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from protstudy.devices import Array, PointCurve

# Multiple of rated current and seconds. Past the last point I²t stays at 1250.
_LIQUID = PointCurve([(2, 1800), (3, 300), (4, 100), (4.75, 1250 / 4.75**2), (25, 2)], adiabatic=True)
_DRY = PointCurve([(3.5, 100), (11.2, 10), (25, 2)], adiabatic=True)
_CATEGORY_KVA = {1: (500, 1667, 10_000), 3: (500, 5000, 30_000)}
MECHANICAL_S = 2.0
# Of a terminal fault's current, which leaves room for voltage factors and the least case.
TERMINAL_SHARE = 0.85


@dataclass(frozen=True)
class TransformerLimit:
    """The curve on the winding's current. `rated_a` is that of the high-voltage side, at `kv`.

    From `mechanical_from_pu`, if there is one, the limit is I²t = 2·`greatest_pu`². `shift` is the least
    current that a primary device sees for each unit in the winding: 0.58 for delta-earthed wye and 0.87 for
    delta-delta. It serves plots alone, since the checks use each winding's own current.
    """

    rated_a: float
    kv: float
    category: int
    dry: bool
    greatest_pu: float
    mechanical_from_pu: float | None
    shift: float
    terminal: tuple[float, float] | None = None  # the current from which a three-phase fault is limited

    @property
    def least_pu(self) -> float:
        return (_DRY if self.dry else _LIQUID).first_a

    def time_pu(self, current_pu: ArrayLike, three_phase: ArrayLike = True) -> Array:
        thermal = (_DRY if self.dry else _LIQUID)(current_pu)
        if self.terminal:
            from_pu, time_s = self.terminal
            at_terminals = (np.asarray(current_pu) >= from_pu) & np.asarray(three_phase)
            thermal = np.where(at_terminals, np.minimum(thermal, time_s), thermal)
        if self.mechanical_from_pu is None:
            return thermal
        mechanical = MECHANICAL_S * (self.greatest_pu / np.maximum(current_pu, 1e-9)) ** 2
        return np.where(
            np.asarray(current_pu) >= self.mechanical_from_pu, np.minimum(thermal, mechanical), thermal
        )

    def time(self, current_a: ArrayLike) -> Array:
        return self.time_pu(np.asarray(current_a) / self.rated_a)


def transformer_limit(
    *,
    kva: float,
    phases: int,
    rated_a: float,
    kv: float,
    z_pu: float,
    source_z_pu: float = 0.0,
    frequent: bool = True,
    dry: bool = False,
    shift: float = 1.0,
    terminal_s: float | None = None,
) -> TransformerLimit:
    """The source's impedance counts toward its greatest current from category III, or II if it is dry.

    `terminal_s` is how long a unit built to IEC 60076-5 stands a three-phase fault at its terminals.
    """
    category = bisect_left(_CATEGORY_KVA[phases], kva) + 1
    greatest_pu = 1 / (z_pu + (source_z_pu if category >= (2 if dry else 3) else 0.0))
    mechanical = category == 4 or (category > 1 and frequent)
    start = greatest_pu * (0.7 if category == 2 else 0.5) if mechanical else None
    terminal = (TERMINAL_SHARE / (z_pu + source_z_pu), terminal_s) if terminal_s else None
    return TransformerLimit(rated_a, kv, category, dry, greatest_pu, start, shift, terminal)
