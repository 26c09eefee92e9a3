"""Reads a project's folder, step by step."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from protstudy.project import catalogue
from protstudy.project.discovery import Found, discover, find_study
from protstudy.project.equivalents.stage import convert
from protstudy.project.folder import Folder
from protstudy.project.grids import Grid, read_csv
from protstudy.project.headers import INFERRED, Glossary, own_key
from protstudy.project.import_checks import check_agreement
from protstudy.project.model import Cell, Conductor, Line, Options, Project, Row
from protstudy.project.options import SCOPE, read_options
from protstudy.project.own_files import check_languages, read_logo, read_templates
from protstudy.project.problems import BadValue, Problems, ProjectError, problem
from protstudy.project.records import Record
from protstudy.project.references import Records, link
from protstudy.project.rules import (
    enclosures,
    equipment,
    motors,
    network,
    no_effect,
    plausibility,
    protection,
    study,
)
from protstudy.project.schema import ADDED_TABLES, ELEMENTS, TABLES
from protstudy.project.tables import ReadTable, read_table
from protstudy.project.unread import report_unread

_TO_WORK_OUT: dict[str, dict[str, Any]] = {
    "distribution_transformers": {"connection": ""},
    "motors": {"kva": 0.0, "x_pct": 0.0},
}


def load(path: str | os.PathLike[str]) -> Project:
    """Read and validate the project in a folder. Raises `ProjectError`, which lists every problem."""
    return load_with(path, {})


def load_with(path: str | os.PathLike[str], tables: Mapping[str, tuple[str, bytes]]) -> Project:
    """The project with some of its tables replaced, each by the name and the bytes of a CSV file.

    Release 1.0.0 inferred no header, and what it accepted is never refused. So where only inferred columns
    are at fault, their faulty cells are left unread, or else the whole columns, and each error is a doubt.
    """
    try:
        return _read(path, tables, Problems())
    except ProjectError as error:
        if not any(header.how in (INFERRED, "unknown") for header in error.headers):
            raise
        try:
            project = _read(path, tables, Problems(), listed_only=True)
        except ProjectError:
            raise error from None
        with suppress(ProjectError):
            project = _read(path, tables, Problems({each.cell for each in error.problems}))
        doubts = (problem(each.cell, "set_aside", each.fix, why=each.message) for each in error.problems)
        return replace(project, warnings=(*doubts, *project.warnings))


def _read(
    path: str | os.PathLike[str],
    tables: Mapping[str, tuple[str, bytes]],
    problems: Problems,
    listed_only: bool = False,
) -> Project:
    root = _root(path)
    if [(root / name).exists() for name in ("manifest.json", "inputs", "study.yaml")] == [True, True, False]:
        raise ProjectError([problem(Cell(""), "result_folder")])
    folder, found = Folder(root, problems), Found()
    find_study(folder, found, problems)
    options = _options(found, folder, problems)
    glossary = Glossary(_own_headers(options), options.frequency_hz, listed_only)
    discover(folder, found, glossary, problems)
    for table, (name, data) in tables.items():
        try:
            found.grids[table] = read_csv(name, data, TABLES[table], glossary)
        except BadValue as bad:
            problems.refuse(Cell(name), bad)
    texts = read_templates(folder, problems)
    check_languages(options, texts, problems)

    read = {
        name: _table(name, grid, glossary, problems) if grid else None for name, grid in found.grids.items()
    }
    records = _records(read, with_stages="settings" not in tables)
    _check_required(records, found, problems)
    names = link(records, found.complete, problems)
    built = convert(records, names, options.frequency_hz, problems)
    for name, each in read.items():
        if each and each.heading:
            report_unread(each.heading, each.columns, records[name] or [], problems)
    rows: dict[str, Any] = {name: _rows(name, records.get(name) or []) for name in TABLES}
    whole = {name for name in TABLES if found.complete and _is_whole(records.get(name, []), rows[name])}
    project = Project(name=folder.path.name, folder=folder.path, options=options, **rows)
    project = network.with_sound_banks(_with_catalogue(project, built), problems)

    supplied = _traced_phases(project, whole, problems)
    project = _checked_network(project, whole, supplied, problems)
    project = protection.check_protection(project, "curves" in whole, problems)
    project = study.check_study(project, names, supplied, problems)
    project = enclosures.check_enclosures(project, problems)
    enclosures.check_ansi_ratings(project, problems)
    plausibility.check_plausibility(project, problems)
    no_effect.check_effects(project, problems)
    check_agreement(project.import_checks, problems)
    problems.raise_errors(found.strays)
    return replace(
        project,
        warnings=problems.ordered_warnings(),
        strays=tuple(found.strays),
        headers=tuple(problems.headers),
        files=dict(sorted(folder.used.items())),
        texts=texts,
    )


def _table(name: str, grid: Grid, glossary: Glossary, problems: Problems) -> ReadTable | None:
    """A list that only shares its name with a table newer than 1.0.0 is left unread, as it was then."""
    if name in ADDED_TABLES and not read_table(grid, TABLES[name], glossary, trial := Problems()):
        first = trial.errors[0]
        problems.warn(Cell(grid.file, sheet=grid.sheet), "table_set_aside", first.fix, why=first.message)
        return ReadTable()
    return read_table(grid, TABLES[name], glossary, problems)


def _own_headers(options: Options) -> dict[str, str]:
    parts = (name.partition(SCOPE) for name in options.headers)
    keys = (f"{table}.{own_key(typed)}" if table else own_key(typed) for table, _, typed in parts)
    return dict(zip(keys, options.headers.values(), strict=True))


def _records(read: Mapping[str, ReadTable | None], with_stages: bool) -> dict[str, list[Record] | None]:
    """The settings include those in columns of the devices' table, unless they are being replaced."""
    records = {name: each.records if each else None for name, each in read.items()}
    stages = [
        stage
        for name, each in read.items()
        if each and (with_stages or name == "settings")
        for stage in each.stages
    ]
    if stages and (given := records.get("settings", [])) is not None:
        records["settings"] = [*given, *stages]
    return records


