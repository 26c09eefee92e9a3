"""Time-current and damage plots, read back against their own axes."""

import math
import re

import matplotlib.figure
import pytest

import protstudy
from protstudy import figures
from protstudy.devices import function_named
from protstudy.figures import damage, time_current
from protstudy.figures.canvas import SERIES
from protstudy.figures.curves import DAMAGE
from protstudy.figures.paths import paths
from protstudy.language import Language
from tests.figures.reading import assert_legible, strokes, text_boxes, texts, words
from tests.support import example, write_project

EN, ES = Language("en"), Language("es")


def reader(figure):
    """From a point of the SVG to (amperes, seconds), by the numbers printed on the axes."""
    ticks = [box for box in text_boxes(figure) if box[0].replace(".", "").isdigit()]
    across = [(float(t), (left + right) / 2) for t, left, top, right, _ in ticks if top == ticks[0][2]]
    upward = [(float(t), (top + bottom) / 2 - 0.5) for t, _, top, _, bottom in ticks[len(across) :][:6]]

    def value(place, marks):
        (low, start), (high, stop) = marks[0], marks[-1]
        return low * (high / low) ** ((place - start) / (stop - start))

    return lambda point: (value(point[0], across), value(point[1], upward))


def curve(figure, pen):
    """The longest line of a pen's colour and width, in amperes and seconds."""
    return list(
        map(reader(figure), max(strokes(figure, stroke=pen.stroke, stroke_width=f"{pen.width:g}"), key=len))
    )


def substation(folder, upper_dial):
    """A 20/10 kV, 10 MVA transformer with a relay ahead of it and one on its feeder, both fully set."""
    project = write_project(
        folder,
        buses="id,kv\nH,20\nL,10\nE,10",
        sources="id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nG,H,0,2,0,2",
        transformers="id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,H,L,10,20,10,10,Dyn11",
        conductors="id,material,insulation,section_mm2\nC,cu,xlpe,50",
        lines="id,from_bus,to_bus,conductor,r1_ohm,x1_ohm\nF,L,E,C,0,0.5",
        loads="id,bus,kva\nP,E,1000",
        devices="id,kind,element,bus\nUP,relay,T,H\nDOWN,relay,F,L",
        settings=f"""
            device,function,curve,pickup_a,dial
            UP,51,IEC-SI,400,{upper_dial}
            UP,50,OFF,,
            DOWN,51,IEC-SI,200,0.1
            DOWN,50,OFF,,
            DOWN,51N,IEC-SI,50,0.1
            DOWN,50N,OFF,,
        """,
    )
    return protstudy.run(protstudy.load(project))


def standard_inverse(current_a, pickup_a, dial):
    return dial * 0.14 / ((current_a / pickup_a) ** 0.02 - 1)  # IEC 60255-151


BOLTED_A = 10_000 / math.sqrt(3) / 1.5  # at L: 0.5 Ω of source and 1 Ω of transformer


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    return substation(tmp_path_factory.mktemp("graded"), 0.3)


def test_curves_lie_where_their_equations_put_them_at_the_stated_voltage(graded):
    phase, _ = figures.time_current_plots(graded, EN)
    assert "Current (A) at 10 kV" in texts(phase) and "set at 20 kV" in texts(phase)
    for pen, pickup_a, dial in ((SERIES[0], 800, 0.3), (SERIES[1], 200, 0.1)):
        points = [(a, s) for a, s in curve(phase, pen) if a > 1.5 * pickup_a]
        assert len(points) > 3
        for current_a, time_s in points:
            assert time_s == pytest.approx(standard_inverse(current_a, pickup_a, dial), rel=0.03)


def test_a_curve_stops_at_the_greatest_current_that_its_device_sees(graded):
    phase, _ = figures.time_current_plots(graded, EN)
    assert curve(phase, SERIES[0])[-1][0] == pytest.approx(2 * 20_000 / math.sqrt(3) / 2, rel=0.01)
    # The earth fault at L is the greatest: 3E/(1.5 + 1.5 + 1).
    assert curve(phase, SERIES[1])[-1][0] == pytest.approx(BOLTED_A * 1.5 * 3 / 4, rel=0.01)


def test_the_least_margin_is_dimensioned(graded):
    phase, earth = figures.time_current_plots(graded, ES)
    (pair,) = graded.protection.pairs
    for figure, margin in ((phase, pair.phase), (earth, pair.earth)):
        assert f"Δt = {margin.value:.3f} s".replace(".", ",") in texts(figure)
        assert "no cumple" not in words(figure)
    ends = [
        sorted(time_s for _, time_s in map(reader(figures.time_current_plots(graded, EN)[0]), line))
        for line in strokes(phase, stroke="#1b1f24", stroke_width="0.6")
    ]
    assert [pair.phase.downstream_s, pair.phase.upstream_s] in [pytest.approx(e, rel=0.03) for e in ends]


def test_behind_a_delta_the_earth_plot_shows_the_phase_function(graded):
    _, earth = figures.time_current_plots(graded, EN)
    assert {"51: 400 A, IEC-SI, dial 0.3", "51N: 50 A, IEC-SI, dial 0.1"} <= set(texts(earth))


