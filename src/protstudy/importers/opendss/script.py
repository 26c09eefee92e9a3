"""Gives OpenDSS the commands of a script that build its circuit.

Nothing is passed on that would show a result, write a file, load a library or run a program.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

import opendssdirect

from protstudy.importers.opendss.syntax import Parameter, engine, named, parameters, spelt_out, vocabulary
from protstudy.project import limits
from protstudy.project.grids import decode
from protstudy.project.model import Cell
from protstudy.project.problems import BadValue, ProjectError, problem

_AS_TYPED = ("select", "open", "close", "enable", "disable", "remove", "setkvbase", "setloadandgenkv")
_AFTER_SOLVING = ("reconductor", "allocateloads")  # they walk the meters' zones
_OPTIONS = (
    *("voltagebases", "defaultbasefrequency", "basefrequency", "earthmodel", "longlinecorrection"),
    *("loadmult", "allocationfactors", "cfactors", "numallociterations", "maxiterations"),
    *("year", "%growth", "class", "type", "object", "element"),
)
_UNFOLLOWED = ("makeposseq", "reduce", "rephase", "distribute", "estimate", "obfuscate", "doscmd")
_LOADING_OR_WRITING = {"usermodel", "shaftmodel", "dynadll", "debugtrace"}
_SAVING_CLASSES = ("loadshape", "tshape", "priceshape", "monitor", "energymeter")  # by their `action`
_TEMPLATES = ("linecode", "xfmrcode", "geometry")
_BLOCK_COMMENT = re.compile(r"^[ \t]*/\*.*?\*/[^\n]*", re.DOTALL | re.MULTILINE)


class Script:
    """`dss` is a new engine that holds the circuit.

    `stated` has the properties that the script gave each object, so that the others are known as defaults.
    `unfollowed` names the commands that were not run and might have changed the circuit.
    """

    def __init__(self, path: Path) -> None:
        self.dss = engine()
        self.stated: dict[str, set[str]] = defaultdict(set)
        self.unfollowed: dict[str, None] = {}
        self._variables: dict[str, str] = {}
        self._run_file(path, ())
        if not self.dss.Basic.NumCircuits():
            raise ProjectError([problem(Cell(path.name), "no_circuit")])

    def _run_file(self, path: Path, within: tuple[Path, ...]) -> None:
        folder, chain = str(path.resolve().parent), (*within, path.resolve())
        self.dss.Basic.DataPath(folder)
        compiled = path  # Compile moves to the folder of its file, and stays there
        for number, line in enumerate(_lines(path), 1):
            first, *rest = parameters(re.sub(r"^\s*~", "~ ", line)) or [Parameter("", "")]
            verb = "" if first.name else spelt_out(first.value, vocabulary().commands)
            if verb in ("redirect", "compile"):
                name = self._expanded(rest[0]).value if rest else ""
                included = _included(compiled, name) or _included(path, name)
                if included is None or included.resolve() in chain:
                    raise ProjectError([problem(Cell(path.name, number), "no_include", name=name)])
                self._run_file(included, chain)
                compiled = included if verb == "compile" else compiled
                self.dss.Basic.DataPath(folder)
                continue
            try:
                self._run(verb, first, rest)
            except opendssdirect.DSSException as error:
                reason = str(error.args[-1]).replace(folder, "")
                raise ProjectError([problem(Cell(path.name, number), "bad_model", reason=reason)]) from None

    def _run(self, verb: str, first: Parameter, given: list[Parameter]) -> None:
        command = self.dss.Text.Command
        rest = given if verb == "var" else [self._expanded(each) for each in given]
        if first.name:  # line.l1.length=2
            owner, _, name = first.name.rpartition(".")
            self._edit("edit" if owner else "~", owner, [self._expanded(first._replace(name=name)), *rest])
        elif verb in ("new", "edit", "batchedit") and rest:
            self._edit(verb, rest[0].value, rest[1:])
        elif verb in ("more", "m", "~"):
            self._edit("~", "", rest)
        elif verb in ("set", "solve"):
            for option in named(rest, vocabulary().options):
                if option.name in _OPTIONS:
                    command(f"set {option}")
        elif verb == "var":
            for each in (each for each in rest if each.name.startswith("@")):
                self._variables[each.name] = self._expanded(each).typed
                command(f"var {each}")  # for those inside an array
        elif verb in ("clear", "clearall"):
            command("clear")
            self.stated.clear()
        elif verb in (*_AS_TYPED, *_AFTER_SOLVING):
            if verb in (*_AFTER_SOLVING, "setloadandgenkv", "setkvbase", "remove"):
                self._solve()
            command(" ".join([verb, *(str(each) if each.name else each.typed for each in rest)]))
            if verb == "reconductor":
                self._reconductored(rest)
        elif verb in _UNFOLLOWED or (first.typed and not verb):
            self.unfollowed[verb or first.value] = None

    def _solve(self) -> None:
        """With the controls off, so that no tap moves and no relay trips."""
        for command in ("set controlmode=off", "calcvoltagebases", "solve"):
            with suppress(opendssdirect.DSSException):  # the zones are traced even if it does not converge
                self.dss.Text.Command(command)

    def _expanded(self, parameter: Parameter) -> Parameter:
        """With the value of the variable that it begins with."""
        name, dot, nodes = parameter.value.partition(".")
        if (value := self._variables.get(name.lower())) is None:
            return parameter
        return parameter._replace(typed=_quoted(f"{Parameter('', value).value}.{nodes}") if dot else value)

    def _edit(self, verb: str, target: str, given: Sequence[Parameter]) -> None:
        """Pass the command on with each property under its whole name, less those that are not safe."""
        active = self.dss.ActiveClass
        kind, dot, name = target.lower().partition(".")
        if not dot:
            kind, name = active.ActiveClassName().lower(), kind or active.Name().lower()
        owner = "vsource.source" if kind == "circuit" else f"{kind}.{name}"
        names = vocabulary().properties.get(owner.partition(".")[0], ())
        whole = list(named(given, names))
        if unknown := next((typed for typed, each in zip(given, whole, strict=False) if not each.name), None):
            raise opendssdirect.DSSException(0, f'Unknown parameter "{unknown.name or unknown.value}"')
        kept = [each for each in whole if _is_safe(kind, each)]
        head = "~" if verb == "~" else f"{verb} " + _quoted(f"{kind}.{target.partition('.')[2] or name}")
        self.dss.Text.Command(" ".join([head, *map(str, kept)]))
        for each in self._matching(kind, name) if verb == "batchedit" else [owner]:
            self._note(each, kept)

    def _matching(self, kind: str, pattern: str) -> list[str]:
        with suppress(re.error):
            matches = re.compile(pattern).search
            return [
                each for each in self.stated if each.startswith(f"{kind}.") and matches(each[len(kind) + 1 :])
            ]
        return []

    def _note(self, owner: str, given: Iterable[Parameter]) -> None:
        stated = self.stated[owner]
        for each in given:
            stated.add(each.name)
            if each.name == "like":
                stated.update(self.stated.get(f"{owner.partition('.')[0]}.{each.value.lower()}", ()))
            elif each.name in _TEMPLATES:
                kind = each.name.replace("geometry", "linegeometry")
                stated.update(self.stated.get(f"{kind}.{each.value.lower()}", ()))

    def _reconductored(self, given: Iterable[Parameter]) -> None:
        """The lines that it changed are those that now have its line code or geometry."""
        lines = self.dss.Lines
        for each in named(given, ("line1", "line2", "linecode", "geometry", "editstring", "nphases")):
            for name in lines.AllNames() if each.name in _TEMPLATES else ():
                lines.Name(name)
                if each.value.lower() in (lines.LineCode().lower(), lines.Geometry().lower()):
                    self._note(f"line.{name.lower()}", [each])


def _quoted(text: str) -> str:
    """As one parameter, whatever it holds."""
    return '"' + text.replace('"', "") + '"'


def _is_safe(kind: str, parameter: Parameter) -> bool:
    if parameter.name == "action" and kind in _SAVING_CLASSES:
        return kind == "loadshape" and parameter.value.lower().startswith("n")  # normalize
    return parameter.name not in _LOADING_OR_WRITING


def _lines(path: Path) -> list[str]:
    try:
        if path.stat().st_size > limits.FILE_BYTES:
            raise BadValue("large_file", limit=limits.FILE_BYTES / 1e6)
        data = path.read_bytes()
        # OpenDSS passes over a stray NUL. Where they are many, the file is in UTF-16 or is no text.
        text = decode(data.replace(b"\0", b" ") if 10 * data.count(0) < len(data) else data)
    except OSError:
        raise ProjectError([problem(Cell(path.name), "unreadable")]) from None
    except BadValue as bad:
        raise ProjectError([problem(Cell(path.name), bad.code, **bad.values)]) from None
    text = re.sub("\r\n?", "\n", text).replace("\x1a", "")
    return _BLOCK_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text).split("\n")


def _included(script: Path, name: str) -> Path | None:
    """The file that a script redirects to. Most are written on Windows, where letter case does not count."""
    path = script.parent
    for part in Path(name.replace("\\", "/")).parts:
        names = sorted(entry.name for entry in path.iterdir()) if path.is_dir() else []
        wanted = (part.lower(), f"{part.lower()}.dss")
        path /= part if part in names else next((each for each in names if each.lower() in wanted), part)
    return path if path.is_file() else None
