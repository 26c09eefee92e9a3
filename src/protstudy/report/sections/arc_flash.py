"""Arc flash: the enclosures, the energy of each bus, what would cut it, and the clothing for it."""

from collections.abc import Iterator

from protstudy.arc_flash import Arc, ArcFlash, BusArcFlash, Remedy
from protstudy.arc_flash.model import IEEE_1584, LEE
from protstudy.arc_flash.nfpa70e import protection_band, stated_cal_cm2
from protstudy.arc_flash.results import CLEARED, SUPPLIER, most_exposed, worst_of
from protstudy.arc_flash.verdicts import costs_of, settings_of
from protstudy.figures.arc_flash import arc_plots, energy_bars
from protstudy.findings import say
from protstudy.report.check_tables import remark
from protstudy.report.tables import Column, Table, given, number, verdict, words
from protstudy.report.writer import Content, Writer

MOST_BUSES = 40
PLOTS_IN_BODY = 1
RESULTS_FILE = "results/arc_flash.csv"
CUT_MARK = "*"


def write(writer: Writer) -> Content | None:
    if not (study := writer.study.arc_flash):
        return None
    criteria, methods = (
        writer.options.criteria,
        {bus.model.method for bus in study.buses.values() if bus.arcs},
    )
    paragraphs = ("model", *["lee"] * (LEE in methods), "duration", "line_side", "limits")
    values = {"exposure_s": criteria.arc_exposure_s, "limit": criteria.arc_limit_cal_cm2}
    shown = shown_buses(study)
    return {
        "method": [writer.text(f"arc_flash.how.{key}", **values) for key in paragraphs],
        "enclosures": _enclosures(writer, shown),
        "results": results_table(writer, shown),
        "sides": sides_table(writer, shown),
        "bars": [writer.figure(figure) for figure in energy_bars(writer.study, writer.language)],
        "remedies": _remedies(writer, study),
        "plots": [writer.figure(figure) for figure in arc_plots(writer.study, writer.language)],
        "in_body": PLOTS_IN_BODY,
        "clothing": _clothing(writer, study),
    }


def shown_buses(study: ArcFlash) -> list[BusArcFlash]:
    """In the project's order. Of many, those that do not pass come first, and then the most exposed."""
    buses = list(study.buses.values())
    if len(buses) <= MOST_BUSES:
        return buses
    ranks = {check.subject: check.rank for check in study.checks}
    ranked = [*most_exposed(buses), *(bus for bus in buses if not bus.arcs)]
    return sorted(ranked, key=lambda bus: ranks[bus.bus])


def case_in_brief(writer: Writer, arc: Arc) -> str:
    parts = (
        writer.language(say("arc.place.line_side", device=arc.main)) if arc.main else "",
        writer.text(f"brief.{arc.fault.case}"),
        writer.text("arc_flash.reduced") if arc.reduced else "",
    )
    return " · ".join(filter(None, (", ".join(filter(None, parts)), writer.scenario(arc.fault.scenario))))


def _duration(writer: Writer, arc: Arc | None) -> str | None:
    return writer.language.number(arc.time_s, ".3f") + CUT_MARK * arc.cut if arc else None


def arc_columns(writer: Writer) -> list[Column]:
    """For rows that have an `arc`, or none."""

    def of(name: str) -> Column:
        return number(name, lambda row: row["arc"] and getattr(row["arc"], name), ".2f")

    return [
        *(of("ibf_ka"), of("iarc_ka")),
        words("cleared_by", lambda row: row["arc"] and row["arc"].device),
        number("arc_s", lambda row: _duration(writer, row["arc"])),
    ]


def _enclosures(writer: Writer, buses: list[BusArcFlash]) -> Table:
    def row(bus: BusArcFlash) -> Content:
        box, modelled = bus.model.box, bus.model.method == IEEE_1584
        sides = {name: getattr(box, name) for name in ("height_mm", "width_mm", "depth_mm")}
        kind = writer.heading(say(f"arc.class.{box.equipment_class}")) if box.equipment_class else None
        return {
            **{"bus": bus.bus, "un_kv": bus.model.kv, "distance_mm": box.distance_mm, "class": kind},
            **({"electrodes": box.electrodes, "gap_mm": box.gap_mm} if modelled else {}),
            **(sides if modelled and box.enclosed else {}),
            "assumed": bool(box.assumed),
        }

    lengths = ("gap_mm", "distance_mm", "height_mm", "width_mm", "depth_mm")
    columns = [words("bus"), given("un_kv"), words("class"), words("electrodes"), *map(given, lengths)]
    return writer.table("enclosures", map(row, buses), columns, most=MOST_BUSES, rest=RESULTS_FILE)