def test_a_failed_margin_says_so_in_words(tmp_path):
    phase, _ = figures.time_current_plots(substation(tmp_path, 0.05), EN)
    assert "fails: needs 0.3 s" in texts(phase)


def test_a_conductors_damage_curve_is_adiabatic(graded):
    (figure,) = (figure for figure in figures.damage_plots(graded, EN) if figure.shows == ("F",))
    for current_a, time_s in curve(figure, DAMAGE):  # k = 143 for copper in XLPE (IEC 60364-4-43)
        assert current_a**2 * time_s == pytest.approx((143 * 50) ** 2, rel=0.05)


def test_a_transformers_plot_has_its_shifted_curve_its_inrush_and_its_verdict(graded):
    figure = figures.damage_plots(graded, EN)[0]
    assert figure.shows == ("T",)
    assert {"T, × 0.58", "inrush", "rated 288.7 A"} <= set(texts(figure))  # 10 MVA at 20 kV
    assert "withstands" in words(figure)


@pytest.mark.parametrize("name", ["plant", "ring", "cerro8"])
def test_every_device_is_named_with_its_settings_and_no_label_covers_another(name):
    study = example(name)
    plots = figures.time_current_plots(study, EN)
    shown = {device for plot in plots for device in plot.shows}
    assert {
        d.id for d in study.project.devices if study.protection.devices[d.id].kind.name != "sectionalizer"
    } <= shown
    for figure in (*plots, *figures.damage_plots(study, EN)):
        assert_legible(figure)
    for figure in (plot for plot in plots if plot.name.endswith("phase")):
        for device in (study.protection.devices[name] for name in figure.shows if name in texts(figure)):
            if device.kind.name == "fuse":
                assert f"fuse {device.link.curve}" in texts(figure)
            elif stage := device.stage(function_named("51")):
                assert f"{stage.name}: {EN.number(stage.pickup_a)} A" in words(figure)


@pytest.mark.parametrize("name", ["plant", "ring"])
def test_every_pair_is_on_a_path(name):
    study = example(name)
    found = paths(study.protection)
    drawn = {(pair.upstream, pair.downstream) for path in found for pair in path.pairs}
    alike = {name for path in found for name in path.alike}
    for pair in study.protection.pairs:
        assert (pair.upstream, pair.downstream) in drawn or {pair.upstream, pair.downstream} & alike


def test_no_path_turns_back_through_a_device(tmp_path):
    # TIE carries the grid's current to RIGHT's faults and the generator's to LEFT's, never both at once.
    folder = write_project(
        tmp_path,
        buses="id,kv\nA,20\nB,20",
        sources="id,bus,sc3_mva\nG,A,200",
        generators="id,bus,mva,kv,x1_pct\nM,B,10,20,15",
        lines="id,from_bus,to_bus,r1_ohm,x1_ohm\nAB,A,B,0,1",
        loads="id,bus,kva\nPA,A,500\nPB,B,800",
        devices="id,kind,element,bus\nGRID,relay,G,A\nGEN,recloser,M,B\nTIE,relay,AB,A\n"
        "LEFT,relay,PA,A\nRIGHT,relay,PB,B",
    )
    study = protstudy.run(protstudy.load(folder))
    found = {path.devices: path.forward for path in paths(study.protection)}
    assert found["GRID", "TIE", "RIGHT"] == (False, True, True)
    assert found["GEN", "TIE", "LEFT"] == (False, False, True)
    assert not any({"GRID", "TIE", "LEFT"} <= set(devices) for devices in found)


def test_laterals_that_look_the_same_share_a_plot():
    study = example("cerro8")
    found = paths(study.protection)
    assert len(found) <= time_current.MOST_PATHS
    assert max(len(path.alike) for path in found) >= 3
    for path in found:
        links = {study.protection.devices[name].stages[0].curve for name in path.devices}
        assert {study.protection.devices[name].link.curve for name in path.alike} <= links


def test_when_plots_are_too_many_failures_come_first_and_the_rest_are_counted(tmp_path, monkeypatch):
    study = protstudy.run(
        protstudy.load(
            write_project(
                tmp_path,
                buses="id,kv\nA,20\nB,20\nC,20\nD,20",
                sources="id,bus,sc3_mva\nG,A,200",
                conductors="id,material,insulation,section_mm2\nBIG,cu,xlpe,240\nTHIN,cu,xlpe,10",
                lines="id,from_bus,to_bus,conductor,r1_ohm,x1_ohm\nAB,A,B,BIG,0,1\nBC,B,C,BIG,0,1\nBD,B,D,THIN,0,1",
                loads="id,bus,kva\nPC,C,500\nPD,D,500",
                devices="id,kind,element,bus\nUP,relay,AB,A\nGOOD,relay,BC,B\nSLOW,relay,BD,B",
                settings="""
                    device,function,curve,pickup_a,dial
                    UP,51,IEC-SI,300,0.2
                    SLOW,51,IEC-SI,200,1
                    SLOW,50,OFF,,
                """,
            )
        )
    )
    monkeypatch.setattr(time_current, "MOST_PATHS", 1)
    monkeypatch.setattr(damage, "MOST_PLOTS", 1)
    monkeypatch.setattr(damage, "LEAST_USE", 0)
    plots, (damaged,) = figures.time_current_plots(study, EN), figures.damage_plots(study, EN)
    assert {plot.shows for plot in plots} == {("UP", "SLOW")}
    assert plots[-1].caption.endswith("One more path is not drawn; the workbook has every margin.")
    assert damaged.shows == ("BD",) and "fails: withstands" in words(damaged)
    assert "2 more curves are not drawn" in damaged.caption


