"""Designations of cables and bare conductors: `RHZ1 12/20 kV 3x(1x240) Al + H16`, `2x500 MCM`, `4/0 ACSR`."""

import math
import re
from typing import NamedTuple

from protstudy.project.notation.grammar import Grammar, decimal

MM2_PER_KCMIL = 0.506707479
_SIZE = r"[0-9]+(?:[.,][0-9]+)?"
# The insulation, metal and system of sizes that a name implies.
_IMPLIED = {
    r"xlpe|pex|tr-?xlpe|xlp": ("xlpe", "", ""),
    r"h?epr": ("epr", "", ""),
    r"pvc": ("pvc", "", ""),
    r"desnud[oa]|bare|hd": ("bare", "", ""),
    r"cu|cobre|copper": ("", "cu", ""),
    r"al|alu|aluminio|alumini?um": ("", "al", ""),
    r"acsr|al-?ac|al/st": ("bare", "acsr", ""),
    r"aaac|almelec": ("bare", "aaac", ""),
    r"aac|asc": ("bare", "al", ""),
    r"rhz1|rh5z1|rhv|rv|rz1?|xz1": ("xlpe", "", "mm²"),
    r"(rv|rz1)-?k|n2x(s\(fl?\)2y|s|se|sy|sey|s2y|y|h|oh)": ("xlpe", "cu", "mm²"),
    r"na2x(s\(fl?\)2y|s|se|sy|sey|s2y|sa2y|y)": ("xlpe", "al", "mm²"),
    r"heprz1|dhz1|dhv": ("epr", "", "mm²"),
    r"vv(-?k)?|h07v-?[kru]|nyy(-?[jo])?|nym|nycw?y": ("pvc", "cu", "mm²"),
    r"nayy(-?[jo])?": ("pvc", "al", "mm²"),
    r"thhn|thwn(-?2)?|thh?w(-?ls|-2)?|tw": ("pvc", "", "American"),
    r"xhhw(-?2)?": ("xlpe", "", "American"),
    r"awg": ("", "", "AWG"),
    r"kcmil|mcm|kcm": ("", "", "kcmil"),
    r"mm ?\^?2?|sq\.? ?mm": ("", "", "mm²"),
}
_NAMES = {f"name{number}": implied for number, implied in enumerate(_IMPLIED.values())}
_CODE_WORDS = {
    **{"turkey": "6", "swan": "4", "sparrow": "2", "raven": "1/0", "quail": "2/0", "pigeon": "3/0"},
    **{"penguin": "4/0", "partridge": "266.8", "linnet": "336.4", "ibis": "397.5", "hawk": "477"},
    **{"dove": "556.5", "drake": "795"},
}
# The aluminium of BS 215-2's conductors in mm², recalled.
_BRITISH = {"gopher": 26.2, "weasel": 31.6, "ferret": 42.4, "rabbit": 52.9, "mink": 63.1, "raccoon": 78.8}
_BRITISH |= {"dog": 105, "wolf": 158, "panther": 212, "zebra": 429}
_EN_50182 = {"27": "30", "47": "56", "67": "78", "94": "110", "119": "145", "147": "180", "242": "280"}
_WORDS = Grammar(
    voltage=rf"({_SIZE} ?/ ?)?{_SIZE} ?(\({_SIZE}\) ?)?k?v"
    r"|0[.,]6/1|6/10|8[.,]7/15|12/20|18/30|1[03][03] ?%|mv-?(90|105)",
    stranding=r"(6|18|24|26|30|45|54)/(1|7|19)(?![0-9])",
    sets=r"([0-9]+) ?(sets?|ternas?|runs?|juegos?|//)|\(([0-9]+)\)(?= ?[0-9] ?[-x#])",
    times=r"([0-9]+) ?([x×*]|g(?=[0-9])|/? ?c|cores?|\)(?= ?(#|[1-4]/0|[0-9]{3,4} ?[km]cm))"
    r"|(?=\(?#|\([0-9])|-(?= ?#|1/c|1x|[1-4]/0|[0-9]{3,4} ?[km]cm))",
    aught=r"#? ?([1-4]) ?/ ?0",
    gauge=r"(?:#|no\.?) ?([0-9]{1,2})(?![0-9/])",
    size=rf"({_SIZE})(?: ?(?:[rs]m)? ?/ ?({_SIZE}))?",
    screen=r"h ?([0-9]+)",
    la=r"la(?:rl)? ?-?([0-9]+)|([0-9]+)-? ?al1 ?/ ?[0-9]+-? ?st1a",
    code_word="|".join([*_CODE_WORDS, *_BRITISH]),
    other=r"k|2?ol|as|s|[rs][me]|urd|swa|awa|lszh|pilc|cable|conductor|#|lv|x|[0-9]{2,3} ?[°o]c",
    **dict(zip(_NAMES, _IMPLIED, strict=True)),
)
# The neutral and earth conductors, which the study has no use for: `+1x95`, `+ N`, `w/ #6 GND`.
_ADDED = re.compile(
    r"(?i)\+ ?(\(?(?P<count>[0-9]{1,2}) ?([x×]|-?(?=#)) ?)?"
    r"(#? ?(?P<size>[0-9][0-9./,]*)\)?( ?(g|gnd|n|t))?|n|t|tt|pe)(?![a-z])"
)
_GROUND_WIRE = re.compile(
    r"(?i)(, |w/|with|&|\+) ?(\(?[12]\)? ?-? ?(?=#))?#? ?[0-9]+(/0)? ?(awg|kcmil)? ?"
    r"(cu )?(g|gnd|grd|ground|egc)\b"
)
_HALF_CORE = re.compile(r"(?<![0-9])3([.,]5| ?½)(?= ?[x×cC])")  # three cores and a reduced neutral
METRIC = (1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120, 150, 185, 240, 300, 400, 500, 630, 800, 1000)
_GREATEST_SCREEN_MM2 = 50
_GAUGES = (1, 2, 3, 4, 6, 8, 10, 12, 14)
_KCMILS = (250, 266.8, 300, 336.4, 350, 397.5, 400, 477, 500, 556.5, 600, 636, 700, 750, 795, 800, 954, 1000)


