"""Times a two-language report beside WeasyPrint alone on one language's HTML, and as the network grows.

    python -m benchmarks.report_speed [--examples plant cerro8] [--buses 500 5000] [--against COMMIT]

Each measurement has a fresh process, which already holds the study and has imported WeasyPrint. Ours covers
all the rest: wording, figures, formulas, the second process, both PDFs and the workbook. Memory is the peak
of all its processes together, sampled five times a second. The exit status is 1 if an example takes over 1.5
times WeasyPrint's time, or if a network takes over 2 GB or grows faster than its size. It needs two idle
cores.

With `--against`, it times instead the whole command on the plant, here and at that commit by turns, then a
run that finds it up to date. The exit status is 1 if the median here is the longer.
"""

import argparse
import compileall
import contextlib
import io
import multiprocessing
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, wait
from pathlib import Path

import psutil
import weasyprint
from pypdf import PdfReader
from weasyprint.text.fonts import FontConfiguration

import protstudy
from benchmarks.networks import write_network
from protstudy.audit import trail
from protstudy.report.rendering import render
from protstudy.resources import EXAMPLES

MOST_RATIO = 1.5
MOST_MEGABYTES = 2000
BUSES_A_DEVICE = 10
TURNS = 3


def weasyprint_alone(study):
    from protstudy.report.document import compose
    from protstudy.report.pdf import BASE_URL, asset_fetcher

    document = compose(study, trail(study), "es")
    fetcher = asset_fetcher(document.assets, set())
    start = time.perf_counter()
    html = weasyprint.HTML(string=document.html, base_url=BASE_URL, url_fetcher=fetcher)
    html.write_pdf(font_config=FontConfiguration())
    return time.perf_counter() - start


def both_languages(study):
    audit = trail(study)
    start = time.perf_counter()
    files = render(study, audit, ["es", "en"]).files
    seconds = time.perf_counter() - start
    return seconds, len(PdfReader(io.BytesIO(files["report.es.pdf"])).pages)


def on_project(measure, folder):
    return measure(protstudy.run(protstudy.load(folder)))


def megabytes_now():
    total = 0
    for process in psutil.Process().children(recursive=True):
        with contextlib.suppress(psutil.Error):
            total += process.memory_info().rss
    return total / 1e6


def afresh(measure, folder):
    """What `measure` gives in a new process, and the peak of memory meanwhile."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        job, peak = pool.submit(on_project, measure, folder), 0.0
        while not wait([job], 0.2).done:
            peak = max(peak, megabytes_now())
        return job.result(), peak


def row(name, folder):
    alone, _ = afresh(weasyprint_alone, folder)
    (seconds, pages), megabytes = afresh(both_languages, folder)
    print(
        f"{name:<14}{pages:>6}{alone:>15.1f}{seconds:>16.1f}{seconds / alone:>7.2f}{megabytes:>6.0f}",
        flush=True,
    )
    return seconds / alone, seconds, megabytes


def command_s(root, out, *options):
    """`protstudy report` on the plant of the checkout at `root`, in Spanish and English."""
    command = [sys.executable, "-m", "protstudy", "report", root / "projects/plant", "--out", out, *options]
    start = time.perf_counter()
    subprocess.run(
        command, env={**os.environ, "PYTHONPATH": str(root / "src")}, check=True, capture_output=True
    )
    return time.perf_counter() - start


def against(commit, scratch):
    here, then = EXAMPLES.parent, scratch / "then"
    subprocess.run(["git", "archive", "-o", scratch / "then.zip", commit], cwd=here, check=True)
    shutil.unpack_archive(scratch / "then.zip", then)
    compileall.compile_dir(then / "src", quiet=1)
    turns = [(command_s(then, scratch / "old"), command_s(here, scratch / "new")) for _ in range(TURNS)]
    then_s, here_s = map(statistics.median, zip(*turns, strict=True))
    again_s = [command_s(here, scratch / "new", "--if-changed") for _ in range(2)][-1]
    print(f"{commit} {then_s:.1f} s, here {here_s:.1f} s, ratio {here_s / then_s:.2f}, again {again_s:.1f} s")
    return 0 if here_s <= then_s else 1


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--examples", nargs="*", default=["plant", "cerro8"])
    parser.add_argument("--buses", nargs="*", type=int, default=[500, 5000])
    parser.add_argument("--against", metavar="COMMIT")
    arguments = parser.parse_args()
    if arguments.against:
        with tempfile.TemporaryDirectory() as scratch:
            return against(arguments.against, Path(scratch))
    print(f"{'project':<14}{'pages':>6}{'WeasyPrint, s':>15}{'es and en, s':>16}{'ratio':>7}{'MB':>6}")
    held = [row(name, EXAMPLES / name)[0] <= MOST_RATIO for name in arguments.examples]
    seconds_a_bus = []
    with tempfile.TemporaryDirectory() as scratch:
        for buses in sorted(arguments.buses):
            folder = write_network(
                Path(scratch, str(buses)), buses, loads=True, devices=buses // BUSES_A_DEVICE
            )
            _, seconds, megabytes = row(f"{buses} buses", folder)
            seconds_a_bus.append(seconds / buses)
            held += [megabytes <= MOST_MEGABYTES, seconds_a_bus[-1] <= seconds_a_bus[0]]
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
