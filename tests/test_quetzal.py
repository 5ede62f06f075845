"""Quetzal: every cell of its operator and conversion tables, and one message for each mistake."""
import itertools
import json
import math
import operator

import pytest

from support import ceiba

PRELUDE = """struct P { int u };
int n = 7; double x = 2.5; boolean b = true; char c = 'a'; String s = "ab"; int[] v = [1, 2]; P p = P(1);
void plain() {}
"""
FIRST_LINE = PRELUDE.count("\n") + 1
TEXTS = {"n": "7", "x": "2.5", "b": "true", "c": "a", "s": "ab", "v": "[1, 2]", "p": "P(1)"}
NUMBERS = {"n": 7, "x": 2.5, "c": ord("a")}
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "%": math.fmod}
COMPARISONS = {
    "==": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}


def run(source):
    return ceiba.run_on(source, "run", "--language", "quetzal")


def errors(source):
    report = ceiba.run_on(source, "report", "errors", "--format", "json", "--language", "quetzal")
    return json.loads(report.stdout)


def assert_cells(cells):
    """`cells` maps a one-line statement to what it prints, or to None if it is a mistake."""
    source = PRELUDE + "".join(f"{statement}\n" for statement in cells)
    mistakes = [statement for statement, printed in cells.items() if printed is None]
    assert [list(cells)[error["line"] - FIRST_LINE] for error in errors(source)] == mistakes
    assert run(source).stdout.splitlines() == [printed for printed in cells.values() if printed is not None]


def binary_result(left, symbol, right):
    are_numbers = left in NUMBERS and right in NUMBERS
    if symbol == "&":
        return TEXTS[left] + TEXTS[right]
    if symbol == "^":
        return "ab" * 7 if (left, right) == ("s", "n") else None
    if symbol in ("&&", "||"):
        return "true" if left == right == "b" else None
    if symbol in ARITHMETIC:
        kind = float if "x" in (left, right) else int
        return str(kind(ARITHMETIC[symbol](NUMBERS[left], NUMBERS[right]))) if are_numbers else None
    if are_numbers or (left == right and (left == "s" or symbol in ("==", "!="))):
        return str(COMPARISONS[symbol](NUMBERS.get(left, 0), NUMBERS.get(right, 0))).lower()
    return None


@pytest.mark.parametrize("symbol", [*ARITHMETIC, *COMPARISONS, "&&", "||", "&", "^"])
def test_binary_operator(symbol):
    pairs = itertools.product(TEXTS, repeat=2)
    assert_cells({f"println({left} {symbol} {right});": binary_result(left, symbol, right) for left, right in pairs})


@pytest.mark.parametrize("form, results", [
    ("println(-{});", {"n": "-7", "x": "-2.5", "c": "-97"}),
    ("println(!{});", {"b": "false"}),
    ("println(toInt({}));", {"n": "7", "x": "2", "c": "97"}),
    ("println(toDouble({}));", {"n": "7.0", "x": "2.5", "c": "97.0"}),
    ("println(pow({}, 2));", {"n": "49", "x": "6.25", "c": "9409"}),
    ("println(string({}));", TEXTS),
    ("println(int.parse({}));", {"s": "ConversionError"}),
    ("println(double.parse({}));", {"s": "ConversionError"}),
    ("println(boolean.parse({}));", {"s": "ConversionError"}),
    ("println(typeof({}));", dict(zip(TEXTS, ["int", "double", "boolean", "char", "string", "array", "P"]))),
    ("println({} == null);", {"s": "false", "v": "false", "p": "false"}),
])
def test_one_operand(form, results):
    assert_cells({form.format(name): results.get(name) for name in TEXTS})


@pytest.mark.parametrize("type_name, results", [
    ("int", {"n": "7"}), ("double", {"n": "7.0", "x": "2.5"}), ("boolean", {"b": "true"}), ("char", {"c": "a"}),
    ("String", {"s": "ab", "null": "null"}), ("int[]", {"v": "[1, 2]", "null": "null"}),
    ("P", {"p": "P(1)", "null": "null"}),
])
def test_silent_conversion(type_name, results):
    values = [*TEXTS, "null"]
    function = f"void show({type_name} value) {{ println(value); }} "
    assert_cells({f"{function * (name == 'n')}show({name});": results.get(name) for name in values})


@pytest.mark.parametrize("mistake, column, words", [
    ("missing = 1;", 1, "'missing'"),
    ('s = s + "c";', 7, "join text with '&'"),
    ("n = n ^ 2;", 7, "use pow"),
    ("n += 1;", 3, "no operator '+='"),
    ("void f(a) { }", 8, "a type before the parameter 'a'"),
    ("function f(int a, q) { } f(1, 2);", 19, "a type before the parameter 'q'"),
    ("function (int a) { }", 10, "a name"),
    ("f(int a) { }", 1, "a result type"),
    ("Missing q, r;", 1, "'Missing'"),
    ("int q, q;", 8, "'q'"),
    ("int q, ;", 8, "a name"),
    ("int[3] q;", 5, "']'"),
    ("struct Q { int a; int z }; Q q = Q(1, 2);", 17, "','"),
    ("struct Q { };", 8, "empty"),
    ("p = P();", 5, "argument"),
    ("for (e in v) { }", 8, "for x in a"),
    ("for (int e : v) { }", 12, "for x in a"),
    ("for e in n { }", 10, "int"),
    ("do { } while (n);", 15, "boolean"),
    ("5++;", 1, "a variable"),
    ("++5;", 3, "variable"),
    ("s++;", 2, "String"),
    ("n = int;", 5, "an expression"),
    ('n = int.pars("1");', 5, "'int.parse'"),
    ("s = string(null);", 12, "any value but null"),
    ("s = s.toUpperCase();", 7, "'toUppercase'"),
    ("n = s.length(1);", 7, "0 arguments"),
    ("n = s.length;", 7, "length"),
    ("s = s.subString(1);", 7, "2 arguments"),
    ("x = sqrt(s);", 10, "takes a number"),
    ('s = "a $(n +) b";', 13, "an expression"),
    ('s = "a $(n b";', 8, "never closed"),
    ('s = "$(n @ 1)";', 10, "'@'"),
    ('s = "$(plain())";', 8, "no value"),
    ('s = "ñ $nn.u";', 9, "'nn'"),
])
def test_one_message_and_the_rest_runs(mistake, column, words):
    source = f'{PRELUDE}{mistake}\nprintln("end");\n'
    found = errors(source)
    assert [(error["line"], error["column"]) for error in found] == [(FIRST_LINE, column)], found
    assert words in found[0]["message"]
    assert run(source).stdout == "end\n"


@pytest.mark.parametrize("expression", [
    '"$p' + ".u" * 5000 + '"', '"$(' + "(" * 5000 + "1" + ")" * 5000 + ')"', '"$(' * 5000 + "1" + ')"' * 5000,
    "v" + "#+1" * 5000, "#" * 5000 + "v",
], ids=["path", "parentheses", "strings", "elementwise", "copies"])
def test_deep_nesting_is_refused(expression):
    result = run(f"{PRELUDE}println({expression});\n")
    assert (result.status, result.stdout) == (1, "")
    assert f":{FIRST_LINE}:" in result.stderr


def test_a_string_may_have_many_parts():
    assert run(PRELUDE + 'println("' + "$n," * 1000 + '");').stdout == "7," * 1000 + "\n"


def test_a_repetition_past_memory_ends_the_program():
    assert run('println("abcd" ^ 1073741825);').stdout == "Out of memory\n"
