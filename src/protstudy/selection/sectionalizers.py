"""Chooses a sectionalizer's pickup and counts, once the reclosing device upstream is set."""

from collections.abc import Mapping

from protstudy.coordination.layout import Layout
from protstudy.coordination.results import in_scenario
from protstudy.devices import Overcurrent, Sectionalizer, SetDevice
from protstudy.devices.reclosing import SECTIONALIZER_LOAD_FACTOR, SECTIONALIZER_RANGE_A
from protstudy.findings import say
from protstudy.selection.choice import Bound, Choice, Given, given_bound, highest, setting, stepped

STEP_A = 0.1


def choose_sectionalizer(layout: Layout, name: str, given: Given, devices: Mapping[str, SetDevice]) -> Choice:
    """`devices` must already hold the sectionalizers upstream of this one."""
    row = given.get("sectionalizer")
    pickup = given_bound(row.pickup_a, "pickup") if row and row.pickup_a else _pickup(layout, name)
    counts = given_bound(row.counts, "counts") if row and row.counts else _counts(layout, name, devices)
    device = Sectionalizer(pickup.value, int(counts.value))
    return Choice(
        device,
        (setting(name, "sectionalizer", [pickup, counts], pickup_a=device.pickup_a, counts=device.counts),),
    )


def _pickup(layout: Layout, name: str) -> Bound:
    site, least_a = layout.sites[name], SECTIONALIZER_RANGE_A[0]
    load_a = site.load_a or 0.0
    floor = highest(
        Bound(least_a, "least-step", say("setting.least_step", current_a=least_a)),
        Bound(
            SECTIONALIZER_LOAD_FACTOR * load_a,
            "load",
            in_scenario(
                say("setting.load", factor=SECTIONALIZER_LOAD_FACTOR, current_a=load_a), site.load_scenario
            ),
        ),
    )
    return stepped(floor, STEP_A)


def _counts(layout: Layout, name: str, devices: Mapping[str, SetDevice]) -> Bound:
    if any(not between for _, between in layout.cable_zones(name)):
        return Bound(1, "reclosing", say("setting.counts_cable"))
    bounds = []
    for zone, upstream in layout.relays_above(name):
        path = zone.guard.sectionalizers
        for other in (upstream, *path[path.index(name) + 1 :]):
            device = devices.get(other)
            if isinstance(device, Overcurrent | Sectionalizer):
                counts = max(1, (device.trips if isinstance(device, Overcurrent) else device.counts) - 1)
                bounds.append(
                    Bound(counts, f"sectionalizer:{other}", say("setting.counts", counts=counts, other=other))
                )
    alone = Bound(1, "sectionalizer", say("setting.counts_alone"))
    return min(bounds, key=lambda bound: bound.value, default=alone)
