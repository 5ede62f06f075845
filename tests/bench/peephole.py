"""Measures checking and optimising 100,000 lines of three-address C, beside gcc -O0 compiling them."""
from pathlib import Path

from tools import BenchmarkError, print_table, timed

LINES = 100_000
RUNS = 3
HEADER = ["#include <stdio.h>", "float stack[10000];", "float heap[10000];", "float P, H, t1, t2, t3;"]
ENDING = ['printf("%d", (int)t3);', "return 0;", "}"]


def method(number: int) -> list[str]:
    """Work for each of the rules."""
    return [f"void f{number}() {{", "t1 = P + 0;", "t2 = stack[(int)t1];", "t2 = t2 * 1;", "t1 = t2;", "t2 = t1;",
            "if (1 == 1) goto L1;", "goto L2;", "L1:", "if (2 < 1) goto L2;", "if (t2 > 5) goto L2;", "t1 = t2 * 2;",
            "t3 = t3 + 1;", "goto L2;", "t3 = 0;", "L2:", "goto L3;", "L3:", "return;", "}"]


def many_methods() -> list[str]:
    numbers = range(LINES // (len(method(0)) + 1) + 1)
    return [*(line for number in numbers for line in method(number)), "int main() {",
            *(f"f{number}();" for number in numbers)]


def far_jumps() -> list[str]:
    """The worst for the window: each size of it, up to the whole file, lets a few more jumps be shortened."""
    work = ["t1 = t3 + 1;", "stack[0] = t1;", "t3 = stack[0];"] * 3
    body = (line for number in range(LINES // 10) for line in [f"if (t3 < -{number + 1}) goto L1;", *work])
    return ["int main() {", *body, "L1:", "goto L2;", "L2:"]


def report(ceiba: Path, folder: Path) -> bool:
    """Prints the table, and says whether checking and optimising together take less than gcc."""
    source, result, binary = folder / "long.c", folder / "optimized.c", folder / "long"
    rows, ratios = [], []
    for name, lines in [("many methods", many_methods()), ("one method, far jumps", far_jumps())]:
        source.write_text("\n".join([*HEADER, *lines, *ENDING, ""]), encoding="utf-8")
        check = min(timed(ceiba, "check", source).seconds for _ in range(RUNS))
        optimize = min(timed(ceiba, "optimize", source, "-o", result).seconds for _ in range(RUNS))
        gcc = timed("gcc", "-O0", source, "-o", binary).seconds
        if timed(binary).stdout != timed(ceiba, "run", result).stdout:
            raise BenchmarkError(f"{name}: the optimised program prints something else")
        ratios.append((check + optimize) / gcc)
        rows.append([name, f"{check:.2f} s", f"{optimize:.2f} s", f"{gcc:.2f} s", f"{ratios[-1]:.3f}"])
    print_table(["100,000 lines", "check", "optimize", "gcc -O0", "Both ÷ gcc"], rows)
    return max(ratios) < 1
