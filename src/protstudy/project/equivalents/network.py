"""The equivalents of the network's equipment: X/R, load losses, ratios, kilowatts and amperes."""

import cmath
import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress

from protstudy.project.equivalents.conversion import Conversion
from protstudy.project.model import Generator, Load, Source
from protstudy.project.notation.nameplates import read_group, winding_voltages
from protstudy.project.problems import BadValue
from protstudy.project.rules.motors import KW_PER_HP
from protstudy.project.vector_group import parse

ROOT3 = math.sqrt(3)
_ROUGH_CURRENT = 0.25  # a load's current is often worked out at another voltage, or with a margin
# The top of each band of locked-rotor kVA per horsepower, NEMA MG 1 and NEC table 430.7(B).
_CODE_LETTERS = dict(
    zip(
        "ABCDEFGHJKLMNPRSTU",
        (3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9, 10, 11.2, 12.5, 14, 16, 18, 20, 22.4),
        strict=True,
    )
)


def _from_size(row: Conversion, size: str, r_over_x: float | None) -> None:
    """R and X from the size of an impedance. Where both are given as well, it only checks them."""
    r, x = "r" + size[1:], "x" + size[1:]
    z = row[size]
    if not z:
        return
    if (known := r if row[r] is not None else x if row[x] is not None else "") and row[known] <= z:
        if row[r] is None or row[x] is None:
            row.put(x if known == r else r, math.sqrt(z**2 - row[known] ** 2), size)
        elif not math.isclose(math.hypot(row[r], row[x]), z, rel_tol=0.05):
            row.warn(size, "disagrees", other=row.record.typed[x])
    elif known:
        row.warn(size, "disagrees", other=row.record.typed[known])
    elif r_over_x is None:
        row.refuse(size, "impedance_without_angle")
    else:
        row.put(x, z / math.hypot(1, r_over_x), size)
        row.put(r, z * r_over_x / math.hypot(1, r_over_x), size)


def _inverse(row: Conversion, name: str, origin: str) -> None:
    if row[origin]:
        row.put(name, 1 / row[origin], origin)


def _source(row: Conversion) -> None:
    _inverse(row, "r_x", "x_r")
    _inverse(row, "r0_x0", "x0_r0")
    for sequence, ratio in (("1", row["r_x"]), ("0", row["r0_x0"] or row["r_x"])):
        _from_size(row, f"z{sequence}_ohm", ratio)
        if (
            row[f"x{sequence}_ohm"]
            and row[f"r{sequence}_ohm"] is None
            and (row["x_r"] or row["x0_r0"])
            and ratio
        ):
            row.put(f"r{sequence}_ohm", row[f"x{sequence}_ohm"] * ratio, f"x{sequence}_ohm")
    if not (kv := row.kv()):
        return
    if row["kv"] and not math.isclose(row["kv"], kv, rel_tol=0.1):
        row.warn("kv", "other_voltage", kv=row["kv"], bus_kv=kv)
    _zero_sequence(row, kv)
    if row["dash"] and all(row[name] is None for name in ("sc1_mva", "sc1_ka", "r0_ohm", "x0_ohm")):
        row.warn("dash", "dash_for_level")


def _zero_sequence(row: Conversion, kv: float) -> None:
    """With Z1 as the unit, Ik1/Ik3 is 3/|2·Z1 + Z0|."""
    r_x = Source.r_x if row["r_x"] is None else row["r_x"]
    r0_x0 = r_x if row["r0_x0"] is None else row["r0_x0"]
    z1, angle0 = complex(r_x, 1) / math.hypot(r_x, 1), complex(r0_x0, 1)
    three, one = (row[f"{level}_ka"] or (row[f"{level}_mva"] or 0) / (ROOT3 * kv) for level in ("sc3", "sc1"))
    for origin in (name for name in ("x0_x1", "z0_z1") if row[name]):
        z0 = row[origin] * (z1.imag * angle0 if origin == "x0_x1" else angle0 / abs(angle0))
        if three:
            ka = 3 * three / abs(2 * z1 + z0)
            row.put(*(("sc1_mva", ROOT3 * kv * ka) if row["sc1_mva"] else ("sc1_ka", ka)), origin)
        elif row["x1_ohm"]:
            row.put("x0_ohm", row[origin] * row["x1_ohm"], origin)
            row.put(
                "r0_ohm",
                row[origin] * (row["x1_ohm"] * row["r0_x0"] if row["r0_x0"] else row["r1_ohm"] or 0.0),
                origin,
            )
    if row["earth_x_r"]:
        z0 = cmath.rect(3 * three / one, math.atan(row["earth_x_r"])) - 2 * z1 if three and one else 0j
        if z0.real >= 0 and z0.imag > 0:
            row.put("r0_x0", z0.real / z0.imag, "earth_x_r")
        else:
            row.warn("earth_x_r", "earth_ratio_unused")


