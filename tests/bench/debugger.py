"""Measures what the debugger adds to a run of a billion instructions, and a step back after it."""
import re
from pathlib import Path

from kernel_set import KERNELS
from tools import print_table, timed

INSTRUCTIONS = 1_000_000_000
MAX_RUN_RATIO = 1.5
MAX_STEP_INSTRUCTIONS = 10_000_000
MAX_HISTORY_BYTES = 256 << 20
# A struct must stay at top level when its kernel is put in a function.
STRUCT = re.compile(r"^struct [^}]*}\n", re.MULTILINE)
LARGE_ARRAY = """int[] a = new int[4194304];
while (a[0] >= 0)
    for (int i = 0; i < a.length; i += 1)
        a[i] += 1;
"""


def report(ceiba: Path, _folder: Path) -> bool:
    """Prints the table, and says whether every kernel is within the three limits."""
    driver = "tests/bench/debugging"
    timed("make", "-C", ceiba.parent, driver)
    rows = []
    is_met = True
    kernels = {kernel.name: kernel.path(".oak").read_text(encoding="utf-8") for kernel in KERNELS}
    for name, body in {**kernels, "16 MiB array": LARGE_ARRAY}.items():
        source = ("int turn = 0; while (true) { kernel(); turn += 1; if (turn == 0) {\nSystem.out.println(0);\n}}\n"
                  f"{''.join(STRUCT.findall(body))}void kernel() {{\n{STRUCT.sub('', body)}\n}}\n")
        plain, debugged, step, history = map(float, timed(ceiba.parent / driver, source).stdout.split())
        step_instructions = step / plain * INSTRUCTIONS
        rows.append([name, f"{debugged / plain:.2f}", f"{step_instructions / 1e6:.1f}", f"{history / 2**20:.0f}"])
        is_met &= (debugged <= MAX_RUN_RATIO * plain and step_instructions <= MAX_STEP_INSTRUCTIONS
                   and history < MAX_HISTORY_BYTES)
    print_table(["Kernel", "Debugged ÷ plain", "Step back, in millions of instructions", "History, MiB"], rows)
    return is_met
