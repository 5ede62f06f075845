"""Large generated programs. Each of SHAPES grows in one way only, and takes about how many lines it should have."""
from collections.abc import Callable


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

# A seed that no pass can know, so that the program is not folded away.
SEED = 'int seed = 0;\nwhile (seed * seed < 50) {\n    seed += 1;\n}\n'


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


def numbered(count: int, line: Callable[[int], str]) -> str:
    return "".join(f"{line(n)}\n" for n in range(count))


def function(body: str) -> str:
    return (f"{SEED}int work(int x, int[] items) {{\nint total = x;\n{body}return total;\n}}\n"
            "System.out.println(work(seed, new int[16]));\n")


def huge_function(lines: int) -> str:
    part = """\
total += items[{index}] * {n};
if (total % 7 == {index}) {{
    items[{index}] = total;
}} else {{
    total -= x;
}}
for (int i = 0; i < x; i++) {{
    total += items[i] + {n};
}}
while (total > {n}) {{
    total = total / 2 - 1;
}}"""
    return function(numbered(lines // 12, lambda n: part.format(n=n, index=n % 13)))


def many_variables(lines: int) -> str:
    """All are alive at once, across branches."""
    count = lines // 5
    return function(numbered(count, lambda n: f"int v{n} = total * 3 + {n};\nif (v{n} > x) {{\n    total += v{n};\n}}")
                    + numbered(count, lambda n: f"total += v{n};"))


def many_globals(lines: int) -> str:
    count = lines // 3
    return (numbered(count, lambda n: f"int v{n} = {n};")
            + function(numbered(count, lambda n: f"total += v{n};\nv{n} = x;")))


def many_strings(lines: int) -> str:
    return SEED + numbered(lines, lambda n: f'System.out.println("line {n} of many:", seed);')


def else_if_chain(lines: int) -> str:
    arms = numbered(lines // 2, lambda n: f"}} else if (x == {n * 3}) {{\n    total += items[1] + {n};")
    return function(f"if (x < 0) {{\n    total = 0;\n{arms}}}\n")


def large_switch(lines: int) -> str:
    cases = numbered(lines // 3, lambda n: f"case {n}:\n    total += items[1] + {n};\n    break;")
    return function(f"switch (x) {{\n{cases}}}\n")


def array_literal(lines: int) -> str:
    rows = numbered(lines, lambda n: "".join(f"{(n * 7 + i) % 1000}, " for i in range(8)))
    return f"{SEED}int[] table = {{\n{rows}seed}};\nSystem.out.println(table[seed]);\n"


SHAPES = {
    "many functions": oakland_program,
    "one huge function": huge_function,
    "many variables": many_variables,
    "many globals": many_globals,
    "many strings": many_strings,
    "a long else-if chain": else_if_chain,
    "a large switch": large_switch,
    "a large array literal": array_literal,
}
