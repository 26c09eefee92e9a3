"""Says what a table holds that is not read, and doubts it where that could change the study."""

import re
from collections.abc import Sequence

from protstudy.project.columns import Columns
from protstudy.project.equivalents.columns import readable
from protstudy.project.header_grammar import ideas_in
from protstudy.project.headers import without_brackets
from protstudy.project.heading import Heading
from protstudy.project.notation.cables import read_designation
from protstudy.project.notation.curves import read_curve
from protstudy.project.notation.functions import find_function
from protstudy.project.notation.remarks import limits_earth_faults
from protstudy.project.problems import Problems
from protstudy.project.records import Record
from protstudy.project.schema import Table
from protstudy.project.spelling import fold, key, meaning, words
from protstudy.project.units import CYCLES, UNITS

# The quantities whose default changes the results. Each is one of several columns, parted by a slash.
_DEFAULTS = {
    "sources": "sc1_mva/sc1_ka/x0_ohm sc3_min_mva/sc3_min_ka/x1_ohm r_x/r1_ohm",
    "lines": "r1_ohm_km/r1_ohm/geometry x1_ohm_km/x1_ohm/geometry "
    "r0_ohm_km/r0_ohm/geometry x0_ohm_km/x0_ohm/geometry",
    "conductors": "section_mm2 r_ohm_km ampacity_a",
    "transformers": "ur_pct uk0_pct",
    "transformers3": "ur_hv_mv_pct ur_hv_lv_pct ur_mv_lv_pct uk0_hv_mv_pct",
    "earthing": "r0_ohm/neutral_r_ohm x0_ohm/neutral_x_ohm",
    "generators": "x2_pct x0_pct r_pct x_transient_pct x_synchronous_pct",
    "inverters": "k",
    "motors": "r_x count start_s stall_hot_s",
    "loads": "pf",
    "distribution_transformers": "uk_pct fuse_model",
    "devices": "ct_primary_a/rating_a/model ct_alf/rating_a/model breaker_ka",
    "settings": "pickup_a/pickup_pu/pickup_hz dial/delay_s",
    "let_through": "prearcing_i2t total_i2t least_breaking_a",
    "relay_models": "step",
    "enclosures": "gap_mm distance_mm height_mm width_mm depth_mm",
}
_QUANTITIES = {
    "resistance",
    "reactance",
    "impedance",
    "current",
    "power",
    "capacitance",
    "pickup",
    "parallel",
}
_QUANTITIES |= {
    "earthing",
    "resistor",
    "x_over_r",
    "fault_current",
    "fault_power",
    "conductors",
    "tap",
    "delay",
}
_NEVER_HARMLESS = {"resistance", "reactance", "impedance", "pickup", "length", "fault_current"}
_QUANTITIES |= {"count", "factor"}
_EARTHED = ("sources", "transformers", "transformers3", "generators")
# The columns of words whose default changes the results.
_CHOICES = {
    "lines": "kind",
    "conductors": "material insulation",
    "generators": "excitation",
    "motors": "starter",
    "settings": "direction",
}
_RELAY_UNITS = {*CYCLES, "ms", "xin", "xir", "xct", "pu", "asec", "seca", "asecundarios"}
_NUMERIC = re.compile(r"[-+~≈<>#]? ?[.,]?[0-9]")
_NO_TRIP = re.compile(r"\b(alarm|senal|aviso|signal|warning|indica)")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[-/][0-9]{1,2}[-/][0-9]{4}")
_SAMPLED_CELLS = 200


def report_unread(heading: Heading, columns: Columns, records: Sequence[Record], problems: Problems) -> None:
    """`records` have been converted to the model's columns."""
    table, read = heading.table, {header.column.name for header in columns.headers}
    defaults = _defaults(table, records)
    for index in (index for index, why in columns.unread.items() if why == "unknown"):
        cell, texts = heading.cell(index), heading.texts(index)
        fix = heading.suggestion(index, read, problems)
        ideas = ideas_in(cell.column, table.name)
        if state := _out_of_service(cell.column, texts, ideas, table):
            problems.warn(cell, "unread_state", value=state)
        elif table.name in _EARTHED and _is_on_earthing(texts, ideas):
            problems.warn(cell, "unread_earthing")
        elif table.name == "settings" and find_function(cell.column) and texts:
            problems.warn(cell, "unread_quantity", fix)
        elif unit := _unit_in(texts, table):
            problems.warn(cell, "unread_unit", value=unit)
        elif name := _choice_in(texts, table, records):
            problems.warn(cell, "unread_choice", name=name)
        elif _is_harmless(ideas, defaults) or not _holds_data(texts, ideas, table):
            problems.warn(cell, "unknown_column", fix)
        elif defaults:
            problems.warn(cell, "unread_numbers", fix, names=defaults[:4])
        elif table.name == "settings" or (_names_a_quantity(cell.column, ideas) and table.name != "buses"):
            problems.warn(cell, "unread_quantity", fix)
        else:
            problems.warn(cell, "unknown_column", fix)


