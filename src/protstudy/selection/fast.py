"""Chooses a device's reclosing sequence, and its fast functions, 50 and 50N."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Site, describe
from protstudy.coordination.starting import starting_currents
from protstudy.devices import Stage
from protstudy.findings import say
from protstudy.project.model import Device, GivenSetting
from protstudy.selection.choice import Bound, Given, given_bound, highest, step_up, stepped
from protstudy.selection.demands import Demands
from protstudy.selection.pickups import Range

DELAY_STEP_S = 0.01
PICKUP_TOLERANCE = 1.05  # over an inrush, which a relay must ride through at every closing


@dataclass(frozen=True)
class Fast:
    """`stage` is `None` for a function that is off."""

    stage: Stage | None
    bounds: list[Bound]


def reclosing_sequence(layout: Layout, device: Device, given: Given) -> tuple[int, int, Bound | None]:
    """Fast and slow trips, and why if they were chosen: two and two, or what hospitals and cables allow."""
    fast, slow = (given[name].counts if name in given else None for name in ("50", "51"))
    why = None
    if device.sequence:
        usual = device.sequence
    elif device.kind == "relay":
        usual = (0, 1)
    elif any(not between for _, between in layout.cable_zones(device.id)):
        usual, why = (0, 1), Bound(0, "reclosing", say("setting.sequence_cable"))
    elif critical := layout.critical_buses(device.id):
        usual, why = (
            (1, 1),
            Bound(0, "reclosing", say("setting.sequence_critical", buses=tuple(critical)[:5])),
        )
    else:
        usual, why = (2, 2), Bound(0, "sequence", say("setting.sequence"))
    fast, slow = usual[0] if fast is None else fast, usual[1] if slow is None else slow
    counted = all(name in given and given[name].counts is not None for name in ("50", "51"))
    return fast, slow if fast + slow else 1, None if counted else why


def recloser_fast(
    layout: Layout, given: GivenSetting | None, slow: Stage | None, fast_trips: int, floors: Iterable[Bound]
) -> Fast:
    """A recloser's fast curve starts at the pickup of its slow one, or at the highest of `floors`."""
    if given and given.curve == "OFF":
        return Fast(None, [])
    if given and given.pickup_a:
        pickup = given_bound(given.pickup_a, "pickup")
    elif slow and fast_trips:
        shared = Bound(slow.pickup_a, "slow-pickup", say("setting.fast_pickup", pickup_a=slow.pickup_a))
        pickup = highest(shared, *floors)
    else:
        return Fast(None, [Bound(0, "sequence", say("setting.no_fast"))])
    stage, bounds = _timed(layout, given, pickup.value)
    return Fast(stage, [pickup, *bounds])


def inrush_floors(layout: Layout, site: Site, delay_s: float, earth: bool = False) -> Iterator[Bound]:
    """The starting currents that last longer than a stage's delay. A motor's has no residual."""
    for start in starting_currents(layout.project, site, fuse=False):
        if (start.time_s is None or delay_s < start.time_s) and not (earth and start.motor):
            reason = say("setting.tolerance", factor=PICKUP_TOLERANCE, start=start.words)
            yield Bound(PICKUP_TOLERANCE * start.current_a, "inrush", reason)


def _timed(layout: Layout, given: GivenSetting | None, pickup_a: float) -> tuple[Stage, list[Bound]]:
    """The stage with its given curve and time, or else an instantaneous one."""
    curve = (given and given.curve) or "DT"
    dial, delay_s = (given.dial, given.delay_s) if given else (None, None)
    if curve != "DT":
        least = layout.catalogue.dials(curve)[0]
        bound = (
            given_bound(dial, "dial")
            if dial
            else Bound(least, "dial-min", say("setting.dial_min", value=least))
        )
        return layout.catalogue.stage(curve, pickup_a, bound.value, delay_s), [bound]
    if delay_s is not None:
        return layout.catalogue.stage(curve, pickup_a, delay_s=delay_s), [given_bound(delay_s, "delay")]
    delay_s = layout.criteria.instantaneous_s
    bound = Bound(delay_s, "instantaneous", say("setting.instantaneous", delay_s=delay_s))
    return layout.catalogue.stage(curve, pickup_a, delay_s=delay_s), [bound]


