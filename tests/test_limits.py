"""Each limit, just below and just above, under a cap on memory and time; and memory or a file that fails."""
import itertools
from dataclasses import dataclass

import pytest

from support import ceiba, scarcity

MAX_SOURCE_BYTES = 16 << 20
MAX_NESTING = 256
MAX_LISTED = 1000
LEAST_CALL_DEPTH = 100_000


@dataclass
class Kind:
    printing: str  # prints the expression in it
    mistake: str  # a line with one error
    frame: str = "%s"  # goes round statements
    condition: str = ""  # opens a block that runs
    recursion: str = ""  # `down(n)` is n, by n calls that no pass can turn into a loop
    array: str = ""  # prints the length of a new array of so many integers


DOWN = "{ if (n == 0) { return 0; } return n - down(n - 1) + n - 1; }\n"
KINDS = {
    ".oak": Kind("System.out.println(%s);", "nope = 1;", condition="if (true) {", recursion="int down(int n) " + DOWN,
                 array="int[] a = new int[%d]; System.out.println(a.length);"),
    ".swift": Kind("print(%s);", "nope = 1;", condition="if true {", recursion="func down(_ n: Int) -> Int " + DOWN,
                   array="var a = [Int](repeating: 0, count: %d); print(a.count);"),
    ".ci": Kind("echo %s;", "nope = 1;", "function void f() { %s }\nejecutar f();", "if (true) {",
                "function int down(n: int) " + DOWN, "let a: int[] = new vector int[%d]; echo len(a);"),
    ".qtz": Kind("println(%s);", "nope = 1;", condition="if (true) {", recursion="int down(int n) " + DOWN),
    ".s": Kind("li a0, %s\nli a7, 1\necall\nli a0, 10\nli a7, 11\necall\nli a7, 10\necall\n", "nope a0"),
    ".c": Kind('printf("%%d", (int)%s); printf("%%c", 10);', "t1 = @;",
               "#include <stdio.h>\nfloat t1;\nint main() {\n%s\nreturn 0;\n}\n"),
}
SOURCES = [".oak", ".swift", ".ci", ".qtz"]
ONE = ceiba.Result(0, "1\n", "")


@pytest.fixture
def run(tmp_path):
    def run_text(extension, text, *flags, **caps):
        path = tmp_path / f"program{extension}"
        path.write_text(text)
        return scarcity.run("run", path, *flags, **caps)
    return run_text


def program(extension, expression):
    return KINDS[extension].frame % (KINDS[extension].printing % expression)


@pytest.mark.parametrize("extension", KINDS)
def test_size(extension, run):
    text = program(extension, 1)
    assert run(extension, text.rjust(MAX_SOURCE_BYTES)) == ONE
    past = run(extension, text.rjust(MAX_SOURCE_BYTES + 1), mebibytes=64)
    assert (past.status, past.stdout) == (2, "") and "limit of 16 MiB" in past.stderr


def assert_too_deep(result):
    assert (result.status, result.stdout, result.stderr.count(": error: ")) == (1, "", 1)
    assert f"{MAX_NESTING} levels" in result.stderr


@pytest.mark.parametrize("extension", [*SOURCES, ".s"])
def test_nested_expressions(extension, run):
    def nested(depth):
        in_call = "(%s)" in KINDS[extension].printing
        return program(extension, "(" * (depth - in_call) + "1" + ")" * (depth - in_call))

    assert run(extension, nested(MAX_NESTING)) == ONE
    assert_too_deep(run(extension, nested(MAX_NESTING + 1)))


@pytest.mark.parametrize("extension", SOURCES)
def test_nested_statements(extension, run):
    def nested(depth):
        kind = KINDS[extension]
        depth -= kind.frame.count("{")
        return kind.frame % (kind.condition * depth + kind.printing % 1 + "}" * depth)

    assert run(extension, nested(MAX_NESTING)) == ONE
    assert_too_deep(run(extension, nested(MAX_NESTING + 1)))


def test_nested_macros(run):
    def nested(depth):
        macros = "".join(f".macro m{level}\nm{level - 1}\n.endm\n" for level in range(2, depth + 1))
        return f".macro m1\n{program('.s', 1)}.endm\n{macros}m{depth}\n"

    assert run(".s", nested(MAX_NESTING)) == ONE
    assert_too_deep(run(".s", nested(MAX_NESTING + 1)))