def _is_harmless(ideas: set[str], defaults: Sequence[str]) -> bool:
    """A breaker's Ics is of no use beside its Icu, but it matters where there is none."""
    spare = "harmless" in ideas or ("secondary_rating" in ideas and "breaker_ka" not in defaults)
    return spare and not ideas & _NEVER_HARMLESS


def _is_on_earthing(texts: Sequence[str], ideas: set[str]) -> bool:
    named = ideas & {"neutral", "earthing", "earth", "resistor"}
    return bool(named and texts) or any(map(limits_earth_faults, texts[:_SAMPLED_CELLS]))


def _unit_in(texts: Sequence[str], table: Table) -> str | None:
    """The first of a column of units, which may not be those that the other columns were read in."""
    units = [column.unit for column in table.columns.values() if column.unit]
    for text in texts[:_SAMPLED_CELLS]:
        if len(text) > 1 and key(text) in _RELAY_UNITS and table.name in ("settings", "devices"):
            return text
    sample = list(dict.fromkeys(texts[:_SAMPLED_CELLS]))
    all_units = all(any(unit.size(text) for unit in units) for text in sample)
    return next((text for text in sample if len(text) > 1 or text == "m"), None) if all_units else None


def _choice_in(texts: Sequence[str], table: Table, records: Sequence[Record]) -> str | None:
    """The column whose values these are, if it bears on the results and some row lacks it."""
    for name in _CHOICES.get(table.name, "").split():
        group = readable(table)[name].choices
        lacking = any(name not in record.typed for record in records)
        sample = texts[:_SAMPLED_CELLS]
        if lacking and sample and 2 * sum(bool(meaning(text, group)) for text in sample) > len(sample):
            return name
    return None


def _defaults(table: Table, records: Sequence[Record]) -> tuple[str, ...]:
    quantities = [each.split("/") for each in _DEFAULTS.get(table.name, "").split()]
    filled = [record.typed for record in records if record.values.get("curve") != "OFF"]
    return tuple(names[0] for names in quantities if any(own.keys().isdisjoint(names) for own in filled))


def _holds_data(texts: Sequence[str], ideas: set[str], table: Table) -> bool:
    """Numbers other than those of the rows, or names of curves or conductors."""
    if (len(texts) > 2 or "code" in ideas) and texts == [str(number) for number in range(1, len(texts) + 1)]:
        return False
    sample = [text[:200] for text in texts[:_SAMPLED_CELLS]]
    data = sum(
        bool(
            (_NUMERIC.match(text) and not _DATE.match(text))
            or (
                table.name == "settings"
                and len(text) > 1
                and (read_curve(text) or key(text) in ("on", "off"))
            )
            or (table.name == "lines" and read_designation(text, 50.0))
        )
        for text in sample
    )
    return data > 0 and 4 * data >= len(sample)


def _names_a_quantity(typed: str, ideas: set[str]) -> bool:
    electrical = (UNITS[name] for name in ("ohm", "ohm_km", "uf_km", "a", "mva", "kw", "s", "mm2", "pct"))
    bracketed = typed.removeprefix(without_brackets(typed))
    return bool(ideas & _QUANTITIES) or any(unit.size(bracketed) for unit in electrical)


def _out_of_service(typed: str, texts: Sequence[str], ideas: set[str], table: Table) -> str | None:
    """A cell that may mean that its row is no part of the network as it is run."""
    if table.name not in _DEFAULTS and table.name != "switches":
        return None
    of_service = "state" in ideas or any(meaning(word, "in_service") for word in words(typed))
    of_action = table.name == "settings" and "action" in ideas
    for text in dict.fromkeys(texts):
        is_open = key(text) in ("na", "no") and (of_service or table.name == "switches")
        is_open |= table.name == "switches" and "normal" in ideas and meaning(text, "state") == "no"
        if of_action and (meaning(text, "yes_no") == "no" or _NO_TRIP.search(fold(text))):
            return text
        if meaning(text, "out_of_service") or is_open or (of_service and _is_no_service(text)):
            return text
    return None


def _is_no_service(text: str) -> bool:
    return not (
        meaning(text, "in_service") or meaning(text, "yes_no") == "yes" or meaning(text, "state") == "yes"
    )
