"""Small random networks, the same for the same seed, and ways to spoil their settings."""

import csv
import random
from collections import defaultdict

import yaml

CURVES = ("IEC-SI", "IEC-VI", "IEC-EI", "IEEE-MI", "IEEE-VI", "IAC-VI", "DT")
CONDUCTORS = {"AL-50": (50, 0.64, 170), "AL-150": (150, 0.21, 310), "AL-400": (400, 0.08, 520)}
THREE_WINDING = "W"
FUSE_RATINGS = (2, 4, 6, 10, 16, 25, 40, 63, 100, 160)
# An invented fuse: (multiple of its rating, seconds) of its least melting time.
FUSE_MELT = ((2, 300), (2.6, 10), (6, 0.8), (16, 0.1), (50, 0.01))


class Network:
    """Rows of a project's tables, built up from a 66 kV supply."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.rows = defaultdict(list)
        self.study = {
            "format": 1,
            "title": "Random network",
            "frequency_hz": 50,
            "method": self.random.choice(["classical", "classical", "iec60909"]),
            "criteria": {"earth_fault_ohm": self.random.choice([[0], [0], [0, 10]])},
        }
        self.mixed = self.random.random() < 0.6
        for name, (section, r, ampacity) in CONDUCTORS.items():
            row = {"section_mm2": section, "r_ohm_km": r, "ampacity_a": ampacity}
            self.add("conductors", id=name, material="al", insulation="xlpe", **row)
        level = self.between(600, 2500)
        self.add("sources", id="GRID", bus=self.bus(66), sc3_mva=level, sc3_min_mva=round(level * 0.7))

    def between(self, low, high):
        return round(self.random.uniform(low, high), 2)

    def add(self, table, prefix="", **row):
        row = {"id": f"{prefix}{len(self.rows[table])}", **row}
        self.rows[table].append(row)
        return row["id"]

    def bus(self, kv=20):
        return self.add("buses", "B", kv=kv)

    def relay(self, element, bus, directional=False, **more):
        model = self.random.choice(CURVES) if self.mixed else ""
        flag = "yes" if directional else "no"
        self.add(
            "devices", "R", kind="relay", element=element, bus=bus, model=model, directional=flag, **more
        )

    def fuse(self, element, bus):
        self.add("devices", "F", kind="fuse", element=element, bus=bus, model="X")
        self.fuse_curves()

    def unit(self, bus):
        kva = self.random.choice([100, 160, 250, 400])
        self.add("distribution_transformers", "D", bus=bus, kva=kva, uk_pct=4, fuse_model="X")
        self.fuse_curves()

    def recloser(self, line, bus, **more):
        sequence = self.random.choice(["2-2", "1-3", "1-2"])
        self.add(
            "devices", "C", kind="recloser", element=line, bus=bus, sequence=sequence, dead_time_s=1, **more
        )

    def fuse_curves(self):
        self.rows["curves"] = [
            {"id": f"X{rating}", "limit": limit, "current_a": rating * multiple * wider, "time_s": time + arc}
            for rating in FUSE_RATINGS
            for limit, wider, arc in (("min", 1, 0), ("max", 1.25, 0.015))
            for multiple, time in FUSE_MELT
        ]

    def line(self, start, end, conductor=None, **more):
        conductor = conductor or self.random.choice(list(CONDUCTORS))
        r, x = CONDUCTORS[conductor][1], self.between(0.1, 0.38)
        ohms = {"r1_ohm_km": r, "x1_ohm_km": x, "r0_ohm_km": r + 0.3, "x0_ohm_km": 3 * x}
        ends = {"from_bus": start, "to_bus": end}
        return self.add(
            "lines", "L", **ends, length_km=self.between(1, 7), conductor=conductor, **ohms | more
        )

    def load(self, bus, low=150, high=900):
        self.add("loads", "P", bus=bus, kva=round(self.between(low, high)), pf=0.9)

    def transformer(self, hv_bus, lv_bus, kvs, mva, group, **more):
        rating = {"mva": mva, "hv_kv": kvs[0], "lv_kv": kvs[1], "uk_pct": self.between(6, 12), "ur_pct": 0.6}
        return self.add(
            "transformers", "T", hv_bus=hv_bus, lv_bus=lv_bus, vector_group=group, **rating, **more
        )

    def intake(self, group, neutral_ohm, directional=False):
        """A 66/20 kV transformer with a relay on each side. Gives its id and its 20 kV bus."""
        bus = self.bus()
        unit = self.transformer("B0", bus, (66, 20), 16, group, lv_neutral_r_ohm=neutral_ohm)
        self.relay(unit, "B0")
        self.relay(unit, bus, directional)
        return unit, bus

    def earthing(self):
        return self.random.choice([("Dyn11", 0), ("Dyn1", 12), ("YNyn0", 0)])

    def feeder(self, bus, sections, fuses=False):
        """A tree of lines, the first with a relay, and sometimes a delta-wye substation on it."""
        buses = []
        for _ in range(sections):
            start, end = self.random.choice(buses or [bus]), self.bus()
            line = self.line(start, end)
            self.load(end)
            if buses and fuses and self.random.random() < 0.7:
                self.fuse(line, start)
                continue
            if not buses or self.random.random() < 0.7:
                self.relay(line, start)
            buses.append(end)
        if self.random.random() < 0.6:
            start, low = self.random.choice(buses), self.bus(6)
            unit = self.transformer(start, low, (20, 6), 2.5, self.random.choice(["Dyn11", "Dyn5"]))
            self.relay(unit, start)
            if self.random.random() < 0.6:
                self.relay(unit, low)
            self.load(low)
        return buses

    def generator(self, bus):
        machine = {"mva": self.between(4, 10), "kv": 20, "x1_pct": self.between(14, 22), "r_pct": 0.8}
        name = self.add("generators", "G", bus=bus, **machine)
        self.relay(name, bus)
        return name

    def motor(self, bus):
        name = self.add("motors", "M", bus=bus, kva=round(self.between(500, 2000)), kv=20, x_pct=18, r_x=0.1)
        if self.random.random() < 0.5:
            self.relay(name, bus)

    def pump(self, bus):
        """A 6 kV motor from its nameplate, behind a screened cable with a relay."""
        end, start_s = self.bus(6), self.between(2, 12)
        cable = {"screen_mm2": self.random.choice([6, 16, 35]), "parallel": self.random.choice([1, 2])}
        self.relay(
            self.line(bus, end, "AL-50", **cable), bus, ct_primary_a=self.random.choice([75, 150, 200])
        )
        plate = {"kw": round(self.between(300, 1100)), "pf": 0.88, "efficiency": 0.95, "r_x": 0.15}
        times = {"start_s": start_s, "stall_hot_s": round(start_s * self.between(0.9, 2.5), 1)}
        self.add("motors", "M", bus=end, kv=6, start_ratio=self.between(4.5, 6.5), **plate, **times)

    def write(self, folder):
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "study.yaml").write_text(yaml.safe_dump(self.study, sort_keys=False), encoding="utf-8")
        for table, rows in self.rows.items():
            with (folder / f"{table}.csv").open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
                writer.writeheader()
                writer.writerows(rows)
        return folder


def radial(net, fuses=False):
    _, bus = net.intake(*net.earthing())
    return [bus, *net.feeder(bus, net.random.randint(3, 4), fuses)]


def fused(net):
    radial(net, fuses=True)


def machines(net):
    buses = radial(net)
    net.motor(net.random.choice(buses))
    generator = net.generator(net.random.choice(buses))
    net.study["scenarios"] = {"with": {}, "without": {"open": [generator]}}


def parallel(net):
    earthing = net.earthing()
    (first, left), (_, right) = (net.intake(*earthing, directional=True) for _ in range(2))
    tie = net.add("switches", "S", from_bus=left, to_bus=right, closed="yes")
    net.relay(tie, right)
    net.feeder(left, 2)
    net.feeder(right, 1)
    net.study["scenarios"] = {"split": {"open": [tie]}, "joined": {}, "one": {"open": [first]}}


def ring(net):
    _, head = net.intake(*net.earthing())
    buses = [head, *(net.bus() for _ in range(net.random.randint(2, 3)))]
    for start, end in zip(buses, [*buses[1:], head], strict=True):
        line = net.line(start, end, "AL-400")
        net.relay(line, start, directional=start != head)
        net.relay(line, end, directional=end != head)
    for bus in buses[1:]:
        net.load(bus)
    if net.random.random() < 0.5:
        net.feeder(buses[1], 1)
    if net.random.random() < 0.4:
        net.generator(buses[-1])
    net.study["scenarios"] = {"closed": {}, "open": {"open": [line]}}


def reclosed(net):
    """A recloser with fused laterals, at the end of a relay's feeder."""
    _, head = net.intake(*net.earthing())
    start, end = net.feeder(head, 1)[0], net.bus()
    line = net.line(start, end)
    net.recloser(line, start)
    for _ in range(2):
        tap = net.bus()
        net.fuse(net.line(end, tap), end)
        net.load(tap)


