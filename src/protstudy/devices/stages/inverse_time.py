"""Inverse-time stages, and the standard equations for their time at dial 1 against the multiple of pickup.

The constants are those of IEC 60255-151, IEEE C37.112, the US curves U1 to U5, GE's IAC family and the
ANSI curves of Siemens and ABB, each read in public quotations and not in the standards' own text.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from protstudy.criteria import Criteria
from protstudy.devices.kinds import Steps
from protstudy.devices.points import Array
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say


class PowerCurve(NamedTuple):
    """t = dial · (a / (M^p − 1) + b)."""

    a: float
    b: float
    p: float

    def __call__(self, multiple: Array) -> Array:
        return self.a / np.expm1(self.p * np.log(multiple)) + self.b


class FiveConstantCurve(NamedTuple):
    """t = dial · (a + b/(M − c) + d/(M − c)² + e/(M − c)³)."""

    a: float
    b: float
    c: float
    d: float
    e: float

    def __call__(self, multiple: Array) -> Array:
        x = 1 / (multiple - self.c)
        return self.a + x * (self.b + x * (self.d + x * self.e))


EQUATIONS: dict[str, PowerCurve | FiveConstantCurve] = {
    "IEC-SI": PowerCurve(0.14, 0, 0.02),
    "IEC-VI": PowerCurve(13.5, 0, 1),
    "IEC-EI": PowerCurve(80, 0, 2),
    "IEC-LTI": PowerCurve(120, 0, 1),
    "IEC-STI": PowerCurve(0.05, 0, 0.04),
    "IEEE-MI": PowerCurve(0.0515, 0.114, 0.02),
    "IEEE-VI": PowerCurve(19.61, 0.491, 2),
    "IEEE-EI": PowerCurve(28.2, 0.1217, 2),
    "US-U1": PowerCurve(0.0104, 0.0226, 0.02),
    "US-U2": PowerCurve(5.95, 0.18, 2),
    "US-U3": PowerCurve(3.88, 0.0963, 2),
    "US-U4": PowerCurve(5.67, 0.0352, 2),
    "US-U5": PowerCurve(0.00342, 0.00262, 0.02),
    "SIEMENS-I": PowerCurve(8.9341, 0.17966, 2.0938),
    "SIEMENS-STI": PowerCurve(0.2663, 0.03393, 1.2969),
    "SIEMENS-LTI": PowerCurve(5.6143, 2.18592, 1),
    "SIEMENS-MI": PowerCurve(0.0103, 0.0228, 0.02),
    "SIEMENS-VI": PowerCurve(3.922, 0.0982, 2),
    "SIEMENS-EI": PowerCurve(5.64, 0.02434, 2),
    "SIEMENS-DI": PowerCurve(0.4797, 0.21359, 1.5625),
    "ABB-NI": PowerCurve(0.0086, 0.0185, 0.02),
    "ABB-LTEI": PowerCurve(64.07, 0.25, 2),
    "ABB-LTVI": PowerCurve(28.55, 0.712, 2),
    "ABB-LTI": PowerCurve(0.086, 0.185, 0.02),
    "IAC-I": FiveConstantCurve(0.2078, 0.863, 0.8, -0.418, 0.1947),
    "IAC-VI": FiveConstantCurve(0.09, 0.7955, 0.1, -1.2885, 7.9586),
    "IAC-EI": FiveConstantCurve(0.004, 0.6379, 0.62, 1.7872, 0.2461),
    "IAC-STI": FiveConstantCurve(0.0428, 0.0609, 0.62, -0.001, 0.0221),
}

# The curves of each family among which one is chosen, from the flattest to the steepest.
_FAMILIES = {
    "IEC": ("IEC-SI", "IEC-VI", "IEC-EI"),
    "IEEE": ("IEEE-MI", "IEEE-VI", "IEEE-EI"),
    "US": ("US-U1", "US-U2", "US-U3", "US-U4"),
    "SIEMENS": ("SIEMENS-MI", "SIEMENS-VI", "SIEMENS-EI"),
    "IAC": ("IAC-I", "IAC-VI", "IAC-EI"),
}

# The IEC family takes its dials from the project's criteria.
_DIALS = dict.fromkeys(("IEEE", "US", "SIEMENS", "ABB"), Steps(0.5, 15.0, 0.1)) | {
    "IAC": Steps(0.5, 10.0, 0.1)
}


FLAT_MULTIPLES = (20.0, 30.0, None)  # where the curves of an unnamed relay may turn flat
LEAST_S = 0.02  # no relay is faster, whatever its equation gives
LONG_TIME_INVERSE = "IEC-LTI"


def family_of(curve: str) -> tuple[str, ...]:
    return _FAMILIES.get(curve.split("-")[0], ())


class InverseTime(Stage):
    curves, turns_flat = tuple(EQUATIONS), True

    @classmethod
    def time_steps(cls, curve: str, criteria: Criteria) -> Steps:
        return _DIALS.get(curve.split("-")[0]) or super().time_steps(curve, criteria)

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        multiple = value / self.pickup_a
        flat_above = None if earliest and self.may_fall else self.flat_above
        held = np.minimum(np.maximum(multiple, 1 + 1e-12), flat_above or np.inf)
        return np.where(multiple > self.starts_at, EQUATIONS[self.curve](held), np.inf)

    def time(self, value: ArrayLike, earliest: bool = False) -> Array:
        return np.maximum(super().time(value, earliest), LEAST_S)

    @property
    def starts_a(self) -> tuple[float, ...]:
        return (self.starts_at * self.pickup_a,)

    @property
    def flat_from_a(self) -> float:
        return self.pickup_a * (self.flat_above or np.inf)

    @property
    def knees_a(self) -> tuple[float, ...]:
        return (*self.starts_a * (self.starts_at > 1), *[self.flat_from_a] * bool(self.flat_above))

    def formula(self, value: float, earliest: bool) -> Message:
        equation, multiple = EQUATIONS[self.curve], min(value / self.pickup_a, self.flat_above or np.inf)
        form = "five" if isinstance(equation, FiveConstantCurve) else "power_b" if equation.b else "power"
        formula = say(f"formula.{form}", dial=self.dial, m=multiple, **equation._asdict())
        if self.time(value) == LEAST_S:
            return say("formula.least", formula=formula, time_s=LEAST_S)
        return say("formula.flat", formula=formula, m=multiple) if value > self.flat_from_a else formula
