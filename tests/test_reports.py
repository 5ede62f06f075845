"""The tables of errors and symbols, read back with Python's own parsers."""
import csv
import html.parser
import io
import re

import pytest

from support import ceiba

DECLARATIONS = """\
int año = 1;
float half(int whole) {
    string[] words = {"a"};
    return whole / 2.0;
}
"""
MISTAKES = """\
int a = 1 ¬;
int b = ;
void f() {
    nope = 1;
}
"""
HEADINGS = {
    ("errors", "en"): ["No", "Description", "Line", "Column", "Type", "Severity", "Scope"],
    ("errors", "es"): ["No", "Descripción", "Línea", "Columna", "Tipo", "Gravedad", "Ámbito"],
    ("symbols", "en"): ["ID", "Symbol type", "Data type", "Scope", "Line", "Column"],
    ("symbols", "es"): ["ID", "Tipo símbolo", "Tipo dato", "Ámbito", "Línea", "Columna"],
}


class Page(html.parser.HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.rows, self.tags, self.attributes, self.in_cell = [], set(), set(), False
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)
        self.in_cell = tag in ("td", "th")
        if tag == "tr":
            self.rows.append([])

    def handle_endtag(self, tag):
        self.in_cell = False

    def handle_data(self, data):
        if self.in_cell:
            self.rows[-1].append(data)


READERS = {
    "text": lambda text: [re.split("  +", line.strip()) for line in text.splitlines()],
    "csv": lambda text: list(csv.reader(io.StringIO(text), strict=True)),
    "html": lambda text: Page(text).rows,
}
each_format = pytest.mark.parametrize("form", READERS)


def printed(topic, source, form, lang="en"):
    return ceiba.run_on(source, "report", topic, "--format", form, "--lang", lang).stdout


@pytest.mark.parametrize("lang", ["en", "es"])
def test_json_symbols_are_the_same_in_each_language(lang):
    assert ceiba.report("symbols", DECLARATIONS, "--lang", lang) == [
        {"name": "año", "kind": "variable", "type": "int", "scope": "Global", "line": 1, "column": 5},
        {"name": "half", "kind": "function", "type": "float", "scope": "Global", "line": 2, "column": 7},
        {"name": "whole", "kind": "parameter", "type": "int", "scope": "half", "line": 2, "column": 16},
        {"name": "words", "kind": "variable", "type": "string[]", "scope": "half", "line": 3, "column": 14},
    ]


def test_json_errors_differ_between_languages_only_in_the_message():
    english, spanish = (ceiba.report("errors", MISTAKES, "--lang", lang) for lang in ("en", "es"))
    assert all(one.pop("message") != other.pop("message") for one, other in zip(english, spanish))
    assert english == spanish == [
        {"number": 1, "kind": "lexical", "severity": "error", "scope": "Global", "line": 1, "column": 11},
        {"number": 2, "kind": "syntax", "severity": "error", "scope": "Global", "line": 2, "column": 9},
        {"number": 3, "kind": "semantic", "severity": "error", "scope": "f", "line": 4, "column": 5},
    ]


@each_format
def test_spanish_symbols(form):
    assert READERS[form](printed("symbols", DECLARATIONS, form, "es"))[1:] == [
        ["año", "Variable", "int", "Global", "1", "5"],
        ["half", "Función", "float", "Global", "2", "7"],
        ["whole", "Parámetro", "int", "half", "2", "16"],
        ["words", "Variable", "string[]", "half", "3", "14"],
    ]


@each_format
def test_spanish_errors(form):
    messages = [row["message"] for row in ceiba.report("errors", MISTAKES, "--lang", "es")]
    assert READERS[form](printed("errors", MISTAKES, form, "es"))[1:] == [
        ["1", messages[0], "1", "11", "léxico", "error", "Global"],
        ["2", messages[1], "2", "9", "sintáctico", "error", "Global"],
        ["3", messages[2], "4", "5", "semántico", "error", "f"],
    ]


@each_format
@pytest.mark.parametrize("topic, lang", HEADINGS)
def test_an_empty_report_is_its_headings(form, topic, lang):
    assert READERS[form](printed(topic, "", form, lang)) == [HEADINGS[topic, lang]]


def test_text_is_the_default_and_is_aligned():
    assert ceiba.run_on("int 木 = 1;\nboolean año;", "report", "symbols").stdout == (
        "ID   Symbol type  Data type  Scope   Line  Column\n"
        "木   Variable     int        Global     1       5\n"
        "año  Variable     boolean    Global     2       9\n")


def test_status_and_streams():
    errors, symbols = (ceiba.run_on(MISTAKES, "report", topic) for topic in ("errors", "symbols"))
    assert (errors.status, errors.stderr) == (1, "")
    assert symbols.status == 1 and symbols.stderr.count(": error: ") == 3
    assert ceiba.run_on(DECLARATIONS, "report", "errors", "--format", "json") == ceiba.Result(0, "[]\n", "")


@each_format
def test_hostile_text_stays_text(form):
    source = 'int "<script>,\\"&lt;\033[2J";\n\033;\nint <b>;\n'
    messages = [row["message"] for row in ceiba.report("errors", source)]
    assert any("<" in message for message in messages)
    text = printed("errors", source, form)
    assert [row[1] for row in READERS[form](text)[1:]] == messages
    assert "\033" not in text


def test_a_page_needs_no_other_file():
    text = printed("errors", MISTAKES, "html", "es")
    page = Page(text)
    assert not page.tags & {"script", "link"} and not page.attributes & {"src", "href"} and "url(" not in text
    assert '<html lang="es">' in text and "<title>Reporte de errores</title>" in text
