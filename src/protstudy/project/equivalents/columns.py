"""The columns that a table may have beside the model's own. Each is converted, and then dropped."""

from collections.abc import Mapping

from protstudy.project.schema import TABLES, Column, Table
from protstudy.project.units import split_unit

PICKUPS = ("pickup_a", "pickup_secondary", "pickup_multiple", "pickup_stage_multiple")
_CT = "ct_ratio:text core_ct_ratio:text"
_NAMES = {
    "sources": "x_r x0_r0 earth_x_r x0_x1 z0_z1 z1_ohm z0_ohm kv",
    "lines": "z1_ohm_km z0_ohm_km z1_ohm z0_ohm section:text material:choice insulation:choice ampacity_a",
    "conductors": "diameter_mm",
    "switches": "open:yes_no",
    "transformers": "ratio:text load_loss_kw x_r x_pct cooling:text hv_connection:id lv_connection:id "
    "neutral_r_ohm neutral_x_ohm neutral_a",
    "transformers3": "ratio:text ratings",
    "generators": "kw x_r",
    "motors": "x_r rated_a start_a code_letter:id poles:integer rpm",
    "loads": "kw kvar current_a",
    "devices": f"{_CT} ct_class:text fast_trips:integer slow_trips:integer",
    "settings": f"{_CT} {' '.join(PICKUPS[1:])}",
}
# The required columns that another one makes needless.
STAND_INS = {
    "transformers.ratio": ("hv_kv", "lv_kv"),
    "transformers.x_pct": ("uk_pct",),
    "transformers.hv_connection": ("vector_group",),
    "transformers3.ratio": ("hv_kv", "mv_kv", "lv_kv"),
    "transformers3.ratings": ("hv_mva", "mv_mva", "lv_mva"),
    "generators.kw": ("mva",),
    "loads.kw": ("kva",),
    "loads.current_a": ("kva",),
}
_MAY_BE_ZERO = (
    "transformers.neutral_r_ohm",
    "transformers.neutral_x_ohm",
    "loads.kw",
    "loads.kvar",
    "loads.current_a",
    "devices.fast_trips",
    "devices.slow_trips",
)


def _column(table: str, described: str) -> Column:
    name, _, kind = described.partition(":")
    unit = split_unit("mva" if name == "ratings" else name)[1]
    choices = name if kind == "choice" else kind if kind == "yes_no" else ""
    return Column(
        name, kind or "number", unit=unit, positive=f"{table}.{name}" not in _MAY_BE_ZERO, choices=choices
    )


EQUIVALENTS: Mapping[str, Mapping[str, Column]] = {
    table: {
        column.name: column for each in _NAMES.get(table, "").split() for column in [_column(table, each)]
    }
    for table in TABLES
}


def readable(table: Table) -> dict[str, Column]:
    return {**table.columns, **EQUIVALENTS[table.name]}
