"""Measures the time and memory that a large program takes to build."""
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from tools import GCC, BenchmarkError, print_table

SMALL, LARGE = 10_000, 100_000
MAX_GROWTH = 12
REPEATS = 5

# The two languages differ here only in how an array is passed and in how they print.
FUNCTION = """\
int step{n}({parameters}, int seed) {{
    int total = seed % {modulus};
    int best = 0;
    for (int i = 0; i < {length}; i++) {{
        int item = items[i] + i * {factor};
        if (item % 3 == 0 && item > best) {{
            best = item;
        }} else if (item < total) {{
            total -= item / 2;
        }} else {{
            total += item;
        }}
        items[i] = (item + total) % 1000;
    }}
    while (total > {limit}) {{
        total = total / 2 - 1;
    }}
    return total + best;
}}
"""
LINES_EACH = FUNCTION.count("\n") + 1


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float


def functions(count: int, parameters: str, length: str) -> str:
    return "".join(FUNCTION.format(n=n, parameters=parameters, length=length, modulus=n % 89 + 11, factor=n % 13 + 2,
                                   limit=n + 100) for n in range(count))


def oakland_program(lines: int) -> str:
    count = lines // LINES_EACH
    calls = "".join(f"sum += step{n}(data, sum);\n" for n in range(count))
    return (functions(count, "int[] items", "items.length")
            + f"int[] data = new int[16];\nint sum = 1;\n{calls}System.out.println(sum);\n")


def c_program(lines: int) -> str:
    count = lines // LINES_EACH
    calls = "".join(f"sum += step{n}(data, 16, sum);\n" for n in range(count))
    return (functions(count, "int *items, int length", "length")
            + f"void print_int(int);\nvoid run(void) {{\nint data[16] = {{0}}, sum = 1;\n{calls}print_int(sum);\n}}\n")


def measure_once(*command: str | Path) -> Cost:
    """Processor time, of the command and its children. GNU time starts it because a child of this process would count
    Python's memory as its own."""
    with subprocess.Popen(["time", "--format=%M", *command], stderr=subprocess.PIPE, text=True) as process:
        assert process.stderr
        errors = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise BenchmarkError(f"{command[0]} failed:\n{errors}")
    return Cost(usage.ru_utime + usage.ru_stime, int(errors.split()[-1]) / 1024)


def measure(source: Path, text: str, *compiler: str | Path) -> Cost:
    source.write_text(text, encoding="utf-8")
    return min((measure_once(*compiler, source, "-o", source.with_suffix(".s")) for _ in range(REPEATS)),
               key=lambda cost: cost.seconds)


def ratios(name: str, cost: Cost, base: Cost) -> list[str]:
    return [name, f"{cost.seconds / base.seconds:.2f}", f"{cost.mebibytes / base.mebibytes:.2f}"]


def report(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether Ceiba is faster than gcc -O0 and grows in step with its input."""
    gcc = measure(folder / "twin.c", c_program(SMALL), *GCC, "-O0", "-S")
    small = measure(folder / "small.oak", oakland_program(SMALL), ceiba, "build")
    large = measure(folder / "large.oak", oakland_program(LARGE), ceiba, "build")
    costs = {f"gcc -O0, {SMALL:,} lines": gcc, f"Ceiba, {SMALL:,} lines": small, f"Ceiba, {LARGE:,} lines": large}
    rows = [[name, f"{cost.seconds:.3f} s", f"{cost.mebibytes:.0f} MiB"] for name, cost in costs.items()]
    print_table(["Build", "Time", "Memory"],
                [*rows, ratios("Ceiba ÷ gcc -O0", small, gcc), ratios("ten times the lines", large, small)])
    return (small.seconds < gcc.seconds and large.seconds <= MAX_GROWTH * small.seconds
            and large.mebibytes <= MAX_GROWTH * small.mebibytes)
