"""What free text may say of equipment: that it is out of service, how it is earthed, or a pickup's unit."""

import re

from protstudy.project.spelling import fold, meaning

_OUT_OF_SERVICE = re.compile(r"fuera de servicio|out of service|not in service")
_OPEN = re.compile(r"(?i:\b(abiert[oa]|open|nop|n\. ?[ao]|n/o)\b)|\(N[AO]\)|\bN[AO]$")
_LIMITED_EARTH = re.compile(
    r"^(aislad[oa]|isolated|it|tt)$|\b(ungrounded|unearthed|[hl]rg|ngr|ner|petersen|impedante|resonante?"
    r"|neutro (aislado|compensado|flotante)|(isolated|floating) neutral"
    r"|(esquema|regimen|sistema) it|it system"
    r"|(resistance|impedance|reactance)[ -](grounded|earthed|grounding|earthing)"
    r"|(resistencia|reactancia) de (neutro|puesta a tierra))\b"
)
_SECONDARY = re.compile(
    r"\b(valor(es)?|amperios|amperes|ajustes) (en )?secundari[oa]s?\b|\bsecondary (amp|value|setting)"
)


def is_out_of_service(text: str) -> bool:
    """A word such as `spare` counts only as a clause of its own, since `two spare ways` is of no concern."""
    clauses = re.split(r"[,;.:()\n]| - ", text)[:20]
    return bool(_OUT_OF_SERVICE.search(fold(text))) or any(
        meaning(each, "out_of_service") for each in clauses
    )


def is_open(text: str) -> bool:
    return bool(_OPEN.search(text))


def limits_earth_faults(text: str) -> bool:
    """Whether it speaks of a neutral that is not solidly earthed."""
    return bool(_LIMITED_EARTH.search(fold(text)))


def is_in_secondary_amperes(text: str) -> bool:
    return bool(_SECONDARY.search(fold(text)))
