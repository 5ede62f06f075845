"""An editor on a pseudo-terminal, and what it costs: bytes sent, time, wake-ups and memory."""
import contextlib
import fcntl
import os
import select
import struct
import subprocess
import termios
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from tools import BenchmarkError

ROWS, COLUMNS = 40, 120
TIMEOUT = 120
# An answer is over when the editor sleeps and has been silent for this long.
QUIET_SECONDS = 0.02


class Session:
    def __init__(self, command: Sequence[str | Path], home: Path) -> None:
        self.name = Path(command[0]).name
        self.output = bytearray()
        self._master, slave = os.openpty()
        os.set_blocking(self._master, False)
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
        env = {"TERM": "xterm-256color", "LANG": "C.UTF-8", "HOME": str(home), "PATH": os.environ["PATH"]}
        self.started = time.monotonic()
        self._process = subprocess.Popen(["setsid", "--ctty", *command], cwd=home, env=env, stdin=slave, stdout=slave,
                                         stderr=slave)
        os.close(slave)

    def __enter__(self) -> "Session":
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._process.wait()
        os.close(self._master)

    def _receive(self, seconds: float) -> bool:
        if not select.select([self._master], [], [], seconds)[0]:
            return False
        try:
            self.output += os.read(self._master, 1 << 16)
        except OSError as error:
            raise BenchmarkError(f"{self.name} ended early: {bytes(self.output[-300:])!r}") from error
        return True

    def _threads(self) -> list[Path]:
        return list(Path(f"/proc/{self._process.pid}/task").iterdir())

    def _status(self, field: str) -> list[str]:
        """One value for each thread."""
        rows: list[list[str]] = []
        for thread in self._threads():
            # A thread may end meanwhile.
            with contextlib.suppress(FileNotFoundError, ProcessLookupError):
                rows += map(str.split, (thread / "status").read_text().splitlines())
        return [row[1] for row in rows if row[0] == f"{field}:"]

    def wait_until(self, condition: Callable[[], bool], patience: float = 0.001) -> None:
        deadline = time.monotonic() + TIMEOUT
        while not condition():
            if time.monotonic() > deadline:
                raise BenchmarkError(f"{self.name} does not answer: {bytes(self.output[-300:])!r}")
            self._receive(patience)

    def wait_for(self, text: bytes) -> None:
        self.wait_until(lambda: text in self.output)

    def settle(self, quiet: float = QUIET_SECONDS) -> None:
        self.wait_until(lambda: not self._receive(quiet) and set(self._status("State")) == {"S"})

    def drain(self) -> None:
        while self._receive(0):
            pass

    def send(self, data: bytes) -> None:
        rest = memoryview(data)
        while rest:
            readable, writable, _ = select.select([self._master], [self._master], [], TIMEOUT)
            if not readable and not writable:
                raise BenchmarkError(f"{self.name} does not read its input")
            self._receive(0)
            if writable:
                rest = rest[os.write(self._master, rest):]

    def press(self, keys: Sequence[bytes]) -> float:
        """Sends each key once the last one is answered, and gives the mean bytes of an answer."""
        before = len(self.output)
        for key in keys:
            self.send(key)
            self.settle()
        return (len(self.output) - before) / len(keys)

    def processor_seconds(self) -> float:
        return sum(int((thread / "schedstat").read_text().split()[0]) for thread in self._threads()) / 1e9

    def wake_ups(self) -> int:
        return sum(map(int, self._status("voluntary_ctxt_switches")))

    def peak_mebibytes(self) -> float:
        return int(self._status("VmHWM")[0]) / 1024