def rural(net):
    """Two reclosers in series, distribution transformers, a fused lateral and a sectionalized one."""
    _, head = net.intake(*net.random.choice([("Dyn11", 0), ("YNyn0", 0)]))
    first, second, fused, counted = (net.bus() for _ in range(4))
    net.recloser(net.line(head, first), head, sequence_coordination=net.random.choice(["yes", "no"]))
    net.recloser(net.line(first, second), first)
    net.fuse(net.line(start := net.random.choice([first, second]), fused), start)
    net.add("devices", "S", kind="sectionalizer", element=net.line(second, counted), bus=second)
    for bus in (first, second, fused, counted):
        net.unit(bus)
    net.load(first, 500, 4000)


def pumps(net):
    """Motors behind a transformer, on a feeder that has other load and a distribution transformer."""
    _, head = net.intake(*net.earthing())
    end, low = net.bus(), net.bus(6)
    net.relay(net.line(head, end, screen_mm2=net.random.choice([16, 25, 50])), head)
    net.load(end, 500, 6000)
    net.unit(end)
    net.relay(net.transformer(end, low, (20, 6), net.random.choice([2.5, 4]), "Dyn11"), end)
    for _ in range(net.random.randint(2, 3)):
        net.pump(low)


def tertiary(net):
    """A three-winding transformer behind a relay on the supply itself."""
    net.relay("GRID", "B0")
    buses = {"hv_bus": "B0", "mv_bus": net.bus(), "lv_bus": net.bus(6)}
    ratings = {"hv_mva": 25, "mv_mva": 25, "lv_mva": 8, "hv_kv": 66, "mv_kv": 20, "lv_kv": 6}
    uk = {"uk_hv_mv_pct": net.between(9, 12), "uk_hv_lv_pct": 7, "uk_mv_lv_pct": 4}
    unit = net.add("transformers3", THREE_WINDING, **buses, **ratings, **uk, vector_group="YNyn0d11")
    for bus in buses.values():
        net.relay(unit, bus)
    net.load(buses["lv_bus"])
    net.feeder(buses["mv_bus"], 2)


RADIAL = ("radial", "fused", "reclosed", "rural", "pumps")
FAMILIES = {
    f.__name__: f for f in (radial, fused, machines, parallel, ring, reclosed, tertiary, rural, pumps)
}


def network(family, seed):
    net = Network(f"{family}{seed}")
    FAMILIES[family](net)
    return net


def spoil(settings, seed):
    """A copy of a settings table with about a third of its rows made wrong."""
    rng = random.Random(seed)
    spoiled = settings.copy()
    for index, row in settings.iterrows():
        if row["curve"] == "OFF" or rng.random() > 0.35:
            continue
        if row["function"] == "fuse":
            spoiled.loc[index, "curve"] = f"X{rng.choice(FUSE_RATINGS)}"
            continue
        if row["function"] == "sectionalizer":
            spoiled.loc[index, ["pickup_a", "counts"]] = rng.choice([6, 40, 200]), rng.choice([1, 2, 4])
            continue
        column = rng.choice(["pickup_a", "delay_s" if row["curve"] == "DT" else "dial"])
        spoiled.loc[index, column] = max(
            0.01, round(row[column] * rng.choice([0.3, 0.6, 0.85, 1.3, 2, 5]), 2)
        )
    return spoiled
