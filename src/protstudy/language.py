"""Puts messages, numbers and dates into a language, from the YAML files in templates/texts/<code>/."""

import datetime
import math
import numbers
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path
from string import Formatter
from typing import Any

import yaml
from babel import Locale, UnknownLocaleError
from babel.dates import format_date
from babel.lists import format_list
from babel.numbers import get_decimal_symbol

from protstudy.findings import Message, ScenarioName
from protstudy.resources import TEMPLATES

TEXTS = TEMPLATES / "texts"
UNKNOWN = "—"
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # every key and text stays a string: `no`, `50`


def available() -> tuple[str, ...]:
    """The codes of the languages that come with the product."""
    return tuple(sorted(folder.name for folder in TEXTS.iterdir() if folder.is_dir()))


def flatten(tree: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Nested texts as (dotted key, text)."""
    for key, value in tree.items():
        if isinstance(value, Mapping):
            yield from flatten(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", str(value)


def _read(source: str) -> Iterator[tuple[str, str]]:
    """As `flatten` of a loaded file, straight from the parser's events, which is three times as fast."""
    keys: list[str] = []
    expects_key = True
    for event in yaml.parse(source, _Loader):
        if isinstance(event, yaml.ScalarEvent):
            if expects_key:
                keys.append(event.value)
            else:
                yield ".".join(keys), event.value
                keys.pop()
            expects_key = not expects_key
        elif isinstance(event, yaml.MappingStartEvent):
            expects_key = True
        elif isinstance(event, yaml.MappingEndEvent):
            del keys[-1:]


@cache
def shipped_texts(code: str) -> Mapping[str, str]:
    """The product's own texts for exactly this code. A regional code holds only what differs."""
    texts: dict[str, str] = {}
    for path in sorted(Path(TEXTS, code).glob("*.yaml")):
        texts.update(_read(path.read_text(encoding="utf-8")))
    return texts


def _english_wording() -> dict[str, str]:
    """The English texts without their formats, since numbers and dates follow a language's own code."""
    return {key: text for key, text in shipped_texts("en").items() if not key.startswith("format.")}


@lru_cache(maxsize=4096)
def _parts(text: str) -> tuple[tuple[str, str | None, str | None, str | None], ...]:
    return tuple(Formatter().parse(text))


class Language:
    """One language. `es-419` lies over `es`, and `own` (a project's texts) over both.

    A language that the product does not have lies over English, which supplies the texts that it lacks.

    A text has `{name}` placeholders. A number takes a format, as in `{current_a:.1f}`, or else gets four
    significant figures. A text with the keys `one` and `other` is chosen by the value `count`.
    `titles` are those of a project's scenarios, by name.
    """

    def __init__(
        self, code: str, own: Mapping[str, str] | None = None, titles: Mapping[str, Any] | None = None
    ) -> None:
        self.code, self._titles = code, titles or {}
        beneath = shipped_texts(code.split("-")[0]) or _english_wording()
        self.texts = {**beneath, **shipped_texts(code), **(own or {})}
        try:
            self.locale = Locale.parse(code, sep="-")
        except (UnknownLocaleError, ValueError):
            self.locale = Locale("en")
        self.decimal = self.texts.get("format.decimal") or get_decimal_symbol(self.locale)

    def __call__(self, message: Message | str, /, **values: Any) -> str:
        """The words of a message, or of a key and its values. An unknown key raises `KeyError`."""
        key = message if isinstance(message, str) else message.code
        if isinstance(message, Message):
            values = {**message.values, **values}
        if key not in self.texts and "count" in values:
            key += ".one" if values["count"] == 1 else ".other"
        # Placeholders are plain names: a project's own text can reach no attribute of a value.
        return "".join(
            literal + ("" if name is None else self.value(values[name], spec or ""))
            for literal, name, spec, _ in _parts(self.texts[key])
        )

    def value(self, value: Any, spec: str = "") -> str:
        """Any value of a message, in this language."""
        if isinstance(value, str):
            return self.scenario(value) if isinstance(value, ScenarioName) else value
        if isinstance(value, Message):
            return self(value)
        if value is None or isinstance(value, float | numbers.Real):
            return self.number(None if value is None else float(value), spec)
        if isinstance(value, complex):
            sign = "−" if value.imag < 0 else "+"
            return f"{self.number(value.real, spec)} {sign} j{self.number(abs(value.imag), spec)}"
        if isinstance(value, datetime.date):
            return self.date(value)
        if isinstance(value, Mapping):
            return self.pick(value)
        if isinstance(value, tuple | list):
            return self.join(self.value(item, spec) for item in value)
        return str(value)

    def scenario(self, name: str) -> str:
        """Its title, or its name if it has none or shares it with another."""
        if name == "base" and not self._titles.get(name):  # that of a project which names none
            return self("scenario_as_built")
        titles = [self.pick(title) for title in self._titles.values()]
        title = self.pick(self._titles.get(name))
        return str(name) if not title else title if titles.count(title) == 1 else f"{title} ({name})"

    def number(self, value: float | None, spec: str = "") -> str:
        """A number with no thousands separator, which a reader of another language could misread."""
        if value is None or math.isnan(value):
            return UNKNOWN
        if math.isinf(value):
            return "∞" if value > 0 else "−∞"
        if spec:
            text = format(round(value) if spec.endswith("d") else value, spec)
        else:
            decimals = min(12, max(0, 3 - math.floor(math.log10(abs(value))))) if value else 0
            text = f"{value:.{decimals}f}"
            text = text.rstrip("0").rstrip(".") if "." in text else text
        if not text.strip("-0."):
            text = text.lstrip("-")
        return text.replace(".", self.decimal).replace("-", "−")

    def date(self, day: datetime.date) -> str:
        return format_date(day, self.texts.get("format.date", "long"), locale=self.locale)

    def join(self, items: Iterable[str]) -> str:
        """`a, b and c`."""
        return format_list(list(items), locale=self.locale)

    def pick(self, text: str | Mapping[str, str] | None) -> str:
        """A project's text, which is one string or one for each language."""
        if text is None or isinstance(text, str):
            return text or ""
        base = self.code.split("-")[0]
        kin = (code for code in text if code.split("-")[0] == base)
        return next((text[code] for code in (self.code, base, *kin, *text) if code in text), "")