@dataclass(frozen=True)
class HighSet:
    """A relay's 50 or 50N. `pickups` is the range of its slow twin, and `demands` what it must wait for."""

    layout: Layout
    site: Site
    earth: bool
    given: GivenSetting | None
    pickups: Range
    reclosing: bool
    demands: Demands

    def choose(self) -> Fast:
        given = self.given
        if given and given.curve == "OFF":
            return Fast(None, [])
        if given and given.pickup_a:
            stage, bounds = _timed(self.layout, given, given.pickup_a)
            if stage.curve == "DT" and given.delay_s is None and not self.reclosing:
                stage, bounds = self.delayed(given.pickup_a) or (stage, bounds)
            return Fast(stage, [given_bound(given.pickup_a, "pickup"), *bounds])
        stage, bounds = _timed(self.layout, given, 1.0)
        floor = self.floor(stage.definite_s)
        pickup_a = step_up(floor.value, self.pickups.step_a)
        greatest = self.site.zone_earth if self.earth else self.site.zone_phase
        if not greatest or pickup_a >= greatest.current_a:
            reason = say(
                "setting.off",
                pickup_a=pickup_a,
                current_a=greatest.current_a if greatest else 0.0,
                bound=floor.reason,
            )
            return Fast(None, [replace(floor, reason=reason)])
        return Fast(replace(stage, pickup_a=pickup_a), [stepped(floor, self.pickups.step_a), *bounds])

    def floor(self, delay_s: float) -> Bound:
        """The least pickup of a stage with this delay."""
        return highest(*self._floors(delay_s))

    def _floors(self, delay_s: float) -> Iterator[Bound]:
        layout, site, quantity = self.layout, self.site, int(self.earth)
        criteria, just_above = layout.criteria, self.pickups.step_a * 1e-6
        factor = criteria.instantaneous_factor
        yield self.pickups.floor
        if reach := layout.reach(site.id, "earth" if self.earth else "phase", delay_s, self.reclosing):
            reason = say(
                "setting.overreach", factor=factor, current_a=reach.current_a, fault=describe(reach.fault)
            )
            yield Bound(factor * reach.current_a, "overreach", reason)
        load_a = site.unbalance_a if self.earth else site.load_a or site.rated_a or 0.0
        reason = say("setting.cold_load", factor=criteria.cold_load_factor, current_a=load_a)
        yield Bound(criteria.cold_load_factor * load_a + just_above, "cold-load", reason)
        yield from inrush_floors(layout, site, delay_s, self.earth)
        for zone, between in layout.cable_zones(site.id) if self.reclosing else ():
            currents_a = zone.flows().of(site.id)[quantity] * zone.samples.on_cable
            if not between:
                fault = describe(zone.samples.fault(int(currents_a.argmax())))
                reason = say("setting.cable", factor=factor, current_a=float(currents_a.max()), fault=fault)
                yield Bound(factor * float(currents_a.max()), "reclosing", reason)
        late = self.demands.only(self.demands.duration_s.sum(axis=0) > delay_s + 1e-9)
        if len(late) and not self.reclosing:
            currents_a = late.currents_a[quantity].max(axis=0)
            yield late.explain(int(currents_a.argmax()), quantity, factor * float(currents_a.max()))

    def delayed(self, pickup_a: float) -> tuple[Stage, list[Bound]] | None:
        """The definite-time stage at this pickup that waits for all that it overreaches, if anything."""
        criteria, quantity = self.layout.criteria, int(self.earth)
        stage = self.layout.catalogue.stage("DT", pickup_a, delay_s=1.0)
        travel = self.demands.travel(stage.unit_time, quantity, [pickup_a])
        bounds = (
            [self.demands.explain(int(travel.argmax()), quantity, float(travel.max()))]
            if travel.any()
            else []
        )
        for delay_s, enough_s in (
            (0.0, criteria.fuse_margin_s),
            (criteria.fuse_margin_s, criteria.relay_margin_s),
        ):
            reach = self.layout.reach(
                self.site.id, "earth" if self.earth else "phase", delay_s, reclosing=False
            )
            if reach and pickup_a < criteria.instantaneous_factor * reach.current_a:
                reason = say("setting.reaches", current_a=reach.current_a, fault=describe(reach.fault))
                bounds.append(Bound(enough_s, "overreach", reason))
        if not bounds:
            return None
        bound = highest(*bounds)
        delay_s = step_up(bound.value, DELAY_STEP_S)
        reason = say("setting.delay", needed=bound.value, value=delay_s, bound=bound.reason)
        return replace(stage, delay_s=delay_s), [replace(bound, reason=reason)]
