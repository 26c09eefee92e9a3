"""What the workbench shows of a device, of a bus, of an element, and of the study as a whole."""

from collections.abc import Iterator
from typing import Any, Protocol

from protstudy.arc_flash.results import ARC_FLASH
from protstudy.coordination.results import Setting
from protstudy.devices import function_named
from protstudy.faults import SHUNT_FAULTS, FaultError
from protstudy.faults.reference import describe
from protstudy.operation import operate, with_backup
from protstudy.project import place
from protstudy.project.model import FURTHER_VALUES, DistributionTransformer
from protstudy.project.spelling import members
from protstudy.report import levels, settings
from protstudy.report.headings import column_title, split_unit, without_subscripts
from protstudy.report.sections.arc_flash import results_table, sides_table
from protstudy.report.sections.coordination import sequence_of
from protstudy.report.tables import Table, exact, words
from protstudy.report.writer import Content, Writer
from protstudy.study import Study
from protstudy.verdicts import PASS
from protstudy.workbench import steps, verdicts
from protstudy.workbench.session import Session
from protstudy.workbench.settings_table import SETTINGS, key_of
from protstudy.workbench.trials import values_of

_AXES = {"pickup_a": steps.CURRENT, "dial": steps.TIME, "delay_s": steps.TIME}
_CASES = ("max", "min")


class Choices(Protocol):
    @property
    def fault(self) -> str: ...
    @property
    def scenario(self) -> str: ...
    @property
    def case(self) -> str: ...
    @property
    def whole(self) -> bool: ...


def names(study: Study) -> dict[str, list[str]]:
    devices = study.protection.devices if study.protection else {}
    return {"device": list(devices), "bus": list(study.project.bus), "element": list(study.project.element)}


def panel(writer: Writer, session: Session, kind: str, name: str, choices: Choices) -> tuple[str, Content]:
    """Its template and its content. What the project no longer has gives way to the whole study."""
    study = writer.study
    if name not in names(study).get(kind, ()):
        return "study", _study(writer, session, choices)
    own = [check for check in study.findings if (kind, name) in verdicts.concerns(study, check)]
    arcs = (check for check in study.findings if check.check == ARC_FLASH and kind == "device")
    own += (check for check in arcs if name in check.rests_on)
    content = {"name": name, "checks": verdicts.listed(writer, own, choices.whole)}
    if kind == "device":
        return kind, content | _device(writer, session, name)
    return kind, content | (_bus(writer, name, choices) if kind == "bus" else _element(writer, name))


def _study(writer: Writer, session: Session, choices: Choices) -> Content:
    open_points = [check for check in writer.study.findings if check.verdict != PASS]
    before, now = session.opened.settings, session.trial.settings
    return {
        "protected": bool(writer.study.protection),
        "checks": verdicts.listed(writer, open_points, choices.whole),
        "unsaved": [
            {
                "device": key[0],
                "function": settings.function_name(writer, key[1]),
                "before": settings.setting_in_brief(writer, before.get(key)) or "—",
                "now": settings.setting_in_brief(writer, now.get(key)) or "—",
            }
            for key in session.unsaved
        ],
        "warnings": [
            {"place": place(each.cell, writer.language), "text": writer.sentences([each.message, each.fix])}
            for each in session.project.warnings[: verdicts.MOST_LISTED]
        ],
    }


def _device(writer: Writer, session: Session, name: str) -> Content:
    protection, language = session.trial.protection, writer.language
    location, rows = protection.locations[name], [row for row in protection.settings if row.device == name]
    plain = [each for each in (*_AXES, "counts") if any(getattr(row, each) is not None for row in rows)]
    plain = [] if protection.devices[name].kind.melts else plain
    pairs = protection.pairs
    units = (
        writer.project.distribution_transformers if isinstance(location.row, DistributionTransformer) else ()
    )
    return {
        "kind": language(f"kind.{protection.devices[name].kind.name}"),
        "site": language("cli.explain.site", element=location.element, bus=location.bus, kv=location.kv),
        "locked": location.locked,
        "related": {
            "backups": list(dict.fromkeys(pair.upstream for pair in pairs if pair.downstream == name)),
            "primaries": list(dict.fromkeys(pair.downstream for pair in pairs if pair.upstream == name))[:12],
            "same_bus": [unit.id for unit in units if unit.bus == location.bus and unit.id != name],
        },
        "columns": [_heading(writer, each) for each in plain],
        "settings": [_setting(writer, session, row, plain) for row in rows],
        "proposals": [
            f"{settings.function_of(writer, each.new)}: {settings.setting_in_brief(writer, each.new)}"
            for each in protection.proposals
            if each.old.device == name
        ],
    }


