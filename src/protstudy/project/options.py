"""Reads study.yaml."""

import difflib
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from protstudy.criteria import Criteria
from protstudy.project import limits
from protstudy.project.dates import read_date
from protstudy.project.headers import understands
from protstudy.project.model import (
    SIGNERS,
    Cell,
    Detail,
    Options,
    Revision,
    Scenario,
    Signature,
    Signer,
    Text,
)
from protstudy.project.numerals import Notation
from protstudy.project.problems import BadValue, Problems, ProjectError, problem
from protstudy.project.schema import FORMAT, TABLES, Column, columns_of
from protstudy.project.spelling import fold, meaning, spellings
from protstudy.project.values import read_id, read_text, read_value
from protstudy.project.yaml_tree import Node, parse_yaml

_NOTATION = Notation(".")
_GROUPS: dict[type, str] = {
    Options: "keys.study",
    Criteria: "keys.criteria",
    Scenario: "keys.scenario",
    Detail: "keys.detail",
    Revision: "keys.revision",
    Signature: "keys.signature",
    Signer: "keys.signer",
}
# Release 1.0.0 passed over these keys, and what it accepted is never refused: a bad value is a warning.
_ADDED = ("approved_by", "profile", "headers", "duty", "arc_flash", "units")
SCOPE = ": "  # between a table and one of its headers, in the keys of `Options.headers`
_POSITIVE = Column("", "number", positive=True)
_Read = Callable[[Node, str], Any]


def read_options(file: str, data: bytes, problems: Problems) -> Options:
    """The options of a study file. What cannot be read is reported and left at its default."""
    reader = _Reader(file, problems)
    try:
        root = parse_yaml(data)
        _refuse_newer(root, file)
        return Options(**reader.fields(root, "", Options), licences=reader.licences, cells=reader.cells)
    except BadValue as bad:
        problems.refuse(Cell(file), bad)
        return Options()


def _refuse_newer(root: Node, file: str) -> None:
    """A later format may mean anything by its keys and tables, so nothing else is judged."""
    for name, node in _pairs(root):
        number = re.match("[0-9]{1,9}", node.text or "")
        if meaning(name.text or "", "keys.study") == "format" and number and int(number[0]) > FORMAT:
            cell = Cell(file, name.line, name.text or "")
            raise ProjectError([problem(cell, "newer_format", value=node.text, known=FORMAT)])


def language_code(text: str) -> str:
    """`ES_419` and `Español` as the codes es-419 and es."""
    first, *rest = re.split("[-_]", text)
    return meaning(text, "language") or "-".join([first.lower(), *(part.upper() for part in rest)])


def _scalar(node: Node) -> str:
    if node.text is None:
        raise BadValue("not_scalar")
    return node.text


def _pairs(node: Node) -> tuple[tuple[Node, Node], ...]:
    if node.pairs is None and not node.blank and node.items != ():
        raise BadValue("not_mapping")
    return node.pairs or ()


def _items(node: Node) -> tuple[Node, ...]:
    """A list, or the one item that stands for it."""
    return tuple(item for item in ((node,) if node.items is None else node.items) if not item.blank)


def _names(node: Node) -> tuple[Node, ...]:
    """A list of names, with or without its brackets."""
    if node.text is None:
        return _items(node)
    return tuple(Node(node.line, name.strip()) for name in re.split("[,;]", node.text) if name.strip())


