"""Parses YAML into nodes that know their line. Every scalar stays text, so `no` and `007` can be ids."""

from collections.abc import Iterator
from dataclasses import dataclass

import yaml

from protstudy.project import limits
from protstudy.project.grids import decode
from protstudy.project.problems import BadValue
from protstudy.project.spelling import YamlLoader, tidy

_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Node:
    """A scalar (`text`, None if blank), a list (`items`) or a mapping (`pairs`, duplicates and all).

    `values` and `characters` count what it holds once its aliases are written out.
    """

    line: int
    text: str | None = None
    items: "tuple[Node, ...] | None" = None
    pairs: "tuple[tuple[Node, Node], ...] | None" = None
    values: int = 1
    characters: int = 0
    depth: int = 0

    @property
    def blank(self) -> bool:
        return self.text is None and self.items is None and self.pairs is None


def parse_yaml(data: bytes, *, trim: bool = True) -> Node:
    """The one document of a file. `trim` takes stray spaces off its scalars."""
    if len(data) > limits.YAML_BYTES:
        raise BadValue("large_file", limit=limits.YAML_BYTES / 1e6)
    try:
        events = _counted(yaml.parse(_plain_indents(decode(data)), YamlLoader))
        anchors: dict[str, Node] = {}
        documents = [
            _node(event, events, anchors, 0, trim) for event in events if isinstance(event, yaml.NodeEvent)
        ]
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        if "nesting" in str(error):  # libyaml looks ahead, and may meet its own limit before ours
            raise BadValue("deep_yaml", limit=limits.YAML_DEPTH) from None
        if "simple key" in str(error) or "end of stream" in str(error):
            mark = getattr(error, "context_mark", None) or mark
        raise BadValue("bad_yaml", row=mark.line + 1 if mark else None) from None
    documents = [document for document in documents if not document.blank]
    if len(documents) > 1:
        raise BadValue("bad_yaml", row=documents[1].line)
    return documents[0] if documents else Node(1)


def _plain_indents(text: str) -> str:
    """Indentation typed with tabs, or pasted with non-breaking spaces, as spaces."""
    if "\t" not in text and "\xa0" not in text:
        return text
    lines = [(line, line.lstrip(" \t")) for line in text.replace("\xa0", " ").splitlines(keepends=True)]
    return "".join(line[: len(line) - len(rest)].expandtabs(2) + rest for line, rest in lines)


def _counted(events: Iterator[yaml.Event]) -> Iterator[yaml.Event]:
    for count, event in enumerate(events):
        if count > 2 * limits.YAML_VALUES:
            raise BadValue("large_yaml", limit=limits.YAML_VALUES)
        yield event


def _node(
    event: yaml.Event, events: Iterator[yaml.Event], anchors: dict[str, Node], depth: int, trim: bool
) -> Node:
    line = event.start_mark.line + 1 if event.start_mark else 1
    if depth > limits.YAML_DEPTH:
        raise BadValue("deep_yaml", row=line, limit=limits.YAML_DEPTH)
    if isinstance(event, yaml.AliasEvent):
        if event.anchor not in anchors:
            raise BadValue("bad_yaml", row=line)
        return anchors[event.anchor]
    if isinstance(event, yaml.ScalarEvent):
        text = tidy(event.value) if trim else event.value
        null = text in _NULLS and not (event.style and text)
        node = Node(line, None if null else text, characters=len(text))
    else:
        children = []
        while not isinstance(child := next(events), yaml.CollectionEndEvent):
            children.append(_node(child, events, anchors, depth + 1, trim))
        node = _collection(line, children, isinstance(event, yaml.MappingStartEvent))
    if anchor := getattr(event, "anchor", None):
        anchors[anchor] = node
    return node


def _collection(line: int, children: list[Node], mapping: bool) -> Node:
    values = 1 + sum(child.values for child in children)
    characters = sum(child.characters for child in children)
    depth = 1 + max((child.depth for child in children), default=0)
    if values > limits.YAML_VALUES or characters > limits.YAML_CHARACTERS:
        raise BadValue("large_yaml", row=line, limit=limits.YAML_VALUES)
    if depth > limits.YAML_DEPTH:
        raise BadValue("deep_yaml", row=line, limit=limits.YAML_DEPTH)
    if not mapping:
        return Node(line, None, tuple(children), None, values, characters, depth)
    pairs = list(zip(children[::2], children[1::2], strict=True))
    own = [pair for pair in pairs if pair[0].text != "<<"]
    taken = {name.text for name, _ in own}
    for merged in (part for name, value in pairs if name.text == "<<" for part in value.items or (value,)):
        own += [pair for pair in merged.pairs or () if pair[0].text not in taken]
        taken |= {name.text for name, _ in merged.pairs or ()}
    return Node(line, None, None, tuple(own), values, characters, depth)
