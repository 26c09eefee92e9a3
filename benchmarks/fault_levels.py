"""Times `protstudy.fault_levels` beside OpenDSS, power-grid-model and pandapower, and compares the answers.

    python -m benchmarks.fault_levels [--buses 100 1000 10000] [--tools opendss ...]

Each tool runs on one thread in a process of its own, on a network that is already in its memory, until it has
the three-phase current of every bus. Ours also gives the three other faults, and OpenDSS the earth fault,
which is compared as well. The exit status is 1 if answers differ, or if on a radial network of 10,000 buses
or more we are not 25 times as fast as OpenDSS in under 500 MB.
"""

import argparse
import multiprocessing
import os
import resource
import sys
import tempfile
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np

import protstudy
from benchmarks.networks import write_network
from protstudy.project.model import Inverter

AGREEMENT = 1e-4
LEAST_SPEED_UP = 25
MOST_MEGABYTES = 500
REPEAT_WITHIN_S = 1.0


def ours(project):
    fault_levels = protstudy.fault_levels

    def read(levels):
        return {kind: levels.ik_ka[levels.fault == kind].to_numpy() for kind in ("3ph", "lg")}

    # A copy is a project that the engine has not seen, so nothing is reused from one repetition to the next.
    return lambda: fault_levels(replace(project)), read


def with_inverters(project):
    """Ours, with an inverter at every twentieth bus. The peers are timed without them."""
    units = (
        Inverter(id=f"PV{number}", bus=bus.id, mva=0.1) for number, bus in enumerate(project.buses[10::20])
    )
    return ours(replace(project, inverters=tuple(units)))


def opendss(project):
    from opendssdirect import dss

    from benchmarks.opendss_model import build

    build(project)
    dss.Text.Commands("set voltagebases=[110 20]\ncalcvoltagebases")

    def read(_):
        currents = []
        for bus in project.buses:
            dss.Circuit.SetActiveBus(bus.id)
            z1, z0 = complex(*dss.Bus.Zsc1()), complex(*dss.Bus.Zsc0())
            phase_kv = abs(complex(*dss.Bus.Voc()[:2])) / 1000
            currents.append((phase_kv / abs(z1), 3 * phase_kv / abs(2 * z1 + z0)))
        return dict(zip(("3ph", "lg"), np.array(currents).T, strict=True))

    return lambda: dss.Text.Command("solve mode=faultstudy"), read


def _column(rows, name):
    return np.array([getattr(row, name) for row in rows])


def _ends(project, rows, name):
    index = {bus.id: number for number, bus in enumerate(project.buses)}
    return [index[getattr(row, name)] for row in rows]


def power_grid_model(project):
    """Its minimum voltage scaling is 1.0 above 1 kV, which is the classical method."""
    import power_grid_model as pgm

    count = 0

    def table(kind, size, **columns):
        nonlocal count
        rows = pgm.initialize_array("input", kind, size)
        for name, values in {"id": count + np.arange(size), **columns}.items():
            rows[name] = values
        count += size
        return rows

    def branches(kind, rows, start, end, **columns):
        ends = {"from_node": _ends(project, rows, start), "to_node": _ends(project, rows, end)}
        return table(kind, len(rows), from_status=1, to_status=1, **ends, **columns)

    lines, units, grid = project.lines, project.transformers, project.sources[0]
    length_km, rating_va = _column(lines, "length_km"), 1e6 * _column(units, "mva")
    series = {name: _column(lines, f"{name}_ohm_km") * length_km for name in ("r1", "x1")}
    windings = {
        **{"u1": 1000 * _column(units, "hv_kv"), "u2": 1000 * _column(units, "lv_kv"), "sn": rating_va},
        **{"uk": _column(units, "uk_pct") / 100, "pk": _column(units, "ur_pct") / 100 * rating_va},
        **{"winding_from": pgm.WindingType.delta, "winding_to": pgm.WindingType.wye_n, "clock": 11},
        **dict.fromkeys(("i0", "p0", "tap_side", "tap_pos", "tap_min", "tap_max", "tap_nom", "tap_size"), 0),
    }
    data = {
        "node": table("node", len(project.buses), u_rated=1000 * _column(project.buses, "kv")),
        "line": branches("line", lines, "from_bus", "to_bus", c1=0, tan1=0, **series),
        "transformer": branches("transformer", units, "hv_bus", "lv_bus", **windings),
        "source": table("source", 1, node=0, status=1, u_ref=1, sk=1e6 * grid.sc3_mva, rx_ratio=grid.r_x),
        "fault": table("fault", 1, status=1, fault_type=pgm.FaultType.three_phase, fault_object=0),
    }
    faults = pgm.initialize_array("update", "fault", (len(project.buses), 1))
    faults["id"], faults["fault_object"] = data["fault"]["id"][0], np.arange(len(project.buses))[:, None]
    model = pgm.PowerGridModel(data)

    def solve():
        return model.calculate_short_circuit(
            update_data={"fault": faults},
            output_component_types=["fault"],
            short_circuit_voltage_scaling=pgm.ShortCircuitVoltageScaling.minimum,
        )

    return solve, lambda result: {"3ph": result["fault"]["i_f"][:, 0, 0] / 1000}


