"""The runtime works on strings a word at a time, so each operation is tried at every size and alignment."""
import itertools

import pytest

from support import ceiba

TEXTS = ["@AZ[`az{Mm~ !qQ0123456789abcdefghijklmnopq"[:size] for size in [*range(10), 35, 36, 41]]
TEXTS += ["ñ", "@AZÑ", "@AZ[`aZ", "@AZ[`az{N", "@AZ[\0", "@\0", "@\0\0\0\0b", "\0"]
NUMBERS = sorted({sign * (10 ** power + step) for power in range(10) for step in (-1, 0) for sign in (1, -1)})

each_way = pytest.mark.parametrize("environment", [None, ceiba.COLLECT_ALWAYS], ids=["plain", "collecting"])


def literal(text):
    return '"' + text.replace("\0", "\\0") + '"'


def lines_of(source, environment=None, *flags):
    result = ceiba.run("run", "-", *flags, stdin=source, env=environment)
    assert result.stderr == ""
    return result.stdout.splitlines()


@each_way
def test_joining_and_changing_case(environment):
    source = "string[] texts = {" + ", ".join(map(literal, TEXTS)) + """};
        for (string a : texts) for (string b : texts) {
            string[] parts = {a, b, a};
            string both = a + b;
            System.out.println(both + toUpperCase(both) + toLowerCase(both) + parts.join(b));
            System.out.println(both == a + toLowerCase(b), both == b + a, a == b);
        }
    """
    expected = []
    for a, b in itertools.product(TEXTS, repeat=2):
        expected.append(a + b + (a + b).upper() + (a + b).lower() + b.join([a, b, a]))
        expected.append(f"{b == b.lower()} {a + b == b + a} {a == b}".lower())
    assert lines_of(source, environment) == expected


def test_order():
    texts = [text for text in TEXTS if "\0" not in text]
    source = "let texts: [String] = [" + ", ".join(map(literal, texts)) + """]
        for a in texts { for b in texts { print(a < b, a > b) } }
    """
    expected = [f"{a < b} {a > b}".lower() for a, b in itertools.product(texts, repeat=2)]
    assert lines_of(source, None, "--language", "tswift") == expected


@each_way
def test_integers_of_every_length(environment):
    numbers = [*NUMBERS, 2 ** 31 - 1, -2 ** 31]
    source = "int[] numbers = {" + ", ".join(map(str, numbers)) + """};
        for (int n : numbers) System.out.println(toString(n) + "|", parseInt(toString(n)));
    """
    assert lines_of(source, environment) == [f"{n}| {n}" for n in numbers]


@each_way
def test_positions_in_any_order(environment):
    words = ["añ€😀bñc", "😀😀ñabc€"]
    positions = [*range(7), *range(6, -1, -1), 5, 3, 6, 0, 4, 4]
    source = f"""
        String[] words = ["{words[0]}", "{words[1]}"];
        int[] positions = {positions};
        void main() {{
            for word in words {{
                for at in positions {{ print(word.caracterOfPosition(at), word.subString(at, 6)); println(""); }}
            }}
            for at in positions {{
                for word in words {{ println((word & "!").caracterOfPosition(at)); }}
            }}
        }}
    """
    expected = [word[at] + word[at:] for word in words for at in positions]
    expected += [word[at] for at in positions for word in words]
    lines = lines_of(source, environment, "--language", "quetzal")
    assert [line.replace(" ", "") for line in lines] == expected
