"""A recloser's fast and slow trips: `2-2`, `3 lentas + 1 rápida`, `1A3B`, `F-F-S-S`."""

import datetime
import re

from protstudy.project.dates import month_number
from protstudy.project.notation.grammar import Grammar, Reading
from protstudy.project.problems import BadValue
from protstudy.project.spelling import fold, key

MOST_TRIPS = 4
_COUNTS = {"un": 1, "una": 1, "uno": 1, "one": 1, "dos": 2, "two": 2, "tres": 3, "three": 3}
_COUNTS |= {"cuatro": 4, "four": 4} | {str(count): count for count in range(10)}
_WORDS = Grammar(
    count="|".join(_COUNTS),
    fast=r"rap(id[oa]s?)?|fast|quick|inst(antane(ous|[oa]s?))?|[fia]",
    slow=r"lent[oa]s?|slow|(time[ -])?delay(ed)?|timed?"
    r"|(retardad|temporizad|diferid|demorad)[oa]s?|ret|[lsdtbc]",
    r="r",  # rápida, or else retardada
    other=r"y|and|then|x|disparos?|trips?|shots?|operaci(on|ones)|operations?|aperturas?|curvas?|curves?",
)


def read_sequence(text: str, day: datetime.date | None = None) -> Reading:
    """`day` is the date that a spreadsheet has made of the cell."""
    trips, remark = _in_words(text), ""
    if not trips and (match := re.fullmatch(r"'?([0-9]) ?([a-z]*) ?[-+/ ] ?([0-9]) ?([a-z]*)", fold(text))):
        trips, remark = (int(match[1]), int(match[3])), "sequence_words" if match[2] or match[4] else ""
    if not trips:
        trips = (day.day, day.month) if day else _day_and_month(text)
        if trips and trips[0] != trips[1]:  # 2 February is safe to undo, unlike 1 March
            raise BadValue("turned_into_date", value=text)
    if not trips or not 1 <= sum(trips) <= MOST_TRIPS:
        raise BadValue("bad_sequence", value=text, limit=MOST_TRIPS)
    return Reading({"sequence": trips}, remark, {"value": text, "fast": trips[0], "slow": trips[1]})


def _in_words(text: str) -> tuple[int, int] | None:
    spelt_out = " ".join(text) if re.fullmatch("[ABCDFILRST]{2,4}", text) else text
    tokens = [(name, match[0]) for name, match in _WORDS.scan(spelt_out) if name != "other"]
    names = [name for name, _ in tokens]
    if not tokens or "count count" in " ".join(names):
        return None
    if names[0] != "count" == names[-1]:  # rápidas 1, lentas 3
        tokens.reverse()
    trips, count = {"fast": 0, "slow": 0}, None
    for name, word in tokens:
        if name == "count":
            count = _COUNTS[word]
        else:
            speed = name if name != "r" else "slow" if "fast" in names else "fast"
            trips[speed], count = trips[speed] + (1 if count is None else count), None
    repeated = names.count("count") > 1 and len(set(names)) == 2
    return None if count is not None or repeated else (trips["fast"], trips["slow"])


def _day_and_month(text: str) -> tuple[int, int] | None:
    for pattern in (r"(\d\d?)/(\d\d?)/\d{4}", r"\d{4}-(\d\d)-(\d\d)(?: 00:00:00)?"):
        if match := re.fullmatch(pattern, text):
            return int(match[1]), int(match[2])
    named = re.fullmatch(r"([0-9]{0,2})([a-z]+)([0-9]{0,2})", key(text))
    month = month_number(named[2]) if named else None
    return (int(named[1] or named[3] or 0), month) if named and month else None
