"""The fault current against time, with its alternating and direct parts and its peak."""

import numpy as np

from protstudy.faults import Waveform
from protstudy.figures.canvas import GREY, INK, PAGE_WIDTH, SERIES, Box, Figure, Font, Pen
from protstudy.figures.captions import fault_at
from protstudy.figures.chart import Chart, house_style, linear_axis
from protstudy.language import Language

_FRAME = Box(38, 4, PAGE_WIDTH - 14, 214)


@house_style()
def waveform(wave: Waveform, language: Language, name: str = "waveform") -> Figure:
    """Near a generator it also has the r.m.s. value of the alternating part, which decays there."""
    time_ms = 1000 * wave.time_s
    series = {
        "total": (wave.total_a, SERIES[0]._replace(width=1.2, layer=6)),
        "ac": (wave.ac_a, Pen(GREY, 0.5)),
        "dc": (wave.dc_a, SERIES[1]._replace(width=1.1)),
        "envelope": (wave.upper_a, Pen(INK, 0.5, "1.2 1.5")),
    }
    if wave.decays:
        series["rms"] = wave.rms_a, SERIES[2]._replace(width=1.1, layer=7)
    everything = np.concatenate([wave.lower_a, *(values for values, _ in series.values())]) / 1000
    across = linear_axis(0, float(time_ms[-1]), language("figure.waveform.time"), widen=False)
    top = 1.1 * float(everything.max()) or 1.0
    plot = Chart(
        _FRAME,
        across,
        linear_axis(float(everything.min()), top, language("figure.waveform.current")),
        language,
    )
    plot.canvas.line((_FRAME.left, plot.y(0)), (_FRAME.right, plot.y(0)), pen=Pen(width=0.5, layer=2))
    for values, pen in (*series.values(), (wave.lower_a, series["envelope"][1])):
        plot.curve(time_ms, values / 1000, pen)
    peak = plot.mark(1000 * wave.peak_s, wave.peak_a / 1000, "ring", INK)
    text = language("figure.waveform.peak", peak_ka=wave.peak_a / 1000, peak_ms=1000 * wave.peak_s)
    plot.label([(text, Font(6.8, bold=True))], [peak])
    plot.key({language(f"figure.waveform.{code}"): pen for code, (_, pen) in series.items()})
    caption = language("figure.waveform.caption", fault=fault_at(wave.kind, wave.at, language))
    return plot.figure(name, caption, [wave.at])
