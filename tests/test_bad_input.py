"""Whatever the bytes, Ceiba gives diagnostics or a clear refusal. `ceiba.run` fails on a crash or a hang."""
import codecs
import random
import re

import pytest

from support import ceiba, programs, qemu, subset

MAX_SOURCE_BYTES = 16 << 20
MAX_NESTING = 256
MAX_LISTED = 1000


@pytest.mark.parametrize("source", [b"", b"\n", b"// nothing", codecs.BOM_UTF8, codecs.BOM_UTF16_LE])
def test_an_empty_program_prints_nothing(source):
    assert qemu.output_of(source) == ""


def test_ten_mistakes_give_ten_places():
    # A middle dot stands before the place of each mistake.
    lines = [
        ("int count = 3 ·@;", "lexical"),
        ("int total = ·;", "syntax"),
        ("float ratio = ·missing * 2.0;", "semantic"),
        ("int twice(int n) { return n * 2; }", None),
        ("·break;", "semantic"),
        ("string ·count = \"again\";", "semantic"),
        ("if (·count) { count = 1; }", "semantic"),
        ("while (count < ·) { count = 9; }", "syntax"),
        ("System.out.println(·thrice(count));", "semantic"),
        ("boolean done = ·\"yes\";", "semantic"),
        ("string open = ·\"never closed;", "lexical"),
        ("System.out.println(twice(count));", None),
    ]
    source = "\n".join(line.replace("·", "") for line, _ in lines)
    assert ceiba.diagnostics(source) == [
        f"{number}:{line.index('·') + 1}: error {kind}" for number, (line, kind) in enumerate(lines, 1) if kind]
    assert qemu.execute(ceiba.run_on(source, "build").stdout).stdout == "6\n"


def assert_survives(source, *flags):
    result = ceiba.run_on(source, "build", *flags)
    assert result.status == int(bool(re.search(r"^<stdin>:\d+:\d+: error: ", result.stderr, re.MULTILINE))), source
    assert not re.search(r"[\0-\t\v-\x1f\x7f-\x9f]", result.stderr), source
    assert subset.violations(result.stdout) == [], source


@pytest.mark.parametrize("start", [b"", codecs.BOM_UTF8, codecs.BOM_UTF16_LE, b'"', b"'", b"/*", b"int x = "])
def test_random_bytes(start):
    chance = random.Random(start)
    for size in (1, 2, 3, 10, 100, 4000):
        # With zero bytes, a long one would be refused as binary before any of it was read.
        assert_survives(start + chance.randbytes(size).replace(b"\0", b"\1"), "-O1")


def mutate(text, chance):
    tokens = re.findall(r'\s*(?:"[^"\n]*"|[\w.]+|\S)', re.sub("//.*", "", text))
    for _ in range(chance.randint(1, 6)):
        place = chance.randrange(len(tokens) + 1)
        removed, added = chance.choice([(1, 0), (0, 1), (1, 1), (1, 1), (5, 0), (0, 5)])
        tokens[place:place + removed] = chance.choices(tokens or [";"], k=added)
    mutant = "".join(tokens)
    return mutant[:chance.randrange(len(mutant) + 1)] if chance.random() < 0.1 else mutant


@pytest.mark.parametrize("seed", range(8))
def test_mutated_programs(seed):
    chance = random.Random(seed)
    for program in chance.choices(programs.ALL, k=15):
        assert_survives(mutate(program.source.read_text(encoding="utf-8"), chance), chance.choice(["-O0", "-O1"]),
                        "--language", program.language)


def test_size_limit(tmp_path):
    source = tmp_path / "large.oak"
    source.write_bytes(b"System.out.println(1);".rjust(MAX_SOURCE_BYTES, b" "))
    assert qemu.output_of(source) == "1\n"
    source.write_bytes(b" " + source.read_bytes())
    result = ceiba.run("build", source)
    assert result.status == 2 and "16 MiB" in result.stderr
    assert list(tmp_path.iterdir()) == [source]


def test_endless_input_is_refused():
    result = ceiba.run("check", "/dev/zero", "--language", "oakland")
    assert result.status == 2 and "16 MiB" in result.stderr


# Each leaves 1 in x, at any even depth.
NESTINGS = {
    "parentheses": lambda depth: f"x = {'(' * depth}1{')' * depth};",
    "blocks": lambda depth: f"{'{' * depth}x = 1;{'}' * depth}",
    "negations": lambda depth: f"int one = 1; x = {'- ' * depth}one;",
    "conditions": lambda depth: f"{'if (x < 1) {' * depth}x = 1;{'}' * depth}",
    "bare loops": lambda depth: f"{'while (x < 1) ' * depth}x = 1;",
    "calls": lambda depth: f"int same(int n) {{ return n; }} x = {'same(' * depth}1{')' * depth};",
    "indices": lambda depth: f"int[] a = {{1, 1}}; x = {'a[' * depth}1{']' * depth};",
}


def nested(shape, depth):
    return f"int x = 0;\n{NESTINGS[shape](depth)}\nSystem.out.println(x);\n"


@pytest.mark.parametrize("shape", NESTINGS)
def test_nesting_limit(shape):
    assert qemu.output_of(nested(shape, MAX_NESTING)) == "1\n"
    for depth in (MAX_NESTING + 1, 50_000):
        [error] = ceiba.report("errors", nested(shape, depth))
        assert error["line"] == 2 and str(MAX_NESTING) in error["message"]


@pytest.mark.parametrize("opening", ["(", "{", "[", "!", "if (true) ", "void f() {", "x = ", "typeof ", "x ? "])
def test_openings_that_never_close(opening):
    assert ceiba.run_on("int x;\n" + opening * 50_000, "build").status == 1


@pytest.mark.parametrize("separator", ["\n", " "])
def test_listed_errors_limit(separator):
    def check(count):
        return ceiba.run_on(separator.join(f"nope{i} = 1;" for i in range(count)), "check").stderr

    at_limit, past_limit = check(MAX_LISTED), check(MAX_LISTED + 7)
    assert at_limit.count(": error: ") == past_limit.count(": error: ") == MAX_LISTED
    assert "not shown" not in at_limit and past_limit.endswith("not shown: 7\n")


def test_reports_count_the_unlisted_errors():
    result = ceiba.run_on("@;\n" * (MAX_LISTED + 1), "report", "errors", "--format", "html")
    assert result.stdout.count("<tr>") == MAX_LISTED + 1 and "first 1000 of 1001" in result.stdout
    assert result.stderr.endswith("not shown: 1\n")


def flat_sum(length):
    return f"int x = parseInt(\"1\");\nSystem.out.println({'+'.join(['x'] * length)});"


def else_if_chain(length):
    branches = "else ".join(f"if (x == {-i}) x = {i};\n" for i in range(1, length + 1))
    return f"int x = parseInt(\"{-length}\");\n{branches}System.out.println(x);"


@pytest.mark.parametrize("chain", [flat_sum, else_if_chain])
def test_a_flat_chain_is_not_nesting(chain):
    assert qemu.output_of(chain(3000)) == "3000\n"
    # Only built: assembling and checking this much code would take minutes.
    result = ceiba.run("build", "-", "-o", "/dev/null", stdin=chain(100_000), env={"CEIBA_VERIFY": "0"})
    assert result == ceiba.Result(0, "", "")
