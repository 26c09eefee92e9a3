"""Seeded distribution networks of any size, written as project folders, for benchmarks and tests.

A 110 kV grid supplies one 110/20 kV substation for every 1,000 buses, and each of those up to five feeders. A
feeder is a trunk with branching laterals. Meshing adds one tie for every 20 buses, within feeders and between
them.

    python benchmarks/networks.py feeder --buses 5000 --devices 500 --loads
"""

import argparse
import csv
import random
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

FEEDER_BUSES = 200
FEEDERS_A_SUBSTATION = 5
FEEDER_KVA = 3000
BUSES_A_TIE = 20
# Conductor, r1, x1, r0 and x0 in Ω/km.
TRUNK = ("TRUNK-240", 0.125, 0.35, 0.3, 1.4)
LATERAL = ("LATERAL-95", 0.32, 0.38, 0.5, 1.5)


@dataclass
class Span:
    """The line that feeds the bus `end`. `depth` is 0 on a trunk, 1 on a lateral and 2 beyond."""

    start: str
    end: str
    depth: int
    heads: bool

    @property
    def id(self):
        return f"L{self.end}"


def write_network(folder, buses, *, meshed=False, seed=0, loads=False, devices=0, method="classical", kv=20):
    """Write a project of exactly `buses` buses (4 or more) into `folder`, and return the folder.

    `devices` is how many relays and fuses to place: relays on the transformers and the feeders first, then a
    relay halfway along each trunk, then fuses at the heads of laterals and further along them.
    """
    rng = random.Random(seed)
    substations = 1 + (buses - 3) // (FEEDER_BUSES * FEEDERS_A_SUBSTATION + 1)
    remaining = buses - 1 - substations
    count = max(substations, -(-remaining // FEEDER_BUSES), min(2, remaining))
    feeders = [
        _feeder(rng, f"S{number % substations}", f"F{number}", (remaining + number) // count)
        for number in range(count)
    ]
    spans = [span for feeder in feeders for span in feeder]
    stations = [f"S{number}" for number in range(substations)]
    lines = [_line(rng, span.id, span.start, span.end, span.depth) for span in spans]
    if meshed:
        lines += [_line(rng, f"TIE{n}", *ends, 1) for n, ends in enumerate(_ties(rng, feeders, buses))]
    rating = {"mva": 25, "hv_kv": 110, "lv_kv": kv, "uk_pct": 12, "ur_pct": 0.5, "vector_group": "Dyn11"}
    levels = {"sc3_mva": 3000, "sc1_mva": 2500, "sc3_min_mva": 2000, "sc1_min_mva": 1700, "r_x": 0.1}
    tables = {
        "buses": [
            {"id": "HV", "kv": 110},
            *({"id": bus, "kv": kv} for bus in stations + [s.end for s in spans]),
        ],
        "sources": [{"id": "GRID", "bus": "HV", **levels}],
        "transformers": [{"id": f"T{bus}", "hv_bus": "HV", "lv_bus": bus, **rating} for bus in stations],
        "lines": lines,
        "conductors": [
            {
                "id": name,
                "material": "al",
                "insulation": "bare",
                "section_mm2": section,
                "ampacity_a": ampacity,
            }
            for name, section, ampacity in ((TRUNK[0], 240, 600), (LATERAL[0], 95, 320))
        ],
        "loads": _loads(rng, feeders) if loads else [],
        "devices": _devices(rng, stations, feeders)[:devices],
    }
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    title = f"{'Meshed' if meshed else 'Radial'} network of {buses} buses"
    study = f"format: 1\ntitle: {title}\ndate: 2026-01-01\nfrequency_hz: 50\nmethod: {method}\n"
    (folder / "study.yaml").write_text(study, encoding="utf-8")
    for name, rows in tables.items():
        _write_table(folder / f"{name}.csv", rows)
    return folder


def _feeder(rng, station, name, size):
    spans = []

    def extend(start, depth, length):
        for step in range(min(length, size - len(spans))):
            spans.append(Span(start, f"{name}-{len(spans)}", depth, heads=step == 0))
            start = spans[-1].end

    extend(station, 0, max(2, size // 5))
    while len(spans) < size:
        parent = rng.choice([span for span in spans if span.depth < 2])
        extend(parent.end, parent.depth + 1, rng.randint(1, 8))
    return spans


def _line(rng, name, start, end, depth):
    conductor, *ohm_km = LATERAL if depth else TRUNK
    ends = {"id": name, "from_bus": start, "to_bus": end}
    impedances = dict(zip(("r1_ohm_km", "x1_ohm_km", "r0_ohm_km", "x0_ohm_km"), ohm_km, strict=True))
    return {**ends, "length_km": round(rng.uniform(0.1, 0.4), 3), "conductor": conductor, **impedances}


def _ties(rng, feeders, buses):
    neighbours = [*pairwise(feeders), *((feeder, feeder) for feeder in feeders if len(feeder) > 1)]
    ties = []
    while len(ties) < max(1, buses // BUSES_A_TIE):
        first, second = (rng.choice(feeder).end for feeder in rng.choice(neighbours))
        if first != second:
            ties.append((first, second))
    return ties


def _loads(rng, feeders):
    rows = []
    for feeder in feeders:
        kva = min(100, FEEDER_KVA / len(feeder))
        rows += [
            {"id": f"P{span.end}", "bus": span.end, "kva": round(kva * rng.uniform(0.5, 1.5), 1), "pf": 0.95}
            for span in feeder
        ]
    return rows


def _devices(rng, stations, feeders):
    def device(kind, element, bus, ct_primary_a=None):
        rating = {"ct_primary_a": ct_primary_a, "ct_secondary_a": 5, "breaker_ka": 25} if ct_primary_a else {}
        return {"id": f"{kind[0].upper()}-{element}", "kind": kind, "element": element, "bus": bus, **rating}

    trunks = [[span for span in feeder if span.depth == 0] for feeder in feeders]
    middles = [trunk[len(trunk) // 2] for trunk in trunks if len(trunk) > 1]
    laterals = [span for feeder in feeders for span in feeder if span.depth]
    rng.shuffle(laterals)
    laterals.sort(key=lambda span: (not span.heads, span.depth))
    return [
        *(device("relay", f"T{bus}", "HV", 200) for bus in stations),
        *(device("relay", trunk[0].id, trunk[0].start, 400) for trunk in trunks),
        *(device("relay", span.id, span.start, 400) for span in middles),
        *(device("fuse", span.id, span.start) for span in laterals),
    ]


def _write_table(path, rows):
    if not rows:
        path.unlink(missing_ok=True)
        return
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--buses", type=int, default=1000)
    parser.add_argument("--devices", type=int, default=0)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--method", choices=("classical", "iec60909"), default="classical")
    parser.add_argument("--meshed", action="store_true")
    parser.add_argument("--loads", action="store_true")
    print(write_network(**vars(parser.parse_args())))
