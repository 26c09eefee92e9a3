from xml.etree import ElementTree

import pytest

from protstudy import faults, figures, load
from protstudy.findings import Step, say
from protstudy.language import Language
from tests.figures.reading import SVG
from tests.support import case

EN, ES = Language("en"), Language("es")


def step(numbers, result=1.0, unit="", **values):
    return Step(say("any"), "Z", r"\frac{c\,U^2}{S}", numbers, values, result, unit)


def glyphs(formula):
    """(character, x, y) of everything that is set as text."""
    for run in ElementTree.fromstring(formula.svg).iter(f"{SVG}text"):
        yield from zip(
            run.text, map(float, run.get("x").split()), map(float, run.get("y").split()), strict=True
        )


def printed(formula):
    return "".join(character for character, _, _ in sorted(glyphs(formula), key=lambda glyph: glyph[1]))


@pytest.mark.parametrize(("code", "sign"), [("en", "."), ("es", ","), ("es-419", ".")])
def test_values_literals_and_the_result_take_the_decimal_sign(code, sign):
    line = Step(say("any"), "K", r"0.95\,c", r"0.95\cdot<c>", {"c": 1.1}, 1.045, "Ω")
    assert printed(figures.formula(line, Language(code))) == "K=0.95c=0.95⋅1.1=1.045Ω".replace(".", sign)


@pytest.mark.parametrize(
    ("tex", "value", "expected"),
    [
        ("2-<v>", -3.0, "2−(−3)"),
        ("<v>+2", -3.0, "−3+2"),
        ("<v>^2", -3.0, "(−3)2"),
        (r"2\cdot<v>", 3 - 4j, "2⋅(3−j4)"),
        ("|<v>|", 3 - 4j, "|3−j4|"),
        ("2+<v>", 1e-17 + 4j, "2+j4"),
        ("<v>", 1.257e-6, "1.257·10−6"),
    ],
)
def test_a_value_is_bracketed_only_where_it_could_be_misread(tex, value, expected):
    assert printed(figures.mathematics(tex, EN, {"v": value})) == expected


def test_a_current_is_also_given_in_polar_form():
    # A 3-4-5 triangle: atan(4/3) = 53.13°.
    assert printed(figures.formula(step("", 3 - 4j, "kA"), ES)).endswith("=(3−j4)kA=5∠−53,1°kA")


def test_a_long_line_is_broken_and_not_shrunk():
    short = figures.formula(step("<z>", z=0.1234 + 0.5678j), EN)
    long = figures.formula(step("+".join(["<z>"] * 14), z=0.1234 + 0.5678j), EN)

    def scale(formula):
        return formula.width_mm / float(ElementTree.fromstring(formula.svg).get("viewBox").split()[2])

    assert long.width_mm <= 130 and long.height_mm > 1.8 * short.height_mm
    assert scale(long) == pytest.approx(scale(short), rel=0.01)


def test_tall_brackets_and_roots_are_drawn_as_shapes():
    formula = figures.mathematics(r"\left(\sqrt{\frac{a}{b}}\right)", EN)
    assert set(printed(formula)) == {"a", "b"}
    assert (
        ElementTree.fromstring(formula.svg).find(f"{SVG}path").get("d").count("M") == 5
    )  # 2 brackets, 1 root, 2 bars


def test_formulas_that_differ_in_their_digits_alone_keep_their_own():
    first, second = (figures.mathematics(r"<a>\cdot 3", EN, {"a": value}) for value in (1.25, 9.87))
    assert (printed(first), printed(second)) == ("1.25⋅3", "9.87⋅3")


def test_numerators_and_exponents_stand_above_denominators_and_indices():
    y = {character: y for character, _, y in glyphs(figures.mathematics(r"a_i^n+\frac{b}{c}", EN))}
    assert max(y["n"], y["b"]) < y["a"] < min(y["i"], y["c"])


@pytest.mark.parametrize("tex", [r"\nosuchsign", r"\frac{a}", "{a", "a}", r"\left(a"])
def test_tex_that_cannot_be_read_is_refused_and_not_printed_wrongly(tex):
    with pytest.raises(ValueError, match="cannot typeset"):
        figures.mathematics(tex, EN)


@pytest.mark.parametrize("name", ["plant", "iec-tr", "four-wire"])
def test_the_working_of_every_element_can_be_set(name):
    project = load(case(name))
    parameters = faults.study_faults(project).parameters
    kinds = {
        (type(element), getattr(element, "geometry", None)): key for key, element in project.element.items()
    }
    formulas = [figures.formula(line, ES) for key in kinds.values() for line in parameters.steps(key, "max")]
    assert formulas
    for formula in formulas:
        assert formula.width_mm <= 160
        assert not set(printed(formula)) & set("<>.\\"), formula.text
