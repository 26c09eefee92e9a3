"""The annexes, with which a reviewer can redo any figure. Each module words one for its template."""

from protstudy.report.annexes import (
    arc_calculation,
    audit_trail,
    fault_calculation,
    fault_study,
    matrices,
    parameter_calculation,
    results,
    setting_sheets,
    waveform,
)

PARTS = {
    "annex_a": parameter_calculation.write,
    "annex_b": matrices.write,
    "annex_c": fault_calculation.write,
    "annex_d": waveform.write,
    "annex_e": fault_study.write,
    "annex_f": results.write,
    "annex_g": setting_sheets.write,
    "annex_h": audit_trail.write,
    "annex_i": arc_calculation.write,
}
