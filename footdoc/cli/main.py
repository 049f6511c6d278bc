"""Where the command starts. It imports almost nothing until it can catch a fault, since Python's own exit is 1."""

import atexit
import gc
import os
import signal
import sys
from importlib import import_module
from typing import Any

from footdoc.cli import exits, streams

_interrupted = False


def main() -> None:
    status, message = exits.MACHINE_LACKS, exits.OUT_OF_MEMORY  # if even explaining the fault fails
    try:
        status, message = _run(), ""
    except BaseException as error:
        if os.environ.get("FOOTDOC_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        status, message = exits.explained(KeyboardInterrupt() if _interrupted else error)
    finally:
        exits.stop(status, message)


def __getattr__(name: str) -> Any:
    """Let programs find `app`, the commands and the exit statuses here too."""
    if not name.startswith("__"):
        for home in (import_module("footdoc.cli.commands"), exits):
            if hasattr(home, name):
                return getattr(home, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def _on_interrupt(*_: object) -> None:
    """Note Ctrl-C, since a library that is loading may turn it into another exception."""
    global _interrupted
    _interrupted = True
    raise KeyboardInterrupt


def _run() -> int:
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _on_interrupt)
    streams.prepare()
    gc.set_threshold(600_000)  # loading and sizing make many objects, and collecting sooner takes a tenth of the time
    sys.setswitchinterval(0.001)  # the threads that feed the workers wait this long for each turn
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # ezdxf loads NumPy, which reserves memory for every core

    from footdoc import work
    from footdoc.cli.head_start import head_start

    head_start(sys.argv[1:])
    from footdoc.cli.commands import app

    work.options.progress, status = sys.stderr, 0
    try:
        app(sys.argv[1:], prog_name="footdoc")  # left to find them, Typer expands [12] and %OS% on Windows
    except SystemExit as ending:
        if fault := _hidden_by(ending):
            raise fault from None
        status = int(ending.code or 0)
    print(end="", flush=True)
    return status


def _hidden_by(ending: BaseException) -> BaseException | None:
    """Typer catches a few faults itself, and exits with 1."""
    cause = ending.__context__
    while cause and not isinstance(cause, BrokenPipeError | EOFError | KeyboardInterrupt):
        cause = cause.__context__
    return cause
