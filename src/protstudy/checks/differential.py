"""That a transformer's 87T and 87N trip for faults inside it, and for nothing else."""

from collections.abc import Iterator

import numpy as np

from protstudy.checks.rules import Rule, Worst
from protstudy.clearing import Indices
from protstudy.coordination.directions import earthings
from protstudy.coordination.duties import DIFFERENTIAL_FROM_MVA, UnitZone
from protstudy.coordination.resistance import greatest_resistance_ohm
from protstudy.coordination.results import Differential
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.unit_faults import false_share, inrush_pu, inside, outside
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, TIME_OVERCURRENT, Array, Devices, Stage
from protstudy.devices.functions import RESTRICTED_EARTH
from protstudy.devices.measurands import RESIDUAL_EITHER_WAY
from protstudy.devices.stages.differential import BiasedDifferential, biased_stage, stabilising_voltage_v
from protstudy.faults.direction import RESISTOR, SOLID
from protstudy.project.model import Device
from protstudy.verdicts import Check

GREATEST_MISMATCH = 7.5  # between the sides' matching factors, which common relays take
GREATEST_PICKUP_PU, GREATEST_SLOPE_PCT, LONGEST_S = 0.5, 50.0, 0.1
_LOADS_PU = np.linspace(0.5, 3, 26)


def differential_checks(scheme: ProtectionScheme, devices: Devices) -> Iterator[Check]:
    for name, unit in scheme.duties.units.items():
        first, relays = devices[unit.sides[0].device], tuple(side.device for side in unit.sides)
        rule = _Rules(name, relays)
        if stage := biased_stage(first.auxiliary, unit.sides):
            yield from (_sensitivity(scheme, unit, stage, rule), _stability(scheme, unit, stage, rule))
            yield from (
                _unrestrained(scheme, unit, stage, rule("inrush")),
                _matching(scheme, unit, rule("matching")),
            )
            yield _range(stage, first.stage(RESTRICTED_EARTH), rule)
        elif unit.mva >= DIFFERENTIAL_FROM_MVA:
            yield rule().unchecked("differential_not_set", devices=relays)
        if unit.earthed and (restricted := first.stage(RESTRICTED_EARTH)):
            yield from _restricted(scheme, unit, restricted, rule)
        elif (
            stage
            and unit.earthed
            and earthings(scheme.project)[unit.earthed[1][1]] == RESISTOR
            and unit.mva >= DIFFERENTIAL_FROM_MVA
        ):
            yield rule("earth").unchecked("restricted_not_set")


class _Rules:
    def __init__(self, transformer: str, relays: tuple[str, ...]) -> None:
        self._transformer, self._relays = transformer, relays

    def __call__(self, part: str = "") -> Rule:
        criteria = ("differential_sensitivity", "ct_error")
        return Rule(
            "differential",
            self._transformer,
            part,
            rests_on=(self._transformer, *self._relays),
            criteria=criteria,
        )


def _judged(scheme: ProtectionScheme, zone: Zone) -> Indices:
    """The bolted faults between phases, and those to earth on a solidly earthed side."""
    samples = zone.samples
    solid = np.array([earthings(scheme.project).get(place.bus) == SOLID for place in samples.places])[
        samples.place
    ]
    return np.flatnonzero((samples.ohm == 0) & ((samples.kind != ONE_TO_EARTH) | solid))


