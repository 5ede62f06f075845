"""Every cell of OakLand's and T-Swift's tables of operators and conversions: its value, or its one error."""
import itertools
import operator
from dataclasses import dataclass

import pytest

from support import ceiba

# A left and a right value of each type. A Python string stands for both a string and a char.
VALUES = {"int": (7, 2), "float": (7.5, 2.5), "string": ("hi", "ho"), "bool": (True, False), "char": ("b", "a")}
NUMBERS = set(itertools.product(["int", "float"], repeat=2))
TYPE_PAIRS = list(itertools.product(VALUES, repeat=2))
ERROR = None


def alike(*types):
    return {(kind, kind) for kind in types}


def divide(a, b):
    return a // b if isinstance(a, int) and isinstance(b, int) else a / b


ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": divide, "%": operator.mod}
EQUALITY = {"==": operator.eq, "!=": operator.ne}
ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
LOGIC = {"&&": operator.and_, "||": operator.or_}
OPERATIONS = ARITHMETIC | EQUALITY | ORDER | LOGIC
SHARED_CELLS = {"+": NUMBERS | alike("string"), "-": NUMBERS, "*": NUMBERS, "/": NUMBERS, "%": alike("int"),
                "&&": alike("bool"), "||": alike("bool")}


@dataclass(frozen=True)
class Language:
    name: str
    types: dict
    declaration: str
    printing: str
    char_quote: str
    null: str
    after_bad_assignment: str | None  # what the variable prints, if it does not keep its value
    cells: dict  # for each operator, the pairs of types that it takes
    conversions: dict  # for each function, the type that it gives and those that it takes

    def literal(self, kind, value):
        quote = {"string": '"', "char": self.char_quote}.get(kind, "")
        return quote + text(value) + quote

    def declare(self, kind, name, value):
        return self.declaration.format(type=self.types[kind], name=name, value=value)

    def variable(self, kind, name, value):
        return self.declare(kind, name, self.literal(kind, value))

    def show(self, expression):
        return self.printing.format(expression)


OAKLAND = Language(
    "oakland", dict(zip(VALUES, ["int", "float", "string", "boolean", "char"])), "{type} {name} = {value}; ",
    "System.out.println({}); ", "'", "null", "null",
    SHARED_CELLS | dict.fromkeys(EQUALITY, NUMBERS | alike(*VALUES)) | dict.fromkeys(ORDER, NUMBERS | alike("char")),
    {"parseInt": ("int", ["string"]), "parseFloat": ("float", ["string"]), "toString": ("string", VALUES)})

TSWIFT = Language(
    "tswift", dict(zip(VALUES, ["Int", "Float", "String", "Bool", "Character"])), "var {name}: {type} = {value}; ",
    "print({}); ", '"', "nil", None,
    SHARED_CELLS | dict.fromkeys(EQUALITY, alike(*VALUES))
    | dict.fromkeys(ORDER, alike("int", "float", "string", "char")),
    {"Int": ("int", ["int", "float", "string"]), "Float": ("float", ["int", "float", "string"]),
     "String": ("string", VALUES)})

each_language = pytest.mark.parametrize("language", [OAKLAND, TSWIFT], ids=lambda language: language.name)


def text(value):
    """The values are chosen so that each real result is short, except 7 / 2.5, which is 2.8 at any precision."""
    return str(value).lower()


def can_store(target, source):
    return target == source or (target, source) == ("float", "int")


def stored(kind, value):
    return float(value) if kind == "float" else value


def check(language, cases):
    """A case is a line of code, what it prints (ERROR for nothing), and whether it has an error."""
    source = "".join(f'{{ {code}}} {language.show(language.literal("string", "|"))}\n' for code, _, _ in cases)
    errors = ceiba.report("errors", source, "--language", language.name)
    outputs = ceiba.run_on(source, "run", "--language", language.name).stdout.split("|\n")[:-1]
    for line, ((code, printed, is_error), output) in enumerate(zip(cases, outputs, strict=True), 1):
        kinds = [error["kind"] for error in errors if error["line"] == line and error["severity"] == "error"]
        assert (output, kinds) == ("" if printed is ERROR else printed + "\n", ["semantic"] * is_error), code


