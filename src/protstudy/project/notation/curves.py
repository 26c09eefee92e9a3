"""Makers' and countries' names of the relay curves: `NI`, `Muy inversa`, `IEC B`, `C3`, `ANSI VI`."""

import re
from typing import NamedTuple

from protstudy.project.notation.grammar import Grammar
from protstudy.project.spelling import without_stops

_FAMILIES = {
    "iec": r"(iec|cei|une|bs|is)( ?-?(60255|255|142)(-(3|151))?)?|uk",
    "ieee": r"ieee( ?c37\.112)?",
    "ansi": "ansi",
    "us": r"u\.? ?s\.?",
    "siemens": "siemens",
    "iac": "iac",
}
_SHAPES = {
    "SI": r"normal(mente|ly)?|norm|standard|std|estandar|stand|[sn] ?i|sit|nit|ninv|inv ?n|s|n",
    "VI": r"muy|very|v ?i|vit|vinv|v",
    "EI": r"extrem(ely|adamente|ada|a|e)?|ext(r)?|e ?i|eit|einv|xi|e",
    "LTI": r"larg[oa]|larga duracion|long|lti?|li",
    "STI": r"cort[oa]|corta duracion|short|sti?",
    "MI": r"moderad(amente|a)|moderate(ly)?|mod",
    "DT": r"definid[oa]|definite|deft?|independiente|fij[oa]|fixed"
    r"|dt|dtl|dtoc|dmt|td|inst(antane(ous|[oa]))?",
}
_WORDS = Grammar(
    **_FAMILIES,
    **_SHAPES,
    mi=r"m ?i|m",  # muy inversa, or moderately inverse
    lettered=r"[abc](?! ?-?[0-9])",
    c=r"c ?-?([1-5])",
    u=r"u ?-?([1-5])",
    inverse=r"invers[aeo]|inv|idmtl?|dependiente",
    other=r"curva|curve|tiempo|time|tipo|type|class|clase|sel|caracteristica",
)
_IEC_ORDER = ("SI", "VI", "EI", "LTI", "STI")  # curves A to C of IEC 60255, and SEL's C1 to C5
_US = {"MI": "U1", "": "U2", "VI": "U3", "EI": "U4", "STI": "U5"}
_LETTER = re.compile(r"[nsve]")


class Curve(NamedTuple):
    """`unsure` is `family` where the name leaves out the standard, and `maker` where makers differ on it.

    It is `dial` where it is an IEC curve unless its dial is beyond theirs.
    """

    name: str
    unsure: str = ""


def is_shapeless(text: str) -> bool:
    """Whether it names only a family of inverse curves, as `IDMT` does."""
    names = _WORDS.names(text)
    return bool(names & {"inverse", *_FAMILIES}) and names <= {"inverse", "other", *_FAMILIES}


def read_curve(text: str) -> Curve | None:
    """The built-in name that it would have. Whether there is such a curve is for the caller to see."""
    tokens = _WORDS.scan(without_stops(text))
    names = {name for name, _ in tokens}
    families, shapes = names & _FAMILIES.keys(), names & _SHAPES.keys()
    for name, match in tokens:
        if name in ("c", "u"):
            families.add("iec" if name == "c" else "us")
            shapes.add((_IEC_ORDER if name == "c" else tuple(_US))[int(match[1]) - 1])
        elif name == "lettered":
            shapes.add(_IEC_ORDER["abc".index(match[0])] if "iec" in families else "unknown")
    if families > {"ansi"}:
        families.remove("ansi")
    family = min(families, default="")
    if "mi" in names:
        shapes.add("VI" if family in ("", "iec") else "MI")
    if len(families) > 1 or len(shapes) > 1 or not (shapes or "inverse" in names):
        return None
    shape = min(shapes, default="")
    if shape == "DT":
        return Curve("SIEMENS-DI") if family == "siemens" else None if "inverse" in names else Curve(shape)
    # Alone, such a letter is a recloser's curve too, and IEC 60255-151's curve E is a very inverse one.
    lettered = "inverse" not in names and any(_LETTER.fullmatch(match[0]) for _, match in tokens)
    if lettered and family in ("", "iec"):
        return Curve(f"IEC-{shape}", "maker")
    if family == "us":
        return Curve(f"US-{_US.get(shape)}")
    if family == "ansi":
        return Curve(f"IEEE-{shape}", "maker")
    if family:
        return Curve(
            f"{family.upper()}-{shape or 'I'}", "maker" * (family == "siemens" and "ansi" not in names)
        )
    if shape == "MI" or "mi" in names:
        return Curve("IEEE-MI" if shape == "MI" else "IEC-VI", "maker")
    return Curve(f"IEC-{shape}", "dial" if shape == "SI" else "family")