def _sensitivity(scheme: ProtectionScheme, unit: UnitZone, stage: BiasedDifferential, rules: _Rules) -> Check:
    name, worst, to_earth = (
        unit.sides[0].device,
        Worst[None, tuple[Zone, int]](),
        Worst[None, tuple[Zone, int]](),
    )
    for zone in inside(scheme, unit):
        if not {each.device.id for each in zone.region.boundaries} <= {side.device for side in unit.sides}:
            return rules().unchecked("zone_changes", zone.topology.scenario)
        restraint_pu, differential_pu = stage.point(zone.readings().of(name))
        ratios = differential_pu / stage.threshold_pu(restraint_pu)
        for column in _judged(scheme, zone).tolist():
            for cases in (worst, to_earth)[: 1 + int(zone.samples.kind[column] == ONE_TO_EARTH)]:
                cases.offer(None, float(ratios[column]), (zone, column))
    if not worst.case:
        return rules().unchecked("not_supplied")
    (zone, column), rule, details = worst.case[None], rules(), {}
    at = zone.readings().at(column)
    rule.at(zone.samples.fault(column), float(at.total_a)).working.append(stage.working(name, at.of(name)))
    for zone, column in to_earth.case.values():
        fault, share = (
            zone.samples.fault(column),
            stage.pickup_a / max(float(stage.point(zone.readings().of(name))[1][column]), 1e-9),
        )
        if ohm := greatest_resistance_ohm(scheme, fault, share):
            rule.show("greatest_ohm", ohm=ohm, bus=fault.bus)
            details = {"greatest_ohm": ohm}
    return rule.remedy("differential_pickup").at_least(
        worst.score[None], scheme.criteria.differential_sensitivity, "x", details=details
    )


def _through(
    scheme: ProtectionScheme, unit: UnitZone, stage: BiasedDifferential
) -> Iterator[tuple[Zone, Array, Array]]:
    """The restraint of each outside fault, and its differential current with every error."""
    for zone in outside(scheme, unit):
        restraint_pu, differential_pu = stage.point(zone.readings().of(unit.sides[0].device))
        yield zone, restraint_pu, differential_pu + false_share(scheme, unit) * restraint_pu


def _stability(scheme: ProtectionScheme, unit: UnitZone, stage: BiasedDifferential, rules: _Rules) -> Check:
    """At load, and at every outside fault."""
    share, worst = false_share(scheme, unit), Worst[None, Check]()
    loads_pu = np.append(_LOADS_PU, [100 * stage.pickup_a / stage.slope_pct, stage.knee_pu])
    for zone, restraint_pu, false_pu in (*_through(scheme, unit, stage), (None, loads_pu, share * loads_pu)):
        column = int((used := false_pu / stage.threshold_pu(restraint_pu)).argmax())
        limit_pu, rule = float(stage.threshold_pu(restraint_pu[column])), rules("stability")
        rule.show("errors", percent=100 * share, tap_pct=unit.tap_pct, ct_pct=100 * scheme.criteria.ct_error)
        rule.show(
            "differential",
            differential_pu=false_pu[column],
            restraint_pu=restraint_pu[column],
            threshold_pu=limit_pu,
        )
        if zone:
            rule.at(zone.samples.fault(column), float(zone.readings().total_a[column]))
        worst.offer(
            None,
            -float(used[column]),
            rule.remedy("slope", percent=100 * share).at_most(float(false_pu[column]), limit_pu, "pu"),
        )
    return worst.case[None]


def _unrestrained(scheme: ProtectionScheme, unit: UnitZone, stage: BiasedDifferential, rule: Rule) -> Check:
    """No harmonic restrains its high set, and no slope guards it from a saturated CT."""
    through_pu = max(
        (float(restraint.max()) for _, restraint, _ in _through(scheme, unit, stage)), default=0.0
    )
    limit_pu = max(own_pu := inrush_pu(scheme, unit), through_pu)
    rule.show("unrestrained", inrush_pu=own_pu, through_pu=through_pu).remedy("unrestrained", value=limit_pu)
    return rule.at_least(stage.high_set_pu, limit_pu, "pu")


def _range(stage: BiasedDifferential, restricted: Stage | None, rules: _Rules) -> Check:
    """A fault between a few turns draws far less than one at the terminals, and must not be left to grow."""
    delay_s = max(each.delay_s or 0.0 for each in filter(None, (stage, restricted)))
    limits = (
        (stage.pickup_a, GREATEST_PICKUP_PU, "pu"),
        (stage.slope_pct, GREATEST_SLOPE_PCT, "%"),
        (delay_s, LONGEST_S, "s"),
    )
    value, limit, unit = max(limits, key=lambda each: each[0] / each[1])
    values = {"pickup_pu": GREATEST_PICKUP_PU, "slope_pct": GREATEST_SLOPE_PCT, "time_s": LONGEST_S}
    return (
        rules("range").show("winding_faults", **values).remedy("winding_faults").at_most(value, limit, unit)
    )


