"""The warnings under which the study may rest on a wrong value. Each is also a check that was not made."""

from collections.abc import Iterator
from typing import NamedTuple

from protstudy.project.model import Enclosure, GivenSetting, ImportCheck, Problem, Project
from protstudy.project.schema import TABLES

_OF_IMPORT = ("import_differs", "not_compared")  # they bear on the whole study, so they come first
DOUBTS = frozenset(
    {
        # not read
        *(
            "left_blank",
            "set_aside",
            "table_set_aside",
            "unread_numbers",
            "unread_quantity",
            "unread_state",
            "unread_table",
        ),
        *("above_header", "no_column_number", "split_number", "same_quantity", "earth_ratio_unused"),
        *("unread_earthing", "heading_unread", "shown_unit", "dial_on_definite_time"),
        *("unread_unit", "unread_choice", "note_unused", "note_of_unit"),
        # perhaps no longer there
        *("struck_row", "struck_cell", "hidden_row", "hidden_column", "hidden_sheet", "note_of_state"),
        # two meanings
        *(
            "open_or_not_applicable",
            "count_or_numbering",
            "ratio_or_resistance",
            "turns_ratio",
            "ratio_to_one",
            "sequence_words",
        ),
        *("curve_family", "neutral_stage", "multiple_of_what", "secondary_pickup", "delay_or_dial"),
        *("dash_for_pickup", "bare_wire", "size_without_unit", "conductors_per_phase", "ampacity_of_all"),
        *("group_completed", "ratings_order", "read_as_decimal", "assumed_power_factor"),
        *("which_function", "open_or_no", "capacitor_or_sign", "dash_for_level", "time_without_unit"),
        # at odds with the rest
        *("disagrees", "other_voltage", "zero_length", "bypassed", "under_low_set"),
        *("star_without_zero", "star_zero_low", "load_phases", "bank_phases", "unusual_rating"),
        *("enclosure.far", "enclosure.short_exposure"),
        *_OF_IMPORT,
    }
)
_SLIPS_OF_UNIT = ("input.per_unit_for_percent", "input.slip_of_thousand")


class Doubt(NamedTuple):
    """`names` are its table, row and column where it has them, and then its kind. A row goes by its id."""

    problem: Problem
    names: tuple[str, ...]
    row: str


def _kind(warning: Problem) -> str:
    return warning.message.code.removeprefix("input.").removesuffix(".says")


def is_doubt(warning: Problem, project: Project) -> bool:
    kind = warning.message.values.get("of", _kind(warning))
    if kind == "warm_resistance":  # IEC 60909 starts from 20 °C
        return project.options.method == "iec60909"
    return kind in DOUBTS or bool(warning.fix and warning.fix.code in _SLIPS_OF_UNIT)


def doubts(project: Project) -> Iterator[Doubt]:
    found = [warning for warning in project.warnings if is_doubt(warning, project)]
    found.sort(key=lambda warning: _kind(warning) not in _OF_IMPORT)
    tables = {(each.cell.file, each.cell.sheet): each.table for each in project.headers}
    rows: dict[tuple[str, str, int | None], list[str]] = {}
    for row in (row for table in TABLES for row in getattr(project, table)) if found else ():
        name = f"{row.device} {row.function}" if isinstance(row, GivenSetting) else getattr(row, "id", "")
        name = row.label if isinstance(row, ImportCheck) else row.bus if isinstance(row, Enclosure) else name
        rows.setdefault((row.source.file, row.source.sheet, row.source.row), []).append(name)
    heads = {(each.cell.file, each.cell.sheet, each.cell.row) for each in project.headers}
    for warning in found:
        cell = warning.cell
        place = cell.file, cell.sheet, cell.row
        held = rows.get(place, [""])
        table = tables.get(place[:2], cell.sheet or cell.file)
        name = held[0].rpartition(" ")[0] if table == "settings" and len(held) > 1 else held[0]
        number = "" if name or place in heads else str(cell.row or "")
        rest = warning.message.values
        kind = f"{rest['of']}-{rest['number']}-more" if "of" in rest else _kind(warning)
        yield Doubt(
            warning,
            (table, name or number, cell.column, kind.replace("_", "-")),
            name.partition(" ")[0] if table == "settings" else name,
        )
