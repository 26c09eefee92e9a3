"""The settings as a table of plain values, and the place in a project where that table is kept."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import PurePosixPath

from protstudy.coordination.results import Setting
from protstudy.language import Language
from protstudy.project import Project
from protstudy.project.doubts import is_doubt
from protstudy.project.model import SETTING_VALUES, Cell, GivenSetting, Problem
from protstudy.project.schema import TABLES
from protstudy.project.spelling import meaning, other_names
from protstudy.starter.tables import csv_file
from protstudy.starter.wording import Wording

SETTINGS = TABLES["settings"]
Key = tuple[str, str]  # a device and a function
Cells = Mapping[str, object]


def key_of(row: Setting | GivenSetting) -> Key:
    return row.device, row.function


def as_kept(value: object) -> object:
    """To the figures that a table keeps."""
    return float(f"{value:.9g}") if isinstance(value, float) else value


def cells_of(row: Setting | GivenSetting) -> Cells:
    values = {name: getattr(row, name) for name in ("device", "function", *SETTING_VALUES)}
    return values | remarks_of(row if isinstance(row, GivenSetting) else None)


def remarks_of(row: GivenSetting | None) -> dict[str, object]:
    return {name: getattr(row, name) or None for name in ("name", "notes", "assumed")} if row else {}


def csv_of(rows: Sequence[Cells], language: Language, delimiter: str = "") -> bytes:
    return csv_file(SETTINGS, rows, Wording(language), delimiter=delimiter)


def place_of(project: Project) -> Cell:
    """The file or the sheet that holds the settings, or else a new file in the language of the others."""
    headers = [each.cell for each in project.headers if each.table == "settings"]
    files = (name for name in project.files if name.lower().endswith((".csv", ".tsv", ".txt")))
    empty = (Cell(name) for name in files if meaning(PurePosixPath(name).stem, "tables") == "settings")
    if found := next(iter((*headers, *empty)), None):
        return Cell(found.file, sheet=found.sheet)
    return Cell(f"{other_names('settings', 'tables')[0] if _is_spanish(project) else 'settings'}.csv")


def _is_spanish(project: Project) -> bool:
    """By the header of the devices' element or of the settings' device."""
    typed = {(each.table, each.column): each.cell.column.lower() for each in project.headers}
    header = typed.get(("settings", "device")) or typed.get(("devices", "element")) or ""
    return header.startswith(("elemento", "protecci", "dispositivo", "equipo", "relé"))


def wording_of(project: Project) -> Wording:
    return Wording(Language("es" if _is_spanish(project) else "en"))


def rewritten(project: Project, rows: Sequence[Cells]) -> bytes:
    """A CSV file of these rows alone."""
    return csv_of(rows, wording_of(project).language, "\t" * place_of(project).file.lower().endswith(".tsv"))


def lost_doubts(project: Project, rewritten: Project, touched: Collection[Key]) -> Iterator[Problem]:
    """The doubts about a project's settings that rewriting them would hide. A row typed again has none."""
    own = place_of(project)
    places = {(own.file, own.sheet), *((row.source.file, row.source.sheet) for row in project.settings)}
    settled = {
        (row.source.file, row.source.sheet, row.source.row)
        for row in project.settings
        if key_of(row) in touched
    }
    remaining = [each.message for each in rewritten.warnings]
    for warning in project.warnings:
        cell = warning.cell
        stands = (cell.file, cell.sheet) in places and (cell.file, cell.sheet, cell.row) not in settled
        if stands and is_doubt(warning, project) and warning.message not in remaining:
            yield warning
