"""Seeded three-address programs that end, do nothing that C leaves undefined, and give the peephole work."""
import random

INTS = ["t1", "t2", "t3"]
FLOATS = ["t4", "t5", "t6"]
DOUBLES = ["t7", "t8", "t9"]
COMPARISONS = ["<", ">", "<=", ">=", "==", "!="]
CONSTANTS = ["0", "0", "1", "1", "2", "2", "0.0", "1.0", "2.0", "(float)1", "(int)0.5", "-3", "2.5"]
HEADER = """#include <stdio.h>
double stack[10000];
double heap[10000];
double P;
double H;
int t1, t2, t3;
float t4, t5, t6;
double t7, t8, t9;
int t10, t11;
"""


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.label_count = 0

    def label(self) -> str:
        self.label_count += 1
        return f"L{self.label_count}"

    def constant(self) -> str:
        return self.random.choice(CONSTANTS)

    def operand(self) -> str:
        if self.random.random() < 0.3:
            return self.constant()
        return self.random.choice(["", "", "", "(float)"]) + self.random.choice(INTS + FLOATS + DOUBLES)

    def condition(self) -> str:
        side = self.random.choice([self.constant, self.operand])
        return f"{side()} {self.random.choice(COMPARISONS)} {side()}"

    def integer_operation(self) -> list[str]:
        """The remainder keeps every int far from overflow."""
        target, other = self.random.choices(INTS, k=2)
        forms = ["{} + 0", "0 + {}", "{} - 0", "0 - {}", "{} * 1", "{} / 1", "{} * 2", "{} * 0", "{} + 7", "{} * 1.0"]
        return [f"{target} = {self.random.choice(forms).format(other)};", f"{target} = {target} % 1000;"]

    def real_operation(self) -> list[str]:
        target = self.random.choice(FLOATS + DOUBLES)
        other = self.random.choice([target, self.random.choice(FLOATS + DOUBLES), f"(float){self.random.choice(INTS)}"])
        sides = self.random.sample([other, self.constant()], 2)
        operator = self.random.choice("+-*/")
        if operator == "/" and sides[0] == other:
            sides[1] = self.random.choice(["1", "1.0", "2", "-3"])
        # gcc turns `0 - (float)i` into a negation, which gives -0 where C gives 0.
        if operator == "-" and sides[1].startswith("(float)t"):
            sides.reverse()
        return [f"{target} = {sides[0]} {operator} {sides[1]};"]

    def assignment(self) -> list[str]:
        name = self.random.choice(FLOATS + DOUBLES)
        cell = f"{self.random.choice(['stack', 'heap'])}[{self.random.randrange(4)}]"
        return [self.random.choice([f"{name} = {self.operand()};", f"{name} = 0.1;", f"{cell} = {self.operand()};",
                                    f"{name} = {cell};"])]

    def printing(self) -> list[str]:
        if self.random.random() < 0.3:
            return [f'printf("%d", {self.random.choice(INTS)});', 'printf("%c", 10);']
        # C does not say what sign a NaN has.
        name, skip = self.random.choice(FLOATS + DOUBLES), self.label()
        return [f"if ({name} != {name}) goto {skip};", f'printf("%{self.random.choice("feg")}", {name});', f"{skip}:",
                'printf("%c", 10);']

    def block(self, size: int, callees: list[str], depth: int = 0) -> list[str]:
        lines: list[str] = []
        for _ in range(size):
            kind = self.random.randrange(12 if depth < 2 else 8)
            if kind == 7 and callees:
                lines.append(f"{self.random.choice(callees)}();")
            elif kind < 8:
                lines += self.random.choice([self.integer_operation, self.real_operation, self.real_operation,
                                             self.assignment, self.printing])()
            else:
                first, second = (self.block(self.random.randrange(6), callees, depth + 1) for _ in range(2))
                lines += self.around(kind - 8, first, second)
        return lines

    def around(self, kind: int, first: list[str], second: list[str]) -> list[str]:
        a, b = self.random.choices(self.random.choice([INTS, FLOATS, DOUBLES, FLOATS + DOUBLES]), k=2)
        yes, no, end = self.label(), self.label(), self.label()
        return [
            [f"{a} = {b};", *first, f"{b} = {a};", f"{a} = {b};"],
            [f"goto {end};", *first, f"{end}:"],
            [f"if ({self.condition()}) goto {yes};", f"goto {no};", f"{yes}:", *first, f"goto {end};",
             f"{no}:", *second, f"{end}:"],
            [f"if ({self.condition()}) goto {yes};", *first, f"goto {no};", f"{no}:", f"goto {yes};", f"{yes}:",
             f"goto {end};", *second, f"{end}:"],
        ][kind]

    def loop(self, counter: str, body: list[str]) -> list[str]:
        top, again = self.label(), self.label()
        return [f"{counter} = 0;", f"goto {top};", f"{again}:", f"goto {top};", f"{top}:", *body,
                f"{counter} = {counter} + 1;", f"if ({counter} < 3) goto {again};"]


def generate(seed: int, size: int = 40) -> str:
    generator = Generator(seed)
    helper = generator.loop("t10", generator.block(5, []))
    main = generator.loop("t11", generator.block(size, ["helper"]))
    return HEADER + "\n".join(["void helper() {", *helper, "return;", "}", "int main() {", *main, "return 0;", "}", ""])
