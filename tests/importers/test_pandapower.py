"""Expected currents are pandapower's own, computed here on the same model."""

import pandapower as pp
import pandapower.networks
import pandapower.shortcircuit
import pytest

import protstudy
from protstudy import importers
from tests.importers.opendss_error import imported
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
    assert (result.exit_code, result.stderr) == (0, "")
    assert "Lines with no zero-sequence data: Z0 = 3·Z1 (15: line0," in result.stdout
    assert "Transformers with no vector group" in result.stdout
    project = protstudy.load(tmp_path / "cigre")
    assert (project.options.method, len(project.buses)) == ("iec60909", 15)
    assert all(line.assumed for line in project.lines)
    assert "sin datos homopolares" in project.options.notes["es"]
    assert_same_currents(net, project)


def complete_network():
    net = pp.create_empty_network()
    hv, mv, far, lv, tie = (pp.create_bus(net, kv) for kv in (110, 20, 20, 0.4, 20))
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
    assert importers.read_model(saved(net, tmp_path)).assumed == []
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
    pp.create_sgen(net, middle, 1, sn_mva=1, k=1.2, in_service=False)
    pp.create_load(net, dead, 1)
    pp.create_load(net, middle, 0.3, 0.4, name="=1+1")
    draft = importers.read_model(saved(net, tmp_path))
    lost = {remark.values["names"] for remark in draft.left_out}
    assert {"sgen0", f"{dead}, load0"} <= lost
    project = imported(tmp_path / "model.json", tmp_path / "project")
    assert [(load.name, load.kva, load.pf) for load in project.loads] == [("=1+1", 500, 0.6)]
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
