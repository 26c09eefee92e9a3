import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from protstudy.audit.agreement import compare
from protstudy.audit.tables import CHECKS, FAULTS, from_csv, to_csv


def test_a_table_is_unrounded_with_empty_cells_and_no_formula():
    table = pd.DataFrame(
        {
            "id": ["=1+1", "-A", "ñ, b", None],
            "value": [0.1 + 0.2, -1.5, float("nan"), -0.0],
            "counts": pd.array([3, None, 1, 2], dtype="Int64"),
            "covered": [True, False, True, False],
        }
    )
    expected = (
        "id,value,counts,covered\n'=1+1,0.30000000000000004,3,yes\n'-A,-1.5,,no\n\"ñ, b\",,1,yes\n,0.0,2,no\n"
    )
    assert to_csv(table) == expected.encode()


@given(st.lists(st.text("'=+-@a, \"\nñ\t", max_size=5), min_size=1))
def test_any_text_comes_back_as_it_was(texts):
    table = pd.DataFrame({"text": texts, "number": 1.0})
    assert [row["text"] for row in from_csv(to_csv(table))] == texts


def codes(path, delivered, computed, same_version=True):
    found = compare(path, delivered.encode(), computed.encode(), same_version)
    return [message.code.removeprefix("audit.") for message in found]


LEVELS = "scenario,case,fault,bus,ik_ka\nbase,max,lg,1.1,{}\nbase,max,lg,1.10,2.0\n"


def test_the_last_digits_may_differ_but_not_the_fifth():
    assert codes(FAULTS, LEVELS.format(7.760400000001), LEVELS.format(7.7604)) == []
    assert codes(FAULTS, LEVELS.format(7.7605), LEVELS.format(7.7604)) == ["differs.cell"]
    assert codes(FAULTS, LEVELS.format(""), LEVELS.format(0.0)) == ["differs.cell"]
    assert codes(FAULTS, LEVELS.format("nan"), LEVELS.format(7.0)) == ["differs.cell"]


def test_a_row_that_is_repeated_or_dropped_is_found():
    whole = LEVELS.format(7.0)
    assert codes(FAULTS, whole + "base,max,lg,1.1,9.0\n", whole) == ["differs.only_delivered"]
    assert codes(FAULTS, whole.rsplit("base", 1)[0], whole) == ["differs.only_computed"]


def test_only_another_version_may_add_a_column():
    old, new = "id,value\na,1\n", "id,value,more\na,1,2\n"
    assert codes(CHECKS, old, new, same_version=False) == []
    assert codes(CHECKS, old, new) == ["differs.columns"]


def test_an_equally_severe_fault_is_a_tie_and_nothing_else_is():
    table = "id,scenario,current_a,value,verdict\nmargin:A:B,{},{},0.31,{}\n".format
    computed = table("normal", 900, "pass")
    assert codes(CHECKS, table("parallel", 950, "pass"), computed) == ["tie"]
    assert codes(CHECKS, table("normal", 950, "pass"), computed) == ["differs.cell"]
    assert codes(CHECKS, table("parallel", 900, "fail"), computed) == ["differs.cell"] * 2
