"""Seeded small networks with a little of everything, built in memory."""

import random

from protstudy.project.model import (
    Bus,
    Generator,
    Line,
    Load,
    Motor,
    Options,
    Project,
    Source,
    Switch,
    Transformer,
    Transformer3,
)

GROUPS = {"Dyn1": 1, "Dyn11": 11, "YNd1": 1, "YNd11": 11, "YNyn0": 0, "Yyn0": 0, "Dd0": 0}


def random_network(seed, *, motors=False, capacitance=True, **options):
    """A project, and the clock number of each bus.

    A meshed 110 kV level feeds three others: two through parallel transformers of unlike ratios, and one by
    three windings. Each has a loop, and ties of no impedance that lie in loops too.
    """
    rng = random.Random(seed)
    tables = {
        name: [] for name in ("buses", "lines", "switches", "transformers", "generators", "loads", "motors")
    }
    clocks = {}

    def level(name, kv, clock):
        buses = [f"{name}{number}" for number in range(rng.randint(4, 6))]
        tables["buses"] += [Bus(id=bus, kv=kv) for bus in buses]
        clocks.update(dict.fromkeys(buses, clock))
        pairs = [(rng.choice(buses[:place]), bus) for place, bus in enumerate(buses) if place]
        for number, (start, end) in enumerate([*pairs, rng.sample(buses, 2)]):
            tables["lines"].append(_line(rng, f"L{name}{number}", start, end, capacitance))
        for number in range(rng.randint(0, 3)):
            start, end = rng.sample(buses[1:], 2)
            tables["switches"].append(Switch(id=f"W{name}{number}", from_bus=start, to_bus=end))
        if rng.random() < 0.6:
            tables["generators"].append(_generator(rng, f"G{name}", rng.choice(buses), kv))
        load = {
            "kva": rng.uniform(500, 4000),
            "pf": rng.uniform(0.7, 1),
            "connection": rng.choice(["YN", "D"]),
        }
        tables["loads"].append(Load(id=f"P{name}", bus=rng.choice(buses), **load))
        if motors:
            motor = {"kva": rng.uniform(500, 3000), "kv": kv, "x_pct": 17, "r_x": 0.1, "kw": 900}
            tables["motors"].append(Motor(id=f"M{name}", bus=rng.choice(buses), **motor))
        return buses

    high = level("H", 110, 0)
    for name, kv in (("A", 20), ("B", 11)):
        group = rng.choice(list(GROUPS))
        low = level(name, kv, GROUPS[group])
        for number in range(rng.randint(1, 2)):
            tables["transformers"].append(_transformer(rng, f"T{name}{number}", high, low, kv, group))
    three = Transformer3(
        id="T3",
        vector_group="YNyn0d1",
        **{"hv_bus": rng.choice(high), "mv_bus": level("C", 30, 0)[0], "lv_bus": level("D", 10, 1)[0]},
        **{"hv_mva": 60, "mv_mva": 40, "lv_mva": 20, "hv_kv": 115, "mv_kv": 31.5, "lv_kv": 10.5},
        **{"uk_hv_mv_pct": rng.uniform(8, 11), "uk_hv_lv_pct": rng.uniform(8, 10), "uk_mv_lv_pct": 4},
        mv_neutral_r_ohm=rng.choice([0, 10]),
    )
    ohms = {"r1_ohm": 0.5, "x1_ohm": rng.uniform(3, 8), "r0_ohm": 1.5, "x0_ohm": rng.uniform(4, 15)}
    grid = Source(id="GRID", bus=high[0], emf_kv=rng.uniform(108, 116), **ohms)
    rows = {name: tuple(table) for name, table in tables.items()}
    return Project(
        name="random", options=Options(**options), sources=(grid,), transformers3=(three,), **rows
    ), clocks


def _line(rng, name, start, end, capacitance):
    r1, x1 = rng.uniform(0.05, 0.4), rng.uniform(0.1, 0.4)
    return Line(
        id=name,
        from_bus=start,
        to_bus=end,
        length_km=rng.uniform(0.5, 8),
        parallel=rng.choice([1, 1, 2]),
        **{"r1_ohm_km": r1, "x1_ohm_km": x1, "r0_ohm_km": r1 + 0.15, "x0_ohm_km": x1 * rng.uniform(2, 4)},
        c0_uf_km=rng.uniform(0.05, 0.3) * capacitance,
    )


def _transformer(rng, name, high, low, kv, group):
    return Transformer(
        id=name,
        vector_group=group,
        **{"hv_bus": rng.choice(high), "lv_bus": rng.choice(low), "mva": rng.choice([16, 25, 40])},
        **{"hv_kv": rng.choice([110, 115]), "lv_kv": kv * rng.choice([1, 1.05])},
        **{"uk_pct": rng.uniform(8, 14), "ur_pct": rng.uniform(0.2, 0.8)},
        hv_neutral_x_ohm=rng.choice([0, 20]),
        lv_neutral_r_ohm=rng.choice([0, 12]),
    )


def _generator(rng, name, bus, kv):
    return Generator(
        id=name,
        bus=bus,
        **{"mva": rng.uniform(5, 20), "kv": kv * 1.05, "emf_kv": kv * rng.uniform(0.98, 1.06), "r_pct": 0.5},
        **{"x1_pct": rng.uniform(12, 20), "x2_pct": rng.uniform(14, 24), "x0_pct": rng.uniform(4, 9)},
        earthed=rng.random() < 0.5,
        neutral_r_ohm=rng.choice([0, 30]),
    )
