"""Short-circuit duty by the ANSI rules: the networks, the duty of each bus, and that of each device."""

from protstudy.ansi import AnsiStudy, FaultDuty
from protstudy.ansi.networks import MULTIPLES, horsepower, motor_class
from protstudy.equipment.results import Breaker
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.report import checks
from protstudy.report.tables import FIGURES, Getter, Table, given, number, verdict, words
from protstudy.report.writer import Content, Writer

MOST_ROWS = 40
DUTY_FILE = "results/duty.csv"


def write(writer: Writer) -> Content | None:
    if not (study := writer.study.duty):
        return None
    paragraphs = ("networks", "x_r", f"decay.{writer.options.criteria.ac_decay}", "first_cycle")
    return {
        "method": [writer.text(f"ansi_duty.how.{key}") for key in paragraphs],
        "motors": _motors(writer),
        "buses": _buses(writer, study),
        "devices": _devices(writer),
    }


def _motors(writer: Writer) -> Table:
    def multiple(place: int) -> Getter:
        return lambda motor: MULTIPLES[motor_class(motor)][place] or writer.text("ansi_duty.left_out")

    columns = [
        words("id"),
        number("hp", horsepower, ".0f"),
        words("class", lambda motor: writer.text(f"ansi_duty.motor.{motor_class(motor)}")),
        given("first_cycle", multiple(0), "impedance_multiple"),
        given("interrupting", multiple(1), "impedance_multiple"),
    ]
    return writer.table("ansi_motors", writer.project.motors, columns, most=MOST_ROWS)


def _buses(writer: Writer, study: AnsiStudy) -> Table:
    """Each bus's greatest three-phase fault, and its earth fault where that is the greater."""
    rows: list[FaultDuty] = []
    for duties in study.at_buses.values():
        worst = {each.fault.fault: each for each in sorted(duties, key=lambda each: round(each.peak_ka, 9))}
        balanced_ka = worst["3ph"].peak_ka if "3ph" in worst else -1.0
        rows += [each for kind, each in sorted(worst.items()) if kind == "3ph" or each.peak_ka > balanced_ka]
    rows = rows if len(rows) <= MOST_ROWS else sorted(rows, key=lambda each: -each.first_cycle_ka)

    def above_1_kv(get: str) -> Getter:
        return lambda each: getattr(each, get) if each.kv > LOW_VOLTAGE_KV else None

    columns = [
        words("bus", "fault.bus"),
        words(
            "fault",
            lambda each: " · ".join(
                filter(None, (writer.text(f"fault.{each.fault.fault}"), writer.scenario(each.fault.scenario)))
            ),
        ),
        number("symmetrical_ka", "first_cycle_ka", ".2f", "first_cycle"),
        number("x_r", "first_cycle_x_r", ".2f", "first_cycle"),
        number("asymmetrical_ka", spec=".2f", group="first_cycle"),
        number("peak_ka", spec=".2f", group="first_cycle"),
        number("symmetrical_ka", above_1_kv("interrupting_ka"), ".2f", "interrupting"),
        number(
            "x_ohm",
            lambda each: each.interrupting_ohm.imag if each.kv > LOW_VOLTAGE_KV else None,
            FIGURES,
            "interrupting",
        ),
        number(
            "r_ohm",
            lambda each: each.interrupting_ohm.real if each.kv > LOW_VOLTAGE_KV else None,
            FIGURES,
            "interrupting",
        ),
        number("x_r", above_1_kv("x_r"), ".2f", "interrupting"),
        number("nacd", above_1_kv("nacd"), ".3f", "interrupting"),
    ]
    return writer.table("ansi_buses", rows, columns, merge=1, most=MOST_ROWS, rest=DUTY_FILE)


def _devices(writer: Writer) -> Table:
    found = {
        (check.check, check.subject): check for check in writer.study.findings if check.check in checks.DUTIES
    }

    def own(row: Breaker) -> list[int]:
        return [check.rank for kind in ("breaking", "making") if (check := found.get((kind, row.device)))]

    def basis(row: Breaker) -> str:
        assert row.ansi
        key = "cycles" if row.ansi.cycles else "first_cycle"
        return writer.text(f"ansi_duty.{key}", cycles=row.ansi.cycles, x_r=row.ansi.test_x_r)

    def x_r(row: Breaker) -> float | None:
        return row.ansi and (
            row.ansi.interrupting.x_r if row.ansi.cycles else row.ansi.interrupting.first_cycle_x_r
        )

    rows = [row for row in (writer.study.equipment.breakers if writer.study.equipment else ()) if row.ansi]
    rows = rows if len(rows) <= MOST_ROWS else sorted(rows, key=lambda row: min(own(row)))
    columns = [
        *(words("device"), words("rated_on", basis)),
        number("symmetrical_ka", "duty_ka", ".2f", "interrupting_duty"),
        number("x_r", x_r, ".2f", "interrupting_duty"),
        number("factor", "asymmetry", ".3f", "interrupting_duty"),
        number("ansi_duty_ka", lambda row: row.duty_ka * row.asymmetry, ".2f", "interrupting_duty"),
        number("capability_ka", "ansi.capability_ka", ".2f", "interrupting_duty"),
        number("ansi_duty_ka", "duty_peak_ka", ".2f", "closing_duty"),
        number("capability_ka", "making_ka", ".1f", "closing_duty"),
        verdict(lambda row: ("fail", "not-checked", "pass")[min(own(row))]),
    ]
    return writer.table("ansi_devices", rows, columns, most=MOST_ROWS, rest="results/breakers.csv")
