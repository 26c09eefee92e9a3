"""Compares names as people do: whatever their case, accents, spaces and punctuation."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

YamlLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a"))
_SYMBOLS = str.maketrans({"ω": "ohm", "μ": "u", "%": " pct ", "″": "pp", '"': "pp", "′": "p", "'": "p"})
_FILLERS = frozenset({"de", "del", "el", "en", "la", "las", "los", "of", "per", "por", "the"})
_INITIALS = re.compile(r"(?i)\b[a-z](\.[a-z](?![a-z]))+\.?")
_CURLY = str.maketrans(
    {"”": '"', "“": '"', "˝": '"', "¨": '"', "’": "'", "‘": "'", "´": "'", "`": "'", "ʼ": "'"}
)


def straightened(text: str) -> str:
    """With the primes of X"d that a word processor has curled."""
    return text.translate(_CURLY)


def without_stops(text: str) -> str:
    """With initials as one word: `N.I.` gives NI."""
    return _INITIALS.sub(lambda match: match[0].replace(".", "") + " ", text)


def tidy(text: str) -> str:
    """Text without stray spaces or invisible marks, its accents composed."""
    if text.isascii() and text.isprintable():
        return text.strip()
    return unicodedata.normalize("NFC", text.translate(_INVISIBLE).replace("\xa0", " ")).strip()


def fold(text: str) -> str:
    """Lower case, no accents, single spaces and plain hyphens."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = re.sub("[‐-―−]", "-", "".join(c for c in letters if not unicodedata.combining(c)))
    return " ".join(text.casefold().split())


def words(text: str) -> list[str]:
    """The words that tell a name from another: `Tensión de AT (kV)` gives tension, at, kv."""
    found = re.findall(r"[^\W_]+", fold(text).translate(_SYMBOLS))
    if found[-2:] in (["name", "en"], ["reason", "en"]):  # there it is a language's code
        return found
    return [word for word in found if word not in _FILLERS] or found


def key(text: str) -> str:
    """What all the spellings of a name have in common."""
    return "".join(words(text))


@cache
def _vocabulary() -> dict[str, Any]:
    return yaml.load(Path(__file__).with_name("names.yaml").read_text(encoding="utf-8"), YamlLoader)


def other_names(name: str, *groups: str) -> list[str]:
    """The other names of `name` in the first of these groups of names.yaml that has it, the Spanish first."""
    for group in groups:
        if name in _vocabulary().get(group, ()):
            return _vocabulary()[group][name].split(" | ")
    return []


def members(group: str) -> tuple[str, ...]:
    """The English names of a group of names.yaml."""
    return tuple(_vocabulary()[group])


@cache
def _meanings(group: str) -> dict[str, str]:
    return {key(other): name for name in members(group) for other in spellings(group, [name])}


def spellings(group: str, names: Iterable[str] | None = None) -> list[str]:
    """Every accepted name in a group, or those of some of its members."""
    return [other for name in names or members(group) for other in (name, *other_names(name, group))]


def meaning(text: str, group: str) -> str | None:
    """The English name in a group for which `text` stands."""
    return _meanings(group).get(key(text))
