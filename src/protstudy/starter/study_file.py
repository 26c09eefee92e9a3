"""Writes study.yaml with a comment on every key. Keys that are not set are there too, commented out."""

import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from protstudy.criteria import Criteria
from protstudy.project.model import Options
from protstudy.project.schema import Column, columns_of
from protstudy.starter.wording import Wording

_WIDTH = 100
_INNER_KEYS = {
    "details": "keys.detail",
    "revisions": "keys.revision",
    "signatures": "keys.signature",
}
# What stands commented out for the keys whose default shows nothing.
_SAMPLES: Mapping[str, Any] = {
    "date": "2026-03-31",
    "approved_by": {"name": "...", "licence": "..."},
    "profile": "es-rat",
    "logo": "logo.png",
    "details": [{"fault": "lg", "at": "MV", "case": "min", "ohm": 20}],
    "scenarios": {"normal": {}, "N-1": {"title": "...", "open": ["L1"]}},
    "revisions": [{"revision": "A", "date": "2026-03-31", "description": "...", "by": "..."}],
    "signatures": [{"role": "...", "name": "...", "detail": "..."}],
    "sections": {"conclusions": "..."},
    "headers": {"Dist.": "length (m)", "Rac": "r1_ohm_km"},
}


def study_file(study: Mapping[str, Any], wording: Wording) -> bytes:
    lines = list(_comment(wording.language("input.starter.study")))
    for name, column in columns_of(Options).items():
        lines += ["", *_comment(wording.language(f"input.key.{name}"))]
        lines += (
            _criteria(study.get(name, {}), wording)
            if name == "criteria"
            else _entry(column, study, "keys.study", wording)
        )
    return "\n".join([*lines, ""]).encode()


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(text, _WIDTH)]


def _criteria(given: Mapping[str, Any], wording: Wording) -> Iterator[str]:
    yield f"{wording.name('criteria', 'keys.study')}:"
    for name, column in columns_of(Criteria).items():
        lines = [
            *_comment(wording.language(f"input.criterion.{name}")),
            *_entry(column, given, "keys.criteria", wording),
        ]
        yield from (f"  {line}" for line in lines)


def _entry(column: Column, given: Mapping[str, Any], group: str, wording: Wording) -> list[str]:
    name = column.name
    value = given[name] if name in given else _SAMPLES.get(name, column.default)
    if column.choices:
        value = wording.value(value, column)
    plain = {wording.name(name, group): _translated(name, _plain(value), wording)}
    nested = isinstance(value, Mapping | list | tuple) and not any(map(_is_long, _leaves(value)))
    text = yaml.safe_dump(
        plain, allow_unicode=True, sort_keys=False, width=_WIDTH, default_flow_style=None if nested else False
    )
    if column.choices:
        text = text.replace("'", "")
    return [line if name in given else f"# {line}" for line in text.rstrip("\n").split("\n")]


def _leaves(value: Any) -> list[Any]:
    return list(value.values() if isinstance(value, Mapping) else value)


def _is_long(value: Any) -> bool:
    return isinstance(value, str) and len(value) > 30


def _plain(value: Any) -> Any:
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _translated(name: str, value: Any, wording: Wording) -> Any:
    def renamed(mapping: Mapping[str, Any], group: str) -> dict[str, Any]:
        return {wording.name(key, group): item for key, item in mapping.items()}

    if name == "scenarios":
        return {scenario: renamed(keys or {}, "keys.scenario") for scenario, keys in value.items()}
    if name == "approved_by" and isinstance(value, Mapping):
        return renamed(value, "keys.signer")
    if name == "sections":
        return renamed(value, "sections")
    if name in _INNER_KEYS:
        return [renamed(item, _INNER_KEYS[name]) if isinstance(item, Mapping) else item for item in value]
    return value
