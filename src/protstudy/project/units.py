"""The units that a header or a cell may name, and their size in the unit of the model's field."""

from collections.abc import Mapping
from dataclasses import dataclass

from protstudy.project.spelling import key

_FOOT_M, _MILE_M, _INCH_M = 0.3048, 1609.344, 0.0254


@dataclass(frozen=True)
class Unit:
    """`sizes` says how many of this unit each accepted spelling is."""

    symbol: str
    sizes: Mapping[str, float]

    def size(self, typed: str) -> float | None:
        spelled = key(typed)
        return self.sizes.get(spelled) or self.sizes.get(spelled.removeprefix("in"))


def _spelled(sizes: Mapping[str, float], own: float = 1.0) -> dict[str, float]:
    return {spelling: size / own for spellings, size in sizes.items() for spelling in spellings.split()}


def _per_km(sizes: Mapping[str, float]) -> dict[str, float]:
    lengths = _spelled(_METRES, 1000)
    return {top + per: size / km for top, size in _spelled(sizes).items() for per, km in lengths.items()}


_METRES = {
    "mm": 1e-3,
    "cm": 1e-2,
    "m mt mts metro metros metre metres meter meters": 1.0,
    "km kms kilometro kilometros kilometres kilometers": 1e3,
    "in inch inches pulg pulgadas": _INCH_M,
    "ft feet foot pie pies": _FOOT_M,
    "kft 1000ft 1000pies 1000p": 1000 * _FOOT_M,
    "mi mile miles milla millas": _MILE_M,
}
# Saved as Windows-1252, Ω becomes O or a question mark.
_OHMS = {"ohm ohms ohmio ohmios o": 1.0, "mohm": 1e-3}
_VOLTAMPERES = {"va": 1.0, "kva": 1e3, "mva": 1e6}
_AMPERES = {"a amp amps amperios amperes": 1.0, "ma": 1e-3, "ka karms kaic kasym kaef": 1e3}
CYCLES = ("cycles", "cycle", "cyc", "cy", "ciclos", "ciclo")  # a time, once the frequency is known

# By the ending of a field's name. The longer endings come first.
UNITS = {
    "ohm_km": Unit("Ω/km", _per_km(_OHMS)),
    "uf_km": Unit("µF/km", _per_km({"uf": 1.0, "nf": 1e-3, "pf": 1e-6})),
    "ohm_m": Unit("Ω·m", _spelled({"ohmm om ohmsm ohmxm ohmiosm": 1.0, "ohmcm": 1e-2})),
    "ohm": Unit("Ω", _spelled(_OHMS)),
    "km": Unit("km", _spelled(_METRES, 1e3)),
    "m": Unit("m", _spelled(_METRES)),
    "mm": Unit("mm", _spelled(_METRES, 1e-3)),
    "mm2": Unit("mm²", _spelled({"mm2 sqmm": 1.0, "cm2": 100.0, "kcmil mcm": 0.506707479})),
    "kv": Unit("kV", _spelled({"kv": 1.0, "v voltios volts vac vca": 1e-3})),
    "mva": Unit("MVA", _spelled(_VOLTAMPERES, 1e6)),
    "kva": Unit("kVA", _spelled(_VOLTAMPERES, 1e3)),
    "kvar": Unit("kvar", _spelled({"var": 1e-3, "kvar": 1.0, "mvar": 1e3})),
    "va": Unit("VA", _spelled(_VOLTAMPERES)),
    "kw": Unit("kW", _spelled({"w": 1e-3, "kw": 1.0, "mw": 1e3, "hp": 0.745699872, "cv": 0.73549875})),
    "ka": Unit("kA", _spelled(_AMPERES, 1e3)),
    "a": Unit("A", _spelled(_AMPERES)),
    "pct": Unit("%", _spelled({"pct percent ciento": 1.0, "pu": 100.0})),
    "s": Unit("s", _spelled({"s sec seg seconds segundos": 1.0, "ms": 1e-3})),
    "pu": Unit("pu", _spelled({"pu": 1.0, "pct percent ciento": 0.01})),
    "deg": Unit("deg", _spelled({"deg degrees grados o": 1.0})),
    "hz": Unit("Hz", {"hz": 1.0}),
    "c": Unit("°C", _spelled({"c oc degc": 1.0})),
}


def split_unit(field: str) -> tuple[str, Unit | None]:
    """`r1_ohm_km` gives r1 and Ω/km; `kv` gives nothing and kV."""
    for ending, unit in UNITS.items():
        if field == ending or field.endswith(f"_{ending}"):
            return field.removesuffix(ending).rstrip("_"), unit
    return field, None


def convert(value: float, size: float) -> float:
    """The product, rounded so that 11 m is the same number as 0.011 km."""
    return value if size == 1 else float(f"{value * size:.15g}")
