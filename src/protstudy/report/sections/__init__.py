"""The body of the report. Each module words one section for the template of the same name."""

from protstudy.report.sections import (
    ansi_duty,
    arc_flash,
    changes,
    conclusions,
    coordination,
    cover,
    damage,
    equipment,
    installation,
    method,
    national_code,
    parameters,
    short_circuits,
    summary,
)

PARTS = {
    "cover": cover.write,
    "summary": summary.write,
    "changes": changes.write,
    "method": method.write,
    "installation": installation.write,
    "parameters": parameters.write,
    "short_circuits": short_circuits.write,
    "ansi_duty": ansi_duty.write,
    "equipment": equipment.write,
    "coordination": coordination.write,
    "damage": damage.write,
    "arc_flash": arc_flash.write,
    "national_code": national_code.write,
    "conclusions": conclusions.write,
}
