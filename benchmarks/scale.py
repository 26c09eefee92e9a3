"""How the time and memory of `protstudy run` and `protstudy report` grow with the network.

    python benchmarks/scale.py            # run and report, 500 to 5,000 buses, a device for every ten
    python benchmarks/scale.py --only run

Each command is a process of its own, so start-up counts. Memory is the peak of its largest process, and is
reported on Unix alone. The last columns are ratios to the smallest network, whose size ratio is beside them.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from networks import write_network

EXAMPLES = Path(__file__).parent.parent / "projects"


def measure(command, project, out):
    """Seconds on the clock, and peak megabytes or None."""
    start = time.perf_counter()
    arguments = [sys.executable, "-m", "protstudy", command, str(project), "--out", str(out)]
    process = subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(process.pid, 0)
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    else:
        status, megabytes = process.wait(), None
    if status:
        raise SystemExit(f"protstudy {command} failed on {project}")
    return time.perf_counter() - start, megabytes


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--buses", type=int, nargs="+", default=[500, 1500, 5000])
    parser.add_argument("--only", choices=["run", "report"])
    parser.add_argument("--meshed", action="store_true")
    options = parser.parse_args()
    print(f"{'command':8}{'project':>14}{'s':>8}{'MB':>7}{'size ×':>8}{'time ×':>8}{'memory ×':>10}")
    with tempfile.TemporaryDirectory() as scratch:
        for command in [options.only] if options.only else ["run", "report"]:
            for name in ("plant", "ring", "cerro8"):
                seconds, megabytes = measure(command, EXAMPLES / name, Path(scratch, "out", command, name))
                print(f"{command:8}{name:>14}{seconds:8.1f}{megabytes or 0:7.0f}", flush=True)
            first = None
            for buses in options.buses:
                folder = Path(scratch, command, str(buses))
                write_network(folder, buses, meshed=options.meshed, loads=True, devices=buses // 10)
                figures = (buses, *measure(command, folder, Path(scratch, "out", command, str(buses))))
                first = first or figures
                size, slower, larger = (
                    now / then if then else 0 for now, then in zip(figures, first, strict=True)
                )
                row = f"{command:8}{buses:>8} buses{figures[1]:8.1f}{figures[2] or 0:7.0f}"
                print(f"{row}{size:8.1f}{slower:8.1f}{larger:10.1f}", flush=True)


if __name__ == "__main__":
    main()
