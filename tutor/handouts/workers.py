"""Work shared among the cores, with a progress bar where someone is watching."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from multiprocessing.context import BaseContext
from typing import Any, Generic, Self, TypeVar

from tutor.errors import InputError

Job_co = TypeVar("Job_co", covariant=True)
Task = TypeVar("Task")
Result = TypeVar("Result")

_FEWEST_SHARED = 12  # fewer tasks are done sooner than processes start
_MOST_PROCESSES = 60  # Windows allows no more
_OBJECTS_BETWEEN_COLLECTIONS = 20_000  # with the usual 700, a tenth of the time goes on combing caches
_job: Any = None  # in a worker process


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers(Generic[Job_co]):
    """Each process is handed `job` once; after that only small tasks and results travel."""

    def __init__(self, job: Job_co, processes: int | None = None) -> None:
        self.job, self._processes = job, min(processes or cores(), _MOST_PROCESSES)
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def start(self, work: Callable[[Job_co, Task], Result], task: Task) -> Callable[[], Result]:
        """Begin one long task, beside whatever is mapped next. Call what this gives for its result."""
        if self._pool is None:
            return partial(work, self.job, task)
        return partial(_awaited, self._pool.submit(_do, work, task))

    def map(self, work: Callable[[Job_co, Task], Result], tasks: Sequence[Task], doing: str) -> Iterator[Result]:
        """The results, in the order of the tasks."""
        if self._pool is None and self._processes > 1 and len(tasks) >= _FEWEST_SHARED:
            self._pool = ProcessPoolExecutor(
                self._processes, mp_context=_context(), initializer=_start, initargs=(self.job,)
            )
        try:
            if self._pool:
                results = self._pool.map(partial(_do, work), tasks)
            else:
                results = (work(self.job, task) for task in tasks)
            if sys.stderr.isatty():
                from tqdm import tqdm

                results = iter(tqdm(results, doing, len(tasks), leave=False, delay=0.5, unit=""))
            yield from results
        except BrokenProcessPool as error:
            raise _stopped() from error


def _awaited(future: Future[Result]) -> Result:
    try:
        return future.result()
    except BrokenProcessPool as error:
        raise _stopped() from error


def _stopped() -> InputError:
    return InputError("A process was stopped, perhaps for want of memory.", "Try --jobs 1.")


def _context() -> BaseContext:
    """A forked process would wait for ever on the threads that Typst has started in this one."""
    return multiprocessing.get_context("spawn" if "typst" in sys.modules else None)


def _start(job: object) -> None:
    global _job
    _job = job
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(work: Callable[[Any, Task], Result], task: Task) -> Result:
    return work(_job, task)
