"""Replaces files of a folder all together, in a way that can be undone from any point.

The new files are first written in full inside the journal folder. Then come renames alone, which need no
space: the old files go into the journal, the manifest first, and the new ones come out, the manifest last.
So a manifest never stands beside another run's files, and until the new one does, the old ones can return.
"""

import json
import os
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from protstudy.audit.manifest import MANIFEST
from protstudy.audit.record import JOURNAL, inside


def replace(folder: Path, incoming: Mapping[str, bytes], outgoing: Iterable[str]) -> None:
    """`incoming` includes the manifest. `outgoing` names every existing file that goes or is replaced."""
    journal = folder / JOURNAL
    arriving, leaving = _manifest_last(incoming), _manifest_last(outgoing)
    try:
        for path, data in incoming.items():
            _store(journal / "new" / path, data)
        _store(journal / "draft", json.dumps([arriving, leaving]).encode())
        (journal / "draft").replace(journal / "plan")
        for path in reversed(leaving):
            _move(folder / path, journal / "old" / path)
        for path in arriving:
            _move(journal / "new" / path, folder / path)
    finally:
        settle(folder)


def settle(folder: Path) -> None:
    """Undo a replacement that did not reach its end, and clear the journal away."""
    journal = folder / JOURNAL
    if (journal / "plan").exists():
        arriving, leaving = _plan(folder)
        if (journal / "new" / MANIFEST).exists():
            for path in arriving:
                if not (journal / "new" / path).exists() and (folder / path).exists():
                    _move(folder / path, journal / "new" / path)
            for path in leaving:
                if (journal / "old" / path).exists():
                    _move(journal / "old" / path, folder / path)
        _prune(folder, [*arriving, *leaving])
        (journal / "plan").unlink()
    shutil.rmtree(journal, ignore_errors=True)


def _plan(folder: Path) -> list[list[str]]:
    """The paths that arrive and those that leave. None may lead out of the folder."""
    try:
        arriving, leaving = json.loads((folder / JOURNAL / "plan").read_bytes())
        places = ("", f"{JOURNAL}/new/", f"{JOURNAL}/old/")
        return [
            [path for path in paths if all(inside(folder, place + path) for place in places)]
            for paths in (arriving, leaving)
        ]
    except (ValueError, TypeError):
        return [[], []]


def _manifest_last(paths: Iterable[str]) -> list[str]:
    return sorted(paths, key=lambda path: path == MANIFEST)


def _store(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())  # a full disk may show only here


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.replace(target)


def _prune(folder: Path, paths: Iterable[str]) -> None:
    """Remove the folders that these files have left empty."""
    parents = {parent for path in paths for parent in Path(path).parents[:-1]}
    for parent in sorted(parents, reverse=True):
        with suppress(OSError):
            (folder / parent).rmdir()
