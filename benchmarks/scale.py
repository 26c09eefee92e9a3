"""How the time and memory of `protstudy run` and `protstudy report` grow with the network.

    python benchmarks/scale.py            # run and report, 500 to 5,000 buses, a device for every ten
    python benchmarks/scale.py --only run
    python benchmarks/scale.py --only run --against main --repeat 5

Each command is a process of its own, so start-up counts. Memory is the peak of its largest process, and is
reported on Unix alone. Each figure is the median of the repeats. The last columns are ratios to the smallest
network, whose size ratio is beside them. With --against they are the working tree's ratios to that revision.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from statistics import median

from networks import write_network

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ("plant", "ring", "cerro8")


def export(revision, folder):
    """Write the files of a git revision into a folder, and give its short hash."""

    def git(*arguments):
        try:
            done = subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True, text=True, check=False)
        except FileNotFoundError:
            raise SystemExit("--against needs git.") from None
        if done.returncode:
            raise SystemExit(f"The revision {revision} cannot be exported. {done.stderr.strip()}")
        return done.stdout.strip()

    commit = git("rev-parse", "--short", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    archive = folder.with_suffix(".zip")
    git("archive", "--format=zip", f"--output={archive}", commit)
    with zipfile.ZipFile(archive) as files:
        files.extractall(folder)
    if not (folder / "src/protstudy/__main__.py").is_file():  # else the installed package would be measured
        raise SystemExit(f"The revision {revision} has no src/protstudy to run.")
    return commit


def measure(tree, command, project, scratch):
    """Seconds on the clock, and peak megabytes or None, of the code in this tree."""
    out = scratch / "out"
    shutil.rmtree(out, ignore_errors=True)
    arguments = [sys.executable, "-m", "protstudy", command, str(project), "--out", str(out)]
    environment = {**os.environ, "PYTHONPATH": str(tree / "src")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled once
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            arguments, cwd=scratch, env=environment, stdout=subprocess.DEVNULL, stderr=errors
        )
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        else:
            status, megabytes = process.wait(), None
        seconds = time.perf_counter() - start
        if status:
            errors.seek(0)
            said = errors.read().decode(errors="replace")[-2000:]
            raise SystemExit(f"protstudy {command} of {tree} failed on {project}:\n{said}")
    return seconds, megabytes


def interleaved(trees, repeat, *job):
    """Each tree's runs. They take turns at going first, so that a drift in speed weighs on both alike."""
    runs = {tree: [] for tree in trees}
    for turn in range(repeat):
        for tree in trees[::-1] if turn % 2 else trees:
            runs[tree].append(measure(tree, *job))
    return list(runs.values())


def medians(runs):
    return median(seconds for seconds, _ in runs), median(megabytes or 0 for _, megabytes in runs)


def ratio(now, then):
    return now / then if then else 0


def comparison(runs, earlier):
    """The revision's figures and the ratios to them, then the least and greatest time ratio of a turn."""
    now, then = medians(runs), medians(earlier)
    slower, larger = map(ratio, now, then)
    turns = [ours / theirs for (ours, _), (theirs, _) in zip(runs, earlier, strict=True)]
    return f"{then[0]:8.1f}{then[1]:9.0f}{slower:8.2f}{larger:10.2f}{min(turns):9.2f} to {max(turns):.2f}"


def projects(options, examples, scratch):
    """Each project's name, its folder, and its number of buses if it is generated."""
    yield from ((name, examples / name, None) for name in EXAMPLES)
    for buses in options.buses:
        folder = scratch / "networks" / str(buses)
        if not folder.exists():
            write_network(folder, buses, meshed=options.meshed, loads=True, devices=buses // 10)
        yield f"{buses} buses", folder, buses


def positive(text):
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not a whole number above zero")
    return int(text)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--buses", type=positive, nargs="+", default=[500, 1500, 5000])
    parser.add_argument("--only", choices=["run", "report"])
    parser.add_argument("--meshed", action="store_true")
    parser.add_argument("--against", metavar="REVISION", help="also measure this git revision, in turns")
    parser.add_argument("--repeat", metavar="N", type=positive, default=1, help="give the median of N runs")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        scratch, trees = Path(temporary), [ROOT]
        last_columns = f"{'size ×':>8}{'time ×':>8}{'memory ×':>10}"
        if options.against is not None:
            trees.append(scratch / "revision")
            print(f"The working tree against {export(options.against, trees[-1])}")
            last_columns = f"{'then s':>8}{'then MB':>9}{'time ×':>8}{'memory ×':>10}{'time × by turn':>17}"
        examples = trees[-1] / "projects"  # the revision may not read later examples
        print(f"{'command':8}{'project':>14}{'s':>8}{'MB':>7}{last_columns}", flush=True)
        for command in [options.only] if options.only else ["run", "report"]:
            interleaved(trees, 1, command, examples / EXAMPLES[0], scratch)  # compiles each tree's modules
            first = None
            for name, folder, buses in projects(options, examples, scratch):
                runs, *earlier = interleaved(trees, options.repeat, command, folder, scratch)
                seconds, megabytes = medians(runs)
                row = f"{command:8}{name:>14}{seconds:8.1f}{megabytes:7.0f}"
                if earlier:
                    row += comparison(runs, *earlier)
                elif buses:
                    first = first or (buses, seconds, megabytes)
                    size, slower, larger = map(ratio, (buses, seconds, megabytes), first)
                    row += f"{size:8.1f}{slower:8.1f}{larger:10.1f}"
                print(row, flush=True)


if __name__ == "__main__":
    main()
