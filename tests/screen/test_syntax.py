"""The panes of the syntax tree and the grammar, and the choice of a file's language."""
import json

import pytest

CODE = "int a = 1 + 2;\nwhile (a < 9) {\n    a += 3;\n}\n"


def choose(terminal, title):
    terminal.press("Ctrl-P")
    terminal.type(title)
    terminal.press("Enter")


@pytest.fixture
def tree(start, tmp_path):
    (tmp_path / "a.oak").write_text(CODE)
    terminal = start("a.oak")
    terminal.wait_for("[a.oak]")
    choose(terminal, "syntax tree")
    terminal.wait_for("- Variable a")
    return terminal


def test_a_node_folds_and_leads_to_its_source(tree):
    tree.press("Left", "Left")
    tree.wait_for("+ Variable a")
    tree.wait_gone("Binary +")
    tree.press("Down", "Right", "Enter")
    tree.wait_for("Ln 2, Col 8")


def test_the_tree_follows_the_cursor_and_the_text_and_keeps_its_folds(tree):
    tree.press("Left", "Left", "Esc")
    tree.wait_for("F5 Run")
    tree.press("Down", "Down", "End", "Left")
    tree.type("7")
    tree.wait_until(lambda: any(line.startswith("›") and "Integer 37" in line for line in tree.lines()))
    tree.press("Up", "Up")
    tree.wait_for("+ Variable a")


def test_the_tree_is_exported(tree, tmp_path):
    tree.press("F12")
    tree.wait_for("tree.html")
    tree.type("t.json")
    tree.press("Enter")
    tree.wait_for("Saved t.json")
    assert [node["kind"] for node in json.loads((tmp_path / "t.json").read_text())["children"]] == ["variable", "while"]


def test_a_production_leads_to_its_line(tree):
    choose(tree, "grammar")
    tree.wait_for("<program> ::= <statements>")
    tree.type("Binary(<")
    tree.press("Enter")
    tree.wait_for("Ln 2, Col 8")


def test_a_chosen_language_outlasts_saving(start, tmp_path):
    (tmp_path / "a.java").write_text('void main() { println("ab" ^ 3); }\n')
    terminal = start("a.java")
    terminal.wait_for("[a.java]")
    choose(terminal, "language of this file")
    terminal.type("quetzal")
    terminal.press("Enter")
    terminal.type(" ")
    terminal.press("Ctrl-S")
    terminal.wait_for("Saved a.java")
    terminal.press("F5")
    terminal.wait_for("ababab")


def test_tab_folds_and_unfolds_every_statement(tree):
    tree.press("Tab")
    tree.wait_for("+ Variable a")
    assert "Binary" not in tree.text()
    tree.press("Tab")
    tree.wait_for("Binary +")


def test_the_mouse_folds_a_node_and_goes_to_its_source(tree):
    tree.click(*tree.find("Integer 2"), times=2)
    tree.wait_for("Ln 1, Col 13")
    tree.click(*tree.find("- Variable a"))
    tree.wait_for("+ Variable a")
