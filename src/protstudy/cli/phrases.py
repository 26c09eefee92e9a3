"""Wording that several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from protstudy.audit.changes import IN_BRIEF
from protstudy.cli import console
from protstudy.cli.inputs import print_warnings, project_language
from protstudy.coordination.results import SettingValues
from protstudy.findings import Progress
from protstudy.language import UNKNOWN, Language
from protstudy.project import Project, load


@contextmanager
def stages(words: Language) -> Iterator[Progress]:
    """Shows each stage as it starts."""
    with console.status() as show:
        yield lambda stage: show(words(f"cli.stage.{stage}"))


def opened(path: Path, lang: str | None) -> tuple[Project, Language]:
    """A project whose warnings have been printed, and the language to speak of it in."""
    project = load(path)
    words = project_language(project, lang)
    print_warnings(project, words)
    return project, words


def heading(text: str) -> None:
    console.out(f"\n{text}\n{'=' * len(text)}")


def exact(value: object, words: Language) -> str:
    """An input or a setting with all the figures that it was given."""
    if isinstance(value, tuple) and value and isinstance(value[0], tuple):
        return "; ".join(" / ".join(exact(part, words) for part in item) for item in value)
    return words.value(value, ".10g")


def quantity(value: float | None, unit: str, words: Language, spec: str = "") -> str:
    return UNKNOWN if value is None else f"{words.number(value, spec)} {'×' if unit == 'x' else unit}".strip()


def setting_text(setting: SettingValues | None, words: Language) -> str:
    """`IEC-SI, 120 A, dial 0.18`."""
    if setting is None:
        return UNKNOWN
    values = [
        words(f"cli.setting.{name}", value=words.number(value, ".6g"))
        for name in IN_BRIEF
        if (value := getattr(setting, name)) is not None
    ]
    values += [words(f"cli.setting.{each}") for each in (setting.direction, setting.polarisation) if each]
    return words("cli.separator").join(filter(None, (setting.curve, *values))) or UNKNOWN
