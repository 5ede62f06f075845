"""ceiba test: what it finds, the verdict that it gives, and how it reports."""
import collections
import csv
import io
import json
import os
import pty
import re
import resource
import subprocess
from pathlib import Path

import pytest

from support.ceiba import BINARY, TIMEOUT, environment, run

RIGHT = "System.out.println(6 * 7);\n"
PRINT_42 = "li a0, 42\nli a7, 1\necall\n"
LOOP = "loop: j loop\n"
ADD_ONE = "li a7, 5\necall\naddi a0, a0, 1\nli a7, 1\necall\n"
LIMITS = ["--max-steps", "60000000", "--memory", "1M", "--max-output", "64K"]

# Each should print 42.
GOOD = {
    "right.oak": RIGHT,
    "right.swift": "print(6 * 7)\n",
    "right.ci": "echo 6 * 7;\n",
    "right.qtz": "void main() { println(6 * 7); }\n",
    "right.s": PRINT_42,
}
BAD = {
    "wrong.oak": ("System.out.println(41);\n", "wrong-output"),
    "silent.oak": ("", "wrong-output"),
    "misspelt.oak": ("System.out.println(answer);\n", "compile-error"),
    "misspelt.s": ("lo a0, 42\n", "compile-error"),
    "bounds.oak": ("int[] a = {1};\nSystem.out.println(a[3]);\n", "runtime-error"),
    "wild.s": (PRINT_42 + "lw a0, 0(zero)\n", "runtime-error"),
    "loop.oak": (RIGHT + "while (true) {}\n", "step-limit"),
    "loop.s": (LOOP, "step-limit"),
    "printer.oak": ("while (true) { System.out.println(42); }\n", "output-limit"),
    "hog.oak": ('string s = "x";\nwhile (true) { s = s + s; }\n', "memory-limit"),
    "hog.s": (PRINT_42 + "more: li a0, 4096\nli a7, 9\necall\nj more\n", "memory-limit"),
    "recursion.s": ("down: addi sp, sp, -1024\nsw ra, 0(sp)\ncall down\n", "stack-limit"),
    "binary.oak": (b"\x7fELF" + bytes(range(256)) * 8, "not-text"),
    "binary.s": (b"PK\x03\x04" + bytes(64), "not-text"),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)


def grade(*arguments):
    return json.loads(run("test", "--format", "json", *arguments).stdout)


def verdicts(*arguments):
    return {row["file"]: row["result"] for row in grade(*arguments)}


def printing(text):
    data = ", ".join(map(str, (text.encode() if isinstance(text, str) else text) + b"\0"))
    return f".data\ntext: .byte {data}\n.text\nla a0, text\nli a7, 4\necall\n"


