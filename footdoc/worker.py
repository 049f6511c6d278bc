"""A worker process, and the messages that it exchanges with the pool.

A worker is a new interpreter. It is never a fork, which would inherit the locks of native threads such as Pango's
without the threads. Unlike a process that `multiprocessing` spawns, it never imports the caller's script.
"""

import contextlib
import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path
from typing import IO, Any

from footdoc import font_folders

_PROGRAM = "import sys; sys.path[:] = sys.argv[2:]; from footdoc.worker import serve; serve(sys.argv[1])"
_GREETING = os.fsencode(f"footdoc worker {os.path.realpath(__file__)}\n")
"""It names this file, so that another copy of footdoc on the path is never given work."""


def task_of(work: Callable[[Any], object]) -> bytes:
    """The function, with the surroundings that it must run in."""
    return pickle.dumps((_search_path(), dict(os.environ), Path.cwd(), pickle.dumps(work)))


def import_all(modules: Sequence[str]) -> None:
    for name in modules:
        import_module(name)


def _search_path() -> list[str]:
    return [str(Path(each).absolute()) for each in sys.path if isinstance(each, str)]


class Worker:
    """The pool's end of one process. Whatever ends the process makes the call that waits on it raise."""

    def __init__(self) -> None:
        if getattr(sys, "frozen", False) or not Path(sys.executable or "").name.lower().startswith("python"):
            raise OSError("Python is embedded in another program, which must not be started again.")
        self._name = font_folders.new_owner()
        self._process = subprocess.Popen(
            [sys.executable, "-c", _PROGRAM, self._name, *_search_path()],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        assert self._process.stdin and self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def wait_until_ready(self) -> None:
        while (line := self._replies.readline()) != _GREETING:  # a site's own start-up code may print first
            if not line or line.startswith(b"footdoc worker"):
                raise EOFError

    def run(self, task: bytes, items: bytes) -> bytes:
        """The pickled results of a pickled list of items."""
        _send(self._requests, pickle.dumps((task, items)))
        return _receive(self._replies)

    def kill(self) -> None:
        with contextlib.suppress(OSError):
            self._process.kill()

    def wait(self) -> None:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(2)
        font_folders.remove(self._name)

    def close(self) -> None:
        self.kill()
        with contextlib.suppress(OSError), self._process:  # which closes the pipes, and waits for the process
            pass
        font_folders.remove(self._name)


def _send(pipe: IO[bytes], message: bytes) -> None:
    pipe.write(len(message).to_bytes(8) + message)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> bytes:
    header = pipe.read(8)
    if len(header) < 8 or len(message := pipe.read(size := int.from_bytes(header))) < size:
        raise EOFError
    return message


def serve(name: str = "") -> None:
    """Work until the pool's end of the pipe closes. Any fault ends the process, and the pool's caller takes over."""
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        font_folders.adopt(name or font_folders.new_owner())
        gc.set_threshold(600_000)  # as in the command
        requests, replies = _private_pipes()
        waiting = queue.SimpleQueue[bytes]()
        threading.Thread(target=_listen, args=(requests, waiting), daemon=True).start()
        replies.write(b"\n" + _GREETING)
        replies.flush()
        while True:
            os.chdir(Path(sys.executable).anchor)  # Windows cannot delete a folder that an idle process is in
            _send(replies, _results(*pickle.loads(waiting.get())))
    finally:
        os._exit(1)


def _private_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Move the pipes off the standard streams, where a library might print into them or wait on them."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    return requests, replies


def _listen(requests: IO[bytes], waiting: "queue.SimpleQueue[bytes]") -> None:
    """End the process as soon as its parent ends, even in the middle of an item."""
    try:
        while True:
            waiting.put(_receive(requests))
    finally:
        with contextlib.suppress(Exception):
            font_folders.remove(font_folders.this_process())
        os._exit(0)


def _results(task: bytes, items: bytes) -> bytes:
    sys.path[:], environment, folder, function = pickle.loads(task)
    os.environ.update({name: value for name, value in environment.items() if os.environ.get(name) != value})
    os.chdir(folder)
    work = pickle.loads(function)
    return pickle.dumps([work(item) for item in pickle.loads(items)])