def _line(row: Conversion) -> None:
    for size in ("z1_ohm_km", "z0_ohm_km", "z1_ohm", "z0_ohm"):
        _from_size(row, size, None)


def _conductor(row: Conversion) -> None:
    if row["diameter_mm"] and row["insulation"] in (None, "bare"):
        row.put("radius_mm", row["diameter_mm"] / 2, "diameter_mm")


def _switch(row: Conversion) -> None:
    if row["open"] is not None:
        row.put("closed", not row["open"], "open")


def _ratio(row: Conversion) -> None:
    sides = [side for side in ("hv", "mv", "lv") if f"{side}_kv" in row.table.columns]
    buses_kv = [kv for side in sides if (kv := row.kv(f"{side}_bus"))]
    if row["ratio"] and len(buses_kv) == len(sides):
        try:
            for side, kv in zip(sides, winding_voltages(row["ratio"], buses_kv), strict=True):
                row.put(f"{side}_kv", kv, "ratio")
        except BadValue as bad:
            row.problems.refuse(row.record.cell("ratio"), bad)


def _neutral(row: Conversion) -> None:
    """An impedance that names no side is that of the only earthed neutral."""
    for name in (name for name in ("neutral_r_ohm", "neutral_x_ohm", "neutral_a") if row[name]):
        with suppress(ValueError):  # an impossible group has its own error
            windings = zip(("hv", "lv"), parse(row["vector_group"] or ""), strict=True)
            earthed = [side for side, winding in windings if winding.earthed]
            if len(earthed) != 1:
                row.refuse(name, "which_neutral")
            elif name != "neutral_a":
                row.put(f"{earthed[0]}_{name}", row[name], name)
            elif kv := row.kv(f"{earthed[0]}_bus"):  # a resistor is rated by its current at the phase voltage
                row.put(f"{earthed[0]}_neutral_r_ohm", 1000 * kv / ROOT3 / row[name], name)


def _same_windings(first: str, second: str) -> bool:
    """Whether two groups have the same deltas, stars and zigzags."""
    return re.findall("[dyz]", first.lower()) == re.findall("[dyz]", second.lower())


def _transformer(row: Conversion) -> None:
    _ratio(row)
    if row["hv_connection"] and row["lv_connection"]:
        group = read_group(f"{row['hv_connection']} / {row['lv_connection']}", row.hz)
        if group.remark and not row["vector_group"]:
            row.warn("lv_connection", group.remark, **group.said)
        if not row["vector_group"]:
            row.put("vector_group", group.values["vector_group"], "lv_connection")
        elif not _same_windings(group.values["vector_group"], row["vector_group"]):
            row.warn("lv_connection", "disagrees", other=row.record.typed["vector_group"])
    _neutral(row)
    if row["load_loss_kw"] and row["mva"]:
        row.put("ur_pct", row["load_loss_kw"] / (10 * row["mva"]), "load_loss_kw")
    if row["x_pct"]:
        r_pct = row["ur_pct"] or (row["x_pct"] / row["x_r"] if row["x_r"] else 0.0)
        row.put("uk_pct", math.hypot(row["x_pct"], r_pct), "x_pct")
        if not r_pct and row["uk_pct"] and row["uk_pct"] > row["x_pct"]:
            row.put("ur_pct", math.sqrt(row["uk_pct"] ** 2 - row["x_pct"] ** 2), "x_pct")
    if row["x_r"] and row["uk_pct"]:
        row.put("ur_pct", row["uk_pct"] / math.hypot(1, row["x_r"]), "x_r")