def test_500_submissions_each_get_their_own_verdict():
    write({"answer.out": "42\n", "model.oak": RIGHT})
    assert run("build", "model.oak", "--emit", "c3d").status == 0
    good = [*GOOD.items(), ("right.c", Path("model.c").read_text())]
    wanted = {}
    for number in range(500):
        name, source, verdict = *good[number % len(good)], "pass"
        if number % 35 == 17:
            name, (source, verdict) = list(BAD.items())[number // 35]
        write({f"class/student{number}/{name}": source})
        wanted[f"class/student{number}/{name}"] = verdict
    assert collections.Counter(wanted.values())["pass"] == 500 - len(BAD)
    assert list(verdicts("class", "--expect", "answer.out", "--jobs", "4", *LIMITS).items()) == list(wanted.items())


class TestVerdicts:
    @pytest.mark.parametrize("flags", [[], ["-O0"], ["--march", "rv32i"]])
    def test_the_count_is_that_of_run(self, flags):
        write({"a.oak": "float x = 1.5;\nSystem.out.println(x * x);\n", "a.out": "2.25\n"})
        [row] = grade("a.oak", *flags)
        assert row["result"] == "pass"
        assert run("run", "a.oak", "--stats", *flags).stderr == f"instructions: {row['instructions']}\n"

    def test_the_step_limit_is_exact(self):
        write({"a.s": PRINT_42, "a.out": "42"})
        assert [verdicts("a.s", "--max-steps", steps)["a.s"] for steps in "23"] == ["step-limit", "pass"]

    def test_the_output_limit_is_exact(self):
        for name, size in ("at", 65536), ("past", 65537):
            write({f"{name}.s": printing("x" * size), f"{name}.out": "x" * size})
        assert verdicts(".", "--max-output", "64K") == {"./at.s": "pass", "./past.s": "output-limit"}

    def test_there_are_limits_by_default(self):
        write({"loop.s": "loop:\n" + "addi a0, a0, 1\n" * 50 + "j loop\n", "printer.oak": BAD["printer.oak"][0],
               "hog.s": BAD["hog.s"][0], "a.out": "42\n"})
        assert verdicts(".", "--expect", "a.out") == {
            "./loop.s": "step-limit", "./printer.oak": "output-limit", "./hog.s": "memory-limit"}

    def test_time_runs_out_and_the_rest_go_on(self):
        write({"a.s": LOOP, "b.s": PRINT_42, "x.out": "42"})
        flags = ["--max-steps", str(10 ** 15), "--max-seconds", "1", "--jobs", "1"]
        assert verdicts("a.s", "b.s", "--expect", "x.out", *flags) == {"a.s": "time-limit", "b.s": "pass"}

    def test_a_killed_worker_spoils_no_other(self):
        write({"a.s": LOOP, "b.s": PRINT_42, "x.out": "42"})
        command = [BINARY, "test", ".", "--expect", "x.out", "--max-steps", str(10 ** 15), "--format", "json"]
        process = subprocess.run(command, capture_output=True, env=environment(), timeout=TIMEOUT, check=False,
                                 preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (1, 1)))
        assert [row["result"] for row in json.loads(process.stdout)] == ["not-graded", "pass"]
        assert process.returncode == 2

    def test_a_sleep_is_not_waited_for(self):
        write({"a.s": "li a0, 2000000000\nli a7, 32\necall\n" + PRINT_42, "a.out": "42"})
        assert verdicts("a.s") == {"a.s": "pass"}

    def test_a_mistake_made_on_purpose_passes_unless_strict(self):
        write({"a.oak": "int x = missing;\n" + RIGHT, "a.out": "42\n"})
        assert [(row["result"], row["errors"]) for row in grade("a.oak")] == [("pass", 1)]
        [row] = grade("a.oak", "--strict")
        assert (row["result"], row["instructions"]) == ("compile-error", None)
        assert row["message"].startswith("1:9: ")

    def test_an_answer_may_ask_for_running_out_of_memory(self):
        write({"a.oak": BAD["hog.oak"][0], "a.out": "Out of memory\n"})
        assert verdicts("a.oak", "--memory", "1M") == {"a.oak": "pass"}

    @pytest.mark.parametrize("source, verdict", [
        ("int[] a = new int[100000000];\nSystem.out.println(a.length);\n", "memory-limit"),
        ("int f(int n) { return f(n + 1) + 1; }\nSystem.out.println(f(1));\n", "stack-limit"),
    ], ids=["memory", "stack"])
    def test_what_a_source_builds_gets_its_verdict(self, source, verdict):
        write({"a.oak": source, "a.out": "42\n"})
        assert [run("build", "a.oak", "--emit", form).status for form in ("asm", "c3d")] == [0, 0]
        assert verdicts(".") == {"./a.c": verdict, "./a.oak": verdict, "./a.s": verdict}

    def test_a_binary_file_does_not_pass_by_printing_nothing(self):
        write({"a.oak": bytes(100), "a.out": ""})
        assert verdicts("a.oak") == {"a.oak": "not-text"}

    def test_a_file_that_cannot_be_read_gets_its_row(self):
        write({"c.oak": RIGHT, "x.out": "42\n"})
        os.mkfifo("a.oak")
        os.symlink("nowhere", "b.oak")
        assert list(verdicts(".", "--expect", "x.out").values()) == ["unreadable", "unreadable", "pass"]
        assert run("test", ".", "--expect", "x.out").status == 2


