"""Each piece of equipment must have the data that give its impedances, and they must not contradict."""

import math
from collections import defaultdict
from itertools import combinations, product

from protstudy.project.model import Conductor, Line, Project, Row, Source, Transformer, Transformer3, Wire
from protstudy.project.problems import Problems
from protstudy.project.vector_group import lone_earthed_star, parse

_OHMS = ("r1_ohm", "x1_ohm", "r0_ohm", "x0_ohm")
_PER_KM = tuple(f"{name}_km" for name in _OHMS)
_LEVELS = ("sc3", "sc1", "sc3_min", "sc1_min")
_PAIRS = ("hv_mv", "hv_lv", "mv_lv")
_LEAST_TANK_RATIO = 2.0  # Z0 over Z1 of a star that no other winding balances


def check_equipment(project: Project, all_wires: bool, problems: Problems) -> None:
    """`all_wires` is false if some rows of the geometries could not be read."""
    for source in project.sources:
        _source(source, project, problems)
    geometries = _geometries(project, problems)
    for line in project.lines:
        _line(line, project, geometries if all_wires else {}, problems)
    for conductor in project.conductors:
        if conductor.gmr_mm and conductor.radius_mm and conductor.gmr_mm > conductor.radius_mm:
            problems.warn(conductor.cell("gmr_mm"), "gmr_above_radius")
    for transformer in project.transformers:
        _resistances(transformer, "", problems)
        _windings(transformer, ("hv", "lv"), problems)
    for three in project.transformers3:
        for pair in _PAIRS:
            _resistances(three, f"_{pair}", problems)
        _windings(three, ("hv", "mv", "lv"), problems)
    _machines(project, problems)


def _given(row: Row, names: tuple[str, ...]) -> list[str]:
    return [name for name in names if name in row.source.columns]


def level_mva(source: Source, level: str, kv: float) -> tuple[float, str] | None:
    """A short-circuit level (`sc3`, `sc1_min` ...) in MVA however it was given, and its column."""
    mva, ka = getattr(source, f"{level}_mva"), getattr(source, f"{level}_ka")
    if mva is not None:
        return mva, f"{level}_mva"
    return None if ka is None else (math.sqrt(3) * kv * ka, f"{level}_ka")


def has_no_earth_path(source: Source) -> bool:
    return 0 in (source.sc1_mva, source.sc1_ka)


def _source(source: Source, project: Project, problems: Problems) -> None:
    levels = _given(source, tuple(f"{level}_{unit}" for level in _LEVELS for unit in ("mva", "ka")))
    ohms = _given(source, _OHMS)
    if has_no_earth_path(source) and not _given(source, ("r0_ohm", "x0_ohm")):
        levels = [name for name in levels if getattr(source, name) != 0]
    if levels and ohms:
        problems.error(source.cell(ohms[0]), "level_and_ohms", other=source.cell(levels[0]).column)
    elif not _given(source, ("sc3_mva", "sc3_ka", "x1_ohm", "r1_ohm")):
        problems.error(source.cell("sc3_mva"), "no_level", name=source.id)
    elif source.bus in project.bus:
        _levels(source, project.bus[source.bus].kv, problems)


def _levels(source: Source, kv: float, problems: Problems) -> None:
    found = {level: value for level in _LEVELS if (value := level_mva(source, level, kv))}
    for level, (mva, column) in found.items():
        ka = getattr(source, f"{level}_ka")
        if ka is not None and not math.isclose(math.sqrt(3) * kv * ka, mva, rel_tol=0.02):
            problems.error(source.cell(f"{level}_ka"), "given_twice", other=source.cell(column).column)
    for lesser, greater, factor, code in (
        ("sc3_min", "sc3", 1 + 1e-9, "min_above_max"),
        ("sc1_min", "sc1", 1 + 1e-9, "min_above_max"),
        ("sc1", "sc3", 1.5 + 1e-9, "earth_level_high"),
        ("sc1_min", "sc3_min" if "sc3_min" in found else "sc3", 1.5 + 1e-9, "earth_level_high"),
    ):
        if lesser in found and greater in found and found[lesser][0] > factor * found[greater][0]:
            problems.error(source.cell(found[lesser][1]), code, other=source.cell(found[greater][1]).column)


def _geometries(project: Project, problems: Problems) -> dict[str, list[Wire]]:
    geometries: dict[str, list[Wire]] = defaultdict(list)
    for wire in project.geometries:
        wires = geometries[wire.id]
        if len(wires) >= 4 or any(other.phase == wire.phase for other in wires):
            problems.error(wire.cell("phase"), "duplicate_wire", name=wire.id, phase=wire.phase)
        else:
            wires.append(wire)
    for wires in geometries.values():
        for first, second in combinations(wires, 2):
            if math.dist((first.x_m, first.y_m), (second.x_m, second.y_m)) < 1e-3:
                problems.error(second.cell("x_m"), "wires_coincide", first=first.phase, second=second.phase)
    return dict(geometries)


def _line(line: Line, project: Project, geometries: dict[str, list[Wire]], problems: Problems) -> None:
    whole, per_km = _given(line, _OHMS), _given(line, _PER_KM)
    typed = {name[:2]: name for name in whole + per_km}
    for first, second in product(whole, per_km):
        if first[1] == second[1]:
            problems.error(line.cell(first), "two_impedances", other=line.cell(second).column)
    drawn = line.given("geometry") and "x1" not in typed and "r1_ohm" not in whole
    if drawn:
        for name in typed.values():
            problems.warn(line.cell(name), "unused_beside", other=line.cell("geometry").column)
        if line.geometry in geometries:
            _drawn_line(line, geometries[line.geometry], project, problems)
    elif typed or line.kind != "busbar":
        _typed_line(line, typed, problems)
    if (per_km or drawn or line.c0_uf_km) and not line.given("length_km"):
        problems.error(line.cell("length_km"), "no_length", name=line.id)


