"""How far the fault levels of imported networks lie from those of their own tool, at every bus.

    python benchmarks/imports.py FOLDER [SCRIPT ...]

FOLDER is `Version8/Distrib` of github.com/dss-extensions/electricdss-tst. With no SCRIPT, it prints the table
of docs/importing.md.
"""

import sys
import tempfile
import warnings
from dataclasses import replace
from pathlib import Path
from statistics import mean

from protstudy.importers import read_uncompared
from protstudy.importers.comparison import NotCalculated, as_project, own_levels
from protstudy.project.import_checks import difference_pct

SCRIPTS = {
    "IEEE 13": "IEEETestCases/13Bus/IEEE13Nodeckt.dss",
    "IEEE 34": "IEEETestCases/34Bus/ieee34Mod1.dss",
    "IEEE 37": "IEEETestCases/37Bus/ieee37.dss",
    "IEEE 123": "IEEETestCases/123Bus/IEEE123Master.dss",
    "IEEE 8500": "IEEETestCases/8500-Node/Master.dss",
    "EPRI ckt5": "EPRITestCircuits/ckt5/Master_ckt5.dss",
    "EPRI ckt7": "EPRITestCircuits/ckt7/Master_ckt7.dss",
    "EPRI ckt24": "EPRITestCircuits/ckt24/master_ckt24.dss",
}


def oberrhein(folder):
    """With its generators running. It is a load-flow model, so the data of a fault are added."""
    import pandapower
    import pandapower.networks

    net = pandapower.networks.mv_oberrhein("generation")
    net.ext_grid["s_sc_max_mva"], net.ext_grid["rx_max"] = 3000.0, 0.1
    net.sgen["sn_mva"], net.sgen["k"] = net.sgen["p_mw"], 1.2
    pandapower.to_json(net, str(folder / "oberrhein.json"))
    return folder / "oberrhein.json"


def row(name, model):
    levels = own_levels(as_project(model.draft), model)
    cells = [name, f"{len(model.buses):,}"]
    for fault in ("3ph", "ll", "lg"):
        ours = levels[levels.fault == fault].set_index("bus").ik_ka.to_dict()
        try:
            theirs = model.solve(fault, [*model.buses, *model.lost])
        except NotCalculated:
            cells.append("not compared")
            continue
        pairs = [(ours.get(bus, 0.0), ka) for bus, currents in theirs.items() for ka in currents]
        found = [difference_pct(*pair) for pair in pairs if any(pair)]
        cell = f"{min(found):+.1f} to {max(found):+.1f} ({mean(map(abs, found)):.1f})" if found else ""
        cells.append(cell.replace("-0.0", "+0.0").replace("+0.0", "0.0").replace("-", "−"))
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    folder, scripts = Path(sys.argv[1]), {name: name for name in sys.argv[2:]}
    print("| Network | Buses | Three-phase | Phase-phase | Phase-earth |\n| --- | ---: | --- | --- | --- |")
    for name, script in (scripts or SCRIPTS).items():
        model = read_uncompared(folder / script)
        print(row(name, model), flush=True)
        if name == "IEEE 13":  # with its loads on, and its regulators where a load flow leaves them
            print(row(f"{name}, loaded", replace(model, solve=replace(model.solve, edits=["solve"]))))
    if not scripts:
        with tempfile.TemporaryDirectory() as scratch:
            print(row("Oberrhein", read_uncompared(oberrhein(Path(scratch)))))
