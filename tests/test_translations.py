"""The Spanish catalogues match the messages that the code marks with N_()."""
import ast
import re
import subprocess
from collections import defaultdict

import pytest

from support.ceiba import ROOT

CATALOGUES = sorted((ROOT / "po/es").glob("*.po"))
ENTRY = re.compile(r'^msgid ((?:".*"\n)+)msgstr ((?:".*"\n?)+)', re.MULTILINE)
CONVERSION = re.compile(r"%%|%(?:(\d+)\$)?[-#0+]*((?:\*|\d*)(?:\.(?:\*|\d+))?(?:hh|ll|[hlzjt])?[a-zA-Z]|<\w+>)")


def entries(catalogue):
    pairs = [[ast.literal_eval(f"({text})") for text in entry] for entry in ENTRY.findall(catalogue)]
    return [(english, spanish) for english, spanish in pairs if english]


def arguments(text):
    """The conversion of each argument of a printf format, by the argument's number."""
    conversions = [match for match in CONVERSION.finditer(text) if match[2]]
    return {int(match[1] or number): match[2] for number, match in enumerate(conversions, 1)}


@pytest.fixture(scope="module")
def marked():
    sources = [path for folder in ("compiler", "tui") for path in (ROOT / folder).rglob("*.[ch]")]
    command = ["xgettext", "--language=C", "--from-code=UTF-8", "--keyword", "--keyword=N_", "--output=-", *sources]
    template = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    messages = {english for english, _ in entries(template)}
    assert "Description" in messages
    return messages


@pytest.fixture(scope="module")
def translations():
    found = defaultdict(set)
    for path in CATALOGUES:
        for english, spanish in entries(path.read_text(encoding="utf-8")):
            found[english].add(spanish)
    return found


def test_every_message_is_translated(marked, translations):
    assert sorted(english for english in marked if not any(translations.get(english, []))) == []


def test_every_translation_is_used(marked, translations):
    assert sorted(translations.keys() - marked) == []


def test_catalogues_agree_with_each_other(translations):
    assert {english: spanish for english, spanish in translations.items() if len(spanish) > 1} == {}


def test_translations_take_the_same_arguments(translations):
    pairs = [(english, spanish) for english, versions in translations.items() for spanish in versions]
    assert [pair for pair in pairs if arguments(pair[0]) != arguments(pair[1])] == []


def test_arguments_are_compared_by_number():
    assert arguments("%s has %zu, 100%%") == arguments("%2$zu en %1$s") == {1: "s", 2: "zu"}
    assert arguments("%s has %zu") != arguments("%zu en %s")


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.name)
def test_catalogue_reaches_the_binary_whole(path):
    assert f"po/es/{path.name}" in (ROOT / "po/local.mk").read_text()
    assert not re.search(r"^#,.*fuzzy", path.read_text(encoding="utf-8"), re.MULTILINE)
