"""The guards of the server, and what its pages say, through its application and with no socket."""

import pytest

from protstudy.workbench.server import Workbench
from tests.report.reading import BROKEN, words_of
from tests.workbench.opening import FEEDER, feeder, session_of

HOST = {"Host": "127.0.0.1:8000"}
NAME = "<img src=x>&\"'"


def workbench_of(folder):
    workbench = Workbench(session_of(folder), folder.parent / "out", "en")
    workbench.port = 8000
    return workbench


def post(workbench, route, headers=HOST, **body):
    return workbench.app.test_client().post(f"/{workbench.token}/{route}", json=body, headers=headers)


@pytest.fixture(scope="module")
def workbench(tmp_path_factory):
    quoted = '"{}"'.format(NAME.replace('"', '""'))
    tables = {name: text.replace("DOWN", quoted) for name, text in FEEDER.items()}
    tables["buses"] = f"id,kv,name\nA,20,\nB,20,{quoted}\nC,20,"
    return workbench_of(feeder(tmp_path_factory.mktemp("served") / "feeder", **tables))


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.org:8000"},
        {"Host": "127.0.0.1:8001"},
        {"Host": "127.0.0.1:8000.example.org"},
        HOST | {"Origin": "http://example.org"},
        HOST | {"Origin": "http://127.0.0.1:9000"},
        HOST | {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused(workbench, headers):
    assert post(workbench, "do/show", HOST | {"Origin": "http://127.0.0.1:8000"}).status_code == 200
    assert post(workbench, "do/show", headers).status_code == 403
    assert workbench.app.test_client().get(f"/{workbench.token}/", headers=headers).status_code == 403


@pytest.mark.parametrize("path", ["/", "/files/workbench.js", "/wrong/", "/ñ/", "//", "/do/save"])
def test_nothing_is_served_without_the_token(workbench, path):
    response = workbench.app.test_client().get(path, headers=HOST)
    assert response.status_code == 403
    assert workbench.token not in response.text + str(response.headers)


@pytest.mark.parametrize(
    "path",
    [
        "files/page.html",
        "files/../report.html",
        "files/..%2Freport.css",
        "report/..%2Ffeeder%2Fbuses.csv",
        "buses.csv",
    ],
)
def test_no_other_file_is_served(workbench, path):
    assert workbench.app.test_client().get(f"/{workbench.token}/{path}", headers=HOST).status_code == 404


def test_a_request_that_makes_no_sense_is_refused_or_takes_the_defaults(workbench):
    assert post(workbench, "do/move", device="UP", function="51", factor="far").status_code == 400
    assert post(workbench, "do/type", device="UP", function="51", column="source", text="1").json["refused"]
    odd = {"lang": "../en", "kind": "bus", "name": "B", "fault": 3, "scenario": "none", "path": "UP"}
    assert "Three-phase fault at bus B" in post(workbench, "do/show", view=odd).json["parts"]["panel"]


@pytest.mark.parametrize("lang", ["en", "es", "es-419"])
@pytest.mark.parametrize(("kind", "name"), [("", ""), ("device", NAME), ("bus", "B"), ("element", "L2")])
def test_every_view_is_worded_and_keeps_names_as_text(workbench, kind, name, lang):
    view = {"lang": lang, "kind": kind, "name": name}
    parts = [*post(workbench, "do/show", view=view).json["parts"].values()]
    parts += [
        post(workbench, "plot", view=view).json["html"],
        post(workbench, "diagram", view=view).json["html"],
    ]
    assert "<img" not in "".join(parts)
    assert NAME in words_of("".join(parts))
    assert BROKEN.findall(words_of("".join(parts))) == []


def test_a_failure_is_marked_on_both_devices_and_bars_the_report_until_it_is_saved(tmp_path):
    workbench = workbench_of(feeder(tmp_path / "feeder"))
    answer = post(workbench, "do/type", device="DOWN", function="51", column="dial", text="1").json
    assert {("device", "UP", "fail"), ("device", "DOWN", "fail")} <= set(map(tuple, answer["marks"]))
    assert "Grading margin, UP / DOWN: fail" in words_of(answer["parts"]["status"])
    assert post(workbench, "do/build").json["refused"]
    assert workbench.build is None
