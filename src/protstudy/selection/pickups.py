"""The least and the greatest pickup of a relay's or recloser's time-delayed functions."""

from dataclasses import dataclass

from protstudy.coordination.results import Site, describe, in_scenario
from protstudy.coordination.sites import CT_LEAST_PICKUP
from protstudy.devices.reclosing import COIL_FACTOR
from protstudy.findings import say
from protstudy.project.model import Criteria
from protstudy.selection.choice import Bound, highest, step_up

CT_STEP = 0.01  # of the primary current
CORE_CT_LEAST_PICKUP = 0.01
COIL_STEP_A = 25.0
RECLOSER_EARTH_STEP_A = 5.0


@dataclass(frozen=True)
class Range:
    """`ceiling` is what sensitivity allows, if the device has a zone. It may lie below `floor`."""

    floor: Bound
    ceiling: Bound | None
    step_a: float

    @property
    def least_a(self) -> float:
        return step_up(self.floor.value, self.step_a)

    def raised(self, *wishes: Bound | None) -> "Range":
        """With the floor at the highest of these that sensitivity allows."""
        top_a = self.ceiling.value if self.ceiling else float("inf")
        allowed = [
            wish for wish in wishes if wish and self.least_a < step_up(wish.value, self.step_a) <= top_a
        ]
        return Range(highest(self.floor, *allowed), self.ceiling, self.step_a)


def pickup_range(site: Site, criteria: Criteria, earth: bool) -> Range:
    recloser = site.kind == "recloser"
    sensitivity = criteria.recloser_sensitivity if recloser else criteria.sensitivity
    least = site.least_earth if earth else site.least_phase
    ceiling = (
        None
        if least is None
        else Bound(
            least.current_a / sensitivity,
            "sensitivity",
            say(
                "setting.sensitivity",
                current_a=least.current_a,
                factor=sensitivity,
                fault=describe(least.fault),
            ),
            least.fault.scenario,
        )
    )
    ct_a = (site.core_ct_primary_a if earth else None) or site.ct_primary_a or 0.0
    if recloser:
        step_a = RECLOSER_EARTH_STEP_A if earth else 2 * COIL_STEP_A
        lowest = Bound(step_a, "least-step", say("setting.least_step", current_a=step_a))
    else:
        step_a = CT_STEP * ct_a
        share = CORE_CT_LEAST_PICKUP if earth and site.core_ct_primary_a else CT_LEAST_PICKUP
        lowest = Bound(share * ct_a, "ct", say("setting.ct", percent=100 * share, ct_a=ct_a))
    if earth:
        factor = criteria.unbalance_factor
        reason = say("setting.unbalance", factor=factor, current_a=site.unbalance_a)
        return Range(highest(lowest, Bound(factor * site.unbalance_a, "unbalance", reason)), ceiling, step_a)
    return Range(highest(lowest, _load_floor(site, criteria, ceiling, step_a)), ceiling, step_a)


def _load_floor(site: Site, criteria: Criteria, ceiling: Bound | None, step_a: float) -> Bound | None:
    """With no load given, the element's or the CT's rating stands in, as far as sensitivity allows."""
    recloser = site.kind == "recloser"
    factor = max(criteria.load_factor, 2 * COIL_FACTOR if recloser else 0.0)
    if site.load_a is not None:
        code = "setting.coil" if recloser else "setting.load"
        reason = in_scenario(say(code, factor=factor, current_a=site.load_a), site.load_scenario)
        return Bound(factor * site.load_a, "load", reason, site.load_scenario)
    rating_a = site.rated_a or site.ct_primary_a
    if ceiling and (rating_a is None or criteria.load_factor * rating_a > ceiling.value - step_a):
        return Bound(
            ceiling.value - step_a * 0.999, "sensitivity", say("setting.no_load", bound=ceiling.reason)
        )
    if rating_a is None:
        return None
    return Bound(
        criteria.load_factor * rating_a,
        "rating",
        say("setting.rating", factor=criteria.load_factor, current_a=rating_a),
    )
