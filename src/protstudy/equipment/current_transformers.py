"""Whether a relay's CTs stay out of saturation at the currents that its settings depend on."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from protstudy.coordination.results import RelayLocation, ThroughFault
from protstudy.devices import ProtectiveDevice, Stage
from protstudy.equipment import ansi_ratings, ratings
from protstudy.equipment.results import CurrentTransformer
from protstudy.findings import Message, say
from protstudy.project.model import Device
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check, check_id, verdict_of

# A definite-time function needs this much above its pickup, to operate before an offset current saturates.
PICKUP_FACTOR = 2.0
# Typical values, used to specify a CT and never to pass an existing one.
TYPICAL_BURDEN_OHM = {5.0: 0.2, 1.0: 1.0}
TYPICAL_OHM_PER_TURN = {5.0: 0.0025, 1.0: 0.005}


@dataclass(frozen=True)
class Need:
    """A current that the CT must reproduce, why, and the fault that sets it if one does."""

    current_a: float
    why: Message
    seen: ThroughFault | None = None


def actual_alf(alf: float, rated_va: float, burden_va: float, winding_va: float) -> float:
    """The accuracy limit factor at the connected burden: ALF·(Sn + Si)/(S + Si)."""
    load_va = burden_va + winding_va
    return alf * (rated_va + winding_va) / load_va if load_va else math.inf


def current_that_matters(location: RelayLocation, relay: ProtectiveDevice) -> Need | None:
    """The greatest need of any stage that these CTs feed. A core-balance CT feeds the earth stages."""
    needs: list[Need] = []
    for stage in relay.stages:
        if (
            not stage.function.supplementary
            and stage.measures.is_current
            and not (stage.measures.earth and location.core_ct_primary_a)
        ):
            needs += _needs(
                relay, stage, location.zone_earth if stage.measures.earth else location.zone_phase
            )
    return max(needs, key=lambda need: need.current_a, default=None)


def _needs(relay: ProtectiveDevice, stage: Stage, zone: ThroughFault | None) -> Iterator[Need]:
    """An inverse curve needs its whole range, unless an instantaneous stage takes over from it."""
    values = {"function": stage.function.name, "pickup_a": stage.pickup_a}
    if zone and zone.current_a < PICKUP_FACTOR * stage.pickup_a:
        yield Need(zone.current_a, say("equipment.ct.zone", **values), zone)
        return
    yield Need(PICKUP_FACTOR * stage.pickup_a, say("equipment.ct.pickup", factor=PICKUP_FACTOR, **values))
    if stage.flat_from_a <= stage.pickup_a or zone is None:
        return
    others = (other for other in relay.last_shot.measuring(stage.measures) if other.function.instantaneous)
    if not stage.function.instantaneous and any(
        other.time(zone.current_a) <= stage.time(zone.current_a) for other in others
    ):
        return
    if stage.flat_from_a < zone.current_a:
        yield Need(
            stage.flat_from_a, say("equipment.ct.flat", multiple=stage.flat_from_a / stage.pickup_a, **values)
        )
    else:
        yield Need(zone.current_a, say("equipment.ct.zone", **values), zone)


def specify_ct(
    location: RelayLocation, row: Device, need: Need | None, thermal_ka: float | None, ansi: bool = False
) -> CurrentTransformer | None:
    """The CT as the project gives it, or else the least class that will do."""
    if not (location.ct_primary_a and location.ct_secondary_a):
        return None
    secondary_a = location.ct_secondary_a
    size = 5.0 if secondary_a > 2 else 1.0
    burden_va, r_ohm = row.ct_burden_va, row.ct_r_ohm
    ct = CurrentTransformer(
        device=location.id,
        primary_a=location.ct_primary_a,
        secondary_a=secondary_a,
        core_primary_a=location.core_ct_primary_a,
        accuracy_class=None,
        va=row.ct_va,
        alf=row.ct_alf,
        burden_va=TYPICAL_BURDEN_OHM[size] * secondary_a**2 if burden_va is None else burden_va,
        r_ohm=TYPICAL_OHM_PER_TURN[size] * location.ct_primary_a / secondary_a if r_ohm is None else r_ohm,
        matters_a=need.current_a if need else None,
        needed_alf=need.current_a / location.ct_primary_a if need else None,
        actual_alf=None,
        thermal_ka=thermal_ka,
        origin="given",
    )
    if row.ct_alf:
        named = relaying_class(row.ct_alf, row.ct_va, secondary_a) if ansi and row.ct_va else None
        return replace(ct, accuracy_class=named, actual_alf=_alf_range(ct, row)[0])
    return replace(_least_class(ct, ansi, row.ct_va), origin="needed" if row.ct_primary_a else "chosen")


def relaying_class(alf: float, va: float, secondary_a: float) -> str:
    """That of IEEE C57.13: C, and the volts across its burden at the accuracy limit."""
    return f"C{alf * va / secondary_a:.0f}"


def _least_class(ct: CurrentTransformer, ansi: bool, given_va: float | None = None) -> CurrentTransformer:
    """The smallest core that will do, at the usual ALF of 10 or 20 where one of them can."""
    winding_va = ct.r_ohm * ct.secondary_a**2
    rated_va, factors = ratings.CT_VA, ratings.CT_ALF
    if ansi:
        factors = (ansi_ratings.CT_MULTIPLE,)
        classes = ansi_ratings.ct_classes_v(ct.primary_a / ct.secondary_a)
        rated_va = tuple(volts * ct.secondary_a / ansi_ratings.CT_MULTIPLE for volts in classes)
    burdens = [given_va] if given_va else [va for va in rated_va if va >= ct.burden_va]
    options = [
        (va > 30, alf not in (10, 20), actual, va, alf)
        for va in burdens
        for alf in factors
        if (actual := actual_alf(alf, va, ct.burden_va, winding_va)) >= (ct.needed_alf or 0.0)
    ]
    if not options:
        return replace(ct, accuracy_class=None, va=given_va, alf=None, actual_alf=None)
    *_, actual, va, alf = min(options)
    named = relaying_class(alf, va, ct.secondary_a) if ansi else f"5P{alf:g}"
    return replace(ct, accuracy_class=named, va=va, alf=alf, actual_alf=actual)


def _alf_range(ct: CurrentTransformer, row: Device) -> tuple[float, float]:
    """The least and the greatest that a given CT's real ALF can be, whatever the blank columns hold.

    A burden that cannot be compared with the rated one is taken not to exceed it.
    """
    alf = row.ct_alf or 0.0
    if row.ct_va is None:
        return alf, math.inf
    winding_va = (row.ct_r_ohm or 0.0) * ct.secondary_a**2
    actual = actual_alf(alf, row.ct_va, row.ct_burden_va or 0.0, winding_va)
    if row.ct_burden_va is None or row.ct_r_ohm is None:
        return min(alf, actual), max(alf, actual)
    return actual, actual


def check_ct(ct: CurrentTransformer, row: Device, need: Need, ansi: bool = False) -> Check:
    """`ct-saturation`: the real accuracy limit factor against the one needed."""
    needed = need.current_a / ct.primary_a
    fault = need.seen.fault if need.seen else None
    check = Check(
        id=check_id("ct-saturation", ct.device),
        check="ct-saturation",
        subject=ct.device,
        verdict=NOT_CHECKED,
        limit=needed,
        unit="x",
        fault=fault,
        scenario=fault.scenario if fault else "",
        current_a=need.current_a,
        working=(
            need.why,
            say("equipment.ct.needed", current_a=need.current_a, primary_a=ct.primary_a, needed=needed),
        ),
        rests_on=(ct.device,),
        criteria=("curve_flat_above",),
    )
    remedy = _remedy(_least_class(ct, ansi), needed)
    if ct.origin == "needed":
        return replace(check, reason=say("equipment.reason.no-ct-class", device=ct.device), remedy=remedy)
    if ct.actual_alf is None:
        return replace(check, verdict=FAIL, reason=say("equipment.reason.no-ct-will-do"), remedy=remedy)
    least, greatest = _alf_range(ct, row) if ct.origin == "given" else (ct.actual_alf, ct.actual_alf)
    if verdict_of(least, needed) == PASS:
        return replace(check, verdict=PASS, value=least, working=(*check.working, _how(ct, least, greatest)))
    if verdict_of(greatest, needed) == FAIL:
        how = _how(ct, greatest, least)
        return replace(check, verdict=FAIL, value=greatest, working=(*check.working, how), remedy=remedy)
    blank = tuple(
        say(f"equipment.ct.datum.{name}")
        for name in ("ct_va", "ct_burden_va", "ct_r_ohm")
        if getattr(row, name) is None
    )
    return replace(check, reason=say("equipment.reason.no-ct-data", alf=ct.alf, columns=blank), remedy=remedy)


def _how(ct: CurrentTransformer, value: float, other_bound: float) -> Message:
    if value != other_bound:
        code = "equipment.ct.at-least" if value < other_bound else "equipment.ct.at-most"
        return say(code, alf=ct.alf, actual=value)
    winding_va = ct.r_ohm * ct.secondary_a**2
    return say(
        "equipment.ct.actual",
        alf=ct.alf,
        va=ct.va,
        winding_va=winding_va,
        burden_va=ct.burden_va,
        actual=value,
    )


def _remedy(ct: CurrentTransformer, needed: float) -> Message:
    if ct.accuracy_class is None:
        return say("equipment.cure.ct-ratio", device=ct.device, needed=needed)
    return say(
        "equipment.cure.ct-class",
        device=ct.device,
        needed=needed,
        va=ct.va,
        accuracy_class=ct.accuracy_class,
        burden_va=ct.burden_va,
    )
