"""The arc-flash labels of one language, to NFPA 70E 130.5(H), two to a page."""

from collections.abc import Iterator, Sequence

from protstudy import lengths
from protstudy.arc_flash import Arc, BusArcFlash
from protstudy.arc_flash.nfpa70e import protection_band, shock_boundaries_mm, stated_cal_cm2
from protstudy.arc_flash.results import UNCLEARED, UNKNOWN, worst_of
from protstudy.findings import say
from protstudy.report.writer import Content, Writer

_NAMED = 3


def labels(writer: Writer) -> list[Content]:
    """One for each live bus, and one more for the compartment of each main that is isolated."""
    found = []
    for bus in writer.study.arc_flash.buses.values() if writer.study.arc_flash else ():
        if bus.arcs or (bus.outside and bus.outside.code != "arc.outside.dead"):
            found.append(_label(writer, bus, bus.arcs, ""))
        for main in dict.fromkeys(arc.main for arc in bus.isolated):
            found.append(_label(writer, bus, [arc for arc in bus.isolated if arc.main == main], main))
    return found


def _label(writer: Writer, bus: BusArcFlash, arcs: Sequence[Arc], main: str) -> Content:
    language, us, kv = writer.language, writer.options.units == "us", bus.model.kv
    name, shock = language.pick(writer.project.bus[bus.bus].worded), shock_boundaries_mm(kv)
    limited, restricted = (lengths.boundary(language, mm, us) for mm in shock) if shock else ("", "")
    label: Content = {
        "equipment": " · ".join(filter(None, dict.fromkeys((bus.bus, name)))),
        "part": writer.text("label.compartment", device=main) if main else "",
        "voltage": f"{language.number(kv)}\u00a0kV" if kv >= 1 else f"{language.number(1000 * kv)}\u00a0V",
        "shock": writer.text("label.shock", limited=limited, restricted=restricted)
        if shock
        else writer.text("label.shock_table"),
        "danger": False,
    }
    if not (worst := worst_of(tuple(arcs))):
        return label | {
            "energy": "",
            "clothing": writer.text("label.no_figure"),
            "notes": writer.sentences([bus.outside]),
        }
    stated, limit = stated_cal_cm2(worst.energy_cal_cm2), writer.options.criteria.arc_limit_cal_cm2
    danger, band = worst.energy_cal_cm2 > limit, protection_band(stated)
    joules = "" if us else writer.text("label.joules", value=4.184 * stated)
    return label | {
        "danger": danger,
        "energy": f"{language.number(stated, '.1f')}\u00a0cal/cm²",
        "at": writer.text(
            "label.at", distance=lengths.working_distance(language, bus.model.box.distance_mm, us)
        )
        + joules,
        "boundary": lengths.boundary(language, max(arc.boundary_mm for arc in arcs), us),
        "clothing": writer.text(f"label.clothing.{'over' if danger else band}", energy=stated, limit=limit),
        "notes": " ".join(_notes(writer, bus, arcs, worst)),
    }


def _notes(writer: Writer, bus: BusArcFlash, arcs: Sequence[Arc], worst: Arc) -> Iterator[str]:
    """What its figures rest on."""
    method = writer.heading(say(f"arc.method.{bus.model.method}"))
    yield writer.text("label.basis", method=method, ibf_ka=worst.ibf_ka)
    outcomes = {arc.outcome for arc in arcs}
    if UNCLEARED in outcomes or UNKNOWN in outcomes:
        yield writer.text("label.uncleared" if UNCLEARED in outcomes else "label.unknown_time")
    elif not worst.cut:
        yield writer.text("label.cleared", device=worst.device, time_s=worst.time_s)
    if worst.cut:
        yield writer.text("label.cut", time_s=worst.time_s)
    if assumed := bus.model.box.assumed:
        yield writer.text("label.assumed_electrodes" if assumed == ("electrodes",) else "label.assumed")
    if generic := [name for name in bus.generic if any(name in arc.opened for arc in arcs)]:
        yield writer.text("label.generic", names=writer.listed(generic, _NAMED))
    if any(
        doubt.code.rpartition(".")[2] not in ("supplier", "transformer", "generator") for doubt in bus.doubts
    ):
        yield writer.text("label.doubtful")
