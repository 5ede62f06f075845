"""Each mistake that the checker finds gives one message, at the place marked with ^, and names what is wrong."""
import pytest

from support import ceiba

POINT = "struct P { int x; int y; } "

MISTAKES = [
    ("int total = 0; ^totl = 1;", "did you mean 'total'"),
    ("int f(int x) { ^retrun x; }", "did you mean 'return'"),
    ("while (true) { ^brek; }", "did you mean 'break'"),
    ("boolean b = ^True;", "did you mean 'true'"),
    ("^String s = \"a\";", "did you mean 'string'"),
    ("int f() { return 1; } int a = ^f;", "needs parentheses"),
    ("int a = 1; float ^a = 2;", "already declared"),
    ("void f(int a) { int ^a = 1; }", "already declared"),
    ("void f() {} int ^f(int a) { return a; }", "already declared"),
    ("var ^a; a = 1; System.out.println(a + 1);", "needs a type"),
    ("var ^a = null;", "cannot be inferred"),
    ("var a = ^{};", "cannot be inferred"),
    ("int ^f() { }", "has no 'return'"),
    ("int ^f(int a) { if (a > 0) return 1; }", "can reach its end"),
    ("int f() { ^return; }", "must return a value of type int"),
    ("void f() { return ^1; }", "has no result"),
    ("^return;", "inside a function"),
    ("while (true) { void f() { ^break; } break; }", "inside a loop or a switch"),
    ("switch (1) { case 1: ^continue; }", "inside a loop"),
    ("switch (1) { case ^\"a\": break; }", "the switch is on int"),
    ("switch (^{1}) { }", "cannot be on int[]"),
    ("if (^1) { }", "must be boolean"),
    ("for (int x : ^3) { }", "needs an array"),
    ("for (int x : {1}) { ^x = 2; }", "is constant"),
    ("string s = \"a\"; s^++;", "only a number"),
    ("void f() {} int a = ^f();", "gives no value"),
    ("void f(int a) {} ^f(1, 2);", "takes 1 argument, but was given 2"),
    ("float a = ^1e39;", "out of the range of float"),
    ("var a = true ^? 1 : \"a\";", "int and string"),
    ("var a = \"n\" ^+ 1;", "toString"),
    ("int[] a = {1}; boolean b = a ^== a;", "only be compared with null"),
    ("int[] a = {1}; int n = a.^length();", "without parentheses"),
    ("int[] a = {1}; int n = a.^indexof(1);", "did you mean 'indexOf'"),
    ("string s = toString(^{1});", "primitive"),
    (POINT + "struct ^P { int z; }", "already declared"),
    ("struct A { B b; } struct B { A ^a; }", "cannot contain itself"),
    ("{ struct ^A { int a; } A a = A{a: 1}; }", "at top level"),
    (POINT + "var p = ^P{x: 1};", "'y' of P needs a value"),
    (POINT + "var p = P{x: 1, y: 2, ^x: 3};", "already has a value"),
    (POINT + "var p = P{x: 1, y: 2}; p.^z = 1;", "P has no field 'z'"),
    (POINT + "var p = ^{x: 1};", "no struct has exactly"),
    (POINT + "struct Q { int y; int x; } var p = ^{x: 1, y: 2};", "both P and Q"),
    ("var keys = Object.keys(^1);", "takes a struct"),
]

CORRECT = [
    "int f(int a) { switch (a) { case 1: return 1; break; default: return 2; } }",
    "int f() { while (true) { } }",
    "int f(int a) { if (a > 0) return 1; else if (a < 0) return 2; else return 3; }",
    "int a = 1; int a() { return a; } { int a = a(); }",
    "{ int f() { return later; } } int later = 1;",
]


@pytest.mark.parametrize("marked, words", MISTAKES)
def test_one_message_at_its_place(marked, words):
    errors = ceiba.report("errors", marked.replace("^", ""))
    assert [(error["kind"], error["column"]) for error in errors] == [("semantic", marked.index("^") + 1)]
    assert words in errors[0]["message"]


@pytest.mark.parametrize("text", CORRECT)
def test_no_false_alarm(text):
    assert ceiba.report("errors", text) == []
