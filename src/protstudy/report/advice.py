"""What the study recommends, from its findings alone. The summary and the conclusions both print it."""

from collections import Counter
from collections.abc import Sequence

from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.report import levels
from protstudy.report.checks import listed, unanswered
from protstudy.report.inputs import rows_of
from protstudy.report.instruments import functions_of
from protstudy.report.reservations import Reservation
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, NOT_CHECKED


def generic_curves(writer: Writer) -> list[str]:
    """What the reader must know of the curves that are not a maker's own."""
    devices = writer.study.protection.devices.values() if writer.study.protection else ()
    found = {caveat for device in devices for caveat in device.caveats()}
    keys = {"generic_link": "links", "small_link": "small_links", "generic_recloser": "reclosers"}
    keys |= {"generic_limiter": "limiters", "generic_breaker": "breakers"}
    return [writer.text(f"generic.{key}") for caveat, key in keys.items() if caveat in found]


def overstressed_generators(writer: Writer) -> list[str]:
    """A machine is built for its three-phase fault, and a solid neutral can give it a heavier one."""
    greatest = levels.greatest(writer.study.fault_study.levels, ["bus", "fault"])
    return [
        each.id
        for each in writer.project.generators
        if each.earthed and not (each.neutral_r_ohm or each.neutral_x_ohm)
        if (to_earth := greatest.get((each.bus, "lg"))) and (balanced := greatest.get((each.bus, "3ph")))
        if to_earth["ik_ka"] > balanced["ik_ka"] and to_earth["kv"] > LOW_VOLTAGE_KV
    ]


def next_steps(writer: Writer, reservations: Sequence[Reservation]) -> list[Content]:
    """In order of urgency. `see` is the key of the section that has the particulars."""
    study, protection = writer.study, writer.study.protection
    settings = protection.settings if protection else ()
    estimates = sum(row.assumed for row in rows_of(writer.project))
    failed, unchecked = (len(unanswered(study.findings, verdict)) for verdict in (FAIL, NOT_CHECKED))
    reserved = Counter(each.key for each in reservations)
    values, bays = (
        {each.key: each.values for each in reservations},
        study.equipment.bays if study.equipment else (),
    )
    proposed = {each.new.device for each in protection.proposals} if protection else set()
    retimed = values.get("outrun", {}).get("names") in proposed
    values["outrun_proposed"] = values.get("outrun", {})
    solid = overstressed_generators(writer)
    values["solid_neutral"] = {"names": writer.listed(solid)}
    steps = (
        ("warnings", "doubtful", len(writer.project.data_warnings), ""),
        ("proposals", "proposed", len(protection.proposals) if protection else 0, ""),
        ("failures", "failures", failed, listed(writer, FAIL, 5)),
        ("unchecked", "unchecked", unchecked, listed(writer, NOT_CHECKED, 5)),
        ("outrun_proposed" if retimed else "outrun", "", reserved["outrun"], ""),
        ("nameplates", "", reserved["nameplates"], ""),
        ("island_time", "", reserved["island_time"], ""),
        ("phase_only", "", reserved["phase_only"], ""),
        ("solid_neutral", "short_circuits", len(solid), ""),
        ("assumed", "assumed", estimates + len(study.assumptions), ""),
        ("generic", "settings", len(generic_curves(writer)), ""),
        ("utility", "", reserved["utility"], ""),
        ("interface", "", reserved["interface"], ""),
        ("anti_islanding", "", reserved["anti_islanding"], ""),
        ("outages", "scenarios", reserved["outages"], ""),
        ("settings", "settings", len({row.device for row in settings if row.origin == "chosen"}), ""),
        ("labels", "labels", int(bool(study.arc_flash)), ""),
        ("capacity", "reasons", reserved["capacity"], ""),
        ("late_backups", "backups", reserved["late_backups"] + reserved["unbacked"], ""),
        ("advised", "functions", sum(bool(functions_of(writer, bay)[1]) for bay in bays), ""),
        ("ratings", "short_circuits", int(not protection), ""),
    )
    return [
        {"text": writer.text(f"step.{key}", count=count, **values.get(key, {})), "see": see, "detail": detail}
        for key, see, count, detail in steps
        if count
    ]
