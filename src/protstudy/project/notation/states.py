"""A switch's state: `N.A.`, `NC`, `normally open`."""

from protstudy.project.notation.grammar import Reading
from protstudy.project.spelling import key, meaning

_NOT_APPLICABLE = ("N/A", "n/a", "n.a.", "n.a", "N/a")
_SHORTENED = dict.fromkeys(("ab", "abto", "abta", "abier"), "no") | dict.fromkeys(
    ("cdo", "cda", "cerr"), "yes"
)
_NOT_KNOWN = ("nd", "sd")


def read_state(text: str) -> Reading | None:
    """None for what any column of yes or no may hold."""
    if text in _NOT_APPLICABLE:
        return Reading({"closed": False}, "open_or_not_applicable", {"value": text})
    if key(text) in _NOT_KNOWN:
        return Reading({}, "left_blank", {"value": text})
    state = meaning(text, "closed") or meaning(text, "state") or _SHORTENED.get(key(text))
    return Reading({"closed": state == "yes"}) if state and not text.startswith("-") else None
