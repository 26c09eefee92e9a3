"""Operating times worked out from a settings table, one current at a time.

The constants are those of IEC 60255-151 and -149, IEEE C37.112 and GE's IAC family.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

EQUATIONS = {
    "IEC-SI": lambda m: 0.14 / (m**0.02 - 1),
    "IEC-VI": lambda m: 13.5 / (m - 1),
    "IEC-EI": lambda m: 80 / (m * m - 1),
    "IEC-LTI": lambda m: 120 / (m - 1),
    "IEEE-MI": lambda m: 0.0515 / (m**0.02 - 1) + 0.114,
    "IEEE-VI": lambda m: 19.61 / (m * m - 1) + 0.491,
    "IEEE-EI": lambda m: 28.2 / (m * m - 1) + 0.1217,
    "IAC-VI": lambda m: 0.09 + 0.7955 / (m - 0.1) - 1.2885 / (m - 0.1) ** 2 + 7.9586 / (m - 0.1) ** 3,
}


@dataclass(frozen=True)
class Function:
    name: str
    curve: str
    pickup_a: float
    dial: float
    delay_s: float
    flat_above: float

    def current(self, phase_a, earth_a, negative_a):
        return earth_a if self.name.endswith("N") else negative_a if self.name == "46" else phase_a

    def time(self, *currents):
        multiple = self.current(*currents) / self.pickup_a
        if self.curve == "DT":
            return self.delay_s if multiple >= 1 else math.inf
        if multiple <= 1 + 1e-9:
            return math.inf
        if self.curve == "THERMAL":
            return self.dial * math.log(multiple**2 / (multiple**2 - 1))
        return max(0.02, self.dial * EQUATIONS[self.curve](min(multiple, self.flat_above)) + self.delay_s)


def first_of(functions, currents):
    return min((function.time(*currents) for function in functions.values()), default=math.inf)


@dataclass(frozen=True)
class Relay:
    functions: dict
    opening_s: float

    def earliest(self, *currents):
        return first_of(self.functions, currents)

    latest = earliest

    def detecting(self, earth):
        """The functions that are counted on for faults."""
        return [f for f in self.functions.values() if f.name[0] == "5" and f.name.endswith("N") == earth]


@dataclass(frozen=True)
class Recloser(Relay):
    """`functions` are the slow ones, which alone can lock it out. `sequence` counts fast and slow trips."""

    fast: dict
    sequence: tuple
    coordinated: bool

    def fast_s(self, *currents):
        return first_of(self.fast, currents) if self.sequence[0] else math.inf


@dataclass(frozen=True)
class Sectionalizer:
    pickup_a: float
    counts: int


@dataclass(frozen=True)
class Fuse:
    """Points (amperes, seconds) joined by straight lines on log-log axes."""

    melt: list
    clear: list
    rating_a: float
    opening_s = 0.0

    def earliest(self, phase_a, *_):
        last_a, last_s = self.melt[-1]
        return last_s * (last_a / phase_a) ** 2 if phase_a > last_a else _between(self.melt, phase_a)

    def latest(self, phase_a, *_):
        return _between(self.clear, min(phase_a, self.clear[-1][0]))


def _between(points, current_a):
    for (i1, t1), (i2, t2) in pairwise(points):
        if i1 <= current_a <= i2:
            return t1 * (t2 / t1) ** (math.log(current_a / i1) / math.log(i2 / i1))
    return math.inf


@dataclass(frozen=True)
class NeutralRelay(Relay):
    """With the pickup of its 51G."""

    neutral_a: float


BEYOND_OVERCURRENT = ("51V", "51G", "59", "59-", "59N", "27-", "81U", "81O", "87T", "87N")


def devices_of(project, settings, flat_above=None):
    """Each device of the project, as the table sets it, with curves flat from where the criteria say."""
    criteria = project.options.criteria
    devices = {row.id: Relay({}, criteria.breaker_s) for row in project.devices if row.kind == "relay"}
    devices |= {
        row.id: Recloser({}, 0.0, {}, row.sequence, row.sequence_coordination)
        for row in project.devices
        if row.kind == "recloser"
    }
    for row in settings.fillna({"dial": 1.0, "delay_s": 0.0}).itertuples():
        if row.function == "fuse":
            melt, clear = (
                sorted(
                    (p.current_a, p.time_s) for p in project.curves if (p.id, p.limit) == (row.curve, limit)
                )
                for limit in ("min", "max")
            )
            devices[row.device] = Fuse(melt, clear, float(row.curve[1:]))
        elif row.function == "sectionalizer":
            devices[row.device] = Sectionalizer(row.pickup_a, row.counts)
        elif row.function == "51G" and row.curve != "OFF":
            devices[row.device] = NeutralRelay(*vars(devices[row.device]).values(), row.pickup_a)
        elif row.curve != "OFF" and row.function[:3] not in BEYOND_OVERCURRENT and row.function != "27":
            flat_above = flat_above or criteria.curve_flat_above or math.inf
            function = Function(row.function, row.curve, row.pickup_a, row.dial, row.delay_s, flat_above)
            device = devices[row.device]
            is_fast = isinstance(device, Recloser) and row.function.startswith("50")
            (device.fast if is_fast else device.functions)[row.function] = function
    return devices
