"""The tables of directions, and of the functions beyond overcurrent, for the body and for a relay's sheet."""

from collections.abc import Sequence
from dataclasses import replace

from protstudy.coordination.results import Differential, Protection, Setting
from protstudy.devices import function_named
from protstudy.devices.direction import COSINE, SINE
from protstudy.faults.decrement import at_terminals, has_decay_data
from protstudy.parameters.nameplate import ROOT3
from protstudy.report import settings
from protstudy.report.tables import Column, Table, exact, given, number, ratio, words
from protstudy.report.writer import Writer

MOST_ROWS = 200
_TIMES_S = (0.0, 0.02, 0.1, 0.3, 1.0, 3.0, 10.0)


def is_further(setting: Setting) -> bool:
    return function_named(setting.function).supplementary


def _table(writer: Writer, key: str, rows: Sequence[object], columns: list[Column], on_sheet: bool) -> Table:
    """A sheet is of one device, and has no captions."""
    if on_sheet:
        return writer.table(key, rows, columns[1:], caption="")
    return writer.table(key, rows, columns, rest=settings.SETTINGS_FILE, most=MOST_ROWS, merge=1)


def functions(writer: Writer, rows: Sequence[Setting], secondary: Column | None = None) -> Table:
    """A sheet has the pickups as `secondary` values too."""

    def pickup(row: Setting) -> str | None:
        function = function_named(row.function)
        value = getattr(row, function.pickup_column)
        return value and f"{exact(writer.language, value)}\u00a0{function.measures.unit}"

    function, curve, _, *timing = settings.value_columns(writer)
    columns = [
        words("device"),
        function,
        curve,
        number("pickup", pickup),
        *filter(None, [secondary]),
        *timing,
        settings.origin_column(writer),
    ]
    return _table(
        writer, "further_functions", [row for row in rows if is_further(row)], columns, bool(secondary)
    )


def directions(writer: Writer, rows: Sequence[Setting], on_sheet: bool = False) -> Table:
    """The stages of a device that look alike share a row."""
    alike: dict[tuple[str, str, float | None, str], list[str]] = {}
    for row in (row for row in rows if row.direction):
        key = row.device, row.direction or "", row.angle_deg, row.polarisation or "phase"
        alike.setdefault(key, []).append(settings.function_of(writer, row))
    sector_deg = writer.options.criteria.sector_deg
    found = [
        {
            **{"device": device, "function": ", ".join(names), "rca_deg": angle_deg},
            "direction": _direction(writer, device, direction),
            "sector_deg": None
            if polarisation in (SINE, COSINE)
            else f"±{writer.language.number(sector_deg)}",
            "polarisation": writer.text(f"further.polarised.{polarisation}"),
        }
        for (device, direction, angle_deg, polarisation), names in alike.items()
    ]
    columns = [
        words("device"),
        words("function"),
        words("direction"),
        given("rca_deg"),
        number("sector_deg"),
        words("polarisation"),
    ]
    return _table(writer, "directions", found, columns, on_sheet)


def _direction(writer: Writer, device: str, direction: str) -> str:
    assert writer.study.protection
    location = writer.study.protection.locations[device]
    return writer.text(f"further.toward.{direction}", element=location.element, bus=location.bus)


def differentials(
    writer: Writer, protection: Protection, units: Sequence[Differential], on_sheet: bool = False
) -> list[Table]:
    """Their characteristics, and how each side is matched."""
    shape = [words("transformer"), given("pickup_pu", "stage.pickup_a")]
    shape += [
        given(name, f"stage.{name}") for name in ("slope_pct", "knee_pu", "second_slope_pct", "high_set_pu")
    ]
    sides = [
        {
            **{
                "transformer": unit.transformer,
                "device": side.device,
                "rated_a": side.rated_a,
                "clock": side.clock,
            },
            "ct_a": ratio(writer.language, location.ct_primary_a, location.ct_secondary_a),
            "factor": location.ct_primary_a and side.matching_factor(location.ct_primary_a),
        }
        for unit in units
        for side in unit.stage.sides
        if (location := protection.locations[side.device])
    ]
    matching = [words("transformer"), words("device"), words("ct_a"), number("rated_a", spec=".1f")]
    matching += [number("factor", spec=".3f"), given("clock")]
    caption = "" if on_sheet else None
    return [
        writer.table("differentials", units, shape, caption=caption),
        writer.table("matching", sides, matching, merge=1, caption=caption),
    ]


def decrements(writer: Writer) -> Table:
    rows = [
        {
            "id": generator.id,
            "before": writer.text("further.loaded" if loaded else "further.idle"),
            **{
                str(time_s): float(at_terminals(generator, loaded).at(time_s))
                * 1000
                * generator.mva
                / (ROOT3 * generator.kv)
                for time_s in _TIMES_S
            },
        }
        for generator in filter(has_decay_data, writer.project.generators)
        for loaded in (False, True)
    ]
    times = [
        replace(number("current_a", str(time_s), ".0f"), title=f"{exact(writer.language, time_s)}\u00a0s")
        for time_s in _TIMES_S
    ]
    return writer.table("decrements", rows, [words("id"), words("before_fault", "before"), *times], merge=1)
