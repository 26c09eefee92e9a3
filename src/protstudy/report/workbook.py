"""The workbook: a sheet that identifies the study, and one for each table of results or of input."""

import io
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd
from xlsxwriter import Workbook

from protstudy.audit import Trail
from protstudy.language import Language
from protstudy.project import Project
from protstudy.project.model import Row
from protstudy.project.schema import TABLES
from protstudy.report.headings import column_title, split_unit, without_subscripts
from protstudy.report.issue import issued, language_of
from protstudy.study import Study
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS

WORKBOOK = "results.xlsx"
SHEET_ROWS = 1_048_575
"""Excel's limit, less the headings. A longer table goes on in further sheets."""

_COLOURS = {PASS: ("#D9EAD9", "#1E5B2E"), FAIL: ("#F6D5D2", "#9C1C14"), NOT_CHECKED: ("#FBEFCB", "#7A5A00")}
_HEADING = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A56", "text_wrap": True, "valign": "top"}
_DECIMALS = {
    "kA": "0.000",
    "A": "0.0",
    "s": "0.000",
    "Ω": "0.0000",
    "pu": "0.00000",
    "MVA": "0.0",
    "°": "0.0",
}
# The columns that hold the product's own codes, and where their words are.
_WORDING = {
    "verdict": ("verdict",),
    "backup_verdict": ("verdict",),
    "check": ("check.name",),
    "fault": ("fault_kind",),
    "case": ("case",),
    "kind": ("kind", "report.element", "workbook.value", "report.value"),
    **dict.fromkeys(("material", "insulation", "connection", "starter", "restraint"), ("report.value",)),
    **dict.fromkeys(("direction", "excitation"), ("report.further",)),
    "role": ("equipment.role",),
    "origin": ("workbook.value",),
    "must_be": ("workbook.value",),
    "sequence": ("workbook.value",),
    "part": ("report.value",),
    "between": ("report",),
    "cleared": ("report",),
    **dict.fromkeys(("status", "method", "current", "outcome", "mode", "outside"), ("workbook.value",)),
    **dict.fromkeys(("cut", "assumed_enclosure"), ("report",)),
    "construction": ("report.value",),
}
_Sheet = tuple[str, str, pd.DataFrame]  # its name, the file that has the same table, and that table


def workbook(study: Study, trail: Trail, language: str) -> bytes:
    """The workbook, with headings in this language. Numbers are unrounded, and text is never a formula."""
    words = language_of(study.project, language)
    tables = [*_results(study, words), *_inputs(study.project, words)]
    stream = io.BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        title = words.pick(study.project.options.title)
        book.set_properties({"title": title, "created": issued(study.project).replace(tzinfo=None)})
        front = book.add_worksheet(_sheet_name(book, words("workbook.front")))
        verdicts = {
            verdict: book.add_format({"bg_color": fill, "font_color": ink, "bold": True, "align": "left"})
            for verdict, (fill, ink) in _COLOURS.items()
        }
        numbers = {form: book.add_format({"num_format": form}) for form in ("General", *_DECIMALS.values())}
        contents = []
        for title, file, table in tables:
            for start in range(0, len(table), SHEET_ROWS):
                sheet = book.add_worksheet(_sheet_name(book, title))
                _write_table(book, sheet, table.iloc[start : start + SHEET_ROWS], words, verdicts, numbers)
                contents.append((sheet.name, file))
        _write_front(book, front, _facts(study, trail, words), contents, words, verdicts)
    return stream.getvalue()


def _results(study: Study, words: Language) -> Iterator[_Sheet]:
    """With sentences where the CSV files have the codes of reasons, and pickups in secondary amperes too."""
    tables = study.tables()
    reasons = [words(check.reason) if check.reason else "" for check in study.findings]
    tables["checks"] = tables["checks"].assign(reason=reasons)
    if protection := study.protection:
        rows, table = protection.settings, tables["settings"]
        cts = [protection.locations[row.device].ct_of(row.function) for row in rows]
        table["governed_by"] = [" ".join(map(words, row.reasons)) for row in rows]
        ratios = [ct and f"{words.number(ct.primary_a)}/{words.number(ct.secondary_a)}" for ct in cts]
        shares = table["pickup_a"] / [ct.primary_a if ct else math.nan for ct in cts]
        secondary = shares * [ct.secondary_a if ct else math.nan for ct in cts]
        for name, values in (("times_in", shares), ("secondary_a", secondary), ("ct_a", pd.Series(ratios))):
            table.insert(list(table.columns).index("pickup_a") + 1, name, values)
    for name, table in tables.items():
        yield words.texts.get(f"workbook.sheet.{name}", name), f"results/{name}.csv", table


def _inputs(project: Project, words: Language) -> Iterator[_Sheet]:
    """As they were read: the columns that the project fills in, in the units of their headings."""
    for name, schema in TABLES.items():
        rows = getattr(project, name)
        filled = (column for column in schema.columns if any(row.given(column) for row in rows))
        table = pd.DataFrame({column: [_given(row, column) for row in rows] for column in filled})
        if len(table):
            title = words("workbook.input", table=words(f"workbook.table.{name}"))
            yield title, f"inputs/{next(row.source.file for row in rows if row.source.file)}", table


