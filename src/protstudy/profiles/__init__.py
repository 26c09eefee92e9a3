"""What a national code asks of a study, where the project names one as its `profile`.

Each rule is one that was read in the code's own text. None of them gives a margin or a pickup factor.
"""

from collections.abc import Iterable

from protstudy.coordination.results import Protection
from protstudy.faults import FaultStudy
from protstudy.profiles import colombia, spain
from protstudy.profiles.results import NATIONAL_CODE, Compliance, FaultCase, TouchVoltage
from protstudy.profiles.touch import touch_voltages
from protstudy.project import Project
from protstudy.verdicts import Check

__all__ = ["NATIONAL_CODE", "Compliance", "FaultCase", "TouchVoltage", "comply"]


def comply(
    project: Project, fault_study: FaultStudy, protection: Protection, ratings: Iterable[Check]
) -> Compliance | None:
    if project.options.profile == "es-rat":
        checks = spain.required_functions(project, protection, ratings)
        return Compliance(tuple(checks), touch=tuple(touch_voltages(project, fault_study, protection)))
    return colombia.comply(project, protection) if project.options.profile == "co-eacp" else None
