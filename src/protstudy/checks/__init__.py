"""Judges devices with any settings against every rule. It does not know which were given and which chosen."""

from protstudy.checks.coverage import coverage_checks
from protstudy.checks.damage import DamageJudge
from protstudy.checks.loading import loading_checks
from protstudy.checks.margins import MarginJudge
from protstudy.checks.reclosing import reclosing_checks
from protstudy.checks.rules import Subject
from protstudy.checks.sectionalizers import sectionalizer_checks
from protstudy.checks.sensitivity import sensitivity_checks
from protstudy.coordination.pairs import ZoneClearing
from protstudy.coordination.results import Pair
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices
from protstudy.verdicts import Check

ORDER = (
    *("load", "cold-load", "inrush", "sensitivity", "backup-sensitivity", "margin", "overreach"),
    *("fuse-saving", "sectionalizer", "reclosing", "transformer-damage", "conductor-damage", "coverage"),
)


def judge(scheme: ProtectionScheme, devices: Devices) -> tuple[tuple[Check, ...], tuple[Pair, ...]]:
    """The worst case of each check, and each pair's least margins."""
    margins, damage = MarginJudge(scheme, devices), DamageJudge(scheme, devices)
    for zone in (zone for zone in scheme.zones if zone.primaries):
        names = (*zone.primaries, *zone.must_wait, *zone.protectors.sectionalizers)
        clearing = ZoneClearing(zone, {name: devices[name] for name in names}, scheme.criteria)
        margins.add(clearing)
        damage.add(clearing)
        clearing.release()
    by_device = loading_checks, sensitivity_checks, reclosing_checks, sectionalizer_checks
    subjects = [Subject(scheme, devices, name) for name in devices]
    checks = [check for rules in by_device for subject in subjects for check in rules(subject)]
    checks += (*margins.checks(), *damage.checks(), *coverage_checks(scheme))
    return tuple(sorted(checks, key=lambda check: ORDER.index(check.check))), tuple(margins.pairs())
