"""Every language says everything, with the same numbers, and in its own words."""

import ast
import datetime
import math
import re
from collections import Counter
from string import Formatter

import pytest
import yaml

from protstudy.findings import say
from protstudy.language import TEXTS, Language, available, flatten, shipped_texts
from tests.support import ROOT

WHOLE = [code for code in available() if "-" not in code]
REGIONAL = [code for code in available() if "-" in code]
ENGLISH = shipped_texts("en")
# "A falta de" and "falta el dato" are "for want of" and "is missing" on both sides of the ocean.
SPAIN_ONLY = re.compile(
    r"\b(nudos?|intensidad(es)?|sobreintensidad(es)?|homopolar(es)?|secuencias? (directa|inversa)"
    r"|(la|una|de|esta|esa|cada|otra|toda|cualquier|ninguna|mayor|menor) falta|faltas"
    r"|falta (a tierra|monofásica|bifásica|trifásica|franca))\b",
    re.IGNORECASE,
)
LATIN_AMERICA_ONLY = re.compile(
    r"\b(nodos?|secuencias? (positiva|negativa|cero)|(la|una|de) falla|fallas)\b", re.IGNORECASE
)


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


def literal(text):
    return " ".join(words for words, *_ in Formatter().parse(text))


@pytest.mark.parametrize("code", WHOLE)
def test_a_language_has_every_text_and_no_other(code):
    texts = shipped_texts(code)
    assert sorted(key for key in set(ENGLISH) ^ set(texts) if not key.startswith("format.")) == []
    assert [key for key, text in texts.items() if not text.strip()] == []


@pytest.mark.parametrize("code", REGIONAL)
def test_a_regional_language_only_overrides(code):
    assert [key for key in shipped_texts(code) if key not in ENGLISH and not key.startswith("format.")] == []


@pytest.mark.parametrize("code", available())
def test_a_translation_has_the_same_placeholders(code):
    texts = shipped_texts(code)
    shared = texts.keys() & ENGLISH.keys()
    assert sorted(key for key in shared if placeholders(texts[key]) != placeholders(ENGLISH[key])) == []


@pytest.mark.parametrize("code", available())
def test_no_two_files_define_one_text(code):
    files = [yaml.load(path.read_text("utf-8"), yaml.BaseLoader) for path in (TEXTS / code).glob("*.yaml")]
    keys = Counter(key for tree in files for key, _ in flatten(tree))
    assert [key for key, count in keys.items() if count > 1] == []


def test_plurals_come_in_pairs():
    assert [key for key in ENGLISH if key.endswith(".one") and f"{key[:-4]}.other" not in ENGLISH] == []


@pytest.mark.parametrize(("code", "foreign"), [("es-419", SPAIN_ONLY), ("es", LATIN_AMERICA_ONLY)])
def test_each_spanish_keeps_to_its_own_terms(code, foreign):
    texts = Language(code).texts
    assert {key: found[0] for key, text in texts.items() if (found := foreign.search(literal(text)))} == {}


# What makes a message: the group of its texts, the place of its key, and the values that it supplies itself.
SPEAKERS = {
    "say": ("", 0, set()),
    "show": ("working.", 0, {"device", "other"}),
    "remedy": ("cure.", 0, {"device", "other"}),
    "unchecked": ("reason.", 0, {"device", "other"}),
    "bound": ("setting.", 2, set()),
    "_over": ("setting.", 3, {"factor", "current_a"}),
}


def said():
    """Each message of the source whose code is written out: its place, pattern and values' names."""
    for path in sorted((ROOT / "src").rglob("*.py")):
        for call in (
            node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)
        ):
            name = ast.unparse(call.func).rpartition(".")[2]
            if name not in SPEAKERS or (name == "say") != (ast.unparse(call.func) == "say"):
                continue
            if name != "say" and not {"checks", "selection"} & set(path.parts):
                continue
            group, index, supplied = SPEAKERS[name]
            code, names = call.args[index], supplied | {keyword.arg for keyword in call.keywords}
            for option in (code.body, code.orelse) if isinstance(code, ast.IfExp) else (code,):
                if isinstance(option, ast.Constant | ast.JoinedStr):
                    parts = getattr(option, "values", [option])
                    pattern = "".join(
                        re.escape(p.value) if isinstance(p, ast.Constant) else ".+" for p in parts
                    )
                    yield f"{path.name}:{call.lineno}", re.escape(group) + pattern, names


def test_every_code_in_the_source_has_its_text_and_its_values():
    calls, wrong = list(said()), []
    for place, pattern, names in calls:
        matches = re.compile(pattern + (r"(\.one|\.other)?" if names & {"count", None} else "")).fullmatch
        keys = list(filter(matches, ENGLISH))
        wanted = {name for key in keys for name, _ in placeholders(ENGLISH[key])}
        if not keys or (".+" not in pattern and None not in names and wanted - names):
            wrong.append((place, pattern.replace("\\", ""), wanted - names))
    assert len(calls) > 100
    assert wrong == []


@pytest.mark.parametrize(
    ("code", "number", "date"),
    [
        ("en", "7760.4", "21 December 2026"),
        ("es", "7760,4", "21 de diciembre de 2026"),
        ("es-419", "7760.4", "21 de diciembre de 2026"),
    ],
)
def test_numbers_and_dates_follow_the_language(code, number, date):
    language = Language(code)
    assert language.number(7760.44, ".1f") == number
    assert language.date(datetime.date(2026, 12, 21)) == date


def test_an_unknown_number_is_never_nan_or_zero():
    english = Language("en")
    assert [english.number(value) for value in (None, math.nan, math.inf)] == ["—", "—", "∞"]
    assert english.number(-0.0001, ".2f") == "0.00"


def test_a_message_takes_plurals_lists_and_other_messages():
    own = {"x.one": "one: {names}", "x.other": "{count:d}: {names}", "y": "[{inner}]"}
    spanish = Language("es", own)
    assert spanish(say("y", inner=say("x", count=2, names=("{a}", 1.5)))) == "[2: {a} y 1,5]"
    assert spanish("x", count=1, names="a") == "one: a"


def test_a_projects_text_falls_back_to_the_nearest_language():
    text = {"en": "Title", "es": "Título"}
    assert [Language(code).pick(text) for code in ("es-419", "en", "pt")] == ["Título", "Title", "Title"]
