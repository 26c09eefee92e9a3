"""Chooses a transformer's 87T and 87N."""

from collections.abc import Iterator

from protstudy.coordination.directions import earthings
from protstudy.coordination.duties import DIFFERENTIAL_FROM_MVA, UnitZone
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.unit_faults import SECOND_HARMONIC_PCT, false_share, inrush_pu, inside, outside
from protstudy.devices import Function
from protstudy.devices.functions import DIFFERENTIAL, RESTRICTED_EARTH
from protstudy.devices.stages.definite_time import DEFINITE_TIME, DefiniteTime
from protstudy.devices.stages.differential import BiasedDifferential, compared, earth_balance
from protstudy.faults.direction import RESISTOR
from protstudy.project.model import GivenSetting
from protstudy.selection.constraints.bounds import AllGiven, bound, step_up, wired
from protstudy.selection.supplements.bay import Bay, Supplement, given_or

USUAL_PICKUP_PU, USUAL_SLOPES_PCT, USUAL_KNEE_PU = 0.3, (25.0, 50.0), 3.0
HIGH_SET_FACTOR = 1.1


def _unit_of(bay: Bay) -> UnitZone | None:
    units = bay.scheme.duties.units.values()
    return next((unit for unit in units if any(side.device == bay.name for side in unit.sides)), None)


def unit_functions(bay: Bay, given: AllGiven) -> Iterator[Function]:
    """They go on the high-voltage relay, unless the project has them on another."""
    unit = _unit_of(bay)
    if not unit or unit.mva < DIFFERENTIAL_FROM_MVA or unit.sides[0].device != bay.name:
        return
    by_resistor = unit.earthed and earthings(bay.scheme.project)[unit.earthed[1][1]] == RESISTOR
    for function in (DIFFERENTIAL, RESTRICTED_EARTH)[: 1 + bool(by_resistor)]:
        if not any(function.name in given.get(side.device, ()) for side in unit.sides):
            yield function


def choose_differential(bay: Bay, given: GivenSetting) -> Supplement:
    if not (unit := _unit_of(bay)):
        return Supplement(None, [bound(0, "no-unit", "no_unit")])
    scheme, error_pct = bay.scheme, 100 * false_share(bay.scheme, unit)
    through = (
        zone.readings().read(bay.name, compared(unit.sides, restraint=True)) for zone in outside(scheme, unit)
    )
    through_pu, own_pu = max((float(each.max()) for each in through), default=0.0), inrush_pu(scheme, unit)
    slope_pct, high_pu = (
        max(USUAL_SLOPES_PCT[0], step_up(error_pct, 5)),
        step_up(HIGH_SET_FACTOR * max(through_pu, own_pu), 0.5),
    )
    pickup = given_or(
        given.pickup_pu, bound(USUAL_PICKUP_PU, "usual", "differential_pickup", value=USUAL_PICKUP_PU)
    )
    slope = given_or(
        given.slope_pct,
        bound(slope_pct, "stability", "slope", value=slope_pct, error_pct=error_pct, tap_pct=unit.tap_pct),
    )
    second_pct, knee_pu = max(USUAL_SLOPES_PCT[1], slope.value), given.knee_pu or USUAL_KNEE_PU
    second = given_or(
        given.second_slope_pct,
        bound(second_pct, "stability", "second_slope", value=second_pct, knee_pu=knee_pu),
    )
    high = given_or(
        given.high_set_pu,
        bound(high_pu, "inrush", "unrestrained", value=high_pu, inrush_pu=own_pu, through_pu=through_pu),
    )
    values = {
        "slope_pct": slope.value,
        "second_slope_pct": second.value,
        "knee_pu": knee_pu,
        "high_set_pu": high.value,
    }
    stage = BiasedDifferential(
        DIFFERENTIAL,
        DEFINITE_TIME,
        pickup.value,
        delay_s=_delay_s(bay, given),
        wiring=compared(unit.sides),
        sides=unit.sides,
        slope_pct=slope.value,
        second_slope_pct=second.value,
        knee_pu=knee_pu,
        high_set_pu=high.value,
    )
    harmonic = wired("second_harmonic", percent=SECOND_HARMONIC_PCT)
    return Supplement(
        stage, [pickup, slope, second, high, harmonic], values, tuple(side.device for side in unit.sides)
    )


def choose_restricted(bay: Bay, given: GivenSetting) -> Supplement:
    """Above what the CTs' errors make of the greatest earth fault."""
    if not ((unit := _unit_of(bay)) and unit.earthed):
        return Supplement(None, [bound(0, "no-unit", "no_unit")])
    wiring, criteria = earth_balance(*unit.earthed), bay.criteria
    seen = (
        zone.readings().read(bay.name, wiring)[zone.samples.kind == ONE_TO_EARTH]
        for zone in inside(bay.scheme, unit)
    )
    fault_a = max((float(each.max(initial=0)) for each in seen), default=0.0)
    pickup_a = max(1.0, step_up(criteria.instantaneous_factor * criteria.ct_error * fault_a, 1.0))
    values = {"value": pickup_a, "current_a": fault_a, "percent": 100 * criteria.ct_error}
    pickup = given_or(given.pickup_a, bound(pickup_a, "stability", "restricted", **values))
    stage = DefiniteTime(
        RESTRICTED_EARTH, DEFINITE_TIME, pickup.value, delay_s=_delay_s(bay, given), wiring=wiring
    )
    where = wired("restricted_zone", other=unit.earthed[0].device, element=unit.transformer.id)
    return Supplement(stage, [pickup, where], trips=tuple(side.device for side in unit.sides))


def _delay_s(bay: Bay, given: GivenSetting) -> float:
    return max(given.delay_s or 0.0, bay.criteria.instantaneous_s)
