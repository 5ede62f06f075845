"""Quetzal's arrays: one message for each mistake, and the place and words of each run-time error."""
import pytest

from support import ceiba

PRELUDE = """int[] a = [1, [2]];
double[] reals = [1.5];
int n = 1;
void nothing(int x) {}
int[] pair(int x) { return [x, x]; }
"""
LINE = PRELUDE.count("\n") + 1

MISTAKES = [
    'a = [1, "b", "c"];', "a = [[1.5]];", "a = [null];", 'println([1, "b"]);', "a = [missing];", "reals = a;",
    "a = reals;", "a = reals#*2;", "reals.push(a);", 'a[0] = "b";', "a[0] = reals;", "a[0] += a;", "n = a;", "a = n;",
    "a.push();", "a.push(1, 2);", "a.push(1.5);", "n = a.push(1);", "a.pop(1);", "n.push(1);", "a.size();",
    "println(a[1.5]);", "println(n[0]);", "println(n[1:2]);", "println(a[1:true]);", "println(end);", "println(#n);",
    "println(n#+1);", "println(a#+a);", "println(a#+true);", "println(a#+missing);", "println(missing#+1);",
    "println(a + 1);", "println(sqrt#(n));", "println(sqrt#());", "println(nothing#(a));", "println(pair#(a));",
    "println(missing#(a));", "for x in n {}", "a[1:1] = a;", "a.pop() = 1;",
]

FAULTS = [
    ("println(a[2]);", "BoundsError", "the index 2 is out of bounds for length 2"),
    ("println(a[0:1]);", "BoundsError", "the position 0 is out of bounds for length 2; a slice counts from 1"),
    ("println(a[1:3]);", "BoundsError", "the position 3 is out of bounds for length 2; a slice counts from 1"),
    ("reals.pop(); reals.pop();", "BoundsError", "the array is empty"),
    ("n = a[1];", "TypeError", "this element is an array"),
    ("a = a[0];", "TypeError", "this element is a single value"),
]


def run(statement):
    return ceiba.run_on(f'{PRELUDE}{statement}\nprintln("after");\n', "run", "--language", "quetzal")


def errors(result):
    return [line for line in result.stderr.splitlines() if ": error: " in line]


@pytest.mark.parametrize("statement", MISTAKES)
def test_a_mistake_gives_one_message_and_the_rest_runs(statement):
    result = run(statement)
    assert [line.split(":")[1] for line in errors(result)] == [str(LINE)], result.stderr
    assert (result.status, result.stdout) == (1, "after\n")


@pytest.mark.parametrize("statement, printed, message", FAULTS)
def test_a_fault_is_explained_at_its_line(statement, printed, message):
    result = run(statement)
    (error,) = errors(result)
    assert error.split(":")[1] == str(LINE)
    assert message in error
    assert result.stdout == f"{printed}\nafter\n"


def test_a_loop_over_an_element_takes_chars_when_no_strings_are_nested():
    assert run("""for word in ["ab"] { for c in word { print(c == 'b', ""); } }""").stdout == "falsetrueafter\n"
