"""Damage curves: what each transformer and conductor withstands, and whether it is cleared in time."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from protstudy.coordination.limits import screens
from protstudy.damage import ConductorLimit, TransformerLimit
from protstudy.figures import damage_plots
from protstudy.report import checks
from protstudy.report.check_tables import check_tables, kind_table, shown_in
from protstudy.report.tables import Table, given, number, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, PASS, Check

MOST_BACKUPS = 20
PLOTS_IN_BODY = 2
_CATEGORIES = ("I", "II", "III", "IV")
_CONDUCTOR = (
    r"t = \left( \frac{k \cdot S}{I} \right)^{2} \qquad "
    r"k = K \sqrt{\ln \frac{\theta_f + \beta}{\theta_i + \beta}}"
)


def write(writer: Writer) -> Content | None:
    protection = writer.study.protection
    results = check_tables(writer, checks.DAMAGE)
    if not (protection and results):
        return None
    alike = defaultdict(list)
    for name, withstand in (*protection.withstands.items(), *screens(writer.project).items()):
        alike[withstand].append(name)
    transformers = [
        {**vars(limit), "names": writer.names(names, 4), "category": _CATEGORIES[limit.category - 1]}
        for limit, names in alike.items()
        if isinstance(limit, TransformerLimit)
    ]
    conductors = [
        _conductor(writer, limit, names)
        for limit, names in alike.items()
        if isinstance(limit, ConductorLimit)
    ]
    transformer = [
        *(
            words("transformer", "names"),
            given("un_kv", "kv"),
            number("rated_a", spec=".1f"),
            words("category"),
        ),
        words("dry", lambda row: row["dry"] or None),
        *(number(name, spec=".1f") for name in ("greatest_pu", "mechanical_from_pu")),
        number("shift", spec=".2f"),
    ]
    conductor = [
        *(
            words("conductor"),
            words("lines", "names"),
            given("parallel"),
            given("section_mm2", lambda row: round(row["section_mm2"], 2)),
            given("initial_c"),
        ),
        *(given("final_c"), number("k", spec=".1f"), number("one_second_ka", spec=".2f")),
    ]
    terminal_s = next((row["terminal"][1] for row in transformers if row["terminal"]), None)
    notes = [writer.text("damage.terminal", time_s=terminal_s)] if terminal_s else []
    return {
        "transformers": writer.table("transformer_limits", transformers, transformer, most=40, notes=notes),
        "conductors": writer.table("conductor_limits", conductors, conductor, most=40),
        "conductor_formula": writer.mathematics(_CONDUCTOR),
        "checks": results,
        "differentials": bool(protection.differentials),
        "in_body": PLOTS_IN_BODY,
        "results": {kind: kind_table(writer, kind) for kind in results},
        "backups": _backups(writer),
        "plots": [writer.figure(plot) for plot in damage_plots(writer.study, writer.language)],
    }


def _conductor(writer: Writer, limit: ConductorLimit, names: list[str]) -> Content:
    """One of those in parallel, since a fault inside it is what governs. A screen has no name."""
    return {
        **vars(limit.single),
        "conductor": limit.conductor or writer.text("damage.copper_screen"),
        "names": writer.names(names, 4),
        "parallel": limit.parallel if limit.parallel > 1 else None,
        "one_second_ka": math.sqrt(limit.single.i2t) / 1e3,
    }


def _backups(writer: Writer) -> Table:
    """How long the governing fault would last if the primary protection failed. The late ones come first."""
    units = {unit.id for unit in writer.project.distribution_transformers}
    found = [
        check
        for check in writer.study.findings
        if check.details.get("backup_verdict") in (FAIL, PASS) and check.subject not in units
    ]

    def failed(check: Check) -> Mapping[str, Any]:
        return shown_in(check, "backup") or shown_in(check, "backup_idle")

    def lateness(check: Check) -> float:
        return float(check.details.get("backup_s", math.inf)) / (check.limit or math.inf)

    def outcome(check: Check) -> str:
        late = "late" if "backup_s" in check.details else "never"
        return writer.text(f"damage.backup.{late if check.details['backup_verdict'] == FAIL else 'in_time'}")

    columns = [
        words("element", "subject"),
        words("withstand_of", lambda check: writer.text(f"damage.part.{check.check}")),
        number("current_a", spec=".0f"),
        words("primary_device", lambda check: failed(check).get("primary")),
        words("backup_device", lambda check: failed(check).get("device")),
        number("clearing_s", lambda check: check.details.get("backup_s", math.inf), ".3f"),
        number("withstood_s", "limit", ".3f"),
        words("backup_outcome", outcome),
    ]
    ranked = sorted(found, key=lateness, reverse=True)
    return writer.table("backups", ranked, columns, most=MOST_BACKUPS, rest=checks.CHECKS_FILE)
