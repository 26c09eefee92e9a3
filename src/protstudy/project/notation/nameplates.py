"""Nameplates: two ratings, a voltage with its phase value or its taps, a ratio, and a group in words."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise

from protstudy.project import vector_group
from protstudy.project.notation.grammar import NUMBER, Grammar, Reading, decimal
from protstudy.project.numerals import Notation, read_number
from protstudy.project.problems import BadValue
from protstudy.project.spelling import without_stops
from protstudy.project.units import UNITS, Unit, convert

_COOLING = r"[okl][nfd][aw][nf]|a[nfa]|oa|fa|foa|ffa"
_RATINGS = Grammar(number=NUMBER, unit=r"[km]?va", cooling=_COOLING)
_VOLTAGES = Grammar(
    taps=rf"(±|\+ ?/? ?-|\+) ?([0-9]+ ?[x×*] ?)?{NUMBER} ?%",
    number=NUMBER,
    unit=r"k?v",
    winding=r"(grd|gnd)? ?y|wye|[δ∆d]|delta|3 ?(ph|f|φ|ø|~)|[34] ?w|[56]0 ?hz|ac|ca|b2",
)
_WINDINGS = Grammar(
    D=r"delta|triangulo|triangle|[δ∆d]",
    Y=r"estrella|wye|star|y",
    Z=r"zig-? ?zag|z",
    earthed_star=r"yn|yg|grd? ?y|gnd ?y",
    earthed_zigzag="zn",
    earthed=r"(con )?neutro( accesible| a tierra)?|(with )?neutral|(puesta )?a tierra|aterr(iz)?ad[ao]"
    r"|(solidly )?(grounded|earthed)|grd|gnd|n|g",
    unearthed=r"aislad[ao]|sin neutro|ungrounded|unearthed|flotante|floating",
    clock=r"[0-9]{1,2}",
)
_AHEAD = re.compile(r"((solidly )?(un)?(grounded|earthed)|floating|grd|gnd) [a-z]")  # as English puts them
_DRY = Grammar(
    dry=r"sec[oa]|dry|(cast[ -])?resin|resina|encapsulado|a[nfa]|anaf|anan",
    liquid=r"aceite|oil|liquid|liquido|ester|silicona|silicone|[okl][nfd][aw][nf]|oa|foa",
    other=r"fa|ffa|en|tipo|type|immersed|filled|mineral|sumergido|bano|epoxi|epoxy",
)
_STARTERS = Grammar(
    direct=r"direct[oa]?|ad|dol|atl|fvn?r|(a )?(plena tension|tension plena)|full voltage",
    star_delta=r"(estrella|star|wye|[ey]) ?[-/]? ?(triangulo|delta|[tdδ∆])|s[-/]d",
    autotransformer=r"auto-? ?(trafo|transformador|transformer|xfmr)|rvat",
    soft=r"suave|soft ?-?(start(er)?)?|estatico|progresivo|rvss|ssrv",
    drive=r"variador|convertidor|vfd|vdf|vsd|asd|afd|(variable (speed|frequency) )?drive",
    other=r"arranque|arrancador|starter|start|con|por|frecuencia|velocidad",
)
_NEUTRALS = Grammar(
    seconds=rf"{NUMBER} ?(s|sec|seg)",
    amperes=rf"({NUMBER}) ?(a|amps?)",
    ohms=rf"({NUMBER}) ?(ω|ohm(io)?s?)",
    solid=r"solid(ly)?|solid[oa]|rigid[oa]|direct[oa]",
    other=r"ngr|ner|[hl]rg|resist(or|encia|ance)|cont(inuous)?|grounded|earthed|a tierra",
)
_LARGEST = 1e9


def _numbers(text: str, grammar: Grammar, notation: Notation) -> list[tuple[float, str]]:
    """Each number, with the unit typed after it."""
    found: list[tuple[float, str]] = []
    for name, match in grammar.scan(text):
        if name == "number":
            found.append((read_number(match[0], notation, _LARGEST)[0], ""))
        elif name == "unit" and found:
            found[-1] = found[-1][0], match[0]
    if not found or text.startswith("-") or not all(number for number, _ in found):
        raise BadValue("not_a_number", value=text)
    return found


def _in_one_unit(numbers: list[tuple[float, str]], unit: Unit, size: float) -> list[float]:
    last = unit.size(numbers[-1][1]) or size
    return [convert(number, unit.size(typed) or last) for number, typed in numbers]


def read_ratings(text: str, unit: Unit, size: float, notation: Notation) -> list[float]:
    """`1000/1250`, `12/16/20 MVA OA/FA/FA`."""
    return _in_one_unit(_numbers(text, _RATINGS, notation), unit, size)


def read_rating(text: str, column: str, unit: Unit, size: float, notation: Notation) -> Reading:
    """The impedance is on the rating without fans, which is the least."""
    ratings = read_ratings(text, unit, size, notation)
    if max(ratings) > 2 * min(ratings):
        raise BadValue("not_a_number", value=text)
    remark = (
        "" if len(ratings) == 1 else "two_ratings_base" if ratings[0] == min(ratings) else "ratings_order"
    )
    return Reading({column: min(ratings)}, remark, {"value": text, "base": min(ratings), "unit": unit.symbol})


def _is_phase_value(lesser: float, greater: float) -> bool:
    return math.isclose(lesser * math.sqrt(3), greater, rel_tol=0.03)


def read_voltage(text: str, size: float, notation: Notation) -> list[float]:
    """One voltage in kV, or two that are √3 apart with the greater first: `400Y/230`, `20 ± 2x2.5 %`."""
    found = sorted(_in_one_unit(_numbers(text, _VOLTAGES, notation), UNITS["kv"], size), reverse=True)
    if len(found) > 2 or (len(found) == 2 and not _is_phase_value(found[1], found[0])):
        raise BadValue("not_a_number", value=text)
    return found


def winding_voltages(text: str, buses_kv: Sequence[float]) -> list[float]:
    """`20/0.42 kV`, `13800-480Y/277`: in kV, for the windings at these buses.

    One cell often mixes volts and kilovolts, so each number is taken in the unit that fits a bus.
    """
    found = []
    for match in (match for name, match in _VOLTAGES.scan(text) if name == "number"):
        if not re.fullmatch(r"[0-9]+([.,][0-9]+)?", match[0]) or not (number := decimal(match[0])):
            raise BadValue("bad_ratio", value=text, count=len(buses_kv))
        found.append(
            min(
                (number, convert(number, 1e-3)),
                key=lambda kv: min(abs(math.log(kv / bus)) for bus in buses_kv),
            )
        )
    found.sort(reverse=True)
    for greater, lesser in reversed(list(pairwise(found))):
        if len(found) > len(buses_kv) and _is_phase_value(lesser, greater):
            found.remove(lesser)
    if len(found) != len(buses_kv):
        raise BadValue("bad_ratio", value=text, count=len(buses_kv))
    order = sorted(range(len(found)), key=lambda winding: -buses_kv[winding])
    return [found[order.index(winding)] for winding in range(len(found))]


def read_group(text: str, hz: float) -> Reading:
    """A vector group in letters or in words. An impossible one is left for the transformer's rules."""
    try:
        return Reading({"vector_group": vector_group.spelt(text)})
    except ValueError:
        windings, clock = _windings(text)
    if len(windings) not in (2, 3) or (clock and len(windings) == 3):
        return Reading({"vector_group": text})
    (high, high_earthed), *others = windings
    group = high + "N" * bool(high_earthed)
    for letter, earthed in others:
        shifted = (letter == "Y") != (high == "Y")
        usual = "0" if not shifted else "1" if hz == 60 else "11"  # the low side lags under IEEE C57.12.00
        group += letter.lower() + "n" * (letter != "D" if earthed is None else earthed) + (clock or usual)
    stated = clock and all(earthed is not None or letter == "D" for letter, earthed in windings)
    return Reading(
        {"vector_group": group}, "" if stated else "group_completed", {"value": text, "group": group}
    )


