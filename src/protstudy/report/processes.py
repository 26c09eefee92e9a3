"""Runs a function that can be pickled in another interpreter.

`multiprocessing` would import the caller's script again, which needs a main guard, and it cannot be used from
its own workers. A plain child process has neither limit.
"""

import contextlib
import gc
import importlib
import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")


_Child = tuple["subprocess.Popen[bytes]", Path]  # with the folder of its job and its answer
_spares: list[_Child] = []


@contextlib.contextmanager
def spare(*modules: str) -> Iterator[None]:
    """Have a child import these modules now, so that the next `elsewhere` finds it ready."""
    with _child(modules) as child:
        _spares[:] = filter(None, [child])
        try:
            yield
        finally:
            _spares.clear()


@contextlib.contextmanager
def elsewhere(function: Callable[[], Result]) -> Iterator[Callable[[], Result]]:
    """Start `function` and give a function that waits for its result.

    If the child cannot start or fails, the work is done here instead, so an error is raised in the caller's
    own process. Leaving the block ends the child.
    """
    with contextlib.ExitStack() as stack:
        child = _spares.pop() if _spares else stack.enter_context(_child(()))
        if child:
            process, folder = child
            stack.callback(process.kill)
            with contextlib.suppress(OSError), process.stdin or contextlib.nullcontext():
                (folder / "job").write_bytes(pickle.dumps(function, pickle.HIGHEST_PROTOCOL))

        def result() -> Result:
            if child is None or child[0].wait() != 0:
                return function()
            return pickle.loads((child[1] / "answer").read_bytes())

        yield result


@contextlib.contextmanager
def _child(modules: Iterable[str]) -> Iterator[_Child | None]:
    """It takes up its job when its standard input is closed."""
    with tempfile.TemporaryDirectory(prefix="protstudy-") as folder, contextlib.ExitStack() as stack:
        process = None
        with contextlib.suppress(OSError):
            process = subprocess.Popen(
                [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()", folder, *modules],
                env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "TMPDIR": folder},
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
            )
            stack.enter_context(process)
            stack.callback(process.kill)
        yield (process, Path(folder)) if process else None


def serve() -> None:
    """The child's side."""
    gc.set_threshold(200_000, 50, 50)  # nearly all that it allocates lives to its end
    folder, *modules = sys.argv[1:]
    for module in modules:
        with contextlib.suppress(ImportError, OSError):
            importlib.import_module(module)
    sys.stdin.read()
    function = pickle.loads(Path(folder, "job").read_bytes())
    Path(folder, "answer").write_bytes(pickle.dumps(function(), pickle.HIGHEST_PROTOCOL))
    os._exit(0)  # freeing a laid-out document object by object would only keep the parent waiting


def cores() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