class TestFinding:
    def test_each_program_has_its_own_answer_and_input(self):
        write({"t/a.s": ADD_ONE, "t/a.in": "1\n", "t/a.out": "2\n", "t/año 2/B.S": ADD_ONE,
               "t/año 2/B.IN": "8\r\n".encode("utf-16"), "t/año 2/B.OUT": "9\n", "t/draft.oak": RIGHT,
               "t/.git/c.oak": "", "t/.git/c.out": "x", "t/notes.txt": ""})
        os.symlink("..", "t/up")
        assert verdicts("t") == {"t/a.s": "pass", "t/año 2/B.S": "pass"}
        result = run("test", "t/")
        assert result.status == 0
        assert result.stderr == "ceiba: note: 't/draft.oak' is left out, since there is no 'draft.out'\n"

    def test_one_answer_brings_its_input(self):
        write({"t/a.s": ADD_ONE, "t/a.in": "5\n", "t/a.out": "6\n", "key.out": "2\n", "key.in": "1\n", "five": "5\n"})
        assert verdicts("t", "--expect", "key.out") == {"t/a.s": "pass"}
        assert verdicts("t", "--expect", "key.out", "--input", "five") == {"t/a.s": "wrong-output"}
        assert run("test", "t", "--expect", "-", stdin="6\n").status == 0

    def test_a_file_in_no_language_is_named(self):
        write({"t/a.oak": RIGHT, "t/b.txt": RIGHT, "t/c.s": PRINT_42, "t/key.txt": "42\n"})
        assert re.findall(r"'(.*)' is left out", run("test", "t", "--expect", "t/key.txt").stderr) == ["t/b.txt"]
        assert verdicts("t", "--expect", "t/key.txt", "--language", "oakland") == {"t/a.oak": "pass", "t/b.txt": "pass"}

    @pytest.mark.parametrize("arguments, reason", [
        ("", "'test' needs a file"),
        ("missing", "cannot read 'missing'"),
        ("a.oak", "there is no 'a.out'"),
        (".", "found no program"),
        ("-", "not standard input"),
        ("a.oak --expect missing", "cannot read 'missing'"),
        ("a.oak --expect .", "it is a folder"),
        ("a.oak --jobs 0", "above 0"),
        ("a.oak --format html", "only: text, tap, csv, json"),
        ("a.oak --format", "needs one of: text, tap"),
    ])
    def test_bad_usage(self, arguments, reason):
        write({"a.oak": RIGHT})
        result = run("test", *arguments.split())
        assert (result.status, result.stdout) == (2, "") and reason in result.stderr