def _given(row: Row, column: str) -> object:
    value = getattr(row, column) if row.given(column) else None
    return "-".join(map(str, value)) if isinstance(value, tuple) else value


def _sheet_name(book: Any, wanted: str) -> str:
    """A name that Excel takes and that no other sheet has."""
    stem = re.sub(r"[\[\]:*?/\\]", " ", wanted).strip("' ")[:27].strip("' ") or "-"
    taken = {sheet.name.lower() for sheet in book.worksheets()}
    names = (stem if copy == 1 else f"{stem} {copy}" for copy in range(1, len(taken) + 2))
    return next(name for name in names if name.lower() not in taken)


def _facts(study: Study, trail: Trail, words: Language) -> dict[str, str | int]:
    options = study.project.options
    counts = Counter(check.verdict for check in study.findings)
    facts: dict[str, str | int] = {
        words("workbook.title"): words.pick(options.title),
        words("report.cover.client"): words.pick(options.client),
        words("report.cover.revision"): options.revision,
        words("report.cover.date"): words.date(options.date) if options.date else "",
        words("report.cover.fingerprint"): trail.fingerprint,
        **{words(f"workbook.count.{verdict}"): counts[verdict] for verdict in _COLOURS if counts},
    }
    return {label: value for label, value in facts.items() if value != ""}


def _write_front(
    book: Any,
    sheet: Any,
    facts: Mapping[str, str | int],
    contents: Iterable[tuple[str, str]],
    words: Language,
    verdicts: Mapping[str, Any],
) -> None:
    counted = {words(f"workbook.count.{verdict}"): style for verdict, style in verdicts.items()}
    bold, left, heading = map(book.add_format, ({"bold": True}, {"align": "left"}, _HEADING))
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 34)
    sheet.set_column(1, 1, 80)
    for row, (label, value) in enumerate(facts.items()):
        sheet.write_string(row, 0, label, bold)
        if isinstance(value, str):
            _write_text(sheet, row, 1, value, left)
        else:
            sheet.write_number(row, 1, value, counted[label])
    for column, key in enumerate(("workbook.sheet_heading", "workbook.file_heading")):
        sheet.write_string(len(facts) + 1, column, words(key), heading)
    for row, (name, file) in enumerate(contents, len(facts) + 2):
        sheet.write_url(row, 0, "internal:'{}'!A1".format(name.replace("'", "''")), string=name)
        sheet.write_string(row, 1, file)


def _write_table(
    book: Any,
    sheet: Any,
    table: pd.DataFrame,
    words: Language,
    verdicts: Mapping[str, Any],
    numbers: Mapping[str, Any],
) -> None:
    heading = book.add_format(_HEADING)
    colours = {words(f"verdict.{verdict}"): style for verdict, style in verdicts.items()}
    sheet.set_row(0, 32)
    for index, name in enumerate(table.columns):
        values, unit = _values(table[name], words), split_unit(name)[1]
        title = without_subscripts(column_title(words, name)) + (f" ({unit})" if unit else "")
        longest = max((len(value) for value in values[:500] if isinstance(value, str)), default=0)
        form = numbers[_DECIMALS.get(unit, "General")]
        sheet.set_column(index, index, min(48, max(11, longest + 2, len(title) // 2 + 6)), form)
        sheet.write_string(0, index, title, heading)
        for row, value in enumerate(values, 1):
            if isinstance(value, str):
                _write_text(
                    sheet, row, index, value, colours.get(value) if name.endswith("verdict") else None
                )
            elif value is not None:
                sheet.write_number(row, index, value, form)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(table), len(table.columns) - 1)
    sheet.repeat_rows(0)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):  # xlsxwriter would take it for its own rich text
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:])
    else:
        sheet.write_string(row, column, text, style)


def _values(column: "pd.Series[Any]", words: Language) -> list[str | float | None]:
    """The cells of a column: `None` for an empty one, and the product's codes in words."""
    values = np.where(column.isna().to_numpy(), np.array(None), column.to_numpy(dtype=object)).tolist()
    if pd.api.types.is_bool_dtype(column):
        return [None if value is None else words("report.yes" if value else "report.no") for value in values]
    if pd.api.types.is_numeric_dtype(column):
        return [value if value is None or math.isfinite(value) else words.number(value) for value in values]
    homes = _WORDING.get(str(column.name), ())

    def word(value: Any) -> str | None:
        if isinstance(value, bool):
            return words("report.yes" if value else "report.no")
        keys = (f"{home}.{str(value).replace(' ', '_')}" for home in homes)
        return next((words(key) for key in keys if key in words.texts), str(value or "") or None)

    worded = {value: word(value) for value in set(values)}
    return [worded[value] for value in values]
