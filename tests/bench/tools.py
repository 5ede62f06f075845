"""What both benchmarks need."""
import subprocess
from pathlib import Path

GCC = ("riscv64-unknown-elf-gcc", "-march=rv32im", "-mabi=ilp32")


class BenchmarkError(Exception):
    """Something that makes the figures meaningless."""


def run(*command: str | Path) -> None:
    process = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False)
    if process.returncode != 0:
        raise BenchmarkError(f"{' '.join(map(str, command))} failed:\n{process.stderr}")


def print_table(headings: list[str], rows: list[list[str]]) -> None:
    """In Markdown, with numbers to the right."""
    widths = [max(map(len, column)) for column in zip(headings, *rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    for row in [headings, rule, *rows]:
        cells = [row[0].ljust(widths[0]), *(cell.rjust(width) for cell, width in zip(row[1:], widths[1:]))]
        print(f"| {' | '.join(cells)} |")
    print(flush=True)
