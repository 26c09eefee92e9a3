"""`verify`."""

from collections.abc import Sequence
from pathlib import Path

from protstudy import __version__
from protstudy.audit.verification import verify
from protstudy.cli import console
from protstudy.cli.errors import DONE, FOUND
from protstudy.cli.inputs import user_language
from protstudy.cli.phrases import stages
from protstudy.language import Language
from protstudy.project import describe

_MOST_LINES = 12


def show_verification(path: Path, lang: str | None) -> int:
    words = user_language(lang)
    with stages(words) as progress:
        found = verify(path, progress)
    if found.fingerprint:
        console.out(words("cli.verify.study", fingerprint=found.fingerprint, version=found.version))
    _list("altered", [words(message) for message in found.altered], words, len(found.altered))
    _list("problems", [describe(problem, words) for problem in found.problems], words)
    tables: dict[str, list[str]] = {}
    for message in found.differences:
        where = message.values.get("place", message)
        tables.setdefault(where.values.get("file", ""), []).append(words(message))
    lines = [line for table in tables.values() for line in _first(table, words, _MOST_LINES)]
    _list("differences", lines, words, len(lines))
    _list("notes", [words(message) for message in found.notes], words)
    console.out()
    console.out(
        words(f"cli.verify.outcome.{found.outcome}", files=found.files, old=found.version, new=__version__)
    )
    if found.outcome != "verified":
        return FOUND
    console.out(words("cli.verify.no_signature"))
    return DONE


def _list(title: str, lines: Sequence[str], words: Language, most: int = _MOST_LINES) -> None:
    if lines:
        console.out("\n" + words(f"cli.verify.{title}"))
        for line in _first(lines, words, most):
            console.out(f"  {line}")


def _first(lines: Sequence[str], words: Language, most: int) -> list[str]:
    return [*lines[:most], *([words("cli.more", number=len(lines) - most)] if len(lines) > most else [])]