@pytest.mark.parametrize("extension", KINDS)
def test_listed_errors(extension, run):
    kind = KINDS[extension]
    at_limit, past = (
        run(extension, kind.frame % "\n".join(kind.mistake.replace("nope", f"nope{i}") for i in range(count))).stderr
        for count in (MAX_LISTED, MAX_LISTED + 1))
    assert at_limit.count(": error: ") == past.count(": error: ") == MAX_LISTED
    assert "not shown" not in at_limit and "not shown: 1\n" in past


@pytest.mark.parametrize("level", ["-O0", "-O1"])
@pytest.mark.parametrize("extension", SOURCES)
def test_call_depth(extension, level, run):
    def descend(depth):
        return run(extension, KINDS[extension].recursion + program(extension, f"down({depth})"), level)

    assert descend(LEAST_CALL_DEPTH) == ceiba.Result(0, f"{LEAST_CALL_DEPTH}\n", "")
    past = descend(1000 * LEAST_CALL_DEPTH)
    assert (past.status, past.stdout) == (1, "Stack overflow\n") and "the stack is full" in past.stderr


@pytest.mark.parametrize("extension, flags, below, above, limit", [
    (".oak", [], 250 << 20, 256 << 20, "256 MiB"),
    (".swift", ["--memory", "8M"], 7 << 20, 8 << 20, "8 MiB"),
    (".ci", ["--memory", "1536K"], 700 << 10, 768 << 10, "1536 KiB"),  # each cell also has a flag for null
    (".oak", ["--memory", "64K"], 1 << 10, 64 << 10, "64 KiB"),
])
def test_program_memory(extension, flags, below, above, limit, run):
    def allocate(size):
        return run(extension, KINDS[extension].frame % (KINDS[extension].array % (size // 4)), *flags)

    assert allocate(below) == ceiba.Result(0, f"{below // 4}\n", "")
    past = allocate(above)
    assert (past.status, past.stdout) == (1, "Out of memory\n") and f"more than its {limit} of" in past.stderr


# ---- What the machine denies

def test_a_program_too_large_for_the_machine_leaves_no_file(tmp_path):
    if scarcity.is_sanitized():
        pytest.skip("the sanitizer cannot run under a cap on memory")
    source = tmp_path / "large.oak"
    source.write_text("int x = 0;\n" + "x = x * 3 + 1;\n" * 200_000)
    result = scarcity.run("build", source, mebibytes=64)
    assert result.status == 2 and "not enough memory" in result.stderr
    assert list(tmp_path.iterdir()) == [source]


@pytest.fixture(scope="module")
def allocator(tmp_path_factory):
    return scarcity.FailingAllocator(tmp_path_factory.mktemp("allocator"))


@pytest.mark.parametrize("count", [1, 1 << 30], ids=["once", "for good"])
@pytest.mark.parametrize("command", [
    "run a.oak", "run a.s", "run a.c", "build a.oak -o out", "optimize a.c -o out", "report errors a.oak --run",
    "report symbols a.oak --run --format json", "report grammar a.oak", "report ast a.oak --format dot"])
def test_any_allocation_may_fail(command, count, allocator, tmp_path):
    (tmp_path / "a.oak").write_text("int[] a = {1}; int b = a[3]; c = 1; System.out.println(a[0]);")
    for extension in (".s", ".c"):
        (tmp_path / f"a{extension}").write_text(program(extension, 1))

    def outcome(env):
        result = ceiba.run(*command.split(), cwd=tmp_path, env=env)
        written = {path: path.read_text() for path in tmp_path.iterdir() if path.stem != "a"}
        for path in written:
            path.unlink()
        return result, written

    usual = outcome({})
    refusals = 0
    for first in itertools.count(1):
        result, written = outcome(allocator.environment(first, count))
        if not allocator.has_failed():
            break
        if (result, written) != usual:
            assert result.status == 2 and "not enough memory" in result.stderr and not written, first
            refusals += 1
    assert refusals > 0


@pytest.mark.parametrize("command", ["run", "build", "check", "optimize", "report errors"])
def test_a_folder_is_not_a_file(command, tmp_path):
    (tmp_path / "a.oak").mkdir()
    result = ceiba.run(*command.split(), "a.oak", cwd=tmp_path)
    assert result == ceiba.Result(2, "", "ceiba: error: cannot read 'a.oak': it is a folder\n")
    assert [path.name for path in tmp_path.rglob("*")] == ["a.oak"]