class Designation(NamedTuple):
    """`size` is as it is printed, in `unit`: mm², AWG, kcmil, or LA for that series of EN 50182.

    `parallel` counts the conductors of one phase, and `cores` those in one sheath. `doubts` has `size` where
    the unit was not stated and another would fit, and `count` where the conductors may instead be cores.
    """

    size: str
    unit: str
    material: str = ""
    insulation: str = ""
    parallel: int = 1
    cores: int = 1
    screen_mm2: float | None = None
    doubts: tuple[str, ...] = ()

    @property
    def section_mm2(self) -> float:
        if self.unit != "AWG":
            return float(self.size) * (MM2_PER_KCMIL if self.unit == "kcmil" else 1.0)
        gauge = 1 - int(self.size[0]) if "/" in self.size else int(self.size)
        return float(math.pi / 4 * (0.127 * 92 ** ((36 - gauge) / 39)) ** 2)  # ASTM B258


def read_designation(text: str, hz: float, phases: int = 3) -> Designation | None:
    """A size with no unit is metric at 50 Hz and American at 60 Hz, if it is a size of both.

    With no `phases`, it describes the conductors of one phase alone.
    """
    tokens = _WORDS.scan(_HALF_CORE.sub("4", _ADDED.sub(" ", _GROUND_WIRE.sub(" ", text))))
    found = dict(tokens)
    counts = [int(each[1]) for kind, each in tokens if kind == "times"]
    sets = int(found["sets"][1] or found["sets"][3]) if "sets" in found else 1
    parallel, cores, may_be_cores = _conductors(counts, phases)
    if not parallel * sets:
        return None
    # A name fixes all but the count, which is kept.
    named = Designation("", "", "acsr", "bare", parallel * sets, doubts=("count",) * may_be_cores)
    if match := found.get("la"):
        return named._replace(size=match[1] or _EN_50182.get(match[2], ""), unit="LA")
    implied = [_NAMES[name] for name, _ in tokens if name in _NAMES]
    insulation, material, unit = ([each[part] for each in implied if each[part]] for part in range(3))
    sizes = [(name, match) for name, match in tokens if name in ("aught", "gauge", "size")]
    if match := found.get("code_word"):
        if match[0] in _BRITISH:
            return named._replace(size=f"{_BRITISH[match[0]]:g}", unit="mm²")
        size = _CODE_WORDS[match[0]]
        stated = {re.split("[.,]", each[1])[0] + "/0" * (name == "aught") for name, each in sizes}
        if stated and size.partition(".")[0] not in stated and "mm²" not in unit:
            return None
        return named._replace(size=size, unit="kcmil" if len(size) > 2 and "/" not in size else "AWG")
    if len(sizes) != 1 or len(set(material)) > 1:
        return None
    name, match = sizes[0]
    if name == "size":
        unit += ["kcmil"] * ("#" in text and decimal(match[1]) >= _KCMILS[0])
        european = match[2] or (hz != 60 and material != ["acsr"] and not unit and (counts or insulation))
        size, system, unsure = _sized(decimal(match[1]), unit, hz, material == ["acsr"] and not match[2])
    else:
        size, system, unsure, european = match[1] + "/0" * (name == "aught"), "AWG", False, False
    if not system or 0 in counts or _adds_a_circuit(text, Designation(size, system)):
        return None
    second = decimal(match[2]) if name == "size" and match[2] and material != ["acsr"] else None
    second = second if second and second <= _GREATEST_SCREEN_MM2 else None  # a greater one is a neutral
    return Designation(
        size,
        system,
        material[0] if material else "",
        insulation[0] if insulation else "",  # a second one is the sheath's
        parallel * sets,
        cores,
        float(found["screen"][1]) if "screen" in found else second,
        ("size",) * (unsure and not european) + ("count",) * may_be_cores,
    )


