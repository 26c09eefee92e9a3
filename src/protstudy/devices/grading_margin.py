"""How much later than a device the one upstream of it must operate."""

from typing import NamedTuple

from protstudy.criteria import Criteria
from protstudy.devices.device import ProtectiveDevice
from protstudy.devices.kinds import Kind
from protstudy.devices.points import Array
from protstudy.devices.reclosing import ReclosingSchedule


class GradingMargin(NamedTuple):
    """`limit` is in `s` over the downstream trip, or for a fuse a ratio, `x`, to its interruption."""

    limit: float
    unit: str
    criterion: str
    opening_s: float = 0.0

    def achieved(self, upstream_s: Array, downstream_s: Array) -> Array:
        ends_s = downstream_s + self.opening_s
        return upstream_s - ends_s if self.unit == "s" else upstream_s / ends_s

    def latest_allowed_s(self, upstream_s: Array) -> Array:
        return (upstream_s - self.limit if self.unit == "s" else upstream_s / self.limit) - self.opening_s

    def earliest_allowed_s(self, downstream_s: Array) -> Array:
        ends_s = downstream_s + self.opening_s
        return ends_s + self.limit if self.unit == "s" else self.limit * ends_s


def grading_margin(upstream: Kind, downstream: ProtectiveDevice, criteria: Criteria) -> GradingMargin:
    """`criteria` are those of the upstream device."""
    if upstream.has_trip_unit:
        return GradingMargin(criteria.band_margin_s, "s", "band_margin_s", downstream.opening_s)
    if upstream.limits_current and downstream.kind.self_acting:
        return GradingMargin(1.0, "x", "fuse_ratio")  # the bands hold the tolerances, and need only not touch
    if upstream.melts:
        ratio = downstream.schedule.source_fuse_factor if downstream.recloses else criteria.fuse_ratio
        return GradingMargin(ratio, "x", "fuse_ratio", downstream.opening_s)
    criterion = (
        "fuse_margin_s" if downstream.kind.melts or downstream.kind.has_trip_unit else "relay_margin_s"
    )
    return GradingMargin(getattr(criteria, criterion), "s", criterion)


def outrun_by_fast_shots(upstream: ReclosingSchedule, downstream: ProtectiveDevice) -> ProtectiveDevice:
    """The slowest shot of a reclosing device that can meet the fast curves of one upstream."""
    in_step = upstream.coordinated and upstream.fast_shots <= downstream.schedule.fast_shots
    return downstream.only(downstream.stages) if in_step else downstream.last_shot
