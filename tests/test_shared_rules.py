"""The rules that the checker and the lowering apply for a language that asks for them, where they meet each other."""
import pytest

from support import ceiba

TRACE = "function int t(n: int) { echo n; return n; }\n"

COMPINTERPRETER = {
    "named arguments run as written": (
        TRACE + "function int f(a: int, b: int, c: int = t(n = 9)) { return a * 100 + b * 10 + c; }\n"
        "echo f(b = t(1), A = t(2)); echo f(3, c = 1, b = 2);", "1 2 9 219 321"),
    "a default sees the globals as they are at each call": (
        "function int f(g: int = 1, b: int = g) { return b; } let g: int = 5; echo f(g = 2); g = 6; echo f();", "5 6"),
    "a null argument stays null out of order": (
        "function void f(a: int, b: double) { echo a; echo b; } let n: int; f(b = n, a = n);", "null null"),
    "a fault in an argument abandons the call": (
        "function int f(a: int, b: int) { echo 7; return 1; } let n: int;\n"
        "let x: int = f(b = 1, a = n + 1); echo x; let y: int = f(n + 1, 1); echo y;", "NullError null NullError null"),
    "a fault keeps the old value": (
        "let x: int = 4; let n: int; x = n * 2; echo n + 1; echo x;", "NullError NullError 4"),
    "an abandoned return gives null": (
        "function int f(n: int) { return n + 1; echo 5; } echo f(null);", "NullError null"),
    "a fault in a test for null": ("let n: int; let b: bool = n + 1 == null; echo b;", "NullError null"),
    "cells start as null": (
        "let v: double[][] = new vector double[2][2]; v[1][0] = 2; v[0][0] = v[1][1]; echo v[0][0]; echo v[1][0];\n"
        "let b: bool[] = [true, null]; echo b[1]; echo b[0]; let s: string[] = new vector string[1]; echo s[0];\n"
        "v[0][1]++; v[1][0]++; echo v[1][0];", "null 2.0 null true null NullError 3.0"),
    "a long literal has its flags": (
        "let v: double[] = [1, 2, 3, 4, 5, 6, 7, 8.5];\n"
        "let w: bool[] = [true, true, true, true, true, true, true, false];\n"
        "let u: int[] = [1, 2, 3, 4, 5, 6, 7, 8]; echo v[7] + v[0]; echo w[7]; echo u[7];", "9.5 false 8"),
    "equality takes null": (
        'let a, b: int; let s, r: string; echo a == b; echo a == 0; echo 0.0 != a;\n'
        'echo s == r; echo s == ""; echo "" != s;\n'
        'echo "a" + a + s + null; echo a < 1;', "true false true true false true anullnullnull NullError"),
    "names ignore the case of any letter": ("let AÑO: int = 1; año++; echo Año;", "2"),
    "do runs once, and continue goes to its test": (
        "let i: int = 0; do { i++; if (i == 2) { continue; } echo i; } until (i >= 2); do { echo 8; } until (true);\n"
        "do { echo 9; break; } until (false);", "1 8 9"),
    "a remainder checks its divisor": (
        "let z: int = 0; echo 5 % z; echo 5.5 % 2; echo 1 % -0.0;", "MathError 1.5 MathError"),
    "a matrix may be empty": ("let m: int[][] = new vector int[0][2]; echo len(m);", "0"),
    "entries come last": (
        "function void t(n: int) { echo n; }\nejecutar t(n = g); let g: int = 3; ejecutar t(n = 4); g = 5;", "5 4"),
}

