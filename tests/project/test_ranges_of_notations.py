"""A number that no column could hold is refused in whatever notation it is typed."""

import pytest

import protstudy
from tests.workbench.opening import feeder


@pytest.mark.parametrize(
    ("table", "text", "column"),
    [
        ("settings", "device,function,pickup_a\nUP,51,-300", "pickup_a"),
        ("settings", "device,function,pickup_a\nUP,51,-0.5 xIn", "pickup_a"),
        ("settings", "device,function,pickup_a\nUP,51,0 kA", "pickup_a"),
        ("settings", "device,function,pickup_a,delay_s\nUP,50,900,-5 cycles", "delay_s"),
        ("lines", "id,from_bus,to_bus,Z1 (ohm)\nL1,A,B,-1+j2\nL2,B,C,1+j2", "Z1 (ohm)"),
    ],
)
def test_it_is_an_error_that_names_its_cell(table, text, column, tmp_path):
    with pytest.raises(protstudy.ProjectError) as refusal:
        protstudy.load(feeder(tmp_path, **{table: text}))
    cell = refusal.value.problems[0].cell
    assert (cell.file, cell.row, cell.column) == (f"{table}.csv", 2, column)