def _root(path: str | os.PathLike[str]) -> Path:
    root = Path(os.path.realpath(path))
    if not os.path.isdir(root):  # noqa: PTH112 (this one never raises)
        raise ProjectError([problem(Cell(root.name), "no_folder")])
    return root


def _options(found: Found, folder: Folder, problems: Problems) -> Options:
    errors = len(problems.errors)
    data = folder.use(found.study) if found.study else None
    options = read_options(found.study, data, problems) if found.study and data is not None else Options()
    if "languages" in options.cells:
        problems.languages = options.languages
    if "frequency_hz" not in options.cells and len(problems.errors) == errors:
        problems.warn(Cell(found.study or "study.yaml", column="frequency_hz"), "no_frequency")
    return replace(options, logo=read_logo(options, folder, problems))


def _check_required(records: Records, found: Found, problems: Problems) -> None:
    """A project needs buses, and a source or a generator."""
    for tables, code in ((("buses",), "no_buses"), (("sources", "generators"), "no_supply")):
        if found.complete and all(records.get(table, []) == [] for table in tables):
            problems.error(found.places.get(tables[0], Cell(f"{tables[0]}.csv")), code)


def _rows(name: str, records: list[Record]) -> tuple[Row, ...]:
    """The records that have their required values, as rows of the model."""
    table = TABLES[name]
    required = {column.name for column in table.columns.values() if column.required}
    blank: dict[str, Any] = _TO_WORK_OUT.get(name, {})
    return tuple(
        table.row(**blank | record.values, source=record.source)
        for record in records
        if required <= record.values.keys()
    )


def _is_whole(records: list[Record] | None, rows: tuple[Row, ...]) -> bool:
    return records is not None and len(records) == len(rows)


def _with_catalogue(project: Project, built: Sequence[Conductor]) -> Project:
    used = {name for line in project.lines for name in (line.conductor, line.neutral_conductor)}
    used -= project.conductor.keys()
    built_in = [row for row in (*catalogue.conductors().values(), *built) if row.id in used]
    project = replace(project, conductors=(*project.conductors, *built_in))
    lines = tuple(
        _with_capacitance(line, project.conductor.get(line.conductor or "")) for line in project.lines
    )
    return replace(project, lines=lines)


def _with_capacitance(line: Line, conductor: Conductor | None) -> Line:
    if conductor and conductor.c0_uf_km and line.length_km and not line.given("c0_uf_km"):
        return replace(line, c0_uf_km=conductor.c0_uf_km)
    return line


def _traced_phases(project: Project, whole: set[str], problems: Problems) -> network.Supplied:
    """Phases are traced only through a network that has all its pieces."""
    traceable = whole.issuperset(ELEMENTS) and network.is_connected_as_typed(project, problems)
    return network.supplied_phases(project) if traceable else {}


def _checked_network(
    project: Project, whole: set[str], supplied: network.Supplied, problems: Problems
) -> Project:
    project = motors.complete_motors(project, problems)
    equipment.check_equipment(project, "geometries" in whole, problems)
    network.check_voltages(project, problems)
    project = network.complete_units(project, supplied, problems)
    project = network.with_sound_loads(project, supplied, problems)
    if supplied:
        network.check_phases(project, supplied, problems)
        network.check_supply(project, supplied, problems)
    return project
