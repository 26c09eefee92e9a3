"""How soon the workbench's verdicts follow a change, beside a whole study of the same project.

    python benchmarks/workbench.py [EXAMPLE...]

A change is one step of a setting, from the request to the finished answer with its HTML. It is made each way
on every relay, recloser and breaker, and on the first few fuses. The plot is drawn afterwards.
"""

import argparse
import gc
import os
import statistics
import time
from functools import partial
from itertools import product
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import protstudy
from protstudy.resources import EXAMPLES
from protstudy.workbench.server import Workbench
from protstudy.workbench.session import Session

FUSES = 4


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def measure(name):
    project = protstudy.load(EXAMPLES / name)
    workbench = Workbench(Session(project, lambda stage: None), Path("output"), "en")
    whole_s, client = seconds(lambda: protstudy.run(project)), workbench.app.test_client()
    protection, changes_s, plots_s = workbench.session.trial.protection, [], []
    devices = {
        name: each for name, each in protection.devices.items() if not protection.locations[name].locked
    }
    fuses = [name for name, each in devices.items() if each.kind.melts][:FUSES]

    def post(route, device, **body):
        view = {"kind": "device", "name": device}
        answer = client.post(
            f"/{workbench.token}/{route}",
            json={"view": view, "device": device, **body},
            headers={"Host": "127.0.0.1:0"},
        )
        assert answer.status_code == 200

    for device in (
        *(name for name, each in devices.items() if each.kind.has_curves or each.trip_unit),
        *fuses,
    ):
        function = devices[device].stages[0].function.name
        for axis, steps in product(("time", "current"), (1, -1)):
            before = workbench.session.revision
            taken_s = seconds(partial(post, "do/move", device, function=function, axis=axis, steps=steps))
            if workbench.session.revision != before:
                changes_s.append(taken_s)
                plots_s.append(seconds(partial(post, "plot", device)))
                workbench.session.undo()
    workbench.close()
    median_s = statistics.median(changes_s)
    figures = (whole_s, median_s, max(changes_s), median_s / whole_s, statistics.median(plots_s))
    print(f"{name:20}{len(changes_s):8}", *(f"{each:9.2f}" for each in figures))


def main():
    gc.set_threshold(200_000, 50, 50)  # as the command does, like the threads above
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("examples", nargs="*", default=["plant", "cerro8"])
    print(f"{'project':20} changes   whole s  median s slowest s     ratio    plot s")
    for name in parser.parse_args().examples:
        measure(name)


if __name__ == "__main__":
    main()
