"""Measures what the editor costs on a slow link and on large texts, beside nano, micro and vim."""
import statistics
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from editor_session import ROWS, Session
from tools import BenchmarkError, print_table

MEBIBYTE = 1 << 20
LINES = 100_000
STARTS = 5
IDLE_SECONDS = 3
MAX_TYPING_RATIO = 5
DOWN, END, PAGE_DOWN, SAVE, UNDO = b"\x1bOB", b"\x1bOF", b"\x1b[6~", b"\x13", b"\x1a"
TYPED = [bytes([byte]) for byte in b"total = total + price * 12; "]
FIRST_WORD, LAST_WORD = "firstword", "ZQXJK"
WORDS = ["count", "total", "index", "width", "limit", "offset", "result"]
LIMITS = {"Typed": 40, "Cursor": 40, "Scroll": 200, "Page": 3500, "Idle": 0, "Wake-ups": 0, "MiB": 20}


@dataclass(frozen=True)
class Editor:
    command: tuple[str | Path, ...]
    extension: str  # one that it highlights
    start_typing: bytes = b""


NANO = Editor(("nano",), "c")
MICRO = Editor(("micro", "-clipboard", "internal"), "c")
VIM = Editor(("vim", "-n", "-i", "NONE"), "c", b"i")


def program(lines: int) -> str:
    """Valid as C and as OakLand. Lines differ from their neighbours, so that a new page must be sent whole."""
    return f"// {FIRST_WORD}\n" + "".join(
        f"{'    ' * (n % 3)}int {WORDS[n % 7]}{n} = {n * 7919 % 10007} * ({n % 89} + {n % 13}); // {WORDS[n % 5]}\n"
        for n in range(1, lines))


def cut(text: str, size: int) -> str:
    return text[:text.rindex("\n", 0, size) + 1]


@contextmanager
def editing(editor: Editor, text: str, folder: Path) -> Iterator[tuple[Session, Path]]:
    """Each has a new home folder, so that it finds no settings and nothing to recover."""
    with tempfile.TemporaryDirectory(dir=folder) as home:
        path = Path(home) / f"text.{editor.extension}"
        path.write_text(text)
        with Session([*editor.command, path.name], Path(home)) as session:
            session.wait_for(FIRST_WORD.encode())
            yield session, path


def first_screen_milliseconds(editor: Editor, text: str, folder: Path) -> float:
    with editing(editor, text, folder) as (session, _):
        return (time.monotonic() - session.started) * 1000


def link_costs(editor: Editor, text: str, folder: Path) -> dict[str, float]:
    with editing(editor, text, folder) as (session, _):
        session.settle(0.5)
        cursor = session.press([DOWN] * 15)
        session.press([DOWN] * ROWS)
        scroll = session.press([DOWN] * 20)
        page = session.press([PAGE_DOWN] * 10)
        session.press([editor.start_typing, END, b"\r"])
        typed = session.press(TYPED)
        if not all([cursor, scroll, page, typed]):
            raise BenchmarkError(f"{session.name} ignores a key")
        # Editors write their recovery files soon after the last key.
        session.settle(IDLE_SECONDS)
        sent, wake_ups = len(session.output), session.wake_ups()
        session.settle(IDLE_SECONDS)
        return {"Typed": typed, "Cursor": cursor, "Scroll": scroll, "Page": page, "Idle": len(session.output) - sent,
                "Wake-ups": session.wake_ups() - wake_ups, "MiB": session.peak_mebibytes()}


def report_link(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether Ceiba is within LIMITS and shows the file before nano and micro."""
    editors = {"Ceiba": Editor((ceiba,), "oak"), "nano": NANO, "micro": MICRO, "vim": VIM}
    text = program(LINES)
    rounds = [{name: first_screen_milliseconds(editor, text, folder) for name, editor in editors.items()}
              for _ in range(STARTS)]
    start = {name: statistics.median(times[name] for times in rounds) for name in editors}
    costs = {name: link_costs(editor, text, folder) for name, editor in editors.items()}
    rows = [[name, f"{start[name]:.0f} ms", *(f"{costs[name][cost]:,.0f}" for cost in LIMITS)] for name in editors]
    print_table(["Editor", "First screen", *LIMITS], [*rows, ["target", "", *(f"{n:,}" for n in LIMITS.values())]])
    return start["Ceiba"] < min(start["nano"], start["micro"]) and all(
        costs["Ceiba"][cost] <= limit for cost, limit in LIMITS.items())


def paste_seconds(editor: Editor, pasted: str, folder: Path, check_undo: bool) -> float:
    """From the first byte of the paste until its last word is on the screen."""
    text = program(1)
    with editing(editor, text, folder) as (session, path):
        session.settle(0.5)
        started = time.monotonic()
        session.send(b"\x1b[200~" + pasted.replace("\n", "\r").encode() + b"\x1b[201~")
        session.wait_for(LAST_WORD.encode())
        seconds = time.monotonic() - started
        session.settle(0.5)
        session.send(SAVE)
        session.wait_until(lambda: path.stat().st_size >= len(pasted))
        session.settle(0.5)
        if path.read_text() != pasted + text:
            raise BenchmarkError(f"{session.name} changes what is pasted")
        if check_undo:
            session.press([UNDO, SAVE])
            if path.read_text() != text:
                raise BenchmarkError(f"{session.name} does not undo a paste in one step")
        return seconds


def typing_seconds(editor: Editor, text: str, place: bytes, folder: Path) -> float:
    """The mean processor time of a key, after the keys in `place` and a first edit."""
    with editing(editor, text, folder) as (session, _):
        session.settle(0.2)
        session.press([place, b" "])
        before = session.processor_seconds()
        if not session.press(TYPED):
            raise BenchmarkError(f"{session.name} ignores typing")
        return (session.processor_seconds() - before) / len(TYPED)


def report_large(ceiba: Path, folder: Path) -> bool:
    """Prints the tables, and says whether Ceiba pastes faster than micro and types within MAX_TYPING_RATIO."""
    ours = Editor((ceiba,), "oak")
    # There is room left for what is typed.
    large = cut(program(5 * LINES), 16 * MEBIBYTE - 1024)
    pasted = cut(large, MEBIBYTE) + f"// {LAST_WORD}\n"
    paste, peer = paste_seconds(ours, pasted, folder, True), paste_seconds(MICRO, pasted, folder, False)
    print_table(["A paste of 1 MiB", "Time"], [["micro", f"{peer:.3f} s"], ["Ceiba", f"{paste:.3f} s"],
                                               ["Ceiba ÷ micro", f"{paste / peer:.3f}"]])

    line = f"int {FIRST_WORD} = 0; " + "total = total + 12; " * (MEBIBYTE // 20) + "\n"
    last_line = b"\x1b[1;5F"
    cases = {"100 lines": (program(100), last_line), "16 MiB, at the start": (large, DOWN),
             "16 MiB, at the end": (large, last_line), "a line of 1 MiB, at the start": (line, b""),
             "a line of 1 MiB, at the end": (line, END)}
    times = {name: typing_seconds(ours, text, place, folder) for name, (text, place) in cases.items()}
    small = times["100 lines"]
    print_table(["Typing in", "A key", "÷ 100 lines"],
                [[name, f"{seconds * 1000:.2f} ms", f"{seconds / small:.2f}"] for name, seconds in times.items()])
    return paste < peer and max(times.values()) <= MAX_TYPING_RATIO * small
