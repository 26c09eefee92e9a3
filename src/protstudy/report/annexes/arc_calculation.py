"""Annex I: the equations of the arc-flash study, their coefficients, and the working of each bus."""

from collections.abc import Iterator, Mapping

from protstudy.arc_flash import BusArcFlash, coefficients, ieee1584
from protstudy.arc_flash.model import IEEE_1584, LEE
from protstudy.report.sections.arc_flash import RESULTS_FILE, arc_columns, case_in_brief, shown_buses
from protstudy.report.tables import Column, Table, given, number, words
from protstudy.report.writer import Content, Writer

MOST_WORKED = 24
MOST_CASES = 16
_CURRENT = (
    r"I_n = 10^{\,k_1 + k_2 \lg I_{bf} + k_3 \lg G} \cdot P, \qquad "
    r"P = k_4 I_{bf}^6 + k_5 I_{bf}^5 + \ldots + k_9 I_{bf} + k_{10}"
)
_LOW_VOLTAGE = (
    r"I_{arc} = \frac{V}{0.6} "
    r"\left( \frac{1}{I_{600}^2} - \frac{0.6^2 - V^2}{0.6^2\, I_{bf}^2} \right)^{-1/2}"
)
_ENERGY = (
    r"E_n = \frac{12.552}{50} \cdot \frac{T}{CF} \cdot "
    r"10^{\,k_1 + k_2 \lg G + k_3 I_a/(I_{bf} P) + k_{11} \lg I_{bf} + k_{12} \lg D + k_{13} \lg I_b}"
)
_BOUNDARY = r"AFB_n = D \left( \frac{5.0208}{E_n} \right)^{1/k_{12}}"
_BLEND = (
    r"x_1 = x_{2700} + \frac{x_{2700} - x_{600}}{2.1} (V - 2.7), \qquad "
    r"x_2 = x_{14300} + \frac{x_{14300} - x_{2700}}{11.6} (V - 14.3)"
)
_LEE = r"E = 2.142 \cdot 10^6 \cdot \frac{V\, I_{bf}\, t}{D^2}, \qquad AFB = D \sqrt{\frac{E}{5.0208}}"


def write(writer: Writer) -> Content | None:
    study = writer.study.arc_flash
    every = [bus for bus in shown_buses(study) if bus.arcs] if study else []
    if not (study and every):
        return None
    worked, checks = every[:MOST_WORKED], {check.subject: check for check in study.checks}
    tested = [bus.model for bus in worked if bus.model.method == IEEE_1584]
    low, high = (
        any((model.kv <= ieee1584.LOW_VOLTAGE_KV) == side for model in tested) for side in (True, False)
    )
    steps = (
        ("current", _CURRENT, tested),
        ("low_voltage", _LOW_VOLTAGE, low),
        ("energy", _ENERGY, tested),
        ("boundary", _BOUNDARY, tested),
        ("blend", _BLEND, high),
        ("lee", _LEE, any(bus.model.method == LEE for bus in worked)),
    )
    electrodes = list(dict.fromkeys(model.box.electrodes for model in tested))
    return {
        "equations": [
            {"text": writer.text(f"annex_i.{key}"), "formula": writer.mathematics(tex)}
            for key, tex, used in steps
            if used
        ],
        "enclosure": writer.text("annex_i.enclosure") if tested else "",
        "coefficients": list(_coefficients(writer, electrodes, 3 if high else 1)),
        "buses": [
            {
                "title": writer.text("annex_i.bus", bus=bus.bus, kv=bus.model.kv),
                "id": checks[bus.bus].id,
                "cases": _cases(writer, bus),
                "working": writer.sentences(checks[bus.bus].working),
                "anchors": _anchors(writer, bus),
            }
            for bus in worked
        ],
        "more": writer.shortened(len(worked), len(every), RESULTS_FILE) if len(every) > len(worked) else "",
    }


