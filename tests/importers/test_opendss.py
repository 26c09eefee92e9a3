"""Expected currents are OpenDSS's own, computed here from the same script."""

from pathlib import Path

import numpy as np
import pytest
import yaml

import protstudy
import protstudy.faults
from protstudy.importers import read_uncompared
from protstudy.importers.comparison import as_project, own_levels
from tests.importers.support import errors_pct, imported, opendss, script
from tests.starter.test_init import command

FEEDER = Path(__file__).with_name("feeder13.dss")
CIRCUITS = yaml.safe_load(Path(__file__).with_name("circuits.yaml").read_text("utf-8"))
START = CIRCUITS.pop("start")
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


@pytest.mark.parametrize("name", CIRCUITS)
def test_each_way_of_building_a_circuit_gives_the_same_currents(tmp_path, name):
    model = script(tmp_path, START + CIRCUITS[name])
    read = read_uncompared(model)
    project = as_project(read.draft)
    assert max(abs(error) for found in errors_pct(model, project).values() for error in found) < 0.5
    # The import's own comparison finds the same.
    theirs, ours = read.solve("lg", read.buses), own_levels(project, read).query("fault == 'lg'")
    assert [row.ik_ka for row in ours.itertuples() for _ in theirs[row.bus]] == pytest.approx(
        [ka for bus in ours.bus for ka in theirs[bus]], rel=0.005, abs=0.001
    )


def test_a_balanced_circuit_gives_the_same_currents(tmp_path):
    model = script(tmp_path, BALANCED)
    project = imported(model, tmp_path / "project")
    errors = errors_pct(model, project)
    assert [len(errors[fault]) for fault in ("3ph", "ll", "lg")] == [18, 18, 18]
    assert max(abs(error) for found in errors.values() for error in found) < 0.01
    assert (project.transformers[0].vector_group, project.transformers[0].lv_neutral_r_ohm) == ("Dyn11", 12)
    assert (project.options.scenarios[0].open, project.switches[0].closed) == (("line.spare",), False)
    assert [(d.kind, d.element, d.bus) for d in project.devices] == [("relay", "line.l1", "mv")]


def test_an_unbalanced_feeder_is_a_few_per_cent_out_and_says_how_far(tmp_path):
    result = command("import", FEEDER, tmp_path)
    assert result.exit_code == 0
    assert "taken as transposed" in result.stdout
    assert "capacitor.cap1" in result.stdout
    model = script(tmp_path, FEEDER.read_text("utf-8") + "disable capacitor.cap1", "without/capacitor.dss")
    errors = errors_pct(model, protstudy.load(tmp_path))
    worst = f"{max(errors['3ph'], key=abs):+.1f} %"
    assert f"Three-phase faults: the worst difference from OpenDSS is {worst}" in result.stdout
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


def test_loads_on_any_phases_and_behind_service_transformers_draw_what_they_do_in_opendss(tmp_path):
    text = """
New Circuit.c basekv=12.47 bus1=s MVAsc3=2000 MVAsc1=2000
New Line.head bus1=s bus2=a r1=0.01 x1=0.01 r0=0.03 x0=0.03 c1=0 c0=0
New Line.rolled phases=1 bus1=a.3 bus2=r.1 r1=0.01 x1=0.01 r0=0.03 x0=0.03 c1=0 c0=0
New Load.rolled phases=1 bus1=r.1 kv=7.2 kw=40 pf=0.8
New Load.across phases=1 bus1=a.1.2 kv=12.47 kw=30 pf=0.95
New Load.two phases=2 bus1=a.1.3 kv=12.47 kw=50 pf=0.9 status=fixed
New Transformer.pole phases=1 windings=3 buses=[a.2 x.1.0 x.0.2] kvs=[7.2 0.12 0.12] kvas=[250 250 250]
~ XHL=2 XHT=2 XLT=1.3 %rs=[0.5 1 1] %imag=0
New Line.drop phases=2 bus1=x.1.2 bus2=house.1.2 r1=1e-4 x1=1e-4 r0=1e-4 x0=1e-4 c1=0 c0=0
New Load.leg phases=1 bus1=house.1 kv=0.12 kw=5 pf=0.9
New Load.both phases=1 bus1=house.1.2 kv=0.24 kw=7 pf=0.9
New Load.off phases=1 bus1=house.2 kv=0.12 kw=99 enabled=no
New Transformer.three buses=[a lv] conns=[delta wye] kvs=[12.47 0.48] kvas=[3000 3000] XHL=4
New Load.lv phases=1 bus1=lv.3 kv=0.277 kw=60 pf=0.85
Set LoadMult=0.5
"""
    model = script(tmp_path, text)
    project, dss = imported(model, tmp_path / "project"), opendss(model, "solve")
    dss.Circuit.SetActiveElement("line.head")
    theirs = np.array(dss.CktElement.Currents()).view(complex)[:3]
    ours = protstudy.faults.load_currents(project, None, [("line.head", "s")])[:, 0]
    assert ours == pytest.approx(theirs, rel=0.005)
    unit = project.distribution_transformers[0]
    assert (unit.bus, unit.kva, unit.phases, unit.uk_pct, unit.pf) == ("a", 250, "B", 2.5, 0.9)


