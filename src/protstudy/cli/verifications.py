"""`verify`."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from protstudy import __version__
from protstudy.audit.changes import VerdictChange
from protstudy.audit.verification import Verification, verify
from protstudy.cli import console
from protstudy.cli.inputs import user_language
from protstudy.cli.phrases import quantity, setting_text, stages
from protstudy.cli.statuses import DONE, FOUND
from protstudy.language import Language
from protstudy.project import describe
from protstudy.verdicts import FAIL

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
    if found.rejudged:
        _judgement(found, words)
    _list("notes", [words(message) for message in found.notes], words)
    console.out()
    console.out(
        words(f"cli.verify.outcome.{found.outcome}", files=found.files, old=found.version, new=__version__)
    )
    if found.outcome not in ("verified", "rejudged"):
        return FOUND
    if found.rejudged:
        failures = sum(change.new == FAIL for change in found.verdicts)
        tally = "tally" if found.verdicts else "same_verdicts"
        console.out(words(f"cli.verify.{tally}", number=len(found.verdicts), failures=failures))
    console.out(words("cli.verify.no_signature"))
    return DONE


def _judgement(found: Verification, words: Language) -> None:
    """What today's rules make of an older study. Neither table is ever cut short."""
    then, now = words("cli.verify.column.delivered"), words("cli.verify.column.today")
    if found.departures:
        console.out("\n" + words("cli.verify.departures"))
        console.table(
            (words("cli.column.device"), words("cli.column.function"), then, now),
            (
                (
                    change.device,
                    change.function,
                    *(setting_text(side, words) for side in (change.old, change.new)),
                )
                for change in found.departures
            ),
        )
    if found.verdicts:
        console.out("\n" + words("cli.verify.verdicts"))
        figures = (words(f"cli.verify.column.{name}") for name in ("old_value", "new_value", "new_limit"))
        console.table(
            (words("cli.column.check"), then, now, *figures), _verdicts(found.verdicts, words), (3, 4, 5)
        )


def _verdicts(changes: Sequence[VerdictChange], words: Language) -> Iterator[Sequence[str]]:
    for change in changes:
        yield (
            change.id,
            words(f"verdict.{change.old}" if change.old else "cli.verify.absent"),
            words(f"verdict.{change.new}" if change.new else "cli.verify.withdrawn"),
            quantity(change.old_value, change.old_unit, words),
            *(quantity(value, change.unit, words) for value in (change.new_value, change.new_limit)),
        )


def _list(title: str, lines: Sequence[str], words: Language, most: int = _MOST_LINES) -> None:
    if lines:
        console.out("\n" + words(f"cli.verify.{title}"))
        for line in _first(lines, words, most):
            console.out(f"  {line}")


def _first(lines: Sequence[str], words: Language, most: int) -> list[str]:
    return [*lines[:most], *([words("cli.more", number=len(lines) - most)] if len(lines) > most else [])]
