"""The syntax tree and the grammar report, read back by Graphviz and by Python's own parsers."""
import json
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from support import ceiba, programs

LANGUAGES = sorted(path.parent.name for path in (ceiba.ROOT / "compiler/lang").glob("*/grammar.bnf"))
HOSTILE = r'"</svg><script>&amp; \\N\"];x"'
needs_dot = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")


def tree(source, form, *flags):
    return ceiba.run_on(source, "report", "ast", "--format", form, *flags)


def shape(node):
    return (node.get("text", node["kind"]), *map(shape, node["children"]))


def derived(rows):
    """Replays the rows as a leftmost derivation, and gives the terminals that it ends in."""
    pending, terminals = ["<program>"], []
    for row in rows:
        rule, _, *symbols = row["production"].split()
        assert pending.pop() == rule
        pending += [symbol for symbol in reversed(symbols) if symbol != '""']
        while pending and not pending[-1].startswith("<"):
            terminals.append(pending.pop().strip('"'))
    assert pending == []
    return " ".join(terminals)


def test_text_is_indented_and_has_places():
    assert tree("while (true)\n  f(1);", "text").stdout == (
        "Program  [1:1]\n  While  [1:1]\n    condition: Boolean true  [1:8]\n    body: Expression  [2:3]\n"
        "      Call f  [2:3]\n        Integer 1  [2:5]\n")


def test_json_follows_precedence_in_every_locale():
    source = "int a = 1 + 2 * (3 - 4); a += 1;"
    expected = ("program", ("a", ("int",), ("+", ("1",), ("*", ("2",), ("-", ("3",), ("4",))))), ("+=", ("a",), ("1",)))
    assert shape(json.loads(tree(source, "json").stdout)) == expected
    assert tree(source, "json", "--lang", "es").stdout == tree(source, "json").stdout


@pytest.mark.parametrize("form", ["text", "json", "dot"])
def test_a_long_chain_gives_output_in_step_with_it(form):
    result = tree("int a = 1" + " + 1" * 20000 + ";", form)
    assert result.status == 0 and 40000 < result.stdout.count("\n") and len(result.stdout) < 40000 * 250


@needs_dot
def test_dot_reads_the_tree_of_every_program():
    graphs = [tree(program.source, "dot").stdout for program in programs.ALL]
    assert not [graph for graph in graphs if 'label="  ' in graph or 'label=""' in graph], "a node has no label"
    read = subprocess.run(["dot", "-Tcanon"], input="".join(graphs), capture_output=True, encoding="utf-8", check=True)
    assert read.stderr == "" and read.stdout.count("digraph ast {") == len(graphs)


@needs_dot
def test_hostile_text_stays_text():
    source = f'string a = {HOSTILE}; string b = "\x1b[2J\uffff";'
    picture = ElementTree.fromstring(tree(source, "svg").stdout)
    texts = [text.text.replace("\xa0", " ") for text in picture.iter("{http://www.w3.org/2000/svg}text")]
    assert f"String  {HOSTILE}" in texts and 'String  "\ufffd[2J\ufffd"' in texts
    assert shape(json.loads(tree(source, "json").stdout))[1][2] == (HOSTILE,)
    page = tree(source, "html").stdout
    assert page.count("</svg>") == 1 and not re.search(r"<script|<link|src=|href=|\x1b", page)


@pytest.mark.parametrize("form", ["svg", "html"])
def test_without_graphviz_it_gives_dot_and_says_so(form, tmp_path):
    result = ceiba.run("report", "ast", "-", "--format", form, stdin="int a;", env={"PATH": str(tmp_path)})
    assert (result.status, result.stdout) == (0, tree("int a;", "dot").stdout)
    assert "Graphviz is not installed" in result.stderr


@pytest.mark.parametrize("arguments", ["ast --format csv", "grammar --format dot", "errors --format svg", "ast --run",
                                       "grammar --language assembly"])
def test_what_does_not_go_with_a_report_is_refused(arguments):
    result = ceiba.run_on("", "report", *arguments.split())
    assert (result.status, result.stdout) == (2, "") and "this report" in result.stderr


@pytest.mark.parametrize("source, terminals", [
    ("", ""),
    ("int a = 1--2;", "int NAME = INTEGER - - INTEGER ;"),
    ("int a = ; int b;", "int NAME ;"),
    ("void f() { g(1 2); return; } } f();", "void NAME ( ) { return ; } NAME ( ) ;"),
    ("int a = 1\nfloat b;", "float NAME ;"),
])
def test_the_grammar_report_derives_the_sound_statements(source, terminals):
    assert derived(ceiba.report("grammar", source)) == terminals


def test_a_production_has_its_rule_and_line():
    rows = [(row["production"], row["rule"], row["line"]) for row in ceiba.report("grammar", "int a =\n\n1 + 2;")]
    assert ('<sum> ::= <sum> "+" <product>', "$$ = Binary(+, $1, $3)", 3) in rows
    assert ("<declared> ::= <type> NAME", "$$ = declared($1, $2)", 1) in rows


def test_an_else_belongs_to_the_nearest_if():
    rows = ceiba.report("grammar", "if (true)\nif (true) f(); else g();")
    assert [row["line"] for row in rows if '"else"' in row["production"]] == [2]


@pytest.mark.parametrize("program", [program for program in programs.ALL if not program.diagnostics],
                         ids=lambda program: program.name)
def test_the_grammar_derives_the_whole_of_each_program(program):
    text = program.source.read_text(encoding="utf-8-sig", errors="replace")
    text = re.sub(r'\$\("[^"]*"[^"]*"[^"]*"\)', "", text)  # strings inside a string
    code = re.sub(r'''"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|//[^\n]*|/\*.*?\*/''', "", text, flags=re.DOTALL)
    terminals = derived(ceiba.report("grammar", program.source))
    assert re.findall(r"[(){};=]", terminals) == re.findall(r"[(){};=]", code)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_grammar_is_built_in(language):
    assert ceiba.report("grammar", "", "--language", language)[0]["production"].startswith("<program> ::=")


def test_a_file_past_the_limit_is_refused():
    result = ceiba.run_on("int a;" + "a = 1;" * 13000, "report", "grammar")
    assert (result.status, result.stdout) == (2, "") and "too long" in result.stderr