def test_behind_a_sectionalizer_the_exposure_ends_when_it_opens():
    study = example("cerro8")
    behind = {
        site.element
        for site in study.protection.locations.values()
        if study.protection.devices[site.id].kind.name == "sectionalizer"
    }
    plots = [figure for figure in figures.damage_plots(study, EN) if figure.shows[0] in behind]
    assert plots and all("3 trips, then the sectionalizer opens" in words(figure) for figure in plots)


def test_a_study_with_no_devices_has_no_plots():
    study = example("power-station")
    assert figures.time_current_plots(study, EN) == figures.damage_plots(study, EN) == ()


def test_a_lone_fuse_with_half_of_its_curves_is_still_drawn(tmp_path):
    folder = write_project(
        tmp_path,
        buses="id,kv\nA,20\nB,20",
        sources="id,bus,sc3_mva\nG,A,200",
        lines="id,from_bus,to_bus,r1_ohm,x1_ohm\nAB,A,B,0,1",
        devices="id,kind,element,bus\nF,fuse,AB,A",
        settings="device,function,curve\nF,fuse,M40",
        curves="id,limit,current_a,time_s\nM40,min,100,100\nM40,min,1000,0.1",
    )
    (figure,) = figures.time_current_plots(protstudy.run(protstudy.load(folder)), EN)
    assert "fuse M40" in texts(figure)
    assert curve(figure, SERIES[0]._replace(width=0.7))[-1] == pytest.approx(
        (1000 * math.sqrt(10), 0.01), rel=0.05
    )
    assert_legible(figure)


def test_a_notebook_gets_a_matplotlib_figure_in_amperes_and_seconds(graded):
    figure = protstudy.time_current(graded, ["UP", "DOWN"])
    assert isinstance(figure, matplotlib.figure.Figure)
    (axes,) = figure.axes
    assert (axes.get_xscale(), axes.get_yscale(), axes.get_xlabel()) == ("log", "log", "Current (A) at 10 kV")
    (line,) = (line for line in axes.lines if line.get_label() == "DOWN")
    points = [(a, s) for a, s in line.get_xydata() if a > 300]
    assert points and all(s == pytest.approx(standard_inverse(a, 200, 0.1)) for a, s in points)
    assert figure._repr_png_().startswith(b"\x89PNG")
    assert (
        protstudy.time_current(graded, "DOWN", earth=True, language="es").axes[0].get_ylabel() == "Tiempo (s)"
    )
    with pytest.raises(ValueError, match="no device 'R9'"):
        protstudy.time_current(graded, ["UP", "R9"])


def test_the_users_own_matplotlib_settings_change_no_byte(graded):
    with matplotlib.rc_context({"lines.linewidth": 9, "text.usetex": True, "svg.fonttype": "path"}):
        restyled = figures.time_current_plots(graded, EN)
    assert restyled == figures.time_current_plots(graded, EN)


def test_the_range_that_was_checked_is_marked(graded):
    phase, _ = figures.time_current_plots(graded, EN)
    marked = curve(phase, time_current._CHECKED)
    # Two relays in series are compared from the lower one's pickup to its greatest fault between phases.
    assert marked[0][0] == pytest.approx(200, rel=0.05) and marked[-1][0] == pytest.approx(BOLTED_A, rel=0.03)


def test_curves_that_cross_under_a_pass_are_explained(tmp_path):
    folder = write_project(
        tmp_path,
        buses="id,kv\nA,20\nB,20\nC,20",
        sources="id,bus,r1_ohm,x1_ohm\nG,A,0,1",
        lines="id,from_bus,to_bus,r1_ohm,x1_ohm\nAB,A,B,0.1,2\nBC,B,C,0.1,0.5",
        devices="id,kind,element,bus\nUP,relay,AB,A\nF,fuse,BC,B",
        settings="device,function,curve,pickup_a,dial\nUP,51,IEC-SI,100,0.4\nUP,51N,OFF,,\nUP,50N,OFF,,\n"
        "F,fuse,T100,,",
    )
    study = protstudy.run(protstudy.load(folder))
    assert [check.verdict for check in study.findings if check.id == "margin:UP:F"] == ["pass"]
    # A T100 does not melt under 200 A, and the relay picks up at 100 A.
    caption = figures.time_current_plots(study, EN)[0].caption
    assert re.search(r"UP is faster than F from 10\d to \d+ A, below the range checked", caption)
