import os
from functools import partial

import pytest

from protstudy.report.processes import elsewhere, spare


def test_the_work_is_done_in_another_process():
    with elsewhere(os.getpid) as result:
        assert result() != os.getpid()


def test_an_error_is_raised_in_the_caller():
    with elsewhere(partial(int, "twelve")) as result, pytest.raises(ValueError, match="twelve"):
        result()


def test_with_no_interpreter_to_start_the_work_is_done_here(tmp_path, monkeypatch):
    monkeypatch.setattr("sys.executable", str(tmp_path / "missing"))
    with elsewhere(os.getpid) as result:
        assert result() == os.getpid()


def test_a_spare_child_has_its_modules_before_its_job():
    loaded = partial(eval, "'tabnanny' in __import__('sys').modules")
    with spare("tabnanny", "no_such_module"), elsewhere(loaded) as first, elsewhere(loaded) as second:
        assert (first(), second()) == (True, False)
