"""Judges devices with any settings against every rule. It does not know which were given and which chosen."""

from collections.abc import Mapping

from protstudy.checks.coverage import coverage_checks
from protstudy.checks.damage import DamageJudge
from protstudy.checks.loading import loading_checks
from protstudy.checks.margins import MarginJudge
from protstudy.checks.reclosing import reclosing_checks
from protstudy.checks.sensitivity import sensitivity_checks
from protstudy.coordination.clearing import Clearing
from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Check, Pair
from protstudy.devices import Sectionalizer, SetDevice

ORDER = (
    *("load", "cold-load", "inrush", "sensitivity", "backup-sensitivity", "margin", "overreach"),
    *("fuse-saving", "sectionalizer", "reclosing", "transformer-damage", "conductor-damage", "coverage"),
)


def judge(layout: Layout, devices: Mapping[str, SetDevice]) -> tuple[tuple[Check, ...], tuple[Pair, ...]]:
    """The worst case of each check, and each pair's least margins."""
    breaking = {name: device for name, device in devices.items() if not isinstance(device, Sectionalizer)}
    counters = {name: device for name, device in devices.items() if isinstance(device, Sectionalizer)}
    margins, damage = MarginJudge(layout, breaking), DamageJudge(layout, breaking, counters)
    for zone in layout.zones:
        if zone.guard.primaries:
            clearing = Clearing(zone, breaking, layout.criteria, [n for n in zone.onlookers if n in breaking])
            margins.add(clearing)
            damage.add(clearing)
    checks = [
        *loading_checks(layout, breaking),
        *sensitivity_checks(layout, devices),
        *margins.checks(),
        *reclosing_checks(layout, devices),
        *damage.checks(),
        *coverage_checks(layout),
    ]
    return tuple(sorted(checks, key=lambda check: ORDER.index(check.check))), margins.pairs()
