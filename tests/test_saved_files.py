"""Files as people save and paste them give the clean file's result, or a message that says what to change."""
import codecs
import random
import re
import unicodedata

import pytest

from support import ceiba

# Each prints "añ4".
PROGRAMS = {
    ".oak": '// Año\nfloat año = 5.0 - 1.0;\nif (año >= 4.0) {\n    System.out.println("añ" + toString(4));\n}\n',
    ".swift": '// Año\nlet año = 5 - 1\nif año >= 4 {\n    print("añ" + String(año))\n}\n',
    ".ci": '// Año\nfunction void f() {\n    let año: int = 5 - 1;\n    echo "añ" + año;\n}\nejecutar f();\n',
    ".qtz": '// Año\nint año = 5 - 1;\nif (año >= 4) {\n    println("añ$año");\n}\n',
    ".s": '# Año\n.data\ntext: .string "añ4\\n"\n.text\nla a0, text\nli a7, 5 - 1\necall\nli a7, 10\necall\n',
    ".c": '#include <stdio.h>\n// Año\nfloat t1;\nint main() {\n    t1 = 5 - 1;\n' +
          "".join(f'    printf("%c", {byte});\n' for byte in "añ".encode()) +
          '    printf("%d", (int)t1);\n    printf("%c", 10);\n    return 0;\n}\n',
}
SPELLINGS = {
    "UTF-8": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "two line endings": lambda text: text.replace("\n", "\r\n", 2).encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "UTF-16 LE, CRLF": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16 BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 LE, no mark": lambda text: text.encode("utf-16-le"),
    "UTF-16 BE, no mark": lambda text: text.encode("utf-16-be"),
}
CLEAN = ceiba.Result(0, "añ4\n", "")
SOURCES = [".oak", ".swift", ".ci", ".qtz"]


@pytest.fixture
def save(tmp_path):
    def save_as(extension, content):
        path = tmp_path / f"program{extension}"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path
    return save_as


def messages(path, *flags):
    return [(row["line"], row["column"], row["message"]) for row in ceiba.report("errors", path, *flags)]


def place_of(text, part):
    before = text[:text.index(part)].split("\n")
    return len(before), len(before[-1]) + 1


@pytest.mark.parametrize("extension", PROGRAMS)
def test_any_encoding_and_line_ending(extension, save):
    for name, spell in SPELLINGS.items():
        assert ceiba.run("run", save(extension, spell(PROGRAMS[extension]))) == CLEAN, name


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_an_error_keeps_its_place(spelling, save):
    path = save(".oak", SPELLINGS[spelling](PROGRAMS[".oak"] + "año = niño;\n"))
    assert ceiba.diagnostics(path) == ["6:7: error semantic"]


@pytest.mark.parametrize("extension", PROGRAMS)
def test_any_path(extension, tmp_path):
    path = tmp_path / "Práctica 1 (copia)" / unicodedata.normalize("NFD", f"año nuevo.v2{extension.upper()}")
    path.parent.mkdir()
    path.write_text(PROGRAMS[extension], encoding="utf-8")
    assert ceiba.run("run", path, env={"LANG": "C"}) == CLEAN
    if extension in SOURCES:
        assert ceiba.run("build", path).status == 0
        assert ceiba.run("run", path.with_suffix(".s")) == CLEAN


@pytest.mark.parametrize("extension", SOURCES)
@pytest.mark.parametrize("space", "\xa0\u2009\u3000\ufeff", ids=ascii)
def test_any_space_is_a_space_in_a_source(extension, space, save):
    assert ceiba.run("run", save(extension, PROGRAMS[extension].replace(" ", space))) == CLEAN


