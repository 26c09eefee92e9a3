"""A current transformer's nameplate: `400/5`, `15 VA 5P20`, `600:5 C200`, `200-400/5 (400/5)`."""

import re

from protstudy.project.notation.grammar import Grammar, Reading, decimal
from protstudy.project.problems import BadValue

_AMPERES = r"[0-9]{1,2}[.,][0-9]{3}(?![0-9])|[0-9]+"
_SECONDARY = r"(?:0[.,][0-9]+|[0-9]+)(?![0-9]| ?(?:p|va))"
_IN_USE = r"(?:tap|toma|conectad[oa]|connected|set)"
_WORDS = Grammar(
    ratio=rf"((?:{_AMPERES})(?: ?[-/] ?(?:{_AMPERES})(?= ?[-/:a]))*) ?a? ?[/:-] ?"
    rf"({_SECONDARY})(?: ?[-/:] ?\2(?![0-9]| ?p))* ?a?",
    protection=r"(?:5|10) ?pr? ?([0-9]{1,3})",
    ansi=r"(?:10 ?)?[ctk] ?-?(10|20|50|100|200|400|800)(?![0-9])",
    burden=r"([0-9]+(?:[.,][0-9]+)?) ?va",
    metering=r"0[.,][1235]s?( ?fs ?[0-9]+| ?b-?[01][.,][0-9])?",
    other=rf"cl|clase|class|[13] ?x|t[ic]s?|cts?|mr|sr|{_IN_USE}|en|at|on|ratio|relacion",
)
_BARE_TAP = re.compile(rf"(?i)\b{_IN_USE}(?: (?:a|en|at|on|to))? ?([0-9]{{2,5}})(?![0-9.,]| ?A? ?[/:-])")
_RATED_SECONDARIES = (1.0, 2.0, 5.0)
_TURNS_ONLY = (12, 16, 24, 120, 160, 240, 320)  # no standard primary, but the turns of a usual 5 A CT
_ANSI_ALF = 20.0  # IEEE C57.13


def read_ct(text: str, prefix: str = "ct") -> Reading:
    """`prefix` is that of the columns: `ct` or `core_ct`."""
    tokens = _WORDS.scan(_with_whole_tap(text))
    found = {name: [match for kind, match in tokens if kind == name] for name, _ in tokens}
    values: dict[str, float] = {}
    if ratios := found.get("ratio"):
        values[f"{prefix}_primary_a"], values[f"{prefix}_secondary_a"] = _ratio_in_use(ratios, text)
    classes = [*found.get("protection", ()), *found.get("ansi", ())]
    if len(classes) > 1 or len(found.get("burden", ())) > 1:
        raise BadValue("ct_cores", value=text)
    if "metering" in found and not classes:
        raise BadValue("metering_class", value=text)
    if prefix == "ct":
        for kind, column in (("burden", "ct_va"), ("protection", "ct_alf")):
            values |= {column: decimal(found[kind][0][1])} if kind in found else {}
        for match in found.get("ansi", ()):
            values |= {"ct_alf": _ANSI_ALF, "ct_volts": float(match[1]) * _share_of_winding(ratios or [])}
    if not values:
        raise BadValue("bad_ct", value=text)
    primary_a = values.get(f"{prefix}_primary_a")
    if values.get(f"{prefix}_secondary_a") == 1 and primary_a in _TURNS_ONLY:
        return Reading(
            values, "ratio_to_one", {"value": text, "primary_a": primary_a, "five_a": 5 * primary_a}
        )
    return Reading(values)


def _with_whole_tap(text: str) -> str:
    """`100-200/5 (conectado a 100)` names its tap by the primary alone."""
    ratio = next((match for name, match in _WORDS.split(text)[0] if name == "ratio"), None)
    return _BARE_TAP.sub(rf"tap \1/{ratio[2]} ", text) if ratio else text


def _share_of_winding(ratios: list[re.Match[str]]) -> float:
    """A class is that of the whole winding, and a tap gives its share of the voltage."""
    taps = [float(re.sub("[.,]", "", tap)) for match in ratios for tap in re.findall(_AMPERES, match[1])]
    return taps[-1] / max(taps) if len(ratios) > 1 and max(taps) else 1.0


def _ratio_in_use(ratios: list[re.Match[str]], text: str) -> tuple[float, float]:
    """Of a CT with taps, the one that the cell goes on to name."""
    taps = re.findall(_AMPERES, ratios[-1][1])
    named = len(ratios) == 1 or "-" in ratios[0][1] or re.search(rf"(?i)\b(mr|{_IN_USE})\b", text)
    primary_a, secondary_a = float(re.sub("[.,]", "", taps[0])), decimal(ratios[-1][2])
    untapped = len(ratios) == 1 and re.search(r"(?i)\bmr\b", text)
    if (
        untapped
        or any(float(re.sub("[.,]", "", tap)) != secondary_a for tap in taps[1:])
        or len(ratios) > 2
        or not named
    ):
        raise BadValue("ct_taps", value=text)
    if secondary_a not in _RATED_SECONDARIES and secondary_a > 1:
        raise BadValue("bad_ct", value=text)
    return primary_a, secondary_a
