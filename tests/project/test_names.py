"""The vocabulary covers the schema, and no name in it can mean two things."""

import re
from pathlib import Path

import pytest
import yaml

import protstudy.project
from protstudy.criteria import Criteria
from protstudy.language import Language
from protstudy.project import catalogue
from protstudy.project.headers import Glossary
from protstudy.project.model import Detail, Options, Revision, Scenario, Signature
from protstudy.project.schema import TABLES, columns_of
from protstudy.project.spelling import meaning, members, other_names

PACKAGE = Path(protstudy.project.__file__).parent
GROUPS = [name for name in yaml.safe_load((PACKAGE / "names.yaml").read_bytes()) if "columns" not in name]


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_every_name_of_a_column_leads_to_it(table):
    for column in table.columns.values():
        for name in table.other_names(column.name):
            header = f"{name} ({column.unit.symbol})" if column.unit else name
            found = Glossary().meanings(header, table)
            assert found, header
            assert (found[0].column.name, found[0].size) == (column.name, 1), header
        assert table.other_names(column.name)


@pytest.mark.parametrize("group", GROUPS)
def test_every_name_in_a_group_leads_to_its_member(group):
    for member in members(group):
        assert {meaning(name, group) for name in (member, *other_names(member, group))} == {member}


def test_every_table_and_key_has_its_names():
    assert set(members("tables")) == set(TABLES)
    owners = {"study": Options, "criteria": Criteria, "scenario": Scenario, "detail": Detail}
    for group, owner in (owners | {"revision": Revision, "signature": Signature}).items():
        assert set(members(f"keys.{group}")) == set(columns_of(owner))


def test_every_problem_that_the_code_names_has_words():
    source = "".join(path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py"))
    codes = set(
        re.findall(r'(?:BadValue\(|(?:\.error|\.warn|problem)\(\s*[^\n]*?[\w)\]], )"([a-z_]+)"[,)]', source)
    )
    assert len(codes) > 70
    assert {code for code in codes if f"input.{code}.says" not in Language("en").texts} == set()


def test_the_catalogue_is_physically_sound():
    """Resistivities at 20 °C: copper 17.2 and aluminium 28.3 Ω·mm²/km, plus stranding and hard drawing."""
    for conductor in catalogue.conductors().values():
        resistivity = 17.2 if conductor.material == "cu" else 28.3
        assert 0.97 < conductor.r_ohm_km * conductor.section_mm2 / resistivity < 1.15, conductor.id
        assert not conductor.gmr_mm or conductor.gmr_mm < conductor.radius_mm
        assert Language("es")(catalogue.catalogue_origin(conductor))
