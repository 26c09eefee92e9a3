"""Loads, starts and inrush on a radial network, from its rows alone: impedances added up along a tree.

Currents are in amperes × kV and impedances in ohms over kV², so that they pass through transformers as they
are. Each rule yields (key, slack, where), as in `judge`.
"""

import cmath
import math

from tests.oracle.curves import Fuse, Recloser, Relay, Sectionalizer, first_of

ROOT3 = math.sqrt(3)


def _lagging(kva, pf):
    return cmath.rect(kva / ROOT3, -math.acos(pf))


class Tree:
    """A node is a bus or an element. `above` has the next one toward the source."""

    def __init__(self, project):
        self.project, self.criteria, self.above, self.z = project, project.options.criteria, {}, {}
        self.kv = {bus.id: bus.kv for bus in project.buses}
        for line in project.lines:
            self.above |= {line.id: line.from_bus, line.to_bus: line.id}
            ohm = complex(line.r1_ohm_km, line.x1_ohm_km) * line.length_km / line.parallel
            self.z[line.id] = ohm / self.kv[line.from_bus] ** 2
        for unit in project.transformers:
            self.above |= {unit.id: unit.hv_bus, unit.lv_bus: unit.id}
            self.z[unit.id] = (
                complex(unit.ur_pct, math.sqrt(unit.uk_pct**2 - unit.ur_pct**2)) / 100 / unit.mva
            )
        self.demand = {row.id: _lagging(row.kva, row.pf) for row in (*project.loads, *project.motors)}
        self.demand |= {
            row.id: row.kva / ROOT3 * self.criteria.utilization for row in project.distribution_transformers
        }
        self.above |= {
            row.id: row.bus for row in (*project.loads, *project.motors, *project.distribution_transformers)
        }
        # The node that each device feeds, and its own bus.
        self.feeds = {d.id: d.element if self.above[d.element] == d.bus else d.bus for d in project.devices}
        self.device_kv = {row.id: self.kv[row.bus] for row in project.devices}
        for unit in project.distribution_transformers:
            self.feeds[unit.id], self.device_kv[unit.id] = unit.id, self.kv[unit.bus]

    def way(self, node):
        return [node, *self.way(self.above[node])] if node in self.above else [node]

    def load(self, node):
        return sum(current for name, current in self.demand.items() if node in self.way(name))

    def source_z(self, node, case):
        (source,) = self.project.sources
        mva = source.sc3_mva if case == "max" else source.sc3_min_mva
        return complex(source.r_x, 1) / math.hypot(source.r_x, 1) / mva + sum(
            self.z.get(n, 0) for n in self.way(node)
        )


def _stays_in(device, currents, time_s):
    first_s = device.earliest(*currents)
    if isinstance(device, Recloser):
        first_s = min(first_s, first_of(device.fast, currents))
    return min(10.0, first_s / time_s - 1)


def motors(tree, devices):
    """The networks' motors start direct on line, and are rated at their bus's voltage."""
    for motor in tree.project.motors:
        locked_z = complex(motor.r_x, 1) / math.hypot(motor.r_x, 1) * 1000 / (motor.start_ratio * motor.kva)
        way, own = tree.way(motor.id), []
        for case in ("max", "min"):
            source_z = tree.source_z(motor.id, case)
            start = 1000 / ROOT3 / (source_z + locked_z)
            dip_pct = 100 * (1 - abs(locked_z / (source_z + locked_z)))
            yield ("voltage-dip", motor.id, ""), 1 - dip_pct / tree.criteria.voltage_dip_pct, case
            for name, device in devices.items():
                if tree.feeds[name] not in way or isinstance(device, Sectionalizer):
                    continue
                others = tree.load(tree.feeds[name]) - tree.demand[motor.id]
                own += [device] if abs(others) < 1e-6 and case == "max" else []
                for factor, time_s, error in ((1, motor.start_s, 0), (1.6, 0.05, 0.1)):
                    current_a = abs(others + factor * start) / tree.device_kv[name]
                    currents = current_a, error * current_a, 0.0
                    yield ("motor-start", name, ""), _stays_in(device, currents, time_s), (motor.id, case)
            if own:
                lasts_s = min(
                    device.latest(abs(start) / motor.kv, 0.0, 0.0) + device.opening_s for device in own
                )
                withstood_s = motor.stall_hot_s * (motor.start_ratio * motor.kva / ROOT3 / abs(start)) ** 2
                yield ("motor-stall", motor.id, ""), 1 - lasts_s / withstood_s, case
        for multiple in (each for each in (3, 4, 5) if own and each * motor.kva / ROOT3 < abs(start)):
            current_a = multiple * motor.kva / ROOT3 / motor.kv
            lasts_s = min(device.latest(current_a, 0.0, 0.0) + device.opening_s for device in own)
            withstood_s = motor.stall_hot_s * (motor.start_ratio / multiple) ** 2
            yield ("motor-stall", motor.id, ""), 1 - lasts_s / withstood_s, "jammed"
        for stage in (device.functions["46"] for device in own if "46" in device.functions):
            lasts_s = stage.time(0.0, 0.0, 0.5 * motor.kva / ROOT3 / motor.kv)
            yield ("motor-unbalance", motor.id, ""), 1 - lasts_s * 0.5**2 / 40, "lost phase"
        if own:
            most_a = tree.criteria.motor_overload_factor * motor.kva / ROOT3 / motor.kv
            yield ("overload-protection", motor.id, ""), 1 - min(map(_operates_a, own)) / most_a, "rating"


