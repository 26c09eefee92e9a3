"""`explain`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from protstudy import pipeline
from protstudy.audit.explanation import Explanation, explain
from protstudy.audit.provenance import Basis, Value
from protstudy.cli import console
from protstudy.cli.phrases import exact, heading, opened, quantity, setting_text, stages
from protstudy.cli.statuses import DONE
from protstudy.coordination.results import RelayLocation, Setting
from protstudy.faults.reference import describe
from protstudy.findings import Message, ScenarioName, say
from protstudy.language import UNKNOWN, Language
from protstudy.project import place
from protstudy.verdicts import FAIL, Check


def show_explanation(path: Path, name: str, lang: str | None) -> int:
    project, words = opened(path, lang)
    with stages(words) as progress:
        found = explain(pipeline.run(project, progress), name)
    reasons = {row.check: words.pick(row.worded) for row in project.accepted}
    worked = (replace(check, accepted=check.accepted and reasons[check.id]) for check in found.worked)
    print_explanation(replace(found, worked=tuple(worked)), words)
    return DONE


def print_explanation(found: Explanation, words: Language) -> None:
    if found.location:
        _site(found.location, words)
        _settings(found, words)
    for check in found.worked:
        _check(check, words)
    if not found.location:
        _settings(found, words)
    _other_checks(found.listed, words)
    _inputs(found, words)


def _labelled(label: str, messages: Iterable[Message | None], words: Language) -> None:
    lines = [words(message) for message in messages if message]
    if len(lines) == 1:
        console.out(f"  {words(f'cli.explain.{label}')}: {lines[0]}")
    elif lines:
        console.out(f"  {words(f'cli.explain.{label}')}:")
        for line in lines:
            console.out(f"    - {line}")


def _site(location: RelayLocation, words: Language) -> None:
    heading(f"{location.id}: {words(f'kind.{location.row.traits.name}')}")
    console.out("  " + words("cli.explain.site", element=location.element, bus=location.bus, kv=location.kv))
    if location.load_a is not None:
        console.out(
            "  "
            + words(
                "cli.explain.load", current_a=location.load_a, scenario=ScenarioName(location.load_scenario)
            )
        )
    for label in ("least_phase", "least_earth", "greatest_phase", "greatest_earth"):
        if seen := getattr(location, label):
            _labelled(
                label, [say("cli.explain.seen", current_a=seen.current_a, fault=describe(seen.fault))], words
            )


def _settings(found: Explanation, words: Language) -> None:
    if found.settings:
        heading(words("cli.explain.settings"))
    for setting in found.settings:
        _setting(setting, words(f"cli.explain.origin.{setting.origin}"), words)
    for proposal in found.proposals:
        key = "proposed" if proposal.remedies else "also_proposed"
        _setting(proposal.new, words(f"cli.explain.{key}", cures=proposal.remedies), words)


def _setting(setting: Setting, origin: str, words: Language) -> None:
    console.out(f"{setting.device} {setting.function}: {setting_text(setting, words)} ({origin})")
    _labelled("why", setting.reasons, words)
    _labelled("rejected", setting.rejected, words)


def _check(check: Check, words: Language) -> None:
    heading(f"{check.id}: {words(f'verdict.{check.verdict}')}")
    rule = words(f"check.rule.{check.check}") if f"check.rule.{check.check}" in words.texts else ""
    console.out(f"  {words(f'check.name.{check.check}')}. {rule}".rstrip())
    if check.fault:
        _labelled("fault", [describe(check.fault)], words)
    elif check.scenario:
        console.out(f"  {words('cli.column.scenario')}: {words.scenario(check.scenario)}")
    _labelled("working", check.working, words)
    if check.value is not None:
        console.out(f"  {words('cli.explain.result')}: {_against_limit(check, words)}")
    _labelled("reason", [check.reason], words)
    _labelled("cure", [check.remedy], words)
    if check.accepted:
        console.out("  " + words("cli.detail.accepted", value=check.accepted))
    details = {
        key: say(f"verdict.{value}") if isinstance(value, str) else value
        for key, value in check.details.items()
    }
    for key, value in details.items():
        if f"cli.detail.{key}" in words.texts:
            console.out("  " + words(f"cli.detail.{key}", value=value))


def _against_limit(check: Check, words: Language) -> str:
    # A narrow failure must not read as "0.3 s, and must be at least 0.3 s".
    spec = ".10g" if check.verdict == FAIL and words.number(check.value) == words.number(check.limit) else ""
    value = quantity(check.value, check.unit, words, spec)
    if check.limit is None:
        return value
    key = "cli.explain.at_most" if check.at_most else "cli.explain.at_least"
    return words(key, value=value, limit=quantity(check.limit, check.unit, words, spec))


def _other_checks(checks: Sequence[Check], words: Language) -> None:
    if checks:
        heading(words("cli.explain.others"))
        rows = [
            (check.id, words(f"verdict.{check.verdict}"), _against_limit(check, words)) for check in checks
        ]
        console.table([words(f"cli.column.{name}") for name in ("check", "verdict", "value")], rows)


def _inputs(found: Explanation, words: Language) -> None:
    heading(words("cli.explain.inputs"))
    groups = {
        "rows": [_row(basis, words) for basis in found.rows],
        "options": [_option(value, words) for value in found.options],
        "loads": [_row(basis, words) for basis in found.loads],
        "network": [_row(basis, words) for basis in found.network],
        "assumptions": [f"{words.value(item.subjects)}: {words(item.message)}" for item in found.assumptions],
    }
    for title, lines in groups.items():
        if lines:
            console.out(words(f"cli.explain.{title}"))
            console.out("\n".join(f"  {line}" for line in lines))


def _row(basis: Basis, words: Language) -> str:
    where = place(basis.place, words) if basis.place else words("cli.explain.catalogue")
    name = f"{basis.name}, {words('cli.explain.estimate')}" if basis.assumed else basis.name
    return f"{where} ({name}): {'; '.join(_cell(value, words) for value in basis.values) or UNKNOWN}"


def _cell(value: Value, words: Language) -> str:
    """A column typed under another name or unit is followed by the schema's, in which its value is given."""
    text = f"{value.name} = {exact(value.value, words)}"
    return f"{value.cell.column} → {text}" if value.cell and value.cell.column != value.name else text


def _option(value: Value, words: Language) -> str:
    where = place(value.cell, words) if value.cell else words("cli.explain.default", key=value.name)
    return f"{where}: {exact(value.value, words)}"
