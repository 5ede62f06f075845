"""T-Swift: one message for each lexical or syntax mistake, in the right place."""
import json
import random
import re

import pytest

from support import ceiba

MARK = "▸"
PRELUDE = 'var x = 1\nvar a = [1, 2]\nvar s = ""\nfunc f(n: Int) {}\nstruct P { var u: Int; var v: Int }\n'

# Each has one mistake, whose place follows the mark, and these words in its message.
MISTAKES = [
    ("x = 5 ▸@", "found '@'"),
    ("var Tot▸@l = 1", "found '@'"),
    ("Tot▸@l = 1", "found '@'"),
    ("x = x ▸¬ x", "found '¬'"),
    ("var ▸1d = 1", "'1d' is neither"),
    ("let c: Character = ▸'A'\nprint(c)", "double quotes"),
    ("s = ▸“hola”", 'write a plain "'),
    ('s = "a▸\\(x)"', "not a valid escape"),
    ('print(▸"hola)', "never closed"),
    ("x = ▸2147483648", "out of range"),
    ("var ▸.58 = 4;", "expected a name, but found '.58'"),
    ('let ▸if = "10"', "reserved word 'if'"),
    ("var ▸self = 1", "reserved word 'self'"),
    ("var b▸\nx = b", "expected ':' or '='"),
    ("var b ▸Int = 2\nx = b", "expected ':' or '='"),
    ("var b: ▸= 2\nx = b", "expected a type"),
    ("var b: [Int ▸= [2]\nx = b[0]", "expected ']'"),
    ("var b = 3 +▸\nvar c = b", "expected an expression, but found the end of the line"),
    ("var b = 1▸, c = 2, d = 3\nx = b + c + d", "declaration of its own"),
    ("var b = 1 ▸2\nx = b", "the end of the statement"),
    ("x = 1 ▸x", "the end of the statement"),
    ("x = ▸= 1\n        x = 2", "expected an expression"),
    ("x = x > 1 ▸? 1 : 2", "the end of the statement"),
    ("▸int b = 2\nx = b", "'var' or 'let'"),
    ("▸Int b = 2\nx = b", "'var'"),
    ("▸Var b: Int = 2\nx = b", "did you mean 'var'"),
    ("▸fun g() {\n    x = 2\n}\ng()", "did you mean 'func'"),
    ("▸def g() {\n    x = 2\n}\ng()", "expected 'func'"),
    ("▸whle x < 3 {\n    x += 1\n}", "did you mean 'while'"),
    ("▸whle (x < 3) {\n    x += 1\n}", "did you mean 'while'"),
    ("▸If x < 3 {\n    x = 1\n} else {\n    x = 2\n}", "did you mean 'if'"),
    ("if x < 3 {\n    x = 1\n} ▸els {\n    x = 2\n}", "did you mean 'else'"),
    ("x▸++", "write '+= 1'"),
    ("x▸--\nx = 2", "write '-= 1'"),
    ("x ▸*= 2", "no operator '*='"),
    ("▸1 = x", "expected a variable"),
    ("print(x▸\nx = 2", "expected ',' or ')'"),
    ('print("a" ▸x)', "expected ',' or ')'"),
    ('print ▸"a"', "an assignment or a call"),
    ("var p = P(u: ▸*,\nv: 2)", "expected an expression"),
    ("var b = [\nP(u: 1 ▸v: 2),\nP(u: 1, v: 2)\n]", "expected ',' or ')'"),
    ("if x ▸= 2 {\n    x = 1\n} else if x > 2 {\n    x = 3\n} else {\n    x = 4\n}", "'=='"),
    ("if x > ▸{\n    x = 1\n}", "expected an expression"),
    ("if x > 1 ▸print(x)", "expected '{'"),
    ("if x > 1 { x = 1 } else ▸x = 2", "expected '{'"),
    ("if x > 1▸\n    x = 1\n}", "expected '{'"),
    ("while x > 1 ▸{\n    x -= 1\nx = 2", "never closed"),
    ("▸else { x = 1 }", "follows no 'if'"),
    ("while false { guard x > 1 ▸{ break } }", "expected 'else'"),
    ("while false { guard x > ▸else { break } }", "expected an expression"),
    ("for i ▸1...3 {\n    x = i\n}", "expected 'in'"),
    ("for i in 0▸..<3 {\n    x = i\n}", "no operator '..<'"),
    ("for ▸(var i = 0; i < 3; i += 1) {\n    x = i\n}", "expected a name"),
    ("var r = 1▸...3", "the end of the statement"),
    ("switch x {\ncase 1▸\n    x = 2\ndefault:\n    x = 3\n}", "expected ':'"),
    ("switch x {\ncase 1▸, 2: x = 2\n}", "expected ':'"),
    ("func ▸func() -> Int {\n    return 1\n}", "reserved word 'func'"),
    ("func g(n▸) {\n    x = n\n}\ng(n: 1)", "expected ':'"),
    ("func g(_▸, n: Int) {}", "expected ':'"),
    ("func g(n: Int, ▸) {}", "expected a name"),
    ("func g()▸: Int {\n    return 1\n}\nx = g()", "expected '->' or '{'"),
    ("func g() -> ▸{\n    return 1\n}\nx = g()", "expected a type"),
    ("▸mutating func g() {}\ng()", "only a method"),
    ("struct Q {\n    ▸n: Int\n}\nvar q = Q(n: 1)", "'var', 'let' or 'func'"),
    ("struct Q {\n    var n = ▸*\n    func g() {}\n}\nvar q = Q()\nq.g()", "expected an expression"),
]


def errors_of(source):
    return json.loads(ceiba.run_on(source, "report", "errors", "--format", "json", "--language", "tswift").stdout)


@pytest.mark.parametrize("mistake, words", MISTAKES)
def test_one_message_and_the_next_statement_runs(mistake, words):
    before, after = (PRELUDE + mistake + '\nprint("end")\n').split(MARK)
    [error] = errors_of(before + after)
    assert (error["line"], error["column"]) == (before.count("\n") + 1, len(before.rsplit("\n", 1)[1]) + 1)
    assert words in error["message"]
    assert ceiba.run_on(before + after, "run", "--language", "tswift").stdout.endswith("end\n")


@pytest.mark.parametrize("opening", ["var a = " + "[" * 100_000, "var a: " + "[" * 100_000, "if true {" * 1000,
                                     "print(" + "f(&" * 1000], ids=["literal", "type", "if", "call"])
def test_nesting_past_the_limit_is_refused(opening):
    [error] = errors_of(opening)
    assert "too deep" in error["message"]


@pytest.mark.parametrize("path", sorted(ceiba.ROOT.glob("tests/programs/tswift/*.swift")), ids=lambda path: path.stem)
def test_a_damaged_program_still_builds(path):
    generator = random.Random(path.stem)
    for _ in range(5):
        words = re.findall(r'"[^"\n]*"|\w+|\s+|.', path.read_text(encoding="utf-8"))
        for _ in range(6):
            words[generator.randrange(len(words))] = generator.choice(["", generator.choice(words)])
        assert ".text" in ceiba.run_on("".join(words), "build", "--language", "tswift", "-o", "-").stdout