def inrush(tree, devices, level_a):
    """Of relays and reclosers: 12 times all that lies beyond, for 0.1 s. `level_a` is a bus's fault."""
    project = tree.project
    rated = {row.id: (row.bus, row.kva) for row in (*project.loads, *project.distribution_transformers)}
    rated |= {unit.id: (unit.hv_bus, 1000 * unit.mva) for unit in project.transformers}
    earthed = {unit.id for unit in project.transformers if unit.vector_group.startswith("YN")}
    for name, device in devices.items():
        beyond = {n: rated[n] for n in rated if tree.feeds[name] in tree.way(n)}
        if not isinstance(device, Relay) or not beyond:
            continue
        phase = earth = 0.0
        for area in {_area(tree, bus) for bus, _ in beyond.values()}:
            bank = {n: kva for n, (bus, kva) in beyond.items() if _area(tree, bus) == area}
            level = max(level_a(beyond[n][0]) * tree.kv[beyond[n][0]] for n in bank)
            drawn = 1 / (ROOT3 / (12 * sum(bank.values())) + 1 / level)
            own_area = area == _area(tree, tree.above[tree.feeds[name]]) or area == tree.feeds[name]
            share = sum(bank[n] for n in bank.keys() & earthed) / sum(bank.values()) if own_area else 0.0
            phase, earth = phase + drawn, earth + drawn * max(0.1, share)
        currents = phase / tree.device_kv[name], earth / tree.device_kv[name], 0.0
        yield ("inrush", name, ""), _stays_in(device, currents, 0.1), "closing"


def _area(tree, node):
    """The first bus of its voltage level."""
    windings = {unit.lv_bus for unit in tree.project.transformers}
    return next((each for each in tree.way(node) if each in windings), "")


def _operates_a(device):
    if isinstance(device, Fuse):
        return device.clear[0][0]
    if isinstance(device, Sectionalizer):
        return math.inf
    return min((f.pickup_a for f in device.functions.values() if f.current(1, 0, 0)), default=math.inf)


def overloads(tree, devices):
    """Any one device ahead may protect an element, or the nearest ones beyond it together."""
    project, criteria = tree.project, tree.criteria
    rated = {unit.id: 1000 * unit.mva / ROOT3 for unit in project.transformers}
    for line in project.lines:
        rated[line.id] = project.conductor[line.conductor].ampacity_a * line.parallel * tree.kv[line.from_bus]
    operates = {name: _operates_a(device) * tree.device_kv[name] for name, device in devices.items()}

    def drawn_beyond(node):
        children = [child for child, parent in tree.above.items() if parent == node]
        return sum(map(drawn_by, children)) if children else math.inf

    def drawn_by(node):
        return min([drawn_beyond(node), *(operates[n] for n in devices if tree.feeds[n] == node)])

    for element, rating in rated.items():
        yield ("overload", element, ""), 1 - abs(tree.load(element)) / rating, "load"
        shares = [drawn_beyond(element) / criteria.overload_factor]
        for name, device in ((n, d) for n, d in devices.items() if tree.feeds[n] in tree.way(element)):
            if isinstance(device, Fuse):
                shares.append(device.rating_a * tree.device_kv[name] / criteria.fuse_overload_factor)
            else:
                shares.append(operates[name] / criteria.overload_factor)
        yield ("overload-protection", element, ""), 1 - min(shares) / rating, "rating"
    for unit in project.distribution_transformers:
        most_a = criteria.fuse_overload_factor * unit.kva / ROOT3 / tree.kv[unit.bus]
        yield ("overload-protection", unit.id, ""), 1 - devices[unit.id].rating_a / most_a, "rating"


def ranges(tree, devices):
    """The dials of the manual, and pickups from 0.05 to 5 times the CTs, or 40 times on any other stage."""
    for row in (row for row in tree.project.devices if isinstance(devices[row.id], Relay)):
        for stage in (*devices[row.id].functions.values(), *getattr(devices[row.id], "fast", {}).values()):
            dials = {"IEC": (0.05, 1.5), "IEEE": (0.5, 15), "IAC": (0.5, 10), "THERMAL": (10, 60_000)}
            spans = [(stage.dial, *dials[family])] if (family := stage.curve.split("-")[0]) in dials else []
            if row.ct_primary_a:
                spans.append(
                    (stage.pickup_a / row.ct_primary_a, 0.05, 5 if stage.name.startswith("51") else 40)
                )
            for value, least, greatest in spans:
                yield ("setting-range", row.id, ""), min(value / least - 1, 1 - value / greatest), stage
