"""Seeded programs with many variables, loops and calls, written both in OakLand and in Python, which is the oracle."""
import random
from typing import Any


def wrap(number: int) -> int:
    return (number + 2**31) % 2**32 - 2**31


class RandomProgram:
    """An expression is the same text in both languages. It wraps when it is assigned or passed."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.oakland = "int total = 0;\n"
        self.python = "total = 0\n"
        self.depth = 0
        self.loops = 0
        self.variables: list[str] = []
        self.functions: list[tuple[str, int]] = []
        for index in range(6):
            self.function(f"routine{index}")
        for name, count in self.functions * 2:
            call = f"{name}({', '.join(str(self.random.randint(-9, 9)) for _ in range(count))})"
            self.line(f"System.out.println({call}, total);", f"show({call}, total)")

    def expected_output(self) -> str:
        output: list[str] = []
        names: dict[str, Any] = {"wrap": wrap, "show": lambda result, total: output.append(f"{result} {total}\n")}
        exec(self.python, names)
        return "".join(output)

    def line(self, oakland: str, python: str) -> None:
        self.oakland += "    " * self.depth + oakland + "\n"
        self.python += "    " * self.depth + python + "\n"

    def atom(self) -> str:
        if self.random.random() < 0.8:
            return self.random.choice(self.variables)
        return str(self.random.choice([0, 1, 2, 7, 2047, 2048, 100003]))

    def expression(self, depth: int = 2) -> str:
        if depth == 0 or self.random.random() < 0.3:
            return self.atom()
        return f"({self.expression(depth - 1)} {self.random.choice('++--*')} {self.expression(depth - 1)})"

    def condition(self) -> str:
        return f"{self.atom()} {self.random.choice(['<', '<=', '>', '>=', '==', '!='])} {self.atom()}"

    def assign(self, name: str, value: str, declaration: str = "") -> None:
        self.line(f"{declaration}{name} = {value};", f"{name} = wrap({value})")

    def block(self, oakland: str, python: str, size: int, ending: str = "") -> None:
        self.line(oakland + " {", python + ":")
        self.depth += 1
        for _ in range(size):
            self.statement()
        if ending:
            self.line(ending + ";", ending)
        self.depth -= 1
        self.line("}", "")

    def statement(self) -> None:
        kind = self.random.random()
        target = self.random.choice(self.variables)
        test = self.condition()
        if kind < 0.16 and self.depth < 5:
            self.block(f"if ({test})", f"if {test}", self.random.randint(1, 4))
            if self.random.random() < 0.5:
                self.block("else", "else", self.random.randint(1, 4))
        elif kind < 0.24 and self.loops < 2:
            self.loops += 1
            counter = f"i{self.loops}"
            self.block(f"for (int {counter} = 0; {counter} < 3; {counter} += 1)", f"for {counter} in range(3)",
                       self.random.choice([2, 5, 20]))
            self.loops -= 1
        elif kind < 0.28 and self.loops > 0:
            self.block(f"if ({test})", f"if {test}", 1, self.random.choice(["break", "continue"]))
        elif kind < 0.29:
            self.block(f"if ({test})", f"if {test}", 0, f"return {target}")
        elif kind < 0.34 and len(self.functions) > 2:
            name, count = self.random.choice(self.functions[:3])
            self.assign(target, f"{name}({', '.join(self.atom() for _ in range(count))})")
        elif kind < 0.42:
            self.assign("total", f"total * 31 + {target}")
        else:
            self.assign(target, self.expression())

    def function(self, name: str) -> None:
        """The first three call nothing, and are short because the others call them."""
        self.variables = [f"p{i}" for i in range(self.random.choice([1, 3, 8, 12]))]
        parameters = list(self.variables)
        self.line(f"int {name}(int {', int '.join(parameters)}) {{", f"def {name}({', '.join(parameters)}):")
        self.depth = 1
        self.line("", "global total")
        for index in range(self.random.choice([0, 6, 40])):
            self.assign(f"v{index}", self.expression(), "int ")
            self.variables.append(f"v{index}")
        for _ in range(self.random.choice([3, 8] if len(self.functions) < 3 else [4, 15, 80])):
            self.statement()
        result = " + ".join(f"{variable} * {2 * i + 1}" for i, variable in enumerate(self.variables))
        self.line(f"return {result};", f"return wrap({result})")
        self.depth = 0
        self.line("}", "")
        self.functions.append((name, len(parameters)))
