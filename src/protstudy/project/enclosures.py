"""The typical equipment of IEEE 1584-2018, and the enclosure that each bus has once its blanks are filled."""

from dataclasses import dataclass
from typing import NamedTuple

from protstudy.project.model import Bus, Enclosure

OPEN_AIR = ("VOA", "HOA")
SIDES = ("height_mm", "width_mm", "depth_mm")
LOW_VOLTAGE_KV, FIVE_KV_CLASS = 1.0, 5.0


class TypicalEquipment(NamedTuple):
    """A class of equipment, for buses above `above_kv` and up to `up_to_kv`."""

    above_kv: float
    up_to_kv: float
    gap_mm: float
    distance_mm: float
    height_mm: float
    width_mm: float
    depth_mm: float


_SHALLOW_MM, _DEEP_MM = 203.2, 254.0  # the model asks only which side of 8 inches a small box's depth lies
TYPICAL = {
    "15kv-switchgear": TypicalEquipment(LOW_VOLTAGE_KV, 15.0, 152, 914.4, 1143, 762, 762),
    "15kv-mcc": TypicalEquipment(LOW_VOLTAGE_KV, 15.0, 152, 914.4, 914.4, 914.4, 914.4),
    "5kv-switchgear": TypicalEquipment(LOW_VOLTAGE_KV, FIVE_KV_CLASS, 104, 914.4, 914.4, 914.4, 914.4),
    "5kv-mcc": TypicalEquipment(LOW_VOLTAGE_KV, FIVE_KV_CLASS, 104, 914.4, 660.4, 660.4, 660.4),
    "lv-switchgear": TypicalEquipment(0, LOW_VOLTAGE_KV, 32, 609.6, 508, 508, 508),
    "lv-mcc": TypicalEquipment(0, LOW_VOLTAGE_KV, 25, 457.2, 355.6, 304.8, _DEEP_MM),
    "shallow-mcc": TypicalEquipment(0, LOW_VOLTAGE_KV, 25, 457.2, 355.6, 304.8, _SHALLOW_MM),
    "panelboard": TypicalEquipment(0, LOW_VOLTAGE_KV, 25, 457.2, 355.6, 304.8, _DEEP_MM),
    "shallow-panelboard": TypicalEquipment(0, LOW_VOLTAGE_KV, 25, 457.2, 355.6, 304.8, _SHALLOW_MM),
    "junction-box": TypicalEquipment(0, LOW_VOLTAGE_KV, 13, 457.2, 355.6, 304.8, _DEEP_MM),
}


@dataclass(frozen=True, kw_only=True)
class Compartment:
    """Where an arc at a bus would burn. `equipment_class` is empty if no typical figure was needed.

    `assumed` has `equipment` if figures come from a class that the project does not name, `electrodes` if
    it does not give those, and `estimate` if it marks the row so.
    """

    equipment_class: str
    electrodes: str
    gap_mm: float
    distance_mm: float
    height_mm: float
    width_mm: float
    depth_mm: float
    main_isolated: bool = False
    assumed: tuple[str, ...] = ()

    @property
    def enclosed(self) -> bool:
        return self.electrodes not in OPEN_AIR


def class_at(named: str | None, kv: float) -> str:
    """The class that `switchgear` or `mcc` is at a voltage.

    With none named, a low-voltage bus takes the class whose worker stands nearest.
    """
    family = named or ("mcc" if kv <= LOW_VOLTAGE_KV else "switchgear")
    level = "lv" if kv <= LOW_VOLTAGE_KV else "5kv" if kv <= FIVE_KV_CLASS else "15kv"
    return family if family in TYPICAL else f"{level}-{family}"


def compartment(bus: Bus, row: Enclosure | None) -> Compartment:
    """Above 15 kV only the working distance counts."""
    row = row or Enclosure(bus=bus.id)
    name, electrodes = class_at(row.class_, bus.kv), row.electrodes or "VCB"
    typical = TYPICAL[name]
    modelled = bus.kv <= typical.up_to_kv
    needed = ("distance_mm", *("gap_mm",) * modelled, *SIDES * (modelled and electrodes not in OPEN_AIR))
    borrows = any(getattr(row, column) is None for column in needed)
    assumed = {
        "equipment": borrows and not (row.class_ and modelled),
        "electrodes": modelled and not row.electrodes,
        "estimate": row.assumed,
    }
    return Compartment(
        equipment_class=name if modelled and (borrows or row.class_) else "",
        electrodes=electrodes,
        main_isolated=row.main_isolated,
        assumed=tuple(what for what, holds in assumed.items() if holds),
        **{
            column: float(getattr(row, column) or getattr(typical, column))
            for column in ("gap_mm", "distance_mm", *SIDES)
        },
    )
