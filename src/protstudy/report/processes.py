"""Runs a function that can be pickled in another interpreter.

`multiprocessing` would import the caller's script again, which needs a main guard, and it cannot be used from
its own workers. A plain child process has neither limit.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")


@contextlib.contextmanager
def elsewhere(function: Callable[[], Result]) -> Iterator[Callable[[], Result]]:
    """Start `function` and give a function that waits for its result.

    If the child cannot start or fails, the work is done here instead, so an error is raised in the caller's
    own process. Leaving the block ends the child.
    """
    with tempfile.TemporaryDirectory(prefix="protstudy-") as folder, contextlib.ExitStack() as stack:
        job, answer = Path(folder, "job"), Path(folder, "answer")
        child = None
        with contextlib.suppress(OSError):
            job.write_bytes(pickle.dumps(function, pickle.HIGHEST_PROTOCOL))
            child = stack.enter_context(_start(job, answer))
            stack.callback(child.kill)

        def result() -> Result:
            if child is None or child.wait() != 0:
                return function()
            return pickle.loads(answer.read_bytes())

        yield result


def _start(job: Path, answer: Path) -> "subprocess.Popen[bytes]":
    program = f"from {__name__} import serve; serve()"
    return subprocess.Popen(
        [sys.executable, "-P", "-c", program, job, answer],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "TMPDIR": str(job.parent)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )


def serve() -> None:
    """The child's side."""
    job, answer = map(Path, sys.argv[1:])
    function = pickle.loads(job.read_bytes())
    answer.write_bytes(pickle.dumps(function(), pickle.HIGHEST_PROTOCOL))
    os._exit(0)  # freeing a laid-out document object by object would only keep the parent waiting


def cores() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
