"""Long work: spread over the machine's cores, with its progress shown."""

import os
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import TextIO, TypeVar

T = TypeVar("T")
R = TypeVar("R")
Chore = Callable[[], object]
_MAX_WORKERS, _QUIET_SECONDS, _LOGGED_SECONDS = 8, 3.0, 5.0


@dataclass
class Options:
    """The command and the editor set these. A script that calls footdoc shows no progress.

    `may_spawn` is kept for scripts that set it. It has no effect, since workers are safe to start from any script.
    """

    progress: TextIO | None = None
    may_spawn: bool = False
    listener: Callable[[str], None] | None = None


options = Options()


def mapped(
    work: Callable[[T], R], items: Sequence[T], doing: str, *, least: int = 2, first: Chore | None = None
) -> list[R]:
    """The results, in order. Other processes may help if there are at least `least` items.

    An item may be worked on twice, so `work` must have no effect but its result. `first` is a chore of the caller's,
    which it does while the others start on the items.
    """
    tasks = len(items) + bool(first)
    workers = min(_cores(), tasks, _MAX_WORKERS)
    if workers > 1 and tasks >= least:
        from footdoc.pool import completed

        results = completed(work, items, workers, report_progress)
    else:
        results = _serial(work, items)
    with closing(results):
        if first:
            first()
        found = dict(_shown(results, len(items), doing))
    return [found[index] for index in range(len(items))]


def _serial(work: Callable[[T], R], items: Sequence[T]) -> Generator[tuple[int, R], None, None]:
    yield from enumerate(map(work, items))


@contextmanager
def meanwhile(work: Callable[[T], R], item: T) -> Iterator[Callable[[], R]]:
    """Let another process work on one item while the caller goes on. What is yielded waits for the result."""
    if _cores() > 1:
        from footdoc.pool import completed

        results = completed(work, [item], 2)
    else:
        results = _serial(work, [item])
    with closing(results):
        yield lambda: next(results)[1]


def start_worker(modules: Sequence[str]) -> None:
    """Have a worker import these modules now, ahead of work that is expected."""
    if _cores() > 1:
        from footdoc import pool

        pool.start_worker(modules)


def _cores() -> int:
    """One, in a worker of the caller's own pool, which is using the others already."""
    if (multiprocessing := sys.modules.get("multiprocessing")) and multiprocessing.current_process().daemon:
        return 1
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Progress(threading.local):
    """The long work that this thread is in."""

    stage = ""
    due = 0.0
    width = 0


_progress = _Progress()


def report_progress(detail: str = "") -> None:
    """Say how far the current stage has come, if it is time to. It is cheap enough to call often."""
    if not _progress.stage or (now := time.monotonic()) < _progress.due:
        return
    words, stream = _progress.stage + (detail and f" ({detail})"), options.progress
    live = bool(stream and stream.isatty())
    _progress.due = now + (0.2 if live or not stream else _LOGGED_SECONDS)
    if listener := options.listener:
        listener(words)
    if stream:
        print(words.ljust(_progress.width), end="\r" if live else "\n", file=stream, flush=True)
        _progress.width = max(_progress.width, len(words)) * live


def _shown(results: Iterator[R], total: int, doing: str) -> Iterator[R]:
    """Work within other work leaves the outer stage on show."""
    if _progress.stage:
        yield from results
        return
    _progress.stage, _progress.due = f"{doing}: 0 of {total}", time.monotonic() + _QUIET_SECONDS
    try:
        for count, result in enumerate(results, 1):
            _progress.stage = f"{doing}: {count} of {total}"
            if listener := options.listener:
                listener(_progress.stage)
            report_progress()
            yield result
    finally:
        if _progress.width and options.progress:
            print(" " * _progress.width, end="\r", file=options.progress, flush=True)
        _progress.stage, _progress.width = "", 0
