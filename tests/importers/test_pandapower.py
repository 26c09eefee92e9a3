"""Expected currents are pandapower's own, computed here on the same model."""

import pandapower as pp
import pandapower.networks
import pandapower.shortcircuit
import pandas as pd
import pytest
from pandapower.protection.protection_devices.fuse import Fuse
from pandapower.protection.protection_devices.ocrelay import OCRelay

import protstudy
from protstudy import importers
from tests.importers.support import imported
from tests.starter.test_init import command
from tests.support import pandapower_cases

pytestmark = pytest.mark.filterwarnings("ignore")


def saved(net, folder):
    pp.to_json(net, str(folder / "model.json"))
    return folder / "model.json"


def assert_same_currents(net, project, fault="3ph", case="max", rel=1e-3):
    pandapower.shortcircuit.calc_sc(net, fault={"3ph": "3ph", "lg": "1ph"}[fault], case=case)
    levels = protstudy.fault_levels(project, case=case)
    ours = levels[levels.fault == fault].set_index("bus").ik_ka
    theirs = {str(bus): ka for bus, ka in net.res_bus_sc.ikss_ka.dropna().items()}
    assert {bus: ours[bus] for bus in theirs} == pytest.approx(theirs, rel=rel)


def test_cigre_medium_voltage_network(tmp_path):
    net = pandapower.networks.create_cigre_network_mv()
    result = command("import", saved(net, tmp_path), tmp_path / "cigre")
    assert result.exit_code == 0
    assert "Earth faults: not compared with pandapower." in result.stdout
    assert "Lines with no zero-sequence data: Z0 = 3·Z1 (15: line0," in result.stdout
    assert "Transformers with no vector group" in result.stdout
    project = protstudy.load(tmp_path / "cigre")
    assert (project.options.method, len(project.buses)) == ("iec60909", 15 + 3)  # and the open ends
    assert all(line.assumed for line in project.lines)
    assert "sin datos homopolares" in project.options.notes["es"]
    assert [check.id for check in protstudy.run(project).findings] == [
        "input:import_checks:0 lg:not-compared"
    ]
    assert_same_currents(net, project)


def complete_network():
    net = pp.create_empty_network()
    hv, mv, far, lv, tie = (pp.create_bus(net, kv, geodata=(kv, 0)) for kv in (110, 20, 20, 0.4, 20))
    levels = {"s_sc_max_mva": 3000, "s_sc_min_mva": 2000, "rx_max": 0.1, "rx_min": 0.1}
    pp.create_ext_grid(net, hv, **levels, x0x_max=1.5, r0x0_max=0.2, x0x_min=1.8, r0x0_min=0.2)
    zero = {
        "mag0_percent": 1e6,
        "mag0_rx": 0,
        "si0_hv_partial": 0.9,
        "vector_group": "Dyn",
        "shift_degree": 150,
    }
    pp.create_transformer_from_parameters(
        net, hv, mv, 25, 115, 21, 0.4, 12, 0, 0, vk0_percent=11, vkr0_percent=0.4, parallel=2, **zero
    )
    pp.create_transformer_from_parameters(
        net, far, lv, 0.63, 20, 0.4, 1, 4, 0, 0, vk0_percent=4, vkr0_percent=1, **zero
    )
    cable = {"r0_ohm_per_km": 0.6, "x0_ohm_per_km": 0.35, "c0_nf_per_km": 0, "endtemp_degree": 160}
    for end in (tie, mv):
        last = pp.create_line_from_parameters(net, end, far, 3, 0.16, 0.11, 0, 0.3, parallel=2, **cable)
    pp.create_switch(net, far, last, "l", closed=False)
    pp.create_switch(net, mv, tie, "b")
    return net


def test_a_complete_model_needs_no_assumption_and_gives_the_earth_faults_too(tmp_path):
    net = complete_network()
    assert importers.read_uncompared(saved(net, tmp_path)).draft.assumed == []
    project = imported(tmp_path / "model.json", tmp_path / "project")
    for case in pandapower_cases():
        assert_same_currents(net, project, "3ph", case)
    assert_same_currents(net, project, "lg", "max")


def test_machines_three_windings_and_what_is_left_out(tmp_path):
    net = complete_network()
    middle, low, dead = (
        pp.create_bus(net, 20),
        pp.create_bus(net, 10),
        pp.create_bus(net, 20, in_service=False),
    )
    pp.create_transformer3w_from_parameters(
        net, 0, middle, low, 110, 20, 10, 63, 40, 25, 10, 7, 12, 0.3, 0.2, 0.35, 0, 0, shift_lv_degree=150
    )
    pp.create_gen(net, low, 8, sn_mva=10, vn_kv=10.5, xdss_pu=0.15, rdss_ohm=0.03, cos_phi=0.85)
    pp.create_motor(net, middle, 2, 0.9, efficiency_n_percent=96, cos_phi_n=0.88, lrc_pu=5, rx=0.1, vn_kv=20)
    pp.create_storage(net, middle, 1, 2)
    pp.create_load(net, dead, 1)
    pp.create_load(net, middle, 0.3, 0.4, name="=1+1")
    draft = importers.read_uncompared(saved(net, tmp_path)).draft
    lost = {remark.values["names"] for remark in draft.left_out}
    assert {"storage0", f"{dead}, load0"} <= lost
    project = imported(tmp_path / "model.json", tmp_path / "project")
    assert [(load.name, load.kva, load.pf) for load in project.loads] == [("=1+1", 500, 0.6), ("", 1000, 1)]
    assert_same_currents(net, project)


