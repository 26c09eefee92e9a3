"""The built-in conductors. Resistances are at 20 °C; each row's origin is worded at `input.catalogue`."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from protstudy.findings import Message, say
from protstudy.project.model import Conductor
from protstudy.project.notation.cables import Designation
from protstudy.project.schema import TABLES

_OHM_MM2_KM = {"cu": 17.241, "al": 28.264, "acsr": 28.264, "aaac": 32.84}  # IEC 60028, 60889 and 60104
_STRANDING = 1.03


@cache
def _rows() -> dict[str, dict[str, str]]:
    lines = Path(__file__).with_name("conductors.csv").read_text(encoding="utf-8").splitlines()
    return {row["id"]: row for row in csv.DictReader(lines)}


@cache
def conductors() -> Mapping[str, Conductor]:
    """The catalogue by id. Its rows have no `source`, since no file of the project holds them."""
    return {name: Conductor(**_values(row)) for name, row in _rows().items()}


def _values(row: Mapping[str, str]) -> dict[str, Any]:
    columns = TABLES["conductors"].columns
    given = {name: text for name, text in row.items() if text and name in columns}
    return {name: float(text) if columns[name].kind == "number" else text for name, text in given.items()}


def catalogue_origin(conductor: Conductor) -> Message | None:
    """Where a built-in conductor's figures come from. None for one of the project's own."""
    row = _rows().get(conductor.id, {"origin": "built"})
    return None if conductor.source.file else say(f"input.catalogue.{row['origin']}")


def described(cable: Designation, low_voltage: bool, overhead: bool) -> Conductor | None:
    """The catalogue's conductor of this designation, or else one built from it, with no ampacity."""
    if cable.unit == "LA":
        return conductors().get(f"LA-{cable.size}")
    insulation = cable.insulation or ("bare" if overhead and not low_voltage else "")
    metal = {"cu": "Cu", "al": "Al"}.get(cable.material, cable.material.upper())
    if cable.unit != "mm²":
        listed = f"{metal}-{cable.size}" if insulation == "bare" else ""
    elif low_voltage or cable.cores == 1:
        listed = f"{'LV-' * low_voltage}{insulation.upper()}-{cable.size}-{metal}"
    else:
        listed = ""
    if listed in conductors():
        return conductors()[listed]
    section_mm2 = float(f"{cable.section_mm2:.4g}")
    covering = "" if insulation == "bare" else insulation.upper()
    name = " ".join(filter(None, (cable.size, cable.unit, metal, covering)))
    return Conductor(
        id=name + " HD" * (insulation == "bare" and cable.material in ("cu", "al", "")),
        material=cable.material or None,
        insulation=insulation or None,
        section_mm2=section_mm2,
        r_ohm_km=_resistance_ohm_km(cable.material, section_mm2),
    )


def _resistance_ohm_km(material: str, section_mm2: float) -> float | None:
    """That of the catalogue's cable of this section, after IEC 60228, or else from the resistivity."""
    for row in conductors().values():
        if (row.material, row.section_mm2) == (material, section_mm2) and row.insulation != "bare":
            return row.r_ohm_km
    return float(f"{_STRANDING * _OHM_MM2_KM[material] / section_mm2:.4g}") if material else None