def _heading(writer: Writer, column: str) -> str:
    title = without_subscripts(column_title(writer.language, "rca" if column == "angle_deg" else column))
    title = writer.language("workbench.operating_time") if column == "delay_s" else title
    return f"{title} ({unit})" if (unit := split_unit(column)[1]) else title


def _setting(writer: Writer, session: Session, row: Setting, plain: list[str]) -> Content:
    key, trial = key_of(row), session.trial
    before, function = session.opened.settings.get(key), function_named(row.function)
    changed = values_of(before) != values_of(row)
    origin = "changed" if changed and key in trial.touched else "chosen_again" if changed else row.origin

    def field(column: str) -> Content | None:
        value = getattr(row, column)
        if value is None or (column == "pickup_a" and not function.measures.is_current):
            return None
        choices = SETTINGS.columns[column].choices
        return {
            "column": column,
            "title": _heading(writer, column),
            "text": value if choices else exact(writer.language, round(value, 6)),
            "choices": [(each, writer.language(f"cli.setting.{each}")) for each in members(choices)]
            if choices
            else [],
            "axis": _AXES.get(column, ""),
        }

    return {
        "function": row.function,
        "title": settings.function_of(writer, row),
        "curve": row.curve,
        "curves": [(each, settings.curve_name(writer, each)) for each in steps.curves_for(trial, key)],
        "plain": list(map(field, plain)),
        "further": list(filter(None, map(field, FURTHER_VALUES))),
        "origin": origin,
        "was": settings.setting_in_brief(writer, before) if changed else "",
        "why": writer.sentences(row.reasons) if row.origin == "chosen" and origin != "changed" else "",
    }


def _element(writer: Writer, name: str) -> Content:
    zones = writer.study.protection.zones if writer.study.protection else ()
    primaries = dict.fromkeys(each for zone in zones if name in zone.elements for each in zone.primaries)
    return {"title": writer.project.element[name].name, "related": {"cleared_by": list(primaries)}}


def _bus(writer: Writer, name: str, choices: Choices) -> Content:
    study, bus = writer.study, writer.project.bus[name]
    zones = study.protection.zones if study.protection else ()
    primaries = dict.fromkeys(each for zone in zones if name in zone.buses for each in zone.primaries)
    arcs = study.arc_flash
    return {
        "title": writer.language.pick(bus.worded),
        "kv": writer.language.number(bus.kv),
        "related": {"cleared_by": list(primaries)},
        "levels": _levels(writer, name),
        "arc_flash": [results_table(writer, [arcs.buses[name]]), sides_table(writer, [arcs.buses[name]])]
        if arcs
        else [],
        "operation": _operation(writer, name, choices) if study.protection else None,
    }


def _levels(writer: Writer, bus: str) -> Table:
    table = writer.study.fault_study.levels
    found = {
        (row["scenario"], row["case"], row["fault"]): row
        for row in levels.records(table[table["bus"] == bus])
    }

    def columns(case: str) -> Iterator[Any]:
        yield from levels.fault_columns(
            writer, lambda name, fault: found.get((name, case, fault)), f"case_{case}"
        )

    scenarios = [each.name for each in writer.options.scenarios]
    first = words("scenario", writer.language.scenario)
    notes = levels.infinite_note(writer) + levels.inverters_note(writer)
    return writer.table("bus", scenarios, [first, *columns("max"), *columns("min")], caption="", notes=notes)


def _operation(writer: Writer, bus: str, choices: Choices) -> Content:
    project, protection, language = writer.project, writer.study.protection, writer.language
    assert protection
    table = writer.study.fault_study.levels
    possible = set(table.loc[table["bus"] == bus, "fault"])
    options = {
        "fault": {
            each: language(f"fault_kind.{each}") for each in SHUNT_FAULTS if each in possible or not possible
        },
        "case": {each: writer.text(f"case.{each}") for each in _CASES},
        "scenario": {each.name: language.scenario(each.name) for each in project.options.scenarios},
    }
    chosen = {
        name: getattr(choices, name) if getattr(choices, name) in own else next(iter(own))
        for name, own in options.items()
    }
    content = {"options": options, "chosen": chosen, "stories": [], "impossible": "", "fault": ""}
    try:
        operation = operate(project, protection, chosen["fault"], bus, chosen["scenario"], chosen["case"])
    except FaultError as error:
        return content | {"impossible": writer.sentences([error.message])}
    stories = sequence_of(writer, with_backup(project, protection, operation))["stories"]
    return content | {"stories": stories, "fault": writer.heading(describe(operation.fault))}
