"""Every cell of CompInterpreter's tables of operators, casts and built-ins: its value, or its one error."""
import itertools
import math
import operator

import pytest

from support import ceiba

# Chosen so that every real result is exact. A Python string stands for both a string and a char.
VALUES = {"int": (16, 2), "double": (6.25, 0.5), "bool": (True, False), "char": ("b", "@"), "string": ("hi", "ho")}
PAIRS = list(itertools.product(VALUES, repeat=2))
ERROR = None

# A row for each left type and a letter for each right one, in the order of VALUES: the result's initial, or a dot.
ARITHMETIC = {
    "+": (operator.add, "idiis dddds id..s id.ss sssss"),
    "-": (operator.sub, "idii. dddd. id... id... ....."),
    "*": (operator.mul, "id.i. dd.d. ..... id... ....."),
    "/": (operator.truediv, "dd.d. dd.d. ..... dd... ....."),
    "^": (operator.pow, "id... dd... ..... ..... ....."),
    "$": (lambda a, n: a ** (1 / n), "dd... dd... ..... ..... ....."),
    "%": (math.fmod, "dd... dd... ..... ..... ....."),
}
RESULTS = {"i": "int", "d": "double", "s": "string", ".": ERROR}

ORDERED = {*itertools.product(["int", "double", "char"], repeat=2), ("string", "string")}
PREDICATES = {
    "<": (operator.lt, ORDERED), "<=": (operator.le, ORDERED), ">": (operator.gt, ORDERED),
    ">=": (operator.ge, ORDERED), "==": (operator.eq, ORDERED | {("bool", "bool")}),
    "!=": (operator.ne, ORDERED | {("bool", "bool")}),
    "&&": (operator.and_, {("bool", "bool")}), "||": (operator.or_, {("bool", "bool")}),
}


def text(value):
    return str(value).lower()


def literal(kind, value):
    quote = {"string": '"', "char": "'"}.get(kind, "")
    return quote + text(value) + quote


def variable(name, kind, value):
    return f"let {name}: {kind} = {literal(kind, value)}; "


def number(kind, value):
    return ord(value) if kind == "char" else value


def check(cases):
    """A case is a line of code, what it prints (ERROR for nothing), and the severities of its messages."""
    body = "".join(f'{{ {code} }} echo "|";\n' for code, _, _ in cases)
    source = f"function void main() {{ {body} }} ejecutar main();"
    errors = ceiba.report("errors", source, "--language", "compinterpreter")
    outputs = ceiba.run_on(source, "run", "--language", "compinterpreter").stdout.split("|\n")[:-1]
    for line, ((code, printed, severities), output) in enumerate(zip(cases, outputs, strict=True), 1):
        messages = [(error["kind"], error["severity"]) for error in errors if error["line"] == line]
        assert output == ("" if printed is ERROR else text(printed) + "\n").replace("nullerror", "NullError"), code
        assert messages == [("semantic", severity) for severity in severities], code


def echo(setup, expression, value):
    return f"{setup}echo {expression};", value, ["error"] * (value is ERROR)


def binary_cases(left, a, symbol, right, b, value):
    yield echo(variable("a", left, a) + variable("b", right, b), f"a {symbol} b", value)
    yield echo("", f"{literal(left, a)} {symbol} {literal(right, b)}", value)


@pytest.mark.parametrize("symbol", ARITHMETIC)
def test_arithmetic(symbol):
    operation, table = ARITHMETIC[symbol]
    cases = []
    for (left, right), cell in zip(PAIRS, table.replace(" ", ""), strict=True):
        a, b, result = VALUES[left][0], VALUES[right][right != "bool"], RESULTS[cell]
        if result in ("int", "double"):
            value = (int if result == "int" else float)(operation(number(left, a), number(right, b)))
        else:
            value = result and text(a) + text(b)
        cases += binary_cases(left, a, symbol, right, b, value)
        if result:
            cases.append(echo("", f"{literal(left, a)} {symbol} {literal(right, b)} is {result}", True))
    check(cases)


@pytest.mark.parametrize("symbol", PREDICATES)
def test_comparisons_and_logic(symbol):
    operation, taken = PREDICATES[symbol]
    cases = []
    for left, right in PAIRS:
        for a, b in itertools.product(VALUES[left], VALUES[right]):
            value = operation(number(left, a), number(right, b)) if (left, right) in taken else ERROR
            cases += binary_cases(left, a, symbol, right, b, value)
    check(cases)


