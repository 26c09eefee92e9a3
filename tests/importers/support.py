from collections import defaultdict
from itertools import combinations

import numpy as np
import opendssdirect

import protstudy
from protstudy import importers, starter


def script(folder, text, name="model.dss"):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def imported(model, folder):
    starter.create(folder, starter.draft_files(importers.read_model(model), None, xlsx=False))
    return protstudy.load(folder)


def opendss(model, *commands):
    """OpenDSS with the script just as it is typed, and no control acting."""
    dss = opendssdirect.NewContext()
    dss.Text.Commands([*model.read_text(encoding="utf-8").splitlines(), "set controlmode=off", *commands])
    return dss


def errors_pct(model, project):
    """By fault, our current against OpenDSS's with no load, on every phase or pair of every bus of ours.

    A bus named m.2 is that node of the bus m. Currents under 1 A are left out.
    """
    dss = opendss(model, "batchedit load..* enabled=no", "solve", "solve mode=faultstudy")
    errors, names = defaultdict(list), dss.Circuit.AllNodeNames()
    for row in protstudy.fault_levels(project).itertuples():
        bus, *own = row.bus.split(".")
        nodes = [name.split(".")[1] for name in names if name.split(".")[0] == bus]
        if row.fault == "llg" or not nodes:
            continue
        dss.Circuit.SetActiveBus(bus)
        all_kv = np.array(dss.Bus.Voc()).view(complex) / 1000
        live = [i for i, node in enumerate(nodes) if node in (own or "123") and abs(all_kv[i]) > 0.01]
        z, kv = (
            np.array(dss.Bus.ZscMatrix()).view(complex).reshape(len(nodes), -1)[np.ix_(live, live)],
            all_kv[live],
        )
        if row.fault == "ll":
            pairs = combinations(range(len(live)), 2)
            theirs = [(kv[a] - kv[b]) / (z[a, a] + z[b, b] - 2 * z[a, b]) for a, b in pairs]
        else:
            theirs = kv / z.diagonal() if row.fault == "lg" else np.linalg.solve(z, kv)
        errors[row.fault] += [
            100 * (row.ik_ka / ka - 1) for ka in np.abs(theirs) if max(ka, row.ik_ka) > 0.001
        ]
    return errors
