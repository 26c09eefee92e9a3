"""The equations against IEEE 1584-2018's Annex D and its spreadsheet, as public sources quote them.

examples.csv has D.1, D.2, a case that version 2.6.6 of the spreadsheet gets wrong, and 48 rows of the
corrected spreadsheet. The figures are IEEE's, by way of LiaungYip/arcflash.
"""

import csv
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from protstudy.arc_flash import ieee1584, lee
from protstudy.arc_flash.model import ArcModel
from protstudy.project.enclosures import Compartment

SIZES = ("gap_mm", "distance_mm", "height_mm", "width_mm", "depth_mm")
with Path(__file__).with_name("examples.csv").open() as file:
    ROWS = {row["id"]: row for row in csv.DictReader(file)}


def model(kv, electrodes, *sizes):
    return ArcModel(
        kv, Compartment(equipment_class="", electrodes=electrodes, **dict(zip(SIZES, sizes, strict=True)))
    )


D1, D2 = model(4.16, "VCB", 104, 914.4, 1143, 762, 508), model(0.48, "VCB", 32, 609.6, 610, 610, 254)


def printed(*values):
    """Equal to within the last digit given, as the annex rounds it."""
    return [pytest.approx(value, abs=0.51 * 10 ** -len(str(value).partition(".")[2])) for value in values]


def test_annex_d1_step_by_step():
    currents = ieee1584.intermediate_currents_ka("VCB", 4.16, 15, 104)
    assert list(currents) == printed(11.117, 12.816, 14.116)
    assert [ieee1584.arcing_current_ka(currents, 4.16, 15)] == printed(12.979)
    assert [D1.size_in, D1.enclosure_factor, ieee1584.variation("VCB", 4.16)] == printed(36.316, 1.284, 0.047)
    energies = D1.energies_j_cm2(15, 0.197, reduced=False)
    assert list(energies) == printed(8.652, 11.977, 13.367)
    assert list(D1.boundaries_mm(energies)) == printed(1285, 1591, 1707)
    assert [D1.at_voltage(energies), D1.at_voltage(D1.boundaries_mm(energies))] == printed(12.152, 1606)
    reduced = D1.energies_j_cm2(15, 0.223, reduced=True)
    assert list(reduced) == pytest.approx([8.980, 13.018, 15.602], abs=5.1e-4)
    assert [15 * D1.arcing_share(15, reduced=True), D1.at_voltage(reduced)] == printed(12.675, 13.343)
    assert [D1.at_voltage(D1.boundaries_mm(reduced))] == printed(1704)


def test_annex_d2_step_by_step():
    currents = ieee1584.intermediate_currents_ka("VCB", 0.48, 45, 32)
    assert [*currents, ieee1584.arcing_current_ka(currents, 0.48, 45)] == printed(32.449, 28.793)
    assert [D2.size_in, D2.enclosure_factor, ieee1584.variation("VCB", 0.48)] == printed(24.016, 1.085, 0.247)
    full, reduced = D2.energies_j_cm2(45, 0.0613, reduced=False), D2.energies_j_cm2(45, 0.319, reduced=True)
    assert [*full, *D2.boundaries_mm(full)] == printed(11.585, 1029)
    assert [45 * D2.arcing_share(45, reduced=True), *reduced, *D2.boundaries_mm(reduced)] == printed(
        25.244, 53.156, 2669
    )


def test_every_example_is_there():
    assert len(ROWS) == 51


@pytest.mark.parametrize("name", ROWS)
def test_example(name):
    row = ROWS[name]
    own, ibf_ka = (
        model(float(row["kv"]), row["electrodes"], *(float(row[size]) for size in SIZES)),
        float(row["ibf_ka"]),
    )
    assert own.outside() is None
    for reduced, infix in ((False, ""), (True, "_reduced")):
        energies = own.energies_j_cm2(ibf_ka, float(row[f"t{infix}_ms"]) / 1000, reduced)
        found = {
            f"iarc{infix}_ka": ibf_ka * own.arcing_share(ibf_ka, reduced),
            f"e{infix}_j_cm2": own.at_voltage(energies),
            f"afb{infix}_mm": own.at_voltage(own.boundaries_mm(energies)),
        }
        for column in (column for column in found if row[column]):
            rounded = printed(row[column] and (float if "." in row[column] else int)(row[column]))[0]
            assert found[column] == (
                pytest.approx(float(row[column]), rel=5e-6) if "sheet" in name else rounded
            )


def test_lee():
    """2.142e6 × 15 kV × 20 kA × 0.1 s / 914.4², and the distance at which that is 5.0208 J/cm²."""
    energy = lee.energy_j_cm2(15, 20, 0.1, 914.4)
    assert [energy, lee.boundary_mm(energy, 914.4)] == printed(76.85, 3578)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    kv=st.sampled_from([0.208, 0.4, 0.6, 0.69, 4.16, 15]),
    electrodes=st.sampled_from(["VCB", "VCBB", "HCB", "VOA", "HOA"]),
    ibf_ka=st.floats(0.01, 300),
    gap_mm=st.floats(19.05, 76.2),
    side_mm=st.floats(100, 3000),
    depth_mm=st.floats(40, 2000),
)
def test_any_possible_enclosure_gives_an_energy_that_falls_with_distance(
    kv, electrodes, ibf_ka, gap_mm, side_mm, depth_mm
):
    near, far = (
        model(kv, electrodes, gap_mm, distance_mm, side_mm, side_mm, depth_mm) for distance_mm in (305, 2000)
    )
    assert 0.4 < near.enclosure_factor < 2.1
    assert (
        near.at_voltage(near.energies_j_cm2(ibf_ka, 0.1, True))
        > far.at_voltage(far.energies_j_cm2(ibf_ka, 0.1, True))
        > 0
    )
