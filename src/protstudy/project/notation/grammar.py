"""What the grammars share: a scanner, and the form of their result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from protstudy.project.spelling import fold

NUMBER = r"[0-9]+(?:[.,][0-9]+)*"
_GAP = re.compile(r"(?:[\s,;:/()\[\]_.+&=-]|\b(?:de|del|of|the)\b)")


@dataclass(frozen=True)
class Reading:
    """The values that one cell gives, by column. `remark` is the code of a warning, which `said` fills in."""

    values: Mapping[str, Any]
    remark: str = ""
    said: Mapping[str, Any] = field(default_factory=dict)


class Grammar:
    """Named patterns, over text in lower case with no accents. No pattern ends in the middle of a word."""

    def __init__(self, **patterns: str) -> None:
        self._patterns = {
            name: re.compile(rf"(?:{pattern})(?!(?<=[a-z])[a-z])") for name, pattern in patterns.items()
        }

    def split(self, text: str) -> tuple[list[tuple[str, re.Match[str]]], str]:
        """The longest match at each place, and the text that is left over."""
        text, at, tokens, rest = fold(text), 0, [], ""
        while at < len(text):
            found = [(name, m) for name, pattern in self._patterns.items() if (m := pattern.match(text, at))]
            if found:
                tokens.append(max(found, key=lambda token: token[1].end()))
                at, rest = tokens[-1][1].end(), rest + " "
            else:
                piece = re.match(r"[a-z]+|[0-9]+|.", text[at:], re.DOTALL)
                assert piece
                at, rest = at + piece.end(), rest + piece[0]
        return tokens, rest

    def scan(self, text: str) -> list[tuple[str, re.Match[str]]]:
        """Its tokens. There are none if any word is unknown, so that no part of a cell is dropped."""
        tokens, rest = self.split(text)
        return [] if _GAP.sub("", rest) else tokens

    def names(self, text: str) -> set[str]:
        return {name for name, _ in self.scan(text)}


def decimal(text: str) -> float:
    """A number in a designation, which has no thousands separator."""
    return float(text.replace(",", "."))
