"""The server's process."""

import json
import shlex
import signal
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FrameType
from typing import TypedDict

# After SIGTERM the server ends within ten seconds.
STOP_SECONDS = 12
LOG_TAIL_CHARACTERS = 4000


class ServerError(Exception):
    """The server did not start, or has ended."""


class Ready(TypedDict):
    """The line that `serve --json` prints."""

    url: str
    admin_token: str
    user_id: str
    keys: dict[str, str]


class Server:
    """Its output goes to files in `folder`, since a pipe that nobody reads would fill and stall it."""

    def __init__(self, command: list[str], cwd: Path, folder: Path) -> None:
        self._name = shlex.join(command)
        self._output = folder / "stdout"
        self._log = folder / "stderr"
        with self._output.open("wb") as output, self._log.open("wb") as log:
            try:
                self._process = subprocess.Popen(command, cwd=cwd, stdin=subprocess.DEVNULL, stdout=output, stderr=log)
            except OSError as error:
                raise ServerError(f"`{self._name}` could not be run: {error.strerror}.") from None

    def wait_until_ready(self, timeout_seconds: float) -> Ready:
        deadline = time.monotonic() + timeout_seconds
        while time.monotonic() < deadline:
            self.check_running()
            # A launcher such as npm may print lines of its own first.
            for line in self._output.read_bytes().splitlines():
                with suppress(ValueError):
                    if line.startswith(b"{") and b'"admin_token"' in line:
                        ready: Ready = json.loads(line)
                        return ready
            time.sleep(0.02)
        raise self._error(f"was not ready after {timeout_seconds:g} s (tradefloor_timeout)")

    def check_running(self) -> None:
        if self._process.poll() is not None:
            raise self._error(f"ended with status {self._process.returncode}")

    def stop(self) -> None:
        self._process.terminate()
        try:
            self._process.wait(STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def _error(self, what: str) -> ServerError:
        tail = self._log.read_text("utf-8", "replace")[-LOG_TAIL_CHARACTERS:].strip()
        return ServerError(f"`{self._name}` {what}. Its standard error:\n{tail or '(empty)'}")


@contextmanager
def running(command: list[str], cwd: Path, folder: Path) -> Iterator[Server]:
    """Stops the server on the way out, and on a SIGTERM, which would end Python with no clean-up."""
    server = Server(command, cwd, folder)

    def stop_and_end(number: int, _frame: FrameType | None) -> None:
        server.stop()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    may_handle = threading.current_thread() is threading.main_thread()
    if may_handle and signal.getsignal(signal.SIGTERM) is signal.SIG_DFL:
        signal.signal(signal.SIGTERM, stop_and_end)
    try:
        yield server
    finally:
        if may_handle and signal.getsignal(signal.SIGTERM) is stop_and_end:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
        server.stop()
