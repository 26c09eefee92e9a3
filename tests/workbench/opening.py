"""Opens projects on the workbench for the tests."""

import shutil

import protstudy
from protstudy.workbench.session import Session
from tests.support import ROOT, write_project

# Two relays in series, on which a study takes a tenth of a second.
FEEDER = {
    "buses": "id,kv\nA,20\nB,20\nC,20",
    "sources": "id,bus,sc3_mva,sc1_mva,clearing_s\nGRID,A,200,150,1.5",
    "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nL1,A,B,1,2,3,6\nL2,B,C,1,2,3,6",
    "loads": "id,bus,kva\nP,C,2000",
    "devices": "id,kind,element,bus,ct_primary_a\nUP,relay,L1,A,200\nDOWN,relay,L2,B,100",
}


def feeder(folder, **tables):
    return write_project(folder, study="title: Feeder\nfrequency_hz: 50\nlanguages: [en]", **FEEDER | tables)


def copy_of(example, folder):
    return shutil.copytree(ROOT / "projects" / example, folder / example)


def session_of(folder):
    return Session(protstudy.load(folder), lambda stage: None)


def run(folder):
    return protstudy.run(protstudy.load(folder))


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def value(study, device, function, column):
    return study.settings.set_index(["device", "function"]).loc[(device, function), column]
