"""Converts every record to the model's columns, and sees that each then has what it requires."""

from collections.abc import Iterator, Mapping, Sequence

from protstudy.project.equivalents.columns import STAND_INS
from protstudy.project.equivalents.conductors import Conductors
from protstudy.project.equivalents.conversion import Conversion
from protstudy.project.equivalents.network import CONVERSIONS
from protstudy.project.equivalents.protection import convert_device, convert_settings
from protstudy.project.model import Conductor
from protstudy.project.problems import Problems
from protstudy.project.records import Record
from protstudy.project.references import Names, Records
from protstudy.project.schema import ELEMENTS, TABLES, Table


def convert(records: Records, names: Mapping[str, Names], hz: float, problems: Problems) -> list[Conductor]:
    """Gives the conductors that were built from their designations."""
    buses = (record.values for record in records.get("buses") or ())
    bus_kv = {bus["id"]: bus["kv"] for bus in buses if "id" in bus and "kv" in bus}

    def rows(table: str) -> Iterator[Conversion]:
        return (
            Conversion(record, TABLES[table], bus_kv, hz, problems) for record in records.get(table) or ()
        )

    for table, conversion in {**CONVERSIONS, "devices": convert_device}.items():
        for row in rows(table):
            if not row.record.values.keys() <= row.table.columns.keys():
                conversion(row)
    elements = (row for table in ELEMENTS if records.get("settings") for row in rows(table))
    with_neutral = {row["id"] for row in elements if _has_neutral_impedance(row)}
    convert_settings(list(rows("settings")), {row["id"]: row for row in rows("devices")}, with_neutral)
    _finish(TABLES["conductors"], records.get("conductors") or (), problems)
    own = {row["id"]: Conductor(**row.record.values) for row in rows("conductors") if row["id"]}
    conductors = Conductors(names["conductors"], own)
    for row in rows("lines"):
        conductors.resolve(row)
    for table, held in records.items():
        _finish(TABLES[table], held or (), problems)
    return list(conductors.built.values())


def _has_neutral_impedance(row: Conversion) -> bool:
    return any(row[name] for name in row.record.values if "neutral_" in name and name.endswith("_ohm"))


def _finish(table: Table, records: Sequence[Record], problems: Problems) -> None:
    required = [name for name, column in table.columns.items() if column.required]
    for record in records:
        others = record.typed.keys() - table.columns.keys()
        tried = {
            name for other in others for name in STAND_INS.get(f"{table.name}.{other}", ()) if problems.errors
        }
        for name in others:
            del record.typed[name]
            record.values.pop(name, None)
        for name in (name for name in required if name not in record.typed and name not in tried):
            problems.error(record.cell(name), "blank")
