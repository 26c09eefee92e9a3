"""Settings and coordination: what is set and why, the plots, the checks and the sequences of operation."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from protstudy.coordination.results import Proposal, Protection, RelayLocation, Setting
from protstudy.devices import Kind, function_named
from protstudy.devices.stages.inverse_time import EQUATIONS, FiveConstantCurve, PowerCurve
from protstudy.devices.stages.thermal_replica import THERMAL_CURVE
from protstudy.faults.reference import describe
from protstudy.figures import decrement_plots, differential_plots, sector_plots, time_current_plots
from protstudy.operation import Operation
from protstudy.profiles import NATIONAL_CODE
from protstudy.project.model import DistributionTransformer
from protstudy.report import checks, further_functions, reasons, settings
from protstudy.report.advice import generic_curves
from protstudy.report.annexes.schedules import releases
from protstudy.report.check_tables import check_tables, governing, kind_table
from protstudy.report.judgement import TOPICS
from protstudy.report.margins import margin_table
from protstudy.report.tables import Column, Table, given, number, words
from protstudy.report.widths import HALF_WIDTH_MM
from protstudy.report.writer import Content, Writer

MOST_SETTINGS = 320
MOST_REASONS = 160
MOST_DEVICES = 120
MOST_CONFLICTS = 40
MOST_OPERATIONS = 10
PLOTS_IN_BODY = 4
_SELECTIVITY = ("margin", "overreach", "fuse-saving", "sectionalizer", "reclosing")
_TABULATED_APART = ("margin", "sensitivity", NATIONAL_CODE, *TOPICS["ratings"], *TOPICS["arc_flash"])
_FURTHER_PLOTS = (decrement_plots, differential_plots, sector_plots)
_THERMAL = r"t_{49} = D \cdot \ln \frac{M^{2}}{M^{2} - 1}"
_LONG_TIME = r"t_{L} = t_{0} \cdot \frac{\ln (1 - a^{2} / M^{2})}{\ln (1 - a^{2} / M_{0}^{2})}"
_EQUATIONS = {
    PowerCurve: r"t = D \cdot \left( \frac{a}{M^{p} - 1} + b \right)",
    FiveConstantCurve: r"t = D \cdot \left( a + \frac{b}{M - c} + \frac{d}{(M - c)^{2}}"
    r" + \frac{e}{(M - c)^{3}} \right)",
}


def write(writer: Writer) -> Content | None:
    protection = writer.study.protection
    if not protection:
        return None
    elsewhere = (*_SELECTIVITY, *checks.EQUIPMENT, *checks.DAMAGE)
    others = [kind for kind in checks.by_kind(writer.study.findings) if kind not in elsewhere]
    conflicts = [writer.sentences([conflict]) for conflict in protection.conflicts[:MOST_CONFLICTS]]
    if len(protection.conflicts) > MOST_CONFLICTS:
        conflicts.append(writer.shortened(MOST_CONFLICTS, len(protection.conflicts)))
    return {
        "currents": _currents(writer, protection),
        "settings": [table for table in _settings(writer, protection) if table],
        "curves": _curves(writer, protection),
        "generic": generic_curves(writer),
        "further": [table for table in _further(writer, protection) if table],
        "decrement_only": not any(
            row.direction or further_functions.is_further(row) for row in protection.settings
        ),
        "further_plots": [
            writer.figure(each) for draw in _FURTHER_PLOTS for each in draw(writer.study, writer.language)
        ],
        "frequency": any(function_named(row.function).measures.unit == "Hz" for row in protection.settings),
        "proposals": _proposals(writer, protection),
        "conflicts": conflicts,
        "plots": [writer.figure(plot) for plot in time_current_plots(writer.study, writer.language)],
        "in_body": PLOTS_IN_BODY,
        "margins": margin_table(writer, protection),
        "sensitivity": kind_table(writer, "sensitivity"),
        "governing": governing(writer, "other_checks", {*_SELECTIVITY, *others} - {*_TABULATED_APART}),
        "selectivity": check_tables(writer, _SELECTIVITY),
        "other_checks": check_tables(writer, others),
        "operations": [sequence_of(writer, item) for item in writer.study.operations[:MOST_OPERATIONS]],
    }


def _currents(writer: Writer, protection: Protection) -> Table:
    def seen(name: str, field: str, group: str) -> Column:
        return number(
            name, lambda location: (found := getattr(location, field)) and found.current_a, ".0f", group
        )

    def load(phase: int) -> Column:
        return number(f"i{'abc'[phase]}_a", lambda location: location.load_phases_a[phase], ".1f", "load")

    locations = settings.locations_of(protection, lambda _: True)
    columns = [words("device", "id"), given("un_kv", "kv"), number("rated_a", spec=".1f")]
    if any(max(location.load_phases_a) - min(location.load_phases_a) > 0.05 for location in locations):
        columns += map(load, range(3))
        columns.append(number("ie_a", "unbalance_a", ".1f", "load"))
    else:
        columns.append(number("load_a", spec=".1f"))
    for group, field in (("phase_fault", "phase"), ("earth_fault", "earth")):
        columns += [seen("least_a", f"least_{field}", group), seen("greatest_a", f"greatest_{field}", group)]
    return writer.table(
        "device_currents", locations, columns, rest="results/devices.csv", most=MOST_DEVICES, sample=True
    )


def _settings(writer: Writer, protection: Protection) -> list[Table]:
    of = settings.by_device(protection)

    def rows(kinds: Callable[[Kind], bool]) -> list[Setting]:
        return [row for location in settings.locations_of(protection, kinds) for row in of[location.id]]

    def table(
        key: str, items: Iterable[object], columns: list[Column], most: int, notes: Sequence[str] = ()
    ) -> Table:
        layout: Content = {"rest": settings.SETTINGS_FILE, "most": most, "merge": 1, "notes": notes}
        return writer.table(key, items, [words("device"), *columns], **layout)

    def explained(key: str, kinds: Callable[[Kind], bool]) -> Table:
        return table(key, reasons.rows(writer, rows(kinds), given=True), reasons.columns(), MOST_REASONS)

    plain = [row for row in rows(settings.RELAYS) if not further_functions.is_further(row)]
    origin = [settings.origin_column(writer)] * any(
        row.origin == "given" or settings.is_mixed(row) for row in plain
    )
    applies = {
        "recloser_times": any(protection.devices[row.device].kind.recloses_every_trip for row in plain),
        "directional": any(row.direction for row in plain),
    }
    notes = [writer.text(f"note.{key}") for key in applies if applies[key]]
    chosen = reasons.rows(writer, rows(settings.ADJUSTABLE))
    return [
        table("relay_settings", plain, [*settings.value_columns(writer), *origin], MOST_SETTINGS, notes),
        releases(writer, protection),
        table("relay_reasons", chosen, reasons.columns(), MOST_REASONS),
        explained("sectionalizer_settings", settings.COUNTING),
        explained("fuse_settings", settings.MELTING),
        _transformer_links(writer, protection),
    ]


def _further(writer: Writer, protection: Protection) -> list[Table]:
    rows = protection.settings
    return [
        further_functions.functions(writer, rows),
        *further_functions.differentials(writer, protection, protection.differentials),
        further_functions.directions(writer, rows),
        further_functions.decrements(writer),
    ]


def _transformer_links(writer: Writer, protection: Protection) -> Table:
    """Units of one size that have the same link for the same reason share a row."""
    of = settings.by_device(protection)
    alike: dict[tuple[bool, float, str, str], list[RelayLocation]] = defaultdict(list)
    for location in settings.transformer_fuses(protection):
        if isinstance(location.row, DistributionTransformer):
            setting = of[location.id][0]
            key = (
                location.row.connection == "three-phase",
                location.row.kva,
                setting.curve or "",
                setting.governed_by,
            )
            alike[key].append(location)
    rows = [
        {
            "kind": writer.text("value.three-phase" if three_phase else "value.single"),
            **{"kva": kva, "count": len(locations), "rated_a": locations[0].rated_a, "link": link},
            "example": locations[0].id,
            "governed_by": " ".join(
                row["criterion"] for row in reasons.rows(writer, of[locations[0].id], given=True)
            ),
        }
        for (three_phase, kva, link, _), locations in sorted(alike.items())
    ]
    columns = [words("kind"), given("kva"), given("count"), number("rated_a", spec=".2f"), words("link")]
    columns += [words("example"), words("criterion", "governed_by")]
    return writer.table("transformer_links", rows, columns, rest=settings.SETTINGS_FILE, most=60, merge=1)


def _curves(writer: Writer, protection: Protection) -> list[Content]:
    """The equation of each family in use, with the constants of its curves."""
    used = {setting.curve for setting in protection.settings}
    families = []
    for form, tex in _EQUATIONS.items():
        rows = [
            {"curve": name, **curve._asdict()}
            for name, curve in EQUATIONS.items()
            if name in used and isinstance(curve, form)
        ]
        if rows:
            columns = [words("curve"), *(given(f"constant_{name}_", name) for name in list(rows[0])[1:])]
            families.append(
                {"formula": writer.mathematics(tex), "table": writer.table("curves", rows, columns)}
            )
    if THERMAL_CURVE in used:
        families.append({"formula": writer.mathematics(_THERMAL), "table": None})
    return families + _long_time_bands(writer, protection)


def _long_time_bands(writer: Writer, protection: Protection) -> list[Content]:
    """Both edges of each generic overload release in use."""
    stages = (stage for device in protection.devices.values() for stage in device.stages)
    bands = {(each.curve, each.delay_s or 0.0, each.edges_of_band): None for each in stages}
    rows = [
        {
            "model": model,
            "delay_s": delay_s or None,
            "edge": writer.text(f"coordination.edge.{name}"),
            **edge._asdict(),
        }
        for model, delay_s, edges in sorted(bands)
        for name, edge in zip(("earliest", "latest"), edges, strict=False)
    ]
    columns = [words("model"), given("delay_s"), words("edge"), given("from_multiple")]
    columns += [
        given("constant_a_", "asymptote"),
        given("m0", "at_multiple"),
        given("t0_s", "time_s"),
        given("floor_s", "least_s"),
    ]
    table = writer.table("long_time_bands", rows, columns, merge=1)
    return [{"formula": writer.mathematics(_LONG_TIME), "table": table}] if rows else []


def _proposals(writer: Writer, protection: Protection) -> Table:
    named = {check.id: check for check in writer.study.findings}

    def remedies(proposal: Proposal) -> str:
        own = (named[name] for name in proposal.remedies if name in named)
        return writer.names((checks.title(writer, check) for check in own), 3)

    columns = [
        words("device", "new.device"),
        words("function", lambda proposal: settings.function_of(writer, proposal.new)),
        words("existing", lambda proposal: settings.setting_in_brief(writer, proposal.old)),
        words("proposed", lambda proposal: settings.setting_in_brief(writer, proposal.new)),
        words("cures", remedies),
    ]
    return writer.table(
        "proposals",
        protection.proposals,
        columns,
        rest="results/proposals.csv",
        remark=lambda proposal: writer.sentences(proposal.new.reasons),
    )


def sequence_of(writer: Writer, operation: Operation) -> Content:
    def story(item: Operation) -> Content:
        columns = [number("time_s", spec=".3f"), words("event", "message")]
        return {
            "title": writer.text("coordination.failing", devices=writer.names(item.failing))
            if item.failing
            else writer.text("coordination.as_designed"),
            "events": writer.table(
                "events", item.events, columns, most=25, caption="", width_mm=HALF_WIDTH_MM
            ),
            "summary": writer.sentences(item.summary),
        }

    return {
        "fault": writer.heading(describe(operation.fault)),
        "why": writer.sentences([operation.why]),
        "stories": [story(item) for item in (operation, operation.backup) if item],
    }
