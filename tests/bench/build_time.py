"""Measures the time and memory that large programs take to check and to build."""
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from shapes import SHAPES, c_program, oakland_program
from tools import GCC, BenchmarkError, print_table

SMALL, LARGE = 10_000, 100_000
MAX_CHECK_RATIO = 1.5
MAX_BUILD_RATIO = 0.1
MAX_MEBIBYTES = 300
MAX_GROWTH = 12

# On a shared machine a run of a second is seldom left undisturbed, and one of a tenth often is.
GROWTH_ROUNDS = 15

Command = list[str | Path]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    mebibytes: float


def measure_once(command: Command) -> Cost:
    """Processor time, of the command and its children. GNU time starts it because a child of this process would count
    Python's memory as its own."""
    with subprocess.Popen(["time", "--format=%M", *command], stderr=subprocess.PIPE, text=True) as process:
        assert process.stderr
        errors = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise BenchmarkError(f"{command[0]} failed:\n{errors}")
    return Cost(usage.ru_utime + usage.ru_stime, int(errors.split()[-1]) / 1024)


def measure(rounds: int, *commands: Command) -> list[Cost]:
    """The best run of each. They take turns, so that a busy spell of the machine falls on all of them."""
    runs = [[measure_once(command) for command in commands] for _ in range(rounds)]
    return [min(costs) for costs in zip(*runs)]


def written(path: Path, text: str) -> Path:
    path.write_text(text, encoding="utf-8")
    return path


def report_peers(ceiba: Path, folder: Path) -> bool:
    program = written(folder / "large.oak", oakland_program(LARGE))
    twin = written(folder / "twin.c", c_program(LARGE))
    check, tcc = measure(15, [ceiba, "check", program], ["tcc", "-c", twin, "-o", folder / "twin.o"])
    build, = measure(3, [ceiba, "build", program])
    gcc = measure_once([*GCC, "-O1", "-S", twin, "-o", folder / "twin.s"])
    pairs = [("ceiba check", check, "tcc -c", tcc), ("ceiba build", build, "gcc -O1 -S", gcc)]
    print_table([f"{LARGE:,} lines", "Time", "Memory", "Peer", "Its time", "Ceiba ÷ peer"],
                [[name, f"{ours.seconds:.3f} s", f"{ours.mebibytes:.0f} MiB", peer, f"{theirs.seconds:.3f} s",
                  f"{ours.seconds / theirs.seconds:.3f}"] for name, ours, peer, theirs in pairs])
    return (check.seconds <= MAX_CHECK_RATIO * tcc.seconds and build.seconds <= MAX_BUILD_RATIO * gcc.seconds
            and build.mebibytes < MAX_MEBIBYTES)


def report_growth(ceiba: Path, folder: Path) -> bool:
    costs = {name: measure(GROWTH_ROUNDS, [ceiba, "build", written(folder / "small.oak", shape(SMALL))],
                           [ceiba, "build", written(folder / "large.oak", shape(LARGE))])
             for name, shape in SHAPES.items()}
    print_table(["Shape", f"{SMALL:,} lines", f"{LARGE:,} lines", "Ratio", "Memory"],
                [[name, f"{small.seconds:.3f} s", f"{large.seconds:.3f} s", f"{large.seconds / small.seconds:.1f}",
                  f"{large.mebibytes:.0f} MiB"] for name, (small, large) in costs.items()])
    return all(large.seconds <= MAX_GROWTH * small.seconds for small, large in costs.values())
