"""Measures how long a key waits for its answer in a large file, with and without checking while typing."""
import statistics
import tempfile
import time
from pathlib import Path

from editor import DOWN, FIRST_WORD, LIMITS, TYPED, program
from editor_session import Session
from tools import BenchmarkError, print_table

LINES = 10_000
MAX_RATIO = 2
# They fall around the end of the IDE's pause, so that keys arrive before, during and after a check.
PAUSES = [0.49 + 0.005 * step for step in range(14)]


def answer_seconds(session: Session, key: bytes) -> float:
    before, started = len(session.output), time.monotonic()
    session.send(key)
    session.wait_until(lambda: len(session.output) > before)
    return time.monotonic() - started


def measure(ceiba: Path, setting: str, folder: Path) -> tuple[float, float, float]:
    """The median wait for a key in steady typing and after a pause, and the mean bytes that a key costs."""
    with tempfile.TemporaryDirectory(dir=folder) as name:
        home = Path(name)
        (home / ".config/ceiba").mkdir(parents=True)
        (home / ".config/ceiba/settings.ini").write_text(f"check = {setting}\n")
        (home / "text.oak").write_text(program(LINES).replace("\n", "\n\n", 1))
        with Session([ceiba, "text.oak"], home) as session:
            session.wait_for(FIRST_WORD.encode())
            session.press([DOWN, b" "])
            start, steady, paused = len(session.output), [], []
            for key in TYPED:
                steady.append(answer_seconds(session, key))
                session.settle()
            for pause, key in zip(PAUSES, TYPED):
                session.settle(0)
                time.sleep(pause)
                session.drain()
                paused.append(answer_seconds(session, key))
            if (b"is not declared" in session.output) != (setting == "on"):
                raise BenchmarkError(f"'check = {setting}' was not obeyed")
            cost = (len(session.output) - start) / (len(steady) + len(paused))
            return statistics.median(steady), statistics.median(paused), cost


def report(ceiba: Path, folder: Path) -> bool:
    off, on = measure(ceiba, "off", folder), measure(ceiba, "on", folder)
    rows = [[name, f"{steady * 1000:.2f} ms", f"{paused * 1000:.2f} ms", f"{cost:.0f}"]
            for name, (steady, paused, cost) in (("off", off), ("on", on))]
    ratios = [ours / plain for ours, plain in zip(on, off)]
    print_table(["Checking", "A key", "After a pause", "Bytes a key"],
                [*rows, ["on ÷ off", *(f"{ratio:.2f}" for ratio in ratios)]])
    return max(ratios[:2]) <= MAX_RATIO and on[2] <= LIMITS["Typed"]
