import csv
import json

import pytest

from support import ceiba

NAMES = "int zeta = 1;\nint x10 = 2;\nfloat Beta = 3.0;\nint x2 = 4;\nstring alfa = \"\";\n"
DECLARED = ["zeta", "x10", "Beta", "x2", "alfa"]
SORTED = ["alfa", "Beta", "x2", "x10", "zeta"]


@pytest.fixture
def symbols(start, tmp_path):
    (tmp_path / "a.oak").write_text(NAMES)
    terminal = start("a.oak", rows=34)
    terminal.press("F9", "F3")
    terminal.wait_for("Data type")
    return terminal


def listed(terminal):
    terminal.settle()
    return [line[2:].split()[0] for line in terminal.lines() if "Variable" in line]


def test_the_arrows_sort_by_any_column_and_tab_reverses(symbols):
    assert listed(symbols) == DECLARED
    symbols.press("Right")
    assert listed(symbols) == SORTED and "▲ID" in symbols.text()
    symbols.press("Tab")
    assert listed(symbols) == SORTED[::-1] and "▼ID" in symbols.text()
    symbols.press("Right", "Right")
    assert listed(symbols) == ["Beta", "zeta", "x10", "x2", "alfa"]
    symbols.press("Left", "Left", "Left")
    assert listed(symbols) == DECLARED and "▲" not in symbols.text()
    symbols.press("Right", "Enter")
    symbols.wait_for("Ln 5, Col 8")


def test_a_click_on_a_heading_sorts_and_a_double_click_on_a_row_goes_there(symbols):
    row, column = symbols.find("Data type")
    symbols.click(row, 2)
    assert listed(symbols) == SORTED
    symbols.click(row + 2, column, times=2)
    symbols.wait_for("Ln 3, Col 7")


def test_typing_filters_until_the_table_loses_the_focus(symbols):
    symbols.type("ÉTA")
    assert listed(symbols) == ["zeta", "Beta"] and "2 of 5" in symbols.text()
    symbols.type(" floatx")
    symbols.press("Enter")
    symbols.wait_for("No row has that text.")
    symbols.press("Backspace")
    assert listed(symbols) == ["Beta"]
    symbols.press("Enter")
    symbols.wait_for("Ln 3, Col 7")
    assert listed(symbols) == DECLARED


def test_a_long_message_is_shown_whole(start, tmp_path):
    name = "q" * 30
    source = f"struct {name}A {{ int a; }}\nstruct {name}B {{ int a; }}\n{name}A a = {name}B {{ a: 1 }};\n"
    (tmp_path / "a.oak").write_text(source)
    message = ceiba.report("errors", source)[0]["message"]
    terminal = start("a.oak", columns=40)
    terminal.press("F9", "F2", "Ctrl-D")
    terminal.wait_for("Severity")
    first, last = terminal.find("Description")[0], terminal.find("│ Line")[0]
    shown = "".join("".join(line.split()) for line in terminal.lines()[first:last]).replace("│", "")
    assert len(message) > 80 and shown == "Description" + message.replace(" ", "")
    terminal.resize(8, 40)
    terminal.wait_gone("Scope")
    terminal.press("End")
    terminal.wait_for("Scope")
    terminal.resize(24, 80)
    terminal.press("Enter")
    terminal.wait_for("Ln 3,")


@pytest.mark.parametrize("extension, format_name",
                         [("txt", "text"), ("csv", "csv"), ("json", "json"), ("HTML", "html")])
def test_an_export_is_the_report_of_the_command_line(symbols, tmp_path, extension, format_name):
    symbols.press("F12")
    symbols.type(f"t.{extension}\n")
    symbols.wait_for(f"Saved t.{extension}.")
    report = ceiba.run("report", "symbols", tmp_path / "a.oak", "--format", format_name).stdout
    assert (tmp_path / f"t.{extension}").read_bytes().decode() == report


def test_an_export_has_the_rows_as_they_are_shown(symbols, tmp_path):
    symbols.press("x", "Right", "F12")
    symbols.type("t.json\n")
    symbols.wait_for("2 of 5.")
    assert [row["name"] for row in json.loads((tmp_path / "t.json").read_text())] == ["x2", "x10"]


def test_an_export_asks_for_a_known_format_and_before_it_replaces_a_file(symbols, tmp_path):
    target = tmp_path / "t.csv"
    target.write_text("mine")
    symbols.press("F12")
    symbols.type("t\n")
    symbols.wait_for("to choose the format")
    symbols.type(".csv\n")
    symbols.wait_for("Replace it?")
    assert target.read_text() == "mine"
    symbols.press("y")
    symbols.wait_for("Saved t.csv.")
    assert [row[0] for row in csv.reader(target.read_text().splitlines())][1:] == DECLARED


def test_the_palette_exports_the_table_in_sight_from_the_editor(symbols):
    symbols.press("Escape", "Ctrl-P")
    symbols.type("export the table\n\n")
    symbols.wait_for("Saved symbols.html.")
