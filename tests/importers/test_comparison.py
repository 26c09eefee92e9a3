"""An import that is far out says so, and so does every study of it."""

import pandas as pd
import pytest

import protstudy
from protstudy.importers import comparison
from tests.importers.support import imported, script
from tests.starter.test_init import command

# Each phase has a way of its own to bus y, of 3 Ω, and the project puts the three in parallel.
# Behind a source of 1 Ω, 6.351 kV give 1.588 kA in truth, and 6.351 / (1 + 1) in the project's earth fault.
REJOINED = (
    "new circuit.c basekv=11 bus1=s r1=0 x1=1 r0=0 x0=1\n"
    + "".join(
        f"new line.{a}{b} phases=1 bus1={a}.{n} bus2={b}.{n} r1=0 x1=1.5 r0=0 x0=1.5 c1=0 c0=0\n"
        for n in (1, 2, 3)
        for a, b in (("s", f"x{n}"), (f"x{n}", "y"))
    )
    + "new generator.g bus1=y kv=11 kw=0.001 conn=delta\n"
)
CHECK = "input:import_checks:y lg:import-differs"


@pytest.mark.parametrize(
    ("lang", "words"),
    [("en", "3.175 kA at bus y, and OpenDSS 1.588 kA"), ("es", "3,175 kA en la barra y, y OpenDSS 1,588 kA")],
)
def test_a_difference_is_named_kept_explained_and_accepted(tmp_path, lang, words):
    folder = tmp_path / "project"
    result = command("import", script(tmp_path, REJOINED), folder, "--lang", lang)
    assert (result.exit_code, words in result.stderr) == (0, True)
    assert words in " ".join(command("explain", folder, CHECK, "--lang", lang).stdout.split())
    (folder / "accepted.csv").write_text(f"check,reason\n{CHECK},Known\n")
    check = next(check for check in protstudy.run(protstudy.load(folder)).findings if check.id == CHECK)
    assert (check.verdict, check.accepted) == ("not-checked", "Known")


def test_a_part_of_the_network_that_is_lost_is_a_difference(tmp_path):
    text = """new circuit.c basekv=33 bus1=s mvasc3=500 mvasc1=500
new transformer.t windings=4 buses=[s a b c] kvs=[33 11 11 11] xscarray=[8 8 8 8 8 8]
"""
    project = imported(script(tmp_path, text), tmp_path / "project")
    assert [(each.message.values["bus"], each.message.values["pct"]) for each in project.warnings] == [
        ("a", -100)
    ] * 2


def test_the_sample_of_a_large_network_has_each_voltage_and_the_far_ends(tmp_path, monkeypatch):
    monkeypatch.setattr(comparison, "SAMPLE", 9)
    line = "new line.{1} bus1={0} bus2={1} r1=0.1 x1=0.3 r0=0.3 x0=1\n".format
    text = "new circuit.c basekv=11 bus1=b0 mvasc3=200 mvasc1=200\n" + line("b5", "spur")
    text += "".join(line(f"b{n}", f"b{n + 1}") for n in range(40))
    text += "new transformer.t buses=[b17 lv] kvs=[11 0.4] kvas=[400 400] xhl=4\n"
    imported(script(tmp_path, text), tmp_path / "project")
    buses = set(pd.read_csv(tmp_path / "project" / "import_checks.csv")["id"])
    assert (len(buses), buses >= {"b0", "b40", "spur", "b17", "lv"}) == (9, True)
