"""The extreme fault currents at each bus, over all scenarios."""

from typing import Any

from protstudy.study import Study


def extremes(study: Study, case: str) -> dict[tuple[str, str], float]:
    """Kiloamperes by bus and fault: the greatest for `max`, and the least that is not zero for `min`."""
    levels = study.fault_study.levels
    rows = levels[(levels["case"] == case) & (levels["ik_ka"] > 0 if case == "min" else True)]
    currents: Any = rows.groupby(["bus", "fault"], observed=True, sort=False)["ik_ka"].agg(case)
    return dict(currents.dropna().items())