def read_insulation(text: str) -> str | None:
    """The insulation that a type of cable implies: `THHN`, `XLP`, `RV-K`, `EPR 133 %`."""
    implied = {_NAMES[name][0] for name in _WORDS.names(text) if name in _NAMES} - {""}
    return implied.pop() if len(implied) == 1 else None


def _adds_a_circuit(text: str, phase: Designation) -> bool:
    """Three more cores are a split earth conductor if they are small, as in `3x185+3x35`."""
    added = (match for match in _ADDED.finditer(text) if int(match["count"] or 1) >= 3)
    sizes = (re.fullmatch(_SIZE, match["size"] or "") for match in added)
    return any(not size or phase.unit != "mm²" or 3 * decimal(size[0]) > phase.section_mm2 for size in sizes)


def _sized(number: float, stated: list[str], hz: float, american: bool) -> tuple[str, str, bool]:
    """The size, its unit, and whether another unit would fit as well."""
    kcmil = next((size for size in _KCMILS if number in (size, int(size))), None)
    gauge = (f"{number:g}", "AWG") if number in _GAUGES else (f"{kcmil:g}", "kcmil") if kcmil else None
    if stated == ["American"] * len(stated) != [] and number in METRIC and (hz != 60 or not gauge):
        return f"{number:g}", "mm²", bool(gauge)  # Chile and Peru make these types in metric sizes
    if "kcmil" in stated and number >= _KCMILS[0]:
        return f"{kcmil or number:g}", "kcmil", False
    if "mm²" in stated and number:
        return f"{number:g}", "mm²", False
    if gauge and (stated or american or number not in METRIC):
        return *gauge, False
    if stated or number not in METRIC:
        return "", "", False
    return (*gauge, True) if gauge and hz == 60 else (f"{number:g}", "mm²", bool(gauge))


def _conductors(counts: list[int], phases: int) -> tuple[int, int, bool]:
    """The conductors per phase and the cores, from the counts before a size: `2x(3x1x240)` has 2, 3 and 1."""
    several = [count for count in counts if count != 1]
    of_phases = [count for count in several if phases and count in (phases, phases + 1, phases + 2)]
    if not of_phases:
        per_phase = math.prod(several)
        if 0 < phases < per_phase and per_phase % phases == 0:  # 6x240
            return per_phase // phases, 1, True
        return per_phase, 1, per_phase > 1
    wires = phases if phases in of_phases else of_phases[-1]
    several.remove(wires)
    return math.prod(several), wires if counts[-1] == wires else 1, False
