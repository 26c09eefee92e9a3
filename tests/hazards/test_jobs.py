"""Whole jobs pass as the study sets them, and fail in each way in which they are then spoiled."""

import csv
import io
from pathlib import Path

import pytest
import yaml

import protstudy
from tests.feeder import assert_worded, check, failed
from tests.support import write_project

JOBS = yaml.safe_load((Path(__file__).parent / "jobs.yaml").read_text("utf-8"))


def study_of(job, folder, **tables):
    study = yaml.safe_dump({"title": "Job", "frequency_hz": 50, **job["study"]})
    return protstudy.run(protstudy.load(write_project(folder, study=study, **job["tables"] | tables)))


def edited(table, start, column, value):
    header, *lines = table.splitlines()
    (index,) = (n for n, line in enumerate(lines) if line.startswith(start.removesuffix(",") + ","))
    cells, out = next(csv.reader([lines[index]])), io.StringIO()
    cells[header.split(",").index(column)] = value
    csv.writer(out, lineterminator="").writerow(cells)
    return "\n".join([header, *lines[:index], out.getvalue(), *lines[index + 1 :]])


@pytest.fixture(scope="module", params=JOBS)
def job(request, tmp_path_factory):
    return JOBS[request.param], study_of(JOBS[request.param], tmp_path_factory.mktemp("job"))


def test_the_job_passes_as_the_study_sets_it(job):
    assert_worded(job[1])
    assert failed(job[1]) == set()


@pytest.mark.parametrize("way", range(10))
def test_the_spoiled_job_fails(job, way, tmp_path):
    (name, table, *change), sound = job[0]["spoiled"][way], job[1]
    tables = job[0]["tables"] | {"settings": sound.settings.to_csv(index=False)}
    spoiled = study_of(job[0], tmp_path, **tables | {table: edited(tables[table], *change)})
    assert_worded(spoiled)
    assert (check(sound, name).verdict, check(spoiled, name).verdict) == ("pass", "fail")
    assert check(spoiled, name).remedy
