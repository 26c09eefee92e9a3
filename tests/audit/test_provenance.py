"""The expected rows are read off the drawing of this network."""

import pytest

import protstudy
from protstudy.audit.provenance import bases, feeding_rows
from protstudy.faults.reference import FaultRef
from protstudy.project.model import Bus
from tests.support import write_project

#  S─a─b═══c─d─(T: earthing)      b═══c is two lines in parallel
#      │   │
#      M   └─e─f─┐                 c, e and f make a ring that hangs from c
#          └─────┘
LINES = {"ab": "a,b", "bc1": "b,c", "bc2": "b,c", "cd": "c,d", "ce": "c,e", "ef": "e,f", "fc": "f,c"}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = write_project(
        tmp_path_factory.mktemp("ways"),
        study="format: 1\nfrequency_hz: 50\nscenarios:\n  whole: {}\n  cut: {open: [bc2, fc]}\n",
        buses="id,kv\n" + "".join(f"{bus},20\n" for bus in "abcdef"),
        sources="id,bus,sc3_mva\nS,a,250",
        lines="id,from_bus,to_bus,r1_ohm,x1_ohm\n"
        + "".join(f"{name},{ends},0.2,0.4\n" for name, ends in LINES.items()),
        motors="id,bus,kva,kv,x_pct\nM,b,500,20,17",
        earthing="id,bus,x0_ohm\nT,d,30",
    )
    return protstudy.load(folder)


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        (FaultRef("whole", "min", "3ph", "c", "c"), "S ab bc1 bc2"),
        (FaultRef("whole", "max", "3ph", "c", "c"), "S M ab bc1 bc2"),
        (FaultRef("whole", "min", "lg", "c", "c"), "S T ab bc1 bc2 cd"),
        (FaultRef("whole", "min", "ll", "e", "e"), "S ab bc1 bc2 ce ef fc"),
        (FaultRef("cut", "min", "ll", "e", "e"), "S ab bc1 ce"),
        (FaultRef("cut", "min", "ll", "ef@40", "e"), "S ab bc1 ce ef"),
    ],
)
def test_the_elements_on_the_way_to_a_fault(project, fault, expected):
    assert {row.id for row in feeding_rows(project, fault) if not isinstance(row, Bus)} == set(
        expected.split()
    )


def test_a_row_tells_the_cells_that_were_filled_in(project):
    (basis,) = bases(project, [project.element["bc2"]])
    assert (basis.place.file, basis.place.row) == ("lines.csv", 4)
    assert {value.cell.column: value.value for value in basis.values} == {
        "from_bus": "b",
        "to_bus": "c",
        "r1_ohm": 0.2,
        "x1_ohm": 0.4,
    }
