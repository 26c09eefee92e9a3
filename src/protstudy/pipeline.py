"""The stages in order. Each is a function of those before it, and none reads a file or prints."""

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.equipment import specify
from protstudy.faults import study_faults
from protstudy.findings import Progress
from protstudy.operation import governing
from protstudy.profiles import comply
from protstudy.project import Project
from protstudy.review import protect
from protstudy.selection import counting_devices
from protstudy.study import Study


def run(project: Project, progress: Progress | None = None) -> Study:
    """The whole study. A project with no devices gets its short circuits alone."""
    tell = progress or (lambda stage: None)

    tell("faults")
    fault_study = study_faults(project)  # parameters, then every fault at every bus
    if not project.devices and not project.distribution_transformers:
        return Study(project, fault_study)

    tell("zones")
    three_phase = fault_study.levels[fault_study.levels["fault"] == "3ph"]
    source_mva = {str(bus): mva for bus, mva in three_phase.groupby("bus")["sk_mva"].max().items()}
    scheme = ProtectionScheme(project, source_mva, counting_devices(project))  # zones, and their faults

    protection = protect(scheme, tell)  # choose the blank settings, then check them all

    tell("equipment")
    equipment = specify(project, fault_study, protection)  # breakers, CTs, VTs, arresters
    operations = tuple(governing(project, protection))  # who trips when, for the faults that govern
    compliance = comply(project, fault_study, protection, equipment.checks)  # what a national code asks
    return Study(project, fault_study, protection, equipment, operations, compliance)