STIFF = """
New Circuit.c basekv=12.47 bus1=s MVAsc3=2000 MVAsc1=2000
New Line.head bus1=s bus2=a r1=0.01 x1=0.01 r0=0.03 x0=0.03 c1=0 c0=0
"""
LOAD = "New Load.p bus1=a kv=12.47 kw=100 pf=0.9"


@pytest.mark.parametrize(
    "text",
    [
        f"{LOAD}\nSet %growth=10 year=6",
        f"New GrowthShape.g npts=2 year=[1 4] mult=[1.2 1.05]\n{LOAD} growth=g status=fixed\nSet year=7",
        f"New LoadShape.d npts=2 interval=1 mult=[1.8 0.5]\n{LOAD} daily=d\nSet mode=daily number=1",
        f"New LoadShape.d npts=2 interval=1 mult=[300 50] useactual=yes\n{LOAD} daily=d",
        f"{LOAD}\nNew Storage.b bus1=a kv=12.47 kva=400 kwrated=300 kwhrated=900 %stored=30 state=charging",
        f"{LOAD}\nNew Load.q like=p bus1=s\nSet object=load.p\n~ kw=250",
    ],
)
def test_the_load_is_the_most_that_opendss_draws(tmp_path, text):
    model = script(tmp_path, STIFF + text)
    project, dss = as_project(read_uncompared(model).draft), opendss(model, "solve")
    dss.Circuit.SetActiveElement("line.head")
    ours = protstudy.faults.load_currents(project, None, [("line.head", "s")])[:, 0]
    assert ours == pytest.approx(np.array(dss.CktElement.Currents()).view(complex)[:3], rel=0.005)


@pytest.mark.parametrize(
    ("device", "closed"),
    [
        ("New Recloser.t monitoredobj=line.tie normal=open", False),
        ("New Relay.t monitoredobj=line.tie normal=open", False),
        ("New Fuse.t monitoredobj=line.tie normal=[open open open]", False),
        ("New Recloser.t monitoredobj=line.tie\nOpen line.tie 1", False),
        ("New Recloser.t monitoredobj=line.tie normal=open state=closed", True),
    ],
)
def test_a_tie_is_as_its_device_leaves_it_in_the_project_and_in_the_comparison(tmp_path, device, closed):
    tie = "New Line.tie bus1=a bus2=s r1=0.01 x1=0.01 r0=0.03 x0=0.03 c1=0 c0=0\n"
    project = imported(script(tmp_path, STIFF + tie + device), tmp_path / "project")
    assert all(switch.closed for switch in project.switches) == closed
    for row in project.import_checks:
        assert row.imported_ka == pytest.approx(row.tool_ka, rel=1e-4)


def test_an_induction_machine_feeds_a_fault_and_is_left_out_of_the_comparison(tmp_path):
    """By hand, X = 0.08 + 0.12 ∥ 4 = 0.1965 pu, so 2 MVA at 12.47 kV add 0.471 kA."""
    text = "New IndMach012.m bus1=s kv=12.47 kw=1700 kva=2000 purs=0 purr=1e-6 puxs=0.08 puxr=0.12 puxm=4"
    project = imported(script(tmp_path, f"{STIFF}Edit Vsource.source x1r1=1e3\n{text}"), tmp_path / "project")
    level = protstudy.fault_levels(project).query("bus == 's' and fault == '3ph'").ik_ka.item()
    compared = project.import_checks[0]
    assert level - compared.tool_ka == pytest.approx(0.471, abs=0.001)
    assert compared.imported_ka == pytest.approx(compared.tool_ka, rel=1e-6)


def test_a_delayed_link_keeps_its_delay(tmp_path):
    """OpenDSS adds a fuse's delay to its curve."""
    text = "New Fuse.f monitoredobj=line.head fusecurve=tlink ratedcurrent=65 delay=0.5"
    project = as_project(read_uncompared(script(tmp_path, STIFF + text)).draft)
    assert 0.5 < min(point.time_s for point in project.curves if point.id == project.devices[0].model) < 0.6


