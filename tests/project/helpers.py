"""Small projects to spoil, and ways to look at what the reader says of them."""

import csv
import io

import pytest
import xlsxwriter

from protstudy.language import Language, available
from protstudy.project import ProjectError, describe, load
from protstudy.project.schema import TABLES
from tests.support import case, write_project

SMALL = {
    "buses": "id,kv\nHV,66\nMV,20\nEND,20",
    "sources": "id,bus,sc3_mva\nGRID,HV,1500",
    "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT1,HV,MV,10,66,20,8,Dyn11",
    "lines": "id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,x0_ohm_km\nL1,MV,END,2,0.2,0.4,1.2",
}
STUDY = "frequency_hz: 50\n"


def small(folder, study="", **tables):
    return write_project(folder, study=STUDY + study, **SMALL | tables)


def plant_rows(table):
    return list(csv.reader(io.StringIO((case("plant") / f"{table}.csv").read_text(encoding="utf-8"))))


def contents(project):
    return {name: getattr(project, name) for name in TABLES}


def write_workbook(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)


def summary(problems):
    """(file, row, column, code) of each problem, once it is known to have words in every language."""
    for problem in problems:
        for code in available():
            assert describe(problem, Language(code))
    return [
        (p.cell.file, p.cell.row, p.cell.column, p.message.code.removeprefix("input.").removesuffix(".says"))
        for p in problems
    ]


def refusal(folder):
    with pytest.raises(ProjectError) as caught:
        load(folder)
    return caught.value


def errors(folder):
    return summary(refusal(folder).problems)


def warnings(folder):
    return summary(load(folder).warnings)
