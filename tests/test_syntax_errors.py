"""One message for each lexical or syntax mistake, in the right place."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
CEIBA = os.environ.get("CEIBA", str(ROOT / "build/ceiba"))
MARK = "▸"
PRELUDE = 'int x = 1;\nint[] a = {1, 2};\nstring s = "";\nvoid f(int n) {}\nstruct P { int u; int v; }\n'

# Each has one mistake, whose place follows the mark, and these words in its message.
MISTAKES = [
    ("x = 5 ▸@;", "found '@'"),
    ("x = 5 ▸\0;", "\\u0000"),
    ("int Tot▸@l = 1;", "found '@'"),
    ("Tot▸@l = 1;", "found '@'"),
    ("x = x ▸& 1;", "found '&'"),
    ("▸# a comment", "found '#'"),
    ("int ▸1d = 1;", "'1d' is neither"),
    ("x = ▸0xFF;", "'0xFF' is neither"),
    ("x = ▸2147483648;", "out of range"),
    ("x = 1 -▸2147483648;", "out of range"),
    ("x = ▸-2147483649;", "out of range"),
    ("s = ▸“hola”;", 'write a plain "'),
    ('s = "hola▸”;', 'write a plain "'),
    ("char c = ▸‘a’;", "write a plain '"),
    ("x = x ▸– 1;", "write a plain -"),
    ("x ▸–= 1;", "write a plain -"),
    ('s = "a▸\\qb";', "'\\q' is not a valid escape"),
    ('s = "▸\\uD800";', "not a valid escape"),
    ("char c = ▸'ab';", "one character"),
    ('System.out.println(▸"hola);', "never closed"),
    ('System.out.println(hola▸");', "never closed"),
    ('System.out.println("a, "▸b");', "found 'b'"),
    ('if (s == ▸"a) {\n    x = 1;\n}', "never closed"),
    ("int b = 1▸\nx = b;", "expected ';', but found the end of the line"),
    ("if (true) { x = 1▸ }", "expected ';', but found '}'"),
    ("x--▸\nx = 2;", "expected ';'"),
    ("int b = 1 ▸int c = 2;\nx = b + c;", "expected ';', but found 'int'"),
    ("int ▸.58 = 4;", "expected a name, but found '.58'"),
    ('string ▸if = "";', "reserved word 'if'"),
    ("void ▸while() {\n    x = 1;\n}", "reserved word 'while'"),
    ("int b = 3 + ▸;\nx = b;", "expected an expression, but found ';'"),
    ("int b▸, c = 2, d;\nx = b + c + d;", "declaration of its own"),
    ("int[▸3] b;\nx = b[0];", "found a size"),
    ("▸const int b = 1;\nx = b;", "found 'const'"),
    ("▸public static void g() {}\ng();", "found 'public static'"),
    ("x ▸*= 2;", "no operator '*='"),
    ("▸1 = x;", "expected a variable"),
    ("▸++x;", "expected a statement"),
    ("f(1▸;", "expected ',' or ')', but found ';'"),
    ("f(1▸\nx = 2;", "expected ',' or ')', but found the end of the line"),
    ("f(1▸; 2);", "found ';'"),
    ("f(1)▸);", "found ')'"),
    ("x = a[1▸;", "expected ']'"),
    ("int[] b = {1, 2▸;\nx = b[0];", "expected ',' or '}'"),
    ("int[] b = {1 ▸2};", "found '2'"),
    ("void g() {\n    int[] b = 1▸, 2};\n    x = b[0];\n}", "found ','"),
    ("P p = P{u: 1▸; v: 2};", "found ';'"),
    ("P p = P{\n    u: 1\n    ▸v: 2\n};", "found 'v'"),
    ("if (x ▸= 1) {\n    x = 2;\n} else {\n    x = 3;\n}", "expected '=='"),
    ("if (1 < x ▸{\n    x = 2;\n} else if (x > 2) {\n} else {\n}", "expected ')'"),
    ("if (1 < x ▸{\n}", "expected ')'"),
    ("if (x > ▸{\n    x = 2;\n}", "expected an expression"),
    ("if ▸x > 1 {\n    x = 2;\n}", "expected '('"),
    ("if (x + 1) ▸> 2 {\n    x = 2;\n} else x = 3;", "found '>'"),
    ("if (x >▸) x = 2; else x = 3;", "found ')'"),
    ("if (true) x = ▸; else x = 3;", "found ';'"),
    ("if (true) {\n} else (x > 1) ▸{\n    x = 2;\n}", "found '{'"),
    ("if (true) {\n} ▸elif (x > 1) {\n    x = 2;\n} else {\n}", "found 'elif'"),
    ("if (true) {\n} ▸esle {\n    x = 2;\n}", "did you mean 'else'"),
    ("▸else {\n    x = 2;\n}", "follows no 'if'"),
    ("▸whle (x < 3) {\n    x++;\n}", "did you mean 'while'"),
    ("▸If (x < 3)\n{\n    x++;\n} else {\n}", "did you mean 'if'"),
    ("▸fro (int i = 0; i < 3; i++) {\n    x++;\n}", "did you mean 'for'"),
    ("▸swich (x) {\n    case 1: break;\n}", "did you mean 'switch'"),
    ("▸Struct Q {\n    int u;\n}", "did you mean 'struct'"),
    ("int g() {\n    ▸retrun x + 1;\n}", "did you mean 'return'"),
    ("do ▸{\n    x++;\n} while (x < 3);", "found '{'"),
    ("for (int i = 0▸, i < 3; i++) {\n    x++;\n}", "found ','"),
    ("for (int i = 0; i < 3; i++▸;) x++;", "found ';'"),
    ("for ▸int i = 0; i < 3; i++ {\n    x++;\n}", "expected '('"),
    ("switch (x) {\n    case 1 ▸x = 2;\n    default: x = 3;\n}", "expected ':'"),
    ("switch (x) {\n    ▸x = 2;\n    case 1: break;\n}", "expected 'case' or 'default'"),
    ("▸case 1: x = 2;", "expected a statement"),
    ("int g(▸n) {\n    return n;\n}\nx = g(1);", "type before the parameter 'n'"),
    ("▸g(int n) {\n    x = n;\n}\ng(1);", "expected a result type"),
    ("void g()▸;\nvoid g() {}", "expected '{'"),
    ("int g(int n)▸\n    return n;\n}\nx = g(1);", "expected '{'"),
    ("int g() {\n    return 1 +▸;\n}", "expected an expression"),
    ("struct Q {\n    int u ▸= 1;\n}", "expected ';'"),
    ("struct ▸Q {}", "at least one field"),
    ("struct Q▸\n    int u;\n}\nQ q = Q{u: 1};", "expected '{'"),
    ("P p = P\n    ▸u: 1,\n    v: 2\n};", "found 'u'"),
    ("int[▸2][2] b;", "found a size"),
    ("if (true) ▸{ x = 1; else { x = 2; }", "never closed"),
    ("int[][] b = {{1}, 2}▸};", "found '}'"),
    ("some loose ▸words;", "found 'words'"),
    ("P p ▸1;\nx = p.u;", "found '1'"),
    ("▸}", "closes nothing"),
    ("int g(int n) {\n    if (n > 1)\n        n = 1;\n    ▸} else {\n    }\n    return n;\n}", "closes nothing"),
    ("void g() ▸{\n    x = 1;\nvoid h() {}\nh();", "never closed"),
    ("int g(int n) {\n    if (n > 1) ▸{\n        n = 1;\n    return n;\n}", "never closed"),
    ("if (true) ▸{\n    x = 1;\nelse {\n    x = 2;\n}", "never closed"),
]


def errors_of(source, *options):
    command = [CEIBA, "report", "errors", "-", "--language", "oakland", "--format", "json", "--lang", "en", *options]
    return json.loads(subprocess.run(command, input=source.encode(), capture_output=True, timeout=60).stdout)


def check_places(marked):
    """Asserts that the messages are exactly at the marks, and gives them."""
    places = [
        (number, found.start() - earlier + 1)
        for number, line in enumerate(marked.split("\n"), 1)
        for earlier, found in enumerate(re.finditer(MARK, line))
    ]
    errors = errors_of(marked.replace(MARK, ""))
    assert [(error["line"], error["column"]) for error in errors] == places, errors
    return errors


@pytest.mark.parametrize("mistake, words", MISTAKES)
def test_a_mistake_gives_one_message_and_hides_no_other(mistake, words):
    errors = check_places(f"{PRELUDE}{mistake}\nx = ▸;\n")
    assert words in errors[0]["message"]


@pytest.mark.parametrize(
    "source",
    [
        "int x = 1▸",
        "int x = (1 +▸\n",
        "int g() {\n    if (true) ▸{\n        return 1;",
        "int g() {\n    ▸/* the rest\n    return 1;\n}",
        "int x = ▸/* the rest",
        "int x = 1; ▸@",
    ],
)
def test_a_file_cut_short_gives_one_message(source):
    check_places(source)


def test_ten_unrelated_mistakes():
    errors = check_places(
        "int año = 1▸\n"
        "string s = ▸“ñ”;\n"
        "int twice(▸n) {\n"
        "    return n * ▸;\n"
        "}\n"
        "if (año ▸= 2) {\n"
        "    año ▸*= 2;\n"
        "} else if (año > ▸) {\n"
        "    año = twice(año▸;\n"
        "}\n"
        "▸whle (año < 3) {\n"
        "\taño = año ▸$ 1;\n"
        "}\n"
    )
    assert [error["kind"] for error in errors] == ["syntax", "lexical"] + ["syntax"] * 7 + ["lexical"]
    assert [error["scope"] for error in errors] == ["Global"] * 2 + ["twice"] * 2 + ["Global"] * 6


def test_messages_in_spanish():
    [error] = errors_of("int x = 1\nint y;", "--lang", "es")
    assert error["message"] == "se esperaba ';', pero se encontró el final de la línea"
