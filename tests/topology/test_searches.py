"""Searches of small graphs that can be read by eye."""

from protstudy.topology import searches


def test_loops_are_the_edges_that_lead_round():
    edges = [("a", "b"), ("b", "c"), ("c", "a"), ("c", "d"), ("d", "e"), ("e", "d")]
    assert searches.loops(edges) == [edges[:3], edges[4:]]
    assert searches.loops([]) == []


def test_each_node_comes_after_those_beyond_it():
    assert searches.far_ends_first("ax", {"a": "bc", "b": "d", "c": "da"}) == list("dbcax")


def test_a_branch_taken_last_closes_the_loop():
    links = {
        "s": [("tie", "b"), ("one", "a")],
        "a": [("one", "s"), ("two", "b")],
        "b": [("tie", "s"), ("two", "a")],
    }
    steps = searches.outward("s", links, lambda branch: branch == "tie")
    assert [(branch, far, new) for _, branch, far, new in steps] == [
        (None, "s", True),
        ("one", "a", True),
        ("two", "b", True),
        ("tie", "b", False),
    ]


def test_a_spur_lies_on_no_path():
    # 0 feeds the ring 1-2-3, and 4 hangs from 2.
    links = [[1], [0, 2, 3], [1, 3, 4], [1, 2], [2]]
    assert sorted(searches.between(links, 0, 3)) == [1, 2, 3]
