"""One board behind a busbar, with the enclosure and the fault level of IEEE 1584's Annex D.1 or D.2.

D.1 takes 12.152 J/cm² in 0.197 s at 12.979 kA. D.2 takes 11.585 J/cm² in 0.0613 s at 28.793 kA, and
53.156 J/cm² in 0.319 s at its reduced 25.244 kA. Energy is in proportion to time.
"""

import protstudy
from protstudy.language import Language
from tests.support import write_project

D1_J_PER_S, D2_J_PER_S, D2_REDUCED_J_PER_S = 12.152 / 0.197, 11.585 / 0.0613, 53.156 / 0.319
ENCLOSURE = "bus,electrodes,gap_mm,distance_mm,height_mm,width_mm,depth_mm,main_isolated\n"
D1 = {
    "buses": "id,kv\nS,4.16\nB,4.16",
    "sources": "id,bus,sc3_ka\nU,S,15",
    "lines": "id,from_bus,to_bus,kind\nL,S,B,busbar",
    "loads": "id,bus,kva\nP,B,500",
    "devices": "id,kind,element,bus,breaker_ka\nR,relay,L,S,65",
    "enclosures": ENCLOSURE + "B,VCB,104,914.4,1143,762,508,",
}
D2 = D1 | {
    "buses": "id,kv\nS,0.48\nB,0.48",
    "sources": "id,bus,sc3_ka\nU,S,45",
    "enclosures": ENCLOSURE + "B,VCB,32,609.6,610,610,254,",
}


def definite(**relays):
    """Settings in which each relay has one stage: its pickup and its delay."""
    rows = [f"{name},51,DT,{pickup_a},{delay_s}" for name, (pickup_a, delay_s) in relays.items()]
    rows += [f"{name},{function},OFF,," for name in relays for function in ("50", "51N", "50N")]
    return "\n".join(["device,function,curve,pickup_a,delay_s", *rows])


def project_of(folder, base, study="", **tables):
    return write_project(folder, study=f"title: Test\nfrequency_hz: 60\n{study}", **base | tables)


def study_of(folder, base, study="", **tables):
    result = protstudy.run(protstudy.load(project_of(folder, base, study, **tables)))
    messages = [each.message for each in result.assumptions]
    for check in result.findings:
        messages += [*check.working, *filter(None, (check.reason, check.remedy))]
    for language in map(Language, ("en", "es", "es-419")):
        assert all(language(message) for message in messages)
    return result


def row(study, bus="B"):
    return study.tables()["arc_flash"].set_index("bus").loc[bus]


def verdict(study, bus="B"):
    return next(check for check in study.findings if check.id == f"arc-flash:{bus}")
