"""Gives each line the conductor that its cells describe: one of the project, of the catalogue, or built."""

import math
import re
from dataclasses import replace

from protstudy.project import catalogue
from protstudy.project.equivalents.conversion import Conversion
from protstudy.project.model import Conductor, Origin
from protstudy.project.notation.cables import METRIC, Designation, read_designation
from protstudy.project.references import Names

_LOW_VOLTAGE_KV = 1.0
_PER_PHASE = re.compile(r"(?i)(\bpor|\bper|/) ?(fase|phase|ph)\b")


class Conductors:
    """`built` gathers those that are in neither the project nor the catalogue."""

    def __init__(self, names: Names, own: dict[str, Conductor]) -> None:
        self._names, self._own = names, own
        self._designations: dict[tuple[str, int], Designation | None] = {}
        self.built: dict[str, Conductor] = {}

    def resolve(self, line: Conversion) -> None:
        values, typed = line.record.values, line.record.typed
        if line["section"] and not line["conductor"]:
            values["conductor"], typed["conductor"] = values.pop("section"), typed["section"]
        for column in (column for column in ("conductor", "neutral_conductor") if line[column]):
            if found := self._names.match(line[column]):
                self._check_listed(line, column, found)
            values[column] = found or self._described(line, column)
        if conductor := self._conductor(line["conductor"]):
            _check_description(line, conductor)
        if line["ampacity_a"]:
            self._rate(line)

    def _conductor(self, name: str) -> Conductor | None:
        return self._own.get(name) or self.built.get(name) or catalogue.conductors().get(name)

    def _check_listed(self, line: Conversion, column: str, name: str) -> None:
        """The catalogue's Cu-6 is a bare wire of 6 AWG, and is easily taken for a cable of 6 mm²."""
        listed = None if name in self._own else catalogue.conductors()[name]
        if listed and listed.insulation == "bare" and column == "conductor" and name.startswith("Cu-"):
            size = name.removeprefix("Cu-")
            indoors = line["kind"] is None and (line.kv("from_bus") or 2) <= _LOW_VOLTAGE_KV
            if (
                line["kind"] == "underground"
                or line["insulation"] not in (None, "bare")
                or (indoors and size in map(str, METRIC))
            ):
                unit = "kcmil" if len(size) == 3 and "/" not in size else "AWG"
                line.warn(
                    column, "bare_wire", name=name, size=f"{size} {unit}", section_mm2=listed.section_mm2
                )

    def _described(self, line: Conversion, column: str) -> str:
        typed = line[column]
        parts = (line["section"], line["material"], line["insulation"]) if column == "conductor" else ()
        phases = 0 if _PER_PHASE.search(line.record.typed[column]) else len(line["phases"] or "ABC")
        key = " ".join(filter(None, (typed, *parts))), phases
        if key not in self._designations:
            whole = read_designation(key[0], line.hz, key[1])
            self._designations[key] = whole or read_designation(typed, line.hz, key[1])
        cable = self._designations[key]
        low_voltage = (line.kv("from_bus") or 2) <= _LOW_VOLTAGE_KV
        conductor = cable and catalogue.described(
            cable, low_voltage, line["kind"] == "overhead" or bool(line["geometry"])
        )
        if not cable or not conductor:
            return self._names.resolve(typed, line.record.cell(column), line.problems)
        if conductor.id not in catalogue.conductors():
            self.built[conductor.id] = conductor
        if "size" in cable.doubts:
            line.warn(column, "size_without_unit", value=typed, size=f"{cable.size} {cable.unit}")
        if column == "conductor":
            _count_and_screen(line, cable, low_voltage)
        return self._names.match(conductor.id) or conductor.id

    def _rate(self, line: Conversion) -> None:
        """A line's own ampacity makes a conductor of its own. Of several in parallel, it is their sum."""
        name, parallel = line["conductor"], line["parallel"] or 1
        base = self._conductor(name)
        if name and not base:
            return
        if parallel > 1:
            line.warn("ampacity_a", "ampacity_of_all", count=parallel)
        ampacity_a = float(f"{line['ampacity_a'] / parallel:.6g}")
        if not base or base.ampacity_a != ampacity_a:
            rated = f"{name} ({ampacity_a:g} A)" if name else f"{ampacity_a:g} A"
            record, own = line.record, replace(base or Conductor(id=""), id=rated, ampacity_a=ampacity_a)
            typed = {
                column: record.typed.get("conductor", "")
                for column, value in vars(own).items()
                if isinstance(value, float) or (column in ("material", "insulation") and value)
            }
            typed["ampacity_a"] = record.typed["ampacity_a"]
            self.built.setdefault(
                rated, replace(own, source=Origin(record.file, record.row, record.sheet, typed))
            )
            line.record.values["conductor"] = rated
            line.record.typed.setdefault("conductor", line.record.typed["ampacity_a"])


def _count_and_screen(line: Conversion, cable: Designation, low_voltage: bool) -> None:
    if cable.parallel > 1:
        if line["parallel"] is None and ("count" in cable.doubts or line["x1_ohm"] is not None):
            line.warn("conductor", "conductors_per_phase", value=line["conductor"], count=cable.parallel)
        line.put("parallel", cable.parallel, "conductor")
    if cable.screen_mm2 and not low_voltage:
        line.put("screen_mm2", cable.screen_mm2, "conductor")


def _check_description(line: Conversion, conductor: Conductor) -> None:
    """A section, metal or insulation beside a conductor's name must be that conductor's."""
    other = line.record.typed["conductor"]
    for column in ("material", "insulation"):
        if line[column] and line[column] != getattr(conductor, column):
            line.warn(column, "disagrees", other=other)
    if line["section"] and conductor.section_mm2:
        stated = read_designation(line["section"], line.hz)
        if not stated or (
            stated.unit != "LA" and not math.isclose(stated.section_mm2, conductor.section_mm2, rel_tol=0.2)
        ):
            line.warn("section", "disagrees", other=other)
