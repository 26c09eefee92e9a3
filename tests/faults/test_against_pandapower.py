"""IEC 60909 on seeded meshed networks with generators and motors, against pandapower."""

import math
from dataclasses import replace

import pandapower as pp
import pytest
from pandapower.shortcircuit import calc_sc
from pytest import approx

from protstudy.faults import fault_levels
from protstudy.project.model import Source
from tests.faults.random_networks import random_network
from tests.support import pandapower_cases

LEVELS = {"sc3_mva": 2500, "sc3_min_mva": 1500}


def as_pandapower(project):
    net = pp.create_empty_network()
    bus = {row.id: pp.create_bus(net, row.kv) for row in project.buses}
    pp.create_ext_grid(net, bus["H0"], s_sc_max_mva=2500, s_sc_min_mva=1500, rx_max=0.1, rx_min=0.1)
    for row in project.lines:
        values = (row.length_km, row.r1_ohm_km, row.x1_ohm_km, 0, 1)
        ends = (bus[row.from_bus], bus[row.to_bus])
        pp.create_line_from_parameters(net, *ends, *values, parallel=row.parallel, endtemp_degree=80)
    for row in project.switches:
        pp.create_switch(net, bus[row.from_bus], bus[row.to_bus], "b")
    for row in project.transformers:
        values = (row.mva, row.hv_kv, row.lv_kv, row.ur_pct, row.uk_pct, 0, 0)
        pp.create_transformer_from_parameters(net, bus[row.hv_bus], bus[row.lv_bus], *values)
    for row in project.transformers3:
        ends = (bus[row.hv_bus], bus[row.mv_bus], bus[row.lv_bus])
        ratings = (row.hv_kv, row.mv_kv, row.lv_kv, row.hv_mva, row.mv_mva, row.lv_mva)
        pairs = (row.uk_hv_mv_pct, row.uk_mv_lv_pct, row.uk_hv_lv_pct)
        pp.create_transformer3w_from_parameters(net, *ends, *ratings, *pairs, 0, 0, 0, 0, 0)
    for row in project.generators:
        rating = {"vn_kv": row.kv, "sn_mva": row.mva, "cos_phi": row.pf, "xdss_pu": row.x1_pct / 100}
        pp.create_gen(net, bus[row.bus], 0, rdss_ohm=row.r_pct / 100 * row.kv**2 / row.mva, **rating)
    for row in project.motors:
        locked = {"lrc_pu": 100 / (row.x_pct * math.hypot(1, row.r_x)), "rx": row.r_x, "vn_kv": row.kv}
        pp.create_motor(net, bus[row.bus], row.kva / 1000, 1, cos_phi_n=1, efficiency_n_percent=100, **locked)
    return net


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("seed", [1, 6])
@pytest.mark.parametrize("case", pandapower_cases())
def test_initial_and_peak_currents(seed, case):
    """pandapower corrects generators in the minimum case too, so that case has none.

    Its method C leaves out whatever shares a bus with a generator, and with these seeds nothing does.
    """
    project, _ = random_network(seed, motors=True, method="iec60909")
    generators = project.generators if case == "max" else ()
    project = replace(project, sources=(Source(id="GRID", bus="H0", **LEVELS),), generators=generators)
    net = as_pandapower(project)
    calc_sc(net, case=case, ip=True, kappa_method="C")
    ours = fault_levels(project, case=case).query("fault == '3ph'")
    assert ours.ik_ka.tolist() == approx(net.res_bus_sc.ikss_ka.tolist(), rel=1e-6)
    assert ours.ip_ka.tolist() == approx(net.res_bus_sc.ip_ka.tolist(), rel=1e-6)
