"""pandapower's own fault currents, by IEC 60909 in the maximum case, from the model as it is."""

import copy
import warnings
from collections.abc import Collection
from typing import Any

import pandapower.shortcircuit
import pandapower.topology

from protstudy.importers.comparison import Currents, NotCalculated

WITH_INVERTERS = ("3ph",)  # in an earth fault it adds their three-phase current, which is no like figure
_DENSE_BUSES = 2000  # beyond which its whole impedance matrix takes too much memory
_FAULTS = {"3ph": "3ph", "ll": "2ph", "lg": "1ph"}


def fault_currents(net: Any, fault: str, buses: Collection[str]) -> Currents:
    net = copy.deepcopy(net)
    if fault not in WITH_INVERTERS and len(net.sgen):
        net.sgen.loc[net.sgen["current_source"].astype(bool), "in_service"] = False
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            dead = pandapower.topology.unsupplied_buses(net)
            live = [int(bus) for bus in buses if int(bus) not in dead]
            pandapower.shortcircuit.calc_sc(
                net, bus=live, fault=_FAULTS[fault], inverse_y=len(net.bus) < _DENSE_BUSES
            )
    except Exception as error:  # it has no error of its own for missing data
        raise NotCalculated(str(error)) from None
    found = net.res_bus_sc["ikss_ka"]
    return {bus: [0.0 if int(bus) in dead else float(found.get(int(bus), "nan"))] for bus in buses}
