"""Parameters: the bases, and each element's sequence impedances in ohms and per unit."""

from typing import Any

from protstudy.parameters import Parameter
from protstudy.report.tables import FIGURES, Column, Table, given, number, words
from protstudy.report.writer import Content, Writer

PARAMETERS_FILE = "results/parameters.csv"
MOST_LINES = 45
MOST_PLANT = 150


def write(writer: Writer) -> Content:
    parameters = writer.study.fault_study.parameters
    bases = [
        given("base_kv", "kv"),
        given("base_mva", "mva"),
        number("base_ohm", "ohm", FIGURES),
        number("base_ka", "ka", FIGURES),
    ]
    plant = [row for row in parameters.elements if row.kind not in ("line", "load")]
    lines = [row for row in parameters.elements if row.kind == "line" and row.case == "max"]
    in_faults = writer.options.loads_in_faults and writer.options.method != "iec60909"
    plant += [row for row in parameters.elements if row.kind == "load" and in_faults]
    return {
        "base_mva": writer.options.base_mva,
        "iec": writer.options.method == "iec60909",
        "bases": writer.table("bases", parameters.bases, bases),
        "tables": [
            _impedances(writer, "plant_ohm", plant, ("ohm",)),
            _impedances(writer, "plant_pu", plant, ("pu",)),
            _impedances(writer, "line_impedances", lines, ("ohm", "pu")),
        ],
    }


def _impedances(writer: Writer, key: str, rows: list[Parameter], units: tuple[str, ...]) -> Table:
    def name(row: Parameter) -> str:
        return f"{row.element} ({writer.text(f'value.{row.part}')})" if row.part else row.element

    columns = [words("element", name)]
    if len(units) == 1:
        columns.append(words("kind", lambda row: writer.text(f"element.{row.kind}")))
    if any(row.case != "max" for row in rows):
        columns.append(words("case", lambda row: _case(writer, row, rows)))
    columns.append(given("base_kv", "kv"))
    sequences = "120" if any(row.z2_ohm != row.z1_ohm for row in rows) else "10"
    for unit in units:
        for sequence in sequences:
            group = f"sequence_{sequence}" if len(units) == 1 else f"in_{unit}s"
            columns += [_part(sequence, unit, part, group) for part in ("real", "imag")]
    if "ohm" in units:
        columns.append(number("b0_us", lambda row: row.b0_us or None))
    most = MOST_PLANT if len(units) == 1 else MOST_LINES
    return writer.table(
        key, rows, columns, rest=PARAMETERS_FILE, most=most, merge=2 if len(units) == 1 else 1
    )


def _case(writer: Writer, row: Parameter, rows: list[Parameter]) -> str:
    differs = any(other.case != row.case and other.element == row.element for other in rows)
    return writer.text(f"case.{row.case if differs or row.kind == 'motor' else 'both'}")


def _part(sequence: str, unit: str, part: str, group: str) -> Column:
    def value(row: Parameter) -> Any:
        impedance = getattr(row, f"z{sequence}_{unit}")
        return float("inf") if impedance is None else getattr(impedance, part)

    return number(f"{'r' if part == 'real' else 'x'}{sequence}_{unit}", value, FIGURES, group)
