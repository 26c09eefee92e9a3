"""Expected currents are OpenDSS's own, computed here from the same script."""

import pytest

import protstudy
from tests.importers.opendss_error import FEEDER, errors_pct, imported
from tests.starter.test_init import command

BALANCED = """
Clear
New Circuit.c basekv=66 pu=1.02 bus1=hv MVAsc3=1500 MVAsc1=1300
New Transformer.t1 buses=[hv mv.1.2.3.4] conns=[delta wye] kvs=[66 20] kvas=[20000 20000] XHL=9 %rs=[0.3 0.3]
~ taps=[1 1.025] leadlag=lead
New Reactor.neutral phases=1 bus1=mv.4 bus2=mv.0 R=12 X=0.5
New Transformer.t2 windings=3 buses=[a b lv] conns=[delta wye wye] kvs=[20 6 0.4] kvas=[5000 4000 1000]
~ XHL=7 XHT=25 XLT=16 %rs=[0.3 0.3 0.5]
New Line.l1 bus1=mv bus2=m r1=0.2 x1=0.38 r0=0.4 x0=1.4 c1=0 c0=0 length=4 units=km
New Reactor.series bus1=m bus2=a R=0.05 X=1.5
New Line.spare bus1=mv bus2=a r1=0.2 x1=0.38 r0=0.4 x0=1.4 c1=0 c0=0 length=4 units=km enabled=no
New Line.tie bus1=mv bus2=a switch=yes
Open Line.tie 1
New Relay.r1 monitoredobj=Line.l1 monitoredterm=1 phasetrip=1e6 groundtrip=1e6
Set voltagebases=[66 20 6 0.4]
"""


def script(folder, text, name="model.dss"):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def test_a_balanced_circuit_gives_the_same_currents(tmp_path):
    model = script(tmp_path, BALANCED)
    project = imported(model, tmp_path / "project")
    errors = errors_pct(model, project)
    assert [len(errors[fault]) for fault in ("3ph", "ll", "lg")] == [18, 18, 18]
    assert max(abs(error) for found in errors.values() for error in found) < 0.01
    assert (project.transformers[0].vector_group, project.transformers[0].lv_neutral_r_ohm) == ("Dyn11", 12)
    assert (project.options.scenarios[0].open, project.switches[0].closed) == (("line.spare",), False)
    assert [(d.kind, d.element, d.bus) for d in project.devices] == [("relay", "line.l1", "mv")]


def test_the_error_on_an_unbalanced_feeder_is_within_what_the_manual_states(tmp_path):
    result = command("import", FEEDER, tmp_path)
    assert result.exit_code == 0
    assert "taken as transposed" in result.stdout
    assert "capacitor.cap1" in result.stdout
    errors = errors_pct(FEEDER, protstudy.load(tmp_path))
    assert len(errors["lg"]) == 38
    for fault, stated in (("3ph", 6.5), ("ll", 7), ("lg", 1.1)):
        assert max(map(abs, errors[fault])) < stated


def test_a_line_from_its_geometry_and_voltages_with_no_bases(tmp_path):
    text = """
New Circuit.c basekv=69 bus1=hv MVAsc3=900 MVAsc1=900
New Transformer.t buses=[hv mv] conns=[delta wye] kvs=[69 13.2] kvas=[10000 10000] XHL=8
New WireData.w Rac=0.3 Runits=km GMRac=6 GMRunits=mm diam=16 radunits=mm
New LineGeometry.g nconds=4 nphases=4 reduce=no
~ cond=1 wire=w x=-0.5 h=9 units=m
~ cond=2 wire=w x=0.5 h=9 units=m
~ cond=3 wire=w x=0 h=9.866 units=m
~ cond=4 wire=w x=0 h=9.2887 units=m
New Line.l bus1=mv.1.2.3.0 bus2=end.1.2.3.0 geometry=g length=3 units=km
"""
    model = script(tmp_path, text)
    project = imported(model, tmp_path / "project")
    assert (project.bus["end"].kv, project.lines[0].length_km) == (13.2, 3)
    assert max(abs(error) for found in errors_pct(model, project).values() for error in found) < 0.05


def test_a_single_phase_transformer_becomes_load_and_its_secondary_is_left_out(tmp_path):
    service = """
New Transformer.pole phases=1 windings=3 buses=[a.2 s.1.0 s.0.2] kvs=[11.547 0.12 0.12] kvas=[25 25 25]
~ XHL=2 XHT=2 XLT=1.3 %rs=[0.5 1 1]
New Load.house phases=1 bus1=s.1 kv=0.12 kw=5
"""
    result = command("import", script(tmp_path, BALANCED + service), tmp_path / "project")
    assert "(2: s, load.house)" in result.stdout
    unit = protstudy.load(tmp_path / "project").distribution_transformers[0]
    assert (unit.bus, unit.kva, unit.phases, unit.uk_pct) == ("a", 25, "B", 2.5)


def test_a_script_from_windows_is_followed_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    script(tmp_path, BALANCED, "Data/Circuit.DSS")
    main = (
        '/* Run\nNew nonsense\n*/\nCompile "data\\circuit.dss" ! all\nSolve\nShow voltages\nExport currents\n'
    )
    model = script(tmp_path, main)
    before = set(tmp_path.rglob("*"))
    assert len(imported(model, tmp_path / "project").buses) == 6
    assert {path for path in tmp_path.rglob("*") if "project" not in path.parts} == before


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("New Circuit.c\nNew Line.l linecode=absent", "model.dss, line 2: The model could not be read"),
        ("Redirect absent.dss", 'model.dss, line 1: The script "absent.dss" does not exist'),
        ("Redirect model.dss", "includes itself"),
        ("! nothing", "defines no circuit"),
    ],
)
def test_a_script_that_cannot_be_read(tmp_path, text, words):
    result = command("import", script(tmp_path, text), tmp_path / "new")
    assert (result.exit_code, words in result.stderr) == (2, True)
    assert not (tmp_path / "new").exists()
