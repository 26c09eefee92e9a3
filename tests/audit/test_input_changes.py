import protstudy
from protstudy.audit.input_changes import input_changes
from tests.cli.running import edit
from tests.support import case, write_project


def changes(old, new):
    return list(input_changes(protstudy.load(old), protstudy.load(new)))


def test_row_order_units_and_separators_make_no_difference(tmp_path):
    folder = write_project(
        tmp_path,
        base="plant",
        sources="x_ignored;id;bus;sc3_mva;sc1_mva;r_x;clearing_s;assumed\n;RED;0;300;300;0,1;0,5;yes",
    )
    header, *rows = (folder / "buses.csv").read_text(encoding="utf-8").splitlines()
    (folder / "buses.csv").write_text("\r\n".join([header, *reversed(rows)]), encoding="utf-8")
    edit(folder / "study.yaml", "[T1, C1]", "[C1, T1]")
    assert changes(case("plant"), folder) == []


def test_each_kind_of_change_is_named_with_its_cell(tmp_path):
    folder = write_project(tmp_path, base="plant", settings="device,function,dial\nR8,51,0.3")
    edit(folder / "transformers.csv", "T2,2,5,10,45,5.5,8.3", "T2,2,5,10,45,5.5,7.5")
    edit(folder / "loads.csv", "RESTO-B2,6,4410,0.95", "")
    edit(folder / "study.yaml", "relay_margin_s: 0.3", "relay_margin_s: 0.25")
    (folder / "templates").mkdir()
    (folder / "templates/extra.css").write_text("h1 { color: red }")
    found = {(c.kind, c.table, c.id, c.column): c for c in changes(case("plant"), folder)}
    assert set(found) == {
        ("changed", "study.yaml", "", "criteria.relay_margin_s"),
        ("changed", "transformers", "T2", "uk_pct"),
        ("removed", "loads", "RESTO-B2", ""),
        ("added", "settings", "R8 51", ""),
        ("added", "templates/extra.css", "", ""),
    }
    change = found["changed", "transformers", "T2", "uk_pct"]
    assert (change.old, change.new, change.cell.file, change.cell.row) == (8.3, 7.5, "transformers.csv", 3)
