"""Impedances of a transposed overhead line from its wires, by Carson's equations in their short form."""

import math
from collections.abc import Sequence
from itertools import combinations
from statistics import geometric_mean

import numpy as np

from protstudy.parameters.working import Working
from protstudy.project.model import Conductor, Line, Project, Wire


def overhead_ohm_km(project: Project, line: Line, work: Working) -> tuple[complex, complex]:
    """Z1 and Z0 of one circuit. Neutral wires are earthed all along, and are eliminated."""
    hz = project.options.frequency_hz
    phases, neutrals = _wires(project, line)
    conductor = project.conductor[line.conductor or ""]
    earth_ohm_km = work.step(
        "earth_resistance",
        "R_e",
        r"\pi^2 f \cdot 10^{-4}",
        r"\pi^2 \cdot <f> \cdot 10^{-4}",
        math.pi**2 * hz * 1e-4,
        "Ω/km",
        f=hz,
    )
    depth_m = work.step(
        "earth_depth",
        "D_e",
        r"658.87\sqrt{\rho / f}",
        r"<k> \cdot \sqrt{<rho> / <f>}",
        658.87 * math.sqrt(line.earth_ohm_m / hz),
        "m",
        k=658.87,
        rho=line.earth_ohm_m,
        f=hz,
    )

    def loop_ohm_km(distance_m: float) -> complex:
        return complex(earth_ohm_km, 4e-4 * math.pi * hz * math.log(depth_m / distance_m))

    def loop_step(
        label: str, symbol: str, r_ohm_km: float | None, distance: str, distance_m: float
    ) -> complex:
        own = ("", "") if r_ohm_km is None else ("R + ", "<r> + ")
        return work.step(
            label,
            symbol,
            own[0] + rf"R_e + j\,4\pi f \cdot 10^{{-4}} \ln\frac{{D_e}}{{{distance}}}",
            own[1] + r"<e> + j\,4\pi \cdot <f> \cdot 10^{-4} \cdot \ln\frac{<depth>}{<d>}",
            (r_ohm_km or 0.0) + loop_ohm_km(distance_m),
            "Ω/km",
            r=r_ohm_km or 0.0,
            e=earth_ohm_km,
            f=hz,
            depth=depth_m,
            d=distance_m,
        )

    own = loop_step("self_impedance", "z_s", conductor.r_ohm_km or 0.0, "r_g", _gmr_m(conductor, work))
    mutual = 0j
    if len(phases) > 1:
        mutual = loop_step("mutual_impedance", "z_m", None, "D_m", _mean_distance_m(phases, work))
    if neutrals:
        neutral = project.conductor[line.neutral_conductor or conductor.id]
        own_n = loop_step("neutral_impedance", "z_n", neutral.r_ohm_km or 0.0, "r_g", _gmr_m(neutral, work))
        among = [[own_n if a is b else loop_ohm_km(_apart_m(a, b)) for a in neutrals] for b in neutrals]
        coupling = np.array([[loop_ohm_km(_apart_m(a, b)) for b in neutrals] for a in phases])
        own, mutual = _without_neutrals(own, mutual, coupling @ np.linalg.solve(among, coupling.T), work)
    zs, zm = ("z_s'", "z_m'") if neutrals else ("z_s", "z_m")
    values = {"s": own, "m": mutual}
    return (
        work.step("positive_per_km", "z_1", f"{zs} - {zm}", "<s> - <m>", own - mutual, "Ω/km", **values),
        work.step(
            "zero_per_km", "z_0", rf"{zs} + 2\,{zm}", r"<s> + 2 \cdot <m>", own + 2 * mutual, "Ω/km", **values
        ),
    )


def _wires(project: Project, line: Line) -> tuple[list[Wire], list[Wire]]:
    """The line's phase wires and its neutrals. A lateral may use a geometry drawn for other phases."""
    wires = [wire for wire in project.geometries if wire.id == line.geometry]
    phases = sorted((w for w in wires if w.phase != "N"), key=lambda w: (w.phase not in line.phases, w.phase))
    return phases[: len(line.phases)], [wire for wire in wires if wire.phase == "N"]


def _apart_m(first: Wire, second: Wire) -> float:
    return math.hypot(first.x_m - second.x_m, first.y_m - second.y_m)


def _gmr_m(conductor: Conductor, work: Working) -> float:
    if conductor.gmr_mm:
        return conductor.gmr_mm / 1000
    radius_m = (conductor.radius_mm or 0.0) / 1000
    gmr_m = radius_m * math.exp(-0.25)
    return work.step("mean_radius", "r_g", r"r\,e^{-1/4}", r"<r> \cdot e^{-1/4}", gmr_m, "m", r=radius_m)


def _mean_distance_m(phases: Sequence[Wire], work: Working) -> float:
    apart = [_apart_m(*pair) for pair in combinations(phases, 2)]
    if len(apart) == 1:
        return apart[0]
    formula, numbers = r"(d_{AB}\,d_{AC}\,d_{BC})^{1/3}", r"(<a> \cdot <b> \cdot <c>)^{1/3}"
    values = dict(zip("abc", apart, strict=True))
    return work.step("mean_distance", "D_m", formula, numbers, geometric_mean(apart), "m", **values)


def _without_neutrals(
    own: complex, mutual: complex, shielding: np.ndarray, work: Working
) -> tuple[complex, complex]:
    """Kron's reduction, averaged over the phases. `shielding` is z_pn · z_nn⁻¹ · z_np."""
    count = len(shielding)
    on_own = complex(np.trace(shielding)) / count
    formula, numbers = r"z_s - \overline{z_{in}^2 / z_n}", "<z> - <d>"
    own = work.step("self_without_neutral", "z_s'", formula, numbers, own - on_own, "Ω/km", z=own, d=on_own)
    if count == 1:
        return own, mutual
    on_mutual = complex(shielding.sum() - np.trace(shielding)) / (count * (count - 1))
    formula = r"z_m - \overline{z_{in}\,z_{kn} / z_n}"
    return own, work.step(
        "mutual_without_neutral", "z_m'", formula, numbers, mutual - on_mutual, "Ω/km", z=mutual, d=on_mutual
    )