class _Reader:
    """Walks the file, and notes the place of each key by its dotted English name."""

    def __init__(self, file: str, problems: Problems) -> None:
        self.file, self.problems = file, problems
        self.cells: dict[str, Cell] = {}
        self.licences: dict[str, str] = {}
        self.special: Mapping[str, _Read] = {
            **dict.fromkeys(("title", "client", "firm", "notes", "description", "role", "detail"), self.text),
            **dict.fromkeys(SIGNERS, self.signer),
            "date": lambda node, _: read_date(_scalar(node)),
            "languages": self.languages,
            "criteria": lambda node, path: Criteria(**self.fields(node, path, Criteria)),
            "scenarios": self.scenarios,
            "open": self.ids,
            "close": self.ids,
            "details": lambda node, path: self.records(self.details(node), path, Detail),
            "revisions": lambda node, path: self.records(_items(node), path, Revision),
            "signatures": lambda node, path: self.records(_items(node), path, Signature),
            "sections": self.sections,
            "headers": self.headers,
            "earth_fault_ohm": self.resistances,
            "inrush": self.points,
            "relay_inrush": self.points,
        }

    def attempt(self, read: _Read, node: Node, path: str) -> Any:
        """What `read` gives, or None once its complaint is recorded."""
        try:
            return read(node, path)
        except BadValue as bad:
            if path.partition(".")[0] in _ADDED:
                self.problems.warn(self.cells[path], "left_blank", value=node.text or "…")
            else:
                self.problems.refuse(self.cells[path], bad)
            return None

    def note(self, parent: str, name: str, typed: str, line: int) -> str | None:
        """Record where a key is. Gives its path, or None if it was given before."""
        path = f"{parent}.{name}" if parent else name
        cell = Cell(self.file, line, ".".join(filter(None, [parent and self.cells[parent].column, typed])))
        if path in self.cells:
            self.problems.error(cell, "duplicate_key", line=str(self.cells[path].row))
            return None
        self.cells[path] = cell
        return path

    def fields(self, node: Node, parent: str, owner: type) -> dict[str, Any]:
        """The values of a mapping whose keys are the fields of `owner`."""
        columns = columns_of(owner)
        values: dict[str, Any] = {}
        for typed, value in _pairs(node):
            name = meaning(typed.text or "", _GROUPS[owner])
            if name is None:
                self.unknown(typed, parent, owner)
            elif name == "curve_flat_above" and meaning(value.text or "null", "never") and not value.depth:
                self.note(parent, name, typed.text or "", typed.line)
                values[name] = None
            elif not value.blank and (path := self.note(parent, name, typed.text or "", typed.line)):
                read = self.special.get(name) or _plain(columns[name])
                if (found := self.attempt(read, value, path)) is not None:
                    values[name] = found
        return values

    def unknown(self, typed: Node, parent: str, owner: type) -> None:
        """A key of the user's own at the top is harmless. A misspelt one would change the study."""
        name = typed.text or ""
        cell = Cell(self.file, typed.line, f"{self.cells[parent].column}.{name}" if parent else name)
        fix = self.problems.nearest(name, spellings(_GROUPS[owner]))
        if owner is Options and meaning(name, "keys.criteria"):
            self.problems.error(cell, "misplaced_criterion", name=name)
        elif parent in _ADDED or (owner is Options and self._is_own_key(name)):
            self.problems.warn(cell, "ignored_key", name=name)
        else:
            code = "unknown_criterion" if owner is Criteria else "unknown_key"
            self.problems.error(cell, code, fix, name=name, known=tuple(columns_of(owner)))

    def _is_own_key(self, name: str) -> bool:
        released = [each for each in spellings("keys.study") if meaning(each, "keys.study") not in _ADDED]
        return len(name) < 4 or not difflib.get_close_matches(
            fold(name[: limits.ID_CHARACTERS]), map(fold, released), 1
        )

    def signer(self, node: Node, path: str) -> str:
        """A name, or a name with its licence number."""
        if node.pairs is None:
            return str(_plain(columns_of(Options)[path])(node, path))
        signer = Signer(**self.fields(node, path, Signer))
        self.licences |= {path: signer.licence} if signer.licence else {}
        return signer.name

    def records(self, nodes: tuple[Node, ...], parent: str, owner: type) -> tuple[Any, ...]:
        """A list of mappings. Each one's path has its index among those that could be read."""
        found: list[Any] = []
        for number, node in enumerate(nodes, 1):
            path = f"{parent}.{len(found)}"
            self.cells[path] = Cell(self.file, node.line, f"{self.cells[parent].column}.{number}")
            values = self.attempt(lambda item, at: self.fields(item, at, owner), node, path)
            required = [name for name, column in columns_of(owner).items() if column.required]
            for name in required if values is not None else ():
                if f"{path}.{name}" not in self.cells:
                    self.problems.error(self.cells[path], "missing_key", name=name)
            if values is not None and all(name in values for name in required):
                found.append(owner(**values))
            else:
                self.cells = {
                    at: cell for at, cell in self.cells.items() if not f"{at}.".startswith(f"{path}.")
                }
        return tuple(found)

    def text(self, node: Node, _: str) -> Text:
        if node.items is not None:
            return "\n\n".join(read_text(_scalar(item)) for item in _items(node))
        if node.pairs is None:
            return read_text(_scalar(node))
        texts = {language_code(_scalar(code)): value for code, value in node.pairs}
        if len(texts) < len(node.pairs) or not all(
            re.fullmatch(r"[a-z]{2,3}(-\w+)*", code) for code in texts
        ):
            raise BadValue("not_by_language")
        return {code: read_text(_scalar(value)) for code, value in texts.items() if not value.blank} or ""

    def languages(self, node: Node, _: str) -> tuple[str, ...] | None:
        return tuple(dict.fromkeys(language_code(_scalar(item)) for item in _names(node))) or None

    def ids(self, node: Node, _: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(read_id(_scalar(item)) for item in _names(node)))

    def sections(self, node: Node, parent: str) -> dict[str, Text]:
        return {
            name: self.attempt(self.text, value, path) or ""
            for name, path, value in self.named(_pairs(node), parent)
            if not value.blank
        }

    def headers(self, node: Node, parent: str) -> dict[str, str]:
        """A firm's headers and ours, for every table that has such a column, or under one table's name."""
        found = {}
        for name, value in _pairs(node):
            table = meaning(name.text or "", "tables") if value.pairs else None
            for typed, ours in value.pairs or () if table else [(name, value)]:
                cell = Cell(self.file, typed.line, f"{self.cells[parent].column}.{typed.text or ''}")
                tables = [TABLES[table]] if table else TABLES.values()
                if typed.text and ours.text and any(understands(ours.text[:200], each) for each in tables):
                    scoped = f"{table or ''}{SCOPE}{typed.text}"
                    found[scoped], self.cells[f"{parent}.{scoped}"] = ours.text, cell
                else:
                    self.problems.warn(cell, "unknown_mapping", value=ours.text or "…")
        return found

    def named(self, pairs: tuple[tuple[Node, Node], ...], parent: str) -> Iterator[tuple[str, str, Node]]:
        """The entries of a mapping whose keys the user chose, each with its path."""
        for typed, value in pairs:
            name = read_id(_scalar(typed))
            if path := self.note(parent, name, name, typed.line):
                yield name, path, value

    def scenarios(self, node: Node, parent: str) -> tuple[Scenario, ...] | None:
        pairs = _pairs(node) if node.items is None else tuple(map(_named_scenario, _items(node)))
        if len(pairs) > limits.SCENARIOS:
            raise BadValue("too_many_scenarios", limit=limits.SCENARIOS)
        found = []
        for name, path, value in self.named(pairs, parent):
            values = self.attempt(lambda item, at: self.fields(item, at, Scenario), value, path) or {}
            found.append(Scenario(**{**values, "name": name}))
        return tuple(found) or None

    def details(self, node: Node) -> tuple[Node, ...]:
        return tuple(_long_detail(item) if item.text else item for item in _items(node))

    def resistances(self, node: Node, _: str) -> tuple[float, ...] | None:
        if re.search(r",( |[0-9]{2})", node.text or ""):
            raise BadValue("list_or_decimal", value=node.text)
        read = _plain(columns_of(Criteria)["earth_fault_ohm"])
        return tuple(dict.fromkeys(read(item, "") for item in _items(node))) or None

    def points(self, node: Node, _: str) -> tuple[tuple[float, float], ...]:
        points = _items(node)
        if points and all(point.text for point in points):
            points = (node,)
        if any(len(_items(point)) != 2 for point in points):
            raise BadValue("bad_points")
        read = _plain(_POSITIVE)
        return tuple((read(multiple, ""), read(seconds, "")) for multiple, seconds in map(_items, points))


def _plain(column: Column) -> _Read:
    return lambda node, _: read_value(_scalar(node), column, _NOTATION)


def _named_scenario(item: Node) -> tuple[Node, Node]:
    """A scenario given as an item of a list: a name, `name: {...}`, or a mapping with a `name` key."""
    if item.text:
        return item, Node(item.line)
    pairs = _pairs(item)
    for typed, value in pairs:
        if meaning(typed.text or "", "keys.scenario") == "name":
            return value, item
    if len(pairs) != 1:
        raise BadValue("missing_key", row=item.line, name="name")
    return pairs[0]


def _long_detail(item: Node) -> Node:
    """`lg 4` as `{fault: lg, at: 4}`. The fault's name may have several words."""
    parts = _scalar(item).split()
    cut = next((n for n in (3, 2) if n < len(parts) and meaning(" ".join(parts[:n]), "fault")), 1)
    given = {"fault": " ".join(parts[:cut]), "at": " ".join(parts[cut:]) or None}
    return Node(item.line, pairs=tuple((Node(item.line, k), Node(item.line, v)) for k, v in given.items()))
