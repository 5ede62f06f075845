"""What the benchmarks share."""
import resource
import subprocess
from dataclasses import dataclass
from pathlib import Path

GCC = ("riscv64-unknown-elf-gcc", "-march=rv32im", "-mabi=ilp32")


class BenchmarkError(Exception):
    """Something that makes the figures meaningless."""


@dataclass(frozen=True)
class Timing:
    seconds: float
    stdout: str
    stderr: str


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(*command: str | Path) -> Timing:
    """Processor time of the whole process, which other work on the machine disturbs less than it does the clock's."""
    before = children_seconds()
    process = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    if process.returncode != 0:
        raise BenchmarkError(f"{' '.join(map(str, command))} failed:\n{process.stderr}")
    return Timing(children_seconds() - before, process.stdout, process.stderr)


def run(*command: str | Path) -> None:
    timed(*command)


def print_table(headings: list[str], rows: list[list[str]]) -> None:
    """In Markdown, with numbers to the right."""
    widths = [max(map(len, column)) for column in zip(headings, *rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    for row in [headings, rule, *rows]:
        cells = [row[0].ljust(widths[0]), *(cell.rjust(width) for cell, width in zip(row[1:], widths[1:]))]
        print(f"| {' | '.join(cells)} |")
    print(flush=True)
