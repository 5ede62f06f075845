"""Counts the instructions that each kernel executes, as Ceiba and as gcc compile it."""
import statistics
import subprocess
from collections import Counter
from pathlib import Path

from kernel_set import FOLDER, KERNELS, Execution, run_in_ceiba
from tools import GCC, BenchmarkError, print_table, run

MAX_MEAN_RATIO = 1.5
MAX_RATIO = 2.5


def execute(program: Path) -> Execution:
    """qemu lists each straight run of code when it first meets it, and logs its address every time that it runs."""
    sizes: Counter[int] = Counter()
    entries: Counter[bytes] = Counter()
    output = program.with_suffix(".out")
    with output.open("wb") as sink, subprocess.Popen(["qemu-riscv32", "-d", "in_asm,exec,nochain", program],
                                                     stdout=sink, stderr=subprocess.PIPE) as process:
        assert process.stderr
        start = None
        for line in process.stderr:
            if line.startswith(b"Trace"):
                entries[line] += 1
                start = None
            elif line.startswith(b"0x"):
                if start is None:
                    start = int(line.split(b":")[0], 16)
                    sizes[start] = 0
                sizes[start] += 1
    if process.returncode != 0:
        raise BenchmarkError(f"{program.name} ended with status {process.returncode}")
    return Execution(output.read_text(encoding="utf-8"),
                     sum(sizes[int(line.split(b"/")[1], 16)] * times for line, times in entries.items()))


def build_with_gcc(twin: Path, folder: Path) -> Path:
    program = folder / twin.stem
    run(*GCC, "-O2", "--specs=picolibc.specs", "--picolibc-buildtype=release", "-ffp-contract=off", "-nostartfiles",
        "-T", FOLDER / "layout.ld", FOLDER / "start.s", twin, FOLDER / "support.c", "-o", program)
    return program


def report(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether the mean and the worst ratio to gcc -O2 are within their limits."""
    rows = []
    ratios = []
    for kernel in KERNELS:
        ours = run_in_ceiba(ceiba, kernel)
        twin = execute(build_with_gcc(kernel.path(".c"), folder))
        if not ours.output or twin.output != ours.output:
            raise BenchmarkError(f"{kernel.name} and its twin in C print different things")
        ratios.append(ours.instructions / twin.instructions)
        rows.append([kernel.name, f"{ours.instructions:,}", f"{twin.instructions:,}", f"{ratios[-1]:.2f}"])
    mean = statistics.geometric_mean(ratios)
    print_table(["Kernel", "Ceiba", "gcc -O2", "Ceiba ÷ gcc"], [*rows, ["geometric mean", "", "", f"{mean:.2f}"]])
    return mean <= MAX_MEAN_RATIO and max(ratios) <= MAX_RATIO