def expression_case(language, setup, expression, value):
    return setup + language.show(expression), ERROR if value is ERROR else text(value), value is ERROR


def operand_values(symbol, left, right):
    """A comparison is also tried with its operands swapped and equal, and logic with its whole truth table."""
    if symbol not in ARITHMETIC and (left == right or (left, right) in NUMBERS):
        return itertools.product(VALUES[left], VALUES[right])
    return [(VALUES[left][0], VALUES[right][1])]


@each_language
@pytest.mark.parametrize("symbol", OPERATIONS)
def test_binary_operator(language, symbol):
    cases = []
    for left, right in TYPE_PAIRS:
        for a, b in operand_values(symbol, left, right):
            value = OPERATIONS[symbol](a, b) if (left, right) in language.cells[symbol] else ERROR
            setup = language.variable(left, "a", a) + language.variable(right, "b", b)
            cases.append(expression_case(language, setup, f"a {symbol} b", value))
            # A T-Swift literal of one character takes its type from the context.
            if language is OAKLAND or "char" not in (left, right):
                literals = f"{language.literal(left, a)} {symbol} {language.literal(right, b)}"
                cases.append(expression_case(language, "", literals, value))
    check(language, cases)


@each_language
def test_unary_operators(language):
    operators = [("-", operator.neg, ["int", "float"]), ("!", operator.not_, ["bool"])]
    check(language, [expression_case(language, language.variable(kind, "a", value), symbol + "a",
                                     operation(value) if kind in taken else ERROR)
                     for symbol, operation, taken in operators for kind in VALUES for value in VALUES[kind]])


@each_language
@pytest.mark.parametrize("symbol", ["", "+", "-"], ids=["=", "+=", "-="])
def test_assignment(language, symbol):
    cases = []
    for left, right in TYPE_PAIRS:
        a, b = VALUES[left][0], VALUES[right][1]
        code = language.variable(left, "a", a) + language.variable(right, "b", b) + f"a {symbol}= b; "
        if can_store(left, right) and (not symbol or (left, right) in language.cells[symbol]):
            printed, is_error = text(stored(left, OPERATIONS[symbol](a, b) if symbol else b)), False
        else:
            printed, is_error = language.after_bad_assignment or text(a), True
        cases.append((code + language.show("a"), printed, is_error))
    check(language, cases)


@each_language
def test_initialiser(language):
    cases = []
    for left, right in TYPE_PAIRS:
        b = VALUES[right][1]
        code = language.variable(right, "b", b) + language.declare(left, "a", "b") + language.show("a")
        cases.append((code, text(stored(left, b)), False) if can_store(left, right) else (code, language.null, True))
    check(language, cases)


@each_language
def test_conversions(language):
    arguments = {"int": 7, "float": 7.75, "string": "12.75", "bool": True, "char": "1"}
    converters = {"int": lambda value: int(float(value)), "float": float, "string": text}
    cases = []
    for function, (result, taken) in language.conversions.items():
        for kind, argument in arguments.items():
            setup = language.variable(kind, "a", argument)
            if kind in taken:
                setup += language.declare(result, "b", f"{function}(a)")
                cases.append(expression_case(language, setup, "b", converters[result](argument)))
            else:
                cases.append(expression_case(language, setup, f"{function}(a)", ERROR))
    check(language, cases)


@each_language
def test_precedence_and_associativity(language):
    """Each has another value, or an error, if it is grouped in the other way."""
    expressions = {
        "-2 + 3": 1, "!false && false": False, "2 + 3 * 4": 14, "2 - 8 / 2": -2, "2 + 7 % 4": 5, "2 * 7 % 4": 2,
        "7 % 4 * 2": 6, "12 / 2 * 3": 18, "2 * 7 / 4": 3, "16 / 4 / 2": 2, "9 - 4 - 3": 2, "9 - 4 + 3": 8,
        "(2 + 3) * 4": 20, "3 < 2 + 2": True, "true == 1 < 2": True, "true != 1 >= 2": True, "1 == 1 == true": True,
        "false && false == false": False, "true || true && false": True, "!!true": True, "- -4": 4,
    }
    check(language, [expression_case(language, "", *row) for row in expressions.items()])
