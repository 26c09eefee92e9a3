"""Protection to install: functions, breakers, instrument transformers, arresters, fuses and reclosers."""

import math
from collections import Counter, defaultdict
from functools import partial

from protstudy.coordination.results import Protection
from protstudy.devices import KINDS
from protstudy.equipment.current_transformers import actual_alf
from protstudy.equipment.results import Bay, CurrentTransformer, Equipment
from protstudy.report import checks
from protstudy.report.check_tables import check_tables, governing
from protstudy.report.instruments import ct_class, functions_of, vt_ratio
from protstudy.report.judgement import TOPICS
from protstudy.report.tables import Column, Table, given, number, ratio, words
from protstudy.report.writer import Content, Writer

MOST_ROWS = 120
MOST_SITES = 15
_APART = ("wiring.past_breaker", "wiring.in_neutral")  # instrument transformers that are on no bus


def write(writer: Writer) -> Content | None:
    equipment, protection = writer.study.equipment, writer.study.protection
    if not (equipment and protection):
        return None
    return {
        **_functions(writer, equipment.bays),
        **(_ansi_ratings if writer.study.duty else _switching)(writer, equipment),
        **_instruments(writer, equipment),
        "arresters": _arresters(writer, equipment),
        "fuses": _fuses(writer, protection, equipment),
        "recloser_sites": _recloser_sites(writer, equipment),
        "governing": governing(writer, "equipment_checks", TOPICS["ratings"]),
        "checks": check_tables(writer, checks.EQUIPMENT),
    }


def _functions(writer: Writer, bays: tuple[Bay, ...]) -> Content:
    language = writer.language
    uses = defaultdict(list)
    for bay in bays:
        for function in bay.functions:
            uses[function, writer.sentences([bay.reasons.get(function)])].append(bay.device)
    order = list(dict.fromkeys(function for function, _ in uses))
    reasons = [
        {"ansi": function, "function": language(f"equipment.function.{function}"), "why": why, "at": devices}
        for (function, why), devices in sorted(uses.items(), key=lambda use: order.index(use[0][0]))
    ]
    columns = [
        words("device"),
        words("role", lambda bay: language(f"equipment.role.{bay.role}")),
        words("element"),
        words("bus"),
        words("functions_set", lambda bay: ", ".join(functions_of(writer, bay)[0])),
        words("functions_advised", lambda bay: ", ".join(functions_of(writer, bay)[1]) or None),
    ]
    why = [
        words("ansi"),
        words("function"),
        words("why"),
        words("devices", lambda use: writer.names(use["at"], 6)),
    ]
    return {
        "bays": writer.table("bays", bays, columns, rest="results/functions.csv", most=MOST_ROWS),
        "functions": writer.table("functions", reasons, why, merge=2, most=60),
    }


def _origin(writer: Writer) -> Column:
    return words("origin", lambda row: writer.language(f"equipment.origin.{row.origin}"))


def _switching(writer: Writer, equipment: Equipment) -> Content:
    duty = [
        number("ik_ka", "duty_ka", ".2f", "duty"),
        number("ip_ka", "duty_peak_ka", ".2f", "duty"),
    ]
    breaker = [
        *(words("device"), given("um_kv"), *duty),
        number(
            "with_dc_ka",
            lambda row: row.duty_ka * row.asymmetry if row.asymmetry > 1 else None,
            ".2f",
            "duty",
        ),
        number("sk_mva", "duty_mva", ".0f", "duty"),
        number("carried_a", spec=".0f", group="duty"),
        given("breaking_ka", group="rating"),
        given("making_ka", group="rating"),
        number("sk_mva", "breaking_mva", ".0f", "rating"),
        given("normal_a", group="rating"),
        _origin(writer),
    ]
    switchgear = [
        *(words("bus"), given("un_kv", "kv"), *duty),
        *(given(name, group="insulation_level") for name in ("um_kv", "power_frequency_kv", "impulse_kv")),
        *(given(name, group="withstand") for name in ("short_time_ka", "short_time_s", "peak_ka")),
    ]
    breakers = [row for row in equipment.breakers if not KINDS[row.kind].melts]
    return {
        "breakers_lead": writer.text("equipment.breakers_lead"),
        "breakers": writer.table("breakers", breakers, breaker, rest="results/breakers.csv", most=MOST_ROWS),
        "switchgear": writer.table(
            "switchgear", equipment.switchgear, switchgear, rest="results/switchgear.csv", most=MOST_ROWS
        ),
    }


def _ansi_ratings(writer: Writer, equipment: Equipment) -> Content:
    """The duties are in a chapter of their own."""
    columns = [
        *(words("device"), given("un_kv", "kv"), given("rated_kv", "um_kv"), given("normal_a")),
        *(given("breaking_ka"), given("needed_ka"), number("closing_duty_ka", "making_ka", ".1f")),
        _origin(writer),
    ]
    breakers = [row for row in equipment.breakers if not KINDS[row.kind].melts]
    switchgear = [
        *(words("bus"), given("un_kv", "kv"), given("rated_kv", "um_kv")),
        *(given(name, group="insulation_level") for name in ("power_frequency_kv", "impulse_kv")),
        *(given(name, group="withstand") for name in ("short_time_ka", "short_time_s")),
        number("peak_ka", spec=".1f", group="withstand"),
    ]
    return {
        "breakers_lead": writer.text("equipment.ansi_lead"),
        "breakers": writer.table(
            "ansi_ratings", breakers, columns, rest="results/breakers.csv", most=MOST_ROWS
        ),
        "switchgear": writer.table(
            "switchgear", equipment.switchgear, switchgear, rest="results/switchgear.csv", most=MOST_ROWS
        ),
    }


