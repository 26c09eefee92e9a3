"""No input, however garbled, ends in anything but a project or a `ProjectError` that can be worded."""

import csv
import io
import math
import tempfile
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from protstudy.project import ProjectError, load
from protstudy.project.schema import TABLES
from tests.project.helpers import plant_rows, summary, write_workbook
from tests.support import case

PROJECTS = {
    name: load(case(name)).files for name in ("plant", "iec-tr", "ring", "four-wire", "neutral-shift")
}
PROJECTS["plant"] = {
    **PROJECTS["plant"],
    "settings.csv": b"device,function,curve,pickup_a,dial,counts\nR1,51,X-1,100,0.1,\nD,fuse,K10,,,\n",
    "curves.csv": b"id,limit,current_a,time_s\nX-1,min,10,9\nX-1,min,90,1\nX-1,max,20,9\nX-1,max,99,2\n",
    "distribution_transformers.csv": b"id,bus,kva,phases,connection,fuse_model\nD,7,25,A,single,X\n",
}
ODD = [
    "",
    "-",
    "0",
    "-1",
    "1e400",
    "1e-400",
    "nan",
    "1.250",
    "1,2,3",
    "4.0",
    "²",
    "٣",
    "9" * 400,
    "%",
    "2-2",
    "sí",
]
ODD += [
    "#N/A",
    "# x",
    '"',
    "\n",
    "\x00",
    "{a}",
    "A",
    "N",
    "T1",
    "min",
    "Dyn11",
    "id",
    "kv",
    "(m)",
    "1 km",
    "5 %",
]
CELLS = st.sampled_from(ODD) | st.text(max_size=8) | st.floats().map(repr)
INDEX = st.integers(0, 10_000)
KEYS = [
    "title",
    "date",
    "criteria",
    "scenarios",
    "details",
    "sections",
    "languages",
    "revisions",
    "signatures",
]
KEYS += [
    "open",
    "close",
    "name",
    "fault",
    "at",
    "scenario",
    "inrush",
    "earth_fault_ohm",
    "logo",
    "format",
    "es",
]
KEYS += ["curve_flat_above", "relay_curve", "dial_min", "<<", "summary", "lv_tolerance_pct", "revision"]
YAML = st.recursive(
    st.sampled_from([*KEYS, "~", "1", "-1", "lg 4", "lg", "T1", "C1@5", "1/2/3", "'{'", "''", "*a", "&a x"]),
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda items: f"[{', '.join(items)}]")
        | st.lists(st.tuples(st.sampled_from(KEYS) | inner, inner), max_size=4).map(
            lambda pairs: "{" + ", ".join(f"{name}: {value}" for name, value in pairs) + "}"
        )
    ),
    max_leaves=12,
)


def outcome(files):
    with tempfile.TemporaryDirectory() as folder:
        for name, data in files.items():
            Path(folder, name).write_bytes(data)
        try:
            project = load(folder)
        except ProjectError as error:
            assert summary(error.problems + error.warnings)
            assert folder not in str(error)
            return
    summary(project.warnings)
    values = [value for table in TABLES for row in getattr(project, table) for value in vars(row).values()]
    assert all(math.isfinite(value) for value in values if isinstance(value, float))


@settings(max_examples=100)
@given(
    st.sampled_from(list(PROJECTS)), st.lists(st.tuples(INDEX, INDEX, INDEX, CELLS), min_size=1, max_size=4)
)
def test_any_cells(name, changes):
    files = dict(PROJECTS[name])
    tables = {
        file: list(csv.reader(io.StringIO(data.decode()))) for file, data in files.items() if ".csv" in file
    }
    for table, row, column, cell in changes:
        rows = list(tables.values())[table % len(tables)]
        rows[row % len(rows)][column % len(rows[0])] = cell
    for file, rows in tables.items():
        text = io.StringIO()
        csv.writer(text, quoting=csv.QUOTE_ALL).writerows(rows)
        files[file] = text.getvalue().encode()
    outcome(files)


def spliced(data, splices):
    for at, length, new in splices:
        start = at % (len(data) + 1)
        data = data[:start] + new + data[start + length :]
    return data


SPLICES = st.lists(
    st.tuples(INDEX, st.integers(0, 30), st.binary(max_size=6) | CELLS.map(str.encode)), max_size=4
)


@settings(max_examples=80)
@given(st.sampled_from(list(PROJECTS["plant"])), SPLICES)
def test_any_bytes(file, splices):
    outcome(PROJECTS["plant"] | {file: spliced(PROJECTS["plant"][file], splices)})


@settings(max_examples=80)
@given(st.lists(st.tuples(st.sampled_from(KEYS), YAML), max_size=4))
def test_any_study_file(pairs):
    outcome(PROJECTS["plant"] | {"study.yaml": "".join(f"{key}: {value}\n" for key, value in pairs).encode()})


@given(SPLICES, CELLS | st.floats(-1e30, 1e30) | st.booleans(), INDEX)
def test_any_workbook(splices, cell, index):
    rows, data = plant_rows("lines"), io.BytesIO()
    rows[index % len(rows)][index % len(rows[0])] = cell
    write_workbook(data, {"lines": rows})
    files = {name: content for name, content in PROJECTS["plant"].items() if name != "lines.csv"}
    outcome(files | {"book.xlsx": spliced(data.getvalue(), splices)})
