import pytest
from hypothesis import given as any_of
from hypothesis import strategies as st

from protstudy.language import Language
from protstudy.report.tables import FIGURES, build_table, given, number, words
from protstudy.report.widths import DENSITIES, TEXT_WIDTH_MM, Need, fit


def texts(rows, columns, **options):
    table = build_table(Language("es"), "key", "", rows, columns, **options)
    return [[text for _, text in row.cells] for row in table.rows]


def test_inputs_keep_every_digit_and_results_share_their_decimals():
    rows = [{"x": 12345.678}, {"x": 0.08765}, {"x": None}]
    assert texts(rows, [given("x"), number("x"), number("x", spec=FIGURES)]) == [
        ["12345,678", "12345,6780", "12346"],
        ["0,08765", "0,0877", "0,08765"],
        ["—", "—", "—"],
    ]


def test_empty_columns_go_and_repeats_merge_and_estimates_are_marked():
    rows = [{"id": "A", "kv": 1}, {"id": "A", "kv": 0}, {"id": "B", "kv": 3, "assumed": True}]
    columns = [words("id"), words("name"), given("kv")]
    assert texts(rows, columns, merge=1) == [["A", "1"], ["", "0"], ["B\u00a0†", "3"]]


@any_of(st.lists(st.tuples(st.floats(1, 11), st.floats(0, 40)), min_size=1, max_size=18))
def test_columns_fill_the_page_and_none_is_cut_while_there_is_room(sizes):
    needs = [Need(least, least + more) for least, more in sizes]
    density, shares = fit(needs)
    em, padding = DENSITIES[density]
    least = [item.least * em + padding for item in needs]
    assert sum(shares) == pytest.approx(100, abs=0.1)
    if density != "dense" or sum(least) <= TEXT_WIDTH_MM:
        assert all(share * TEXT_WIDTH_MM / 100 >= mm - 0.01 for share, mm in zip(shares, least, strict=True))
