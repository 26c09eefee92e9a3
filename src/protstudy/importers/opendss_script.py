"""Gives OpenDSS the commands of a script that define its circuit, and none that solve, show or export."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import opendssdirect

from protstudy.project import limits
from protstudy.project.grids import decode
from protstudy.project.model import Cell
from protstudy.project.problems import BadValue, ProjectError, problem

_DEFINING = (
    "new",
    "edit",
    "more",
    "m",
    "~",
    "select",
    "open",
    "close",
    "enable",
    "disable",
    "batchedit",
    "var",
)
_OPTION = re.compile(
    r"""\b(?:voltageb\w*|defaultb\w*|basefreq\w*|earthm\w*)\s*=\s*(?:\[.*?]|\(.*?\)|".*?"|'.*?'|\S+)""", re.I
)
_WRITING = re.compile(r"\b(action\s*=\s*(dbl|sng)\w*|debugtrace\s*=\s*\w+|(user|shaft)model\s*=\s*\S+)", re.I)
_BLOCK_COMMENT = re.compile(r"^\s*?/\*.*?\*/[^\n]*", re.DOTALL | re.MULTILINE)
_FILE_NAME = re.compile(r"""(?:file\s*=\s*)?(?:"(.+?)"|'(.+?)'|\((.+?)\)|\[(.+?)]|([^\s!]+))""", re.I)


def run_script(path: Path) -> Any:
    """A new OpenDSS engine that holds the script's circuit."""
    opendssdirect.Basic.AllowChangeDir(False)
    dss = opendssdirect.NewContext()
    dss.Basic.AllowEditor(False)
    for file, number, command in _commands(path, ()):
        try:
            dss.Basic.DataPath(str(file.resolve().parent))
            dss.Text.Command(command)
        except opendssdirect.DSSException as error:
            reason = str(error.args[-1]).replace(str(file.resolve().parent), "")
            raise ProjectError([problem(Cell(file.name, number), "bad_model", reason=reason)]) from None
    if not dss.Basic.NumCircuits():
        raise ProjectError([problem(Cell(path.name), "no_circuit")])
    return dss


def _commands(path: Path, within: tuple[Path, ...]) -> Iterator[tuple[Path, int, str]]:
    try:
        if path.stat().st_size > limits.FILE_BYTES:
            raise BadValue("large_file", limit=limits.FILE_BYTES / 1e6)
        text = _BLOCK_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), decode(path.read_bytes()))
    except OSError:
        raise ProjectError([problem(Cell(path.name), "unreadable")]) from None
    except BadValue as bad:
        raise ProjectError([problem(Cell(path.name), bad.code, **bad.values)]) from None
    for number, line in enumerate(text.splitlines(), 1):
        verb, rest = re.findall(r"\s*(~|[^\s=,!/]*)\s*(.*)", line)[0]
        verb = verb.lower()
        if len(verb) >= 3 and ("redirect".startswith(verb) or "compile".startswith(verb)):
            included, chain = _included(path, rest), (*within, path.resolve())
            if included is None or included.resolve() in chain:
                raise ProjectError([problem(Cell(path.name, number), "no_include", name=rest)])
            yield from _commands(included, chain)
        elif verb in ("set", "solve"):
            if options := _OPTION.findall(re.split("!|//", rest)[0]):
                yield path, number, f"set {' '.join(options)}"
        elif verb in ("clear", "remove", *_DEFINING) or (verb and rest.startswith("=")):
            yield path, number, _WRITING.sub("", line)


def _included(script: Path, argument: str) -> Path | None:
    """The file that a script redirects to. Most are written on Windows, where letter case does not count."""
    match = _FILE_NAME.match(argument)
    if match is None:
        return None
    path = script.parent
    for part in Path(next(filter(None, match.groups())).replace("\\", "/")).parts:
        names = sorted(entry.name for entry in path.iterdir()) if path.is_dir() else []
        wanted = (part.lower(), f"{part.lower()}.dss")
        path /= part if part in names else next((name for name in names if name.lower() in wanted), part)
    return path if path.is_file() else None
