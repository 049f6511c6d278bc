"""Sharing a list of items between the caller and worker processes.

The caller never depends on a worker. It starts on the items itself, and does again any that a worker dies on, raises
on or stalls on. So nothing that befalls a worker can hang a run or change its result, and an exception is always raised
in the caller, with its own traceback.
"""

import atexit
import contextlib
import math
import os
import pickle
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar, cast

from footdoc.worker import Worker, import_all, task_of

T = TypeVar("T")
R = TypeVar("R")

START_SECONDS = 0.1
"""Work that ends sooner than this starts no process."""
IDLE_SECONDS = 20.0
"""A worker waits this long for more work, so that the stages of a build share their workers."""
PATIENCE_SECONDS = 60.0
"""The caller waits at least this long for a reply before it takes a batch back. A large sizing may need most of it."""
_LARGEST_BATCH = 16


@dataclass(eq=False)
class _Job:
    """One call's batches, each named by the range of its items. `prepared` workers have imported what it needs."""

    task: bytes
    items: dict[range, bytes]
    waiting: deque[range]
    held: dict[Worker, range] = field(default_factory=dict)
    prepared: set[Worker] = field(default_factory=set)
    replies: deque[tuple[range, bytes]] = field(default_factory=deque)
    slowest: float = 0.0


def completed(
    work: Callable[[T], R], items: Sequence[T], workers: int, waiting: Callable[[], None] = lambda: None
) -> Generator[tuple[int, R], None, None]:
    """Each item's index and result, as they are finished, on up to so many cores.

    The workers start at once, and the caller when it asks for a result. `waiting` is called now and then while only
    the workers have anything to do.
    """
    results = _completed(work, items, workers, waiting)
    next(results)
    return cast("Generator[tuple[int, R], None, None]", results)


def _completed(
    work: Callable[[T], R], items: Sequence[T], workers: int, waiting: Callable[[], None]
) -> Generator[tuple[int, R] | None, None, None]:
    """First None, once the job is in the pool."""
    batches = list(_batches(len(items), workers))
    try:
        pickled = {each: pickle.dumps([items[index] for index in each]) for each in batches}
        job = _Job(task_of(work), pickled, deque(batches))
    except (pickle.PicklingError, AttributeError, TypeError, OSError):
        yield None
        yield from enumerate(map(work, items))
        return
    # A server's thread leaves the work to others once they are ready, so that the server stays quick.
    processes = workers - (threading.current_thread() is threading.main_thread())
    pool, left = _pool, set(batches)
    try:
        pool.submit(job, processes)
        yield None
        while left:
            indexes, reply = pool.next_for_caller(job, workers, waiting)
            if indexes in left:
                left.remove(indexes)
                results = pickle.loads(reply) if reply else (work(items[index]) for index in indexes)
                yield from zip(indexes, results, strict=True)
    finally:
        pool.withdraw(job)


def start_worker(modules: Sequence[str]) -> None:
    with contextlib.suppress(OSError):
        _pool.start_early(task_of(import_all), pickle.dumps([modules]))


def _batches(count: int, workers: int) -> Iterator[range]:
    """They get smaller toward the end, so that all the workers finish together."""
    start = 0
    while start < count:
        size = min(_LARGEST_BATCH, 1 + count // 25, math.ceil((count - start) / (2 * workers)))
        yield range(start, start := start + size)


class _Pool:
    """Each worker has a thread here that feeds it, and only that thread ever waits on its pipes."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._jobs: list[_Job] = []
        self._workers: set[Worker] = set()
        self._threads = 0

    def submit(self, job: _Job, processes: int) -> None:
        with self._changed, contextlib.suppress(RuntimeError):  # the machine may allow no more threads
            self._jobs.append(job)
            self._changed.notify_all()
            while self._threads < processes:
                threading.Thread(target=self._feed, name="footdoc worker", daemon=True).start()
                self._threads += 1

    def start_early(self, task: bytes, items: bytes) -> None:
        with self._changed, contextlib.suppress(RuntimeError):
            threading.Thread(target=self._feed, args=(task, items), name="footdoc worker", daemon=True).start()
            self._threads += 1

    def next_for_caller(self, job: _Job, workers: int, waiting: Callable[[], None]) -> tuple[range, bytes | None]:
        """A batch and a worker's reply to it or, with None, a batch for the caller to do."""
        deadline = time.monotonic() + max(PATIENCE_SECONDS, 3 * job.slowest)
        with self._changed:
            while not job.replies:
                if job.waiting and len(job.prepared) < workers:
                    return job.waiting.popleft(), None
                if time.monotonic() > deadline:
                    for worker in list(job.prepared):
                        self._dismiss(worker)
                else:
                    self._changed.wait(0.2)  # briefly, since Ctrl-C does not end a wait on Windows
                    waiting()
            return job.replies.popleft()

    def withdraw(self, job: _Job) -> None:
        with self._changed:
            for worker in list(job.held):
                self._dismiss(worker)
            job.waiting.clear()
            self._jobs = [each for each in self._jobs if each is not job]

    def stop(self) -> None:
        for worker in (ending := list(self._workers)):
            worker.kill()
        for worker in ending:
            worker.wait()

    def _dismiss(self, worker: Worker) -> None:
        """End a worker, and put back the batch that it held."""
        with self._changed:
            worker.kill()
            self._workers.discard(worker)
            for job in self._jobs:
                job.prepared.discard(worker)
                if worker in job.held:
                    job.waiting.appendleft(job.held.pop(worker))
            self._changed.notify_all()

    def _job_with_work(self) -> _Job | None:
        return next((job for job in self._jobs if job.waiting), None)

    def _feed(self, *first: bytes) -> None:
        """`first` is a task with its items, for a worker that starts ahead of any job."""
        try:
            time.sleep(0 if first else START_SECONDS)
            if first or self._job_with_work():
                with contextlib.suppress(OSError, EOFError, MemoryError), contextlib.closing(Worker()) as worker:
                    self._employ(worker, first)
        finally:
            with self._changed:
                self._threads -= 1

    def _employ(self, worker: Worker, first: Sequence[bytes]) -> None:
        self._workers.add(worker)
        try:
            worker.wait_until_ready()
            if first:
                worker.run(*first)
            while self._next_for_worker(worker):
                pass
        finally:
            self._dismiss(worker)

    def _next_for_worker(self, worker: Worker) -> bool:
        """Have it do one batch. A job's first is empty, so that no item waits for the worker's imports."""
        with self._changed:
            job = self._changed.wait_for(self._job_with_work, IDLE_SECONDS)
            if not job or worker not in self._workers:
                return False
            if worker in job.prepared:
                job.held[worker] = job.waiting.popleft()
            batch, began = job.held.get(worker), time.monotonic()
        reply = worker.run(job.task, job.items[batch] if batch else pickle.dumps([]))
        with self._changed:
            job.prepared.add(worker)
            if batch:
                job.held.pop(worker, None)
                job.replies.append((batch, reply))
                job.slowest = max(job.slowest, time.monotonic() - began)
            self._changed.notify_all()
        return True


def _renew() -> None:
    """A fork of the caller has none of the pool's threads, and must leave its workers alone."""
    global _pool
    _pool = _Pool()


_pool = _Pool()
atexit.register(lambda: _pool.stop())
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_renew)
