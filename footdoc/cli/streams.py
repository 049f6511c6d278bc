"""Making standard output and error behave alike on every system."""

import contextlib
import errno
import io
import os
import sys
from collections.abc import Iterator
from typing import TextIO


def prepare() -> None:
    sys.stdout, sys.stderr = _prepared(sys.stdout), _prepared(sys.stderr)


def _prepared(stream: TextIO | None) -> TextIO:
    if stream is None:  # a program with no console has none
        return open(os.devnull, "w", encoding="utf-8", errors="replace")  # noqa: PTH123
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="replace")  # the chosen encoding may not carry every character
    if sys.platform == "win32" and not stream.isatty():
        encoding = stream.encoding if os.environ.get("PYTHONIOENCODING") else "utf-8"
        return _Redirected(stream.buffer, encoding, "replace", line_buffering=stream.line_buffering)
    return stream


class _Redirected(io.TextIOWrapper):
    """Windows reports a pipe whose reader has gone as an invalid argument."""

    def write(self, text: str) -> int:
        with _closed_pipe_named():
            return super().write(text)

    def flush(self) -> None:
        with _closed_pipe_named():
            super().flush()


@contextlib.contextmanager
def _closed_pipe_named() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno == errno.EINVAL:
            raise BrokenPipeError(errno.EPIPE, "Broken pipe") from None
        raise
