"""A small 20 kV feeder whose fault currents follow from Ohm's law, for the protection tests.

Pure reactances, alike in all sequences: 2 Ω to bus S, 4 Ω to A and 8 Ω to B. A three-phase or phase-earth
fault draws 11,547 V over these: 5,773.5, 2,886.8 and 1,443.4 A. A phase-phase fault draws 0.866 of that.
"""

import protstudy
from protstudy.language import Language
from tests.support import write_project

TABLES = {
    "buses": "id,kv\nS,20\nA,20\nB,20",
    "sources": "id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nGRID,S,0,2,0,2",
    "conductors": "id,material,insulation,section_mm2,ampacity_a\nBIG,cu,bare,150,500\nTHIN,cu,bare,25,150",
    "lines": """
        id,from_bus,to_bus,conductor,r1_ohm,x1_ohm,r0_ohm,x0_ohm
        SA,S,A,BIG,0,2,0,2
        AB,A,B,BIG,0,4,0,4
    """,
    "loads": "id,bus,kva,pf\nLA,A,3464.1,0.9\nLB,B,1732.05,0.9",  # 100 A and 50 A
    "devices": "id,kind,element,bus,ct_primary_a\nUP,relay,SA,S,400\nDOWN,relay,AB,A,100",
}
SETTINGS = "device,function,curve,pickup_a,dial,delay_s,counts\n"


def study_of(folder, criteria="", scenarios="", settings="", method="classical", **tables):
    study = f"format: 1\ntitle: Test\nfrequency_hz: 50\ncriteria: {{{criteria}}}\n"
    study += f"method: {method}\n" * (method != "classical")
    study += f"scenarios: {{{scenarios}}}\n" if scenarios else ""
    if settings:
        tables["settings"] = SETTINGS + "\n".join(settings.split())
    result = protstudy.run(protstudy.load(write_project(folder, study=study, **TABLES | tables)))
    assert_worded(result)
    return result


def assert_worded(study):
    """Whatever the study says has its words in every language."""
    protection = study.protection
    messages = [*protection.conflicts, *(assumption.message for assumption in protection.assumptions)]
    for row in (*protection.settings, *(proposal.new for proposal in protection.proposals)):
        messages += [*row.reasons, *row.rejected]
    for found in protection.checks:
        messages += [*found.working, *filter(None, (found.reason, found.remedy))]
    for language in map(Language, ("en", "es", "es-419")):
        assert all(language(message) for message in messages)


def check(study, name):
    return next(found for found in study.findings if found.id == name)


def setting(study, device, function):
    return next(row for row in study.protection.settings if (row.device, row.function) == (device, function))


def failed(study):
    return {found.id for found in study.findings if found.verdict == "fail"}


def standard_inverse(dial, multiple):
    return dial * 0.14 / (min(multiple, 30) ** 0.02 - 1)
