"""T-Swift: one message for each semantic mistake, on its line."""
import json

import pytest

from support import ceiba

PRELUDE = """var n = 1
var x = 1.5
var v = [1, 2]
let fixed = [1]
struct P { let id = 0; var u: Int; mutating func grow() { u += 1 }; func get() -> Int { return u } }
var p = P(u: 1)
func plain() {}
func bump(_ a: inout Int) { a += 1 }
func show(value a: Int) {}
"""

MISTAKES = [
    "n = missing", "missing()", "var q: Missing?", "var q = nil", "var q = []", 'var q = [1, "a"]',
    "var q: [[Int]] = [1]", "var q: [Int] = [[1]]", "var q: [Int] = [1.5]", "var q: [Float] = v",
    'var q: Character = ""', "var q = plain()", "print(plain())", "print(v.append(1))",
    "x = x % 2", "n = n + x", "n += true", 'print(-"a")', "print(!n)", "print(n && true)", "print(true < false)",
    "print(n < x)", "print(v == v)", "print(p == p)", 'print("ab"[0])', "print(v[x])", "print(n[0])",
    "while n {}", "for i in 1...x {}", "for i in n {}", "for _ in v { print(_) }", "continue",
    'switch n { case "a": n = 1 }', "switch n { case 1: continue }", "while false { guard n else { break } }",
    "while false { guard true else {} }", "for e in [p] { e.u = 2 }", "for e in [p] { e.grow() }",
    "v.append()", "v.append(x: 1)", "v.remove(0)", "v.remove(at: x)", "v.removeLast(1)", "v.count = 1", "v.size()",
    "print(v.count())", "fixed.removeLast()", "var q = [Int](repeating: 0)", "var q = [Int](repeating: 0, size: 1)",
    'var q = [Int](repeating: "a", count: 1)', "var q = [[Int]](repeating: 0, count: 1)",
    "var q = [Int](repeating: 0, count: x)", "var q = [Int](count: 1, repeating: 0)",
    "p = P(id: 1, u: 1)", "p = P(1)", "p = P(u: 1, u: 2)", "p = P(u: 1, w: 2)", "p = P(u: x)", "p = P(u: &n)",
    "print(p.w)", "p.shrink()", "P(u: 1).grow()", "print(self)", "struct P {}", "struct Q { var q: Q }",
    "struct Q { var r: R }; struct R { var q: Q }", "struct Q { var a = 1; var a = 2 }",
    "struct Q { func f() {}; func f() {} }", "struct Q { var a = 1; mutating func f() {}; func g() { f() } }",
    "struct Q { var a = 1; func f() { bump(&a) } }", "if true { struct Q {} }", "func f() { func g() {} }",
    "func plain(a: Int) {}", "func f(a: Int, a: Int) {}", "func f(a b: Int, a c: Int) {}",
    "func f() { return 1 }", 'func f() -> Int { return "a" }',
    "func f() -> Int {}", "func f(a: [Int]) { a[0] = 1 }", "func f(a: P) { a.u += 1 }", "func f(a: Int) { bump(&a) }",
    "bump(&x)", "bump(&1)", "bump(&fixed[0])", "bump(&p.id)", "bump(&v.count)", "bump()", "show(a: 1)",
    "show(value: &n)", "show(value: 1, 2)", "print(&n)", "print(a: 1)", "n = Int(true)", "n = Int(1, 2)",
    "n = Int(a: 1)", "print(String(v))", 'print(Bool("true"))', "print(Array(n))",
]


@pytest.mark.parametrize("mistake", MISTAKES)
def test_one_message_and_the_rest_runs(mistake):
    source = f'{PRELUDE}{mistake}\nprint("end")\n'
    report = ceiba.run_on(source, "report", "errors", "--format", "json", "--language", "tswift")
    found = [(error["line"], error["severity"], error["kind"]) for error in json.loads(report.stdout)]
    assert found == [(PRELUDE.count("\n") + 1, "error", "semantic")], report.stdout
    assert ceiba.run_on(source, "run", "--language", "tswift").stdout == "end\n"


@pytest.mark.parametrize("source, words", [
    ("var z = nil", "from a nil value"),
    ("var n = 1\nprint(n[0])", "only a vector can be indexed"),
    ("print(null)", "did you mean 'nil'?"),
    ("var n: Int?\nprint(n + 1)", "this value is nil"),
])
def test_messages_use_the_words_of_the_language(source, words):
    assert words in ceiba.run_on(source + "\n", "run", "--language", "tswift").stderr
