"""Keeps a full disk or a closed pipe on stdout or stderr from ending a command in a traceback."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, TextIO

from ..errors import InputError

# Windows reports a closed pipe as EINVAL.
_CLOSED_PIPE = (errno.EPIPE, errno.EINVAL) if os.name == "nt" else (errno.EPIPE,)


class Outlet(io.RawIOBase):
    """Passes bytes on until a write fails, and drops the rest. `failure` says why, unless the reader merely left.

    So `| head` stops no file from being written, and the exit status is still the verdict's.
    """

    def __init__(self, stream: TextIO | None, fatal: bool) -> None:
        buffer = getattr(stream, "buffer", None)
        self._raw, self._fatal, self._dropping = getattr(buffer, "raw", buffer), fatal, False
        self.failure = ""

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return bool(self._raw and self._raw.isatty())

    def fileno(self) -> int:
        return int(self._raw.fileno()) if self._raw else super().fileno()

    def write(self, data: Any) -> int | None:
        if self._dropping:
            return len(data)
        try:
            if self._raw is None:
                raise OSError(errno.EBADF, "it is closed")
            written: int | None = self._raw.write(data)
        except OSError as error:
            self._dropping = True
            self.failure = "" if error.errno in _CLOSED_PIPE else error.strerror or str(error)
            if self.failure and self._fatal:
                raise InputError(f"cannot write to standard output: {self.failure}") from None
            return len(data)
        return written


@contextmanager
def guarded_streams() -> Iterator[Outlet]:
    """Yields the outlet of stderr, whose failure can be told only by the exit status."""
    output, messages = Outlet(sys.stdout, fatal=True), Outlet(sys.stderr, fatal=False)
    with redirect_stdout(_through(output, sys.stdout)), redirect_stderr(_through(messages, sys.stderr)):
        yield messages


def _through(outlet: Outlet, stream: TextIO | None) -> TextIO:
    if stream is not None and not isinstance(stream, io.TextIOWrapper):
        return stream
    return io.TextIOWrapper(io.BufferedWriter(outlet), "utf-8", "replace", line_buffering=True)