def _connected_voltage(row: Conversion) -> None:
    """A plate of 400/690 V is for delta and for star, and the bus tells which is used."""
    if row["delta_kv"] and (kv := row.kv()):
        row.record.values["kv"] = min(row["kv"], row["delta_kv"], key=lambda own: abs(math.log(own / kv)))


def _power_factor(row: Conversion, pf: float, origin: str, apparent: str) -> None:
    if 0 < pf <= 1 + 1e-9:
        row.put("pf", min(pf, 1.0), origin)
    else:
        row.warn(origin, "disagrees", other=row.record.typed[apparent])


def _generator(row: Conversion) -> None:
    _connected_voltage(row)
    if row["kw"] and not row["mva"]:
        row.put("mva", row["kw"] / 1000 / (row["pf"] or Generator.pf), "kw")
        if not row["pf"]:
            row.warn("kw", "assumed_power_factor", pf=Generator.pf)
    elif row["kw"]:
        _power_factor(row, row["kw"] / 1000 / row["mva"], "kw", "mva")
    if row["x_r"] and row["x1_pct"]:
        row.put("r_pct", row["x1_pct"] / row["x_r"], "x_r")


def _motor(row: Conversion) -> None:
    _connected_voltage(row)
    _inverse(row, "r_x", "x_r")
    if row["rated_a"] and row["kv"]:
        row.put("kva", ROOT3 * row["kv"] * row["rated_a"], "rated_a")
    kw = row["kw"] or (row["hp"] or 0) * KW_PER_HP
    efficiency = row["efficiency"] / 100 if (row["efficiency"] or 0) > 1 else row["efficiency"]
    kva = row["kva"] or (kw / (row["pf"] * efficiency) if row["pf"] and efficiency else 0)
    if row["start_a"] and kva and row["kv"]:
        row.put("start_ratio", ROOT3 * row["kv"] * row["start_a"] / kva, "start_a")
    if row["code_letter"] and not (row["start_ratio"] or row["x_pct"]):
        if (kva_per_hp := _CODE_LETTERS.get(row["code_letter"].upper())) is None:
            row.refuse("code_letter", "unknown_value", value=row["code_letter"], choices=tuple(_CODE_LETTERS))
        elif kw and kva:
            row.put("start_ratio", kva_per_hp * kw / KW_PER_HP / kva, "code_letter")
    if row["poles"]:
        row.put("pole_pairs", row["poles"] / 2, "poles")
    elif row["rpm"]:
        row.put("pole_pairs", max(1, int(60 * row.hz / row["rpm"] + 0.01)), "rpm")


def _load(row: Conversion) -> None:
    kw = row["kw"]
    if kw and row["kvar"] is not None:
        row.put("pf", kw / math.hypot(kw, row["kvar"]), "kvar")
    elif kw and row["kva"]:
        _power_factor(row, kw / row["kva"], "kw", "kva")
    elif row["kvar"] is not None and row["kva"]:
        _power_factor(row, math.sqrt(max(0.0, 1 - (row["kvar"] / row["kva"]) ** 2)), "kvar", "kva")
    if kw is not None and (row["pf"] or row["kva"] is None):
        row.put("kva", kw / (row["pf"] or Load.pf) or row["kvar"] or 0.0, "kw")
        if kw and not row["pf"]:
            row.warn("kw", "assumed_power_factor", pf=Load.pf)
    if row["current_a"] is not None and (kv := row.kv()):
        count = len(row["phases"] or "ABC")
        between_phases = count == 2 and row["connection"] != "YN"
        kva = (1 if between_phases else count / ROOT3) * kv * row["current_a"]
        if row["kva"] is None or not math.isclose(kva, row["kva"], rel_tol=_ROUGH_CURRENT):
            row.put("kva", kva, "current_a")


CONVERSIONS: Mapping[str, Callable[[Conversion], None]] = {
    "sources": _source,
    "lines": _line,
    "conductors": _conductor,
    "switches": _switch,
    "transformers": _transformer,
    "transformers3": _ratio,
    "generators": _generator,
    "motors": _motor,
    "loads": _load,
}