def _typed_line(line: Line, typed: dict[str, str], problems: Problems) -> None:
    """`typed` has the column that gives each of r1, x1, r0 and x0."""
    positive = typed.get("x1") or typed.get("r1")
    if positive is None:
        if not problems.is_faulty(line.cell("kind")):
            problems.error(line.cell("x1_ohm_km"), "no_impedance", name=line.id)
        return
    if line.geometry:
        problems.warn(line.cell("geometry"), "unused_beside", other=line.cell(positive).column)
    if not any(getattr(line, typed[name]) for name in ("r1", "x1") if name in typed):
        return
    if "x1" not in typed:
        problems.warn(line.cell(f"x1{positive[2:]}"), "no_reactance", name=line.id)
    if (line.x0_ohm or 0.0) < 0 and not line.is_capacitor:
        problems.error(line.cell("x0_ohm"), "negative", value=f"{line.x0_ohm:g}")
    if line.is_capacitor:
        if line.length_km or line.conductor:
            problems.warn(line.cell("x1_ohm"), "capacitor_or_sign", name=line.id)
    elif "r0" not in typed and "x0" not in typed:
        problems.warn(line.cell(f"x0{positive[2:]}"), "no_zero_sequence", name=line.id)


def _drawn_line(line: Line, wires: list[Wire], project: Project, problems: Problems) -> None:
    phases = {wire.phase for wire in wires}
    if len(phases - {"N"}) < len(line.phases):
        problems.error(line.cell("geometry"), "few_wires", name=line.geometry, phases=line.phases)
    if not line.given("conductor"):
        problems.error(line.cell("conductor"), "no_conductor")
    if line.neutral_conductor and "N" not in phases:
        problems.warn(line.cell("neutral_conductor"), "no_neutral_wire", name=line.geometry)
    for column in ("conductor", "neutral_conductor") if "N" in phases else ("conductor",):
        conductor = project.conductor.get(getattr(line, column))
        if conductor and (missing := _missing_for_geometry(conductor)):
            cell = conductor.cell(missing) if conductor.source.file else line.cell(column)
            problems.error(cell, "conductor_data", name=conductor.id, line=line.id, column=missing)


def _missing_for_geometry(conductor: Conductor) -> str | None:
    if conductor.r_ohm_km is None:
        return "r_ohm_km"
    return None if conductor.radius_mm or conductor.gmr_mm or conductor.given("gmr_mm") else "radius_mm"


def _resistances(transformer: Transformer | Transformer3, pair: str, problems: Problems) -> None:
    uk, ur, uk0, ur0 = (f"{name}{pair}_pct" for name in ("uk", "ur", "uk0", "ur0"))
    zero = (ur0 if transformer.given(ur0) else ur, uk0 if transformer.given(uk0) else uk)
    for resistance, impedance in ((ur, uk), zero):
        r, z = getattr(transformer, resistance), getattr(transformer, impedance)
        if r is not None and z is not None and r > z:
            problems.error(transformer.cell(resistance), "resistance_above_impedance", r=r, z=z)


def _windings(transformer: Transformer | Transformer3, sides: tuple[str, ...], problems: Problems) -> None:
    cell, group = transformer.cell("vector_group"), transformer.vector_group
    try:
        windings = parse(group)
    except ValueError:
        problems.error(cell, "vector_group", value=group)
        return
    if len(windings) != len(sides):
        problems.error(cell, "winding_count", value=group, found=len(windings), needed=len(sides))
        return
    for side, winding in zip(sides, windings, strict=True):
        _unused_neutral(transformer, f"{side}_", winding.earthed, problems)
    if isinstance(transformer, Transformer) and (star := lone_earthed_star(group)) is not None:
        if transformer.uk0_pct is None and star:
            problems.warn(transformer.cell("uk0_pct"), "star_without_zero", group=group)
        elif transformer.uk0_pct and transformer.uk0_pct < _LEAST_TANK_RATIO * transformer.uk_pct:
            problems.warn(transformer.cell("uk0_pct"), "star_zero_low", group=group)


def _unused_neutral(row: Row, side: str, earthed: bool, problems: Problems) -> None:
    filled = [name for name in (f"{side}neutral_r_ohm", f"{side}neutral_x_ohm") if getattr(row, name)]
    if filled and not earthed:
        problems.warn(row.cell(filled[0]), "unused_neutral")


def _machines(project: Project, problems: Problems) -> None:
    for load in project.loads:
        _unused_neutral(load, "", load.connection == "YN", problems)
    for generator in project.generators:
        _unused_neutral(generator, "", generator.earthed, problems)
        for names in (
            ("x1_pct", "x_transient_pct", "x_synchronous_pct"),
            ("t_subtransient_s", "t_transient_s"),
        ):
            for lesser, greater in combinations([n for n in names if getattr(generator, n) is not None], 2):
                if getattr(generator, lesser) > getattr(generator, greater):
                    problems.error(
                        generator.cell(greater), "below_other", other=generator.cell(lesser).column
                    )
        if generator.sustained_pu and generator.given("excitation") and generator.excitation != "forced":
            problems.warn(generator.cell("sustained_pu"), "sustained_unused")
        unit = project.element.get(generator.unit_transformer or "")
        if isinstance(unit, Transformer) and generator.bus in project.bus and unit.lv_bus != generator.bus:
            problems.error(
                generator.cell("unit_transformer"), "unit_elsewhere", name=unit.id, bus=generator.bus
            )
