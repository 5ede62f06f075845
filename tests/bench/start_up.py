"""Measures how long the smallest program takes to compile and run, beside Lua on its twin."""
import statistics
from pathlib import Path

from tools import BenchmarkError, print_table, timed

HERE = Path(__file__).resolve().parent
RUNS = 200
MAX_RATIO = 3


def report(ceiba: Path, _folder: Path) -> bool:
    """Prints the table, and says whether Ceiba takes at most MAX_RATIO times what Lua does."""
    pairs = [(timed(ceiba, "run", HERE.parents[1] / "examples/hello.oak"), timed("lua5.4", HERE / "hello.lua"))
             for _ in range(RUNS)]
    if any(first.stdout != second.stdout for first, second in pairs):
        raise BenchmarkError("hello.oak and its twin print different things")
    ours = statistics.median(timing.seconds for timing, _ in pairs)
    lua = statistics.median(timing.seconds for _, timing in pairs)
    print_table(["Hello, world", "Time"], [["lua5.4", f"{lua * 1000:.2f} ms"], ["ceiba run", f"{ours * 1000:.2f} ms"],
                                           ["Ceiba ÷ Lua", f"{ours / lua:.2f}"]])
    return ours <= MAX_RATIO * lua
