"""The kernels: programs in OakLand, each with a twin in C and a twin in Lua."""
import json
import re
from dataclasses import dataclass
from pathlib import Path

from tools import BenchmarkError, timed

FOLDER = Path(__file__).parent / "kernels"
COUNTS = FOLDER / "counts.json"


@dataclass(frozen=True)
class Kernel:
    name: str
    # Instructions are counted at the size in the source. This one keeps Lua busy for some tenths of a second.
    timed_size: int

    def path(self, suffix: str) -> Path:
        return FOLDER / (self.name + suffix)

    def timed_source(self, suffix: str) -> str:
        text, found = re.subn(r"^(int|local) size = \d+", rf"\1 size = {self.timed_size}",
                              self.path(suffix).read_text(encoding="utf-8"), flags=re.MULTILINE)
        if found != 1:
            raise BenchmarkError(f"{self.path(suffix).name} must set its size once")
        return text


KERNELS = (
    Kernel("calls", 32),
    Kernel("dispatch", 150_000),
    Kernel("dynamic", 1_400),
    Kernel("floats", 250),
    Kernel("graphs", 190),
    Kernel("hashing", 800_000),
    Kernel("matrices", 220),
    Kernel("numbers", 100_000),
    Kernel("queens", 12),
    Kernel("sieve", 4_000_000),
    Kernel("sorting", 600_000),
    Kernel("strings", 4_000),
    Kernel("structs", 15_000),
    Kernel("trees", 800),
)


@dataclass(frozen=True)
class Execution:
    output: str
    instructions: int


def run_in_ceiba(ceiba: Path, kernel: Kernel) -> Execution:
    timing = timed(ceiba, "run", "--stats", kernel.path(".oak"))
    return Execution(timing.stdout, int(timing.stderr.split()[-1]))


def record_counts(ceiba: Path) -> None:
    """Writes the counts that tests/test_instruction_counts.py holds the compiler to."""
    counts = {kernel.name: run_in_ceiba(ceiba, kernel).instructions for kernel in KERNELS}
    COUNTS.write_text(json.dumps(counts, indent=4) + "\n", encoding="utf-8")
