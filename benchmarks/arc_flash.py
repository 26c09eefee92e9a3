"""What arc flash adds to a study: the same network with it and without.

    python benchmarks/arc_flash.py --repeat 3

Each figure is the median of whole `protstudy run` commands, which take turns. The benchmark's network is at
20 kV, where Lee's method applies, so it is also run at 13.8 kV, for IEEE 1584.
"""

import argparse
import shutil
import tempfile
from pathlib import Path

from meshes import row
from networks import write_network
from scale import ROOT, measure, positive


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--buses", type=positive, default=500)
    parser.add_argument("--repeat", metavar="N", type=positive, default=3)
    parser.add_argument("--meshed", action="store_true")
    options = parser.parse_args()
    for kv in (20, 13.8):
        with tempfile.TemporaryDirectory() as temporary:
            scratch = Path(temporary)
            plain, with_arcs = scratch / "plain", scratch / "arcs"
            write_network(
                plain, options.buses, meshed=options.meshed, loads=True, devices=options.buses // 10, kv=kv
            )
            shutil.copytree(plain, with_arcs)
            with (with_arcs / "study.yaml").open("a") as study:
                study.write("arc_flash: true\n")
            measure(ROOT, "run", with_arcs, scratch)  # compiles the modules
            runs = {with_arcs: [], plain: []}
            for folder in [*runs] * options.repeat:
                runs[folder].append(measure(ROOT, "run", folder, scratch))
            row(f"{options.buses} buses at {kv} kV, with arc flash", runs[with_arcs], "Without", runs[plain])


if __name__ == "__main__":
    main()
