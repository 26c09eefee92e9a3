"""What holds for every figure."""

import hashlib
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import protstudy
from protstudy.language import Language, shipped_texts
from tests.figures.reading import SVG, assert_legible, everything, texts, words
from tests.support import ROOT, example, write_project

EN, ES = Language("en"), Language("es")


def vocabulary(code):
    sentences = (text for key, text in shipped_texts(code).items() if key.startswith("figure."))
    return set(re.findall(r"[^\W\d]{4,}", re.sub(r"\{.*?\}", "", " ".join(sentences)).lower()))


def test_a_figure_is_wholly_in_its_language_and_has_one_name_in_all():
    english, spanish = (everything(example("plant"), language) for language in (EN, ES))
    names = [figure.name for figure in english]
    assert names == [figure.name for figure in spanish] and len(set(names)) == len(names)
    assert all(re.fullmatch(r"[a-z0-9-]+", name) for name in names)
    own_names = [bus.name for bus in example("plant").project.buses]
    for drawn, own, other, foreign in ((english, "en", "es", r"\d,\d"), (spanish, "es", "en", r"\d\.\d")):
        text = " ".join(f"{words(figure)} {figure.caption}" for figure in drawn)
        assert not set(re.findall(r"\w+", re.sub("|".join(own_names), "", text).lower())) & (
            vocabulary(other) - vocabulary(own)
        )
        assert not re.search(foreign, text)


def awkward(folder, name):
    """A transformer, a fused lateral and a distribution transformer, each called `name(its role)`."""
    roles = ("H", "L", "E", "G", "T", "F", "C", "P", "U", "R1", "R2", "X")
    n = {role: '"' + name(role).replace('"', '""') + '"' for role in roles}
    project = write_project(
        folder,
        buses=f"id,kv,name\n{n['H']},66,{n['H']}\n{n['L']},20,{n['L']}\n{n['E']},20,",
        sources=f"id,bus,sc3_mva,name\n{n['G']},{n['H']},900,{n['G']}",
        transformers="id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\n"
        f"{n['T']},{n['H']},{n['L']},10,66,20,10,Dyn11",
        conductors=f"id,material,insulation,section_mm2\n{n['C']},cu,bare,50",
        lines=f"id,from_bus,to_bus,conductor,r1_ohm,x1_ohm\n{n['F']},{n['L']},{n['E']},{n['C']},1,1",
        loads=f"id,bus,kva\n{n['P']},{n['E']},500",
        distribution_transformers=f"id,bus,kva,connection,uk_pct\n{n['U']},{n['E']},160,three-phase,4",
        devices=f"id,kind,element,bus\n{n['R1']},relay,{n['T']},{n['H']}\n"
        f"{n['R2']},recloser,{n['T']},{n['L']}\n{n['X']},fuse,{n['F']},{n['L']}",
    )
    return protstudy.run(protstudy.load(project))


@pytest.mark.parametrize("mark", ["<b>&", "$x_1$", "{{a}}", '=1+"1'])
def test_a_projects_text_is_printed_as_typed(tmp_path, mark):
    drawn = everything(awkward(tmp_path, lambda role: mark + role), ES)
    for figure in drawn:
        tags = {element.tag.removeprefix(SVG) for element in ElementTree.fromstring(figure.svg).iter()}
        assert tags <= {"svg", "defs", "style", "clipPath", "rect", "g", "path", "text"}
    for kind in ("single-line", "protection-diagram", "time-current"):
        assert any(f"{mark}R1" in texts(figure) for figure in drawn if figure.name.startswith(kind))


@pytest.mark.parametrize("filler", ["W" * 58, "Celda de línea de la subestación norte, barra de reserva n "])
def test_names_of_sixty_characters_neither_clip_nor_overlap(tmp_path, filler):
    drawn = everything(awkward(tmp_path, lambda role: filler + role), ES)
    assert len(drawn) >= 5
    for figure in drawn:
        assert_legible(figure)


def test_the_bytes_are_the_same_in_another_process():
    script = (
        "import hashlib; from tests.figures.reading import *; from tests.support import example;"
        " from protstudy.language import Language;"
        "print(hashlib.sha256(repr(everything(example('plant'), Language('es'))).encode()).hexdigest())"
    )
    other = subprocess.run(
        [sys.executable, "-c", script],
        cwd=ROOT,
        env={**os.environ, "PYTHONHASHSEED": "7"},
        capture_output=True,
        text=True,
        check=True,
    )
    assert other.stdout.strip() == hashlib.sha256(repr(everything(example("plant"), ES)).encode()).hexdigest()