def results_table(writer: Writer, buses: list[BusArcFlash]) -> Table:
    checks = {check.subject: check for check in writer.study.findings if check.check == "arc-flash"}
    rows = [{"bus": bus.bus, "arc": bus.worst, "result": bus, "check": checks[bus.bus]} for bus in buses]

    def case(row: Content) -> str | None:
        if not row["arc"]:
            return None
        lee = [writer.heading(say("arc.method.lee"))] * (row["result"].model.method == LEE)
        return ", ".join([*lee, case_in_brief(writer, row["arc"])])

    joules = number("energy_j_cm2", lambda row: row["arc"] and row["arc"].energy_j_cm2, ".2f", "incident")
    columns = [
        *(words("bus"), words("worst_case", case), *arc_columns(writer)),
        *[joules] * (writer.options.units == "si"),
        number(
            "energy_cal_cm2",
            lambda row: row["arc"] and stated_cal_cm2(row["arc"].energy_cal_cm2),
            ".1f",
            "incident" * (writer.options.units == "si"),
        ),
        number("boundary_mm", lambda row: row["result"].boundary_mm, ".0f"),
        verdict(lambda row: row["check"].verdict),
    ]
    cut = any(bus.worst and bus.worst.cut for bus in buses[:MOST_BUSES])
    notes = [writer.text("arc_flash.cut", mark=CUT_MARK, time_s=writer.options.criteria.arc_exposure_s)] * cut

    def explained(row: Content) -> str:
        return " ".join(filter(None, (remark(writer, row["check"]), *_remarks(writer, row["result"]))))

    return writer.table(
        "arc_flash", rows, columns, most=MOST_BUSES, rest=RESULTS_FILE, notes=notes, remark=explained
    )


def _remarks(writer: Writer, bus: BusArcFlash) -> Iterator[str]:
    """What a bus's row does not show."""
    if (arc := bus.worst) and arc.cut and arc.outcome in (CLEARED, SUPPLIER):
        yield writer.text("arc_flash.lasts", time_s=arc.clearing_s)
    for main in dict.fromkeys(arc.main for arc in bus.isolated):
        energy = stated_cal_cm2(max(arc.energy_cal_cm2 for arc in bus.isolated if arc.main == main))
        yield writer.text("arc_flash.isolated", device=main, energy=energy)
    if arc := worst_of(bus.proposed):
        case = case_in_brief(writer, arc)
        values = {"case": case, "device": arc.device, "time_s": arc.time_s, "ibf_ka": arc.ibf_ka}
        yield writer.text("arc_flash.proposed", energy=stated_cal_cm2(arc.energy_cal_cm2), **values)


def sides_table(writer: Writer, buses: list[BusArcFlash]) -> Table:
    def side(name: str) -> list[Column]:
        def arc(bus: BusArcFlash) -> Arc | None:
            return getattr(bus, name)

        return [
            words("cleared_by", lambda bus: (own := arc(bus)) and own.device, name),
            number("arc_s", lambda bus: _duration(writer, arc(bus)), group=name),
            number(
                "energy_cal_cm2",
                lambda bus: (own := arc(bus)) and stated_cal_cm2(own.energy_cal_cm2),
                ".1f",
                name,
            ),
        ]

    columns = [
        *(words("bus"), words("main", lambda bus: bus.line_side.main)),
        words("main_isolated", lambda bus: bus.model.box.main_isolated),
        *side("bus_side"),
        *side("line_side"),
    ]
    with_mains = [bus for bus in buses if bus.line_side]
    return writer.table("arc_sides", with_mains, columns, most=MOST_BUSES, rest=RESULTS_FILE)


def _remedies(writer: Writer, study: ArcFlash) -> Table:
    def row(remedy: Remedy) -> Content:
        return {
            "buses": writer.names(remedy.energy_cal_cm2, 6),
            "measure": writer.text(f"arc_flash.{'maintenance' if remedy.maintenance else 'permanent'}"),
            "setting": writer.heading(say("arc.list", items=settings_of(remedy))),
            "energy_cal_cm2": stated_cal_cm2(max(remedy.energy_cal_cm2.values())),
            "cost": writer.sentences(costs_of(remedy)),
        }

    columns = [
        words("buses"),
        words("measure"),
        words("setting"),
        number("energy_cal_cm2", spec=".1f"),
        words("cost"),
    ]
    rest = "results/arc_flash_remedies.csv"
    return writer.table(
        "arc_remedies", map(row, study.remedies), columns, merge=1, most=MOST_BUSES, rest=rest
    )


def _clothing(writer: Writer, study: ArcFlash) -> Table:
    limit = writer.options.criteria.arc_limit_cal_cm2
    energies = {
        writer.text("arc_flash.compartment", bus=bus.bus, device=main) if main else bus.bus: max(
            arc.energy_cal_cm2 for arc in arcs
        )
        for bus in study.buses.values()
        for main, arcs in bus.labelled.items()
    }
    bands = {bus: "over" if energy > limit else protection_band(energy) for bus, energy in energies.items()}

    def rows() -> Iterator[Content]:
        for band in ("none", "shield", "hood", "over"):
            if buses := [bus for bus in bands if bands[bus] == band]:
                yield {
                    "incident": writer.text(f"arc_flash.band.{band}", limit=limit),
                    "clothing": writer.text(f"arc_flash.clothing.{band}"),
                    "buses": writer.names(buses),
                }

    return writer.table("clothing", rows(), [words("incident"), words("clothing"), words("buses")])