QUETZAL = {
    "increments as values": (
        "int i = 1; println(i++ + i++); println(i); double d = 0.5; println(d--); println(d);\n"
        "struct S { int n }; S s = S(4); S f() { println(0); return s; } println(f().n++); println(s.n);",
        "3 3 0.5 -0.5 0 4 5"),
    "defaults in place of null": (
        "int zero = 0; int a = 1 / zero; println(a); double f() { return 1.0 / zero; } println(f());\n"
        "boolean g() { return late; } println(g()); boolean late = true;\n"
        "switch (2) { case 1: int k = 5; case 2: println(k); }", "MathError 0 MathError 0.0 false 0"),
    "references compare with null ones": (
        "struct S { S next }; S a = S(null); S b; String s; println(a.next == b, a == b, s == \"\", s & 1);",
        "true false false null1"),
    "a double lies between other fields": (
        "struct S { char c, double d, int n, S s }; S s = S('x', 0.1, 7, null); s.s = s; println(s);",
        "S(x, 0.1, 7, ...)"),
    "a mixed ternary is text": ('boolean t = true; println((t ? 1 : "a") & (t ? 1 : 2.5));', "11.0"),
    "main runs once": ("void main() { println(1); } main(); println(2);", "1 2"),
    "main runs last": ("void main() { println(1); } println(2);", "2 1"),
    "a function that is named as its struct makes one": (
        "struct P { int x }; P P(int x) { return P(x + 1); } println(P(1));", "P(2)"),
}

CASES = [pytest.param(language, *case, id=name)
         for language, cases in (("compinterpreter", COMPINTERPRETER), ("quetzal", QUETZAL))
         for name, case in cases.items()]


@pytest.mark.parametrize("language, source, words", CASES)
def test_output(language, source, words):
    for level in ("-O0", "-O1"):
        result = ceiba.run_on(source, "run", level, "--language", language)
        assert result.stdout.split() == words.split(), result.stderr
    code = ceiba.run_on(source, "build", "--emit", "c3d", "-o", "-", "--language", language).stdout
    assert ceiba.run_on(code, "run", "--language", "c3d").stdout.split() == words.split()


PAIR = "function void f(first: int, second: int = 2) { }\n"


@pytest.mark.parametrize("language, source, words", [
    ("compinterpreter", PAIR + "ejecutar f(frist = 1);", "has no parameter 'frist'; did you mean 'first'?"),
    ("compinterpreter", PAIR + "ejecutar f(second = 1);", "needs a value for the parameter 'first'"),
    ("compinterpreter", PAIR + "ejecutar f(1, FIRST = 1);", "'first' already has a value"),
    ("compinterpreter", PAIR + "ejecutar f(first = 1, 2);", "needs the name of its parameter"),
    ("compinterpreter", PAIR + "ejecutar f(1, 2, 3);", "takes 2 arguments"),
    ("compinterpreter", 'function void f(a: int = "x") { } ejecutar f();', "expected a value of type int"),
    ("compinterpreter", "const v: int[][] = [[1]]; v[0][0] = 2;", "'v' is constant"),
    ("compinterpreter", "let a: int; let A: int;", "already declared"),
    ("compinterpreter", "let a: int = 1.5;", "loses its decimals"),
    ("compinterpreter", 'let s: string = "a"; s++;', "only a number"),
    ("compinterpreter", "let c: char = 'a'; c++;", "only a number"),
    ("compinterpreter", "let n: int; n[0] = 1;", "only a vector can be indexed"),
    ("quetzal", "int a = null;", "expected a value of type int"),
    ("quetzal", "println(1 == null);", "cannot be applied"),
    ("quetzal", "int main() { return 0; }", "starts the program only if"),
    ("quetzal", "int f() { do { if (false) { continue; } return 1; } while (false); }", "can reach its end"),
    ("quetzal", "struct S { int a }; S s = S(1, 2);", "takes 1 argument"),
])
def test_one_message(language, source, words):
    messages = [row["message"] for row in ceiba.report("errors", source, "--language", language)]
    assert len(messages) == 1, messages
    assert words in messages[0]


@pytest.mark.parametrize("language, source, severity", [
    ("oakland", "int z = 0; int a = 1 / z;", "warning"),
    ("quetzal", "int z = 0; int a = 1 / z;", "error"),
])
def test_severity_of_a_zero_divisor_when_it_runs(language, source, severity):
    assert f": {severity}: division by zero" in ceiba.run_on(source, "run", "--language", language).stderr
