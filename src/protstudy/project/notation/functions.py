"""Makers' and countries' names of the protection functions: `I>>`, `Io>`, `51P1P`, `EFLPTOC`, `Phase TOC`."""

import re
from typing import NamedTuple

from protstudy.devices import INSTANTANEOUS, PHASE, RESIDUAL, TIME_OVERCURRENT, function_named
from protstudy.devices.functions import spelt
from protstudy.project.notation.grammar import Grammar
from protstudy.project.spelling import key, meaning

_WORDS = Grammar(
    sel=r"(5[01])([png])([1-4]?)(p|c|td|d)",
    pair=r"5[01] ?([pfng]?) ?[/-] ?5[01] ?([pfng]?)",
    number=r"(5[01]|67|4[689]|27|59|8[17])(?: ?(?:[pfngvuot]|nt|[gn]s))?(?:[-_.]?[1-4](?![0-9.,]))?(?![0-9])",
    symbol=r"(?<!x )(?<!x i)(?<!xi)"  # after an x it is a unit
    r"(t ?-? ?)?(?:3 ?)?(i ?(?:[0oeg2]|n1?|d?th)?|u ?[0oen]?|v ?[0on]?|f)? ?(>{1,3}|<{1,2})([1-3](?![0-9]))?",
    earth_timer=r"t ?[0oegn] ?(>{1,3})",
    siemens=r"(t ?)?i(e?)p",
    node=r"(ph|ef)([lhi])p[ti]oc([1-4]?)",
    release=r"(?<!x )(?!ti [a-rt-z])([it])[ _]?(r|sd|i|g)",
    trip_unit=r"(lt|st|gf)(pu|d)",
    phase=r"fases?|phases?|ph",
    earth=r"tierra|neutro|homopolar|residual|earth|ground|gnd|neutral|e/?f",
    timed=r"temporizad[oa]|temp|toc|idmtl?|time[ -](overcurrent|oc|o/c)"
    r"|tiempo inverso|inverse[ -]time|low[ -]?set",
    instantaneous=r"inst(antane(ous|[oa]))?|ioc|high[ -]?set",
    overcurrent=r"sobre(corriente|intensidad)|over-? ?current|o/?c",
    other=r"ansi|del?|a(?= tierra)|fault|falta|falla"
    r"|unidad|unit|elemento?|stage|etapa|escalon|funcion|function|proteccion|protection",
)
_OTHER_SYMBOLS = {"i2>": "46", "ith>": "49", "u<": "27", "u>": "59", "u0>": "59N", "f<": "81U", "f>": "81O"}
_RELEASES = {"r": "L", "sd": "S", "i": "I", "g": "G", "lt": "L", "st": "S", "gf": "G"}
_SEL_PARAMETERS = {"p": "pickup_secondary", "c": "curve", "td": "dial", "d": "delay_s"}


class Named(NamedTuple):
    """A function found in a text, and what is left of it.

    `column` is the setting that its name implies. It is not `explicit` where only `phase` or `earth` names
    it. `t>>` has no `own_measure`: it is for phases or for earth as its neighbours are.
    """

    function: str
    rest: str = ""
    column: str = ""
    explicit: bool = True
    own_measure: bool = True


def read_function(text: str) -> str | None:
    """The proper name of the function in a cell."""
    if not re.search("[<>]", text) and (found := _numbered(text)):
        return found
    named = find_function(text)
    if (
        not named
        or (is_pair(text) and not named.explicit)
        or not named.own_measure
        or key(named.rest)
        or named.column in ("curve", "dial", "delay_s")
    ):
        return None
    return named.function


def is_pair(text: str) -> bool:
    """Whether it names two functions at once, as `50/51` does."""
    return "pair" in _WORDS.names(text)


def _numbered(text: str) -> str | None:
    return spelt(text, lambda name: meaning(name, "function"))


def find_function(text: str) -> Named | None:
    tokens, rest = _WORDS.split(text.replace("×", " x "))
    found = dict(tokens)
    pair = found.get("pair")
    earth = "earth" in found or bool(pair and {pair[1], pair[2]} & {"n", "g"})
    if match := found.get("sel"):
        name = _numbered(f"{match[1]}{match[2].replace('g', 'n')}-{match[3] or 1}")  # G sums the phases
        return Named(name, rest, _SEL_PARAMETERS[match[4]]) if name else None
    if match := found.get("release"):
        return Named(_RELEASES[match[2]], rest, "delay_s" * (match[1] == "t"))
    if match := found.get("trip_unit"):
        return Named(_RELEASES[match[1]], rest, "delay_s" * (match[2] == "d"))
    if match := found.get("number"):
        typed = match[0].replace(" ", "").replace("s", "")
        name = _numbered(re.sub(r"^(5[01]|67)(?![a-z])", r"\1n", typed) if earth else typed)
        timer = "symbol" in found and found["symbol"][1]
        return Named(name, rest, "delay_s" if timer else "") if name else None
    if match := found.get("symbol"):
        return _of_symbol(match, rest, earth)
    if match := found.get("earth_timer"):
        return Named(_overcurrent(True, len(match[1])), rest, "delay_s")
    if match := found.get("siemens"):
        return Named(_overcurrent(earth or bool(match[2]), 1), rest, "dial" * bool(match[1]))
    if match := found.get("node"):
        step = "lhi".index(match[2]) + 1
        return None if match[3] not in ("", "1") else Named(_overcurrent(match[1] == "ef", step), rest)
    if "timed" in found and "instantaneous" in found:
        return None
    explicit = "timed" in found or "instantaneous" in found
    if explicit or earth or found.keys() & {"phase", "pair", "overcurrent"}:
        return Named(_overcurrent(earth, 1 + ("instantaneous" in found)), rest, "", explicit)
    return None


def _of_symbol(match: re.Match[str], rest: str, earth: bool) -> Named | None:
    quantity = re.sub("(?<=[iu])(n1|[oeng])", "0", (match[2] or "").replace(" ", "").replace("v", "u"))
    step, column = int(match[4] or len(match[3])), "delay_s" * bool(match[1])
    if not quantity:
        return Named(_overcurrent(earth, step), rest, column, own_measure=earth) if column else None
    if quantity in ("i", "i0") and match[3][0] == ">":
        return Named(_overcurrent(earth or quantity == "i0", step), rest, column)
    name = _OTHER_SYMBOLS.get(quantity + match[3][0])
    return Named(name + f"-{step}" * (step > 1), rest, column) if name else None


def _overcurrent(earth: bool, step: int) -> str:
    """The low set, the high set, or the one above it."""
    functions = TIME_OVERCURRENT if step == 1 else INSTANTANEOUS
    return functions[RESIDUAL if earth else PHASE].name + "-2" * (step == 3)


def for_earth(function: str) -> str:
    """The earth stage that matches a phase one."""
    first, dash, number = function.partition("-")
    return _overcurrent(True, 1 + function_named(first).instantaneous) + dash + number
