"""Times `ceiba run` on each kernel, beside Lua and LuaJIT on its twin, and qemu on Ceiba's assembly."""
import re
import statistics
from pathlib import Path

from kernel_set import KERNELS, Kernel
from tools import GCC, BenchmarkError, print_table, run, timed

PEERS = ("lua5.4", "luajit", "qemu-riscv32")
# What `ceiba run` compiles for when it is given no flags. qemu gets the same.
PLAIN_RUN_MARCH = "rv32imfd"
REPEATS = 3
MAX_MEAN_RATIO = 0.5
MAX_RATIO = 1


def for_luajit(source: str) -> str:
    """LuaJIT has no //, so the twins put each such division in parentheses of its own."""
    return "local floor = math.floor\n" + re.sub(r"\(([^()\n]*) // ([^()\n]*)\)", r"floor(\1 / \2)", source)


def race(ceiba: Path, kernel: Kernel, folder: Path, march: str | None = None) -> list[float]:
    """The best seconds of Ceiba and of each peer. They take turns, so that a busy moment hurts them alike."""
    source, assembly, *twins = (folder / (kernel.name + end) for end in (".oak", ".s", ".lua", "-jit.lua", ".elf"))
    lua, luajit, linked = twins
    source.write_text(kernel.timed_source(".oak"), encoding="utf-8")
    lua.write_text(kernel.timed_source(".lua"), encoding="utf-8")
    luajit.write_text(for_luajit(kernel.timed_source(".lua")), encoding="utf-8")
    flags = ("--march", march) if march else ()
    run(ceiba, "build", source, "--march", march or PLAIN_RUN_MARCH, "-o", assembly)
    run(*GCC, "-march=rv32imfd", "-nostdlib", "-Wl,--no-relax", assembly, "-o", linked)
    turns = [[timed(ceiba, "run", *flags, source), *map(timed, PEERS, twins)] for _ in range(REPEATS)]
    ours, *theirs = turns[0]
    for peer, timing in zip(PEERS, theirs):
        if not ours.stdout or timing.stdout != ours.stdout:
            raise BenchmarkError(f"{kernel.name} prints different things in Ceiba and in {peer}")
    return [min(timing.seconds for timing in column) for column in zip(*turns)]


def row_of(name: str, seconds: list[float]) -> list[str]:
    ours, *theirs = seconds
    return [name, f"{ours * 1000:,.0f} ms", *(f"{ours / peer:.2f}" for peer in theirs)]


def report(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether the mean and the worst ratio to Lua are within their limits."""
    seconds = {kernel.name: race(ceiba, kernel, folder) for kernel in KERNELS}
    means = [statistics.geometric_mean(column) for column in zip(*seconds.values())]
    floats = next(kernel for kernel in KERNELS if kernel.name == "floats")
    print_table(["Kernel", "ceiba run", *(f"÷ {peer}" for peer in PEERS)],
                [*map(row_of, seconds, seconds.values()), row_of("geometric mean", means),
                 row_of("floats, --march rv32im", race(ceiba, floats, folder, "rv32im"))])
    return means[0] <= MAX_MEAN_RATIO * means[1] and all(ours <= MAX_RATIO * lua for ours, lua, *_ in seconds.values())
