"""Annex G: the protection diagram, a sheet for each relay and recloser, and the fuse schedules."""

from collections import defaultdict
from collections.abc import Sequence

from protstudy.coordination.results import FAIL, Protection, Setting, Site
from protstudy.devices import FUNCTIONS, Overcurrent
from protstudy.figures import protection_diagram
from protstudy.report import settings
from protstudy.report.tables import Column, Getter, Table, exact, given, number, ratio, to_fill, words
from protstudy.report.writer import Content, Writer

MOST_SHEETS = 60
MOST_FUSES = 600
_TEST_MULTIPLES = (2, 5, 10)
_DEFINITE_TEST_MULTIPLE = 1.2


def write(writer: Writer) -> Content | None:
    protection = writer.study.protection
    if not protection:
        return None
    of = settings.by_device(protection)
    sites = settings.sites_of(protection, "relay", "recloser")
    neighbours = _neighbours(writer, protection)
    return {
        "diagrams": [writer.figure(sheet) for sheet in protection_diagram(writer.study, writer.language)],
        "sheets": [
            _sheet(writer, site, device, of[site.id], neighbours[site.id])
            for site in sites[:MOST_SHEETS]
            if isinstance(device := protection.devices[site.id], Overcurrent)
        ],
        "rest": writer.shortened(MOST_SHEETS, len(sites), settings.SETTINGS_FILE)
        * (len(sites) > MOST_SHEETS),
        "schedules": [table for table in _schedules(writer, protection) if table],
    }


def _neighbours(writer: Writer, protection: Protection) -> dict[str, dict[str, list[str]]]:
    """For each device: its backups, those that it backs up, its functions, proposals and failed checks."""
    found: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for pair in protection.pairs:
        found[pair.downstream]["backed_up_by"].append(pair.upstream)
        found[pair.upstream]["backs_up"].append(pair.downstream)
    for bay in writer.study.equipment.bays if writer.study.equipment else ():
        found[bay.device]["functions"] += bay.functions
    for new in (proposal.new for proposal in protection.proposals):
        found[new.device]["proposed"].append(f"{new.function}: {settings.setting_in_brief(writer, new)}")
    for check in writer.study.findings:
        if check.verdict == FAIL:
            for name in {check.subject, check.other}:
                found[name]["failed"].append(check.id)
    return found


def _sheet(
    writer: Writer, site: Site, device: Overcurrent, rows: Sequence[Setting], near: dict[str, list[str]]
) -> Content:
    language = writer.language

    def ct_primary(function: str) -> float | None:
        return (site.core_ct_primary_a if function.endswith("N") else None) or site.ct_primary_a

    def secondary(function: str, primary_a: float | None) -> float | None:
        rated_a = ct_primary(function)
        return (
            primary_a / rated_a * site.ct_secondary_a
            if primary_a and rated_a and site.ct_secondary_a
            else None
        )

    function, curve, _, *timing = settings.value_columns(writer)
    pickup = [
        given("primary_a", "pickup_a", "pickup"),
        number("secondary_a", lambda row: secondary(row.function, row.pickup_a), ".3f", "pickup"),
        number("times_in", lambda row: _share(row.pickup_a, ct_primary(row.function)), ".3f", "pickup"),
    ]
    points = [
        {
            **{"function": name, "multiple": multiple, "primary_a": multiple * stage.pickup_a},
            "secondary_a": secondary(name, multiple * stage.pickup_a),
            "expected_s": float(stage.time(multiple * stage.pickup_a)),
        }
        for name in FUNCTIONS
        if (stage := device.stages.get(name))
        for multiple in ((_DEFINITE_TEST_MULTIPLE,) if stage.curve == "DT" else _TEST_MULTIPLES)
    ]
    test = [words("function"), given("multiple"), number("primary_a", spec=".1f")]
    test += [number("secondary_a", spec=".2f"), number("expected_s", spec=".3f"), to_fill("measured_s")]
    facts = {
        "place": writer.text("sheet.place_value", element=site.element, bus=site.bus),
        "voltage": f"{exact(language, site.kv)} kV",
        "ct": _ct(writer, site, "ct_primary_a"),
        "core_ct": _ct(writer, site, "core_ct_primary_a"),
        "direction": writer.text(
            f"sheet.{'forward' if site.directional else 'both_ways'}", element=site.element
        ),
        "reclosing": _reclosing(writer, device),
        "functions": ", ".join(near["functions"]),
        "backed_up_by": writer.names(near["backed_up_by"]),
        "backs_up": writer.names(near["backs_up"]),
    }
    origin = settings.origin_column(writer)
    return {
        "title": writer.text(f"sheet.{device.kind}", device=site.id),
        "name": site.row.name,
        "facts": {writer.text(f"sheet.{key}"): value for key, value in facts.items() if value},
        "settings": writer.table("sheet", rows, [function, curve, *pickup, *timing, origin], caption=""),
        "tests": writer.table("test_points", points, test, caption="", merge=1),
        "proposed": writer.sentences(near["proposed"]),
        "failed": writer.names(near["failed"], 6),
    }


def _ct(writer: Writer, site: Site, column: str) -> str | None:
    amperes = ratio(writer.language, getattr(site, column), site.ct_secondary_a)
    return amperes and writer.text(
        f"sheet.ratio.{'given' if site.row.given(column) else 'chosen'}", ratio=amperes
    )


def _share(part: float | None, whole: float | None) -> float | None:
    return part / whole if part and whole else None


def _reclosing(writer: Writer, device: Overcurrent) -> str:
    if device.trips == 1:
        return writer.text("sheet.no_reclosing")
    fast, slow = device.fast_trips, device.trips - device.fast_trips
    return writer.text("sheet.sequence", fast=fast, slow=slow, dead_time_s=device.dead_time_s)


def _schedules(writer: Writer, protection: Protection) -> list[Table]:
    of = settings.by_device(protection)

    def value(name: str) -> Getter:
        return lambda site: getattr(of[site.id][0], name)

    def schedule(key: str, sites: Sequence[Site], columns: Sequence[Column]) -> Table:
        return writer.table(key, sites, columns, rest=settings.SETTINGS_FILE, most=MOST_FUSES, sample=True)

    on_line = [words("device", "id"), words("element"), words("bus"), words("phases")]
    on_line += [number("load_a", spec=".1f")]
    counting = [given("pickup_a", value("pickup_a")), given("sectionalizer_counts", value("counts"))]
    link = words("link", value("curve"))
    unit = [words("transformer", "id"), words("bank", "row.bank"), words("bus"), words("phases")]
    return [
        schedule(
            "sectionalizer_schedule", settings.sites_of(protection, "sectionalizer"), on_line + counting
        ),
        schedule("fuse_schedule", settings.sites_of(protection, "fuse"), [*on_line, link]),
        schedule(
            "transformer_schedule",
            settings.transformer_fuses(protection),
            [*unit, given("kva", "row.kva"), link],
        ),
    ]
