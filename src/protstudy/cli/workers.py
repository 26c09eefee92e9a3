"""Carries out several jobs on all the cores. The workers write nothing, so they can be ended at any time."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool

from protstudy.audit.refusal import Refusal
from protstudy.cli.calculation import carry_out
from protstudy.cli.job import Job, Outcome
from protstudy.findings import say


def in_parallel(jobs: Sequence[Job], workers: int) -> Generator[tuple[Job, Outcome], None, None]:
    """Each job with its outcome, as it ends.

    A worker that is killed, as for lack of memory, takes the others with it. Their jobs are then tried alone.
    """
    lost = []
    for job, outcome in _pooled(jobs, workers):
        if outcome:
            yield job, outcome
        else:
            lost.append(job)
    for alone in lost:
        for job, outcome in _pooled([alone], 1):
            yield job, outcome or Outcome(failure=Refusal(say("cli.worker_died")))


def _pooled(jobs: Sequence[Job], workers: int) -> Iterator[tuple[Job, Outcome | None]]:
    others = set(multiprocessing.active_children())
    # Windows allows a pool 61 processes.
    pool = ProcessPoolExecutor(min(workers, 61), multiprocessing.get_context("spawn"), _start_worker)
    try:
        futures = {pool.submit(carry_out, job): job for job in jobs}
        for future in as_completed(futures):
            job = futures.pop(future)  # so that its files are freed once they are written
            yield job, None if isinstance(future.exception(), BrokenProcessPool) else future.result()
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers for all
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
