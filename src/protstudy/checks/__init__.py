"""Judges devices with any settings against every rule. It does not know which were given and which chosen."""

from protstudy.checks.clearing import clearing_checks
from protstudy.checks.coverage import coverage_checks
from protstudy.checks.damage import DamageJudge
from protstudy.checks.differential import differential_checks
from protstudy.checks.disconnection import disconnection_checks
from protstudy.checks.earlier import Earlier
from protstudy.checks.earth_faults import earth_fault_checks
from protstudy.checks.generation import generation_checks
from protstudy.checks.loading import loading_checks
from protstudy.checks.margins import MarginJudge
from protstudy.checks.motors import motor_checks
from protstudy.checks.overloads import overload_checks
from protstudy.checks.ranges import range_checks
from protstudy.checks.reclosing import reclosing_checks
from protstudy.checks.sectionalizers import sectionalizer_checks
from protstudy.checks.sensitivity import sensitivity_checks
from protstudy.checks.starts import start_checks
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices
from protstudy.verdicts import Check

ORDER = (
    *("load", "cold-load", "inrush", "motor-start", "sensitivity", "backup-sensitivity", "margin"),
    *("overreach", "fuse-saving", "sectionalizer", "reclosing", "transformer-damage", "conductor-damage"),
    *("coverage", "screen-damage", "overload", "overload-protection", "motor-stall", "voltage-dip"),
    *(
        "setting-range",
        "ct-rating",
        "disconnection",
        "motor-unbalance",
        "clearing",
        "differential",
        "islanding",
    ),
)
_BY_DEVICE = (
    loading_checks,
    start_checks,
    range_checks,
    sensitivity_checks,
    reclosing_checks,
    sectionalizer_checks,
    disconnection_checks,
    earth_fault_checks,
)


def judge(
    scheme: ProtectionScheme, devices: Devices, earlier: Earlier | None = None
) -> tuple[tuple[Check, ...], MarginJudge, DamageJudge]:
    """The worst case of each check, and what knows each pair's least margins and each bus's heat."""
    earlier = earlier or Earlier(scheme, once=True)
    devices = earlier.start(devices)
    margins, damage = MarginJudge(scheme, devices), DamageJudge(scheme, devices, earlier.currents_a)
    for zone in (zone for zone in scheme.zones if zone.primaries):
        clearing = earlier.clearing(zone, (*zone.primaries, *zone.must_wait, *zone.protectors.sectionalizers))
        margins.add(clearing)
        damage.add(clearing)
        clearing.release()
    checks = [check for rules in _BY_DEVICE for name in devices for check in earlier.checks(rules, name)]
    checks += (*margins.checks(), *damage.checks(), *coverage_checks(scheme))
    checks += (*overload_checks(scheme, devices), *motor_checks(scheme, devices))
    checks += (*clearing_checks(scheme, devices), *generation_checks(scheme, devices))
    checks += differential_checks(scheme, devices)
    return tuple(sorted(checks, key=lambda check: ORDER.index(check.check))), margins, damage
