"""Counts the instructions that each kernel executes, as Ceiba and as gcc compile it."""
import statistics
import subprocess
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from tools import GCC, BenchmarkError, print_table, run

KERNELS = Path(__file__).parent / "kernels"
LEVELS = ("-O0", "-O2")


@dataclass(frozen=True)
class Execution:
    output: bytes
    instructions: int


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
    return Execution(output.read_bytes(),
                     sum(sizes[int(line.split(b"/")[1], 16)] * times for line, times in entries.items()))


def build_with_ceiba(ceiba: Path, kernel: Path, folder: Path) -> Path:
    program = folder / kernel.stem
    run(ceiba, "build", kernel, "-o", program.with_suffix(".s"))
    run(*GCC, "-nostdlib", "-Wl,--no-relax", program.with_suffix(".s"), "-o", program)
    return program


def build_with_gcc(twin: Path, level: str, folder: Path) -> Path:
    program = folder / (twin.stem + level)
    gcc = (*GCC, "--specs=picolibc.specs", "--picolibc-buildtype=release", "-ffp-contract=off")
    run(*gcc, "-O2", "-c", KERNELS / "support.c", "-o", folder / "support.o")
    run(*gcc, level, "-nostartfiles", "-T", KERNELS / "layout.ld", KERNELS / "start.s", twin, folder / "support.o",
        "-o", program)
    return program


def report(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether Ceiba does no worse than gcc -O0."""
    rows = []
    ratios = []
    for kernel in sorted(KERNELS.glob("*.oak")):
        ours = execute(build_with_ceiba(ceiba, kernel, folder))
        twins = [execute(build_with_gcc(kernel.with_suffix(".c"), level, folder)) for level in LEVELS]
        if not ours.output or any(twin.output != ours.output for twin in twins):
            raise BenchmarkError(f"{kernel.name} and its twin print different things")
        ratios.append([ours.instructions / twin.instructions for twin in twins])
        rows.append([kernel.stem, f"{ours.instructions:,}", *(f"{ratio:.2f}" for ratio in ratios[-1])])
    means = [statistics.geometric_mean(column) for column in zip(*ratios)]
    rows.append(["geometric mean", "", *(f"{mean:.2f}" for mean in means)])
    print_table(["Kernel", "Instructions", *(f"÷ gcc {level}" for level in LEVELS)], rows)
    return means[0] <= 1