@pytest.mark.parametrize("null", ["null", "n"])
def test_null_operands(null):
    cases = []
    for kind, (value, _) in VALUES.items():
        setup = f"let n: {kind}; " + variable("a", kind, value)
        joined = {"string": ("null" + text(value), text(value) + "null")}.get(kind, ["NullError"] * 2)
        rows = {"==": [False] * 2, "!=": [True] * 2} | (
            {"&&": ["NullError"] * 2} if kind == "bool" else {"+": joined, "<": ["NullError"] * 2})
        for symbol, (before, after) in rows.items():
            cases += [echo(setup, f"{null} {symbol} a", before), echo(setup, f"a {symbol} {null}", after)]
        cases += [echo(setup, f"{null} == n", True), echo(setup, f'"s" + {null}', "snull"),
                  echo(setup, f"{null} is null", True), echo(setup, f"{null} is {kind}", False),
                  echo(setup, "a is null", False), echo(setup, f"cast({null} as {kind})", "NullError")]
    check(cases)


def test_unary_operators():
    operators = [("-", operator.neg, ["int", "double"]), ("!", operator.not_, ["bool"])]
    cases = [echo(variable("a", kind, value), symbol + "a", operation(value) if kind in taken else ERROR)
             for symbol, operation, taken in operators for kind in VALUES for value in VALUES[kind]]
    for (kind, (value, _)), (symbol, step) in itertools.product(VALUES.items(), [("++", 1), ("--", -1)]):
        code = variable("a", kind, value) + f"a{symbol}; echo a;"
        cases.append((code, value + step, []) if kind in ("int", "double") else (code, value, ["error"]))
    check(cases)


def test_casts_and_is():
    values = {"int": 98, "double": 6.75, "bool": True, "char": "b", "string": "12"}
    casts = {("int", "double"): 98.0, ("int", "string"): "98", ("int", "char"): "b", ("double", "int"): 6,
             ("double", "string"): "6.75", ("char", "int"): 98, ("char", "double"): 98.0}
    cases = []
    for source, target in PAIRS:
        setup = variable("a", source, values[source])
        value = values[source] if source == target else casts.get((source, target), ERROR)
        cases += [echo(setup, f"cast(a as {target})", value), echo(setup, f"a is {target}", source == target),
                  echo(setup, f"cast(a as {target}) is {target}", ERROR if value is ERROR else True)]
    check(cases)


def test_storing():
    conversions = {("int", "double"): (16.0, []), ("bool", "int"): (1, []), ("double", "int"): (6, ["warning"])}
    cases = []
    for source, target in PAIRS:
        a, b = VALUES[source][0], VALUES[target][1]
        value, severities = (a, []) if source == target else conversions.get((source, target), (ERROR, ["error"]))
        setup = variable("a", source, a)
        cases.append((setup + f"let b: {target} = a; echo b;", value or "null", severities))
        cases.append((setup + variable("b", target, b) + "b = a; echo b;", value or b, severities))
    check(cases)


def test_what_each_built_in_takes():
    numbers = {"int": 16, "double": 6}
    scalars = {"lower": {"string": "hi"}, "len": {"string": 2}, "toCharArray": {"string": "[h, i]"}, "round": numbers,
               "truncate": numbers, "toString": {"int": 16, "double": 6.25, "bool": True},
               "max": {}, "min": {}, "sum": {}, "average": {}, "reverse": {}}
    cases = [echo(variable("a", kind, VALUES[kind][0]), f"{function}(a)", results.get(kind, ERROR))
             for function, results in scalars.items() for kind in VALUES]
    for kind, values in VALUES.items():
        setup = f"let v: {kind}[] = [{', '.join(literal(kind, value) for value in values)}]; "
        total = "".join(values) if kind == "string" else sum(number(kind, value) for value in values)
        cases += [echo(setup, "max(v)", max(values)), echo(setup, "min(v)", min(values)), echo(setup, "sum(v)", total),
                  echo(setup, "average(v)", ERROR if kind == "string" else total / 2), echo(setup, "upper(v)", ERROR)]
    check(cases)


def test_precedence_and_edges():
    expressions = {
        "-2 ^ 2": 4, "-(2) ^ 2": 4, "2 * 3 ^ 2": 18, "2 * 9 $ 2": 6.0, "2 + 3 * 4": 14, "9 - 4 - 3": 2, "5--3": 8,
        "16 / 4 / 2": 2.0, "2 * 7 % 4": 2.0, "!1 > 2": True, "!false && false": False, "1 < 2 == true": True,
        "true || true && false": True, "1 + 1 is int == true": True, "!1 is int": False, "2 ^ 32": 0, "2 ^ -1": 0,
        "-1 ^ -3": -1, "(64 $ 3) $ 2": 2.0, "-27 $ 3": -3.0, "-7 % 4": -3.0, "0.1 + 0.2": 0.1 + 0.2,
        '1 + 2 + "a" + 1 + 2': "3a12", "2147483647 + 1": -2147483648,
    }
    check([echo("", *row) for row in expressions.items()])
