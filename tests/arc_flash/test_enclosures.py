"""The enclosures table: typical equipment, what is assumed, and what cannot be."""

import pytest

from protstudy.project import load
from protstudy.project.enclosures import compartment
from tests.arc_flash.boards import D1, D2, project_of
from tests.project.helpers import errors, warnings


def box(folder, base, enclosures):
    project = load(project_of(folder, base, enclosures=enclosures))
    return compartment(project.bus["B"], project.enclosures[0])


@pytest.mark.parametrize(
    ("base", "typed", "sizes"),
    [  # IEEE 1584-2018, tables 8 and 10
        (D1, "15 kV switchgear", (152, 914.4, 1143, 762)),
        (D1, "Switchgear", (104, 914.4, 914.4, 914.4)),
        (D1, "CCM", (104, 914.4, 660.4, 660.4)),
        (D2, "LV switchgear", (32, 609.6, 508, 508)),
        (D2, "MCC", (25, 457.2, 355.6, 304.8)),
        (D2, "Cable junction box", (13, 457.2, 355.6, 304.8)),
    ],
)
def test_a_class_gives_its_typical_lengths(base, typed, sizes, tmp_path):
    found = box(tmp_path, base, f"bus,class\nB,{typed}")
    assert (found.gap_mm, found.distance_mm, found.height_mm, found.width_mm) == sizes
    assert found.assumed == ("electrodes",)


def test_given_lengths_come_first_in_any_unit(tmp_path):
    found = box(
        tmp_path, D2, "Barra,Clase,Electrodos,Separación (pulg),Working distance (ft)\nB,CCM,hcb,1.25,2"
    )
    assert (found.electrodes, found.gap_mm, found.distance_mm, found.assumed) == ("HCB", 31.75, 609.6, ())


def test_lengths_from_a_class_that_nobody_named_are_assumed(tmp_path):
    assert box(tmp_path, D2, "bus,electrodes,distance_mm\nB,VCB,600").assumed == ("equipment",)


@pytest.mark.parametrize(
    ("column", "cell", "code"),
    [
        ("distance_mm", "18", "enclosure.impossible"),
        ("distance_mm", "0", "zero"),
        ("gap_mm", "1.25", "enclosure.impossible"),
        ("gap_mm", "400", "enclosure.gap_wider"),
        ("height_mm", "20", "enclosure.impossible"),
        ("electrodes", "VBC", "unknown_value"),
        ("class", "15 kV switchgear", "enclosure.other_voltage"),
    ],
)
def test_impossible_data_is_an_error_at_its_cell(column, cell, code, tmp_path):
    assert errors(project_of(tmp_path, D2, enclosures=f"bus,{column}\nB,{cell}")) == [
        ("enclosures.csv", 2, column, code)
    ]


def test_a_bus_has_one_enclosure(tmp_path):
    folder = project_of(tmp_path, D2, enclosures="bus,class\nB,MCC\nB,panelboard")
    assert errors(folder) == [("enclosures.csv", 3, "bus", "enclosure.twice")]


def test_the_table_turns_the_study_on_unless_the_project_says_no(tmp_path):
    assert load(project_of(tmp_path / "on", D2)).options.arc_flash
    off = project_of(tmp_path / "off", D2, "arc_flash: no")
    assert not load(off).options.arc_flash
    assert "enclosure.unused" in [code for *_, code in warnings(off)]
