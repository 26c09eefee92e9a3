"""Measures how far an imported circuit's fault currents lie from OpenDSS's own.

`python -m tests.importers.opendss_error [SCRIPT]` prints the figures of docs/importing.md.
"""

import sys
import tempfile
from collections import defaultdict
from itertools import combinations
from pathlib import Path
from statistics import mean

import numpy as np
import opendssdirect

import protstudy
from protstudy import importers, starter

FEEDER = Path(__file__).with_name("feeder13.dss")


def imported(model, folder):
    starter.create(folder, starter.draft_files(importers.read_model(model), None, xlsx=False))
    return protstudy.load(folder)


def opendss_currents_ka(script):
    """By bus and fault, a current for each phase or pair that it can take, with no load and no control."""
    dss = opendssdirect.NewContext()
    dss.Text.Commands(script.read_text(encoding="utf-8").splitlines())
    for kind in ("load", "capacitor"):
        dss.Text.Command(f"batchedit {kind}..* enabled=no")
    dss.Text.Commands(["set controlmode=off", "solve", "solve mode=faultstudy"])
    currents = {}
    for bus in dss.Circuit.AllBusNames():
        dss.Circuit.SetActiveBus(bus)
        nodes = dss.Bus.Nodes()
        live = [index for index, node in enumerate(nodes) if node <= 3]
        z = np.array(dss.Bus.ZscMatrix()).view(complex).reshape(len(nodes), -1)[np.ix_(live, live)]
        kv = np.array(dss.Bus.Voc()).view(complex)[live] / 1000
        currents[bus, "lg"] = list(abs(kv / z.diagonal()))
        pairs = combinations(range(len(live)), 2)
        currents[bus, "ll"] = [abs((kv[a] - kv[b]) / (z[a, a] + z[b, b] - 2 * z[a, b])) for a, b in pairs]
        currents[bus, "3ph"] = list(abs(np.linalg.solve(z, kv))) if len(live) == 3 else []
    return currents


def errors_pct(script, project):
    """By fault, our current against OpenDSS's on every phase or pair of every bus."""
    theirs, errors = opendss_currents_ka(script), defaultdict(list)
    for row in protstudy.fault_levels(project).itertuples():
        for ka in theirs.get((row.bus, row.fault), ()):
            errors[row.fault].append(100 * (row.ik_ka / ka - 1))
    return errors


if __name__ == "__main__":
    model = Path(sys.argv[1]) if sys.argv[1:] else FEEDER
    with tempfile.TemporaryDirectory() as scratch:
        for fault, found in errors_pct(model, imported(model, Path(scratch))).items():
            spread = f"{min(found):+.1f} to {max(found):+.1f} %"
            print(f"{fault}: {len(found)} currents, {spread}, mean size {mean(map(abs, found)):.1f} %")