def test_a_stated_ampacity_or_inverter_is_carried_and_a_default_is_not_data(tmp_path):
    text = """
New Line.plain bus1=s bus2=a linecode=bare length=1
New Line.rated bus1=a bus2=b linecode=cable length=1
New Line.own bus1=b bus2=c linecode=bare length=1 normamps=150
New Line.guessed phases=1 bus1=c.1 bus2=d.1
New PVSystem.farm bus1=b kv=66 kva=2000 pmpp=1800
New PVSystem.roof phases=1 bus1=d.1 kv=38 kva=10 pmpp=8
New Storage.home phases=1 bus1=c.2 kv=38 kva=5 kwrated=5
"""
    project = imported(script(tmp_path, START + text), tmp_path / "project")
    conductors = [project.conductor.get(line.conductor) for line in project.lines]
    assert [each and each.ampacity_a for each in conductors] == [None, 400, 150, None]
    assert [line.assumed for line in project.lines] == [False, False, False, True]
    assert [(row.bus, row.mva) for row in project.inverters] == [("b", 2), ("c", 0.015)]


def test_stated_settings_take_as_long_as_their_curves_say(tmp_path):
    text = """
New Line.a bus1=s bus2=a linecode=bare length=1
New Line.b bus1=a bus2=b linecode=bare length=1
New Line.c bus1=b bus2=c linecode=bare length=1
New Line.d bus1=c bus2=d linecode=bare length=1
New Line.e bus1=d bus2=e linecode=bare length=1
New TCC_Curve.slow npts=3 c_array=[1 4 20] t_array=[10 1 0.1]
New TCC_Curve.amps npts=3 c_array=[50 200 1000] t_array=[20 2 0.2]
New Relay.head Line.a 1 phasecurve=very_inv phasetrip=400 tdphase=2 groundcurve=amps phaseinst=6000
New Recloser.mid Line.b phasedelayed=slow phasetrip=200 tdphdelayed=0.5 delay=0.04 numfast=2 shots=3
~ recloseintervals=(1 5)
New Fuse.k Line.c fusecurve=klink ratedcurrent=65
New Fuse.odd Line.d fusecurve=slow ratedcurrent=33
New Fuse.bare Line.e
"""
    project = imported(script(tmp_path, START + text), tmp_path / "project")
    given = {(row.device, row.function): (row.curve, row.pickup_a, row.dial) for row in project.settings}
    assert given == {
        ("relay.head", "51"): ("IEEE-VI", 400, 2),
        ("relay.head", "50"): (None, 6000, None),
        ("relay.head", "51N"): ("tcc.amps", 50, 1),
        ("relay.head", "50N"): ("OFF", None, None),
        ("recloser.mid", "51"): ("tcc.slow x0.5 +0.04s", 200, 1),
    }
    assert [(row.model, row.sequence, row.dead_time_s) for row in project.devices[1:]] == [
        (None, (2, 1), 1),
        ("K65", None, None),
        ("tcc.slow-33", None, None),
        (None, None, None),
    ]
    devices = protstudy.run(project).protection.devices
    stages = {(name, stage.function.name): stage for name in devices for stage in devices[name].stages}
    points = {
        ("relay.head", "51N"): (200, 2),
        ("recloser.mid", "51"): (800, 0.54),
        ("fuse.odd", "fuse"): (132, 1),
    }
    for key, (current_a, time_s) in points.items():
        assert stages[key].unit_time(np.array(float(current_a))) == pytest.approx(time_s)


def test_no_spelling_makes_a_script_write_a_file_or_load_a_library(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = """
New Loadshape.day npts=2 mult=[1 2] act=dblsave
~ action = (sngsave)
New Line.l bus1=s bus2=a linecode=bare length=1
New EnergyMeter.m Line.l 1 zonedump
New Monitor.m Line.l 1 action=save
var @name=generator.g
New @name bus1=a kv=66 kw=100 debug=yes userm=absent
generator.g.shaftmodel=absent
New Storage.s bus1=a kv=66 dynadll=absent
Set DemandInterval=yes Tracecontrol=yes Recorder=yes Log=yes
Solve mode=daily
AllocateLoads
Save circuit
Reduce
"""
    draft = protstudy.importers.read_model(script(tmp_path, START + text))
    assert [path.name for path in tmp_path.rglob("*")] == ["model.dss"]
    assert "reduce" in [remark.values["names"] for remark in draft.left_out]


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
