import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from protstudy import figures
from protstudy.figures.sheets import MOST_SHEETS
from protstudy.language import Language
from tests.figures.reading import assert_legible, faults_only, network, strokes, text_boxes, texts, words
from tests.support import CASES, case, example, write_project

EN, ES = Language("en"), Language("es")


def assert_no_conductor_crosses_text(sheet):
    boxes = list(text_boxes(sheet))
    for line in strokes(sheet, stroke="#1b1f24"):
        (x0, y0), (x1, y1) = min(line), max(line)
        if len(line) == 2 and (x0 == x1 or y0 == y1):
            for text, left, top, right, bottom in boxes:
                assert not (left < x1 and x0 < right and top < y1 and y0 < bottom), (sheet.name, text)


def assert_complete(study, sheets):
    """Every bus is on a sheet, and every element is named."""
    assert {bus for sheet in sheets for bus in sheet.shows} == set(study.project.bus)
    named = {word for sheet in sheets for word in words(sheet).split()}
    assert set(study.project.element) <= named
    for sheet in sheets:
        assert_legible(sheet)
        assert_no_conductor_crosses_text(sheet)


@pytest.mark.parametrize("name", ["plant", "ring", "power-station"])
def test_a_small_network_takes_one_sheet_and_its_loops_are_closed(name):
    study = example(name)
    for sheet in (*figures.single_line(study, EN), *figures.protection_diagram(study, EN)):
        assert_complete(study, [sheet])
        assert "sheet" not in words(sheet) + sheet.caption.lower()


@pytest.mark.parametrize("name", sorted(p.name for p in CASES.iterdir() if p.is_dir()))
def test_every_reference_case_is_drawn_whole(name):
    study = faults_only(case(name))
    assert_complete(study, figures.single_line(study, ES))


def test_a_bus_carries_its_greatest_fault_currents(tmp_path):
    # 300 MVA at 20 kV is 8.66 kA, and 150 MVA is 4.33 kA.
    folder = write_project(
        tmp_path, buses="id,kv\nA,20", sources="id,bus,sc3_mva,sc1_mva,sc3_min_mva\nG,A,300,150,200"
    )
    (sheet,) = figures.single_line(faults_only(folder), ES)
    assert "8,66 / 4,33" in texts(sheet)


def test_the_protection_diagram_names_each_relay_with_its_ct_and_functions():
    (sheet,) = figures.protection_diagram(example("plant"), EN)
    lines = texts(sheet)
    after = " ".join(lines[lines.index("R3A") :][:4])
    assert "67," in after.split() and "CT 1500/5 A" in after  # projects/plant/devices.csv
    assert figures.protection_diagram(example("power-station"), EN) == ()


def test_a_feeder_goes_on_several_sheets_with_every_transformer_and_device():
    study = example("cerro8")
    levels, devices = figures.single_line(study, EN), figures.protection_diagram(study, EN)
    for sheets in (levels, devices):
        assert 2 <= len(sheets) <= 10
        assert_complete(study, sheets)
        assert set(Counter(bus for sheet in sheets for bus in sheet.shows).values()) == {1}
    named = {word for sheet in devices for word in words(sheet).split()}
    assert {row.id for row in (*study.project.devices, *study.project.distribution_transformers)} <= named


def test_a_reference_names_the_sheet_that_has_its_bus():
    sheets = figures.single_line(example("cerro8"), EN)
    references = [
        (bus, int(other or number))
        for number, sheet in enumerate(sheets, 1)
        for bus, other in re.findall(r"bus (\S+) (?:sheet (\d+)|this sheet)", words(sheet))
    ]
    assert len(references) >= 2 * (len(sheets) - 1)
    assert all(bus in sheets[number - 1].shows for bus, number in references)


@settings(max_examples=15)
@given(st.integers(2, 60), st.integers(0, 8), st.sampled_from([1, 3, 60]), st.integers(0, 99))
def test_any_network_is_drawn_whole_with_nothing_on_top_of_anything(
    tmp_path_factory, buses, loops, reach, seed
):
    study = faults_only(network(tmp_path_factory.mktemp("network"), buses, loops, reach, seed))
    assert_complete(study, figures.single_line(study, EN))


def test_a_bus_with_more_bays_than_a_sheet_is_wide_is_folded(tmp_path):
    loads = "\n".join(["id,bus,kva", *(f"P{number},A,100" for number in range(60))])
    study = faults_only(
        write_project(tmp_path, buses="id,kv\nA,20", sources="id,bus,sc3_mva\nG,A,300", loads=loads)
    )
    assert_complete(study, figures.single_line(study, EN))


def test_a_dead_island_is_drawn_too(tmp_path):
    study = faults_only(
        write_project(
            tmp_path,
            buses="id,kv\nA,20\nB,20\nC,20",
            sources="id,bus,sc3_mva\nG,A,300",
            switches="id,from_bus,to_bus,closed\nS,A,B,no",
        )
    )
    (sheet,) = figures.single_line(study, EN)
    assert_complete(study, [sheet])
    assert "normally open" in texts(sheet)


@pytest.mark.parametrize("reach", [1, 8, 1500])
def test_a_large_network_is_an_outline_that_accounts_for_every_bus(tmp_path, reach):
    sheets = figures.single_line(faults_only(network(tmp_path, 1500, reach=reach)), EN)
    drawn = len({bus for sheet in sheets for bus in sheet.shows})
    left_out = re.findall(r"(\d+) (?:more bus|bus(?:es)? left out)", " ".join(map(words, sheets)))
    assert len(sheets) <= MOST_SHEETS
    assert drawn + sum(map(int, left_out)) == 1500
    assert f"{drawn} of the 1500 buses" in sheets[-1].caption


def test_a_diagram_of_several_sheets_has_an_overview_that_names_them():
    study = example("cerro8")
    sheets = figures.single_line(study, EN)
    overview = figures.overview(study, EN, sheets)
    assert_legible(overview)
    assert "SE" in overview.shows and "sheet 1" in texts(overview)
    assert figures.overview(example("plant"), EN, figures.single_line(example("plant"), EN)) is None


def test_an_open_tie_and_a_neutral_resistor_are_shown():
    assert "open" in texts(figures.single_line(example("plant"), EN)[0])  # UBL, in the first scenario
    ring = example("ring")
    ohm = ring.project.transformers[0].lv_neutral_r_ohm
    assert ohm and f"neutral through {ohm:g} Ω" in texts(figures.single_line(ring, EN)[0])
