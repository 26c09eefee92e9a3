"""`diff`."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from protstudy.audit.changes import CHANGED, Diff, Edition, InputChange, LabelValues
from protstudy.audit.comparison import Snapshot, diff, snapshot
from protstudy.cli import console
from protstudy.cli.inputs import user_language
from protstudy.cli.phrases import exact, heading, quantity, setting_text, stages
from protstudy.cli.statuses import DONE, FOUND
from protstudy.language import UNKNOWN, Language
from protstudy.project import ProjectError, place

Rows = Iterator[Sequence[str]]


def show_diff(old: Path, new: Path, lang: str | None) -> int:
    words = user_language(lang)
    before, after = _read(old, words), _read(new, words)
    found = diff(before, after)
    console.out(_edition("old", found.old, words))
    console.out(_edition("new", found.new, words))
    if found.old.version != found.new.version:
        console.out(words("cli.diff.versions"))
    if not found:
        console.out("\n" + words("cli.diff.same" if before.inputs == after.inputs else "cli.diff.form_only"))
        return DONE
    _section("inputs", ("place", "row", "old", "new"), _inputs(found, words), (), words)
    columns = ("scenario", "case", "fault", "bus", "old_ka", "new_ka", "change")
    _section("levels", columns, _levels(found, words), (4, 5, 6), words)
    _section("settings", ("device", "function", "old", "new"), _settings(found, words), (), words)
    _section(
        "verdicts", ("check", "old", "new", "old_value", "new_value"), _verdicts(found, words), (3, 4), words
    )
    if found.labels:
        _section("labels", ("bus", "old", "new"), _labels(found, words), (), words)
    return FOUND


def _read(path: Path, words: Language) -> Snapshot:
    try:
        with stages(words) as progress:
            edition = snapshot(path, progress)
    except ProjectError:
        console.err(f"{path}:")
        raise
    for message in edition.altered:
        console.err(words("cli.diff.altered", path=str(path), what=message))
    return edition


def _edition(side: str, edition: Edition, words: Language) -> str:
    revision = edition.revision or UNKNOWN
    return words(
        "cli.diff.edition", **vars(edition) | {"revision": revision}, side=words(f"cli.column.{side}")
    )


def _section(title: str, columns: Sequence[str], rows: Rows, numeric: Sequence[int], words: Language) -> None:
    listed = list(rows)
    heading(f"{words(f'cli.diff.{title}')}: {len(listed)}")
    if listed:
        console.table([words(f"cli.column.{name}") for name in columns], listed, numeric)


def _inputs(found: Diff, words: Language) -> Rows:
    for change in found.inputs:
        where = place(change.cell, words) if change.cell else " ".join((change.table, change.column))
        yield where, change.id, *_values(change, words)


def _values(change: InputChange, words: Language) -> tuple[str, str]:
    if change.kind != CHANGED or not change.column:
        return "", words(f"cli.diff.{change.kind}")
    # A column typed in other units is compared in the schema's, which its name tells.
    name = f"{change.column} = " if change.id and change.cell and change.cell.column != change.column else ""
    old, new = (" ".join(exact(value, words).split()) for value in (change.old, change.new))
    return name + _shortened(old, new), name + _shortened(new, old)


def _shortened(text: str, other: str, width: int = 60) -> str:
    """A long text, from a little before its first difference from the other."""
    if len(text) <= width:
        return text
    first = next(
        (n for n, (a, b) in enumerate(zip(text, other, strict=False)) if a != b), min(len(text), len(other))
    )
    start = max(0, first - width // 3)
    return ("…" if start else "") + text[start : start + width] + ("…" if start + width < len(text) else "")


def _levels(found: Diff, words: Language) -> Rows:
    for level in found.levels:
        currents = (words.number(value, ".3f") for value in (level.old_ka, level.new_ka))
        yield (
            level.scenario,
            level.case,
            level.fault,
            level.bus,
            *currents,
            words.number(level.change_pct, "+.1f"),
        )


def _settings(found: Diff, words: Language) -> Rows:
    for change in found.settings:
        yield change.device, change.function, setting_text(change.old, words), setting_text(change.new, words)


def _verdicts(found: Diff, words: Language) -> Rows:
    for change in found.verdicts:
        verdicts = (
            words(f"verdict.{verdict}") if verdict else UNKNOWN for verdict in (change.old, change.new)
        )
        yield (
            change.id,
            *verdicts,
            quantity(change.old_value, change.old_unit, words),
            quantity(change.new_value, change.unit, words),
        )


def _labels(found: Diff, words: Language) -> Rows:
    def worded(values: LabelValues) -> str:
        if values.energy_cal_cm2 is None:
            return UNKNOWN
        line_side = values.line_side_cal_cm2 not in (None, values.energy_cal_cm2)
        text = words("cli.diff.isolated_label" if line_side else "cli.diff.label", **values._asdict())
        proposed = values.proposed_cal_cm2
        return words("cli.diff.proposed_label", label=text, value=proposed) if proposed else text

    for change in found.labels:
        yield change.bus, worded(change.old), worded(change.new)
