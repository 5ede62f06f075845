"""The command line: usage, where output goes, what it refuses to overwrite, and how errors are shown."""
import os
import pty
import re
import resource
import subprocess

import pytest

from support import ceiba, qemu
from support.ceiba import run

GOOD = 'System.out.println("fine");\n'
FAULTY = 'missing = 1;\nSystem.out.println("rest");\n'
WARNED = "int x = 1 / 0;\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"good": GOOD, "faulty": FAULTY, "warned": WARNED}.items():
        (tmp_path / f"{name}.oak").write_text(text)
    return tmp_path


def new_files():
    return sorted(set(os.listdir()) - {"good.oak", "faulty.oak", "warned.oak"})


def run_with(arguments, **options):
    """For the tests that choose the process's streams or limits."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "env": ceiba.environment(), **options}
    return subprocess.run([ceiba.BINARY, *arguments.split()], text=True, timeout=ceiba.TIMEOUT, **options)


def assert_refused(result, reason):
    assert (result.status, result.stdout) == (2, "")
    assert result.stderr.startswith("ceiba: error: ") and result.stderr.count("\n") == 1
    assert reason in result.stderr


class TestUsage:
    def test_version(self):
        result = run("--version")
        assert result.status == 0 and re.fullmatch(r"ceiba \d+\.\d+\.\d+\n", result.stdout)

    @pytest.mark.parametrize("command, shown, hidden", [
        ("", ["ceiba build", "ceiba check", "ceiba report errors|symbols", "--lang en|es"], "--force"),
        ("build", ["-o", "--emit asm", "--march rv32im|rv32i|rv32imfd", "-O0", "--strict", "--force"], "--format"),
        ("run", ["--stats", "--max-steps N", "--memory", "--march", "--strict"], "--force"),
        ("check", ["--language oakland", "--ripes"], "--emit"),
        ("test", ["--format text|tap|csv|json", "--expect", "--jobs N"], "--stats"),
        ("report", ["--format text|csv|json|html|dot|svg", "--run"], "--strict"),
    ])
    @pytest.mark.parametrize("lang", ["en", "es"])
    def test_help(self, command, shown, hidden, lang):
        result = run(*command.split(), "--help", "--lang", lang)
        assert (result.status, result.stderr) == (0, "")
        assert [text for text in shown if text not in result.stdout] == [] and hidden not in result.stdout
        assert max(map(len, result.stdout.splitlines())) <= 80

    @pytest.mark.parametrize("arguments, reason", [
        ("biuld good.oak", "did you mean 'build'?"),
        ("frobnicate", "no command or file 'frobnicate'"),
        ("build good.oak --stirct", "did you mean '--strict'?"),
        ("build good.oak --emitt=asm", "did you mean '--emit'?"),
        ("build good.oak -z", "unknown option '-z'"),
        ("build good.oak -O2", "'-O' does not take '2'"),
        ("build good.oak --march x86", "only: rv32im"),
        ("build good.oak --language oaklnd", "did you mean 'oakland'?"),
        ("build good.oak --strict=yes", "takes no value"),
        ("build good.oak -o", "'-o' needs a file"),
        ("build good.oak -o --force", "'-o' needs a file"),
        ("build good.oak --lang", "needs one of: en, es"),
        ("build good.oak faulty.oak", "takes one file"),
        ("build", "'build' needs a file"),
        ("check", "'check' needs a file"),
        ("check good.oak --force", "'--force' is not an option of 'check'"),
        ("report", "needs one of: errors, symbols"),
        ("report good.oak", "only: errors, symbols"),
        ("report simbols good.oak", "did you mean 'symbols'?"),
        ("report errors good.oak --format jsno", "did you mean 'json'?"),
        ("report errors good.oak --max-steps 9", "'--max-steps' needs '--run'"),
        ("run", "'run' needs a file"),
        ("run absent.s", "cannot read 'absent.s'"),
        *((f"run good.oak --max-steps={count}", "number above 0") for count in ["", "0", "-1", "1e6", "9" * 20]),
        *((f"run good.oak --memory={size}", "from 64K to 1G") for size in ["", "16", "63K", "2G", "1.5M", "16X", "M"]),
        ("build absent.oak", "cannot read 'absent.oak'"),
        ("build .", "folder"),
    ])
    def test_bad_usage(self, arguments, reason):
        assert_refused(run(*arguments.split()), reason)
        assert new_files() == []

    @pytest.mark.parametrize("arguments", [
        "-O0 -o out.s build good.oak", "build --output=out.s -O0 good.oak", "build -oout.s -O0 -- good.oak",
        "build good.oak --march=rv32im --emit asm -O1 -O0 -o out.s",
    ])
    def test_flags_stand_anywhere(self, arguments, folder):
        assert run(*arguments.split()).status == 0
        assert (folder / "out.s").read_text() == ceiba.build(folder / "good.oak", "-O0")

    def test_file_named_like_a_flag(self, folder):
        (folder / "-x.oak").write_text(GOOD)
        assert run("build", "--", "-x.oak").status == 0
        assert (folder / "-x.s").exists()

    def test_language_comes_from_the_extension_or_the_flag(self, folder):
        (folder / "notes.txt").write_text(GOOD)
        assert_refused(run("check", "notes.txt"), "add --language oakland")
        assert run("check", "notes.txt", "--language", "oakland").status == 0

    @pytest.mark.parametrize("variables, flags, is_spanish", [
        ({"LANG": "es_GT.UTF-8"}, [], True),
        ({"LANG": "es"}, [], True),
        ({"LC_MESSAGES": "es_MX", "LC_ALL": ""}, [], True),
        ({"LANG": "es_GT.UTF-8", "LC_ALL": "C"}, [], False),
        ({"LANG": "eso_XX"}, [], False),
        ({"LANG": "es_GT.UTF-8"}, ["--lang=en"], False),
        ({}, ["--lang", "es"], True),
    ])
    def test_language_of_messages(self, variables, flags, is_spanish):
        expected = "¿quisiste decir '--force'?" if is_spanish else "did you mean '--force'?"
        assert_refused(run("build", "--forc", *flags, env=variables), expected)


class TestBuild:
    def test_writes_beside_the_source(self, folder):
        (folder / "v1.0").mkdir()
        (folder / "v1.0/my año.final.oak").write_text(GOOD)
        assert run("build", "v1.0/my año.final.oak") == ceiba.Result(0, "", "")
        assert qemu.execute((folder / "v1.0/my año.final.s").read_text()).stdout == "fine\n"

    @pytest.mark.parametrize("arguments", ["good.oak -o -", "-", "- --language oakland", "good.oak -o /dev/stdout"])
    def test_prints(self, arguments):
        assert qemu.execute(run("build", *arguments.split(), stdin=GOOD).stdout).stdout == "fine\n"
        assert new_files() == []

    def test_prints_the_intermediate_code(self):
        result = run("build", "good.oak", "--emit", "ir")
        assert result.status == 0 and "fine" in result.stdout and ".globl" not in result.stdout
        assert new_files() == []

    def test_the_rest_of_a_faulty_program_builds(self, folder):
        assert run("build", "faulty.oak").status == 1
        assert qemu.execute((folder / "faulty.s").read_text()).stdout == "rest\n"

    def test_strict_stops_at_errors_but_not_at_warnings(self):
        assert run("build", "faulty.oak", "--strict").status == 1
        assert run("build", "warned.oak", "--strict").status == 0
        assert new_files() == ["warned.s"]

    def test_replaces_its_own_output(self, folder):
        run("build", "faulty.oak", "-o", "good.s")
        assert run("build", "good.oak").status == 0
        assert qemu.execute((folder / "good.s").read_text()).stdout == "fine\n"

    def test_replaces_a_foreign_file_only_by_force(self, folder):
        (folder / "good.s").write_text("# my homework\n")
        assert_refused(run("build", "good.oak"), "--force")
        assert (folder / "good.s").read_text() == "# my homework\n"
        assert run("build", "good.oak", "--force").status == 0
        assert "_start" in (folder / "good.s").read_text()

    @pytest.mark.parametrize("name", ["good.oak", "./good.oak", "soft.s", "hard.s"])
    def test_never_replaces_the_source(self, name, folder):
        os.symlink("good.oak", "soft.s")
        os.link("good.oak", "hard.s")
        assert_refused(run("build", "good.oak", "--force", "-o", name), "the source itself")
        with open("good.oak") as source:
            assert run_with(f"build - --force -o {name}", stdin=source).returncode == 2
        assert (folder / "good.oak").read_text() == GOOD

    @pytest.mark.parametrize("name, reason", [(".", "folder"), ("absent/good.s", "folder"), ("/dev/full", "full")])
    def test_says_why_it_cannot_write(self, name, reason):
        assert_refused(run("build", "good.oak", "-o", name), reason)
        assert new_files() == []

    @pytest.mark.parametrize("earlier", [None, "# mine\n"])
    def test_a_failed_write_leaves_no_partial_file(self, earlier, folder):
        if earlier:
            (folder / "good.s").write_text(earlier)
        process = run_with("build good.oak --force",
                           preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64)))
        assert process.returncode == 2 and "cannot write 'good.s'" in process.stderr
        assert [(folder / name).read_text() for name in new_files()] == ([earlier] if earlier else [])


@pytest.mark.parametrize("arguments", [
    "build good.oak -o -", "run good.oak", "report symbols good.oak", "--help", "--version",
])
class TestLostOutput:
    def test_closed_pipe(self, arguments):
        reader, writer = os.pipe()
        os.close(reader)
        process = run_with(arguments, stdout=writer)
        os.close(writer)
        assert process.returncode == 2 and "the pipe was closed" in process.stderr

    def test_full_disk(self, arguments):
        with open("/dev/full", "w") as full:
            process = run_with(arguments, stdout=full)
        assert process.returncode == 2 and "full" in process.stderr


class TestDiagnostics:
    @pytest.mark.parametrize("files, status", [
        ("good.oak warned.oak", 0), ("faulty.oak good.oak", 1), ("absent.oak faulty.oak", 2),
    ])
    def test_check_goes_through_every_file(self, files, status):
        result = run("check", *files.split())
        assert (result.status, result.stdout, new_files()) == (status, "", [])
        assert ("faulty.oak:1:1: error: " in result.stderr) == ("faulty" in files)
        assert bool(re.search(r"warned.oak:1:\d+: warning: ", result.stderr)) == ("warned" in files)

    @pytest.mark.parametrize("line, column, shown, caret", [
        ("int x = nope;", 9, "int x = nope;", "        ^~~~"),
        ("\tint x =\tnope;", 10, "    int x = nope;", "            ^~~~"),
        ("/*木木ñ*/ nope = 1;", 9, "/*木木ñ*/ nope = 1;", "          ^~~~"),
        ("/*e\u0301*/ nope = 1;", 8, "/*e\u0301*/ nope = 1;", "      ^~~~"),
        ("/*\033[2J\u202e\0*/ nope = 1;", 12, "/*\ufffd[2J\ufffd\ufffd*/ nope = 1;", "           ^~~~"),
    ])
    def test_line_and_caret(self, line, column, shown, caret):
        heading, *excerpt = run("check", "-", stdin=f"\n{line}\n").stderr.splitlines()
        assert heading.startswith(f"<stdin>:2:{column}: error: ") and "'nope'" in heading
        assert excerpt == [f"    2 | {shown}", f"      | {caret}"]

    def test_a_long_line_is_cut_around_each_fault(self):
        gap = f"/*{'ñ' * 5000}*/"
        lines = run("check", "-", stdin=f"one = 1; {gap} two = 2; {gap} six = 6;").stderr.splitlines()
        excerpts = list(zip(lines[1::3], lines[2::3]))
        assert [shown[caret.index("^"):len(caret)] for shown, caret in excerpts] == ["one", "two", "six"]
        assert [("| ..." in shown, shown.endswith("...")) for shown, _ in excerpts] == [
            (False, True), (True, True), (True, False)]
        assert max(len(shown) for shown, _ in excerpts) < 120

    def test_a_file_name_cannot_command_the_terminal(self, folder):
        (folder / "a\033[2J\n.oak").write_text(FAULTY)
        assert run("check", "a\033[2J\n.oak").stderr.startswith("a\ufffd[2J\ufffd.oak:1:1: ")
        assert_refused(run("check", "b\033[2J.oak"), "'b\ufffd[2J.oak'")

    @pytest.mark.parametrize("variables, is_coloured", [
        ({"TERM": "xterm"}, True), ({"TERM": "xterm", "NO_COLOR": ""}, True),
        ({"TERM": "xterm", "NO_COLOR": "1"}, False), ({"TERM": "dumb"}, False),
    ])
    def test_colour_only_on_a_willing_terminal(self, variables, is_coloured):
        screen, terminal = pty.openpty()
        run_with("check faulty.oak", stderr=terminal, env=ceiba.environment(variables))
        shown = os.read(screen, 4096)
        os.close(screen)
        os.close(terminal)
        assert b"faulty.oak" in shown and (b"\033[" in shown) == is_coloured
        assert "\033" not in run("check", "faulty.oak", env=variables).stderr
