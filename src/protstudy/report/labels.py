"""The arc-flash labels of one language, to NFPA 70E 130.5(H), two to a page."""

from collections.abc import Iterator, Sequence

from protstudy import lengths
from protstudy.arc_flash import Arc, BusArcFlash
from protstudy.arc_flash.ieee1584 import J_PER_CAL
from protstudy.arc_flash.nfpa70e import protection_band, shock_boundaries_mm, stated_cal_cm2
from protstudy.arc_flash.results import CLEARED, SUPPLIER, UNCLEARED, UNKNOWN, worst_of
from protstudy.coordination.results import Setting
from protstudy.devices import PHASE, function_named
from protstudy.findings import say
from protstudy.report.writer import Content, Writer

_NAMED = 3
_OF_UNKNOWN_TIME = ("arc.doubt.supplier", "arc.doubt.transformer", "arc.doubt.generator")
_ROOMY = 420  # characters of text that fit at full size


def labels(writer: Writer) -> list[Content]:
    """One for each live bus, and one more for the compartment of each main that is isolated."""
    found = []
    for bus in writer.study.arc_flash.buses.values() if writer.study.arc_flash else ():
        if bus.outside and bus.outside.code != "arc.outside.dead":
            found.append(_label(writer, bus, (), ""))
        found += (_label(writer, bus, arcs, main) for main, arcs in bus.labelled.items())
    return found


def _label(writer: Writer, bus: BusArcFlash, arcs: Sequence[Arc], main: str) -> Content:
    language, kv = writer.language, bus.model.kv
    name = language.pick(writer.project.bus[bus.bus].worded)
    label = {
        "equipment": " · ".join(filter(None, dict.fromkeys((bus.bus, name)))),
        "part": writer.text("label.compartment", device=main) if main else "",
        "voltage": f"{language.number(kv)}\u00a0kV" if kv >= 1 else f"{language.number(1000 * kv)}\u00a0V",
        "shock": _shock(writer, bus),
        **_figures(writer, bus, arcs),
    }
    walled_off = [] if main else [arc.main for arc in bus.isolated]
    if walled_off:
        label["cautions"].insert(0, writer.text("label.other_label", names=writer.listed(walled_off, _NAMED)))
    texts = (label["equipment"], label["part"], label["clothing"], label["basis"], *label["cautions"])
    return label | {"crowded": sum(map(len, texts)) > _ROOMY}


def _shock(writer: Writer, bus: BusArcFlash) -> str:
    """In open air a conductor may move, and its boundary is then a wider one."""
    if not (bus.model.box.enclosed and (boundaries_mm := shock_boundaries_mm(bus.model.kv))):
        return writer.text("label.shock_table")
    us = writer.options.units == "us"
    limited, restricted = (lengths.boundary(writer.language, mm, us) for mm in boundaries_mm)
    return writer.text("label.shock", limited=limited, restricted=restricted)


def _figures(writer: Writer, bus: BusArcFlash, arcs: Sequence[Arc]) -> Content:
    if not (worst := worst_of(tuple(arcs))):
        texts = {"clothing": writer.text("label.no_figure"), "basis": writer.sentences([bus.outside])}
        return {"danger": False, "energy": "", "cautions": [], **texts}
    language, us = writer.language, writer.options.units == "us"
    stated, limit = stated_cal_cm2(worst.energy_cal_cm2), writer.options.criteria.arc_limit_cal_cm2
    band = "over" if worst.energy_cal_cm2 > limit else protection_band(stated)
    distance = lengths.working_distance(language, bus.model.box.distance_mm, us)
    joules = "" if us else writer.text("label.joules", value=J_PER_CAL * stated)
    method = writer.heading(say(f"arc.method.{bus.model.method}"))
    basis = [writer.text("label.basis", method=method, ibf_ka=worst.ibf_ka)]
    if worst.outcome in (CLEARED, SUPPLIER):
        basis.append(writer.text("label.cleared", device=worst.device, time_s=worst.clearing_s))
    return {
        "danger": band == "over",
        "energy": f"{language.number(stated, '.1f')}\u00a0cal/cm²",
        "at": writer.text("label.at", distance=distance) + joules,
        "boundary": lengths.boundary(language, max(arc.boundary_mm for arc in arcs), us),
        "clothing": writer.text(f"label.clothing.{band}", energy=stated, limit=limit),
        "cautions": list(_cautions(writer, bus, arcs)),
        "basis": " ".join(basis),
    }


def _cautions(writer: Writer, bus: BusArcFlash, arcs: Sequence[Arc]) -> Iterator[str]:
    """Why its figures may be low."""
    outcomes = {arc.outcome for arc in arcs}
    if UNCLEARED in outcomes or UNKNOWN in outcomes:
        yield writer.text("label.uncleared" if UNCLEARED in outcomes else "label.unknown_time")
    if any(arc.cut for arc in arcs):
        yield writer.text("label.cut", time_s=writer.options.criteria.arc_exposure_s)
    if assumed := bus.model.box.assumed:
        yield writer.text("label.assumed_electrodes" if assumed == ("electrodes",) else "label.assumed")
    devices = writer.study.protection.devices if writer.study.protection else {}
    if generic := [name for arc in arcs for name in arc.opened if any(devices[name].caveats())]:
        yield writer.text("label.generic", names=writer.listed(generic, _NAMED))
    if bus.stepping or any(doubt.code not in _OF_UNKNOWN_TIME for doubt in bus.doubts):
        yield writer.text("label.doubtful")
    if any(arc in bus.proposed for arc in arcs):
        yield writer.text("label.proposed")
    settings = writer.study.protection.settings if writer.study.protection else ()
    chosen = {row.device for row in settings if row.origin == "chosen" and _trips_on_phases(row)}
    if unset := [name for arc in arcs for name in arc.opened if name in chosen]:
        yield writer.text("label.chosen", names=writer.listed(unset, _NAMED))


def _trips_on_phases(setting: Setting) -> bool:
    return setting.curve != "OFF" and function_named(setting.function).measures == PHASE
