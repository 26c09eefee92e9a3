"""Reads one cell of a table, in whichever notation its column has. One cell may give several values."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from protstudy.project.equivalents.columns import EQUIVALENTS, PICKUPS
from protstudy.project.headers import Header
from protstudy.project.notation import nameplates
from protstudy.project.notation.cables import read_insulation
from protstudy.project.notation.current_transformers import read_ct
from protstudy.project.notation.grammar import Reading
from protstudy.project.notation.impedances import read_impedance
from protstudy.project.notation.pickups import is_off, read_pickup, read_stage
from protstudy.project.notation.sequences import read_sequence
from protstudy.project.notation.states import read_state
from protstudy.project.numerals import Notation, read_number
from protstudy.project.problems import BadValue
from protstudy.project.spelling import key
from protstudy.project.units import CYCLES, UNITS, convert
from protstudy.project.values import Raw, as_text, is_blank, read_id, read_value, sound_text

_NOTHING = Reading({})
_EARTH_LEVELS = ("sc1_mva", "sc1_ka")
_NO_PICKUP = re.compile(r"(?i)[-–—]+|no aplica|n\.?a\.?")
_PLAIN_NUMBER = re.compile(r"[0-9.,]+( ?A)?")


@dataclass(frozen=True)
class CellReader:
    """Reads the cells under one header."""

    header: Header
    notation: Notation
    hz: float

    def __call__(self, raw: Raw) -> Reading:
        column = self.header.column
        if column.name == "closed" and (state := read_state(sound_text(raw))):
            return state
        if column.name == "open" and raw in ("NO", "N.O.", "N.A.", "NA"):
            return Reading({"open": True}, "open_or_no" * (raw == "NO"))
        if column.name in PICKUPS and (is_blank(raw, column) or _NO_PICKUP.fullmatch(as_text(raw))):
            return Reading({"dash": "-"})
        if is_blank(raw, column):
            return Reading({"dash": "-"}) if column.name in _EARTH_LEVELS and raw != "" else _NOTHING
        if column.kind == "sequence":
            return read_sequence(read_id(sound_text(raw)), raw if isinstance(raw, datetime.date) else None)
        special = self._notation_reader
        if special and not isinstance(raw, datetime.date) and (found := special(sound_text(raw), raw)):
            return found
        in_percent = column.name in ("pf", "start_ratio") and "%" in self.header.typed
        if in_percent and re.fullmatch(r"[1-9][0-9]+([.,][0-9]+)?", as_text(raw)):
            return Reading({column.name: read_value(raw, column, self.notation, 0.01)})
        return Reading({column.name: read_value(raw, column, self.notation, self._size)})

    @property
    def _size(self) -> float:
        return self.header.size or 1.0

    @cached_property
    def _notation_reader(self) -> Callable[[str, Raw], Reading | None] | None:
        name, unit = self.header.column.name, self.header.column.unit
        if name in PICKUPS:
            return self._pickup
        if name in ("ct_ratio", "core_ct_ratio", "ct_class", "ct_primary_a", "core_ct_primary_a", "ct_alf"):
            return self._current_transformer
        if name in ("z1_ohm", "z0_ohm", "z1_ohm_km", "z0_ohm_km"):
            return self._impedance
        if name in ("mva", "kva", "ratings"):
            return self._rating
        if name == "vector_group":
            return lambda text, _: nameplates.read_group(read_id(text), self.hz)
        if name == "cooling":
            return lambda text, _: nameplates.read_cooling(read_id(text))
        if name == "insulation":
            return lambda text, _: (
                Reading({name: found}) if (found := read_insulation(read_id(text))) else None
            )
        if name == "starter":
            return lambda text, _: nameplates.read_starter(read_id(text))
        if name == "neutral_r_ohm" and self.header.column in EQUIVALENTS["transformers"].values():
            return lambda text, _: nameplates.read_neutral(read_id(text), self.notation)
        if name == "ratio":
            return lambda text, _: Reading({name: read_id(text)})
        if name == "section":
            return self._section
        return self._voltage if unit is UNITS["kv"] else self._time if unit is UNITS["s"] else None

    def _is_plain(self, raw: Raw) -> bool:
        """Whether it is one number, with at most the column's kind of unit."""
        if not isinstance(raw, str):
            return True
        try:
            typed = read_number(raw, self.notation, 0.0)[1]
        except BadValue:
            return bool(_PLAIN_NUMBER.fullmatch(raw)) or not re.search("[0-9]", raw)
        unit = self.header.column.unit
        return not typed or bool(unit and unit.size(typed))

    def _pickup(self, text: str, raw: Raw) -> Reading | None:
        if _PLAIN_NUMBER.fullmatch(text) or isinstance(raw, float):
            number = read_value(raw, self.header.column, self.notation, self._size)
            return Reading({self.header.column.name: number})
        read = read_stage if re.search(r", |[;@|\n]| / (?![0-9.,]+ ?A)| - ", text) else read_pickup
        return read(read_id(text.replace("\n", "; ")), self.header.column.name, self._size, self.notation)

    def _current_transformer(self, text: str, raw: Raw) -> Reading | None:
        name = self.header.column.name
        prefix = "core_ct" if name.startswith("core") else "ct"
        if self.header.column.kind == "number" and self._is_plain(raw):
            return None
        if name.endswith("ratio") and (isinstance(raw, float) or text.isdigit()):
            return Reading({f"{prefix}_turns": float(text)})
        return read_ct(read_id(text), prefix)

    def _impedance(self, text: str, _: Raw) -> Reading | None:
        if (impedance := read_impedance(text)) is None:
            return None
        suffix = self.header.column.name[1:]
        parts = {"r": impedance.real, "x": impedance.imag}
        return Reading(
            {part + suffix: convert(float(f"{value:.6g}"), self._size) for part, value in parts.items()}
        )

    def _rating(self, text: str, raw: Raw) -> Reading | None:
        column = self.header.column
        assert column.unit
        if column.name == "ratings":
            ratings = nameplates.read_ratings(read_id(text), column.unit, self._size, self.notation)
            if len(ratings) != 3:
                raise BadValue("three_ratings", value=text)
            return Reading(dict(zip(("hv_mva", "mv_mva", "lv_mva"), ratings, strict=True)))
        if self._is_plain(raw):
            return None
        return nameplates.read_rating(read_id(text), column.name, column.unit, self._size, self.notation)

    def _voltage(self, text: str, raw: Raw) -> Reading | None:
        if self._is_plain(raw):
            return None
        greater, *lesser = nameplates.read_voltage(read_id(text), self._size, self.notation)
        name = self.header.column.name
        return Reading({name: greater} | ({"delta_kv": lesser[0]} if lesser and name == "kv" else {}))

    def _time(self, text: str, raw: Raw) -> Reading | None:
        name = self.header.column.name
        if name == "delay_s" and key(text).startswith("inst"):
            return Reading({name: 0.0})
        if name == "delay_s" and self.header.function and is_off(text):
            return Reading({"curve": "OFF"})
        if name == "delay_s" and self.header.size is None and text[-1:].isdigit():
            return Reading({name: read_value(raw, self.header.column, self.notation), "no_time_unit": True})
        if self._is_plain(raw):
            return None
        number, unit = read_number(text, self.notation, 1e9)
        return Reading({name: float(f"{number / self.hz:.6g}")}) if key(unit) in CYCLES else None

    def _section(self, text: str, _: Raw) -> Reading:
        """The size stays text, since it is part of a designation. It takes the header's unit."""
        unit = re.search(r"(?i)mm|awg|kcmil|mcm", self.header.typed)
        bare = unit and not re.search(r"(?i)mm|awg|kcmil|mcm", text)
        return Reading({"section": f"{read_id(text)} {unit[0] if unit and bare else ''}".strip()})