def _windings(text: str) -> tuple[list[tuple[str, bool | None]], str]:
    """Each winding's letter and whether it is earthed, which words may leave unsaid; and the clock number."""
    if letters := re.fullmatch(r"(?i)(d|[yz]n?) ?(d|[yz]n?) ?(d|[yz]n?)?(?: ?-? ?([0-9]{1,2}) ?(n)?)?", text):
        names = [name.upper() for name in letters.groups()[:3] if name]
        names[-1] += "N" * bool(letters[5])
        return [(name[0], "N" in name) for name in names], letters[4] or ""
    windings: list[tuple[str, bool | None]] = []
    clock, ahead = "", None
    tokens = _WINDINGS.scan(text)
    for (name, match), following in zip(tokens, [*(name for name, _ in tokens[1:]), ""], strict=False):
        if name == "clock":
            clock += match[0]
        elif name not in ("earthed", "unearthed"):
            letter = {"earthed_star": "Y", "earthed_zigzag": "Z"}.get(name, name)
            windings.append((letter, True if letter != name else ahead))
            ahead = None
        elif following in ("Y", "Z") and _AHEAD.match(match.string, match.start()):
            ahead = name == "earthed"
        elif windings and windings[-1][0] != "D":
            windings[-1] = windings[-1][0], name == "earthed"
        else:
            return [], ""
    return windings, clock


def read_starter(text: str) -> Reading | None:
    """`A.D.`, `E-T`, `RVAT`, `Con variador`."""
    names = _STARTERS.names(without_stops(text)) - {"other"}
    return Reading({"starter": names.pop().replace("_", "-")}) if len(names) == 1 else None


def read_neutral(text: str, notation: Notation) -> Reading | None:
    """A neutral's resistor by its plate: `400 A, 10 s`, `6 Ω`, or `solid` for none."""
    columns = {"amperes": "neutral_a", "ohms": "neutral_r_ohm"}
    tokens = _NEUTRALS.scan(text)
    sizes = [
        (columns[name], read_number(m[1], notation, _LARGEST)[0]) for name, m in tokens if name in columns
    ]
    if any(name == "solid" for name, _ in tokens):
        return None if sizes else Reading({"neutral_r_ohm": 0.0})
    return Reading(dict(sizes)) if 0 < len(sizes) == len(dict(sizes)) else None


def read_cooling(text: str) -> Reading:
    """Whether a transformer is dry, from its cooling class or its type."""
    names = _DRY.names(text) - {"other"}
    if len(names) != 1:
        raise BadValue("bad_cooling", value=text)
    return Reading({"dry": "dry" in names})
