"""Times `ceiba run` on each kernel, beside Lua and LuaJIT on its twin, and qemu on Ceiba's assembly."""
import re
import statistics
from pathlib import Path

from kernel_set import KERNELS, Kernel
from tools import GCC, BenchmarkError, print_table, run, timed

PEERS = ("lua5.4", "luajit", "qemu-riscv32")
REPEATS = 3
MAX_MEAN_RATIO = 0.5
MAX_RATIO = 1


def for_luajit(source: str) -> str:
    """LuaJIT has no //, so the twins put each such division in parentheses of its own."""
    return "local floor = math.floor\n" + re.sub(r"\(([^()\n]*) // ([^()\n]*)\)", r"floor(\1 / \2)", source)


def race(ceiba: Path, kernel: Kernel, folder: Path) -> list[float]:
    """The best seconds of Ceiba and of each peer. They take turns, so that a busy moment hurts them alike."""
    source, assembly, *twins = (folder / (kernel.name + end) for end in (".oak", ".s", ".lua", "-jit.lua", ".elf"))
    lua, luajit, linked = twins
    source.write_text(kernel.timed_source(".oak"), encoding="utf-8")
    lua.write_text(kernel.timed_source(".lua"), encoding="utf-8")
    luajit.write_text(for_luajit(kernel.timed_source(".lua")), encoding="utf-8")
    run(ceiba, "build", source, "-o", assembly)
    run(*GCC, "-nostdlib", "-Wl,--no-relax", assembly, "-o", linked)
    turns = [[timed(ceiba, "run", source), *map(timed, PEERS, twins)] for _ in range(REPEATS)]
    ours, *theirs = turns[0]
    for peer, timing in zip(PEERS, theirs):
        if not ours.stdout or timing.stdout != ours.stdout:
            raise BenchmarkError(f"{kernel.name} prints different things in Ceiba and in {peer}")
    return [min(timing.seconds for timing in column) for column in zip(*turns)]


def report(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether the mean and the worst ratio to Lua are within their limits."""
    rows = []
    ratios = []
    for kernel in KERNELS:
        ours, *theirs = race(ceiba, kernel, folder)
        ratios.append([ours / seconds for seconds in theirs])
        rows.append([kernel.name, f"{ours * 1000:,.0f} ms", *(f"{ratio:.2f}" for ratio in ratios[-1])])
    means = [statistics.geometric_mean(column) for column in zip(*ratios)]
    rows.append(["geometric mean", "", *(f"{mean:.2f}" for mean in means)])
    print_table(["Kernel", "ceiba run", *(f"÷ {peer}" for peer in PEERS)], rows)
    return means[0] <= MAX_MEAN_RATIO and all(to_lua <= MAX_RATIO for to_lua, *_ in ratios)
