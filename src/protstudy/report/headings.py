"""The title and the unit of a column, from its name, for the report's tables and the workbook's alike."""

import re

from markupsafe import Markup, escape

from protstudy.language import Language

_UNITS = {
    **{"ohm_km": "Ω/km", "uf_km": "µF/km", "ohm_m": "Ω·m", "ohm": "Ω", "pu": "pu", "pct": "%", "deg": "°"},
    **{"ka": "kA", "a": "A", "kv": "kV", "v": "V", "mva": "MVA", "kva": "kVA", "va": "VA", "kw": "kW"},
    **{"s": "s", "ms": "ms", "hz": "Hz", "km": "km", "m": "m", "mm": "mm", "mm2": "mm²", "c": "°C"},
    **{"us": "µS", "cal_cm2": "cal/cm²", "j_cm2": "J/cm²"},
}
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=([km]?[sAV]|[kM]?VA|Ω|%|pu|Hz|mm²|k?m|°C|µF|×|(cal|J)/cm²)(?![\w-]))")
_AFTER_WORD = re.compile(r"(?<=×) (?=\d|I)|(?<=\b[Dd]ial) (?=\d)")
_SUBSCRIPT = re.compile(r"~([^~\s]+)~")


def split_unit(name: str) -> tuple[str, str]:
    """`r1_ohm_km` gives `r1` and Ω/km. A name that is a unit alone, as `kv` is, stays whole."""
    for suffix, unit in _UNITS.items():
        if name == suffix or name.endswith(f"_{suffix}"):
            return name.removesuffix(f"_{suffix}"), unit
    return name, ""


def column_title(language: Language, name: str) -> str:
    """The text `column.NAME`, or else that of the name without its unit, or else the name itself."""
    keys = (f"column.{name}", f"column.{split_unit(name)[0]}")
    return next((language(key) for key in keys if key in language.texts), name)


def subscripts(text: str) -> Markup:
    """`I~k~` with its subscript set. Not for a project's words, which must print as typed."""
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", str(escape(text))))


def unbroken(text: str) -> str:
    """With no line break between a number and its unit."""
    return _AFTER_WORD.sub("\u00a0", _BEFORE_UNIT.sub("\u00a0", text))


def without_subscripts(text: str) -> str:
    return _SUBSCRIPT.sub(r"\1", text)