DASH = "found the typographic character –; write a plain - instead"
QUOTE = 'found the typographic character {}; write a plain " instead'
PASTED = [
    *[(extension, " - ", " – ", DASH) for extension in PROGRAMS],
    *[(extension, r'"(.*?)"', r"“\1”", QUOTE.format("“")) for extension in PROGRAMS],
    *[(extension, r'"(.*?)"', r'"\1”', QUOTE.format("”")) for extension in PROGRAMS],
    *[(extension, " - ", "\u200b - ", "found the invisible character U+200B; delete it") for extension in PROGRAMS],
    *[(extension, r"\Z", "\x1a", "found the invisible character U+001A; delete it") for extension in PROGRAMS],
    # Other tools refuse these two kinds of file for it, so Ceiba does too.
    *[(extension, " - ", "\xa0- ", "found the special space U+00A0; write a plain space instead")
      for extension in (".s", ".c")],
    (".swift", ">=", "≥", "found the typographic character ≥; write a plain >= instead"),
    (".qtz", r'"(.*?)"', r"«\1»", QUOTE.format("«")),
    (".oak", r"\Z", "ﬂoat x;", "found the typographic character ﬂ; write a plain fl instead"),
    (".oak", "System", "Sys\xadtem", "found the invisible character U+00AD; delete it"),
    (".c", "int main", "ﬂoat t2;\nint main", "found the typographic character ﬂ; write a plain fl instead"),
    (".c", "return", "re\xadturn", "found the invisible character U+00AD; delete it"),
    (".s", "la a0", "ﬂw fa0", "found the typographic character ﬂ; write a plain fl instead"),
]


@pytest.mark.parametrize("extension, plain, pasted, message", PASTED)
def test_a_pasted_character_is_named_with_its_replacement(extension, plain, pasted, message, save):
    text = re.sub(plain, pasted, PROGRAMS[extension], count=1)
    culprit = next(character for character in pasted if not " " <= character <= "~")
    assert messages(save(extension, text)) == [(*place_of(text, culprit), message)]


@pytest.mark.parametrize("extension", [*SOURCES, ".s"])
def test_strings_and_comments_keep_what_was_pasted(extension, save):
    pasted = "“a”\xa0– ﬂ ≥"
    text = PROGRAMS[extension].replace('"añ', f'"{pasted}').replace("Año", pasted)
    assert ceiba.run("run", save(extension, text)) == ceiba.Result(0, f"{pasted}4\n", "")


@pytest.mark.parametrize("last", "xñ€")
def test_an_error_at_the_end_of_a_line_points_at_its_last_character(last, save):
    found = messages(save(".c", f"void f({last}\n".encode()))
    assert [(line, column) for line, column, message in found if "'{' is missing" in message] == [(1, 8)]


def test_two_encodings_in_one_file_get_a_warning(save):
    path = save(".oak", "// Año\r\n".encode("cp1252") + 'System.out.println("sí");'.encode())
    [(line, column, message)] = messages(path)
    assert (line, column) == (2, 22) and "'í' in UTF-8" in message
    assert ceiba.run("check", path).status == 0
    assert messages(save(".oak", "// “AQUÍ” ¿QUÉ…?".encode("cp1252"))) == []


@pytest.mark.parametrize("extension", PROGRAMS)
def test_a_file_that_is_not_plain_text_gets_one_message(extension, save):
    for content, name in [(b"%PDF-1.7\n", "PDF"), (rb"{\rtf1\ansi int x;}", "RTF"), (b"PK\3\4\24\0", ".docx"),
                          (PROGRAMS[extension].encode("utf-32"), "UTF-32"),
                          (b"\0" + random.Random(1).randbytes(5000), "binary")]:
        [(line, column, message)] = messages(save(extension, content))
        assert (line, column) == (1, 1) and name in message
        assert ceiba.run("run", save(extension, content)).status == 1


@pytest.mark.parametrize("lines", [0, 10, 1000])
def test_being_binary_does_not_depend_on_the_text_around_the_zeros(lines, save):
    def with_zeros(count):
        return save(".oak", b"// text that an optimiser may drop\n" * lines + b"// " + b"\0" * count + b"\n")

    assert messages(with_zeros(16)) == []
    [(line, column, message)] = messages(with_zeros(17))
    assert (line, column) == (lines + 1, 4) and "binary" in message
