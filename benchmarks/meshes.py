"""What loops cost: the 14-bus mesh against a git revision, and a large mesh against its radial twin.

    python benchmarks/meshes.py --against 7ea068b

Each figure is the median of whole `protstudy run` commands, which take turns.
"""

import argparse
import tempfile
from pathlib import Path

from networks import write_network
from scale import EXAMPLES, ROOT, export, interleaved, measure, medians, positive


def row(name, runs, other_name, others):
    (seconds, megabytes), (other_s, other_mb) = medians(runs), medians(others)
    print(
        f"{name}: {seconds:.1f} s, {megabytes:.0f} MB. {other_name}: {other_s:.1f} s, {other_mb:.0f} MB. "
        f"Time × {seconds / other_s:.3f}",
        flush=True,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--against", metavar="REVISION")
    parser.add_argument("--buses", type=positive, default=1500)
    parser.add_argument("--repeat", metavar="N", type=positive, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        scratch, trees = Path(temporary), [ROOT]
        if options.against:
            trees.append(scratch / "revision")
            export(options.against, trees[-1])
        interleaved(trees, 1, "run", trees[-1] / "projects" / EXAMPLES[0], scratch)  # compiles the modules
        if options.against:
            mesh = ROOT / "tests/selection/meshes/fourteen-bus"
            runs, earlier = interleaved(trees, options.repeat, "run", mesh, scratch)
            row("14 buses", runs, options.against, earlier)
        twins = {scratch / name: [] for name in ("meshed", "radial")}
        for folder in twins:
            meshed = folder.name == "meshed"
            write_network(folder, options.buses, meshed=meshed, loads=True, devices=options.buses // 10)
        for folder in [*twins] * options.repeat:
            twins[folder].append(measure(ROOT, "run", folder, scratch))
        meshed, radial = twins.values()
        row(f"{options.buses} buses, meshed", meshed, "Radial", radial)


if __name__ == "__main__":
    main()
