"""The stages in order. Each is a function of those before it, and none reads a file or prints."""

from dataclasses import replace

from protstudy.ansi import study_duty
from protstudy.arc_flash import study_arc_flash
from protstudy.coordination.results import Protection
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.equipment import specify
from protstudy.faults import FaultStudy, study_faults
from protstudy.findings import Progress
from protstudy.operation import governing
from protstudy.profiles import comply
from protstudy.project import Project
from protstudy.review import protect
from protstudy.selection import counting_devices
from protstudy.study import Study


def run(project: Project, progress: Progress | None = None) -> Study:
    """The whole study. A project with no devices and no arc flash gets its short circuits alone."""
    return run_with_scheme(project, progress or (lambda stage: None))[0]


def run_with_scheme(project: Project, tell: Progress) -> tuple[Study, ProtectionScheme | None]:
    """With the scheme on which other settings can be judged."""
    tell("faults")
    fault_study = study_faults(project)  # parameters, then every fault at every bus
    if not (project.devices or project.distribution_transformers or project.options.arc_flash):
        duty = study_duty(project, {}) if project.options.duty == "ansi" else None
        return Study(project, fault_study, duty=duty), None

    tell("zones")
    scheme, protection = protect(protection_scheme(fault_study, project), tell)  # choose, then check all
    study = complete(fault_study, scheme, protection, tell)
    operations = tuple(governing(project, protection))  # who trips when, for the faults that govern
    return replace(study, operations=operations), scheme


def protection_scheme(fault_study: FaultStudy, project: Project) -> ProtectionScheme:
    """The zones, and their faults."""
    three_phase = fault_study.levels.query("fault == '3ph'")
    source_mva = {str(bus): mva for bus, mva in three_phase.groupby("bus")["sk_mva"].max().items()}
    return ProtectionScheme(project, source_mva, counting_devices(project))


def complete(
    fault_study: FaultStudy, scheme: ProtectionScheme, protection: Protection, tell: Progress
) -> Study:
    """The further verdicts on the devices as they are set."""
    project, duty, arc_flash = scheme.project, None, None

    tell("equipment")
    if project.options.duty == "ansi":
        seen = ((name, location.greatest_phase) for name, location in protection.locations.items())
        duty = study_duty(project, {name: greatest.fault for name, greatest in seen if greatest})
    equipment = specify(project, fault_study, protection, duty)  # breakers, CTs, VTs, arresters
    compliance = comply(project, fault_study, protection, equipment.checks)  # what a national code asks

    if project.options.arc_flash:
        tell("arc_flash")
        arc_flash = study_arc_flash(scheme, protection, equipment.checks)
    return Study(project, fault_study, protection, equipment, (), compliance, duty, arc_flash)