def test_charging_and_wards_are_load_and_a_derating_is_named(tmp_path):
    """The powers are those entered here."""
    net = complete_network()
    net.load.drop(net.load.index, inplace=True)
    net.trafo.loc[0, "df"] = 0.8
    pp.create_storage(net, 1, -1, 4, max_p_mw=2)
    pp.create_storage(net, 1, -1, 4)
    pp.create_ward(net, 1, ps_mw=0.2, qs_mvar=0.1, pz_mw=0.1, qz_mvar=0.3)
    draft = importers.read_uncompared(saved(net, tmp_path)).draft
    assert [(row["id"], row["kva"]) for row in draft.tables["loads"]] == [("storage0", 2000), ("ward0", 500)]
    assert "input.import.lost.derating" in {remark.values["text"].code for remark in draft.left_out}


def test_static_generators_a_yyn_and_a_cable_open_at_one_end(tmp_path):
    net = complete_network()
    net.line["c0_nf_per_km"] = 300.0
    net.trafo.loc[0, ["vector_group", "shift_degree"]] = "Yd", 150
    net.trafo.loc[1, ["vector_group", "shift_degree", "mag0_percent"]] = "Yyn", 0, 900
    pandapower.shortcircuit.calc_sc(net, fault="1ph")
    theirs = net.res_bus_sc.ikss_ka.copy()
    pp.create_sgen(net, 2, 4, sn_mva=5, k=1.3, generator_type="current_source")
    levels = protstudy.fault_levels(
        project := imported(saved(net, tmp_path), tmp_path / "project"), case="min"
    )
    assert_same_currents(net, project, rel=0.005)
    assert [(row.fault, row.imported_ka / row.tool_ka) for row in project.import_checks if row.id == "2"] == [
        ("3ph", pytest.approx(1, rel=0.005)),
        ("lg", pytest.approx(1, rel=0.005)),
    ]
    earth = {row.id: row.imported_ka for row in project.import_checks if row.fault == "lg"}
    # pandapower leaves the magnetising branch out of its correction KT.
    assert [earth["2"], earth["3"]] == [
        pytest.approx(theirs[2], rel=0.005),
        pytest.approx(theirs[3], rel=0.03),
    ]
    assert (levels[levels.bus == "line1-2"].ik_ka > 0).all()


def test_loads_by_phase_an_induction_generator_and_protection(tmp_path):
    net = complete_network()
    switches = [pp.create_switch(net, 4, 0, "l"), pp.create_switch(net, 2, 1, "t")]
    times = pd.DataFrame({"switch_id": range(4), "tms": 0.2, "t_grade": 0.05})
    pickups = pd.DataFrame({"switch_id": range(4), "I_s": 0.4})
    OCRelay(net, switches[0], "IDMT", times, pickup_current_manual=pickups, curve_type="very_inverse")
    Fuse(net, switches[1], "HV 63A")
    pp.create_asymmetric_load(net, 3, p_a_mw=0.03, q_a_mvar=0.04, p_c_mw=0.01)
    pp.create_asymmetric_load(net, 3, p_b_mw=0.02, type="delta")
    pp.create_sgen(net, 2, 2, sn_mva=3, generator_type="async", lrc_pu=5, rx=0.1, current_source=False)
    project = imported(saved(net, tmp_path), tmp_path / "project")
    assert [(load.phases, load.kva) for load in project.loads] == [("A", 50), ("C", 10), ("BC", 20)]
    assert [(row.element, row.bus) for row in project.devices] == [("line0", "4"), ("trafo1", "2")]
    assert [(row.curve, row.pickup_a, row.dial, row.delay_s) for row in project.settings] == [
        ("IEC-VI", 400, 0.2, 0.05),
        ("OFF", None, None, None),
    ]
    assert {point.current_a for point in project.curves} >= set(net.std_types["fuse"]["HV 63A"]["x_min"])
    assert_same_currents(net, project)


@pytest.mark.parametrize(
    ("name", "text"), [("a.json", "{}"), ("a.json", "[1"), ("a.raw", "x"), ("a.json", None)]
)
def test_a_file_that_is_no_model(tmp_path, name, text):
    if text:
        (tmp_path / name).write_text(text)
    result = command("import", tmp_path / name, tmp_path / "new")
    assert (result.exit_code, result.stderr.startswith(f"Error: {name}: ")) == (2, True)
    assert not (tmp_path / "new").exists()


def test_without_the_library_it_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(importers, "find_spec", lambda _: None)
    (tmp_path / "a.json").write_text("{}")
    assert (
        'pip install "protstudy[pandapower]"'
        in command("import", tmp_path / "a.json", tmp_path / "new").stderr
    )
