"""Decides what may be written and removed in a result folder. Only the manifest's own files ever go."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from protstudy.audit.manifest import INPUTS, MANIFEST, RESULTS, sha256
from protstudy.audit.record import JOURNAL, Damaged, inside, parse_manifest
from protstudy.audit.refusal import Refusal
from protstudy.delivery import swap
from protstudy.findings import Message, say


def protect_inputs(folder: Path, projects: Iterable[Path]) -> None:
    """Refuse a result folder that is a project, lies among its templates, or would write into it.

    The projects' paths have their links resolved.
    """
    out = Path(os.path.realpath(folder))
    written = {out / name for name in (INPUTS, RESULTS, "figures", JOURNAL)}
    for project in projects:
        same = out == project or (out.exists() and project.exists() and out.samefile(project))
        if same or out.is_relative_to(project / "templates") or written & {project, *project.parents}:
            raise Refusal(say("audit.refused.over_inputs", path=str(folder)))


def recover(folder: Path) -> None:
    """Put the last results back, if a run was killed while it replaced them."""
    if (folder / JOURNAL).exists():
        with _locked(folder):
            swap.settle(folder)


def write(folder: Path, files: Mapping[str, bytes]) -> tuple[Message, ...]:
    """Make `files`, which include the manifest, the folder's results. Returns notices for the user."""
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder):
            swap.settle(folder)
            return _replace(folder, files)
    except OSError as error:
        raise Refusal(say("audit.refused.write", path=str(folder), reason=_reason(error))) from error
    finally:
        for path in created:
            with suppress(OSError):
                path.rmdir()  # only if the write failed and left it empty


def _reason(error: OSError) -> str:
    name = Path(str(error.filename)).name if error.filename else ""
    return ": ".join(filter(None, (name, error.strerror or str(error))))


def _replace(folder: Path, files: Mapping[str, bytes]) -> tuple[Message, ...]:
    recorded = _recorded(folder)
    present = {path: _digest(folder, path) for path in {**recorded, **files}}
    wanted = {path: sha256(data) for path, data in files.items()}
    stale = [path for path in recorded if path not in files and present[path] == recorded[path]]
    # Where names ignore case, a file that was renamed from Buses.csv to buses.csv is both stale and wanted.
    renamed = {path.casefold(): present[path] for path in stale}
    incoming, outgoing, notices, foreign = {}, list(stale), [], []
    for path, data in files.items():
        found = present[path]
        if found is None or (found and found == renamed.get(path.casefold()) and path not in recorded):
            incoming[path] = data
        elif not found or (path not in recorded and found != wanted[path]):
            foreign.append(path)
        elif found != wanted[path] or path == MANIFEST:
            incoming[path] = data
            outgoing.append(path)
            if found not in (recorded.get(path), wanted[path]):
                aside = _free_name(folder, path)
                incoming[aside] = (folder / path).read_bytes()
                notices.append(say("audit.kept", file=str(folder / path), copy=aside))
    if foreign:
        raise Refusal(say("audit.refused.foreign", path=str(folder), files=tuple(foreign[:5])))
    swap.replace(folder, incoming, outgoing)
    return tuple(notices)


def _recorded(folder: Path) -> dict[str, str]:
    """The hash of each file that the last run wrote."""
    if not (folder / MANIFEST).is_file():
        return {}
    data = (folder / MANIFEST).read_bytes()
    try:
        return parse_manifest(data).hashes | {MANIFEST: sha256(data)}
    except Damaged:
        return {}


def _digest(folder: Path, path: str) -> str | None:
    """`None` if nothing is there, and empty if something is that cannot be ours: a folder, or a link."""
    target = inside(folder, path)
    if target is None or target.is_symlink() or target.is_dir():
        return ""
    return sha256(target.read_bytes()) if target.exists() else None


def _free_name(folder: Path, path: str) -> str:
    """Where a result that somebody edited or signed is kept."""
    name = PurePosixPath("edited", path)
    names = (name.with_stem(f"{name.stem}-{number}") if number > 1 else name for number in count(1))
    return next(str(name) for name in names if not os.path.lexists(folder / name))


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Waits for another run that is writing this folder, where the system can lock one."""
    if sys.platform == "win32":
        yield
    else:
        import fcntl

        descriptor = os.open(folder, os.O_RDONLY)
        try:
            with suppress(OSError):  # some network file systems have no locks
                fcntl.flock(descriptor, fcntl.LOCK_EX)
            yield
        finally:
            os.close(descriptor)