def pandapower(project):
    """Its minimum case at 20 °C has c = 1 and no correction factor, which is the classical method."""
    import pandapower as pp
    from pandapower.shortcircuit import calc_sc

    warnings.simplefilter("ignore")
    net, lines, grid = pp.create_empty_network(), project.lines, project.sources[0]
    pp.create_buses(net, len(project.buses), _column(project.buses, "kv"))
    pp.create_ext_grid(net, 0, s_sc_min_mva=grid.sc3_mva, rx_min=grid.r_x)
    ends = (_ends(project, lines, name) for name in ("from_bus", "to_bus"))
    values = (_column(lines, name) for name in ("length_km", "r1_ohm_km", "x1_ohm_km"))
    pp.create_lines_from_parameters(net, *ends, *values, c_nf_per_km=0, max_i_ka=1, endtemp_degree=20)
    ends = (_ends(project, project.transformers, name) for name in ("hv_bus", "lv_bus"))
    values = (_column(project.transformers, name) for name in ("mva", "hv_kv", "lv_kv", "ur_pct", "uk_pct"))
    pp.create_transformers_from_parameters(net, *ends, *values, pfe_kw=0, i0_percent=0)
    return lambda: calc_sc(net, case="min", inverse_y=False), lambda _: {
        "3ph": net.res_bus_sc.ikss_ka.to_numpy()
    }


PEERS = {"opendss": opendss, "power-grid-model": power_grid_model, "pandapower": pandapower}


def measure(prepare, folder):
    """The least CPU time of the runs that fit in a second, the peak megabytes, and the currents."""
    solve, read = prepare(protstudy.load(folder))
    times = []
    while sum(times) < REPEAT_WITHIN_S:
        start = time.process_time()
        result = solve()
        times.append(time.process_time() - start)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return min(times), peak / (1e6 if sys.platform == "darwin" else 1e3), read(result)


def in_own_process(prepare, folder):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(measure, prepare, folder).result()


def compare(buses, meshed, tools):
    """Print a row for each tool, and return whether everything holds."""
    heading = f"| {'meshed' if meshed else 'radial'} | {buses} |"
    with tempfile.TemporaryDirectory() as folder:
        write_network(folder, buses, meshed=meshed)
        our_s, our_mb, our_ka = in_own_process(ours, folder)
        print(f"{heading} protstudy | {our_s:.4f} | 1 | {our_mb:.0f} | |", flush=True)
        inverters_s, inverters_mb, _ = in_own_process(with_inverters, folder)
        figures = f"{inverters_s:.4f} | {inverters_s / our_s:.3g} | {inverters_mb:.0f}"
        print(f"{heading} protstudy, {buses // 20} inverters | {figures} | |", flush=True)
        targeted = buses >= 10_000 and not meshed
        holds = not targeted or our_mb < MOST_MEGABYTES
        for tool in tools:
            seconds, megabytes, their_ka = in_own_process(PEERS[tool], folder)
            gap = max(np.abs(their_ka[kind] / our_ka[kind] - 1).max() for kind in their_ka)
            figures = f"{seconds:.4f} | {seconds / our_s:.3g} | {megabytes:.0f} | {gap:.0e}"
            print(f"{heading} {tool} | {figures} |", flush=True)
            slow = targeted and tool == "opendss" and seconds < LEAST_SPEED_UP * max(our_s, inverters_s)
            holds &= bool(gap < AGREEMENT) and not slow
    return holds


def main():
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--buses", type=int, nargs="+", default=[100, 1000, 10_000])
    parser.add_argument("--tools", nargs="*", choices=PEERS, default=list(PEERS))
    arguments = parser.parse_args()
    print("| network | buses | tool | CPU seconds | times ours | peak MB | greatest relative difference |")
    print("| --- | ---: | --- | ---: | ---: | ---: | ---: |")
    results = [
        compare(buses, meshed, arguments.tools) for meshed in (False, True) for buses in arguments.buses
    ]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