def _coefficients(writer: Writer, electrodes: list[str], anchors: int) -> Iterator[Table]:
    def table(key: str, names: list[str], rows: list[tuple[str, float | None, tuple[float, ...]]]) -> Table:
        def column(place: int, name: str) -> Column:
            return Column(name, lambda row: _exactly(writer, row[2][place]), "number", title=name)

        first = [words("electrodes", lambda row: row[0]), given("kv", lambda row: row[1])]
        return writer.table(key, rows, [*first, *(column(*each) for each in enumerate(names))], merge=1)

    def by_anchor(
        *parts: Mapping[str, tuple[tuple[float, ...], ...]],
    ) -> list[tuple[str, float | None, tuple[float, ...]]]:
        return [
            (name, kv, tuple(value for part in parts for value in part[name][place]))
            for name in electrodes
            for place, kv in enumerate(coefficients.ANCHORS_KV[:anchors])
        ]

    def ks(*numbers: int) -> list[str]:
        return [f"k{number}" for number in numbers]

    yield table("arc_current", ks(*range(1, 11)), by_anchor(coefficients.CURRENT, coefficients.POLYNOMIAL))
    yield table("arc_energy", ks(1, 2, 3, 11, 12, 13), by_anchor(coefficients.ENERGY))
    yield table("arc_variation", ks(*range(1, 8)), [(e, None, coefficients.VARIATION[e]) for e in electrodes])
    boxes = (coefficients.BOX_SIZE, coefficients.TYPICAL_BOX, coefficients.SHALLOW_BOX)
    rows = [(e, None, tuple(v for part in boxes for v in part[e])) for e in electrodes if e in boxes[0]]
    yield table("arc_box", ["A", "B", "b1", "b2", "b3", "s1", "s2", "s3"], list(rows))


def _exactly(writer: Writer, value: float) -> str:
    return writer.language.number(value, ".7g").replace("e−0", "e−")


def _cases(writer: Writer, bus: BusArcFlash) -> Table:
    """The greatest first, and the isolated ones last. The cases that give the same arc are one row."""
    arcs = sorted(
        (*bus.arcs, *bus.isolated),
        key=lambda arc: (arc is not bus.worst, arc in bus.isolated, -arc.energy_j_cm2),
    )
    distinct = {
        (arc.main, arc.reduced, round(arc.ibf_ka, 6), round(arc.time_s, 6)): arc for arc in reversed(arcs)
    }
    rows = [{"arc": arc} for arc in arcs if arc in distinct.values()]
    columns = [
        words("case", lambda row: case_in_brief(writer, row["arc"])),
        *arc_columns(writer),
        number("energy_j_cm2", lambda row: row["arc"].energy_j_cm2, ".2f", "incident"),
        number("energy_cal_cm2", lambda row: row["arc"].energy_cal_cm2, ".2f", "incident"),
        number("boundary_mm", lambda row: row["arc"].boundary_mm, ".0f"),
    ]
    return writer.table("arc_cases", rows, columns, caption="", most=MOST_CASES, as_calculated=True)


def _anchors(writer: Writer, bus: BusArcFlash) -> Table | None:
    """Of its worst arc: the currents of the first interval, and the whole energies."""
    model, arc = bus.model, bus.worst
    if not arc or model.method != IEEE_1584:
        return None
    currents = ieee1584.intermediate_currents_ka(
        model.box.electrodes, model.kv, model.within_range(arc.ibf_ka), model.box.gap_mm
    )
    rows = zip(
        coefficients.ANCHORS_KV,
        currents,
        arc.energies_j_cm2,
        model.boundaries_mm(arc.energies_j_cm2),
        strict=False,
    )
    columns = [
        given("anchor_kv", lambda row: row[0]),
        number("anchor_current_ka", lambda row: row[1], ".3f"),
        number("anchor_energy_j_cm2", lambda row: row[2], ".3f"),
        number("anchor_boundary_mm", lambda row: row[3], ".0f"),
    ]
    return writer.table("arc_anchors", rows, columns, caption="", as_calculated=True)
