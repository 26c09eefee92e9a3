"""What changed since an earlier edition, with the old values beside the new."""

from protstudy.audit.changes import InputChange, LevelChange
from protstudy.report.checks import check_name, quantity
from protstudy.report.settings import function_name, setting_in_brief
from protstudy.report.tables import KILO, Column, code, exact, number, verdict, words
from protstudy.report.writer import Content, Writer

MOST_LEVELS = 30
LONGEST_VALUE = 300


def write(writer: Writer) -> Content | None:
    diff = writer.trail.since
    if diff is None:
        return None
    editions = [(writer.text("changes.old"), diff.old), (writer.text("changes.new"), diff.new)]
    at_bus: dict[str, LevelChange] = {}
    for change in diff.levels:
        at_bus.setdefault(change.bus, change)
    return {
        "any": bool(diff),
        "counts": {name: len(getattr(diff, name)) for name in ("inputs", "levels", "settings", "verdicts")},
        "editions": writer.table(
            "editions",
            [{"edition": name, **vars(edition)} for name, edition in editions],
            [words("edition"), words("revision"), words("date"), words("version"), code("fingerprint")],
        ),
        "settings": writer.table(
            "changed_settings",
            diff.settings,
            [
                words("device"),
                words("function", lambda change: function_name(writer, change.function)),
                words("before", lambda change: setting_in_brief(writer, change.old)),
                words("now", lambda change: setting_in_brief(writer, change.new)),
            ],
            merge=1,
        ),
        "verdicts": writer.table(
            "changed_verdicts",
            diff.verdicts,
            [
                words("check", lambda change: check_name(writer, change.check)),
                number(
                    "value",
                    lambda change: quantity(writer, change.old_value, change.old_unit),
                    group="before",
                ),
                verdict(get="old", group="before"),
                number("value", lambda change: quantity(writer, change.new_value, change.unit), group="now"),
                verdict(get="new", group="now"),
                code("check_id", "id"),
            ],
        ),
        "labels": writer.table(
            "changed_labels",
            diff.labels,
            [words("bus"), *_label_columns("old", "before"), *_label_columns("new", "now")],
        ),
        "levels": writer.table(
            "changed_levels",
            at_bus.values(),
            [
                words("bus"),
                words("scenario", lambda change: writer.scenario(change.scenario)),
                words("case", lambda change: writer.text(f"case.{change.case}")),
                words("fault", lambda change: writer.text(f"fault.{change.fault}")),
                number("before_ka", "old_ka", KILO),
                number("now_ka", "new_ka", KILO),
                number("change_pct", spec="+.1f"),
            ],
            most=MOST_LEVELS,
        ),
        "inputs": writer.table(
            "changed_inputs",
            sorted(diff.inputs, key=lambda change: change.table == "study.yaml"),
            [
                code("file", _file),
                words("id"),
                code("field", "column"),
                words("change", lambda change: writer.text(f"changes.{change.kind}")),
                words("before", lambda change: _value(writer, change.old)),
                words("now", lambda change: _value(writer, change.new)),
            ],
        ),
    }


def _label_columns(edition: str, group: str) -> list[Column]:
    specs = {"energy_cal_cm2": ".1f", "line_side_cal_cm2": ".1f", "boundary_mm": ".0f", "distance_mm": ".0f"}
    specs["proposed_cal_cm2"] = ".1f"
    return [number(name, f"{edition}.{name}", spec, group) for name, spec in specs.items()]


def _file(change: InputChange) -> str:
    return (change.cell.sheet or change.cell.file) if change.cell else change.table


def _value(writer: Writer, value: object) -> object:
    if isinstance(value, float):
        return exact(writer.language, value)
    if value is None or isinstance(value, bool):
        return value
    text = writer.language.value(value)
    return text if len(text) <= LONGEST_VALUE else f"{text[:LONGEST_VALUE]}…"
