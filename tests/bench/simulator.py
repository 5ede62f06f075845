"""Measures how fast Ceiba's machine and qemu run the same assembly."""
import statistics
from dataclasses import dataclass
from pathlib import Path

from instructions import KERNELS, build_with_ceiba
from tools import BenchmarkError, Timing, print_table, timed

# A kernel is repeated until it runs about this many instructions.
INSTRUCTIONS = 200_000_000
REPEATS = 3
MIN_RATIO = 1 / 4


@dataclass(frozen=True)
class Race:
    instructions: int
    our_seconds: float
    qemu_seconds: float


def fastest(*command: str | Path) -> Timing:
    return min((timed(*command) for _ in range(REPEATS)), key=lambda timing: timing.seconds)


def race(ceiba: Path, kernel: Path, rounds: int, folder: Path) -> Race:
    source = folder / f"{kernel.stem}-{rounds}.oak"
    source.write_text(f"void kernel() {{\n{kernel.read_text(encoding='utf-8')}\n}}\n"
                      f"for (int turn = 0; turn < {rounds}; turn++) kernel();\n", encoding="utf-8")
    program = build_with_ceiba(ceiba, source, folder)
    ours = fastest(ceiba, "run", "--stats", program.with_suffix(".s"))
    theirs = fastest("qemu-riscv32", program)
    if not ours.stdout or ours.stdout != theirs.stdout:
        raise BenchmarkError(f"{kernel.name} prints different things in Ceiba and under qemu")
    return Race(int(ours.stderr.split()[-1]), ours.seconds, theirs.seconds)


def rates(ceiba: Path, kernel: Path, folder: Path) -> tuple[float, float]:
    """Instructions a second, ours and qemu's. Taking one round away leaves out starting, assembling and translating."""
    short = race(ceiba, kernel, 1, folder)
    long = race(ceiba, kernel, INSTRUCTIONS // short.instructions, folder)
    instructions = long.instructions - short.instructions
    return (instructions / (long.our_seconds - short.our_seconds),
            instructions / (long.qemu_seconds - short.qemu_seconds))


def report(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether Ceiba has at least MIN_RATIO of qemu's speed, as a geometric mean."""
    speeds = {kernel.stem: rates(ceiba, kernel, folder) for kernel in sorted(KERNELS.glob("*.oak"))}
    our_mean, qemu_mean = map(statistics.geometric_mean, zip(*speeds.values()))
    speeds["geometric mean"] = our_mean, qemu_mean
    print_table(["Kernel", "Ceiba", "qemu", "Ceiba ÷ qemu"],
                [[name, f"{ours / 1e6:,.0f}", f"{theirs / 1e6:,.0f}", f"{ours / theirs:.2f}"]
                 for name, (ours, theirs) in speeds.items()])
    return our_mean >= MIN_RATIO * qemu_mean
