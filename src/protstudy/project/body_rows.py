"""Tells a table's rows of data from its totals and notes, and notices those hidden or out of line."""

import math
import re
from collections.abc import Sequence

from protstudy.project.grids import Grid
from protstudy.project.headers import Header
from protstudy.project.model import Cell
from protstudy.project.notation.remarks import is_in_secondary_amperes
from protstudy.project.problems import Problems
from protstudy.project.schema import Table
from protstudy.project.spelling import fold, meaning, words
from protstudy.project.units import UNITS
from protstudy.project.values import Raw, as_text

Rows = Sequence[tuple[int, Sequence[Raw]]]
_COMMENT = re.compile(r"#+(\s+\D|\s*$)")  # `#4` and `# 4` are wire sizes
_TOTAL = re.compile(r"((gran|grand|sub|longitud|potencia|carga) ?-?)?(total(es|s)?|suma?)\b.*|[σ∑].*")
_NOTE = re.compile(
    r"(notas?|notes?|fuente|source|obs\w*)( ?[0-9]*) ?[:.].*|(\(?\*+\)?|\([0-9]\)) ?\w+ .*", re.DOTALL
)


def is_comment(row: Sequence[Raw]) -> bool:
    return isinstance(row[0], str) and row[0].startswith("#") and bool(_COMMENT.match(row[0]))


def without_totals(grid: Grid, headers: Sequence[Header], body: Rows, problems: Problems) -> Rows:
    """Less the totals, notes and banners. Each lacks something that a row of data must have."""
    required = [header.index for header in headers if header.column.required]
    worded = [header.index for header in headers if header.column.kind not in ("number", "integer")]

    def is_data(number: int, row: Sequence[Raw]) -> bool:
        if all(index < len(row) and row[index] != "" for index in required):
            return True
        texts = [fold(as_text(cell)) for cell in row if cell not in ("", "-")]
        labels = [index for index in worded if index < len(row) and row[index] not in ("", "-")]
        if len(texts) == 1 and (number in grid.banners or _NOTE.fullmatch(texts[0])):
            parts = words(texts[0])[:50]
            runs = (
                " ".join(parts[start : start + size]) for start in range(len(parts)) for size in (1, 2, 3)
            )
            if any(meaning(run, "out_of_service") for run in runs):
                problems.warn(Cell(grid.file, number, "", grid.sheet), "note_of_state", value=texts[0])
            return False
        if texts and _TOTAL.fullmatch(texts[0]) and len(labels) <= 1:
            return False
        return bool(labels) or number != body[-1][0] or not _sums(row, body[:-1])

    return [(number, row) for number, row in body if is_data(number, row)]


def _number(raw: Raw) -> float:
    try:
        return float(as_text(raw).replace(",", "."))
    except ValueError:
        return 0.0


def _sums(row: Sequence[Raw], above: Rows) -> bool:
    """Whether each of its cells is the sum of its column."""
    return all(
        math.isclose(
            _number(cell),
            sum(_number(other[index]) for _, other in above if index < len(other)),
            rel_tol=0.005,
        )
        and _number(cell)
        for index, cell in enumerate(row)
        if cell != ""
    )


def check_marks(grid: Grid, headers: Sequence[Header], body: Rows, place: Cell, problems: Problems) -> None:
    """What a workbook hides or strikes through is read all the same, and may be equipment that is gone."""
    if grid.hidden_sheet and body:
        problems.warn(Cell(grid.file, None, "", grid.sheet), "hidden_sheet")
    for header in (header for header in headers if header.index in grid.hidden_columns):
        if any(header.index < len(row) and row[header.index] != "" for _, row in body):
            problems.warn(Cell(grid.file, place.row, header.typed, grid.sheet), "hidden_column")
    for header in headers:
        shown = (grid.shown_units.get((number, header.index)) for number, _ in body if grid.shown_units)
        if unit := next((unit for unit in shown if unit and _is_other_unit(unit, header)), None):
            problems.warn(Cell(grid.file, place.row, header.typed, grid.sheet), "shown_unit", value=unit)
    for number, row in body if grid.struck or grid.hidden_rows else ():
        filled = [header for header in headers if header.index < len(row) and row[header.index] != ""]
        struck = [header for header in filled if (number, header.index) in grid.struck]
        cell = Cell(grid.file, number, "", grid.sheet)
        if len(struck) > 1 or (struck and struck[0] is filled[0]):
            problems.warn(cell, "struck_row")
        elif struck:
            problems.warn(Cell(grid.file, number, struck[0].typed, grid.sheet), "struck_cell")
        elif filled and number in grid.hidden_rows:
            problems.warn(cell, "hidden_row")


def _is_other_unit(shown: str, header: Header) -> bool:
    if header.column.name == "pickup_a" and not UNITS["a"].size(shown):
        return True
    return header.column.unit is not None and header.column.unit.size(shown) not in (None, header.size or 1.0)


def check_title_rows(grid: Grid, rows: Rows, table: Table, problems: Problems) -> None:
    """Sorting a sheet with its header can leave data above the header."""
    needed = sum(column.required for column in table.columns.values())
    for number, row in rows:
        cells = [as_text(cell) for cell in row if cell != ""]
        if len(cells) >= needed and any(re.fullmatch(r"[0-9]+([.,][0-9]+)?", cell) for cell in cells):
            problems.warn(Cell(grid.file, number, "", grid.sheet), "above_header")


def check_notes_of_unit(grid: Grid, headers: Sequence[Header], rows: Rows, problems: Problems) -> None:
    """A title, footnote or note may say once that the pickups are in secondary amperes."""
    if not any(header.column.name == "pickup_a" and "prim" not in fold(header.typed) for header in headers):
        return
    for number, row in rows:
        for text in (cell for cell in row if isinstance(cell, str) and is_in_secondary_amperes(cell)):
            problems.warn(Cell(grid.file, number, "", grid.sheet), "note_of_unit", value=text)


def check_widths(
    grid: Grid, typed: Sequence[str], headers: Sequence[Header], body: Rows, problems: Problems
) -> None:
    """Cells under no header are lost data, or the sign of a decimal comma that split a number in two."""
    nameless = [index for index, name in enumerate(typed) if not name]
    numeric = [header.index for header in headers if header.column.kind == "number"]
    uniform = len({len(row) for _, row in body}) == 1
    warned = False
    for number, row in body:
        if len(row) <= len(typed) and not nameless:
            continue
        cell = Cell(grid.file, number, "", grid.sheet)
        beyond = [value for value in row[len(typed) :] if value != ""]
        lost = beyond + [row[index] for index in nameless if index < len(row) and row[index] != ""]
        pairs = (f"{row[index]},{row[index + 1]}" for index in numeric if index + 1 < len(row))
        split = grid.separator == "," and next((p for p in pairs if re.fullmatch(r"-?\d+,\d+", p)), "")
        if split and len(row) > len(typed):
            report = problems.warn if uniform and not beyond else problems.error
            report(cell, "split_number", value=split)
        elif beyond and grid.separator:
            problems.error(cell, "extra_cells", value=as_text(beyond[0]))
        elif lost and not warned:
            number_lost = as_text(lost[0])[:1].isdigit() and not (nameless[:1] == [0] and row[0] == lost[0])
            problems.warn(cell, "no_column_number" if number_lost else "no_column", value=as_text(lost[0]))
            warned = True
