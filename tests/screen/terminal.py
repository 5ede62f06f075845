"""Runs a program on a pseudo-terminal, plays its user, and reads its screen. Nothing here waits for a fixed time."""
import base64
import contextlib
import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from emulator import AUTO_WRAP, BRACKETED_PASTE, CURSOR_VISIBLE, Emulator
from keys import key_bytes

# Only a failure takes this long.
TIMEOUT = 30
# How often a condition that no output announces is looked at again.
POLL_SECONDS = 0.005
# How long a program has to end once its terminal is gone.
PARTING_SECONDS = 2


class Terminal(Emulator):
    def __init__(self, command: Sequence[str | Path], cwd: Path, env: Mapping[str, str], rows: int,
                 columns: int) -> None:
        super().__init__(rows, columns)
        self.term = env.get("TERM", "")
        self.output = bytearray()
        self._connected = True
        self._master, self._slave = os.openpty()
        os.set_blocking(self._master, False)
        self._set_size()
        self._first_settings = termios.tcgetattr(self._slave)
        self.process = subprocess.Popen(["setsid", "--ctty", *command], cwd=cwd, env=env, stdin=self._slave,
                                        stdout=self._slave, stderr=self._slave)

    def close(self) -> None:
        # An orderly end first, since a program that is killed leaves no counts for scripts/coverage.
        self.hang_up()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(PARTING_SECONDS)
        self.process.kill()
        self.process.wait()
        os.close(self._slave)
        super().close()

    # ---- The user

    def send(self, data: bytes) -> None:
        rest = memoryview(data)
        while rest:
            readable, writable, _ = select.select([self._master], [self._master], [], TIMEOUT)
            assert readable or writable, "the program does not read its input"
            self._receive(0)
            if writable:
                rest = rest[os.write(self._master, rest):]

    def type(self, text: str) -> None:
        self.send(text.replace("\n", "\r").encode())

    def press(self, *names: str) -> None:
        self.send(b"".join(key_bytes(self.term, name) for name in names))

    def paste(self, text: str) -> None:
        self.wait_until(lambda: BRACKETED_PASTE in self.modes, "bracketed paste")
        self.type(f"\x1b[200~{text}\x1b[201~")

    def mouse(self, button: int, row: int, column: int, release: bool = False) -> None:
        """One report, with xterm's number for the button. Rows and columns count from 0."""
        self.send(f"\x1b[<{button};{column + 1};{row + 1}{'m' if release else 'M'}".encode())

    def click(self, row: int, column: int, times: int = 1) -> None:
        place = f"\x1b[<0;{column + 1};{row + 1}"
        self.send(f"{place}M{place}m".encode() * times)

    def drag(self, start: tuple[int, int], end: tuple[int, int]) -> None:
        self.mouse(0, *start)
        self.mouse(32, *end)
        self.mouse(0, *end, release=True)

    def wheel(self, row: int, column: int, notches: int) -> None:
        """Down, or up for a negative count."""
        for _ in range(abs(notches)):
            self.mouse(65 if notches > 0 else 64, row, column)

    def resize(self, rows: int, columns: int) -> None:
        self.settle()
        super().resize(rows, columns)
        self._set_size()

    def signal(self, number: int) -> None:
        self.process.send_signal(number)

    def stall(self) -> None:
        """Takes no more output, as a dead link does."""
        termios.tcflow(self._slave, termios.TCOOFF)

    def hang_up(self) -> None:
        if self._connected:
            os.close(self._master)
        self._connected = False

    def _set_size(self) -> None:
        fcntl.ioctl(self._master, termios.TIOCSWINSZ, struct.pack("4H", self.rows, self.columns, 0, 0))

    # ---- The program

    @property
    def bytes_received(self) -> int:
        return len(self.output)

    def has_row(self, pattern: str) -> bool:
        return any(re.search(pattern, line) for line in self.lines())

    def clipboard(self) -> str | None:
        """The last text that it sent to the local clipboard."""
        copies = re.findall(rb"\x1b\]52;c;([^\a]*)\a", self.output)
        return base64.b64decode(copies[-1], validate=True).decode() if copies else None

    def is_restored(self) -> bool:
        """Whether the terminal's settings and modes are as they were at the start."""
        return termios.tcgetattr(self._slave) == self._first_settings and self.modes == {AUTO_WRAP, CURSOR_VISIBLE}

    def status(self, field: str) -> str:
        """A field of the kernel's account of the process, such as VmHWM."""
        rows = (line.split(":", 1) for line in Path(f"/proc/{self.process.pid}/status").read_text().splitlines())
        return next(value.split()[0] for name, value in rows if name == field)

    def _receive(self, seconds: float) -> bool:
        received = False
        while select.select([self._master] if self._connected else [], [], [], 0 if received else seconds)[0]:
            output = os.read(self._master, 1 << 16)
            self.output += output
            self.feed(output)
            received = True
        return received

    # ---- Waiting

    def wait_until(self, condition: Callable[[], object], what: str = "a condition") -> None:
        deadline = time.monotonic() + TIMEOUT
        while True:
            ended = self.process.poll() is not None
            self._receive(0)
            if condition():
                return
            assert not ended, f"the program ended with {self.process.returncode} before {what}"
            assert time.monotonic() < deadline, f"timed out waiting for {what}"
            self._receive(POLL_SECONDS)

    def _is_idle(self) -> bool:
        if self.process.poll() is not None:
            return True
        # In this order: it has read everything, it sleeps, and it was not just waiting for room to write.
        self._receive(0)
        unread = select.select([self._slave], [], [], 0)[0]
        return not unread and self.status("State") == "S" and not self._receive(0)

    def settle(self) -> None:
        """Waits until the program has handled all that was sent, and its whole answer is on the screen."""
        self.wait_until(self._is_idle, "it came to rest")

    def _wait_at_rest(self, condition: Callable[[], bool], what: str) -> None:
        self.wait_until(lambda: self._is_idle() and condition(), what)

    def wait_for(self, text: str) -> None:
        self._wait_at_rest(lambda: text in self.text(), f"{text!r} appeared")

    def wait_gone(self, text: str) -> None:
        self._wait_at_rest(lambda: text not in self.text(), f"{text!r} went away")

    def wait_cursor(self, row: int, column: int) -> None:
        self._wait_at_rest(lambda: self.cursor == (row, column), f"the cursor was at {row}, {column}")

    def wait_exit(self) -> int:
        """The exit status, or minus the signal that ended it."""
        self.wait_until(lambda: self.process.returncode is not None, "it ended")
        return self.process.returncode

    def wait_started(self) -> None:
        """Waits for the first whole frame, or for the program to refuse to start."""
        self.wait_until(lambda: BRACKETED_PASTE in self.modes or self.process.returncode is not None, "it started")
        self.settle()

    def describe(self) -> str:
        rows = "\n".join(f"{row:3}|{line}" for row, line in enumerate(self.lines()))
        return f"{rows}\ncursor {self.cursor}, status {self.process.poll()}, last bytes {bytes(self.output[-300:])!r}"