def _matching(scheme: ProtectionScheme, unit: UnitZone, rule: Rule) -> Check:
    factors = []
    for side in unit.sides:
        if not (ct_a := scheme.locations[side.device].ct_primary_a):
            return rule.unchecked("locked")
        factors.append(factor := side.matching_factor(ct_a))
        rule.show(
            "matching", relay=side.device, rated_a=side.rated_a, ct_a=ct_a, factor=factor, clock=side.clock
        )
    return rule.remedy("matching").at_most(max(factors) / min(factors), GREATEST_MISMATCH, "x")


def _restricted(scheme: ProtectionScheme, unit: UnitZone, stage: Stage, rules: _Rules) -> Iterator[Check]:
    """A fault at the share x of a winding draws x of the terminal's current, so some go unseen."""
    assert unit.earthed
    (side, (_, bus)), worst = unit.earthed, Worst[None, Check]()
    for zone in inside(scheme, unit):
        samples, values_a = zone.samples, zone.readings().read(side.device, stage.senses)
        own = samples.area == zone.topology.area[zone.topology.bus_node[bus]]
        for column in np.flatnonzero(own & (samples.kind == ONE_TO_EARTH) & (samples.ohm == 0)).tolist():
            ratio, rule = (
                float(values_a[column]) / stage.pickup_a,
                rules("earth").at(samples.fault(column), float(values_a[column])),
            )
            rule.show("sensitivity", current_a=values_a[column], pickup_a=stage.pickup_a, ratio=ratio)
            rule.show("winding_covered", percent=100 * max(0.0, 1 - 1 / max(ratio, 1e-9))).remedy(
                "differential_pickup"
            )
            worst.offer(None, ratio, rule.at_least(ratio, scheme.criteria.differential_sensitivity, "x"))
    yield from worst.case.values()
    location, rule = scheme.locations[side.device], rules("earth-stability")
    through_a = max(
        (
            float(zone.readings().read(side.device, RESIDUAL_EITHER_WAY).max())
            for zone in outside(scheme, unit)
        ),
        default=0.0,
    )
    limit_a, row = scheme.criteria.ct_error * through_a, location.row
    rule.show("earth_errors", current_a=through_a, percent=100 * scheme.criteria.ct_error)
    if (
        isinstance(row, Device)
        and row.ct_r_ohm
        and row.ct_burden_va
        and (ct := location.inputs(TIME_OVERCURRENT[PHASE]))
    ):
        greatest_a = location.greatest_phase.current_a if location.greatest_phase else through_a
        lead_ohm = row.ct_burden_va / ct.secondary_a**2 / 2
        volts = stabilising_voltage_v(greatest_a, ct.primary_a / ct.secondary_a, row.ct_r_ohm, lead_ohm)
        rule.show("stabilising", volts=volts, knee_v=2 * volts, current_a=greatest_a)
    check = rule.at_least(stage.pickup_a, limit_a, "A")
    yield check if stage.pickup_a >= limit_a else rule.unchecked("high_impedance", current_a=through_a)


def differentials(scheme: ProtectionScheme, devices: Devices) -> Iterator[Differential]:
    """Each 87T with the faults by which it was judged."""
    for name, unit in scheme.duties.units.items():
        if stage := biased_stage(devices[relay := unit.sides[0].device].auxiliary, unit.sides):
            within = (
                np.array(stage.point(zone.readings().of(relay)))[:, _judged(scheme, zone)]
                for zone in inside(scheme, unit)
            )
            through = (np.array(point) for _, *point in _through(scheme, unit, stage))
            yield Differential(
                name, stage, *(np.hstack([np.empty((2, 0)), *each]) for each in (within, through))
            )