class TestDifference:
    @pytest.mark.parametrize("answer", [
        "año\nb".encode(), "año\r\nb\r\n".encode("utf-8-sig"), "año\r\nb\r\n".encode("utf-16"),
        "año\rb\r".encode("cp1252"), "año\nb\n".encode("utf-16-le"), "año\nb\n".encode("utf-16-be"),
    ])
    def test_how_the_answer_was_saved_does_not_matter(self, answer):
        write({"a.s": printing("año\nb\n"), "a.out": answer})
        assert verdicts("a.s") == {"a.s": "pass"}

    @pytest.mark.parametrize("expected, printed, rows", [
        ("a\nb\nc\n", "a\nB\nc\n", ['- expected 2 "b"', '+ printed 2 "B"']),
        ("a\nb\nc\nd\n", "a\nc\nd\ne\n", ['- expected 2 "b"', '+ printed 4 "e"']),
        ("a\n", "a\n\n", ['+ printed 2 ""']),
        ("a\n", "", ['- expected 1 "a"']),
        ("a b\n", "a\u00a0b\t\x1b[2J \n", ['- expected 1 "a b"', r'+ printed 1 "a\u00a0b\t\x1b[2J "']),
        ("ñ" * 500 + "a", "ñ" * 500 + "b", [f'- expected 1 ..."{"ñ" * 12}a"', f'+ printed 1 ..."{"ñ" * 12}b"']),
        ("", "x\n" * 11, [f'+ printed {number} "x"' for number in range(1, 11)] + ["..."]),
    ], ids=["changed", "moved", "blank", "nothing", "unseen", "long", "many"])
    def test_rows(self, expected, printed, rows):
        write({"a.s": printing(printed), "a.out": expected})
        result = run("test", "a.s")
        heading, *shown = result.stdout.split("\n\n")[0].splitlines()
        assert result.status == 1 and heading.startswith("FAIL  a.s: wrong output")
        assert [re.sub(" +", " ", row.strip()) for row in shown] == rows


class TestFormats:
    NAME = '=b, "x" # TODO\n.s'

    @pytest.fixture(autouse=True)
    def submissions(self, folder):
        write({"a.s": PRINT_42 + "li a0, 7\nli a7, 93\necall\n", self.NAME: "nop\n", "x.out": "42\n"})

    def report(self, *flags):
        return run("test", "a.s", self.NAME, "--expect", "x.out", *flags).stdout

    def test_json(self):
        assert json.loads(self.report("--format=json")) == [
            {"file": "a.s", "result": "pass", "instructions": 6, "exit_code": 7, "errors": 0, "message": ""},
            {"file": '=b, "x" # TODO\ufffd.s', "result": "wrong-output", "instructions": 1, "exit_code": 0, "errors": 0,
             "message": 'the output ends before line 1, which should be "42"'},
        ]

    def test_csv_has_the_same_words_in_spanish_and_no_formula(self):
        assert [row[:5] for row in csv.reader(io.StringIO(self.report("--format=csv", "--lang=es")))] == [
            ["file", "result", "instructions", "exit_code", "errors"],
            ["a.s", "pass", "6", "7", "0"],
            ['\'=b, "x" # TODO\ufffd.s', "wrong-output", "1", "0", "0"],
        ]

    def test_perl_reads_the_tap(self):
        write({"results": self.report("--format=tap")})
        proved = subprocess.run(["prove", "--exec", "cat", "results"], capture_output=True, text=True,
                                timeout=TIMEOUT, check=False).stdout
        assert "Tests: 2 Failed: 1" in proved and "Parse errors" not in proved
        assert re.findall(r"instructions: (\d+)", Path("results").read_text()) == ["6", "1"]

    def test_spanish(self):
        assert self.report("--lang=es").endswith("\nCorrectos: 1 de 2\n  salida incorrecta: 1\n")

    def test_a_terminal_sees_progress_and_the_summary(self):
        ours, theirs = pty.openpty()
        subprocess.run([BINARY, "test", ".", "--expect", "x.out", "--format", "csv"], stdout=subprocess.DEVNULL,
                       stderr=theirs, env=environment(), timeout=TIMEOUT, check=False)
        os.write(theirs, b"\0")
        shown = b""
        while not shown.endswith(b"\0"):
            shown += os.read(ours, 4096)
        os.close(theirs)
        os.close(ours)
        assert b"Graded: 1 of 2" in shown and b" \rPassed: 1 of 2" in shown

    @pytest.mark.parametrize("form", ["text", "json"])
    def test_a_full_disk_is_reported_once(self, form):
        with open("/dev/full", "w") as full:
            process = subprocess.run([BINARY, "test", ".", "--expect", "x.out", "--format", form], stdout=full,
                                     stderr=subprocess.PIPE, env=environment(), timeout=TIMEOUT, check=False)
        assert process.returncode == 2 and process.stderr.count(b"is full") == 1
