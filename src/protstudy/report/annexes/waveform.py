"""Annex D: the current against time, at the worked bus and at a generator's terminals."""

from protstudy import faults, figures
from protstudy.report import levels
from protstudy.report.writer import Content, Writer

_CURRENT = r"i(t) = -\sqrt{2}\, I_{ac}(t) \cos(2\pi f t) + \sqrt{2}\, I''_k \, e^{-t/T_a}"


def write(writer: Writer) -> Content | None:
    project, table = writer.project, writer.study.fault_study.levels
    worked = levels.worked_bus(project, table)
    if worked is None:
        return None
    places = {"waveform": worked}
    near = _at_generator(writer)
    if near and near["bus"] != worked["bus"]:
        places["waveform-generator"] = near
    return {
        "formula": writer.mathematics(_CURRENT),
        "waves": [_wave(writer, name, level) for name, level in places.items()],
    }


def _at_generator(writer: Writer) -> levels.Level | None:
    """The greatest three-phase fault at a running generator: the largest of those with transient data."""
    table = writer.study.fault_study.levels
    for generator in sorted(writer.project.generators, key=lambda row: (not row.x_transient_pct, -row.mva)):
        running = [scenario.name for scenario in writer.options.scenarios if scenario.in_service(generator)]
        rows = table[
            (table["bus"] == generator.bus) & (table["fault"] == "3ph") & table["scenario"].isin(running)
        ]
        if found := levels.greatest(rows, ["bus"]):
            return found[generator.bus]
    return None


def _wave(writer: Writer, name: str, level: levels.Level) -> Content:
    wave = faults.waveform(writer.project, "3ph", level["bus"], level["scenario"])
    peaks = {"peak_ka": wave.peak_a / 1e3, "peak_ms": wave.peak_s * 1e3, "ip_ka": wave.ip_a / 1e3}
    return {
        "title": writer.heading(levels.in_words(level)),
        "peak": writer.text("annex_d.peak", ik_ka=wave.ik_a / 1e3, **peaks),
        "notes": writer.sentences(wave.notes),
        "steps": writer.working(wave.steps),
        "figure": writer.figure(figures.waveform(wave, writer.language, name)),
    }
