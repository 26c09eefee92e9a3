"""A result folder is replaced whole or not at all, and only the product's own files ever go."""

import errno
import itertools
import json
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path

import pytest

from protstudy.audit.record import JOURNAL, open_record
from protstudy.audit.refusal import Refusal
from protstudy.delivery import protect_inputs, recover, swap, write


def edition(files):
    """These files and a manifest that lists them."""
    files = {path: text.encode() for path, text in files.items()}
    outputs = [
        {"path": path, "sha256": sha256(data).hexdigest(), "size": len(data)} for path, data in files.items()
    ]
    manifest = {
        "format": 1,
        "fingerprint": "",
        "versions": {"protstudy": "1"},
        "inputs": [],
        "outputs": outputs,
    }
    return {**files, "manifest.json": json.dumps(manifest).encode()}


OLD = edition(
    {"results/a.csv": "old", "results/same.csv": "same", "figures/gone.svg": "old", "report.pdf": "old"}
)
NEW = edition({"results/a.csv": "new", "results/same.csv": "same", "more/b.csv": "new", "report.pdf": "new"})
MINE = {"letter.txt": b"mine", "results/notes.csv": b"mine"}


def held(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "out", OLD)
    for path, data in MINE.items():
        (tmp_path / "out" / path).write_bytes(data)
    return tmp_path / "out"


def failing_at(monkeypatch, owner, name, number, action):
    """Makes that call of a function do `action` first. Returns the calls made."""
    real, calls = getattr(owner, name), []

    def wrapped(*arguments):
        calls.append(arguments)
        if len(calls) == number:
            action()
        return real(*arguments)

    monkeypatch.setattr(owner, name, wrapped)
    return calls


def throw(error):
    def action():
        raise error

    return action


def test_stale_results_go_and_the_users_files_stay(folder):
    assert write(folder, NEW) == ()
    assert held(folder) == NEW | MINE
    assert not (folder / "figures").exists()
    assert not (folder / JOURNAL).exists()


@pytest.mark.parametrize("number", range(1, 6))
def test_a_full_disk_leaves_the_last_results(folder, monkeypatch, number):
    failing_at(monkeypatch, os, "fsync", number, throw(OSError(errno.ENOSPC, "No space left on device")))
    with pytest.raises(Refusal) as refusal:
        write(folder, NEW)
    assert "No space left" in refusal.value.message.values["reason"]
    assert held(folder) == OLD | MINE


def test_a_first_write_that_fails_leaves_no_folder(tmp_path, monkeypatch):
    failing_at(monkeypatch, os, "fsync", 2, throw(OSError(errno.ENOSPC, "No space left on device")))
    with pytest.raises(Refusal):
        write(tmp_path / "output" / "plant", NEW)
    assert list(tmp_path.iterdir()) == []


MOVES = 8  # four files leave (the manifest, two replaced and one stale), and four arrive


@pytest.mark.parametrize("number", range(1, MOVES + 1))
@pytest.mark.parametrize("error", [KeyboardInterrupt(), PermissionError(errno.EACCES, "open in a viewer")])
def test_an_interruption_at_any_rename_is_undone(folder, monkeypatch, number, error):
    failing_at(monkeypatch, swap, "_move", number, throw(error))
    with pytest.raises((KeyboardInterrupt, Refusal)):
        write(folder, NEW)
    assert held(folder) == OLD | MINE
    assert not (folder / "more").exists()


def as_if_killed(folder, number, work):
    """A copy of the folder as it stands just before that rename, or `None` if there are fewer."""
    copy = folder.with_name(f"{folder.name}-{number}")
    with pytest.MonkeyPatch.context() as patch:
        failing_at(patch, swap, "_move", number, lambda: shutil.copytree(folder, copy))
        work(folder)
    return copy if copy.exists() else None


@pytest.mark.parametrize("number", range(1, MOVES + 1))
def test_after_a_kill_the_last_results_return_even_if_their_return_is_killed(folder, tmp_path, number):
    killed = as_if_killed(folder, number, lambda path: write(path, NEW))
    if number > 1:
        with pytest.raises(Refusal, match="interrupted"):
            open_record(killed)
    for again in itertools.count(1):
        trial = Path(shutil.copytree(killed, tmp_path / f"trial{again}"))
        twice = as_if_killed(trial, again, recover)
        assert held(trial) == OLD | MINE
        if twice is None:
            break
        recover(twice)
        assert held(twice) == OLD | MINE
    write(killed, NEW)
    assert held(killed) == NEW | MINE


def test_a_kill_after_the_last_rename_keeps_the_new_results(folder, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(swap, "settle", lambda _: None)
        write(folder, NEW)
    recover(folder)
    assert held(folder) == NEW | MINE


def test_a_result_that_was_signed_or_edited_is_not_lost(folder):
    (folder / "report.pdf").write_bytes(b"signed")
    (folder / "figures/gone.svg").write_bytes(b"retouched")
    (notice,) = write(folder, NEW)
    assert notice.values["copy"] == "edited/report.pdf"
    (folder / "report.pdf").write_bytes(b"signed again")
    write(folder, NEW)
    kept = {
        "edited/report.pdf": b"signed",
        "edited/report-2.pdf": b"signed again",
        "figures/gone.svg": b"retouched",
    }
    assert held(folder) == NEW | MINE | kept


@pytest.mark.parametrize("name", ["manifest.json", "report.pdf"])
def test_somebody_elses_file_of_the_same_name_is_not_replaced(tmp_path, name):
    (tmp_path / name).write_bytes(b'{"name": "a web page"}')
    with pytest.raises(Refusal, match="foreign"):
        write(tmp_path, NEW)
    assert held(tmp_path) == {name: b'{"name": "a web page"}'}


def test_a_manifest_cannot_name_a_file_outside_for_removal(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "precious.txt").write_text("precious")
    (tmp_path / "out/manifest.json").write_bytes(edition({"../precious.txt": "precious"})["manifest.json"])
    with pytest.raises(Refusal):
        write(tmp_path / "out", NEW)
    assert (tmp_path / "precious.txt").read_text() == "precious"


@pytest.mark.skipif(sys.platform == "win32", reason="links and folder locks are POSIX")
def test_nothing_is_written_through_a_link(tmp_path):
    for name in ("out", "project"):
        (tmp_path / name).mkdir()
    (tmp_path / "out/results").symlink_to(tmp_path / "project")
    with pytest.raises(Refusal, match="foreign"):
        write(tmp_path / "out", NEW)
    assert held(tmp_path / "project") == {}


@pytest.mark.skipif(sys.platform == "win32", reason="links and folder locks are POSIX")
def test_runs_into_one_folder_take_turns(folder):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda files: write(folder, files), [OLD, NEW] * 6))
    assert held(folder) in (OLD | MINE, NEW | MINE)


@pytest.mark.parametrize(
    ("project", "out"),
    [("p", "p"), ("p", "p/x/.."), ("p", "p/templates/out"), ("o/inputs", "o"), ("o/results/p", "o")],
)
def test_an_output_that_would_alter_the_inputs_is_refused(tmp_path, project, out):
    with pytest.raises(Refusal, match="over_inputs"):
        protect_inputs(tmp_path / out, [tmp_path.resolve() / project])


@pytest.mark.parametrize("out", ["p/output/p", ".", "q"])
def test_an_output_in_or_around_the_project_is_allowed(tmp_path, out):
    assert protect_inputs(tmp_path / out, [tmp_path.resolve() / "p"]) is None