def _winding_va(ct: CurrentTransformer) -> float | None:
    """Only where the real ALF was worked out with it."""
    if not (ct.alf and ct.va and ct.actual_alf):
        return None
    winding_va = ct.r_ohm * ct.secondary_a**2
    used = math.isclose(actual_alf(ct.alf, ct.va, ct.burden_va, winding_va), ct.actual_alf)
    return winding_va if used else None


def _instruments(writer: Writer, equipment: Equipment) -> Content:
    language = writer.language

    current = [
        words("device"),
        words("ratio_a", lambda ct: ratio(language, ct.primary_a, ct.secondary_a)),
        given("core_primary_a"),
        words("accuracy_class", partial(ct_class, writer)),
        given("rated_va", "va"),
        number("burden_va", spec=".1f"),
        number("winding_va", _winding_va, ".1f"),
        number("matters_a", spec=".0f"),
        number("needed_alf", spec=".1f"),
        number("actual_alf", spec=".1f"),
        number("thermal_ka", spec=".2f"),
        _origin(writer),
    ]
    notes = [writer.text("note.needed_class")] * any(ct.origin == "needed" for ct in equipment.cts)
    rows = writer.study.protection.settings if writer.study.protection else ()
    wired = ((row, each) for row in rows for each in row.reasons if each.code in _APART)
    apart = [(each.code, f"{row.device}, {row.function}: {writer.sentences([each])}") for row, each in wired]
    notes += [text for code, text in apart if code == _APART[1]]
    voltage = [
        *(
            words("bus"),
            words("ratio_v", partial(vt_ratio, writer)),
            words("accuracy_class"),
            given("rated_va", "va"),
        ),
        *(number("burden_va", spec=".1f"), given("voltage_factor"), given("voltage_factor_s")),
        words("devices", lambda vt: writer.names(vt.devices, 6)),
    ]
    return {
        "cts": writer.table(
            "cts",
            equipment.cts,
            current,
            notes=notes,
            rest="results/current_transformers.csv",
            most=MOST_ROWS,
        ),
        "vts": writer.table(
            "vts",
            equipment.vts,
            voltage,
            notes=[text for code, text in apart if code == _APART[0]],
            rest="results/voltage_transformers.csv",
            most=MOST_ROWS,
        ),
    }


def _arresters(writer: Writer, equipment: Equipment) -> Table:
    columns = [
        *(
            given("un_kv", "kv"),
            given("us_kv", "um_kv"),
            words("buses", lambda row: writer.names(row.buses, 6)),
        ),
        *(number("earth_fault_factor", spec=".2f"), number("tov_kv", spec=".1f")),
        *(number(name, f"least_{name}", ".2f", "required") for name in ("uc_kv", "ur_kv")),
        *(given(name, group="rating") for name in ("uc_kv", "ur_kv", "discharge_ka")),
    ]
    return writer.table(
        "arresters",
        equipment.arresters,
        columns,
        rest="results/arresters.csv",
        most=30,
        remark=lambda row: writer.sentences(row.working),
    )


def _fuses(writer: Writer, protection: Protection, equipment: Equipment) -> Table:
    """How many of each link, and the most that any of them must break."""
    duties = {row.device: row.duty_ka for row in equipment.breakers}
    places, links = Counter[tuple[float, str, float, str]](), Counter[tuple[float, str, float, str]]()
    duty_ka: dict[tuple[float, str, float, str], float] = {}
    for location in protection.locations.values():
        if protection.devices[location.id].kind.melts:
            fuse = protection.devices[location.id].link
            key = (-location.kv, fuse.curve.strip("0123456789.,"), fuse.rating_a, fuse.curve)
            places[key] += 1
            links[key] += len(location.phases)
            duty_ka[key] = max(duty_ka.get(key, 0.0), duties.get(location.id) or 0.0)
    rows = [
        {
            "un_kv": -key[0],
            "link": key[3],
            "places": places[key],
            "links": links[key],
            "duty_ka": duty_ka[key] or None,
        }
        for key in sorted(places)
    ]
    columns = [words("link"), given("un_kv"), given("places"), given("links"), number("duty_ka", spec=".2f")]
    return writer.table("fuses", rows, columns)


def _recloser_sites(writer: Writer, equipment: Equipment) -> Table:
    columns = [
        *(words("line"), words("bus"), words("upstream"), number("covered_kva", "kva", ".0f")),
        *(number("share_pct", spec=".0f"), number("ik_ka", "fault_ka", ".2f")),
        *(number("instantaneous_a", spec=".0f"), number("reach_lost_pct", spec=".0f"), given("reclosures")),
    ]
    locations = equipment.recloser_sites
    return writer.table(
        "recloser_sites", locations, columns, rest="results/recloser_sites.csv", most=MOST_SITES
    )
